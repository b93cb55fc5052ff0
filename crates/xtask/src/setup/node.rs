//! Node.js and the npm packages of a folder.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use super::announce;
use super::system::{self, Need};
use crate::shell::{self, command};

const OLDEST_NODE: u32 = 20;

const NPM: Need = Need {
    packages: &["nodejs", "npm"],
    why: "to fetch and bundle the playground's editor and C compiler",
    is_met: || system::on_path(&["node", "npm"]),
};

pub fn node() -> Result<()> {
    system::install(&[NPM])?;
    let version = shell::output(command("node").arg("--version"))?;
    let major = version.trim_start_matches('v').split('.').next();
    if major.and_then(|major| major.parse().ok()) >= Some(OLDEST_NODE) {
        return Ok(());
    }
    announce(
        &format!("Node.js 22 into {}", shell::tools_dir().display()),
        &format!("since {} is too old for the build tools", version.trim()),
    );
    fs::create_dir_all(shell::tools_dir())?;
    shell::run(
        command("npm")
            .args(["install", "--no-audit", "--no-fund", "node@22", "--prefix"])
            .arg(shell::tools_dir()),
    )
}

/// The command for a script of the package in `folder`, whose dependencies it first installs.
pub fn npm_script(folder: &str, script: &str) -> Result<Command> {
    let folder = shell::root().join(folder);
    npm_packages(&folder)?;
    let mut npm = command("npm");
    npm.args(["run", script]).current_dir(folder);
    Ok(npm)
}

/// Brings `folder`'s node_modules in line with its lock file.
pub fn npm_packages(folder: &Path) -> Result<()> {
    node()?;
    let lock_file = folder.join("package-lock.json");
    let wanted =
        fs::read(&lock_file).with_context(|| format!("cannot read {}", lock_file.display()))?;
    let installed = folder.join("node_modules/.installed-lock.json");
    if fs::read(&installed).is_ok_and(|installed| installed == wanted) {
        return Ok(());
    }
    announce(
        &format!("the npm packages of {}", folder.display()),
        "which its scripts need",
    );
    shell::run(
        command("npm")
            .args(["ci", "--no-audit", "--no-fund"])
            .current_dir(folder),
    )?;
    Ok(fs::write(installed, wanted)?)
}
