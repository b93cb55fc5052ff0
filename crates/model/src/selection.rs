//! The part of a program that is to be printed.

use cranelift_entity::EntitySet;

use crate::{Action, Contents, GlobalIndex, ProcedureId, Program, Source, Tail};

/// It holds all that its procedures can call, and all that their constants can lead to.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub procedures: EntitySet<ProcedureId>,
    pub globals: EntitySet<GlobalIndex>,
}

impl Selection {
    /// All that the input defines or declares, and what that needs.
    pub fn whole(program: &Program) -> Self {
        let procedures = program.procedures.iter();
        let own = procedures.filter(|(_, it)| it.source == Source::Input || it.was_constrained);
        let roots = own
            .map(|(id, _)| id)
            .chain(program.start_up)
            .chain(program.shut_down);
        Self::closure(program, roots.collect(), variables(program))
    }

    /// A function, and what runs before and after it.
    pub fn needed_by(program: &Program, root: ProcedureId) -> Self {
        Self::closure(program, program.calls_of_run(root).collect(), Vec::new())
    }

    /// With every variable too, since an argument or a store may hold any address.
    pub fn for_run_of(program: &Program, root: ProcedureId) -> Self {
        Self::closure(
            program,
            program.calls_of_run(root).collect(),
            variables(program),
        )
    }

    fn closure(
        program: &Program,
        mut procedures: Vec<ProcedureId>,
        mut globals: Vec<GlobalIndex>,
    ) -> Self {
        let mut selection = Self::default();
        while let Some(id) = procedures.pop() {
            let procedure = &program.procedures[id];
            let (true, Some(body)) = (selection.procedures.insert(id), procedure.body()) else {
                continue;
            };
            globals.extend(&procedure.uses);
            for function in body.functions.values() {
                for statement in &function.statements {
                    if let Action::Call(callee, _) = statement.action {
                        procedures.push(callee);
                    }
                }
                if let Tail::Recurse { callee, .. } = function.tail {
                    procedures.push(callee);
                }
            }
        }
        while let Some(index) = globals.pop() {
            if selection.globals.insert(index) {
                globals.extend(&program.globals[index].points_to);
            }
        }
        selection
    }
}

fn variables(program: &Program) -> Vec<GlobalIndex> {
    let own = program
        .globals
        .iter()
        .filter(|(_, it)| it.source == Source::Input);
    let variables = own.filter(|(_, it)| it.size > 0 || it.contents == Contents::Null);
    variables.map(|(index, _)| index).collect()
}
