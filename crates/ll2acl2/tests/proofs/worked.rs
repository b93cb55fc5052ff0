//! The worked proofs. A program `p.c` or `p.ll` is proved in `p-proof.lisp`, and each of its
//! comments `bug: old => new` is an edit that must break that proof. Those in `views` go by
//! way of the view at the `ssa` level.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::{Failed, Trial};

use crate::support::folder::{Folder, Refusal};
use crate::support::{files_under, output_of, repository, translate};

/// Ends the search for a proof of a false theorem. The true ones are held to it too.
const STEP_LIMIT: Option<u32> = Some(2_000_000);

/// Books that some proofs include.
const SPECIFICATION: &str = "occurrences-spec";
const UNAIDED: &str = "occurrences-3-2-unaided";

pub fn trials() -> Vec<Trial> {
    let mut trials = vec![
        Trial::test("worked::lemmas_halve_the_proof", lemmas_help),
        Trial::test("worked::views::the_paper_takes_ten_lines", ten_lines),
        Trial::test("worked::views::rules", rules_apply),
    ];
    let is_program = |path: &PathBuf| path.extension().is_some_and(|it| it == "c" || it == "ll");
    let files = files_under(&repository().join("tests/proofs"));
    for path in files.into_iter().filter(is_program) {
        let name = stem(&path);
        trials.push(if path.parent().unwrap().ends_with("views") {
            Trial::test(format!("worked::views::{name}"), move || by_view(&path))
        } else {
            Trial::test(format!("worked::{name}"), move || by_lemmas(&path))
        });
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

/// The name and code of the program as it is, and then with each of its bugs.
fn versions(path: &Path) -> Result<Vec<(String, String)>, Failed> {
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
    Ok(versions)
}

/// Of all the books, just the proofs about the `bugs` fail, and each because it `is_disproved`.
fn only_bugs_fail(
    folder: &Folder,
    bugs: usize,
    is_disproved: fn(&str) -> bool,
) -> Result<(), Failed> {
    let (_, refusals) = folder.certify(STEP_LIMIT)?;
    let is_expected = |Refusal { book, log }: &&Refusal| {
        // A book that no longer fits the program's names would fail too, and show nothing.
        let error = log.split("ACL2 Error").nth(1).unwrap_or_default();
        book.contains("-bug-") && book.ends_with("-proof") && is_disproved(error)
    };
    if let Some(refusal) = refusals.iter().find(|it| !is_expected(it)) {
        return Err(refusal.report().into());
    }
    assert_eq!(refusals.len(), bugs, "a proof holds in spite of a bug");
    Ok(())
}

fn by_lemmas(path: &Path) -> Result<(), Failed> {
    let (name, versions) = (stem(path), versions(path)?);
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
    only_bugs_fail(&folder, versions.len() - 1, |error| {
        error.contains("DEFTHM") && !error.contains("[Translate]")
    })
}

/// The whole proof is certified once, over the tie. A bug must break the part before the last
/// theorem, which needs only the view. So that part is certified with no bug too, in the same way.
fn by_view(path: &Path) -> Result<(), Failed> {
    let (name, versions) = (stem(path), versions(path)?);
    let proof = book(&format!("views/{name}-proof"))?;
    let [view, tie] = ["view", "tie"].map(|it| format!("\"{name}-{it}\""));
    let is_tied = proof.contains(&tie);
    let (about_view, last) = proof.split_at(proof.rfind("\n(defthm").ok_or("no theorem")?);
    assert!(!mentions_state(about_view), "`st` comes too soon");
    assert_eq!(mentions_state(last), is_tied);
    let about_view = if is_tied { about_view } else { &proof };
    let about_view = about_view.replace(&tie, &view);

    let (mut folder, output) = (Folder::new()?, tempfile::tempdir()?);
    let generated = |book: &str| fs::read_to_string(output.path().join(format!("{book}.lisp")));
    for (version, code) in &versions {
        let source = output.path().join(format!("{version}.c"));
        fs::write(&source, code)?;
        output_of(
            Command::new(env!("CARGO_BIN_EXE_ll2acl2"))
                .env("CLANG", "clang-22")
                .args(["translate", "-O", "ssa", "--view", "-o"])
                .args([output.path(), &source]),
        )?;
        let own_view = format!("{version}-view");
        folder.add(&own_view, &generated(&own_view)?)?;
        let proof = about_view.replace(&view, &format!("\"{own_view}\""));
        folder.add(&format!("{own_view}-proof"), &proof)?;
    }
    if is_tied {
        for book in [name.clone(), format!("{name}-tie")] {
            folder.add(&book, &generated(&book)?)?;
        }
        folder.add(&format!("{name}-proof"), &proof)?;
    }
    only_bugs_fail(&folder, versions.len() - 1, |error| {
        error.starts_with(" [Failure] in ( DEFTHM")
    })
}

fn mentions_state(lisp: &str) -> bool {
    let code = lisp.lines().filter_map(|line| line.split(';').next());
    code.flat_map(|line| line.split([' ', '(', ')']))
        .any(|word| word == "st")
}

fn ten_lines() -> Result<(), Failed> {
    let text = book("views/occurrences-proof")?;
    let (before, proof) = text.split_at(text.find("(defthm").ok_or("no theorem")?);
    let forms = before.lines().filter(|line| line.starts_with('('));
    let forms = forms.filter(|line| !line.contains("(include-book "));
    assert_eq!(
        forms.collect::<Vec<_>>(),
        [
            "(in-package \"ACL2\")",
            "(defun occurlist (val list)",
            "(defun spec (val list)"
        ]
    );
    assert!(proof.lines().count() <= 10, "{proof}");
    assert!(proof.lines().all(|line| line.len() <= 80), "{proof}");
    Ok(())
}

fn rules_apply() -> Result<(), Failed> {
    let mut folder = Folder::new()?;
    folder.add("claims", &book("views/claims")?)?;
    folder.certify_all().map(drop)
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
