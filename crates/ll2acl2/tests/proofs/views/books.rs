//! The generated books certify as they stand.

use std::path::Path;

use libtest_mimic::Failed;
use ll2acl2::Session;

use super::corpus::{self, Level};
use crate::support::folder::Folder;

const MODEL: &str = "model";

pub fn ties_certify(path: &Path, level: Level) -> Result<(), Failed> {
    with_ties(&level.session(path)?)?.certify_all().map(drop)
}

pub fn knots_certify() -> Result<(), Failed> {
    let session = Level::Ssa.session(&corpus::file("knots/knots.c"))?;
    assert_eq!(session.views().warnings(), []);
    with_ties(&session)?.certify_all().map(drop)
}

pub fn awkward_names_certify() -> Result<(), Failed> {
    let session = Level::Ssa.session(&corpus::file("names/awkward.c"))?;
    assert_eq!(session.views().warnings(), []);
    // A starter has variables of its own, beside the parameters.
    let mut starters = String::new();
    for function in session.functions() {
        let starter = starter(&session, &function.name)?;
        let (heading, events) = starter.split_at(starter.find("\n; 1. ").ok_or("no first step")?);
        assert!(events.contains("-is-correct") && heading.contains("model-tie"));
        starters += if starters.is_empty() {
            &starter
        } else {
            events
        };
    }
    let mut folder = with_ties(&session)?;
    folder.add("starters", &starters)?;
    folder.certify_all().map(drop)
}

/// No function here has a view, so the starter is one about the model, which says why.
pub fn books_of_unfit_functions_certify() -> Result<(), Failed> {
    let session = Level::Ssa.session(&corpus::file("unfit/unfit.c"))?;
    let mut folder = with_ties(&session)?;
    let starter = starter(&session, "list_sum")?;
    assert!(starter.contains("it reads a pointer in memory"));
    let lemmas = session.translation().lemma_book(MODEL);
    folder.add(&format!("{MODEL}-lemmas"), &lemmas)?;
    folder.add("starter", &starter)?;
    folder.certify_all().map(drop)
}

fn starter(session: &Session, function: &str) -> Result<String, Failed> {
    let book = session.views().starter_book(MODEL, function);
    Ok(book.map_err(|error| error.title)?)
}

fn with_ties(session: &Session) -> Result<Folder, Failed> {
    let mut folder = Folder::new()?;
    folder.add(MODEL, session.translation().book())?;
    folder.add(&format!("{MODEL}-view"), &session.views().book())?;
    folder.add(&format!("{MODEL}-tie"), &session.views().tie_book(MODEL))?;
    Ok(folder)
}
