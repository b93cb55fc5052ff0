//! The terms of views and of tie scripts. They share their parts, and their variables get names last.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use cranelift_entity::entity_impl;
use ll2acl2_acl2::Place;
use num_bigint::BigInt;

/// A variable of a view.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Local(u32);
entity_impl!(Local, "local");

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Term {
    Number(BigInt),
    Atom(Rc<str>),
    Local(Local),
    List(Rc<[Term]>, Mark),
    /// Binds the first term's values, in the second.
    Let(Rc<(Vec<Local>, Term, Term)>),
    /// It prints as its contents, and is a variable in the lemma about an address.
    Hole(Rc<Term>),
}

/// Where a term came from. It has no bearing on equality.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark(pub Option<Place>);

impl PartialEq for Mark {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Mark {}

impl Hash for Mark {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// A list, written much as in Lisp: `sx!("nth" i ("car" {f(x)}) [more])`. An item is a list in
/// parentheses, any number of terms in square brackets, or whatever [`AsTerm`] takes.
macro_rules! sx {
    (@add $items:ident ($($item:tt)*)) => { $items.push($crate::term::sx!($($item)*)) };
    (@add $items:ident [$terms:expr]) => { $items.extend($terms) };
    (@add $items:ident {$term:expr}) => { $items.push($crate::term::AsTerm::term(&$term)) };
    (@add $items:ident $term:tt) => { $items.push($crate::term::AsTerm::term(&$term)) };
    ($($item:tt)*) => {{
        let items = &mut $crate::term::Items::default();
        $($crate::term::sx!(@add items $item);)*
        items.finish()
    }};
}
pub(crate) use sx;

/// The list that [`sx!`] is building. One copy of its methods keeps each use small.
#[derive(Default)]
pub(crate) struct Items(Vec<Term>);

impl Items {
    #[inline(never)]
    pub fn push(&mut self, item: Term) {
        self.0.push(item);
    }

    pub fn extend(&mut self, items: impl IntoIterator<Item = Term>) {
        items.into_iter().for_each(|item| self.push(item));
    }

    #[inline(never)]
    pub fn finish(&mut self) -> Term {
        Term::List(std::mem::take(&mut self.0).into(), Mark::default())
    }
}

pub(crate) trait AsTerm {
    fn term(&self) -> Term;
}

impl<T: AsTerm + ?Sized> AsTerm for &T {
    fn term(&self) -> Term {
        (**self).term()
    }
}

impl AsTerm for Term {
    fn term(&self) -> Term {
        self.clone()
    }
}

impl AsTerm for str {
    #[inline(never)]
    fn term(&self) -> Term {
        Term::Atom(self.into())
    }
}

impl AsTerm for String {
    fn term(&self) -> Term {
        self.as_str().term()
    }
}

impl AsTerm for Local {
    fn term(&self) -> Term {
        Term::Local(*self)
    }
}

macro_rules! numbers_as_terms {
    ($($number:ty),*) => {$(
        impl AsTerm for $number {
            fn term(&self) -> Term {
                Term::Number(self.clone().into())
            }
        }
    )*};
}
numbers_as_terms!(i32, u32, u64, usize, BigInt, num_bigint::BigUint);

impl Term {
    pub fn hole(&self) -> Self {
        Self::Hole(Rc::new(self.clone()))
    }

    pub fn bind(locals: Vec<Local>, value: Self, body: Self) -> Self {
        Self::Let(Rc::new((locals, value, body)))
    }

    /// One value, or several as `mv`.
    pub fn values(mut values: Vec<Self>) -> Self {
        match values.len() {
            0 => "nil".term(),
            1 => values.remove(0),
            _ => sx!("mv"[values]),
        }
    }

    pub fn at(self, place: Option<Place>) -> Self {
        match self {
            Self::List(items, Mark(None)) => Self::List(items, Mark(place)),
            other => other,
        }
    }

    pub fn is(&self, atom: &str) -> bool {
        matches!(self, Self::Atom(own) if **own == *atom)
    }

    /// The operator and the arguments.
    pub fn call(&self) -> Option<(&str, &[Self])> {
        match self {
            Self::List(items, _) => match items.split_first()? {
                (Self::Atom(operator), args) => Some((operator, args)),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn number(&self) -> Option<&BigInt> {
        match self {
            Self::Number(number) => Some(number),
            _ => None,
        }
    }

    /// The same form with other parts.
    pub fn map(&self, change: &mut dyn FnMut(&Self) -> Self) -> Self {
        match self {
            Self::List(items, mark) => Self::List(items.iter().map(change).collect(), *mark),
            Self::Let(parts) => Self::bind(parts.0.clone(), change(&parts.1), change(&parts.2)),
            Self::Hole(inner) => change(inner).hole(),
            leaf => leaf.clone(),
        }
    }

    pub fn walk(&self, visit: &mut dyn FnMut(&Self)) {
        visit(self);
        match self {
            Self::List(items, _) => items.iter().for_each(|item| item.walk(visit)),
            Self::Let(parts) => [&parts.1, &parts.2].iter().for_each(|it| it.walk(visit)),
            Self::Hole(inner) => inner.walk(visit),
            _ => {}
        }
    }

    pub fn count(&self, wanted: impl Fn(&Self) -> bool) -> usize {
        let mut count = 0;
        self.walk(&mut |part| count += usize::from(wanted(part)));
        count
    }

    pub fn uses(&self, local: Local) -> usize {
        self.count(|part| matches!(part, Self::Local(own) if *own == local))
    }

    pub fn replace(&self, local: Local, value: &Self) -> Self {
        match self {
            Self::Local(own) if *own == local => value.clone(),
            other => other.map(&mut |part| part.replace(local, value)),
        }
    }

    /// The negation of a test.
    pub fn not(&self) -> Self {
        match self.call() {
            Some(("not", [inner])) => inner.clone(),
            Some(("<", [a, b])) => sx!(">=" a b),
            Some(("<=", [a, b])) => sx!(">" a b),
            Some((">", [a, b])) => sx!("<=" a b),
            Some((">=", [a, b])) => sx!("<" a b),
            _ if self.is("t") => "nil".term(),
            _ if self.is("nil") => "t".term(),
            _ => sx!("not" self),
        }
    }
}

/// One thing as the script writes it, and as the view does.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Twin {
    pub script: Term,
    pub view: Term,
}

impl Twin {
    pub fn same(term: Term) -> Self {
        Self {
            script: term.clone(),
            view: term,
        }
    }

    /// The same form in both.
    pub fn of<const N: usize>(parts: [&Self; N], form: impl Fn([&Term; N]) -> Term) -> Self {
        Self {
            script: form(parts.map(|part| &part.script)),
            view: form(parts.map(|part| &part.view)),
        }
    }
}
