//! What the page asks of its worker, and what the worker answers.
//!
//! The two always come from one release, so these types may change freely. [`Work`] is the
//! exception: it is saved in the browser. Lines count from 1.

mod run;
pub mod views;
mod work;

use serde::{Deserialize, Serialize, de::DeserializeOwned};

pub use run::*;
pub use work::*;

/// Of the model's book, from which those about it take their names.
pub const BOOK_NAME: &str = "model";

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Later requests are about this text.
    Translate(String),
    Draw(Drawing),
    /// What an overlay says of a block of a function.
    Explain(String, u32, Overlay),
    /// The starter proof is for the given function.
    Read(Book, Option<String>),
    Locate(Target),
    Run(Command, Lens),
    /// The value of a word at a place, or else in the innermost call.
    Inspect(Option<Target>, String, Radix),
    /// The call is the user's own, for the checks that name none.
    Judge(Vec<Check>, Call),
    Export(Export),
    /// The text of a file's bytes.
    Decode(Language, Vec<u8>),
    /// The `ssa` level of this unoptimised LLVM.
    Promote(String),
    OpenLink(String),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Translated {
        problems: Vec<Problem>,
        /// Absent after an error.
        functions: Option<Vec<Signature>>,
    },
    Text(String),
    Book {
        text: String,
        /// Empty for a book that needs no views.
        without_view: Vec<views::NoView>,
    },
    Archive {
        zip: Vec<u8>,
        /// The views could not be fetched, so it has the rest.
        lacks_views: bool,
    },
    Marks(Marks),
    Explained(Explanation),
    Snapshot(Box<Snapshot>),
    /// The first check that failed, and how.
    Judged(Option<(usize, String)>),
    /// Absent when the fragment is no permalink at all.
    Link(Option<Box<Work>>),
    /// In words for the user.
    Refused(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    C,
    Llvm,
}

/// What the ACL2 pane can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Book {
    OfModel(Document),
    /// The views, their ties, or the starter proof about a view.
    OfViews(Document),
}

impl Book {
    pub const VIEWS: Self = Self::OfViews(Document::Model);
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Export {
    Acl2 {
        book: Book,
        function: Option<String>,
        omit_runtime: bool,
    },
    /// A zip file of the books and their Makefile.
    Archive(Option<String>),
    Graph(Drawing, GraphFormat),
    /// The whole run as an ACL2 assertion.
    Test,
    /// The present state as an ACL2 term.
    State,
    Link(Box<Work>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Drawing {
    pub function: String,
    pub as_functions: bool,
    pub overlay: Overlay,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Explanation {
    pub text: String,
    pub block: u32,
    pub outlined: Vec<u32>,
    pub shaded: Vec<u32>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum GraphFormat {
    Svg,
    Dot,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub error: bool,
    pub message: String,
    pub start: Position,
    pub end: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub line: u32,
    /// In UTF-16 code units, from 0.
    pub column: u32,
}

/// A function that the input defines.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Signature {
    pub name: String,
    /// Demangled.
    pub title: String,
    pub parameters: Vec<Parameter>,
    /// Where debug information gives them.
    pub source_parameters: Option<Vec<Parameter>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameter {
    pub name: String,
    pub ty: String,
    /// Of an argument, to show the form.
    pub example: String,
    pub zero: String,
}

/// Something that the user points at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    CLine(u32),
    LlvmLine(u32),
    Acl2Line(u32),
    ViewLine(u32),
    Block { function: String, block: u32 },
}

/// One piece of the program, as each view shows it. The first line of each list is the one to scroll to.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marks {
    pub c: Vec<u32>,
    pub llvm: Vec<u32>,
    pub acl2: Vec<u32>,
    /// Empty unless the book last read was [`Book::VIEWS`].
    pub view: Vec<u32>,
    pub function: Option<String>,
    pub blocks: Vec<u32>,
    /// Byte offsets, by which the picture knows its lines.
    pub instructions: Vec<u32>,
    pub edge: Option<(u32, u32)>,
}

pub fn to_bytes(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("messages are plain data")
}

pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("page and worker come from one release")
}
