//! Checked runs beside LLVM's interpreter and valgrind, and their growth with the number of objects.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use super::evaluator::compile;
use crate::measure::{self, Scorecard};
use crate::setup::system;
use crate::shell;

const ROUNDS: usize = 3;

pub fn run(_args: &[String]) -> Result<()> {
    system::install(&[system::CLANG_22, system::LLVM_22, system::VALGRIND])?;
    let binary = shell::release_binary()?;
    let folder = tempfile::tempdir()?;
    let llvm = |name: &str| {
        let source = fs::read_to_string(shell::root().join("tests/bench").join(name))?;
        compile(&source, &folder.path().join(name))
    };
    let mut card = Scorecard::default();

    let (mix, native) = (llvm("mix.c")?, folder.path().join("mix"));
    shell::run(
        shell::command("clang-22")
            .arg("-O1")
            .arg(&mix)
            .arg("-o")
            .arg(&native),
    )?;
    let mut checked = giving("0", &binary, &mix, &["--checked"])?;
    let mut plain = giving("0", &binary, &mix, &[])?;
    let (mut lli, mut valgrind) = (shell::command("lli-22"), shell::command("valgrind"));
    lli.arg("-force-interpreter").arg(&mix);
    valgrind
        .args(["--tool=memcheck", "--error-exitcode=1"])
        .arg(native);
    let commands = [&mut checked, &mut plain, &mut lli, &mut valgrind];
    let [checked, plain, lli, valgrind] =
        measure::side_by_side(ROUNDS, commands)?.map(|cost| cost.cpu_seconds);
    println!(
        "mix.c: {checked:.3} s checked, {plain:.3} s plain, {lli:.3} s in lli, \
         {valgrind:.3} s in valgrind"
    );
    card.at_least(
        "times as fast as lli -force-interpreter",
        lli / checked,
        5.0,
    );
    println!("time over that of valgrind: {:.2}", checked / valgrind);
    println!("time over that of a plain run: {:.2}", checked / plain);

    let allocations = llvm("allocations.c")?;
    let allocate = |count| giving(count, &binary, &allocations, &["--checked", count]);
    let (time, memory) = measure::growth(5, &mut allocate("100000")?, &mut allocate("1000000")?)?;
    card.at_most(
        "time for a million allocations over that for 100,000",
        time,
        12.0,
    );
    println!("memory for the same: {memory:.2}");
    card.finish()
}

/// A run, which is seen to print this result.
fn giving(result: &str, binary: &Path, file: &Path, args: &[&str]) -> Result<Command> {
    let mut command = shell::command(binary);
    command.arg("run").arg(file).args(args);
    let printed = shell::output(&mut command)?;
    ensure!(
        printed.trim() == result,
        "{} gave {printed}",
        file.display()
    );
    Ok(command)
}
