//! The evaluator, real ACL2 and native code against each other. Each file under `tests/files` is a
//! test; docs/evaluator.md gives the format.

// The command line's own way to run ACL2, so that one process can certify a book and make many calls.
#[allow(dead_code)]
#[path = "../../src/cli"]
mod cli {
    pub mod acl2;
    pub mod failure;
    pub mod input;
    pub mod report;
    pub mod run_in_acl2;
}
use cli::{failure, input, report};

mod file;
mod native;
mod primitives;
mod runs;
mod states;
mod support;

use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use libtest_mimic::{Failed, Trial};
use ll2acl2::Translation;

use file::TestFile;
use support::{files_under, output_of, translate};

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/files");
    let mut trials = vec![
        Trial::test("acl2::integer_primitives", primitives::integers_agree),
        Trial::test("acl2::float_primitives", primitives::floats_agree),
        Trial::test("acl2::printed_states", states::terms_build_their_states),
    ];
    for path in files_under(&root) {
        let name = path.strip_prefix(&root).unwrap().display().to_string();
        match TestFile::read(path) {
            Ok(file) => trials.extend(trials_of(&name, Arc::new(file))),
            Err(error) => trials.push(Trial::test(name, || Err(error))),
        }
    }
    libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials).exit_code()
}

fn trials_of(name: &str, file: Arc<TestFile>) -> Vec<Trial> {
    let mut trials = Vec::new();
    if !file.is_llvm() {
        let file = Arc::clone(&file);
        trials.push(Trial::test(format!("native::{name}"), move || {
            native::check(&file)
        }));
    }
    for compiler in file.compilers() {
        let (name, file) = (format!("{name} {compiler}"), Arc::clone(&file));
        let name = name.trim_end();
        if file.listed_compilers.contains(&compiler) {
            let (file, compiler) = (Arc::clone(&file), compiler.clone());
            trials.push(Trial::test(format!("acl2::{name}"), move || {
                runs::in_acl2(&file, &compiler)
            }));
        }
        trials.push(Trial::test(format!("evaluator::{name}"), move || {
            runs::in_evaluator(&file, &compiler)
        }));
    }
    trials
}

/// Certifies the book, runs `forms` after it, and gives ACL2's log.
fn certify_and_run(
    name: &str,
    llvm: &str,
    translation: &Translation,
    forms: &str,
) -> Result<String, Failed> {
    let input = input::Input {
        name: name.into(),
        text: llvm.into(),
    };
    // Compiling would take longer than all the rest, and the calls are short.
    let portcullis = translation.printed().as_book("model").portcullis();
    let script = format!("{portcullis}(certify-book \"model\" ? nil)\n{forms}\n");
    let log =
        cli::acl2::Acl2::find().and_then(|acl2| acl2.certify_by(&input, translation, &script));
    log.map_err(|failure| format!("{name} did not certify: {failure:?}").into())
}

/// Fails with the first few of the faults, if there are any.
fn all_of(faults: impl IntoIterator<Item = String>) -> Result<(), Failed> {
    match faults.into_iter().collect::<Vec<_>>().as_slice() {
        [] => Ok(()),
        faults => Err(format!(
            "{} faults:\n{}",
            faults.len(),
            faults[..faults.len().min(30)].join("\n")
        )
        .into()),
    }
}
