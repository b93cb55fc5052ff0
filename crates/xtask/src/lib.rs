//! The tasks behind `cargo xtask`, and the helpers that they share.

pub mod batch;
pub mod bench;
pub mod compat;
pub mod conformance;
pub mod measure;
pub mod package;
pub mod part;
pub mod serve;
pub mod setup;
pub mod shell;
pub mod site;
pub mod test;
