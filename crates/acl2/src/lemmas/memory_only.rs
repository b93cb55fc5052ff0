//! A loop that only reads memory runs the same inside a new stack frame. So a theorem about it on
//! the caller's state applies at once to the function that it lies in.

use cranelift_entity::EntityRef;
use ll2acl2_model::{Expr, LoopId, Value};

use super::forms::{Theorem, lisp, print_proof, result, with_result};
use super::kept::Kept;
use super::subject::Subject;
use crate::layout::Page;
use crate::term::Term;

pub(super) fn print(subject: &Subject, kept: &Kept, cycle: LoopId, page: &mut Page) {
    if !kept.survives(subject, cycle, Value::State) || !reads_only_memory(subject, cycle) {
        return;
    }
    let mut steps = Vec::new();
    compare_states(subject, cycle, &mut steps);
    let (name, framed) = (subject.while_name(cycle), &lisp!("new-frame" "st"));
    let ends_in_frame = subject.domain_with(cycle, &on(subject, framed));
    let claim = lisp!("and" ("iff" ends_in_frame {subject.domain(cycle)})
                            {runs_alike(subject, cycle, framed, &"st".into())});
    let hint = lisp!("by-comparing-runs" name ("st" framed));
    let comment = format!("Loop {} runs the same in a new stack frame.", cycle.index());
    page.comment(";", &comment);
    print_proof(
        page,
        steps,
        vec![Theorem::new(name, "in-frame", claim, hint)],
    );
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
fn compare_states<'a>(subject: &Subject<'a>, cycle: LoopId, steps: &mut Vec<Term<'a>>) {
    let bare = &lisp!("memory-only" "st");
    let is_not_bare = &lisp!("syntaxp" ("not" ("and" ("consp" "st") ("eq" ("car" "st") "'st"))));
    for (id, _) in subject.members(cycle) {
        if let Some(inner) = subject.loop_run_by(id) {
            compare_states(subject, inner, steps);
            let name = subject.while_name(inner);
            let alike = runs_alike(subject, inner, &"st".into(), bare);
            let hint = lisp!("by-comparing-runs" name ("st" bare));
            steps.push(Theorem::new(name, "reads", lisp!("implies" is_not_bare alike), hint).event);
        }
        let positions = (0..subject.slots(cycle).len()).map(Term::number);
        let on_bare = subject.call_with(id, &on(subject, bare));
        let claim = lisp!("implies" is_not_bare
                                    ("same-values" ([positions]) {subject.call(id)} on_bare));
        steps.push(Theorem::by_opening(&subject.own.functions[id], "reads", claim).event);
    }
    let count = Term::number(value_count(subject, cycle));
    steps
        .push(lisp!("compare-states" {subject.while_name(cycle)} {subject.step_name(cycle)} count));
}

/// That the run on `state` gives the values of the run on `other`.
fn runs_alike<'a>(
    subject: &Subject<'a>,
    cycle: LoopId,
    state: &Term<'a>,
    other: &Term<'a>,
) -> Term<'a> {
    let values = (0..value_count(subject, cycle)).map(result);
    let run = |state| subject.run_with(cycle, &on(subject, state));
    lisp!("equal" {run(state)} {with_result(run(other), lisp!("mvlist" [values] state))})
}

/// How many results a while function has before the state.
fn value_count(subject: &Subject, cycle: LoopId) -> usize {
    subject.body.while_results(cycle).len() - 1
}

fn on<'a>(subject: &Subject<'a>, state: &Term<'a>) -> impl Fn(Value) -> Term<'a> {
    move |value| match value {
        Value::State => state.clone(),
        _ => subject.value(value),
    }
}
