//! Checked runs as a Rust program and a user of the command line meet them. What they find is tested
//! by the files in `tests/files/checked`.

use std::process::{Command, Output};

use ll2acl2::run::{self, Breakpoint, FindingKind, Goal, Progress, Run, TrapKind};
use ll2acl2::{Options, Session};
use serde_json::{Value, json};

const LLVM: &str = r#"declare ptr @malloc(i64)
declare void @free(ptr)
define i32 @late(i32 %turns) {
entry:
  %block = call ptr @malloc(i64 4)
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  store i32 %i, ptr %block
  %next = add nuw i32 %i, 1
  %more = icmp ult i32 %next, %turns
  br i1 %more, label %loop, label %exit
exit:
  call void @free(ptr %block)
  %stale = load i32, ptr %block
  ret i32 %stale
}
define ptr @escape() {
  %local = alloca i32
  ret ptr %local
}
define i32 @long_ago(i32 %turns) {
entry:
  %first = call ptr @escape()
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  %later = call ptr @escape()
  %next = add i32 %i, 1
  %more = icmp ult i32 %next, %turns
  br i1 %more, label %loop, label %exit
exit:
  store i32 0, ptr %first
  ret i32 0
}
define i8 @nothing() {
  ret i8 undef
}
define i8 @promised() {
  %value = call noundef i8 @nothing()
  ret i8 0
}
define void @strict(ptr noundef nonnull %pointer) {
  ret void
}
define void @pointers(i64 %count) {
entry:
  %bytes = shl i64 %count, 3
  %block = call ptr @malloc(i64 %bytes)
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %loop ]
  %at = getelementptr ptr, ptr %block, i64 %i
  store ptr %at, ptr %at
  %next = add i64 %i, 1
  %more = icmp ult i64 %next, %count
  br i1 %more, label %loop, label %exit
exit:
  ret void
}
define i32 @nth(ptr %cells, i64 %n) {
  %at = getelementptr inbounds i32, ptr %cells, i64 %n
  %cell = load i32, ptr %at
  ret i32 %cell
}
define i32 @stray_index(ptr %cells) {
  %far = getelementptr inbounds i8, ptr %cells, i64 256
  %number = ptrtoint ptr %far to i64
  %n = and i64 %number, 1
  %cell = call i32 @nth(ptr %cells, i64 %n)
  ret i32 %cell
}
declare i64 @strtol(ptr, ptr, i32)
define i64 @number(ptr %text, i32 %base) {
  %value = call i64 @strtol(ptr %text, ptr null, i32 %base)
  ret i64 %value
}"#;

fn options(function: &str, arguments: &[&str]) -> run::Options {
    let mut options = run::Options::default();
    options.function = Some(function.to_owned());
    options.arguments = arguments.iter().map(|&text| text.to_owned()).collect();
    options.checked = true;
    options
}

fn finish(options: &run::Options) -> Run {
    let session = Session::new(LLVM, &Options::default()).unwrap();
    let mut run = session.start(options).unwrap();
    run.go(Goal::Run);
    run
}

fn instruction(run: &Run) -> &str {
    run.frame().unwrap().instruction()
}

#[test]
fn a_run_goes_back_from_a_fault_to_its_origin_and_on_to_it_again() {
    // Enough steps for checkpoints: 2 before the loop, 4 in each turn, and 2 after.
    let mut run = finish(&options("late", &["600000"]));
    let (finding, steps) = (run.finding().unwrap(), run.steps());
    assert_eq!(
        (finding.kind, steps),
        (FindingKind::UseAfterFree, 2_400_004)
    );
    assert_eq!(run.trap().unwrap().kind(), TrapKind::Fault);
    assert_eq!(run.trap().unwrap().to_string(), finding.message);
    assert_eq!(instruction(&run), "%stale = load i32, ptr %block");

    let marks = [
        &finding.at,
        finding.origin.as_ref().unwrap(),
        &finding.related[0],
    ];
    for (mark, start) in marks
        .into_iter()
        .zip(["%stale", "call void @free", "%block"])
    {
        run.go(Goal::ToStep(mark.step.unwrap()));
        assert!(instruction(&run).starts_with(start), "{mark:?}");
        assert_eq!(
            (run.frame().unwrap().line(), run.finding()),
            (mark.line, None)
        );
    }

    run.set_breakpoints(&[Breakpoint::Line(finding.at.line)]);
    run.go(Goal::ToStep(steps - 3));
    run.go(Goal::Run);
    assert_eq!((run.steps(), run.is_running()), (steps - 1, true));
    run.go(Goal::ToStep(u64::MAX));
    assert_eq!((run.steps(), run.finding()), (steps, Some(finding)));
}

#[test]
fn a_checked_run_pauses_when_its_budget_is_spent() {
    let session = Session::new(LLVM, &Options::default()).unwrap();
    let mut run = session.start(&options("late", &["-1"])).unwrap();
    run.set_goal(Goal::Run);
    assert_eq!((run.resume(1000), run.steps()), (Progress::Paused, 1000));
}

#[test]
fn a_local_is_known_long_after_its_place_was_taken() {
    let finding = finish(&options("long_ago", &["100000"])).finding().unwrap();
    let origin = finding.origin.unwrap();
    assert_eq!(finding.kind, FindingKind::UseAfterReturn);
    assert_eq!((origin.line, origin.step), (19, Some(1)));
    assert!(finding.message.contains("`%local`"), "{}", finding.message);
}

#[test]
fn a_run_stops_at_the_use_even_outside_a_step_of_its_own() {
    let run = finish(&options("promised", &[]));
    assert_eq!(instruction(&run), "%value = call noundef i8 @nothing()");
    assert_eq!((run.steps(), run.finding().unwrap().at.line), (2, 40));

    let mut run = finish(&options("strict", &["null"]));
    run.go(Goal::Back);
    let finding = run.finding().unwrap();
    assert_eq!(
        (run.steps(), finding.kind, finding.at.line),
        (0, FindingKind::Null, 43)
    );
}

#[test]
fn messages_say_what_went_wrong_in_the_terms_of_the_call() {
    let cases: [(_, &[_], _); 3] = [
        (
            "nth",
            &["i32[1,2,3]", "3"],
            "read at index 3 of the array given as argument 1",
        ),
        (
            "stray_index",
            &["i32[1]"],
            "the poison value is used as an address",
        ),
        (
            "number",
            &["\"7\"", "37"],
            "does not exist, in a call of `strtol`",
        ),
    ];
    for (function, arguments, words) in cases {
        let finding = finish(&options(function, arguments)).finding().unwrap();
        assert!(finding.message.contains(words), "{finding:?}");
    }
    let result = finish(&options("number", &["\"z\"", "36"])).result();
    assert_eq!(result.unwrap().to_string(), "35");
}

#[test]
fn shadows_count_toward_the_memory_limit() {
    let mut call = options("pointers", &["100000"]);
    call.max_memory = 2 << 20;
    let trap = finish(&call).trap().unwrap();
    assert!(trap.to_string().contains("memory limit of 2 MiB"), "{trap}");
    call.checked = false;
    assert_eq!(finish(&call).trap(), None);
}

#[test]
fn leaks_are_given_only_at_the_end() {
    let mut run = finish(&options("pointers", &["3"]));
    let leaks = Vec::from_iter(
        run.leaks()
            .iter()
            .map(|it| (it.blocks, it.bytes, it.at.line)),
    );
    assert_eq!((leaks, run.trap()), (vec![(1, 24, 49)], None));
    run.go(Goal::Back);
    assert_eq!(run.leaks(), []);
}

fn run_c(source: &str, flags: &[&str]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("work.c"), source).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ll2acl2"));
    command
        .current_dir(&folder)
        .args(["run", "work.c"])
        .args(flags);
    command.env("CLANG", "clang-22").output().unwrap()
}

/// At `-O1` nothing is left of this fault.
const OVERRUN: &str = "\
static void clear(int *cells, int count) {\r
  for (int i = 0; i <= count; i++)\r
    /* é */ cells[i] = 0;\r
}\r
int main(void) {\r
  int marks[4];\r
  clear(marks, 4);\r
  return marks[0];\r
}\r
";

#[test]
fn the_command_line_explains_a_fault_in_the_words_of_the_c() {
    let output = run_c(OVERRUN, &["--checked"]);
    assert_eq!(
        (output.status.code(), &output.stdout[..]),
        (Some(3), &b""[..])
    );
    let expected = "\
error[out-of-bounds]: out-of-bounds write at index 4 of `marks`, which has 4 elements (16 bytes)
 --> work.c:3:22
  |
3 |     /* é */ cells[i] = 0;
  |                      ^ this writes just past the end of `marks`
...
6 |   int marks[4];
  |       ----- `marks` is defined here, with 4 elements (16 bytes)
7 |   clear(marks, 4);
  |   ----- `clear` is called here
  |
  = help: its indexes run from 0 to 3
";
    assert_eq!(String::from_utf8_lossy(&output.stderr), expected);
}

#[test]
fn deep_recursion_is_counted_and_keeps_its_first_call() {
    let source = "int down(int n) { return n ? down(n - 1) : 1 / n; }\n\
                  int main(void) { return down(500); }\n";
    let said = String::from_utf8(run_c(source, &["--checked"]).stderr).unwrap();
    for words in [
        "`down` is called here, 500 calls deep",
        "2 | int main(void)",
    ] {
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn only_a_checked_run_has_the_field_undefined() {
    let report =
        |source, flags| serde_json::from_slice::<Value>(&run_c(source, flags).stdout).unwrap();
    let undefined = &report(OVERRUN, &["--checked", "--json"])["undefined"];
    let fields = ["kind", "function", "source_line", "origin_source_line"].map(|it| &undefined[it]);
    assert_eq!(json!(fields), json!(["out-of-bounds", "clear", 3, 6]));
    let mended = OVERRUN.replace("<=", "<");
    assert_eq!(
        report(&mended, &["--checked", "--json"]).get("undefined"),
        Some(&Value::Null)
    );
    assert_eq!(report(OVERRUN, &["--json"]).get("undefined"), None);
    assert_eq!(
        run_c(OVERRUN, &["--checked", "--engine", "acl2"])
            .status
            .code(),
        Some(2)
    );
}

#[test]
fn a_leak_is_mentioned_and_is_no_fault() {
    let source = "#include <stdlib.h>\nint main(void) { return !malloc(7); }\n";
    let output = run_c(source, &["--checked"]);
    assert_eq!(
        (output.status.code(), &output.stdout[..]),
        (Some(0), &b"0\n"[..])
    );
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(
        said.contains("a block of 7 bytes from this call was never freed"),
        "{said}"
    );
}
