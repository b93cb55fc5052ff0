//! The two ways to hand a model to ACL2: a folder that certifies, and text for a bare prompt.

use crate::Printed;
use crate::runtime::{self, FOLDER};

/// What ACL2 must read first, to certify and compile under a path with spaces or brackets.
pub const ANY_PATH: &str = include_str!("../books/any-path.lsp");

const MAKE_RULES: &str = r#"
# `make COMPILE=nil` is quicker, but on GCL long runs then overflow the stack.
COMPILE = t

# ACL2 exits with 0 when a proof fails, so success is a new certificate.
%.cert: %.lisp %.acl2
	@echo "Certifying $<"
	@rm -f $@
	@{ cat ll2acl2/any-path.lsp $*.acl2; echo '(certify-book "$(*F)" ? $(COMPILE))'; } | \
	  { cd $(@D) && $(ACL2) > $(*F).log 2>&1; } || true
	@test -f $@ || { echo "Failed: see $*.log"; exit 1; }
"#;

/// A book that stands beside the runtime's folder.
pub struct Book<'a> {
    pub name: &'a str,
    pub text: &'a str,
    /// The runtime books that it includes.
    pub runtime: &'a [&'a str],
    /// The books beside it that it includes.
    pub beside: &'a [&'a str],
}

impl Book<'_> {
    /// `certify-book` reads a whole book first, so the `DEF` package must be there before.
    pub fn portcullis(&self) -> String {
        let needed = runtime::needed_for(self.runtime);
        match self.beside.is_empty() && needed.iter().all(|book| book.name != "runtime") {
            true => String::new(),
            false => runtime::include_forms(&["runtime"]),
        }
    }
}

/// A file name that is safe in a Makefile, a shell command and a Lisp string.
pub fn book_name(wanted: &str) -> String {
    let safe = |letter: char| {
        if letter.is_ascii_alphanumeric() || letter == '-' {
            letter
        } else {
            '_'
        }
    };
    let name: String = wanted
        .trim_start_matches('-')
        .chars()
        .map(safe)
        .take(100)
        .collect();
    if name.is_empty() {
        "model".to_owned()
    } else {
        name
    }
}

/// Relative paths and their contents. `make` certifies `books`; every runtime book is there to include.
pub fn files(books: &[Book]) -> Vec<(String, String)> {
    let targets: String = books
        .iter()
        .map(|book| format!(" {}.cert", book.name))
        .collect();
    let mut makefile = format!(
        "# `make` certifies the model. `make ACL2=...` names another ACL2.\n\nACL2 ?= acl2\n\nall:{targets}\n\n"
    );
    let mut files = Vec::new();
    let mut add = |path: String, text: &str, portcullis: &str, needs: Vec<String>| {
        if !needs.is_empty() {
            let needs: String = needs.iter().map(|need| format!(" {need}.cert")).collect();
            makefile.push_str(&format!("{path}.cert:{needs}\n"));
        }
        files.push((format!("{path}.lisp"), text.to_owned()));
        files.push((
            format!("{path}.acl2"),
            format!("{portcullis}; cert-flags: ? t\n"),
        ));
    };
    let in_folder = |name: &str| format!("{FOLDER}/{name}");
    for book in books {
        let needs = book
            .runtime
            .iter()
            .map(|name| in_folder(name))
            .chain(book.beside.iter().map(|&name| name.to_owned()));
        add(
            book.name.to_owned(),
            book.text,
            &book.portcullis(),
            needs.collect(),
        );
    }
    for book in runtime::all() {
        add(
            in_folder(book.name),
            book.text,
            book.portcullis(),
            book.includes().map(in_folder).collect(),
        );
    }
    files.push((in_folder("any-path.lsp"), ANY_PATH.to_owned()));
    files.push(("Makefile".to_owned(), makefile + MAKE_RULES));
    files
}

impl Printed {
    pub fn as_book<'a>(&'a self, name: &'a str) -> Book<'a> {
        Book {
            name,
            text: &self.book,
            runtime: &self.includes,
            beside: &[],
        }
    }

    /// With more runtime books. They are pasted last to first, after all its own but the first.
    pub fn with_books(&self, books: &[&'static str]) -> Self {
        Self {
            includes: [&self.includes[..1], books, &self.includes[1..]].concat(),
            ..self.clone()
        }
    }

    pub fn self_contained(&self) -> String {
        format!(
            "; A model of LLVM code, made by ll2acl2, for an ACL2 prompt. The runtime comes\n\
             ; first, and the model starts at (begin-model).\n{}\n{}\n\
             ; Only compiled loops run in constant stack space.\n(comp t)\n",
            runtime::as_forms(&self.includes),
            &self.book[self.model_start..],
        )
    }
}
