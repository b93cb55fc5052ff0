//! `ll2acl2 run`, as a user types it.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

/// Counts like the paper's example, in the spelling of LLVM 3.2: nine instructions an element.
const COUNT: &str = "
define i64 @count(i64 %key, i32 %size, i64* %items) {
entry:
  %empty = icmp eq i32 %size, 0
  br i1 %empty, label %exit, label %look
look:
  %at = phi i64 [ 0, %entry ], [ %next, %look ]
  %before = phi i64 [ 0, %entry ], [ %after, %look ]
  %address = getelementptr i64* %items, i64 %at
  %item = load i64* %address
  %same = icmp eq i64 %item, %key
  %bonus = zext i1 %same to i64
  %after = add i64 %before, %bonus
  %next = add i64 %at, 1
  %seen = trunc i64 %next to i32
  %last = icmp eq i32 %seen, %size
  br i1 %last, label %exit, label %look
exit:
  %matches = phi i64 [ 0, %entry ], [ %after, %look ]
  ret i64 %matches
}";
const ITEMS: &str = "0x8000 --store 0x8000:i64=20,-1,399,399,75 --store 0x8030:i64=234,399";

const SEVERAL: &str = "
declare i32 @putchar(i32)
declare void @exit(i32)
declare i32 @missing()
define i8 @divide(i8 %a, i8 %b) {
  %q = sdiv i8 %a, %b
  ret i8 %q
}
define double @negate(double %x) {
  %y = fneg double %x
  ret double %y
}
define i32 @say(i32 %status) {
  call i32 @putchar(i32 34)
  %fine = icmp eq i32 %status, 0
  br i1 %fine, label %return, label %quit
quit:
  call void @exit(i32 %status)
  unreachable
return:
  ret i32 7
}
define i32 @ask() {
  %answer = call i32 @missing()
  ret i32 %answer
}
define void @babble() {
  br label %again
again:
  call i32 @putchar(i32 10)
  br label %again
}";

fn spawn(llvm: &str, arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ll2acl2"));
    command
        .args(["run", "-"])
        .args(arguments.split_whitespace());
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A usage error may end it before it reads.
    _ = child.stdin.take().unwrap().write_all(llvm.as_bytes());
    child
}

/// The exit status, standard output and standard error.
fn run(llvm: &str, arguments: &str) -> (i32, String, String) {
    let output = spawn(llvm, arguments).wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

fn printed(llvm: &str, arguments: &str) -> String {
    let (status, out, errors) = run(llvm, arguments);
    assert_eq!((status, errors.as_str()), (0, ""), "{arguments}");
    out
}

fn as_json(llvm: &str, arguments: &str) -> (i32, Value) {
    let (status, out, errors) = run(llvm, &format!("{arguments} --json"));
    // Only `ask` needs something that has no model.
    assert_eq!(errors.is_empty(), !arguments.contains("ask"), "{errors}");
    (status, serde_json::from_str(&out).unwrap())
}

#[test]
fn the_papers_two_tests() {
    let report = printed(COUNT, &format!("399 8 {ITEMS} --json"));
    assert_eq!(
        report,
        "{\"result\": \"3\", \"output\": \"\", \"exit\": null, \"trap\": null, \"steps\": 75}\n"
    );
    assert_eq!(printed(COUNT, &format!("0 1000000 {ITEMS}")), "999993\n");
    assert_eq!(
        printed(COUNT, &format!("0 1000000 {ITEMS} --engine acl2")),
        "999993\n"
    );
}

#[test]
fn arguments_are_decimal_negative_hex_floats_arrays_or_strings() {
    assert_eq!(printed(SEVERAL, "-8 0x2 --entry divide"), "252\n");
    assert_eq!(printed(SEVERAL, "--entry @divide 248 -128"), "0\n");
    assert_eq!(
        printed(SEVERAL, "--entry negate -1.5"),
        format!("{}\n", 1.5f64.to_bits())
    );
    assert_eq!(printed(SEVERAL, "--entry negate 0x8000000000000001"), "1\n");
    assert_eq!(
        printed(COUNT, "-1 3 [-1,2,-1] --store 0x8008:i64=-1"),
        "2\n"
    );
    assert_eq!(printed(COUNT, r#"0xff0a61 1 "a\n\xff""#), "1\n");
    assert_eq!(
        printed(
            COUNT,
            "0x3ff0000000000000 2 0x9000 --store 0x9000:double=1,2"
        ),
        "1\n"
    );
}

#[test]
fn main_gets_a_command_line_of_one_word() {
    let count = "define i32 @main(i32 %argc) {\n  ret i32 %argc\n}";
    assert_eq!(printed(count, ""), "1\n");
    assert_eq!(printed(count, "5"), "5\n");
    let environment = "define ptr @main(i32, ptr, ptr %envp) {\n  %first = load ptr, ptr %envp\n  ret ptr %first\n}";
    assert_eq!(printed(environment, ""), "0\n");
}

#[test]
fn wrong_usage_is_explained() {
    for (llvm, arguments, message) in [
        (
            SEVERAL,
            "",
            "name the function to run: divide, negate, say, ask, babble",
        ),
        (SEVERAL, "--entry nothing", "no function `nothing`"),
        (
            SEVERAL,
            "--entry divide 1",
            "takes 2 arguments (i8 %a, i8 %b), but 1 was given",
        ),
        (
            SEVERAL,
            "--entry divide 1 256",
            "argument 2 of @divide: `256` does not fit in 8 bits",
        ),
        (SEVERAL, "--entry divide -129 1", "the range is -128 to 255"),
        (SEVERAL, "--entry divide 1.5 1", "`1.5` is not a number"),
        (SEVERAL, "--entry divide [1] 1", "only a pointer"),
        (SEVERAL, "--entry negate one", "`one` is not a float"),
        (COUNT, "0 0 \"", "no closing quote"),
        (COUNT, "0 0 0 --store 0x8000", "expected ADDRESS:TYPE=VALUE"),
        (
            COUNT,
            "0 0 0 --store 0x8000:u64=1",
            "`u64` is not an element type",
        ),
        (COUNT, "0 0 0 --store 0x8000:i8=1,,2", "is not a number"),
        (
            COUNT,
            "0 0 0 --store 0xffffffffffffffff:i16=1",
            "past the end of memory",
        ),
        (
            COUNT,
            "0 0 0 --engine acl2 --trace",
            "--trace needs --engine builtin",
        ),
    ] {
        let (status, out, errors) = run(llvm, arguments);
        assert_eq!((status, out.as_str()), (2, ""), "{arguments}");
        assert!(errors.contains(message), "{errors}");
    }
    assert_eq!(run("define i8 @f( {", "").0, 1);
}

#[test]
fn a_trap_names_its_instruction() {
    let (status, out, errors) = run(SEVERAL, "--entry divide 1 0");
    assert_eq!((status, out.as_str()), (3, ""));
    assert!(
        errors.contains("division by zero") && errors.contains(":6:3"),
        "{errors}"
    );
    let (status, report) = as_json(SEVERAL, "--entry divide 1 0");
    let trap = "division by zero (in @divide, line 6: %q = sdiv i8 %a, %b)";
    assert_eq!(
        (status, report),
        (
            3,
            json!({"result": null, "output": "", "exit": null, "trap": trap, "steps": 1})
        )
    );
}

#[test]
fn only_the_warnings_that_bear_on_the_result_are_shown() {
    let llvm = "
declare i32 @missing()
declare i32 @elsewhere()
define i32 @careful(i1 %asks) {
  br i1 %asks, label %ask, label %return
ask:
  call i32 @missing()
  br label %return
return:
  ret i32 7
}
define i32 @unrelated() {
  %answer = call i32 @elsewhere()
  ret i32 %answer
}";
    let (status, out, errors) = run(llvm, "--entry careful 0");
    assert_eq!((status, out.as_str()), (0, "7\n"));
    assert!(errors.contains("warning: `@missing`"), "{errors}");
    assert!(!errors.contains("`@elsewhere`"), "{errors}");
}

#[test]
fn output_comes_before_the_result() {
    assert_eq!(printed(SEVERAL, "--entry say 0"), "\"\n7\n");
    assert_eq!(printed(SEVERAL, "--entry say -2"), "\"\nexit -2\n");
}

#[test]
fn both_engines_report_in_one_form() {
    for (engine, steps) in [("builtin", json!(4)), ("acl2", json!(null))] {
        let exit =
            json!({"result": null, "output": "\"", "exit": -2, "trap": null, "steps": steps});
        assert_eq!(
            as_json(SEVERAL, &format!("--entry say -2 --engine {engine}")),
            (0, exit)
        );
        let (status, report) = as_json(SEVERAL, &format!("--entry ask --engine {engine}"));
        assert!(
            status == 3
                && report["trap"]
                    .as_str()
                    .unwrap()
                    .starts_with("cannot run @missing"),
            "{report}"
        );
        let (status, report) = as_json(
            SEVERAL,
            &format!("--entry babble --max-steps 6 --engine {engine}"),
        );
        assert_eq!(
            (status, &report["steps"], &report["output"]),
            (3, &json!(6), &json!("\n\n\n"))
        );
    }
}

#[test]
fn a_trace_shows_functions_edges_values_and_bytes() {
    let (status, out, trace) = run(COUNT, "5 2 [5,6] --trace");
    assert_eq!((status, out.as_str()), (0, "1\n"));
    for line in [
        "count_step_0  ; from %look, %before = 1, %at = 1",
        "13    %item = load i64* %address  ; %item = 6, read 8 at 0x8008",
        "21    ret i64 %matches  ; retval = 1",
    ] {
        assert!(trace.contains(line), "{trace}");
    }
}

#[test]
fn an_endless_run_ends_quietly_when_its_reader_goes() {
    let mut child = spawn(SEVERAL, "--entry babble");
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_variable_of_another_module_needs_a_store_in_both_engines() {
    let llvm = "@rate = external global i32
        define i32 @read() {
          %rate = load i32, ptr @rate
          ret i32 %rate
        }";
    for engine in ["builtin", "acl2"] {
        let (status, out, errors) = run(llvm, &format!("--engine {engine}"));
        assert_eq!((status, out.as_str()), (3, ""));
        assert!(
            errors.contains("cannot read @rate") && errors.contains("--store @"),
            "{errors}"
        );
    }
    assert_eq!(run(llvm, "--store @rate:i32=0").1, "0\n");
    for (store, words) in [
        ("@rat:i32=1", "no variable @rat"),
        ("@rate:i64=1", "has 4 bytes, not 8"),
    ] {
        let (status, _, errors) = run(llvm, &format!("--store {store}"));
        assert!(status == 2 && errors.contains(words), "{errors}");
    }
}

#[test]
fn a_run_calls_the_constructors_that_a_book_only_mentions() {
    let llvm = "@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }]
          [{ i32, ptr, ptr } { i32 65535, ptr @double, ptr null }]
        @count = global i8 1
        define void @double() {
          %old = load i8, ptr @count
          %new = shl i8 %old, 1
          store i8 %new, ptr @count
          ret void
        }
        define i8 @main(i32 %argc) {
          %count = load i8, ptr @count
          ret i8 %count
        }";
    for engine in ["builtin", "acl2"] {
        assert_eq!(
            printed(llvm, &format!("--store @count:i8=21 --engine {engine}")),
            "42\n"
        );
    }
    let translation = ll2acl2::translate(llvm, &ll2acl2::Options::default()).unwrap();
    let [reminder] = translation.warnings() else {
        panic!("{:?}", translation.warnings())
    };
    assert!(reminder.hint.as_ref().unwrap().contains("(started-state)"));
}
