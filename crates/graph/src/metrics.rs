//! The room that text takes, in pixels. The font is monospace, at 0.6 em a character.

use crate::Node;

pub const FONT_SIZE: i32 = 12;
pub const LINE_HEIGHT: i32 = 16;
pub const TITLE_HEIGHT: i32 = 24;
/// To the left and right of a node's text.
pub const NODE_INSET: i32 = 9;
/// Above and below a node's lines.
pub const BODY_INSET: i32 = 4;
pub const LABEL_FONT_SIZE: i32 = 11;
pub const LABEL_LINE_HEIGHT: i32 = 14;

const NARROWEST_NODE: i32 = 72;
const LABEL_INSET: i32 = 4;

pub fn node_width(node: &Node) -> i32 {
    let lines = node.lines.iter().map(|line| &line.text);
    let text = widest(lines.chain([&node.title]), FONT_SIZE);
    NARROWEST_NODE.max(text + 2 * NODE_INSET)
}

pub fn node_height(node: &Node) -> i32 {
    match node.lines.len() as i32 {
        0 => TITLE_HEIGHT,
        lines => TITLE_HEIGHT + lines * LINE_HEIGHT + 2 * BODY_INSET,
    }
}

pub fn label_width(label: &[String]) -> i32 {
    widest(label.iter(), LABEL_FONT_SIZE) + 2 * LABEL_INSET
}

pub fn label_height(label: &[String]) -> i32 {
    label.len() as i32 * LABEL_LINE_HEIGHT
}

fn widest<'a>(lines: impl Iterator<Item = &'a String>, font_size: i32) -> i32 {
    // Beyond ASCII, a character may be a wide one or come from another font.
    let cells = |character: char| {
        if character.is_ascii_graphic() || character == ' ' {
            1
        } else {
            2
        }
    };
    let columns = lines.map(|line| line.chars().map(cells).sum::<i32>()).max();
    (columns.unwrap_or(0) * font_size * 3 + 4) / 5
}
