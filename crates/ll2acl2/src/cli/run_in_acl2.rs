//! A call as a form for ACL2, and its outcome as read back from ACL2's log.

use ll2acl2::Translation;
use ll2acl2_eval::{Invocation, Outcome, Trap, Value};
use ll2acl2_model::{Definition, HaltReason};

/// How many lines of the log an error quotes.
const LINES_QUOTED: usize = 12;

/// Forms that make the call and print its outcome. `id` tells apart the calls that share a log.
pub fn form(translation: &Translation, invocation: &Invocation, id: usize) -> String {
    let name = &translation.printed().names.procedures[invocation.procedure].driver;
    let call = invocation.acl2_call(name);
    let fields = "(list* (retval st) (halt-reason st) (exit-status st) (output st))";
    format!(
        "(cw \"~%<call {id}>~%\")\n\
         (let ((st {call}))\n  (cw \"~%<outcome>~%~f0~%\" {fields}))\n\
         (cw \"~%</call>~%\")\n"
    )
}

/// The error is a message for the user.
pub fn outcome(
    translation: &Translation,
    invocation: &Invocation,
    id: usize,
    log: &str,
) -> Result<Outcome, String> {
    let section = log
        .split_once(&format!("\n<call {id}>\n"))
        .map_or(log, |(_, rest)| rest);
    let section = section
        .split_once("\n</call>\n")
        .map_or(section, |(section, _)| section);
    let read = || {
        read_outcome(
            translation,
            invocation,
            section.split_once("\n<outcome>\n")?.1,
        )
    };
    let unmodelled = || {
        Some(Outcome {
            trap: Some(undefined_function(translation, section)?),
            ..Outcome::default()
        })
    };
    read().or_else(unmodelled).ok_or_else(|| {
        let error = section.find("Error").map_or(section, |at| &section[at..]);
        let lines: Vec<_> = error
            .lines()
            .filter(|line| !line.trim().is_empty())
            .take(LINES_QUOTED)
            .collect();
        format!(
            "ACL2 could not finish the call; it said:\n{}",
            lines.join("\n")
        )
    })
}

fn read_outcome(translation: &Translation, invocation: &Invocation, text: &str) -> Option<Outcome> {
    let (list, _) = text.trim_start().strip_prefix('(')?.split_once(')')?;
    let mut words = list.split_whitespace();
    let (bits, reason, status) = (
        words.next()?.parse().ok()?,
        words.next()?,
        words.next()?.parse::<u32>().ok()?,
    );
    let output = words.map(|byte| byte.parse().ok()).collect::<Option<_>>()?;
    let mut outcome = Outcome {
        output,
        ..Outcome::default()
    };
    if reason == "NIL" {
        outcome.result = translation.program().procedures[invocation.procedure]
            .result
            .map(|ty| Value { ty, bits });
        return Some(outcome);
    }
    match HaltReason::from_keyword(reason)? {
        HaltReason::Exit => outcome.exit = Some(status as i32),
        reason => outcome.trap = Some(Trap::Halted(reason)),
    }
    Some(outcome)
}

/// The trap for the constrained function that ACL2 says it cannot call.
fn undefined_function(translation: &Translation, section: &str) -> Option<Trap> {
    let words = section.split_whitespace().collect::<Vec<_>>().join(" ");
    // ACL2 calls it "undefined" or "non-executable".
    let (_, rest) = words.split_once("cannot ev the call of ")?;
    let (_, rest) = rest.split_once(" function ")?;
    let (called, _) = rest.split_once(" on argument list")?;
    // ACL2 may break a long name across lines, after a hyphen.
    let plain = |name: &str| name.replace(['|', '\\', ' '], "").to_ascii_uppercase();
    translation
        .program()
        .procedures
        .iter()
        .find_map(|(id, procedure)| match &procedure.definition {
            Definition::Constrained(reason)
                if plain(&translation.printed().names.procedures[id].driver) == plain(called) =>
            {
                Some(Trap::Unmodelled(Box::new((
                    procedure.name.clone(),
                    reason.clone(),
                ))))
            }
            _ => None,
        })
}
