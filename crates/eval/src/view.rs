//! What a machine shows between steps.

use std::ops::RangeInclusive;
use std::sync::Arc;

use ll2acl2_model::conditions::Annotated;
use ll2acl2_model::{Action, BlockId, FunctionId, ProcedureId, Program, Span, VarId};
use num_bigint::BigUint;

use crate::fault::Leak;
use crate::primitive::limbs;
use crate::witness::Witness;
use crate::{Invocation, Machine, Outcome, Status, Value};

/// One point, as an LLVM instruction, a position in the CFG, and an ACL2 binding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub procedure: ProcedureId,
    pub function: FunctionId,
    /// An index into the function's statements, or `None` for its tail.
    pub statement: Option<usize>,
    pub block: Option<BlockId>,
    pub span: Span,
}

/// An open call of one of the user's functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The next step, or in a caller, the call.
    pub place: Place,
    /// Whether that is the first step of its LLVM block.
    pub opens_block: bool,
    base: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding {
    pub var: VarId,
    pub value: Value,
}

/// An edge of the CFG of the innermost call.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: BlockId,
    pub to: BlockId,
    /// The phis of `to`, with their arguments. The last comes first, as in the ACL2 function.
    pub arguments: Vec<Binding>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    pub address: u64,
    pub length: u64,
    pub write: bool,
}

impl Machine {
    pub fn program(&self) -> &Program {
        &self.program
    }

    pub fn invocation(&self) -> &Invocation {
        &self.invocation
    }

    /// The steps done so far. One that trapped counts.
    pub fn steps(&self) -> u64 {
        self.engine.state.steps
    }

    pub fn status(&self) -> &Status {
        &self.engine.state.status
    }

    pub fn is_running(&self) -> bool {
        self.engine.is_running()
    }

    /// What the run has come to so far.
    pub fn outcome(&self) -> Outcome {
        let mut outcome = Outcome {
            output: self.output().to_vec(),
            ..Outcome::default()
        };
        match self.status() {
            Status::Running => {}
            Status::Returned => outcome.result = self.result(),
            Status::Exited(status) => outcome.exit = Some(*status),
            Status::Trapped(trap) => outcome.trap = Some(trap.clone()),
        }
        outcome
    }

    /// Empty unless a checked run has returned or exited.
    pub fn leaks(&self) -> Vec<Leak> {
        match (&self.checker, self.status()) {
            (Some(checker), Status::Returned | Status::Exited(_)) => checker.leaks(),
            _ => Vec::new(),
        }
    }

    /// The value that the call returned, once it has.
    pub fn result(&self) -> Option<Value> {
        let ty = self.program.procedures[self.invocation.procedure].result?;
        (*self.status() == Status::Returned).then(|| Value {
            ty,
            bits: self.retval(),
        })
    }

    /// The next step, or the one that trapped or exited. Within the C library it is the user's call.
    pub fn place(&self) -> Option<Place> {
        Some(self.call_stack().next()?.place)
    }

    /// The open calls, innermost first. There may be millions.
    pub fn call_stack(&self) -> impl Iterator<Item = Frame> {
        let state = &self.engine.state;
        let callers = state.calls.iter().rev();
        let callers = callers.map(|call| (call.return_to - 1, call.base as usize));
        let frames = [(state.pc, state.base)].into_iter().chain(callers);
        frames.filter_map(|(pc, base)| {
            let site = self.engine.code.site(pc)?;
            (!site.in_library).then_some(Frame {
                place: site.place,
                opens_block: site.opens_block,
                base,
            })
        })
    }

    /// The number of open calls, the C library's included.
    pub fn depth(&self) -> usize {
        self.engine.state.calls.len()
    }

    /// The parameters of the frame's ACL2 function, and then what it has bound so far.
    /// The frame comes from [`Machine::call_stack`] at the present step.
    pub fn bindings(&self, frame: &Frame) -> Vec<Binding> {
        let place = frame.place;
        let function = &self.body(place.procedure).functions[place.function];
        let done = function.statements.iter();
        let done = done.take(place.statement.unwrap_or(usize::MAX));
        let bound = done.filter_map(|statement| match statement.action {
            Action::Let(var, _) => Some(var),
            _ => None,
        });
        let vars = function.params.iter().copied().chain(bound);
        vars.map(|var| self.binding(frame, var)).collect()
    }

    /// The value that `var` last had in the frame. It means something only once `var` was bound.
    pub fn binding(&self, frame: &Frame, var: VarId) -> Binding {
        let procedure = frame.place.procedure;
        let slots = self.engine.code.layouts[&procedure][var];
        let value = Value {
            ty: self.program.procedures[procedure].vars[var].ty,
            bits: limbs::to_natural(&self.engine.slots[frame.base..][slots.range()]),
        };
        Binding { var, value }
    }

    /// The edge that the last step took, if it took one.
    pub fn edge(&self) -> Option<Edge> {
        let engine = &self.engine;
        let site = engine.code.site(engine.state.pc)?;
        let to = site.place.block?;
        let is_entry = to.as_u32() == 0;
        if !self.has_last_step() || !site.opens_block || is_entry {
            return None;
        }
        let from = engine.code.site(engine.previous?)?.place.block?;
        let phis = &self.body(site.place.procedure).blocks[to].phis;
        let frame = self.call_stack().next()?;
        // A phi that nothing uses is not passed.
        let scope = self.bindings(&frame);
        let passed = |phi: &VarId| scope.iter().find(|binding| binding.var == *phi).cloned();
        let arguments = phis.iter().rev().filter_map(passed).collect();
        Some(Edge {
            from,
            to,
            arguments,
        })
    }

    /// The bytes that the last step read and wrote. Empty once the run is over.
    pub fn accesses(&self) -> &[Access] {
        match self.has_last_step() {
            true => &self.engine.work.accesses,
            false => &[],
        }
    }

    /// The fast code, which notes nothing, may have run the step that ended or paused the run.
    pub fn has_last_step(&self) -> bool {
        self.engine.is_running() && self.engine.is_at_rest()
    }

    /// The same call again, at step 0. `annotated` is of the program's module.
    pub fn witness(&self, annotated: Arc<Annotated>) -> Witness {
        let program = self.program.clone();
        Witness::new(program, annotated, &self.invocation, self.engine.limits)
    }

    pub fn output(&self) -> &[u8] {
        &self.engine.work.transcript[..self.engine.state.output_length]
    }

    pub fn retval(&self) -> BigUint {
        limbs::to_natural(&self.engine.state.result_limbs().collect::<Vec<_>>())
    }

    pub fn stack_pointer(&self) -> u64 {
        self.engine.state.stack
    }

    pub fn frame_pointer(&self) -> u64 {
        self.engine.state.frame
    }

    /// Innermost first, the C library's included.
    pub fn saved_frames(&self) -> impl Iterator<Item = u64> {
        self.engine.state.calls.iter().rev().map(|call| call.frame)
    }

    pub fn heap_pointer(&self) -> u64 {
        self.engine.state.heap
    }

    /// The memory record within `range`: each byte that is not 0, by address.
    pub fn record(&self, range: RangeInclusive<u64>) -> impl Iterator<Item = (u64, u8)> {
        self.engine.state.memory.record(range)
    }
}
