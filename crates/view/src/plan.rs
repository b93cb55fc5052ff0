//! Where a view's branches rejoin, and where it is cut into functions of its own.
//!
//! A tie follows every path through a function, with its `let`s expanded. So a function ends where
//! its paths or its terms would multiply, and that keeps the proof in line with the code.

use cranelift_entity::{EntitySet, SecondaryMap};
use ll2acl2_model::{Action, Effect, Expr, Jump, LoopId, Tail, VarId};
use rustc_hash::FxHashMap;

use crate::graph::{Graph, NodeId};

const MOST_PATHS: u64 = 16;
const MOST_STATEMENTS: u64 = 100;
const LARGEST_TERM: u64 = 3000;
/// Code of at most this many statements is repeated wherever it is reached.
const REPEATED: usize = 6;

#[derive(Default)]
pub(crate) struct Plan {
    /// For a node that branches, the node at which all its arms meet again.
    pub joins: SecondaryMap<NodeId, Option<NodeId>>,
    /// Nodes that start a function, which runs to the return or to the end of the iteration.
    pub cuts: EntitySet<NodeId>,
    /// Loops whose function also does all that follows them, as an early return reads best.
    pub finishing: EntitySet<LoopId>,
    /// A node whose paths are too many even so.
    pub overgrown: Option<NodeId>,
}

struct Planner<'g, 'a> {
    graph: &'g Graph<'a>,
    plan: Plan,
    nesting: u64,
    previous: SecondaryMap<NodeId, Vec<NodeId>>,
    /// The nearest node that every path from here reaches.
    meeting: SecondaryMap<NodeId, Option<NodeId>>,
    /// Statements and branches from here to the end, on all paths.
    remaining: SecondaryMap<NodeId, usize>,
    /// A function that recursion can reach could not be defined before the one that calls it.
    recurs: EntitySet<NodeId>,
}

/// What has built up on the ways to a node since the last cut.
#[derive(Clone, Default)]
struct Load {
    paths: u64,
    statements: usize,
    /// Of each variable's term, and with `None` of the state's.
    sizes: FxHashMap<Option<VarId>, u64>,
}

impl Plan {
    /// A change to an object repeats the object's term once for each level, up to `nesting`.
    pub fn new(graph: &Graph, nesting: u64) -> Self {
        let mut planner = Planner {
            graph,
            nesting,
            plan: Self::default(),
            previous: SecondaryMap::new(),
            meeting: SecondaryMap::new(),
            remaining: SecondaryMap::new(),
            recurs: EntitySet::new(),
        };
        planner.survey();
        planner.find_joins();
        planner.cut();
        planner.plan
    }
}

impl Planner<'_, '_> {
    fn good_nodes(&self) -> Vec<NodeId> {
        let all = self.graph.nodes.keys();
        all.filter(|&it| !self.graph.is_doomed(it)).collect()
    }

    fn survey(&mut self) {
        for id in self.good_nodes() {
            let (next, tail) = (&self.graph.nodes[id].next, self.graph.tail(id));
            let meet = |mut a: Option<NodeId>, mut b: Option<NodeId>| {
                while a != b {
                    (a, b) = (a.max(b).and_then(|it| self.meeting[it]), a.min(b));
                }
                a
            };
            self.meeting[id] = next.iter().copied().reduce(meet).flatten();
            let own = match tail {
                Some(Tail::While { .. } | Tail::Recurse { .. }) => REPEATED,
                _ => next.len().saturating_sub(1),
            };
            self.remaining[id] = own + self.weight(id);
            for &next in next.iter().flatten() {
                self.previous[next].push(id);
                self.remaining[id] = self.remaining[id].saturating_add(self.remaining[next]);
            }
            let mut recurs = false;
            if let Some(tail) = tail {
                tail.walk(&mut |it| recurs |= matches!(it, Tail::Recurse { .. } | Tail::Repeat(_)));
            }
            if recurs || next.iter().flatten().any(|&it| self.recurs.contains(it)) {
                self.recurs.insert(id);
            }
        }
    }

    fn weight(&self, node: NodeId) -> usize {
        let statements = self.graph.statements(node).iter();
        let is_work = |action: &Action| {
            !matches!(
                action,
                Action::Nothing | Action::Do(Effect::SetReturnValue(_))
            )
        };
        statements.filter(|it| is_work(&it.action)).count()
    }

    /// The nodes strictly between a node and its meeting.
    fn region(&self, head: NodeId, end: Option<NodeId>) -> Vec<NodeId> {
        let (mut region, mut seen) = (vec![head], EntitySet::new());
        let mut done = 0;
        while let Some(&node) = region.get(done) {
            let next = self.graph.nodes[node].next.iter().flatten();
            region.extend(next.filter(|&&it| Some(it) != end && seen.insert(it)));
            done += 1;
        }
        region.split_off(1)
    }

    /// Such a node reads better once for each way in: it only returns, or it only tests what
    /// `&&` or `||` has just worked out.
    fn is_passage(&self, node: NodeId) -> bool {
        let tests_a_param = |value: &Expr| match value {
            Expr::Var(var) => self.graph.nodes[node].params.contains(var),
            _ => false,
        };
        let only_tests = match self.graph.tail(node) {
            Some(
                Tail::If {
                    condition: value, ..
                }
                | Tail::Yield { done: value, .. },
            ) => tests_a_param(value),
            _ => false,
        };
        self.weight(node) == 0 && (only_tests || self.remaining[node] == 0)
    }

    fn find_joins(&mut self) {
        let mut inside = EntitySet::new();
        for id in self.good_nodes().into_iter().rev() {
            let graph = self.graph;
            let mut end = self.meeting[id];
            while let Some(passage) = end.filter(|&it| self.is_passage(it)) {
                end = self.meeting[passage];
            }
            if let Some(Tail::While { run, then }) = graph.tail(id) {
                let chooser = graph.first[then.target];
                let rest = self.meeting[chooser].map_or(0, |it| self.remaining[it]);
                let is_free =
                    graph.within(id).is_none() && !inside.contains(id) && !self.recurs.contains(id);
                if is_free && graph.exits(*run).len() > 1 && rest <= REPEATED {
                    self.plan.finishing.insert(*run);
                    // Its exits lie within the loop's function, and never meet.
                    self.meeting[chooser] = None;
                }
                continue;
            }
            let Some(end) = end.filter(|_| graph.nodes[id].next.len() > 1) else {
                continue;
            };
            let region = self.region(id, Some(end));
            let is_closed = |node: &NodeId| {
                let mut previous = self.previous[*node].iter();
                previous.all(|it| *it == id || region.contains(it))
            };
            if region.iter().chain([&end]).all(is_closed) {
                self.plan.joins[id] = Some(end);
                region.iter().for_each(|&it| _ = inside.insert(it));
            }
        }
        for &header in self.graph.headers.keys() {
            self.recurs.remove(self.graph.first[header]);
            self.cut_at(self.graph.first[header]);
        }
        let mut ends = EntitySet::new();
        ends.extend(self.plan.joins.values().flatten().copied());
        for id in self.good_nodes() {
            if !ends.contains(id) && !inside.contains(id) && self.is_worth_sharing(id) {
                self.cut_at(id);
            }
        }
    }

    fn is_worth_sharing(&self, node: NodeId) -> bool {
        // The second test of `a && b` merges with the first, and so do their ways here.
        let continues_a_test = |from: &&NodeId| match self.previous[**from][..] {
            [only] => {
                self.graph.nodes[**from].next.len() > 1 && self.previous[node].contains(&only)
            }
            _ => false,
        };
        let mut ways = self.previous[node].clone();
        ways.dedup();
        ways.iter().filter(|it| !continues_a_test(it)).count() > 1
            && self.remaining[node] > REPEATED
            && !self.is_passage(node)
    }

    /// Arms that hold a cut do not come back, so what they met at is cut too.
    fn cut_at(&mut self, node: NodeId) {
        if self.recurs.contains(node) || !self.plan.cuts.insert(node) {
            return;
        }
        for head in self.graph.nodes.keys().filter(|&head| head > node) {
            if let Some(end) = self.plan.joins[head].filter(|&end| end < node)
                && self.region(head, Some(end)).contains(&node)
            {
                self.plan.joins[head] = None;
                if self.remaining[end] > REPEATED {
                    self.cut_at(end);
                }
            }
        }
    }

    /// The paths from a node to where they all meet.
    fn spread(&self, head: NodeId) -> u64 {
        let mut region = self.region(head, self.meeting[head]);
        region.push(head);
        region.sort_unstable();
        let mut paths = FxHashMap::<NodeId, u64>::default();
        for node in region {
            let own = &self.graph.nodes[node];
            let on = |next: &Option<NodeId>| next.and_then(|it| paths.get(&it)).map_or(1, |it| *it);
            let sum = own.next.iter().map(on).fold(0, u64::saturating_add);
            paths.insert(node, sum.saturating_mul(1 << own.choices.min(32)));
        }
        paths[&head]
    }

    fn cut(&mut self) {
        let mut loads = SecondaryMap::<NodeId, Load>::new();
        for id in self.good_nodes().into_iter().rev() {
            let mut load = std::mem::take(&mut loads[id]);
            let mut after = self.carry(id, &load);
            // A cut is put off in the middle of a statement, and where little is left.
            let is_apt = self.graph.nodes[id].is_clean && self.remaining[id] > REPEATED;
            let slack = if is_apt { 1 } else { 4 };
            let is_too_much = load.paths > 1
                && self.spread(id) > 1
                && load.paths.saturating_mul(self.spread(id)) > slack * MOST_PATHS
                || load.statements > 0 && after.statements as u64 > slack * MOST_STATEMENTS
                || load.statements > 0 && after.sizes.values().any(|&it| it > slack * LARGEST_TERM);
            if is_too_much && self.remaining[id] > 1 {
                self.cut_at(id);
            }
            if self.plan.cuts.contains(id) {
                load = Load::default();
                after = self.carry(id, &load);
            }
            let largest = after.sizes.values().copied().max().unwrap_or(0);
            if after.paths > 16 * MOST_PATHS || largest > 32 * LARGEST_TERM {
                self.plan.overgrown = Some(id);
            }
            for &next in self.graph.nodes[id].next.iter().flatten() {
                let later = &mut loads[next];
                later.paths = later.paths.saturating_add(after.paths);
                later.statements = later.statements.max(after.statements);
                for (var, size) in self.passed(id, next, &after) {
                    let known = later.sizes.entry(var).or_default();
                    *known = size.max(*known);
                }
            }
        }
    }

    /// The load after a node's statements.
    fn carry(&self, node: NodeId, before: &Load) -> Load {
        let mut load = before.clone();
        let choices = self.graph.nodes[node].choices.min(32);
        load.paths = load.paths.max(1).saturating_mul(1 << choices);
        load.statements += self.weight(node);
        for statement in self.graph.statements(node) {
            let mut size = 1u64;
            (statement.action).each_expr(&mut |it| size = size.saturating_add(load.size(it)));
            match statement.action {
                Action::Let(var, _) => load.sizes.insert(Some(var), size),
                Action::Nothing => None,
                Action::Do(Effect::Alloca { .. } | Effect::SetReturnValue(_)) => {
                    load.sizes.insert(None, size.saturating_add(load.of(None)))
                }
                _ => {
                    let copies = load.of(None).saturating_mul(self.nesting);
                    load.sizes.insert(None, size.saturating_add(copies))
                }
            };
        }
        if let Some(Tail::While { run, .. }) = self.graph.tail(node) {
            let slots = self.graph.body.loops[*run].slots.iter().copied().map(Some);
            let size = (slots.chain([None]).map(|it| load.of(it))).fold(0, u64::saturating_add);
            let changed = self.graph.changing[*run].iter().copied().map(Some);
            load.sizes
                .extend(changed.chain([None]).map(|it| (it, size)));
            load.statements += REPEATED;
        }
        load
    }

    fn passed(&self, from: NodeId, to: NodeId, load: &Load) -> Vec<(Option<VarId>, u64)> {
        let Some(tail) = self.graph.tail(from) else {
            return load.sizes.iter().map(|(&var, &size)| (var, size)).collect();
        };
        let mut sizes = vec![(None, load.of(None))];
        let mut pass = |jump: &Jump| {
            if self.graph.first[jump.target] == to {
                let args = self.graph.nodes[to].params.iter().zip(&jump.args);
                sizes.extend(args.map(|(&param, arg)| (Some(param), load.size(arg))));
            }
        };
        tail.walk(&mut |tail| {
            if let Tail::Jump(jump)
            | Tail::Recurse { resume: jump, .. }
            | Tail::While { then: jump, .. } = tail
            {
                pass(jump);
            }
        });
        sizes
    }
}

impl Load {
    fn of(&self, var: Option<VarId>) -> u64 {
        self.sizes.get(&var).copied().unwrap_or(1)
    }

    fn size(&self, expr: &Expr) -> u64 {
        let mut size = 0u64;
        expr.walk(&mut |part| {
            size = size.saturating_add(match part {
                Expr::Var(var) => self.of(Some(*var)),
                Expr::Load { .. } | Expr::ReturnValue(_) | Expr::StackTop { .. } => self.of(None),
                _ => 1,
            });
        });
        size
    }
}
