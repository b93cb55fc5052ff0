//! The runtime's functions, macros and constants, as real ACL2 sees them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::release::Release;
use super::{acl2, shown};
use crate::batch;

const FILE: &str = "runtime-names.txt";

struct Runtime {
    /// By name: its book, and the name with any parameters.
    definitions: BTreeMap<String, (String, String)>,
    /// By book: those that it includes, and not only locally.
    includes: BTreeMap<String, Vec<String>>,
}

/// A paragraph for each book, headed by its name.
pub fn freeze(release: &Release) -> Result<()> {
    let runtime = Runtime::of(&release.binary)?;
    let paragraph = |book: &String| {
        let own = (runtime.definitions.values()).filter(|(home, _)| home == book);
        let lines: String = own.map(|(_, line)| format!("  {line}\n")).collect();
        format!("{book}\n{lines}")
    };
    // Generated books include the proofs' own books only locally.
    let books = runtime.includes.keys().filter(|it| !it.starts_with("tie"));
    let paragraphs = Vec::from_iter(books.map(paragraph));
    release.write(FILE, &paragraphs.join("\n"))
}

pub fn check(binary: &Path, releases: &[PathBuf]) -> Result<Vec<String>> {
    let runtime = Runtime::of(binary)?;
    let mut broken = Vec::new();
    for file in releases.iter().map(|release| release.join(FILE)) {
        for paragraph in fs::read_to_string(&file)?.split("\n\n") {
            let mut lines = paragraph.lines().map(str::trim);
            let book = lines.next().unwrap_or_default();
            let faults = match runtime.includes.contains_key(book) {
                true => Vec::from_iter(lines.filter_map(|line| runtime.change(book, line))),
                false => vec!["the book is gone".to_owned()],
            };
            let file = shown(&file);
            broken.extend(faults.iter().map(|it| format!("{file}: in {book}, {it}")));
        }
    }
    Ok(broken)
}

impl Runtime {
    /// The books are not certified: that would take minutes, and give the same world.
    fn of(binary: &Path) -> Result<Self> {
        let folder = tempfile::tempdir()?;
        acl2::write_runtime(binary, folder.path())?;
        let mut includes = BTreeMap::new();
        for file in batch::files_under(&folder.path().join("ll2acl2"), "lisp")? {
            let book = file.file_stem().unwrap_or_default().display().to_string();
            includes.insert(book, acl2::included_books(&fs::read_to_string(file)?));
        }
        // `runtime` brings the packages that other books are read in.
        let books = ["runtime"]
            .into_iter()
            .chain(includes.keys().map(|it| &**it));
        let mut script: String = books
            .map(|book| format!("(include-book \"ll2acl2/{book}\")\n"))
            .collect();
        script += include_str!("runtime_names.lsp");
        let log = acl2::run(folder.path(), &script)?;
        ensure!(
            log.contains("\nDONE ") && !log.contains("ACL2 Error"),
            "ACL2 did not list the runtime:\n{log}"
        );
        let definition = |line: &str| {
            let line = line.strip_prefix("OFFERED ")?.to_lowercase();
            let (book, line) = line.split_once(' ')?;
            let name = line.split(' ').next()?;
            Some((name.to_owned(), (book.to_owned(), line.to_owned())))
        };
        Ok(Self {
            definitions: log.lines().filter_map(definition).collect(),
            includes,
        })
    }

    /// A definition may move, as long as its old book still brings it.
    fn change(&self, book: &str, released: &str) -> Option<String> {
        let name = released.split(' ').next().unwrap_or_default();
        match self.definitions.get(name) {
            None => Some(format!("`{released}` is gone")),
            Some((_, now)) if now != released => Some(format!("`{released}` is now `{now}`")),
            Some((home, _)) if !self.brought_by(book).contains(&**home) => Some(format!(
                "`{name}` has moved to {home}, which is not included"
            )),
            Some(_) => None,
        }
    }

    fn brought_by<'a>(&'a self, book: &'a str) -> BTreeSet<&'a str> {
        let included = self.includes.get(book).into_iter().flatten();
        let brought = included.flat_map(|other| self.brought_by(other));
        brought.chain([book]).collect()
    }
}
