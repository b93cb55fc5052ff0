//! The part of a program that is to be printed, and the warnings about that part.

use cranelift_entity::EntitySet;

use crate::{
    Action, Definition, Diagnostic, Expr, Global, GlobalIndex, Procedure, ProcedureId, Program,
    Source, Span, Tail, Unmodelled,
};

#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub procedures: EntitySet<ProcedureId>,
    pub globals: EntitySet<GlobalIndex>,
}

impl Selection {
    /// All that the input defines or declares, and what that needs.
    pub fn whole(program: &Program) -> Self {
        let procedures = program.own_procedures();
        let globals = program
            .globals
            .iter()
            .filter(|(_, global)| global.source == Source::Input && global.size > 0);
        Self::closure(
            program,
            procedures.map(|(id, _)| id).collect(),
            globals.map(|(index, _)| index).collect(),
        )
    }

    pub fn needed_by(program: &Program, root: ProcedureId) -> Self {
        Self::closure(program, vec![root], Vec::new())
    }

    fn closure(
        program: &Program,
        mut procedures: Vec<ProcedureId>,
        mut globals: Vec<GlobalIndex>,
    ) -> Self {
        let mut selection = Self::default();
        while let Some(id) = procedures.pop() {
            let (true, Definition::Modelled(body)) = (
                selection.procedures.insert(id),
                &program.procedures[id].definition,
            ) else {
                continue;
            };
            for function in body.functions.values() {
                for statement in &function.statements {
                    if let Action::Call(callee, _) = statement.action {
                        procedures.push(callee);
                    }
                }
                if let Tail::Recurse { callee, .. } = function.tail {
                    procedures.push(callee);
                }
                function.each_expr(&mut |expr| {
                    expr.walk(&mut |part| {
                        if let Expr::Address(global) = part {
                            globals.push(*global);
                        }
                    });
                });
            }
        }
        while let Some(index) = globals.pop() {
            if selection.globals.insert(index) {
                globals.extend(&program.globals[index].points_to);
            }
        }
        selection
    }

    /// One for each selected thing that has no model, in source order.
    pub fn warnings(&self, program: &Program) -> Vec<Diagnostic> {
        let procedures = self
            .procedures
            .iter()
            .filter_map(|id| procedure_warning(&program.procedures[id]));
        let globals = self
            .globals
            .iter()
            .filter_map(|index| global_warning(&program.globals[index]));
        let mut warnings: Vec<_> = procedures.chain(globals).collect();
        warnings.sort_by_key(|warning| warning.span);
        warnings
    }
}

fn procedure_warning(procedure: &Procedure) -> Option<Diagnostic> {
    let Definition::Constrained(reason) = &procedure.definition else {
        return None;
    };
    let span = if procedure.source == Source::Input {
        procedure.span
    } else {
        Span::default()
    };
    let warning = Diagnostic::warning(span, format!("`@{}` {reason}", procedure.name));
    Some(warning.with_hint(
        "it becomes a constrained function: the book certifies, but a call of it cannot be run",
    ))
}

fn global_warning(global: &Global) -> Option<Diagnostic> {
    let (title, hint) = match global.name.as_str() {
        Some("llvm.global_ctors" | "llvm.global_dtors") => (
            format!(
                "the functions that `@{}` lists are not called for you",
                global.name
            ),
            "call constructors on `(initial-state)` before `main`, and destructors after it",
        ),
        _ => (
            format!("`@{}` {}", global.name, global.unmodelled.as_ref()?),
            "it has an address, but its bytes are 0 in `(initial-state)` until you store to them",
        ),
    };
    Some(Diagnostic::warning(global.span, title).with_hint(hint))
}

/// Reads on from a name.
impl std::fmt::Display for Unmodelled {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::NotDefined => write!(out, "is declared but not defined"),
            Self::Uses(what) => write!(out, "has no model: it uses {what}"),
        }
    }
}
