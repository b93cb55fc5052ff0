//! The paged memory against a plain map.

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{CACHE_LINES, Memory, PAGE, cache_line};
use crate::Trap;

const FLOOR: u64 = PAGE as u64;

#[derive(Clone, Debug)]
enum Change {
    Store(u64, u8, u64),
    Write(u64, Vec<u8>),
    Fill(u64, u64, u8),
    Copy { to: u64, from: u64, count: u64 },
    Checkpoint,
}

#[derive(Clone, Default)]
struct Map(BTreeMap<u64, u8>);

impl Map {
    fn is_valid(address: u64, count: u64) -> bool {
        count == 0 || address >= FLOOR && u128::from(address) + u128::from(count) <= 1 << 64
    }

    fn read(&self, address: u64, count: u64) -> Option<Vec<u8>> {
        let byte = |i| self.0.get(&(address + i)).copied().unwrap_or(0);
        Self::is_valid(address, count).then(|| (0..count).map(byte).collect())
    }

    fn write(&mut self, address: u64, bytes: &[u8]) -> Option<()> {
        Self::is_valid(address, bytes.len() as u64).then(|| {
            for (i, &byte) in bytes.iter().enumerate() {
                match byte {
                    0 => self.0.remove(&(address + i as u64)),
                    _ => self.0.insert(address + i as u64, byte),
                };
            }
        })
    }
}

/// Near the edges of pages, of memory, and of two pages that share a cache line.
fn address() -> impl Strategy<Value = u64> {
    let rival = (CACHE_LINES as u64..).find(|&n| cache_line(n) == cache_line(2));
    let edges = vec![0, FLOOR, 2 * FLOOR, rival.unwrap() * FLOOR, 1 << 63];
    (prop::sample::select(edges), -24..24i64).prop_map(|(e, d)| e.wrapping_add_signed(d))
}

fn change() -> impl Strategy<Value = Change> {
    let byte = || prop_oneof![Just(0), any::<u8>()];
    let count = || prop_oneof![8 => 0..40u64, 1 => 200..600u64, 1 => 4000..4200u64];
    prop_oneof![
        4 => (address(), 1..=8u8, any::<u64>()).prop_map(|(a, n, v)| Change::Store(a, n, v)),
        2 => (address(), prop::collection::vec(byte(), 0..40)).prop_map(|(a, b)| Change::Write(a, b)),
        1 => (address(), count(), byte()).prop_map(|(a, n, b)| Change::Fill(a, n, b)),
        3 => (address(), address(), count()).prop_map(|(to, from, count)| Change::Copy { to, from, count }),
        1 => Just(Change::Checkpoint),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn memory_agrees_with_a_plain_map(
        script in prop::collection::vec((change(), address(), 1..=8u8), 1..40),
    ) {
        let (mut memory, mut map) = (Memory::new(FLOOR, 1 << 20), Map::default());
        let mut checkpoints = Vec::new();
        for (change, probe, count) in script {
            let (actual, expected) = match change {
                Change::Store(at, count, value) => (
                    memory.store(at, count, value),
                    map.write(at, &value.to_le_bytes()[..count.into()]),
                ),
                Change::Write(at, bytes) => (memory.write(at, &bytes), map.write(at, &bytes)),
                Change::Fill(at, count, byte) => (
                    memory.fill(at, count, byte),
                    map.write(at, &vec![byte; count as usize]),
                ),
                Change::Copy { to, from, count } => (
                    memory.copy(to, from, count),
                    map.read(from, count).and_then(|bytes| map.write(to, &bytes)),
                ),
                Change::Checkpoint => {
                    checkpoints.push((memory.clone(), map.clone()));
                    continue;
                }
            };
            prop_assert_eq!(actual.ok(), expected);
            let bytes = |word: u64| word.to_le_bytes()[..count.into()].to_vec();
            prop_assert_eq!(memory.load(probe, count).ok().map(bytes), map.read(probe, count.into()));
        }
        checkpoints.push((memory, map));
        for (memory, Map(map)) in checkpoints {
            prop_assert!(memory.record(0..=u64::MAX).eq(map.clone()));
            let part = FLOOR + 5..=2 * FLOOR + 5;
            prop_assert!(memory.record(part.clone()).eq(map.range(part).map(|(a, b)| (*a, *b))));
        }
    }
}

#[test]
fn clearing_a_vast_range_visits_only_written_pages() {
    let mut memory = Memory::new(FLOOR, 1 << 20);
    memory.write(0x8000, &[1, 2]).unwrap();
    memory.write(1 << 40, &[3]).unwrap();
    memory.write(1 << 60, &[4, 5]).unwrap();
    memory.fill(0x8001, (1 << 60) - 0x8000, 0).unwrap();
    let left: Vec<_> = memory.record(0..=u64::MAX).collect();
    assert_eq!(left, [(0x8000, 1), ((1 << 60) + 1, 5)]);
}

#[test]
fn only_pages_that_hold_something_count_toward_the_limit() {
    let mut memory = Memory::new(FLOOR, 2 * PAGE);
    for page in 1..100 {
        memory.store(page * FLOOR, 8, 0).unwrap();
    }
    memory.fill(FLOOR, 2 * FLOOR, 1).unwrap();
    let full = Err(Trap::MemoryLimit(2 * PAGE));
    assert_eq!(memory.store(9 * FLOOR, 1, 1), full);
}
