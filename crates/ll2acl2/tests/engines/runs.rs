//! A test file's calls, in the evaluator and in ACL2.

use libtest_mimic::Failed;
use ll2acl2::run::{Goal, Run, TrapKind};

use crate::file::TestFile;
use crate::{all_of, certify_and_run, checked, selection, session};

/// Runs each call plain and checked, at full speed and again a step at a time.
pub fn in_evaluator(file: &TestFile, compiler: &str) -> Result<(), Failed> {
    let session = session(&file.llvm(compiler)?)?;
    let mut faults = selection::faults(file, &session)?;
    for run in &file.runs {
        if !run.has_plain_ending() {
            faults.extend(checked::faults(file, &session, run, None)?);
            continue;
        }
        let mut machine = run.start(&session)?;
        machine.go(Goal::Run);
        faults.extend(checked::faults(file, &session, run, Some(&machine))?);
        faults.extend(run.fault(&machine.outcome()));
        let at = machine.frame().map_or("", |frame| frame.instruction());
        if run.at.as_ref().is_some_and(|start| !at.starts_with(start)) {
            faults.push(format!("`{}` stopped at `{at}`", run.line));
        }

        let mut stepper = run.start(&session)?;
        while stepper.is_running() {
            stepper.go(Goal::Step);
        }
        let end = |machine: &Run| {
            (
                machine.steps(),
                machine.outcome(),
                machine
                    .frame()
                    .map(|frame| (frame.span(), frame.acl2_function().to_owned())),
                machine.acl2_state(),
            )
        };
        if end(&stepper) != end(&machine) {
            faults.push(format!(
                "`{}` ends differently when it is stepped",
                run.line
            ));
        }
    }
    all_of(faults)
}

pub fn in_acl2(file: &TestFile, compiler: &str) -> Result<(), Failed> {
    let session = session(&file.llvm(compiler)?)?;
    let (mut calls, mut forms) = (Vec::new(), String::new());
    let runs = file.runs.iter().filter(|run| run.has_plain_ending());
    for (id, run) in runs.enumerate() {
        let mut machine = run.start(&session)?;
        machine.go(Goal::Run);
        // The model is total, so it runs on where the evaluator stops for undefined behaviour.
        let trap = machine.trap().map(|trap| trap.kind());
        if let None | Some(TrapKind::Halt | TrapKind::Unmodelled) = trap {
            forms += &machine.acl2_forms(id);
            calls.push((id, run, machine));
        }
    }
    let log = certify_and_run(session.translation(), &forms)?;
    all_of(calls.into_iter().filter_map(
        |(id, run, machine)| match machine.acl2_outcome(id, &log) {
            Ok(outcome) => run.fault(&outcome),
            Err(message) => Some(format!("`{}`: {message}", run.line)),
        },
    ))
}
