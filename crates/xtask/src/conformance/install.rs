//! Installs the command line by each route into an empty folder, and puts it to work there.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::setup;
use crate::shell::{self, command};

/// It uses a loop and the C library, so it needs everything that the binary embeds.
const PROGRAM: &str = r#"
@text = constant [6 x i8] c"hello\00"
declare i64 @strlen(ptr)

define i64 @main() {
entry:
  %n = call i64 @strlen(ptr @text)
  br label %loop
loop:
  %i = phi i64 [ %n, %entry ], [ %next, %loop ]
  %product = phi i64 [ 1, %entry ], [ %times, %loop ]
  %times = mul i64 %product, %i
  %next = sub i64 %i, 1
  %done = icmp eq i64 %next, 0
  br i1 %done, label %exit, label %loop
exit:
  ret i64 %times
}
"#;
const FACTORIAL_OF_5: &str = "120";

pub fn run(_: &[String]) -> Result<()> {
    setup::acl2()?;
    try_route("a git URL", from_git)?;
    try_route("the output of `cargo package`", from_packages)
}

fn from_git(install: &mut Command, _: &Path) -> Result<()> {
    let url = format!("file://{}", shell::root().display());
    shell::run(install.args(["--locked", "--git", &url, "ll2acl2"]))
}

fn from_packages(install: &mut Command, folder: &Path) -> Result<()> {
    let mut package = command("cargo");
    package
        .args(["package", "--no-verify", "--allow-dirty", "--target-dir"])
        .arg(folder);
    let crates = published_crates()?;
    shell::run(package.args(crates.iter().flat_map(|name| ["--package", name])))?;
    let unpacked = |name: &str| format!("{name}-{}", env!("CARGO_PKG_VERSION"));
    for name in &crates {
        let archive = format!("package/{}.crate", unpacked(name));
        shell::run(command("tar").args(["-xzf", &archive]).current_dir(folder))?;
        if name != "ll2acl2" {
            let patch = format!("patch.crates-io.{name}.path='{}'", unpacked(name));
            install.args(["--config", &patch]);
        }
    }
    shell::run(install.args(["--path", &unpacked("ll2acl2")]))
}

fn published_crates() -> Result<Vec<String>> {
    let metadata =
        shell::output(command("cargo").args(["metadata", "--no-deps", "--format-version=1"]))?;
    let metadata: serde_json::Value = serde_json::from_str(&metadata)?;
    let packages = metadata["packages"].as_array().into_iter().flatten();
    let published = packages.filter(|package| package["publish"].is_null());
    Ok(published
        .filter_map(|package| Some(package["name"].as_str()?.to_owned()))
        .collect())
}

fn try_route(name: &str, route: fn(&mut Command, &Path) -> Result<()>) -> Result<()> {
    let (sources, home) = (tempfile::tempdir()?, tempfile::tempdir()?);
    let mut install = command("cargo");
    install
        .current_dir(&sources)
        .args(["install", "--quiet", "--root"])
        .arg(home.path());
    // Only to share the builds of other people's crates between the routes.
    install
        .arg("--target-dir")
        .arg(shell::target_dir().join("install"));
    route(&mut install, sources.path())?;
    sources.close()?;

    fs::write(home.path().join("factorial.ll"), PROGRAM)?;
    let ll2acl2 = |subcommand: &str| {
        let mut installed = command(home.path().join("bin/ll2acl2"));
        installed
            .current_dir(&home)
            .env("LL2ACL2_CACHE", home.path().join("cache"));
        shell::output(installed.args([subcommand, "factorial.ll"]))
    };
    let book = ll2acl2("translate")?;
    ensure!(
        book.contains("main_step_0_while"),
        "the book lacks the loop:\n{book}"
    );
    let result = ll2acl2("run")?;
    ensure!(result.trim() == FACTORIAL_OF_5, "5! came to {result}");
    ll2acl2("certify")?;
    println!("Installed from {name}, ll2acl2 translates, runs and certifies.");
    Ok(())
}
