//! The evaluator, real ACL2 and native code against each other. Each file under `tests/files` is a
//! test; docs/evaluator.md gives the format.

mod checked;
mod expected;
mod file;
mod lli;
mod native;
mod primitives;
mod runs;
mod sanitizers;
mod selection;
mod states;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;
use std::sync::Arc;

use libtest_mimic::{Failed, Trial};
use ll2acl2::{Options, Session, Translation};

use file::TestFile;
use support::folder::Folder;
use support::{files_under, output_of, repository, translate};

fn main() -> ExitCode {
    let root = repository().join("tests/files");
    let mut trials = vec![
        Trial::test("acl2::integer_primitives", primitives::integers_agree),
        Trial::test("acl2::float_primitives", primitives::floats_agree),
        Trial::test(
            "acl2::selected_books",
            selection::folded_addresses_keep_their_globals,
        ),
        Trial::test("acl2::printed_states", states::terms_build_their_states),
    ];
    for path in files_under(&root) {
        let name = path.strip_prefix(&root).unwrap().display().to_string();
        match TestFile::read(path) {
            Ok(file) => trials.extend(trials_of(&name, Arc::new(file))),
            Err(error) => trials.push(Trial::test(name, || Err(error))),
        }
    }
    let conclusion = libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials);
    support::acl2::stop_all();
    conclusion.exit_code()
}

fn trials_of(name: &str, file: Arc<TestFile>) -> Vec<Trial> {
    let mut trials = Vec::new();
    if file.is_native {
        let file = Arc::clone(&file);
        trials.push(Trial::test(format!("native::{name}"), move || {
            native::check(&file)
        }));
    }
    for compiler in file.compilers() {
        let (name, file) = (format!("{name} {compiler}"), Arc::clone(&file));
        let name = name.trim_end();
        if file.listed_compilers.contains(&compiler) && !file.is_about_checking() {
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

fn session(llvm: &str) -> Result<Session, Failed> {
    Session::new(llvm, &Options::default()).map_err(|errors| format!("{errors:#?}").into())
}

/// Certifies the book, runs `forms` after it, and certifies its lemma book. Gives ACL2's log.
fn certify_and_run(translation: &Translation, forms: &str) -> Result<String, Failed> {
    let mut folder = Folder::new()?;
    folder.add_and_run("model", translation.book(), forms)?;
    folder.add("lemmas", &translation.lemma_book("model"))?;
    folder.certify_all()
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
