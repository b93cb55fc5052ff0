//! Installs what a task needs and lacks, saying what and why.

mod acl2;
mod node;
pub mod system;
mod tools;
mod wasm;

use anyhow::Result;

pub use acl2::acl2;
pub use node::{node, npm_packages, npm_script};
pub use tools::{component, trunk, wasm_bindgen, wasm_pack};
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

fn announce(what: &str, why: &str) {
    eprintln!("Installing {what}, {why}.");
}
