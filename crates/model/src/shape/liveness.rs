//! Live values, by walking back from each use to the definition (Brandner and others, "Computing
//! Liveness Sets for SSA-Form Programs", 2011). The sets are capped, which keeps both this pass and
//! the output in line with the input.
//!
//! A value is in the set of every node at whose start it is live, or else in none and in `overflow`.
//! Values are added one at a time, so the one being added is last in each set that has it.

use cranelift_entity::{EntityRef, SecondaryMap};

use super::MOST_LIVE_VALUES;
use super::forest::Forest;
use crate::VarId;
use crate::flow::{ENTRY, Flow, NodeId};

pub(super) struct Liveness {
    /// Without the node's own parameters.
    pub live_in: SecondaryMap<NodeId, Vec<VarId>>,
    /// The values that found no room, and are in no set.
    pub overflow: Vec<VarId>,
    home: SecondaryMap<VarId, Option<NodeId>>,
}

impl Liveness {
    pub fn new(flow: &Flow, forest: &Forest, var_count: usize) -> Self {
        let mut home = SecondaryMap::with_capacity(var_count);
        let mut users = SecondaryMap::<VarId, Vec<NodeId>>::with_capacity(var_count);
        let mut local_to = SecondaryMap::<VarId, Option<NodeId>>::with_capacity(var_count);
        let mut taken = SecondaryMap::<NodeId, usize>::new();
        let mut is_phi = SecondaryMap::<VarId, bool>::new();
        let mut overflow = Vec::new();
        for id in forest.nodes() {
            let node = &flow.nodes[id];
            node.definitions()
                .for_each(|var| (home[var], local_to[var]) = (Some(id), Some(id)));
            node.each_use(&mut |var| {
                if local_to[var].replace(id) != Some(id) {
                    users[var].push(id);
                }
            });
            if id != ENTRY {
                let (kept, extra) = node
                    .params
                    .split_at(node.params.len().min(MOST_LIVE_VALUES));
                taken[id] = kept.len();
                kept.iter().for_each(|&var| is_phi[var] = true);
                overflow.extend(extra);
            }
        }
        overflow.iter().for_each(|&var| users[var].clear());

        // Loop variables matter most to a reader, and new values live the shortest.
        let newest_first = || (0..var_count).rev().map(VarId::new);
        let by_priority = newest_first()
            .filter(|&var| is_phi[var])
            .chain(newest_first().filter(|&var| !is_phi[var]));
        let mut live_in = SecondaryMap::<NodeId, Vec<VarId>>::new();
        let mut marked = Vec::new();
        for var in by_priority {
            let mut pending = std::mem::take(&mut users[var]);
            marked.clear();
            while let Some(node) = pending.pop() {
                if home[var] == Some(node) || live_in[node].last() == Some(&var) {
                    continue;
                }
                if taken[node] + live_in[node].len() >= MOST_LIVE_VALUES {
                    marked.iter().for_each(|&node| _ = live_in[node].pop());
                    overflow.push(var);
                    break;
                }
                live_in[node].push(var);
                marked.push(node);
                pending.extend(&forest.predecessors[node]);
            }
        }
        Self {
            live_in,
            overflow,
            home,
        }
    }

    /// The node that defines a value that is live between nodes.
    pub fn home(&self, var: VarId) -> NodeId {
        self.home[var].expect("a definition dominates each use")
    }
}
