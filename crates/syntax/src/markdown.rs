//! Finds the LLVM in text that was copied together with its Markdown fence.

use std::ops::Range;

/// The parts of `text` that are Markdown and not LLVM. None, if it has no fence.
pub(crate) fn wrapping(text: &str) -> Vec<Range<usize>> {
    let mut fences = Vec::new();
    // The text between fences, with the language of the fence that it is in.
    let mut parts: Vec<(Range<usize>, Option<&str>)> = Vec::new();
    let (mut language, mut part_start, mut offset) = (None, 0, 0);
    for line in text.split_inclusive(['\n', '\r']) {
        if let Some(tag) = fence_tag(line) {
            parts.push((part_start..offset, language));
            language = language.is_none().then_some(tag);
            part_start = offset + line.len();
            fences.push(offset..part_start);
        }
        offset += line.len();
    }
    parts.push((part_start..offset, language));

    // Whatever may be LLVM stays, so that at worst it is refused and never silently lost.
    let is_llvm = |(range, language): &(Range<usize>, Option<&str>)| {
        language.is_some_and(|tag| tag.to_ascii_lowercase().starts_with("ll"))
            || text[range.clone()].split(['\n', '\r']).any(looks_like_llvm)
    };
    if !fences.is_empty() && parts.iter().any(is_llvm) {
        fences.extend(
            parts
                .into_iter()
                .filter(|part| !is_llvm(part))
                .map(|part| part.0),
        );
    }
    fences
}

fn fence_tag(line: &str) -> Option<&str> {
    let line = trim(line);
    let is_fence = line.starts_with("```") || line.starts_with("~~~");
    let tag = line.trim_start_matches(['`', '~']).trim();
    (is_fence && !tag.contains(['`', '@', '%'])).then_some(tag)
}

fn looks_like_llvm(line: &str) -> bool {
    let line = trim(line);
    match line.split_whitespace().next() {
        Some("define" | "declare") => line.contains('@'),
        Some("target") => line.contains('='),
        _ => line.starts_with(['@', '%']) && line.contains('='),
    }
}

fn trim(line: &str) -> &str {
    line.trim_matches(crate::source::is_blank)
}
