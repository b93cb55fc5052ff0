//! Lays out events that are written as one-line templates.

use crate::layout::Page;
use crate::term::{Style, Term};

/// A value up to this wide stays on its keyword's line.
const WIDEST_OPTION: usize = 62;

pub(super) struct Forms(pub Page);

impl Forms {
    pub fn heading(&mut self, text: &str) {
        self.0.comment(";;;", text);
        self.0.line("");
    }

    pub fn comment(&mut self, text: &str) {
        self.0.comment(";", text);
    }

    /// `text` holds no string or comment, which generated symbols cannot start.
    pub fn form(&mut self, text: &str) {
        let spaced = text.replace('(', " ( ").replace(')', " ) ");
        let mut tokens = spaced.split_whitespace();
        let first = tokens.next().expect("a form is not empty");
        self.0.form(&read(first, &mut tokens));
    }

    /// Theorems with the steps of their proof, which stay local. The rules are for the user, and
    /// would only get in the way of the proofs that follow.
    pub fn theorems(&mut self, steps: &[String], theorems: &[(String, String)]) {
        let steps = words(steps.iter().map(|step| format!("(local {step})")));
        let events = words(
            theorems
                .iter()
                .map(|(name, rest)| format!("(defthm {name} {rest})")),
        );
        self.form(&format!("(encapsulate () {steps} {events})"));
        let names = words(theorems.iter().map(|(name, _)| name));
        self.form(&format!("(local (in-theory (disable {names})))"));
    }
}

fn read<'a>(first: &'a str, rest: &mut impl Iterator<Item = &'a str>) -> Term<'a> {
    if first != "(" {
        return first.into();
    }
    let mut items = Vec::new();
    while let Some(token) = rest.next().filter(|&token| token != ")") {
        let item = read(token, rest);
        match items.last_mut() {
            Some(Term::Atom(key)) if is_option(key) && item.width() <= WIDEST_OPTION => {
                let mut page = Page::default();
                page.term(&item, 0);
                *key = format!("{key} {}", page.text).into();
            }
            _ => items.push(item),
        }
    }
    let style = match items.first() {
        Some(Term::Atom(operator)) => match &**operator {
            "encapsulate" | "defthm" | "let" => Style::Body(2),
            "defun" => Style::Body(3),
            "implies" => Style::If,
            _ => Style::Call,
        },
        _ => Style::Fill,
    };
    Term::list(style, items)
}

/// A keyword that waits for its value.
fn is_option(atom: &str) -> bool {
    atom.starts_with(':') && !atom.contains(' ')
}

pub(super) fn words(items: impl IntoIterator<Item = impl ToString>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(" ")
}

pub(super) fn all(claims: &[String]) -> String {
    match claims {
        [claim] => claim.clone(),
        _ => format!("(and {})", words(claims)),
    }
}
