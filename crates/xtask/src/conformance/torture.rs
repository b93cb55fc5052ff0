//! GCC's `gcc.c-torture/execute`. It is under the GPL, so it is read where Debian installs it.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::engines::{self, Engine, LEVELS};
use super::excuses::Excuses;
use crate::measure::Scorecard;
use crate::setup::system;
use crate::{batch, setup, shell};

const ARCHIVE: &str = "/usr/src/gcc-12/gcc-12.2.0-dfsg.tar.xz";
const CLANG_FLAGS: [&str; 5] = ["-std=gnu89", "-fpermissive", "-w", "-S", "-emit-llvm"];
const SAMPLE_SIZE: usize = 100;
const SEED: u64 = 1;

pub fn run(args: &[String]) -> Result<()> {
    let (builtin, acl2) = engines::wanted(args)?;
    let programs = programs_that_pass_under_lli()?;
    let binary = shell::release_binary()?;
    let passes = |file: &PathBuf, engine| match engines::run_model(&binary, file, "main", engine)?
        .status
        .as_deref()
    {
        // A C89 `main` that returns nothing passes by not aborting.
        Some("0") | None => Ok(()),
        Some(status) => Err(format!("it ended with status {status}")),
    };

    let mut card = Scorecard::default();
    let verdicts =
        batch::parallel_map("evaluator", &programs, |file| passes(file, Engine::Builtin));
    if builtin {
        let mut excuses = Excuses::for_part("torture")?;
        for (file, verdict) in programs.iter().zip(&verdicts) {
            if let Err(cause) = verdict {
                excuses.miss(
                    &file.file_name().unwrap_or_default().to_string_lossy(),
                    cause,
                );
            }
        }
        let missed = verdicts.iter().filter(|verdict| verdict.is_err()).count();
        println!(
            "{} of the {} programs that pass under lli pass in the evaluator",
            programs.len() - missed,
            programs.len()
        );
        card.at_least(
            "percentage that pass",
            100.0 - 100.0 * missed as f64 / programs.len() as f64,
            95.0,
        );
        excuses.score(&mut card);
    }
    if acl2 {
        setup::acl2()?;
        let passing = programs
            .into_iter()
            .zip(verdicts)
            .filter_map(|(file, verdict)| verdict.is_ok().then_some(file));
        let sample = batch::sample(passing.collect(), SAMPLE_SIZE, SEED);
        let verdicts = batch::parallel_map("ACL2", &sample, |file| passes(file, Engine::Acl2));
        let passed = sample.len() - engines::list_misses(&sample, &verdicts);
        card.at_least(
            "sampled programs that certify and pass in ACL2",
            passed as f64,
            SAMPLE_SIZE as f64,
        );
    }
    card.finish()
}

pub fn programs_that_pass_under_lli() -> Result<Vec<PathBuf>> {
    system::install(&[system::CLANG_22, system::LLVM_22, system::GCC_SOURCE])?;
    let folder = engines::kept_folder("torture")?;
    let sources = folder.join("source");
    if !sources.exists() {
        let unpacked = tempfile::tempdir_in(&folder)?;
        let members = [
            "--strip-components=5",
            "--wildcards",
            "*/gcc/testsuite/gcc.c-torture/execute/*",
        ];
        shell::run(
            shell::command("tar")
                .args(["-xf", ARCHIVE, "-C"])
                .arg(unpacked.path())
                .args(members),
        )?;
        fs::rename(unpacked.keep(), &sources).context("cannot keep the unpacked tests")?;
    }
    let mut files = batch::files_under(&sources, "c")?;
    files.retain(|file| file.parent() == Some(&sources));
    let builds: Vec<_> = files
        .iter()
        .flat_map(|file| LEVELS.map(|level| (file, level)))
        .collect();
    let passing = batch::parallel_map("clang and lli", &builds, |(source, level)| {
        let stem = source.file_stem()?.to_string_lossy();
        let program = folder.join(format!("{stem}{level}.ll"));
        let verdict = engines::remembered(&program.with_extension("lli"), || {
            let mut clang = engines::within_cpu_seconds(60, "clang-22");
            let built = shell::output(
                clang
                    .args(CLANG_FLAGS)
                    .arg(level)
                    .arg(source)
                    .arg("-o")
                    .arg(&program),
            );
            let mut lli = engines::within_cpu_seconds(20, "lli-22");
            lli.env("LLVM_DISABLE_SYMBOLIZATION", "1");
            let ran = built.and_then(|_| shell::output(lli.current_dir(&folder).arg(&program)));
            if ran.is_ok() { "passes" } else { "fails" }.to_owned()
        });
        (verdict == "passes").then_some(program)
    });
    Ok(passing.into_iter().flatten().collect())
}
