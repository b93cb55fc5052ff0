//! Layers and their order from left to right.
//!
//! A column is a tile, which fills one layer, or a lane: the straight run, through any number of
//! layers, of all the edges to one target. A hop is a part of an edge between two adjacent layers.
//!
//! Every link between tiles leads to a later layer. Two columns stand in the same order in all the
//! layers that they share, so lanes never cross and the gaps form no cycle.

use rustc_hash::FxHashMap;

use super::channel::WIRE_GAP;
use super::region::{Goal, Link, Source, Tile};
use super::{Gap, least_positions};

const TILE_GAP: i32 = 24;
/// The most room that an edge gets on the bottom of a node, unless its label needs more.
const ROOMY_PORT: i32 = 64;
/// A tile keeps its place under the tiles that lead to it, and a lane only breaks ties.
const LANE_WEIGHT: f64 = 0.01;

pub struct Columns {
    /// The tiles, and then the lanes.
    pub all: Vec<Column>,
    /// For each layer, the hops that leave it.
    pub hops: Vec<Vec<Hop>>,
    /// Between the left sides of neighbours.
    pub gaps: Vec<Gap>,
    /// By target.
    pub lanes: FxHashMap<usize, usize>,
    pub back_lane: Option<usize>,
    /// For each tile, the length of the longest path down from it.
    pub depth_below: Vec<i32>,
}

pub struct Column {
    pub first_layer: usize,
    pub last_layer: usize,
    pub width: i32,
    /// Its place from the left in its first layer.
    pub rank: usize,
}

pub struct Hop {
    pub from: usize,
    pub to: usize,
    /// Where it starts, from the left side of its column.
    pub port: i32,
    /// The link that it begins; or, from a lane, one of the links that it ends.
    pub link: usize,
}

impl Columns {
    pub fn of(tiles: &[Tile], links: &[Link]) -> Self {
        let descent = |link: &Link| match (link.source.tile(), link.goal) {
            (Some(before), Goal::Tile { tile: after, .. }) => Some((before, after)),
            _ => None,
        };
        let step = |(before, after)| Gap {
            before,
            after,
            distance: 1,
        };
        let down: Vec<Gap> = links.iter().filter_map(descent).map(step).collect();
        let up: Vec<Gap> = down
            .iter()
            .map(|gap| step((gap.after, gap.before)))
            .collect();
        // The entry or header has the top layer to itself.
        let floors = (0..tiles.len()).map(|tile| i32::from(tile > 0)).collect();
        let column = |(tile, layer): (&Tile, i32)| Column {
            first_layer: layer as usize,
            last_layer: layer as usize,
            width: tile.width,
            rank: 0,
        };
        let mut columns = Self {
            all: tiles
                .iter()
                .zip(least_positions(floors, &down))
                .map(column)
                .collect(),
            hops: Vec::new(),
            gaps: Vec::new(),
            lanes: FxHashMap::default(),
            back_lane: None,
            depth_below: least_positions(vec![0; tiles.len()], &up),
        };
        columns.add_lanes_and_hops(links);
        columns.order(links);
        columns
    }

    pub fn is_lane(&self, column: usize) -> bool {
        column >= self.depth_below.len()
    }

    fn add_lanes_and_hops(&mut self, links: &[Link]) {
        // Below a loop's tiles is one more layer, of the lanes that leave it.
        let bottom = self
            .all
            .iter()
            .map(|tile| tile.last_layer + 1)
            .max()
            .unwrap_or(0);
        let leaves = |link: &Link| !matches!(link.goal, Goal::Tile { .. });
        let layers = bottom + usize::from(links.iter().any(leaves));
        self.hops.resize_with(layers, Vec::new);

        // From left to right: back edges, then nearer goals before further ones, so that they nest.
        let mut order: Vec<usize> = (0..links.len()).collect();
        order.sort_by_key(|&index| match (links[index].source, links[index].goal) {
            (Source::Loop { gate, .. }, _) => (gate as usize, 0),
            (_, Goal::Back) => (0, 0),
            (_, Goal::Tile { tile, .. }) => (self.all[tile].first_layer, 0),
            (_, Goal::Outside { region }) => (bottom + region, links[index].target),
        });
        for index in order {
            let link = &links[index];
            let from = link.source.tile();
            let next_layer = from.map_or(0, |tile| self.all[tile].last_layer + 1);
            let to = match link.goal {
                Goal::Tile { tile, .. } if self.all[tile].first_layer == next_layer => tile,
                Goal::Tile { tile, .. } => {
                    let last_layer = self.all[tile].first_layer - 1;
                    let is_new = !self.lanes.contains_key(&link.target);
                    let lane = self.lane(link.target, next_layer, last_layer);
                    if is_new {
                        self.add_hop(lane, tile, index);
                    }
                    lane
                }
                Goal::Outside { .. } => self.lane(link.target, next_layer, bottom),
                Goal::Back => {
                    let lane = self.lane(link.target, 0, next_layer);
                    *self.back_lane.insert(lane)
                }
            };
            if let Some(from) = from {
                self.add_hop(from, to, index);
            }
        }
    }

    /// The lane to `target`, made or stretched to cover these layers.
    fn lane(&mut self, target: usize, first_layer: usize, last_layer: usize) -> usize {
        let index = *self.lanes.entry(target).or_insert_with(|| {
            self.all.push(Column {
                first_layer,
                last_layer,
                width: 0,
                rank: 0,
            });
            self.all.len() - 1
        });
        let lane = &mut self.all[index];
        lane.first_layer = lane.first_layer.min(first_layer);
        lane.last_layer = lane.last_layer.max(last_layer);
        index
    }

    fn add_hop(&mut self, from: usize, to: usize, link: usize) {
        self.hops[self.all[from].last_layer].push(Hop {
            from,
            to,
            port: 0,
            link,
        });
    }

    /// Sweeps down, putting each column that begins under the mean of the hops that lead to it.
    fn order(&mut self, links: &[Link]) {
        let (count, tiles) = (self.all.len(), self.depth_below.len());
        let mut beginning = vec![Vec::new(); self.hops.len()];
        for (index, column) in self.all.iter().enumerate() {
            beginning[column.first_layer].push(index);
        }
        let mut rank = vec![0; count];
        let mut pull = vec![(0.0, 0.0); count];
        let mut right_neighbour = vec![usize::MAX; count];
        let mut row: Vec<(f64, usize)> = Vec::new();
        for (layer, beginning) in beginning.iter().enumerate() {
            row.retain(|&(_, column)| self.all[column].last_layer >= layer);
            row.extend(beginning.iter().map(|&column| match pull[column] {
                _ if self.back_lane == Some(column) => (f64::MIN, column),
                (_, 0.0) => (f64::MAX, column),
                (sum, weight) => (sum / weight, column),
            }));
            row.sort_by(|a, b| a.0.total_cmp(&b.0));
            for (place, (key, column)) in row.iter_mut().enumerate() {
                *key = place as f64;
                rank[*column] = place;
            }
            for &column in beginning {
                self.all[column].rank = rank[column];
            }
            for pair in row.windows(2) {
                let (left, right) = (pair[0].1, pair[1].1);
                if std::mem::replace(&mut right_neighbour[left], right) != right {
                    self.separate(left, right);
                }
            }
            if layer > 0 {
                self.place_ports(layer - 1, links, &rank);
            }
            self.hops[layer].sort_by_key(|hop| hop.from);
            for siblings in self.hops[layer].chunk_by(|a, b| a.from == b.from) {
                for (index, hop) in siblings.iter().enumerate() {
                    let across = (index as f64 + 0.5) / siblings.len() as f64 - 0.5;
                    let weight = if hop.from < tiles { 1.0 } else { LANE_WEIGHT };
                    pull[hop.to].0 += weight * (rank[hop.from] as f64 + across);
                    pull[hop.to].1 += weight;
                }
            }
        }
    }

    fn separate(&mut self, before: usize, after: usize) {
        let beside_a_lane = self.is_lane(before) || self.is_lane(after);
        self.gaps.push(Gap {
            before,
            after,
            distance: self.all[before].width + if beside_a_lane { WIRE_GAP } else { TILE_GAP },
        });
    }

    /// Spreads the edges of each node in the order of where they go, so that they do not cross.
    fn place_ports(&mut self, layer: usize, links: &[Link], rank_below: &[usize]) {
        let tiles = self.depth_below.len();
        let width = |hop: &Hop| match links[hop.link].source {
            Source::Node { width, .. } => width,
            _ => 0,
        };
        let chunks = self.hops[layer].chunk_by_mut(|a, b| a.from == b.from);
        for siblings in chunks.filter(|siblings| siblings[0].from < tiles) {
            siblings.sort_by_key(|hop| (rank_below[hop.to], links[hop.link].goal.gate()));
            let tile_width = self.all[siblings[0].from].width;
            let (count, needed) = (
                siblings.len() as i32,
                siblings.iter().map(width).sum::<i32>(),
            );
            let spare = (tile_width.min(count * ROOMY_PORT) - needed).max(0) / count;
            let mut left = (tile_width - needed - spare * count) / 2;
            for hop in siblings {
                let room = width(hop) + spare;
                hop.port = match links[hop.link].source {
                    Source::Loop { gate, .. } => gate,
                    _ if count == 1 => tile_width / 2,
                    _ => left + room / 2,
                };
                left += room;
            }
        }
    }
}
