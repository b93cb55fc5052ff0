//! The `; ASSERT EQ` lines of Vellvm's tests, each a call and its result.

use std::fs;
use std::path::Path;

use anyhow::Result;

use super::corpus;
use super::engines::{self, Engine};
use super::excuses::Excuses;
use crate::measure::Scorecard;
use crate::{batch, shell};

struct Assertion<'a> {
    file: &'a Path,
    text: &'a str,
    ty: &'a str,
    expected: &'a str,
    call: &'a str,
}

pub fn run(args: &[String]) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let folder = corpus::open(args, scratch.path())?.join("vellvm");
    let files = batch::files_under(&folder, "ll")?;
    let texts = files
        .iter()
        .map(fs::read_to_string)
        .collect::<Result<Vec<_>, _>>()?;
    let assertions: Vec<_> = files
        .iter()
        .zip(&texts)
        .flat_map(|(file, text)| assertions(file, text))
        .collect();
    let binary = shell::release_binary()?;
    let verdicts = batch::parallel_map("vellvm", &assertions, |assertion| assertion.check(&binary));
    let mut excuses = Excuses::for_part("vellvm")?;
    for (assertion, verdict) in assertions.iter().zip(&verdicts) {
        if let Err(cause) = verdict {
            excuses.miss(
                &assertion.file.strip_prefix(&folder)?.to_string_lossy(),
                cause,
            );
        }
    }
    let held = verdicts.iter().filter(|verdict| verdict.is_ok()).count();
    println!(
        "{held} of {} assertions with a defined result hold",
        assertions.len()
    );
    let mut card = Scorecard::default();
    card.at_least("assertions that hold", held as f64, 1.0);
    excuses.score(&mut card);
    card.finish()
}

fn assertions<'a>(file: &'a Path, text: &'a str) -> impl Iterator<Item = Assertion<'a>> {
    text.lines().filter_map(move |line| {
        let claim = line
            .strip_prefix("; ASSERT EQ")?
            .trim_start_matches([':', ' ']);
        let (result, call) = claim.split_once('=')?;
        let type_end = if result.starts_with('<') {
            result.find('>')? + 1
        } else {
            result.find(' ')?
        };
        let (ty, expected) = result.split_at(type_end);
        let is_defined = !expected.contains("poison") && !expected.contains("undef");
        is_defined.then_some(Assertion {
            file,
            text,
            ty,
            expected,
            call,
        })
    })
}

impl Assertion<'_> {
    /// The call and the expected constant each become a function, so that their bits can be compared.
    fn check(&self, binary: &Path) -> Result<(), String> {
        let Self {
            text,
            ty,
            expected,
            call,
            ..
        } = self;
        let module = format!(
            "{text}\ndefine {ty} @assertion.actual() {{\n  %result = {call}\n  ret {ty} %result\n}}\n\
             define {ty} @assertion.expected() {{\n  ret {ty} {expected}\n}}\n"
        );
        let file =
            tempfile::NamedTempFile::new().and_then(|file| fs::write(&file, module).map(|()| file));
        let file = file.map_err(|error| error.to_string())?;
        let bits = |entry| {
            engines::run_model(binary, file.path(), entry, Engine::Builtin).map(|run| run.status)
        };
        let (actual, wanted) = (
            bits("assertion.actual").map_err(|cause| format!("{call}: {cause}"))?,
            bits("assertion.expected")?,
        );
        if actual.is_some()
            && (actual == wanted || [&actual, &wanted].iter().all(|bits| is_nan(ty, bits)))
        {
            Ok(())
        } else {
            Err(format!("{call} gave {actual:?}, not {wanted:?}"))
        }
    }
}

/// LLVM leaves the payload of a NaN open.
fn is_nan(ty: &str, bits: &Option<String>) -> bool {
    let bits = bits.as_deref().unwrap_or_default();
    match ty {
        "float" => bits.parse().is_ok_and(|bits| f32::from_bits(bits).is_nan()),
        "double" => bits.parse().is_ok_and(|bits| f64::from_bits(bits).is_nan()),
        _ => false,
    }
}
