//! From the bytes of a file to text.

use std::fmt::Write;

use crate::limits::MAX_INPUT_BYTES;
use crate::{Diagnostic, Span, foreign};

/// Turns the bytes of a file into text: UTF-8, UTF-16 or UTF-32, or else a legacy code page.
///
/// A byte that is not UTF-8 becomes its `\XX` escape inside a string, which means the same byte,
/// and is read as Latin-1 elsewhere. An error has an empty span, as there is no text to point to.
pub fn decode(bytes: &[u8]) -> Result<String, Diagnostic> {
    check_size(bytes.len())?;
    if let Some(error) = foreign::binary_format(bytes) {
        return Err(error);
    }
    in_any_encoding(bytes, narrow)
}

/// Turns the bytes of a C file into text, as [`decode`] does for LLVM.
///
/// A byte that is not UTF-8 becomes an octal escape, which in a literal means the same byte.
pub fn decode_c(bytes: &[u8]) -> Result<String, Diagnostic> {
    check_size(bytes.len())?;
    in_any_encoding(bytes, narrow_c)
}

/// With no byte-order mark, wide text is known by its first character, which is ASCII in any code.
fn in_any_encoding(bytes: &[u8], narrow: fn(&[u8]) -> String) -> Result<String, Diagnostic> {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => Ok(narrow(rest)),
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=0x7F, 0, 0, 0, _, _, _, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0, 1..=0x7F, 0, ..] => utf32(bytes, u32::from_be_bytes),
        [1..=0x7F, 0, 1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => Ok(narrow(bytes)),
    }
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Diagnostic> {
    if bytes <= MAX_INPUT_BYTES {
        return Ok(());
    }
    let title = format!(
        "the input is larger than the limit of {} MiB",
        MAX_INPUT_BYTES >> 20
    );
    Err(Diagnostic::error(Span::default(), title)
        .with_hint("compile without -g, or cut out the functions you need with llvm-extract"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Diagnostic> {
    let (units, rest) = bytes.as_chunks();
    let text = char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok);
    wide_text(text.collect(), rest, "UTF-16")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, Diagnostic> {
    let (units, rest) = bytes.as_chunks();
    let text = units.iter().copied().map(unit).map(char::from_u32);
    wide_text(text.collect(), rest, "UTF-32")
}

fn wide_text(text: Option<String>, rest: &[u8], encoding: &str) -> Result<String, Diagnostic> {
    text.filter(|_| rest.is_empty()).ok_or_else(|| {
        let title = format!("the input starts as {encoding} text, but is cut short or damaged");
        Diagnostic::error(Span::default(), title).with_hint("save it again as UTF-8")
    })
}

fn narrow(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let mut text = String::with_capacity(bytes.len());
    let mut place = Place::Code;
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        place = place.after(chunk.valid().as_bytes());
        for &byte in chunk.invalid() {
            if place != Place::String {
                text.push(byte.into());
                continue;
            }
            // A lone backslash stands for itself, and must not swallow the escape's own.
            if text.bytes().rev().take_while(|&b| b == b'\\').count() % 2 == 1 {
                text.push('\\');
            }
            let _ = write!(text, "\\{byte:02X}");
        }
    }
    text
}

fn narrow_c(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for byte in chunk.invalid() {
            let _ = write!(text, "\\{byte:o}");
        }
    }
    text
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Code,
    String,
    LineComment,
    BlockComment,
}

impl Place {
    fn after(mut self, bytes: &[u8]) -> Self {
        let mut previous = 0;
        for &byte in bytes {
            self = match (self, previous, byte) {
                (Self::Code, _, b'"') => Self::String,
                (Self::Code, _, b';') => Self::LineComment,
                (Self::Code, b'/', b'*') => Self::BlockComment,
                (Self::String, _, b'"')
                | (Self::LineComment, _, b'\n' | b'\r')
                | (Self::BlockComment, b'*', b'/') => Self::Code,
                _ => {
                    previous = byte;
                    continue;
                }
            };
            previous = 0;
        }
        self
    }
}
