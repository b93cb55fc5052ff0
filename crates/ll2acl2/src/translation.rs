//! From LLVM text to a book.

use std::sync::{Arc, OnceLock};

use ll2acl2_acl2::{Names, Printed, project};
use ll2acl2_ir::{Module, Name};
use ll2acl2_model::{ProcedureId, Program, Selection};

use crate::{Diagnostic, Span};

/// How many of a module's functions a message lists.
const NAMES_SHOWN: usize = 12;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Print only this function and what it needs. The `@` may be left out.
    pub function: Option<String>,
}

/// The ACL2 model of a module, or of a part of one.
#[derive(Clone, Debug)]
pub struct Translation {
    whole: Arc<Whole>,
    selection: Selection,
    printed: OnceLock<Printed>,
    warnings: Vec<Diagnostic>,
}

/// What is the same for every part of a module.
#[derive(Debug)]
struct Whole {
    module: Module,
    program: Arc<Program>,
    names: OnceLock<Names>,
    checker_warnings: Vec<Diagnostic>,
}

impl Whole {
    fn warnings_about(&self, selection: &Selection) -> Vec<Diagnostic> {
        [
            &self.checker_warnings[..],
            &selection.warnings(&self.program),
        ]
        .concat()
    }
}

/// Fails only on text that is not legal LLVM, or that lacks the function asked for. What has no
/// model becomes a constrained function, with a warning.
pub fn translate(text: &str, options: &Options) -> Result<Translation, Vec<Diagnostic>> {
    let translation = Translation::new(text, options)?;
    translation.printed();
    Ok(translation)
}

impl Translation {
    /// The book. It includes the runtime from a folder `ll2acl2` beside it.
    pub fn book(&self) -> &str {
        &self.printed().book
    }

    /// The runtime and the model, as text that a bare ACL2 prompt accepts.
    pub fn self_contained(&self) -> String {
        self.printed().self_contained()
    }

    /// The relative path and contents of each file of a folder in which `make` certifies the book.
    /// In `book_name`, `_` replaces all but letters, digits and `-`.
    pub fn files(&self, book_name: &str) -> Vec<(String, String)> {
        project::files(&[self.printed().as_book(&project::book_name(book_name))])
    }

    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}

impl Translation {
    /// Prints nothing yet.
    pub(crate) fn new(text: &str, options: &Options) -> Result<Self, Vec<Diagnostic>> {
        let ll2acl2_ir::Checked { module, warnings } = ll2acl2_ir::check(text)?;
        let program = Arc::new(ll2acl2_model::lower(&module));
        let selection = match &options.function {
            Some(name) => Selection::needed_by(
                &program,
                find_function(&program, name).map_err(|error| vec![error])?,
            ),
            None => Selection::whole(&program),
        };
        let whole = Whole {
            module,
            program,
            names: OnceLock::new(),
            checker_warnings: warnings,
        };
        Ok(Self::of_part(Arc::new(whole), selection))
    }

    /// Another part of the same module.
    pub(crate) fn with(&self, selection: Selection) -> Self {
        Self::of_part(Arc::clone(&self.whole), selection)
    }

    fn of_part(whole: Arc<Whole>, selection: Selection) -> Self {
        let mut warnings = whole.warnings_about(&selection);
        warnings.extend(selection.reminders(&whole.program));
        Self {
            whole,
            selection,
            printed: OnceLock::new(),
            warnings,
        }
    }

    pub(crate) fn warnings_about(&self, selection: &Selection) -> Vec<Diagnostic> {
        self.whole.warnings_about(selection)
    }

    pub(crate) fn module(&self) -> &Module {
        &self.whole.module
    }

    pub(crate) fn program(&self) -> &Arc<Program> {
        &self.whole.program
    }

    pub(crate) fn selection(&self) -> &Selection {
        &self.selection
    }

    pub(crate) fn printed(&self) -> &Printed {
        let print = || ll2acl2_acl2::print(self.program(), &self.selection);
        self.printed.get_or_init(print)
    }

    /// The book's names, without printing it.
    pub(crate) fn names(&self) -> &Names {
        match self.printed.get() {
            Some(printed) => &printed.names,
            None => self.whole.names.get_or_init(|| Names::new(self.program())),
        }
    }

    /// The error has an empty span, as it lies at no place in the text.
    pub(crate) fn find_function(&self, name: &str) -> Result<ProcedureId, Diagnostic> {
        find_function(self.program(), name)
    }
}

fn find_function(program: &Program, wanted: &str) -> Result<ProcedureId, Diagnostic> {
    program.procedure_typed_as(wanted).ok_or_else(|| {
        let bare = wanted.strip_prefix('@').unwrap_or(wanted);
        let mut names: Vec<_> = program
            .own_procedures()
            .take(NAMES_SHOWN + 1)
            .map(|(_, procedure)| format!("@{}", procedure.name))
            .collect();
        if let Some(last) = names.get_mut(NAMES_SHOWN) {
            *last = "and more".to_owned();
        }
        let hint = if names.is_empty() {
            "it has no functions".to_owned()
        } else {
            format!("it has {}", names.join(", "))
        };
        Diagnostic::error(
            Span::default(),
            format!("the module has no function `@{}`", Name::from(bare)),
        )
        .with_hint(hint)
    })
}
