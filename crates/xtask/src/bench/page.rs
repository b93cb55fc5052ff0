//! The playground in Chromium. tests/browser/bench takes the figures and holds them to their bars.

use anyhow::Result;

use crate::setup::system::{self, CHROMIUM, CLANG_22, LLVM_22};
use crate::{setup, shell, site};

pub fn run(_: &[String]) -> Result<()> {
    system::install(&[CHROMIUM, CLANG_22, LLVM_22])?;
    site::dist()?;
    shell::run(&mut setup::npm_script("tests/browser", "bench")?)
}
