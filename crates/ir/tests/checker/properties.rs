//! Seeded random inputs.

use ll2acl2_ir::{Name, check, decode};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use crate::{LLVM_3_2, LLVM_14, LLVM_22, accepted};

fn assert_well_placed(text: &str) {
    let diagnostics = check(text).map_or_else(|errors| errors, |checked| checked.warnings);
    for diagnostic in diagnostics {
        let (span, title) = (diagnostic.span, diagnostic.title);
        assert!(
            text.get(span.start as usize..span.end as usize).is_some(),
            "{title}"
        );
        assert!(
            !title.contains(char::is_control) && !title.contains("something else"),
            "{title}"
        );
    }
}

fn reaches(successors: &[(usize, usize)], goal: usize, avoiding: Option<usize>) -> bool {
    let (mut seen, mut pending) = (vec![false; successors.len()], vec![0]);
    while let Some(block) = pending.pop() {
        if Some(block) != avoiding && !std::mem::replace(&mut seen[block], true) {
            pending.extend([successors[block].0, successors[block].1]);
        }
    }
    seen[goal]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_module_with_words_moved_or_cut_gets_a_clear_answer(
        era in 0..3usize,
        edits in vec(any::<(Index, Index, bool)>(), 1..3),
    ) {
        let mut words: Vec<_> = [LLVM_3_2, LLVM_14, LLVM_22][era].split_inclusive([' ', '\n', '(']).collect();
        for (place, source, cut) in edits {
            let word = if cut { "" } else { *source.get(&words) };
            *place.get_mut(&mut words) = word;
        }
        assert_well_placed(&words.concat());
    }

    #[test]
    fn a_module_cut_short_by_any_bytes_gets_a_clear_answer(end: Index, noise in vec(any::<u8>(), 0..8)) {
        let bytes = [&LLVM_22.as_bytes()[..end.index(LLVM_22.len())], &noise].concat();
        if let Ok(text) = decode(&bytes) {
            assert_well_placed(&text);
        }
    }

    #[test]
    fn a_printed_name_reads_back_as_itself(bytes in vec(1..=255u8, 1..6)) {
        let name = Name::Text(bytes.into());
        let module = accepted(&format!("@{name} = global i8 0")).module;
        prop_assert_eq!(&module.globals.values().next().unwrap().name, &name);
    }

    #[test]
    fn a_use_is_accepted_just_when_no_path_avoids_its_definition(
        successors in vec((1..14usize, 1..14usize), 14),
        definition in 0..14usize,
        user in 0..14usize,
    ) {
        let block = |(index, (left, right)): (usize, &(usize, usize))| {
            let define = if index == definition { "%v = add i8 1, 1" } else { "" };
            let read = if index == user { "%w = add i8 %v, 1" } else { "" };
            format!("b{index}: {define} {read} br i1 undef, label %b{left}, label %b{right}\n")
        };
        let blocks: String = successors.iter().enumerate().map(block).collect();
        let is_accepted = check(&format!("define void @f() {{ {blocks} }}")).is_ok();
        prop_assert_eq!(is_accepted, !reaches(&successors, user, Some(definition)));
    }
}
