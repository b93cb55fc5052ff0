//! The graph in Graphviz's language, which lays it out for itself.

use std::fmt::{Display, Formatter, Result, Write};

use crate::loops::{Member, Nest};
use crate::svg::{BACK_WIRE, LOOP_SHADE, WIRE};
use crate::{Graph, printable};

pub struct Dot<'a> {
    graph: &'a Graph,
    nest: Nest,
}

impl<'a> Dot<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            nest: Nest::of(graph),
        }
    }

    fn nodes(&self, out: &mut Formatter) -> Result {
        let members = |region: usize| self.nest.regions[region].members.iter();
        let mut open = vec![members(self.nest.whole())];
        while let Some(region) = open.last_mut() {
            match region.next() {
                Some(&Member::Node(index)) => {
                    let node = &self.graph.nodes[index];
                    write!(out, "  b{index} [label=\"{}\\l", Escaped(&node.title))?;
                    for line in &node.lines {
                        write!(out, "  {}\\l", Escaped(&line.text))?;
                    }
                    writeln!(out, "\"];")?;
                }
                Some(&Member::Loop(inner)) => {
                    writeln!(out, "  subgraph cluster_{inner} {{")?;
                    open.push(members(inner));
                }
                None => {
                    open.pop();
                    if !open.is_empty() {
                        writeln!(out, "  }}")?;
                    }
                }
            }
        }
        Ok(())
    }

    fn edges(&self, out: &mut Formatter) -> Result {
        for edge in &self.graph.edges {
            let label: Vec<String> = edge
                .label
                .iter()
                .map(|line| Escaped(line).to_string())
                .collect();
            write!(
                out,
                "  b{} -> b{} [label=\"{}\"",
                edge.from,
                edge.to,
                label.join("\\n")
            )?;
            if self.nest.is_back_edge(edge) {
                write!(
                    out,
                    ", style=dashed, color=\"{BACK_WIRE}\", constraint=false"
                )?;
            }
            writeln!(out, "];")?;
        }
        Ok(())
    }
}

impl Display for Dot<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        writeln!(out, "digraph \"{}\" {{", Escaped(&self.graph.name))?;
        writeln!(
            out,
            r#"  graph [style="rounded,filled", color="{LOOP_SHADE}4d", fillcolor="{LOOP_SHADE}14"];
  node [shape=box, style="rounded,filled", fillcolor=white, fontname=monospace, fontsize=12];
  edge [color="{WIRE}", fontname=monospace, fontsize=11];"#
        )?;
        self.nodes(out)?;
        self.edges(out)?;
        writeln!(out, "}}")
    }
}

/// Text for a string in double quotes, where Graphviz reads both escapes and HTML entities.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        self.0.chars().try_for_each(|character| match character {
            '"' | '\\' => write!(out, "\\{character}"),
            '&' => out.write_str("&amp;"),
            _ => out.write_char(printable(character)),
        })
    }
}
