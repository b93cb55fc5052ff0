//! `cargo xtask test`: every lint and every test, with the time that each stage took.

use std::time::Instant;

use anyhow::{Result, bail};

use crate::setup;
use crate::shell::{self, command};

struct Stage {
    name: &'static str,
    run: fn() -> Result<()>,
}

const STAGES: &[Stage] = &[
    Stage {
        name: "rustfmt",
        run: || cargo("fmt --all --check"),
    },
    Stage {
        name: "clippy",
        run: || cargo("clippy --workspace --all-targets -- --deny warnings"),
    },
    Stage {
        name: "rust",
        run: || cargo("test --workspace --no-fail-fast"),
    },
];

/// Runs the stages named, or all of them. A failure does not stop the rest.
pub fn run(names: &[String]) -> Result<()> {
    let known: Vec<&str> = STAGES.iter().map(|stage| stage.name).collect();
    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        bail!(
            "there is no stage `{name}`. The stages are {}",
            known.join(", ")
        );
    }
    setup::system::install(setup::system::FOR_TESTS)?;
    setup::acl2()?;
    let mut failed = Vec::new();
    for stage in STAGES {
        if !names.is_empty() && !names.iter().any(|name| name == stage.name) {
            continue;
        }
        let start = Instant::now();
        if let Err(error) = (stage.run)() {
            eprintln!("error: {error:#}");
            failed.push(stage.name);
        }
        println!("{}: {} s", stage.name, start.elapsed().as_secs());
    }
    if !failed.is_empty() {
        bail!("these stages failed: {}", failed.join(", "));
    }
    Ok(())
}

fn cargo(args: &str) -> Result<()> {
    shell::run(command("cargo").args(args.split(' ')))
}
