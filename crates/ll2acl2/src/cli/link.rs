//! `ll2acl2 link`.

use std::path::PathBuf;

use ll2acl2::permalink::{Link, State};

use crate::call::{Call, wrong_usage};
use crate::compiler::{Compiler, Level, Needs};
use crate::failure::{Failure, Outcome, Status};
use crate::input::Input;
use crate::report;

const EXAMPLES: &str = "\
Put what it prints after the playground's address, or give that address with --base.

Examples:
  ll2acl2 link count.c
  ll2acl2 link overflow.c --checked
  ll2acl2 link gcd.ll 1071 462 --step 5 --base https://example.org/play/";

/// Print a link that opens a file in the playground
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    file: PathBuf,
    #[command(flatten)]
    call: Call,
    /// Have the run check for undefined behaviour. -O defaults to 0
    #[arg(long)]
    checked: bool,
    /// Open the run after this many steps
    #[arg(long, value_name = "N", default_value_t = 0)]
    step: u64,
    /// The playground's address, to print before the fragment
    #[arg(long, value_name = "URL")]
    base: Option<String>,
    #[command(flatten)]
    compiler: Compiler,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let needs = if arguments.checked {
        Needs::Checks
    } else {
        Needs::Variables
    };
    let input = Input::read_with(&arguments.file, &arguments.compiler, needs)?;
    arguments.call.warn_of_bare_arrays(&input);
    let is_c = input.c.is_some();
    let mut link = Link::from(State {
        function: entry(arguments, &input)?,
        c: input.c.unwrap_or_default().replace("\r\n", "\n"),
        llvm: input.text,
        arguments: arguments.call.arguments.clone(),
        stores: arguments.call.store.clone(),
        step: arguments.step,
        ..State::default()
    });
    (link.checked, link.source_types) = (arguments.checked, arguments.call.source_types);
    link.state.view.radix = "type".into();
    if is_c {
        let level = arguments.compiler.level(needs);
        link.state.optimization = level.of_clang().into();
        link.ssa = level == Level::Ssa;
        link.cflags = arguments.compiler.cflags();
    }
    let fragment = link
        .encode()
        .map_err(|error| Failure::new(Status::Refused, error.to_string()))?;
    let base = arguments.base.as_deref().unwrap_or_default();
    let base = base.split_once('#').map_or(base, |(page, _)| page);
    report::print(format!("{base}#{fragment}\n"))
}

/// The function of the run that the arguments describe, if they describe one.
fn entry(arguments: &Arguments, input: &Input) -> Outcome<Option<String>> {
    let (call, session) = (&arguments.call, input.session()?);
    let has_run = !call.arguments.is_empty() || !call.store.is_empty() || arguments.step > 0;
    let entry = match (has_run, &call.entry) {
        (true, _) => session.start(&call.options()).map(|run| run.function()),
        (false, Some(name)) => session.entry(Some(name)),
        (false, None) => return Ok(None),
    };
    Ok(Some(entry.map_err(wrong_usage)?.name))
}
