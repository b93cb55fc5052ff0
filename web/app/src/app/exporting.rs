//! Taking things away: to the clipboard, as a download or as a link.

use futures_channel::oneshot::{self, Receiver};
use ll2acl2_protocol::{Export, GraphFormat, Reply, Request};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, future_to_promise};

use super::{Action, App, Notice};
use crate::{browser, glue};

#[derive(Clone, Copy)]
pub enum Take {
    Acl2,
    Test,
    State,
    Link,
    EmbedCode,
    /// Leaves an embedded frame for the whole playground.
    FullPage,
    Archive,
    Graph(GraphFormat),
    IncludeRuntime(bool),
}

impl App {
    pub(super) fn take(&mut self, action: Take) {
        self.catch_up();
        let function = self.work.call.function.clone();
        match action {
            Take::Acl2 => {
                let export = Export::Acl2 {
                    book: self.work.book(),
                    function,
                    omit_runtime: self.work.omit_runtime,
                };
                self.copy(export, "ACL2 copied", |text| text);
            }
            Take::Test => self.copy(Export::Test, "Test copied", |text| text),
            Take::State => self.copy(Export::State, "State copied", |text| text),
            Take::Link => self.copy(self.link_export(), "Link copied", address),
            Take::EmbedCode => self.copy(self.link_export(), "Embed code copied", |fragment| {
                let site = browser::site().replace('&', "&amp;");
                format!(
                    "<iframe src=\"{site}?embed#{fragment}\" title=\"ll2acl2\" width=\"100%\" \
                    height=\"600\" allow=\"clipboard-write\"></iframe>"
                )
            }),
            Take::FullPage => self.fetch(self.link_export(), |reply| {
                if let Reply::Text(fragment) = reply {
                    let _ = gloo::utils::window()
                        .open_with_url_and_target(&address(fragment), "_blank");
                }
            }),
            Take::Archive => self.ask(&Request::Export(Export::Archive(function)), save_archive),
            Take::Graph(format) => {
                let export = Export::Graph(self.drawing(), format);
                match format {
                    GraphFormat::Svg => self.download(export, "cfg.svg"),
                    GraphFormat::Dot => self.download(export, "cfg.dot"),
                }
            }
            Take::IncludeRuntime(included) => self.work.omit_runtime = !included,
        }
    }

    fn link_export(&self) -> Export {
        Export::Link(Box::new(self.work.clone()))
    }

    fn download(&mut self, export: Export, name: &'static str) {
        self.fetch(export, move |reply| {
            if let Reply::Text(text) = reply {
                browser::download(name, text.as_bytes());
            }
        });
    }

    fn fetch(&mut self, export: Export, then: impl FnOnce(Reply) + 'static) {
        self.ask(&Request::Export(export), |reply| match reply {
            Reply::Refused(why) => Action::Notify(Some(Notice::Problem(why))),
            reply => {
                then(reply);
                Action::Toast(None)
            }
        });
    }

    fn copy(&mut self, export: Export, done: &'static str, finish: fn(String) -> String) {
        let reply = self.engine.ask(&Request::Export(export));
        // The clipboard hides why a promise failed, so the reason travels beside it.
        let (refuse, mut refusal) = oneshot::channel();
        let written = glue::copy_text(future_to_promise(async move {
            text_of(reply)
                .await
                .map(|text| finish(text).into())
                .map_err(|why| {
                    let _ = refuse.send(why);
                    JsValue::NULL
                })
        }));
        self.toast = None;
        self.scope.send_future(async move {
            if JsFuture::from(written).await.is_ok() {
                return Action::Toast(Some(done.into()));
            }
            let denied = || "The browser did not let this page write to the clipboard.".into();
            let why = refusal.try_recv().ok().flatten().unwrap_or_else(denied);
            Action::Notify(Some(Notice::Problem(why)))
        });
    }
}

fn save_archive(reply: Reply) -> Action {
    let problem = match reply {
        Reply::Archive { zip, lacks_views } => {
            browser::download("model.zip", &zip);
            lacks_views
                .then(|| "This download has no views, since they could not be fetched.".into())
        }
        Reply::Refused(why) => Some(why),
        _ => None,
    };
    problem.map_or(Action::Toast(None), |why| {
        Action::Notify(Some(Notice::Problem(why)))
    })
}

async fn text_of(reply: Receiver<Reply>) -> Result<String, String> {
    match reply.await {
        Ok(Reply::Text(text)) => Ok(text),
        Ok(Reply::Refused(why)) => Err(why),
        _ => Err("Nothing was copied, since the translator stopped.".into()),
    }
}

fn address(fragment: String) -> String {
    format!("{}#{fragment}", browser::site())
}
