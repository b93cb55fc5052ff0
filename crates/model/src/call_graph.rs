//! Declaration order, and which calls recurse or may halt.

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use petgraph::graph::{DiGraph, NodeIndex};

use crate::linker::Draft;
use crate::shape::CallKind;
use crate::{Action, Effect, Group, ProcedureId};

pub(crate) struct CallGraph {
    /// Callees first.
    pub groups: Vec<Group>,
    group_of: SecondaryMap<ProcedureId, usize>,
    may_halt: SecondaryMap<ProcedureId, bool>,
}

impl CallGraph {
    pub fn new(drafts: &PrimaryMap<ProcedureId, Draft>) -> Self {
        // Numbered backward, procedures that do not call each other come out in source order.
        let node = |id: ProcedureId| NodeIndex::new(drafts.len() - 1 - id.index());
        let mut graph = DiGraph::<ProcedureId, ()>::new();
        drafts.keys().rev().for_each(|id| _ = graph.add_node(id));
        let mut may_halt = SecondaryMap::new();
        for (id, draft) in drafts {
            // Nothing is known of a constrained procedure, so it may call `exit`.
            may_halt[id] = draft.flow.is_err();
            let Ok(flow) = &draft.flow else { continue };
            for statement in flow.nodes.values().flat_map(|node| &node.statements) {
                match statement.action {
                    Action::Call(callee, _) => _ = graph.add_edge(node(id), node(callee), ()),
                    Action::Do(Effect::Halt(..)) => may_halt[id] = true,
                    _ => {}
                }
            }
        }

        let mut groups = Vec::new();
        let mut group_of = SecondaryMap::new();
        for component in petgraph::algo::kosaraju_scc(&graph) {
            let mut reached = component
                .iter()
                .flat_map(|&member| graph.neighbors(member).chain([member]));
            let halts = reached.any(|other| may_halt[graph[other]]);
            let mut members: Vec<_> = component.iter().map(|&member| graph[member]).collect();
            members.sort_unstable();
            members
                .iter()
                .for_each(|&member| (may_halt[member], group_of[member]) = (halts, groups.len()));
            groups.push(Group {
                members,
                recursive: component.len() > 1 || graph.contains_edge(component[0], component[0]),
            });
        }
        Self {
            groups,
            group_of,
            may_halt,
        }
    }

    pub fn kind(&self, caller: ProcedureId, callee: ProcedureId) -> CallKind {
        match self.may_halt[callee] {
            may_halt if self.group_of[caller] == self.group_of[callee] => {
                CallKind::Recursive { may_halt }
            }
            true => CallKind::MayHalt,
            false => CallKind::Plain,
        }
    }
}
