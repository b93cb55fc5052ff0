//! The bytes that the model does not know and that nothing has written yet, such as those of a
//! variable that another module defines.

use std::ops::Range;
use std::rc::Rc;

use ll2acl2_model::{Contents, Global, address_map};

use crate::Trap;

/// By address. None is empty, and no two overlap. Each has what a read of it comes to.
#[derive(Clone, Default)]
pub(crate) struct Unknown(Rc<Vec<(Range<u64>, Rc<Trap>)>>);

impl Unknown {
    pub fn among<'a>(globals: impl Iterator<Item = &'a Global>) -> Self {
        let range = |global: &Global| {
            let size = match global.contents {
                Contents::Unknown(_) if global.size > 0 => global.size,
                Contents::Code => address_map::CODE_SIZE,
                _ => return None,
            };
            let trap = Trap::UnknownBytes(Box::new((global.name.clone(), global.contents.clone())));
            Some((global.address..global.address + size, Rc::new(trap)))
        };
        let mut ranges: Vec<_> = globals.filter_map(range).collect();
        ranges.sort_unstable_by_key(|it| it.0.start);
        Self(Rc::new(ranges))
    }

    /// What a read of these bytes comes to, if any of them is unknown.
    pub fn within(&self, address: u64, count: u64) -> Option<&Trap> {
        Some(&self.0[self.overlapping(address, count)].first()?.1)
    }

    pub fn forget(&mut self, address: u64, count: u64) {
        let overlapping = self.overlapping(address, count);
        if overlapping.is_empty() {
            return;
        }
        let (first, last) = (&self.0[overlapping.start], &self.0[overlapping.end - 1]);
        let before = (first.0.start..address, first.1.clone());
        let after = (address.saturating_add(count)..last.0.end, last.1.clone());
        let rest = [before, after].into_iter().filter(|it| !it.0.is_empty());
        Rc::make_mut(&mut self.0).splice(overlapping, rest);
    }

    fn overlapping(&self, address: u64, count: u64) -> Range<usize> {
        if count == 0 {
            return 0..0;
        }
        let end = address.saturating_add(count);
        let first = self.0.partition_point(|it| it.0.end <= address);
        first..self.0.partition_point(|it| it.0.start < end)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::memory::{Memory, PAGE};

    /// The second range lies across the end of a page.
    const START: u64 = 2 * PAGE as u64 - 24;
    const RANGES: [Range<u64>; 2] = [START + 4..START + 20, START + 20..START + 40];

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn a_load_stops_just_where_it_meets_a_byte_that_nothing_wrote(
            accesses in prop::collection::vec((0..3u8, START..START + 44, 1..=8u8), 1..30),
        ) {
            let ranges = RANGES.map(|range| (range, Rc::new(Trap::LibraryLimit)));
            let mut memory = Memory::new(0, 1 << 20).with_unknown(Unknown(Rc::new(ranges.into())));
            let mut unwritten = Vec::from_iter(RANGES.into_iter().flatten());
            for (kind, address, count) in accesses {
                let bytes = address..address + u64::from(count);
                match kind {
                    0 => memory.store(address, count, 0).unwrap(),
                    1 => memory.fill(address, count.into(), 7).unwrap(),
                    _ => {
                        let is_known = !unwritten.iter().any(|byte| bytes.contains(byte));
                        prop_assert_eq!(memory.load(address, count).is_ok(), is_known);
                        continue;
                    }
                }
                unwritten.retain(|byte| !bytes.contains(byte));
            }
        }
    }
}
