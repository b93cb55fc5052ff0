//! Cuts each edge into legs, one for each region that it passes through.
//!
//! A leg's ends are members of its region, or its border. So a region can be arranged knowing only the
//! tiles and gates of the loops directly within it.

use rustc_hash::FxHashMap;

use crate::Graph;
use crate::loops::{Crossing, Member, Nest};

pub struct Legs {
    /// For each region, its legs. Edges to one target share those that are alike.
    pub within: Vec<Vec<Leg>>,
    /// For each edge, its legs from source to target, as a region and an index there.
    pub of_edge: Vec<Vec<(usize, usize)>>,
    /// Places among the members of the region around.
    pub tile_of_node: Vec<usize>,
    pub tile_of_loop: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Leg {
    pub origin: Origin,
    pub destination: Destination,
    /// The node at the end of the whole edge.
    pub target: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin {
    /// The start of this edge.
    Edge(usize),
    Loop(usize),
    Outside,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Destination {
    /// The target, which lies further down the same region.
    Node,
    /// The target, which is the region's header.
    Header,
    Loop(usize),
    Outside,
}

impl Legs {
    pub fn of(graph: &Graph, nest: &Nest) -> Self {
        let mut legs = Self {
            within: vec![Vec::new(); nest.regions.len()],
            of_edge: Vec::new(),
            tile_of_node: vec![0; graph.nodes.len()],
            tile_of_loop: vec![0; nest.regions.len()],
        };
        for region in &nest.regions {
            for (tile, &member) in region.members.iter().enumerate() {
                match member {
                    Member::Node(node) => legs.tile_of_node[node] = tile,
                    Member::Loop(inner) => legs.tile_of_loop[inner] = tile,
                }
            }
        }
        let mut known = FxHashMap::default();
        for edge in 0..graph.edges.len() {
            let intern = |(region, leg): (usize, Leg)| {
                let index = *known.entry((region, leg)).or_insert_with(|| {
                    legs.within[region].push(leg);
                    legs.within[region].len() - 1
                });
                (region, index)
            };
            legs.of_edge
                .push(cut(graph, nest, edge).into_iter().map(intern).collect());
        }
        legs
    }
}

fn cut(graph: &Graph, nest: &Nest, index: usize) -> Vec<(usize, Leg)> {
    let edge = &graph.edges[index];
    let leg = |origin, destination| Leg {
        origin,
        destination,
        target: edge.to,
    };
    let (mut shared_region, mut origin) = (nest.region_of[edge.from], Origin::Edge(index));
    let mut destination = match nest.loop_headed_by(edge.to) {
        Some(_) => Destination::Header,
        None => Destination::Node,
    };
    let (mut leaving, mut entering) = (Vec::new(), Vec::new());
    for crossing in nest.crossed_by(edge) {
        match crossing {
            Crossing::Leaves(region) => {
                leaving.push((region, leg(origin, Destination::Outside)));
                (shared_region, origin) = (nest.regions[region].parent, Origin::Loop(region));
            }
            Crossing::Enters(region) => {
                // Nothing in a loop lies above its header, so an edge to it needs no leg inside.
                if destination != Destination::Header {
                    entering.push((region, leg(Origin::Outside, destination)));
                }
                destination = Destination::Loop(region);
            }
        }
    }
    leaving.push((shared_region, leg(origin, destination)));
    leaving.extend(entering.into_iter().rev());
    leaving
}
