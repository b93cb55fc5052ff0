//! Where things are, and running other programs.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail};

/// The top of the checkout.
pub fn root() -> &'static Path {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.ancestors().nth(2).expect("xtask is in crates/")
}

pub fn target_dir() -> PathBuf {
    root().join(variable("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// The folder, outside any checkout, for what is slow to make again.
pub fn cache_dir() -> PathBuf {
    let folder = variable("LL2ACL2_CACHE").map(PathBuf::from).or_else(|| {
        let caches = variable("XDG_CACHE_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(env::home_dir()?.join(".cache")))?;
        Some(caches.join("ll2acl2"))
    });
    let folder = folder.unwrap_or_else(|| target_dir().join("cache"));
    std::path::absolute(&folder).unwrap_or(folder)
}

pub fn tools_dir() -> PathBuf {
    cache_dir().join("tools")
}

/// An environment variable, unless it is unset or empty.
pub fn variable(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

/// A command that runs at the top of the checkout, with the installed tools first on its PATH.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root()).env("PATH", path_with(&[]));
    // `cargo run` describes xtask in these, and build scripts that watch them would run again.
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            command.env_remove(name);
        }
    }
    command
}

/// A value for PATH: `first`, the installed tools, and then the user's own.
pub fn path_with(first: &[PathBuf]) -> OsString {
    let tools = ["bin", "node_modules/.bin"].map(|folder| tools_dir().join(folder));
    let inherited = env::var_os("PATH").unwrap_or_default();
    let folders = first.iter().cloned().chain(tools);
    env::join_paths(folders.chain(env::split_paths(&inherited))).unwrap_or(inherited)
}

pub fn find_program(name: impl AsRef<Path>) -> Option<PathBuf> {
    let mut file = name.as_ref().as_os_str().to_owned();
    file.push(env::consts::EXE_SUFFIX);
    env::split_paths(&path_with(&[]))
        .map(|folder| folder.join(&file))
        .find(|path| path.is_file())
}

/// Runs a command with its output on ours, and fails if it does.
pub fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| cannot_start(command))?;
    if !status.success() {
        bail!("`{}` failed ({status})", show(command));
    }
    Ok(())
}

/// Runs a command and gives its standard output. If it fails, the error holds all that it said.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| cannot_start(command))?;
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        bail!(
            "`{}` failed ({})\n{text}{errors}",
            show(command),
            output.status
        );
    }
    Ok(text)
}

/// Builds the command line with optimisation, and gives its path.
pub fn release_binary() -> Result<PathBuf> {
    binary(root(), "release")
}

/// Builds a checkout's command line as the tests do, and gives its path.
pub fn debug_binary(checkout: &Path) -> Result<PathBuf> {
    binary(checkout, "dev")
}

fn binary(checkout: &Path, profile: &str) -> Result<PathBuf> {
    if let Some(built) = variable("LL2ACL2") {
        eprintln!("Using {}, which LL2ACL2 names.", built.display());
        return Ok(std::path::absolute(built)?);
    }
    let selection = ["--package", "ll2acl2", "--bin", "ll2acl2"];
    build(checkout, profile, &selection)
}

/// Builds one of a package's examples with optimisation, and gives its path.
pub fn release_example(package: &str, example: &str) -> Result<PathBuf> {
    let selection = ["--package", package, "--example", example];
    build(root(), "release", &selection)
}

fn build(checkout: &Path, profile: &str, selection: &[&str]) -> Result<PathBuf> {
    let messages = output(
        command("cargo")
            .args(["build", "--profile", profile])
            .arg("--message-format=json-render-diagnostics")
            .args(selection)
            .current_dir(checkout)
            .stderr(Stdio::inherit()),
    )?;
    let executable = |line: &str| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        message["executable"].as_str().map(PathBuf::from)
    };
    let path = messages.lines().rev().find_map(executable);
    path.context("cargo built no program")
}

/// The command as one would type it.
pub fn show(command: &Command) -> String {
    let words = std::iter::once(command.get_program()).chain(command.get_args());
    let quoted: Vec<String> = words.map(|word| quote(&word.to_string_lossy())).collect();
    quoted.join(" ")
}

pub(crate) fn cannot_start(command: &Command) -> String {
    format!("cannot start `{}`", show(command))
}

fn quote(word: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_=+./:,@".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        return word.to_owned();
    }
    format!("'{}'", word.replace('\'', r"'\''"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shown_command_means_the_same_to_a_shell() {
        let mut printf = command("printf");
        printf.args(["[%s]", "two words", "it's", "$HOME", ""]);
        let typed = output(command("sh").arg("-c").arg(show(&printf))).unwrap();
        assert_eq!(typed, "[two words][it's][$HOME][]");
    }

    #[test]
    fn a_failure_holds_what_the_command_said() {
        let error = output(command("sh").args(["-c", "echo $((6 * 7)) >&2; exit 3"])).unwrap_err();
        assert!(error.to_string().ends_with("42\n"), "{error}");
    }
}
