//! The parser and checker, through `check`. LLVM 22's own tools are the reference where they can be.

mod debug;
mod errors;
mod excerpts;
mod forms;
mod kept;
mod limits;
mod meanings;
mod properties;

use std::io::Write;
use std::process::{Command, Stdio};

use ll2acl2_ir::{Body, Checked, Constant, Diagnostic, Function, GlobalKind, Module, check};

/// Modules that between them use each spelling of each era.
const LLVM_3_2: &str = include_str!("spellings/llvm-3.2.ll");
const LLVM_14: &str = include_str!("spellings/llvm-14.ll");
const LLVM_22: &str = include_str!("spellings/llvm-22.ll");

#[test]
fn every_era_is_read_without_a_warning() {
    for text in [LLVM_3_2, LLVM_14, LLVM_22] {
        assert_eq!(accepted(text).warnings, []);
    }
}

#[test]
fn llvm_agrees_that_the_newest_spellings_are_legal() {
    assert!(run("llvm-as-22", &["-disable-output"], LLVM_22.as_bytes()).is_some());
    // The bitcode writer wants a summary of every function, or none.
    let (without_summary, _) = LLVM_22.split_once("^0").unwrap();
    let printed = respelled(without_summary).expect("llvm-as accepts it");
    assert_eq!(accepted(&printed).warnings, []);
}

#[track_caller]
fn accepted(text: &str) -> Checked {
    check(text).unwrap_or_else(|errors| {
        let rest: String = text[errors[0].span.start as usize..]
            .chars()
            .take(200)
            .collect();
        panic!("{}, at:\n{rest}", errors[0].title)
    })
}

#[track_caller]
fn refused(text: &str) -> Diagnostic {
    match check(text) {
        Ok(_) => panic!("accepted:\n{}", &text[..text.floor_char_boundary(500)]),
        Err(mut errors) => errors.remove(0),
    }
}

fn spanned<'a>(text: &'a str, diagnostic: &Diagnostic) -> &'a str {
    &text[diagnostic.span.start as usize..diagnostic.span.end as usize]
}

fn global<'a>(module: &'a Module, name: &str) -> &'a GlobalKind {
    let mut globals = module.globals.values();
    &globals
        .find(|global| global.name == name.into())
        .expect("it is in the module")
        .kind
}

fn function<'a>(module: &'a Module, name: &str) -> &'a Function {
    match global(module, name) {
        GlobalKind::Function(function) => function,
        other => panic!("{other:?} is not a function"),
    }
}

fn body<'a>(module: &'a Module, name: &str) -> &'a Body {
    function(module, name).body.as_ref().expect("it is defined")
}

fn initializer<'a>(module: &'a Module, name: &str) -> &'a Constant {
    match global(module, name) {
        GlobalKind::Variable(variable) => {
            &module.constants[variable.initializer.expect("it is defined")]
        }
        other => panic!("{other:?} is not a variable"),
    }
}

/// What a filter prints, if it succeeds.
fn run(program: &str, args: &[&str], input: &[u8]) -> Option<Vec<u8>> {
    let mut command = Command::new(program);
    command
        .args(args)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut child = command
        .spawn()
        .unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    output.status.success().then_some(output.stdout)
}

fn bitcode(text: &str) -> Option<Vec<u8>> {
    run("llvm-as-22", &[], text.as_bytes())
}

/// The module as LLVM 22 prints it, if LLVM 22 accepts it.
fn respelled(text: &str) -> Option<String> {
    String::from_utf8(run("llvm-dis-22", &[], &bitcode(text)?)?).ok()
}
