//! The loop forest. A cycle with several entries gets one header that chooses among them, so no
//! block is copied.
//!
//! Afterwards, every arc into a loop leads to its header. In `order` a loop's items are together,
//! and each node comes after the targets of its arcs, but for arcs back to a header.

use std::mem::take;

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap, entity_impl};

use super::Vars;
use super::components::{Component, Components, Predecessors, Visit};
use crate::flow::{Arc, Exit, Flow, Node, NodeId, NodeKind};
use crate::{Expr, ValueKind, ValueType, Var, VarName};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct CycleId(u32);
entity_impl!(CycleId, "cycle");

pub(super) struct Cycle {
    pub header: NodeId,
    pub parent: Option<CycleId>,
    /// Cycles are numbered in preorder, so those inside this one end here.
    last_inside: CycleId,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Item {
    Node(NodeId),
    /// What follows a loop. It comes just before the loop's nodes.
    After(CycleId),
    /// What starts a loop. It comes just after the loop's header.
    Start(CycleId),
}

/// A cycle that holds a recursive call is not a loop here: its back arcs merely point forward in
/// `order`, and become steps of the group's recursion.
#[derive(Default)]
pub(super) struct Forest {
    pub cycles: PrimaryMap<CycleId, Cycle>,
    pub innermost: SecondaryMap<NodeId, Option<CycleId>>,
    pub predecessors: Predecessors,
    /// All that control can reach, callees first.
    pub order: Vec<Item>,
}

/// A cycle whose nodes are being put in order.
struct Opened {
    /// The header that was made for it, which no visit names.
    dispatch: Option<NodeId>,
    is_loop: bool,
}

impl Forest {
    pub fn new(flow: &mut Flow, vars: &mut Vars) -> Self {
        let mut components = Components::new(flow);
        let visits: Vec<Visit> = components.by_ref().collect();
        let mut forest = Self {
            predecessors: components.predecessors,
            ..Self::default()
        };
        let (mut current, mut opened) = (None, Vec::new());
        for visit in visits {
            match visit {
                Visit::Node(node) => forest.place(node, current),
                Visit::Open(Component { members, entries }) => {
                    let dispatch =
                        (entries.len() > 1).then(|| forest.dispatch_among(flow, vars, &entries));
                    let recurses =
                        |&node: &NodeId| matches!(flow.nodes[node].exit, Exit::Recurse { .. });
                    let is_loop = !members.iter().any(recurses);
                    if is_loop {
                        current = Some(forest.begin_loop(dispatch.unwrap_or(entries[0]), current));
                    }
                    opened.push(Opened { dispatch, is_loop });
                }
                Visit::Close => {
                    let Opened { dispatch, is_loop } = opened.pop().expect("a cycle is open");
                    if let Some(header) = dispatch {
                        forest.place(header, current);
                    }
                    if is_loop && let Some(cycle) = current {
                        forest.end_loop(cycle);
                        current = forest.cycles[cycle].parent;
                    }
                }
            }
        }
        forest
    }

    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.order.iter().filter_map(|item| match item {
            Item::Node(node) => Some(*node),
            _ => None,
        })
    }

    pub fn contains(&self, cycle: CycleId, node: NodeId) -> bool {
        self.innermost[node]
            .is_some_and(|inner| cycle <= inner && inner <= self.cycles[cycle].last_inside)
    }

    /// The loops around a node, from the innermost out.
    pub fn around(&self, node: NodeId) -> impl Iterator<Item = CycleId> {
        std::iter::successors(self.innermost[node], |&cycle| self.cycles[cycle].parent)
    }

    pub fn headed_by(&self, node: NodeId) -> Option<CycleId> {
        self.innermost[node].filter(|&cycle| self.cycles[cycle].header == node)
    }

    fn place(&mut self, node: NodeId, within: Option<CycleId>) {
        self.order.push(Item::Node(node));
        self.innermost[node] = within;
    }

    fn begin_loop(&mut self, header: NodeId, parent: Option<CycleId>) -> CycleId {
        let cycle = self.cycles.next_key();
        self.order.push(Item::After(cycle));
        self.cycles.push(Cycle {
            header,
            parent,
            last_inside: cycle,
        })
    }

    fn end_loop(&mut self, cycle: CycleId) {
        self.order.push(Item::Start(cycle));
        self.cycles[cycle].last_inside = CycleId::new(self.cycles.len() - 1);
    }

    /// The new header takes over the entries' phis. No entry dominates another, so none of those
    /// is live on the way to a different entry, and may be passed as 0 there.
    fn dispatch_among(&mut self, flow: &mut Flow, vars: &mut Vars, entries: &[NodeId]) -> NodeId {
        let block = flow.nodes[entries[0]]
            .kind
            .block()
            .expect("a halt lies on no cycle");
        let span = flow.blocks[block].span;
        let ty = ValueType {
            width: 32,
            kind: ValueKind::Integer,
        };
        let which = vars.push(Var {
            name: VarName::Helper("which_block"),
            ty,
            span,
        });
        let mut params = vec![which];
        let mut first_param = Vec::new();
        for &entry in entries {
            first_param.push(params.len());
            params.extend(take(&mut flow.nodes[entry].params));
        }

        let header = flow.nodes.next_key();
        let mut sources: Vec<NodeId> = entries
            .iter()
            .flat_map(|&entry| take(&mut self.predecessors[entry]))
            .collect();
        sources.sort_unstable();
        sources.dedup();
        for &source in &sources {
            for arc in flow.nodes[source].exit.arcs_mut() {
                let Ok(number) = entries.binary_search(&arc.target) else {
                    continue;
                };
                let mut args = vec![Expr::zero(); params.len()];
                args[0] = Expr::number(number);
                let first = first_param[number];
                args[first..first + arc.args.len()].swap_with_slice(&mut arc.args);
                *arc = Arc {
                    target: header,
                    args,
                };
            }
        }
        self.predecessors[header] = sources;
        entries
            .iter()
            .for_each(|&entry| self.predecessors[entry].push(header));

        let mut arms: Vec<_> = entries
            .iter()
            .enumerate()
            .map(|(number, &entry)| (vec![number.into()], Arc::to(entry)))
            .collect();
        let (_, default) = arms.pop().expect("a reachable cycle has an entry");
        let exit = Exit::Case {
            value: Expr::Var(which),
            width: ty.width,
            arms,
            default,
        };
        let mut node = Node::new(NodeKind::Dispatch(block), Vec::new(), exit);
        (node.params, node.origin.span) = (params, span);
        flow.nodes.push(node)
    }
}
