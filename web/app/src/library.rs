//! The parts of a book that are the C library's. The editor folds them, and the text keeps them.

use serde::Serialize;

/// Fewer constants are not worth a fold.
const FEWEST_CONSTANTS: usize = 5;
const NAMES_SHOWN: usize = 3;

/// Lines count from 1.
#[derive(Debug, PartialEq, Serialize)]
pub struct Fold {
    first: usize,
    last: usize,
    label: String,
}

pub fn folds(book: &str) -> Vec<Fold> {
    let (mut folds, mut constants) = (Vec::new(), Vec::new());
    // The first line of the library's functions so far, and their names.
    let mut open: Option<(usize, Vec<&str>)> = None;
    for (number, line) in (1..).zip(book.lines()) {
        let built_in = line
            .strip_prefix(";;; @")
            .and_then(|it| it.strip_suffix(", built in"));
        if let Some(name) = built_in {
            open.get_or_insert((number, Vec::new())).1.push(name);
        } else if line.starts_with("(defconst *@") {
            constants.push(number);
        } else if [";;; ", "; A state with the globals", "(end-model)"]
            .iter()
            .any(|it| line.starts_with(it))
            && let Some((first, names)) = open.take()
        {
            folds.push(library(first, number - 2, &names));
        }
    }
    if let ([first, .., last], true) = (
        &constants[..],
        !folds.is_empty() && constants.len() >= FEWEST_CONSTANTS,
    ) {
        let label = format!("The addresses of {} globals", constants.len());
        folds.insert(
            0,
            Fold {
                first: *first,
                last: *last,
                label,
            },
        );
    }
    folds
}

fn library(first: usize, last: usize, names: &[&str]) -> Fold {
    // Callees come first, so the program's own calls are of the last.
    let public = Vec::from_iter(
        names
            .iter()
            .rev()
            .copied()
            .filter(|it| !it.starts_with("libc_")),
    );
    let more = if public.len() > NAMES_SHOWN {
        ", …"
    } else {
        ""
    };
    let listed = public[..public.len().min(NAMES_SHOWN)].join(", ");
    let label = format!("C library, {} lines: {listed}{more}", last + 1 - first);
    Fold { first, last, label }
}
