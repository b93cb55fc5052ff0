//! Ties text in the book to the program, and through it to the input.

use std::ops::Range;

use ll2acl2_model::{FunctionId, ProcedureId, Span};

/// Entries are in the order in which they start, so an outer one comes before those inside it.
#[derive(Clone, Debug)]
pub struct SourceMapEntry {
    /// Bytes of the book, which is all ASCII.
    pub range: Range<usize>,
    pub place: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub procedure: ProcedureId,
    pub part: Part,
    /// `None` for the C library and other built-in code.
    pub span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// The driver, or the constrained function.
    Driver,
    /// A whole definition. A while function counts as part of its wrap.
    Function(FunctionId),
    Statement(FunctionId, usize),
    Tail(FunctionId),
}
