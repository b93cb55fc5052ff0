//! Random programs from Csmith must print the checksum that their native build prints.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::engines::{self, Engine, LEVELS};
use crate::measure::Scorecard;
use crate::setup::system;
use crate::{batch, setup, shell};

const PROGRAMS: usize = 500;
const PROGRAMS_IN_ACL2: usize = 20;
/// ACL2 takes minutes over most of Csmith's programs, and the smallest do nothing.
const BYTES_IN_ACL2: std::ops::Range<u64> = 15_000..60_000;

struct Program {
    /// Without the level and the extension.
    stem: PathBuf,
    checksum: String,
}

pub fn run(args: &[String]) -> Result<()> {
    let (builtin, acl2) = engines::wanted(args)?;
    let programs = programs(PROGRAMS)?;
    let binary = shell::release_binary()?;
    let agreeing = |label, builds: Vec<(&Program, &str)>, engine| {
        let verdicts = batch::parallel_map(label, &builds, |(program, level)| {
            let printed =
                engines::run_model(&binary, &llvm_file(&program.stem, level), "main", engine)?
                    .output;
            if printed == program.checksum {
                Ok(())
            } else {
                Err(format!(
                    "it printed {printed:?}, not {:?}",
                    program.checksum
                ))
            }
        });
        let files: Vec<_> = builds
            .iter()
            .map(|(program, level)| llvm_file(&program.stem, level))
            .collect();
        (builds.len() - engines::list_misses(&files, &verdicts)) as f64
    };

    let mut card = Scorecard::default();
    if builtin {
        let builds = programs
            .iter()
            .flat_map(|program| LEVELS.map(|level| (program, level)))
            .collect();
        card.at_least(
            "builds that agree in the evaluator",
            agreeing("evaluator", builds, Engine::Builtin),
            2.0 * PROGRAMS as f64,
        );
    }
    if acl2 {
        setup::acl2()?;
        let is_mid_sized = |(program, level): &(&Program, &str)| {
            let file = std::fs::metadata(llvm_file(&program.stem, level));
            file.is_ok_and(|file| BYTES_IN_ACL2.contains(&file.len()))
        };
        let builds = programs.iter().zip(LEVELS.into_iter().cycle());
        let builds = builds.filter(is_mid_sized).take(PROGRAMS_IN_ACL2).collect();
        card.at_least(
            "programs that certify and agree in ACL2",
            agreeing("ACL2", builds, Engine::Acl2),
            PROGRAMS_IN_ACL2 as f64,
        );
    }
    card.finish()
}

/// The LLVM of each program at each level.
pub fn builds() -> Result<Vec<PathBuf>> {
    let files = |program: Program| LEVELS.map(|level| llvm_file(&program.stem, level));
    Ok(programs(PROGRAMS)?.into_iter().flat_map(files).collect())
}

/// From seed 1 up, leaving out those that do not end natively within a second.
fn programs(count: usize) -> Result<Vec<Program>> {
    system::install(&[system::CLANG_22, system::CSMITH])?;
    let folder = engines::kept_folder("csmith")?;
    let (mut programs, mut next_seed) = (Vec::new(), 1);
    while programs.len() < count {
        let seeds: Vec<usize> = (next_seed..).take(count - programs.len()).collect();
        next_seed += seeds.len();
        let made = batch::parallel_map("csmith and clang", &seeds, |seed| {
            let stem = folder.join(seed.to_string());
            let checksum = engines::remembered(&stem.with_extension("txt"), || {
                build(&folder, *seed, &stem).unwrap_or_default()
            });
            Program { stem, checksum }
        });
        programs.extend(
            made.into_iter()
                .filter(|program| !program.checksum.is_empty()),
        );
        ensure!(
            next_seed <= 2 * count + 1,
            "most of Csmith's programs do not build or end"
        );
    }
    Ok(programs)
}

fn build(folder: &Path, seed: usize, stem: &Path) -> Result<String> {
    let (source, native) = (stem.with_extension("c"), stem.with_extension("exe"));
    shell::output(
        shell::command("csmith")
            .current_dir(folder)
            .args(["--seed", &seed.to_string(), "-o"])
            .arg(&source),
    )?;
    let compile = |level| {
        let flags = [
            "-w",
            "-I/usr/include/csmith",
            "-S",
            "-emit-llvm",
            level,
            "-o",
        ];
        shell::output(
            shell::command("clang-22")
                .args(flags)
                .arg(llvm_file(stem, level))
                .arg(&source),
        )
    };
    compile(LEVELS[0])?;
    shell::output(
        shell::command("clang-22")
            .arg(llvm_file(stem, LEVELS[0]))
            .arg("-o")
            .arg(&native),
    )?;
    let checksum = shell::output(&mut engines::within_cpu_seconds(1, &native));
    std::fs::remove_file(native)?;
    let checksum = checksum?;
    compile(LEVELS[1])?;
    Ok(checksum)
}

fn llvm_file(stem: &Path, level: &str) -> PathBuf {
    format!("{}{level}.ll", stem.display()).into()
}
