//! Lowers a whole module.

use ll2acl2_ir::{GlobalKind, Module};

use crate::call_graph::CallGraph;
use crate::linker::{Linker, Symbol};
use crate::{Definition, Procedure, Program, indirect, library, select, shape};

/// Never fails: what has no model becomes a constrained procedure, and `Selection::warnings` says so.
pub fn lower(module: &Module) -> Program {
    let library = library::load_for(module);
    let mut linker = Linker::new(module, library.as_ref());
    for (id, global) in &module.globals {
        let symbol = Symbol::input(id);
        match &global.kind {
            GlobalKind::Variable(_) if !only_informs_llvm(global) => _ = linker.address(symbol),
            GlobalKind::Function(function)
                if function.body.is_some() || !select::is_intrinsic(&global.name) =>
            {
                linker.procedure(symbol);
            }
            _ => {}
        }
    }
    // Variables go first, so that a function learns whether those it uses have a model.
    loop {
        if let Some((index, symbol)) = linker.pending_variables.pop_front() {
            select::initialize(&mut linker, index, symbol);
        } else if let Some((id, symbol)) = linker.pending_bodies.pop_front() {
            select::define(&mut linker, id, symbol);
        } else {
            break;
        }
    }
    indirect::define_dispatchers(&mut linker);

    let function_named_by = |alias: &ll2acl2_ir::Alias| {
        let function = Symbol::input(select::function_at(module, alias.target)?);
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
        let (name, source, span, vars, params, result) = (
            draft.name,
            draft.source,
            draft.span,
            draft.vars,
            draft.params,
            draft.result,
        );
        Procedure {
            name,
            source,
            span,
            vars,
            params,
            result,
            definition,
        }
    });
    let procedures = procedures.collect();
    Program {
        procedures,
        groups: calls.groups,
        globals: linker.globals,
        aliases,
        big_endian: module.layout.big_endian(),
    }
}

/// Lists of constructors stay, since they earn a warning.
fn only_informs_llvm(variable: &ll2acl2_ir::Global) -> bool {
    matches!(
        variable.name.as_str(),
        Some("llvm.used" | "llvm.compiler.used" | "llvm.global.annotations")
    )
}
