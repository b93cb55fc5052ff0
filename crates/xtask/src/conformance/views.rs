//! Every test of views, with those that are too slow for `cargo test`.

use anyhow::Result;

use crate::setup::{self, system};
use crate::shell;

/// The arguments narrow the tests by name, as in `ties::O1`.
pub fn run(args: &[String]) -> Result<()> {
    system::install(&[system::CLANG_22, system::LLVM_22, system::MAKE])?;
    setup::acl2()?;
    let mut test = shell::command("cargo");
    test.args(["test", "--package", "ll2acl2", "--test", "proofs"]);
    test.args(["--", "--include-ignored", "--skip", "worked::"]);
    match args {
        [] => test.arg("views::"),
        [name] => test.arg(format!("views::{name}")),
        _ => anyhow::bail!("this part takes the start of a test's name, or nothing"),
    };
    shell::run(&mut test)
}
