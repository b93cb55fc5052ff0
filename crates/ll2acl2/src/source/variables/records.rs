//! Which debug record speaks of a variable at a point.

use std::ops::Range;

use cranelift_entity::EntityRef;
use ll2acl2_ir::{BlockId, DebugRecord, Operand};
use rustc_hash::FxHashSet;

use super::{Point, Routine};

/// What a record says of some bits of its variable.
pub struct Claim {
    pub bits: Option<Range<u64>>,
    /// How often memory is read on the way from its value to them. `None` if it takes more than that.
    pub loads: Option<usize>,
}

pub enum Reaching<'a> {
    /// Some path from the entry has no record.
    NotYet,
    One(&'a DebugRecord),
    Several,
}

impl Claim {
    pub fn of(record: &DebugRecord) -> Self {
        let mut words = Vec::from_iter(record.expression.split_terminator(',').map(str::trim));
        let mut bits = None;
        if let [.., "DW_OP_LLVM_fragment", start, count] = words[..] {
            let (start, count) = (start.parse().unwrap_or(0u64), count.parse().unwrap_or(0));
            bits = Some(start..start.saturating_add(count));
            words.truncate(words.len() - 3);
        }
        let is_plain = words.iter().all(|&it| it == "DW_OP_deref");
        let loads = is_plain.then_some(words.len() + usize::from(record.is_address));
        Self { bits, loads }
    }

    fn overlaps(&self, other: &Self) -> bool {
        let both = self.bits.as_ref().zip(other.bits.as_ref());
        both.is_none_or(|(a, b)| a.start < b.end && b.start < a.end)
    }
}

impl<'a> Routine<'a> {
    /// The last record about the claim's bits, on each path to the point.
    pub(super) fn reaching(
        &self,
        records: &[(BlockId, &'a DebugRecord)],
        claim: &Claim,
        point: Point,
    ) -> Reaching<'a> {
        let (mut pending, mut seen) = (vec![point], FxHashSet::default());
        let mut found = Reaching::NotYet;
        while let Some((block, done)) = pending.pop() {
            let own = records[records.partition_point(|it| it.0 < block)..].iter();
            let before = own.take_while(|it| it.0 == block && it.1.position <= done);
            let says =
                |it: &'a DebugRecord| (it.value, &it.global, it.is_undefined, &it.expression);
            match (
                before.filter(|it| Claim::of(it.1).overlaps(claim)).last(),
                &found,
            ) {
                (None, _) if block.index() == 0 => return Reaching::NotYet,
                (None, _) => {
                    let earlier = self.predecessors[block]
                        .iter()
                        .filter(|&&it| seen.insert(it));
                    pending.extend(earlier.map(|&it| (it, usize::MAX)));
                }
                (Some(&(_, record)), Reaching::NotYet) => found = Reaching::One(record),
                (Some(&(_, record)), Reaching::One(other)) if says(record) == says(other) => {}
                _ => found = Reaching::Several,
            }
        }
        found
    }

    /// Where the records of several paths differ, a phi may join just their values. An optimiser
    /// leaves no record of that. This gives one of those records, and the phi.
    pub(super) fn joined(
        &self,
        records: &[(BlockId, &'a DebugRecord)],
        claim: &Claim,
        (mut block, _): Point,
    ) -> Option<(&'a DebugRecord, Operand)> {
        // No record is on this stretch, or the paths would not differ.
        let mut seen = FxHashSet::default();
        while let [only] = self.predecessors[block][..] {
            block = Some(only).filter(|&it| seen.insert(it))?;
        }
        let arrival = |&from: &BlockId| {
            let edge = self.body.blocks[from]
                .terminator
                .edges()
                .find(|it| it.target == block)?;
            match self.reaching(records, claim, (from, usize::MAX)) {
                Reaching::One(record) => Some((record, edge)),
                _ => None,
            }
        };
        let arrivals: Vec<_> = self.predecessors[block]
            .iter()
            .map(arrival)
            .collect::<Option<_>>()?;
        let (first, _) = *arrivals.first()?;
        let joins = |at: usize| {
            arrivals.iter().all(|(record, edge)| {
                record.value == Some(edge.args[at]) && record.expression == first.expression
            })
        };
        let phis = &self.body.blocks[block].phis;
        Some((
            first,
            Operand::Value(phis[(0..phis.len()).find(|&at| joins(at))?]),
        ))
    }
}
