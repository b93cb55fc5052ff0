//! Seeded random programs, against LLVM's own JIT.

use std::fmt::Write;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;

use crate::{ll2acl2, succeed};

/// `@show` prints a value as 8 letters. `@guard` can halt, though it never does.
const PRELUDE: &str = "
@fuel = global i32 0
declare i32 @putchar(i32)
declare void @abort()
define void @show(i32 %value) {
entry:
  br label %next
next:
  %shift = phi i32 [ 0, %entry ], [ %later, %next ]
  %high = lshr i32 %value, %shift
  %digit = and i32 %high, 15
  %letter = add i32 %digit, 97
  call i32 @putchar(i32 %letter)
  %later = add i32 %shift, 4
  %more = icmp ult i32 %later, 32
  br i1 %more, label %next, label %out
out:
  call i32 @putchar(i32 10)
  ret void
}
define i32 @guard(i32 %value) {
  %bad = icmp eq i32 %value, 123456789
  br i1 %bad, label %stop, label %go
stop:
  call void @abort()
  unreachable
go:
  ret i32 %value
}
";

/// A function with arbitrary branches. Jumps back and recursive calls use up `@fuel`, so it ends.
fn tangled_function(random: &mut Rng, number: usize) -> String {
    let (blocks, variables) = (
        random.usize(2..14),
        *random.choice(&[2, 4, 9, 31, 45]).unwrap(),
    );
    let (recursive, reach_back) = (random.usize(..3) == 0, random.usize(1..8));
    let mut text = format!(
        "define i32 @f{number}(i32 %seed) {{\n%fuel = load i32, ptr @fuel\n%empty = icmp slt i32 %fuel, 1\n\
         %less = sub i32 %fuel, 1\nstore i32 %less, ptr @fuel\n"
    );
    for v in 0..variables {
        _ = writeln!(
            text,
            "%v{v} = alloca i32\n%i{v} = add i32 %seed, {v}\nstore i32 %i{v}, ptr %v{v}"
        );
    }
    _ = writeln!(text, "br i1 %empty, label %b{blocks}, label %b0");
    for b in 0..blocks {
        _ = writeln!(text, "b{b}:");
        for step in 0..random.usize(1..variables.min(12) + 1) {
            let ([from, other, to], n) = (
                [0; 3].map(|_| random.usize(..variables)),
                format!("{b}.{step}"),
            );
            _ = writeln!(
                text,
                "%x{n} = load i32, ptr %v{from}\n%y{n} = load i32, ptr %v{other}"
            );
            _ = match random.usize(..12) {
                // Copies make phis that swap.
                0..3 => writeln!(
                    text,
                    "store i32 %x{n}, ptr %v{other}\nstore i32 %y{n}, ptr %v{from}"
                ),
                3 => writeln!(
                    text,
                    "%z{n} = call i32 @guard(i32 %x{n})\nstore i32 %z{n}, ptr %v{to}"
                ),
                4 if recursive => writeln!(
                    text,
                    "%z{n} = call i32 @f{number}(i32 %x{n})\nstore i32 %z{n}, ptr %v{to}"
                ),
                _ => writeln!(
                    text,
                    "%m{n} = mul i32 %x{n}, 1664525\n%z{n} = add i32 %m{n}, %y{n}\nstore i32 %z{n}, ptr %v{to}"
                ),
            };
        }
        let [first, second, third] = [0; 3].map(|_| match random.usize(..3) {
            0 => format!("%back{}", random.usize(b.saturating_sub(reach_back)..=b)),
            _ => format!("%b{}", random.usize(b + 1..=blocks.min(b + 3))),
        });
        _ = writeln!(
            text,
            "%k{b} = urem i32 %x{b}.0, 3\n%c{b} = icmp eq i32 %k{b}, 0"
        );
        _ = match random.usize(..5) {
            0 => writeln!(text, "br label {first}"),
            1 => writeln!(
                text,
                "switch i32 %k{b}, label {first} [ i32 1, label {second} i32 2, label {third} ]"
            ),
            _ => writeln!(text, "br i1 %c{b}, label {first}, label {second}"),
        };
        _ = writeln!(
            text,
            "back{b}:\n%f{b} = load i32, ptr @fuel\n%g{b} = sub i32 %f{b}, 1\nstore i32 %g{b}, ptr @fuel\n\
             %more{b} = icmp sgt i32 %f{b}, 0\nbr i1 %more{b}, label %b{b}, label %b{blocks}"
        );
    }
    _ = writeln!(text, "b{blocks}:\n%sum0 = add i32 %seed, 0");
    for v in 0..variables {
        _ = writeln!(
            text,
            "%r{v} = load i32, ptr %v{v}\n%s{v} = mul i32 %sum{v}, 31\n%sum{} = add i32 %s{v}, %r{v}",
            v + 1
        );
    }
    text + &format!("ret i32 %sum{variables}\n}}\n")
}

fn tangled_module(seed: u64, functions: usize) -> String {
    let mut random = Rng::with_seed(seed);
    let mut text: String = (0..functions)
        .map(|number| tangled_function(&mut random, number))
        .collect();
    text.push_str("define i32 @main() {\n");
    for call in 0..4 * functions {
        let (number, argument) = (call / 4, random.u32(..));
        _ = writeln!(
            text,
            "store i32 40, ptr @fuel\n%r{call} = call i32 @f{number}(i32 {argument})\ncall void @show(i32 %r{call})"
        );
    }
    succeed(
        Command::new("opt-22").args(["-S", "-passes=mem2reg"]),
        &format!("{PRELUDE}{text}ret i32 0\n}}"),
    )
}

fn assert_prints_what_lli_does(module: &str, engine: &str) {
    let expected = succeed(Command::new("lli-22").arg("-O0"), module);
    let report = succeed(
        ll2acl2(Path::new(".")).args(["run", "-", "--json", "--engine", engine]),
        module,
    );
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    assert!(!expected.is_empty());
    assert_eq!(report["output"], expected);
}

#[test]
fn tangled_control_flow_runs_right_in_the_evaluator() {
    assert_prints_what_lli_does(&tangled_module(1, 400), "builtin");
}

#[test]
fn tangled_control_flow_certifies_and_runs_right_in_acl2() {
    assert_prints_what_lli_does(&tangled_module(2, 5), "acl2");
}

fn csmith_module(options: &[&str], level: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let source = succeed(
        Command::new("csmith").args(options).current_dir(&folder),
        "",
    );
    let flags = [
        "-w",
        "-I/usr/include/csmith",
        "-S",
        "-emit-llvm",
        "-x",
        "c",
        "-",
        "-o",
        "-",
    ];
    succeed(Command::new("clang-22").args(flags).arg(level), &source)
}

/// These seeds give programs that end.
#[test]
fn csmith_programs_print_their_checksums() {
    for seed in ["1", "2", "3", "4", "5", "6"] {
        for level in ["-O0", "-O2"] {
            assert_prints_what_lli_does(&csmith_module(&["--seed", seed], level), "builtin");
        }
    }
}

#[test]
fn a_csmith_program_certifies_and_prints_its_checksum_in_acl2() {
    assert_prints_what_lli_does(
        &csmith_module(&["--seed", "3", "--max-funcs", "2"], "-O2"),
        "acl2",
    );
}
