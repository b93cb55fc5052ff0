//! The LLVM functions whose released models were wrong, and whose block functions may change.

use anyhow::{Result, bail};

pub struct Corrections(Vec<Correction>);

struct Correction {
    /// `*` stands for every input, as a function of the C library needs.
    input: String,
    driver: String,
    is_used: bool,
}

impl Corrections {
    pub fn parse(text: &str) -> Result<Self> {
        let mut corrections = Vec::new();
        for line in text.lines() {
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let (subject, reason) = line.split_once(':').unwrap_or((line, ""));
            let words = Vec::from_iter(subject.split_whitespace());
            if words.len() < 2 || reason.trim().is_empty() {
                bail!("a correction is `INPUT DRIVER...: reason`, and not `{line}`");
            }
            corrections.extend(words[1..].iter().map(|&driver| Correction {
                input: words[0].to_owned(),
                driver: driver.to_owned(),
                is_used: false,
            }));
        }
        Ok(Self(corrections))
    }

    /// To be asked only of a function whose blocks did change.
    pub fn allow(&mut self, input: &str, driver: &str) -> bool {
        let found = self.0.iter_mut().find(|correction| {
            correction.driver == driver && [input, "*"].contains(&&*correction.input)
        });
        found.map(|correction| correction.is_used = true).is_some()
    }

    pub fn stale(&self) -> impl Iterator<Item = String> {
        let unused = self.0.iter().filter(|correction| !correction.is_used);
        unused.map(|Correction { input, driver, .. }| {
            format!("corrections.txt: `{input} {driver}` is stale, since no block function changed")
        })
    }
}
