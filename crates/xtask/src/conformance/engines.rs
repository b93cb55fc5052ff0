//! What the parts share: running a model in either engine, and keeping compiled inputs.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fmt, fs};

use anyhow::Result;
use serde_json::Value;

use crate::shell;

pub const LEVELS: [&str; 2] = ["-O0", "-O2"];
pub const MOST_STEPS: u64 = 20_000_000_000;
const CPU_SECONDS: u32 = 600;

#[derive(Clone, Copy)]
pub enum Engine {
    Builtin,
    Acl2,
}

/// A run that ended without a trap.
#[derive(Debug, PartialEq)]
pub struct Finished {
    /// What `main` returned, or gave to `exit`.
    pub status: Option<String>,
    pub output: String,
}

/// How a checked run ended.
pub struct Checked {
    pub finding: Option<Finding>,
    /// The error is the trap.
    pub ending: Result<Finished, String>,
}

pub struct Finding {
    pub kind: String,
    pub message: String,
    pub source_line: Option<u64>,
    pub origin_source_line: Option<u64>,
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.kind)?;
        if let Some(line) = self.source_line {
            write!(out, " at line {line}")?;
        }
        write!(out, ": {}", self.message)
    }
}

/// Fails with the cause: the trap, or the first error.
pub fn run_model(
    binary: &Path,
    file: &Path,
    entry: &str,
    engine: Engine,
) -> Result<Finished, String> {
    let steps = MOST_STEPS.to_string();
    let flags = match engine {
        Engine::Builtin => ["--max-steps", &steps],
        Engine::Acl2 => ["--engine", "acl2"],
    };
    finished(&report(binary, file, entry, &flags)?)
}

/// Runs `main`. Fails with the first error if there is no run.
pub fn run_checked(binary: &Path, file: &Path, steps: u64) -> Result<Checked, String> {
    let flags = ["--checked", "--max-steps", &steps.to_string()];
    let report = report(binary, file, "main", &flags)?;
    let undefined = &report["undefined"];
    Ok(Checked {
        finding: undefined["kind"].as_str().map(|kind| Finding {
            kind: kind.to_owned(),
            message: report["trap"].as_str().unwrap_or_default().to_owned(),
            source_line: undefined["source_line"].as_u64(),
            origin_source_line: undefined["origin_source_line"].as_u64(),
        }),
        ending: finished(&report),
    })
}

fn report(binary: &Path, file: &Path, entry: &str, flags: &[&str]) -> Result<Value, String> {
    let mut command = within_cpu_seconds(CPU_SECONDS, binary);
    command.env("CLANG", "clang-22").arg("run").arg(file);
    command.args(["--json", "--entry", entry]).args(flags);
    let output = command.output().map_err(|error| error.to_string())?;
    serde_json::from_slice(&output.stdout).map_err(|_| first_error(&output))
}

fn finished(report: &Value) -> Result<Finished, String> {
    if let Some(trap) = report["trap"].as_str() {
        return Err(trap.to_owned());
    }
    let status = report["exit"]
        .as_i64()
        .map(|status| status.to_string())
        .or(report["result"].as_str().map(str::to_owned));
    Ok(Finished {
        status,
        output: report["output"].as_str().unwrap_or_default().to_owned(),
    })
}

pub fn first_error(output: &std::process::Output) -> String {
    let errors = String::from_utf8_lossy(&output.stderr);
    let mut lines = errors
        .lines()
        .skip_while(|line| !line.starts_with("error") && !line.contains("panicked"));
    match lines.next() {
        Some(error) => {
            error.to_owned()
                + lines
                    .find(|line| line.contains("help:"))
                    .unwrap_or_default()
        }
        None => format!("it ended with {}", output.status),
    }
}

/// A limit on CPU time gives the same verdict on a busy machine as on an idle one.
pub fn within_cpu_seconds(seconds: u32, program: impl AsRef<std::ffi::OsStr>) -> Command {
    let mut command = shell::command("sh");
    command
        .arg("-c")
        .arg(format!(
            "ulimit -c 0; ulimit -t {seconds}; exec \"$0\" \"$@\""
        ))
        .arg(program)
        .stdin(Stdio::null());
    command
}

/// A folder for inputs that are slow to make, and that stay for looking into a miss.
pub fn kept_folder(name: &str) -> Result<PathBuf> {
    let folder = shell::target_dir().join("conformance").join(name);
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// The text in `path`, which `make` provides the first time.
pub fn remembered(path: &Path, make: impl FnOnce() -> String) -> String {
    fs::read_to_string(path).unwrap_or_else(|_| {
        let text = make();
        // Without the file, the work is only done again.
        _ = fs::write(path, &text);
        text
    })
}

/// Prints each miss with its cause, and gives their number.
pub fn list_misses(files: &[PathBuf], verdicts: &[Result<(), String>]) -> usize {
    let misses = files
        .iter()
        .zip(verdicts)
        .filter_map(|(file, verdict)| Some((file, verdict.as_ref().err()?)));
    misses
        .map(|(file, cause)| {
            println!(
                "  {}: {cause}",
                file.file_name().unwrap_or_default().display()
            )
        })
        .count()
}

/// The engines that a part's arguments ask for: both, unless one is named.
pub fn wanted(args: &[String]) -> Result<(bool, bool)> {
    match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => Ok((true, true)),
        ["builtin"] => Ok((true, false)),
        ["acl2"] => Ok((false, true)),
        _ => anyhow::bail!("this part takes `builtin`, `acl2` or nothing"),
    }
}
