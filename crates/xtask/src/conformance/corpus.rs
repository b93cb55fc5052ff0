//! Public `.ll` files from LLVM 3.2 to 22: `check` must accept them, and `translate` must not crash.

use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Result, bail};

use crate::batch::{files_under, parallel_map};
use crate::measure::Scorecard;
use crate::setup::system::{self, LLVM_22};
use crate::shell::{self, command};

/// The files that are rightly refused, and why.
const ILLEGAL: &[(&str, &str)] = &[
    (
        "llvm-15/Verifier/recursive-struct-param.ll",
        "a struct contains itself, which llvm-as 22 refuses too",
    ),
    (
        "llvm-3.2/Transforms/CorrelatedValuePropagation/basic.ll",
        "a phi has fewer entries for a block than the block has edges to it",
    ),
    (
        "llvm-3.2/Transforms/SimplifyCFG/switch_to_lookup_table.ll",
        "a phi names a block that is not a predecessor",
    ),
];

/// The set that is read again in the spelling of LLVM 22.
const RESPELLED_SET: &str = "llvm-15";

const SECONDS_PER_FILE: &str = "60";

pub fn run(args: &[String]) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let corpus = open(args, scratch.path())?;
    let files = files_under(&corpus, "ll")?;
    system::install(&[LLVM_22])?;
    let binary = shell::release_binary()?;
    let mut card = Scorecard::default();

    let verdicts = parallel_map("corpus", &files, |file| judge(&binary, file));
    report("corpus", &corpus, files.iter().zip(verdicts), &mut card)?;

    let set: Vec<_> = files
        .iter()
        .filter(|file| file.starts_with(corpus.join(RESPELLED_SET)))
        .collect();
    let verdicts = parallel_map("respelled", &set, |file| judge_respelled(&binary, file));
    let readable = set
        .iter()
        .zip(verdicts)
        .filter_map(|(&file, verdict)| Some((file, verdict.transpose()?)));
    let label = format!("{RESPELLED_SET} after llvm-as-22 | llvm-dis-22");
    report(&label, &corpus, readable, &mut card)?;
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

pub fn is_legal(file: &Path) -> bool {
    illegal_because(file).is_none()
}

fn illegal_because(file: &Path) -> Option<&'static str> {
    let entry = ILLEGAL.iter().find(|(name, _)| file.ends_with(name));
    entry.map(|&(_, reason)| reason)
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
    Ok(match run("check")? {
        (Some(0), _) => match run("translate")? {
            (Some(0 | 1), _) => Verdict::Accepted,
            (_, cause) => Verdict::Crashed(cause),
        },
        (Some(1), cause) => Verdict::Refused(cause),
        (_, cause) => Verdict::Crashed(cause),
    })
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

fn report<'a>(
    label: &str,
    corpus: &Path,
    verdicts: impl Iterator<Item = (&'a PathBuf, Result<Verdict>)>,
    card: &mut Scorecard,
) -> Result<()> {
    let (mut accepted, mut illegal, mut refused, mut crashed) = (0u32, 0u32, 0u32, 0u32);
    for (file, verdict) in verdicts {
        let name = file.strip_prefix(corpus)?;
        let reason = illegal_because(file);
        let (count, remark) = match (verdict?, reason) {
            (Verdict::Accepted, _) => {
                accepted += 1;
                continue;
            }
            (Verdict::Refused(_), Some(reason)) => (&mut illegal, format!("illegal: {reason}")),
            (Verdict::Refused(cause), None) => (&mut refused, cause),
            (Verdict::Crashed(cause), _) => (&mut crashed, cause),
        };
        *count += 1;
        println!("{}: {remark}", name.display());
    }
    println!("{label}: {accepted} accepted, {illegal} illegal");
    card.at_least(&format!("{label}: files accepted"), accepted.into(), 1.0);
    card.at_most(
        &format!("{label}: legal files refused"),
        refused.into(),
        0.0,
    );
    card.at_most(&format!("{label}: crashes and hangs"), crashed.into(), 0.0);
    Ok(())
}
