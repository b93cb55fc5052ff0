//! What ACL2 takes to prove each function's tie, and how that grows with the code.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use crate::measure::Scorecard;
use crate::setup::system;
use crate::{batch, setup, shell};

/// Prints ACL2's own count of its CPU time.
const CLOCK: &str = r#"(defmacro clock (name)
  `(mv-let (seconds state) (read-run-time state)
     (prog2$ (cw "~%Clock ~x0 ~s1~%" (floor (* 1000 seconds) 1) ,name) (value :invisible))))"#;

/// For one file. A proof that blows up would otherwise take all the memory.
const CPU_SECONDS: u32 = 120;

/// Gives the C for a count.
type Generator = fn(usize) -> String;

/// Each with the count that is then taken ten times over.
const GROWTHS: [(&str, usize, Generator); 4] = [
    ("functions", 4, functions),
    ("statements in a row", 20, statements),
    ("branches in a row", 4, branches),
    ("loops in a row", 3, loops),
];

pub fn run(args: &[String]) -> Result<()> {
    let (corpus, growth) = match &Vec::from_iter(args.iter().map(String::as_str))[..] {
        [] => (true, true),
        ["corpus"] => (true, false),
        ["growth"] => (false, true),
        _ => bail!("this part takes `corpus`, `growth` or nothing"),
    };
    system::install(&[system::CLANG_22, system::MAKE])?;
    setup::acl2()?;
    let prover = Prover {
        binary: shell::release_binary()?,
        folder: shell::target_dir().join("bench/ties"),
    };
    let mut card = Scorecard::default();
    if corpus {
        time_corpus(&prover, &mut card)?;
    }
    if growth {
        time_growth(&prover, &mut card)?;
    }
    card.finish()
}

fn time_corpus(prover: &Prover, card: &mut Scorecard) -> Result<()> {
    let folder = shell::root().join("tests/views");
    let mut times = Vec::new();
    for file in batch::files_under(&folder, "c")? {
        if file.parent() == Some(&folder) {
            times.extend(prover.time_ties(&fs::read_to_string(file)?)?);
        }
    }
    times.sort_by(|a, b| b.0.total_cmp(&a.0));
    let total: f64 = times.iter().map(|it| it.0).sum();
    println!("{} ties at ssa: {total:.1} s. The slowest:", times.len());
    for (seconds, name) in times.iter().take(5) {
        println!("  {name}: {seconds:.2} s");
    }
    card.at_most("seconds for the median tie", times[times.len() / 2].0, 2.0);
    card.at_most("seconds for the slowest tie", times[0].0, 30.0);
    Ok(())
}

fn time_growth(prover: &Prover, card: &mut Scorecard) -> Result<()> {
    for (what, count, make) in GROWTHS {
        let time = |count| {
            let times = prover.time_ties(&make(count))?;
            anyhow::Ok(times.iter().map(|it| it.0).sum::<f64>())
        };
        let (small, large) = (time(count)?, time(10 * count)?);
        println!("{count} {what}: {small:.2} s; ten times as many: {large:.2} s");
        let what = format!("time for ten times the {what}, as a multiple");
        card.at_most(&what, large / small, 12.0);
    }
    Ok(())
}

struct Prover {
    binary: PathBuf,
    /// It stays between runs, and `make` certifies only the runtime books that have changed.
    folder: PathBuf,
}

impl Prover {
    /// Each tie has the time of all the events since the one before it: its loops and parts, its
    /// witness, and the lemmas and callees' variants that it is the first to need.
    fn time_ties(&self, c: &str) -> Result<Vec<(f64, String)>> {
        let file = |name| self.folder.join(name);
        fs::create_dir_all(&self.folder)?;
        fs::write(file("input.c"), c)?;
        let mut translate = self.command(&self.binary);
        translate.args(["translate", "input.c", "-O", "ssa", "--view", "-o", "."]);
        shell::output(translate.env("CLANG", "clang-22"))?;
        shell::output(self.command("make").args(["-j2", "ll2acl2/ties.cert"]))?;

        // Neither the model nor the views are certified, so they are included without their proofs.
        let mut script = format!("(include-book \"ll2acl2/ties\")\n{CLOCK}\n");
        script += "(set-inhibit-output-lst '(prove proof-tree event observation warning))\n";
        for form in fs::read_to_string(file("input-tie.lisp"))?
            .split("\n(")
            .skip(1)
        {
            script += &format!("({form}\n");
            match form.split_whitespace().take(2).collect::<Vec<_>>()[..] {
                ["local", "(begin-ties))"] => script += "(clock \"start\")\n",
                ["defthm", name] if name.ends_with("-tie") => {
                    script += &format!("(clock {name:?})\n");
                }
                _ => {}
            }
        }
        fs::write(file("script.lsp"), script)?;
        let mut acl2 = self.command("sh");
        let capped = format!("ulimit -c 0; ulimit -t {CPU_SECONDS}; exec \"$0\"");
        acl2.args(["-c", &capped]);
        acl2.arg(shell::variable("ACL2").unwrap_or("acl2".into()));
        acl2.env("ACL2_CUSTOMIZATION", "NONE");
        let log = shell::output(acl2.stdin(File::open(file("script.lsp"))?))?;
        if let Some(error) = log.find("ACL2 Error") {
            bail!(
                "a tie of {:?} failed: {:.1000}",
                file("input.c"),
                &log[error..]
            );
        }
        let times = intervals(&log);
        if times.is_empty() {
            bail!("nothing in {:?} has a view", file("input.c"));
        }
        Ok(times)
    }

    fn command(&self, program: impl AsRef<Path>) -> std::process::Command {
        let mut command = shell::command(program.as_ref());
        command.current_dir(&self.folder);
        command
    }
}

/// The seconds between each reading of the clock and the one before, with its name.
fn intervals(log: &str) -> Vec<(f64, String)> {
    let readings = Vec::from_iter(log.lines().filter_map(|line| {
        let (milliseconds, name) = line.strip_prefix("Clock ")?.split_once(' ')?;
        Some((milliseconds.parse::<f64>().ok()? / 1000.0, name))
    }));
    let interval = |pair: &[(f64, &str)]| (pair[1].0 - pair[0].0, pair[1].1.to_owned());
    readings.windows(2).map(interval).collect()
}

fn functions(count: usize) -> String {
    let function = |i| in_a_row(&format!("f{i}"), 1, one_loop);
    (0..count).map(function).collect()
}

fn statements(count: usize) -> String {
    in_a_row("f", count, |i| match i % 4 {
        0 => format!("x += y * {}u;", 2 * i + 3),
        1 => format!("y ^= x >> {};", i % 31 + 1),
        2 => format!("a[{}] = x - y;", i % 7),
        _ => format!("y += a[{}];", i % 5),
    })
}

fn branches(count: usize) -> String {
    in_a_row("f", count, |i| {
        format!("if (x < a[{}]) x += y; else y ^= x + {i};", i % 7)
    })
}

fn loops(count: usize) -> String {
    in_a_row("f", count, one_loop)
}

fn one_loop(number: usize) -> String {
    format!("for (int i = 0; i < n; i++) {{ x += a[i] ^ {number}; a[i] = x + y; }}")
}

fn in_a_row(name: &str, count: usize, statement: fn(usize) -> String) -> String {
    let body = Vec::from_iter((0..count).map(statement)).join("\n  ");
    format!(
        "unsigned {name}(unsigned *a, int n, unsigned x, unsigned y) {{\n  {body}\n  return x ^ y;\n}}\n"
    )
}
