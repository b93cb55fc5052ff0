//! The x of each column.
//!
//! Starting from any positions that keep the gaps, wishes are granted in order. Each one slides two
//! rigid groups of columns into line, pushing others aside, and then welds the two. What cannot be
//! had exactly waits for a second round, which gets as near as it can.
//!
//! Every gap holds after each wish, and welded columns never move apart.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::{Gap, least_positions};

/// Columns to visit before giving up on the remaining wishes. The gaps hold all the same.
const EFFORT: usize = 4_000_000;

/// That `second` be `distance` to the right of `first`.
#[derive(Clone, Copy)]
pub struct Wish {
    pub first: usize,
    pub second: usize,
    pub distance: i32,
}

/// `exact` are tried for an exact fit, and then they and `near` for the nearest.
pub fn positions(count: usize, gaps: &[Gap], exact: &[Wish], near: &[Wish]) -> Vec<i32> {
    let mut solver = Solver {
        x: least_positions(vec![0; count], gaps),
        neighbours: vec![Default::default(); count],
        group_of: (0..count).collect(),
        members: (0..count).map(|column| vec![column]).collect(),
        effort: 0,
    };
    for gap in gaps {
        solver.neighbours[gap.before]
            .right
            .push((gap.after, gap.distance));
        solver.neighbours[gap.after]
            .left
            .push((gap.before, gap.distance));
    }
    for &wish in exact {
        solver.grant(wish, Fit::Exact);
    }
    for &wish in exact.iter().chain(near) {
        solver.grant(wish, Fit::Nearest);
    }
    solver.x
}

#[derive(PartialEq)]
enum Fit {
    Exact,
    Nearest,
}

#[derive(Clone, Default)]
struct Neighbours {
    left: Vec<(usize, i32)>,
    right: Vec<(usize, i32)>,
}

struct Solver {
    x: Vec<i32>,
    neighbours: Vec<Neighbours>,
    group_of: Vec<usize>,
    members: Vec<Vec<usize>>,
    effort: usize,
}

impl Solver {
    fn grant(&mut self, wish: Wish, fit: Fit) {
        let (mut fixed, mut mover) = (self.group_of[wish.first], self.group_of[wish.second]);
        if fixed == mover || self.effort > EFFORT {
            return;
        }
        let mut shift = self.x[wish.first] + wish.distance - self.x[wish.second];
        if self.members[mover].len() > self.members[fixed].len() {
            (fixed, mover, shift) = (mover, fixed, -shift);
        }
        let (travel, pushed) = self.slide(mover, fixed, shift);
        if fit == Fit::Exact && travel < shift.abs() {
            return;
        }
        for (group, slack) in pushed {
            for &column in &self.members[group] {
                self.x[column] += shift.signum() * (travel - slack).max(0);
            }
        }
        for column in std::mem::take(&mut self.members[mover]) {
            self.group_of[column] = fixed;
            self.members[fixed].push(column);
        }
    }

    /// How much of `shift` the mover can travel before it would push `fixed`, and the groups that
    /// it pushes, each with the travel at which it is first touched. This is Dijkstra's algorithm.
    fn slide(&mut self, mover: usize, fixed: usize, shift: i32) -> (i32, FxHashMap<usize, i32>) {
        let mut pushed = FxHashMap::default();
        let mut queue = BinaryHeap::from([Reverse((0, mover))]);
        let mut travel = shift.abs();
        while let Some(Reverse((slack, group))) = queue.pop() {
            if slack >= travel {
                break;
            }
            if pushed.contains_key(&group) {
                continue;
            }
            pushed.insert(group, slack);
            for &column in &self.members[group] {
                let Neighbours { left, right } = &self.neighbours[column];
                let ahead = if shift > 0 { right } else { left };
                self.effort += 1 + ahead.len();
                for &(other, distance) in ahead {
                    let slack = slack + (self.x[other] - self.x[column]).abs() - distance;
                    let other = self.group_of[other];
                    if other == fixed {
                        travel = travel.min(slack);
                    } else if other != group && slack < travel {
                        queue.push(Reverse((slack, other)));
                    }
                }
            }
        }
        (travel, pushed)
    }
}
