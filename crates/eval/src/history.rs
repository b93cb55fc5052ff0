//! Checkpoints to replay from. They lie close together near the present step and thin out with
//! distance from it, so going back a little is quick and their size is bounded.

use crate::engine::Engine;
use crate::state::{Call, State};

/// The work between two checkpoints, in steps: a few milliseconds.
pub(crate) const INTERVAL: u64 = 1 << 20;
const MOST_CHECKPOINTS: usize = 64;

pub(crate) struct History {
    /// By step. The first is step 0, and stays.
    checkpoints: Vec<Checkpoint>,
    /// How much more work is due before the next checkpoint.
    wait: u64,
}

struct Checkpoint {
    state: State,
    slots: Vec<u64>,
    /// The bytes that it does not share with the one after.
    size: usize,
}

impl Checkpoint {
    fn of(engine: &Engine) -> Self {
        Self {
            state: engine.state.clone(),
            slots: used_slots(engine).to_vec(),
            size: 0,
        }
    }
}

impl History {
    pub fn new(engine: &Engine) -> Self {
        Self {
            checkpoints: vec![Checkpoint::of(engine)],
            wait: INTERVAL,
        }
    }

    /// Counts work that was done, and says whether a checkpoint is due.
    pub fn is_due_after(&mut self, work: u64) -> bool {
        self.wait = self.wait.saturating_sub(work);
        self.wait == 0
    }

    /// The engine is at rest.
    pub fn record(&mut self, engine: &Engine) {
        let copied = copied_size(&engine.state, used_slots(engine));
        // Deep recursion makes checkpoints dear, so they get rarer.
        self.wait = INTERVAL.max(copied as u64 / 4);
        let step = engine.state.steps;
        let found = self
            .checkpoints
            .binary_search_by_key(&step, |c| c.state.steps);
        let (Err(index), true) = (found, engine.is_running() && copied < engine.limits.history)
        else {
            return;
        };
        self.checkpoints.insert(index, Checkpoint::of(engine));
        self.measure(index - 1);
        self.measure(index);
        while self.checkpoints.len() > MOST_CHECKPOINTS || self.size() > engine.limits.history {
            let Some(index) = self.least_useful(step) else {
                break;
            };
            self.checkpoints.remove(index);
            self.measure(index - 1);
        }
    }

    /// Moves the engine to the best start for a run to `target`, unless it is there already.
    pub fn approach(&mut self, engine: &mut Engine, target: u64) {
        // Strictly before it, so that the last step is run again and can be reported.
        let before = self.checkpoints.partition_point(|c| c.state.steps < target);
        let checkpoint = &self.checkpoints[before.saturating_sub(1)];
        if (checkpoint.state.steps..=target).contains(&engine.state.steps) {
            return;
        }
        engine.state = checkpoint.state.clone();
        engine.slots[..checkpoint.slots.len()].copy_from_slice(&checkpoint.slots);
        engine.previous = None;
        engine.work.accesses.clear();
        self.wait = INTERVAL;
    }

    fn size(&self) -> usize {
        self.checkpoints[1..].iter().map(|c| c.size).sum()
    }

    fn measure(&mut self, index: usize) {
        let this = &self.checkpoints[index];
        let apart = |next: &Checkpoint| this.state.memory.size_apart_from(&next.state.memory);
        let pages = self.checkpoints.get(index + 1).map_or(0, apart);
        self.checkpoints[index].size = copied_size(&this.state, &this.slots) + pages;
    }

    /// The one that leaves the smallest gap for its distance from `now`. The one at `now` shares
    /// its pages with the running program, so dropping it would free little.
    fn least_useful(&self, now: u64) -> Option<usize> {
        let step = |index: usize| self.checkpoints.get(index).map(|c| c.state.steps);
        let loss = |index: usize| {
            let (before, this) = (step(index - 1)?, step(index)?);
            let gap = step(index + 1).unwrap_or(this) - before;
            (this != now).then(|| (gap as f64 / this.abs_diff(now) as f64, index))
        };
        let losses = (1..self.checkpoints.len()).filter_map(loss);
        Some(losses.min_by(|a, b| a.0.total_cmp(&b.0))?.1)
    }
}

fn used_slots(engine: &Engine) -> &[u64] {
    let end = engine.state.base + engine.code.largest_frame as usize;
    &engine.slots[..end.min(engine.slots.len())]
}

fn copied_size(state: &State, slots: &[u64]) -> usize {
    size_of_val(slots) + state.calls.len() * size_of::<Call>() + state.memory.table_size()
}
