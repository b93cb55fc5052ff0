//! Shows what a checked run found, in the C if the input was C, and else in the LLVM.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use ll2acl2::run::{Finding, Leak, Mark};
use serde_json::json;

use crate::input::Input;
use crate::report;

const MOST_LEAKS: usize = 10;

pub fn show(input: &Input, finding: &Finding) {
    let title = Level::ERROR
        .primary_title(&finding.message)
        .id(finding.kind.to_string());
    let others = finding
        .origin
        .iter()
        .chain(&finding.related)
        .chain(&finding.callers);
    let group = with_marks(Group::with_title(title), input, &finding.at, others);
    let group = group.element(Level::HELP.message(&finding.hint));
    report::note(&Renderer::styled().render(&[group]));
}

pub fn show_leaks(input: &Input, leaks: &[Leak]) {
    let Some((first, rest)) = leaks.split_first() else {
        return;
    };
    let title =
        Level::NOTE.primary_title("memory was never freed, which is no undefined behaviour");
    let others = rest.iter().take(MOST_LEAKS - 1).map(|leak| &leak.at);
    let mut group = with_marks(Group::with_title(title), input, &first.at, others);
    if let Some(more @ 1..) = leaks.len().checked_sub(MOST_LEAKS) {
        group = group.element(Level::NOTE.message(format!("and so were blocks from {more} more")));
    }
    report::note(&Renderer::styled().render(&[group]));
}

pub fn as_json(finding: Option<&Finding>) -> String {
    let Some(Finding {
        kind, at, origin, ..
    }) = finding
    else {
        return "null".into();
    };
    let origin = origin.as_ref();
    report::json_object([
        ("kind", json!(kind.to_string())),
        ("function", json!(at.function)),
        ("line", json!(at.line)),
        ("source_line", json!(at.source_line)),
        ("origin_line", json!(origin.map(|it| it.line))),
        (
            "origin_source_line",
            json!(origin.and_then(|it| it.source_line)),
        ),
    ])
}

fn with_marks<'a>(
    mut group: Group<'a>,
    input: &'a Input,
    first: &'a Mark,
    others: impl Iterator<Item = &'a Mark>,
) -> Group<'a> {
    let others = others.map(|mark| (AnnotationKind::Context, mark));
    let (mut in_c, mut in_llvm) = (Vec::new(), Vec::new());
    let c = input.c.as_deref().unwrap_or_default();
    for (kind, mark) in [(AnnotationKind::Primary, first)].into_iter().chain(others) {
        match (range_in_c(c, mark), mark.source_line) {
            (Some(range), _) => in_c.push(kind.span(range).label(&mark.label)),
            (None, line) => {
                let line = line.map_or(String::new(), |line| format!(" (source line {line})"));
                let range = report::range(&input.text, mark.span);
                in_llvm.push(kind.span(range).label(format!("{}{line}", mark.label)));
            }
        }
    }
    for (text, name, marks) in [(c, &input.path, in_c), (&input.text, &input.name, in_llvm)] {
        if !marks.is_empty() {
            group = group.element(Snippet::source(text).path(name).annotations(marks));
        }
    }
    group
}

/// The word at the mark's column, or without one its whole line.
fn range_in_c(c: &str, mark: &Mark) -> Option<Range<usize>> {
    let before = c.split_inclusive('\n').take(mark.source_line? as usize - 1);
    let start: usize = before.map(str::len).sum();
    let line = c[start..].lines().next()?;
    let Some(column) = mark.source_column else {
        let indent = line.len() - line.trim_start().len();
        return Some(start + indent..start + indent + line.trim().len());
    };
    let at = line.floor_char_boundary(column as usize - 1);
    let word = line[at..].find(|it: char| !it.is_alphanumeric() && it != '_');
    let end = line.ceil_char_boundary(at + word.unwrap_or(line.len() - at).max(1));
    Some(start + at..start + end)
}
