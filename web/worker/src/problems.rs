//! The translator's diagnostics, as the page shows them.

use ll2acl2::{Diagnostic, Severity};
use ll2acl2_protocol::Problem;

use crate::lines::Lines;

const MOST: usize = 200;

/// Errors come first.
pub fn list(diagnostics: &[Diagnostic], text: &str, lines: &Lines) -> Vec<Problem> {
    let mut diagnostics: Vec<_> = diagnostics.iter().collect();
    diagnostics.sort_by_key(|it| (it.severity != Severity::Error, it.span));
    let problem = |diagnostic: &Diagnostic| {
        let notes = diagnostic
            .labels
            .iter()
            .map(|(span, words)| format!("\nLine {}: {words}", lines.line(span.start)));
        Problem {
            error: diagnostic.severity == Severity::Error,
            message: message(diagnostic) + &notes.collect::<String>(),
            start: lines.position(text, diagnostic.span.start),
            end: lines.position(text, diagnostic.span.end),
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
