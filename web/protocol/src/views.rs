//! What the worker asks of `web/views`, a module that it fetches on first need.

use serde::{Deserialize, Serialize};

use crate::{Document, Marks};

/// Each is about the text last opened. A starter proof is for the given function.
#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// LLVM that has no errors.
    Open(String),
    Read(Document, Option<String>),
    /// The book after all that it includes.
    ForPrompt(Document, Option<String>),
    Files(Option<String>),
    /// From a line of the views.
    Locate(u32),
    /// Adds the lines of the views.
    Complete(Marks),
    Calls,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Opened,
    Book(String, Vec<NoView>),
    Text(String),
    Files(Vec<(String, String)>),
    Marks(Marks),
    /// An `ll2acl2::run::ViewCalls`.
    Calls(Vec<u8>),
}

/// Why a function has no view.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NoView {
    pub message: String,
    pub llvm_line: u32,
    pub c_line: Option<u32>,
}
