//! What each loop carries from one iteration to the next, and out through its exits.
//!
//! A value that a loop reads but does not make has a slot in it, and in each loop between it and its
//! definition. So has each value that the loop makes and an exit needs, and two that take one exit
//! never share a slot. Invariants are live at the header, so only results can pass the limit.

use std::cmp::Reverse;

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::MOST_LIVE_VALUES;
use super::forest::{CycleId, Forest};
use super::liveness::Liveness;
use crate::flow::{Arc, Flow};
use crate::{Expr, VarId};

#[derive(Clone, Default)]
pub(super) struct Plan {
    /// The header's phis.
    pub phis: Vec<VarId>,
    /// Made in the loop and needed after it. They are 0 until an exit is taken.
    pub results: Vec<VarId>,
    /// Made before the loop and used in it. What only passes by stays outside.
    pub invariants: Vec<VarId>,
    pub exits: Vec<LoopExit>,
    exit_numbers: FxHashMap<Arc, usize>,
    /// Each value that a back arc passes, with the phi that it goes to.
    next_values: Vec<(VarId, VarId)>,
}

#[derive(Clone)]
pub(super) struct LoopExit {
    pub arc: Arc,
    /// Each value that is needed past this exit, and the slot that takes it there.
    pub carried: Vec<(VarId, VarId)>,
}

pub(super) type Plans = SecondaryMap<CycleId, Plan>;

impl Plan {
    /// Newest first, as in the paper.
    pub fn slots(&self) -> Vec<VarId> {
        self.phis
            .iter()
            .rev()
            .chain(&self.results)
            .chain(&self.invariants)
            .copied()
            .collect()
    }

    pub fn exit_number(&self, arc: &Arc) -> usize {
        self.exit_numbers[arc]
    }
}

/// Fails with the values that must go to `regs` for every loop to fit `def::ung`.
pub(super) fn plan(flow: &Flow, forest: &Forest, liveness: &Liveness) -> Result<Plans, Vec<VarId>> {
    let mut plans = Plans::new();
    for (id, cycle) in &forest.cycles {
        plans[id].phis.clone_from(&flow.nodes[cycle.header].params);
    }
    // Source order gives exits their numbers.
    let mut nodes: Vec<_> = forest
        .nodes()
        .filter(|&node| forest.innermost[node].is_some())
        .collect();
    nodes.sort_by_key(|&node| (flow.nodes[node].kind.block(), node));
    for id in nodes {
        let node = &flow.nodes[id];
        let note_use = |plans: &mut Plans, var, skipped| {
            let needs_var = forest
                .around(id)
                .skip(skipped)
                .take_while(|&cycle| !forest.contains(cycle, liveness.home(var)));
            for cycle in needs_var {
                if plans[cycle].invariants.contains(&var) {
                    break;
                }
                plans[cycle].invariants.push(var);
            }
        };
        let is_live = |var| liveness.live_in[id].contains(&var);
        node.each_own_use(&mut |var| {
            if is_live(var) {
                note_use(&mut plans, var, 0);
            }
        });
        for arc in node.exit.arcs() {
            let left: Vec<_> = forest
                .around(id)
                .take_while(|&cycle| !forest.contains(cycle, arc.target))
                .collect();
            arc.each_var(&mut |var| {
                if is_live(var) {
                    note_use(&mut plans, var, left.len());
                }
            });
            for &cycle in &left {
                let plan = &mut plans[cycle];
                if !plan.exit_numbers.contains_key(arc) {
                    plan.exit_numbers.insert(arc.clone(), plan.exits.len());
                    plan.exits.push(LoopExit {
                        arc: arc.clone(),
                        carried: Vec::new(),
                    });
                }
            }
            if let Some(cycle) = forest
                .headed_by(arc.target)
                .filter(|&cycle| forest.contains(cycle, id))
            {
                let plan = &mut plans[cycle];
                for (&phi, arg) in plan.phis.iter().zip(&arc.args) {
                    if let Expr::Var(next) = arg {
                        plan.next_values.push((*next, phi));
                    }
                }
            }
        }
    }

    let mut overflow = Vec::new();
    for (id, cycle) in &forest.cycles {
        let plan = &mut plans[id];
        plan.carry_results(liveness, |var| forest.contains(id, liveness.home(var)));
        plan.invariants.sort_unstable_by_key(|&var| Reverse(var));
        let room = MOST_LIVE_VALUES - plan.phis.len() - liveness.live_in[cycle.header].len();
        overflow.extend(plan.results.iter().skip(room));
    }
    if overflow.is_empty() {
        Ok(plans)
    } else {
        Err(overflow)
    }
}

impl Plan {
    /// A result rides in the slot of the phi that it would have become, if that is free.
    fn carry_results(&mut self, liveness: &Liveness, is_made_inside: impl Fn(VarId) -> bool) {
        for exit in &mut self.exits {
            let mut needed = liveness.live_in[exit.arc.target].clone();
            exit.arc.each_var(&mut |var| needed.push(var));
            needed.retain(|&var| is_made_inside(var));
            needed.sort_unstable_by_key(|&var| (!self.phis.contains(&var), var));
            needed.dedup();
            for var in needed {
                let is_free = |slot| exit.carried.iter().all(|&(_, taken)| taken != slot);
                let shared = self
                    .next_values
                    .iter()
                    .find(|&&(next, phi)| next == var && is_free(phi));
                let slot = match shared {
                    _ if self.phis.contains(&var) => var,
                    Some(&(_, phi)) => phi,
                    None => {
                        self.results.push(var);
                        var
                    }
                };
                exit.carried.push((var, slot));
            }
        }
        self.results.sort_unstable_by_key(|&var| Reverse(var));
        self.results.dedup();
    }
}
