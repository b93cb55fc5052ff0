//! The functional program, and the lowering that decides what LLVM means.
//!
//! `select` gives each instruction its meaning, `shape` turns blocks and loops into functions, and
//! `lower` runs both over a module and what it needs of the C library. `conditions` says when all
//! that is defined.

mod abi;
pub mod address_map;
mod allowance;
mod call_graph;
pub mod conditions;
mod convention;
mod draft;
mod expr;
mod flow;
mod indirect;
mod library;
mod lifecycle;
mod linker;
mod lookup;
mod lower;
mod no_model;
mod primitive;
mod program;
mod select;
mod selection;
mod shape;
mod tail;
mod value_types;
mod warnings;

pub use convention::Value;
pub use ll2acl2_ir::{BlockId, Diagnostic, FloatPredicate, IntPredicate, Name, Span, ValueId};
pub use lower::{annotate, lower};
pub use primitive::*;
pub use program::*;
pub use selection::Selection;
pub use shape::MOST_ARMS;
