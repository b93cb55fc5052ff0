//! A run of the evaluator, moved in slices of time so that the page can pause it.

use js_sys::Date;
use ll2acl2::Session;
use ll2acl2::run::{self, Access, Breakpoint, Goal, Progress, ViewCalls};
use ll2acl2_protocol::{Call, Move, TracedCall};

const SLICE_MS: f64 = 50.0;
const STEPS_BETWEEN_CLOCKS: u64 = 250_000;
/// A new run is tried this far ahead, so that the timeline knows the length of a short one.
const LOOK_AHEAD: u64 = 100_000;
/// How far back to look for calls, and for the last change to memory.
const LOOK_BACK: u64 = 1_000;
const TRACED_CALLS: usize = 100;
const MEMORY_LIMIT: usize = 256 << 20;

pub struct Run {
    pub machine: run::Run,
    pub checked: bool,
    pub horizon: u64,
    pub end_known: bool,
    pub moving: bool,
    /// The step that last wrote memory, and what it wrote.
    pub last_change: Option<(u64, Vec<Access>)>,
    pub trace: Vec<TracedCall>,
    /// The step for which those two hold, and whether the trace is of views.
    settled: Option<(u64, bool)>,
}

pub fn options(call: &Call) -> run::Options {
    let mut options = run::Options::default();
    options.function = call.function.clone();
    options.arguments = call.arguments.clone();
    options.stores = call.stores.clone();
    options.stores.retain(|text| !text.trim().is_empty());
    (options.checked, options.source_types) = (call.checked, call.source_types);
    options.max_memory = MEMORY_LIMIT;
    options
}

impl Run {
    pub fn start(session: &Session, call: &Call) -> Result<Self, String> {
        let mut run = Self {
            machine: session
                .start(&options(call))
                .map_err(|error| error.to_string())?,
            checked: call.checked,
            horizon: 0,
            end_known: false,
            moving: false,
            last_change: None,
            trace: Vec::new(),
            settled: None,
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
            Move::Line => Goal::Line,
            Move::LineBack => Goal::LineBack,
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
    }

    /// The machine knows only its last step, so after a jump the steps before are run again.
    pub fn look_back(&mut self, views: Option<&ViewCalls>) {
        let now = self.machine.steps();
        let settled = self
            .settled
            .filter(|it| it.1 == views.is_some())
            .map(|it| it.0);
        if self.moving || settled.is_none_or(|step| step != now && step + 1 != now) {
            (self.last_change, self.settled) = (None, None);
            self.trace.clear();
        }
        if self.moving || settled == Some(now) {
            return;
        }
        let first = if self.settled.is_some() {
            now
        } else {
            now.saturating_sub(LOOK_BACK)
        };
        for step in first..=now {
            self.machine.go(Goal::ToStep(step));
            self.note_change();
            self.note_calls(views);
        }
        self.trace
            .drain(..self.trace.len().saturating_sub(TRACED_CALLS));
        self.settled = Some((now, views.is_some()));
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

    fn note_calls(&mut self, views: Option<&ViewCalls>) {
        if let Some(frame) = self.machine.frame().filter(|_| self.machine.is_running()) {
            let (step, depth) = (self.machine.steps(), self.machine.depth());
            let calls = views.map_or_else(|| frame.model_calls(), |views| frame.view_calls(views));
            self.trace.extend(
                calls
                    .into_iter()
                    .map(|text| TracedCall { step, depth, text }),
            );
        }
    }

    fn note_change(&mut self) {
        let mut writes = self.machine.accesses();
        writes.retain(|access| access.is_write);
        if !writes.is_empty() {
            self.last_change = Some((self.machine.steps(), writes));
        }
    }
}
