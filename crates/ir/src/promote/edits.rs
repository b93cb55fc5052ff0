//! Changes to a text, which are gathered first and then made in one pass.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::Span;

pub struct Edits<'a> {
    text: &'a str,
    changes: Vec<(Range<usize>, String)>,
}

impl<'a> Edits<'a> {
    pub fn new(text: &'a str) -> Self {
        let changes = Vec::new();
        Self { text, changes }
    }

    /// Lines that follow the same place keep their order.
    pub fn insert_line(&mut self, after: Span, line: String) {
        let end = after.end as usize;
        let rest = self.text[end..].trim_start_matches([':', ' ', '\t']);
        let rest = if rest.starts_with(';') {
            rest.trim_start_matches(|it| it != '\n')
        } else {
            rest
        };
        let place = self.text.len() - rest.len();
        let ending = if rest.starts_with(['\n', '\r']) {
            ""
        } else {
            "\n"
        };
        self.changes
            .push((place..place, format!("\n{line}{ending}")));
    }

    /// A statement goes with its indentation, and if it starts a line, with the break before it.
    pub fn replace_line(&mut self, statement: Span, line: Option<String>) {
        let before = self.text[..statement.start as usize].trim_end_matches([' ', '\t']);
        let start = before.strip_suffix('\n').unwrap_or(before).len();
        let line = line.map(|line| format!("\n{line}")).unwrap_or_default();
        self.changes.push((start..statement.end as usize, line));
    }

    /// Replaces each `%name` between the two places that is not in a string or a comment.
    pub fn respell(&mut self, start: u32, end: u32, spellings: &FxHashMap<String, String>) {
        let (mut place, text) = (start as usize, &self.text[..end as usize]);
        while let Some(skipped) = text[place..].find(['%', '"', ';']) {
            place += skipped;
            let rest = &text[place..];
            let through = |from, last| rest[from..].find(last).map(|at| from + at + 1);
            let is_plain = |it: char| it.is_ascii_alphanumeric() || "-$._".contains(it);
            let length = match rest.as_bytes() {
                [b';', ..] => through(1, '\n'),
                [b'"', ..] => through(1, '"'),
                [_, b'"', ..] => through(2, '"'),
                _ => rest[1..].find(|it| !is_plain(it)).map(|at| at + 1),
            };
            let token = &rest[..length.unwrap_or(rest.len())];
            let range = place..place + token.len();
            place = range.end;
            let change = spellings.get(token).map(|new| (range, new.clone()));
            self.changes.extend(change);
        }
    }

    /// A change inside what another replaces is dropped.
    pub fn apply(mut self) -> String {
        self.changes
            .sort_by_key(|(range, _)| (range.start, !range.is_empty(), !range.end));
        let (mut result, mut done) = (String::with_capacity(self.text.len()), 0);
        for (range, new) in self.changes {
            if range.is_empty() || range.end > done {
                result += &self.text[done..range.start.max(done)];
                result += &new;
                done = range.end.max(done);
            }
        }
        result + &self.text[done..]
    }
}
