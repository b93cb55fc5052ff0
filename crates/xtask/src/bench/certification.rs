//! What certifying a long block costs, and how that grows.

use std::fmt::Write;
use std::fs;

use anyhow::Result;

use crate::measure::{self, Scorecard};
use crate::setup::system;
use crate::{setup, shell};

/// About the size of SHA-256 with its rounds unrolled.
const INSTRUCTIONS: usize = 2000;

pub fn run(_: &[String]) -> Result<()> {
    system::install(&[system::CLANG_22])?;
    setup::acl2()?;
    let binary = shell::release_binary()?;
    let scratch = tempfile::tempdir()?;
    let certify = |file: &std::path::Path| {
        let cost = measure::cost(shell::command(&binary).arg("certify").arg(file))?;
        anyhow::Ok(cost.cpu_seconds)
    };
    let certify_mixer = |instructions| {
        let file = scratch.path().join(format!("{instructions}.ll"));
        fs::write(&file, mixer(instructions))?;
        certify(&file)
    };
    // The first run may have to certify the runtime.
    certify_mixer(0)?;
    let (start_up, small, large) = (
        certify_mixer(0)?,
        certify_mixer(INSTRUCTIONS)?,
        certify_mixer(10 * INSTRUCTIONS)?,
    );
    println!(
        "0, {INSTRUCTIONS} and {} instructions: {start_up:.1}, {small:.1} and {large:.1} s",
        10 * INSTRUCTIONS
    );

    let mut card = Scorecard::default();
    card.at_most(
        "time for ten times the instructions, as a multiple",
        large / small,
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
