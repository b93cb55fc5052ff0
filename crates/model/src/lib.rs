//! The functional program, and the lowering that decides what LLVM means.

pub mod address_map;
mod primitive;
mod program;

pub use ll2acl2_ir::{BlockId, Diagnostic, FloatPredicate, IntPredicate, Name, Span};
pub use primitive::*;
pub use program::*;
