//! The worked proofs. A program `p.c` or `p.ll` is proved in `p-proof.lisp`, and each of its
//! comments `bug: old => new` is an edit that must break that proof.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::{Failed, Trial};

use crate::support::folder::Folder;
use crate::support::{files_under, output_of, repository, translate};

/// Ends the search for a proof of a false theorem. The true ones are held to it too.
const STEP_LIMIT: Option<u32> = Some(2_000_000);

/// Books that some proofs include.
const SPECIFICATION: &str = "occurrences-spec";
const UNAIDED: &str = "occurrences-3-2-unaided";

pub fn trials() -> Vec<Trial> {
    let mut trials = vec![Trial::test("worked::lemmas_halve_the_proof", lemmas_help)];
    let is_program = |path: &PathBuf| path.extension().is_some_and(|it| it == "c" || it == "ll");
    let files = files_under(&repository().join("tests/proofs"));
    for path in files.into_iter().filter(is_program) {
        let name = format!("worked::{}", stem(&path));
        trials.push(Trial::test(name, move || holds_only_without_bugs(&path)));
    }
    trials
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into_owned()
}

fn book(name: &str) -> Result<String, Failed> {
    let path = repository().join(format!("tests/proofs/{name}.lisp"));
    Ok(fs::read_to_string(path)?)
}

fn holds_only_without_bugs(path: &Path) -> Result<(), Failed> {
    let (name, source) = (stem(path), fs::read_to_string(path)?);
    let (bugs, code): (Vec<_>, Vec<_>) = source.lines().partition(|line| line.contains(" bug: "));
    let code = code.join("\n");
    let mut versions = vec![(name.clone(), code.clone())];
    for (number, line) in bugs.iter().enumerate() {
        let edit = line.split_once(" bug: ").unwrap().1;
        let (old, new) = edit.split_once(" => ").ok_or("a bug is `old => new`")?;
        assert_eq!(code.matches(old).count(), 1, "`{old}` must be in one place");
        versions.push((format!("{name}-bug-{number}"), code.replace(old, new)));
    }
    assert!(versions.len() > 1, "the program needs a `bug:` line");

    let mut folder = Folder::new()?;
    let proof = book(&format!("{name}-proof"))?;
    if proof.contains(SPECIFICATION) {
        folder.add(SPECIFICATION, &book(SPECIFICATION)?)?;
    }
    for (version, code) in &versions {
        let translation = translate(&llvm(path, code)?)?;
        let lemmas = format!("{version}-lemmas");
        folder.add(version, translation.book())?;
        folder.add(&lemmas, &translation.lemma_book(version))?;
        let proof = proof.replace(&format!("{name}-lemmas"), &lemmas);
        folder.add(&format!("{version}-proof"), &proof)?;
    }
    if UNAIDED.strip_suffix("-unaided") == Some(&name) {
        folder.add(UNAIDED, &book(UNAIDED)?)?;
    }

    let (_, refusals) = folder.certify(STEP_LIMIT)?;
    for refusal in &refusals {
        // A book that no longer fits the model's names would fail too, and show nothing.
        let error = refusal.log.split("ACL2 Error").nth(1).unwrap_or_default();
        let is_disproof = error.contains("DEFTHM") && !error.contains("[Translate]");
        if !(refusal.book.contains("-bug-") && refusal.book.ends_with("-proof") && is_disproof) {
            return Err(refusal.report().into());
        }
    }
    assert_eq!(
        refusals.len(),
        bugs.len(),
        "a proof holds in spite of a bug"
    );
    Ok(())
}

fn llvm(path: &Path, code: &str) -> Result<String, Failed> {
    if path.extension().is_some_and(|extension| extension == "ll") {
        return Ok(code.to_owned());
    }
    let source = tempfile::Builder::new().suffix(".c").tempfile()?;
    fs::write(&source, code)?;
    output_of(
        Command::new("clang-22")
            .args(["--target=x86_64-linux-gnu", "-O1", "-S", "-emit-llvm"])
            .args(["-fno-discard-value-names", "-o", "-"])
            .arg(source.path()),
    )
}

fn lemmas_help() -> Result<(), Failed> {
    let (aided, unaided) = (book("occurrences-3-2-proof")?, book(UNAIDED)?);
    let events = |text: &str| text.matches("\n(def").count();
    assert!(!aided.contains("(defun"), "it needs no induction scheme");
    assert!(!unaided.contains("-lemmas"));
    assert!(2 * events(&aided) <= events(&unaided));
    Ok(())
}
