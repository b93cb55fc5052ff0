//! Proofs in real ACL2: the worked ones of `tests/proofs`, each also with bugs put into its
//! program; the lemma book of every file test; and the tutorial.

#[allow(dead_code)]
#[path = "../engines/file.rs"]
mod file;
mod folder;
mod lemma_books;
#[path = "../engines/support.rs"]
mod support;
mod tutorial;
mod worked;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use libtest_mimic::Trial;

use support::{files_under, output_of, translate};

fn main() -> ExitCode {
    let mut trials = worked::trials();
    trials.extend(lemma_books::trials());
    trials.push(Trial::test("tutorial", tutorial::commands_run));
    libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials).exit_code()
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}
