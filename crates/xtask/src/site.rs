//! Building the playground.

use anyhow::Result;

use crate::{setup, shell};

pub fn dist() -> Result<()> {
    let mut trunk = setup::site()?.command("trunk");
    shell::run(trunk.args(["build", "--release", "--offline"]))
}
