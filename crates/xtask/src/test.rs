//! `cargo xtask test`: every lint and every test, with the time that each stage took.

use std::io::{self, Seek};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};

use crate::setup::{self, system};
use crate::shell::{self, command};
use crate::{package, site};

struct Stage {
    name: &'static str,
    lane: Lane,
    /// Earlier stages whose products it uses.
    needs: &'static [&'static str],
    /// Installs what the stage lacks, and gives its commands.
    prepare: fn() -> Result<Vec<Command>>,
}

/// No one stage keeps every core busy to its end, so two lanes run at once.
#[derive(Clone, Copy, PartialEq)]
enum Lane {
    /// Its output is shown as it comes.
    Main,
    /// Its output is shown once the main lane is done.
    Side,
    /// After both, since a browser under load would time out.
    Last,
}

const STAGES: &[Stage] = &[
    Stage {
        name: "build",
        lane: Lane::Main,
        needs: &[],
        prepare: || Ok(vec![cargo("test --workspace --locked --no-run")]),
    },
    Stage {
        name: "rust",
        lane: Lane::Main,
        needs: &["build"],
        prepare: || {
            system::install(system::FOR_TESTS)?;
            setup::acl2()?;
            Ok(vec![cargo("test --workspace --no-fail-fast")])
        },
    },
    Stage {
        name: "compat",
        lane: Lane::Main,
        needs: &["build"],
        prepare: || {
            system::install(system::FOR_TESTS)?;
            setup::acl2()?;
            let mut check = command(std::env::current_exe()?);
            check.args(["compat", "check"]);
            check.env("LL2ACL2", shell::target_dir().join("debug/ll2acl2"));
            Ok(vec![check])
        },
    },
    Stage {
        name: "rustfmt",
        lane: Lane::Side,
        needs: &[],
        prepare: || {
            setup::component("fmt", "rustfmt")?;
            Ok(vec![cargo("fmt --all --check")])
        },
    },
    Stage {
        name: "typescript",
        lane: Lane::Side,
        needs: &[],
        prepare: || {
            let folders = ["web", "tests/browser", "tests/package"].into_iter();
            folders
                .map(|folder| setup::npm_script(folder, "check"))
                .collect()
        },
    },
    Stage {
        name: "site",
        lane: Lane::Side,
        needs: &[],
        prepare: || Ok(vec![site::build_command()?]),
    },
    Stage {
        name: "package",
        lane: Lane::Side,
        needs: &[],
        prepare: || package::build_commands(),
    },
    Stage {
        name: "clippy",
        lane: Lane::Side,
        needs: &[],
        prepare: || {
            setup::component("clippy", "clippy")?;
            Ok(vec![cargo(
                "clippy --workspace --all-targets -- --deny warnings",
            )])
        },
    },
    Stage {
        name: "npm",
        lane: Lane::Last,
        needs: &["package"],
        prepare: || {
            system::install(&[system::CHROMIUM])?;
            let mut test = setup::npm_script("tests/package", "test")?;
            test.env("LL2ACL2_TARBALL", package::tarball());
            Ok(vec![test])
        },
    },
    Stage {
        name: "browser",
        lane: Lane::Last,
        needs: &["build", "site"],
        prepare: || {
            system::install(system::FOR_TESTS)?;
            setup::acl2()?;
            let mut test = setup::npm_script("tests/browser", "test")?;
            test.env("LL2ACL2", shell::target_dir().join("debug/ll2acl2"));
            Ok(vec![test])
        },
    },
];

struct Report {
    name: &'static str,
    time: Duration,
    result: Result<()>,
    /// What a stage of the side lane printed.
    log: Option<std::fs::File>,
}

/// Runs the stages named, or all of them. A failure stops only the stages that need its product.
pub fn run(names: &[String]) -> Result<()> {
    let start = Instant::now();
    let mut prepared = Vec::new();
    for stage in select(names)? {
        prepared.push((stage, (stage.prepare)()?));
    }
    let setup_time = start.elapsed();

    let mut take = |lane| Vec::from_iter(prepared.extract_if(.., |(stage, _)| stage.lane == lane));
    let (main, side, last) = (take(Lane::Main), take(Lane::Side), take(Lane::Last));
    let side = thread::spawn(|| run_lane(side, Vec::new()));
    let mut reports = run_lane(main, Vec::new());
    reports.extend(side.join().expect("the side lane does not panic"));
    for report in &mut reports {
        if let Some(log) = &mut report.log {
            println!("\n== {}", report.name);
            log.rewind()?;
            io::copy(log, &mut io::stdout())?;
        }
    }
    summarise(&run_lane(last, reports), setup_time, start.elapsed())
}

/// Installs all that any stage needs.
pub fn install() -> Result<()> {
    STAGES
        .iter()
        .try_for_each(|stage| (stage.prepare)().map(drop))
}

pub fn stage_names() -> String {
    Vec::from_iter(STAGES.iter().map(|stage| stage.name)).join(", ")
}

fn select(names: &[String]) -> Result<Vec<&'static Stage>> {
    let mut wanted = Vec::new();
    for name in names {
        let Some(stage) = STAGES.iter().find(|stage| stage.name == name) else {
            bail!(
                "there is no stage `{name}`. The stages are {}",
                stage_names()
            );
        };
        wanted.push(stage.name);
        wanted.extend(stage.needs);
    }
    let is_wanted = |stage: &&Stage| names.is_empty() || wanted.contains(&stage.name);
    Ok(STAGES.iter().filter(is_wanted).collect())
}

/// Adds a report on each stage to those of the earlier ones.
fn run_lane(stages: Vec<(&Stage, Vec<Command>)>, mut reports: Vec<Report>) -> Vec<Report> {
    for (stage, commands) in stages {
        let start = Instant::now();
        let mut log = None;
        let blocks =
            |report: &&Report| report.result.is_err() && stage.needs.contains(&report.name);
        let result = match reports.iter().find(blocks) {
            Some(failed) => Err(anyhow::anyhow!("it needs {}", failed.name)),
            None => run_stage(stage, commands, &mut log),
        };
        reports.push(Report {
            name: stage.name,
            time: start.elapsed(),
            result,
            log,
        });
    }
    reports
}

fn run_stage(stage: &Stage, commands: Vec<Command>, log: &mut Option<std::fs::File>) -> Result<()> {
    if stage.lane == Lane::Side {
        eprintln!("(running {} in the background)", stage.name);
        *log = Some(tempfile::tempfile().context("cannot make a log file")?);
    } else {
        println!("\n== {}", stage.name);
    }
    for mut command in commands {
        if let Some(log) = log {
            command.stdout(log.try_clone()?).stderr(log.try_clone()?);
        }
        shell::run(command.stdin(Stdio::null()))?;
    }
    Ok(())
}

fn summarise(reports: &[Report], setup_time: Duration, whole_time: Duration) -> Result<()> {
    let row = |name: &str, time: Duration, note: &str| {
        println!("{name:12}{:5} s  {note}", time.as_secs());
    };
    println!();
    row("set-up", setup_time, "ok");
    let mut failed = Vec::new();
    for report in reports {
        match &report.result {
            Ok(()) => row(report.name, report.time, "ok"),
            Err(error) => {
                row(report.name, report.time, &format!("FAILED: {error:#}"));
                failed.push(report.name);
            }
        }
    }
    row("in all", whole_time, "(stages overlap)");
    if !failed.is_empty() {
        bail!(
            "to run only what failed: cargo xtask test {}",
            failed.join(" ")
        );
    }
    Ok(())
}

fn cargo(args: &str) -> Command {
    let mut cargo = command("cargo");
    cargo.args(args.split(' '));
    cargo
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_stops_only_the_stages_that_need_it() {
        let stage = |name, needs| Stage {
            name,
            lane: Lane::Side,
            needs,
            prepare: || Ok(Vec::new()),
        };
        let (broken, dependent, free) = (stage("a", &[]), stage("b", &["a"]), stage("c", &[]));
        let lane = vec![
            (&broken, vec![command("false"), command("true")]),
            (&dependent, vec![command("true")]),
            (&free, vec![command("true")]),
        ];
        let reports = run_lane(lane, Vec::new());
        let error = summarise(&reports, Duration::ZERO, Duration::ZERO).unwrap_err();
        assert!(error.to_string().ends_with("cargo xtask test a b"));
    }

    #[test]
    fn a_named_stage_brings_what_it_needs() {
        let stages = select(&["browser".into()]).unwrap();
        let names = Vec::from_iter(stages.iter().map(|stage| stage.name));
        assert_eq!(names, ["build", "site", "browser"]);
        assert!(select(&["browsers".into()]).is_err());
    }
}
