//! Scenes: variables, and the blocks that they lead to.

use ll2acl2::run::{Goal, Item, ItemKind, Radix, Run, Scene};
use ll2acl2::{Options, Session};

use crate::{llvm, native, session, start, variable};

const SHOWN: &str = include_str!("shown.c");

#[test]
fn each_variable_is_what_native_code_prints() {
    let expected = native(SHOWN);
    for level in ["0", "ssa", "1", "2"] {
        let mut run = start(&session(SHOWN, level), "main", &[]).unwrap();
        let (mut lines, mut lost) = (expected.lines(), 0);
        while run.is_running() {
            if run.frame().unwrap().instruction().contains("@printf(") {
                let (name, value) = lines.next().unwrap().split_once(" = ").unwrap();
                let shown = variable(&mut run, name).map(|it| it.to_string());
                // An optimiser may lose a variable, but what is shown must be right.
                let is_lost = shown
                    .as_ref()
                    .is_none_or(|it| it.contains("not kept") || it == "?")
                    && ["1", "2"].contains(&level);
                lost += usize::from(is_lost);
                assert!(
                    is_lost || shown.as_deref() == Some(value),
                    "-O{level}: {name} is {shown:?}, and not {value}"
                );
            }
            run.go(Goal::Step);
        }
        assert_eq!(lines.next(), None);
        assert!(
            lost < expected.lines().count() / 3,
            "-O{level} loses {lost}"
        );
    }
}

#[test]
fn every_binding_of_the_evaluator_is_what_a_register_holds() {
    let session = session(SHOWN, "1");
    let mut run = start(&session, "main", &[]).unwrap();
    run.go(Goal::Run);
    let mut compared = 0;
    // Backward, so that each step is reached afresh.
    for step in (0..run.steps()).rev() {
        run.go(Goal::ToStep(step));
        let frame = run.frame().unwrap();
        let function = frame.function();
        // A `byval` parameter is the caller's address to the model, and its own copy's to LLVM.
        for binding in frame
            .bindings()
            .into_iter()
            .filter(|it| it.name.starts_with('%') && function != "change")
        {
            if let Some(value) = run.register(&function, &binding.acl2_name).unwrap() {
                assert_eq!(value, binding.value, "{} at step {step}", binding.name);
                compared += 1;
            }
        }
    }
    assert!(compared > 500, "{compared}");
}

fn at_line(run: &mut Run, line: u32) -> Scene {
    while run.frame().unwrap().source_line() != Some(line) {
        run.go(Goal::Line);
    }
    run.scene(Radix::Signed).unwrap()
}

fn texts(items: &[Item]) -> Vec<String> {
    items
        .iter()
        .map(|it| format!("{} {} = {it}", it.ty, it.name))
        .collect()
}

#[test]
fn pointers_lead_to_their_cells_and_faults_are_marked() {
    let c = "#include <stdlib.h>
        struct node { int value; struct node *next; };
        int *escape(void) { int gone = 1, *at = &gone; return at; }
        int main(void) {
          int cells[3], *last = &cells[2], *end = cells + 3, never;
          struct node *first = malloc(sizeof *first);
          int *inner = &first->value, *stale = escape(), *(*volatile call)(void) = escape;
          cells[0] = 4;
          first->next = calloc(1, sizeof *first);
          free(first->next);
          if (never) cells[1] = 1;
          first->next->value = 9;
          return 0;
        }";
    for level in ["0", "ssa"] {
        let mut run = start(&session(c, level), "main", &[]).unwrap();
        // The run is not checked, so it goes past the use of `never` and of the freed block.
        let scene = at_line(&mut run, 13);
        let variables = [
            "int[3] cells = [4, unset, unset]",
            "int * last = → cells[2] in main",
            "int * end = → the end of cells in main",
            "int never = unset",
            "struct node * first = → block 1",
            "int * inner = → block 1.value",
            "int * stale = dangling",
            "function * call = escape",
        ];
        assert_eq!(texts(&scene.stack[0].parts), variables, "-O{level}");
        let blocks = [
            "struct node block 1 = {.value = unset, .next = → block 2 (freed)}",
            "struct node block 2 = freed",
        ];
        assert_eq!(texts(&scene.blocks), blocks);
        let parts = &scene.stack[0].parts;
        assert_eq!(parts[1].target, Some(parts[0].parts[2].id));
        assert_eq!(parts[4].target, Some(scene.blocks[0].id));
        assert_eq!(
            parts[4].register.as_deref(),
            Some(if level == "0" { "*%first" } else { "%first" })
        );
        run.go(Goal::ToStep(0));
        assert_eq!(
            texts(&at_line(&mut run, 10).blocks)[1],
            "struct node block 2 = {.value = 0, .next = NULL}"
        );
    }
}

#[test]
fn a_register_has_a_value_only_in_its_scope() {
    let c =
        "int f(int n) {\nint s = 0;\nwhile (n--) {\nint t = s + 1;\ns = t * 2;\n}\nreturn s;\n}";
    let mut run = start(&session(c, "ssa"), "f", &["2"]).unwrap();
    let t = |run: &mut Run| run.register("f", "%t").unwrap().map(|it| it.to_string());
    let mut seen = Vec::new();
    for line in [4, 5, 4, 5, 7] {
        at_line(&mut run, line);
        seen.push((t(&mut run), variable(&mut run, "t").map(|it| it.text)));
    }
    let both = |text: &str| (Some(text.to_owned()), Some(text.to_owned()));
    assert_eq!(
        seen,
        [
            (None, None),
            both("1"),
            (None, None),
            both("3"),
            (None, None)
        ]
    );
    assert!(run.register("f", "%absent").is_err());
}

#[test]
fn a_phi_that_joins_a_variables_values_holds_it() {
    let c =
        "int f(int *a, int n) {\nint s = 0;\nfor (int i = 0; i < n; i++)\ns += a[i];\nreturn s;\n}";
    let mut run = start(&session(c, "1"), "f", &["[4, -6]", "2"]).unwrap();
    run.go(Goal::Run);
    assert_eq!(variable(&mut run, "s").unwrap().text, "-2");
}

#[test]
fn much_is_summarised() {
    let c = "#include <stdlib.h>
        struct node { struct node *next; } *head;
        int many[1000];
        void deepen(int n) { if (n) deepen(n - 1); else abort(); }
        int main(void) {
          for (int i = 0; i < 1000; i++) { struct node *n = malloc(sizeof *n); n->next = head; head = n; }
          deepen(99);
        }
        void spin(void) { for (;;) many[0]++; }";
    let session = session(c, "0");
    let mut run = start(&session, "main", &[]).unwrap();
    run.go(Goal::Run);
    let Scene { stack, blocks, .. } = run.scene(Radix::Signed).unwrap();
    let summaries = stack
        .iter()
        .chain(&blocks)
        .chain(&stack[17].parts[1].parts)
        .filter(|it| it.kind == ItemKind::Summary);
    assert_eq!(
        Vec::from_iter(summaries.map(|it| &it.text)),
        [
            "85 earlier calls",
            "900 more blocks, of which 0 freed",
            "968 more"
        ]
    );
    assert_eq!(blocks[99].name, "block 1000");

    let mut run = start(&session, "spin", &[]).unwrap();
    run.go(Goal::ToStep(10_000_001));
    assert!(run.scene(Radix::Signed).is_err());
}

/// Nothing verifies debug information, so each reference and each number in it may be anything.
#[test]
fn damaged_debug_information_causes_no_panic() {
    let text = llvm(SHOWN, "1", &[]);
    let places = |mark: &str| {
        let ends = text.match_indices(mark).map(|it| it.0 + mark.len());
        Vec::from_iter(ends.filter(|&at| text.as_bytes()[at].is_ascii_digit()))
    };
    let references = [
        places("baseType: !"),
        places("type: !"),
        places("scope: !"),
        places("elements: !"),
    ]
    .concat();
    let numbers = [
        places("size: "),
        places("offset: "),
        places("count: "),
        places("fragment, "),
    ]
    .concat();
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..60 {
        let mut changes = Vec::new();
        for _ in 0..12 {
            changes.push((
                random.choice(&references).copied().unwrap(),
                random.u64(0..150),
            ));
            let number = [0, 1, 7, 129, 1 << 40, u64::MAX][random.usize(..6)];
            changes.push((random.choice(&numbers).copied().unwrap(), number));
        }
        changes.sort_unstable();
        changes.dedup_by_key(|it| it.0);
        let mut damaged = text.clone();
        for (at, number) in changes.into_iter().rev() {
            let digits = damaged[at..].bytes().take_while(u8::is_ascii_digit).count();
            damaged.replace_range(at..at + digits, &number.to_string());
        }
        let session = Session::new(damaged, &Options::default()).unwrap();
        _ = start(&session, "descend", &["1", "{1, 2}"]).map(|mut run| run.scene(Radix::Hex));
        let mut run = session.start(&Default::default()).unwrap();
        while run.is_running() {
            assert!(!run.scene(Radix::Signed).unwrap().stack.is_empty());
            run.go(Goal::ToStep(run.steps() + 7));
        }
        run.source_result(Radix::Signed);
    }
}
