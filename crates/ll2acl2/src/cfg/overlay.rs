//! Dominators, dominance frontiers and live values, and what each means for the model's functions.

use cranelift_entity::{EntityRef, SecondaryMap};
use ll2acl2_graph::{Line, Node};
use ll2acl2_ir::{BlockId, Body, Dominators, Operand, Terminator, ValueId};

use super::functions::Calls;
use super::{LINE_WIDTH, wrap};

/// In a sentence, and in the lines of a node's note.
const MOST_NAMES: usize = 8;
const MOST_NOTE_LINES: usize = 4;

/// Facts of SSA to show on a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Overlay {
    Dominators,
    Frontiers,
    LiveValues,
}

/// What an overlay says of one block. Blocks are numbered as the graph's nodes are.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// For a reader, with code between backticks. The words may change.
    pub text: String,
    /// Its strict dominators, its frontier, or the other blocks that define its live values.
    pub outlined: Vec<u32>,
    /// The other blocks that it dominates. Empty for live values.
    pub shaded: Vec<u32>,
}

pub struct Facts<'a> {
    body: &'a Body,
    overlay: Overlay,
    dominators: Dominators,
    /// Of each block: its immediate dominator, or its frontier.
    blocks: SecondaryMap<BlockId, Vec<BlockId>>,
    /// At the start of each block, its own phis among them.
    live: SecondaryMap<BlockId, Vec<ValueId>>,
}

impl<'a> Facts<'a> {
    pub fn new(body: &'a Body, overlay: Overlay) -> Self {
        let mut facts = Self {
            body,
            overlay,
            dominators: body.dominators(),
            blocks: SecondaryMap::new(),
            live: SecondaryMap::new(),
        };
        match overlay {
            Overlay::Dominators => {
                for (block, parent) in body.blocks.keys().zip(facts.dominators.tree()) {
                    facts.blocks[block].extend(parent.map(BlockId::new));
                }
            }
            Overlay::Frontiers => facts.find_frontiers(),
            Overlay::LiveValues => facts.find_live_values(),
        }
        facts
    }

    /// As in Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm" (2001).
    fn find_frontiers(&mut self) {
        let (tree, predecessors) = (self.dominators.tree(), self.body.predecessors());
        for join in self.body.blocks.keys() {
            for from in &predecessors[join] {
                let mut runner = Some(from.index()).filter(|&it| self.dominators.is_reachable(it));
                while let Some(block) = runner.filter(|_| runner != tree[join.index()])
                    && self.blocks[BlockId::new(block)].last() != Some(&join)
                {
                    self.blocks[BlockId::new(block)].push(join);
                    runner = tree[block];
                }
            }
        }
    }

    /// Walks back from each use to the definition. A phi's operand is used in the predecessor.
    fn find_live_values(&mut self) {
        let (body, is_reachable) = (self.body, |it: &BlockId| {
            self.dominators.is_reachable(it.index())
        });
        let mut users = SecondaryMap::<ValueId, Vec<BlockId>>::new();
        for (id, block) in body.blocks.iter().filter(|(id, _)| is_reachable(id)) {
            let operands = block
                .instructions
                .iter()
                .flat_map(|it| it.operation.operands());
            let passed = block.terminator.edges().flat_map(|edge| edge.args.clone());
            for operand in operands.chain(tested(&block.terminator)).chain(passed) {
                if let Operand::Value(value) = operand {
                    users[value].push(id);
                }
            }
        }
        let (definitions, predecessors) = (body.definitions(), body.predecessors());
        for value in body.values.keys() {
            let (home, done) = definitions[value];
            let mut pending = std::mem::take(&mut users[value]);
            while let Some(block) = pending.pop() {
                if (block != home || done == 0) && self.live[block].last() != Some(&value) {
                    self.live[block].push(value);
                    let earlier = predecessors[block].iter().copied();
                    pending.extend(earlier.filter(|it| block != home && is_reachable(it)));
                }
            }
        }
    }

    pub fn annotate(&self, block: BlockId, node: &mut Node) {
        let (label, names) = match self.overlay {
            Overlay::Dominators => ("idom:", self.block_names(&self.blocks[block])),
            Overlay::Frontiers => ("frontier:", self.block_names(&self.blocks[block])),
            Overlay::LiveValues => ("live:", self.value_names(&self.live[block])),
        };
        let none = names.is_empty().then(|| "none".to_owned());
        let words = [label.to_owned()].into_iter().chain(names).chain(none);
        let lines = wrap(words.collect(), " ", LINE_WIDTH, MOST_NOTE_LINES);
        node.notes = lines.len();
        let line = |text| Line {
            text,
            source_offset: None,
        };
        node.lines.splice(0..0, lines.into_iter().map(line));
    }

    /// `calls` is `None` if the function has no model.
    pub fn explain(&self, block: BlockId, calls: Option<&Calls>) -> Explanation {
        let name = format!("`{}`", self.body.blocks[block].name);
        if !self.dominators.is_reachable(block.index()) {
            return Explanation {
                text: format!("No path reaches {name}, so it becomes no function."),
                ..Explanation::default()
            };
        }
        let others = |holds: &dyn Fn(usize) -> bool| {
            let others = self.body.blocks.keys().filter(|&it| it != block);
            Vec::from_iter(others.filter(|it| holds(it.index())))
        };
        let dominated = others(&|it| self.dominators.dominates(block.index(), it));
        let (text, outlined, shaded) = match self.overlay {
            Overlay::Dominators => {
                let above = others(&|it| self.dominators.dominates(it, block.index()));
                (
                    self.scope(block, &above, &dominated, calls),
                    above,
                    dominated,
                )
            }
            Overlay::Frontiers => (
                self.frontier(block, calls),
                self.blocks[block].clone(),
                dominated,
            ),
            Overlay::LiveValues => {
                let definitions = self.body.definitions();
                let defines = |it: usize| {
                    self.live[block]
                        .iter()
                        .any(|&value| definitions[value].0.index() == it)
                };
                (self.parameters(block, calls), others(&defines), Vec::new())
            }
        };
        let numbers = |blocks: Vec<BlockId>| blocks.into_iter().map(BlockId::as_u32).collect();
        Explanation {
            text,
            outlined: numbers(outlined),
            shaded: numbers(shaded),
        }
    }

    fn scope(
        &self,
        block: BlockId,
        above: &[BlockId],
        below: &[BlockId],
        calls: Option<&Calls>,
    ) -> String {
        let name = &self.body.blocks[block].name;
        let function = calls
            .and_then(|it| it.name(block))
            .map_or_else(|| name.to_string(), str::to_owned);
        let parameters = match above {
            [] => format!(
                "Every path starts at `{name}`, so `{function}` can take only the arguments of the call."
            ),
            _ => format!(
                "Every path to `{name}` passes {} (outlined). So `{function}` can take their registers as parameters, and no others but its own phis.",
                listed(self.block_names(above))
            ),
        };
        match below {
            [] => format!("{parameters} What it binds is in scope nowhere else."),
            _ => format!(
                "{parameters} What it binds is in scope in {} (shaded).",
                listed(self.block_names(below))
            ),
        }
    }

    fn frontier(&self, block: BlockId, calls: Option<&Calls>) -> String {
        let (name, joins) = (&self.body.blocks[block].name, &self.blocks[block]);
        if joins.is_empty() {
            return format!(
                "`{name}` has an empty frontier: what it binds stays in scope to the end, and needs no phi."
            );
        }
        let mut text = format!(
            "The scope of `{name}` ends at {} (outlined), where another path joins. A variable that it assigns gets there only through a phi.",
            listed(self.block_names(joins))
        );
        for &join in joins.iter().take(MOST_NAMES) {
            let phis = &self.body.blocks[join].phis;
            if let (Some(function), false) = (calls.and_then(|it| it.name(join)), phis.is_empty()) {
                text += &format!(" So `{function}` takes {}.", listed(self.value_names(phis)));
            }
        }
        text
    }

    fn parameters(&self, block: BlockId, calls: Option<&Calls>) -> String {
        let (name, live) = (
            &self.body.blocks[block].name,
            self.value_names(&self.live[block]),
        );
        let mut text = match live.len() {
            0 => format!("No value is live at the start of `{name}`."),
            1 => format!(
                "{} is live at the start of `{name}`: it is yet to be read.",
                listed(live.clone())
            ),
            _ => format!(
                "{} are live at the start of `{name}`: they are yet to be read.",
                listed(live.clone())
            ),
        };
        let Some((calls, function)) = calls.and_then(|it| Some((it, it.name(block)?))) else {
            return text;
        };
        let taken = calls.registers_taken(block);
        let only = |these: &[String], those: &[String]| {
            Vec::from_iter(these.iter().filter(|it| !those.contains(it)).cloned())
        };
        let (extra, missing) = (only(&taken, &live), only(&live, &taken));
        if extra.is_empty() && missing.is_empty() {
            return text + &format!(" `{function}` takes just that, and the state.");
        }
        text += &format!(" `{function}` takes that");
        if !missing.is_empty() {
            text += &format!(
                ", but for {}, {}",
                listed(missing),
                calls.why_not_taken(block)
            );
        }
        if !extra.is_empty() {
            text += &format!(". It also takes {}, which its loop carries", listed(extra));
        }
        text + "."
    }

    fn block_names(&self, blocks: &[BlockId]) -> Vec<String> {
        blocks
            .iter()
            .map(|&it| self.body.blocks[it].name.to_string())
            .collect()
    }

    fn value_names(&self, values: &[ValueId]) -> Vec<String> {
        values
            .iter()
            .map(|&it| format!("%{}", self.body.values[it].name))
            .collect()
    }
}

fn tested(terminator: &Terminator) -> Option<Operand> {
    match *terminator {
        Terminator::Return(value) => value,
        Terminator::Branch {
            condition: value, ..
        }
        | Terminator::Switch { value, .. }
        | Terminator::IndirectBranch { address: value, .. }
        | Terminator::Resume(value) => Some(value),
        _ => None,
    }
}

/// As in "`a`, `b` and `c`".
fn listed(names: Vec<String>) -> String {
    let mut words = Vec::from_iter(
        names
            .iter()
            .take(MOST_NAMES)
            .map(|name| format!("`{name}`")),
    );
    words.extend((names.len() > MOST_NAMES).then(|| format!("{} more", names.len() - MOST_NAMES)));
    match words.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        _ => words.concat(),
    }
}
