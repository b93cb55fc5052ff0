//! A view that has been changed has no tie.

use libtest_mimic::Failed;
use ll2acl2::Options;

use super::corpus::{self, Level};
use crate::support::folder::Folder;

/// The old text and the new.
type Edit = (&'static str, &'static str);

/// A file, a function, and edits to its view or its `-ok`. Each is made wherever it fits.
const EDITS: &[(&str, &str, &[Edit])] = &[
    (
        "searching.c",
        "sum",
        &[
            ("(+ s (nth i a))", "(- s (nth i a))"),
            ("(< i n)", "(<= i n)"),
            ("(sum-loop 0 0 a n)", "(sum-loop 1 0 a n)"),
            ("(readable-p i a)", "t"),
            ("(signed-byte-p 32 s)", "t"),
        ],
    ),
    ("numbers.c", "gcd", &[("(mod a b)", "(floor a b)")]),
    (
        "bits.c",
        "put_bit",
        &[
            ("(logior", "(logxor"),
            ("(update-nth (floor", "(update-nth (mod"),
        ],
    ),
];

/// Ends the search for a proof of a false theorem. The true ones are held to it too.
const STEP_LIMIT: u32 = 2_000_000;
const MARK: &str = "Next part.";

pub fn each_breaks_its_tie() -> Result<(), Failed> {
    let mut folder = Folder::new()?;
    let mut base = "(in-package \"ACL2\")\n(include-book \"ll2acl2/ties\")\n".to_owned();
    let mut forms = format!("(set-prover-step-limit {STEP_LIMIT})\n(deflabel unviewed)\n");
    let mut versions = Vec::new();
    for &(file, function, edits) in EDITS {
        let mut options = Options::default();
        options.function = Some(function.to_owned());
        let llvm = Level::Ssa.compile(&corpus::file(file), &[])?;
        let session = Level::Ssa.read(&llvm, &options)?;
        folder.add(function, session.translation().book())?;
        base += &format!("(include-book \"{function}\")\n");
        let (view, tie) = (session.views().book(), session.views().tie_book(function));
        // The first version is the view as it is, which shows that the others fail by their edits.
        for &(old, new) in [("", "")].iter().chain(edits) {
            assert!(view.contains(old), "no `{old}` in:\n{view}");
            for book in [&view.replace(old, new), &tie] {
                let includes = book.rfind("(include-book").ok_or("the book has no start")?;
                let events = book[includes..].split_once('\n').unwrap_or_default().1;
                forms += &format!("(cw \"~%{MARK}~%\")\n(encapsulate ()\n{events})\n");
            }
            forms += &format!(
                "(cw \"~%Tied: ~x0~%\" (and (formula '{function}-tie t (w state)) t))\n\
                 (ubu 'unviewed)\n"
            );
            versions.push((function, old, new));
        }
    }
    // Including the books of ties takes longer than a tie, so all the versions share one world.
    folder.add_and_run("base", &base, &forms)?;
    let log = folder.certify_all()?;
    let parts = Vec::from_iter(log.split(MARK).skip(1));
    assert_eq!(parts.len(), 2 * versions.len(), "{log}");
    for ((function, old, new), logs) in versions.iter().zip(parts.chunks(2)) {
        let [view_error, tie_error] = [logs[0], logs[1]].map(|it| it.split("ACL2 Error").nth(1));
        // A tie that no longer fits the view's names would fail too, and show nothing.
        let is_disproof = |error: &str| error.starts_with(" [Failure] in ( DEFTHM");
        let is_right = match old.is_empty() {
            true => tie_error.is_none() && logs[1].contains("Tied: T"),
            false => tie_error.is_some_and(is_disproof) && logs[1].contains("Tied: NIL"),
        };
        if view_error.is_some() || !is_right {
            let error = view_error.or(tie_error).unwrap_or("its tie holds");
            return Err(format!("{function}, with `{new}` for `{old}`: {error:.2000}").into());
        }
    }
    Ok(())
}
