//! The views, their ties and a starter proof: to read, for a prompt, and as a download.

use ll2acl2::{Diagnostic, Lines, Session, Target, Views};
use ll2acl2_protocol::views::NoView;
use ll2acl2_protocol::{BOOK_NAME, Document};

/// More than the page lists. Each costs a search of the source map.
const MOST_WITHOUT_VIEW: usize = 50;

/// The starter proof is about `function`. Where there can be none, a comment says why.
pub fn text(views: &Views, document: Document, function: Option<&str>) -> String {
    match (document, function) {
        (Document::Model, _) => views.book(),
        (Document::Lemmas, _) => views.tie_book(BOOK_NAME),
        (Document::Proof, None) => "; The input defines no function to prove things of.\n".into(),
        (Document::Proof, Some(function)) => views
            .starter_book(BOOK_NAME, function)
            .unwrap_or_else(|error| format!("; {}.\n", error.title)),
    }
}

/// The document, after all that it includes.
pub fn for_prompt(views: &Views, document: Document, function: Option<&str>) -> String {
    match document {
        Document::Model => views.self_contained(),
        Document::Lemmas => views.self_contained_with_ties(),
        Document::Proof => function
            .and_then(|function| views.self_contained_with_starter(function).ok())
            .unwrap_or_else(|| views.self_contained_with_ties() + &text(views, document, function)),
    }
}

pub fn files(views: &Views, function: Option<&str>) -> Vec<(String, String)> {
    views
        .files(BOOK_NAME, true, function)
        .or_else(|_no_starter| views.files(BOOK_NAME, true, None))
        .expect("only a starter can be refused")
}

pub fn without_view(session: &Session) -> Vec<NoView> {
    let lines = Lines::new(session.text());
    let placed = |warning: &Diagnostic| {
        let llvm_line = lines.line(warning.span.start);
        let location = session.locate(&Target::LlvmLine(llvm_line));
        NoView {
            message: format!("{}.", warning.title),
            llvm_line,
            c_line: location.source_lines.first().copied(),
        }
    };
    let warnings = session.views().warnings().iter();
    warnings.take(MOST_WITHOUT_VIEW).map(placed).collect()
}
