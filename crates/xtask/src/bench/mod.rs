//! `cargo xtask bench`: speed, as a ratio to a peer that runs side by side.

mod page;

use crate::part::Part;

pub const PARTS: &[Part] = &[Part {
    name: "page",
    about: "the playground's size and speed in Chromium",
    run: page::run,
}];
