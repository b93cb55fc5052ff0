//! What certifying a long block or many loops costs, and how that grows.

use std::fmt::Write;
use std::fs;

use anyhow::Result;

use crate::measure::{self, Scorecard};
use crate::setup::system;
use crate::{setup, shell};

/// About the size of SHA-256 with its rounds unrolled.
const INSTRUCTIONS: usize = 2000;
const LOOPS: usize = 4;

pub fn run(_: &[String]) -> Result<()> {
    system::install(&[system::CLANG_22])?;
    setup::acl2()?;
    let binary = shell::release_binary()?;
    let scratch = tempfile::tempdir()?;
    let certify = |file: &std::path::Path| {
        let cost = measure::cost(shell::command(&binary).arg("certify").arg(file))?;
        anyhow::Ok(cost.cpu_seconds)
    };
    let certify_text = |text: String| {
        let file = scratch.path().join("input.ll");
        fs::write(&file, text)?;
        certify(&file)
    };
    // The first run may have to certify the runtime.
    certify_text(mixer(0))?;
    println!("start-up: {:.1} s", certify_text(mixer(0))?);

    let growth = |what: &str, count: usize, make: fn(usize) -> String| {
        let (small, large) = (certify_text(make(count))?, certify_text(make(10 * count))?);
        let ratio = large / small;
        println!(
            "{count} {what}: {small:.1} s; ten times as many: {large:.1} s, or {ratio:.1} times"
        );
        anyhow::Ok(ratio)
    };
    // This has a quadratic term, which docs/runtime.md explains.
    growth("loops that branch", LOOPS, branching_loops)?;

    let mut card = Scorecard::default();
    card.at_most(
        "time for ten times the instructions, as a multiple",
        growth("instructions in a block", INSTRUCTIONS, mixer)?,
        15.0,
    );
    card.at_most(
        "seconds to certify unrolled SHA-256",
        certify(&shell::root().join("tests/files/size/sha256.c"))?,
        120.0,
    );
    card.finish()
}

/// One block in which each value is made from two earlier ones, as in a hash.
fn mixer(instructions: usize) -> String {
    let mut text = String::from("define i32 @mix(i32 %v0, i32 %v1) {\n");
    for i in 2..instructions + 2 {
        let operation = ["add", "xor", "sub", "mul"][i % 4];
        _ = writeln!(
            text,
            "  %v{i} = {operation} i32 %v{}, %v{}",
            i - 1,
            i.saturating_sub(2 + i % 7)
        );
    }
    text + &format!("  ret i32 %v{}\n}}\n", instructions + 1)
}

/// Functions that are each a loop of ten branches, with twelve values live throughout.
fn branching_loops(count: usize) -> String {
    let parameters = Vec::from_iter((0..12).map(|i| format!("i64 %a{i}"))).join(", ");
    let mut body = String::from("  br label %b0\n");
    for i in 0..10 {
        let next = i + 1;
        _ = writeln!(
            body,
            "b{i}:\n  %x{i} = load i64, ptr %p\n  %c{i} = icmp ult i64 %x{i}, %a{i}\n  \
             br i1 %c{i}, label %t{i}, label %b{next}\n\
             t{i}:\n  store i64 %a{next}, ptr %p\n  br label %b{next}"
        );
    }
    body += "b10:\n  %last = icmp eq i64 %x9, %a11\n  br i1 %last, label %end, label %b0\n\
             end:\n  ret void\n";
    let function = |i| format!("define void @f{i}(ptr %p, {parameters}) {{\n{body}}}\n");
    (0..count).map(function).collect()
}
