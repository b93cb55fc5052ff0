//! Results go to standard output, and diagnostics to standard error.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::ops::Range;
use std::sync::LazyLock;
use std::time::Duration;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use indicatif::{MultiProgress, ProgressBar, ProgressStyle};
use ll2acl2::{Diagnostic, Lines, Severity, Span};

use crate::failure::{Failure, Outcome, Status};
use crate::input::Input;

/// Past this many, diagnostics lose their excerpts, each of which costs a scan of the input.
const MOST_EXCERPTS: usize = 20;

/// It draws only on a terminal.
static PROGRESS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// A reader that has gone, as `head` does, is no failure.
pub fn print(result: impl AsRef<[u8]>) -> Outcome {
    let mut out = std::io::stdout().lock();
    match PROGRESS.suspend(|| out.write_all(result.as_ref()).and_then(|()| out.flush())) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::new(
            Status::Refused,
            format!("cannot write to standard output: {error}"),
        )),
        _ => Ok(()),
    }
}

/// On one line, with its fields in this order.
pub fn json_object<'a>(fields: impl IntoIterator<Item = (&'a str, impl Display)>) -> String {
    let fields = fields
        .into_iter()
        .map(|(name, value)| format!("\"{name}\": {value}"));
    format!("{{{}}}", Vec::from_iter(fields).join(", "))
}

pub fn note(text: &str) {
    _ = PROGRESS.suspend(|| writeln!(anstream::stderr(), "{text}"));
}

pub fn error(message: &str) {
    note(&Renderer::styled().render(&[Group::with_title(Level::ERROR.primary_title(message))]));
}

/// Shows that work goes on, until it is dropped.
pub fn spinner(message: String) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{spinner} {msg} ({elapsed})").expect("the template is valid");
    let bar = PROGRESS.add(
        ProgressBar::new_spinner()
            .with_style(style)
            .with_message(message),
    );
    bar.enable_steady_tick(Duration::from_millis(120));
    bar
}

pub fn diagnostics(input: &Input, diagnostics: &[Diagnostic]) {
    let (shown, brief) = diagnostics.split_at(diagnostics.len().min(MOST_EXCERPTS));
    for diagnostic in shown {
        note(&format!("{}\n", render(input, diagnostic)));
    }
    if brief.is_empty() {
        return;
    }
    let lines = Lines::new(&input.text);
    let one_line = |diagnostic: &Diagnostic| {
        let line = lines.line(diagnostic.span.start);
        let column = lines.before(diagnostic.span.start).chars().count() + 1;
        let severity = if diagnostic.severity == Severity::Error {
            "error"
        } else {
            "warning"
        };
        format!(
            "{}:{line}:{column}: {severity}: {}",
            input.name, diagnostic.title
        )
    };
    note(&brief.iter().map(one_line).collect::<Vec<_>>().join("\n"));
}

fn render(input: &Input, diagnostic: &Diagnostic) -> String {
    let level = if diagnostic.severity == Severity::Error {
        Level::ERROR
    } else {
        Level::WARNING
    };
    let text = &input.text;
    let mut group = if diagnostic.span == Span::default() {
        Group::with_title(level.primary_title(format!("{}: {}", input.name, diagnostic.title)))
    } else {
        let labels = diagnostic.labels.iter().map(|(span, label)| {
            AnnotationKind::Context
                .span(range(text, *span))
                .label(label)
        });
        let snippet = Snippet::source(text)
            .path(&input.name)
            .annotation(AnnotationKind::Primary.span(range(text, diagnostic.span)));
        level
            .primary_title(&diagnostic.title)
            .element(snippet.annotations(labels))
    };
    if let Some(hint) = &diagnostic.hint {
        group = group.element(Level::HELP.message(hint));
    }
    Renderer::styled().render(&[group])
}

pub fn range(text: &str, span: Span) -> Range<usize> {
    text.floor_char_boundary(span.start as usize)
        ..text.ceil_char_boundary(span.end.max(span.start) as usize)
}
