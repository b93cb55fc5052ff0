//! Makes a view read as a person would have written it, without changing what ACL2 expands it to.

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;

use crate::term::{AsTerm, Local, Term, sx};
use crate::unit::LocalName;

/// A variable of the source that is used once stays if its value has more parts than this.
const SHORT: usize = 12;
/// Any other is written out at each use if its value has at most this many.
const TINY: usize = 7;
/// Calls within calls that are still easy to read.
const DEEP: usize = 5;

pub(super) struct Tidier<'v> {
    pub locals: &'v PrimaryMap<Local, LocalName>,
    /// Calls of these are never repeated.
    pub is_view: &'v dyn Fn(&str) -> bool,
}

type Names = FxHashMap<Local, String>;

impl Tidier<'_> {
    /// The names of the parameters, which differ.
    pub fn parameters(&self, params: &[Local]) -> Vec<String> {
        let mut names = Vec::new();
        for &param in params {
            names.push(unused(&self.locals[param].text, &names));
        }
        names
    }

    pub fn body(&self, params: &[Local], body: &Term) -> Term {
        let names = params
            .iter()
            .copied()
            .zip(self.parameters(params))
            .collect();
        fold(&self.named(&self.inlined(body), &names))
    }

    fn size(&self, term: &Term) -> usize {
        term.count(|part| !matches!(part, Term::List(..)))
    }

    fn inlined(&self, term: &Term) -> Term {
        let term = term.map(&mut |part| self.inlined(part));
        let Term::Let(parts) = &term else { return term };
        let (locals, value, body) = &**parts;
        let uses: usize = locals.iter().map(|&local| body.uses(local)).sum();
        if uses == 0 {
            return body.clone();
        }
        if *body == Term::values(locals.iter().map(AsTerm::term).collect()) {
            return value.clone();
        }
        let &[local] = &locals[..] else {
            return self.narrowed(locals, value, body).unwrap_or(term);
        };
        let is_plain = value.count(|it| matches!(it, Term::Let(_))) == 0;
        let has_call = value.count(|it| {
            it.call()
                .is_some_and(|it| (self.is_view)(it.0) || it.0 == "if")
        }) > 0;
        let is_worth_a_name = match (uses, self.locals[local].is_from_source) {
            _ if !matches!(value, Term::List(..) | Term::Let(_)) => false,
            (1, false) => !is_plain,
            (1, true) => !is_plain || self.would_crowd(local, value, body),
            (_, false) => has_call || self.size(value) > TINY,
            _ => true,
        };
        if is_worth_a_name {
            term
        } else {
            body.replace(local, value)
        }
    }

    /// Whether the one use of a variable of the source would read worse with its value in place.
    fn would_crowd(&self, local: Local, value: &Term, body: &Term) -> bool {
        let calls = |term: &Term| term.count(|it| it.call().is_some_and(|it| (self.is_view)(it.0)));
        let has_name = |name: &str| {
            value.count(|it| matches!(it, Term::Local(own) if self.locals[*own].text == name)) > 0
        };
        let outlives = |part: &Term| match part {
            Term::Let(parts) => {
                parts.2.uses(local) > 0 && parts.0.iter().any(|&it| has_name(&self.locals[it].text))
            }
            _ => false,
        };
        self.size(value) > SHORT && self.size(body) > SHORT / 2
            || calls(value) > 0 && calls(body) > 1
            || self.size(value) > TINY / 2
                && nesting(value, None) + nesting(body, Some(local)) > DEEP
            || self.size(value) > TINY / 2 && body.count(outlives) > 0
    }

    /// Without the values of a join that nothing needs.
    fn narrowed(&self, locals: &[Local], value: &Term, body: &Term) -> Option<Term> {
        fn without(value: &Term, position: usize) -> Option<Term> {
            match (value, value.call()) {
                (Term::Let(parts), _) => Some(Term::bind(
                    parts.0.clone(),
                    parts.1.clone(),
                    without(&parts.2, position)?,
                )),
                (_, Some(("if", [test, a, b]))) => {
                    Some(sx!("if" test {without(a, position)?} {without(b, position)?}))
                }
                (_, Some(("mv", values))) => {
                    let mut values = values.to_vec();
                    values.remove(position);
                    Some(Term::values(values))
                }
                _ => None,
            }
        }
        let position = locals.iter().position(|&local| body.uses(local) == 0)?;
        let mut locals = locals.to_vec();
        locals.remove(position);
        Some(self.inlined(&Term::bind(locals, without(value, position)?, body.clone())))
    }

    /// A name is used again as soon as its old value is no longer needed, as in the source.
    fn named(&self, term: &Term, names: &Names) -> Term {
        match term {
            Term::Local(local) => names.get(local).map_or("nil".term(), AsTerm::term),
            Term::Let(parts) => {
                let (locals, value, body) = &**parts;
                let mut taken = Vec::new();
                body.walk(&mut |part| {
                    if let Term::Local(local) = part {
                        taken.extend(
                            names
                                .get(local)
                                .filter(|_| !locals.contains(local))
                                .cloned(),
                        );
                    }
                });
                let (mut inner, mut own) = (names.clone(), Vec::new());
                for &local in locals {
                    let name = unused(&self.locals[local].text, &taken);
                    own.push(name.term());
                    taken.push(name.clone());
                    inner.insert(local, name);
                }
                let (value, body) = (self.named(value, names), self.named(body, &inner));
                match &own[..] {
                    [name] => sx!("let" ((name value)) body),
                    _ => sx!("mv-let" ([own]) value body),
                }
            }
            other => other.map(&mut |part| self.named(part, names)),
        }
    }
}

/// The calls around a use of `local`, or with `None` around the innermost part.
fn nesting(term: &Term, local: Option<Local>) -> usize {
    let deepest = |parts: &[&Term]| {
        let parts = parts
            .iter()
            .filter(|it| local.is_none_or(|own| it.uses(own) > 0));
        parts.map(|it| nesting(it, local)).max().unwrap_or(0)
    };
    match (term, term.call()) {
        (Term::Let(parts), _) => deepest(&[&parts.1, &parts.2]),
        (_, Some((operator, args))) => {
            deepest(&Vec::from_iter(args)) + usize::from(!["if", "and"].contains(&operator))
        }
        _ => 0,
    }
}

fn unused(name: &str, taken: &[String]) -> String {
    let mut candidates = (1..).map(|number| match number {
        1 => name.to_owned(),
        _ => format!("{name}-{number}"),
    });
    let is_free = |it: &String| !taken.iter().any(|taken| taken.eq_ignore_ascii_case(it));
    candidates.find(is_free).unwrap_or_default()
}

/// `(operator a b)`, with any `operator` among the two spread out.
fn joined(operator: &str, parts: &[Term]) -> Term {
    let spread = |part: &Term| match part.call() {
        Some((own, args)) if own == operator => args.to_vec(),
        _ => vec![part.clone()],
    };
    sx!(operator[parts.iter().flat_map(spread)])
}

/// Writes nests of `if` and `let` as `and`, `or`, `cond` and `let*`.
fn fold(term: &Term) -> Term {
    conds(&merged(term))
}

fn merged(term: &Term) -> Term {
    let term = term.map(&mut merged);
    let Term::List(_, mark) = &term else {
        return term;
    };
    match term.call() {
        Some(("if", [test, a, b])) => choice(test, a, b),
        Some(("+", [a, b])) if let Some(("-", [b])) = b.call() => sx!("-" a b),
        Some((operator @ ("and" | "or" | "+" | "logand" | "logior" | "logxor"), parts)) => {
            joined(operator, parts)
        }
        Some(("not", [test])) => test.not(),
        Some(("let", [Term::List(first, _), body])) => match body.call() {
            Some(("let" | "let*", [Term::List(rest, _), body])) => {
                sx!("let*" ([first.to_vec()] [rest.to_vec()]) body)
            }
            _ => return term,
        },
        _ => return term,
    }
    .at(mark.0)
}

fn choice(test: &Term, a: &Term, b: &Term) -> Term {
    let both = |other: Term| joined("and", &[test.clone(), other]);
    let either = |other: Term| joined("or", &[test.clone(), other]);
    let is_test = |it: &Term| it.call().is_some();
    match (a.call(), b.call()) {
        _ if test.is("t") || a == b => a.clone(),
        _ if a.is("t") && b.is("nil") && is_test(test) => test.clone(),
        _ if a.is("nil") && b.is("t") => test.not(),
        (Some(("if", [inner, x, y])), _) if y == b => choice(&both(inner.clone()), x, b),
        (Some(("if", [inner, x, y])), _) if x == b => choice(&both(inner.not()), y, b),
        (_, Some(("if", [inner, x, y]))) if x == a => choice(&either(inner.clone()), a, y),
        (_, Some(("if", [inner, x, y]))) if y == a => choice(&either(inner.not()), a, x),
        // In an `-ok`, the second test of `a && b` may ask for something first.
        (Some(("and", [checks @ .., last])), _) if shares_an_arm(last, b) => {
            let asked = joined("or", &[test.not(), all(checks)]);
            joined("and", &[asked, choice(test, last, b)])
        }
        (_, Some(("and", [checks @ .., last]))) if shares_an_arm(last, a) => {
            joined("and", &[either(all(checks)), choice(test, a, last)])
        }
        _ if b.is("nil") => both(a.clone()),
        _ if a.is("nil") => joined("and", &[test.not(), b.clone()]),
        _ if b.is("t") => joined("or", &[test.not(), a.clone()]),
        _ if a.is("t") && is_test(test) => either(b.clone()),
        _ => match test.call() {
            Some(("not", [test])) => sx!("if" test b a),
            _ => sx!("if" test a b),
        },
    }
}

fn shares_an_arm(branch: &Term, other: &Term) -> bool {
    matches!(branch.call(), Some(("if", [_, x, y])) if x == other || y == other)
}

fn all(tests: &[Term]) -> Term {
    match tests {
        [only] => only.clone(),
        _ => sx!("and"[tests.to_vec()]),
    }
}

fn conds(term: &Term) -> Term {
    let Term::List(_, mark) = term else {
        return term.clone();
    };
    let (mut clauses, mut rest) = (Vec::new(), term);
    while let (Some(("if", [test, then, otherwise])), Term::List(_, mark)) = (rest.call(), rest) {
        clauses.push(sx!({conds(test)} {conds(then)}).at(mark.0));
        rest = otherwise;
    }
    match clauses.len() {
        0 | 1 => term.map(&mut conds),
        _ => sx!("cond" [clauses] ("t" {conds(rest)})).at(mark.0),
    }
}
