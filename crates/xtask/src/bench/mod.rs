//! `cargo xtask bench`: speed, as a ratio to a peer that runs side by side.

mod acl2;
mod certification;
mod checked;
mod evaluator;
mod page;
mod ties;
mod translate;

use crate::part::Part;

pub const PARTS: &[Part] = &[
    Part {
        name: "acl2",
        about: "how fast models run in ACL2, beside an untuned runtime (--baseline FOLDER)",
        run: acl2::run,
    },
    Part {
        name: "certification",
        about: "the time that ACL2 takes to certify long blocks",
        run: certification::run,
    },
    Part {
        name: "checked",
        about: "checked runs beside lli's interpreter and valgrind, and with many allocations",
        run: checked::run,
    },
    Part {
        name: "evaluator",
        about: "the evaluator beside lli's interpreter, and stepping back",
        run: evaluator::run,
    },
    Part {
        name: "page",
        about: "the playground's size and speed in Chromium",
        run: page::run,
    },
    Part {
        name: "ties",
        about: "the time that ACL2 takes to tie each view, and how it grows [corpus|growth]",
        run: ties::run,
    },
    Part {
        name: "translate",
        about: "check and translate on large modules, beside llvm-as-22",
        run: translate::run,
    },
];
