//! The evaluator's goals, views, time travel and limits.

use std::sync::Arc;

use ll2acl2_eval::{Access, Breakpoint, Goal, Invocation, Limits, Machine, Progress};
use ll2acl2_eval::{Binding, Status, Trap, find_entry};
use ll2acl2_model::{Definition, Procedure, VarName};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

const PROGRAM: &str = r#"
@total = global i32 0
declare i32 @putchar(i32)
declare i64 @strlen(ptr)
declare i32 @memcmp(ptr, ptr, i64)

define i32 @square(i32 %x) {
  %product = mul i32 %x, %x
  ret i32 %product
}

define i32 @table(i32 %size) {
entry:
  br label %row
row:
  %i = phi i32 [ 0, %entry ], [ %next.i, %row.end ]
  br label %cell
cell:
  %j = phi i32 [ 0, %row ], [ %next.j, %cell ]
  %squared = call i32 @square(i32 %j)
  %old = load i32, ptr @total
  %new = add i32 %old, %squared
  store i32 %new, ptr @total
  %next.j = add i32 %j, 1
  %more.j = icmp ult i32 %next.j, %size
  br i1 %more.j, label %cell, label %row.end
row.end:
  %written = call i32 @putchar(i32 46)
  %next.i = add i32 %i, 1
  %more.i = icmp ult i32 %next.i, %size
  br i1 %more.i, label %row, label %exit
exit:
  ret i32 %new
}

define i64 @depth(i64 %n) {
  %bottom = icmp eq i64 %n, 0
  br i1 %bottom, label %stop, label %deeper
deeper:
  %fewer = sub i64 %n, 1
  %below = call i64 @depth(i64 %fewer)
  %count = add i64 %below, 1
  ret i64 %count
stop:
  ret i64 0
}

define void @scatter(i64 %pages) {
entry:
  br label %write
write:
  %turn = phi i64 [ 1, %entry ], [ %next, %write ]
  %page = urem i64 %turn, %pages
  %address = getelementptr [4096 x i8], ptr @total, i64 %page
  store i64 %turn, ptr %address
  %next = add i64 %turn, 1
  br label %write
}

define void @chatter() {
entry:
  br label %again
again:
  %said = call i32 @putchar(i32 120)
  br label %again
}

define i32 @compare(ptr %a, ptr %b, i64 %bytes) {
  %order = call i32 @memcmp(ptr %a, ptr %b, i64 %bytes)
  ret i32 %order
}
"#;

fn start_with(entry: &str, arguments: &[&str], limits: Limits) -> Machine {
    let module = ll2acl2_ir::check(PROGRAM).unwrap().module;
    let program = Arc::new(ll2acl2_model::lower(&module));
    let entry = find_entry(&program, Some(entry)).unwrap();
    let invocation = Invocation::parse(&program, entry, arguments, &[""; 0]).unwrap();
    Machine::new(program, invocation, limits)
}

fn start(entry: &str, arguments: &[&str]) -> Machine {
    start_with(entry, arguments, Limits::default())
}

fn next_instruction(machine: &Machine) -> &'static str {
    let span = machine.place().unwrap().span;
    &PROGRAM[span.start as usize..span.end as usize]
}

fn after(machine: &mut Machine, goal: Goal) -> &'static str {
    machine.go(goal);
    next_instruction(machine)
}

fn procedure(machine: &Machine) -> &Procedure {
    &machine.program().procedures[machine.place().unwrap().procedure]
}

fn show(machine: &Machine, bindings: &[Binding]) -> Vec<String> {
    let named = |binding: &Binding| match &procedure(machine).vars[binding.var].name {
        VarName::Register(name) => Some(format!("{name}={}", binding.value)),
        _ => None,
    };
    bindings.iter().filter_map(named).collect()
}

fn scope(machine: &Machine) -> Vec<String> {
    let frame = machine.call_stack().next().unwrap();
    show(machine, &machine.bindings(&frame))
}

fn edge(machine: &Machine) -> Option<String> {
    let edge = machine.edge()?;
    let Definition::Modelled(body) = &procedure(machine).definition else {
        panic!("a running procedure has a body");
    };
    let (from, to) = (&body.blocks[edge.from].name, &body.blocks[edge.to].name);
    let arguments = show(machine, &edge.arguments).join(" ");
    Some(format!("{from} -> {to}({arguments})"))
}

fn breakpoint(text: &str) -> Breakpoint {
    let start = PROGRAM.find(text).unwrap() as u32;
    Breakpoint::Text(start..start + text.len() as u32)
}

/// All that a machine shows.
fn snapshot(machine: &Machine) -> String {
    let frames: Vec<_> = machine
        .call_stack()
        .map(|f| (f, machine.bindings(&f)))
        .collect();
    let last = (machine.edge(), machine.accesses());
    let (steps, status) = (machine.steps(), machine.status());
    let memory: Vec<_> = machine.record(0..=u64::MAX).collect();
    let saved: Vec<_> = machine.saved_frames().collect();
    let pointers = [
        machine.stack_pointer(),
        machine.frame_pointer(),
        machine.heap_pointer(),
    ];
    let state = (machine.retval(), pointers, saved, memory, machine.output());
    format!("{steps} {status:?} {frames:?} {last:?} {state:?}")
}

#[test]
fn a_step_is_an_instruction_other_than_a_phi() {
    let mut machine = start("table", &["3"]);
    machine.go(Goal::Run);
    assert_eq!(machine.result().unwrap().to_string(), "15");
    assert_eq!(machine.steps(), 1 + 3 * (1 + 3 * (7 + 2) + 4) + 1);
    assert_eq!(machine.output(), b"...");
}

#[test]
fn steps_go_into_over_and_out_of_calls() {
    let machine = &mut start("table", &["3"]);
    assert!(after(machine, Goal::ToStep(2)).starts_with("%squared = call"));
    assert!(after(machine, Goal::Step).starts_with("%product"));
    let calls: Vec<_> = machine.call_stack().collect();
    assert_eq!(calls.len(), 2);
    assert!(PROGRAM[calls[1].place.span.start as usize..].starts_with("%squared"));
    assert!(after(machine, Goal::Out).starts_with("%old"));
    machine.go(Goal::ToStep(2));
    assert!(after(machine, Goal::Over).starts_with("%old"));
    assert_eq!(machine.steps(), 5);
}

#[test]
fn a_library_call_is_one_step() {
    let machine = &mut start("table", &["1"]);
    assert!(after(machine, Goal::ToStep(11)).starts_with("%written"));
    assert!(after(machine, Goal::Step).starts_with("%next.i"));
    assert_eq!(machine.output(), b".");
    machine.go(Goal::Back);
    assert_eq!(machine.output(), b"");
}

#[test]
fn edges_show_the_arguments_of_the_phis() {
    let machine = &mut start("table", &["2"]);
    let mut edges = Vec::new();
    while *machine.status() == Status::Running {
        edges.extend(edge(machine));
        machine.go(Goal::Block);
    }
    let row = |i| [format!("row(i={i})"), "row -> cell(j=0)".into()];
    let ([first, enter], [second, _]) = (row(0), row(1));
    let (again, leave) = ("cell -> cell(j=1)", "cell -> row.end()");
    let (first, second) = (format!("entry -> {first}"), format!("row.end -> {second}"));
    let exit = "row.end -> exit()";
    let expected = [
        &first, &enter, again, leave, &second, &enter, again, leave, exit,
    ];
    assert_eq!(edges, expected);
}

#[test]
fn an_iteration_belongs_to_the_innermost_loop() {
    let machine = &mut start("table", &["2"]);
    assert_eq!(after(machine, Goal::Iteration), "br label %cell");
    assert_eq!(after(machine, Goal::Iteration), "br label %cell");
    assert!(scope(machine).contains(&"i=1".into()));
    machine.go(Goal::Step);
    assert!(after(machine, Goal::Iteration).starts_with("%squared"));
    assert!(scope(machine).contains(&"j=1".into()));
    assert!(after(machine, Goal::Iteration).starts_with("%written"));
}

#[test]
fn a_breakpoint_stops_each_time_and_shows_values_and_bytes() {
    let machine = &mut start("table", &["3"]);
    machine.set_breakpoints(&[breakpoint("store i32 %new")]);
    for total in [0, 1, 5] {
        assert!(after(machine, Goal::Run).starts_with("store"));
        assert!(machine.is_at_breakpoint());
        assert!(scope(machine).contains(&format!("new={total}")));
    }
    machine.go(Goal::Step);
    let address = ll2acl2_model::address_map::GLOBALS;
    let (length, write) = (4, true);
    assert_eq!(
        machine.accesses(),
        [Access {
            address,
            length,
            write
        }]
    );
    assert!(machine.record(0..=u64::MAX).eq([(address, 5)]));
}

#[test]
fn a_breakpoint_on_a_phi_stops_at_the_start_of_its_block() {
    let machine = &mut start("table", &["3"]);
    machine.set_breakpoints(&[breakpoint("%j = phi")]);
    for j in [0, 1, 2, 0] {
        assert!(after(machine, Goal::Run).starts_with("%squared"));
        assert!(scope(machine).contains(&format!("j={j}")));
    }
}

#[test]
fn every_route_to_a_step_gives_the_same_state() {
    for (entry, size) in [("table", "6"), ("depth", "20")] {
        let mut walker = start(entry, &[size]);
        let mut states = vec![snapshot(&walker)];
        while *walker.status() == Status::Running {
            walker.go(Goal::Step);
            states.push(snapshot(&walker));
        }
        for (step, expected) in states.iter().enumerate().rev() {
            assert_eq!(snapshot(&walker), *expected, "back to {step}");
            walker.go(Goal::Back);
        }
        walker.go(Goal::Run);
        assert_eq!(Some(&snapshot(&walker)), states.last());
    }
}

#[test]
fn going_back_n_and_forward_n_restores_the_state() {
    // With this little room, checkpoints are dropped as the run goes.
    let history = 200 << 10;
    let limits = Limits {
        history,
        ..Limits::default()
    };
    for (entry, size) in [("table", "1000"), ("scatter", "7")] {
        let machine = std::cell::RefCell::new(start_with(entry, &[size], limits));
        let mut runner = TestRunner::new(ProptestConfig {
            cases: 24,
            rng_seed: RngSeed::Fixed(3),
            failure_persistence: None,
            ..ProptestConfig::default()
        });
        let distance = prop_oneof![1..50u64, 1..3_000_000u64];
        let property = |(step, back): (u64, u64)| {
            let machine = &mut *machine.borrow_mut();
            machine.go(Goal::ToStep(step));
            let before = snapshot(machine);
            machine.go(Goal::ToStep(step.saturating_sub(back)));
            prop_assert_eq!(machine.steps(), step.saturating_sub(back));
            machine.go(Goal::ToStep(step));
            prop_assert_eq!(&snapshot(machine), &before);

            let mut fresh = start(entry, &[size]);
            fresh.go(Goal::ToStep(step));
            prop_assert_eq!(snapshot(&fresh), before);
            Ok(())
        };
        runner.run(&(0..8_000_000u64, distance), property).unwrap();
    }
}

#[test]
fn a_slice_stops_at_its_budget() {
    let mut machine = start("scatter", &["2"]);
    machine.set_goal(Goal::Run);
    for slice in 1..4 {
        assert_eq!(machine.resume(1000), Progress::Paused);
        assert_eq!(machine.steps(), 1000 * slice);
    }
}

#[test]
fn a_long_library_call_can_be_paused_and_undone() {
    let mut machine = start("compare", &["0x10000", "0x20000", "0xffffffffffff"]);
    let before = snapshot(&machine);
    machine.set_goal(Goal::Step);
    assert_eq!(machine.resume(1000), Progress::Paused);
    assert!(next_instruction(&machine).starts_with("%order"));
    machine.go(Goal::Back);
    assert_eq!(snapshot(&machine), before);
}

#[test]
fn deep_recursion_leaves_the_host_stack_alone() {
    let run = || {
        let mut machine = start("depth", &["1000000"]);
        machine.go(Goal::Run);
        machine.result().unwrap().to_string()
    };
    let thread = std::thread::Builder::new().stack_size(512 << 10);
    assert_eq!(thread.spawn(run).unwrap().join().unwrap(), "1000000");
}

#[test]
fn each_limit_ends_the_run() {
    let limits = Limits {
        steps: 500_000,
        call_depth: 100,
        memory: 1 << 20,
        history: 0,
    };
    let end = |entry, arguments: &[&str]| {
        let mut machine = start_with(entry, arguments, limits);
        machine.go(Goal::Run);
        machine.outcome().trap
    };
    assert_eq!(end("scatter", &["3"]), Some(Trap::StepLimit(500_000)));
    assert_eq!(end("scatter", &["999"]), Some(Trap::MemoryLimit(1 << 20)));
    assert_eq!(end("depth", &["99"]), None);
    assert_eq!(end("depth", &["100"]), Some(Trap::DepthLimit(100)));

    let steps = u64::MAX;
    let mut machine = start_with("chatter", &[], Limits { steps, ..limits });
    machine.go(Goal::Run);
    assert_eq!(machine.outcome().trap, Some(Trap::OutputLimit(1 << 18)));
}

#[test]
fn a_run_may_use_its_last_step() {
    for (steps, trap) in [(2, None), (1, Some(Trap::StepLimit(1)))] {
        let mut machine = start_with(
            "square",
            &["3"],
            Limits {
                steps,
                ..Limits::default()
            },
        );
        machine.go(Goal::Run);
        assert_eq!(machine.outcome().trap, trap);
    }
}

#[test]
fn a_run_goes_on_at_full_speed_from_within_a_call() {
    let mut machine = start("depth", &["1000"]);
    while machine.depth() < 3 {
        machine.go(Goal::Step);
    }
    machine.go(Goal::Run);
    assert_eq!(machine.result().unwrap().to_string(), "1000");
}
