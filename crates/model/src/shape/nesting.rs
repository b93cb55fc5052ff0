//! Refuses the graphs whose loops would take quadratic room: those that nest very deeply, or that
//! have many entries with many phis. It runs before the call graph, which must know what has a model.

use super::components::{Component, Components, Visit};
use crate::allowance::Allowance;
use crate::flow::Flow;
use crate::no_model::{Lowered, no_model};

const DEEPEST_LOOP: usize = 256;

pub(crate) fn check_nesting(flow: &Flow, allowance: &mut Allowance) -> Lowered<()> {
    if flow.nodes.len() <= DEEPEST_LOOP {
        return Ok(());
    }
    let mut components = Components::new(flow);
    let mut depth = 0;
    while let Some(visit) = components.next() {
        let Component { members, entries } = match visit {
            Visit::Node(_) => continue,
            Visit::Open(component) => component,
            Visit::Close => {
                depth -= 1;
                continue;
            }
        };
        depth += 1;
        if depth > DEEPEST_LOOP {
            return no_model(format!(
                "loops nested deeper than the limit of {DEEPEST_LOOP}"
            ));
        }
        // Each arc may be an exit of this loop, and each arc to an entry passes the phis of them all.
        let arcs = members
            .iter()
            .flat_map(|&node| flow.nodes[node].exit.arcs());
        allowance.spend(arcs.count() as u64);
        if entries.len() > 1 {
            let predecessors = &components.predecessors;
            let ways_in = entries.iter().map(|&node| predecessors[node].len() as u64);
            let phis = entries
                .iter()
                .map(|&node| flow.nodes[node].params.len() as u64);
            allowance.spend(ways_in.sum::<u64>() * phis.sum::<u64>());
        }
        allowance.check()?;
    }
    Ok(())
}
