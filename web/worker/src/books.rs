//! The model, the views and the books about them: to read, for a prompt, and as a download.

use std::io::{Cursor, Write};

use ll2acl2::{Diagnostic, Session, Target};
use ll2acl2_protocol::{Book, NoView, Problem};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::problems;

const NAME: &str = "model";
/// More than the page lists. Each costs a search of the source map.
const MOST_WITHOUT_VIEW: usize = 50;

/// The starter proof is about `function`. Where there can be none, a comment says why.
pub fn text(session: &Session, book: Book, function: Option<&str>) -> String {
    let translation = session.translation();
    let or_why = |starter: Result<_, Diagnostic>| {
        starter.unwrap_or_else(|error| format!("; {}.\n", error.title))
    };
    match (book, function) {
        (Book::Model, _) => translation.book().into(),
        (Book::Lemmas, _) => translation.lemma_book(NAME),
        (Book::Views, _) => session.views().book(),
        (Book::Ties, _) => session.views().tie_book(NAME),
        (Book::ViewStarter, Some(function)) => or_why(session.views().starter_book(NAME, function)),
        (Book::ModelStarter, Some(function)) => or_why(translation.starter_book(NAME, function)),
        (Book::ViewStarter | Book::ModelStarter, None) => {
            "; The input defines no function to prove things of.\n".into()
        }
    }
}

pub fn without_view(session: &Session, book: Book) -> Vec<NoView> {
    if !matches!(book, Book::Views | Book::Ties | Book::ViewStarter) {
        return Vec::new();
    }
    let placed = |problem: Problem| {
        let location = session.locate(&Target::LlvmLine(problem.start.line));
        let c_line = location.source_lines.first().copied();
        NoView { problem, c_line }
    };
    let problems = problems::list(session.views().warnings(), session.text());
    (problems.into_iter().take(MOST_WITHOUT_VIEW).map(placed)).collect()
}

/// The book, after all that it includes.
pub fn for_prompt(session: &Session, book: Book, function: Option<&str>) -> String {
    let translation = session.translation();
    let starter = match book {
        Book::Model => return translation.self_contained(),
        Book::Lemmas => return translation.self_contained_with_lemmas(),
        Book::Views => return session.views().self_contained(),
        Book::Ties => return session.views().self_contained_with_ties(),
        Book::ViewStarter => function.map(|it| session.views().self_contained_with_starter(it)),
        Book::ModelStarter => function.map(|it| translation.self_contained_with_starter(it)),
    };
    starter.and_then(Result::ok).unwrap_or_else(|| {
        translation.self_contained_with_lemmas() + &text(session, book, function)
    })
}

pub fn archive(session: &Session, function: Option<&str>) -> Vec<u8> {
    let views = session.views();
    let files = views
        .files(NAME, true, function)
        .or_else(|_no_starter| views.files(NAME, true, None))
        .expect("only a starter can be refused");
    let write = || -> zip::result::ZipResult<_> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, contents) in files {
            zip.start_file(format!("{NAME}/{path}"), SimpleFileOptions::default())?;
            zip.write_all(contents.as_bytes())?;
        }
        Ok(zip.finish()?.into_inner())
    };
    write().expect("the paths differ, and memory does not fail")
}
