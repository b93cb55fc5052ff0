//! The playground's worker. It keeps the latest translation and its run, and answers the page.

mod books;
mod finding;
mod locator;
mod memory;
mod model;
mod permalink;
mod problems;
mod run;
mod scene;
mod snapshot;
mod task;
mod views;

use std::cell::RefCell;

use js_sys::Function;
use ll2acl2::Session;
use ll2acl2_protocol::{
    Book, Command, Export, GraphFormat, Language, Lens, Reply, Request, from_bytes, to_bytes,
    views::NoView,
};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{locator::Locator, run::Run, views::Views};

thread_local! {
    static WORKER: RefCell<Worker> = RefCell::default();
}

/// Lets the page say what a panic was about. It then discards this worker.
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_str(&panic.to_string())
    }));
}

/// Whether to fetch `web/views` before the request is answered.
#[wasm_bindgen(js_name = needsViews)]
pub fn needs_views(request: &[u8]) -> bool {
    wants_views(&from_bytes(request))
}

/// `views` is the `answer` of `web/views`, if that has been fetched.
#[wasm_bindgen]
pub fn answer(request: &[u8], views: Option<Function>) -> Vec<u8> {
    let request = from_bytes(request);
    let reply = WORKER.with_borrow_mut(|worker| {
        if let (Some(answer), Some(session), None) = (views, &worker.session, &worker.views)
            && wants_views(&request)
        {
            worker.views = Some(Views::open(answer, session.text()));
        }
        worker.answer(request)
    });
    to_bytes(&reply.unwrap_or_else(Reply::Refused))
}

fn wants_views(request: &Request) -> bool {
    match request {
        Request::Read(book, _) | Request::Export(Export::Acl2 { book, .. }) => {
            matches!(book, Book::OfViews(_))
        }
        request => matches!(request, Request::Export(Export::Archive(_))),
    }
}

#[derive(Default)]
struct Worker {
    session: Option<Session>,
    run: Option<Run>,
    views: Option<Views>,
    /// Whether the book last read was that of the views.
    shows_views: bool,
}

/// In bytes: some 2,000 blocks. The page would freeze while the browser drew more.
const LARGEST_PICTURE: usize = 2 << 20;

const NO_MODEL: &str = "There is no translation until the LLVM has no errors.";
const NO_RUN: &str = "There is no run until the arguments are right.";

impl Worker {
    fn answer(&mut self, request: Request) -> Result<Reply, String> {
        Ok(match request {
            Request::Translate(text) => {
                *self = Self::default();
                let (problems, session) = model::translate(&text);
                let functions = session.as_ref().map(model::signatures);
                self.session = session;
                Reply::Translated {
                    problems,
                    functions,
                }
            }
            Request::Draw(drawing) => {
                let picture = model::graph(self.session()?, &drawing)?.to_bands();
                if picture.len() > LARGEST_PICTURE {
                    return Err("This graph is too large to show, but you can download it.".into());
                }
                Reply::Text(picture)
            }
            Request::Explain(function, block, overlay) => {
                Reply::Explained(model::explain(self.session()?, &function, block, overlay))
            }
            Request::Read(book, function) => {
                self.shows_views = book == Book::VIEWS;
                let (text, without_view) = self.read(book, function)?;
                Reply::Book { text, without_view }
            }
            Request::Locate(target) => Reply::Marks(self.locator()?.locate(target)),
            Request::Run(command, lens) => self.drive(command, lens)?,
            Request::Inspect(target, word, radix) => {
                let place = self
                    .locator()
                    .map(|it| target.map(|target| it.locate(target).function))?;
                let run = self.run.as_mut().filter(|run| !run.moving);
                Reply::Text(
                    scene::inspect(run.map(|it| &mut it.machine), place, &word, radix)
                        .unwrap_or_default(),
                )
            }
            Request::Judge(checks, call) => {
                Reply::Judged(task::judge(self.session()?, &checks, &call))
            }
            Request::Export(export) => self.export(export)?,
            Request::Decode(language, bytes) => {
                let text = match language {
                    Language::C => ll2acl2::decode_c(&bytes),
                    Language::Llvm => ll2acl2::decode(&bytes),
                };
                Reply::Text(text.map_err(|error| problems::message(&error))?)
            }
            // What is wrong with a text shows at its place, once that is translated.
            Request::Promote(llvm) => Reply::Text(ll2acl2::promote(&llvm).unwrap_or(llvm)),
            Request::OpenLink(fragment) => Reply::Link(permalink::decode(&fragment)?.map(Box::new)),
        })
    }

    fn session(&self) -> Result<&Session, &'static str> {
        self.session.as_ref().ok_or(NO_MODEL)
    }

    fn locator(&self) -> Result<Locator<'_>, &'static str> {
        Ok(Locator {
            session: self.session()?,
            views: self.views.as_ref().filter(|_| self.shows_views),
        })
    }

    fn views(&self) -> Result<&Views, &'static str> {
        self.session()?;
        self.views.as_ref().ok_or(views::UNFETCHED)
    }

    fn read(&self, book: Book, function: Option<String>) -> Result<(String, Vec<NoView>), String> {
        Ok(match book {
            Book::OfModel(document) => {
                let translation = self.session()?.translation();
                (
                    books::text(translation, document, function.as_deref()),
                    Vec::new(),
                )
            }
            Book::OfViews(document) => self.views()?.read(document, function),
        })
    }

    fn drive(&mut self, command: Command, lens: Lens) -> Result<Reply, String> {
        let session = self.session.as_ref().ok_or(NO_MODEL)?;
        if let Command::Start(call) = &command {
            self.run = None;
            self.run = Some(Run::start(session, call)?);
        }
        let run = self.run.as_mut().ok_or(NO_RUN)?;
        match command {
            Command::Start(_) => {}
            Command::Move(to, breakpoints) => run.set_out(to, &breakpoints),
            Command::Resume => run.resume(),
            Command::Look => run.moving = false,
        }
        let views = self.views.as_ref().filter(|_| lens.traces_views);
        run.look_back(views.map(Views::calls));
        let scene =
            (lens.wants_scene && !run.moving).then(|| scene::take(&mut run.machine, lens.radix));
        let mut snapshot = snapshot::take(self.locator()?, self.run.as_ref().ok_or(NO_RUN)?, lens);
        snapshot.scene = scene;
        Ok(Reply::Snapshot(Box::new(snapshot)))
    }

    fn export(&mut self, export: Export) -> Result<Reply, String> {
        Ok(Reply::Text(match export {
            Export::Acl2 {
                book,
                function,
                omit_runtime: true,
            } => self.read(book, function)?.0,
            Export::Acl2 {
                book: Book::OfModel(document),
                function,
                ..
            } => books::for_prompt(self.session()?.translation(), document, function.as_deref()),
            Export::Acl2 {
                book: Book::OfViews(document),
                function,
                ..
            } => self.views()?.for_prompt(document, function),
            Export::Archive(function) => {
                let files = match &self.views {
                    Some(views) => views.files(function),
                    None => books::files(self.session()?.translation(), function.as_deref()),
                };
                return Ok(Reply::Archive {
                    zip: books::archive(&files),
                    lacks_views: self.views.is_none(),
                });
            }
            Export::Graph(drawing, format) => {
                let graph = model::graph(self.session()?, &drawing)?;
                match format {
                    GraphFormat::Svg => graph.to_svg(),
                    GraphFormat::Dot => graph.to_dot(),
                }
            }
            Export::Test => self.run.as_mut().ok_or(NO_RUN)?.assertion()?,
            Export::State => self.run.as_ref().ok_or(NO_RUN)?.machine.acl2_state(),
            Export::Link(work) => permalink::encode(*work)?,
        }))
    }
}
