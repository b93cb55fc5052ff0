//! S-expressions, each with the style in which it breaks across lines.

use std::borrow::Cow;

use crate::Place;

#[derive(Clone)]
pub enum Term<'a> {
    Atom(Cow<'a, str>),
    List(Box<List<'a>>),
}

#[derive(Clone)]
pub struct List<'a> {
    pub style: Style,
    pub items: Vec<Term<'a>>,
    /// On one line. A list that always breaks is wider than any line.
    pub width: usize,
    pub place: Option<Place>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Arguments line up after the operator.
    Call,
    /// As many items on each line as fit.
    Fill,
    /// One item, and under it the rest, filled.
    Signature,
    /// One item on each line.
    Column,
    /// A variable or a key, and its value.
    Pair,
    /// The branches line up under the test.
    If,
    /// This many items stand with the operator, and the rest are indented below.
    Body(usize),
    /// An operator, then keywords with their values.
    Keywords,
    /// A keyword and its value, with no parentheses of their own.
    Option,
}

const NEVER_FITS: usize = 1 << 20;

impl<'a> Term<'a> {
    pub fn list(style: Style, items: impl IntoIterator<Item = Self>) -> Self {
        let items: Vec<Self> = items.into_iter().collect();
        let always_breaks = match style {
            Style::Column => items.len() > 1,
            Style::Body(_) => true,
            _ => false,
        };
        let spaced = items
            .iter()
            .fold(1, |width, item| NEVER_FITS.min(width + item.width() + 1))
            .max(2);
        let width = match style {
            _ if always_breaks => NEVER_FITS,
            Style::Option => spaced - 2,
            _ => spaced,
        };
        Self::List(Box::new(List {
            style,
            items,
            width,
            place: None,
        }))
    }

    pub fn call(operator: impl Into<Self>, args: impl IntoIterator<Item = Self>) -> Self {
        Self::form(Style::Call, operator, args)
    }

    pub fn form(
        style: Style,
        operator: impl Into<Self>,
        args: impl IntoIterator<Item = Self>,
    ) -> Self {
        Self::list(style, std::iter::once(operator.into()).chain(args))
    }

    pub fn pair(key: impl Into<Self>, value: Self) -> Self {
        Self::list(Style::Pair, [key.into(), value])
    }

    pub fn number(value: impl ToString) -> Self {
        value.to_string().into()
    }

    /// Gives a list an entry in the source map.
    pub fn at(mut self, place: Place) -> Self {
        if let Self::List(list) = &mut self {
            list.place = Some(place);
        }
        self
    }

    pub fn width(&self) -> usize {
        match self {
            Self::Atom(text) => text.len(),
            Self::List(list) => list.width,
        }
    }
}

impl<'a> From<&'a str> for Term<'a> {
    fn from(text: &'a str) -> Self {
        Self::Atom(text.into())
    }
}

impl<'a> From<&'a String> for Term<'a> {
    fn from(text: &'a String) -> Self {
        text.as_str().into()
    }
}

impl<'a> From<&Term<'a>> for Term<'a> {
    fn from(term: &Term<'a>) -> Self {
        term.clone()
    }
}

impl From<String> for Term<'_> {
    fn from(text: String) -> Self {
        Self::Atom(text.into())
    }
}
