//! What the file tests and the proofs share.

pub mod acl2;
pub mod folder;

use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::Failed;
use ll2acl2::{Options, Translation};

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub fn files_under(folder: &Path) -> Vec<PathBuf> {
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

pub fn translate(llvm: &str) -> Result<Translation, Failed> {
    ll2acl2::translate(llvm, &Options::default()).map_err(|errors| format!("{errors:#?}").into())
}

/// The standard output of a command that must succeed.
pub fn output_of(command: &mut Command) -> Result<String, Failed> {
    let output = command
        .output()
        .map_err(|error| format!("cannot start {command:?}: {error}"))?;
    let [printed, errors] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    if !output.status.success() {
        return Err(format!("{command:?} failed:\n{printed}{errors}").into());
    }
    Ok(printed.into_owned())
}
