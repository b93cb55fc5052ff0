//! How fast models run inside ACL2, beside an untuned runtime in the same ACL2.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::measure::Scorecard;
use crate::setup::system;
use crate::{setup, shell};

/// `(timed expected form)` prints the CPU seconds that `form` took, if its value is as expected.
const TIMED: &str = r#"
(defmacro timed (expected form)
  `(b* (((mv start state) (read-run-time state))
        (value ,form)
        ((mv end state) (read-run-time state)))
     (value (if (equal value ,expected)
                (cw "~%TIMED ~x0~%" (floor (* 1000 (- end start)) 1))
              (cw "~%WRONG ~x0~%" value)))))
"#;

/// The paper's test, which either runtime can run.
const MILLION: &str = "
(defconst *st*
  (st 0 #xffff0000 #xffff0000
      (wr.n 8 #x8038 399 (wr.n 8 #x8030 234 (wr.n 8 #x8020 75 (wr.n 8 #x8018 399
        (wr.n 8 #x8010 399 (wr.n 8 #x8008 (1- (expt 2 64)) (wr.n 8 #x8000 20 nil)))))))))
(timed 999993 (retval (occurrences 0 1000000 #x8000 *st*)))
(timed 999993 (retval (occurrences 0 1000000 #x8000 *st*)))
(timed 999993 (retval (occurrences 0 1000000 #x8000 *st*)))
";

const BASELINE: &str = r#"
(include-book "coi/defung/portcullis" :dir :system)
(certify-book "runtime" ? t)
(u)
(include-book "runtime")
(certify-book "occurrences" ? t)
"#;

/// A million stores in all, in runs of each length from an empty memory, so that both lengths meet
/// the garbage collector alike.
const SCATTER: &str = "
(defun scatter-runs (runs stores)
  (declare (xargs :mode :program))
  (if (zp runs)
      0
    (+ (retval (scatter stores (initial-state))) (scatter-runs (1- runs) stores))))
";
const SCATTER_ROUND: &str = "
(timed 1000000 (scatter-runs 100 10000))
(timed 1000000 (scatter-runs 10 100000))
";

const MIX: &str = "(timed 1436354474 (retval (check (initial-state))))";

pub fn run(args: &[String]) -> Result<()> {
    let baseline = match args {
        [] => shell::root().join("../shared/baseline"),
        [flag, folder] if flag == "--baseline" => PathBuf::from(folder),
        _ => bail!("usage: cargo xtask bench acl2 [--baseline FOLDER]"),
    };
    system::install(&[system::CLANG_22])?;
    setup::acl2()?;
    let scratch = tempfile::tempdir()?;
    for book in ["runtime.lisp", "occurrences.lisp"] {
        fs::copy(baseline.join(book), scratch.path().join(book)).with_context(|| {
            let folder = baseline.display();
            format!("no {book} in {folder}; name the baseline's folder with --baseline")
        })?;
    }
    // The translator's own speed plays no part.
    shell::run(shell::command("cargo").args(["build", "--quiet", "--package", "ll2acl2"]))?;

    let quickest = |times: Vec<f64>| times.into_iter().fold(f64::INFINITY, f64::min);
    let theirs = quickest(time_in_acl2(scratch.path(), BASELINE, MILLION)?);
    let ours = quickest(time_model("tests/proofs/occurrences-3-2.ll", MILLION)?);
    println!("a million elements: {ours:.2} s, and {theirs:.2} s on the baseline");
    let scatter = time_model(
        "tests/bench/scatter.c",
        &(SCATTER.to_owned() + &SCATTER_ROUND.repeat(3)),
    )?;
    let quickest_from = |first| quickest(scatter.iter().copied().skip(first).step_by(2).collect());
    let (few, many) = (quickest_from(0) / 100.0, quickest_from(1) / 10.0);
    println!("10,000 and 100,000 scattered stores: {few:.3} and {many:.3} s");
    let mix = time_model("tests/bench/mix.c", MIX)?[0];
    println!("mix.c gives the right answer in {mix:.1} s");

    let mut card = Scorecard::default();
    card.at_least("speed, as a multiple of the baseline's", theirs / ours, 4.0);
    card.at_most(
        "time for ten times the stores, as a multiple",
        many / few,
        15.0,
    );
    card.finish()
}

/// The folder stays, so that the runtime is certified once.
fn time_model(source: &str, forms: &str) -> Result<Vec<f64>> {
    let folder = shell::target_dir().join("bench-acl2");
    let mut translate = shell::command(shell::target_dir().join("debug/ll2acl2"));
    translate.env("CLANG", "clang-22");
    shell::run(translate.args(["translate", source, "-o"]).arg(&folder))?;
    shell::output(shell::command("make").arg("-C").arg(&folder))?;
    let book = Path::new(source).file_stem().unwrap_or_default().display();
    time_in_acl2(&folder, &format!("(include-book \"{book}\")"), forms)
}

/// The seconds that each `timed` form took.
fn time_in_acl2(folder: &Path, preamble: &str, forms: &str) -> Result<Vec<f64>> {
    let script = folder.join("bench.lsp");
    fs::write(&script, [preamble, TIMED, forms].concat())?;
    let mut acl2 = shell::command(shell::variable("ACL2").unwrap_or_else(|| "acl2".into()));
    let log = shell::output(acl2.current_dir(folder).stdin(File::open(script)?))?;
    let times: Vec<f64> = log
        .lines()
        .filter_map(|line| line.strip_prefix("TIMED ")?.trim().parse().ok())
        .map(|milliseconds: f64| milliseconds / 1000.0)
        .collect();
    ensure!(
        times.len() == forms.matches("(timed ").count(),
        "a run failed or gave the wrong answer:\n{}",
        &log[log.floor_char_boundary(log.len().saturating_sub(2000))..]
    );
    Ok(times)
}
