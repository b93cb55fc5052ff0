//! Reads the definitions of a generated book. Its symbols hold no quotes, bars or semicolons.

use std::iter::Peekable;

use anyhow::{Context, Result};

pub struct Definition {
    pub name: String,
    /// In their brackets, or empty for a constant or a type.
    pub parameters: String,
    /// It stands for a whole LLVM function.
    pub is_driver: bool,
}

enum Form<'a> {
    Atom(&'a str),
    List(Vec<Form<'a>>),
}

pub fn definitions(book: &str) -> Result<Vec<Definition>> {
    let mut found = Vec::new();
    let (mut code, mut comment, mut depth) = (String::new(), String::new(), 0);
    for line in book.lines() {
        let (line, remark) = line.split_once(';').unwrap_or((line, ""));
        if depth == 0 {
            comment += remark;
        }
        code += &line.replace('(', " ( ").replace(')', " ) ");
        code.push(' ');
        depth += line.matches('(').count();
        depth = (depth.checked_sub(line.matches(')').count())).context("a stray bracket")?;
        if depth == 0 && !code.trim().is_empty() {
            let mut tokens = code.split_whitespace().peekable();
            while let Some(form) = read(&mut tokens) {
                collect(&form, comment.contains(" The function "), &mut found);
            }
            (code, comment) = Default::default();
        }
    }
    Ok(found)
}

fn read<'a>(tokens: &mut Peekable<impl Iterator<Item = &'a str>>) -> Option<Form<'a>> {
    match tokens.next()? {
        "(" => {
            let mut items = Vec::new();
            while tokens.next_if_eq(&")").is_none() {
                items.push(read(tokens)?);
            }
            Some(Form::List(items))
        }
        atom => Some(Form::Atom(atom)),
    }
}

fn collect(form: &Form, is_driver: bool, found: &mut Vec<Definition>) {
    let Form::List(items) = form else { return };
    match &items[..] {
        [Form::Atom("encapsulate" | "progn"), events @ ..] => {
            (events.iter()).for_each(|event| collect(event, is_driver, found));
        }
        [Form::Atom(definer), Form::Atom(name), third, ..] if definer.starts_with("def") => {
            let parameters = match third {
                Form::List(_) if *definer != "defconst" => third.text(),
                _ => String::new(),
            };
            let domain = (*definer == "def::ung").then(|| format!("{name}-domain"));
            let names = [(*name).to_owned()].into_iter().chain(domain);
            found.extend(names.map(|name| Definition {
                name,
                parameters: parameters.clone(),
                is_driver: is_driver || *definer == "def-unmodelled",
            }));
        }
        _ => {}
    }
}

impl Form<'_> {
    fn text(&self) -> String {
        match self {
            Self::Atom(atom) => (*atom).to_owned(),
            Self::List(items) => {
                let items = Vec::from_iter(items.iter().map(Self::text));
                format!("({})", items.join(" "))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_a_book_exports_is_read() {
        let book = "(defconst *@g* #x10)\n; (def::un commented (st)\n\
                    (local (defun hidden (x) x))\n\
                    (progn (def::ung f_while (done\n  st) (f (g st))))\n\
                    ; The function @f.\n(def::un f (%x st) st)\n";
        let found = definitions(book).unwrap();
        let found = found
            .iter()
            .map(|it| (&*it.name, &*it.parameters, it.is_driver));
        assert_eq!(
            Vec::from_iter(found),
            [
                ("*@g*", "", false),
                ("f_while", "(done st)", false),
                ("f_while-domain", "(done st)", false),
                ("f", "(%x st)", true),
            ]
        );
    }
}
