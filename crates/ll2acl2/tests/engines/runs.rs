//! A test file's calls, in the evaluator and in ACL2.

use std::sync::Arc;

use libtest_mimic::Failed;
use ll2acl2_eval::{Goal, Limits, Machine, Trap};
use ll2acl2_model::Program;

use crate::file::{Run, TestFile};
use crate::{all_of, certify_and_run, run_in_acl2, translate};

const STEP_LIMIT: u64 = 100_000_000;

fn start(program: &Arc<Program>, run: &Run) -> Result<Machine, Failed> {
    let limits = Limits {
        steps: STEP_LIMIT,
        ..Limits::default()
    };
    Ok(Machine::new(
        Arc::clone(program),
        run.invocation(program)?,
        limits,
    ))
}

/// Runs each call at full speed, and again a step at a time.
pub fn in_evaluator(file: &TestFile, compiler: &str) -> Result<(), Failed> {
    let llvm = file.llvm(compiler)?;
    let translation = translate(&llvm)?;
    let mut faults = Vec::new();
    for run in &file.runs {
        let mut machine = start(translation.program(), run)?;
        machine.go(Goal::Run);
        faults.extend(run.fault(&machine.outcome()));
        let at = machine.place().map_or("", |place| {
            &llvm[place.span.start as usize..place.span.end as usize]
        });
        if run.at.as_ref().is_some_and(|start| !at.starts_with(start)) {
            faults.push(format!("`{}` stopped at `{at}`", run.line));
        }

        let mut stepper = start(translation.program(), run)?;
        while stepper.is_running() {
            stepper.go(Goal::Step);
        }
        let end = |machine: &Machine| {
            (
                machine.steps(),
                machine.outcome(),
                machine.place(),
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
    let translation = translate(&file.llvm(compiler)?)?;
    let (mut calls, mut forms) = (Vec::new(), String::new());
    for (id, run) in file.runs.iter().enumerate() {
        let mut machine = start(translation.program(), run)?;
        machine.go(Goal::Run);
        // The model is total, so it runs on where the evaluator stops for undefined behaviour.
        if let None | Some(Trap::Halted(_) | Trap::Unmodelled(_)) = machine.outcome().trap {
            forms += &run_in_acl2::form(&translation, machine.invocation(), id);
            calls.push((id, run, machine.invocation().clone()));
        }
    }
    let log = certify_and_run(&translation, &forms)?;
    all_of(calls.into_iter().filter_map(|(id, run, invocation)| {
        match run_in_acl2::outcome(&translation, &invocation, id, &log) {
            Ok(outcome) => run.fault(&outcome),
            Err(message) => Some(format!("`{}`: {message}", run.line)),
        }
    }))
}
