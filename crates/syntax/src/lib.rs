//! The text form of LLVM, from bytes to a syntax tree. It knows spellings and no meanings.
//!
//! [`decode`] turns bytes into text, [`Source::new`] blanks what is not LLVM without moving a
//! byte, and [`Source::parse`] reads the rest with the grammar in `llvm.pest`.

// The code that pest generates without `std` names this crate.
extern crate alloc;

pub mod ast;
mod attributes;
mod diagnostic;
mod encoding;
mod expected;
mod foreign;
mod keywords;
pub mod limits;
mod lines;
mod markdown;
pub mod metadata;
mod parser;
mod source;

pub use attributes::{Convention, Flags, Linkage};
pub use diagnostic::*;
pub use encoding::{decode, decode_c};
pub use keywords::*;
pub use lines::Lines;
pub use source::Source;
