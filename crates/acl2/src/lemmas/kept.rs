//! What comes back unchanged: a loop's values, and the fields of the state.
//!
//! A function's summary holds on every path through it, so branches meet by keeping what they share.
//! A loop keeps a slot only if its step gives that slot back in its own place, which makes the claim
//! about the while function inductive.

use cranelift_entity::{EntityRef, PrimaryMap};
use ll2acl2_model::{
    Action, Effect, Expr, Function, FunctionId, Jump, LoopId, ProcedureId, Role, Tail, Value,
};
use rustc_hash::FxHashMap;

use super::forms::{Theorem, all, lisp, local, result, with_result};
use super::subject::{Argument, Subject, at_entry, changed_by, leaves, substitute};
use crate::layout::Page;
use crate::term::Term;

/// A set of the state's fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Fields(u16);

/// `whole` stands for the state itself, which even a call that changes no field builds anew.
const FIELD_NAMES: [&str; 10] = [
    "mem",
    "retval",
    "stack",
    "frame",
    "saved-frames",
    "heap",
    "printed",
    "halt-reason",
    "exit-status",
    "whole",
];

impl Fields {
    const ALL: Self = Self((1 << FIELD_NAMES.len()) - 1);

    fn bit(name: &str) -> u16 {
        let position = FIELD_NAMES.iter().position(|&field| field == name);
        1 << position.expect("it is a field")
    }

    fn without(self, names: &[&str]) -> Self {
        Self(
            names
                .iter()
                .fold(self.0, |set, name| set & !Self::bit(name)),
        )
    }

    fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    fn has(self, name: &str) -> bool {
        self.0 & Self::bit(name) != 0
    }

    fn kept_by(effect: &Effect) -> Self {
        let changed: &[&str] = match effect {
            Effect::SetRegister { .. } => return Self::ALL,
            Effect::Store { .. } | Effect::Copy { .. } | Effect::Fill { .. } => &["mem"],
            Effect::Alloca { .. } | Effect::SetStack(_) => &["stack"],
            Effect::SetHeap(_) => &["heap"],
            Effect::SetReturnValue(_) => &["retval"],
            Effect::Output(_) => &["printed"],
            Effect::Halt(..) => &["halt-reason", "exit-status"],
        };
        Self::ALL.without(changed).without(&["whole"])
    }

    /// What a driver keeps, if its entry block keeps `self`.
    fn framed(self) -> Self {
        let mut kept = self.without(&["stack", "frame", "whole"]);
        if self.has("frame") {
            kept.0 |= Self::bit("stack");
        }
        if self.has("saved-frames") {
            kept.0 |= Self::bit("frame");
        }
        kept
    }

    fn claim(self, state: Term) -> Option<Term> {
        if self.has("whole") {
            return Some(lisp!("equal" state "st"));
        }
        let names = FIELD_NAMES.into_iter().filter(|name| self.has(name));
        (self.0 != 0).then(|| lisp!("same-fields" ([names.map(Term::from)]) state "st"))
    }
}

#[derive(Clone, Debug)]
struct Summary {
    /// For each slot of the loop that the function yields to, the formal that it always gives there.
    slots: Vec<Option<Value>>,
    fields: Fields,
}

pub(super) struct Kept {
    functions: PrimaryMap<FunctionId, Summary>,
    pub by_call: Fields,
}

impl Kept {
    pub fn new(subject: &Subject, by_calls: &FxHashMap<ProcedureId, Fields>) -> Self {
        let mut kept = Self {
            functions: PrimaryMap::new(),
            by_call: Fields::default(),
        };
        for function in subject.body.functions.values() {
            let summary = kept.summarize(subject, function, by_calls);
            kept.functions.push(summary);
        }
        if !subject.procedure.gives_up {
            kept.by_call = kept.functions[subject.body.entry.target].fields.framed();
        }
        kept
    }

    /// Whether a run of the loop leaves `value` as it was.
    pub fn survives(&self, subject: &Subject, cycle: LoopId, value: Value) -> bool {
        let step = &self.functions[subject.body.loops[cycle].step];
        match subject.slots(cycle).iter().position(|&slot| slot == value) {
            Some(position) => step.slots[position] == Some(value),
            None => value != Value::Var(subject.body.loops[cycle].done),
        }
    }

    /// An argument at a function's tail, or after the loop that the tail runs, in terms of its formals.
    pub fn argument_at_entry(
        &self,
        subject: &Subject,
        function: &Function,
        after: Option<LoopId>,
        argument: &Argument,
    ) -> Option<Argument> {
        let survives = |value| after.is_none_or(|cycle| self.survives(subject, cycle, value));
        let untouched = |value| {
            let mut actions = function.statements.iter().map(|it| &it.action);
            survives(value) && actions.all(|action| changed_by(action) != Some(value))
        };
        match argument {
            Argument::Expr(expr) => {
                let before = |var| survives(Value::Var(var)).then_some(Expr::Var(var));
                at_entry(function, &substitute(expr, &before)?).map(Argument::Expr)
            }
            Argument::Registers => untouched(Value::Registers).then_some(Argument::Registers),
            Argument::State => untouched(Value::State).then_some(Argument::State),
        }
    }

    fn summarize(
        &self,
        subject: &Subject,
        function: &Function,
        by_calls: &FxHashMap<ProcedureId, Fields>,
    ) -> Summary {
        let mut summaries = leaves(function)
            .into_iter()
            .map(|leaf| self.summarize_leaf(subject, function, leaf));
        let mut summary = summaries.next().expect("a tail has a leaf");
        for other in summaries {
            summary.fields = summary.fields.and(other.fields);
            for (slot, other) in summary.slots.iter_mut().zip(other.slots) {
                *slot = slot.filter(|&value| Some(value) == other);
            }
        }
        for statement in &function.statements {
            summary.fields = summary.fields.and(match &statement.action {
                Action::Do(effect) => Fields::kept_by(effect),
                Action::Call(callee, _) => by_calls.get(callee).copied().unwrap_or_default(),
                Action::Let(..) | Action::Nothing | Action::Check(_) => Fields::ALL,
            });
        }
        summary
    }

    fn summarize_leaf(&self, subject: &Subject, function: &Function, leaf: &Tail) -> Summary {
        let formal = |after, argument: &Argument| match self
            .argument_at_entry(subject, function, after, argument)?
        {
            Argument::Expr(Expr::Var(var)) => Some(Value::Var(var)),
            Argument::Expr(_) => None,
            Argument::Registers => Some(Value::Registers),
            Argument::State => Some(Value::State),
        };
        let through = |jump: &Jump, after: Option<LoopId>| {
            let (target, formals) = (&self.functions[jump.target], subject.inputs(jump.target));
            let passed = subject.passed(function, &jump.args);
            let source = |value| {
                let position = formals.iter().position(|&formal| formal == value)?;
                formal(after, &passed[position])
            };
            let by_loop = after.map_or(Fields::ALL, |cycle| {
                self.functions[subject.body.loops[cycle].step].fields
            });
            Summary {
                slots: target.slots.iter().map(|&slot| source(slot?)).collect(),
                fields: target.fields.and(by_loop),
            }
        };
        let only = |fields| Summary {
            slots: Vec::new(),
            fields,
        };
        match leaf {
            Tail::Yield { values, .. } => Summary {
                slots: (subject.passed(function, values).iter())
                    .map(|value| formal(None, value))
                    .collect(),
                fields: Fields::ALL,
            },
            _ if subject.recursive && function.within.is_none() => only(Fields::default()),
            Tail::Jump(jump) => through(jump, None),
            Tail::While { run, then } => through(then, Some(*run)),
            Tail::Return => only(Fields::ALL),
            _ => only(Fields::default()),
        }
    }

    pub fn print(&self, subject: &Subject, page: &mut Page) {
        for (id, function) in &subject.body.functions {
            if let Some(cycle) = subject.loop_run_by(id) {
                self.print_loop(subject, cycle, page);
            }
            let (name, summary) = (&subject.own.functions[id], &self.functions[id]);
            let Some(claims) = summary.claims(subject, 1) else {
                continue;
            };
            let theorem = Theorem::by_opening(name, "keeps", with_result(subject.call(id), claims));
            page.form(&match function.role {
                Role::Step(_) => theorem.event,
                _ => local(theorem.event),
            });
        }
        if let Some(claim) = self.by_call.claim(subject.driver_call()) {
            page.comment(";", "What a call leaves as it was.");
            page.form(&Theorem::by_opening(&subject.own.driver, "keeps", claim).event);
        }
    }

    fn print_loop(&self, subject: &Subject, cycle: LoopId, page: &mut Page) {
        let slots = subject.slots(cycle).into_iter();
        let summary = Summary {
            slots: slots
                .map(|slot| self.survives(subject, cycle, slot).then_some(slot))
                .collect(),
            fields: self.functions[subject.body.loops[cycle].step].fields,
        };
        if let Some(claims) = summary.claims(subject, subject.first_result(cycle)) {
            let name = subject.while_name(cycle);
            let claim = with_result(subject.run(cycle), claims);
            let theorem = Theorem::new(name, "keeps", claim, lisp!("by-loop-induction" name));
            page.comment(
                ";",
                &format!("What loop {} leaves as it was.", cycle.index()),
            );
            page.form(&theorem.event);
        }
    }
}

impl Summary {
    /// About `result`: a state, or a list with the slots from `first` on.
    fn claims<'a>(&self, subject: &Subject<'a>, first: usize) -> Option<Term<'a>> {
        let Some((_, values)) = self.slots.split_last() else {
            return self.fields.claim("result".into());
        };
        let mut claims = Vec::new();
        for (position, formal) in (first..).zip(values) {
            if let Some(formal) = *formal {
                claims.push(lisp!("equal" {result(position)} {subject.value(formal)}));
            }
        }
        claims.extend(self.fields.claim(result(first + values.len())));
        (!claims.is_empty()).then(|| all(claims))
    }
}
