//! The part of the playground's worker that makes views. It is a wasm module of its own, with its
//! own session of the same text, so that a first visit need not fetch it.

mod books;

use std::cell::RefCell;

use ll2acl2::{Location, Options, Session};
use ll2acl2_protocol::views::{Reply, Request};
use ll2acl2_protocol::{Marks, from_bytes, to_bytes};
use wasm_bindgen::prelude::wasm_bindgen;

thread_local! {
    static SESSION: RefCell<Option<Session>> = RefCell::default();
}

/// Lets the page say what a panic was about. It then discards the worker.
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_str(&panic.to_string())
    }));
}

#[wasm_bindgen]
pub fn answer(request: &[u8]) -> Vec<u8> {
    let session = || SESSION.with_borrow(Clone::clone).expect("a text is open");
    to_bytes(&match from_bytes(request) {
        Request::Open(text) => {
            SESSION.take();
            SESSION.set(Session::new(text, &Options::default()).ok());
            Reply::Opened
        }
        Request::Read(document, function) => Reply::Book(
            books::text(session().views(), document, function.as_deref()),
            books::without_view(&session()),
        ),
        Request::ForPrompt(document, function) => Reply::Text(books::for_prompt(
            session().views(),
            document,
            function.as_deref(),
        )),
        Request::Files(function) => {
            Reply::Files(books::files(session().views(), function.as_deref()))
        }
        Request::Locate(line) => Reply::Marks(locate(&session(), line)),
        Request::Calls => Reply::Calls(to_bytes(&session().views().calls())),
        Request::Complete(marks) => Reply::Marks(complete(&session(), marks)),
    })
}

fn locate(session: &Session, line: u32) -> Marks {
    let location = session.locate_view_line(line);
    let mut view = session.view_lines(&location);
    // The line may be inside a form, and only the start of that is found.
    if !view.is_empty() && !view.contains(&line) {
        view.insert(0, line);
    }
    Marks {
        c: location.source_lines,
        llvm: location.llvm_lines,
        acl2: location.book_lines,
        view,
        function: location.function,
        blocks: location.blocks,
        instructions: location.instructions,
        edge: None,
    }
}

fn complete(session: &Session, mut marks: Marks) -> Marks {
    let mut location = Location::default();
    location.llvm_lines.clone_from(&marks.llvm);
    location.function.clone_from(&marks.function);
    location.blocks.clone_from(&marks.blocks);
    marks.view = session.view_lines(&location);
    marks
}
