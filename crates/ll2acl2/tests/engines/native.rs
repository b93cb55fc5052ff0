//! A test file's calls, compiled for this machine, or for LLVM run by `lli`. Each call has a process of its own.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::{Command, Output};

use libtest_mimic::Failed;
use ll2acl2::run::{Outcome, Type, Value};
use num_bigint::BigUint;

use crate::file::{Ending, Run, TestFile};
use crate::sanitizers::Sanitizer;
use crate::{all_of, lli, output_of, session};

/// The driver writes this to standard error, and then the bytes of the result, low byte first.
pub const RETURNED: &str = "returned:";

/// A file that names sanitizers is built once with each, and its sound calls must pass in every build.
pub fn check(file: &TestFile) -> Result<(), Failed> {
    // Only to learn the type of each result.
    let session = session(&file.llvm(&file.listed_compilers[0])?)?;
    let result_type = |run: &Run| Ok(session.entry(Some(&run.entry))?.result);
    let types = file
        .runs
        .iter()
        .map(result_type)
        .collect::<Result<Vec<_>, Failed>>()?;
    if file.runs.iter().any(|run| !run.stores.is_empty()) {
        return Err("native code cannot take --store; pass an array".into());
    }

    let witness = |run: &Run| run.undefined.as_ref()?.sanitizer;
    let mut builds = BTreeSet::from_iter(file.runs.iter().filter_map(witness).map(Some));
    if builds.is_empty() {
        builds.insert(None);
    }
    let folder = tempfile::tempdir()?;
    let driver = folder.path().join("driver");
    let mut faults = Vec::new();
    for sanitizer in builds {
        match (file.extension(), sanitizer) {
            ("c" | "cpp", _) => build_c(file, &types, sanitizer, &driver)?,
            (_, Some(_)) => return Err("only C and C++ have sanitizers".into()),
            ("ll", _) => {}
            _ => build_rust(file, &driver)?,
        }
        for (index, (run, ty)) in file.runs.iter().zip(&types).enumerate() {
            let call = || {
                let mut command = Command::new(&driver);
                if sanitizer.is_some() {
                    Sanitizer::prepare(&mut command)?;
                }
                Ok::<_, Failed>(
                    command
                        .arg(index.to_string())
                        .current_dir(&folder)
                        .output()?,
                )
            };
            let output = match (&run.undefined, sanitizer, &run.ending) {
                (Some(expected), Some(sanitizer), _) if expected.sanitizer == Some(sanitizer) => {
                    let fault = sanitizer.fault(&call()?, &file.path, expected);
                    faults.extend(fault.map(|it| format!("`{}`, sanitized, {it}", run.line)));
                    continue;
                }
                (.., Ending::Undefined) => continue,
                // LLVM need not stop where the evaluator does.
                (.., Ending::Traps(_)) if file.is_llvm() => continue,
                _ if file.is_llvm() => lli::call(&session, run, folder.path())?,
                _ => call()?,
            };
            let was_killed = output.status.code().is_none();
            if !(was_killed && matches!(run.ending, Ending::Traps(_))) {
                faults.extend(run.native_fault(&outcome(output, *ty)));
            }
        }
    }
    all_of(faults)
}

fn outcome(output: Output, ty: Option<Type>) -> Outcome {
    let mut outcome = Outcome::default();
    outcome.output = output.stdout;
    // The program may have written to standard error itself.
    let mut marks = output.stderr.windows(RETURNED.len());
    let mark = marks.position(|bytes| bytes == RETURNED.as_bytes());
    match mark.map(|at| &output.stderr[at + RETURNED.len()..]) {
        Some(bytes) => {
            outcome.result = ty.map(|ty| {
                let bits = BigUint::from_bytes_le(bytes) % (BigUint::from(1u8) << ty.width());
                Value::parse(&format!("{bits:#x}"), ty).expect("the bits fit the type")
            });
        }
        // A process keeps only a byte of its status. A signal stands as a status that no byte has.
        None => {
            outcome.exit = Some(
                output
                    .status
                    .code()
                    .map_or(i32::MIN, |code| (code as i8).into()),
            )
        }
    }
    outcome
}

fn build_c(
    file: &TestFile,
    types: &[Option<Type>],
    sanitizer: Option<Sanitizer>,
    driver: &Path,
) -> Result<(), Failed> {
    let mut text =
        "#undef main\n#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\n".to_owned();
    text += "int main(int count, char **words) {\n";
    for (index, (run, ty)) in file.runs.iter().zip(types).enumerate() {
        let arguments: Vec<_> = run.arguments.iter().map(|text| c_argument(text)).collect();
        let call = match run.entry.as_str() {
            "main" => "((int (*)(int, char **))tested_main)(1, (char *[]){\"main\", 0})".into(),
            entry => format!("{entry}({})", arguments.join(", ")),
        };
        let value = if ty.is_some() {
            call
        } else {
            format!("({call}, 0)")
        };
        // Destructors run only after `main`.
        let leave = if run.entry == "main" {
            ""
        } else {
            "fflush(0), _exit(0);"
        };
        text += &format!(
            "  if (atoi(words[1]) == {index}) {{\n    __auto_type result = {value};\n    \
             write(2, \"{RETURNED}\", {});\n    write(2, &result, sizeof result);\n    {leave}\n  }}\n",
            RETURNED.len()
        );
    }
    let source = driver.with_extension(file.extension());
    std::fs::write(&source, text + "}\n")?;
    let is_cpp = file.extension() == "cpp";
    let mut clang = Command::new(if is_cpp { "clang++-22" } else { "clang-22" });
    let names_target = |flag: &&String| flag.starts_with("--target=") || flag.starts_with("-m");
    clang
        .args(file.flags.iter().filter(|flag| !names_target(flag)))
        .args(sanitizer.into_iter().flat_map(Sanitizer::flags))
        .args(["-w", "-ffp-contract=off", "-Dmain=tested_main", "-include"])
        .arg(&file.path);
    output_of(clang.arg(source).args(["-lm", "-o"]).arg(driver)).map(drop)
}

fn c_argument(text: &str) -> String {
    let array = text.strip_suffix(']').and_then(|text| text.split_once('['));
    match (text, array) {
        ("inf" | "-inf", _) => text.replace("inf", "__builtin_inf()"),
        ("nan", _) => "__builtin_nan(\"\")".into(),
        _ if text.starts_with('"') => format!("(void *)(char[]){{{text}}}"),
        (_, Some((element, values))) => {
            let element = match element.strip_prefix('i') {
                Some(width) => format!("__INT{width}_TYPE__"),
                None if element.is_empty() => "__INT64_TYPE__".into(),
                None => element.into(),
            };
            format!("(void *)({element}[]){{{values}}}")
        }
        _ => text.into(),
    }
}

/// The functions take and return integers.
fn build_rust(file: &TestFile, driver: &Path) -> Result<(), Failed> {
    let mut text = format!("#[path = {:?}]\nmod tested;\nfn main() {{\n", file.path);
    for (index, run) in file.runs.iter().enumerate() {
        text += &format!(
            "  if std::env::args().nth(1).unwrap() == \"{index}\" {{\n    \
             let result = tested::{}({}).to_le_bytes();\n    eprint!(\"{RETURNED}\");\n    \
             std::io::Write::write_all(&mut std::io::stderr(), &result).unwrap();\n  }}\n",
            run.entry,
            run.arguments.join(", ")
        );
    }
    let source = driver.with_extension("rs");
    std::fs::write(&source, text + "}\n")?;
    output_of(
        Command::new("rustc")
            .arg("--edition=2024")
            .arg(source)
            .arg("-o")
            .arg(driver),
    )
    .map(drop)
}
