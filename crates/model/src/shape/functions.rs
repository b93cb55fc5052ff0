//! Writes the functions, callees first.
//!
//! So a jump's target is already built, and within a loop a function's parameters are just its phis
//! and free variables. The one exception is a jump back in a cycle that holds a recursive call. Its
//! target lies outside all loops, where liveness gives the parameters beforehand.

mod tails;

use std::cmp::Reverse;
use std::mem::{replace, take};

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Vars;
use super::forest::{CycleId, Forest, Item};
use super::liveness::Liveness;
use super::slots::Plans;
use crate::flow::{ENTRY, Exit, Flow, NodeId, NodeKind};
use crate::{
    Action, BlockId, Body, Expr, Function, FunctionId, Jump, Loop, LoopId, Origin, Role, Statement,
    Tail, ValueKind, ValueType, Var, VarId, VarName,
};

pub(super) fn build(
    flow: Flow,
    vars: &mut Vars,
    forest: &Forest,
    liveness: &Liveness,
    plans: &Plans,
    takes_registers: bool,
) -> Body {
    let mut builder = Builder {
        flow,
        forest,
        liveness,
        plans,
        takes_registers,
        ids: FxHashMap::default(),
        loop_ids: SecondaryMap::new(),
        leads_into: FxHashMap::default(),
        functions: PrimaryMap::new(),
        loops: PrimaryMap::new(),
    };
    let pieces = builder.lay_out(vars);
    for piece in pieces {
        match piece {
            Piece::Node(node) => builder.node(node),
            Piece::Continuation(cycle) => builder.continuation(cycle),
            Piece::Wrap(cycle) => builder.wrap(cycle),
            Piece::Entry(cycle) => builder.entry(cycle),
        }
    }
    let target = builder.ids[&Piece::Node(ENTRY)];
    let entry = builder.pass_along(target);
    number_parts(&mut builder.functions);
    Body {
        entry,
        functions: builder.functions,
        loops: builder.loops,
        blocks: builder.flow.blocks,
    }
}

/// What a function is made from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Piece {
    Node(NodeId),
    Continuation(CycleId),
    Wrap(CycleId),
    /// The paper's `f_N`, where no one block leads into the loop.
    Entry(CycleId),
}

struct Builder<'a> {
    flow: Flow,
    forest: &'a Forest,
    liveness: &'a Liveness,
    plans: &'a Plans,
    takes_registers: bool,
    ids: FxHashMap<Piece, FunctionId>,
    loop_ids: SecondaryMap<CycleId, Option<LoopId>>,
    leads_into: FxHashMap<NodeId, CycleId>,
    functions: PrimaryMap<FunctionId, Function>,
    loops: PrimaryMap<LoopId, Loop>,
}

impl Builder<'_> {
    /// Gives every function and loop its id.
    fn lay_out(&mut self, vars: &mut Vars) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for &item in &self.forest.order {
            match item {
                Item::Node(node) if self.flow.nodes[node].kind == NodeKind::Halted => {}
                Item::Node(node) => pieces.push(Piece::Node(node)),
                Item::After(cycle) => pieces.push(Piece::Continuation(cycle)),
                Item::Start(cycle) => {
                    pieces.push(Piece::Wrap(cycle));
                    match self.only_way_into(cycle) {
                        Some(node) => _ = self.leads_into.insert(node, cycle),
                        None => pieces.push(Piece::Entry(cycle)),
                    }
                }
            }
        }
        self.ids = pieces
            .iter()
            .enumerate()
            .map(|(index, &piece)| (piece, FunctionId::new(index)))
            .collect();

        let mut cycles: Vec<_> = self.forest.cycles.iter().collect();
        cycles.sort_by_key(|(id, cycle)| (self.flow.nodes[cycle.header].kind.block(), *id));
        for (id, cycle) in cycles {
            let ty = ValueType {
                width: 32,
                kind: ValueKind::Integer,
            };
            let done = vars.push(Var {
                name: VarName::Helper("done"),
                ty,
                span: self.origin_of(id).span,
            });
            self.loop_ids[id] = Some(self.loops.push(Loop {
                done,
                exits: self.plans[id].exits.len() as u32,
                slots: self.plans[id].slots(),
                step: self.ids[&Piece::Node(cycle.header)],
                wrap: self.ids[&Piece::Wrap(id)],
            }));
        }
        pieces
    }

    /// The block that may take the name `f_N`.
    fn only_way_into(&self, cycle: CycleId) -> Option<NodeId> {
        let sources = &self.forest.predecessors[self.forest.cycles[cycle].header];
        let mut outside = sources
            .iter()
            .copied()
            .filter(|&node| !self.forest.contains(cycle, node));
        let node = outside.next()?;
        let is_free = matches!(self.flow.nodes[node].kind, NodeKind::Code(_))
            && self.forest.headed_by(node).is_none()
            && self.forest.innermost[node] == self.forest.cycles[cycle].parent
            && !self.leads_into.contains_key(&node);
        (is_free && outside.all(|other| other == node)).then_some(node)
    }

    fn loop_id(&self, cycle: CycleId) -> LoopId {
        self.loop_ids[cycle].expect("loops are numbered first")
    }

    fn origin_of(&self, cycle: CycleId) -> Origin {
        let header = self.flow.nodes[self.forest.cycles[cycle].header]
            .kind
            .block();
        let span = header
            .map(|block| self.flow.blocks[block].span)
            .unwrap_or_default();
        Origin {
            span,
            begins_instruction: false,
        }
    }

    fn node(&mut self, id: NodeId) {
        let within = self.forest.innermost[id];
        let node = &mut self.flow.nodes[id];
        let (statements, exit) = (
            take(&mut node.statements),
            replace(&mut node.exit, Exit::Return),
        );
        let (kind, origin) = (node.kind, node.origin);
        let tail = self.tail(exit, within);
        let role = match (self.forest.headed_by(id), self.leads_into.get(&id), kind) {
            (Some(cycle), ..) => Role::Step(self.loop_id(cycle)),
            (_, Some(&cycle), _) => Role::LoopEntry(self.loop_id(cycle)),
            (.., NodeKind::Dispatch(_)) => Role::Dispatch,
            _ => Role::Block { part: 0 },
        };
        let params = match role {
            Role::Step(id) => self.loops[id].slots.clone(),
            _ if id == ENTRY => self.flow.nodes[id].params.clone(),
            _ if within.is_none() => self.live_params(id),
            _ => with_phis_first(
                &self.flow.nodes[id].params,
                free_variables(&statements, &tail),
            ),
        };
        let block = kind.block().filter(|_| matches!(kind, NodeKind::Code(_)));
        self.push(role, block, within, params, (statements, tail, origin));
    }

    /// The parameters of a node outside all loops, which are known before it is built.
    fn live_params(&self, node: NodeId) -> Vec<VarId> {
        with_phis_first(
            &self.flow.nodes[node].params,
            self.liveness.live_in[node].clone(),
        )
    }

    fn continuation(&mut self, cycle: CycleId) {
        let within = self.forest.cycles[cycle].parent;
        let id = self.loop_id(cycle);
        let mut arms = Vec::new();
        for (exit, number) in self.plans[cycle].exits.iter().zip(1u32..) {
            let mut tail = self.follow(&exit.arc, within, None);
            let slot_of = |var| {
                exit.carried
                    .iter()
                    .find(|(value, _)| *value == var)
                    .map_or(var, |&(_, slot)| slot)
            };
            if let Tail::Jump(Jump { args, .. })
            | Tail::Repeat(Jump { args, .. })
            | Tail::Yield { values: args, .. } = &mut tail
            {
                args.iter_mut().for_each(|arg| arg.rename(&slot_of));
            }
            arms.push((vec![number.into()], tail));
        }
        let done = self.loops[id].done;
        let tail = match arms.pop() {
            None => Tail::Return,
            Some((_, only)) if arms.is_empty() => only,
            Some((_, last)) => Tail::Case {
                value: Expr::Var(done),
                width: 32,
                arms,
                default: Box::new(last),
            },
        };
        let mut params = free_variables(&[], &tail);
        let slots = &self.loops[id].slots;
        params.sort_by_key(|var| {
            (
                *var != done,
                slots
                    .iter()
                    .position(|slot| slot == var)
                    .unwrap_or(slots.len()),
            )
        });
        self.push(
            Role::Continuation(id),
            None,
            within,
            params,
            (Vec::new(), tail, self.origin_of(cycle)),
        );
    }

    fn wrap(&mut self, cycle: CycleId) {
        let (id, plan, origin) = (
            self.loop_id(cycle),
            &self.plans[cycle],
            self.origin_of(cycle),
        );
        let then = self.pass_along(self.ids[&Piece::Continuation(cycle)]);
        let mut free = self.functions[then.target].params.clone();
        free.retain(|var| *var != self.loops[id].done && !plan.results.contains(var));
        free.extend(&plan.invariants);
        let params = with_phis_first(&plan.phis, free);
        let clear = |&var: &VarId| Statement {
            action: Action::Let(var, Expr::zero()),
            origin,
        };
        let body = (
            plan.results.iter().map(clear).collect(),
            Tail::While { run: id, then },
            origin,
        );
        self.push(
            Role::WhileWrap(id),
            None,
            self.forest.cycles[cycle].parent,
            params,
            body,
        );
    }

    fn entry(&mut self, cycle: CycleId) {
        let jump = self.pass_along(self.ids[&Piece::Wrap(cycle)]);
        let params = self.functions[jump.target].params.clone();
        let body = (Vec::new(), Tail::Jump(jump), self.origin_of(cycle));
        self.push(
            Role::LoopEntry(self.loop_id(cycle)),
            None,
            self.forest.cycles[cycle].parent,
            params,
            body,
        );
    }

    fn push(
        &mut self,
        role: Role,
        block: Option<BlockId>,
        within: Option<CycleId>,
        params: Vec<VarId>,
        (statements, tail, tail_origin): (Vec<Statement>, Tail, Origin),
    ) {
        let (within, takes_registers) = (
            within.map(|cycle| self.loop_id(cycle)),
            self.takes_registers,
        );
        self.functions.push(Function {
            role,
            block,
            within,
            params,
            takes_registers,
            statements,
            tail,
            tail_origin,
        });
    }

    fn pass_along(&self, target: FunctionId) -> Jump {
        Jump {
            target,
            args: self.functions[target]
                .params
                .iter()
                .map(|&var| Expr::Var(var))
                .collect(),
        }
    }
}

/// Newest first.
fn free_variables(statements: &[Statement], tail: &Tail) -> Vec<VarId> {
    let mut seen: FxHashSet<VarId> = statements.iter().filter_map(Statement::bound).collect();
    let mut free = Vec::new();
    let mut note =
        |expr: &Expr| expr.each_var(&mut |var| free.extend(seen.insert(var).then_some(var)));
    statements
        .iter()
        .for_each(|statement| statement.action.each_expr(&mut note));
    tail.each_expr(&mut note);
    free.sort_unstable_by_key(|&var| Reverse(var));
    free
}

fn with_phis_first(phis: &[VarId], mut others: Vec<VarId>) -> Vec<VarId> {
    others.retain(|var| !phis.contains(var));
    others.sort_unstable_by_key(|&var| Reverse(var));
    others.dedup();
    phis.iter().rev().copied().chain(others).collect()
}

/// Counts the parts of each block in the order in which they run.
fn number_parts(functions: &mut PrimaryMap<FunctionId, Function>) {
    let mut parts = SecondaryMap::<BlockId, u32>::new();
    for function in functions.values_mut().rev() {
        let Some(block) = function.block else {
            continue;
        };
        if let Role::Block { part } = &mut function.role {
            *part = parts[block];
        }
        parts[block] += 1;
    }
}
