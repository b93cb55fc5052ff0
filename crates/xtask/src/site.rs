//! Building the playground.

use std::process::Command;

use anyhow::Result;

use crate::{setup, shell};

pub fn dist() -> Result<()> {
    shell::run(&mut build_command()?)
}

/// Installs the tools, and gives the command that writes dist/.
pub fn build_command() -> Result<Command> {
    let mut trunk = setup::site()?.command("trunk");
    trunk.args(["build", "--release", "--offline"]);
    Ok(trunk)
}
