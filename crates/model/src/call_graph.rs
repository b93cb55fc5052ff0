//! Declaration order, which calls recurse or may halt, and which drivers give up.

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use petgraph::graph::{DiGraph, NodeIndex};

use crate::draft::Draft;
use crate::shape::CallKind;
use crate::{Action, Effect, Group, HaltReason, ProcedureId, Source, library};

pub(crate) struct CallGraph {
    /// Callees first.
    pub groups: Vec<Group>,
    group_of: SecondaryMap<ProcedureId, usize>,
    /// The members of a group share theirs, since they call each other without their drivers.
    endings: SecondaryMap<ProcedureId, Endings>,
}

/// The ways in which a call may end, other than by returning.
///
/// No caller but one of the C library's own ever sees a halt that [`HaltReason::is_giving_up`]: a
/// driver has replaced it by an unknown state. An unknown state may be a throw, though, so a
/// procedure with a handler for that has to give up in its turn.
#[derive(Clone, Copy, Default)]
struct Endings {
    halts: bool,
    throws: bool,
    /// Whether its blocks may end in a halt that is the model's own.
    stalls: bool,
    gives_up: bool,
}

impl CallGraph {
    pub fn new(drafts: &PrimaryMap<ProcedureId, Draft>) -> Self {
        // Numbered backward, procedures that do not call each other come out in source order.
        let node = |id: ProcedureId| NodeIndex::new(drafts.len() - 1 - id.index());
        let mut graph = DiGraph::<ProcedureId, ()>::new();
        drafts.keys().rev().for_each(|id| _ = graph.add_node(id));
        let mut endings = SecondaryMap::<_, Endings>::new();
        for (id, draft) in drafts {
            // Nothing is known of a constrained procedure, so it may call `exit` or throw.
            let own = &mut endings[id];
            own.throws = draft.flow.is_err();
            own.halts = draft.flow.is_err() || draft.was_constrained;
            let Ok(flow) = &draft.flow else { continue };
            for statement in flow.nodes.values().flat_map(|node| &node.statements) {
                match statement.action {
                    Action::Call(callee, _) => _ = graph.add_edge(node(id), node(callee), ()),
                    Action::Do(Effect::Halt(reason, _)) => {
                        own.halts = true;
                        own.throws |= reason == HaltReason::Unwind;
                        own.stalls |= reason.is_giving_up();
                    }
                    _ => {}
                }
            }
        }

        let mut groups = Vec::new();
        let mut group_of = SecondaryMap::new();
        for component in petgraph::algo::kosaraju_scc(&graph) {
            let mut members: Vec<_> = component.iter().map(|&member| graph[member]).collect();
            members.sort_unstable();
            let mut shared = Endings::default();
            let reached = component.iter();
            for other in reached.flat_map(|&member| graph.neighbors(member).chain([member])) {
                let other = endings[graph[other]];
                shared.halts |= other.halts;
                shared.throws |= other.throws;
                shared.stalls |= other.stalls && !other.gives_up;
            }
            members.iter().for_each(|&member| endings[member] = shared);
            let mut invoked = members.iter().flat_map(|&member| &drafts[member].invokes);
            shared.stalls |= invoked.any(|&callee| endings[callee].throws);
            for &member in &members {
                let draft = &drafts[member];
                let is_helper = draft.source == Source::BuiltIn && library::is_helper(&draft.name);
                shared.gives_up = shared.stalls && !is_helper;
                (endings[member], group_of[member]) = (shared, groups.len());
            }
            groups.push(Group {
                members,
                recursive: component.len() > 1 || graph.contains_edge(component[0], component[0]),
            });
        }
        Self {
            groups,
            group_of,
            endings,
        }
    }

    pub fn gives_up(&self, id: ProcedureId) -> bool {
        self.endings[id].gives_up
    }

    pub fn kind(&self, caller: ProcedureId, callee: ProcedureId) -> CallKind {
        match self.endings[callee].halts {
            may_halt if self.group_of[caller] == self.group_of[callee] => {
                CallKind::Recursive { may_halt }
            }
            true => CallKind::MayHalt,
            false => CallKind::Plain,
        }
    }
}
