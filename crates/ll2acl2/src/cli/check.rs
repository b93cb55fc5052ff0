//! `ll2acl2 check`.

use std::path::{Path, PathBuf};

use crate::compiler::Compiler;
use crate::failure::{self, Failure, Outcome};
use crate::input::Input;
use crate::report;

/// Parse and verify LLVM files
#[derive(clap::Args)]
#[command(after_help = "Prints nothing if all is well.\n\nExample:\n  ll2acl2 check *.ll")]
pub struct Arguments {
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Do not check names, types or dominance
    #[arg(long)]
    syntax_only: bool,
    #[command(flatten)]
    compiler: Compiler,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let check_text = if arguments.syntax_only {
        ll2acl2::check_syntax
    } else {
        ll2acl2::check
    };
    let check = |path: &Path| {
        let input = Input::read(path, &arguments.compiler)?;
        report::diagnostics(
            &input,
            &check_text(&input.text).map_err(|errors| input.refuse(&errors))?,
        );
        Ok(())
    };
    failure::worst(
        arguments
            .files
            .iter()
            .map(|path| check(path).err().map(Failure::report)),
    )
}
