//! Installs what a task needs and lacks, saying what and why.

mod acl2;
mod node;
pub mod system;
mod tools;
mod wasm;

use anyhow::Result;

pub use acl2::acl2;
pub use node::{node, npm_packages};
pub use tools::{trunk, wasm_bindgen, wasm_pack};
pub use wasm::WasmToolchain;

use crate::shell;

/// What building the playground needs.
pub fn site() -> Result<WasmToolchain> {
    npm_packages(&shell::root().join("web"))?;
    let toolchain = WasmToolchain::find_or_install()?;
    trunk()?;
    wasm_bindgen()?;
    Ok(toolchain)
}

/// What the tests need.
pub fn everything() -> Result<()> {
    system::install(system::FOR_TESTS)?;
    acl2()?;
    tools::lints()?;
    site()?;
    wasm_pack()
}

fn announce(what: &str, why: &str) {
    eprintln!("Installing {what}, {why}.");
}
