//! `cargo xtask package`: the npm package, as a tarball.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::setup::{self, WasmToolchain};
use crate::shell::{self, command};

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn run() -> Result<()> {
    build_commands()?.iter_mut().try_for_each(shell::run)?;
    println!("The package is {}", tarball().display());
    Ok(())
}

/// What the tarball holds.
pub fn folder() -> PathBuf {
    shell::target_dir().join("npm/ll2acl2")
}

pub fn tarball() -> PathBuf {
    shell::target_dir().join(format!("npm/ll2acl2-{VERSION}.tgz"))
}

/// Installs the tools and writes the files that are not built. The commands do the rest.
pub fn build_commands() -> Result<Vec<Command>> {
    setup::node()?;
    let toolchain = WasmToolchain::find_or_install()?;
    setup::wasm_bindgen()?;
    setup::wasm_pack()?;

    let folder = folder();
    let written = shell::target_dir().join("npm/written");
    write_unbuilt_files(&written)?;

    let mut build = toolchain.command("wasm-pack");
    build.args([
        "build",
        "crates/wasm",
        "--target",
        "web",
        "--profile",
        "web",
    ]);
    // Without `force` it asks rustup for the target, which Debian's compiler does not need.
    build.args([
        "--mode",
        "force",
        "--no-opt",
        "--no-pack",
        "--out-name",
        "ll2acl2",
    ]);
    build.arg("--out-dir").arg(&folder);
    // Only now, since wasm-pack deletes any package.json that it finds.
    let mut copy = command("cp");
    copy.arg("-R").arg(written.join(".")).arg(&folder);
    let mut pack = command("npm");
    pack.args(["pack", "--loglevel=warn", "--pack-destination", ".."])
        .current_dir(folder);
    Ok(vec![build, copy, pack])
}

fn write_unbuilt_files(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let source = shell::root().join("crates/wasm/npm");
    // The manifest is our own, since wasm-pack's serves Node or a browser but not both.
    let manifest = fs::read_to_string(source.join("package.json"))?;
    fs::write(
        folder.join("package.json"),
        manifest.replace("0.0.0", VERSION),
    )?;
    fs::copy(source.join("node.js"), folder.join("node.js"))?;
    fs::copy(shell::root().join("LICENSE"), folder.join("LICENSE"))?;
    fs::copy(
        shell::root().join("docs/library.md"),
        folder.join("README.md"),
    )?;
    Ok(())
}
