//! `cargo xtask conformance`: long checks against public test suites and generated programs.

mod alarms;
mod corpus;
mod csmith;
mod engines;
mod excuses;
mod install;
mod limits;
mod models;
mod mutants;
mod torture;
mod vellvm;
mod views;

use crate::part::Part;

pub const PARTS: &[Part] = &[
    Part {
        name: "corpus",
        about: "Public .ll files through check and translate [--corpus FOLDER]",
        run: corpus::run,
    },
    Part {
        name: "models",
        about: "A sample of the corpus through ACL2 [--corpus FOLDER]",
        run: models::run,
    },
    Part {
        name: "vellvm",
        about: "Vellvm's assertions, in the evaluator [--corpus FOLDER]",
        run: vellvm::run,
    },
    Part {
        name: "torture",
        about: "GCC's execution tests at -O0 and -O2 [builtin|acl2]",
        run: torture::run,
    },
    Part {
        name: "csmith",
        about: "Csmith programs against their native checksums [builtin|acl2]",
        run: csmith::run,
    },
    Part {
        name: "alarms",
        about: "Checked runs of the same programs, for false alarms [torture|csmith]",
        run: alarms::run,
    },
    Part {
        name: "mutants",
        about: "Checked runs of programs with a seeded slip, against the sanitizers",
        run: mutants::run,
    },
    Part {
        name: "views",
        about: "Every tie at ssa and -O1, and views against native code and checked runs [TEST]",
        run: views::run,
    },
    Part {
        name: "limits",
        about: "Input past each limit, under caps on time and memory",
        run: limits::run,
    },
    Part {
        name: "install",
        about: "The command line, installed by each route",
        run: install::run,
    },
];
