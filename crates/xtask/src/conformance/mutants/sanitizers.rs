//! What the sanitizers report of a program.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::uses;
use crate::conformance::engines;
use crate::shell;

/// The undefined-behaviour sanitizer goes on after a report, so one that is left out hides no other.
const ADDRESS_AND_UNDEFINED: &str =
    "-fsanitize=address,undefined,local-bounds -fno-sanitize-trap=all";
const MEMORY: &str = "-fsanitize=memory";
const OPTIONS: &str = "detect_leaks=0:allocator_may_return_null=1:print_stacktrace=1:\
                       report_error_type=1:stack_trace_format='frame %m %l'";
const EXECUTABLE: &str = "sanitized";

/// The reports of each build, in the order in which they were made.
pub struct Reports {
    pub address_and_undefined: Vec<Report>,
    pub memory: Vec<Report>,
    /// From the build of [`uses`], which is made only if there is a [`Class::BadValue`].
    pub uses: Vec<Report>,
}

pub struct Report {
    /// As the sanitizer's summary has it.
    pub name: String,
    pub class: Class,
    /// That of the innermost frame in the program.
    pub line: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    /// A checked run must stop here.
    Fault,
    /// Poison or uninitialised bits, which are a fault only if LLVM has a use that needs them.
    BadValue,
    /// Not checked, for this reason.
    LeftOut(&'static str),
}

/// `None` if the program does not compile. The logs are kept beside it.
pub fn reports(source: &Path) -> Result<Option<Reports>> {
    let of_build = |extension, log: &dyn Fn() -> Result<String>| {
        let path = source.with_extension(extension);
        if !path.exists() {
            fs::write(&path, log()?)?;
        }
        anyhow::Ok(fs::read_to_string(path)?)
    };
    let errors = of_build("errors", &|| {
        let mut clang = shell::command("clang-22");
        let said = clang.args(["-w", "-fsyntax-only"]).arg(source).output()?;
        Ok(String::from_utf8_lossy(&said.stderr).into_owned())
    })?;
    if !errors.is_empty() {
        return Ok(None);
    }
    let address = of_build("address", &|| log(source, ADDRESS_AND_UNDEFINED))?;
    let memory = of_build("memory", &|| log(source, MEMORY))?;
    let mut reports = Reports {
        address_and_undefined: parse(&address),
        memory: parse(&memory),
        uses: Vec::new(),
    };
    // Without guard zones, that build's crashes say nothing of where the fault was.
    reports.memory.retain(|it| it.class == Class::BadValue);
    if reports.all().any(|it| it.class == Class::BadValue) {
        reports.uses = parse(&of_build("uses", &|| {
            let llvm = tempfile::Builder::new().suffix(".ll").tempfile()?;
            fs::write(&llvm, uses::marked_llvm(source)?)?;
            log(llvm.path(), MEMORY)
        })?);
        reports.uses.retain(|it| it.class == Class::BadValue);
    }
    Ok(Some(reports))
}

impl Reports {
    /// Those of the sanitizers as they come.
    pub fn all(&self) -> impl Iterator<Item = &Report> {
        self.address_and_undefined.iter().chain(&self.memory)
    }
}

fn log(source: &Path, flags: &str) -> Result<String> {
    let folder = tempfile::tempdir()?;
    let program = folder.path().join(EXECUTABLE);
    let mut clang = shell::command("clang-22");
    clang
        .args(["-w", "-gline-tables-only"])
        .args(flags.split(' '));
    shell::output(clang.arg(source).arg("-o").arg(&program))?;

    let symbolizer = shell::find_program("llvm-symbolizer-22").context("no symbolizer")?;
    let options = format!(
        "{OPTIONS}:external_symbolizer_path={}",
        symbolizer.display()
    );
    let mut run = engines::within_cpu_seconds(1, program);
    run.envs(["ASAN_OPTIONS", "MSAN_OPTIONS", "UBSAN_OPTIONS"].map(|name| (name, &options)));
    // The C library's debug information is slow to find and to read.
    run.env(
        "LLVM_SYMBOLIZER_OPTS",
        "--no-debuginfod --debug-file-directory=/nonexistent",
    );
    let said = run.stdout(std::process::Stdio::null()).output()?.stderr;
    Ok(String::from_utf8_lossy(&said).into_owned())
}

fn parse(log: &str) -> Vec<Report> {
    let (mut reports, mut start) = (Vec::new(), 0);
    for (end, _) in log.match_indices("SUMMARY: ") {
        let (text, summary) = (&log[start..end], &log[end..]);
        start = end;
        let name = summary.split_whitespace().nth(2).unwrap_or_default();
        let lines = text.lines().filter_map(|frame| {
            let (module, line) = frame.strip_prefix("frame ")?.rsplit_once(' ')?;
            line.parse().ok().filter(|_| module.ends_with(EXECUTABLE))
        });
        reports.push(Report {
            name: name.trim_end_matches(':').to_owned(),
            class: class(name),
            line: { lines }.find(|&line| line != 0).unwrap_or(0),
        });
    }
    reports
}

/// A report that is not named here must be found. Where an index or a pointer is only computed, an
/// access outside the object gets a report of its own.
fn class(name: &str) -> Class {
    match name {
        "signed-integer-overflow"
        | "invalid-shift-exponent"
        | "float-cast-overflow"
        | "use-of-uninitialized-value" => Class::BadValue,
        "out-of-bounds-index" => Class::LeftOut("an index with no access outside the object"),
        "invalid-shift-base" | "invalid-bool-load" | "non-positive-vla-index" => {
            Class::LeftOut("a rule of C that is not in the LLVM")
        }
        "stack-overflow" => Class::LeftOut("the native stack ran out"),
        _ => Class::Fault,
    }
}
