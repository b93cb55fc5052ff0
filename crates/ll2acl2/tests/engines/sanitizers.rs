//! clang's sanitizers, as witnesses of where a C file's undefined behaviour is.

use std::path::Path;
use std::process::{Command, Output};

use libtest_mimic::Failed;

use crate::expected::Undefined;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sanitizer {
    Address,
    Memory,
    Undefined,
}

/// What comes before the stack of the allocation, or of the `free`.
const ORIGINS: [&str; 2] = [" by thread T0 here:", "Uninitialized value was created by"];

impl Sanitizer {
    pub fn named(name: &str) -> Result<Self, Failed> {
        match name {
            "address" => Ok(Self::Address),
            "memory" => Ok(Self::Memory),
            "undefined" => Ok(Self::Undefined),
            _ => Err(format!("there is no sanitizer `{name}`").into()),
        }
    }

    pub fn flags(self) -> [&'static str; 3] {
        let [checks, detail] = match self {
            Self::Address => ["-fsanitize=address", "-fsanitize-address-use-after-scope"],
            Self::Memory => ["-fsanitize=memory", "-fsanitize-memory-track-origins=1"],
            Self::Undefined => ["-fsanitize=undefined", "-fno-sanitize-recover=all"],
        };
        ["-g", checks, detail]
    }

    /// Makes a sanitized program print its stacks as [`Self::fault`] reads them.
    pub fn prepare(program: &mut Command) -> Result<(), Failed> {
        let options = format!(
            "detect_leaks=0:print_stacktrace=1:stack_trace_format='frame %s %l':\
             external_symbolizer_path={}",
            which::which("llvm-symbolizer-22")?.display()
        );
        program.envs(["ASAN_OPTIONS", "MSAN_OPTIONS", "UBSAN_OPTIONS"].map(|it| (it, &options)));
        // The C library's debug information is slow to find and to read.
        let quick = "--no-debuginfod --debug-file-directory=/nonexistent";
        program.env("LLVM_SYMBOLIZER_OPTS", quick);
        Ok(())
    }

    /// How its report differs from what the file says, if it does.
    pub fn fault(self, output: &Output, source: &Path, expected: &Undefined) -> Option<String> {
        let log = String::from_utf8_lossy(&output.stderr);
        let first_line = |text: &str| {
            text.lines().find_map(|frame| {
                let (path, line) = frame.trim().strip_prefix("frame ")?.rsplit_once(' ')?;
                let is_ours = Path::new(path).file_name() == source.file_name();
                line.parse().ok().filter(|_| is_ours)
            })
        };
        let origin = expected.origin.flatten();
        // It stops where poison is made.
        let stop = match (self, expected.kind.as_str()) {
            (Self::Undefined, "poison") => origin,
            _ => Some(expected.line),
        };
        let history = ORIGINS.iter().find_map(|sign| log.split_once(sign));
        let agrees = first_line(&log) == stop
            && history.is_none_or(|(_, stack)| origin.is_none() || first_line(stack) == origin);
        let start = Vec::from_iter(log.lines().take(20)).join("\n");
        (!agrees).then(|| format!("should stop at {stop:?} from {origin:?}, but says:\n{start}"))
    }
}
