//! `ll2acl2 run`.

use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::sync::Arc;

use clap::ValueEnum;
use ll2acl2::Options;
use ll2acl2_eval::{Goal, Limits, Machine, Progress, Trap};
use ll2acl2_model::Program;

use crate::acl2::Acl2;
use crate::call::Call;
use crate::failure::{Failure, Outcome, Status};
use crate::input::Input;
use crate::run_report::Report;
use crate::trace::Tracer;
use crate::{report, run_in_acl2};

const AFTER_HELP: &str = r#"Prints what the program prints, and then its result as unsigned decimal.

An argument is decimal, negative or hex. For a float, decimal gives the value and hex the bits.
A pointer may also be an array such as 'i32[1,2,3]', or a '"string"'.

Examples:
  ll2acl2 run gcd.ll 1071 462
  ll2acl2 run count.ll 399 3 0x8000 --store 0x8000:i64=20,-1,399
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
    /// Show each step on standard error
    #[arg(long)]
    trace: bool,
    /// Stop after this many LLVM instructions [default: 10000000000]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Print only one JSON object, with result, output, exit, trap and steps
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Engine {
    /// The evaluator, which stops on undefined behaviour
    Builtin,
    /// Certify the book and call it in real ACL2
    Acl2,
}

pub fn run(arguments: &Arguments) -> Outcome {
    if arguments.trace && arguments.engine == Engine::Acl2 {
        return Err(Failure::new(
            Status::Usage,
            "--trace needs --engine builtin",
        ));
    }
    let input = Input::read(&arguments.file)?;
    let program = lower(&input)?;
    let invocation = arguments.call.invocation(&program)?;
    let defaults = Limits::default();
    let limits = Limits {
        steps: arguments.max_steps.unwrap_or(defaults.steps),
        history: 0,
        ..defaults
    };
    let mut machine = Machine::new(Arc::clone(&program), invocation, limits);

    let mut output = ProgramOutput {
        shown: 0,
        is_wanted: !arguments.json,
    };
    let report = match arguments.engine {
        Engine::Builtin if evaluate(&mut machine, &input, arguments.trace, &mut output) => {
            Report::of(&machine)
        }
        Engine::Builtin => return Ok(()),
        Engine::Acl2 => in_acl2(&mut machine, &input, arguments.max_steps.is_some())?,
    };
    if arguments.json {
        report::print(report.as_json(&input, &program))?;
    } else {
        report.show(&input, &program, output.shown)?;
    }
    match report.outcome.trap {
        Some(_) => Err(Failure::reported(Status::Trapped)),
        None => Ok(()),
    }
}

/// A function with no model gets no warning here, as it traps by name if the run reaches it.
fn lower(input: &Input) -> Outcome<Arc<Program>> {
    let checked = ll2acl2_ir::check(&input.text).map_err(|errors| input.refuse(&errors))?;
    report::diagnostics(input, &checked.warnings);
    Ok(Arc::new(ll2acl2_model::lower(&checked.module)))
}

/// Shows the program's output as it comes.
struct ProgramOutput {
    shown: usize,
    is_wanted: bool,
}

impl ProgramOutput {
    fn has_news(&self, machine: &Machine) -> bool {
        self.is_wanted && self.shown < machine.output().len()
    }

    /// False if the reader has gone. Other failures are left for the final report to meet.
    fn catch_up(&mut self, machine: &Machine) -> bool {
        let mut out = std::io::stdout().lock();
        match out
            .write_all(&machine.output()[self.shown..])
            .and_then(|()| out.flush())
        {
            Ok(()) => self.shown = machine.output().len(),
            Err(error) if error.kind() == ErrorKind::BrokenPipe => return false,
            Err(_) => self.is_wanted = false,
        }
        true
    }
}

/// False if the run was given up because nobody reads it any more.
fn evaluate(machine: &mut Machine, input: &Input, trace: bool, output: &mut ProgramOutput) -> bool {
    if trace {
        let mut tracer = Tracer::new(machine.program(), &input.text);
        while machine.place().is_some() && machine.is_running() {
            if tracer.step(machine).is_err()
                || output.has_news(machine) && !(tracer.flush().is_ok() && output.catch_up(machine))
            {
                return false;
            }
        }
    }
    let mut spinner = None;
    machine.set_goal(Goal::Run);
    while machine.resume(SLICE) == Progress::Paused {
        if output.has_news(machine) {
            spinner = None;
            if !output.catch_up(machine) {
                return false;
            }
        } else if machine.steps() > LONG_RUN && output.shown == 0 {
            let message = format!("running: {} million steps", machine.steps() / 1_000_000);
            spinner
                .get_or_insert_with(|| report::spinner(String::new()))
                .set_message(message);
        }
    }
    true
}

/// ACL2 counts no steps, so under a step limit the evaluator goes first to see that the run ends.
fn in_acl2(machine: &mut Machine, input: &Input, has_step_limit: bool) -> Outcome<Report> {
    let acl2 = Acl2::find()?;
    if has_step_limit {
        machine.go(Goal::Run);
        if let Some(Trap::StepLimit(_)) = machine.outcome().trap {
            return Ok(Report::of(machine));
        }
    }
    let invocation = machine.invocation();
    let mut options = Options::default();
    options.function = Some(
        machine.program().procedures[invocation.procedure]
            .name
            .to_string(),
    );
    let translation =
        ll2acl2::translate(&input.text, &options).map_err(|errors| input.refuse(&errors))?;
    let log = acl2.certify(
        input,
        &translation,
        &run_in_acl2::form(&translation, invocation, 0),
    )?;
    let outcome = run_in_acl2::outcome(&translation, invocation, 0, &log)
        .map_err(|message| Failure::new(Status::Acl2, message))?;
    Ok(Report {
        outcome,
        steps: None,
        place: None,
    })
}
