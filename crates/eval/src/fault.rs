//! What a checked run finds, as plain data. Words and source names are for the caller to add.

use ll2acl2_model::conditions::{Cause, Need, Rule};
use ll2acl2_model::{GlobalIndex, ProcedureId, Span, ValueId};

use crate::Value;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub problem: Problem,
    /// Within the C library, the program's call.
    pub at: Event,
    /// The function of the C library that the program called there.
    pub library: Option<ProcedureId>,
    /// Innermost first. The middle of a long list is left out.
    pub callers: Vec<Caller>,
}

/// An open call, or several from one place that each made the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Caller {
    /// The innermost of them.
    pub call: Event,
    pub callee: ProcedureId,
    pub times: u64,
}

/// An instruction of the program, and the step in which it ran.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    pub procedure: ProcedureId,
    pub span: Span,
    pub step: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    Access {
        why: BadAccess,
        address: u64,
        size: u64,
        is_write: bool,
        object: Option<Object>,
        /// Where `inbounds` made the pointer poison.
        strayed: Option<Event>,
    },
    Free {
        address: u64,
        object: Option<Object>,
    },
    Overlap {
        to: u64,
        from: u64,
        size: u64,
        object: Option<Object>,
    },
    Undefined(Need, Source),
    Broken(Rule),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadAccess {
    Null,
    /// The pointer came from no object. In the second case one lies there.
    NoObject,
    NotExposed,
    Dead,
    Outside,
    /// The address is inside, but was reached by way of one that is not.
    Strayed,
    ReadOnly,
    Misaligned(u64),
}

/// Where undefined bits came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Unset(Object),
    /// `undef` or `poison`.
    Constant {
        is_poison: bool,
        made: Option<Event>,
    },
    Poison {
        cause: Cause,
        /// Empty if they are no longer known.
        operands: Vec<Value>,
        made: Option<Event>,
    },
    Unknown {
        is_poison: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Object {
    pub kind: ObjectKind,
    /// `None` for a local that ended long ago. Then `ended` is not known either.
    pub address: Option<u64>,
    pub size: u64,
    pub born: Option<Event>,
    pub ended: Option<Event>,
    /// Whether it is a local of a call that has returned.
    pub has_returned: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectKind {
    Global(GlobalIndex),
    /// An `alloca`, or a `byval` parameter.
    Local(ProcedureId, ValueId),
    Heap,
    /// An argument or a store of the run.
    Given,
    /// A call's variable arguments.
    Arguments,
}

/// The heap blocks from one call that are still alive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leak {
    pub first: Event,
    pub blocks: u64,
    pub bytes: u64,
}
