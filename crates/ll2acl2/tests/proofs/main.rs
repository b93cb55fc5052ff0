//! Proofs in real ACL2: the worked ones of `tests/proofs`, each also with bugs put into its
//! program; the lemma book of every file test; and the tutorial.

#[allow(dead_code)]
#[path = "../engines/file.rs"]
mod file;
mod folder;
mod lemma_books;
mod tutorial;
mod worked;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use libtest_mimic::{Failed, Trial};
use ll2acl2::{Options, Translation};

fn main() -> ExitCode {
    let mut trials = worked::trials();
    trials.extend(lemma_books::trials());
    trials.push(Trial::test("tutorial", tutorial::commands_run));
    libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials).exit_code()
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).expect("the folder of tests can be read") {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_under(&path));
        } else {
            files.push(path);
        }
    }
    files.sort();
    files
}

fn translate(llvm: &str) -> Result<Translation, Failed> {
    ll2acl2::translate(llvm, &Options::default()).map_err(|errors| format!("{errors:#?}").into())
}

/// The standard output of a command that must succeed.
fn output_of(command: &mut Command) -> Result<String, Failed> {
    let output = command
        .output()
        .map_err(|error| format!("cannot start {command:?}: {error}"))?;
    let [printed, errors] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    if !output.status.success() {
        return Err(format!("{command:?} failed:\n{printed}{errors}").into());
    }
    Ok(printed.into_owned())
}
