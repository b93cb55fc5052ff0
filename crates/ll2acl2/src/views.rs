//! The books of views and of ties.

use ll2acl2_acl2::project::{self, Book};
use ll2acl2_acl2::runtime;
use ll2acl2_view::{TIE_INCLUDES, VIEW_INCLUDES};

use crate::certify::RuntimeBook;
use crate::{Diagnostic, Session, Translation};

/// A proof about views gets these, which the views themselves do not need.
const STARTER_INCLUDES: &[&str] = &["view-rules"];

/// Each function as plain ACL2 over integers and lists, `f-view`; the runs of it that are good,
/// `f-ok`; and the theorem `f-tie`, that on those runs the model does what the view says.
///
/// ```
/// let llvm = "define i32 @twice(i32 %x) {\n  %y = add nsw i32 %x, %x\n  ret i32 %y\n}";
/// let session = ll2acl2::Session::new(llvm, &ll2acl2::Options::default()).unwrap();
/// assert!(session.views().book().contains("(defun twice-view (x)\n  (+ x x))"));
/// ```
#[derive(Clone, Debug)]
pub struct Views {
    translation: Translation,
    pub(crate) made: ll2acl2_view::Views,
    warnings: Vec<Diagnostic>,
}

impl Views {
    pub(crate) fn new(session: &Session) -> Self {
        let translation = session.translation().clone();
        let made = ll2acl2_view::views(&ll2acl2_view::Input {
            module: translation.module(),
            debug: session.debug_info(),
            program: translation.program(),
            annotated: session.annotated(),
            names: translation.names(),
            selection: translation.selection(),
        });
        Self {
            warnings: made.refusals.iter().map(|it| it.1.clone()).collect(),
            translation,
            made,
        }
    }

    /// The definitions, as the book `<book_name>-view`. It needs the runtime, and not the model.
    pub fn book(&self) -> String {
        format!("{}{}\n", Self::heading(), self.made.definitions.trim_end())
    }

    /// What comes before the definitions in [`Self::book`].
    pub(crate) fn heading() -> String {
        format!(
            "; Views of LLVM code, made by ll2acl2. Where F-ok holds, F does what F-view says.\n\n\
             (in-package \"ACL2\")\n\n{}\n(begin-views)\n\n",
            runtime::include_forms(VIEW_INCLUDES)
        )
    }

    /// The proofs, as the book `<book_name>-tie`. It includes the model and the views.
    pub fn tie_book(&self, book_name: &str) -> String {
        let model = project::book_name(book_name);
        format!(
            "; Ties {model}-view.lisp to {model}.lisp. Made by ll2acl2. What is local is the proof.\n\n\
             (in-package \"ACL2\")\n\n(include-book \"{model}\")\n(include-book \"{model}-view\")\n\
             {}(local {})\n\n{}\n",
            runtime::include_forms(&TIE_INCLUDES[..1]),
            runtime::include_forms(&TIE_INCLUDES[1..]).trim_end(),
            self.made.ties.trim_end()
        )
    }

    /// One for each function that has no view, which says why.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Whether this function has a view. The `@` may be left out.
    pub fn has(&self, function: &str) -> bool {
        self.start_of_proof(function).is_some()
    }

    /// The definitions, as text that a bare ACL2 prompt accepts.
    pub fn self_contained(&self) -> String {
        format!(
            "; Views of LLVM code, made by ll2acl2, for an ACL2 prompt. What they are written with\n\
             ; comes first, and they start at (begin-views).\n{}{}",
            runtime::as_forms(VIEW_INCLUDES),
            self.as_forms()
        )
    }

    /// As [`Translation::self_contained`], followed by the views and their ties.
    pub fn self_contained_with_ties(&self) -> String {
        self.after_books(TIE_INCLUDES)
    }

    fn after_books(&self, books: &[&'static str]) -> String {
        let model = self.translation.printed().with_books(books);
        format!(
            "{}{}\n; The ties.\n(encapsulate ()\n{}(value-triple :tied))\n",
            model.self_contained(),
            self.as_forms(),
            self.made.ties
        )
    }

    /// [`Self::starter_book`] after all that it includes, as text that a bare ACL2 prompt accepts.
    pub fn self_contained_with_starter(&self, function: &str) -> Result<String, Diagnostic> {
        let Some(start) = self.start_of_proof(function) else {
            return self.translation.self_contained_with_starter(function);
        };
        // The rules come last of the books, so that they cannot upset the proofs of the others.
        let books = [STARTER_INCLUDES, TIE_INCLUDES].concat();
        Ok(format!("{}\n{start}", self.after_books(&books)))
    }

    /// A book in which to start a proof about `function`: from its view, on top of the ties, or if
    /// it has none as [`Translation::starter_book`].
    pub fn starter_book(&self, book_name: &str, function: &str) -> Result<String, Diagnostic> {
        let Some(start) = self.start_of_proof(function) else {
            let id = self.translation.find_function(function)?;
            let book = self.translation.starter_book(book_name, function)?;
            let reason = self.made.refusals.iter().find(|it| it.0 == id);
            return Ok(
                reason.map_or(String::new(), |it| comment(&format!("{}.", it.1.title))) + &book,
            );
        };
        Ok(format!(
            "{}\n(in-package \"ACL2\")\n\n(include-book \"{}-tie\")\n{}{}\n",
            comment(&format!(
                "A proof about {function}. This file is yours: ll2acl2 does not write over it."
            )),
            project::book_name(book_name),
            runtime::include_forms(STARTER_INCLUDES),
            start.trim_end()
        ))
    }

    /// As [`Translation::files`], with the views and the ties. It has the lemmas if they are asked
    /// for, and if a function is given its starter book, `<book_name>-proof`.
    pub fn files(
        &self,
        book_name: &str,
        with_lemmas: bool,
        starter_for: Option<&str>,
    ) -> Result<Vec<(String, String)>, Diagnostic> {
        let model = project::book_name(book_name);
        let [view, tie, proof] = ["view", "tie", "proof"].map(|it| format!("{model}-{it}"));
        let starter = starter_for.map(|function| self.starter_book(book_name, function));
        let (starter, is_from_view) = (
            starter.transpose()?,
            starter_for.is_some_and(|it| self.has(it)),
        );
        let texts = [self.book(), self.tie_book(book_name)];
        let (beside_tie, beside_proof) = ([&*model, &*view], [&*tie]);
        let book = |name, text, runtime, beside| Book {
            name,
            text,
            runtime,
            beside,
        };
        let mut books = vec![
            book(&view, &texts[0], VIEW_INCLUDES, &[]),
            book(&tie, &texts[1], TIE_INCLUDES, &beside_tie),
        ];
        let (from_view, from_model) = match starter.as_deref() {
            text if is_from_view => (text, None),
            text => (None, text),
        };
        books.extend(from_view.map(|text| book(&proof, text, STARTER_INCLUDES, &beside_proof)));
        let has_lemmas = with_lemmas || starter.is_some();
        Ok((self.translation).files_with(book_name, has_lemmas, from_model, books))
    }

    /// The runtime books that the views and the ties need, each after those that it includes.
    pub fn runtime_books(&self) -> Vec<RuntimeBook> {
        let needed = runtime::needed_for(TIE_INCLUDES);
        needed.iter().map(RuntimeBook::new).collect()
    }

    /// ACL2 refuses an empty `encapsulate`, which one with no views would be.
    fn as_forms(&self) -> String {
        format!(
            "\n(encapsulate ()\n(begin-views)\n\n{}(value-triple :viewed))\n",
            self.made.definitions
        )
    }

    fn start_of_proof(&self, function: &str) -> Option<&str> {
        let id = self.translation.find_function(function).ok()?;
        Some(&self.made.starters.iter().find(|it| it.0 == id)?.1)
    }
}

fn comment(text: &str) -> String {
    let mut page = ll2acl2_acl2::layout::Page::default();
    page.comment(";", text);
    page.text
}
