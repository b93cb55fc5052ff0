//! Timing programs by CPU time, which other load disturbs least, and judging the figures.

use std::io::{Read, Seek};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail};
use wait4::Wait4;

use crate::shell;

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// User and system time, with that of the children that the program waited for.
    pub cpu_seconds: f64,
    pub peak_bytes: u64,
}

/// Runs a command, which must succeed. Its standard output is dropped.
pub fn cost(command: &mut Command) -> Result<Cost> {
    let mut errors = tempfile::tempfile()?;
    let child = command
        .stdout(Stdio::null())
        .stderr(errors.try_clone()?)
        .spawn();
    let usage = child
        .with_context(|| shell::cannot_start(command))?
        .wait4()?;
    if !usage.status.success() {
        let mut said = Vec::new();
        errors.rewind()?;
        errors.read_to_end(&mut said)?;
        let said = String::from_utf8_lossy(&said);
        bail!(
            "`{}` failed ({})\n{said}",
            shell::show(command),
            usage.status
        );
    }
    Ok(Cost {
        cpu_seconds: (usage.rusage.utime + usage.rusage.stime).as_secs_f64(),
        peak_bytes: usage.rusage.maxrss,
    })
}

/// Runs the commands in turn, `rounds` times over, and gives each one's quickest run.
pub fn side_by_side<const N: usize>(
    rounds: usize,
    mut commands: [&mut Command; N],
) -> Result<[Cost; N]> {
    let mut best = [Cost {
        cpu_seconds: f64::INFINITY,
        peak_bytes: 0,
    }; N];
    for _ in 0..rounds {
        for (command, best) in commands.iter_mut().zip(&mut best) {
            let this_run = cost(command)?;
            if this_run.cpu_seconds < best.cpu_seconds {
                *best = this_run;
            }
        }
    }
    Ok(best)
}

/// The ratios of time and of memory between a run on ten times the input and a run on the input.
///
/// The quickest run would flatter the short command, which more often escapes other load. So each
/// round runs that one ten times, and the round with the median ratio counts.
pub fn growth(rounds: usize, small: &mut Command, large: &mut Command) -> Result<(f64, f64)> {
    const REPEATS: u32 = 10;
    let mut ratios = Vec::new();
    for _ in 0..rounds {
        let (mut seconds, mut bytes) = (0.0, 0);
        for _ in 0..REPEATS {
            let run = cost(small)?;
            seconds += run.cpu_seconds / f64::from(REPEATS);
            bytes = run.peak_bytes;
        }
        let run = cost(large)?;
        ratios.push((
            run.cpu_seconds / seconds,
            run.peak_bytes as f64 / bytes as f64,
        ));
    }
    ratios.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(ratios[rounds / 2])
}

/// Prints figures beside their bars, and remembers the misses.
#[derive(Default)]
#[must_use = "`finish` reports the misses"]
pub struct Scorecard {
    missed: Vec<String>,
}

impl Scorecard {
    pub fn at_most(&mut self, what: &str, figure: f64, bar: f64) {
        self.record(what, figure, &format!("at most {bar}"), figure <= bar);
    }

    pub fn at_least(&mut self, what: &str, figure: f64, bar: f64) {
        self.record(what, figure, &format!("at least {bar}"), figure >= bar);
    }

    /// Fails if any bar was missed.
    pub fn finish(self) -> Result<()> {
        if !self.missed.is_empty() {
            bail!("missed: {}", self.missed.join("; "));
        }
        Ok(())
    }

    fn record(&mut self, what: &str, figure: f64, bar: &str, met: bool) {
        let verdict = if met { "met" } else { "MISSED" };
        println!("{what}: {figure:.2} ({bar}: {verdict})");
        if !met {
            self.missed.push(what.to_owned());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_misses_are_reported() {
        let mut card = Scorecard::default();
        card.at_most("on the bar", 1.5, 1.5);
        card.at_least("too slow", 3.9, 4.0);
        card.at_most("no figure", f64::NAN, 1.0);
        let error = card.finish().unwrap_err();
        assert_eq!(error.to_string(), "missed: too slow; no figure");
    }

    #[test]
    fn a_failed_run_has_no_cost() {
        assert!(cost(&mut shell::command("true")).unwrap().peak_bytes > 0);
        assert!(cost(&mut shell::command("false")).is_err());
    }
}
