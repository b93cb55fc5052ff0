//! The commands, flags, values and defaults that the command line's help lists.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::release::Release;
use super::shown;
use crate::shell;

const FILE: &str = "flags.txt";

pub fn freeze(release: &Release) -> Result<()> {
    release.write(FILE, &(offers(&release.binary)?.join("\n") + "\n"))
}

pub fn check(binary: &Path, releases: &[PathBuf]) -> Result<Vec<String>> {
    let present = offers(binary)?;
    let mut broken = Vec::new();
    for file in releases.iter().map(|release| release.join(FILE)) {
        let frozen = fs::read_to_string(&file)?;
        let gone = (frozen.lines()).filter(|line| !present.iter().any(|offer| offer == line));
        broken.extend(gone.map(|line| format!("{}: `{line}` is gone", shown(&file))));
    }
    Ok(broken)
}

fn offers(binary: &Path) -> Result<Vec<String>> {
    let help = |words: &[&str]| shell::output(shell::command(binary).args(words).arg("-h"));
    let overview = help(&[])?;
    let mut offers = read("ll2acl2", &overview);
    for entry in entries(&overview, "Commands:") {
        let command = entry.split(' ').next().unwrap_or_default();
        offers.push(format!("ll2acl2 {command}"));
        // `help` takes no flags.
        if command != "help" {
            offers.extend(read(&format!("ll2acl2 {command}"), &help(&[command])?));
        }
    }
    Ok(offers)
}

fn read(command: &str, help: &str) -> Vec<String> {
    let mut offers = Vec::new();
    for entry in [entries(help, "Arguments:"), entries(help, "Options:")].concat() {
        let (usage, about) = entry.split_once("  ").unwrap_or((&entry, ""));
        let words = usage.split([' ', ',']);
        let flags = Vec::from_iter(words.filter(|word| word.starts_with('-')));
        let value = if usage.contains('<') { " VALUE" } else { "" };
        offers.extend(flags.iter().map(|flag| format!("{command} {flag}{value}")));

        let subject = flags.last().map(|flag| format!("{command} {flag}"));
        let subject = subject.unwrap_or(command.to_owned());
        let bracketed = |key| Some(about.split_once(key)?.1.split_once(']')?.0);
        let values = bracketed("[possible values: ").into_iter();
        offers.extend((values.flat_map(|it| it.split(", "))).map(|it| format!("{subject} {it}")));
        // A default of several words is prose, which may be reworded.
        let default = bracketed("[default: ").filter(|default| !default.contains(' '));
        offers.extend(default.map(|default| format!("{subject} defaults to {default}")));
    }
    offers
}

/// The items under a heading. Where an item's words start on a line of their own, that is joined on.
fn entries(help: &str, heading: &str) -> Vec<String> {
    const DEEPEST_ITEM: usize = 6;
    let lines = help.lines().skip_while(|line| *line != heading).skip(1);
    let mut entries: Vec<String> = Vec::new();
    for line in lines.take_while(|line| !line.is_empty()) {
        let indent = line.len() - line.trim_start().len();
        match entries.last_mut() {
            Some(entry) if indent > DEEPEST_ITEM => entry.push_str(line),
            _ => entries.push(line.trim_start().to_owned()),
        }
    }
    entries
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_layouts_of_help_offer_the_same() {
        for gap in ["  ", "\n          "] {
            let help = format!(
                "Options:\n  -e, --engine <E>{gap}[default: a] [possible values: a, b]\n      \
                 --trace{gap}Unlike --json\n\nExamples:\n  --other\n"
            );
            let offers = [
                "run -e VALUE",
                "run --engine VALUE",
                "run --engine a",
                "run --engine b",
                "run --engine defaults to a",
                "run --trace",
            ];
            assert_eq!(read("run", &help), offers);
        }
    }
}
