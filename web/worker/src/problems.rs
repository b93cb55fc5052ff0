//! The translator's diagnostics, as the page shows them.

use ll2acl2::{Diagnostic, Lines, Severity};
use ll2acl2_protocol::{Position, Problem};

const MOST: usize = 200;

/// Errors come first.
pub fn list(diagnostics: &[Diagnostic], text: &str) -> Vec<Problem> {
    let lines = Lines::new(text);
    let mut diagnostics: Vec<_> = diagnostics.iter().collect();
    diagnostics.sort_by_key(|it| (it.severity != Severity::Error, it.span));
    let position = |offset| Position {
        line: lines.line(offset),
        column: lines.before(offset).encode_utf16().count() as u32,
    };
    let problem = |diagnostic: &Diagnostic| {
        let notes = diagnostic
            .labels
            .iter()
            .map(|(span, words)| format!("\nLine {}: {words}", lines.line(span.start)));
        Problem {
            error: diagnostic.severity == Severity::Error,
            message: message(diagnostic) + &notes.collect::<String>(),
            start: position(diagnostic.span.start),
            end: position(diagnostic.span.end),
        }
    };
    diagnostics.into_iter().take(MOST).map(problem).collect()
}

pub fn message(Diagnostic { title, hint, .. }: &Diagnostic) -> String {
    match hint {
        Some(hint) => format!("{title}.\nHint: {hint}"),
        None => title.clone(),
    }
}
