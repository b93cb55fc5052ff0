//! `cargo xtask conformance`: long checks against public test suites and generated programs.

use crate::part::Part;

pub const PARTS: &[Part] = &[];
