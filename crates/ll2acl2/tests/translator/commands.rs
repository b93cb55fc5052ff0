//! `check`, `translate` and `certify`: their output, messages and exit statuses.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Stdio};

use tempfile::tempdir;

use crate::{Ran, TALLY, ll2acl2, run, succeed};

const UNDEFINED_VALUE: &str = "define i32 @f(i32 %x) {\n  %y = add i32 %x, %z\n  ret i32 %y\n}\n";

fn assert_fails(ran: &Ran, status: i32, words: &[&str]) {
    assert_eq!(
        (ran.status, ran.stdout.as_str()),
        (Some(status), ""),
        "{}",
        ran.stderr
    );
    for word in words {
        assert!(
            ran.stderr.contains(word),
            "{word:?} is not in:\n{}",
            ran.stderr
        );
    }
}

#[test]
fn check_reports_every_bad_file_at_its_place() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("bad.ll"), UNDEFINED_VALUE).unwrap();
    let ran = run(
        ll2acl2(folder.path()).args(["check", "missing.ll", "-", "bad.ll"]),
        TALLY,
    );
    assert_fails(
        &ran,
        1,
        &[
            "cannot read missing.ll",
            "bad.ll:2:20",
            "%y = add i32 %x, %z",
        ],
    );
    assert!(!ran.stderr.contains('\x1b'), "colour is for terminals");
    assert_eq!(
        succeed(
            ll2acl2(folder.path()).args(["check", "--syntax-only", "bad.ll"]),
            ""
        ),
        ""
    );
}

#[test]
fn wrong_usage_has_its_own_status() {
    let folder = tempdir().unwrap();
    for args in [
        &["check"][..],
        &["translate", "-", "--self-contained", "-o", "x"],
        &["certify", "-", "--jobs", "0"],
    ] {
        assert_fails(
            &run(ll2acl2(folder.path()).args(args), TALLY),
            2,
            &["error"],
        );
    }
}

#[test]
fn one_function_brings_only_what_it_needs() {
    let text = include_str!("shapes.ll");
    let translate = |name| {
        run(
            ll2acl2(Path::new(".")).args(["translate", "-", "--function", name]),
            text,
        )
    };
    let apply = translate("@apply");
    assert!(apply.stdout.contains("(def::un @apply ("));
    assert!(
        apply.stdout.contains("(def::un fib (")
            && !apply.stdout.contains("sensor")
            && !apply.stdout.contains("limit")
    );
    assert_eq!(apply.stderr, "");
    assert!(
        translate("max")
            .stderr
            .contains("`@sensor` is declared but not defined")
    );
    assert_fails(&translate("fob"), 1, &["no function `@fob`", "@fib"]);
}

#[test]
fn c_and_bitcode_go_through_llvms_tools() {
    let folder = tempdir().unwrap();
    fs::write(
        folder.path().join("-twice.c"),
        "int twice(int x) { return 2 * x; }",
    )
    .unwrap();
    assert!(
        succeed(
            ll2acl2(folder.path()).args(["translate", "--", "-twice.c"]),
            ""
        )
        .contains("(def::un twice (%x st)")
    );
    assert_fails(
        &run(
            ll2acl2(folder.path())
                .args(["check", "--", "-twice.c"])
                .env("PATH", "")
                .env_remove("CLANG"),
            "",
        ),
        1,
        &["needs clang"],
    );

    succeed(
        Command::new("llvm-as-22")
            .arg("-o")
            .arg(folder.path().join("one.bc")),
        "define i8 @one() {\n ret i8 1\n}",
    );
    let book = succeed(
        ll2acl2(folder.path())
            .args(["translate", "one.bc"])
            .env("LLVM_DIS", "llvm-dis-22"),
        "",
    );
    assert!(book.contains("(update-retval 1 st)"));
}

#[test]
fn a_refusal_writes_nothing() {
    let folder = tempdir().unwrap();
    assert_fails(
        &run(
            ll2acl2(folder.path()).args(["translate", "-", "-o", "out"]),
            UNDEFINED_VALUE,
        ),
        1,
        &["%z"],
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);

    fs::write(folder.path().join("Makefile"), "mine:\n").unwrap();
    assert_fails(
        &run(
            ll2acl2(folder.path()).args(["translate", "-", "-o", "."]),
            TALLY,
        ),
        1,
        &["Makefile"],
    );
    assert_eq!(
        fs::read_to_string(folder.path().join("Makefile")).unwrap(),
        "mine:\n"
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("tally.ll"), TALLY).unwrap();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = ll2acl2(folder.path())
        .args(["translate", "tally.ll"])
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
}

#[test]
fn completions_know_the_flags() {
    assert!(
        succeed(ll2acl2(Path::new(".")).args(["completions", "bash"]), "")
            .contains("--self-contained")
    );
}

#[test]
fn certify_takes_several_files_at_once() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("it's (a) \"tally\".ll"), TALLY).unwrap();
    fs::write(folder.path().join("bad.ll"), UNDEFINED_VALUE).unwrap();
    let ran = run(
        ll2acl2(folder.path()).args([
            "certify",
            "bad.ll",
            "it's (a) \"tally\".ll",
            "-",
            "--jobs",
            "2",
        ]),
        include_str!("shapes.ll"),
    );
    assert_eq!(
        (ran.status, ran.stdout.matches("certified ").count()),
        (Some(1), 2),
        "{}",
        ran.stderr
    );
}

/// Runs `certify` with a shell script in the place of ACL2.
fn certify_with(script: &str) -> Ran {
    let folder = tempdir().unwrap();
    let program = folder.path().join("acl2");
    // Another thread's child could inherit the open file, and make it busy, if this process wrote it.
    succeed(
        Command::new("tee").arg(&program),
        &format!("#!/bin/sh\n{script}\n"),
    );
    fs::set_permissions(&program, fs::Permissions::from_mode(0o755)).unwrap();
    run(
        ll2acl2(folder.path())
            .args(["certify", "-"])
            .env("ACL2", program)
            .env("LL2ACL2_CACHE", folder.path()),
        TALLY,
    )
}

#[test]
fn a_failed_proof_names_the_function_its_line_and_the_log() {
    let script = r#"book=$(sed -n 's/^(certify-book "\([^"]*\)".*/\1/p')
if [ "$book" = model ]; then echo 'ACL2 Error [Failure] in ( DEFTHM I64_P-STP-IMPLIES-STP-TALLY_%_DOT_OUT ...)'
else touch "$book.cert"; fi"#;
    assert_fails(
        &certify_with(script),
        4,
        &["`tally_%_dot_out`", "<stdin>:19:1", "model.log"],
    );
}

#[test]
fn a_missing_or_faulty_acl2_comes_with_its_cure() {
    let ran = run(
        ll2acl2(Path::new("."))
            .args(["certify", "-"])
            .env("PATH", "")
            .env_remove("ACL2"),
        TALLY,
    );
    assert_fails(&ran, 4, &["apt-get install acl2"]);
    let script = r#"echo 'ACL2 Error: the book "/usr/share/acl2-8.5dfsg/books/coi/defung/defung.lisp" has a different book-hash'"#;
    assert_fails(&certify_with(script), 4, &["touch -d @1673840582"]);
}
