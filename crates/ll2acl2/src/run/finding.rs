//! What a checked run found, as data for a front end to show.

mod explain;
mod places;
mod words;

use std::cmp::Reverse;
use std::fmt;

use ll2acl2_eval::{Status, Trap, fault};

use super::Run;
use crate::Span;

/// The undefined behaviour that stopped a checked run. Its words may change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    pub kind: FindingKind,
    /// What happened, as the run's [`Trap`](super::Trap) says it.
    pub message: String,
    /// The use. Within the C library it is the program's own call.
    pub at: Mark,
    /// Where the poison was made, or the object allocated or freed.
    pub origin: Option<Mark>,
    /// Other places that explain it, such as where a freed block was allocated.
    pub related: Vec<Mark>,
    /// The calls that led to the use, innermost first. A deep stack is cut short.
    pub callers: Vec<Mark>,
    /// The rule that was broken, or how to mend it.
    pub hint: String,
}

/// It displays as in `run --json`: `out-of-bounds`, `use-after-free` and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FindingKind {
    OutOfBounds,
    UseAfterFree,
    UseAfterReturn,
    BadFree,
    Uninitialised,
    Poison,
    ReadOnly,
    Overlap,
    Misaligned,
    Null,
    Division,
    Unreachable,
    BadCall,
    Assumption,
}

/// A place in the program, with a few words on its part. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    pub label: String,
    /// As LLVM spells it, without the `@`. `None` at a global variable.
    pub function: Option<String>,
    /// In the LLVM, as is `line`.
    pub span: Span,
    pub line: u32,
    /// In the file that the LLVM was compiled from, by its debug information. Columns are in bytes.
    pub source_line: Option<u32>,
    pub source_column: Option<u32>,
    /// [`Goal::ToStep`](super::Goal::ToStep) of this stops just before it happens.
    pub step: Option<u64>,
}

/// The heap blocks from one call that were never freed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leak {
    pub blocks: u64,
    pub bytes: u64,
    /// The call. Its label is a whole message, and its step is that of the first block.
    pub at: Mark,
}

impl Run {
    /// The undefined behaviour that a checked run has stopped at. Going back clears it.
    pub fn finding(&self) -> Option<Finding> {
        match self.machine.status() {
            Status::Trapped(Trap::Undefined(fault)) => Some(explain::explain(self, fault)),
            _ => None,
        }
    }

    /// Empty unless a checked run has returned or exited. The most bytes come first.
    pub fn leaks(&self) -> Vec<Leak> {
        let mut leaks = self.machine.leaks();
        leaks.sort_by_key(|leak| Reverse(leak.bytes));
        let described = |fault::Leak {
                             first,
                             blocks,
                             bytes,
                         }| {
            let size = words::count(bytes, "byte");
            let label = match blocks {
                1 => format!("a block of {size} from this call was never freed"),
                _ => format!("{blocks} blocks from this call, {size} in all, were never freed"),
            };
            let at = self.mark(first, label);
            Leak { blocks, bytes, at }
        };
        leaks.into_iter().map(described).collect()
    }
}

impl fmt::Display for FindingKind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::OutOfBounds => "out-of-bounds",
            Self::UseAfterFree => "use-after-free",
            Self::UseAfterReturn => "use-after-return",
            Self::BadFree => "bad-free",
            Self::Uninitialised => "uninitialised",
            Self::Poison => "poison",
            Self::ReadOnly => "read-only",
            Self::Overlap => "overlap",
            Self::Misaligned => "misaligned",
            Self::Null => "null",
            Self::Division => "division",
            Self::Unreachable => "unreachable",
            Self::BadCall => "bad-call",
            Self::Assumption => "assumption",
        })
    }
}
