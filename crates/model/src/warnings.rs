//! What a user must know about a model: where it knows less than the program, or assumes more.

use std::fmt;

use ll2acl2_ir::Module;

use crate::{
    Contents, Definition, Diagnostic, Global, Procedure, Program, Selection, Source, Span,
    Unmodelled,
};

pub(crate) fn of_module(module: &Module) -> Vec<Diagnostic> {
    // Headers emit these, which only rename a symbol or ask that it be linked.
    let only_names = |line: &str| {
        let first = line.split_whitespace().next();
        first.is_none_or(|word| [".globl", ".global", ".symver", ".ident"].contains(&word))
    };
    let mut lines = module.assembly.iter();
    let first = lines.find(|(text, _)| !text.lines().all(only_names));
    Vec::from_iter(first.map(|&(_, span)| {
        Diagnostic::warning(span, "module-level assembly has no model")
            .with_hint("whatever it defines counts as not defined")
    }))
}

impl Selection {
    /// Those that bear on what the selected code computes, in source order.
    pub fn warnings(&self, program: &Program) -> Vec<Diagnostic> {
        let procedures = self.procedures.iter();
        let procedures = procedures.filter_map(|id| of_procedure(&program.procedures[id]));
        let globals = self.globals.iter();
        let globals = globals.filter_map(|index| of_global(&program.globals[index]));
        let mut warnings = program.warnings.clone();
        warnings.extend(procedures.chain(globals));
        warnings.sort_by_key(|warning| warning.span);
        warnings
    }

    /// A run makes these calls by itself, but a theorem has to.
    pub fn reminders(&self, program: &Program) -> Vec<Diagnostic> {
        let reminders = [
            (
                program.start_up,
                "the module has constructors, which have not run in `(initial-state)`",
                "state theorems about `(started-state)`, which is the state after them",
            ),
            (
                program.shut_down,
                "the module has destructors, which `main` does not call",
                "`(shut-down st)` runs them after `main` returns; `exit` runs them by itself",
            ),
        ];
        let selected = reminders.into_iter();
        let selected = selected.filter(|it| it.0.is_some_and(|id| self.procedures.contains(id)));
        let remind = |(_, title, hint)| Diagnostic::warning(Span::default(), title).with_hint(hint);
        selected.map(remind).collect()
    }
}

fn of_procedure(procedure: &Procedure) -> Option<Diagnostic> {
    let reason = match &procedure.definition {
        Definition::Modelled(_) if procedure.gives_up && procedure.source == Source::Input => {
            let title = format!(
                "the exception handlers of `@{}` have no model",
                procedure.name
            );
            let hint =
                "if an exception reaches it, a run stops, and ACL2 knows nothing of its result";
            return Some(Diagnostic::warning(procedure.span, title).with_hint(hint));
        }
        // It stands for code that is not in the module, so nothing is lost.
        Definition::Constrained(Unmodelled::UnknownCallee) | Definition::Modelled(_) => {
            return None;
        }
        Definition::Constrained(reason) => reason,
    };
    let span = match procedure.source {
        Source::Input => procedure.span,
        Source::BuiltIn => Span::default(),
    };
    let warning = Diagnostic::warning(span, format!("`@{}` {reason}", procedure.name));
    Some(warning.with_hint(
        "it becomes a constrained function: the book certifies, but a call of it cannot be run",
    ))
}

fn of_global(global: &Global) -> Option<Diagnostic> {
    let (words, hint) = match &global.contents {
        Contents::Known | Contents::Code => return None,
        Contents::Provisional => (
            "is externally initialised".to_owned(),
            "the model starts from its initialiser; store to it whatever else it may hold",
        ),
        Contents::Unknown(reason) => (
            reason.to_string(),
            "its bytes are 0 in `(initial-state)`, and a run that reads them stops, so store to them first",
        ),
        Contents::Null => (
            "is weak and not defined, so its address is null".to_owned(),
            "if the real program is linked with a definition, add that to the module",
        ),
    };
    let title = format!("`@{}` {words}", global.name);
    Some(Diagnostic::warning(global.span, title).with_hint(hint))
}

/// Reads on from a name.
impl fmt::Display for Unmodelled {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NotDefined => write!(out, "is declared but not defined"),
            Self::Intrinsic => write!(out, "is an intrinsic with no model"),
            Self::NotLinked(why) => write!(
                out,
                "is declared but not defined, and the built-in one does not serve, since {why}"
            ),
            Self::UnknownCallee => {
                write!(out, "stands for any function that the module does not name")
            }
            Self::Uses(what) => write!(out, "has no model: it uses {what}"),
        }
    }
}
