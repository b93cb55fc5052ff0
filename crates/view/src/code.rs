//! What running a unit gives: one tree, from which come its view, its `-ok` and its tie's script.

use ll2acl2_acl2::Place;

use crate::term::{AsTerm, Local, Term, sx};

#[derive(Clone)]
pub(crate) struct Block {
    pub items: Vec<Item>,
    pub end: End,
}

#[derive(Clone)]
pub(crate) enum Item {
    /// A line of the script.
    Script(Term),
    Let(Vec<Local>, Term),
    /// What `-ok` asks.
    Check(Term),
    /// Branches that give these values, and go on together.
    Join(Vec<Local>, Block),
}

#[derive(Clone)]
pub(crate) enum End {
    Give(Term),
    /// No good run comes here.
    Fail,
    Branch(Box<Branch>),
}

#[derive(Clone)]
pub(crate) struct Branch {
    pub script: Term,
    pub test: Term,
    pub place: Option<Place>,
    pub arms: [Block; 2],
}

impl Block {
    pub fn failing() -> Self {
        let (items, end) = (Vec::new(), End::Fail);
        Self { items, end }
    }

    /// `None` if every path fails. A view need not say what bad runs do.
    pub fn view(&self) -> Option<Term> {
        let end = match &self.end {
            End::Give(values) => values.clone(),
            End::Fail => return None,
            End::Branch(branch) => match branch.arms.each_ref().map(Self::view) {
                [Some(a), Some(b)] => sx!("if" {branch.test} a b).at(branch.place),
                [a, b] => a.or(b)?,
            },
        };
        self.items
            .iter()
            .rev()
            .try_fold(end, |rest, item| match item {
                Item::Let(locals, value) => Some(Term::bind(locals.clone(), value.clone(), rest)),
                Item::Join(locals, arms) => Some(Term::bind(locals.clone(), arms.view()?, rest)),
                Item::Script(_) | Item::Check(_) => Some(rest),
            })
    }

    pub fn ok(&self) -> Term {
        let end = match &self.end {
            End::Give(_) => "t".term(),
            End::Fail => "nil".term(),
            End::Branch(branch) => match branch.arms.each_ref().map(Self::ok) {
                [a, b] if branch.test.is("t") || a.is("t") && b.is("t") => a,
                [a, b] => sx!("if" {branch.test} a b).at(branch.place),
            },
        };
        let both = |first: Term, rest: Term| match (first.is("t"), rest.is("t")) {
            (true, _) => rest,
            (_, true) => first,
            _ => sx!("and" first rest),
        };
        self.items.iter().rev().fold(end, |rest, item| match item {
            Item::Script(_) => rest,
            Item::Check(test) => both(test.clone(), rest),
            Item::Let(..) if rest.is("t") => rest,
            Item::Let(locals, value) => Term::bind(locals.clone(), value.clone(), rest),
            Item::Join(locals, arms) => match arms.view().filter(|_| !rest.is("t")) {
                Some(values) => both(arms.ok(), Term::bind(locals.clone(), values, rest)),
                None => arms.ok(),
            },
        })
    }

    pub fn script(&self) -> Vec<Term> {
        let mut lines = Vec::new();
        for item in &self.items {
            match item {
                Item::Script(line) => lines.push(line.clone()),
                Item::Join(_, arms) => lines.extend(arms.script()),
                Item::Let(..) | Item::Check(_) => {}
            }
        }
        match &self.end {
            End::Give(_) => {}
            End::Fail => lines.push(sx!(":never")),
            End::Branch(branch) => {
                let arms = branch.arms.iter().map(|arm| sx!(":then"[arm.script()]));
                lines.push(sx!(":if" {branch.script} [arms]));
            }
        }
        lines
    }
}
