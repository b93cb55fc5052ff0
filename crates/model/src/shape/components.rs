//! The strongly connected components of part of a flow graph.

use cranelift_entity::SecondaryMap;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use crate::flow::{Flow, NodeId};

pub(super) type Predecessors = SecondaryMap<NodeId, Vec<NodeId>>;

pub(super) enum Component {
    Lone(NodeId),
    /// Its members, sorted.
    Cycle(Vec<NodeId>),
}

/// The components among `members` once arcs to `entries`, which are sorted, are left out. Callers
/// come first.
pub(super) fn components(
    flow: &Flow,
    members: &[NodeId],
    entries: &[NodeId],
) -> impl Iterator<Item = Component> + use<> {
    let mut graph = DiGraph::<NodeId, ()>::with_capacity(members.len(), members.len() * 2);
    let index: FxHashMap<NodeId, NodeIndex> = members
        .iter()
        .map(|&node| (node, graph.add_node(node)))
        .collect();
    for &node in members {
        for arc in flow.nodes[node]
            .exit
            .arcs()
            .filter(|arc| entries.binary_search(&arc.target).is_err())
        {
            if let Some(&target) = index.get(&arc.target) {
                graph.add_edge(index[&node], target, ());
            }
        }
    }
    petgraph::algo::kosaraju_scc(&graph)
        .into_iter()
        .rev()
        .map(move |component| match component[..] {
            [only] if !graph.contains_edge(only, only) => Component::Lone(graph[only]),
            _ => {
                let mut members: Vec<NodeId> =
                    component.iter().map(|&index| graph[index]).collect();
                members.sort_unstable();
                Component::Cycle(members)
            }
        })
}

pub(super) fn predecessors(flow: &Flow, nodes: &[NodeId]) -> Predecessors {
    let mut predecessors = Predecessors::new();
    for &node in nodes {
        for arc in flow.nodes[node].exit.arcs() {
            predecessors[arc.target].push(node);
        }
    }
    predecessors
}

/// The members of a cycle that control can reach from outside it.
pub(super) fn entries(members: &[NodeId], predecessors: &Predecessors) -> Vec<NodeId> {
    let is_outside = |node: &NodeId| members.binary_search(node).is_err();
    let is_entered = |&node: &NodeId| predecessors[node].iter().any(is_outside);
    members.iter().copied().filter(is_entered).collect()
}
