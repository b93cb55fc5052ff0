//! Which store each load of a local reads, and where phis must join them.
//!
//! After Aycock and Horspool, "Simple Generation of Static Single-Assignment Form" (2000): each block
//! where the local is live gets a phi, and those that join only one definition are then removed.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::locals::{Access, Local};
use crate::{BlockId, Body, Operand, Span, ValueId};

/// Two stores are two definitions, even of the same value.
#[derive(Clone, Copy, PartialEq)]
pub enum Definition {
    Undefined,
    Store(Operand, Span),
    Phi(BlockId),
}

pub struct Flow {
    /// One for each edge, as a phi has.
    predecessors: SecondaryMap<BlockId, Vec<BlockId>>,
    /// In reverse postorder. An unreachable block has none.
    ranks: SecondaryMap<BlockId, Option<usize>>,
}

impl Flow {
    pub fn new(body: &Body) -> Self {
        let successors = |block: BlockId| body.blocks[block].terminator.edges().map(|it| it.target);
        let (mut ranks, mut rank) = (SecondaryMap::new(), body.blocks.len());
        let mut is_seen = SecondaryMap::<_, bool>::new();
        let entry = BlockId::from_u32(0);
        let mut path = vec![(entry, successors(entry))];
        while let Some((block, rest)) = path.last_mut() {
            if let Some(next) = rest.find(|&next| !is_seen[next]) {
                is_seen[next] = true;
                path.push((next, successors(next)));
            } else {
                rank -= 1;
                ranks[*block] = Some(rank);
                path.pop();
            }
        }
        Self {
            predecessors: body.predecessors(),
            ranks,
        }
    }

    pub fn rank(&self, block: BlockId) -> Option<usize> {
        self.ranks[block]
    }

    fn reachable_predecessors(&self, block: BlockId) -> impl Iterator<Item = BlockId> {
        let all = self.predecessors[block].iter().copied();
        all.filter(|&from| self.rank(from).is_some())
    }
}

pub struct Load {
    pub block: BlockId,
    pub result: ValueId,
    pub reads: Definition,
}

pub struct Reaching {
    pub loads: Vec<Load>,
    /// Each with what it takes from each predecessor.
    pub phis: Vec<(BlockId, Vec<(BlockId, Definition)>)>,
}

impl Reaching {
    pub fn new(local: &Local, flow: &Flow) -> Self {
        let (mut blocks, mut loads) = (Blocks::default(), Vec::new());
        for event in &local.events {
            let block = event.block;
            match event.access {
                Access::Load(result) => {
                    let is_reachable = flow.rank(block).is_some();
                    let reads = is_reachable.then(|| blocks.at_end(block));
                    loads.push(Load {
                        block,
                        result,
                        reads: reads.unwrap_or(Definition::Undefined),
                    });
                }
                Access::Store(value, span) => {
                    blocks.last.insert(block, Definition::Store(value, span));
                }
                Access::Begin => _ = blocks.last.insert(block, Definition::Undefined),
                Access::Declare => {}
            }
        }
        let joins = blocks.join(&loads, flow);
        for load in &mut loads {
            load.reads = blocks.resolve(load.reads);
        }
        let phi = |block| {
            let incoming = flow.predecessors[block].iter().map(|&from| {
                let definition = flow.rank(from).map(|_| blocks.resolve(blocks.at_end(from)));
                (from, definition.unwrap_or(Definition::Undefined))
            });
            (block, incoming.collect())
        };
        let phis = joins.into_iter().map(phi).collect();
        Self { loads, phis }
    }
}

#[derive(Default)]
struct Blocks {
    /// Of each block that defines the local.
    last: FxHashMap<BlockId, Definition>,
    /// What each block where the local is live starts with: its own phi, until that is removed.
    first: FxHashMap<BlockId, Definition>,
}

impl Blocks {
    fn at_end(&self, block: BlockId) -> Definition {
        *self.last.get(&block).unwrap_or(&Definition::Phi(block))
    }

    fn resolve(&self, mut definition: Definition) -> Definition {
        while let Definition::Phi(block) = definition
            && self.first[&block] != definition
        {
            definition = self.first[&block];
        }
        definition
    }

    /// Gives the blocks that keep their phis.
    fn join(&mut self, loads: &[Load], flow: &Flow) -> Vec<BlockId> {
        let mut wanted: Vec<_> = loads.iter().map(|load| load.reads).collect();
        while let Some(definition) = wanted.pop() {
            if let Definition::Phi(block) = definition
                && self.first.insert(block, definition).is_none()
            {
                let predecessors = flow.reachable_predecessors(block);
                wanted.extend(predecessors.map(|from| self.at_end(from)));
            }
        }
        let mut joins: Vec<_> = self.first.keys().copied().collect();
        joins.sort_by_key(|&block| flow.rank(block));
        loop {
            let before = joins.len();
            joins.retain(|&block| {
                let only = self.only_definition(block, flow);
                self.first.extend(only.map(|only| (block, only)));
                only.is_none()
            });
            if joins.len() == before {
                return joins;
            }
        }
    }

    fn only_definition(&self, block: BlockId, flow: &Flow) -> Option<Definition> {
        let incoming = flow.reachable_predecessors(block);
        let incoming = incoming.map(|from| self.resolve(self.at_end(from)));
        let mut others = incoming.filter(|&it| it != Definition::Phi(block));
        let first = others.next().unwrap_or(Definition::Undefined);
        others.all(|it| it == first).then_some(first)
    }
}
