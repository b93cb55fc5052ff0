//! A block as its LLVM instructions, shortened.

use ll2acl2_graph::{Line, Node};
use ll2acl2_ir::{Block, Body, Span, Terminator};

use super::{LINE_WIDTH, clip};

const MOST_LINES: usize = 24;
/// Only generated code passes these three.
const MOST_PHIS: usize = 64;
const MOST_PHI_LINES: usize = 64;
const WIDEST_PHI_LINE: usize = 120;
/// Words that take room and change nothing in the model.
const NOISE: &[&str] = &[
    "disjoint", "exact", "inbounds", "nneg", "nonnull", "noundef", "nsw", "nusw", "nuw",
    "samesign", "tail",
];

pub fn node(llvm: &str, body: &Body, block: &Block) -> Node {
    let (phis, more_phis) = block.phis.split_at(block.phis.len().min(MOST_PHIS));
    let spans = more_phis.iter().map(|&phi| body.values[phi].span);
    let mut spans = Vec::from_iter(spans.chain(block.instructions.iter().map(|each| each.span)));
    // An `invoke` is both an instruction and the terminator.
    spans.pop_if(|last| *last == block.terminator_span);

    let text = |span: Span| {
        llvm.get(span.start as usize..span.end as usize)
            .unwrap_or_default()
    };
    let line = |span: Span, endings: &[&str]| Line {
        text: shorten(text(span), endings),
        source_offset: Some(span.start),
    };
    let shown = if spans.len() < MOST_LINES {
        spans.len()
    } else {
        MOST_LINES - 2
    };
    let (shown, hidden) = spans.split_at(shown);
    let mut lines = Vec::new();
    for span in phis.iter().map(|&phi| body.values[phi].span) {
        let source_offset = Some(span.start);
        lines.extend(phi(text(span)).into_iter().map(|text| Line {
            text,
            source_offset,
        }));
    }
    lines.extend(shown.iter().map(|&span| line(span, &[", align", ", !"])));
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
        notes: 0,
    }
}

/// A phi is shown whole, on as many lines as it needs.
fn phi(instruction: &str) -> Vec<String> {
    let text = Vec::from_iter(instruction.split_whitespace()).join(" ");
    let text = text
        .split_once("], !")
        .map_or(text.clone(), |it| format!("{}]", it.0));
    let text = text.replace("[ ", "[").replace(" ]", "]");
    let Some((head, arms)) = text.split_once(" [").filter(|_| text.len() > LINE_WIDTH) else {
        return vec![clip(text, WIDEST_PHI_LINE)];
    };
    let mut lines = vec![head.to_owned()];
    for arm in format!("[{arms}").split_inclusive("], ") {
        match lines.last_mut() {
            Some(line) if line.starts_with(' ') && line.len() + arm.len() <= LINE_WIDTH => {
                line.push_str(arm)
            }
            _ => lines.push(format!("  {arm}")),
        }
    }
    if lines.len() > MOST_PHI_LINES {
        lines.splice(MOST_PHI_LINES.., ["  …".to_owned()]);
    }
    lines
        .iter()
        .map(|line| clip(line.trim_end().to_owned(), WIDEST_PHI_LINE))
        .collect()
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
