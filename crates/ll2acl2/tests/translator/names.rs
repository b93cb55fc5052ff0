//! No name in the input can change the structure of the book, or meet one of ACL2's.

use std::collections::HashSet;
use std::path::Path;

use ll2acl2_acl2::runtime;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{ll2acl2, succeed, translate};

/// A module with these names for two functions, a global, two registers and a block, and a string.
fn module([first, second, global, param, result, block, string]: &[Vec<u8>; 7]) -> String {
    let quoted = |name: &[u8]| {
        format!(
            "\"{}\"",
            name.iter()
                .map(|byte| format!("\\{byte:02X}"))
                .collect::<String>()
        )
    };
    let length = string.len();
    let [first, second, global, param, result, block, string] =
        [first, second, global, param, result, block, string].map(|name| quoted(name));
    format!(
        "source_filename = {string}\n@{global} = global [{length} x i8] c{string}\ndeclare void @{second}(ptr)\n\
         define i8 @{first}(i8 %{param}) {{\n br label %{block}\n{block}:\n call void @{second}(ptr @{global})\n\
         %{result} = call i8 @{first}(i8 %{param})\n ret i8 %{result}\n}}"
    )
}

/// The tokens as Lisp reads them, with each atom replaced by the number of its first appearance.
/// Equal skeletons have the same forms, and the same symbols in the same places.
fn skeleton(book: &str) -> Vec<String> {
    let model = &book[book.find("(begin-model)").unwrap()..];
    let code: String = model
        .lines()
        .flat_map(|line| [line.split(';').next().unwrap(), " "])
        .collect();
    assert!(
        !code.contains(['"', '|', '\\', '`', ','])
            && book
                .bytes()
                .all(|byte| byte == b'\n' || (b' '..=b'~').contains(&byte))
    );
    let spaced = code
        .replace('(', " ( ")
        .replace(')', " ) ")
        .replace('\'', " ' ")
        .to_ascii_uppercase();
    let mut seen = Vec::new();
    let token = |token| match token {
        "(" | ")" | "'" => token.to_owned(),
        _ if token.starts_with('#') || token.parse::<f64>().is_ok_and(f64::is_finite) => {
            "number".to_owned()
        }
        _ => {
            if !seen.contains(&token) {
                seen.push(token);
            }
            seen.iter()
                .position(|other| *other == token)
                .unwrap()
                .to_string()
        }
    };
    spaced.split_whitespace().map(token).collect()
}

fn name() -> impl Strategy<Value = Vec<u8>> {
    let awkward = prop::sample::select(vec![
        "st",
        "ST",
        "a.b",
        "a_dot_b",
        "A.B",
        "nil",
        "t",
        "1e5",
        "7",
        "f",
        "F",
        "f_dispatch",
        "f~2",
        "if",
        "i8_p",
        "(",
        "#.(x)",
        "a\nb",
        "x;",
        "|",
    ]);
    prop_oneof![
        awkward.prop_map(|name| name.as_bytes().to_vec()),
        prop::collection::vec(1..=255u8, 1..90)
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 500, ..ProptestConfig::default() })]

    #[test]
    fn names_and_strings_stay_text(names in [name(), name(), name(), name(), name(), name(), name()]) {
        prop_assume!(names[..3].iter().collect::<HashSet<_>>().len() == 3 && names[3..6].iter().collect::<HashSet<_>>().len() == 3);
        let mut plain = ["n0", "n1", "n2", "n3", "n4", "n5", ""].map(|name| name.as_bytes().to_vec());
        plain[6] = vec![b'x'; names[6].len()];
        let [given, plain] = [&names, &plain].map(|names| skeleton(translate(&module(names)).book()));
        prop_assert_eq!(given, plain);
    }
}

#[test]
fn every_name_that_acl2_owns_keeps_its_sigil() {
    let folder = tempfile::tempdir().unwrap();
    succeed(
        ll2acl2(folder.path()).args(["translate", "-", "-o", "."]),
        crate::TALLY,
    );
    let books: Vec<_> = runtime::all().iter().map(|book| book.name).collect();
    let script = format!(
        "(set-inhibit-warnings \"Uncertified\")\n{}{}",
        runtime::include_forms(&books),
        include_str!("owned_names.lsp")
    );
    let log = succeed(&mut crate::acl2(folder.path()), &script);
    let owned: Vec<_> = log
        .lines()
        .filter_map(|line| line.strip_prefix("OWNED "))
        .collect();
    assert!(
        ["max", "gcd", "length", "retval", "fadd"]
            .iter()
            .all(|name| owned.contains(name)),
        "{log}"
    );

    let module: String = owned
        .iter()
        .map(|name| format!("define void @\"{name}\"() {{\n ret void\n}}\n"))
        .collect();
    let book = succeed(ll2acl2(Path::new(".")).args(["translate", "-"]), &module);
    let unlisted: Vec<_> = owned
        .iter()
        .filter(|name| book.contains(&format!("(def::un {name} ")))
        .collect();
    assert!(
        unlisted.is_empty(),
        "missing from taken_names.txt: {unlisted:?}"
    );
}
