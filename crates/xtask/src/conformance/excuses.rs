//! The misses that a part expects, listed in `excuses/PART.txt`.
//!
//! A line is `FILE: CAUSE`, and excuses one miss of that file whose message holds that cause. Lines
//! that start with `#` give the reasons.

use std::fs;

use anyhow::{Context, Result};

use crate::measure::Scorecard;
use crate::shell;

pub struct Excuses {
    /// Each is a file and a cause.
    unused: Vec<(String, String)>,
    unlisted: Vec<String>,
}

impl Excuses {
    pub fn for_part(part: &str) -> Result<Self> {
        let path = shell::root().join(format!("crates/xtask/src/conformance/excuses/{part}.txt"));
        Self::parse(&fs::read_to_string(&path)?).with_context(|| format!("in {}", path.display()))
    }

    fn parse(text: &str) -> Result<Self> {
        let excuse = |line: &str| {
            let parts = line.trim_end().split_once(": ");
            let (file, cause) = parts.with_context(|| format!("`{line}` is not `FILE: CAUSE`"))?;
            Ok((file.to_owned(), cause.to_owned()))
        };
        let lines = (text.lines()).filter(|line| !line.is_empty() && !line.starts_with('#'));
        Ok(Self {
            unused: lines.map(excuse).collect::<Result<_>>()?,
            unlisted: Vec::new(),
        })
    }

    pub fn files(&self) -> impl Iterator<Item = &str> {
        self.unused.iter().map(|(file, _)| file.as_str())
    }

    /// For a run over other files than those that the list was made for.
    pub fn keep_files(&mut self, is_kept: impl Fn(&str) -> bool) {
        self.unused.retain(|(file, _)| is_kept(file));
    }

    pub fn miss(&mut self, file: &str, message: &str) {
        let fits = |(listed, cause): &(String, String)| listed == file && message.contains(cause);
        match self.unused.iter().position(fits) {
            Some(index) => {
                self.unused.remove(index);
                println!("  excused: {file}: {message}");
            }
            None => self.unlisted.push(format!("{file}: {message}")),
        }
    }

    pub fn score(self, card: &mut Scorecard) {
        for miss in &self.unlisted {
            println!("  NOT EXCUSED: {miss}");
        }
        for (file, cause) in &self.unused {
            println!("  STALE: {file}: {cause}");
        }
        card.at_most("misses with no excuse", self.unlisted.len() as f64, 0.0);
        card.at_most("stale excuses", self.unused.len() as f64, 0.0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verdict(misses: &[(&str, &str)]) -> String {
        let mut excuses = Excuses::parse("# Why.\na.ll: inline assembly\n").unwrap();
        for (file, message) in misses {
            excuses.miss(file, message);
        }
        let mut card = Scorecard::default();
        excuses.score(&mut card);
        (card.finish()).map_or_else(|error| error.to_string(), |()| "met".to_owned())
    }

    #[test]
    fn an_excuse_covers_one_miss_of_its_file_with_its_cause() {
        let listed = ("a.ll", "no model: it uses inline assembly");
        let both = "missed: misses with no excuse; stale excuses";
        assert_eq!(verdict(&[listed]), "met");
        assert_eq!(verdict(&[]), "missed: stale excuses");
        assert_eq!(verdict(&[listed, listed]), "missed: misses with no excuse");
        assert_eq!(verdict(&[("b.ll", listed.1)]), both);
        assert_eq!(verdict(&[("a.ll", "no model: it uses vectors")]), both);
    }

    #[test]
    fn the_lists_are_well_formed() {
        for part in [
            "corpus",
            "csmith-checked",
            "mutants",
            "torture",
            "torture-checked",
            "vellvm",
        ] {
            Excuses::for_part(part).unwrap();
        }
    }
}
