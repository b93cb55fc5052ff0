//! Which values never reach a loop's exit test, and so have no bearing on whether it ends.
//!
//! The lemmas rewrite each such value to a constant, so that calls that differ only there meet.
//!
//! A slice is closed: two calls of the step that agree on its relevant slots give the same `done`, and
//! agree on those slots again. It grows from the wanted slots until that is so, and ends since it only
//! grows.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use cranelift_entity::EntityRef;
use ll2acl2_model::{Expr, Function, FunctionId, Jump, LoopId, Tail, Value};
use rustc_hash::FxHashMap;

use super::forms::{Theorem, all, lisp, print_proof};
use super::kept::Kept;
use super::subject::{Argument, Subject, changed_by, each_value, leaves, substitute};
use crate::layout::Page;
use crate::term::Term;

type Values = BTreeSet<Value>;

/// A call that gives the same `done` and the same wanted slots as some function does.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Equivalent {
    /// The function itself or, if all its branches meet again, the function where they do.
    target: FunctionId,
    /// The arguments that matter, in terms of the function's formals.
    arguments: BTreeMap<Value, Argument>,
}

/// Why a loop's `done` and its `relevant` slots depend on no other slot.
#[derive(Debug, Default)]
struct Slice {
    relevant: Values,
    functions: BTreeMap<FunctionId, Equivalent>,
    inner: BTreeMap<LoopId, Rc<Slice>>,
}

pub(super) struct Relevance<'a> {
    subject: &'a Subject<'a>,
    kept: &'a Kept,
    /// Without it, each level of nesting would multiply the work.
    slices: FxHashMap<(LoopId, Values), Rc<Slice>>,
}

fn stand_in(value: Value) -> &'static str {
    match value {
        Value::Var(_) => "0",
        Value::Registers | Value::State => "nil",
    }
}

impl<'a> Relevance<'a> {
    pub fn new(subject: &'a Subject<'a>, kept: &'a Kept) -> Self {
        Self {
            subject,
            kept,
            slices: FxHashMap::default(),
        }
    }

    /// The least slice that holds the `wanted` slots.
    fn slice(&mut self, cycle: LoopId, wanted: Values) -> Rc<Slice> {
        let key = (cycle, wanted);
        if let Some(slice) = self.slices.get(&key) {
            return Rc::clone(slice);
        }
        let mut relevant = key.1.clone();
        let slice = loop {
            let mut slice = Slice {
                relevant: relevant.clone(),
                ..Slice::default()
            };
            for (id, function) in self.subject.members(cycle) {
                let equivalent = self
                    .meeting_point(function, &slice)
                    .unwrap_or_else(|| self.own_call(id, cycle, &mut slice));
                slice.functions.insert(id, equivalent);
            }
            for argument in slice.functions[&self.subject.body.loops[cycle].step]
                .arguments
                .values()
            {
                argument.each_value(&mut |value| _ = relevant.insert(value));
            }
            if relevant == slice.relevant {
                break Rc::new(slice);
            }
        };
        self.slices.insert(key, Rc::clone(&slice));
        slice
    }

    /// The one call that every branch comes to, if there is one. The branches' tests then do not matter.
    fn meeting_point(&self, function: &Function, slice: &Slice) -> Option<Equivalent> {
        let mut calls = leaves(function).into_iter().map(|leaf| {
            let (jump, after) = match leaf {
                Tail::Jump(jump) => (jump, None),
                Tail::While { run, then } => (then, Some(*run)),
                _ => return None,
            };
            let (next, params) = (
                &slice.functions[&jump.target],
                &self.subject.body.functions[jump.target].params,
            );
            let actual = |var| Some(jump.args[params.iter().position(|&it| it == var)?].clone());
            let arguments = next.arguments.iter().map(|(&formal, argument)| {
                let argument = match argument {
                    Argument::Expr(expr) => Argument::Expr(substitute(expr, &actual)?),
                    other => other.clone(),
                };
                let argument =
                    self.kept
                        .argument_at_entry(self.subject, function, after, &argument)?;
                Some((formal, argument))
            });
            Some(Equivalent {
                target: next.target,
                arguments: arguments.collect::<Option<_>>()?,
            })
        });
        let first = calls.next()??;
        calls
            .all(|call| call.as_ref() == Some(&first))
            .then_some(first)
    }

    /// The function's own call, with just the formals that reach a test or a wanted result.
    fn own_call(&mut self, id: FunctionId, cycle: LoopId, slice: &mut Slice) -> Equivalent {
        let subject = self.subject;
        let function = &subject.body.functions[id];
        let mut needed = Values::new();
        let need = |needed: &mut Values, expr: &Expr| {
            each_value(expr, &mut |value| _ = needed.insert(value));
        };
        function.tail.walk(&mut |tail| match tail {
            Tail::If {
                condition: value, ..
            }
            | Tail::Case { value, .. } => need(&mut needed, value),
            Tail::Yield { done, values } => {
                need(&mut needed, done);
                let results = subject.slots(cycle).into_iter();
                for (slot, argument) in results.zip(subject.passed(function, values)) {
                    if slice.relevant.contains(&slot) {
                        argument.each_value(&mut |value| _ = needed.insert(value));
                    }
                }
            }
            Tail::Jump(jump) => needed.extend(self.needed_by(function, jump, slice)),
            Tail::While { run, then } => {
                let (surviving, mut results): (Values, Values) = self
                    .needed_by(function, then, slice)
                    .into_iter()
                    .partition(|&value| self.kept.survives(subject, *run, value));
                needed.extend(surviving);
                if !results.is_empty() {
                    results.remove(&Value::Var(subject.body.loops[*run].done));
                    let inner = self.slice(*run, results);
                    needed.extend(&inner.relevant);
                    slice.inner.insert(*run, inner);
                }
            }
            Tail::Return | Tail::Repeat(_) | Tail::Recurse { .. } => {
                unreachable!("a function within a loop ends by yielding")
            }
        });
        for statement in function.statements.iter().rev() {
            match changed_by(&statement.action) {
                Some(changed) if needed.contains(&changed) => {
                    if let Value::Var(_) = changed {
                        needed.remove(&changed);
                    }
                    statement
                        .action
                        .each_expr(&mut |expr| need(&mut needed, expr));
                }
                _ => {}
            }
        }
        Equivalent {
            target: id,
            arguments: (needed.into_iter())
                .map(|value| (value, value.into()))
                .collect(),
        }
    }

    fn needed_by(&self, function: &Function, jump: &Jump, slice: &Slice) -> Values {
        let mut formals = Values::new();
        for argument in slice.functions[&jump.target].arguments.values() {
            argument.each_value(&mut |value| _ = formals.insert(value));
        }
        let mut needed = Values::new();
        let passed = self.subject.passed(function, &jump.args);
        for (formal, argument) in self.subject.inputs(jump.target).into_iter().zip(passed) {
            if formals.contains(&formal) {
                argument.each_value(&mut |value| _ = needed.insert(value));
            }
        }
        needed
    }

    pub fn print(&mut self, cycle: LoopId, page: &mut Page) {
        let subject = self.subject;
        let slice = self.slice(cycle, Values::new());
        let ignored = self.ignored_slots(cycle, &slice);
        if ignored.is_empty() {
            return;
        }
        let mut steps = Vec::new();
        self.compare_runs(cycle, &slice, &mut steps);
        let name = subject.while_name(cycle);
        let plain = &|value| self.plain(&slice, value);
        let normal = &subject.domain_with(cycle, plain);
        let ignores = Theorem::new(
            name,
            "domain-ignores",
            self.unless_normal(&ignored, lisp!("iff" {subject.domain(cycle)} normal)),
            self.by_comparing_runs(cycle, &ignored),
        );
        // def::ung's own rule for this wants a variable in every place.
        let variables = slice.relevant.iter().map(|&slot| subject.value(slot));
        let step = subject.call_with(subject.body.loops[cycle].step, plain);
        let stepped = (0..subject.body.loop_formals(cycle).len())
            .map(|position| lisp!("val" {Term::number(position)} "next"));
        let opens = Theorem::new(
            name,
            "domain-opens",
            lisp!("implies" ("and" ("syntaxp" ("symbol-listp" ("list" "done" [variables])))
                                   ("not" {subject.finished(cycle, "done".into())}))
                            ("iff" normal ("let" (("next" step))
                                            ({subject.domain_name(cycle)} [stepped])))),
            lisp!("by-opening-domain" name),
        );
        let names = Vec::from_iter(ignored.iter().map(|&value| subject.own.value(value)));
        let (number, names) = (cycle.index(), names.join(" "));
        page.comment(
            ";",
            &format!("Whether loop {number} ends does not depend on: {names}."),
        );
        print_proof(page, steps, vec![opens, ignores]);
    }

    /// The events that lead up to `by-comparing-runs`, for a slice that ignores some slot.
    fn compare_runs(&self, cycle: LoopId, slice: &Slice, steps: &mut Vec<Term<'a>>) {
        let subject = self.subject;
        for (&inner, slice) in &slice.inner {
            let ignored = self.ignored_slots(inner, slice);
            if !ignored.is_empty() {
                self.compare_runs(inner, slice, steps);
                let positions = self.positions(inner, slice, subject.first_result(inner));
                let normal = subject.run_with(inner, &|value| self.plain(slice, value));
                let same = lisp!("same-values" positions {subject.run(inner)} normal);
                let claim = self.unless_normal(&ignored, same);
                let hint = self.by_comparing_runs(inner, &ignored);
                steps.push(Theorem::new(subject.while_name(inner), "ignores", claim, hint).event);
            }
        }
        for (&id, Equivalent { target, arguments }) in &slice.functions {
            let equivalent = subject.call_with(*target, &|formal| match arguments.get(&formal) {
                Some(argument) => subject.argument(argument),
                None => stand_in(formal).into(),
            });
            let positions = self.positions(cycle, slice, 1);
            let mut claim = lisp!("same-values" positions {subject.call(id)} equivalent);
            if *target == id {
                let mut ignored = subject.inputs(id);
                ignored.retain(|input| !arguments.contains_key(input));
                if ignored.is_empty() {
                    continue;
                }
                claim = self.unless_normal(&ignored, claim);
            }
            steps.push(Theorem::by_opening(&subject.own.functions[id], "ignores", claim).event);
        }
        steps.push(
            lisp!("compare-runs" {subject.while_name(cycle)} {subject.step_name(cycle)}
                         ([subject.values(&self.ignored_slots(cycle, slice))])
                         {self.positions(cycle, slice, subject.first_result(cycle))}),
        );
    }

    fn ignored_slots(&self, cycle: LoopId, slice: &Slice) -> Vec<Value> {
        let mut slots = self.subject.slots(cycle);
        slots.retain(|slot| !slice.relevant.contains(slot));
        slots
    }

    /// Where `done` and the relevant slots are in a list whose slots start at `first`.
    fn positions(&self, cycle: LoopId, slice: &Slice, first: usize) -> Term<'a> {
        let slots = (first..).zip(self.subject.slots(cycle));
        let relevant = slots.filter(|(_, slot)| slice.relevant.contains(slot));
        let positions = (0..first).chain(relevant.map(|(position, _)| position));
        lisp!([positions.map(Term::number)])
    }

    fn plain(&self, slice: &Slice, value: Value) -> Term<'a> {
        if slice.relevant.contains(&value) {
            self.subject.value(value)
        } else {
            stand_in(value).into()
        }
    }

    /// Keeps a rule from rewriting its own result for ever.
    fn unless_normal(&self, ignored: &[Value], claim: Term<'a>) -> Term<'a> {
        let is_normal = |&value: &Value| lisp!("equal" {self.subject.value(value)} {format!("''{}", stand_in(value))});
        let are_normal = all(ignored.iter().map(is_normal).collect());
        lisp!("implies" ("syntaxp" ("not" are_normal)) claim)
    }

    fn by_comparing_runs(&self, cycle: LoopId, ignored: &[Value]) -> Term<'a> {
        let change = |&value: &Value| lisp!({self.subject.value(value)} {stand_in(value)});
        lisp!("by-comparing-runs" {self.subject.while_name(cycle)} [ignored.iter().map(change)])
    }
}
