//! The forms that lemmas are made of.

use crate::layout::Page;
use crate::term::{Style, Term};

/// A list, written much as in Lisp: `lisp!("implies" ("and" [tests]) ("equal" result {value(0)}))`.
///
/// An item is a list in parentheses, any number of terms in square brackets, or else whatever
/// converts to a term: a literal, a variable, or an expression in braces.
macro_rules! lisp {
    (@add $items:ident ($($item:tt)*)) => { $items.one($crate::lemmas::forms::lisp!($($item)*)) };
    (@add $items:ident [$terms:expr]) => { $items.many(Vec::from_iter($terms)) };
    (@add $items:ident {$term:expr}) => { $items.one($term) };
    (@add $items:ident $term:tt) => { $items.one($term) };
    ($($item:tt)*) => {{
        let items = &mut $crate::lemmas::forms::Items::default();
        $($crate::lemmas::forms::lisp!(@add items $item);)*
        items.finish()
    }};
}
pub(super) use lisp;

/// The list that [`lisp!`] is building. One copy of its methods keeps each use small.
#[derive(Default)]
pub(super) struct Items<'a>(Vec<Term<'a>>);

impl<'a> Items<'a> {
    #[inline(never)]
    pub fn one(&mut self, item: impl Into<Term<'a>>) {
        self.0.push(item.into());
    }

    #[inline(never)]
    pub fn many(&mut self, mut items: Vec<Term<'a>>) {
        self.0.append(&mut items);
    }

    /// The operator decides the style.
    pub fn finish(&mut self) -> Term<'a> {
        let style = match self.0.first() {
            Some(Term::Atom(operator)) => match &**operator {
                "encapsulate" | "defthm" | "let" => Style::Body(2),
                "defun" => Style::Body(3),
                "implies" => Style::If,
                _ => Style::Call,
            },
            _ => Style::Fill,
        };
        Term::list(style, std::mem::take(&mut self.0))
    }
}

/// Named for the function that it is about, and for what it says of it.
pub(super) struct Theorem<'a> {
    name: String,
    pub event: Term<'a>,
}

impl<'a> Theorem<'a> {
    pub fn new(function: &str, says: &str, claim: Term<'a>, hint: Term<'a>) -> Self {
        let name = format!("{function}-{says}");
        let event = lisp!("defthm" {name.clone()} claim {option(":hints", lisp!(hint))});
        Self { name, event }
    }

    /// One that follows from the function's definition and the lemmas about its callees.
    pub fn by_opening(function: &'a str, says: &str, claim: Term<'a>) -> Self {
        Self::new(function, says, claim, lisp!("by-opening" function))
    }
}

/// Theorems with the steps of their proof, which stay local. The rules are for the user, and would
/// only get in the way of the proofs that follow.
pub(super) fn print_proof(page: &mut Page, steps: Vec<Term>, theorems: Vec<Theorem>) {
    let (mut events, mut names) = (Vec::from_iter(steps.into_iter().map(local)), Vec::new());
    for Theorem { name, event } in theorems {
        events.push(event);
        names.push(name.into());
    }
    page.form(&lisp!("encapsulate" {Term::list(Style::Fill, [])} [events]));
    page.form(&local(lisp!("in-theory" {Term::call("disable", names)})));
}

pub(super) fn local(event: Term) -> Term {
    lisp!("local" event)
}

pub(super) fn option<'a>(keyword: &'a str, value: Term<'a>) -> Term<'a> {
    Term::list(Style::Option, [keyword.into(), value])
}

pub(super) fn all(mut claims: Vec<Term>) -> Term {
    match claims.len() {
        1 => claims.remove(0),
        _ => Term::call("and", claims),
    }
}

/// `body`, in which `result` stands for `call`.
pub(super) fn with_result<'a>(call: Term<'a>, body: Term<'a>) -> Term<'a> {
    lisp!("let" (("result" call)) body)
}

/// One of the values of `result`.
pub(super) fn result<'a>(position: usize) -> Term<'a> {
    lisp!("val" {Term::number(position)} "result")
}
