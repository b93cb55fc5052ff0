//! In programs with a seeded slip, a checked run must find whatever a sanitizer does.

mod mutations;
mod sanitizers;
mod subjects;
mod uses;
mod verdict;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};

use super::engines::{self, Finding};
use super::excuses::Excuses;
use crate::measure::Scorecard;
use crate::setup::system;
use crate::{batch, shell};
use sanitizers::{Class, Reports};
use subjects::Subject;
use verdict::Verdict;

const SEED: u64 = 1;
/// The most mutants of each sort, of the ordinary programs and of Csmith's.
const QUOTAS: [(bool, usize); 2] = [(false, 66), (true, 28)];
const LEAST_FOUND: usize = 500;
/// Some mutants never end. A fault that takes longer to reach counts as missed.
const MOST_STEPS: u64 = 2_000_000;

struct Trial {
    name: String,
    reports: Reports,
    finding: Option<Finding>,
}

pub fn run(_: &[String]) -> Result<()> {
    system::install(&[system::CLANG_22, system::SANITIZERS, system::CSMITH])?;
    let (folder, binary) = (engines::kept_folder("mutants")?, shell::release_binary()?);
    let try_all = |label, programs: Vec<(String, String)>| -> Result<Vec<Trial>> {
        let trials = batch::parallel_map(label, &programs, |(name, text)| {
            try_program(&binary, name, &keep(&folder, name, text)?)
        });
        trials.into_iter().filter_map(Result::transpose).collect()
    };

    let subjects = subjects::all(&folder)?;
    let originals = subjects.iter().map(|it| (it.name.clone(), it.text.clone()));
    for trial in try_all("originals", originals.collect())? {
        let is_clean = trial.reports.all().next().is_none() && trial.finding.is_none();
        ensure!(is_clean, "{} has a fault before it is mutated", trial.name);
    }
    let trials = try_all("mutants", mutants(&subjects))?;
    println!("{} mutants of {} programs", trials.len(), subjects.len());
    score(&trials)
}

/// Each has a name and a text.
fn mutants(subjects: &[Subject]) -> Vec<(String, String)> {
    let mut mutants = Vec::new();
    for mutation in mutations::ALL {
        for (is_generated, quota) in QUOTAS {
            let mut slips = Vec::new();
            for subject in subjects.iter().filter(|it| it.is_generated == is_generated) {
                let lines = subject.text.lines().enumerate();
                for (at, line) in lines.filter(|(at, _)| subject.is_reached[*at]) {
                    let ways = (mutation.rewrite)(line).into_iter().enumerate();
                    slips.extend(ways.map(|(way, slip)| (subject, at, way, slip)));
                }
            }
            for (subject, at, way, slip) in batch::sample(slips, quota, SEED) {
                let mut lines = Vec::from_iter(subject.text.lines());
                lines[at] = &slip;
                let name = format!("{}-{}-{}-{way}", subject.name, at + 1, mutation.name);
                mutants.push((name, lines.join("\n")));
            }
        }
    }
    mutants
}

/// Gives each program a folder, which is emptied if the text has changed.
fn keep(folder: &Path, name: &str, text: &str) -> Result<PathBuf> {
    let folder = folder.join(name);
    let source = folder.join("program.c");
    if !fs::read_to_string(&source).is_ok_and(|kept| kept == text) {
        if folder.exists() {
            fs::remove_dir_all(&folder)?;
        }
        fs::create_dir(&folder)?;
        fs::write(&source, text)?;
    }
    Ok(source)
}

/// `None` if it does not compile.
fn try_program(binary: &Path, name: &str, source: &Path) -> Result<Option<Trial>> {
    let Some(reports) = sanitizers::reports(source)? else {
        return Ok(None);
    };
    let checked = engines::run_checked(binary, source, MOST_STEPS);
    Ok(Some(Trial {
        name: name.to_owned(),
        reports,
        finding: checked.map_err(|error| anyhow!("{name}: {error}"))?.finding,
    }))
}

fn score(trials: &[Trial]) -> Result<()> {
    let mut excuses = Excuses::for_part("mutants")?;
    // For each report, how many were found, left out and missed.
    let mut table = BTreeMap::<&str, [usize; 3]>::new();
    let mut left_out = BTreeMap::<&str, usize>::new();
    let mut alone = BTreeMap::<&str, Vec<&str>>::new();
    // For each poison from arithmetic that a run found, whether the judge of uses sees one too.
    let mut confirmed = Vec::new();
    for trial in trials {
        let verdict = verdict::judge(&trial.reports, trial.finding.as_ref());
        if trial.finding.is_some() && matches!(verdict, Verdict::Silent | Verdict::LeftOut(..)) {
            // Past a fault that it cannot see, what a sanitizer reports varies with the stack's address.
            excuses.keep_files(|file| file != trial.name);
        }
        let (report, column) = match verdict {
            Verdict::Silent => {
                if let Some(finding) = &trial.finding {
                    alone.entry(&finding.kind).or_default().push(&trial.name);
                }
                continue;
            }
            Verdict::Found(report) => {
                let is_poison = trial.finding.as_ref().is_some_and(|it| it.kind == "poison");
                if is_poison && report.class == Class::BadValue {
                    confirmed.push(!trial.reports.uses.is_empty());
                }
                (report, 0)
            }
            Verdict::LeftOut(report, reason) => {
                *left_out.entry(reason).or_default() += 1;
                (report, 1)
            }
            Verdict::Missed(report) => {
                let ours = (trial.finding.as_ref()).map_or("nothing".into(), Finding::to_string);
                let theirs = format!("{} at line {}", report.name, report.line);
                excuses.miss(&trial.name, &format!("{theirs}, but the run found {ours}"));
                (report, 2)
            }
        };
        table.entry(&report.name).or_default()[column] += 1;
    }

    let total = [0, 1, 2].map(|column| table.values().map(|row| row[column]).sum());
    println!("{:32}  same line   left out      other", "report");
    for (name, [found, left_out, other]) in table.into_iter().chain([("in all", total)]) {
        println!("{name:32}{found:11}{left_out:11}{other:11}");
    }
    for (reason, count) in left_out {
        println!("left out, as {reason}: {count}");
    }
    for (kind, names) in alone {
        println!(
            "{kind}, where no sanitizer reports: {} ({})",
            names.len(),
            names.join(" ")
        );
    }
    let mut card = Scorecard::default();
    card.at_least(
        "mutants found on a sanitizer's line",
        total[0] as f64,
        LEAST_FOUND as f64,
    );
    // A judge that saw no uses would excuse every miss.
    let share = confirmed.iter().filter(|it| **it).count() as f64 / confirmed.len() as f64;
    let what = format!(
        "percentage of {} uses of poison that the judge sees",
        confirmed.len()
    );
    card.at_least(&what, 100.0 * share, 90.0);
    excuses.score(&mut card);
    card.finish()
}
