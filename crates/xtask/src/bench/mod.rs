//! `cargo xtask bench`: speed, as a ratio to a peer that runs side by side.

use crate::part::Part;

pub const PARTS: &[Part] = &[];
