//! What a checked run found, as `types.d.ts` describes it.

use ll2acl2::run::{Finding, Leak, Mark};
use serde_json::{Value, json};

pub fn finding(finding: Finding) -> Value {
    let (at, origin) = (&finding.at, finding.origin.as_ref());
    json!({
        "kind": finding.kind.to_string(),
        "function": at.function,
        "line": at.line,
        "sourceLine": at.source_line,
        "originLine": origin.map(|origin| origin.line),
        "originSourceLine": origin.and_then(|origin| origin.source_line),
        "hint": finding.hint,
        "at": mark(at),
        "origin": origin.map(mark),
        "related": Value::from_iter(finding.related.iter().map(mark)),
        "callers": Value::from_iter(finding.callers.iter().map(mark)),
    })
}

pub fn leak(leak: Leak) -> Value {
    json!({ "blocks": leak.blocks, "bytes": leak.bytes, "at": mark(&leak.at) })
}

fn mark(mark: &Mark) -> Value {
    json!({
        "label": mark.label,
        "function": mark.function,
        "line": mark.line,
        "sourceLine": mark.source_line,
        "step": mark.step,
    })
}
