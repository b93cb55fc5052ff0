//! Where the model gives up, ACL2 proves nothing that is false of the program.

use std::fs;
use std::process::Command;

use libtest_mimic::Failed;

use crate::support::folder::Folder;
use crate::support::{output_of, repository, translate};

const STEP_LIMIT: u32 = 500_000;
const BY_RUNNING: &str = ":hints ((\"Goal\" :in-theory (executable-counterpart-theory :here)))";

struct Case {
    /// In `tests/files/giving-up`, where native code shows what the program does.
    file: &'static str,
    hints: &'static str,
    /// It shows that a claim about this model can be proved in this way.
    true_claim: &'static str,
    false_claims: &'static [&'static str],
}

const CASES: [Case; 4] = [
    Case {
        file: "caught-throw.cpp",
        hints: BY_RUNNING,
        true_claim: "(equal (halted (__cxa_allocate_exception 4 (initial-state))) 0)",
        false_claims: &["(equal (halted (check (initial-state))) 1)"],
    },
    Case {
        file: "unknown-callback.ll",
        hints: "",
        true_claim: "(implies (stp st) (equal (halted (relay 0 x st)) 1))",
        false_claims: &[
            "(implies (and (i64_p callback) (i64_p x) (stp st)) (equal (halted (relay callback x st)) 1))",
            "(implies (stp st) (equal (relay 4096 1 st) (relay 4096 2 st)))",
        ],
    },
    Case {
        file: "hex-float-format.c",
        hints: BY_RUNNING,
        true_claim: "(equal (retval (sprintf 4096 8192 0 (initial-state))) 0)",
        false_claims: &["(equal (halted (check (initial-state))) 1)"],
    },
    Case {
        file: "outside.ll",
        hints: "",
        true_claim: "(equal (retval (quietly 7 (initial-state))) 1)",
        false_claims: &[
            "(let ((st (catching 7 (initial-state)))) (implies (equal (halted st) 0) (equal (retval st) 1)))",
            "(equal (throwing 7 (initial-state)) (throwing 8 (initial-state)))",
            "(equal (halted (put 65 4096 (initial-state))) 1)",
        ],
    },
];

pub fn false_theorems_fail() -> Result<(), Failed> {
    let mut folder = Folder::new()?;
    let mut expected = Vec::new();
    for (number, case) in CASES.iter().enumerate() {
        let model = format!("model-{number}");
        folder.add(&model, translate(&llvm(case.file)?)?.book())?;
        let claims = [case.true_claim]
            .into_iter()
            .chain(case.false_claims.iter().copied());
        for (index, claim) in claims.enumerate() {
            let name = format!("{model}-claim-{index}");
            folder.add(
                &name,
                &format!(
                    "(in-package \"ACL2\") (include-book \"{model}\") (include-book \"ll2acl2/rules\")
                     (with-prover-step-limit {STEP_LIMIT} (defthm claim {claim} {} :rule-classes nil))", case.hints
                ),
            )?;
            expected.extend((index > 0).then_some(name));
        }
    }
    let (_, refusals) = folder.certify(None)?;
    for refusal in &refusals {
        // A claim that names no function would fail too, and show nothing.
        let is_disproof =
            refusal.log.contains("DEFTHM CLAIM") && !refusal.log.contains("[Translate]");
        if !(expected.contains(&refusal.book) && is_disproof) {
            return Err(refusal.report().into());
        }
    }
    let refused = Vec::from_iter(refusals.into_iter().map(|it| it.book));
    assert_eq!(refused, expected, "a false claim was proved");
    Ok(())
}

fn llvm(file: &str) -> Result<String, Failed> {
    let path = repository().join("tests/files/giving-up").join(file);
    if file.ends_with(".ll") {
        return Ok(fs::read_to_string(path)?);
    }
    let flags = ["-O1", "-fno-builtin", "-S", "-emit-llvm", "-o", "-"];
    output_of(Command::new("clang-22").args(flags).arg(path))
}
