//! Folders in which books are certified, over one certified copy of the runtime and its library.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use libtest_mimic::Failed;

use super::{acl2, output_of, repository};

/// It stays between runs, and `make` certifies only what has changed.
static LIBRARY: LazyLock<Result<PathBuf, Failed>> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("proof-library");
    // A test runner may give each test a process of its own.
    let lock = File::create(folder.with_extension("lock"))?;
    lock.lock()?;
    let mut translate = Command::new(env!("CARGO_BIN_EXE_ll2acl2"));
    let any_model = repository().join("tests/lemmas/loops.ll");
    output_of(
        translate
            .arg("translate")
            .arg(any_model)
            .arg("-o")
            .arg(&folder),
    )?;
    let books = ["lemma-tools", "rules", "float", "ties", "view-rules"];
    let books = books.map(|book| format!("ll2acl2/{book}.cert"));
    output_of(
        Command::new("make")
            .arg("-j2")
            .arg("-C")
            .arg(&folder)
            .args(books),
    )?;
    Ok(folder.join("ll2acl2"))
});

/// Puts the certified library where the books of `folder` look for it.
pub fn link_library(folder: &Path) -> Result<(), Failed> {
    Ok(std::os::unix::fs::symlink(
        LIBRARY.clone()?,
        folder.join("ll2acl2"),
    )?)
}

pub struct Folder {
    folder: tempfile::TempDir,
    /// Each with the forms that are run after it.
    books: Vec<(String, String)>,
}

/// A book that ACL2 did not certify.
pub struct Refusal {
    pub book: String,
    /// The log, from the first error or failed proof on.
    pub log: String,
}

impl Folder {
    pub fn new() -> Result<Self, Failed> {
        let folder = tempfile::tempdir()?;
        link_library(folder.path())?;
        Ok(Self {
            folder,
            books: Vec::new(),
        })
    }

    pub fn add(&mut self, book: &str, text: &str) -> Result<(), Failed> {
        self.add_and_run(book, text, "")
    }

    /// The book is not compiled, which would take longer than all the rest. So keep the forms quick.
    pub fn add_and_run(&mut self, book: &str, text: &str, forms: &str) -> Result<(), Failed> {
        fs::write(self.folder.path().join(format!("{book}.lisp")), text)?;
        self.books.push((book.to_owned(), forms.to_owned()));
        Ok(())
    }

    /// Certifies the books in order, and gives the log and the books that fail. Skipped proofs,
    /// axioms and trust tags are errors by default.
    pub fn certify(&self, step_limit: Option<u32>) -> Result<(String, Vec<Refusal>), Failed> {
        const MARK: &str = "Next book: ";
        let file = |name: &str| self.folder.path().join(name);
        let limit = step_limit.map_or("nil".to_owned(), |steps| steps.to_string());
        let mut script = String::new();
        for (book, forms) in &self.books {
            script += &format!(
                "(cw \"~%{MARK}~%\")\n\
                 (with-prover-step-limit {limit} (certify-book \"{book}\" ? nil))\n\
                 {forms}\n\
                 (ubu 1)\n"
            );
        }
        let log = acl2::run_over_runtime(&LIBRARY.clone()?, self.folder.path(), &script)?;
        let mut logs = log.split(MARK.trim_end()).skip(1);
        let refusals = self.books.iter().filter_map(|(book, _)| {
            let log = logs.next().unwrap_or("ACL2 stopped before this book");
            let starts = ["*** Key checkpoint", "ACL2 Error"].map(|sign| log.find(sign));
            let log = &log[starts.into_iter().flatten().min().unwrap_or(0)..];
            (!file(&format!("{book}.cert")).exists()).then(|| Refusal {
                book: book.clone(),
                log: log.to_owned(),
            })
        });
        let refusals = refusals.collect();
        Ok((log, refusals))
    }

    /// Gives the log.
    pub fn certify_all(&self) -> Result<String, Failed> {
        let (log, refusals) = self.certify(None)?;
        if refusals.is_empty() {
            return Ok(log);
        }
        let reports: Vec<_> = refusals.iter().map(Refusal::report).collect();
        Err(reports.join("\n\n").into())
    }
}

impl Refusal {
    pub fn report(&self) -> String {
        let lines: Vec<_> = self.log.lines().take(80).collect();
        format!("{} did not certify:\n{}", self.book, lines.join("\n"))
    }
}
