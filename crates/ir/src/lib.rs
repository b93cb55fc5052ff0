//! Checked SSA: an LLVM module with names resolved, aliases removed and types verified.

mod body;
mod check;
mod data_layout;
pub mod debug;
mod dominators;
mod module;
mod name;
mod promote;
pub mod target;
mod type_table;
mod types;

use ll2acl2_syntax::Source;

pub use body::*;
pub use data_layout::DataLayout;
pub use dominators::Dominators;
pub use ll2acl2_syntax::ast::Clause;
pub use ll2acl2_syntax::metadata::NodeId;
pub use ll2acl2_syntax::{
    BinaryOp, CastOp, Convention, Diagnostic, Flags, FloatKind, FloatPredicate, IntPredicate,
    Lines, Linkage, Severity, Span, decode, limits,
};
pub use module::*;
pub use name::Name;
pub use promote::promote;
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
    parse_and_check(text, None)
}

/// Like [`check`], but `layout` overrides the one in the text. Code and data stay in the address
/// spaces that the text gives them.
pub fn check_with_layout(text: &str, layout: &DataLayout) -> Result<Checked, Vec<Diagnostic>> {
    parse_and_check(text, Some(layout))
}

/// Parses a module without verifying it, and gives the warnings.
pub fn check_syntax(text: &str) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
    let source = Source::new(text).map_err(|error| vec![error])?;
    let (_, warnings) = source.parse().map_err(|error| vec![error])?;
    Ok(warnings)
}

fn parse_and_check(text: &str, layout: Option<&DataLayout>) -> Result<Checked, Vec<Diagnostic>> {
    let source = Source::new(text).map_err(|error| vec![error])?;
    let (tree, warnings) = source.parse().map_err(|error| vec![error])?;
    check::check_module(&tree, layout, warnings)
}
