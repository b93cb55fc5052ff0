//! A revision that is being frozen: its files, its build, and its folder in the suite.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::shell::{self, command};

pub struct Release {
    pub checkout: PathBuf,
    /// Its own command line.
    pub binary: PathBuf,
    pub folder: PathBuf,
}

impl Release {
    pub fn check_out(revision: &str) -> Result<Self> {
        let commit = format!("{revision}^{{commit}}");
        let name =
            shell::output(command("git").args(["rev-parse", "--short=7", "--verify", &commit]))?;
        let name = name.trim();
        let checkout = shell::target_dir().join("compat").join(name);
        fs::create_dir_all(&checkout)?;
        let archive = checkout.with_extension("tar");
        shell::run(command("git").args(["archive", name, "-o"]).arg(&archive))?;
        let mut unpack = command("tar");
        shell::run(unpack.arg("-xf").arg(&archive).current_dir(&checkout))?;
        Ok(Self {
            binary: shell::debug_binary(&checkout)?,
            checkout,
            folder: super::suite().join(name),
        })
    }

    /// Moves in those of these files and folders that were written for the next release.
    pub fn take_written(&self, names: &[&str]) -> Result<()> {
        fs::create_dir_all(&self.folder)?;
        for name in names {
            let written = super::next_release().join(name);
            if written.exists() {
                fs::rename(written, self.folder.join(name))?;
            }
        }
        Ok(())
    }

    pub fn write(&self, relative_path: impl AsRef<Path>, text: &str) -> Result<()> {
        let path = self.folder.join(relative_path);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
        Ok(fs::write(path, text)?)
    }
}
