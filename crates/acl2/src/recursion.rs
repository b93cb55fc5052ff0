//! A recursive group. Its blocks do not call each other's drivers: they return a request, and one
//! small `def::ung` carries requests out. So each block is admitted alone, like any other.

use ll2acl2_model::{Function, FunctionId, MOST_ARMS, Tail, Value};

use crate::definitions::{Definitions, Formals, definition, metlist};
use crate::layout::Page;
use crate::term::{Style, Term};

/// The types of the callee, its arguments, where to go on, the values saved for there, and the state.
pub(crate) const REQUEST: [&str; 5] = ["symbolp", "regs_p", "symbolp", "regs_p", "stp"];

/// The values that go with a request.
pub(crate) fn request<'a>(values: impl IntoIterator<Item = Term<'a>>) -> Term<'a> {
    let mut values = values.into_iter().peekable();
    if values.peek().is_none() {
        "nil".into()
    } else {
        Term::call("list", values)
    }
}

/// What a request saves after a jump's arguments. The state travels beside it.
pub(crate) fn saved(function: &Function) -> &'static [Value] {
    let threaded = function.threaded();
    threaded.strip_suffix(&[Value::State]).unwrap_or(threaded)
}

fn atoms<'a, const N: usize>(names: [&'a str; N]) -> Vec<Term<'a>> {
    names.map(Term::from).into()
}

pub(crate) fn print(page: &mut Page, members: &[Definitions]) {
    let own = members[0].terms.own;
    dispatch(
        page,
        &own.dispatch,
        members.iter().flat_map(points).collect(),
    );
    page.form(&Term::call(
        "in-theory",
        [Term::call("disable", [(&own.dispatch).into()])],
    ));

    let recur =
        |point, args, st| Term::call(&own.recursion, [Term::from(point), Term::from(args), st]);
    let opened = Term::call(
        "begin-stack-frame",
        [Term::call("init-stack-frame", atoms(["st"]))],
    );
    let called = Term::call("end-stack-frame", [recur("callee", "args", opened)]);
    let cases = [
        Term::pair(Term::call("not", atoms(["next"])), "st".into()),
        Term::pair(
            Term::call("not", atoms(["callee"])),
            recur("next", "saved", "st".into()),
        ),
        Term::pair("t", recur("next", "saved", called)),
    ];
    let request = Term::call(&own.dispatch, formals().names);
    let body = metlist(
        atoms(["callee", "args", "next", "saved", "st"]),
        request,
        Term::form(Style::If, "cond", cases),
    );
    page.comment(
        ";",
        "Runs from a point until its function returns, making each call on the way.",
    );
    page.form(&definition(
        &own.recursion,
        formals(),
        atoms(["stp"]),
        Some("st".into()),
        body,
    ));
}

fn formals<'a>() -> Formals<'a> {
    Formals {
        names: atoms(["point", "args", "st"]),
        types: atoms(["symbolp", "regs_p", "stp"]),
    }
}

/// A long `case` is printed in parts, the last first.
fn dispatch(page: &mut Page, stem: &str, mut arms: Vec<Term>) {
    let mut otherwise = Term::call("finish", atoms(["st"]));
    for part in (0..arms.len().div_ceil(MOST_ARMS)).rev() {
        let name = if part == 0 {
            stem.to_owned()
        } else {
            format!("{stem}-{}", part + 1)
        };
        let cases = arms
            .drain(part * MOST_ARMS..)
            .chain([Term::pair("otherwise", otherwise)]);
        let choice = Term::form(
            Style::Body(2),
            "case",
            ["point".into()].into_iter().chain(cases),
        );
        page.comment(
            ";",
            "Runs from a point up to the next recursive call or return.",
        );
        page.form(&definition(&name, formals(), atoms(REQUEST), None, choice));
        otherwise = Term::call(name, formals().names);
    }
}

/// A `case` arm for each function that a request can name.
fn points<'a>(member: &Definitions<'a>) -> Vec<Term<'a>> {
    let Some(body) = member.procedure.body() else {
        return Vec::new();
    };
    let mut targets = vec![body.entry.target];
    for function in body.functions.values() {
        function.tail.walk(&mut |tail| {
            if let Tail::Repeat(jump) | Tail::Recurse { resume: jump, .. } = tail {
                targets.push(jump.target);
            }
        });
    }
    targets.sort_unstable();
    targets.dedup();
    let arm = |target: FunctionId| {
        let name = &member.terms.own.functions[target];
        let fetch = |(index, formal)| match formal {
            Value::Var(var) => {
                let width = Term::number(member.procedure.vars[var].ty.width);
                Term::call("reg", [Term::number(index), width, "args".into()])
            }
            Value::Registers => Term::call("reg-list", [Term::number(index), "args".into()]),
            Value::State => "st".into(),
        };
        let formals = body.formals(target).into_iter().enumerate();
        Term::pair(name, Term::call(name, formals.map(fetch)))
    };
    targets.into_iter().rev().map(arm).collect()
}
