//! Runs to an exact step: in the fast code while that cannot overshoot, and then in the exact code.

use ll2acl2_model::{LoopId, Program};

use crate::code::{Code, Instruction, Pc};
use crate::compile::{compile, parameter_slots};
use crate::execute::{Exit, WINDOW};
use crate::fuse::{FastCode, INSIDE, fuse};
use crate::memory::{Memory, PAGE, Unknown};
use crate::primitive::limbs;
use crate::state::{POLL_INTERVAL, State, Workspace};
use crate::{Invocation, Limits, Status, Trap};

/// How often one step may use up its polls: about a thousand million turns of a library loop.
const MOST_STALLS: u32 = 1 << 16;

pub(crate) struct Engine {
    pub code: Code,
    pub fast: FastCode,
    pub limits: Limits,
    pub state: State,
    /// The frames of all open calls, and room for one more.
    pub slots: Vec<u64>,
    pub work: Workspace,
    /// The last instruction of the user's that the exact code ran in the present call.
    pub previous: Option<Pc>,
    /// The iterations that began since the last step did, each with its call depth.
    pub iterations: Vec<(LoopId, usize)>,
}

impl Limits {
    /// The most slots that open calls may hold.
    #[inline(always)]
    pub(crate) fn slots(&self) -> usize {
        (self.memory / 2 / size_of::<u64>()).min(u32::MAX as usize)
    }
}

impl Engine {
    /// An engine at step 0.
    pub fn new(program: &Program, invocation: &Invocation, limits: Limits) -> Self {
        let code = compile(program, invocation.procedure);
        let written = invocation.stores.iter().map(|(address, _)| *address);
        let floor = written.fold(PAGE as u64, u64::min);
        let unknown = Unknown::among(program.globals.values());
        let mut engine = Self {
            fast: fuse(&code),
            code,
            limits,
            state: State::new(Memory::new(floor, limits.memory).with_unknown(unknown)),
            slots: Vec::new(),
            work: Workspace::default(),
            previous: None,
            iterations: Vec::new(),
        };
        if let Err(trap) = engine.load(program, invocation) {
            engine.state.status = trap.into();
        }
        while !engine.is_at_rest() {
            engine.run_to(0);
        }
        engine.check_step_limit();
        engine
    }

    fn load(&mut self, program: &Program, invocation: &Invocation) -> Result<(), Trap> {
        let mut size = 0;
        let parameters = parameter_slots(&program.procedures[invocation.procedure], &mut size);
        self.code.largest_frame = self.code.largest_frame.max(size);
        if self.code.largest_frame as usize > self.limits.slots() {
            return Err(Trap::MemoryLimit(self.limits.memory));
        }
        self.slots = vec![0; WINDOW.max(self.code.largest_frame as usize)];
        for (slots, value) in parameters.iter().zip(&invocation.arguments) {
            limbs::assign(&mut self.slots[slots.range()], &value.to_u64_digits());
        }
        for global in program.globals.values() {
            for (offset, bytes) in &global.data {
                self.state.memory.write(global.address + offset, bytes)?;
            }
        }
        for (address, bytes) in &invocation.stores {
            self.state.memory.write(*address, bytes)?;
        }
        Ok(())
    }

    pub fn is_running(&self) -> bool {
        matches!(self.state.status, Status::Running)
    }

    /// Whether the run is between two steps, or over.
    pub fn is_at_rest(&self) -> bool {
        !self.is_running() || self.code.marks[self.state.pc as usize].begins_step
    }

    /// Runs until `target` steps are done or the run ends. Returns early, within a step, after each
    /// `POLL_INTERVAL` of work that counts no steps.
    pub fn run_to(&mut self, target: u64) {
        let target = target.min(self.limits.steps);
        while self.is_running() {
            let steps_left = target.saturating_sub(self.state.steps);
            let entry = self.fast.entries[self.state.pc as usize];
            // The last step is left to the exact code, which notes what it does.
            let reserved = u64::from(entry.steps_ahead) + u64::from(self.fast.overrun) + 1;
            let exit = if entry.pc != INSIDE && steps_left >= reserved {
                self.run_fast(entry.pc, (steps_left - reserved).min(1 << 62) as i64)
            } else if steps_left == 0 && self.is_at_rest() {
                return self.check_step_limit();
            } else {
                self.run_exact_instruction()
            };
            if let Exit::Polled = exit {
                return self.renew_polls();
            }
        }
    }

    fn check_step_limit(&mut self) {
        if self.is_running() && self.state.steps >= self.limits.steps {
            self.state.status = Trap::StepLimit(self.limits.steps).into();
        }
    }

    fn run_fast(&mut self, pc: Pc, fuel: i64) -> Exit {
        let paid_on_entry = self.steps_ahead();
        let (exit, pc, fuel_left) = match self.code.largest_frame as usize {
            ..=WINDOW => self.execute::<false, true>(pc, fuel),
            _ => self.execute::<false, false>(pc, fuel),
        };
        let (first, last) = self.fast.origins[pc as usize];
        self.state.pc = if let Exit::Paused = exit { first } else { last };
        let paid = paid_on_entry + fuel - fuel_left;
        self.state.steps += (paid - self.steps_ahead()) as u64;
        if let Exit::Ended = exit {
            self.state.steps += u64::from(self.code.marks[last as usize].begins_step);
        }
        exit
    }

    fn steps_ahead(&self) -> i64 {
        self.fast.entries[self.state.pc as usize].steps_ahead.into()
    }

    pub fn run_exact_instruction(&mut self) -> Exit {
        let pc = self.state.pc;
        if self.code.marks[pc as usize].begins_step {
            self.state.steps += 1;
            self.previous = Some(pc);
            self.work.accesses.clear();
            self.iterations.clear();
        }
        let (exit, next, _) = self.execute::<true, false>(pc, 0);
        self.state.pc = next;
        if let Instruction::Return = self.code.exact[pc as usize] {
            self.previous = Some(next - 1);
        }
        if let Some(run) = self.code.marks[next as usize].begins_iteration {
            self.iterations.push((run, self.state.calls.len()));
        }
        exit
    }

    fn renew_polls(&mut self) {
        let state = &mut self.state;
        state.polls_left = POLL_INTERVAL;
        state.stall = match state.stall {
            (step, count) if step == state.steps => (step, count + 1),
            _ => (state.steps, 0),
        };
        if state.stall.1 >= MOST_STALLS {
            state.status = Trap::LibraryLimit.into();
        }
    }
}
