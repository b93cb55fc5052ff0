//! The procedure that lemmas are about: its functions as ACL2 sees them, and their data flow.

use cranelift_entity::SecondaryMap;
use ll2acl2_model::{
    Action, Body, Effect, Expr, Function, FunctionId, LoopId, Procedure, ProcedureId, Program,
    Role, Tail, VarId,
};

use super::forms::words;
use crate::{Names, ProcedureNames, print_expr};

/// Bounds the terms in a lemma, which would otherwise double with each shared binding.
const LARGEST_TERM: usize = 16;

/// Something that functions pass on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Value {
    Var(VarId),
    Registers,
    State,
}

/// What a call passes for one [`Value`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Argument {
    Expr(Expr),
    Registers,
    State,
}

pub(super) struct Subject<'a> {
    pub procedure: &'a Procedure,
    pub body: &'a Body,
    pub own: &'a ProcedureNames,
    pub recursive: bool,
    names: &'a Names,
    members: SecondaryMap<LoopId, Vec<FunctionId>>,
}

impl Value {
    pub fn as_argument(self) -> Argument {
        match self {
            Self::Var(var) => Argument::Expr(Expr::Var(var)),
            Self::Registers => Argument::Registers,
            Self::State => Argument::State,
        }
    }

    pub fn changed_by(action: &Action) -> Option<Self> {
        match action {
            Action::Let(var, _) => Some(Self::Var(*var)),
            Action::Do(Effect::SetRegister { .. }) => Some(Self::Registers),
            Action::Do(_) | Action::Call(..) => Some(Self::State),
            Action::Nothing => None,
        }
    }
}

impl Argument {
    pub fn each_value(&self, visit: &mut impl FnMut(Value)) {
        match self {
            Self::Expr(expr) => each_value(expr, visit),
            Self::Registers => visit(Value::Registers),
            Self::State => visit(Value::State),
        }
    }
}

pub(super) fn each_value(expr: &Expr, visit: &mut impl FnMut(Value)) {
    expr.walk(&mut |part| match part {
        Expr::Var(var) => visit(Value::Var(*var)),
        Expr::Register { .. } => visit(Value::Registers),
        Expr::Load { .. }
        | Expr::ReturnValue(_)
        | Expr::StackTop { .. }
        | Expr::HeapTop
        | Expr::Halted => visit(Value::State),
        Expr::Const(_) | Expr::Address(_) | Expr::Apply(..) | Expr::Offset { .. } => {}
    });
}

/// `expr` with each variable replaced. Fails if that gives a large term, one that reads the state
/// or the registers, or a new constant operand, which the printer might spell another way.
pub(super) fn substitute(expr: &Expr, value_of: &impl Fn(VarId) -> Option<Expr>) -> Option<Expr> {
    let operand = |operand: &Expr| {
        substitute(operand, value_of).filter(|new| new == operand || !matches!(new, Expr::Const(_)))
    };
    let result = match expr {
        Expr::Var(var) => value_of(*var)?,
        Expr::Apply(op, operands) => {
            Expr::Apply(*op, operands.iter().map(operand).collect::<Option<_>>()?)
        }
        Expr::Offset {
            width,
            base,
            scaled,
            offset,
        } => Expr::Offset {
            width: *width,
            base: Box::new(operand(base)?),
            scaled: scaled
                .iter()
                .map(|(scale, index)| Some((*scale, operand(index)?)))
                .collect::<Option<_>>()?,
            offset: *offset,
        },
        _ => expr.clone(),
    };
    let (mut size, mut pure) = (0, true);
    result.walk(&mut |_| size += 1);
    each_value(&result, &mut |value| pure &= matches!(value, Value::Var(_)));
    (pure && size <= LARGEST_TERM).then_some(result)
}

/// What `expr` is at the function's tail, in terms of its parameters.
pub(super) fn at_entry(function: &Function, expr: &Expr) -> Option<Expr> {
    let mut expr = substitute(expr, &|var| Some(Expr::Var(var)))?;
    for statement in function.statements.iter().rev() {
        if let Action::Let(bound, value) = &statement.action {
            expr = substitute(&expr, &|var| {
                Some(if var == *bound {
                    value.clone()
                } else {
                    Expr::Var(var)
                })
            })?;
        }
    }
    Some(expr)
}

/// The tails that do not branch.
pub(super) fn leaves(function: &Function) -> Vec<&Tail> {
    let mut leaves = Vec::new();
    function.tail.walk(&mut |tail| {
        if !matches!(tail, Tail::If { .. } | Tail::Case { .. }) {
            leaves.push(tail);
        }
    });
    leaves
}

impl<'a> Subject<'a> {
    /// A constrained function has no lemmas.
    pub fn new(
        program: &'a Program,
        names: &'a Names,
        id: ProcedureId,
        recursive: bool,
    ) -> Option<Self> {
        let procedure = &program.procedures[id];
        let body = procedure.body()?;
        let mut members = SecondaryMap::<LoopId, Vec<FunctionId>>::new();
        for (id, function) in &body.functions {
            if let Some(cycle) = function.within {
                members[cycle].push(id);
            }
        }
        Some(Self {
            procedure,
            body,
            members,
            own: &names.procedures[id],
            recursive,
            names,
        })
    }

    /// A function's formals, but for a step's `done`.
    pub fn formals(&self, id: FunctionId) -> Vec<Value> {
        let function = &self.body.functions[id];
        let vars = function.params.iter().map(|&var| Value::Var(var));
        vars.chain(function.takes_registers.then_some(Value::Registers))
            .chain([Value::State])
            .collect()
    }

    /// What a loop takes after `done`, and its functions give after `done`.
    pub fn slots(&self, cycle: LoopId) -> Vec<Value> {
        self.formals(self.body.loops[cycle].step)
    }

    /// The arguments of a jump or the values of a yield, with `regs` and `st`.
    pub fn passed(&self, function: &Function, args: &[Expr]) -> Vec<Argument> {
        let args = args.iter().cloned().map(Argument::Expr);
        args.chain(function.takes_registers.then_some(Argument::Registers))
            .chain([Argument::State])
            .collect()
    }

    /// The functions that yield to a loop, callees first.
    pub fn members(&self, cycle: LoopId) -> impl Iterator<Item = (FunctionId, &'a Function)> {
        let members = self.members[cycle].iter();
        members.map(|&id| (id, &self.body.functions[id]))
    }

    /// The loop whose while function this function calls.
    pub fn loop_run_by(&self, id: FunctionId) -> Option<LoopId> {
        match self.body.functions[id].role {
            Role::WhileWrap(cycle) => Some(cycle),
            _ => None,
        }
    }

    /// Where the first slot is among a while function's results.
    pub fn first_result(&self, cycle: LoopId) -> usize {
        let cycle = &self.body.loops[cycle];
        usize::from(cycle.exits > 1 || cycle.slots.is_empty())
    }

    /// The while function's test of `done`.
    pub fn finished(&self, cycle: LoopId, done: &str) -> String {
        match self.body.loops[cycle].exits {
            0 | 1 => format!("(equal {done} 1)"),
            _ => format!("(< 0 {done})"),
        }
    }

    pub fn while_name(&self, cycle: LoopId) -> &'a str {
        &self.own.loops[cycle].while_function
    }

    pub fn step_name(&self, cycle: LoopId) -> &'a str {
        &self.own.functions[self.body.loops[cycle].step]
    }

    pub fn name(&self, value: Value) -> String {
        self.argument(&value.as_argument())
    }

    pub fn argument(&self, argument: &Argument) -> String {
        match argument {
            Argument::Expr(expr) => self.expr(expr),
            Argument::Registers => "regs".to_owned(),
            Argument::State => "st".to_owned(),
        }
    }

    pub fn expr(&self, expr: &Expr) -> String {
        print_expr(expr, self.names, self.own)
    }

    /// A call of a block function on its own formals.
    pub fn call(&self, id: FunctionId) -> String {
        self.call_with(id, |value| self.name(value))
    }

    pub fn call_with(&self, id: FunctionId, actual: impl FnMut(Value) -> String) -> String {
        let within = self.body.functions[id].within;
        let is_step = within.is_some_and(|cycle| self.body.loops[cycle].step == id);
        format!(
            "({} {} {})",
            self.own.functions[id],
            if is_step { "done" } else { "" },
            words(self.formals(id).into_iter().map(actual))
        )
    }

    /// A call of a while function or, with the suffix `-domain`, of its domain.
    pub fn run(&self, cycle: LoopId, suffix: &str) -> String {
        self.run_with(cycle, suffix, |value| self.name(value))
    }

    pub fn run_with(
        &self,
        cycle: LoopId,
        suffix: &str,
        actual: impl FnMut(Value) -> String,
    ) -> String {
        let actuals = words(self.slots(cycle).into_iter().map(actual));
        format!("({}{suffix} done {actuals})", self.while_name(cycle))
    }

    pub fn driver_formals(&self) -> String {
        let params = self.procedure.params.iter();
        words(params.map(|&var| &*self.own.vars[var]).chain(["st"]))
    }
}
