//! Writes the book of views and the book of ties.

mod measure;
mod theorem;
mod tidy;
mod ties;
mod views;

use ll2acl2_acl2::layout::Page;
use ll2acl2_acl2::literal;
use ll2acl2_acl2::term::{Style, Term as Printed};
use num_traits::Signed;

use crate::term::Term;
pub(crate) use theorem::Theorem;
pub(crate) use ties::{lemma_name, ties};
pub(crate) use views::{parameter_names, views};

/// A top-level form.
pub(crate) fn form(page: &mut Page, term: &Term) {
    page.form(&laid_out(term));
}

/// The operator decides how a list breaks across lines.
fn laid_out(term: &Term) -> Printed<'static> {
    let (items, mark) = match term {
        Term::Number(number) if number.is_negative() => return Printed::number(number),
        Term::Number(number) => return literal(number.magnitude()),
        Term::Atom(text) => return text.to_string().into(),
        Term::Hole(inner) => return laid_out(inner),
        Term::List(items, mark) => (items, mark),
        Term::Local(_) | Term::Let(_) => unreachable!("variables have been named"),
    };
    let mut parts = Vec::from_iter(items.iter().map(laid_out));
    let restyled = |style, part: &mut Printed<'static>| {
        if let Printed::List(list) = part {
            let styled = Printed::list(style, std::mem::take(&mut list.items));
            *part = list.place.into_iter().fold(styled, Printed::at);
        }
    };
    let style = match term.call().map(|it| it.0) {
        Some("let" | "let*") if items.len() == 3 => {
            if let Printed::List(bindings) = &mut parts[1] {
                bindings
                    .items
                    .iter_mut()
                    .for_each(|it| restyled(Style::Pair, it));
            }
            restyled(Style::Column, &mut parts[1]);
            Style::Body(2)
        }
        Some("defun" | "defun-nx" | "defund" | "mv-let") if items.len() > 3 => {
            let position = if items[0].is("mv-let") { 1 } else { 2 };
            restyled(Style::Fill, &mut parts[position]);
            Style::Body(position + 1)
        }
        Some("cond") => {
            parts[1..]
                .iter_mut()
                .for_each(|it| restyled(Style::Pair, it));
            Style::If
        }
        Some("defthm" | "defconst" | ":if") => Style::Body(2),
        Some("partial-recursion" | "def-tie-units" | ":then") => Style::Body(1),
        Some(_) if items.get(1).is_some_and(|it| it.is(":ok")) => Style::Body(1),
        Some("if" | "and" | "or" | "implies") => Style::If,
        Some(_) => Style::Call,
        None if items.iter().all(|it| it.call().is_some()) => Style::Column,
        None => Style::Fill,
    };
    // A keyword stays with its value.
    if matches!(style, Style::Body(_)) {
        let mut rest = std::mem::take(&mut parts)
            .into_iter()
            .zip(items.iter())
            .peekable();
        while let Some((part, item)) = rest.next() {
            let is_keyword =
                matches!(item, Term::Atom(it) if it.starts_with(':')) && !parts.is_empty();
            parts.push(match rest.next_if(|_| is_keyword) {
                Some((value, _)) => Printed::list(Style::Option, [part, value]),
                None => part,
            });
        }
    }
    let style = if matches!(style, Style::Body(header) if header >= parts.len()) {
        Style::Call
    } else {
        style
    };
    mark.0
        .into_iter()
        .fold(Printed::list(style, parts), Printed::at)
}
