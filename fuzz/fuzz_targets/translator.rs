//! Any module that passes the checks is translated, drawn, run and checked, quickly and with no panic.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_mutator, fuzz_target, fuzzer_mutate};
use ll2acl2::{Parameter, Session, cfg::View, run};

fuzz_target!(|text: &str| -> Corpus {
    // Keeping only legal modules spends the time past the parser.
    if ll2acl2::check(text).is_err() {
        return Corpus::Reject;
    }
    if let Ok(session) = Session::new(text, &ll2acl2::Options::default()) {
        let translation = session.translation();
        assert!(translation.book().ends_with("(end-model)\n"));
        translation.lemma_book("model");
        _ = session.graph(None, View::Functions).map(|it| it.to_svg());
        run_each_function(&session);
    }
    Corpus::Keep
});

fn run_each_function(session: &Session) {
    // A type with no bits has no room for a 1.
    let one = |parameter: &Parameter| format!("{:#x}", parameter.ty.width().min(1));
    for function in session.functions().into_iter().take(4) {
        let mut options = run::Options::default();
        options.arguments = function.parameters.iter().map(one).collect();
        options.function = Some(function.name);
        options.stores = vec!["0:i8=1".into()];
        options.max_steps = 200;
        options.max_memory = 1 << 20;
        // The spelling of one name may be another's bare text, as with `@0` and `@"0"`.
        let [Some(plain), Some(checked)] = [false, true].map(|is_checked| {
            options.checked = is_checked;
            let mut run = session.start(&options).ok()?;
            run.set_goal(run::Goal::Run);
            run.resume(1 << 22);
            Some(run)
        }) else {
            continue;
        };
        if !checked.is_running() && !plain.is_running() && checked.trap().is_none() {
            assert_eq!((checked.outcome(), checked.steps()), (plain.outcome(), plain.steps()));
        }
    }
}

// A change to a few bytes seldom leaves a module legal. A change to whole words often does.
fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut random = fastrand::Rng::with_seed(seed.into());
    let changed = str::from_utf8(&data[..size])
        .ok()
        .and_then(|text| change_word(text, &mut random));
    match changed {
        Some(text) if text.len() <= max_size && random.u8(..8) > 0 => {
            data[..text.len()].copy_from_slice(text.as_bytes());
            text.len()
        }
        _ => fuzzer_mutate(data, size, max_size),
    }
});

/// Words that may stand in for each other.
const FAMILIES: &[&str] = &[
    "i1 i7 i8 i16 i32 i64 i65 i128 i4096 i8388608 half float double x86_fp80 fp128 ptr {} {i8,i64} \
     <{i1,ptr}> [0\tx\ti8] [3\tx\ti17] [4294967296\tx\ti64] <1\tx\ti1> <3\tx\ti32> <2\tx\tptr> \
     <2\tx\tdouble> <4294967295\tx\ti8> <vscale\tx\t2\tx\ti8> ptr\taddrspace(1) token x86_amx",
    "0 1 -1 2 63 64 255 65536 4294967295 4294967296 9223372036854775808 18446744073709551615 \
     undef poison zeroinitializer null true false",
    "add sub mul udiv sdiv urem srem shl lshr ashr and or xor fadd fdiv frem xchg nand umax",
    "trunc zext sext bitcast ptrtoint inttoptr fptoui fptosi uitofp sitofp fpext fptrunc",
    "eq ne ult sle oeq uno",
];

/// Replaces one or all of a word's occurrences by a word of its family, or by another name.
fn change_word(text: &str, random: &mut fastrand::Rng) -> Option<String> {
    let is_separator = |c: char| c.is_whitespace() || ",()[]{}<>*".contains(c);
    let mut pieces: Vec<(&str, &str)> = text
        .split_inclusive(is_separator)
        .map(|piece| piece.split_at(piece.trim_end_matches(is_separator).len()))
        .collect();
    let (chosen, old, new) = (0..50).find_map(|_| {
        let chosen = random.choice(0..pieces.len())?;
        let old = pieces[chosen].0;
        let mut family: Vec<&str> = match old.chars().next()? {
            sigil @ ('%' | '@') => pieces
                .iter()
                .map(|piece| piece.0)
                .filter(|word| word.starts_with(sigil))
                .collect(),
            _ => FAMILIES
                .iter()
                .find(|family| family.split(' ').any(|word| word == old))?
                .split(' ')
                .collect(),
        };
        if old.starts_with('%') {
            family.extend(["undef", "zeroinitializer"]);
        }
        Some((chosen, old, random.choice(family)?))
    })?;
    let everywhere = !old.starts_with(['%', '@']) && random.bool();
    for (index, piece) in pieces.iter_mut().enumerate() {
        if index == chosen || everywhere && piece.0 == old {
            piece.0 = new;
        }
    }
    Some(pieces.into_iter().flat_map(<[&str; 2]>::from).collect())
}
