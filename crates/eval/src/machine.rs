//! The stepper: goals, breakpoints, and running in slices.

use std::ops::Range;
use std::sync::Arc;

use ll2acl2_model::conditions::Annotated;
use ll2acl2_model::{Body, LoopId, ProcedureId, Program};

use crate::checker::Checker;
use crate::code::Site;
use crate::engine::Engine;
use crate::history::{self, History};
use crate::state::POLL_INTERVAL;
use crate::{Invocation, Limits, Place, Status};

/// A run of one call. A step is an LLVM instruction other than a phi; a call of the built-in C
/// library is one step.
pub struct Machine {
    pub(crate) program: Arc<Program>,
    pub(crate) invocation: Invocation,
    pub(crate) engine: Engine,
    pub(crate) checker: Option<Checker>,
    history: History,
    aim: Aim,
    /// For each site of the code, whether to stop there. Empty if there is no such site.
    breakpoints: Vec<bool>,
}

/// Where to stop. The end of the run stops every goal, and a breakpoint stops all but
/// [`Goal::Back`] and [`Goal::ToStep`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// After one step, which may enter a call.
    Step,
    /// After one step, and the whole of any call that it makes.
    Over,
    /// After the present call returns.
    Out,
    /// At the start of the next block.
    Block,
    /// At the next iteration of the innermost loop, or on leaving it. Outside a loop: at the first
    /// iteration of the next one.
    Iteration,
    /// At a breakpoint.
    Run,
    /// One step earlier.
    Back,
    /// When this many steps are done, earlier or later than now.
    ToStep(u64),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Breakpoint {
    /// Before each instruction that starts in this range of bytes of the LLVM text. A label or a
    /// phi stands for the first step of its block.
    Text(Range<u32>),
    /// Before the instruction at this place.
    Place(Place),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Reached,
    /// The budget is spent. Call [`Machine::resume`] again to go on.
    Paused,
}

/// A goal, fixed to the point at which it was set.
#[derive(Clone, Copy)]
enum Aim {
    Step(u64),
    /// The first point of rest after step `from` at which `until` holds or a breakpoint stands.
    Until {
        from: u64,
        until: Condition,
    },
}

#[derive(Clone, Copy)]
enum Condition {
    Never,
    DepthAtMost(usize),
    NewBlock,
    AnyIteration,
    NextIteration { run: LoopId, depth: usize },
}

/// What a pause within the C library counts as, in steps.
const POLL_WORK: u64 = 8 * POLL_INTERVAL as u64;

impl Machine {
    /// A machine at step 0.
    pub fn new(program: Arc<Program>, invocation: Invocation, limits: Limits) -> Self {
        let engine = Engine::new(&program, &invocation, limits);
        Self {
            history: History::new(&engine),
            program,
            invocation,
            engine,
            checker: None,
            aim: Aim::Step(0),
            breakpoints: Vec::new(),
        }
    }

    /// A machine that also stops at undefined behaviour. `annotated` is of the program's module.
    pub fn checked(
        program: Arc<Program>,
        annotated: Arc<Annotated>,
        invocation: Invocation,
        limits: Limits,
    ) -> Self {
        let mut checker = Checker::new(program.clone(), annotated, &invocation, limits);
        let mut machine = Self::new(program, invocation, limits);
        while checker.clear(0).is_none() && checker.stop_ahead().is_none() {}
        if let Some(stop) = checker.stop_ahead().filter(|stop| stop.step == 0) {
            machine.engine.state.status = stop.trap.clone().into();
            machine.history = History::new(&machine.engine);
        }
        machine.checker = Some(checker);
        machine
    }

    pub fn set_breakpoints(&mut self, breakpoints: &[Breakpoint]) {
        let is_set =
            |site: &Site| !site.in_library && breakpoints.iter().any(|b| self.covers(b, site));
        self.breakpoints = self.engine.code.sites.iter().map(is_set).collect();
        if !self.breakpoints.contains(&true) {
            self.breakpoints.clear();
        }
    }

    fn covers(&self, breakpoint: &Breakpoint, site: &Site) -> bool {
        let place = site.place;
        match breakpoint {
            Breakpoint::Place(wanted) => *wanted == place,
            Breakpoint::Text(range) => {
                let opened = place.block.filter(|_| site.opens_block);
                let from = opened.map_or(place.span, |block| {
                    self.body(place.procedure).blocks[block].span
                });
                range.start <= place.span.start && from.start < range.end
            }
        }
    }

    /// Says where [`Machine::resume`] is to go.
    pub fn set_goal(&mut self, goal: Goal) {
        let steps = self.steps();
        let depth = self.engine.state.calls.len();
        let until = |until| Aim::Until {
            // A step that was paused in the library is not done yet.
            from: steps - u64::from(steps > 0 && !self.engine.is_at_rest()),
            until,
        };
        self.aim = match goal {
            Goal::Step => until(Condition::DepthAtMost(usize::MAX)),
            Goal::Over => until(Condition::DepthAtMost(depth)),
            Goal::Out => until(Condition::DepthAtMost(depth.saturating_sub(1))),
            Goal::Block => until(Condition::NewBlock),
            Goal::Iteration => until(match self.loops_around().next() {
                Some(run) => Condition::NextIteration { run, depth },
                None => Condition::AnyIteration,
            }),
            Goal::Run => until(Condition::Never),
            Goal::Back => Aim::Step(steps.saturating_sub(1)),
            Goal::ToStep(step) => Aim::Step(step),
        };
        if let Aim::Step(step) = self.aim {
            self.history.approach(&mut self.engine, step);
        }
    }

    /// Works toward the goal for about `budget` steps.
    pub fn resume(&mut self, mut budget: u64) -> Progress {
        while !self.has_arrived() {
            if budget == 0 {
                return Progress::Paused;
            }
            let start = self.steps();
            let stride = budget.min(history::INTERVAL);
            let most = match self.aim {
                Aim::Step(step) => step,
                Aim::Until {
                    until: Condition::Never,
                    ..
                } if self.breakpoints.is_empty() => u64::MAX,
                Aim::Until { .. } => start + u64::from(self.engine.is_at_rest()),
            };
            let mut work = self.run_to(most.min(start.saturating_add(stride)));
            if !self.engine.is_at_rest() {
                work += POLL_WORK;
                // Only a very long library call is left unfinished.
                self.engine.run_to(self.steps());
            }
            if self.history.is_due_after(work) && self.engine.is_at_rest() {
                self.history.record(&self.engine);
            }
            budget = budget.saturating_sub(work);
        }
        Progress::Reached
    }

    /// Like the engine's, but never past a step that the checker has not cleared. Gives the work done.
    fn run_to(&mut self, target: u64) -> u64 {
        let start = self.steps();
        let checker = self.checker.as_mut();
        let cleared = checker.map_or(u64::MAX, |it| it.clear(target).unwrap_or(0));
        self.engine.run_to(target.min(cleared));
        let last_step = self.checker.as_ref().and_then(Checker::last_step);
        debug_assert!(last_step.is_none_or(|last| match self.status() {
            Status::Returned | Status::Exited(_) => self.steps() == last,
            _ => self.steps() <= last,
        }));
        if cleared < target && self.is_running() && self.engine.is_at_rest() {
            self.stop_if_due();
            return self.steps() - start + history::INTERVAL;
        }
        self.steps() - start
    }

    /// Begins the step that has the checker's stop, if that is the next, and ends the run there.
    fn stop_if_due(&mut self) {
        let stop = self.checker.as_ref().and_then(Checker::stop_ahead);
        let Some(stop) = stop.filter(|stop| stop.step == self.steps() + 1) else {
            return;
        };
        let (step, place, trap) = (stop.step, stop.place, stop.trap.clone());
        while self.place().map(|it| (it.procedure, it.span)) != place
            && self.is_running()
            && (self.steps() < step || !self.engine.is_at_rest())
        {
            self.engine.run_exact_instruction();
        }
        (self.engine.state.steps, self.engine.state.status) = (step, trap.into());
    }

    /// Goes to the goal in one piece.
    pub fn go(&mut self, goal: Goal) {
        self.set_goal(goal);
        while self.resume(u64::MAX) == Progress::Paused {}
    }

    fn has_arrived(&self) -> bool {
        if !self.engine.is_running() {
            return true;
        }
        self.engine.is_at_rest()
            && match self.aim {
                Aim::Step(step) => self.steps() >= step,
                Aim::Until { from, until } => {
                    self.steps() > from && (self.is_at_breakpoint() || self.holds(until))
                }
            }
    }

    /// Whether the next step is one that a breakpoint stops before.
    pub fn is_at_breakpoint(&self) -> bool {
        let mark = self.engine.code.marks[self.engine.state.pc as usize];
        let is_set = |site: u32| self.breakpoints.get(site as usize) == Some(&true);
        self.engine.is_running() && mark.begins_step && mark.site.is_some_and(is_set)
    }

    fn holds(&self, condition: Condition) -> bool {
        let Engine {
            code,
            state,
            iterations,
            ..
        } = &self.engine;
        let now = state.calls.len();
        match condition {
            Condition::Never => false,
            Condition::DepthAtMost(depth) => now <= depth,
            Condition::NewBlock => code.site(state.pc).is_some_and(|site| site.opens_block),
            Condition::AnyIteration => !iterations.is_empty(),
            Condition::NextIteration { run, depth } => {
                let has_left = || !self.loops_around().any(|around| around == run);
                now < depth || now == depth && (iterations.contains(&(run, depth)) || has_left())
            }
        }
    }

    /// The loops that hold the next step, innermost first.
    fn loops_around(&self) -> impl Iterator<Item = LoopId> {
        self.place().into_iter().flat_map(|place| {
            let body = self.body(place.procedure);
            std::iter::successors(body.functions[place.function].within, |&run| {
                body.functions[body.loops[run].wrap].within
            })
        })
    }

    pub(crate) fn body(&self, procedure: ProcedureId) -> &Body {
        let body = self.program.procedures[procedure].body();
        body.expect("a procedure with a place has a body")
    }
}
