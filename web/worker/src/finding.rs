//! What a checked run found, with each place located in every view.

use ll2acl2::run::{Mark, Run};
use ll2acl2_protocol::{Finding, Place, Target};

use crate::locator::Locator;

const LISTED_LEAKS: usize = 10;

pub fn finding(locator: Locator, run: &Run) -> Option<Finding> {
    let found = run.finding()?;
    let others = found.related.into_iter().chain(found.callers);
    Some(Finding {
        message: found.message,
        hint: found.hint,
        fault: Place {
            step: Some(run.steps()),
            ..place(locator, found.at)
        },
        origin: found.origin.map(|mark| place(locator, mark)),
        others: others.map(|mark| place(locator, mark)).collect(),
    })
}

pub fn leaks(locator: Locator, run: &Run) -> Vec<Place> {
    let listed = run.leaks().into_iter().take(LISTED_LEAKS);
    listed.map(|leak| place(locator, leak.at)).collect()
}

fn place(locator: Locator, mark: Mark) -> Place {
    let mut marks = locator.locate(Target::LlvmLine(mark.line));
    // A variable's declaration is known to the mark, but has no `!dbg` for `locate` to follow.
    marks.c = Vec::from_iter(mark.source_line);
    marks.llvm = vec![mark.line];
    Place {
        label: mark.label,
        line: mark.line,
        marks,
        step: mark.step,
    }
}
