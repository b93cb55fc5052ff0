//! Prepares text for the grammar: one pass blanks comments and unusual spaces, and enforces the
//! limits that must hold before a recursive parser may start. No byte moves, so spans stay true.

use std::ops::Range;

use crate::limits::{MAX_ELEMENTS, MAX_NESTING};
use crate::{Diagnostic, Span, ast, encoding, foreign, markdown, parser};

/// Text that is ready to be parsed.
pub struct Source<'a> {
    pub(crate) original: &'a str,
    /// As long as `original`, with plain spaces for all that separates tokens.
    pub(crate) code: String,
}

impl<'a> Source<'a> {
    pub fn new(original: &'a str) -> Result<Self, Diagnostic> {
        encoding::check_size(original.len())?;
        let mut scan = Scan::run(original, &[]);
        // Backticks inside a string or comment of well-formed text are no fence.
        if scan.saw_fence || scan.error.is_some() {
            let wrapping = markdown::wrapping(original);
            if !wrapping.is_empty() {
                scan = Scan::run(original, &wrapping);
            }
        }
        if let Some(error) = scan.error {
            return Err(foreign::explain(original, error));
        }
        if !scan.saw_comment && scan.code.iter().all(|&byte| byte == b' ') {
            return Err(Diagnostic::error(Span::default(), "the input is empty")
                .with_hint("give LLVM text, such as `clang -S -emit-llvm file.c -o -` prints"));
        }
        let code = String::from_utf8(scan.code).expect("only whole characters are blanked");
        Ok(Self { original, code })
    }

    /// The syntax tree and the warnings, or the first error.
    pub fn parse(&self) -> Result<(ast::Module<'_>, Vec<Diagnostic>), Diagnostic> {
        parser::parse(self).map_err(|error| foreign::explain(self.original, *error))
    }
}

/// White space, and the invisible characters that editors and web pages leave in text.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || matches!(
            character,
            '\0' | '\x1A' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}'
        )
}

#[derive(Default)]
struct Scan {
    code: Vec<u8>,
    depth: usize,
    /// Commas since the last `=`, which no constant or type contains.
    commas: usize,
    saw_fence: bool,
    saw_comment: bool,
    error: Option<Diagnostic>,
}

impl Scan {
    fn run(text: &str, ignored: &[Range<usize>]) -> Self {
        let mut scan = Self {
            code: text.into(),
            ..Self::default()
        };
        for range in ignored {
            scan.code[range.clone()].fill(b' ');
        }
        scan.error = scan.blank_and_count(text).err();
        scan
    }

    fn blank_and_count(&mut self, text: &str) -> Result<(), Diagnostic> {
        let mut at = 0;
        while let Some(&byte) = self.code.get(at) {
            let refuse = |title: String| Err(Diagnostic::error(Span::new(at, at + 1), title));
            let mut length = 1;
            if !MATTERS[usize::from(byte)] {
                at += 1;
                continue;
            }
            match byte {
                b'"' => match self.code[at + 1..].iter().position(|&b| b == b'"') {
                    Some(inside) => length = inside + 2,
                    None => return Err(unclosed_string(text, &self.code, at)),
                },
                b';' => {
                    length = text[at..].find(['\n', '\r']).unwrap_or(text.len() - at);
                    self.blank_comment(at, length);
                }
                b'/' if text[at..].starts_with("/*") => {
                    let Some(inside) = text[at + 2..].find("*/") else {
                        return refuse("this comment has no closing `*/`".into());
                    };
                    length = inside + 4;
                    self.blank_comment(at, length);
                }
                b'(' | b'[' | b'{' | b'<' => {
                    self.depth += 1;
                    if self.depth > MAX_NESTING {
                        return refuse(format!(
                            "brackets nest deeper than the limit of {MAX_NESTING}"
                        ));
                    }
                }
                b')' | b']' | b'}' | b'>' => self.depth = self.depth.saturating_sub(1),
                b',' => {
                    self.commas += 1;
                    if self.commas >= MAX_ELEMENTS {
                        return refuse(format!(
                            "this list is longer than the limit of {MAX_ELEMENTS} elements"
                        ));
                    }
                }
                b'=' => self.commas = 0,
                b'`' | b'~' => self.saw_fence = true,
                _ => {
                    let character = text[at..].chars().next().unwrap_or(' ');
                    length = character.len_utf8();
                    if is_blank(character) {
                        self.code[at..at + length].fill(b' ');
                    }
                }
            }
            at += length;
        }
        Ok(())
    }

    fn blank_comment(&mut self, start: usize, length: usize) {
        self.code[start..start + length].fill(b' ');
        self.saw_comment = true;
    }
}

/// The bytes that the scan must look at.
const MATTERS: [bool; 256] = {
    let mut table = [true; 256];
    let mut byte = b' ';
    while byte <= b'~' {
        table[byte as usize] = matches!(
            byte,
            b'"' | b';'
                | b'/'
                | b'('
                | b'['
                | b'{'
                | b'<'
                | b')'
                | b']'
                | b'}'
                | b'>'
                | b','
                | b'='
                | b'`'
                | b'~'
        );
        byte += 1;
    }
    table
};

/// A lost quote turns all later strings inside out, so blame the first that runs over a line end.
fn unclosed_string(text: &str, code: &[u8], last_quote: usize) -> Diagnostic {
    let quotes: Vec<usize> = (0..last_quote).filter(|&at| code[at] == b'"').collect();
    let (strings, _) = quotes.as_chunks();
    let suspect = strings
        .iter()
        .find(|&&[open, close]| text[open..close].contains(['\n', '\r']));
    let at = suspect.map_or(last_quote, |&[open, _]| open);
    Diagnostic::error(Span::new(at, at + 1), "this string has no closing `\"`")
}
