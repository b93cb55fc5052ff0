//! Arguments and results that follow the source's types.

use ll2acl2::run::{Goal, Radix};
use ll2acl2::{Options, Session};

use crate::{llvm, native, session, start, variable};

const FUNCTIONS: &str = "
    struct pair { int x, y; };
    struct mixed { char tag; double weight; };
    struct three { float a, b, c; };
    struct big { long long cells[3]; char name[4]; };
    struct bits { int low : 3; unsigned high : 9; };
    struct text { const char *at; int length; };
    struct node { short value; struct node *next; };
    union word { unsigned whole; unsigned char bytes[4]; };
    enum way { LEFT = -4, RIGHT };
    int sum(const int *a, int n) { int s = 0; while (n--) s += a[n]; return s; }
    struct pair add(struct pair a, int by, struct pair b) { return (struct pair){a.x + b.x + by, a.y - b.y}; }
    struct mixed weigh(struct mixed m) { m.weight *= m.tag; return m; }
    float third(struct three t) { return t.c - t.a; }
    struct big grow(char by, struct big b) { b.cells[2] += by + b.name[2]; b.name[0] = 0; return b; }
    int unpack(struct bits b) { return b.low * (int)b.high; }
    char last(struct text t) { return t.at[t.length - 1]; }
    int walk(struct node *n) { return n ? n->value - walk(n->next) : 0; }
    unsigned whole(union word w) { return w.whole; }
    enum way turn(enum way w, _Bool flip) { return flip ? RIGHT : w; }
    int corner(int (*m)[2], char **words) { return m[1][0] - words[1][1]; }
";

/// Each with the same call in C, the format that prints its `result`, and the values for that.
const CALLS: &[(&str, &[&str], &str, &str, &str)] = &[
    (
        "sum",
        &["[1, 2, -9, 4]", "4"],
        "(int[]){1, 2, -9, 4}, 4",
        "%d",
        "result",
    ),
    (
        "add",
        &["{1, -2}", "7", "{.y = 40}"],
        "(struct pair){1, -2}, 7, (struct pair){.y = 40}",
        "{.x = %d, .y = %d}",
        "result.x, result.y",
    ),
    (
        "weigh",
        &["{'a', -0.5}"],
        "(struct mixed){'a', -0.5}",
        "{.tag = '%c', .weight = %g}",
        "result.tag, result.weight",
    ),
    (
        "third",
        &["{1, 2, 4.5}"],
        "(struct three){1, 2, 4.5}",
        "%g",
        "result",
    ),
    (
        "grow",
        &["3", r#"{[1, 2, -200], "a,c"}"#],
        r#"3, (struct big){{1, 2, -200}, "a,c"}"#,
        r"{.cells = [1, 2, %lld], .name = ['\\0', ',', '%c', '\\0']}",
        "result.cells[2], result.name[2]",
    ),
    (
        "unpack",
        &["{-3, 500}"],
        "(struct bits){-3, 500}",
        "%d",
        "result",
    ),
    (
        "last",
        &[r#"{"x}y", 2}"#],
        r#"(struct text){"x}y", 2}"#,
        "'%c'",
        "result",
    ),
    (
        "walk",
        &["{1, &{20, {4, NULL}}}"],
        "&(struct node){1, &(struct node){20, &(struct node){4}}}",
        "%d",
        "result",
    ),
    (
        "whole",
        &["{4294967294}"],
        "(union word){4294967294}",
        "%u",
        "result",
    ),
    (
        "turn",
        &["LEFT", "false"],
        "LEFT, 0",
        "%s",
        r#"result == LEFT ? "LEFT" : "RIGHT""#,
    ),
    (
        "corner",
        &["[[1, 2], [3, 4]]", r#"["ab", "cd"]"#],
        r#"(int[][2]){{1, 2}, {3, 4}}, (char *[]){"ab", "cd"}"#,
        "%d",
        "result",
    ),
];

#[test]
fn calls_give_what_they_do_in_c_on_each_target() {
    let call = |(name, _, arguments, format, values): &(&str, _, &str, &str, &str)| {
        format!(
            "{{ __auto_type result = {name}({arguments}); __builtin_printf(\"{format}\\n\", {values}); }}"
        )
    };
    let expected = native(&format!(
        "{FUNCTIONS} int main(void) {{ {} }}",
        String::from_iter(CALLS.iter().map(call))
    ));
    for target in [
        "x86_64-linux",
        "x86_64-windows",
        "i386-linux",
        "aarch64-linux",
        "riscv64-linux",
        "armv7-linux",
        "wasm32",
    ] {
        for level in ["0", "1"] {
            let text = llvm(
                FUNCTIONS,
                level,
                &[
                    &format!("--target={target}"),
                    "-gdwarf",
                    "-ffp-contract=off",
                ],
            );
            let session = Session::new(text, &Options::default()).unwrap();
            for ((name, arguments, ..), expected) in CALLS.iter().zip(expected.lines()) {
                let place = format!("{name} for {target} at -O{level}");
                let mut run = start(&session, name, arguments)
                    .unwrap_or_else(|error| panic!("{place}: {error}"));
                if (*name, level) == ("grow", "0") {
                    run.go(Goal::Line);
                    let shown = variable(&mut run, "b").unwrap().to_string();
                    assert!(
                        shown.starts_with("{.cells = [1, 2, -200]"),
                        "{place}: {shown}"
                    );
                }
                run.go(Goal::Run);
                assert_eq!(
                    run.source_result(Radix::Signed)
                        .map(|it| it.to_string())
                        .as_deref(),
                    Some(expected),
                    "{place}"
                );
            }
        }
    }
}

#[test]
fn a_big_endian_target_takes_arrays_and_pointers() {
    let session = Session::new(
        llvm(FUNCTIONS, "0", &["--target=powerpc64-linux"]),
        &Options::default(),
    )
    .unwrap();
    for (name, arguments, result) in [
        ("sum", &["[1, -9]", "2"][..], "-8"),
        ("walk", &["{1, {20}}"], "-19"),
    ] {
        let mut run = start(&session, name, arguments).unwrap();
        run.go(Goal::Run);
        assert_eq!(
            run.source_result(Radix::Signed).unwrap().to_string(),
            result
        );
    }
    assert_eq!(session.source_parameters("add"), None);
}

#[test]
fn an_array_that_names_its_type_keeps_it_and_so_do_released_calls() {
    let session = session(FUNCTIONS, "0");
    let result = |arguments: &[&str], source_types| {
        let mut options = ll2acl2::run::Options::default();
        (options.function, options.source_types) = (Some("sum".into()), source_types);
        options.arguments = arguments.iter().map(|&it| it.into()).collect();
        let mut run = session.start(&options).unwrap();
        run.go(Goal::Run);
        run.result().unwrap().to_string()
    };
    assert_eq!(result(&["[1, 2, 3, 4]", "4"], true), "10");
    assert_eq!(result(&["[1, 2, 3, 4]", "4"], false), "3");
    assert_eq!(result(&["i64[1, 2, 3, 4]", "4"], true), "3");
}

#[test]
fn a_wrong_argument_is_refused_by_name() {
    let session = session(FUNCTIONS, "0");
    let deep = format!("{}NULL{}", "{1, ".repeat(500), "}".repeat(500));
    for (name, arguments, words) in [
        (
            "sum",
            &["[1, x]", "2"][..],
            "argument `a` of `sum`: `x` is not a number",
        ),
        (
            "sum",
            &["[1]", "[2]"],
            "argument `n` of `sum`: `[2]` is not one number",
        ),
        ("sum", &["[4294967296]", "1"], "does not fit in 32 bits"),
        ("sum", &["\"ab\"", "1"], "a string is no array of `int`"),
        ("sum", &["[1]"], "takes 2 arguments, and not 1"),
        (
            "third",
            &["{1, 2, 3, 4}"],
            "more values than a `struct three` takes",
        ),
        ("third", &["{.d = 1}"], "has no member `d`"),
        ("third", &["{1}, {2}"], "is not a `struct three`"),
        ("third", &["7"], "is not a `struct three`"),
        ("unpack", &["{8}"], "does not fit in 3 bits"),
        ("grow", &["0", "{[1, 2, 3, 4]}"], "more than 3 elements"),
        ("walk", &[&deep], "too deeply nested"),
    ] {
        let error = start(&session, name, arguments).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_mistyped_argument_causes_no_panic() {
    let (session, mut random) = (session(FUNCTIONS, "0"), fastrand::Rng::with_seed(13));
    let mut refused = 0;
    for (name, arguments, ..) in CALLS.iter().cycle().take(3000) {
        let mut texts = Vec::from_iter(arguments.iter().map(|it| Vec::from_iter(it.chars())));
        let text = &mut texts[random.usize(..arguments.len())];
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..=text.len());
            let typed = random.choice(Vec::from_iter("{}[]\"'\\,.=&-9é".chars()));
            text.splice(
                at..(at + random.usize(..2)).min(text.len()),
                typed.filter(|_| random.bool()),
            );
        }
        let texts = Vec::from_iter(texts.into_iter().map(String::from_iter));
        refused += usize::from(
            start(
                &session,
                name,
                &Vec::from_iter(texts.iter().map(String::as_str)),
            )
            .is_err(),
        );
    }
    assert!((1000..2900).contains(&refused), "{refused}");
}

#[test]
fn names_are_demangled() {
    // A Rust name goes without its hash.
    assert_eq!(
        ll2acl2::demangle("_ZNK3geo5Shape4areaEd").unwrap(),
        "geo::Shape::area(double) const"
    );
    assert_eq!(
        ll2acl2::demangle("_ZN5sorts4swap17h0123456789abcdefE").unwrap(),
        "sorts::swap"
    );
    assert_eq!(
        ll2acl2::demangle("_RNvCs1234_7mycrate3foo").unwrap(),
        "mycrate::foo"
    );
    for plain in ["sum", "_Z", "ZN3fooE", "_Zzz"] {
        assert_eq!(ll2acl2::demangle(plain), None);
    }
}
