//! The loop forest, by nested strongly connected components (Steensgaard, "Sequentializing Program
//! Dependence Graphs for Irreducible Programs", 1993). A cycle with several entries gets one header
//! that chooses among them, so no block is copied.

use std::mem::take;

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap, entity_impl};

use super::Vars;
use super::components::{Component, Predecessors, components, entries, predecessors};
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

enum Work {
    Emit(Item),
    Open(Vec<NodeId>),
}

impl From<Component> for Work {
    fn from(component: Component) -> Self {
        match component {
            Component::Lone(node) => Self::Emit(Item::Node(node)),
            Component::Cycle(members) => Self::Open(members),
        }
    }
}

impl Forest {
    pub fn new(flow: &mut Flow, vars: &mut Vars) -> Self {
        let nodes = flow.reachable();
        let mut forest = Self {
            predecessors: predecessors(flow, &nodes),
            ..Self::default()
        };
        let mut current = None;
        let mut pending: Vec<Work> = components(flow, &nodes, &[]).map(Work::from).collect();
        while let Some(work) = pending.pop() {
            match work {
                Work::Emit(item) => {
                    forest.order.push(item);
                    match item {
                        Item::Node(node) => forest.innermost[node] = current,
                        Item::After(_) => {}
                        Item::Start(cycle) => {
                            forest.cycles[cycle].last_inside =
                                CycleId::new(forest.cycles.len() - 1);
                            current = forest.cycles[cycle].parent;
                        }
                    }
                }
                Work::Open(mut members) => {
                    let header = forest.single_header(flow, vars, &mut members);
                    if !members
                        .iter()
                        .any(|&node| matches!(flow.nodes[node].exit, Exit::Recurse { .. }))
                    {
                        let last_inside = forest.cycles.next_key();
                        let cycle = forest.cycles.push(Cycle {
                            header,
                            parent: current,
                            last_inside,
                        });
                        current = Some(cycle);
                        forest.order.push(Item::After(cycle));
                        pending.push(Work::Emit(Item::Start(cycle)));
                    }
                    pending.extend(components(flow, &members, &[header]).map(Work::from));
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

    /// `members` is sorted, and stays so.
    fn single_header(
        &mut self,
        flow: &mut Flow,
        vars: &mut Vars,
        members: &mut Vec<NodeId>,
    ) -> NodeId {
        let entries = entries(members, &self.predecessors);
        if let [header] = entries[..] {
            return header;
        }
        let header = self.dispatch_among(flow, vars, &entries);
        members.push(header);
        header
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
