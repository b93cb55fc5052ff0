//! The library proves each claim of `tests/lemmas/rules.lisp`, and not without the rules named there.

use libtest_mimic::Failed;

use crate::support::folder::Folder;
use crate::support::repository;

pub fn each_is_needed() -> Result<(), Failed> {
    let claims = std::fs::read_to_string(repository().join("tests/lemmas/rules.lisp"))?;
    let mut folder = Folder::new()?;
    folder.add("claims", &claims)?;
    folder.certify_all().map(drop)
}
