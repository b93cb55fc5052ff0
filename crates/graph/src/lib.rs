//! Pictures of control-flow graphs, as SVG and as DOT.
//!
//! The layout is our own because a general layered layout ranks nodes by their edges alone: it puts
//! a loop's exit beside the loop's body, where no one shaded box can hold just the loop.

mod bands;
mod dot;
mod layout;
mod loops;
mod metrics;
mod svg;

pub use layout::{Layout, LoopBox, Point, Rect, Route};

pub const MAX_NODES: usize = 20_000;
/// How often, in all, edges may cross the border of a loop. Each crossing is routed by itself.
pub const MAX_CROSSINGS: usize = 200_000;

/// Any directed graph. Node 0 is the entry, and every edge must join two of the nodes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph {
    pub name: String,
    pub nodes: Vec<Node>,
    /// The edges from one node are in the order of its branches.
    pub edges: Vec<Edge>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Node {
    pub title: String,
    pub lines: Vec<Line>,
    /// How many of the first lines are about the node, and not of it.
    pub notes: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub text: String,
    /// The byte of the source at which what the line shows starts.
    pub source_offset: Option<u32>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    /// Its lines; none for an edge with no label.
    pub label: Vec<String>,
}

impl Graph {
    /// Past the limits, a layout is still right, but its time and memory may be quadratic.
    pub fn is_within_limits(&self) -> bool {
        self.nodes.len() <= MAX_NODES && {
            let nest = loops::Nest::of(self);
            let mut crossings = self.edges.iter().flat_map(|edge| nest.crossed_by(edge));
            crossings.nth(MAX_CROSSINGS).is_none()
        }
    }

    pub fn layout(&self) -> Layout {
        layout::lay_out(self)
    }

    /// A picture that stands alone, and that a page can hold under a strict content security
    /// policy: it has classes and presentation attributes, but no styles and no ids.
    pub fn to_svg(&self) -> String {
        svg::Svg::new(self).to_string()
    }

    /// The same picture as HTML, in parts that the page's styles and script put in place.
    pub fn to_bands(&self) -> String {
        bands::Bands(svg::Svg::new(self)).to_string()
    }

    /// Input for Graphviz, with a cluster for each loop.
    pub fn to_dot(&self) -> String {
        dot::Dot::new(self).to_string()
    }
}

/// Replaces what XML and DOT cannot hold, or would take for the end of a line.
fn printable(character: char) -> char {
    if character.is_control() || matches!(character, '\u{FFFE}' | '\u{FFFF}') {
        char::REPLACEMENT_CHARACTER
    } else {
        character
    }
}
