//! Stepping by lines of the source.
//!
//! A step starts a line if it has one, and the last step that had one had another, or was in another
//! call. So does each turn of a loop that is all on one line.

use ll2acl2_eval::Goal;

use super::{Progress, Run};

/// How far back the start of a line is looked for, in steps.
const FURTHEST_BACK: u64 = 1 << 18;

/// The line and the depth of the last step that had a line. `None` once the next is sure to start one.
#[derive(Clone, Copy)]
pub struct LastLine(Option<(u32, usize)>);

impl Run {
    pub(super) fn last_line(&self) -> LastLine {
        LastLine(self.line_here())
    }

    pub(super) fn resume_line(&mut self, mut last: LastLine, budget: u64) -> Progress {
        for _ in 0..budget {
            // A step that was paused in the library goes on.
            self.machine.set_goal(Goal::Step);
            if self.machine.resume(budget) == ll2acl2_eval::Progress::Paused {
                break;
            }
            if !self.is_running() || self.starts_line(&mut last) {
                self.line_goal = None;
                self.machine.set_goal(Goal::ToStep(self.steps()));
                return Progress::Reached;
            }
        }
        self.line_goal = Some(last);
        Progress::Paused
    }

    /// The latest step before this one that starts a line. It moves the run.
    pub(super) fn previous_line(&mut self) -> u64 {
        let (now, mut window) = (self.steps(), 64);
        loop {
            let start = now.saturating_sub(window);
            self.machine.go(Goal::ToStep(start));
            // Of the first line in the window it is not known where it started.
            let (mut last, mut is_known, mut found) = (LastLine(None), start == 0, None);
            while self.steps() < now && self.is_running() {
                if self.starts_line(&mut last) && std::mem::replace(&mut is_known, true) {
                    found = Some(self.steps());
                }
                self.machine.go(Goal::ToStep(self.steps() + 1));
            }
            if found.is_some() || start == 0 || window >= FURTHEST_BACK {
                return found.unwrap_or(start);
            }
            window *= 8;
        }
    }

    fn line_here(&self) -> Option<(u32, usize)> {
        Some((self.frame()?.source_line()?, self.depth()))
    }

    fn starts_line(&self, last: &mut LastLine) -> bool {
        if self.frame().is_some_and(|it| it.opens_call()) || self.repeats_line() {
            last.0 = None;
        }
        self.line_here()
            .is_some_and(|here| last.0.replace(here) != Some(here))
    }

    /// Whether the last step went back to the top of a loop that has only one line.
    fn repeats_line(&self) -> bool {
        let back = self.machine.edge().filter(|edge| edge.to <= edge.from);
        let body = self
            .machine
            .place()
            .and_then(|it| self.session.body(it.procedure));
        back.zip(body).is_some_and(|(edge, body)| {
            let text = body.blocks[edge.to].span.start..body.blocks[edge.from].span.end;
            let (within, all) = (
                self.session.lines().covering(text),
                self.session.source_lines(),
            );
            let own = all[all.partition_point(|it| it.0 < *within.start())..].iter();
            let mut lines = own.take_while(|it| within.contains(&it.0)).map(|it| it.1);
            lines
                .next()
                .is_some_and(|first| lines.all(|line| line == first))
        })
    }
}
