//! Rust tools: built from crates.io into the cache, or added by rustup.

use std::fs;

use anyhow::{Context, Result};

use super::announce;
use crate::shell::{self, command};

pub fn trunk() -> Result<()> {
    let why = "to build and serve the playground";
    install("trunk", "0.21.14", why, &["trunk", "--locked"])
}

pub fn wasm_pack() -> Result<()> {
    let why = "to build the npm package";
    install("wasm-pack", "0.15.0", why, &["wasm-pack", "--locked"])
}

/// The tool reads only what the library of the very same version wrote.
pub fn wasm_bindgen() -> Result<()> {
    let lock_file = fs::read_to_string(shell::root().join("Cargo.lock"))?;
    let version =
        locked_version(&lock_file, "wasm-bindgen").context("Cargo.lock lacks wasm-bindgen")?;
    let why = "to join the wasm to JavaScript";
    // Not `--locked`: its lock file can name versions that a registry mirror lacks.
    let selection = ["wasm-bindgen-cli", "--bin", "wasm-bindgen"];
    install("wasm-bindgen", version, why, &selection)
}

/// The part of the Rust toolchain that gives cargo this subcommand.
pub fn component(subcommand: &str, name: &str) -> Result<()> {
    if shell::output(command("cargo").args([subcommand, "--version"])).is_ok() {
        return Ok(());
    }
    announce(name, "to check the Rust source");
    shell::run(command("rustup").args(["component", "add", name]))
}

fn install(program: &str, version: &str, why: &str, selection: &[&str]) -> Result<()> {
    let found = shell::output(command(program).arg("--version")).unwrap_or_default();
    if found.split_whitespace().nth(1) == Some(version) {
        return Ok(());
    }
    let tools = shell::tools_dir();
    announce(
        &format!("{program} {version} into {}", tools.display()),
        &format!("{why}. This takes a few minutes, once"),
    );
    shell::run(
        command("cargo")
            .arg("install")
            .args(selection)
            .args(["--force", "--version", version, "--root"])
            .arg(tools)
            // Optimising these tools takes far longer than it would ever save.
            .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0")
            .env("CARGO_PROFILE_RELEASE_LTO", "false")
            .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16"),
    )
}

fn locked_version<'a>(lock_file: &'a str, package: &str) -> Option<&'a str> {
    let name = format!("name = \"{package}\"");
    let mut lines = lock_file.lines().skip_while(|line| *line != name);
    lines
        .nth(1)?
        .strip_prefix("version = \"")?
        .strip_suffix('"')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_version_is_found_by_the_whole_name() {
        let lock_file =
            "name = \"a-b\"\nversion = \"1.0.0\"\n\nname = \"a\"\r\nversion = \"0.2.3\"";
        assert_eq!(locked_version(lock_file, "a"), Some("0.2.3"));
        assert_eq!(locked_version(lock_file, "b"), None);
    }
}
