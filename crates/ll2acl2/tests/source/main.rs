//! A run and a graph in the source's terms, held to native code and to LLVM's own analyses.

mod arguments;
mod overlays;
mod stepping;
mod variables;

use std::io::Write;
use std::process::{Command, Stdio};

use ll2acl2::run::{self, Item, Radix, Run};
use ll2acl2::{Options, Session};

fn output_of(program: &str, arguments: &[&str], input: &str) -> String {
    let mut command = Command::new(program);
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command
        .spawn()
        .unwrap_or_else(|error| panic!("cannot start {program}: {error}"));
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "{program} {arguments:?}: {text}");
    text
}

fn llvm(c: &str, level: &str, flags: &[&str]) -> String {
    let optimise = format!("-O{}", level.replace("ssa", "0"));
    let usual = [
        "-xc",
        "-g",
        "-w",
        "-S",
        "-emit-llvm",
        "-fno-discard-value-names",
        &optimise,
        "-o",
        "-",
        "-",
    ];
    let text = output_of("clang-22", &[flags, &usual].concat(), c);
    if level == "ssa" {
        ll2acl2::promote(&text).unwrap()
    } else {
        text
    }
}

fn session(c: &str, level: &str) -> Session {
    Session::new(llvm(c, level, &[]), &Options::default()).unwrap()
}

/// What the program prints when it is compiled for this machine.
fn native(c: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("program");
    output_of(
        "clang-22",
        &["-xc", "-w", "-", "-o", program.to_str().unwrap()],
        c,
    );
    output_of(program.to_str().unwrap(), &[], "")
}

fn start(session: &Session, function: &str, arguments: &[&str]) -> Result<Run, run::Error> {
    let mut options = run::Options::default();
    (options.function, options.source_types) = (Some(function.into()), true);
    options.arguments = arguments.iter().map(|&it| it.into()).collect();
    session.start(&options)
}

/// The innermost of this name.
fn variable(run: &mut Run, name: &str) -> Option<Item> {
    let stack = run.scene(Radix::Signed).unwrap().stack;
    stack
        .into_iter()
        .find_map(|frame| frame.parts.into_iter().rfind(|it| it.name == name))
}
