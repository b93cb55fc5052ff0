//! No name in the input can change the structure of the book, or meet one of ACL2's.

use std::collections::{BTreeSet, HashSet};
use std::path::Path;
use std::sync::LazyLock;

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

/// What ACL2 says that no definition may be called, once it has every runtime book.
static OWNED: LazyLock<Vec<String>> = LazyLock::new(|| {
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
    assert!(!log.contains("ACL2 Error"), "{log}");
    let names = log.lines().filter_map(|line| line.strip_prefix("OWNED "));
    names.map(str::to_owned).collect()
});

fn is_plain(name: &str) -> bool {
    !name.contains(['-', '*', '>', '.'])
}

/// A module of functions that do nothing.
fn functions(names: &[&str]) -> String {
    let function = |name| format!("define void @\"{name}\"() {{\n ret void\n}}\n");
    names.iter().map(function).collect()
}

#[test]
fn every_name_that_acl2_owns_keeps_its_sigil() {
    let owned = Vec::from_iter(OWNED.iter().map(String::as_str).filter(|it| is_plain(it)));
    assert!(
        ["max", "gcd", "length", "retval", "fadd"]
            .iter()
            .all(|name| owned.contains(name)),
        "{owned:?}"
    );

    let module = functions(&owned);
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

/// The words that may follow the name of a view, an `-ok`, a loop or a part. The runtime's macros
/// have theirs as `<view>-is-sound` or `"-CALL"`.
static FURTHER_WORDS: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let mut words = HashSet::from(["view", "loop", "part", "ok", "rest", "ends"].map(String::from));
    for book in runtime::all() {
        for start in ["<view>-", "<ok>-", "\"-"] {
            for rest in book.text.split(start).skip(1) {
                let ending = rest.split([' ', '\n', ')', '"']).next().unwrap();
                words.extend(ending.split('-').map(str::to_lowercase));
            }
        }
    }
    words
});

/// The stem for which a view, its tie or its starter may define `name`.
fn stem_of(name: &str) -> Option<&str> {
    let (stem, ending) = name.split_once('-').filter(|it| is_plain(it.0))?;
    let is_number = |word: &str| word.parse::<u32>().is_ok();
    let further = match &Vec::from_iter(ending.split('-'))[..] {
        ["view" | "ok" | "loop", rest @ ..] | ["shared" | "retyped", _, rest @ ..] => rest.to_vec(),
        ["part", number, rest @ ..] if is_number(number) => rest.to_vec(),
        ["tie" | "spec"] | ["layout", "p" | "witness"] | ["meets", "spec"] | ["is", "correct"] => {
            vec![]
        }
        _ => return None,
    };
    let is_made = further
        .iter()
        .all(|&it| is_number(it) || FURTHER_WORDS.contains(it));
    is_made.then_some(stem)
}

#[test]
fn no_view_takes_a_name_that_acl2_owns() {
    assert_eq!(stem_of("f-loop-2-ok-with-fuel"), Some("f"));
    let taken = BTreeSet::from_iter(OWNED.iter().filter_map(|name| stem_of(name)));
    let taken = Vec::from_iter(taken);
    assert!(taken.contains(&"ld"), "ACL2 has `ld-loop`");
    let mut translate = ll2acl2(Path::new("."));
    let book = succeed(
        translate.args(["translate", "-", "--view"]),
        &functions(&taken),
    );
    let is_unlisted = |stem: &&&str| !book.contains(&format!("(defun @{stem}-view "));
    let unlisted = Vec::from_iter(taken.iter().filter(is_unlisted));
    assert!(
        unlisted.is_empty(),
        "missing from taken_stems.txt: {unlisted:?}"
    );
}

/// These have no list, and no other spelling to fall back on.
#[test]
fn no_table_or_field_takes_a_name_that_acl2_owns() {
    let is_made = |name: &&String| {
        let table = name
            .strip_prefix('*')
            .and_then(|it| it.strip_suffix("-value*"));
        let field = name.trim_start_matches("set-").split_once("->");
        let is_identifier = |it: &str| !it.is_empty() && is_plain(it);
        table.is_some_and(is_identifier)
            || field.is_some_and(|it| is_identifier(it.0) && is_identifier(it.1))
    };
    assert_eq!(Vec::from_iter(OWNED.iter().filter(is_made)), [""; 0]);
}
