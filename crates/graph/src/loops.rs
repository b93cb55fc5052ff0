//! The loop nest of any graph, by Havlak's "Nesting of Reducible and Irreducible Loops" (1997).
//!
//! A loop's header is the first of its nodes that a depth-first search meets. Edges to the header
//! from within are back edges. Without them, and with each inner loop taken as one node, a region
//! has no cycle. An irreducible loop is simply one that can also be entered at other nodes.
//!
//! The model finds its loops another way, in time that grows with their depth, and refuses a deep
//! nest that must still be drawn. On one graph the two agree, except within an irreducible loop.

use std::cmp::Ordering;

use crate::{Edge, Graph};

pub struct Nest {
    /// Inner loops come before the loops around them, and the whole graph is last.
    pub regions: Vec<Region>,
    /// For each node, the innermost region that holds it.
    pub region_of: Vec<usize>,
}

pub struct Region {
    /// `None` for the whole graph.
    pub header: Option<usize>,
    /// The whole graph is its own parent.
    pub parent: usize,
    /// The header first, and then in the order of their nodes.
    pub members: Vec<Member>,
}

#[derive(Clone, Copy)]
pub enum Member {
    Node(usize),
    Loop(usize),
}

#[derive(Clone, Copy)]
pub enum Crossing {
    Leaves(usize),
    Enters(usize),
}

impl Nest {
    pub fn of(graph: &Graph) -> Self {
        let count = graph.nodes.len();
        let search = Search::of(graph);
        let mut latches = vec![Vec::new(); count];
        let mut predecessors = vec![Vec::new(); count];
        for edge in &graph.edges {
            if search.is_ancestor(edge.to, edge.from) {
                latches[edge.to].push(edge.from);
            } else {
                predecessors[edge.to].push(edge.from);
            }
        }
        let headers: Vec<usize> = (search.order.iter().rev().copied())
            .filter(|&node| !latches[node].is_empty())
            .collect();
        let whole = headers.len();
        let region = |header| Region {
            header,
            parent: whole,
            members: Vec::from_iter(header.map(Member::Node)),
        };
        let mut nest = Self {
            regions: headers
                .iter()
                .copied()
                .map(Some)
                .chain([None])
                .map(region)
                .collect(),
            region_of: vec![whole; count],
        };

        // Later headers come first, so each loop within this one is already merged into its header.
        let mut merged_into: Vec<usize> = (0..count).collect();
        for (index, &header) in headers.iter().enumerate() {
            nest.region_of[header] = index;
            let mut pending = std::mem::take(&mut latches[header]);
            while let Some(node) = pending.pop() {
                let node = outermost(&mut merged_into, node);
                if !search.is_ancestor(header, node) {
                    // A side entrance. To the loops around this one, it leads to the header.
                    predecessors[header].push(node);
                } else if node != header {
                    merged_into[node] = header;
                    pending.append(&mut predecessors[node]);
                    match nest.loop_headed_by(node) {
                        Some(inner) => nest.regions[inner].parent = index,
                        None => nest.region_of[node] = index,
                    }
                }
            }
        }

        for node in 0..count {
            let (region, member) = match nest.loop_headed_by(node) {
                Some(inner) => (nest.regions[inner].parent, Member::Loop(inner)),
                None => (nest.region_of[node], Member::Node(node)),
            };
            nest.regions[region].members.push(member);
        }
        nest
    }

    pub fn whole(&self) -> usize {
        self.regions.len() - 1
    }

    /// The loops that hold just one end of the edge, inner ones first.
    pub fn crossed_by(&self, edge: &Edge) -> impl Iterator<Item = Crossing> {
        let (mut from, mut to) = (self.region_of[edge.from], self.region_of[edge.to]);
        let climb = |region: &mut usize| std::mem::replace(region, self.regions[*region].parent);
        std::iter::from_fn(move || match from.cmp(&to) {
            Ordering::Less => Some(Crossing::Leaves(climb(&mut from))),
            Ordering::Greater => Some(Crossing::Enters(climb(&mut to))),
            Ordering::Equal => None,
        })
    }

    pub fn is_back_edge(&self, edge: &Edge) -> bool {
        let enters = |crossing| matches!(crossing, Crossing::Enters(_));
        self.loop_headed_by(edge.to).is_some() && !self.crossed_by(edge).any(enters)
    }

    pub fn loop_headed_by(&self, node: usize) -> Option<usize> {
        let region = self.region_of[node];
        (self.regions[region].header == Some(node)).then_some(region)
    }
}

/// The header of the outermost loop found so far around `node`, or else `node`.
fn outermost(merged_into: &mut [usize], mut node: usize) -> usize {
    while merged_into[node] != node {
        merged_into[node] = merged_into[merged_into[node]];
        node = merged_into[node];
    }
    node
}

/// A depth-first search from the entry, and then from each node that it did not reach.
struct Search {
    order: Vec<usize>,
    /// For each node, the part of `order` that is its subtree.
    subtree: Vec<std::ops::Range<usize>>,
}

impl Search {
    fn of(graph: &Graph) -> Self {
        let count = graph.nodes.len();
        let mut unexplored = vec![Vec::new(); count];
        for edge in graph.edges.iter().rev() {
            unexplored[edge.from].push(edge.to);
        }
        let mut order = Vec::with_capacity(count);
        let mut subtree = vec![0..0; count];
        let mut path: Vec<usize> = Vec::new();
        let mut roots = 0..count;
        loop {
            let next = match path.last() {
                Some(&node) => unexplored[node].pop(),
                None => roots.next(),
            };
            match next {
                Some(node) if subtree[node].is_empty() => {
                    subtree[node] = order.len()..count;
                    order.push(node);
                    path.push(node);
                }
                Some(_) => {}
                None => match path.pop() {
                    Some(node) => subtree[node].end = order.len(),
                    None => return Self { order, subtree },
                },
            }
        }
    }

    fn is_ancestor(&self, ancestor: usize, node: usize) -> bool {
        self.subtree[ancestor].contains(&self.subtree[node].start)
    }
}
