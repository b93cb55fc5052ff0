//! Finding the input's functions.

use crate::{Definition, Name, Procedure, ProcedureId, Program, Source, Unmodelled};

impl Program {
    /// Those that the input defines or declares.
    pub fn own_procedures(&self) -> impl Iterator<Item = (ProcedureId, &Procedure)> {
        let procedures = self.procedures.iter();
        procedures.filter(|(_, procedure)| procedure.source == Source::Input)
    }

    /// Those that the input defines, with a model or not, in source order.
    pub fn defined_procedures(&self) -> Vec<(ProcedureId, &Procedure)> {
        let mut defined: Vec<_> = self.own_procedures().collect();
        defined.retain(|(_, procedure)| {
            matches!(
                procedure.definition,
                Definition::Modelled(_) | Definition::Constrained(Unmodelled::Uses(_))
            )
        });
        defined.sort_by_key(|(_, procedure)| procedure.span);
        defined
    }

    /// What a run of `entry` calls, in turn: the constructors, `entry`, and after `main` the destructors.
    pub fn calls_of_run(&self, entry: ProcedureId) -> impl Iterator<Item = ProcedureId> + use<> {
        let calls = self.start_up.into_iter().chain([entry]);
        calls.chain(self.shut_down_after(entry))
    }

    pub fn shut_down_after(&self, entry: ProcedureId) -> Option<ProcedureId> {
        // The last two are what clang calls it on WebAssembly.
        let mains = ["main", "__main_argc_argv", "__original_main"];
        let is_main = mains
            .iter()
            .any(|&it| self.procedure_named(&it.into()) == Some(entry));
        self.shut_down.filter(|_| is_main)
    }

    /// The input's function or alias of this name.
    pub fn procedure_named(&self, name: &Name) -> Option<ProcedureId> {
        let own = self.own_procedures().map(|(id, it)| (&it.name, id));
        let aliases = self.aliases.iter().map(|(alias, id)| (alias, *id));
        Some(own.chain(aliases).find(|(known, _)| *known == name)?.1)
    }

    /// By a name as a user types it: bare or as LLVM spells it, with or without its `@`.
    pub fn procedure_typed_as(&self, text: &str) -> Option<ProcedureId> {
        let find = |text: &str| {
            let is_spelled = |(_, it): &(_, &Procedure)| it.name.to_string() == text;
            self.procedure_named(&text.into())
                .or_else(|| Some(self.own_procedures().find(is_spelled)?.0))
        };
        find(text).or_else(|| find(text.strip_prefix('@')?))
    }
}
