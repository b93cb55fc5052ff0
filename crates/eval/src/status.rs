//! How a run ends, and the limits that can end it.

use std::fmt;

use ll2acl2_model::{Contents, HaltReason, Name, Unmodelled};

use crate::Value;
use crate::fault::Fault;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub steps: u64,
    pub call_depth: usize,
    /// Bytes of memory. The values of open calls may take half as much again, and output a quarter.
    pub memory: usize,
    /// Bytes of checkpoints. With 0, going back replays the run from its start.
    pub history: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            steps: 10_000_000_000,
            call_depth: 4_000_000,
            memory: 1 << 30,
            history: 96 << 20,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    Running,
    Returned,
    /// The program called `exit` with this status.
    Exited(i32),
    Trapped(Trap),
}

/// Why a run stopped early.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trap {
    DivisionByZero,
    DivisionOverflow,
    NullAccess {
        address: u64,
    },
    AddressOverflow,
    /// The model halted, for a reason other than `exit`.
    Halted(HaltReason),
    Unmodelled(Box<(Name, Unmodelled)>),
    /// A read of this global's bytes, which are not known and which nothing has written.
    UnknownBytes(Box<(Name, Contents)>),
    /// What a checked run found.
    Undefined(Box<Fault>),
    StepLimit(u64),
    DepthLimit(usize),
    MemoryLimit(usize),
    OutputLimit(usize),
    LibraryLimit,
}

/// What a run came to, in either engine.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    /// `None` unless the function returned a value.
    pub result: Option<Value>,
    pub output: Vec<u8>,
    pub exit: Option<i32>,
    pub trap: Option<Trap>,
}

impl From<Trap> for Status {
    fn from(trap: Trap) -> Self {
        Self::Trapped(trap)
    }
}

impl fmt::Display for Trap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::DivisionByZero => f.write_str("division by zero"),
            Self::DivisionOverflow => f.write_str("signed division overflow"),
            Self::NullAccess { address } => {
                write!(f, "null pointer access at address {address:#x}")
            }
            Self::AddressOverflow => f.write_str("an access runs past the end of memory"),
            Self::Halted(reason) => f.write_str(halt_message(*reason)),
            Self::Unmodelled(callee) => match &**callee {
                (name, Unmodelled::Uses(feature)) => {
                    write!(f, "cannot run @{name}: there is no model of {feature}")
                }
                (_, Unmodelled::UnknownCallee) => f.write_str(
                    "a call through a bad pointer, or of a function that the module does not name, which has no model",
                ),
                (name, reason) => write!(f, "cannot run @{name}: it {reason}"),
            },
            Self::UnknownBytes(global) => match &**global {
                (name, Contents::Unknown(reason)) => write!(
                    f,
                    "cannot read @{name}: it {reason}, and nothing was stored there"
                ),
                (name, _) => write!(f, "cannot read @{name}: its machine code has no model"),
            },
            Self::Undefined(_) => f.write_str("undefined behaviour"),
            Self::StepLimit(steps) => write!(f, "the step limit of {steps} was reached"),
            Self::DepthLimit(depth) => {
                write!(f, "the call depth limit was reached, {depth} calls deep")
            }
            Self::MemoryLimit(bytes) => {
                write!(f, "the memory limit of {} was reached", Size(*bytes))
            }
            Self::OutputLimit(bytes) => {
                write!(f, "the output limit of {} was reached", Size(*bytes))
            }
            Self::LibraryLimit => f.write_str("a call of the C library ran for too long"),
        }
    }
}

fn halt_message(reason: HaltReason) -> &'static str {
    match reason {
        HaltReason::Exit => "the program called exit",
        HaltReason::Abort => "the program called abort",
        HaltReason::Assertion => "an assertion failed",
        HaltReason::Trap => "the program called llvm.trap",
        HaltReason::Unreachable => "control reached unreachable",
        HaltReason::BadPointer => "a call or branch through a bad pointer",
        HaltReason::Unwind => "an exception was thrown, and unwinding has no model",
        HaltReason::Format => "a printf conversion has no model",
        HaltReason::Stream => "a stream other than stdout and stderr has no model",
    }
}

struct Size(usize);

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            bytes if bytes >= 1 << 20 => write!(f, "{} MiB", bytes >> 20),
            bytes => write!(f, "{bytes} bytes"),
        }
    }
}
