//! Which functions of the corpus have views, and how long those are.

use std::fs;

use libtest_mimic::Failed;
use ll2acl2::Session;

use super::corpus::{self, Level};

const REFUSED_AT_SSA: &[&str] =
    &["`@extended_gcd` has no view: it is recursive, and has a local in memory"];

/// Each warning, and part of the LLVM that it points at.
const UNFIT: &[(&str, &str, &str)] = &[
    ("list_sum", "it reads a pointer in memory", "load ptr"),
    (
        "clear_second_byte",
        "it uses `word` through a pointer of another type",
        "i8",
    ),
    ("apply_twice", "it calls through a pointer", "call i32 %f"),
    (
        "new_squares",
        "it calls `@malloc`, which has no view",
        "@malloc(",
    ),
    ("print_all", "it passes variable arguments", "@printf("),
];

pub fn at_ssa() -> Result<(), Failed> {
    let (mut viewed, mut refused) = (0, Vec::new());
    for path in Level::Ssa.files() {
        let session = Level::Ssa.session(&path)?;
        viewed += tied(&session).len();
        refused.extend(session.views().warnings().iter().map(|it| it.title.clone()));
    }
    println!("\nAt ssa, {viewed} functions have views.");
    assert_eq!(refused, REFUSED_AT_SSA);
    assert!(viewed >= 60);
    Ok(())
}

/// A function that is inlined everywhere counts as having none.
pub fn at_o1() -> Result<(), Failed> {
    let (mut viewed, mut written) = (0, 0);
    for path in Level::Ssa.files() {
        viewed += tied(&Level::O1.session(&path)?).len();
        written += Level::Ssa.session(&path)?.functions().len();
    }
    println!("\nAt -O1, {viewed} of {written} functions have views.");
    assert!(100 * viewed >= 80 * written);
    let slices = Level::O1.session(&corpus::file("slices.ll"))?;
    assert_eq!(tied(&slices).len(), slices.functions().len());
    Ok(())
}

pub fn unfit_functions_are_told_why() -> Result<(), Failed> {
    let session = Level::Ssa.session(&corpus::file("unfit/unfit.c"))?;
    let warnings = session.views().warnings();
    assert_eq!(session.functions().len(), UNFIT.len());
    assert_eq!(warnings.len(), UNFIT.len());
    for (warning, (function, reason, place)) in warnings.iter().zip(UNFIT) {
        let title = format!("`@{function}` has no view: {reason}");
        assert_eq!(warning.title, title);
        let (before, from) = session.text().split_at(warning.span.start as usize);
        let header = before.rsplit("\ndefine ").next().unwrap_or_default();
        let [header, line] = [header, from].map(|it| it.lines().next().unwrap_or_default());
        assert!(header.contains(&format!("@{function}(")), "{header}");
        assert!(line.contains(place), "{title} points at {line}");
        assert!(!session.views().has(function));
    }
    Ok(())
}

pub fn views_are_short() -> Result<(), Failed> {
    let mut ratios = Vec::new();
    for path in Level::Ssa.files() {
        let (session, c) = (Level::Ssa.session(&path)?, fs::read_to_string(&path)?);
        let book = session.views().book();
        for name in tied(&session) {
            let lines = [view_lines(&book, &name), c_lines(&c, &name)];
            assert!(!lines.contains(&0), "`{name}` has {lines:?} lines");
            ratios.push((lines[0] as f64 / lines[1] as f64, name));
        }
    }
    ratios.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (median, (most, longest)) = (ratios[ratios.len() / 2].0, &ratios[ratios.len() - 1]);
    println!("\nLines of view for each of C: {median:.2} at the median, {most:.2} in {longest}.");
    assert!(median <= 2.0);
    Ok(())
}

/// The functions that have a view. Each must have its theorems in the book of ties.
fn tied(session: &Session) -> Vec<String> {
    let ties = session.views().tie_book("model");
    let names = session.functions().into_iter().map(|it| it.name);
    let names = Vec::from_iter(names.filter(|it| session.views().has(it)));
    for name in &names {
        for theorem in ["tie", "layout-witness"] {
            assert!(ties.contains(&format!("\n(defthm {name}-{theorem}\n")));
        }
    }
    names
}

/// Of its `-view`, loops and parts. A definition ends where the text is indented no deeper than it.
fn view_lines(book: &str, function: &str) -> usize {
    let (mut lines, mut open) = (0, None);
    for line in book.lines() {
        let indent = line.len() - line.trim_start().len();
        open = open.filter(|&at| indent > at);
        let defined = line
            .trim_start()
            .strip_prefix(&format!("(defun {function}-"));
        let ending = defined.and_then(|it| it.split(' ').next());
        let starts = |it: &str| ["view", "loop", "part"].iter().any(|s| it.starts_with(s));
        if ending.is_some_and(|it| starts(it) && !it.ends_with("-ok")) {
            open = Some(indent);
        }
        lines += usize::from(open.is_some());
    }
    lines
}

/// From its header to its closing brace, without comments and empty lines.
fn c_lines(c: &str, function: &str) -> usize {
    let is_header = |line: &str| {
        let named = [' ', '*'].map(|before| line.contains(&format!("{before}{function}(")));
        named.contains(&true) && line.ends_with('{') && !line.starts_with(' ')
    };
    let lines = c.lines().skip_while(|it| !is_header(it));
    let mut lines = lines.filter(|it| !it.is_empty() && !it.trim_start().starts_with("//"));
    lines.position(|it| it == "}").map_or(0, |it| it + 1)
}
