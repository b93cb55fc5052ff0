//! `Session`, as a Rust program meets it.

use ll2acl2::run::{self, Breakpoint, Goal, Radix, Run, TrapKind};
use ll2acl2::{Options, Session, Target};

const LLVM: &str = r#"target datalayout = "E"
@total = global i16 258
declare void @abort()
declare void @missing()

define i16 @share(ptr %parts) {
entry:
  %count = load i16, ptr %parts
  ; The divisor may be 0.
  %all = load i16, ptr @total
  br label %divide
divide:
  %by = phi i16 [ %count, %entry ]
  %each = udiv i16 %all, %by
  store i16 %each, ptr %parts
  ret i16 %each
}
define void @quit() {
  call void @abort()
  ret void
}
define void @ask() {
  call void @missing()
  ret void
}"#;

fn session() -> Session {
    Session::new(LLVM, &Options::default()).unwrap()
}

fn start(function: &str, arguments: &[&str]) -> Run {
    let mut options = run::Options::default();
    options.function = Some(function.to_owned());
    options.arguments = arguments.iter().map(|&text| text.to_owned()).collect();
    session().start(&options).unwrap()
}

#[test]
fn a_session_is_shared_between_threads() {
    let session = session();
    let print = || session.translation().book();
    let book = std::thread::scope(|scope| scope.spawn(print).join().unwrap());
    let translation = ll2acl2::translate(LLVM, &Options::default()).unwrap();
    assert_eq!(book, translation.book());
}

#[test]
fn functions_come_with_their_types() {
    let functions = session().functions();
    let names: Vec<_> = functions.iter().map(|it| it.name.as_str()).collect();
    assert_eq!(names, ["share", "quit", "ask"]);
    assert!(functions[0].parameters[0].ty.is_pointer());
    assert_eq!(functions[0].result.unwrap().to_string(), "i16");
    let error = session().entry(None).unwrap_err().to_string();
    assert!(error.contains("there is no main"), "{error}");
}

#[test]
fn only_one_sort_of_breakpoint_moves_off_a_comment() {
    let stop = |breakpoint| {
        let mut run = start("share", &["i16[2]"]);
        run.set_breakpoints(&[breakpoint]);
        run.go(Goal::Run);
        run.frame().map(|frame| frame.line())
    };
    assert_eq!(stop(Breakpoint::Line(9)), None);
    assert_eq!(stop(Breakpoint::LineOrNext(9)), Some(10));
    assert_eq!(stop(Breakpoint::Line(12)), Some(14));
    assert_eq!(stop(Breakpoint::LineOrNext(u32::MAX)), None);
}

#[test]
fn steps_show_their_values_edges_and_bytes() {
    let mut run = start("share", &["i16[2]"]);
    let bound = run.step().bound.unwrap();
    assert_eq!(format!("{} {}", bound.name, bound.value), "%count 2");
    run.go(Goal::Block);
    let edge = run.edge().unwrap();
    assert_eq!((edge.from_label.as_str(), edge.to), ("entry", 1));
    run.go(Goal::ToStep(5));
    let written = run.accesses()[0];
    assert!(written.is_write && written.length == 2);
    let address = written.address;
    assert_eq!(run.names_in(address..=address), ["%parts"]);
    let mut bytes = [9; 3];
    run.read(address, &mut bytes);
    assert_eq!(bytes, [0, 129, 0]);
    assert_eq!(run.read_integer(address, 2).show(Radix::Hex), "0x81");
    assert_eq!(run.step().returned.unwrap().to_string(), "129");
}

#[test]
fn only_a_trap_that_the_model_shares_can_be_asserted() {
    for (mut run, kind) in [
        (start("quit", &[]), TrapKind::Halt),
        (start("ask", &[]), TrapKind::Unmodelled),
        (start("share", &["i16[0]"]), TrapKind::Fault),
    ] {
        run.go(Goal::Run);
        assert_eq!(run.trap().unwrap().kind(), kind);
        let assertion = run.acl2_assertion(&run.outcome());
        assert_eq!(assertion.is_some(), kind == TrapKind::Halt);
        assert_eq!(run.warnings().is_empty(), kind != TrapKind::Unmodelled);
    }
}

#[test]
fn an_instruction_is_found_from_either_text() {
    let session = session();
    let location = session.locate(&Target::LlvmLine(14));
    assert_eq!(location.function.as_deref(), Some("share"));
    assert_eq!(location.blocks, [1]);
    let line = location.book_lines[0];
    let mut book = session.translation().book().lines();
    assert!(book.nth(line as usize - 1).unwrap().contains("udiv"));
    assert_eq!(session.locate(&Target::BookLine(line)), location);
    assert_eq!(session.locate(&Target::LlvmLine(0)), Default::default());
}
