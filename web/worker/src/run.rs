//! A run of the evaluator, moved in slices of time so that the page can pause it.

use js_sys::Date;
use ll2acl2::Session;
use ll2acl2::run::{self, Access, Breakpoint, Goal, Progress};
use ll2acl2_protocol::{Call, Move};

const SLICE_MS: f64 = 50.0;
const STEPS_BETWEEN_CLOCKS: u64 = 500_000;
/// A new run is tried this far ahead, so that the timeline knows the length of a short one.
const LOOK_AHEAD: u64 = 100_000;
/// How far back to look for the last change to memory.
const LOOK_BACK: u64 = 1_000;
const MEMORY_LIMIT: usize = 256 << 20;

pub struct Run {
    pub machine: run::Run,
    pub checked: bool,
    pub horizon: u64,
    pub end_known: bool,
    pub moving: bool,
    /// The step that last wrote memory, and what it wrote.
    pub last_change: Option<(u64, Vec<Access>)>,
    /// The step for which `last_change` holds.
    settled: u64,
}

impl Run {
    pub fn start(session: &Session, call: &Call) -> Result<Self, String> {
        let mut options = run::Options::default();
        options.function = call.function.clone();
        options.arguments = call.arguments.clone();
        options.stores = call.stores.clone();
        options.stores.retain(|text| !text.trim().is_empty());
        options.checked = call.checked;
        options.max_memory = MEMORY_LIMIT;
        let mut run = Self {
            machine: session.start(&options).map_err(|error| error.to_string())?,
            checked: call.checked,
            horizon: 0,
            end_known: false,
            moving: false,
            last_change: None,
            settled: 0,
        };
        run.machine.set_goal(Goal::ToStep(LOOK_AHEAD));
        run.machine.resume(LOOK_AHEAD);
        run.note_progress();
        run.machine.go(Goal::ToStep(0));
        Ok(run)
    }

    pub fn set_out(&mut self, to: Move, breakpoints: &[u32]) {
        let stop = |&line| Breakpoint::LineOrNext(line);
        self.machine
            .set_breakpoints(&breakpoints.iter().map(stop).collect::<Vec<_>>());
        self.machine.set_goal(match to {
            Move::Step => Goal::Step,
            Move::Back => Goal::Back,
            Move::Over => Goal::Over,
            Move::Out => Goal::Out,
            Move::Block => Goal::Block,
            Move::Iteration => Goal::Iteration,
            Move::Run => Goal::Run,
            Move::To(step) => Goal::ToStep(step),
        });
        self.resume();
    }

    pub fn resume(&mut self) {
        let deadline = Date::now() + SLICE_MS;
        self.moving = true;
        while self.moving && Date::now() < deadline {
            self.moving = self.machine.resume(STEPS_BETWEEN_CLOCKS) == Progress::Paused;
        }
        self.note_progress();
        if self.moving {
            self.last_change = None;
        } else {
            self.pause();
        }
    }

    pub fn pause(&mut self) {
        self.moving = false;
        let now = self.machine.steps();
        // The machine knows only its last step's accesses, so the steps before are run again.
        if now != self.settled && now != self.settled + 1 {
            self.last_change = None;
            self.machine.go(Goal::ToStep(now.saturating_sub(LOOK_BACK)));
            for step in self.machine.steps() + 1..now {
                self.machine.go(Goal::ToStep(step));
                self.note_change();
            }
            self.machine.go(Goal::ToStep(now));
        }
        self.note_change();
        self.settled = now;
    }

    /// The whole run as an assertion, wherever the user has stepped to.
    pub fn assertion(&mut self) -> Result<String, String> {
        let now = self.machine.steps();
        self.machine.set_goal(Goal::ToStep(u64::MAX));
        let deadline = Date::now() + 40.0 * SLICE_MS;
        while self.machine.resume(STEPS_BETWEEN_CLOCKS) == Progress::Paused
            && Date::now() < deadline
        {}
        let outcome = (!self.machine.is_running()).then(|| self.machine.outcome());
        self.note_progress();
        self.machine.go(Goal::ToStep(now));
        let outcome = outcome.ok_or("This call has not ended yet. Run it to its end first.")?;
        let assertion = self.machine.acl2_assertion(&outcome);
        assertion.map(|text| text + "\n").ok_or_else(|| {
            let trap = outcome
                .trap
                .map(|trap| trap.to_string())
                .unwrap_or_default();
            format!("This call has no result to test, since the evaluator stops it: {trap}")
        })
    }

    fn note_progress(&mut self) {
        self.horizon = self.horizon.max(self.machine.steps());
        self.end_known |= !self.machine.is_running();
    }

    fn note_change(&mut self) {
        let mut writes = self.machine.accesses();
        writes.retain(|access| access.is_write);
        if !writes.is_empty() {
            self.last_change = Some((self.machine.steps(), writes));
        }
    }
}
