//! The names and parameters of generated functions and constants, for each frozen input.
//!
//! `generated-names.txt` has a paragraph for each input, headed by its path. Then comes a line for
//! each definition, with those of an LLVM function's blocks indented under its driver. Blocks that
//! an earlier paragraph lists already, as those of the C library are, stand as `as in INPUT`.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::corrections::Corrections;
use super::lisp::{self, Definition};
use super::release::Release;
use super::{inputs, shown};
use crate::{batch, shell};

const FILE: &str = "generated-names.txt";
const REPEAT: &str = "as in ";
/// Shorter lists are easier to read than a reference.
const FEWEST_BLOCKS_TO_SHARE: usize = 4;

/// Each is a line of the file: a name, and then any parameters.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Entry {
    definition: String,
    blocks: Vec<String>,
}

pub fn freeze(release: &Release) -> Result<()> {
    let mut first_input = HashMap::new();
    let mut paragraphs = Vec::new();
    for (input, llvm) in inputs::make(&release.checkout)? {
        let relative_path = Path::new("inputs").join(&input);
        release.write(&relative_path, &llvm)?;
        let mut text = format!("{input}\n");
        let definitions = translate(&release.binary, &release.folder.join(relative_path))?;
        for entry in by_driver(&definitions) {
            text += &format!("{}\n", entry.definition);
            let first = first_input.entry(entry.clone()).or_insert(input.clone());
            if *first != input && entry.blocks.len() >= FEWEST_BLOCKS_TO_SHARE {
                text += &format!("  {REPEAT}{first}\n");
            } else {
                text.extend(entry.blocks.iter().map(|block| format!("  {block}\n")));
            }
        }
        paragraphs.push(text);
    }
    release.write(FILE, &paragraphs.join("\n"))
}

pub fn check(binary: &Path, releases: &[PathBuf]) -> Result<Vec<String>> {
    let mut broken = Vec::new();
    for release in releases {
        let text = fs::read_to_string(release.join(FILE))?;
        let frozen = parse(&text)?;
        // Only a release with a wrong model has this file.
        let corrections = fs::read_to_string(release.join("corrections.txt")).unwrap_or_default();
        let mut corrections = Corrections::parse(&corrections)?;
        let books = batch::parallel_map("names", &frozen, |(input, _)| {
            translate(binary, &release.join("inputs").join(input))
        });
        let mut faults = Vec::new();
        for ((input, entries), book) in frozen.iter().zip(books) {
            let found = match book {
                Ok(definitions) => compare(input, entries, &definitions, &mut corrections),
                Err(error) => vec![format!("{error:#}")],
            };
            faults.extend(found.iter().map(|fault| format!("inputs/{input}: {fault}")));
        }
        faults.extend(corrections.stale());
        let release = shown(release);
        broken.extend(faults.iter().map(|fault| format!("{release}/{fault}")));
    }
    Ok(broken)
}

fn translate(binary: &Path, input: &Path) -> Result<Vec<Definition>> {
    let book = shell::output(shell::command(binary).arg("translate").arg(input))?;
    lisp::definitions(&book)
}

/// A block function's name is its driver's, `_` and more. Either may have gained or lost a sigil.
fn by_driver(definitions: &[Definition]) -> Vec<Entry> {
    let bare = |definition: &Definition| definition.name.trim_start_matches('@').to_owned();
    let drivers = definitions.iter().filter(|definition| definition.is_driver);
    let prefixes = Vec::from_iter(drivers.map(|driver| (bare(driver) + "_", &driver.name)));
    let (mut outer, mut blocks) = (Vec::new(), HashMap::<_, Vec<_>>::new());
    for definition in definitions {
        let name = bare(definition);
        let owners = prefixes.iter().filter(|(it, _)| name.starts_with(it));
        match owners.max_by_key(|(prefix, _)| prefix.len()) {
            Some(&(_, driver)) if !definition.is_driver => {
                blocks.entry(driver).or_default().push(line(definition));
            }
            _ => outer.push(definition),
        }
    }
    let entry = |definition: &Definition| Entry {
        definition: line(definition),
        blocks: blocks.remove(&definition.name).unwrap_or_default(),
    };
    outer.into_iter().map(entry).collect()
}

fn line(definition: &Definition) -> String {
    let line = format!("{} {}", definition.name, definition.parameters);
    line.trim_end().to_owned()
}

fn name_in(line: &str) -> &str {
    line.split_once(' ').map_or(line, |(name, _)| name)
}

fn parse(text: &str) -> Result<Vec<(&str, Vec<Entry>)>> {
    let mut inputs: Vec<(&str, Vec<Entry>)> = Vec::new();
    for paragraph in text.split("\n\n") {
        let mut lines = paragraph.lines();
        let input = lines.next().context("a paragraph starts with its input")?;
        let mut entries: Vec<Entry> = Vec::new();
        for line in lines {
            let Some(block) = line.strip_prefix("  ") else {
                entries.push(Entry {
                    definition: line.to_owned(),
                    blocks: Vec::new(),
                });
                continue;
            };
            let entry = entries.last_mut().context("a block follows its driver")?;
            let Some(earlier) = block.strip_prefix(REPEAT) else {
                entry.blocks.push(block.to_owned());
                continue;
            };
            let same = (inputs.iter().filter(|(input, _)| *input == earlier))
                .flat_map(|(_, entries)| entries)
                .find(|other| other.definition == entry.definition);
            *entry = same
                .with_context(|| format!("{input}: no `{block}`"))?
                .clone();
        }
        inputs.push((input, entries));
    }
    Ok(inputs)
}

fn compare(
    input: &str,
    frozen: &[Entry],
    present: &[Definition],
    corrections: &mut Corrections,
) -> Vec<String> {
    // ACL2 folds case.
    let by_name = |definition: &Definition| (definition.name.to_lowercase(), line(definition));
    let present: HashMap<_, _> = present.iter().map(by_name).collect();
    let change = |released: &String| match present.get(&name_in(released).to_lowercase()) {
        Some(now) if now.eq_ignore_ascii_case(released) => None,
        Some(now) => Some(format!("`{released}` is now `{now}`")),
        None => Some(format!("`{released}` is gone")),
    };
    let mut faults = Vec::new();
    for entry in frozen {
        faults.extend(change(&entry.definition));
        let driver = name_in(&entry.definition);
        let changes = Vec::from_iter(entry.blocks.iter().filter_map(change));
        if !changes.is_empty() && !corrections.allow(input, driver) {
            faults.push(match changes.len() - 1 {
                0 => format!("in {driver}, {}", changes[0]),
                more => format!("in {driver}, {}, and {more} more changed", changes[0]),
            });
        }
    }
    faults
}

#[cfg(test)]
mod tests {
    use super::*;

    const FROZEN: &str = "a.ll\nf (%x st)\n  f_%b (%x st)\n\nb.ll\nf (%x st)\n  as in a.ll\n";

    /// Of `b.ll`.
    fn faults(book: &str, corrections: &str) -> Vec<String> {
        let (frozen, book) = (parse(FROZEN).unwrap(), lisp::definitions(book).unwrap());
        let mut corrections = Corrections::parse(corrections).unwrap();
        let mut faults = compare("b.ll", &frozen[1].1, &book, &mut corrections);
        faults.extend(corrections.stale());
        faults
    }

    #[test]
    fn names_may_come_but_not_go_or_change() {
        let kept = "(def::un f_%b (%x st)) (def::un new (st)) (def::un F (%x st))";
        assert!(faults(kept, "").is_empty());
        assert_eq!(
            faults("(def::un f_%b (%y st))", ""),
            [
                "`f (%x st)` is gone",
                "in f, `f_%b (%x st)` is now `f_%b (%y st)`"
            ]
        );
    }

    #[test]
    fn a_correction_covers_blocks_but_never_a_driver() {
        for correction in ["b.ll f: it was wrong", "* f: it was wrong"] {
            assert!(faults("(def::un f (%x st))", correction).is_empty());
            assert_eq!(
                faults("(def::un f (st))", correction),
                ["`f (%x st)` is now `f (st)`"]
            );
        }
    }

    #[test]
    fn a_correction_must_have_a_reason_and_a_use() {
        assert!(Corrections::parse("b.ll f:").is_err());
        let unchanged = "(def::un f_%b (%x st)) (def::un f (%x st))";
        assert!(faults(unchanged, "b.ll f: it was wrong")[0].contains("stale"));
        assert_eq!(faults("(def::un f (%x st))", "a.ll f: wrong").len(), 2);
    }
}
