//! The files of `tests/views`, as LLVM at each level.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::Failed;
use ll2acl2::{Options, Session};

use crate::support::{files_under, output_of, repository};

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Ssa,
    O1,
}

impl Level {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ssa => "ssa",
            Self::O1 => "O1",
        }
    }

    /// Clang's own output, with the flags that `translate --view` gives it. LLVM is taken as it is.
    pub fn compile(self, path: &Path, more_flags: &[&str]) -> Result<String, Failed> {
        if is_llvm(path) {
            return Ok(fs::read_to_string(path)?);
        }
        let flags: &[_] = match self {
            Self::Ssa => &["-O0", "-D__NO_CTYPE"],
            Self::O1 => &["-O1"],
        };
        let mut clang = Command::new("clang-22");
        clang.args(["-S", "-emit-llvm", "-g", "-fno-discard-value-names"]);
        output_of(clang.args(flags).args(more_flags).arg("-o-").arg(path))
    }

    /// Of what [`Self::compile`] gave.
    pub fn read(self, llvm: &str, options: &Options) -> Result<Session, Failed> {
        let llvm = match self {
            Self::Ssa => ll2acl2::promote(llvm),
            Self::O1 => Ok(llvm.to_owned()),
        };
        let session = llvm.and_then(|llvm| Session::new(llvm, options));
        session.map_err(|errors| format!("{errors:#?}").into())
    }

    pub fn session(self, path: &Path) -> Result<Session, Failed> {
        self.read(&self.compile(path, &[])?, &Options::default())
    }

    /// The Rust is checked in as optimised LLVM.
    pub fn files(self) -> Vec<PathBuf> {
        let mut files = files_under(&file(""));
        files.retain(|path| {
            let is_c = path.extension().is_some_and(|it| it == "c");
            path.parent().is_some_and(|it| it.ends_with("views"))
                && (is_c || is_llvm(path) && self == Self::O1)
        });
        files
    }
}

pub fn file(name: &str) -> PathBuf {
    repository().join("tests/views").join(name)
}

pub fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into_owned()
}

pub fn is_llvm(path: &Path) -> bool {
    path.extension().is_some_and(|it| it == "ll")
}
