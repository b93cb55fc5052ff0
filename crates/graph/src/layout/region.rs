//! Arranges one region: tiles, and links among them that form no cycle but through the header.

use rustc_hash::FxHashMap;

use super::Point;
use super::align::{self, Wish};
use super::channel::{self, Net};
use super::columns::{Columns, Hop};

/// Around the contents of a region.
const MARGIN: i32 = 14;
const TRACK_GAP: i32 = 10;
const ABOVE_TRACKS: i32 = 10;
/// Room for an arrowhead.
const BELOW_TRACKS: i32 = 10;

/// A node with its labels, or an inner loop.
#[derive(Clone, Copy)]
pub struct Tile {
    pub width: i32,
    pub height: i32,
    /// The middle of the node, or of the loop's header, from the tile's left side.
    pub centre: i32,
    /// How far from there an edge may arrive.
    pub reach: i32,
}

pub struct Link {
    pub source: Source,
    pub goal: Goal,
    /// The node that it leads to in the end.
    pub target: usize,
}

/// A gate is the x at which a lane crosses the top or bottom of a loop's tile.
#[derive(Clone, Copy)]
pub enum Source {
    /// Anywhere on the bottom of a node where there is `width` for its label.
    Node {
        tile: usize,
        width: i32,
    },
    Loop {
        tile: usize,
        gate: i32,
    },
    Outside,
}

#[derive(Clone, Copy)]
pub enum Goal {
    Tile {
        tile: usize,
        gate: Option<i32>,
    },
    /// Up the left side to the header.
    Back,
    /// `region` holds the target. Outer regions have higher numbers.
    Outside {
        region: usize,
    },
}

pub struct Arrangement {
    /// The region, as the one around it sees it.
    pub tile: Tile,
    /// For each tile, its top left.
    pub corners: Vec<Point>,
    /// For each link, its bends. It runs vertically before the first and after the last.
    pub paths: Vec<Vec<Point>>,
    /// By target.
    pub gates: FxHashMap<usize, i32>,
}

/// Tile 0 is the entry or header.
pub fn arrange(tiles: &[Tile], links: &[Link]) -> Arrangement {
    let columns = Columns::of(tiles, links);
    let x = positions(&columns, tiles, links);
    let mut heights = vec![0; columns.hops.len()];
    for (tile, column) in tiles.iter().zip(&columns.all) {
        heights[column.first_layer] = tile.height.max(heights[column.first_layer]);
    }

    let mut tops = Vec::new();
    let mut paths = vec![Vec::new(); links.len()];
    let mut lane_ends = FxHashMap::default();
    let mut y = MARGIN;
    for (layer, hops) in columns.hops.iter().enumerate() {
        tops.push(y);
        y += heights[layer];
        let Some(&next_height) = heights.get(layer + 1) else {
            break;
        };
        let (nets, net_of_hop) = nets(hops, &x, tiles, links);
        let channel = channel::route(&nets);
        let track_y = |track| y + ABOVE_TRACKS + track * TRACK_GAP;
        for (hop, net) in hops.iter().zip(net_of_hop) {
            let course = channel.courses[net];
            let mut track = course.track;
            let mut path = vec![Point::new(x[hop.from] + hop.port, track_y(track))];
            if let Some((aside, lower_track)) = course.detour {
                path.extend([track, lower_track].map(|track| Point::new(aside, track_y(track))));
                track = lower_track;
            }
            path.push(Point::new(nets[net].sink, track_y(track)));
            if columns.is_lane(hop.from) {
                lane_ends.insert(links[hop.link].target, path);
            } else {
                paths[hop.link] = path;
            }
        }
        y = match next_height {
            0 => track_y(channel.tracks - 1),
            _ => track_y(channel.tracks.max(1)) + BELOW_TRACKS,
        };
    }

    for (link, path) in links.iter().zip(&mut paths) {
        if let Some(end) = lane_ends.get(&link.target)
            && skips_a_layer(link, &columns)
        {
            path.extend(end);
        }
    }
    let rights = x
        .iter()
        .zip(&columns.all)
        .map(|(x, column)| x + column.width);
    let corner = |tile: usize| Point::new(x[tile], tops[columns.all[tile].first_layer]);
    Arrangement {
        tile: Tile {
            width: rights.max().unwrap_or(MARGIN) + MARGIN,
            height: y + MARGIN,
            centre: tiles.first().map_or(0, |header| x[0] + header.centre),
            reach: tiles.first().map_or(0, |header| header.reach),
        },
        corners: (0..tiles.len()).map(corner).collect(),
        paths,
        gates: columns
            .lanes
            .iter()
            .map(|(&target, &lane)| (target, x[lane]))
            .collect(),
    }
}

fn skips_a_layer(link: &Link, columns: &Columns) -> bool {
    let layer = |tile: usize| columns.all[tile].first_layer;
    match (link.source.tile(), link.goal) {
        (Some(from), Goal::Tile { tile, .. }) => layer(tile) > layer(from) + 1,
        _ => true,
    }
}

/// The mean of a layout that leans left and one that leans right, as in Brandes and Köpf's "Fast
/// and Simple Horizontal Coordinate Assignment". It centres a branch over arms of equal length.
fn positions(columns: &Columns, tiles: &[Tile], links: &[Link]) -> Vec<i32> {
    let mut hops: Vec<&Hop> = Vec::new();
    for (layer, leaving) in columns.hops.iter().enumerate() {
        let begins_its_column = |hop: &&Hop| columns.all[hop.to].first_layer == layer + 1;
        hops.extend(leaving.iter().filter(begins_its_column));
    }
    let wish = |hop: &&Hop| {
        let (start, end) = match (
            tiles.get(hop.from),
            tiles.get(hop.to),
            links[hop.link].goal.gate(),
        ) {
            (_, None, _) => (hop.port, 0),
            (_, Some(_), Some(gate)) => (hop.port, gate),
            (from, Some(to), None) => (from.map_or(0, |from| from.centre), to.centre),
        };
        Wish {
            first: hop.from,
            second: hop.to,
            distance: start - end,
        }
    };
    let touching = columns.gaps.iter().map(|gap| Wish {
        first: gap.before,
        second: gap.after,
        distance: gap.distance,
    });
    let touching: Vec<Wish> = touching.collect();
    let [leaning_left, leaning_right] = [1, -1].map(|lean: i64| {
        // Tiles line up before lanes do, and the longest path is the straightest.
        hops.sort_by_key(|hop| {
            let depth_below = columns.depth_below.get(hop.to).copied().unwrap_or(0);
            let ranks = columns.all[hop.from].rank + columns.all[hop.to].rank;
            (
                columns.is_lane(hop.from),
                columns.is_lane(hop.to),
                -depth_below,
                lean * ranks as i64,
            )
        });
        let wishes: Vec<Wish> = hops.iter().map(wish).collect();
        align::positions(columns.all.len(), &columns.gaps, &wishes, &touching)
    });
    let mean = |(left, right): (&i32, i32)| (left + right).div_euclid(2);
    let x: Vec<i32> = leaning_left.iter().zip(leaning_right).map(mean).collect();
    let leftmost = x.iter().copied().min().unwrap_or(0);
    x.into_iter().map(|x| x - leftmost + MARGIN).collect()
}

/// Gathers the hops by target. Also gives each hop's net.
fn nets(hops: &[Hop], x: &[i32], tiles: &[Tile], links: &[Link]) -> (Vec<Net>, Vec<usize>) {
    let mut by_target = FxHashMap::default();
    let mut gathered: Vec<(&Hop, Vec<i32>)> = Vec::new();
    let mut net_of_hop = Vec::new();
    for hop in hops {
        let net = *by_target.entry(links[hop.link].target).or_insert_with(|| {
            gathered.push((hop, Vec::new()));
            gathered.len() - 1
        });
        gathered[net].1.push(x[hop.from] + hop.port);
        net_of_hop.push(net);
    }
    let net = |(hop, sources): (&Hop, Vec<i32>)| {
        let sink = match (tiles.get(hop.to), links[hop.link].goal.gate()) {
            (None, _) => x[hop.to],
            (Some(_), Some(gate)) => x[hop.to] + gate,
            (Some(tile), None) => arrival(x[hop.to] + tile.centre, tile.reach, &sources),
        };
        Net { sources, sink }
    };
    (gathered.into_iter().map(net).collect(), net_of_hop)
}

/// Straight under a source if that is within reach, and else at the centre.
fn arrival(centre: i32, reach: i32, sources: &[i32]) -> i32 {
    let mut above = sources
        .iter()
        .copied()
        .filter(|source| (source - centre).abs() <= reach);
    match (above.next(), above.next()) {
        (Some(only), None) => only,
        _ => {
            let is_near = |source: &i32| (source - centre).abs() < channel::WIRE_GAP;
            sources.iter().copied().find(is_near).unwrap_or(centre)
        }
    }
}

impl Source {
    pub fn tile(self) -> Option<usize> {
        match self {
            Self::Node { tile, .. } | Self::Loop { tile, .. } => Some(tile),
            Self::Outside => None,
        }
    }
}

impl Goal {
    pub fn gate(self) -> Option<i32> {
        match self {
            Self::Tile { gate, .. } => gate,
            Self::Back | Self::Outside { .. } => None,
        }
    }
}
