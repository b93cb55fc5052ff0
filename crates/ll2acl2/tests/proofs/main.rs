//! Proofs in real ACL2: the worked ones of `tests/proofs`, each also with bugs put into its
//! program; the lemmas for each kind of loop; the rules of the library; false claims about what has
//! no model; views and their ties; and the tutorial.

mod giving_up;
mod lemma_books;
mod rules;
#[path = "../support/mod.rs"]
mod support;
mod tutorial;
mod views;
mod worked;

use std::process::ExitCode;

use libtest_mimic::Trial;

fn main() -> ExitCode {
    let mut trials = worked::trials();
    trials.extend(lemma_books::trials());
    trials.extend(views::trials());
    trials.push(Trial::test("rules", rules::each_is_needed));
    trials.push(Trial::test("giving_up", giving_up::false_theorems_fail));
    trials.push(Trial::test("tutorial", tutorial::commands_run));
    let conclusion = libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials);
    support::acl2::stop_all();
    conclusion.exit_code()
}
