//! A loop that only reads memory runs the same inside a new stack frame. So a theorem about it on
//! the caller's state applies at once to the function that it lies in.

use cranelift_entity::EntityRef;
use ll2acl2_model::{Expr, LoopId, Value};

use super::forms::{Forms, words};
use super::kept::Kept;
use super::subject::Subject;

const FRAMED: &str = "(new-frame st)";
const BARE: &str = "(memory-only st)";
const IS_NOT_BARE: &str = "(syntaxp (not (and (consp st) (eq (car st) 'st))))";

pub(super) fn print(subject: &Subject, kept: &Kept, cycle: LoopId, forms: &mut Forms) {
    if !kept.survives(subject, cycle, Value::State) || !reads_only_memory(subject, cycle) {
        return;
    }
    let mut steps = Vec::new();
    compare_states(subject, cycle, &mut steps);
    forms.comment(&format!(
        "Loop {} runs the same in a new stack frame.",
        cycle.index()
    ));
    let name = subject.while_name(cycle);
    let theorem = format!(
        "(and (iff {} {}) {}) :hints ((by-comparing-runs {name} (st {FRAMED})))",
        subject.run_with(cycle, "-domain", on(subject, FRAMED)),
        subject.run(cycle, "-domain"),
        runs_alike(subject, cycle, FRAMED, "st"),
    );
    forms.theorems(&steps, &[(format!("{name}-in-frame"), theorem)]);
}

fn reads_only_memory(subject: &Subject, cycle: LoopId) -> bool {
    subject.members(cycle).all(|(id, function)| {
        let mut only_memory = true;
        function.each_expr(&mut |expr| {
            expr.walk(&mut |part| {
                only_memory &= !matches!(
                    part,
                    Expr::ReturnValue(_) | Expr::StackTop { .. } | Expr::HeapTop | Expr::Halted
                );
            });
        });
        let inner = subject.loop_run_by(id);
        only_memory && inner.is_none_or(|inner| reads_only_memory(subject, inner))
    })
}

/// The events that lead up to `by-comparing-runs`.
fn compare_states(subject: &Subject, cycle: LoopId, steps: &mut Vec<String>) {
    for (id, _) in subject.members(cycle) {
        if let Some(inner) = subject.loop_run_by(id) {
            compare_states(subject, inner, steps);
            let name = subject.while_name(inner);
            steps.push(format!(
                "(defthm {name}-reads (implies {IS_NOT_BARE} {}) \
                 :hints ((by-comparing-runs {name} (st {BARE}))))",
                runs_alike(subject, inner, "st", BARE),
            ));
        }
        let name = &subject.own.functions[id];
        steps.push(format!(
            "(defthm {name}-reads (implies {IS_NOT_BARE} (same-values ({}) {} {})) \
             :hints ((by-opening {name})))",
            words(0..subject.slots(cycle).len()),
            subject.call(id),
            subject.call_with(id, on(subject, BARE)),
        ));
    }
    steps.push(format!(
        "(compare-states {} {} {})",
        subject.while_name(cycle),
        subject.step_name(cycle),
        value_count(subject, cycle)
    ));
}

/// That the run on `state` gives the values of the run on `other`.
fn runs_alike(subject: &Subject, cycle: LoopId, state: &str, other: &str) -> String {
    let values = (0..value_count(subject, cycle)).map(|at| format!("(val {at} result)"));
    let run = |state| subject.run_with(cycle, "", on(subject, state));
    format!(
        "(equal {} (let ((result {})) (mvlist {} {state})))",
        run(state),
        run(other),
        words(values)
    )
}

/// How many results a while function has before the state.
fn value_count(subject: &Subject, cycle: LoopId) -> usize {
    subject.body.while_results(cycle).len() - 1
}

fn on<'a>(subject: &'a Subject, state: &'a str) -> impl Fn(Value) -> String + 'a {
    move |value| match value {
        Value::State => state.to_owned(),
        _ => subject.name(value),
    }
}
