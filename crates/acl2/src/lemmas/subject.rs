//! The procedure that lemmas are about: its functions as ACL2 sees them, and their data flow.

use cranelift_entity::SecondaryMap;
use ll2acl2_model::{
    Action, Body, Effect, Expr, Function, FunctionId, LoopId, Procedure, ProcedureId, Program,
    Role, Tail, Value, VarId,
};

use super::forms::lisp;
use crate::expressions::Terms;
use crate::term::Term;
use crate::{Names, ProcedureNames};

/// Bounds the terms in a lemma, which would otherwise double with each shared binding.
const LARGEST_TERM: usize = 16;

/// What a call passes for one [`Value`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Argument {
    Expr(Expr),
    Registers,
    State,
}

/// The term to pass for each of a function's inputs.
type Actual<'f, 'a> = &'f dyn Fn(Value) -> Term<'a>;

pub(super) struct Subject<'a> {
    pub procedure: &'a Procedure,
    pub body: &'a Body,
    pub own: &'a ProcedureNames,
    pub recursive: bool,
    terms: Terms<'a>,
    members: SecondaryMap<LoopId, Vec<FunctionId>>,
}

impl From<Value> for Argument {
    fn from(value: Value) -> Self {
        match value {
            Value::Var(var) => Self::Expr(Expr::Var(var)),
            Value::Registers => Self::Registers,
            Value::State => Self::State,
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

pub(super) fn changed_by(action: &Action) -> Option<Value> {
    match action {
        Action::Let(var, _) => Some(Value::Var(*var)),
        Action::Do(Effect::SetRegister { .. }) => Some(Value::Registers),
        Action::Do(_) | Action::Call(..) => Some(Value::State),
        Action::Nothing | Action::Check(_) => None,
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
            terms: Terms::new(names, &names.procedures[id]),
        })
    }

    pub fn inputs(&self, id: FunctionId) -> Vec<Value> {
        self.body.functions[id].inputs()
    }

    /// What a loop takes after `done`, and its functions give after `done`.
    pub fn slots(&self, cycle: LoopId) -> Vec<Value> {
        self.inputs(self.body.loops[cycle].step)
    }

    /// The arguments of a jump or the values of a yield, with `regs` and `st`.
    pub fn passed(&self, function: &Function, args: &[Expr]) -> Vec<Argument> {
        let args = args.iter().cloned().map(Argument::Expr);
        args.chain(function.threaded().iter().map(|&value| value.into()))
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
        usize::from(self.body.loops[cycle].while_gives_done())
    }

    /// The while function's test of `done`.
    pub fn finished(&self, cycle: LoopId, done: Term<'a>) -> Term<'a> {
        if self.body.loops[cycle].has_several_exits() {
            lisp!("<" "0" done)
        } else {
            lisp!("equal" done "1")
        }
    }

    pub fn while_name(&self, cycle: LoopId) -> &'a str {
        &self.own.loops[cycle].while_function
    }

    pub fn step_name(&self, cycle: LoopId) -> &'a str {
        &self.own.functions[self.body.loops[cycle].step]
    }

    pub fn value(&self, value: Value) -> Term<'a> {
        self.terms.value(value)
    }

    pub fn values(&self, values: &[Value]) -> Vec<Term<'a>> {
        self.terms.values(values)
    }

    pub fn argument(&self, argument: &Argument) -> Term<'a> {
        match argument {
            Argument::Expr(expr) => self.expr(expr),
            Argument::Registers => self.value(Value::Registers),
            Argument::State => self.value(Value::State),
        }
    }

    pub fn expr(&self, expr: &Expr) -> Term<'a> {
        self.terms.expr(expr)
    }

    /// A call of a block function on its own formals.
    pub fn call(&self, id: FunctionId) -> Term<'a> {
        self.call_with(id, &|value| self.value(value))
    }

    pub fn call_with(&self, id: FunctionId, actual: Actual<'_, 'a>) -> Term<'a> {
        self.apply((&self.own.functions[id]).into(), id, actual)
    }

    /// A call of a while function on its own formals.
    pub fn run(&self, cycle: LoopId) -> Term<'a> {
        self.run_with(cycle, &|value| self.value(value))
    }

    pub fn run_with(&self, cycle: LoopId, actual: Actual<'_, 'a>) -> Term<'a> {
        let step = self.body.loops[cycle].step;
        self.apply(self.while_name(cycle).into(), step, actual)
    }

    /// That this run ends.
    pub fn domain(&self, cycle: LoopId) -> Term<'a> {
        self.domain_with(cycle, &|value| self.value(value))
    }

    pub fn domain_with(&self, cycle: LoopId, actual: Actual<'_, 'a>) -> Term<'a> {
        self.apply(self.domain_name(cycle), self.body.loops[cycle].step, actual)
    }

    pub fn domain_name(&self, cycle: LoopId) -> Term<'a> {
        format!("{}-domain", self.while_name(cycle)).into()
    }

    /// A call of the driver on its own formals.
    pub fn driver_call(&self) -> Term<'a> {
        Term::call(&self.own.driver, self.values(&self.procedure.formals()))
    }

    /// A call of something with the formals of `id`. A step's `done` stays as it is.
    fn apply(&self, operator: Term<'a>, id: FunctionId, actual: Actual<'_, 'a>) -> Term<'a> {
        let inputs = self.inputs(id);
        let actual = |formal| {
            if inputs.contains(&formal) {
                actual(formal)
            } else {
                self.value(formal)
            }
        };
        Term::call(operator, self.body.formals(id).into_iter().map(actual))
    }
}
