//! The picture as HTML, cut into bands that a browser can skip while they are out of view.
//!
//! ```text
//! div.picture
//!   svg          as large as the picture; holds the loops
//!   svg.band     as wide; its viewBox says where it belongs. Holds edges or nodes, each whole
//! ```

use std::fmt::{Display, Formatter, Result};
use std::ops::Range;

use crate::metrics::FONT_SIZE;
use crate::svg::{Escaped, Svg, edge};
use crate::{Layout, Route};

/// A band holds what starts within this height, and reaches as far down as that does.
const PITCH: i32 = 600;
/// Room for strokes and arrowheads.
const BLEED: i32 = 8;

pub struct Bands<'a>(pub Svg<'a>);

impl Display for Bands<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let Svg { graph, layout } = &self.0;
        let Layout { width, height, .. } = layout;
        write!(
            out,
            r#"<div class="picture" role="group" aria-label="Blocks of {}"><svg role="none" viewBox="0 0 {width} {height}">"#,
            Escaped(&graph.name)
        )?;
        self.0.loops(out)?;
        out.write_str("</svg>")?;
        let edges = Vec::from_iter(layout.edges.iter().map(rows_of));
        self.layer(out, &edges, &|out, index| {
            edge(out, &graph.edges[index], &layout.edges[index])
        })?;
        let nodes = Vec::from_iter(layout.nodes.iter().map(|area| area.y..area.bottom()));
        self.layer(out, &nodes, &|out, index| self.0.node(out, index))?;
        out.write_str("</div>")
    }
}

impl Bands<'_> {
    fn layer(
        &self,
        out: &mut Formatter,
        parts: &[Range<i32>],
        draw: &dyn Fn(&mut Formatter, usize) -> Result,
    ) -> Result {
        let Layout { width, height, .. } = self.0.layout;
        let mut bands = vec![Vec::new(); (height / PITCH) as usize + 1];
        for (index, rows) in parts.iter().enumerate() {
            bands[(rows.start / PITCH) as usize].push(index);
        }
        for (number, members) in (0..).zip(bands) {
            let Some(bottom) = members.iter().map(|&index| parts[index].end).max() else {
                continue;
            };
            let top = (number * PITCH - BLEED).max(0);
            write!(
                out,
                r#"<svg class="band" role="none" viewBox="0 {top} {width} {}" preserveAspectRatio="none" font-size="{FONT_SIZE}">"#,
                (bottom + BLEED).min(height) - top
            )?;
            members.into_iter().try_for_each(|index| draw(out, index))?;
            out.write_str("</svg>")?;
        }
        Ok(())
    }
}

fn rows_of(route: &Route) -> Range<i32> {
    let label = route.label.iter().flat_map(|area| [area.y, area.bottom()]);
    let rows = route.points.iter().map(|point| point.y).chain(label);
    rows.clone().min().unwrap_or(0)..rows.max().unwrap_or(0)
}
