//! Runs an LLVM file's `main` for some steps, and prints the milliseconds that the slowest of many
//! steps back then takes. `cargo xtask bench evaluator` uses it.

use std::error::Error;
use std::sync::Arc;
use std::time::{Duration, Instant};

use ll2acl2_eval::{Goal, Invocation, Limits, Machine, find_entry};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [path, steps] = arguments.as_slice() else {
        return Err("usage: step_back FILE.ll STEPS".into());
    };
    let steps = steps.parse()?;
    let translation = ll2acl2::translate(
        &std::fs::read_to_string(path)?,
        &ll2acl2::Options::default(),
    );
    let program = Arc::clone(
        translation
            .map_err(|errors| format!("{errors:?}"))?
            .program(),
    );
    let invocation = Invocation::parse(&program, find_entry(&program, None)?, &[""; 0], &[""; 0])?;
    let mut machine = Machine::new(program, invocation, Limits::default());
    machine.go(Goal::ToStep(steps));
    if machine.steps() != steps {
        return Err(format!("the run ended after {} steps", machine.steps()).into());
    }

    // A step back costs more the further it is from a checkpoint, so try it at many points.
    let mut slowest = Duration::ZERO;
    for point in 0..30 {
        machine.go(Goal::ToStep(steps.saturating_sub(point * 100_000)));
        let start = Instant::now();
        machine.go(Goal::Back);
        slowest = slowest.max(start.elapsed());
    }
    println!("{}", slowest.as_secs_f64() * 1000.0);
    Ok(())
}
