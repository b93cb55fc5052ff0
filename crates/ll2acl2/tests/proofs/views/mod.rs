//! Views and their ties, on the corpus in `tests/views`. The ignored trials are too slow for every
//! run. `cargo xtask conformance views` runs them with the rest.

mod agreement;
mod books;
mod commands;
mod corpus;
mod coverage;
mod mutants;

use libtest_mimic::{Failed, Trial};

use self::corpus::Level;

/// The files whose ties are always certified.
const SAMPLE: &[(Level, &str)] = &[(Level::Ssa, "recursion"), (Level::O1, "slices")];

pub fn trials() -> Vec<Trial> {
    let mut trials = vec![
        trial("agree::ssa", || agreement::check(Level::Ssa, 16)),
        trial("coverage::ssa", coverage::at_ssa),
        trial("coverage::O1", coverage::at_o1),
        trial("coverage::unfit", coverage::unfit_functions_are_told_why),
        trial("coverage::lines", coverage::views_are_short),
        trial("books::awkward_names", books::awkward_names_certify),
        trial("books::knots", books::knots_certify),
        trial("books::unfit", books::books_of_unfit_functions_certify).with_ignored_flag(true),
        trial("mutants", mutants::each_breaks_its_tie),
        trial("commands::certify", commands::certify_takes_view),
        trial("commands::bare_prompt", commands::at_a_bare_prompt).with_ignored_flag(true),
    ];
    for level in [Level::Ssa, Level::O1] {
        let name = format!("agree_at_length::{}", level.name());
        trials.push(trial(&name, move || agreement::check(level, 100)).with_ignored_flag(true));
        for path in level.files() {
            let stem = corpus::stem(&path);
            let name = format!("ties::{}::{stem}", level.name());
            let certify = trial(&name, move || books::ties_certify(&path, level));
            trials.push(certify.with_ignored_flag(!SAMPLE.contains(&(level, &stem))));
        }
    }
    trials
}

fn trial(name: &str, test: impl FnOnce() -> Result<(), Failed> + Send + 'static) -> Trial {
    Trial::test(format!("views::{name}"), test)
}
