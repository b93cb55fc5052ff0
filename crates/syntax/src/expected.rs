//! Words a failure of the grammar as what was expected and what was found.

use pest::error::{Error, ErrorVariant, InputLocation};

use crate::parser::Rule;
use crate::{Diagnostic, Source, Span};

const INSTRUCTION: &str = "an instruction";
const ENTITY: &str = "a function, global, type or other top-level definition";

/// `error` is about the code from `offset` on.
pub(crate) fn describe(source: &Source, offset: usize, error: &Error<Rule>) -> Diagnostic {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let at = offset + at;
    let found = token(&source.code[at..]);
    let span = Span::new(at, at + found.len());
    let ErrorVariant::ParsingError { positives, .. } = &error.variant else {
        return Diagnostic::error(span, "this nests too deeply for the stack that is left");
    };
    let expected = list(positives);
    if positives.contains(&Rule::want_value)
        && let Some(error) = missing_type(&source.code, at)
    {
        return error;
    }
    if found.is_empty() {
        let end = source.code.trim_end().len();
        let last = source.code.floor_char_boundary(end.saturating_sub(1));
        let title = format!("expected {expected}, found the end of the input");
        return Diagnostic::error(Span::new(last, end), title)
            .with_hint("the text may have been cut short");
    }
    let error = Diagnostic::error(span, format!("expected {expected}, found {}", quote(found)));
    match hint(found, &expected) {
        Some(hint) => error.with_hint(hint),
        None => error,
    }
}

/// A register or block with no type before it is read as a named type, which then lacks its value.
fn missing_type(code: &str, at: usize) -> Option<Diagnostic> {
    let before = code[..at].trim_ascii_end();
    let start = before.rfind('%')?;
    let name = &before[start..];
    let is_operand = token(name) == name && !code.contains(&format!("{name} = type"));
    is_operand.then(|| {
        let title = format!(
            "expected a type such as `i32`, `ptr` or `label`, found {}",
            quote(name)
        );
        Diagnostic::error(Span::new(start, before.len()), title)
    })
}

fn hint(found: &str, expected: &str) -> Option<&'static str> {
    let in_body = expected.contains(INSTRUCTION);
    Some(match found {
        "define" | "declare" | "attributes" if in_body => "the function above has no closing `}`",
        "/" | "#" => "a comment starts with `;`",
        "..." | "…" => "part of the text seems to have been left out here",
        "int" | "long" | "char" | "bool" | "short" => {
            "LLVM's integer types are i1, i8, i32, i64 and so on"
        }
        _ if expected.contains("`type`") => "an instruction must stand inside a `define`",
        _ => return None,
    })
}

fn token(code: &str) -> &str {
    let in_name = |c: char| c.is_ascii_alphanumeric() || "-$._".contains(c);
    let Some(first) = code.chars().next() else {
        return "";
    };
    let rest = &code[first.len_utf8()..];
    let length = match first {
        '"' => rest.find('"').map_or(0, |inside| inside + 1),
        _ if in_name(first) || "%@!#^".contains(first) => {
            rest.find(|c| !in_name(c)).unwrap_or(rest.len())
        }
        _ => 0,
    };
    &code[..first.len_utf8() + length]
}

/// The text in backticks, cut short, with nothing that a terminal would act on.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut characters = text.chars();
    match (characters.next(), characters.next()) {
        (Some(only), None) if !only.is_ascii_graphic() => {
            format!("the character U+{:04X}", u32::from(only))
        }
        _ => {
            let shown = text
                .chars()
                .take(LONGEST)
                .map(|c| if c.is_control() { ' ' } else { c });
            let more = if text.chars().nth(LONGEST).is_some() {
                "..."
            } else {
                ""
            };
            format!("`{}{more}`", shown.collect::<String>())
        }
    }
}

fn list(rules: &[Rule]) -> String {
    // These try many rules, which say nothing more than they do.
    let wants_value = rules.contains(&Rule::want_value);
    let wants_instruction = rules.contains(&Rule::want_instruction);
    let wants_field = rules.contains(&Rule::want_field);
    let mut phrases = Vec::new();
    for &rule in rules {
        let covered = match rule {
            Rule::local => wants_value || wants_instruction,
            Rule::global | Rule::integer => wants_value,
            Rule::label => wants_instruction,
            Rule::number | Rule::quoted | Rule::word => wants_field,
            _ => false,
        };
        if let Some(phrase) = phrase(rule).filter(|p| !covered && !phrases.contains(p)) {
            phrases.push(phrase);
        }
    }
    match phrases.split_last() {
        None => "something else".into(),
        Some((only, [])) => (*only).into(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
    }
}

/// `None` for the rules that are only ever alternatives to one that has a phrase.
fn phrase(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::want_comma => "`,`",
        Rule::want_equals => "`=`",
        Rule::want_colon => "`:`",
        Rule::want_open => "`(`",
        Rule::want_close => "`)`",
        Rule::want_open_bracket => "`[`",
        Rule::want_close_bracket => "`]`",
        Rule::want_open_brace | Rule::body_start => "`{`",
        Rule::want_close_brace => "`}`",
        Rule::want_close_angle => "`>`",
        Rule::want_times => "`x`",
        Rule::want_to => "`to`",
        Rule::want_unwind => "`unwind`",
        Rule::want_within => "`within`",
        Rule::want_from => "`from`",
        Rule::want_label => "`label`",
        Rule::want_type_keyword => "`type`",
        Rule::want_target_kind => "`datalayout` or `triple`",
        Rule::want_comdat => "`comdat` and a kind such as `any`",
        Rule::want_metadata => "metadata such as `!0`",
        Rule::want_attachment => "an attachment such as `!dbg !0`",
        Rule::want_field => "a field's value",
        Rule::want_value => "a value",
        Rule::want_instruction => INSTRUCTION,
        Rule::statement => "an instruction, a label or `}`",
        Rule::entity => ENTITY,
        Rule::ty | Rule::parameter | Rule::argument => "a type",
        Rule::local => "a name such as `%x`",
        Rule::global => "a name such as `@f`",
        Rule::number | Rule::integer | Rule::group_number => "a number",
        Rule::quoted | Rule::bundle => "a string",
        Rule::alignment => "`align`",
        Rule::comdat_name => "a name such as `$c`",
        Rule::word => "a keyword",
        Rule::variable => "`global` or `constant`",
        Rule::int_predicate => "a comparison such as `eq`, `ult` or `slt`",
        Rule::float_predicate => "a comparison such as `oeq`, `olt` or `une`",
        Rule::ordering => "an ordering such as `seq_cst`",
        Rule::update => "an operation such as `xchg` or `add`",
        _ => return None,
    })
}
