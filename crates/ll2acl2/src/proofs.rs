//! The books that help to prove things about a model. The model never depends on them.

use ll2acl2_acl2::project::{self, Book};
use ll2acl2_acl2::{lemmas, runtime};

use crate::{Diagnostic, Span, Translation};

impl Translation {
    /// A book of lemmas about the model's loops and functions. It includes the book `book_name`,
    /// and is itself named `<book_name>-lemmas`.
    pub fn lemma_book(&self, book_name: &str) -> String {
        lemmas::book(&project::book_name(book_name), &self.lemma_events())
    }

    /// As [`Self::self_contained`], followed by the lemmas.
    pub fn self_contained_with_lemmas(&self) -> String {
        lemmas::self_contained(self.printed(), &self.lemma_events())
    }

    /// A book in which to start a proof about `function`. It includes the lemma book.
    pub fn starter_book(&self, book_name: &str, function: &str) -> Result<String, Diagnostic> {
        let id = self.find_function(function)?;
        let refuse = |reason| {
            let name = &self.program().procedures[id].name;
            Diagnostic::error(Span::default(), format!("`@{name}` {reason}"))
        };
        if !self.selection().procedures.contains(id) {
            return Err(refuse(
                "is not in the part of the module that is translated",
            ));
        }
        let names = self.names();
        lemmas::starter(self.program(), names, id, &lemma_book_name(book_name))
            .ok_or_else(|| refuse("has no model, so there is nothing to prove of it"))
    }

    /// As [`Self::self_contained_with_lemmas`], followed by the start of a proof about `function`.
    pub fn self_contained_with_starter(&self, function: &str) -> Result<String, Diagnostic> {
        let starter = self.starter_book("model", function)?;
        // ACL2 skips the runtime books that it has seen, as redundant.
        let mut forms = self.self_contained_with_lemmas() + &runtime::as_forms(&starter_rules());
        for line in starter.lines() {
            if !line.starts_with("(include-book ") {
                forms.extend([line, "\n"]);
            }
        }
        Ok(forms)
    }

    /// As [`Self::files`], with the lemma book and, if a function is given, its starter book,
    /// `<book_name>-proof`.
    pub fn files_with_lemmas(
        &self,
        book_name: &str,
        starter_for: Option<&str>,
    ) -> Result<Vec<(String, String)>, Diagnostic> {
        let starter = starter_for.map(|function| self.starter_book(book_name, function));
        let starter = starter.transpose()?;
        Ok(self.files_with(book_name, true, starter.as_deref(), Vec::new()))
    }

    /// The model, its lemmas if they are wanted, a starter that includes those, and `others`.
    pub(crate) fn files_with(
        &self,
        book_name: &str,
        has_lemmas: bool,
        starter: Option<&str>,
        others: Vec<Book>,
    ) -> Vec<(String, String)> {
        let model = project::book_name(book_name);
        let (lemma_name, starter_name) = (lemma_book_name(book_name), format!("{model}-proof"));
        let (beside_lemmas, beside_starter) = ([&*model], [&*lemma_name]);
        let lemma_text = has_lemmas.then(|| self.lemma_book(book_name));
        let mut books = vec![self.printed().as_book(&model)];
        books.extend(lemma_text.as_deref().map(|text| Book {
            name: &lemma_name,
            text,
            runtime: lemmas::INCLUDES,
            beside: &beside_lemmas,
        }));
        books.extend(starter.map(|text| Book {
            name: &starter_name,
            text,
            runtime: lemmas::STARTER_INCLUDES,
            beside: &beside_starter,
        }));
        books.extend(others);
        project::files(&books)
    }

    fn lemma_events(&self) -> String {
        lemmas::events(self.program(), self.selection(), self.names())
    }
}

fn lemma_book_name(book_name: &str) -> String {
    format!("{}-lemmas", project::book_name(book_name))
}

/// Without a book that only includes others, since ACL2 refuses an empty `encapsulate`.
fn starter_rules() -> Vec<&'static str> {
    let mut books = runtime::needed_for(lemmas::STARTER_INCLUDES);
    books.retain(|book| book.text.contains("\n(def"));
    books.iter().map(|book| book.name).collect()
}
