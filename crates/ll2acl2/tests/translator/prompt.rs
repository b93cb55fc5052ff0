//! The two ways to hand a model to an ACL2 that has never seen the runtime.

use std::fs;
use std::process::Command;

use tempfile::tempdir;

use crate::{TALLY, acl2, ll2acl2, succeed};

/// The paper's vocabulary and figures: 399 stands three times, and seven of a million words are not 0.
const CONCRETE_TEST: &str = "
(def::un tally-test (key size)
  (declare (xargs :signature ((i64_p i32_p) natp)))
  (let* ((start (st 0 #xffff0000 #xffff0000 nil))
         (bytes (wr.n 8 #x8000 20 (wr.n 8 #x8008 (1- (expt 2 64)) (mem start))))
         (bytes (wr.n 8 #x8010 399 (wr.n 8 #x8018 399 (wr.n 8 #x8020 75 bytes))))
         (bytes (wr.n 8 #x8028 0 (wr.n 8 #x8030 234 (wr.n 8 #x8038 399 bytes)))))
    (retval (tally key size #x8000 (update-mem bytes start)))))
(cw \"<~x0 ~x1>\" (tally-test 399 8) (tally-test 0 1000000))
";

#[test]
fn self_contained_text_works_at_a_bare_prompt() {
    let folder = tempdir().unwrap();
    let halve =
        "define double @halve(double %x) {\n %half = fmul double %x, 0.5\n ret double %half\n}";
    let text = succeed(
        ll2acl2(folder.path()).args(["translate", "-", "--self-contained"]),
        &format!("{TALLY}{halve}"),
    );
    let float_test = format!(
        "(cw \"[~x0]\" (retval (halve {} (initial-state))))",
        3f64.to_bits()
    );
    let log = succeed(
        &mut acl2(folder.path()),
        &format!("{text}{CONCRETE_TEST}{float_test}"),
    );
    assert!(
        !log.contains("ACL2 Error") && log.contains("<3 999993>"),
        "{log}"
    );
    assert!(log.contains(&format!("[{}]", 1.5f64.to_bits())), "{log}");
}

#[test]
fn a_written_folder_certifies_with_make() {
    let folder = tempdir().unwrap();
    let out = folder.path().join("model (1)");
    fs::write(folder.path().join("$(tally) \"1\".ll"), TALLY).unwrap();
    let write = || {
        succeed(
            ll2acl2(folder.path())
                .args(["translate", "$(tally) \"1\".ll", "-o"])
                .arg(&out),
            "",
        )
    };
    write();
    // The million turns of the loop show that the books were compiled, too.
    succeed(Command::new("make").arg("-j2").current_dir(&out), "");
    let log = succeed(
        &mut acl2(&out),
        &format!("(include-book \"__tally___1_\")\n{CONCRETE_TEST}"),
    );
    assert!(
        !log.contains("Uncertified") && log.contains("<3 999993>"),
        "{log}"
    );

    // Writing the same model again keeps its certificates.
    write();
    succeed(Command::new("make").arg("--question").current_dir(&out), "");
}

/// `trie` is the first book that includes another. GCL takes square brackets for a wildcard.
#[test]
fn books_certify_uncompiled_and_under_square_brackets() {
    let folder = tempdir().unwrap();
    let out = folder.path().join("model [2]");
    let mut translate = ll2acl2(folder.path());
    succeed(translate.args(["translate", "-", "-o"]).arg(&out), TALLY);
    let mut make = Command::new("make");
    make.args(["COMPILE=nil", "ll2acl2/trie.cert"]);
    succeed(make.current_dir(&out), "");
    assert!(!out.join("ll2acl2/bits.o").exists());
}
