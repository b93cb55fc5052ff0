//! The named parts of `conformance` and `bench`.

use anyhow::{Result, bail};

pub struct Part {
    pub name: &'static str,
    /// One line for the help, with the part's arguments if it takes any.
    pub about: &'static str,
    /// Takes the arguments after the part's name. Prints its figures, and fails on a missed bar.
    pub run: fn(&[String]) -> Result<()>,
}

/// Runs the part that `args` names, or else every part, going on past one that fails.
pub fn run(parts: &[Part], args: &[String]) -> Result<()> {
    if let Some((name, rest)) = args.split_first() {
        return match parts.iter().find(|part| part.name == name) {
            Some(part) => (part.run)(rest),
            None => bail!("there is no part `{name}`. The parts are:\n{}", list(parts)),
        };
    }
    let mut failed = Vec::new();
    for part in parts {
        println!("\n== {}: {}", part.name, part.about);
        if let Err(error) = (part.run)(&[]) {
            eprintln!("error: {error:#}");
            failed.push(part.name);
        }
    }
    if !failed.is_empty() {
        bail!("these parts failed: {}", failed.join(", "));
    }
    Ok(())
}

pub fn list(parts: &[Part]) -> String {
    let line = |part: &Part| format!("  {:12} {}\n", part.name, part.about);
    parts.iter().map(line).collect()
}
