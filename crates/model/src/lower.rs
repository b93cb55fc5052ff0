//! Lowers a whole module.

use cranelift_entity::SecondaryMap;
use ll2acl2_ir::{GlobalKind, Module};

use crate::allowance::Allowance;
use crate::call_graph::CallGraph;
use crate::conditions::{Annotated, AnnotatedProcedure};
use crate::draft::Draft;
use crate::indirect::Dispatchers;
use crate::library::Library;
use crate::lifecycle::{self, Phase};
use crate::linker::{Linker, Symbol};
use crate::{Definition, Procedure, ProcedureId, Program, select, shape, warnings};

/// Never fails: what has no model becomes a constrained procedure, and `Selection::warnings` says so.
pub fn lower(module: &Module) -> Program {
    let library = library_for(module);
    let mut linker = Linker::new(module, library.as_ref());
    let (start_up, shut_down) = select_all(module, &mut linker);

    let function_named_by = |alias: &ll2acl2_ir::Alias| {
        let function = Symbol::input(module.function_at(alias.target)?.0);
        Some((alias.name.clone(), linker.known_procedure(function)?))
    };
    let aliases = module
        .aliases
        .iter()
        .filter_map(function_named_by)
        .collect();

    let calls = CallGraph::new(&linker.drafts);
    let procedures = linker.drafts.into_iter().map(|(id, mut draft)| {
        let definition = match draft.flow {
            Ok(flow) => Definition::Modelled(shape::shape(flow, &mut draft.vars, |callee| {
                calls.kind(id, callee)
            })),
            Err(reason) => Definition::Constrained(reason),
        };
        Procedure {
            name: draft.name,
            source: draft.source,
            span: draft.span,
            vars: draft.vars,
            params: draft.params,
            result: draft.result,
            definition,
            uses: draft.uses,
            gives_up: calls.gives_up(id),
            was_constrained: draft.was_constrained,
            is_dispatcher: draft.is_dispatcher,
        }
    });
    let procedures = procedures.collect();
    Program {
        procedures,
        groups: calls.groups,
        globals: linker.globals,
        aliases,
        start_up,
        shut_down,
        warnings: warnings::of_module(module),
        big_endian: module.layout.big_endian(),
    }
}

/// The procedures of [`lower`] before they are shaped, with their conditions. Those would cost a
/// translation time, and would keep values live that the released functions do not take.
pub fn annotate(module: &Module) -> Annotated {
    let library = library_for(module);
    let mut linker = Linker::new(module, library.as_ref());
    linker.facts = Some(SecondaryMap::new());
    select_all(module, &mut linker);
    let procedure = |(_, draft): (_, Draft)| AnnotatedProcedure {
        vars: draft.vars,
        var_of: draft.var_of,
        flow: draft.flow.ok(),
    };
    Annotated {
        procedures: linker.drafts.into_iter().map(procedure).collect(),
        globals: linker.facts.unwrap_or_default(),
    }
}

fn has_functions(module: &Module, phase: Phase) -> bool {
    !lifecycle::functions(module, phase).is_ok_and(|all| all.is_empty())
}

fn library_for(module: &Module) -> Option<Library<'_>> {
    let has = |phase| has_functions(module, phase);
    let is_needed = has(Phase::StartUp) || has(Phase::ShutDown) || Library::is_needed_by(module);
    is_needed.then(|| Library::load(module))
}

/// Gives the procedures for start-up and shut-down.
fn select_all(module: &Module, linker: &mut Linker) -> (Option<ProcedureId>, Option<ProcedureId>) {
    for (id, global) in &module.globals {
        let symbol = Symbol::input(id);
        match &global.kind {
            GlobalKind::Variable(_) if !only_informs_llvm(global) => _ = linker.address(symbol),
            GlobalKind::Function(_) if !global.is_intrinsic() => _ = linker.procedure(symbol),
            _ => {}
        }
    }
    let start_up =
        has_functions(module, Phase::StartUp).then(|| linker.library_procedure("start-up"));
    let shut_down = has_functions(module, Phase::ShutDown) || linker.has_registrar();
    let shut_down = shut_down.then(|| linker.library_procedure("shut-down"));

    let mut shared = select::Shared {
        dispatchers: Dispatchers::new(module),
        shut_down,
        hooks: Default::default(),
        allowance: Allowance::for_conditions(),
    };
    // Data goes first, so that a function learns whether the variables that it uses have a model.
    loop {
        if let Some((index, owner, data)) = linker.pending_data.pop_front() {
            select::initialize(linker, &mut shared, index, owner, data);
        } else if let Some((id, symbol)) = linker.pending_bodies.pop_front() {
            select::define(linker, &mut shared, id, symbol);
        } else {
            break;
        }
    }
    shared.dispatchers.define(linker);
    (start_up, shut_down)
}

/// The lists of constructors and destructors are not among these, since proofs may name their addresses.
fn only_informs_llvm(variable: &ll2acl2_ir::Global) -> bool {
    matches!(
        variable.name.as_str(),
        Some("llvm.used" | "llvm.compiler.used" | "llvm.global.annotations")
    )
}
