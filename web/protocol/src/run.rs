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
    Line,
    LineBack,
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
    /// The trace is of the views' functions, and not the model's.
    pub traces_views: bool,
    pub wants_scene: bool,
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
    /// The latest calls of ACL2 functions, oldest first.
    pub trace: Vec<TracedCall>,
    pub bindings: Vec<Binding>,
    /// The innermost calls, innermost first.
    pub calls: Vec<Frame>,
    pub depth: usize,
    pub output: String,
    pub memory: Memory,
    /// Or why there is none. Absent unless it was wanted and the run is at rest.
    pub scene: Option<Result<Scene, String>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TracedCall {
    pub step: u64,
    pub depth: usize,
    pub text: String,
}

/// This and its items are those of `ll2acl2::run`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scene {
    pub stack: Vec<Item>,
    pub blocks: Vec<Item>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Item {
    pub id: u32,
    pub kind: ItemKind,
    pub name: String,
    pub ty: String,
    pub register: Option<String>,
    /// Of a variable or a block, this has all its parts too.
    pub text: String,
    pub target: Option<u32>,
    pub parts: Vec<Item>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ItemKind {
    Number,
    Pointer,
    Array,
    Struct,
    Unset,
    #[default]
    Unknown,
    Freed,
    Frame,
    Summary,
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
    /// Why, and at what line of the source.
    Trapped(String, Option<u32>),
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
    pub source_line: Option<u32>,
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
