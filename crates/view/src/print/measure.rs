//! Finds a measure for a recursion that counts: a gap that its tests keep from being negative, and
//! that each call makes smaller. ACL2 then needs only linear arithmetic to admit it.

use num_traits::{Signed, ToPrimitive};
use rustc_hash::FxHashMap;

use crate::linear::Linear;
use crate::term::{Local, Term, Twin, sx};

/// One call of the function by itself, with every `let` of one value expanded.
struct Recursion {
    tests: Vec<Term>,
    args: Vec<Term>,
}

/// Both definitions must fall by it.
pub(super) fn measure(params: &[Local], definitions: [(&str, &Term); 2]) -> Option<Term> {
    let mut calls = Vec::new();
    for (name, body) in definitions {
        collect(
            name,
            body,
            &FxHashMap::default(),
            &mut Vec::new(),
            &mut calls,
        );
    }
    let falls = |measure: &Term| calls.iter().all(|call| call.falls(params, measure));
    let candidates = calls
        .first()?
        .tests
        .iter()
        .filter_map(|test| match test.call()? {
            ("not", [inner]) => inner
                .call()
                .filter(|it| it.0 == "zp")
                .map(|it| sx!("nfix" {it.1[0]})),
            _ => Some(sx!("steps-left" {gap(test)?.0.twin().view})),
        });
    candidates.filter(|it| is_over(it, params)).find(falls)
}

fn is_over(term: &Term, params: &[Local]) -> bool {
    term.count(|it| matches!(it, Term::Local(local) if !params.contains(local))) == 0
}

/// A sum that the test shows is not negative, without its constant; and that constant.
fn gap(test: &Term) -> Option<(Linear, i128)> {
    let (low, high) = match test.call()? {
        ("<" | "<=", [a, b]) => (a, b),
        (">" | ">=", [a, b]) => (b, a),
        _ => return None,
    };
    let mut gap = linear(high).plus(-1, &linear(low));
    // What is taken off can be left out, and what is added cannot.
    let constant = gap.constant.min(0);
    gap.constant -= constant;
    Some((gap, constant))
}

fn linear(term: &Term) -> Linear {
    let small = |it: &Term| it.number().and_then(ToPrimitive::to_i64).map(i128::from);
    match (small(term), term.call()) {
        (Some(number), _) => Linear::constant(number),
        (_, Some(("+", parts))) => {
            (parts.iter()).fold(Linear::default(), |sum, it| sum.plus(1, &linear(it)))
        }
        (_, Some(("-", [a, b]))) => linear(a).plus(-1, &linear(b)),
        (_, Some(("-", [a]))) => Linear::default().plus(-1, &linear(a)),
        _ => Linear::of(Twin::same(term.clone())),
    }
}

impl Recursion {
    fn falls(&self, params: &[Local], measure: &Term) -> bool {
        let Some((operator, [before])) = measure.call() else {
            return false;
        };
        let after = expand(
            before,
            &params.iter().copied().zip(self.args.clone()).collect(),
        );
        let fall = linear(before).plus(-1, &linear(&after)).as_constant();
        if operator == "steps-left" {
            let bounds = |test| {
                gap(test).is_some_and(|it| linear(before).plus(-1, &it.0).as_constant() >= Some(0))
            };
            return fall >= Some(1) && self.tests.iter().any(bounds);
        }
        let halves = match after.call() {
            Some(("floor", [n, by])) => {
                n == before
                    && by
                        .number()
                        .is_some_and(|it| it.bits() > 1 && it.is_positive())
            }
            Some(("ash", [n, by])) => n == before && by.number().is_some_and(Signed::is_negative),
            _ => false,
        };
        self.tests.contains(&sx!("not" ("zp" before))) && (halves || fall >= Some(1))
    }
}

fn expand(term: &Term, values: &FxHashMap<Local, Term>) -> Term {
    match term {
        Term::Local(local) => values.get(local).unwrap_or(term).clone(),
        other => other.map(&mut |part| expand(part, values)),
    }
}

/// What follows from a test, as separate tests.
fn add_test(test: &Term, tests: &mut Vec<Term>) {
    match test.call() {
        Some(("and", parts)) => parts.iter().for_each(|it| add_test(it, tests)),
        Some(("not", [inner])) if inner.call().is_some_and(|it| it.0 == "or") => {
            let parts = inner.call().map_or(&[][..], |it| it.1);
            parts.iter().for_each(|it| add_test(&it.not(), tests));
        }
        Some(("not", [inner])) => tests.push(inner.not()),
        _ => tests.push(test.clone()),
    }
}

fn collect(
    name: &str,
    term: &Term,
    values: &FxHashMap<Local, Term>,
    tests: &mut Vec<Term>,
    calls: &mut Vec<Recursion>,
) {
    let known = tests.len();
    match (term, term.call()) {
        (Term::Let(parts), _) => {
            collect(name, &parts.1, values, tests, calls);
            let mut values = values.clone();
            // Only sums and tests bear on a measure, and other terms may be large.
            let is_small = parts.1.count(|it| matches!(it, Term::Let(_))) == 0;
            let value = is_small.then(|| expand(&parts.1, &values));
            if let ([local], Some(value)) =
                (&parts.0[..], value.filter(|it| it.count(|_| true) < 64))
            {
                values.insert(*local, value);
            }
            collect(name, &parts.2, &values, tests, calls);
        }
        (_, Some(("if", [test, a, b]))) => {
            let test = expand(test, values);
            for (test, arm) in [(test.clone(), a), (test.not(), b)] {
                add_test(&test, tests);
                collect(name, arm, values, tests, calls);
                tests.truncate(known);
            }
        }
        (_, Some((operator, args))) => {
            if operator == name {
                let args = args.iter().map(|it| expand(it, values)).collect();
                calls.push(Recursion {
                    tests: tests.clone(),
                    args,
                });
            }
            args.iter()
                .for_each(|it| collect(name, it, values, tests, calls));
        }
        _ => {}
    }
}
