//! What a program needs to drive ACL2 itself. [`Translation::files`] is the simpler way, by `make`.
//!
//! Certify each of [`Translation::runtime_books`] in [`RUNTIME_FOLDER`], and then the book beside
//! that folder. Before each `certify-book`, run the book's portcullis.

use ll2acl2_acl2::{Part, project, runtime};

use crate::{Span, Translation};

/// Where a book looks for the runtime, relative to itself.
pub const RUNTIME_FOLDER: &str = runtime::FOLDER;

/// What ACL2 must read first, to certify and compile under a path with spaces or brackets.
pub const ANY_PATH: &str = project::ANY_PATH;

/// One of the books that generated books include.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RuntimeBook {
    /// Its file is `<name>.lisp`.
    pub name: String,
    pub text: String,
    /// The forms to run before `certify-book`.
    pub portcullis: String,
}

/// Every runtime book, each after those that it includes.
pub fn runtime_books() -> Vec<RuntimeBook> {
    runtime::all().iter().map(RuntimeBook::new).collect()
}

/// The name that [`Translation::files`] gives a book: safe in a Makefile, a shell and Lisp.
pub fn book_name(wanted: &str) -> String {
    project::book_name(wanted)
}

impl RuntimeBook {
    pub(crate) fn new(book: &runtime::Book) -> Self {
        Self {
            name: book.name.into(),
            text: book.text.into(),
            portcullis: book.portcullis().into(),
        }
    }
}

impl Translation {
    /// The runtime books that the book needs, each after those that it includes.
    pub fn runtime_books(&self) -> Vec<RuntimeBook> {
        let needed = runtime::needed_for(&self.printed().includes);
        needed.iter().map(RuntimeBook::new).collect()
    }

    /// The forms to run before `certify-book`.
    pub fn portcullis(&self) -> String {
        self.printed().as_book("model").portcullis()
    }

    /// Whether the module has a recursion, which may need more stack than Lisp starts with.
    pub fn has_recursion(&self) -> bool {
        self.program().groups.iter().any(|group| group.recursive)
    }

    /// The generated function that the first error in ACL2's log names, and the LLVM that it came
    /// from. The span is empty for built-in code.
    pub fn failed_definition(&self, log: &str) -> Option<(&str, Span)> {
        let error = &log[log.find("ACL2 Error")?..];
        let heading = &error[..error.floor_char_boundary(4000)];
        let printed = self.printed();
        let definitions = printed
            .source_map
            .iter()
            .filter(|entry| matches!(entry.place.part, Part::Driver | Part::Function(_)));
        let named: Vec<_> = definitions
            .filter_map(|entry| {
                let mut words = printed.book[entry.range.clone()].split_whitespace();
                Some((words.nth(1)?, entry.place.span))
            })
            .collect();
        // The names of a function's theorems hold its own name between hyphens.
        let mut words = heading
            .split(|letter: char| letter.is_whitespace() || "()-".contains(letter))
            .skip(2);
        let (name, span) = words.find_map(|word| {
            named
                .iter()
                .find(|(name, _)| word == name.to_ascii_uppercase())
        })?;
        Some((name, span.unwrap_or_default()))
    }
}
