//! The evaluator beside LLVM's own interpreter, and the cost of stepping back in a long run.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::measure::{self, Scorecard};
use crate::setup::system;
use crate::shell;

const ROUNDS: usize = 3;
const LONG_RUN: &str = "100000000";

pub fn run(_args: &[String]) -> Result<()> {
    system::install(&[system::CLANG_22, system::LLVM_22])?;
    let binary = shell::release_binary()?;
    let step_back = shell::release_example("ll2acl2", "step_back")?;
    let folder = tempfile::tempdir()?;
    let source = fs::read_to_string(shell::root().join("tests/bench/mix.c"))?;
    let mut card = Scorecard::default();

    let mix = compile(&source, &folder.path().join("mix.c"))?;
    let (mut ours, mut lli) = (shell::command(binary), shell::command("lli-22"));
    ours.arg("run").arg(&mix).arg("--json");
    lli.arg("-force-interpreter").arg(&mix);
    let report: serde_json::Value = serde_json::from_str(&shell::output(&mut ours)?)?;
    ensure!(
        report["result"] == "0",
        "mix.c gave the wrong answer: {report}"
    );
    let [ours, lli] =
        measure::side_by_side(ROUNDS, [&mut ours, &mut lli])?.map(|cost| cost.cpu_seconds);
    println!(
        "mix.c, {} steps: {ours:.3} s in the evaluator, {lli:.3} s in lli",
        report["steps"]
    );
    card.at_least("times as fast as lli -force-interpreter", lli / ours, 15.0);

    let longer = compile(
        &source.replace("round < 4", "round < 8"),
        &folder.path().join("longer.c"),
    )?;
    let mut command = shell::command(step_back);
    command.arg(longer).arg(LONG_RUN);
    let slowest = shell::output(&mut command)?.trim().parse()?;
    card.at_most(
        "slowest step back after 100 million steps, ms",
        slowest,
        50.0,
    );
    let peak = measure::cost(&mut command)?.peak_bytes;
    card.at_most("memory of that process, MB", peak as f64 / 1e6, 256.0);
    card.finish()
}

pub fn compile(source: &str, path: &Path) -> Result<PathBuf> {
    let llvm = path.with_extension("ll");
    fs::write(path, source)?;
    shell::run(
        shell::command("clang-22")
            .args(["-O1", "-S", "-emit-llvm", "-o"])
            .arg(&llvm)
            .arg(path),
    )?;
    Ok(llvm)
}
