//! A block as its LLVM instructions, shortened.

use ll2acl2_graph::{Line, Node};
use ll2acl2_ir::{Block, Body, Span, Terminator};

use super::{LINE_WIDTH, clip};

const MOST_LINES: usize = 24;
/// Words that take room and change nothing in the model.
const NOISE: &[&str] = &[
    "disjoint", "exact", "inbounds", "nneg", "nonnull", "noundef", "nsw", "nusw", "nuw",
    "samesign", "tail",
];

pub fn node(llvm: &str, body: &Body, block: &Block) -> Node {
    let phis = block.phis.iter().map(|&phi| body.values[phi].span);
    let mut spans: Vec<Span> = phis
        .chain(block.instructions.iter().map(|each| each.span))
        .collect();
    // An `invoke` is both an instruction and the terminator.
    spans.pop_if(|last| *last == block.terminator_span);

    let line = |span: Span, endings: &[&str]| Line {
        text: shorten(
            llvm.get(span.start as usize..span.end as usize)
                .unwrap_or_default(),
            endings,
        ),
        source_offset: Some(span.start),
    };
    let shown = if spans.len() < MOST_LINES {
        spans.len()
    } else {
        MOST_LINES - 2
    };
    let (shown, hidden) = spans.split_at(shown);
    let mut lines: Vec<Line> = shown
        .iter()
        .map(|&span| line(span, &[", align", ", !"]))
        .collect();
    if !hidden.is_empty() {
        lines.push(Line {
            text: format!("… {} more", hidden.len()),
            source_offset: None,
        });
    }
    lines.push(match block.terminator {
        // Their edges show the targets.
        Terminator::Branch { .. } | Terminator::Switch { .. } => {
            line(block.terminator_span, &[", label"])
        }
        _ => line(block.terminator_span, &[", !"]),
    });
    Node {
        title: clip(format!("{}:", block.name), LINE_WIDTH),
        lines,
    }
}

/// The instruction on one line, up to the first of the endings.
fn shorten(instruction: &str, endings: &[&str]) -> String {
    let is_attribute_group = |word: &str| {
        word.trim_end_matches(',')
            .strip_prefix('#')
            .is_some_and(|id| id.parse::<u32>().is_ok())
    };
    let words = instruction
        .split_whitespace()
        .filter(|word| !NOISE.contains(word));
    let words: Vec<&str> = words
        .take_while(|word| !is_attribute_group(word))
        .take(LINE_WIDTH)
        .collect();
    let mut text = words.join(" ").replace("[ ", "[").replace(" ]", "]");
    for ending in endings {
        text.truncate(text.find(ending).unwrap_or(text.len()));
    }
    clip(text, LINE_WIDTH)
}
