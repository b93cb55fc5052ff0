//! The playground's worker. It keeps the latest translation and its run, and answers the page.

mod books;
mod finding;
mod locator;
mod memory;
mod model;
mod permalink;
mod problems;
mod run;
mod snapshot;

use std::cell::RefCell;

use ll2acl2::Session;
use ll2acl2_protocol::{
    Book, Command, Export, GraphFormat, Language, Lens, Reply, Request, from_bytes, to_bytes,
};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{locator::Locator, run::Run};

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

#[wasm_bindgen]
pub fn answer(request: &[u8]) -> Vec<u8> {
    let reply = WORKER.with_borrow_mut(|worker| worker.answer(from_bytes(request)));
    to_bytes(&reply.unwrap_or_else(Reply::Refused))
}

#[derive(Default)]
struct Worker {
    session: Option<Session>,
    run: Option<Run>,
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
            Request::Draw {
                function,
                functions,
            } => {
                let picture = model::graph(self.session()?, &function, functions)?.to_bands();
                if picture.len() > LARGEST_PICTURE {
                    return Err("This graph is too large to show, but you can download it.".into());
                }
                Reply::Text(picture)
            }
            Request::Read(book, function) => {
                self.shows_views = book == Book::Views;
                Reply::Book {
                    text: books::text(self.session()?, book, function.as_deref()),
                    without_view: books::without_view(self.session()?, book),
                }
            }
            Request::Locate(target) => Reply::Marks(self.locator()?.locate(&target)),
            Request::Run(command, lens) => self.drive(command, lens)?,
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
            shows_views: self.shows_views,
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
            Command::Look => run.pause(),
        }
        let snapshot = snapshot::take(self.locator()?, self.run.as_ref().ok_or(NO_RUN)?, lens);
        Ok(Reply::Snapshot(Box::new(snapshot)))
    }

    fn export(&mut self, export: Export) -> Result<Reply, String> {
        Ok(Reply::Text(match export {
            Export::Acl2 {
                book,
                function,
                omit_runtime: true,
            } => books::text(self.session()?, book, function.as_deref()),
            Export::Acl2 {
                book,
                function,
                omit_runtime: false,
            } => books::for_prompt(self.session()?, book, function.as_deref()),
            Export::Archive(function) => {
                return Ok(Reply::Bytes(books::archive(
                    self.session()?,
                    function.as_deref(),
                )));
            }
            Export::Graph {
                function,
                functions,
                format,
            } => {
                let graph = model::graph(self.session()?, &function, functions)?;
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
