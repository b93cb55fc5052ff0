//! The book for one function agrees with the book for the whole module.

use std::sync::Arc;

use libtest_mimic::Failed;
use ll2acl2::{Options, Session};
use ll2acl2_eval::{Goal, Invocation, Limits, Machine, find_entry};
use ll2acl2_model::{Contents, Selection, Unmodelled};

use crate::file::TestFile;
use crate::support::repository;
use crate::{all_of, certify_and_run, session};

fn selected(llvm: &str, function: &str) -> Result<Session, Failed> {
    let mut options = Options::default();
    options.function = Some(function.into());
    Session::new(llvm, &options).map_err(|errors| format!("{errors:#?}").into())
}

/// Each call's book has only the whole book's definitions, and its run reads no global that it lacks.
pub fn faults(file: &TestFile, whole: &Session) -> Result<Vec<String>, Failed> {
    if file.is_about_checking() {
        return Ok(Vec::new());
    }
    let module = ll2acl2_ir::check(whole.text())
        .expect("it has a session")
        .module;
    let program = ll2acl2_model::lower(&module);
    let mut faults = Vec::new();
    for (index, run) in file.runs.iter().enumerate() {
        let entry = find_entry(&program, Some(&run.entry))?;
        let selection = Selection::needed_by(&program, entry);
        if file.runs[..index].iter().all(|it| it.entry != run.entry) {
            let book = ll2acl2_acl2::print(&program, &selection).book;
            let mut forms = book
                .split("\n\n")
                .filter(|it| it.contains("(def::un ") || it.contains("(def::ung "));
            let stray = forms.find(|form| !whole.translation().book().contains(form));
            faults.extend(stray.map(|form| format!("the whole book lacks\n{form}")));
        }

        let mut pruned = program.clone();
        for (index, global) in &mut pruned.globals {
            if !selection.globals.contains(index) && global.size > 0 {
                global.data.clear();
                global.contents = Contents::Unknown(Unmodelled::Uses("no selected code".into()));
            }
        }
        let invocation = Invocation::parse(&program, entry, &run.arguments, &run.stores)?;
        let [of_whole, of_part] = [program.clone(), pruned].map(|program| {
            let mut machine =
                Machine::new(Arc::new(program), invocation.clone(), Limits::default());
            machine.go(Goal::Run);
            machine.outcome()
        });
        if of_whole != of_part {
            faults.push(format!(
                "`{}` with only its own globals gives {of_part:?}",
                run.line
            ));
        }
    }
    Ok(faults)
}

/// Addresses that are folded into numbers, in each way that there is.
pub fn folded_addresses_keep_their_globals() -> Result<(), Failed> {
    let mut faults = Vec::new();
    for name in ["folded-address.ll", "folded-everywhere.ll"] {
        let file = TestFile::read(repository().join("tests/files/linking").join(name))?;
        let llvm = file.llvm("")?;
        let (part, run) = (selected(&llvm, "check")?, &file.runs[0]);
        let call = run.start(&session(&llvm)?)?;
        let log = certify_and_run(part.translation(), &call.acl2_forms(0))?;
        faults.extend(run.fault(&call.acl2_outcome(0, &log)?));
    }
    all_of(faults)
}
