//! A release's worked proofs, unedited, over the LLVM that they were written for.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::release::Release;
use super::{acl2, inputs, shown};
use crate::batch::files_under;
use crate::shell::{self, command};

const FOLDER: &str = "proofs";
const LIVE: &str = "tests/proofs";
/// As the test of the live proofs compiles.
const CLANG: &str = "clang-22 --target=x86_64-linux-gnu -O1 -fno-discard-value-names";
/// Ends the search for a proof that no longer works. The live proofs are held to it too.
const STEP_LIMIT: u32 = 2_000_000;

pub fn freeze(release: &Release) -> Result<()> {
    let live = release.checkout.join(LIVE);
    for extension in ["lisp", "ll", "c"] {
        for file in files_under(&live, extension)? {
            let name = match extension {
                "c" => file.with_extension("ll"),
                _ => file,
            };
            let frozen = Path::new(FOLDER).join(name.strip_prefix(&live)?);
            release.write(frozen, &text_or_compiled(&name)?)?;
        }
    }
    Ok(())
}

pub fn check(binary: &Path, releases: &[PathBuf]) -> Result<Vec<String>> {
    let mut broken = Vec::new();
    for frozen in releases.iter().map(|release| release.join(FOLDER)) {
        let mut files = Vec::new();
        for book in files_under(&frozen, "lisp")? {
            let needed = needed_for(&book)?;
            // The test of the live proofs has certified the others.
            if !needed.iter().all(|file| is_live(file)) {
                for file in needed {
                    if !files.contains(&file) {
                        files.push(file);
                    }
                }
            }
        }
        if !files.is_empty() {
            broken.extend(certify(binary, &files)?);
        }
    }
    Ok(broken)
}

/// For `p.ll`, that file, or else what clang makes of `p.c`.
fn text_or_compiled(file: &Path) -> Result<String> {
    match file.exists() {
        true => Ok(fs::read_to_string(file)?),
        false => inputs::compile(&file.with_extension("c"), CLANG),
    }
}

fn is_live(frozen: &Path) -> bool {
    let name = frozen.file_name().unwrap_or_default();
    let live = text_or_compiled(&shell::root().join(LIVE).join(name));
    matches!((live, fs::read_to_string(frozen)), (Ok(live), Ok(frozen)) if live == frozen)
}

/// The programs and books beside `book` that it rests on, and last the book itself.
fn needed_for(book: &Path) -> Result<Vec<PathBuf>> {
    let mut needed = Vec::new();
    for name in acl2::included_books(&fs::read_to_string(book)?) {
        let program = book.with_file_name(format!("{}.ll", name.trim_end_matches("-lemmas")));
        if program.exists() {
            needed.push(program);
        } else if !name.starts_with("ll2acl2/") {
            needed.extend(needed_for(&book.with_file_name(format!("{name}.lisp")))?);
        }
    }
    needed.push(book.to_owned());
    Ok(needed)
}

/// One ACL2 certifies all, so that the runtime is loaded once. Gives a line for each failure.
fn certify(binary: &Path, files: &[PathBuf]) -> Result<Vec<String>> {
    let folder = tempfile::tempdir()?;
    super::link(&certified_runtime(binary)?, &folder.path().join("ll2acl2"))?;
    let mut books = Vec::new();
    for file in files {
        let name = file.file_stem().unwrap_or_default().display().to_string();
        if file.extension().is_some_and(|extension| extension == "ll") {
            let mut translate = command(binary);
            translate.arg("translate").arg(file).arg("--lemmas");
            shell::output(translate.arg("-o").arg(folder.path()))?;
            books.extend([(name.clone(), file), (format!("{name}-lemmas"), file)]);
        } else {
            fs::copy(file, folder.path().join(format!("{name}.lisp")))?;
            books.push((name, file));
        }
    }
    let mut script = String::from("(include-book \"ll2acl2/runtime\")\n");
    script.extend(books.iter().map(|(name, _)| {
        format!("(with-prover-step-limit {STEP_LIMIT} (certify-book \"{name}\" ? nil))\n(ubu 1)\n")
    }));
    let log = acl2::run(folder.path(), &script)?;
    books.retain(|(name, _)| !folder.path().join(format!("{name}.cert")).exists());
    if books.is_empty() {
        return Ok(Vec::new());
    }
    let log_file = folder.keep().join("acl2.log");
    fs::write(&log_file, log)?;
    let report = |(name, file): &(String, &PathBuf)| {
        let (file, log) = (shown(file), log_file.display());
        format!("{file}: the book {name} does not certify; the log is {log}")
    };
    Ok(books.iter().map(report).collect())
}

/// The copy that the Rust tests keep, under their lock. `make` certifies only what has changed.
fn certified_runtime(binary: &Path) -> Result<PathBuf> {
    let folder = shell::target_dir().join("tmp/proof-library");
    fs::create_dir_all(&folder)?;
    let lock = File::create(folder.with_extension("lock"))?;
    lock.lock()?;
    acl2::write_runtime(binary, &folder)?;
    let books = ["lemma-tools", "rules", "float"].map(|book| format!("ll2acl2/{book}.cert"));
    shell::output(command("make").arg("-j2").args(books).current_dir(&folder))?;
    Ok(folder.join("ll2acl2"))
}
