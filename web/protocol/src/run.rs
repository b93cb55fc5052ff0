//! Driving the evaluator, and what it shows at rest.

use serde::{Deserialize, Serialize};

use crate::{Call, Marks, Radix, Word};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Command {
    Start(Call),
    /// Sets out, and stops early at these LLVM lines.
    Move(Move, Vec<u32>),
    /// Goes on with a move that one slice of time did not finish.
    Resume,
    Look,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Move {
    Step,
    Back,
    Over,
    Out,
    Block,
    Iteration,
    Run,
    To(u64),
}

/// How to show a snapshot.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Lens {
    pub radix: Radix,
    pub word: Word,
    /// The first address to show. With none, memory is shown around the last access.
    pub address: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Snapshot {
    pub step: u64,
    /// The last step of the run, or the furthest that has been seen.
    pub horizon: u64,
    pub end_known: bool,
    /// The move is not finished.
    pub moving: bool,
    pub checked: bool,
    pub status: Status,
    /// The calls whose blocks were never freed, once a checked run has ended.
    pub leaks: Vec<Place>,
    pub marks: Marks,
    /// The tail call just made, if the last step was a branch.
    pub edge: Option<String>,
    pub bindings: Vec<Binding>,
    /// The innermost calls, innermost first.
    pub calls: Vec<Frame>,
    pub depth: usize,
    pub output: String,
    pub memory: Memory,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    /// About to run this instruction, in this ACL2 function.
    Before {
        instruction: String,
        function: String,
    },
    Returned(Option<String>),
    Exited(String),
    Trapped(String),
    Undefined(Box<Finding>),
}

/// The undefined behaviour that stopped a checked run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    pub message: String,
    pub hint: String,
    /// Its step is the run's last, and not the one before.
    pub fault: Place,
    pub origin: Option<Place>,
    /// The related places, and then the callers.
    pub others: Vec<Place>,
}

impl Finding {
    pub fn places(&self) -> impl Iterator<Item = &Place> {
        std::iter::once(&self.fault)
            .chain(&self.origin)
            .chain(&self.others)
    }
}

/// A line that has a part in a finding or a leak.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub label: String,
    /// Of the LLVM.
    pub line: u32,
    pub marks: Marks,
    /// When the run was about to do it. A global has no such step.
    pub step: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Binding {
    pub name: String,
    pub ty: String,
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    pub function: String,
    pub line: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Memory {
    /// The state's other fields, by name.
    pub fields: Vec<(String, String)>,
    /// Rows that hold a non-zero byte or were just touched.
    pub rows: Vec<Row>,
    /// Where the rows before and after these start, if there are any.
    pub earlier: Option<u64>,
    pub later: Option<u64>,
    /// The last read and write, in words.
    pub accesses: Vec<String>,
}

pub const ROW_BYTES: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub address: u64,
    /// The global or argument that starts here.
    pub label: Option<String>,
    pub bytes: [(u8, Touch); ROW_BYTES],
    pub values: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Touch {
    None,
    Read,
    Written,
}
