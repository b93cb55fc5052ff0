//! A seeded sample of the corpus must certify. Also counts what was modelled, and what was not.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;

use super::excuses::Excuses;
use super::{corpus, engines};
use crate::measure::Scorecard;
use crate::{batch, setup, shell};

const SAMPLE_SIZE: usize = 300;
const SEED: u64 = 1;

pub fn run(args: &[String]) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let mut files = batch::files_under(&corpus::open(args, scratch.path())?, "ll")?;
    let illegal = Excuses::for_part("corpus")?;
    let is_legal = |file: &Path| !illegal.files().any(|name| file.ends_with(name));
    files.retain(|file| defines_a_function(file) && is_legal(file));
    let sample = batch::sample(files, SAMPLE_SIZE, SEED);
    setup::acl2()?;
    let binary = shell::release_binary()?;

    let (mut modelled, mut constrained) = (0, BTreeMap::<String, usize>::new());
    for file in &sample {
        let output = shell::command(&binary)
            .arg("translate")
            .arg(file)
            .output()?;
        let book = String::from_utf8_lossy(&output.stdout);
        let forms: Vec<&str> = book.split("\n\n").collect();
        modelled += forms
            .iter()
            .filter(|form| form.starts_with(";;;") && !form.ends_with(" in"))
            .count();
        for form in forms
            .iter()
            .filter(|form| form.contains("\n(def-unmodelled"))
        {
            *constrained.entry(cause(form)).or_default() += 1;
        }
    }
    println!("{modelled} functions were modelled. These became constrained:");
    let mut causes: Vec<_> = constrained.into_iter().collect();
    causes.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    causes
        .iter()
        .for_each(|(cause, count)| println!("{count:6} {cause}"));

    let verdicts = batch::parallel_map("certify", &sample, |file| {
        let output = shell::command(&binary)
            .arg("certify")
            .arg(file)
            .output()
            .map_err(|error| error.to_string())?;
        if output.status.success() {
            Ok(())
        } else {
            Err(engines::first_error(&output))
        }
    });
    let mut card = Scorecard::default();
    let certified = sample.len() - engines::list_misses(&sample, &verdicts);
    card.at_least(
        "sampled files that certify",
        certified as f64,
        SAMPLE_SIZE as f64,
    );
    card.finish()
}

fn defines_a_function(file: &Path) -> bool {
    let text = std::fs::read(file).unwrap_or_default();
    text.split(|&byte| byte == b'\n')
        .any(|line| line.trim_ascii_start().starts_with(b"define "))
}

/// From the comment on a constrained function.
fn cause(form: &str) -> String {
    let words: Vec<_> = form
        .split_whitespace()
        .filter(|word| *word != ";")
        .collect();
    let comment = words.join(" ");
    match comment.split_once("it uses ") {
        Some((_, rest)) => rest.split(". All that").next().unwrap_or(rest).to_owned(),
        None if comment.starts_with("@llvm.") => "an intrinsic with no model".to_owned(),
        None if comment.contains("does not name") => "the unknown target of a pointer".to_owned(),
        None => "declared but not defined".to_owned(),
    }
}
