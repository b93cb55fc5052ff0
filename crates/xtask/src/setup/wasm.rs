//! A Rust compiler that can build for the browser.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use super::announce;
use super::system::{self, Need};
use crate::shell::{self, command};

const TARGET: &str = "wasm32-unknown-unknown";
/// Where Debian's `cargo` and `rustc` are.
const DEBIAN_BIN: &str = "/usr/bin";

const DEBIAN_RUST: Need = Need {
    packages: &["rustc-web", "cargo-web", "rust-web-src", "lld-22"],
    why: "to build Rust's standard library for wasm from its source",
    is_met: || {
        let rustc = Path::new(DEBIAN_BIN).join("rustc");
        let library = printed_path(command(rustc).args(["--print", "sysroot"]))
            .map(|sysroot| sysroot.join("lib/rustlib/src/rust/library"));
        library.is_some_and(|library| library.is_dir())
            && system::on_path(&["/usr/bin/cargo", "wasm-ld-22"])
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WasmToolchain {
    /// The user's own compiler, which has the wasm standard library.
    Own,
    /// Debian's compiler, which builds that library. For machines where rustup cannot download.
    Debian,
}

impl WasmToolchain {
    /// `LL2ACL2_WASM=debian` asks for Debian's compiler even where the other would do.
    pub fn find_or_install() -> Result<Self> {
        if shell::variable("LL2ACL2_WASM").is_none_or(|route| route != "debian") {
            let mut libraries = command("rustc");
            libraries.args(["--print", "target-libdir", "--target", TARGET]);
            if printed_path(&mut libraries).is_some_and(|folder| folder.is_dir()) {
                return Ok(Self::Own);
            }
            announce(
                &format!("Rust's {TARGET} target"),
                "to compile for the browser",
            );
            match shell::output(command("rustup").args(["target", "add", TARGET])) {
                Ok(_) => return Ok(Self::Own),
                Err(error) => {
                    let error = error.to_string();
                    let summary = error.lines().next().unwrap_or_default();
                    eprintln!("{summary}, so Debian's Rust compiler will build the wasm.");
                }
            }
        }
        system::install(&[DEBIAN_RUST]).with_context(|| {
            format!("wasm needs `rustup target add {TARGET}`, or else Debian's Rust")
        })?;
        link_debian_programs()?;
        Ok(Self::Debian)
    }

    /// A command, such as `trunk` or `cargo`, whose Rust builds use this toolchain.
    pub fn command(self, program: impl AsRef<OsStr>) -> Command {
        let mut command = command(program);
        if self == Self::Debian {
            command
                .env("PATH", shell::path_with(&[debian_links()]))
                .env("CARGO", debian_links().join("cargo"))
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22")
                .env("CARGO_TARGET_DIR", shell::target_dir().join("debian"));
        }
        command
    }
}

/// Holds only `cargo` and `rustc`, since all of /usr/bin first on PATH would hide other tools.
fn debian_links() -> PathBuf {
    shell::tools_dir().join("debian-rust")
}

fn link_debian_programs() -> Result<()> {
    std::fs::create_dir_all(debian_links())?;
    let programs = ["cargo", "rustc"].map(|name| Path::new(DEBIAN_BIN).join(name));
    shell::run(command("ln").arg("-sf").args(programs).arg(debian_links()))
}

fn printed_path(command: &mut Command) -> Option<PathBuf> {
    Some(shell::output(command).ok()?.trim().into())
}
