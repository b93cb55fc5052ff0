//! The translator as a user meets it: through the command line, and at a real ACL2 prompt.

mod book;
mod c_files;
mod commands;
mod generated;
mod levels;
mod limits;
mod names;
mod prompt;

use std::io::{Seek, Write};
use std::path::Path;
use std::process::Command;

/// A counting loop in the spelling of LLVM 3.2.
const TALLY: &str = include_str!("tally.ll");

struct Ran {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

fn ll2acl2(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ll2acl2"));
    command.current_dir(folder);
    command
}

fn acl2(folder: &Path) -> Command {
    let mut command = Command::new(std::env::var_os("ACL2").unwrap_or("acl2".into()));
    command.current_dir(folder);
    command
}

fn run(command: &mut Command, input: &str) -> Ran {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_bytes()).unwrap();
    file.rewind().unwrap();
    let output = command
        .stdin(file)
        .output()
        .unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Ran {
        status: output.status.code(),
        stdout: text(&output.stdout),
        stderr: text(&output.stderr),
    }
}

/// The standard output of a command that must succeed.
fn succeed(command: &mut Command, input: &str) -> String {
    let ran = run(command, input);
    assert_eq!(
        ran.status,
        Some(0),
        "{command:?}\n{}{}",
        ran.stdout,
        ran.stderr
    );
    ran.stdout
}

fn translate(text: &str) -> ll2acl2::Translation {
    ll2acl2::translate(text, &ll2acl2::Options::default())
        .unwrap_or_else(|errors| panic!("{errors:?}\n{text}"))
}
