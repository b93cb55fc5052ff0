//! What one step does.

use ll2acl2_eval::{Goal, Place};
use ll2acl2_model::{Action, VarId, VarName};

use super::{Binding, Run, Value};

/// The values that one step made. [`Run::accesses`] has what it did to memory.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The register that the instruction defined, unless it entered a call.
    pub bound: Option<Binding>,
    /// The value that it returned.
    pub returned: Option<Value>,
}

impl Run {
    /// Goes to [`Goal::Step`](super::Goal::Step), and says what the step made.
    pub fn step(&mut self) -> Step {
        let (frame, depth) = (self.machine.call_stack().next(), self.depth());
        self.machine.go(Goal::Step);
        let mut step = Step::default();
        let Some(frame) = frame else {
            return step;
        };
        let procedure = frame.place.procedure;
        if self.is_running() && self.depth() == depth {
            let bound = |var| self.named(procedure, self.machine.binding(&frame, var));
            step.bound = self.defined_by(frame.place).map(bound);
        } else if self.depth() < depth {
            let result = self.session.program().procedures[procedure].result;
            let bits = self.machine.retval();
            step.returned = result.map(|ty| Value(ll2acl2_eval::Value { ty, bits }));
        }
        step
    }

    /// The register that the instruction at `place`, which has just run, defines.
    fn defined_by(&self, place: Place) -> Option<VarId> {
        let procedure = &self.session.program().procedures[place.procedure];
        let is_own = |var: &VarId| {
            let var = &procedure.vars[*var];
            var.span == place.span && matches!(var.name, VarName::Register(_))
        };
        let rest = &procedure.body()?.functions[place.function].statements[place.statement?..];
        let mut own = rest
            .iter()
            .take_while(|statement| statement.origin.span == place.span);
        let in_this_function = own.find_map(|statement| match statement.action {
            Action::Let(var, _) => Some(var).filter(is_own),
            _ => None,
        });
        // A block may be cut between a call and the binding of its result.
        in_this_function.or_else(|| {
            let bindings = self.machine.bindings(&self.machine.call_stack().next()?);
            bindings.iter().map(|binding| binding.var).find(is_own)
        })
    }
}
