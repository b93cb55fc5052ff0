//! Public `.ll` files from LLVM 3.2 to 22: `check` and `translate` must both accept them.

use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Result, bail};

use super::excuses::Excuses;
use crate::batch::{files_under, parallel_map};
use crate::measure::Scorecard;
use crate::setup::system::{self, LLVM_22};
use crate::shell::{self, command};

/// The set that is read again in the spelling of LLVM 22.
const RESPELLED_SET: &str = "llvm-15";

/// In the list of excuses, this comes before a file of that set when it is read again.
const RESPELLED: &str = "respelled ";

const SECONDS_PER_FILE: &str = "60";

pub fn run(args: &[String]) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let corpus = open(args, scratch.path())?;
    let files = files_under(&corpus, "ll")?;
    system::install(&[LLVM_22])?;
    let binary = shell::release_binary()?;
    let mut card = Scorecard::default();
    let mut excuses = Excuses::for_part("corpus")?;
    excuses.keep_files(|file| corpus.join(file.trim_start_matches(RESPELLED)).exists());
    let name = |file: &Path| {
        file.strip_prefix(&corpus)
            .unwrap_or(file)
            .display()
            .to_string()
    };

    let verdicts = parallel_map("corpus", &files, |file| judge(&binary, file));
    let named = files.iter().map(|file| name(file)).zip(verdicts);
    report("corpus", named, &mut excuses, &mut card)?;

    let set: Vec<_> = files
        .iter()
        .filter(|file| file.starts_with(corpus.join(RESPELLED_SET)))
        .collect();
    let verdicts = parallel_map("respelled", &set, |file| judge_respelled(&binary, file));
    let readable = set.iter().zip(verdicts).filter_map(|(&file, verdict)| {
        Some((RESPELLED.to_owned() + &name(file), verdict.transpose()?))
    });
    let label = format!("{RESPELLED_SET} after llvm-as-22 | llvm-dis-22");
    report(&label, readable, &mut excuses, &mut card)?;
    excuses.score(&mut card);
    card.finish()
}

/// The folder that `args` names, or if it holds archives, `scratch` with their contents.
pub fn open(args: &[String], scratch: &Path) -> Result<PathBuf> {
    let source = match args {
        [] => shell::root().join("../shared/corpus"),
        [flag, path] if flag == "--corpus" => std::path::absolute(path)?,
        _ => bail!("expected no arguments, or `--corpus FOLDER`"),
    };
    let archives = files_under(&source, "xz")?;
    for archive in &archives {
        shell::run(
            command("tar")
                .arg("-xf")
                .arg(archive)
                .arg("-C")
                .arg(scratch),
        )?;
    }
    Ok(if archives.is_empty() {
        source
    } else {
        scratch.to_owned()
    })
}

enum Verdict {
    Accepted,
    Refused(String),
    Crashed(String),
}

fn judge(binary: &Path, file: &Path) -> Result<Verdict> {
    let run = |subcommand: &str| -> Result<(Option<i32>, String)> {
        let mut limited = command("timeout");
        limited
            .arg(SECONDS_PER_FILE)
            .arg(binary)
            .arg(subcommand)
            .arg(file);
        let output = limited.stdout(Stdio::null()).output()?;
        let said = String::from_utf8_lossy(&output.stderr);
        let cause = said
            .lines()
            .skip_while(|line| !line.starts_with("error") && !line.contains("panicked"));
        let cause: Vec<_> = cause.take(2).map(str::trim).collect();
        Ok((
            output.status.code(),
            format!("{subcommand}: {} ({})", cause.join(" "), output.status),
        ))
    };
    for subcommand in ["check", "translate"] {
        match run(subcommand)? {
            (Some(0), _) => {}
            (Some(1), cause) => return Ok(Verdict::Refused(cause)),
            (_, cause) => return Ok(Verdict::Crashed(cause)),
        }
    }
    Ok(Verdict::Accepted)
}

/// `None` if LLVM 22 no longer reads the file.
fn judge_respelled(binary: &Path, file: &Path) -> Result<Option<Verdict>> {
    let folder = tempfile::tempdir()?;
    let (bitcode, text) = (
        folder.path().join("module.bc"),
        folder.path().join("module.ll"),
    );
    let convert = |tool: &str, from: &Path, to: &Path| {
        command(tool)
            .arg(from)
            .arg("-o")
            .arg(to)
            .stderr(Stdio::null())
            .status()
    };
    if !convert("llvm-as-22", file, &bitcode)?.success()
        || !convert("llvm-dis-22", &bitcode, &text)?.success()
    {
        return Ok(None);
    }
    judge(binary, &text).map(Some)
}

/// Nothing excuses a crash.
fn report(
    label: &str,
    verdicts: impl Iterator<Item = (String, Result<Verdict>)>,
    excuses: &mut Excuses,
    card: &mut Scorecard,
) -> Result<()> {
    let (mut accepted, mut refused, mut crashed) = (0u32, 0u32, 0u32);
    for (file, verdict) in verdicts {
        match verdict? {
            Verdict::Accepted => accepted += 1,
            Verdict::Refused(cause) => {
                refused += 1;
                excuses.miss(&file, &cause);
            }
            Verdict::Crashed(cause) => {
                crashed += 1;
                println!("  CRASHED: {file}: {cause}");
            }
        }
    }
    println!("{label}: {accepted} accepted, {refused} refused");
    card.at_least(&format!("{label}: files accepted"), accepted.into(), 1.0);
    card.at_most(&format!("{label}: crashes and hangs"), crashed.into(), 0.0);
    Ok(())
}
