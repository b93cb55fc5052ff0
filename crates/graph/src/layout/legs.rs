//! Cuts each edge into legs, one for each region that it passes through.

use rustc_hash::FxHashMap;

use crate::Graph;
use crate::loops::{Member, Nest};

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

/// Climbs from both ends of the edge to the region that holds the two.
fn cut(graph: &Graph, nest: &Nest, edge: usize) -> Vec<(usize, Leg)> {
    let target = graph.edges[edge].to;
    let leg = |origin, destination| Leg {
        origin,
        destination,
        target,
    };
    let (mut source_region, mut origin) =
        (nest.region_of[graph.edges[edge].from], Origin::Edge(edge));
    let (mut target_region, mut destination) = (nest.region_of[target], Destination::Node);
    if nest.regions[target_region].header == Some(target) {
        destination = Destination::Header;
    }
    let (mut leaving, mut entering) = (Vec::new(), Vec::new());
    while source_region != target_region {
        if source_region < target_region {
            leaving.push((source_region, leg(origin, Destination::Outside)));
            origin = Origin::Loop(source_region);
            source_region = nest.regions[source_region].parent;
        } else {
            // Nothing in a loop lies above its header, so an edge to it needs no leg inside.
            if destination != Destination::Header {
                entering.push((target_region, leg(Origin::Outside, destination)));
            }
            destination = Destination::Loop(target_region);
            target_region = nest.regions[target_region].parent;
        }
    }
    leaving.push((source_region, leg(origin, destination)));
    leaving.extend(entering.into_iter().rev());
    leaving
}
