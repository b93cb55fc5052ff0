//! Where `-ok` is meant to be stricter than a checked run. A case is excused only if a checked run
//! of a copy of the program, which has those stricter tests in it, stops at one.

use std::collections::BTreeSet;
use std::path::Path;

use libtest_mimic::Failed;
use ll2acl2::run::{FindingKind, Run};

use crate::views::corpus::Level;

const INNER_BOUNDS: &[&str] = &[
    "-fsanitize=array-bounds",
    "-fsanitize-trap=array-bounds",
    "-fstrict-flex-arrays=3",
];

/// The program, with a use after whatever may make poison or read an unset integer.
pub fn compile(path: &Path) -> Result<String, Failed> {
    let (mut text, mut types) = (String::new(), BTreeSet::new());
    let llvm = Level::Ssa.compile(path, INNER_BOUNDS)?;
    for line in llvm.lines() {
        text += &format!("{line}\n");
        let words = Vec::from_iter(line.split([' ', ',']).filter(|it| !it.is_empty()));
        let is_integer =
            |word: &&str| (word.strip_prefix('i')).is_some_and(|it| it.parse::<u8>().is_ok());
        let ty = match words[..] {
            [_, "=", "getelementptr", ..] => Some("ptr"),
            [_, "=", "load", ty, ..] => Some(ty).filter(is_integer),
            [
                _,
                "=",
                "add" | "sub" | "mul" | "shl" | "lshr" | "ashr" | "call",
                ..,
            ] => words[3..].iter().take(3).copied().find(is_integer),
            _ => None,
        };
        if let Some(ty) = ty {
            text += &format!("  call void @use.{ty}({ty} noundef {})\n", words[0]);
            types.insert(ty);
        }
    }
    let define = |ty| format!("define void @use.{ty}({ty} noundef %x) {{\n  ret void\n}}\n");
    text.extend(types.iter().map(define));
    Ok(text)
}

/// Of a run of that copy, on a case that the program itself passes.
pub fn excuse(run: &Run) -> Option<&'static str> {
    match run.finding().map(|it| it.kind) {
        Some(FindingKind::Poison | FindingKind::OutOfBounds) => Some("poison that is not used"),
        Some(FindingKind::Uninitialised) => Some("an unset element that is read and not used"),
        Some(_) => None,
        None => (run
            .trap()
            .filter(|it| it.kind() == ll2acl2::run::TrapKind::Halt))
        .map(|_| "an index past an inner array"),
    }
}
