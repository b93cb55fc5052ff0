//! The runtime books, embedded. A generated book finds them in the folder `ll2acl2` beside it.

pub const FOLDER: &str = "ll2acl2";

/// Each file of `books/` by name.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/books.rs"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Book {
    pub name: &'static str,
    pub text: &'static str,
}

impl Book {
    /// What must be run before `certify-book`.
    pub fn portcullis(&self) -> &'static str {
        file(self.name, ".acl2").map_or("", |(_, text)| text)
    }

    /// The other runtime books that it includes.
    pub fn includes(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.text.lines().filter_map(included_book)
    }
}

pub fn all() -> Vec<Book> {
    let names: Vec<_> = FILES
        .iter()
        .filter_map(|(name, _)| name.strip_suffix(".lisp"))
        .collect();
    needed_for(&names)
}

/// These books and all that they include, in an order in which they certify.
pub fn needed_for(names: &[&str]) -> Vec<Book> {
    fn add(name: &str, books: &mut Vec<Book>) {
        if books.iter().all(|book| book.name != name) {
            let (name, text) =
                file(name, ".lisp").expect("a runtime book includes only runtime books");
            let book = Book { name, text };
            book.includes().for_each(|included| add(included, books));
            books.push(book);
        }
    }
    let mut books = Vec::new();
    names.iter().for_each(|name| add(name, &mut books));
    books
}

pub fn include_forms(names: &[&str]) -> String {
    names
        .iter()
        .map(|name| format!("(include-book \"{FOLDER}/{name}\")\n"))
        .collect()
}

/// The same books as forms for a bare prompt. `encapsulate` keeps their local events local.
///
/// The rules that `def::ung` brings can upset a proof that was certified without them. So each
/// system book comes as late as it can, and so does the first of `names`, which includes that one.
pub fn as_forms(names: &[&str]) -> String {
    let is_system_include =
        |line: &&str| line.starts_with("(include-book ") && included_book(line).is_none();
    let mut forms = String::new();
    for book in needed_for(&names.iter().rev().copied().collect::<Vec<_>>()) {
        for line in book.text.lines().filter(is_system_include) {
            forms.extend(["\n", line, "\n"]);
        }
        forms.push_str("\n(with-output :off :all :on error (encapsulate ()\n");
        let is_preamble = |line: &&str| {
            line.starts_with("(in-package ")
                || is_system_include(line)
                || included_book(line).is_some()
        };
        for line in book.text.lines().filter(|line| !is_preamble(line)) {
            if !(line.is_empty() && forms.ends_with("\n\n")) {
                forms.extend([line, "\n"]);
            }
        }
        forms.push_str("))\n");
    }
    forms
}

fn included_book(line: &str) -> Option<&str> {
    let form = line.strip_prefix("(local ").unwrap_or(line);
    let (name, rest) = form.strip_prefix("(include-book \"")?.split_once('"')?;
    (!rest.contains(":dir")).then_some(name)
}

fn file(stem: &str, extension: &str) -> Option<(&'static str, &'static str)> {
    FILES.iter().find_map(|&(name, text)| {
        Some((
            name.strip_suffix(extension).filter(|own| *own == stem)?,
            text,
        ))
    })
}
