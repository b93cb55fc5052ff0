//! A unit's name, its parameters, and the call of the model that it stands for.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::EntityRef;
use ll2acl2_model::{Value as Threaded, VarId};
use rustc_hash::FxHashMap;

use super::Runner;
use crate::code::Block;
use crate::graph::NodeId;
use crate::term::{AsTerm, Term, sx};
use crate::unit::{Formal, Interface, Role, Unit, result};

impl Runner<'_, '_> {
    pub(super) fn start_of(&self, role: Role) -> NodeId {
        let graph = &self.subject.graph;
        match role {
            Role::Function => graph.first[graph.body.entry.target],
            Role::Loop(cycle) | Role::Finishing(cycle) => graph.first[graph.body.loops[cycle].step],
            Role::Part(node) => node,
            Role::Recurring(header) => graph.first[header],
        }
    }

    pub(super) fn find_unit(&mut self, role: Role) -> usize {
        let units = &self.variant.units;
        let found = units.iter().position(|it| it.interface.role == role);
        found.unwrap_or_else(|| {
            let unit = self.new_unit(role);
            self.variant.units.push(unit);
            self.variant.units.len() - 1
        })
    }

    fn new_unit(&self, role: Role) -> Unit {
        let (subject, stem) = (self.subject, &self.variant.stem);
        let (graph, body) = (&subject.graph, subject.graph.body);
        let names = &self.maker.input.names.procedures[subject.id];
        let models =
            |vars: &[VarId]| Vec::from_iter(vars.iter().map(|&it| Formal::Model(it).term()));
        let start = &graph.nodes[self.start_of(role)];
        let (mut opens, mut rest) = (BTreeSet::new(), None);
        let loop_name = |number: usize| match body.loops.len() + graph.headers.len() {
            1 => format!("{stem}-loop"),
            _ => format!("{stem}-loop-{}", number + 1),
        };
        let mut changes: &[VarId] = &[];
        let (view, mut operator, params) = match role {
            Role::Function => (
                format!("{stem}-view"),
                names.driver.clone(),
                subject.procedure.params.clone(),
            ),
            Role::Loop(cycle) | Role::Finishing(cycle) => {
                let (own, mut params) = (&body.loops[cycle], body.loops[cycle].slots.clone());
                if let Role::Finishing(_) = role {
                    let wrap = &body.functions[own.wrap];
                    params.extend(wrap.params.iter().filter(|it| !own.slots.contains(it)));
                    rest = Some((own.wrap, wrap.statements.len()));
                }
                changes = &graph.changing[cycle];
                let operator = names.loops[cycle].while_function.clone();
                (loop_name(cycle.index()), operator, params)
            }
            Role::Recurring(header) => {
                let earlier = graph.headers.keys().filter(|&&it| it > header).count();
                (rest, changes) = (Some((header, 0)), &graph.headers[&header]);
                let view = loop_name(body.loops.len() + earlier);
                (view, String::new(), start.params.clone())
            }
            Role::Part(node) => {
                let number = subject.plan.cuts.iter().filter(|&it| it > node).count() + 2;
                rest = Some((start.function, start.statements.start)).filter(|it| it.1 > 0);
                let operator = names.functions[start.function].clone();
                (
                    format!("{stem}-part-{number}"),
                    operator,
                    start.params.clone(),
                )
            }
        };
        if rest.is_some() {
            operator = format!("{view}-rest");
        }
        let model =
            sx!(operator [matches!(role, Role::Loop(_)).then(|| 0.term())] [models(&params)] "st");
        if !matches!(role, Role::Loop(_)) {
            opens.insert(operator);
        }
        let (cycle, results) = match (role, body.functions[start.function].within) {
            (Role::Loop(cycle), _) => (Some(cycle), body.while_results(cycle)),
            (Role::Part(_), Some(cycle)) => (Some(cycle), body.loop_formals(cycle)),
            _ => (None, Vec::new()),
        };
        let slots = results
            .iter()
            .enumerate()
            .filter_map(|(at, value)| match value {
                Threaded::Var(var) => Some((*var, at)),
                _ => None,
            });
        let slots = Vec::from_iter(slots);
        let mut sides = Vec::new();
        for &(slot, at) in &slots {
            if cycle.is_some_and(|it| {
                slot != body.loops[it].done && !graph.changing[it].contains(&slot)
            }) {
                sides.push(sx!("equal" ("val" at "run") {Formal::Model(slot)}));
            }
        }
        // Outside loops, the blocks of a recursive function give a request, which here is to finish.
        let gives_request = subject.is_recursive
            && cycle.is_none()
            && matches!(role, Role::Part(_) | Role::Finishing(_));
        sides.extend(gives_request.then(|| sx!("not" ("val" 2 "run"))));
        let mut params = params;
        if !matches!(role, Role::Function | Role::Part(_)) {
            params.sort_by_key(|it| (!changes.contains(it), *it));
        }
        let changing = params.iter().filter(|it| changes.contains(it)).count();
        Unit {
            interface: Interface {
                role,
                ok: format!("{}-ok", if role == Role::Function { stem } else { &view }),
                view,
                model,
                state: if gives_request {
                    Some(4)
                } else {
                    results.len().checked_sub(1)
                },
                slots,
                params,
                changing,
                forms: BTreeMap::new(),
                objects: BTreeMap::new(),
                stack: 0,
                outcomes: BTreeMap::new(),
            },
            code: Block::failing(),
            locals: FxHashMap::default(),
            opens,
            sides,
            exit_side: None,
            fields: BTreeSet::new(),
            recurs: false,
            function: (role != Role::Function).then_some(start.function),
            rest,
            span: match body.functions[start.function].block {
                Some(block) if role != Role::Function => body.blocks[block].span,
                _ => subject.procedure.span,
            },
        }
    }

    /// That the model leaves a loop by the exit that the view names, or by one that is alike.
    pub(super) fn exit_side(&self) -> Option<Term> {
        let (graph, unit) = (&self.subject.graph, self.interface());
        let cycle = graph.within(self.start_of(unit.role))?;
        let own = graph.body.loops[cycle].done;
        unit.slots.iter().find(|it| it.0 == own)?;
        let (done, count) = (
            unit.slot_after(own, &"run".term()),
            self.variant.layout(unit)[2],
        );
        let sides = unit.outcomes.keys().map(|exit| {
            let alike = graph.all_alike(cycle, exit.number()).into_iter();
            (
                exit.number(),
                sx!("or"[alike.map(|it| sx!("equal" done it))]),
            )
        });
        let choose = |rest: (u32, Term), (number, side): (u32, Term)| {
            let test = sx!("equal" {result(0, count, &"result".term())} number);
            (number, sx!("if" test side {rest.1}))
        };
        Some(sides.reduce(choose)?.1)
    }
}
