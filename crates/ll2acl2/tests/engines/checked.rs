//! A test file's calls as checked runs.

use libtest_mimic::Failed;
use ll2acl2::Session;
use ll2acl2::run::{self, Finding, Goal, Mark};

use crate::expected::{Leak, Undefined};
use crate::file::{Run, TestFile};

/// `plain` is the same call, unchecked and at its end, unless its ending is undefined.
pub fn faults(
    file: &TestFile,
    session: &Session,
    run: &Run,
    plain: Option<&run::Run>,
) -> Result<Vec<String>, Failed> {
    let line_of = |mark: &Mark| match file.is_llvm() {
        true => Some(mark.line),
        false => mark.source_line,
    };
    let mut machine = run.start_checked(session)?;
    machine.go(Goal::Run);
    let mut faults = Vec::new();
    match (&run.undefined, machine.finding()) {
        (Some(expected), Some(finding)) => {
            faults.extend(difference(expected, &finding, line_of));
            faults.extend(fault_in_going_back(&mut machine, &finding));
        }
        (Some(_), None) => faults.push(format!("finds nothing: {:?}", machine.outcome())),
        (None, Some(finding)) => faults.push(format!("finds {}", summary(&finding, line_of))),
        (None, None) => {
            let end = |it: &run::Run| (it.steps(), it.outcome(), it.acl2_state());
            if plain.map(end) != Some(end(&machine)) {
                faults.push(format!("ends unlike a plain run: {:?}", machine.outcome()));
            }
        }
    }

    let leaks = Vec::from_iter(machine.leaks().iter().map(|leak| Leak {
        blocks: leak.blocks,
        bytes: leak.bytes,
        line: line_of(&leak.at),
    }));
    if run
        .leaks
        .as_ref()
        .is_some_and(|expected| *expected != leaks)
    {
        faults.push(format!("leaks {leaks:?}"));
    }

    let mut stepper = run.start_checked(session)?;
    while stepper.is_running() {
        stepper.go(Goal::Step);
    }
    let end = |it: &run::Run| (it.steps(), it.outcome(), it.finding(), it.leaks());
    if end(&stepper) != end(&machine) {
        faults.push("ends differently when it is stepped".into());
    }
    let in_context = |fault| format!("`{}`, checked, {fault}", run.line);
    Ok(faults.into_iter().map(in_context).collect())
}

fn difference(
    expected: &Undefined,
    finding: &Finding,
    line_of: impl Fn(&Mark) -> Option<u32>,
) -> Option<String> {
    let origin = finding.origin.as_ref().and_then(&line_of);
    let agrees = finding.kind.to_string() == expected.kind
        && line_of(&finding.at) == Some(expected.line)
        && expected.origin.is_none_or(|line| line == origin)
        && expected.says.iter().all(|it| finding.message.contains(it));
    (!agrees).then(|| {
        let (found, line, origin) = (summary(finding, line_of), expected.line, expected.origin);
        format!(
            "should stop at {line} from {:?}, but finds {found}",
            origin.flatten()
        )
    })
}

fn summary(finding: &Finding, line_of: impl Fn(&Mark) -> Option<u32>) -> String {
    let (at, origin) = (
        line_of(&finding.at),
        finding.origin.as_ref().and_then(line_of),
    );
    format!(
        "{} at {at:?} from {origin:?}: {}",
        finding.kind, finding.message
    )
}

/// Each mark's step must be at its line, and running on from there must find the same again.
fn fault_in_going_back(machine: &mut run::Run, finding: &Finding) -> Option<String> {
    for mark in finding.origin.iter().chain(&finding.related) {
        let Some(step) = mark.step.filter(|&step| step < machine.steps()) else {
            continue;
        };
        machine.go(Goal::ToStep(step));
        let line = machine.frame().map(|frame| frame.line());
        // The copy for a `byval` parameter is made by the call.
        let enters = |machine: &mut run::Run| {
            let depth = machine.depth();
            machine.go(Goal::Step);
            let frame = machine.frame().filter(|_| machine.depth() > depth);
            frame.is_some_and(|it| Some(it.function()) == mark.function && it.line() > mark.line)
        };
        let is_there = machine.finding().is_none() && (line == Some(mark.line) || enters(machine));
        machine.go(Goal::Run);
        if !is_there || machine.finding().as_ref() != Some(finding) {
            return Some(format!("goes back to line {line:?} for {mark:?}"));
        }
    }
    None
}
