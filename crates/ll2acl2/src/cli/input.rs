//! Reads a FILE argument as LLVM text.

use std::ffi::{OsStr, OsString};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use ll2acl2::{Diagnostic, Options, Session};

use crate::c_overlay::Overlay;
use crate::compiler::{Compiler, Level, Needs};
use crate::failure::{Failure, Outcome, Status};
use crate::report;

pub struct Input {
    /// For messages.
    pub name: String,
    /// That of the file, which `name` adds to if `text` was made from it.
    pub path: String,
    pub text: String,
    /// What `text` was compiled from, if the file is C.
    pub c: Option<String>,
}

impl Input {
    pub fn read(path: &Path, compiler: &Compiler) -> Outcome<Self> {
        Self::read_with(path, compiler, Needs::Code)
    }

    /// The last two count only if the file is C.
    pub fn read_with(path: &Path, compiler: &Compiler, needs: Needs) -> Outcome<Self> {
        let name = if path == "-" {
            "<stdin>".to_owned()
        } else {
            path.display().to_string()
        };
        let unreadable =
            |error| Failure::new(Status::Refused, format!("cannot read {name}: {error}"));
        let bytes = if path == "-" {
            read_all(std::io::stdin())
        } else {
            std::fs::File::open(path).and_then(read_all)
        };
        let bytes = bytes.map_err(unreadable)?;
        let undecodable = |name, error| {
            let (path, text, c) = (String::new(), String::new(), None);
            Self {
                name,
                path,
                text,
                c,
            }
            .refuse(&[error])
        };
        let (name, bytes, c) = match path.extension().and_then(|extension| extension.to_str()) {
            Some("c") => {
                let c =
                    ll2acl2::decode_c(&bytes).map_err(|error| undecodable(name.clone(), error))?;
                let llvm = compile(path, &bytes, &c, &compiler.flags(needs))?;
                (format!("{name} (as LLVM)"), llvm, Some(c))
            }
            Some("bc") => {
                let llvm = convert("llvm-dis", "LLVM_DIS", &["-o", "-"].map(OsStr::new), path)?;
                (format!("{name} (as text)"), llvm, None)
            }
            _ => (name, bytes, None),
        };
        let mut input = Self {
            text: ll2acl2::decode(&bytes).map_err(|error| undecodable(name.clone(), error))?,
            name,
            path: path.display().to_string(),
            c,
        };
        if input.c.is_some() && compiler.level(needs) == Level::Ssa {
            input.text = ll2acl2::promote(&input.text).map_err(|errors| input.refuse(&errors))?;
        }
        Ok(input)
    }

    /// Shows the warnings too, and with `with_views` why a function has no view.
    pub fn session_of(&self, function: Option<&str>, with_views: bool) -> Outcome<Session> {
        let mut options = Options::default();
        options.function = function.map(str::to_owned);
        let session = Session::new(&self.text, &options).map_err(|errors| self.refuse(&errors))?;
        report::diagnostics(self, session.translation().warnings());
        if with_views {
            report::diagnostics(self, session.views().warnings());
        }
        Ok(session)
    }

    pub fn session(&self) -> Outcome<Session> {
        Session::new(&self.text, &Options::default()).map_err(|errors| self.refuse(&errors))
    }

    pub fn refuse(&self, errors: &[Diagnostic]) -> Failure {
        report::diagnostics(self, errors);
        Failure::reported(Status::Refused)
    }
}

/// Stops a little past the limit, so that an endless stream is refused like a large file.
pub fn read_all(source: impl Read) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source
        .take(ll2acl2::MAX_INPUT_BYTES as u64 + 2)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn compile(path: &Path, bytes: &[u8], text: &str, flags: &[String]) -> Outcome<Vec<u8>> {
    let overlay = Overlay::new(path, bytes, text).map_err(|error| {
        let message = format!("cannot give {} to clang as UTF-8: {error}", path.display());
        Failure::new(Status::Refused, message)
    })?;
    let mut flags: Vec<_> = flags.iter().map(OsStr::new).collect();
    flags.extend(overlay.iter().flat_map(Overlay::flags));
    convert("clang", "CLANG", &flags, path)
}

fn convert(tool: &str, variable: &str, flags: &[&OsStr], path: &Path) -> Outcome<Vec<u8>> {
    let refused = |message| Failure::new(Status::Refused, message);
    let program = std::env::var_os(variable).or_else(|| find_llvm_tool(tool).map(OsString::from)).ok_or_else(|| {
        refused(format!("reading {} needs {tool}, which is not on PATH; install it, or set {variable} to it", path.display()))
    })?;
    // A relative name that starts with `-` or `@` would be taken as an option.
    let plain_path = if path.to_string_lossy().starts_with(['-', '@']) {
        &Path::new(".").join(path)
    } else {
        path
    };
    let output = Command::new(&program)
        .args(flags)
        .arg(plain_path)
        // Or clang may reach its folder through a link, and not by the name in an overlay.
        .env_remove("PWD")
        .stdin(Stdio::null())
        .stderr(Stdio::inherit())
        .output();
    match output {
        Ok(output) if output.status.success() => Ok(output.stdout),
        Ok(_) => Err(refused(format!("{tool} refused {}", path.display()))),
        Err(error) => Err(refused(format!(
            "cannot run {}: {error}",
            program.display()
        ))),
    }
}

/// Debian and Ubuntu put the version in the name.
fn find_llvm_tool(tool: &str) -> Option<PathBuf> {
    let versioned = (7..=22).rev().map(|version| format!("{tool}-{version}"));
    [tool.to_owned()]
        .into_iter()
        .chain(versioned)
        .find_map(|name| which::which(name).ok())
}
