//! What the two views of a control-flow graph say, and the `cfg` and `link` commands.

use std::process::{Command, Output};

use ll2acl2::cfg::{self, View};
use ll2acl2::permalink;

const DIGITS: &str = r#"
declare void @elsewhere()

define i32 @digits(i32 %start) {
entry:
  br label %loop
loop:
  %n = phi i32 [ %start, %entry ], [ %less, %more ]
  %count = phi i32 [ -1, %entry ], [ %next, %more ]
  %next = add nuw nsw i32 %count, 1, !dbg !7
  switch i32 %n, label %more [
    i32 0, label %"<end>"
    i32 -1, label %"<end>"
  ]
more:
  %less = udiv i32 %n, 10
  %small = icmp ult i32 %less, 10
  br i1 %small, label %last, label %loop
last:
  ret i32 %less
"<end>":
  ret i32 %next
dead:
  br label %last
}
"#;

#[test]
fn blocks_show_their_instructions_and_edges_their_conditions() {
    let picture = Picture::of(DIGITS, View::Blocks);
    let lines = [
        "loop:",
        "%n = phi i32",
        "  [%start, %entry], [%less, %more]",
        "%count = phi i32",
        "  [-1, %entry], [%next, %more]",
        "%next = add i32 %count, 1",
        "switch i32 %n",
    ];
    assert_eq!(picture.nodes[1], lines);
    assert_eq!(picture.nodes[4], ["\"<end>\":", "ret i32 %next"]);
    let expected = [
        (0, 1, ""),
        (1, 4, "0, -1"),
        (1, 2, "default"),
        (2, 3, "true"),
        (2, 1, "false"),
        (5, 3, ""),
    ];
    assert_eq!(
        picture.edges,
        expected.map(|(from, to, label)| (from, to, label.to_owned()))
    );
}

#[test]
fn a_line_knows_where_its_instruction_starts() {
    let svg = cfg::graph(DIGITS, None, View::Blocks).unwrap().to_svg();
    let start = DIGITS.find("%less = udiv").unwrap();
    assert!(svg.contains(&format!(r#"data-start="{start}">%less = udiv i32 %n, 10<"#)));
}

#[test]
fn functions_have_the_names_and_parameters_that_the_book_gives_them() {
    let translation = ll2acl2::translate(DIGITS, &Default::default()).unwrap();
    let book = Vec::from_iter(translation.book().split_whitespace()).join(" ");
    let picture = Picture::of(DIGITS, View::Functions);
    for node in &picture.nodes[..5] {
        let definition = format!("(def::un {}", node.join(" "));
        assert!(book.contains(&definition), "{definition} is not in {book}");
    }
    assert_eq!(picture.nodes[5], ["dead:", "never called"]);
}

#[test]
fn edges_pass_the_operands_of_the_phis() {
    let picture = Picture::of(DIGITS, View::Functions);
    let passed_from = |source: usize, parameter: &str| {
        let (.., label) = picture
            .edges
            .iter()
            .find(|edge| (edge.0, edge.1) == (source, 1))
            .unwrap();
        let (parameters, arguments) = (list(&picture.nodes[1].join(" ")), list(label));
        assert_eq!(parameters.len(), arguments.len());
        arguments[parameters
            .iter()
            .position(|name| name == parameter)
            .unwrap()]
        .clone()
    };
    let passed = |source| ["done", "%n", "%count", "st"].map(|name| passed_from(source, name));
    assert_eq!(passed(0), ["0", "%start", "4294967295", "st"]);
    assert_eq!(passed(2), ["0", "%less", "%next", "st"]);
}

#[test]
fn a_function_with_no_model_is_drawn_as_blocks() {
    let llvm = "define void @f() {\n  call void asm \"nop\", \"\"()\n  ret void\n}";
    assert_eq!(
        Picture::of(llvm, View::Functions).nodes,
        Picture::of(llvm, View::Blocks).nodes
    );
}

#[test]
fn a_long_block_and_a_long_line_are_cut() {
    let add = |index| format!("  %{}{index} = add i32 1, 2\n", "x".repeat(50));
    let llvm = format!(
        "define void @f() {{\n{}  ret void\n}}",
        String::from_iter((0..100).map(add))
    );
    let node = &Picture::of(&llvm, View::Blocks).nodes[0];
    assert_eq!(node[1], format!("%{}…", "x".repeat(34)));
    assert_eq!(node[23..], ["… 78 more", "ret void"]);
}

#[test]
fn a_function_past_the_limit_is_refused_by_name() {
    let llvm = format!("define void @f() {{\n{}}}", "  ret void\n".repeat(20_001));
    let errors = cfg::graph(&llvm, None, View::Blocks).unwrap_err();
    assert_eq!(errors[0].title, "`@f` is too large to draw");
}

#[test]
fn the_command_prints_either_format_and_refuses_what_it_cannot_draw() {
    assert!(printed("a.ll", DIGITS, &["cfg"]).starts_with("<svg "));
    let dot = printed(
        "a.ll",
        DIGITS,
        &["cfg", "--format", "dot", "--as-functions"],
    );
    assert!(
        dot.starts_with("digraph \"@digits\"") && dot.contains("digits_step_0"),
        "{dot}"
    );
    for (llvm, function, message) in [
        (DIGITS, Some("elsewhere"), "`@elsewhere` is only declared"),
        (DIGITS, Some("digit"), "no function `@digit`"),
        ("declare void @f()", None, "defines no function"),
    ] {
        let mut args = vec!["cfg"];
        args.extend(function.into_iter().flat_map(|name| ["--function", name]));
        let output = ll2acl2("a.ll", llvm, &args);
        assert_eq!(
            (output.status.code(), &output.stdout[..]),
            (Some(1), &[][..])
        );
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(message),
            "{output:?}"
        );
    }
}

#[test]
fn a_link_holds_the_file_and_the_run() {
    let link = printed(
        "a.ll",
        DIGITS,
        &[
            "link",
            "-7",
            "--step",
            "3",
            "--base",
            "https://example.org/#old",
        ],
    );
    assert!(link.starts_with("https://example.org/#v1."), "{link}");
    let state = permalink::decode(&link).unwrap();
    assert_eq!((state.llvm.as_str(), state.c.as_str()), (DIGITS, ""));
    assert_eq!((state.function.as_deref(), state.step), (Some("digits"), 3));
    assert_eq!(state.arguments, ["-7"]);
    assert_eq!(
        ll2acl2("a.ll", DIGITS, &["link", "1", "2"]).status.code(),
        Some(2)
    );
    assert_eq!(ll2acl2("a.ll", "define", &["link"]).status.code(), Some(1));
}

#[test]
fn a_link_to_c_carries_its_llvm_with_line_numbers() {
    let c = "int twice(int x) {\n  return 2 * x;\n}\n";
    let state = permalink::decode(&printed("a.c", c, &["link"])).unwrap();
    assert_eq!(state.c, c);
    assert!(state.llvm.contains("@twice(") && state.llvm.contains("!DILocation(line: 2"));
}

/// The text of an SVG's nodes and edges.
struct Picture {
    nodes: Vec<Vec<String>>,
    edges: Vec<(usize, usize, String)>,
}

impl Picture {
    fn of(llvm: &str, view: View) -> Self {
        let svg = cfg::graph(llvm, None, view).unwrap().to_svg();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let (mut nodes, mut edges) = (Vec::new(), Vec::new());
        for group in document
            .descendants()
            .filter(|element| element.has_tag_name("g"))
        {
            let texts = group
                .children()
                .filter_map(|child| Some(child.text()?.to_owned()));
            let end = |name| group.attribute(name)?.parse().ok();
            match end("data-from").zip(end("data-to")) {
                Some((from, to)) => edges.push((from, to, Vec::from_iter(texts).join(" "))),
                None => nodes.push(texts.collect()),
            }
        }
        Self { nodes, edges }
    }
}

/// The words between the parentheses.
fn list(text: &str) -> Vec<String> {
    let inside = text.split(['(', ')']).nth(1).unwrap();
    inside.split(' ').map(str::to_owned).collect()
}

/// Runs a subcommand on a file that holds `text`.
fn ll2acl2(file: &str, text: &str, args: &[&str]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(file), text).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ll2acl2"));
    command
        .current_dir(&folder)
        .args([args[0], file])
        .args(&args[1..]);
    command.output().unwrap()
}

fn printed(file: &str, text: &str, args: &[&str]) -> String {
    let output = ll2acl2(file, text, args);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}
