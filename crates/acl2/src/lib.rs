//! Prints the functional program as an ACL2 book, and holds the runtime books that it includes.

mod book;
mod definitions;
mod expressions;
pub mod layout;
pub mod lemmas;
pub mod names;
pub mod project;
mod recursion;
pub mod runs;
pub mod runtime;
mod source_map;
pub mod term;

pub use book::{Printed, print};
pub use definitions::rest_of_function;
pub use expressions::{literal, negative_literal, print_expr};
pub use names::{LoopNames, Names, ProcedureNames};
pub use source_map::{Part, Place, SourceMapEntry};
