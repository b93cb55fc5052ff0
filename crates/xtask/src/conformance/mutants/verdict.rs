//! Whether a checked run found what the sanitizers did.

use super::sanitizers::{Class, Report, Reports};
use crate::conformance::engines::Finding;

pub enum Verdict<'a> {
    /// No sanitizer reports anything.
    Silent,
    /// The run stopped on this report's line, or at poison that was made there.
    Found(&'a Report),
    /// Nothing had to be found, for this reason.
    LeftOut(&'a Report, &'static str),
    /// The run stopped elsewhere, or not at all.
    Missed(&'a Report),
}

const NEVER_USED: &str = "a bad value that is never used";

pub fn judge<'a>(reports: &'a Reports, finding: Option<&Finding>) -> Verdict<'a> {
    let is_due = |report: &Report| match report.class {
        Class::Fault => true,
        Class::BadValue => !reports.uses.is_empty(),
        Class::LeftOut(_) => false,
    };
    let is_found = |report: &&Report| {
        finding.is_some_and(|finding| {
            let is_here = |report: &Report| finding.source_line == Some(report.line);
            let is_origin = finding.origin_source_line == Some(report.line);
            match (report.class, report.name.as_str()) {
                // In C, the memory sanitizer takes a `return` for a use, and LLVM does not.
                (_, "use-of-uninitialized-value") => {
                    is_here(report) || reports.uses.iter().any(is_here)
                }
                (Class::BadValue, _) => is_here(report) || is_origin,
                _ => is_here(report),
            }
        })
    };
    // The builds do not show which of them reported first. Within one, nothing after a fault counts.
    let mut first = Vec::new();
    for build in [&reports.address_and_undefined, &reports.memory] {
        let fault = build.iter().position(|it| it.class == Class::Fault);
        let (before, rest) = build.split_at(fault.unwrap_or(build.len()));
        first.extend(before);
        if !before.iter().any(is_due) {
            first.extend(rest.first());
        }
    }
    let due = first.iter().copied().find(|it| is_due(it));
    let found = first
        .iter()
        .copied()
        .filter(is_found)
        .max_by_key(|it| is_due(it));
    match (found, due, first.first()) {
        (Some(report), ..) => Verdict::Found(report),
        (_, Some(report), _) => Verdict::Missed(report),
        (.., Some(report)) => match report.class {
            Class::LeftOut(reason) => Verdict::LeftOut(report, reason),
            _ => Verdict::LeftOut(report, NEVER_USED),
        },
        _ => Verdict::Silent,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An overflow at line 1 and a crash at line 9, with a use between them or none.
    fn verdict(crashes: bool, is_used: bool, stop: Option<(u64, Option<u64>)>) -> &'static str {
        let report = |class, line| Report {
            name: String::new(),
            class,
            line,
        };
        let crash = crashes.then(|| report(Class::Fault, 9));
        let reports = Reports {
            address_and_undefined: [report(Class::BadValue, 1)]
                .into_iter()
                .chain(crash)
                .collect(),
            memory: Vec::new(),
            uses: Vec::from_iter(is_used.then(|| report(Class::BadValue, 5))),
        };
        let finding = stop.map(|(line, origin)| Finding {
            kind: String::new(),
            message: String::new(),
            source_line: Some(line),
            origin_source_line: origin,
        });
        match judge(&reports, finding.as_ref()) {
            Verdict::Silent => "silent",
            Verdict::Found(_) => "found",
            Verdict::LeftOut(..) => "left out",
            Verdict::Missed(_) => "missed",
        }
    }

    #[test]
    fn only_an_unused_value_may_pass_and_it_hides_nothing() {
        assert_eq!(verdict(false, false, None), "left out");
        assert_eq!(verdict(false, true, None), "missed");
        assert_eq!(verdict(false, true, Some((5, Some(1)))), "found");
        assert_eq!(verdict(true, false, None), "missed");
        assert_eq!(verdict(true, false, Some((9, None))), "found");
        assert_eq!(verdict(true, true, Some((9, None))), "missed");
    }
}
