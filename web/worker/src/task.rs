//! Judges an answer to a task, by running it. docs/teaching.md lists the kinds of check.

use ll2acl2::Session;
use ll2acl2::run::{Goal, Item, ItemKind, Radix, Run, TrapKind};
use ll2acl2_protocol::{Call, Check, CheckKind, Choice};

/// For each call. A wrong answer may never end.
const MOST_STEPS: u64 = 2_000_000;
/// In bytes.
const LONGEST_QUOTE: usize = 200;

/// The first check that fails, and what was seen.
pub fn judge(session: &Session, checks: &[Check], own: &Call) -> Option<(usize, String)> {
    let failure = |(index, check)| Some((index, passes(session, check, own).err()?));
    checks.iter().enumerate().find_map(failure)
}

fn passes(session: &Session, check: &Check, own: &Call) -> Result<(), String> {
    let kind = CheckKind::ALL.iter().find(|it| it.key() == check.kind);
    let kind = *kind
        .ok_or("This task has a check that only a newer playground knows. Reload to update it.")?;
    let (subject, expected) = (check.subject.trim(), check.expected.trim());
    match kind {
        CheckKind::Llvm => has_in_llvm(session, subject, expected),
        CheckKind::Takes => takes(session, subject, expected),
        _ => {
            let (call, mut run) = finished(session, subject, own)?;
            outcome(kind, &mut run, expected).map_err(|seen| format!("`{call}` {seen}."))
        }
    }
}

/// The call as text, and its run.
fn finished(session: &Session, subject: &str, own: &Call) -> Result<(String, Run), String> {
    let call = if subject.is_empty() {
        own.clone()
    } else {
        parse_call(subject)?
    };
    let text = format!(
        "{}({})",
        call.function.as_deref().unwrap_or(""),
        call.arguments.join(", ")
    );
    let mut options = crate::run::options(&call);
    (options.checked, options.max_steps, options.max_history) = (true, MOST_STEPS, 0);
    let mut run = session
        .start(&options)
        .map_err(|why| format!("`{text}` cannot be run: {why}."))?;
    run.go(Goal::Run);
    Ok((text, run))
}

fn parse_call(text: &str) -> Result<Call, String> {
    let parts = text.strip_suffix(')').and_then(|it| it.split_once('('));
    let (function, list) = parts
        .ok_or_else(|| format!("This task's check `{text}` is not a call, such as `f(1, 2)`."))?;
    let mut arguments = vec![String::new()];
    let (mut depth, mut quote, mut is_escaped) = (0, None, false);
    for letter in list.chars() {
        match (quote, letter) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) => quote = quote.filter(|_| letter != open),
            (_, '"' | '\'') => quote = Some(letter),
            (_, '{' | '[') => depth += 1,
            (_, '}' | ']') => depth -= 1,
            (_, ',') if depth == 0 => {
                arguments.push(String::new());
                continue;
            }
            _ => {}
        }
        arguments
            .last_mut()
            .into_iter()
            .for_each(|it| it.push(letter));
    }
    Ok(Call {
        function: Some(function.trim().into()),
        arguments: arguments
            .iter()
            .map(|it| it.trim().to_owned())
            .filter(|_| !list.trim().is_empty())
            .collect(),
        source_types: true,
        ..Call::default()
    })
}

/// The error completes a sentence about the call.
fn outcome(kind: CheckKind, run: &mut Run, expected: &str) -> Result<(), String> {
    match (run.finding(), run.trap()) {
        (Some(found), _)
            if kind == CheckKind::Undefined
                && ["", &found.kind.to_string()].contains(&expected) =>
        {
            return Ok(());
        }
        (Some(found), _) => return Err(format!("has undefined behaviour: {}", found.message)),
        (_, Some(trap)) if trap.kind() == TrapKind::StepLimit => {
            return Err("has not ended after 2,000,000 steps".into());
        }
        (_, Some(trap)) => return Err(format!("stops: {trap}")),
        _ => {}
    }
    // The first of the readings is the one to quote.
    let (verb, readings) = match kind {
        CheckKind::Prints => {
            let printed = String::from_utf8_lossy(run.output())
                .trim()
                .replace('\n', "\\n");
            return match printed == expected.trim_end_matches("\\n") {
                true => Ok(()),
                false => Err(differs("prints", Some(&printed), expected)),
            };
        }
        CheckKind::Returns => {
            let typed = run
                .source_result(Radix::Signed)
                .into_iter()
                .flat_map(|it| [values(&it), it.to_string()]);
            let raw = |radix| Some(run.result()?.show(radix));
            let raw = [Radix::Unsigned, Radix::Signed, Radix::Hex]
                .into_iter()
                .filter_map(raw);
            ("returns", Vec::from_iter(typed.chain(raw)))
        }
        CheckKind::Leaves => {
            let blocks = run
                .scene(Radix::Signed)
                .map_err(|why| why.to_string())?
                .blocks;
            let given = blocks.first().filter(|it| it.name.starts_with("given"));
            ("leaves", Vec::from_iter(given.map(values)))
        }
        _ => return Err("has no undefined behaviour".into()),
    };
    let bare = |text: &str| text.replace(' ', "").replace('{', "[").replace('}', "]");
    match readings.iter().any(|it| bare(it) == bare(expected))
        || readings.is_empty() && expected.is_empty()
    {
        true => Ok(()),
        false => Err(differs(verb, readings.first(), expected)),
    }
}

fn differs(verb: &str, seen: Option<&String>, expected: &str) -> String {
    match seen.filter(|it| !it.is_empty()) {
        Some(seen) => format!(
            "{verb} `{}`, and not `{expected}`",
            &seen[..seen.floor_char_boundary(LONGEST_QUOTE)]
        ),
        None => format!("{verb} nothing, and not `{expected}`"),
    }
}

/// As it displays, without the names of members.
fn values(item: &Item) -> String {
    let parts = Vec::from_iter(item.parts.iter().map(values)).join(", ");
    match item.kind {
        ItemKind::Array => format!("[{parts}]"),
        ItemKind::Struct => format!("{{{parts}}}"),
        _ => item.text.clone(),
    }
}

/// Only instructions count, and not comments or debug records.
fn has_in_llvm(session: &Session, text: &str, expected: &str) -> Result<(), String> {
    let code = session
        .text()
        .lines()
        .filter(|line| line.starts_with([' ', '\t']));
    let code = code
        .map(|line| line.split(';').next().unwrap_or(""))
        .filter(|line| !line.contains("dbg_") && !line.contains("@llvm.dbg."));
    let count = code.filter(|line| line.contains(text)).count();
    is_count(count, expected).map_err(|wanted| {
        format!("`{text}` is in {count} of the LLVM's instructions, and not in {wanted}.")
    })
}

fn takes(session: &Session, function: &str, expected: &str) -> Result<(), String> {
    let book = Vec::from_iter(session.translation().book().split_whitespace()).join(" ");
    let definition = ["un", "ung"]
        .iter()
        .find_map(|kind| book.split_once(&format!("(def::{kind} {function} (")));
    let (_, rest) = definition.ok_or_else(|| format!("The model has no function `{function}`."))?;
    let formals = rest.split(')').next().unwrap_or("");
    let count = formals.split(' ').filter(|&it| it != "st").count();
    is_count(count, expected).map_err(|wanted| {
        format!("`{function}` takes `({formals})`: {count} beside `st`, and not {wanted}.")
    })
}

/// `2+` is two or more, and nothing is `1+`. The error has that in words.
fn is_count(count: usize, expected: &str) -> Result<(), String> {
    let expected = if expected.is_empty() { "1+" } else { expected };
    match expected.strip_suffix('+') {
        Some(least) if least.parse().is_ok_and(|least: usize| count >= least) => Ok(()),
        Some(least) => Err(format!("{least} or more")),
        None if expected.parse() == Ok(count) => Ok(()),
        None => Err(expected.into()),
    }
}
