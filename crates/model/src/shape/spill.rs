//! Moves values into `regs`: each is put there when it is made, and fetched by each node that uses it.
//!
//! Afterwards none of these values is live between nodes, or is a phi. Each has a register to itself,
//! which no later round gives to another.

use std::mem::take;

use cranelift_entity::{EntitySet, SecondaryMap};

use super::Vars;
use crate::flow::{Arc, ENTRY, Exit, Flow, Node, NodeId};
use crate::{Action, Effect, Expr, Origin, Span, Statement, VarId};

type Registers = SecondaryMap<VarId, Option<u32>>;

pub(super) fn spill(flow: &mut Flow, vars: &Vars, overflow: &[VarId]) {
    let mut overflow = overflow.to_vec();
    overflow.sort_unstable();
    overflow.dedup();
    let mut registers = Registers::new();
    for (&var, index) in overflow.iter().zip(registers_in_use(flow)..) {
        registers[var] = Some(index);
    }

    for node in flow.reachable() {
        pass_phis_in_registers(flow, node, &registers);
    }
    let mut bound = EntitySet::new();
    for id in flow.reachable() {
        let node = &mut flow.nodes[id];
        let mut statements = Vec::new();
        if id == ENTRY {
            let put_param =
                |&var: &VarId| Some(put(registers[var]?, Expr::Var(var), vars[var].span));
            statements.extend(node.params.iter().filter_map(put_param));
        } else {
            node.params.retain(|&var| registers[var].is_none());
        }
        // All fetches come first, since a node that sets phis may also read their old values.
        let mut seen: Vec<VarId> = node
            .definitions()
            .filter(|&var| bound.insert(var))
            .collect();
        node.each_use(&mut |var| {
            if let Some(index) = registers[var]
                && bound.insert(var)
            {
                seen.push(var);
                let value = Expr::Register {
                    index,
                    width: vars[var].ty.width,
                };
                statements.push(aside(Action::Let(var, value), vars[var].span));
            }
        });
        seen.into_iter().for_each(|var| _ = bound.remove(var));
        for statement in take(&mut node.statements) {
            let span = statement.origin.span;
            let saved = statement
                .bound()
                .and_then(|var| Some(put(registers[var]?, Expr::Var(var), span)));
            statements.push(statement);
            statements.extend(saved);
        }
        node.statements = statements;
    }
}

fn registers_in_use(flow: &Flow) -> u32 {
    let statements = flow.nodes.values().flat_map(|node| &node.statements);
    let next_free = |statement: &Statement| match statement.action {
        Action::Do(Effect::SetRegister { index, .. }) => index + 1,
        _ => 0,
    };
    statements.map(next_free).max().unwrap_or(0)
}

/// A phi is set only on its own arc, so a branch gets a new node for that. It also gets one to
/// fetch arguments, so that a loop need not carry them out.
fn pass_phis_in_registers(flow: &mut Flow, id: NodeId, registers: &Registers) {
    let (kind, span) = (flow.nodes[id].kind, flow.nodes[id].origin.span);
    let mut exit = std::mem::replace(&mut flow.nodes[id].exit, Exit::Return);
    let is_only_arc = matches!(exit, Exit::Goto(_));
    for arc in exit.arcs_mut() {
        let mut fetches = false;
        arc.each_var(&mut |var| fetches |= registers[var].is_some());
        let mut puts = Vec::new();
        for (&phi, arg) in flow.nodes[arc.target]
            .params
            .iter()
            .zip(take(&mut arc.args))
        {
            match registers[phi] {
                Some(index) => puts.push(put(index, arg, span)),
                None => arc.args.push(arg),
            }
        }
        if is_only_arc {
            // The branch is a step that starts before its phis change.
            let node = &mut flow.nodes[id];
            if let Some(first) = puts.first_mut() {
                std::mem::swap(&mut first.origin, &mut node.origin);
            }
            node.statements.extend(puts);
        } else if fetches || !puts.is_empty() {
            let onward = std::mem::replace(arc, Arc::to(flow.nodes.next_key()));
            let mut node = Node::new(kind, puts, Exit::Goto(onward));
            node.origin.span = span;
            flow.nodes.push(node);
        }
    }
    flow.nodes[id].exit = exit;
}

fn put(index: u32, value: Expr, span: Span) -> Statement {
    aside(Action::Do(Effect::SetRegister { index, value }), span)
}

fn aside(action: Action, span: Span) -> Statement {
    Statement {
        action,
        origin: Origin {
            span,
            begins_instruction: false,
        },
    }
}
