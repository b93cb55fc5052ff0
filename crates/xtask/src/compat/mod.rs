//! `cargo xtask compat`: freezes what a release offers, and holds the present build to it.
//! `docs/compatibility.md` says what is promised.

mod acl2;
mod commands;
mod consumers;
mod corrections;
mod help;
mod inputs;
mod lisp;
mod names;
mod proofs;
mod release;
mod runtime;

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
    check: Check,
}

enum Check {
    /// Takes the command line and the releases' folders. Gives a line for each broken promise.
    Here(fn(&Path, &[PathBuf]) -> Result<Vec<String>>),
    /// By these stages of `cargo xtask test`, which have built what it takes.
    InStages(&'static str),
}

const PROMISES: &[Promise] = &[
    Promise {
        name: "names",
        freeze: names::freeze,
        check: Check::Here(names::check),
    },
    Promise {
        name: "runtime",
        freeze: runtime::freeze,
        check: Check::Here(runtime::check),
    },
    Promise {
        name: "flags",
        freeze: help::freeze,
        check: Check::Here(help::check),
    },
    Promise {
        name: "commands",
        freeze: commands::freeze,
        check: Check::Here(commands::check),
    },
    Promise {
        name: "proofs",
        freeze: proofs::freeze,
        check: Check::Here(proofs::check),
    },
    Promise {
        name: "rust",
        freeze: consumers::freeze_rust,
        check: Check::InStages("rust"),
    },
    Promise {
        name: "npm",
        freeze: consumers::freeze_npm,
        check: Check::InStages("npm"),
    },
    Promise {
        name: "page",
        freeze: consumers::freeze_page,
        check: Check::InStages("rust browser"),
    },
];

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
        let broken = match promise.check {
            Check::Here(check) => check(&binary, &releases)?,
            Check::InStages(stages) => {
                println!("{}: left to `cargo xtask test {stages}`", promise.name);
                continue;
            }
        };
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

/// Promises that are written by hand wait here. They are checked, and `add` moves them.
fn next_release() -> PathBuf {
    suite().join("next")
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

fn link(original: &Path, link: &Path) -> Result<()> {
    shell::run(shell::command("ln").arg("-s").arg(original).arg(link))
}
