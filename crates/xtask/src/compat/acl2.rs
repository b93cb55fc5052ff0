//! What the parts that use real ACL2 share.

use std::fs::{self, File};
use std::path::Path;

use anyhow::Result;

use crate::setup;
use crate::shell::{self, command};

/// Writes the runtime books into `folder/ll2acl2`, and a Makefile for them.
pub fn write_runtime(binary: &Path, folder: &Path) -> Result<()> {
    let any_model = shell::root().join("tests/lemmas/loops.ll");
    let mut translate = command(binary);
    translate.arg("translate").arg(any_model);
    shell::output(translate.arg("-o").arg(folder)).map(drop)
}

/// All that ACL2 prints when `script` is typed at it.
pub fn run(folder: &Path, script: &str) -> Result<String> {
    setup::acl2()?;
    let input = folder.join("script");
    fs::write(&input, script)?;
    let mut acl2 = command(shell::variable("ACL2").unwrap_or_else(|| "acl2".into()));
    acl2.current_dir(folder).env("ACL2_CUSTOMIZATION", "NONE");
    shell::output(acl2.stdin(File::open(input)?))
}

/// But for ACL2's own books, and those that are local.
pub fn included_books(book: &str) -> Vec<String> {
    let included = |line: &str| {
        let name = line.strip_prefix("(include-book \"")?.strip_suffix("\")")?;
        Some(name.to_owned())
    };
    book.lines().filter_map(included).collect()
}
