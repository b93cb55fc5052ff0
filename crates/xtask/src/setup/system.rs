//! Programs and files that come from Debian's packages.

use std::path::Path;

use anyhow::{Context, Result, bail};

use super::announce;
use crate::shell::{self, command};

pub struct Need {
    /// As `apt-get install` names them.
    pub packages: &'static [&'static str],
    /// Completes "Installing PACKAGES, ...".
    pub why: &'static str,
    pub is_met: fn() -> bool,
}

pub const FOR_TESTS: &[Need] = &[
    ACL2, MAKE, CLANG_14, CLANG_22, LLVM_22, SANITIZERS, CSMITH, CHROMIUM, FIREFOX,
];

pub const ACL2: Need = Need {
    packages: &[
        "acl2",
        "acl2-books",
        "acl2-books-certs",
        "acl2-books-source",
    ],
    why: "to certify and run the models (3.5 GB)",
    is_met: super::acl2::is_installed,
};

pub const MAKE: Need = Need {
    packages: &["make"],
    why: "to run the Makefile that `translate -o` writes",
    is_met: || on_path(&["make"]),
};

pub const CLANG_14: Need = Need {
    packages: &["clang-14"],
    why: "to compile the tests' C to LLVM with typed pointers",
    is_met: || on_path(&["clang-14"]),
};

pub const CLANG_22: Need = Need {
    packages: &["clang-22"],
    why: "to compile the tests' C to current LLVM and to native code",
    is_met: || on_path(&["clang-22"]),
};

pub const LLVM_22: Need = Need {
    packages: &["llvm-22", "llvm-22-runtime"],
    why: "to compare with LLVM's own assembler and interpreter",
    is_met: || on_path(&["llvm-as-22", "llvm-dis-22", "lli-22", "opt-22"]),
};

pub const SANITIZERS: Need = Need {
    packages: &["libclang-rt-22-dev", "llvm-22"],
    why: "to compare checked runs with clang's sanitizers",
    is_met: || {
        let folder = shell::output(command("clang-22").arg("--print-resource-dir"));
        let header = |folder: &str| Path::new(folder).join("include/sanitizer/msan_interface.h");
        folder.is_ok_and(|folder| header(folder.trim()).exists())
            && on_path(&["llvm-symbolizer-22", "llvm-cov-22"])
    },
};

pub const VALGRIND: Need = Need {
    packages: &["valgrind"],
    why: "to time checked runs beside it",
    is_met: || on_path(&["valgrind"]),
};

pub const CSMITH: Need = Need {
    packages: &["csmith", "libcsmith-dev"],
    why: "to generate random C programs",
    is_met: || {
        let has_header = |csmith: &Path| csmith.with_file_name("../include/csmith").is_dir();
        shell::find_program("csmith").is_some_and(|csmith| has_header(&csmith))
    },
};

pub const CHROMIUM: Need = Need {
    packages: &["chromium"],
    why: "to test the playground in a real browser",
    is_met: || shell::variable("CHROMIUM").is_some() || on_path(&["chromium"]),
};

pub const FIREFOX: Need = Need {
    packages: &["firefox-esr"],
    why: "to test the playground in a second browser",
    is_met: || {
        shell::variable("FIREFOX").is_some() || on_path(&["firefox-esr"]) || on_path(&["firefox"])
    },
};

pub const GCC_SOURCE: Need = Need {
    packages: &["gcc-12-source", "xz-utils"],
    why: "for GCC's torture tests",
    is_met: || Path::new("/usr/src/gcc-12").is_dir() && on_path(&["xz"]),
};

/// Installs the packages of the needs that are not met, or fails with the command that would.
pub fn install(needs: &[Need]) -> Result<()> {
    let missing: Vec<&Need> = needs.iter().filter(|need| !(need.is_met)()).collect();
    if missing.is_empty() {
        return Ok(());
    }
    if !on_path(&["apt-get"]) || !is_root() {
        bail!("{}", instructions(&missing));
    }
    for need in &missing {
        announce(&need.packages.join(" "), need.why);
    }
    // One unreachable source fails the update, though the others may hold all that is needed.
    if let Err(error) = shell::run(command("apt-get").args(["update", "--quiet"])) {
        eprintln!("warning: {error}");
    }
    shell::run(
        command("apt-get")
            .args(["install", "--yes", "--quiet", "--no-install-recommends"])
            .args(packages(&missing))
            .env("DEBIAN_FRONTEND", "noninteractive"),
    )
    .with_context(|| instructions(&missing))
}

pub fn on_path(programs: &[&str]) -> bool {
    programs
        .iter()
        .all(|name| shell::find_program(name).is_some())
}

fn is_root() -> bool {
    shell::output(command("id").arg("-u")).is_ok_and(|id| id.trim() == "0")
}

fn packages(needs: &[&Need]) -> Vec<&'static str> {
    needs
        .iter()
        .flat_map(|need| need.packages)
        .copied()
        .collect()
}

fn instructions(missing: &[&Need]) -> String {
    let line = |need: &&Need| format!("  {}, {}\n", need.packages.join(" "), need.why);
    format!(
        "these are missing, and could not be installed for you:\n{}\n\
         On Debian 12, run this and then try again:\n\n  \
         sudo apt-get update && sudo apt-get install --no-install-recommends {}\n\n\
         Elsewhere, install the same programs and put them on PATH.",
        missing.iter().map(line).collect::<String>(),
        packages(missing).join(" "),
    )
}
