//! How a run ends.

use std::fmt;

use ll2acl2_eval as eval;

use super::Value;

/// What a run came to, in the evaluator or in ACL2.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// `None` unless the function returned a value.
    pub result: Option<Value>,
    /// What the program printed.
    pub output: Vec<u8>,
    /// The status given to `exit`.
    pub exit: Option<i32>,
    pub trap: Option<Trap>,
}

/// Why a run stopped early. It displays as a message, whose words may change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trap {
    pub(super) cause: eval::Trap,
    /// That of a finding, which has names that the evaluator lacks.
    pub(super) message: Option<String>,
}

/// The sorts of [`Trap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TrapKind {
    /// The program halted, as by `abort`. So does the model in ACL2.
    Halt,
    /// The run came to code that has no model. ACL2 cannot run it either.
    Unmodelled,
    /// The run read bytes that the model does not know, as of a variable that is only declared. In
    /// ACL2 they are 0, so a result from there is not the program's.
    UnknownBytes,
    /// The evaluator found a fault, such as a division by zero or a [`Finding`](super::Finding).
    /// In ACL2 the model may run on.
    Fault,
    /// The steps reached [`Options::max_steps`](super::Options::max_steps).
    StepLimit,
    /// The run reached another of the evaluator's limits, such as that on memory.
    OtherLimit,
}

impl Trap {
    pub(super) fn new(cause: eval::Trap) -> Self {
        Self {
            cause,
            message: None,
        }
    }

    pub fn kind(&self) -> TrapKind {
        use eval::Trap::*;
        match self.cause {
            Halted(reason) if reason.is_giving_up() => TrapKind::Unmodelled,
            Halted(_) => TrapKind::Halt,
            UnknownBytes(_) => TrapKind::UnknownBytes,
            Unmodelled(_) => TrapKind::Unmodelled,
            StepLimit(_) => TrapKind::StepLimit,
            DepthLimit(_) | MemoryLimit(_) | OutputLimit(_) | LibraryLimit => TrapKind::OtherLimit,
            _ => TrapKind::Fault,
        }
    }
}

impl fmt::Display for Trap {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.message {
            Some(message) => out.write_str(message),
            None => self.cause.fmt(out),
        }
    }
}
