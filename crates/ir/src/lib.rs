//! Checked SSA: an LLVM module with names resolved, aliases removed and types verified.

mod body;
mod diagnostic;
mod module;
mod types;

pub use body::*;
pub use diagnostic::*;
pub use module::*;
pub use types::*;
