//! Finds cycles, as nested strongly connected components (Steensgaard, "Sequentializing Program
//! Dependence Graphs for Irreducible Programs", 1993).
//!
//! The cycles within a cycle are those that remain once the arcs to all its entries are left out.
//! So two cycles are nested or apart, and an entry lies on no cycle within its own. Each level is
//! searched anew, which takes the size of the graph times the depth of its nesting.

use cranelift_entity::SecondaryMap;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use crate::flow::{Flow, NodeId};

pub(super) type Predecessors = SecondaryMap<NodeId, Vec<NodeId>>;

/// A walk over the nodes that control can reach. Each comes after the targets of its arcs, but for
/// the arcs to an entry of a cycle around it. A cycle is searched only when it opens.
pub(super) struct Components<'a> {
    flow: &'a Flow,
    pub predecessors: Predecessors,
    pending: Vec<Visit>,
}

pub(super) enum Visit {
    Node(NodeId),
    /// The visits up to the matching `Close` are those within this cycle.
    Open(Component),
    Close,
}

/// Both lists are sorted.
pub(super) struct Component {
    pub members: Vec<NodeId>,
    /// The members that an arc from outside leads to.
    pub entries: Vec<NodeId>,
}

impl<'a> Components<'a> {
    pub fn new(flow: &'a Flow) -> Self {
        let nodes = flow.reachable();
        let mut predecessors = Predecessors::new();
        for &node in &nodes {
            for arc in flow.nodes[node].exit.arcs() {
                predecessors[arc.target].push(node);
            }
        }
        let mut components = Self {
            flow,
            predecessors,
            pending: Vec::new(),
        };
        components.search(&nodes, &[]);
        components
    }

    /// Adds the components among `members` that remain without the arcs to `entries`.
    fn search(&mut self, members: &[NodeId], entries: &[NodeId]) {
        let mut graph = DiGraph::<NodeId, ()>::with_capacity(members.len(), members.len() * 2);
        let index: FxHashMap<NodeId, NodeIndex> = members
            .iter()
            .map(|&node| (node, graph.add_node(node)))
            .collect();
        for &node in members {
            for arc in self.flow.nodes[node].exit.arcs() {
                if entries.binary_search(&arc.target).is_err()
                    && let Some(&target) = index.get(&arc.target)
                {
                    graph.add_edge(index[&node], target, ());
                }
            }
        }
        for component in petgraph::algo::kosaraju_scc(&graph).into_iter().rev() {
            self.pending.push(match component[..] {
                [only] if !graph.contains_edge(only, only) => Visit::Node(graph[only]),
                _ => {
                    let members = component.iter().map(|&index| graph[index]).collect();
                    Visit::Open(Component::new(members, &self.predecessors))
                }
            });
        }
    }
}

impl Iterator for Components<'_> {
    type Item = Visit;

    fn next(&mut self) -> Option<Visit> {
        let visit = self.pending.pop()?;
        if let Visit::Open(component) = &visit {
            self.pending.push(Visit::Close);
            self.search(&component.members, &component.entries);
        }
        Some(visit)
    }
}

impl Component {
    fn new(mut members: Vec<NodeId>, predecessors: &Predecessors) -> Self {
        members.sort_unstable();
        let is_outside = |node: &NodeId| members.binary_search(node).is_err();
        let is_entered = |&node: &NodeId| predecessors[node].iter().any(is_outside);
        let entries = members.iter().copied().filter(is_entered).collect();
        Self { members, entries }
    }
}
