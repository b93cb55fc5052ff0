//! `ll2acl2 cfg`.

use std::path::PathBuf;

use clap::ValueEnum;
use ll2acl2::cfg::{self, View};

use crate::compiler::Compiler;
use crate::failure::Outcome;
use crate::input::Input;
use crate::report;

const EXAMPLES: &str = "\
Examples:
  ll2acl2 cfg count.ll > count.svg
  ll2acl2 cfg count.c --function occurrences --as-functions > count.svg
  ll2acl2 cfg count.ll --format dot | dot -Tpdf > count.pdf";

/// Print a function's control-flow graph
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    file: PathBuf,
    /// The function to draw [default: main, or the first that is defined]
    #[arg(long, value_name = "F")]
    function: Option<String>,
    #[arg(long, value_enum, default_value_t = Format::Svg)]
    format: Format,
    /// Show each block as its ACL2 function, and each edge as the arguments passed
    #[arg(long)]
    as_functions: bool,
    #[command(flatten)]
    compiler: Compiler,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// A picture
    Svg,
    /// Input for Graphviz
    Dot,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let input = Input::read(&arguments.file, &arguments.compiler)?;
    let view = if arguments.as_functions {
        View::Functions
    } else {
        View::Blocks
    };
    let graph = cfg::graph(&input.text, arguments.function.as_deref(), view)
        .map_err(|errors| input.refuse(&errors))?;
    report::print(match arguments.format {
        Format::Svg => graph.to_svg(),
        Format::Dot => graph.to_dot(),
    })
}
