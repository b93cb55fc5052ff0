//! Routes the wires between two layers, each on a horizontal track that it shares with no other.
//!
//! A net is laid below every earlier one whose span comes near its own. Where it would then go down
//! through the source of a later net, it takes a detour, on a track of its own below all the rest.

use std::collections::BTreeMap;

/// The least distance between two wires that enter a channel, or two that leave it.
pub const WIRE_GAP: i32 = 16;
/// Vertical wires nearer than this would look like one.
const TOO_NEAR: i32 = 5;

/// The wires to one target: they come down at `sources`, join, and go on down at `sink`.
pub struct Net {
    pub sources: Vec<i32>,
    pub sink: i32,
}

pub struct Channel {
    pub tracks: i32,
    /// One for each net.
    pub courses: Vec<Course>,
}

#[derive(Clone, Copy, Default)]
pub struct Course {
    /// Counted from the top.
    pub track: i32,
    /// Where another net's source is in the way of the sink: an x beside that source to go down
    /// at, and the track on which to come back.
    pub detour: Option<(i32, i32)>,
}

pub fn route(nets: &[Net]) -> Channel {
    let mut courses = vec![Course::default(); nets.len()];
    let mut turning: Vec<usize> = (0..nets.len()).filter(|&net| nets[net].turns()).collect();
    // Of wires that head the same way, the one in front turns first, and so they do not cross.
    turning.sort_by_key(|&net| {
        let Net { sink, .. } = nets[net];
        let (left, right) = nets[net].span();
        if right - sink >= sink - left {
            (0, sink)
        } else {
            (1, -sink)
        }
    });
    let mut tracks = 0;
    let mut laid: Vec<(i32, i32, i32)> = Vec::new();
    let mut net_from = BTreeMap::new();
    for &net in &turning {
        let (left, right) = nets[net].span();
        let in_the_way = laid
            .iter()
            .filter(|&&(start, end, _)| start < right + WIRE_GAP && left < end + WIRE_GAP);
        let track = in_the_way
            .map(|&(_, _, track)| track + 1)
            .max()
            .unwrap_or(0);
        laid.push((left, right, track));
        courses[net].track = track;
        tracks = tracks.max(track + 1);
        net_from.extend(nets[net].sources.iter().map(|&source| (source, net)));
    }
    for &net in &turning {
        let sink = nets[net].sink;
        if let Some((&source, &other)) = net_from.range(sink - TOO_NEAR..=sink + TOO_NEAR).next()
            && courses[other].track > courses[net].track
        {
            let side = if sink >= source { 1 } else { -1 };
            courses[net].detour = Some((source + side * WIRE_GAP / 2, tracks));
            tracks += 1;
        }
    }
    Channel { tracks, courses }
}

impl Net {
    fn turns(&self) -> bool {
        self.sources.iter().any(|&source| source != self.sink)
    }

    fn span(&self) -> (i32, i32) {
        let widen = |(left, right): (i32, i32), &x: &i32| (left.min(x), right.max(x));
        self.sources.iter().fold((self.sink, self.sink), widen)
    }
}
