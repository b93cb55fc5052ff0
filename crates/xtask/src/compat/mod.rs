//! `cargo xtask compat`: freezes what a release offers, and holds the present build to it.
//! `docs/compatibility.md` says what is promised.

mod corrections;
mod inputs;
mod lisp;
mod names;
mod release;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use crate::shell;
use release::Release;

/// One kind of thing that a release promises.
struct Promise {
    name: &'static str,
    /// Writes into the release's folder.
    freeze: fn(&Release) -> Result<()>,
    /// Takes the command line and the releases' folders. Gives a line for each broken promise.
    check: fn(&Path, &[PathBuf]) -> Result<Vec<String>>,
}

const PROMISES: &[Promise] = &[Promise {
    name: "names",
    freeze: names::freeze,
    check: names::check,
}];

pub fn run(args: &[String]) -> Result<()> {
    match args {
        [action, names @ ..] if action == "check" => check(&select(names)?),
        [action, revision, names @ ..] if action == "add" => add(revision, &select(names)?),
        _ => bail!("expected `check [PART...]` or `add REVISION [PART...]`"),
    }
}

pub fn part_names() -> String {
    Vec::from_iter(PROMISES.iter().map(|promise| promise.name)).join(", ")
}

fn select(names: &[String]) -> Result<Vec<&'static Promise>> {
    if names.is_empty() {
        return Ok(PROMISES.iter().collect());
    }
    let find = |name: &String| match PROMISES.iter().find(|promise| promise.name == name) {
        Some(promise) => Ok(promise),
        None => bail!("there is no part `{name}`. The parts are {}", part_names()),
    };
    names.iter().map(find).collect()
}

fn add(revision: &str, promises: &[&Promise]) -> Result<()> {
    let release = Release::check_out(revision)?;
    for promise in promises {
        (promise.freeze)(&release)?;
        println!("{}: frozen in {}", promise.name, shown(&release.folder));
    }
    Ok(())
}

fn check(promises: &[&Promise]) -> Result<()> {
    let (binary, releases) = (shell::debug_binary(shell::root())?, releases()?);
    let mut failed = Vec::new();
    for promise in promises {
        let broken = (promise.check)(&binary, &releases)?;
        broken.iter().for_each(|line| println!("{line}"));
        if broken.is_empty() {
            println!("{}: kept", promise.name);
        } else {
            failed.push(promise.name);
        }
    }
    ensure!(
        failed.is_empty(),
        "a release's promise is broken: {}. See docs/compatibility.md",
        failed.join(", ")
    );
    Ok(())
}

fn suite() -> PathBuf {
    shell::root().join("tests/compat")
}

/// The folders that are named for a commit.
fn releases() -> Result<Vec<PathBuf>> {
    let mut folders = Vec::new();
    for entry in fs::read_dir(suite())? {
        let entry = entry?;
        let name = entry.file_name();
        if name.as_encoded_bytes().iter().all(u8::is_ascii_hexdigit) {
            folders.push(entry.path());
        }
    }
    ensure!(!folders.is_empty(), "tests/compat holds no release");
    folders.sort();
    Ok(folders)
}

/// A path as it is typed at the top of the checkout.
fn shown(path: &Path) -> String {
    let relative = path.strip_prefix(shell::root()).unwrap_or(path);
    relative.display().to_string()
}
