//! The LLVM over which a release's generated names are frozen.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::setup::system::{self, CLANG_14, CLANG_22};
use crate::{batch, shell};

/// In the release, the folders whose LLVM is taken as it is, each with its name among the inputs.
const WRITTEN: [(&str, &str); 7] = [
    ("tests/files", "files"),
    ("tests/lemmas", "lemmas"),
    ("tests/proofs", "proofs"),
    ("web/examples", "examples"),
    ("web/lessons", "lessons"),
    ("crates/ll2acl2/tests/translator", "translator"),
    ("crates/ir/tests/checker/spellings", "spellings"),
];

/// A label, and a compiler with its flags.
type Build = (&'static str, &'static str);

const C_BUILDS: [Build; 4] = [
    ("22-O0", "clang-22 -O0 -fno-discard-value-names"),
    ("22-O1", "clang-22 -O1"),
    ("22-O2", "clang-22 -O2"),
    ("14-O1", "clang-14 -O1 -fno-discard-value-names"),
];
/// As the page compiles.
const WASM_BUILD: Build = (
    "wasm32",
    "clang-22 -O1 --target=wasm32 -fno-discard-value-names -gline-tables-only",
);
const OTHER_TARGET_BUILDS: [Build; 8] = [
    ("i386", "clang-14 -O0 --target=i386-linux-gnu"),
    ("aarch64", "clang-22 -O3 --target=aarch64-linux-gnu"),
    ("macos", "clang-22 -O1 --target=arm64-apple-macos"),
    ("windows", "clang-22 -O1 --target=x86_64-windows-msvc"),
    ("arm", "clang-14 -O2 --target=armv7-linux-gnueabihf"),
    ("riscv64", "clang-22 -Os --target=riscv64-linux-gnu"),
    ("powerpc64", "clang-22 -O1 --target=powerpc64-linux-gnu"),
    ("mips", "clang-22 -O1 --target=mips-linux-gnu"),
];
const RUST_BUILDS: [Build; 2] = [
    ("O1", "rustc -Copt-level=1"),
    ("O3", "rustc -O -Cpanic=abort"),
];
/// In bytes. Of a source whose LLVM is larger, one build is enough.
const LARGE: usize = 50_000;
/// Other headers need the target's own C library.
const COMPILERS_OWN_HEADERS: [&str; 4] = ["<stdarg.h>", "<stdbool.h>", "<stddef.h>", "<stdint.h>"];

const LIBRARY_TARGETS: [(&str, &str, &str); 2] = [
    (
        "x86-64",
        "x86_64-unknown-linux-gnu",
        "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128",
    ),
    (
        "wasm32",
        "wasm32-unknown-unknown",
        "e-m:e-p:32:32-i64:64-i128:128-n32:64-S128",
    ),
];

/// Each input's relative path and text.
pub fn make(checkout: &Path) -> Result<Vec<(String, String)>> {
    system::install(&[CLANG_14, CLANG_22])?;
    let mut inputs = library_callers(checkout)?;
    let own_sources = (super::suite().join("sources"), "sources");
    let written = WRITTEN.map(|(folder, name)| (checkout.join(folder), name));
    for (folder, name) in written.iter().chain([&own_sources]) {
        for file in batch::files_under(folder, "ll")? {
            let path = Path::new(name).join(file.strip_prefix(folder)?);
            inputs.push((path.display().to_string(), fs::read_to_string(&file)?));
        }
    }
    let mut jobs: Vec<(String, PathBuf, Build)> = Vec::new();
    for (folder, name) in [(checkout.join("tests/files"), "files"), own_sources] {
        for extension in ["c", "cpp", "rs"] {
            for (turn, file) in batch::files_under(&folder, extension)?.iter().enumerate() {
                let stem = Path::new(name).join(file.strip_prefix(&folder)?.with_extension(""));
                for build in builds(extension, &fs::read_to_string(file)?, turn) {
                    let path = format!("{}.{}.ll", stem.display(), build.0);
                    jobs.push((path, file.clone(), build));
                }
            }
        }
    }
    let compiled = batch::parallel_map("compile", &jobs, |(_, file, build)| compile(file, build.1));
    for ((path, _, (_, compiler)), llvm) in jobs.into_iter().zip(compiled) {
        match llvm {
            // A source may assume, say, that a `long` has 64 bits.
            Err(_) if compiler.contains("--target") => println!("{path}: not C for that target"),
            Ok(llvm) if llvm.len() > LARGE && !path.ends_with(".22-O1.ll") => {}
            llvm => inputs.push((path, llvm?)),
        }
    }
    let mut seen = HashSet::new();
    inputs.retain(|(_, llvm)| seen.insert(llvm.clone()));
    Ok(inputs)
}

/// Variable arguments differ most by target, so they get every one. Other files take turns.
fn builds(extension: &str, source: &str, turn: usize) -> Vec<Build> {
    if extension == "rs" {
        return RUST_BUILDS.to_vec();
    }
    let mut builds = C_BUILDS.to_vec();
    let mut headers = (source.lines()).filter_map(|line| line.strip_prefix("#include "));
    if headers.all(|header| COMPILERS_OWN_HEADERS.contains(&header)) {
        builds.push(WASM_BUILD);
        if source.contains("va_arg") {
            builds.extend(OTHER_TARGET_BUILDS);
        } else {
            builds.push(OTHER_TARGET_BUILDS[turn % OTHER_TARGET_BUILDS.len()]);
        }
    }
    builds
}

/// The text names no folder, and has no comments, which are a fifth of it.
pub fn compile(source: &Path, compiler: &str) -> Result<String> {
    let scratch = tempfile::tempdir()?;
    let name = source.file_name().context("a source is a file")?;
    fs::copy(source, scratch.path().join(name))?;
    let flags = if compiler.starts_with("rustc") {
        "--emit=llvm-ir --crate-type=lib --edition=2024"
    } else {
        "-S -emit-llvm -w -fno-ident -fdebug-compilation-dir=."
    };
    let words = Vec::from_iter(compiler.split(' ').chain(flags.split(' ')));
    let mut command = shell::command(words[0]);
    command.args(&words[1..]).args(["-o", "-"]).arg(name);
    let llvm = shell::output(command.current_dir(&scratch))?;
    let code = llvm.lines().filter(|line| !line.trim().starts_with(';'));
    let code = code.map(|line| line.split("; preds = ").next().unwrap_or(line).trim_end());
    Ok(code
        .filter(|line| !line.is_empty())
        .flat_map(|line| [line, "\n"])
        .collect())
}

/// Modules that call each function of the C library. A caller's blocks show any halt test.
fn library_callers(checkout: &Path) -> Result<Vec<(String, String)>> {
    let files = batch::files_under(&checkout.join("crates"), "ll")?;
    let library = files.iter().find(|file| file.ends_with("libc.ll"));
    let library = fs::read_to_string(library.context("the release has no libc.ll")?)?;
    let mut text = String::from("@stdout = external global ptr\n@stderr = external global ptr\n");
    for line in library.lines() {
        text.extend(caller(line));
    }
    let module = |(name, triple, layout)| {
        let target = format!("target datalayout = \"{layout}\"\ntarget triple = \"{triple}\"\n");
        (format!("c-library/{name}.ll"), target + &text)
    };
    Ok(LIBRARY_TARGETS.map(module).into())
}

/// For a line of the library that starts a public function.
fn caller(line: &str) -> Option<String> {
    let (result, rest) = line.strip_prefix("define ")?.split_once(" @")?;
    let (name, rest) = rest.split_once('(')?;
    let (parameters, _) = rest.rsplit_once(')')?;
    let types = parameters.split(", ").filter_map(|it| it.split(' ').next());
    let (types, named) = (
        Vec::from_iter(types).join(", "),
        parameters.trim_end_matches(", ..."),
    );
    let (binding, returned) = match result {
        "void" => ("", ""),
        _ => ("%returned = ", " %returned"),
    };
    (!name.starts_with("libc_")).then(|| {
        format!(
            "\ndeclare {result} @{name}({types})\n\
             define {result} @calls_{name}({named}) {{\n  \
             {binding}call {result} ({types}) @{name}({named})\n  \
             ret {result}{returned}\n}}\n"
        )
    })
}
