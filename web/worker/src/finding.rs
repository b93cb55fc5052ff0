//! What a checked run found, with each place located in every view.

use ll2acl2::Session;
use ll2acl2::run::{Mark, Run};
use ll2acl2_protocol::{Finding, Place, Target};

use crate::model;

const LISTED_LEAKS: usize = 10;

pub fn finding(session: &Session, run: &Run) -> Option<Finding> {
    let found = run.finding()?;
    let others = found.related.into_iter().chain(found.callers);
    Some(Finding {
        message: found.message,
        hint: found.hint,
        fault: Place {
            step: Some(run.steps()),
            ..place(session, found.at)
        },
        origin: found.origin.map(|mark| place(session, mark)),
        others: others.map(|mark| place(session, mark)).collect(),
    })
}

pub fn leaks(session: &Session, run: &Run) -> Vec<Place> {
    let listed = run.leaks().into_iter().take(LISTED_LEAKS);
    listed.map(|leak| place(session, leak.at)).collect()
}

fn place(session: &Session, mark: Mark) -> Place {
    let mut marks = model::locate(session, Target::LlvmLine(mark.line));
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
