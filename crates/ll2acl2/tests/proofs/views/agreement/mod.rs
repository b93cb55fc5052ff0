//! Views beside native code, and `-ok` beside checked runs, on seeded random arguments.
//!
//! A tie shows neither that `-ok` holds of every good run, nor that it fails on every bad one.

mod case;
mod driver;
mod shape;
mod strict;
mod subject;

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use fastrand::Rng;
use libtest_mimic::Failed;
use ll2acl2::run::TrapKind;
use ll2acl2::{Options, Session};

use self::case::{Argument, Case};
use self::driver::{Driver, Native};
use self::shape::Shape;
use self::subject::{Subject, Subjects};
use super::corpus::{self, Level};
use crate::support::folder::Folder;

/// Guards are checked, as they are at a user's prompt.
const JUDGE: &str = r#"
(defun agrees (got wanted)
  (declare (xargs :mode :program))
  (cond ((atom wanted) (equal got wanted))
        ((eq (car wanted) :or-unset) (or (null got) (equal got (cadr wanted))))
        (t (and (consp got) (agrees (car got) (car wanted)) (agrees (cdr got) (cdr wanted))))))
(defmacro judge (number ok view wanted)
  `(cw "~%Case ~x0 ~@1~%" ,number
       (if ,ok
           (let ((got ,view)) (if (agrees got ',wanted) "agrees" (msg "gives ~x0" got)))
         "is not ok")))
"#;

type Counts = BTreeMap<String, usize>;

/// A case, with the reason why its checked run is bad, if it is.
struct Sample {
    function: usize,
    case: Case,
    trap: Option<String>,
}

/// Each function gets up to `quota` good cases, and as many bad ones.
pub fn check(level: Level, quota: usize) -> Result<(), Failed> {
    let (mut counts, mut faults) = (Counts::new(), Vec::new());
    for path in level.files() {
        faults.extend(check_file(&path, level, quota, &mut counts)?);
    }
    let counts = Vec::from_iter(
        counts
            .iter()
            .map(|(what, count)| format!("  {what}: {count}\n")),
    );
    print!("\nViews at {}:\n{}", level.name(), counts.concat());
    match faults.is_empty() {
        true => Ok(()),
        false => Err(faults.join("\n").into()),
    }
}

/// Gives each function's smallest case of each fault.
fn check_file(
    path: &Path,
    level: Level,
    quota: usize,
    counts: &mut Counts,
) -> Result<Vec<String>, Failed> {
    let mut count = |what: &str, more| *counts.entry(what.to_owned()).or_default() += more;
    let llvm = level.compile(path, &[])?;
    let session = level.read(&llvm, &Options::default())?;
    let subjects = Subjects::of(&session)?;
    let driver = Driver::new(&subjects)?;
    let (samples, too_long) = draw(&subjects, &driver, &driver.link(&llvm, level)?, quota)?;
    count("functions", subjects.functions.len());
    count("cases", samples.len());
    count("runs left out as too long", too_long);

    let good = samples.iter().filter(|it| it.trap.is_none());
    let good = Vec::from_iter(good.map(|it| (it.function, &it.case)));
    let mut natives = driver.run_natively(&llvm, &good)?.into_iter();
    let (mut forms, mut calls) = (JUDGE.to_owned(), Vec::new());
    for (number, sample) in samples.iter().enumerate() {
        let (subject, case) = (&subjects.functions[sample.function], &sample.case);
        let (stem, terms) = (&subject.stem, case.terms(subject));
        let native = sample.trap.is_none().then(|| natives.next().unwrap());
        let results = native.map(|it| results(subject, case, &it));
        let view = match results.as_ref().map_or(0, Vec::len) {
            0 => "nil".to_owned(),
            1 => format!("(list ({stem}-view{terms}))"),
            several => format!("(mv-list {several} ({stem}-view{terms}))"),
        };
        let wanted = results.unwrap_or_default().join(" ");
        forms += &format!("(judge {number} ({stem}-ok{terms}) {view} ({wanted}))\n");
        calls.push((format!("({stem}{terms})"), wanted));
    }
    let mut folder = Folder::new()?;
    folder.add_and_run(&corpus::stem(path), &session.views().book(), &forms)?;
    let log = folder.certify_all()?;

    let strict = (level == Level::Ssa).then(|| driver.link(&strict::compile(path)?, level));
    let strict = strict.transpose()?;
    let mut faults = BTreeMap::<_, String>::new();
    let (mut rest, mut were_ok) = (&*log, HashSet::new());
    for (number, (sample, (call, wanted))) in samples.iter().zip(calls).enumerate() {
        let name = &subjects.functions[sample.function].name;
        let verdict = rest.split_once(&format!("\nCase {number} ")).map(|it| it.1);
        rest = verdict.unwrap_or(rest);
        let said = rest.split("\nCase ").next().unwrap_or_default().trim();
        let is_ok = verdict.map(|it| !it.starts_with("is not ok"));
        count(if is_ok == Some(true) { "ok" } else { "not ok" }, 1);
        let (fault, detail) = match (is_ok, &sample.trap, &strict) {
            (None, ..) => ("ACL2 cannot evaluate it", said.to_owned()),
            (Some(true), Some(trap), _) => ("ok of a bad run", trap.clone()),
            (Some(true), None, _) if said.starts_with("agrees") => {
                were_ok.insert(sample.function);
                continue;
            }
            (Some(true), None, _) => ("unlike native code", format!("{said}, not ({wanted})")),
            (Some(false), Some(_), _) => continue,
            (Some(false), None, None) => {
                count(&format!("not ok, though the run is good, in {name}"), 1);
                continue;
            }
            (Some(false), None, Some(strict)) => {
                let run = driver.run_checked(strict, sample.function, &sample.case)?;
                if let Some(excuse) = strict::excuse(&run) {
                    count(&format!("not ok, for {excuse}, in {name}"), 1);
                    continue;
                }
                ("not ok of a good run", format!("it gives ({wanted})"))
            }
        };
        let report = format!("{call}: {fault}: {detail:.600}");
        let known = faults.entry((sample.function, fault));
        let known = known.or_insert_with(|| report.clone());
        if report.len() < known.len() {
            *known = report;
        }
    }
    let untried = (0..subjects.functions.len()).filter(|it| !were_ok.contains(it));
    let untried = untried.map(|it| format!("{}: no case is ok", subjects.functions[it].name));
    Ok(faults.into_values().chain(untried).collect())
}

/// Also gives the number of runs that were too long. Most draws are bad for some functions and good
/// for others, so the checked run sorts them.
fn draw(
    subjects: &Subjects,
    driver: &Driver,
    linked: &Session,
    quota: usize,
) -> Result<(Vec<Sample>, usize), Failed> {
    let (mut samples, mut too_long) = (Vec::new(), 0);
    for (function, subject) in subjects.functions.iter().enumerate() {
        let mut rng = Rng::with_seed(12);
        let (mut seen, mut kept) = (HashSet::new(), [0, 0]);
        for round in 0..20 * quota {
            if kept[0] == quota && (kept[1] == quota || round >= 5 * quota) {
                break;
            }
            let case = Case::draw(&mut rng, subject, &subjects.globals);
            if !seen.insert(case.terms(subject)) {
                continue;
            }
            let trap = driver.run_checked(linked, function, &case)?.trap();
            let kind = trap.as_ref().map(|it| it.kind());
            let kept = &mut kept[usize::from(trap.is_some())];
            if matches!(kind, Some(TrapKind::StepLimit | TrapKind::OtherLimit)) {
                too_long += 1;
            } else if *kept < quota {
                *kept += 1;
                let trap = trap.map(|it| it.to_string());
                samples.push(Sample {
                    function,
                    case,
                    trap,
                });
            }
        }
    }
    Ok((samples, too_long))
}

/// What the view should give. An object that native code changed is among them whatever the view's
/// comment says, so a write that the view overlooks is a disagreement.
fn results(subject: &Subject, case: &Case, native: &Native) -> Vec<String> {
    let rest = |object: usize, offset: usize| {
        (case.objects[object].rest(offset)).result(&native.objects[object].1[offset..])
    };
    let mut results = Vec::from_iter(subject.result.iter().map(|shape| match shape {
        Shape::Pointer(_) if native.result == 0 => "nil".to_owned(),
        Shape::Pointer(_) => {
            let mut objects = native.objects.iter().enumerate();
            let rest = objects.find_map(|(object, (address, bytes))| {
                let offset = usize::try_from(native.result - address).ok()?;
                (offset <= bytes.len()).then(|| rest(object, offset))
            });
            rest.unwrap_or(":elsewhere".to_owned())
        }
        _ => shape.argument(&native.result.to_le_bytes().map(Some)),
    }));
    let objects = case.arguments.iter().map(|argument| match *argument {
        Argument::Pointer { object, offset } => Some((object, rest(object, offset))),
        Argument::Integer(_) => None,
    });
    let global = |&it: &usize| Some((it, case.objects[it].shape.result(&native.objects[it].1)));
    let formals = objects.chain(subject.globals.iter().map(global));
    let given = formals.zip(&subject.is_given_back).filter(|it| *it.1);
    let (given, terms): (Vec<_>, Vec<_>) = given.filter_map(|it| it.0).unzip();
    results.extend(terms);
    for (number, (before, (_, after))) in case.objects.iter().zip(&native.objects).enumerate() {
        let filled = before.bytes.iter().map(|it| it.or(Some(shape::FILLER)));
        if !given.contains(&number) && !filled.eq(after.iter().copied()) {
            results.push(":another-write".to_owned());
        }
    }
    results
}
