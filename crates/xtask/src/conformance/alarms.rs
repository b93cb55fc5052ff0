//! Checked runs of programs that are meant to be correct. Each finding must be listed as real.

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::engines::{self, Checked, Engine};
use super::excuses::Excuses;
use super::{csmith, torture};
use crate::measure::Scorecard;
use crate::{batch, shell};

type Suite = (&'static str, fn() -> Result<Vec<PathBuf>>);

const SUITES: [Suite; 2] = [
    ("torture", torture::programs_that_pass_under_lli),
    ("csmith", csmith::builds),
];

pub fn run(args: &[String]) -> Result<()> {
    let is_wanted = |(name, _): &Suite| args.is_empty() || args == [*name];
    if !SUITES.iter().any(is_wanted) {
        bail!("this part takes `torture`, `csmith` or nothing");
    }
    let binary = shell::release_binary()?;
    let mut card = Scorecard::default();
    for (suite, files) in SUITES.into_iter().filter(is_wanted) {
        let files = files()?;
        // Each is whether the run came to its end, or else what is amiss.
        let verdicts = batch::parallel_map(suite, &files, |file| {
            let Checked { finding, ending } =
                engines::run_checked(&binary, file, engines::MOST_STEPS)?;
            if let Some(finding) = finding {
                return Err(finding.to_string());
            }
            let plain = engines::run_model(&binary, file, "main", Engine::Builtin);
            if ending != plain {
                return Err(format!(
                    "it ends with {ending:?}, and unchecked with {plain:?}"
                ));
            }
            Ok(ending.is_ok())
        });
        let mut excuses = Excuses::for_part(&format!("{suite}-checked"))?;
        for (file, verdict) in files.iter().zip(&verdicts) {
            if let Err(cause) = verdict {
                let name = file.file_name().unwrap_or_default();
                excuses.miss(&name.to_string_lossy(), cause);
            }
        }
        let count = |ended| verdicts.iter().filter(|it| **it == Ok(ended)).count();
        println!(
            "{suite}: of {} builds, {} end with no finding, and {} are refused as in a plain run",
            files.len(),
            count(true),
            count(false)
        );
        excuses.score(&mut card);
    }
    card.finish()
}
