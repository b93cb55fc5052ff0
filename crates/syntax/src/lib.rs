//! The text form of LLVM, from bytes to a syntax tree. It knows spellings and no meanings.

mod diagnostic;
pub mod limits;

pub use diagnostic::*;

/// Turns the bytes of a file into text.
pub fn decode(bytes: &[u8]) -> Result<String, Diagnostic> {
    String::from_utf8(bytes.to_vec())
        .map_err(|_| Diagnostic::error(Span::default(), "the input is not UTF-8 text"))
}
