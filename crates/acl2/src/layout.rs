//! Lays terms out as a Lisp programmer would, in one pass.
//!
//! Wadler-style printers give a group two layouts. Lisp needs a third, under the operator, for when
//! lining up after a long name would leave no room.

use std::fmt::Write;

use crate::SourceMapEntry;
use crate::term::{List, Style, Term};

const LINE_WIDTH: usize = 80;
/// Arguments up to this wide share lines.
const SHORT: usize = 32;

#[derive(Default)]
pub struct Page {
    pub text: String,
    pub source_map: Vec<SourceMapEntry>,
    line_start: usize,
}

impl Page {
    pub fn line(&mut self, text: &str) {
        self.text.push_str(text);
        self.new_line(0);
    }

    /// Whatever `text` holds, it stays a comment.
    pub fn comment(&mut self, prefix: &str, text: &str) {
        self.text.push_str(prefix);
        for word in text.split_whitespace() {
            if self.column() > prefix.len() && self.column() + 1 + word.len() > LINE_WIDTH {
                self.new_line(0);
                self.text.push_str(prefix);
            }
            self.text.push(' ');
            self.text.extend(word.chars().map(|letter| {
                if letter.is_ascii_graphic() {
                    letter
                } else {
                    '?'
                }
            }));
        }
        self.new_line(0);
    }

    /// A top-level form, and a blank line.
    pub fn form(&mut self, term: &Term) {
        self.term(term, 0);
        self.line("\n");
    }

    /// `closers` parentheses will follow on its last line.
    pub fn term(&mut self, term: &Term, closers: usize) {
        let list = match term {
            Term::Atom(text) => return self.text.push_str(text),
            Term::List(list) => list,
        };
        let entry = self.source_map.len();
        self.source_map
            .extend(list.place.map(|place| SourceMapEntry {
                range: self.text.len()..0,
                place,
            }));
        let (open, fits) = (self.column(), self.fits(term, self.column(), closers));
        let (opener, closer) = match list.style {
            Style::Option => ("", ""),
            _ => ("(", ")"),
        };
        self.text.push_str(opener);
        if fits {
            self.across(&list.items, closers + closer.len());
        } else {
            self.broken(list, open, closers + closer.len());
        }
        self.text.push_str(closer);
        if list.place.is_some() {
            self.source_map[entry].range.end = self.text.len();
        }
    }

    fn broken(&mut self, list: &List, open: usize, closers: usize) {
        let Some((first, rest)) = list.items.split_first() else {
            return;
        };
        let after_first = open + first.width() + 2;
        match list.style {
            Style::Fill => self.fill(&list.items, open + 1, closers),
            Style::Signature => {
                self.term(first, 0);
                self.new_line(open + 1);
                self.fill(rest, open + 1, closers);
            }
            Style::Column => self.down(&list.items, open + 1, closers),
            Style::Option => self.down(&list.items, open, closers),
            Style::Pair => {
                let fits_below = rest.iter().all(|value| self.fits(value, open + 1, closers));
                if fits_below || first.width() > 10 {
                    self.down(&list.items, open + 1, closers);
                } else {
                    self.across(&list.items, closers);
                }
            }
            Style::Body(header) => {
                self.across(&list.items[..header], 0);
                self.new_line(open + 2);
                self.down(&list.items[header..], open + 2, closers);
            }
            Style::Keywords => {
                self.term(first, 0);
                self.text.push(' ');
                for (index, pair) in rest.chunks(2).enumerate() {
                    if index > 0 {
                        self.new_line(after_first);
                    }
                    self.across(
                        pair,
                        if 2 * index + 2 == rest.len() {
                            closers
                        } else {
                            0
                        },
                    );
                }
            }
            Style::If | Style::Call => {
                self.term(first, 0);
                let widest = rest.iter().map(Term::width).max().unwrap_or_default();
                let shares_lines = list.style == Style::Call
                    && rest
                        .iter()
                        .all(|arg| arg.width() <= SHORT || matches!(arg, Term::Atom(_)));
                let is_cramped =
                    first.width() > 8 && after_first + widest.min(SHORT + 8) + closers > LINE_WIDTH;
                let indent =
                    if is_cramped || (shares_lines && after_first > 48 && first.width() > 8) {
                        open + 1
                    } else {
                        after_first
                    };
                if indent == after_first {
                    self.text.push(' ');
                } else {
                    self.new_line(indent);
                }
                if shares_lines {
                    self.fill(rest, indent, closers);
                } else {
                    self.down(rest, indent, closers);
                }
            }
        }
    }

    fn across(&mut self, items: &[Term], closers: usize) {
        self.sequence(items, closers, |page, _, _| page.text.push(' '));
    }

    fn down(&mut self, items: &[Term], indent: usize, closers: usize) {
        self.sequence(items, closers, |page, _, _| page.new_line(indent));
    }

    fn fill(&mut self, items: &[Term], indent: usize, closers: usize) {
        let mut line = self.line_start;
        self.sequence(items, closers, |page, item, closers| {
            if page.line_start == line && page.fits(item, page.column() + 1, closers) {
                page.text.push(' ');
            } else {
                page.new_line(indent);
                line = page.line_start;
            }
        });
    }

    /// As `fill`, without a term for each of what may be millions.
    pub fn fill_bytes(&mut self, bytes: &[u8], indent: usize, closers: usize) {
        for (index, byte) in bytes.iter().enumerate() {
            let digits = byte.checked_ilog10().unwrap_or(0) as usize + 1;
            let closers = if index + 1 == bytes.len() { closers } else { 0 };
            match index {
                0 => {}
                _ if self.column() + 1 + digits + closers <= LINE_WIDTH => self.text.push(' '),
                _ => self.new_line(indent),
            }
            _ = write!(self.text, "{byte}");
        }
    }

    fn sequence(
        &mut self,
        items: &[Term],
        closers: usize,
        mut separate: impl FnMut(&mut Self, &Term, usize),
    ) {
        for (index, item) in items.iter().enumerate() {
            let closers = if index + 1 == items.len() { closers } else { 0 };
            if index > 0 {
                separate(self, item, closers);
            }
            self.term(item, closers);
        }
    }

    fn fits(&self, term: &Term, column: usize, closers: usize) -> bool {
        column + term.width() + closers <= LINE_WIDTH
    }

    pub fn new_line(&mut self, indent: usize) {
        self.text.push('\n');
        self.line_start = self.text.len();
        // Past the line's width, indentation shows nothing and would make deep terms quadratic.
        self.text
            .extend(std::iter::repeat_n(' ', indent.min(LINE_WIDTH)));
    }

    fn column(&self) -> usize {
        self.text.len() - self.line_start
    }
}
