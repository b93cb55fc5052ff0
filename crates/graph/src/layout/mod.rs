//! Where every node, label, edge and loop goes.
//!
//! Each loop is arranged by itself, innermost first, and then is one tile of the region around it.
//! So a loop's box holds nothing but the loop, and its exits lie below it. Within a region:
//!
//! 1. `columns` puts the tiles in layers, gives long edges their lanes, and orders each layer;
//! 2. `align` finds the x of every tile and lane;
//! 3. `channel` routes the edges between one layer and the next;
//! 4. `region` stacks the layers and channels.
//!
//! Edges are right-angled, and those that have one target may share a lane.

mod align;
mod channel;
mod columns;
mod legs;
mod region;

use crate::loops::{Member, Nest};
use crate::{Graph, metrics};
use legs::{Destination, Leg, Legs, Origin};
use region::{Arrangement, Goal, Link, Source, Tile};

/// Between a node and the labels of its edges.
const LABEL_DROP: i32 = 7;
/// How near to a corner of a node an edge may arrive.
const CORNER: i32 = 12;

#[derive(Clone, Debug)]
pub struct Layout {
    pub width: i32,
    pub height: i32,
    /// In the graph's order, as are the edges.
    pub nodes: Vec<Rect>,
    pub edges: Vec<Route>,
    /// Each loop comes before the loops within it.
    pub loops: Vec<LoopBox>,
}

#[derive(Clone, Debug)]
pub struct Route {
    /// Its two ends, and its corners between them.
    pub points: Vec<Point>,
    pub label: Option<Rect>,
    pub is_back_edge: bool,
}

#[derive(Clone, Debug)]
pub struct LoopBox {
    pub header: usize,
    pub area: Rect,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

pub fn lay_out(graph: &Graph) -> Layout {
    let nest = Nest::of(graph);
    let mut builder = Builder {
        graph,
        legs: Legs::of(graph, &nest),
        node_tiles: node_tiles(graph),
        arrangements: Vec::new(),
        nest,
    };
    for region in 0..builder.nest.regions.len() {
        builder.arrangements.push(builder.arrange(region));
    }
    builder.finish()
}

struct Builder<'a> {
    graph: &'a Graph,
    nest: Nest,
    legs: Legs,
    node_tiles: Vec<Tile>,
    /// One for each region so far.
    arrangements: Vec<Arrangement>,
}

impl Builder<'_> {
    fn arrange(&self, region: usize) -> Arrangement {
        let tile = |member: &Member| match *member {
            Member::Node(node) => self.node_tiles[node],
            Member::Loop(inner) => self.arrangements[inner].tile,
        };
        let tiles: Vec<Tile> = self.nest.regions[region].members.iter().map(tile).collect();
        let links: Vec<Link> = self.legs.within[region]
            .iter()
            .map(|leg| self.link(leg))
            .collect();
        region::arrange(&tiles, &links)
    }

    fn link(&self, leg: &Leg) -> Link {
        let gate = |inner: usize| self.arrangements[inner].gates[&leg.target];
        let source = match leg.origin {
            Origin::Edge(edge) => Source::Node {
                tile: self.legs.tile_of_node[self.graph.edges[edge].from],
                width: port_width(&self.graph.edges[edge].label),
            },
            Origin::Loop(inner) => Source::Loop {
                tile: self.legs.tile_of_loop[inner],
                gate: gate(inner),
            },
            Origin::Outside => Source::Outside,
        };
        let goal = match leg.destination {
            Destination::Node => Goal::Tile {
                tile: self.legs.tile_of_node[leg.target],
                gate: None,
            },
            Destination::Loop(inner) => Goal::Tile {
                tile: self.legs.tile_of_loop[inner],
                gate: (self.nest.regions[inner].header != Some(leg.target)).then(|| gate(inner)),
            },
            Destination::Header => Goal::Back,
            Destination::Outside => Goal::Outside {
                region: self.nest.region_of[leg.target],
            },
        };
        Link {
            source,
            goal,
            target: leg.target,
        }
    }

    /// Moves everything from its region's coordinates to those of the picture.
    fn finish(self) -> Layout {
        let mut origins = vec![Point::default(); self.nest.regions.len()];
        let mut nodes = vec![Rect::default(); self.graph.nodes.len()];
        let mut loops = Vec::new();
        for (index, region) in self.nest.regions.iter().enumerate().rev() {
            let (origin, arrangement) = (origins[index], &self.arrangements[index]);
            if let Some(header) = region.header {
                let area = Rect::at(origin, arrangement.tile.width, arrangement.tile.height);
                loops.push(LoopBox { header, area });
            }
            for (&member, &corner) in region.members.iter().zip(&arrangement.corners) {
                match member {
                    Member::Loop(inner) => origins[inner] = origin + corner,
                    Member::Node(node) => {
                        let height = metrics::node_height(&self.graph.nodes[node]);
                        nodes[node] =
                            Rect::at(origin + corner, self.node_tiles[node].width, height);
                    }
                }
            }
        }
        let route = |edge| self.route(edge, &origins, &nodes);
        let whole = self.arrangements[self.nest.whole()].tile;
        Layout {
            width: whole.width,
            height: whole.height,
            edges: (0..self.graph.edges.len()).map(route).collect(),
            nodes,
            loops,
        }
    }

    fn route(&self, index: usize, origins: &[Point], nodes: &[Rect]) -> Route {
        let edge = &self.graph.edges[index];
        let (from, to) = (nodes[edge.from], nodes[edge.to]);
        let mut bends = Vec::new();
        for &(region, leg) in &self.legs.of_edge[index] {
            let path = &self.arrangements[region].paths[leg];
            bends.extend(path.iter().map(|&bend| origins[region] + bend));
        }
        let start = Point::new(bends[0].x, from.bottom());
        let last_x = bends[bends.len() - 1].x;
        let is_back_edge = self.nest.is_back_edge(edge);
        if is_back_edge {
            let y = to.y + metrics::TITLE_HEIGHT / 2;
            bends.extend([Point::new(last_x, y), Point::new(to.x, y)]);
        } else {
            bends.push(Point::new(last_x, to.y));
        }
        let label = (!edge.label.is_empty()).then(|| {
            let width = metrics::label_width(&edge.label);
            let corner = start + Point::new(-width / 2, LABEL_DROP);
            Rect::at(corner, width, metrics::label_height(&edge.label))
        });
        Route {
            points: corners_only(start, bends),
            label,
            is_back_edge,
        }
    }
}

/// A node's tile also holds the labels of its edges, side by side beneath it.
fn node_tiles(graph: &Graph) -> Vec<Tile> {
    let mut ports_width = vec![0; graph.nodes.len()];
    let mut labels_height = vec![0; graph.nodes.len()];
    for edge in &graph.edges {
        ports_width[edge.from] += port_width(&edge.label);
        if !edge.label.is_empty() {
            let height = LABEL_DROP + metrics::label_height(&edge.label);
            labels_height[edge.from] = height.max(labels_height[edge.from]);
        }
    }
    let tile = |(index, node)| {
        let width = metrics::node_width(node).max(ports_width[index]);
        Tile {
            width,
            height: metrics::node_height(node) + labels_height[index],
            centre: width / 2,
            reach: width / 2 - CORNER,
        }
    };
    graph.nodes.iter().enumerate().map(tile).collect()
}

fn port_width(label: &[String]) -> i32 {
    (metrics::label_width(label) + 6).max(2 * channel::WIRE_GAP)
}

fn corners_only(start: Point, rest: Vec<Point>) -> Vec<Point> {
    let mut points = vec![start];
    for point in rest {
        if let [.., before, last] = points[..]
            && (before.x == last.x && last.x == point.x || before.y == last.y && last.y == point.y)
        {
            points.pop();
        }
        points.push(point);
    }
    points
}

/// The least positions from `floors` up that keep every gap. The gaps must form no cycle.
fn least_positions(mut floors: Vec<i32>, gaps: &[Gap]) -> Vec<i32> {
    let mut waiting_for = vec![0; floors.len()];
    let mut gaps_from = vec![Vec::new(); floors.len()];
    for gap in gaps {
        waiting_for[gap.after] += 1;
        gaps_from[gap.before].push(gap);
    }
    let mut ready: Vec<usize> = (0..floors.len()).filter(|&i| waiting_for[i] == 0).collect();
    while let Some(settled) = ready.pop() {
        for gap in &gaps_from[settled] {
            floors[gap.after] = floors[gap.after].max(floors[settled] + gap.distance);
            waiting_for[gap.after] -= 1;
            if waiting_for[gap.after] == 0 {
                ready.push(gap.after);
            }
        }
    }
    floors
}

/// One thing's position is at least `distance` past another's.
#[derive(Clone, Copy)]
struct Gap {
    before: usize,
    after: usize,
    distance: i32,
}

impl Point {
    pub fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }
}

impl std::ops::Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Rect {
    pub fn at(Point { x, y }: Point, width: i32, height: i32) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }

    pub fn right(self) -> i32 {
        self.x + self.width
    }

    pub fn bottom(self) -> i32 {
        self.y + self.height
    }
}
