//! `ll2acl2 run`.

use std::io::{ErrorKind, Write};
use std::path::PathBuf;

use clap::ValueEnum;
use ll2acl2::run::{Goal, Progress, Run, TrapKind};

use crate::acl2::Acl2;
use crate::call::{Call, wrong_usage};
use crate::compiler::{Compiler, Needs};
use crate::failure::{Failure, Outcome, Status};
use crate::input::Input;
use crate::run_report::Report;
use crate::trace::Tracer;
use crate::{finding, report};

const AFTER_HELP: &str = r#"Prints what the program prints, and then its result as unsigned decimal.

An argument is decimal, negative or hex. For a float, decimal gives the value and hex the bits.
A pointer may also be an array such as 'i32[1,2,3]', or a '"string"'.

Examples:
  ll2acl2 run gcd.ll 1071 462
  ll2acl2 run count.ll 399 3 0x8000 --store 0x8000:i64=20,-1,399
  ll2acl2 run --checked homework.c
  ll2acl2 run text.c --entry length '"hello"' --engine acl2 --json"#;

/// How many steps run between two looks at the program's output: some milliseconds' worth.
const SLICE: u64 = 1 << 23;
/// A run gets a spinner after this many steps.
const LONG_RUN: u64 = 1 << 29;

/// Run a function, in the built-in evaluator or in ACL2
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Arguments {
    file: PathBuf,
    #[command(flatten)]
    call: Call,
    #[arg(long, value_enum, default_value_t = Engine::Builtin)]
    engine: Engine,
    /// Stop at the first undefined behaviour, and say where it came from. -O defaults to 0
    #[arg(long)]
    checked: bool,
    /// Show each step on standard error
    #[arg(long)]
    trace: bool,
    /// Stop after this many LLVM instructions [default: 10000000000]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Print only one JSON object, with result, output, exit, trap, steps, and if checked, undefined
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    compiler: Compiler,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Engine {
    /// The evaluator. Without --checked it stops on only some faults, such as division by zero
    Builtin,
    /// Certify the book and call it in real ACL2
    Acl2,
}

pub fn run(arguments: &Arguments) -> Outcome {
    for (flag, is_set) in [("trace", arguments.trace), ("checked", arguments.checked)] {
        if is_set && arguments.engine == Engine::Acl2 {
            let message = format!("--{flag} needs --engine builtin");
            return Err(Failure::new(Status::Usage, message));
        }
    }
    let needs = if arguments.checked {
        Needs::Checks
    } else if arguments.call.source_types {
        Needs::Variables
    } else {
        Needs::Code
    };
    let input = Input::read_with(&arguments.file, &arguments.compiler, needs)?;
    let mut options = arguments.call.options();
    options.max_steps = arguments.max_steps.unwrap_or(options.max_steps);
    options.max_history = 0;
    options.checked = arguments.checked;
    let mut run = input.session()?.start(&options).map_err(wrong_usage)?;
    report::diagnostics(&input, &run.warnings());
    arguments.call.warn_of_bare_arrays(&input);

    let mut output = ProgramOutput {
        shown: 0,
        is_wanted: !arguments.json,
    };
    let report = match arguments.engine {
        Engine::Builtin if evaluate(&mut run, arguments.trace, &mut output) => Report::of(&run),
        Engine::Builtin => return Ok(()),
        Engine::Acl2 => in_acl2(&mut run, &input, arguments.max_steps.is_some())?,
    };
    if arguments.json {
        report::print(report.as_json(arguments.checked))?;
    } else {
        report.show(&input, output.shown)?;
    }
    if report.outcome.trap.is_some() {
        return Err(Failure::reported(Status::Trapped));
    }
    finding::show_leaks(&input, &run.leaks());
    Ok(())
}

/// Shows the program's output as it comes.
struct ProgramOutput {
    shown: usize,
    is_wanted: bool,
}

impl ProgramOutput {
    fn has_news(&self, run: &Run) -> bool {
        self.is_wanted && self.shown < run.output().len()
    }

    /// False if the reader has gone. Other failures are left for the final report to meet.
    fn catch_up(&mut self, run: &Run) -> bool {
        let mut out = std::io::stdout().lock();
        match out
            .write_all(&run.output()[self.shown..])
            .and_then(|()| out.flush())
        {
            Ok(()) => self.shown = run.output().len(),
            Err(error) if error.kind() == ErrorKind::BrokenPipe => return false,
            Err(_) => self.is_wanted = false,
        }
        true
    }
}

/// False if the run was given up because nobody reads it any more.
fn evaluate(run: &mut Run, trace: bool, output: &mut ProgramOutput) -> bool {
    if trace {
        let mut tracer = Tracer::new();
        while run.frame().is_some() && run.is_running() {
            if tracer.step(run).is_err()
                || output.has_news(run) && !(tracer.flush().is_ok() && output.catch_up(run))
            {
                return false;
            }
        }
    }
    let mut spinner = None;
    run.set_goal(Goal::Run);
    while run.resume(SLICE) == Progress::Paused {
        if output.has_news(run) {
            spinner = None;
            if !output.catch_up(run) {
                return false;
            }
        } else if run.steps() > LONG_RUN && output.shown == 0 {
            let message = format!("running: {} million steps", run.steps() / 1_000_000);
            spinner
                .get_or_insert_with(|| report::spinner(String::new()))
                .set_message(message);
        }
    }
    true
}

/// ACL2 counts no steps and does not know which bytes were stored, so the evaluator goes first.
fn in_acl2<'a>(run: &'a mut Run, input: &Input, has_step_limit: bool) -> Outcome<Report<'a>> {
    let acl2 = Acl2::find()?;
    run.go(Goal::Run);
    match run.trap().map(|trap| trap.kind()) {
        Some(TrapKind::StepLimit) if has_step_limit => return Ok(Report::of(run)),
        Some(TrapKind::UnknownBytes) => return Ok(Report::of(run)),
        _ => {}
    }
    let log = acl2.certify(input, &run.translation(), &run.acl2_forms(0), None)?;
    let outcome = run
        .acl2_outcome(0, &log)
        .map_err(|error| Failure::new(Status::Acl2, error.to_string()))?;
    Ok(Report {
        outcome,
        steps: None,
        frame: None,
        finding: None,
    })
}
