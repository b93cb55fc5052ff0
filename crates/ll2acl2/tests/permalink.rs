//! Links keep opening, and a link that is not whole says so.

use base64::Engine;
use ll2acl2::permalink::{Error, Link, MAX_UNPACKED_BYTES, State, View, decode, encode};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

// These links are out in the world: add to them, and never change one. They were packed by
// Python's json, zlib and base64, and not by `encode`.
const ONLY_LLVM: &str = "v1.eNqrVsrJKctVslJQSklNy8xLVcg0NlJwKCnPTE7VADFVKzQVqmPyFBRUKxVsFYozchQgojoKhiDRotQSiEBlTF5tTJ5SLQDCCReI";
const EVERY_FIELD: &str = "v1.eNptkO9qgzAUxV_lEihsw9KoY1s7CnuPOSQ1t_YyjZI_1k589yVxxS_7dnPyO-eeZGIVOwAjZcFeqcKHMI2PMIFG67SCDJ5gfIcZdjsoHOfyFbJCsQRY0wxt8Eo8k0KgPIOPvww_bkJIoQA2NziCuTSwqAmkQfXpi3Ar1LzmlSjJovSxVjv0YtdbaulHWOpUWGYC2Xe-JeryRNZ4Mc8C2JIttVMex9V-dqq6W2O3YBe6di2q6P1k2yxlX141ttO4SHx845wf6OX5mPFkmyb5fh-Zk0bxHbdHMF982PtD6seB8OrHifVChRIMB9E44YPD2lqL_lL-2-gumrW5FpLGAF1wDIjEk6tLUuduZRo0ZknSWJMvouP3yK6K7wsXDbatMGyefwFt4Zax";

const TWICE: &str = "define i32 @twice(i32 %x) {\n  %y = shl i32 %x, 1\n  ret i32 %y\n}\n";

#[test]
fn a_version_1_link_with_only_llvm_opens_with_the_defaults() {
    let state = decode(ONLY_LLVM).unwrap();
    assert_eq!((state.optimization.as_str(), state.pointer_bits), ("1", 64));
    assert_eq!(
        state,
        State {
            llvm: TWICE.into(),
            ..State::default()
        }
    );
}

#[test]
fn a_version_1_link_with_every_field_opens() {
    let expected = State {
        c: "int twice(int x) { return 2 * x; } // × 2\n".into(),
        llvm: TWICE.into(),
        llvm_edited: true,
        optimization: "s".into(),
        pointer_bits: 32,
        omit_runtime: true,
        function: Some("twice".into()),
        arguments: vec!["-21".into()],
        stores: vec!["0x8000:i64=20,-1,399".into()],
        breakpoints: vec![3],
        step: 1,
        view: View {
            pane: "evaluator".into(),
            graph_function: Some("twice".into()),
            functions: true,
            document: "lemmas".into(),
            radix: "hex".into(),
            debug_info: true,
            lesson: Some("registers".into()),
        },
    };
    assert_eq!(decode(EVERY_FIELD), Ok(expected.clone()));
    assert_eq!(Link::decode(EVERY_FIELD), Ok(expected.into()));
}

#[test]
fn a_run_is_checked_only_if_its_link_says_so() {
    assert!(!Link::decode(ONLY_LLVM).unwrap().checked);
    let checked = pack(r#"{"checked": true, "step": 4}"#);
    let link = Link::decode(&checked).unwrap();
    assert_eq!((link.checked, link.state.step), (true, 4));
    assert_eq!(decode(&checked), Ok(link.state));
    assert_eq!(
        Link::decode(&pack(r#"{"checked": 1}"#)),
        Err(Error::Damaged)
    );
}

#[test]
fn a_link_survives_being_quoted_in_a_message() {
    let (start, end) = ONLY_LLVM.split_at(30);
    for link in [
        format!("#{ONLY_LLVM}"),
        format!("https://example.org/play/?embed#{ONLY_LLVM}"),
        format!("{ONLY_LLVM})."),
        format!("{start}\r\n  {end}\n"),
        format!("{start}%20{end}"),
    ] {
        assert_eq!(decode(&link).unwrap().llvm, TWICE, "{link}");
    }
}

#[test]
fn a_link_cut_anywhere_says_so() {
    for length in "v1".len()..EVERY_FIELD.len() {
        assert_eq!(decode(&EVERY_FIELD[..length]), Err(Error::Cut), "{length}");
    }
}

#[test]
fn a_changed_character_never_gives_another_state() {
    let whole = decode(EVERY_FIELD).unwrap();
    for place in "v1.".len()..EVERY_FIELD.len() {
        for other in ["A", "q", "7", "_", "!", "é"] {
            let mut link = EVERY_FIELD.to_owned();
            link.replace_range(place..=place, other);
            match decode(&link) {
                Ok(state) => assert_eq!(state, whole),
                Err(error) => assert!(matches!(error, Error::Damaged | Error::Cut), "{link}"),
            }
        }
    }
}

#[test]
fn other_fragments_are_told_apart() {
    for anchor in ["", "#", "#views", "#v", "https://example.org/"] {
        assert_eq!(decode(anchor), Err(Error::NotAPermalink), "{anchor}");
    }
    assert_eq!(decode("#v2.anything"), Err(Error::UnknownVersion));
}

#[test]
fn unknown_fields_are_ignored_and_wrong_values_refused() {
    let later = pack(r#"{"step": 4, "later": [1], "view": {"later": {}}}"#);
    assert_eq!(decode(&later).unwrap().step, 4);
    assert_eq!(Link::decode(&later).unwrap().state.step, 4);
    for json in [
        r#"{"step": -1}"#,
        r#"{"optimization": "1 -include x"}"#,
        r#"{"pointer_bits": 16}"#,
        &"[".repeat(100_000),
    ] {
        assert_eq!(decode(&pack(json)), Err(Error::Damaged));
        assert_eq!(Link::decode(&pack(json)), Err(Error::Damaged));
    }
}

#[test]
fn the_unpacked_size_has_a_limit() {
    let padded = |length: usize| pack(&format!("{{}}{}", " ".repeat(length - 2)));
    assert_eq!(decode(&padded(MAX_UNPACKED_BYTES)), Ok(State::default()));
    assert_eq!(
        decode(&padded(MAX_UNPACKED_BYTES + 1)),
        Err(Error::TooLarge)
    );
    let llvm = " ".repeat(MAX_UNPACKED_BYTES);
    assert_eq!(
        encode(&State {
            llvm,
            ..State::default()
        }),
        Err(Error::TooLarge)
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_state_comes_back(llvm in "(?s).*", arguments: Vec<String>, step: u64, checked: bool) {
        let state = State { llvm, arguments, step, ..State::default() };
        let link = encode(&state).unwrap();
        assert!(link.ends_with(|last: char| last.is_ascii_alphanumeric()));
        assert_eq!(decode(&link), Ok(state.clone()));

        let mut whole = Link::from(state);
        whole.checked = checked;
        assert_eq!(Link::decode(&whole.encode().unwrap()), Ok(whole));
    }
}

fn pack(json: &str) -> String {
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 1);
    format!(
        "v1.{}",
        base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(packed)
    )
}
