//! The correct programs that are mutated: ordinary ones from `programs/`, and small ones from Csmith.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::conformance::engines;
use crate::{batch, shell};

const CSMITH_SEEDS: usize = 40;
/// Small programs are quick to build. Pointers into packed structs would be misaligned.
const CSMITH_FLAGS: &str = "--max-funcs 4 --max-block-depth 3 --no-packed-struct --concise";
/// Below this, Csmith's `main` has nothing to call.
const CSMITH_BYTES: std::ops::Range<usize> = 5_000..40_000;

pub struct Subject {
    pub name: String,
    pub text: String,
    pub is_generated: bool,
    /// For each line, whether a run reaches it. A change to any other would be no fault.
    pub is_reached: Vec<bool>,
}

pub fn all(folder: &Path) -> Result<Vec<Subject>> {
    let written = shell::root().join("crates/xtask/src/conformance/mutants/programs");
    let mut texts = Vec::new();
    for file in batch::files_under(&written, "c")? {
        let name = file.file_stem().unwrap_or_default().display().to_string();
        texts.push((name, fs::read_to_string(file)?, false));
    }
    for seed in 1..=CSMITH_SEEDS {
        let mut csmith = shell::command("csmith");
        csmith.current_dir(folder).args(CSMITH_FLAGS.split(' '));
        let text = shell::output(csmith.args(["--seed", &seed.to_string()]))?;
        if CSMITH_BYTES.contains(&text.len()) {
            let text = text.replace("\"csmith.h\"", "<csmith/csmith.h>");
            texts.push((format!("csmith{seed}"), text, true));
        }
    }
    let subjects = batch::parallel_map("coverage", &texts, |(name, text, is_generated)| {
        let is_reached = reached_lines(text)?;
        ensure!(*is_generated || is_reached.is_some(), "{name}.c fails");
        Ok(is_reached.map(|is_reached| Subject {
            name: name.clone(),
            text: text.clone(),
            is_generated: *is_generated,
            is_reached,
        }))
    });
    subjects.into_iter().filter_map(Result::transpose).collect()
}

/// `None` if the program fails, or does not end within a second.
fn reached_lines(text: &str) -> Result<Option<Vec<bool>>> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("p.c"), text)?;
    let mut clang = shell::command("clang-22");
    shell::output((clang.current_dir(&folder)).args(["-w", "--coverage", "p.c", "-o", "p"]))?;
    if shell::output(engines::within_cpu_seconds(1, "./p").current_dir(&folder)).is_err() {
        return Ok(None);
    }
    let mut gcov = shell::command("llvm-cov-22");
    shell::output(gcov.current_dir(&folder).args(["gcov", "p-p.gcda"]))?;
    // Each line is `COUNT: NUMBER: TEXT`, where the count is `#####` for code that never ran.
    let listing = fs::read_to_string(folder.path().join("p.c.gcov"))?;
    let lines = listing.lines().filter_map(|line| {
        let mut fields = line.split(':').map(str::trim);
        let (count, number) = (fields.next()?, fields.next()?);
        (number != "0").then_some(count != "#####")
    });
    Ok(Some(lines.collect()))
}
