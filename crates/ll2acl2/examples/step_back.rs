//! Runs an LLVM file's `main` for some steps, and prints the milliseconds that the slowest of many
//! steps back then takes. `cargo xtask bench evaluator` uses it.

use std::error::Error;
use std::time::{Duration, Instant};

use ll2acl2::run::{self, Goal};
use ll2acl2::{Options, Session};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [path, steps] = arguments.as_slice() else {
        return Err("usage: step_back FILE.ll STEPS".into());
    };
    let steps = steps.parse()?;
    let session = Session::new(std::fs::read_to_string(path)?, &Options::default())
        .map_err(|errors| format!("{errors:?}"))?;
    let mut run = session.start(&run::Options::default())?;
    run.go(Goal::ToStep(steps));
    if run.steps() != steps {
        return Err(format!("the run ended after {} steps", run.steps()).into());
    }

    // A step back costs more the further it is from a checkpoint, so try it at many points.
    let mut slowest = Duration::ZERO;
    for point in 0..30 {
        run.go(Goal::ToStep(steps.saturating_sub(point * 100_000)));
        let start = Instant::now();
        run.go(Goal::Back);
        slowest = slowest.max(start.elapsed());
    }
    println!("{}", slowest.as_secs_f64() * 1000.0);
    Ok(())
}
