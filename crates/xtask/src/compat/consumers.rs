//! What other stages check: the Rust and npm APIs, links and saved work.

use std::fs;

use anyhow::{Context, Result};

use super::release::Release;
use crate::shell::{self, command};

pub fn freeze_rust(release: &Release) -> Result<()> {
    release.take_written(&["consumer.rs"])
}

pub fn freeze_page(release: &Release) -> Result<()> {
    release.take_written(&["links.txt", "saved-work.txt"])
}

/// The types that the release's package ships, its test program, and the LLVM that this reads.
pub fn freeze_npm(release: &Release) -> Result<()> {
    let read = |path: &str| {
        let path = release.checkout.join(path);
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))
    };
    let mut package = command("cargo");
    package.args(["xtask", "package"]);
    package.env_remove("CARGO_TARGET_DIR");
    shell::run(package.current_dir(&release.checkout))?;
    let types = read("target/npm/ll2acl2/ll2acl2.d.ts")?;
    // These are wasm-bindgen's own exports, which change with every build.
    let is_raw_export = |line: &&str| line.contains("readonly ") && !line.contains(" memory: ");
    let (start, end) =
        (types.split_once("export interface InitOutput")).context("no InitOutput")?;
    let end = end.split_inclusive('\n').filter(|it| !is_raw_export(it));
    let types = format!(
        "{start}export interface InitOutput{}",
        String::from_iter(end)
    );
    release.write("npm/ll2acl2.d.ts", &types)?;
    release.write("npm/consumer.ts", &read("tests/package/consumer.ts")?)?;
    let manual = read("docs/library.md")?;
    let example = (manual.split("```llvm\n").nth(1)).and_then(|rest| rest.split("```").next());
    release.write("npm/gcd.ll", example.context("the manual has no LLVM")?)
}
