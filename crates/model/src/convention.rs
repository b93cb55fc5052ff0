//! What the generated functions take and give. Users' proofs depend on it, so it is fixed.
//!
//! | Function | Takes | Gives |
//! | --- | --- | --- |
//! | A driver | LLVM's parameters, `st` | `st` |
//! | A block outside all loops | its parameters, `regs`, `st` | `st`, or in a recursive group a request |
//! | A step | `done`, the loop's slots, `regs`, `st` | the same |
//! | Another block within a loop | its parameters, `regs`, `st` | what the step gives |
//! | A while function | what the step takes | the same, but mostly without `done` |
//!
//! `regs` is there only in a procedure that has too many live values.

use crate::{Body, Function, FunctionId, Loop, LoopId, Procedure, Role, VarId};

/// One of the things that generated functions take and give.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Value {
    Var(VarId),
    Registers,
    State,
}

impl Procedure {
    /// What its driver takes.
    pub fn formals(&self) -> Vec<Value> {
        values(&self.params, &[Value::State])
    }
}

impl Function {
    /// What follows the arguments of each of its jumps, and the values of each of its yields.
    pub fn threaded(&self) -> &'static [Value] {
        if self.takes_registers {
            &[Value::Registers, Value::State]
        } else {
            &[Value::State]
        }
    }

    /// Its formals, but for a step's `done`, which the step never reads.
    pub fn inputs(&self) -> Vec<Value> {
        values(&self.params, self.threaded())
    }
}

impl Body {
    pub fn formals(&self, id: FunctionId) -> Vec<Value> {
        let function = &self.functions[id];
        let mut formals = function.inputs();
        if let Role::Step(cycle) = function.role {
            formals.insert(0, Value::Var(self.loops[cycle].done));
        }
        formals
    }

    /// What a loop's step and while function take, and each function within the loop gives.
    pub fn loop_formals(&self, cycle: LoopId) -> Vec<Value> {
        self.formals(self.loops[cycle].step)
    }

    pub fn while_results(&self, cycle: LoopId) -> Vec<Value> {
        let mut results = self.loop_formals(cycle);
        if !self.loops[cycle].while_gives_done() {
            results.remove(0);
        }
        results
    }
}

impl Loop {
    /// If not, `done` is only ever 0 or 1.
    pub fn has_several_exits(&self) -> bool {
        self.exits > 1
    }

    /// With several exits, the while function says which was taken. It does so too where `st` might
    /// be alone, since a signature cannot describe a list of one value.
    pub fn while_gives_done(&self) -> bool {
        self.has_several_exits() || self.slots.is_empty()
    }
}

fn values(vars: &[VarId], rest: &[Value]) -> Vec<Value> {
    let vars = vars.iter().copied().map(Value::Var);
    vars.chain(rest.iter().copied()).collect()
}
