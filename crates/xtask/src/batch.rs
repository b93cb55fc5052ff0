//! Working through many inputs: finding them, sampling them, and using every core.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;
use std::{fs, thread};

use anyhow::{Context, Result};

/// The files at any depth under `folder` that have this extension, sorted.
pub fn files_under(folder: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    let mut pending = vec![folder.to_owned()];
    while let Some(folder) = pending.pop() {
        let entries = fs::read_dir(&folder);
        for entry in entries.with_context(|| format!("cannot read {}", folder.display()))? {
            let entry = entry?;
            let path = entry.path();
            if entry.file_type()?.is_dir() {
                pending.push(path);
            } else if path.extension().is_some_and(|found| found == extension) {
                files.push(path);
            }
        }
    }
    files.sort();
    Ok(files)
}

/// Up to `count` of the items, chosen at random. One seed always gives one sample.
pub fn sample<T>(mut items: Vec<T>, count: usize, seed: u64) -> Vec<T> {
    fastrand::Rng::with_seed(seed).shuffle(&mut items);
    items.truncate(count);
    items
}

/// Applies `work` to each item on every core, showing progress. Results keep the items' order.
pub fn parallel_map<T: Sync, R: Send>(
    label: &str,
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let progress = Progress::new(label, items.len());
    let next = AtomicUsize::new(0);
    let worker = || {
        let mut results = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else {
                return results;
            };
            results.push((index, work(item)));
            progress.advance();
        }
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let mut results: Vec<(usize, R)> = thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(worker)).collect();
        let finished = workers.into_iter().map(|worker| worker.join());
        finished
            .flat_map(|results| results.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// A count on standard error: one live line on a terminal, and a line for each tenth in a log.
pub struct Progress<'a> {
    label: &'a str,
    total: usize,
    done: AtomicUsize,
    start: Instant,
}

impl<'a> Progress<'a> {
    pub fn new(label: &'a str, total: usize) -> Self {
        Self {
            label,
            total,
            done: AtomicUsize::new(0),
            start: Instant::now(),
        }
    }

    pub fn advance(&self) {
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        let seconds = self.start.elapsed().as_secs();
        let line = format!("{}: {done}/{} in {seconds} s", self.label, self.total);
        let tenth = |count: usize| count * 10 / self.total.max(1);
        if std::io::stderr().is_terminal() {
            eprint!("\r{line}{}", if done == self.total { "\n" } else { "" });
        } else if tenth(done) > tenth(done - 1) {
            eprintln!("{line}");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parallel_results_keep_their_order() {
        let numbers: Vec<u32> = (0..1000).collect();
        let doubled: Vec<u32> = (0..2000).step_by(2).collect();
        assert_eq!(parallel_map("doubling", &numbers, |n| n * 2), doubled);
    }

    #[test]
    fn a_sample_depends_on_its_seed_alone() {
        let draw = |seed| sample((0..1000).collect::<Vec<u32>>(), 10, seed);
        assert_eq!(draw(1).len(), 10);
        assert_eq!(draw(1), draw(1));
        assert_ne!(draw(1), draw(2));
    }
}
