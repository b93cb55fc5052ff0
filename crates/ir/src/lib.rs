//! Checked SSA: an LLVM module with names resolved, aliases removed and types verified.

mod body;
mod data_layout;
mod module;
mod name;
mod type_table;
mod types;

pub use body::*;
pub use data_layout::DataLayout;
pub use ll2acl2_syntax::{Diagnostic, Severity, Span, decode, limits};
pub use module::*;
pub use name::Name;
pub use type_table::{TypeLayout, Types};
pub use types::*;

/// A module that passed every check.
#[derive(Clone, Debug)]
pub struct Checked {
    pub module: Module,
    pub warnings: Vec<Diagnostic>,
}

/// Parses and verifies a module. Spans point into `text`.
pub fn check(text: &str) -> Result<Checked, Vec<Diagnostic>> {
    check_with_layout(text, &DataLayout::default())
}

/// Like [`check`], but `layout` overrides the one in the text.
pub fn check_with_layout(_text: &str, _layout: &DataLayout) -> Result<Checked, Vec<Diagnostic>> {
    Err(vec![Diagnostic::error(
        Span::default(),
        "the parser is not written yet",
    )])
}

/// Parses a module without verifying it, and gives the warnings.
pub fn check_syntax(text: &str) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
    check(text).map(|checked| checked.warnings)
}
