//! The lemma book says what it should of each kind of loop. The file tests certify theirs.

use std::path::PathBuf;
use std::process::Command;

use libtest_mimic::{Failed, Trial};

use crate::support::folder::Folder;
use crate::support::{acl2, output_of, repository, translate};

pub fn trials() -> Vec<Trial> {
    vec![
        Trial::test("lemmas::each_kind_of_loop", each_kind_of_loop),
        Trial::test("lemmas::at_a_bare_prompt", at_a_bare_prompt),
        Trial::test("lemmas::a_starter_is_kept", a_starter_is_kept),
    ]
}

fn loops() -> PathBuf {
    repository().join("tests/lemmas/loops.ll")
}

/// Each `; has:` line of the file names a lemma that must be there, and `; lacks:` one that would be false.
fn each_kind_of_loop() -> Result<(), Failed> {
    let llvm = std::fs::read_to_string(loops())?;
    let translation = translate(&llvm)?;
    let lemmas = translation.lemma_book("loops");
    let words = lemmas.split_whitespace().collect::<Vec<_>>().join(" ");
    for line in llvm.lines() {
        if let Some(text) = line.strip_prefix("; has: ") {
            assert!(words.contains(text), "the lemma book lacks `{text}`");
        } else if let Some(text) = line.strip_prefix("; lacks: ") {
            assert!(!words.contains(text), "the lemma book has `{text}`");
        }
    }
    let mut folder = Folder::new()?;
    folder.add("loops", translation.book())?;
    folder.add("loops-lemmas", &lemmas)?;
    for function in ["nested", "spin"] {
        let starter = translation.starter_book("loops", function);
        folder.add(function, &starter.map_err(|error| error.title)?)?;
    }
    folder.certify_all().map(drop)
}

fn at_a_bare_prompt() -> Result<(), Failed> {
    let llvm = "define float @halve(float %x, i32 %n) {\nentry:\n  br label %loop\nloop:\n\
                %i = phi i32 [ 0, %entry ], [ %next, %loop ]\n\
                %y = phi float [ %x, %entry ], [ %half, %loop ]\n\
                %half = fmul float %y, 0.5\n  %next = add i32 %i, 1\n\
                %last = icmp eq i32 %next, %n\n  br i1 %last, label %exit, label %loop\n\
                exit:\n  ret float %half\n}";
    let question =
        "(thm (implies (and (i32_p i) (i32_p n)) (halve_step_0_while-domain 0 y i n st)))";
    let folder = tempfile::tempdir()?;
    let text = translate(llvm)?.self_contained_with_lemmas() + question;
    let typed = folder.path().join("typed");
    std::fs::write(&typed, text)?;
    let typed = std::fs::File::open(typed)?;
    let log = output_of(acl2::command().current_dir(&folder).stdin(typed))?;
    if let Some(error) = log.find("ACL2 Error") {
        return Err(log[log.floor_char_boundary(error.saturating_sub(2000))..].into());
    }
    let last_proof = log.rsplit("Summary").next().unwrap_or_default();
    assert!(last_proof.contains("HALVE_STEP_0_WHILE-TERMINATES"));
    Ok(())
}

fn a_starter_is_kept() -> Result<(), Failed> {
    let folder = tempfile::tempdir()?;
    let start = |function: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ll2acl2"));
        command.arg("translate").arg(loops()).arg("-o");
        output_of(command.arg(folder.path()).args(["--starter", function]))
    };
    let proof = folder.path().join("loops-proof.lisp");
    assert!(start("absent").is_err() && start("outside").is_err() && !proof.exists());
    start("nested")?;
    assert!(std::fs::read_to_string(&proof)?.contains("(nested-ok "));
    std::fs::write(&proof, "my work")?;
    start("nested")?;
    assert_eq!(std::fs::read_to_string(&proof)?, "my work");
    // That proof does not include the ties, so `make` gives it the lemmas.
    let makefile = std::fs::read_to_string(folder.path().join("Makefile"))?;
    let rule = makefile
        .lines()
        .find(|it| it.starts_with("loops-proof.cert:"));
    assert!(rule.is_some_and(|it| it.contains("loops-lemmas.cert")));
    Ok(())
}
