//! From LLVM to the ACL2 and the graph.

use std::rc::Rc;

use ll2acl2_protocol::{
    Document, Drawing, Language, Overlay, Problem, Reply, Request, Signature, views::NoView,
};
use yew::AttrValue;

use super::{Action, App};

#[derive(Default)]
pub struct Translation {
    pub stage: Stage,
    pub problems: Vec<Problem>,
    /// These three outlast an error, so that the views do not flicker while the user types.
    pub functions: Vec<Signature>,
    pub titles: Rc<[String]>,
    /// A function, and its picture or why it has none.
    pub picture: Option<(String, Result<AttrValue, String>)>,
    pub without_view: Vec<NoView>,
    /// Of the LLVM, whatever has since been done to the C and its options.
    pub is_optimised: bool,
    /// Whether it has debug information, by which to step through the source.
    pub has_lines: bool,
    /// For the ACL2 pane.
    pub(super) unshown_text: Option<String>,
    /// Counts the texts, so that replies about an older one can be dropped.
    pub(super) revision: u32,
}

#[derive(Default, PartialEq)]
pub enum Stage {
    #[default]
    Waiting,
    Ready,
    Refused,
    /// The worker is gone, for this reason.
    Stopped(String),
}

pub enum Translate {
    Restart,
    Stop,
    Failed(String),
    DrawFunction(usize),
    DrawAsFunctions(bool),
    DrawOverlay(Overlay),
    ShowDocument(Document),
    ShowView(bool),
    /// A reply, and what to do with it if its revision is still the latest.
    Replied(u32, Reply, Sequel),
}

type Sequel = Box<dyn FnOnce(&mut App, Reply)>;

impl Translation {
    /// Nothing of `previous` is shown, and no reply about it is taken.
    pub(super) fn after(previous: &Self) -> Self {
        Self {
            revision: previous.revision,
            ..Self::default()
        }
    }
}

impl App {
    pub(super) fn translate(&mut self, action: Translate) {
        match action {
            Translate::Restart => self.retranslate(),
            Translate::Stop => self.stop_engine("The translator was stopped.".into()),
            Translate::Failed(why) => self.stop_engine(format!("The translator failed ({why}).")),
            Translate::DrawFunction(index) => {
                self.work.view.graph_function = self.function_name(index);
                self.draw();
            }
            Translate::DrawAsFunctions(functions) => {
                self.work.view.functions = functions;
                self.draw();
            }
            Translate::DrawOverlay(overlay) => {
                self.work.overlay = overlay;
                self.draw();
            }
            Translate::ShowDocument(document) => {
                self.work.view.document = document;
                self.change_book();
            }
            Translate::ShowView(shown) => {
                self.work.show_view = shown;
                self.work.view.document = Document::Model;
                self.change_book();
                self.look();
            }
            Translate::Replied(revision, reply, then) => {
                if revision == self.translation.revision {
                    then(self, reply);
                }
            }
        }
    }

    pub fn is_translated(&self) -> bool {
        self.translation.stage == Stage::Ready
    }

    /// Whether to offer the ACL2. Typing in LLVM is no bar, since the worker answers in order.
    pub fn can_export(&self) -> bool {
        let c_is_ahead =
            self.editors.unread() == Some(Language::C) || self.compilation.is_awaited();
        matches!(self.translation.stage, Stage::Ready | Stage::Waiting)
            && !c_is_ahead
            && !self.is_outdated()
    }

    /// Why the graph and the ACL2 are not of the text on the page, if they are not.
    pub fn staleness(&self) -> Option<&'static str> {
        match self.translation.stage {
            _ if self.looks_outdated() => Some("Out of date until the C compiles"),
            Stage::Refused => Some("Out of date until the LLVM has no errors"),
            _ => None,
        }
    }

    pub(super) fn function_name(&self, index: usize) -> Option<String> {
        Some(self.translation.functions.get(index)?.name.clone())
    }

    pub(super) fn drawing(&self) -> Drawing {
        Drawing {
            function: self.work.view.graph_function.clone().unwrap_or_default(),
            as_functions: self.work.view.functions,
            overlay: self.work.overlay,
        }
    }

    /// Asks about the present text. If that changes first, the reply is dropped.
    pub(super) fn consult(
        &mut self,
        request: &Request,
        then: impl FnOnce(&mut Self, Reply) + 'static,
    ) {
        let revision = self.translation.revision;
        self.ask(request, move |reply| {
            Action::Translate(Translate::Replied(revision, reply, Box::new(then)))
        });
    }

    pub(super) fn outdate_translation(&mut self) {
        self.translation.revision += 1;
        self.translation.stage = Stage::Waiting;
        self.run.halt();
    }

    pub(super) fn retranslate(&mut self) {
        if self.engine.is_slow() {
            self.engine.stop();
        }
        self.outdate_translation();
        self.clear_links();
        self.consult(
            &Request::Translate(self.work.llvm.clone()),
            Self::translated,
        );
    }

    pub(super) fn draw(&mut self) {
        if !self.is_translated() {
            return;
        }
        let function = self.work.view.graph_function.clone();
        self.consult(&Request::Draw(self.drawing()), |app, reply| {
            app.translation.picture = function.zip(match reply {
                Reply::Text(markup) => Some(Ok(markup.into())),
                Reply::Refused(why) => Some(Err(why)),
                _ => None,
            });
        });
    }

    pub(super) fn read_document(&mut self) {
        if !self.is_translated() {
            return;
        }
        let request = Request::Read(self.work.book(), self.work.call.function.clone());
        self.consult(&request, |app, reply| {
            let (text, without_view) = match reply {
                Reply::Book { text, without_view } => (text, without_view),
                Reply::Refused(why) => (format!("; {why}\n"), Vec::new()),
                _ => return,
            };
            app.translation.unshown_text = Some(text);
            app.translation.without_view = without_view;
            app.show_marks();
        });
    }

    fn change_book(&mut self) {
        self.translation.unshown_text = None;
        self.editors.acl2.reset("");
        self.read_document();
        self.mark_new_book();
        self.save();
    }

    fn translated(&mut self, reply: Reply) {
        let Reply::Translated {
            problems,
            functions,
        } = reply
        else {
            return;
        };
        self.editors.llvm.show_problems(&problems);
        self.translation.problems = problems;
        let Some(functions) = functions else {
            self.translation.stage = Stage::Refused;
            self.run.clear(None);
            return self.show_marks();
        };
        self.translation.stage = Stage::Ready;
        self.translation.is_optimised = self.work.llvm.contains(" isOptimized: true")
            || (self.is_from_c() && self.work.optimization != "0");
        self.translation.has_lines = self.work.llvm.contains("!DILocation(");
        self.translation.titles = functions.iter().map(|it| it.title.clone()).collect();
        self.translation.functions = functions;
        self.choose_functions();
        self.fit_arguments();
        self.ask_together(|app| {
            app.read_document();
            app.draw();
            app.start_run();
        });
        self.save();
    }

    /// Keeps the user's choices where the new text still has them.
    fn choose_functions(&mut self) {
        let names = Vec::from_iter(self.translation.functions.iter().map(|it| &it.name));
        let known = |name: &Option<String>| name.clone().filter(|name| names.contains(&name));
        let (call, view) = (&mut self.work.call, &mut self.work.view);
        if call.function.is_some() && known(&call.function).is_none() && !names.is_empty() {
            call.arguments.clear();
        }
        let fallback = known(&Some("main".into())).or_else(|| names.first().map(|&it| it.clone()));
        call.function = known(&call.function).or(fallback);
        view.graph_function = known(&view.graph_function).or_else(|| call.function.clone());
    }

    fn stop_engine(&mut self, why: String) {
        self.engine.stop();
        self.outdate_translation();
        self.translation.stage = Stage::Stopped(why);
        self.engine_is_slow = false;
    }
}
