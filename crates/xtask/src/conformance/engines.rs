//! What the parts share: running a model in either engine, and keeping compiled inputs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::Result;

use crate::shell;

pub const LEVELS: [&str; 2] = ["-O0", "-O2"];
const CPU_SECONDS: u32 = 600;

#[derive(Clone, Copy)]
pub enum Engine {
    Builtin,
    Acl2,
}

/// A run that ended without a trap.
pub struct Finished {
    /// What `main` returned, or gave to `exit`.
    pub status: Option<String>,
    pub output: String,
}

/// Fails with the cause: the trap, or the first error.
pub fn run_model(
    binary: &Path,
    file: &Path,
    entry: &str,
    engine: Engine,
) -> Result<Finished, String> {
    let mut command = within_cpu_seconds(CPU_SECONDS, binary);
    command
        .arg("run")
        .arg(file)
        .args(["--json", "--entry", entry]);
    match engine {
        Engine::Builtin => command.args(["--max-steps", "20000000000"]),
        Engine::Acl2 => command.args(["--engine", "acl2"]),
    };
    let output = command.output().map_err(|error| error.to_string())?;
    let Ok(report) = serde_json::from_slice::<serde_json::Value>(&output.stdout) else {
        return Err(first_error(&output));
    };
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
