//! The picture as one SVG. The page's styles and marks rely on this much:
//!
//! ```text
//! svg.cfg
//!   rect.paper
//!   rect.loop[data-header]
//!   g.edge[data-from][data-to], also .back      path.wire path.arrow rect.label-box text.label
//!   g.node[data-block]                          rect.box path.rule text.title text.note text.line[data-start]
//! ```

use std::fmt::{Display, Formatter, Result, Write};

use crate::metrics::{
    BODY_INSET, FONT_SIZE, LABEL_FONT_SIZE, LABEL_LINE_HEIGHT, LINE_HEIGHT, NODE_INSET,
    TITLE_HEIGHT,
};
use crate::{Edge, Graph, Layout, Point, Rect, Route, printable};

/// Each of these is 0.6 em wide, to within a few thousandths.
const FONTS: &str = "Menlo, 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New', monospace";
const INK: &str = "#1f2430";
pub(crate) const WIRE: &str = "#5b6475";
pub(crate) const BACK_WIRE: &str = "#b4500f";
pub(crate) const LOOP_SHADE: &str = "#3b6fd4";
const BEND_RADIUS: i32 = 6;
const ARROW_LENGTH: i32 = 7;

pub struct Svg<'a> {
    pub graph: &'a Graph,
    pub layout: Layout,
}

impl<'a> Svg<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            layout: graph.layout(),
        }
    }

    pub fn loops(&self, out: &mut Formatter) -> Result {
        for shaded in &self.layout.loops {
            writeln!(
                out,
                r#"<rect class="loop" data-header="{}" {} rx="10" fill="{LOOP_SHADE}" fill-opacity=".08" stroke="{LOOP_SHADE}" stroke-opacity=".3"/>"#,
                shaded.header,
                Area(shaded.area)
            )?;
        }
        Ok(())
    }

    pub fn node(&self, out: &mut Formatter, index: usize) -> Result {
        let (node, area) = (&self.graph.nodes[index], self.layout.nodes[index]);
        let x = area.x + NODE_INSET;
        let body = area.y + TITLE_HEIGHT;
        write!(out, r#"<g class="node" data-block="{index}">"#)?;
        write!(
            out,
            r##"<rect class="box" {} rx="5" fill="#fff" stroke="{WIRE}"/>"##,
            Area(area)
        )?;
        write!(
            out,
            r#"<text class="title" x="{x}" y="{}" font-weight="bold">{}</text>"#,
            body - 8,
            Escaped(&node.title)
        )?;
        if !node.lines.is_empty() {
            write!(
                out,
                r#"<path class="rule" d="M{} {body}h{}" stroke="{WIRE}" stroke-opacity=".3"/>"#,
                area.x, area.width
            )?;
        }
        for (row, line) in (0..).zip(&node.lines) {
            let y = body + BODY_INSET + row * LINE_HEIGHT + FONT_SIZE;
            // SVG gives no room to the spaces that indent a line.
            let indent = line.text.bytes().take_while(|&it| it == b' ').count();
            let x = x + indent as i32 * FONT_SIZE * 3 / 5;
            let class = if row < node.notes as i32 {
                "note"
            } else {
                "line"
            };
            write!(out, r#"<text class="{class}" x="{x}" y="{y}""#)?;
            if let Some(offset) = line.source_offset {
                write!(out, r#" data-start="{offset}""#)?;
            }
            write!(out, ">{}</text>", Escaped(&line.text))?;
        }
        writeln!(out, "</g>")
    }
}

impl Display for Svg<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let Layout { width, height, .. } = self.layout;
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" class="cfg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="{FONT_SIZE}" fill="{INK}" role="group" aria-label="Blocks of {}">"#,
            Escaped(&self.graph.name)
        )?;
        writeln!(
            out,
            r##"<rect class="paper" width="{width}" height="{height}" fill="#fff"/>"##
        )?;
        self.loops(out)?;
        for (each, route) in self.graph.edges.iter().zip(&self.layout.edges) {
            edge(out, each, route)?;
        }
        for index in 0..self.graph.nodes.len() {
            self.node(out, index)?;
        }
        writeln!(out, "</svg>")
    }
}

pub fn edge(out: &mut Formatter, edge: &Edge, route: &Route) -> Result {
    let (class, colour, dashes, arrow) = if route.is_back_edge {
        (
            "edge back",
            BACK_WIRE,
            r#" stroke-dasharray="5 3""#,
            "l-7 -4v8z",
        )
    } else {
        ("edge", WIRE, "", "l-4 -7h8z")
    };
    let tip = route.points[route.points.len() - 1];
    write!(
        out,
        r#"<g class="{class}" data-from="{}" data-to="{}">"#,
        edge.from, edge.to
    )?;
    write!(
        out,
        r#"<path class="wire" d="{}" fill="none" stroke="{colour}" stroke-width="1.3"{dashes}/>"#,
        Wire(&route.points)
    )?;
    write!(
        out,
        r#"<path class="arrow" d="M{} {}{arrow}" fill="{colour}"/>"#,
        tip.x, tip.y
    )?;
    if let Some(area) = route.label {
        write!(
            out,
            r##"<rect class="label-box" {} rx="4" fill="#fff" stroke="{colour}" stroke-opacity=".3"/>"##,
            Area(area)
        )?;
        for (row, line) in (0..).zip(&edge.label) {
            write!(
                out,
                r#"<text class="label" x="{}" y="{}" text-anchor="middle" font-size="{LABEL_FONT_SIZE}" fill="{colour}">{}</text>"#,
                route.points[0].x,
                area.y + row * LABEL_LINE_HEIGHT + LABEL_FONT_SIZE,
                Escaped(line)
            )?;
        }
    }
    writeln!(out, "</g>")
}

/// Path data with round bends. It starts at the arrow, so that the dashes of merged edges coincide.
struct Wire<'a>(&'a [Point]);

impl Display for Wire<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let [source, .., tip] = *self.0 else {
            return Ok(());
        };
        let start = toward(tip, self.0[self.0.len() - 2], ARROW_LENGTH - 1);
        write!(out, "M{} {}", start.x, start.y)?;
        for bend in self.0.windows(3).rev() {
            let (after, corner, before) = (bend[0], bend[1], bend[2]);
            let length = |to: Point| (to.x - corner.x).abs() + (to.y - corner.y).abs();
            let radius = BEND_RADIUS.min(length(before) / 2).min(length(after) / 2);
            let (from, to) = (
                toward(corner, before, radius),
                toward(corner, after, radius),
            );
            write!(
                out,
                "L{} {}Q{} {} {} {}",
                from.x, from.y, corner.x, corner.y, to.x, to.y
            )?;
        }
        write!(out, "L{} {}", source.x, source.y)
    }
}

fn toward(from: Point, to: Point, distance: i32) -> Point {
    let (across, down) = ((to.x - from.x).signum(), (to.y - from.y).signum());
    from + Point::new(across * distance, down * distance)
}

struct Area(Rect);

impl Display for Area {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let Rect {
            x,
            y,
            width,
            height,
        } = self.0;
        write!(out, r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
    }
}

/// Text, for an element or for an attribute in double quotes.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '"' => out.write_str("&quot;"),
            _ => out.write_char(printable(character)),
        })
    }
}
