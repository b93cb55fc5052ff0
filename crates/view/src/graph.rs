//! A model's functions as a graph without cycles: which lead only to a halt, what each needs, and
//! what follows it. A loop is one node of the graph around it, and its body is a graph of its own.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use cranelift_entity::{EntitySet, PrimaryMap, SecondaryMap, entity_impl};
use ll2acl2_model::{
    Action, Body, Effect, Expr, FunctionId, Jump, LoopId, Op, Role, Statement, Tail, VarId,
};
use num_bigint::BigUint;

/// How many choices between values a node may hold. A tie's proof takes each both ways.
const MOST_CHOICES: u32 = 4;

/// Every node's successors have lower ids.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct NodeId(u32);
entity_impl!(NodeId, "node");

/// A function of the model, or a run of its statements.
pub(crate) struct Node {
    pub function: FunctionId,
    pub statements: Range<usize>,
    /// The rest of the function.
    pub rest: Option<NodeId>,
    pub params: Vec<VarId>,
    pub choices: u32,
    /// Whether it starts a block or follows a store, as a statement of the source would.
    pub is_clean: bool,
    /// One for each way on. `None` is a return, or the end of an iteration.
    pub next: Vec<Option<NodeId>>,
    /// What a view needs of `params`.
    pub live: BTreeSet<VarId>,
}

pub(crate) struct Graph<'a> {
    pub body: &'a Body,
    pub nodes: PrimaryMap<NodeId, Node>,
    pub first: PrimaryMap<FunctionId, NodeId>,
    doomed: EntitySet<FunctionId>,
    tested_steps: EntitySet<VarId>,
    /// The start of each cycle that holds a recursive call, and those of its parameters that change.
    pub headers: BTreeMap<FunctionId, Vec<VarId>>,
    /// The slots that an iteration may change.
    pub changing: SecondaryMap<LoopId, Vec<VarId>>,
}

impl<'a> Graph<'a> {
    pub fn new(body: &'a Body) -> Self {
        let mut graph = Self {
            body,
            nodes: PrimaryMap::new(),
            first: PrimaryMap::new(),
            doomed: EntitySet::new(),
            tested_steps: EntitySet::new(),
            headers: BTreeMap::new(),
            changing: SecondaryMap::new(),
        };
        for (id, function) in &body.functions {
            let halts = |it: &Statement| matches!(it.action, Action::Do(Effect::Halt(..)));
            if function.statements.iter().any(halts) || graph.fails(&function.tail, function.within)
            {
                graph.doomed.insert(id);
            }
            function.tail.walk(&mut |tail| {
                if let Tail::Repeat(jump) | Tail::Recurse { resume: jump, .. } = tail
                    && jump.target >= id
                {
                    let args = body.functions[jump.target].params.iter().zip(&jump.args);
                    let changed = args.filter(|it| *it.1 != Expr::Var(*it.0)).map(|it| *it.0);
                    (graph.headers.entry(jump.target).or_default()).extend(changed);
                }
                let (Tail::Yield { values, .. }, Some(cycle)) = (tail, function.within) else {
                    return;
                };
                for (&slot, value) in body.loops[cycle].slots.iter().zip(values) {
                    if *value != Expr::Var(slot) && !graph.changing[cycle].contains(&slot) {
                        graph.changing[cycle].push(slot);
                    }
                }
            });
            graph.add(id);
        }
        while graph.spread_liveness() {}
        graph
    }

    pub fn statements(&self, node: NodeId) -> &'a [Statement] {
        let node = &self.nodes[node];
        &self.body.functions[node.function].statements[node.statements.clone()]
    }

    /// `None` if the rest of its function follows.
    pub fn tail(&self, node: NodeId) -> Option<&'a Tail> {
        let node = &self.nodes[node];
        (node.rest.is_none()).then(|| &self.body.functions[node.function].tail)
    }

    pub fn within(&self, node: NodeId) -> Option<LoopId> {
        self.body.functions[self.nodes[node].function].within
    }

    pub fn is_doomed(&self, node: NodeId) -> bool {
        self.doomed.contains(self.nodes[node].function)
    }

    /// Whether the next instruction compares the value that this one was a step from.
    pub fn is_tested_step(&self, var: VarId) -> bool {
        self.tested_steps.contains(var)
    }

    /// The jump that follows the loop.
    pub fn after(&self, cycle: LoopId) -> &'a Jump {
        match &self.body.functions[self.body.loops[cycle].wrap].tail {
            Tail::While { then, .. } => then,
            _ => unreachable!("a wrap runs its loop"),
        }
    }

    /// What follows exit number `exit`, where the continuation only chooses among several.
    fn arm(&self, cycle: LoopId, exit: u32) -> Option<&'a Tail> {
        let own = &self.body.loops[cycle];
        let mut tail = &self.body.functions[self.after(cycle).target].tail;
        while let Tail::Case {
            value,
            arms,
            default,
            ..
        } = tail
            && *value == Expr::Var(own.done)
        {
            let arm = arms.iter().find(|arm| arm.0.contains(&exit.into()));
            tail = arm.map_or(default, |arm| &arm.1);
        }
        own.has_several_exits().then_some(tail)
    }

    /// Where an exit leads, past blocks that do nothing; and those blocks.
    pub fn destination(&self, cycle: LoopId, exit: u32) -> Option<(Jump, Vec<FunctionId>)> {
        let Some(Tail::Jump(jump)) = self.arm(cycle, exit) else {
            return None;
        };
        let (mut jump, mut passed) = (jump.clone(), Vec::new());
        while let function = &self.body.functions[jump.target]
            && let Tail::Jump(next) = &function.tail
            && !self.headers.contains_key(&jump.target)
            && (function.statements.iter()).all(|it| matches!(it.action, Action::Nothing))
        {
            let actual = |arg: &Expr| {
                let position = function.params.iter().position(|&it| *arg == Expr::Var(it));
                // A constant may stand for `undef`.
                position.map(|it| jump.args[it].clone())
            };
            let Some(args) = next.args.iter().map(actual).collect() else {
                break;
            };
            passed.push(jump.target);
            (jump.target, jump.args) = (next.target, args);
        }
        Some((jump, passed))
    }

    /// The first exit that leads to the same place, as `break` and a loop's own test do.
    pub fn alike(&self, cycle: LoopId, exit: u32) -> u32 {
        let place = |exit| {
            self.destination(cycle, exit)
                .map(|it| (it.0.target, it.0.args))
        };
        let own = place(exit).filter(|it| it.1.iter().all(|arg| matches!(arg, Expr::Var(_))));
        let mut earlier = (1..exit).filter(|_| own.is_some());
        earlier.find(|&it| place(it) == own).unwrap_or(exit)
    }

    pub fn all_alike(&self, cycle: LoopId, exit: u32) -> Vec<u32> {
        let all = 0..=self.body.loops[cycle].exits;
        all.filter(|&it| self.alike(cycle, it) == exit).collect()
    }

    /// The exits after which the run may go on well, and of those that are alike only the first.
    pub fn exits(&self, cycle: LoopId) -> Vec<u32> {
        let (own, then) = (&self.body.loops[cycle], self.after(cycle).target);
        let is_good = |&exit: &u32| match self.arm(cycle, exit) {
            Some(arm) => !self.fails(arm, self.body.functions[then].within),
            None => !self.doomed.contains(then),
        };
        let exits = (1..=own.exits).filter(|&exit| self.alike(cycle, exit) == exit);
        exits.filter(is_good).collect()
    }

    /// Whether every run from here halts.
    pub fn fails(&self, tail: &Tail, within: Option<LoopId>) -> bool {
        match tail {
            Tail::Return => false,
            Tail::Jump(jump) | Tail::Repeat(jump) | Tail::Recurse { resume: jump, .. } => {
                self.doomed.contains(jump.target)
            }
            Tail::If {
                condition,
                if_true,
                if_false,
            } => {
                (*condition == Expr::Halted || self.fails(if_true, within))
                    && self.fails(if_false, within)
            }
            Tail::Case { arms, default, .. } => {
                let mut all = arms.iter().map(|arm| &arm.1).chain([&**default]);
                all.all(|arm| self.fails(arm, within))
            }
            Tail::Yield { done, .. } => match (constant(done), within) {
                (Some(exit @ 1..), Some(cycle)) => {
                    !self.exits(cycle).contains(&self.alike(cycle, exit))
                }
                _ => false,
            },
            Tail::While { run, .. } => self.exits(*run).is_empty(),
        }
    }

    fn add(&mut self, id: FunctionId) {
        let function = &self.body.functions[id];
        let mut runs = vec![(0..0, 0)];
        let mut flags = Vec::new();
        for (index, statement) in function.statements.iter().enumerate() {
            let choices = choices(statement, &mut flags);
            let last = runs.last_mut().expect("there is a first run");
            let before = index
                .checked_sub(1)
                .map(|it| &function.statements[it].action);
            if let (Some(Action::Let(var, Expr::Apply(_, from))), Action::Let(_, test)) =
                (before, &statement.action)
                && matches!(test, Expr::Apply(Op::ICmp(..), sides) if from.first() == sides.first())
            {
                self.tested_steps.insert(*var);
            }
            let is_full = last.1 > 0 && last.1 + choices > MOST_CHOICES;
            if (is_full || before.is_some_and(is_store)) && statement.origin.begins_instruction {
                runs.push((index..index + 1, choices));
            } else {
                *last = (last.0.start..index + 1, last.1 + choices);
            }
        }
        let mut needed = BTreeSet::new();
        function
            .tail
            .each_expr(&mut |expr| add_vars(expr, &mut needed));
        let mut rest = None;
        for (statements, choices) in runs.into_iter().rev() {
            step_back(&function.statements[statements.clone()], &mut needed);
            let mut next = Vec::from_iter(rest.map(Some));
            if rest.is_none() {
                self.successors(&function.tail, function.within, &mut next);
            }
            rest = Some(self.nodes.push(Node {
                function: id,
                params: match statements.start {
                    0 => function.params.clone(),
                    _ => needed.iter().copied().collect(),
                },
                is_clean: match statements.start.checked_sub(1) {
                    Some(before) => is_store(&function.statements[before].action),
                    None => !matches!(function.role, Role::Block { part: 1.. }),
                },
                statements,
                rest,
                choices,
                next,
                live: BTreeSet::new(),
            }));
        }
        self.first.push(rest.expect("there is a first run"));
    }

    fn successors(&self, tail: &Tail, within: Option<LoopId>, next: &mut Vec<Option<NodeId>>) {
        self.each_leaf(tail, within, &mut |leaf| match leaf {
            // A jump back has no node yet, and ends this graph as a return does.
            Tail::Jump(jump)
            | Tail::Repeat(jump)
            | Tail::Recurse { resume: jump, .. }
            | Tail::While { then: jump, .. } => next.push(self.first.get(jump.target).copied()),
            _ => next.push(None),
        });
    }

    /// The tails without branches that a good run may reach.
    fn each_leaf(&self, tail: &Tail, within: Option<LoopId>, visit: &mut dyn FnMut(&Tail)) {
        match tail {
            _ if self.fails(tail, within) => {}
            Tail::If {
                condition,
                if_true,
                if_false,
            } => {
                if *condition != Expr::Halted {
                    self.each_leaf(if_true, within, visit);
                }
                self.each_leaf(if_false, within, visit);
            }
            Tail::Case { arms, default, .. } => {
                let all = arms.iter().map(|arm| &arm.1).chain([&**default]);
                all.for_each(|arm| self.each_leaf(arm, within, visit));
            }
            leaf => visit(leaf),
        }
    }

    /// The changing slots that are needed after exit number `exit`, or with 0 by the next iteration.
    pub fn results(&self, cycle: LoopId, exit: u32) -> Vec<VarId> {
        let own = &self.body.loops[cycle];
        let mut needed = BTreeSet::new();
        if exit == 0 {
            needed.clone_from(&self.nodes[self.first[own.step]].live);
        } else {
            let then = self.after(cycle);
            let mut params = self.nodes[self.first[then.target]].live.clone();
            if let Some(arm) = self.arm(cycle, exit) {
                params.clear();
                self.add_needs(arm, self.body.functions[then.target].within, &mut params);
            }
            self.add_args(then, &params, &mut needed);
        }
        let is_result = |it: &VarId| needed.contains(it) && self.changing[cycle].contains(it);
        own.slots.iter().copied().filter(is_result).collect()
    }

    fn add_args(&self, jump: &Jump, live: &BTreeSet<VarId>, needed: &mut BTreeSet<VarId>) {
        let params = self.body.functions[jump.target].params.iter();
        for (_, arg) in params.zip(&jump.args).filter(|it| live.contains(it.0)) {
            add_vars(arg, needed);
        }
    }

    fn add_needs(&self, tail: &Tail, within: Option<LoopId>, needed: &mut BTreeSet<VarId>) {
        tail.walk(&mut |tail| {
            if let Tail::If {
                condition: value, ..
            }
            | Tail::Case { value, .. } = tail
            {
                add_vars(value, needed);
            }
        });
        let live = |function| &self.nodes[self.first[function]].live;
        self.each_leaf(tail, within, &mut |leaf| match (leaf, within) {
            (Tail::Jump(jump) | Tail::Repeat(jump), _) => {
                self.add_args(jump, live(jump.target), needed)
            }
            (Tail::Recurse { args, resume, .. }, _) => {
                args.iter().for_each(|arg| add_vars(arg, needed));
                self.add_args(resume, live(resume.target), needed);
            }
            (Tail::While { run, then }, _) => {
                let mut later = BTreeSet::new();
                self.add_args(then, live(then.target), &mut later);
                later.retain(|var| !self.changing[*run].contains(var));
                later.remove(&self.body.loops[*run].done);
                needed.extend(later.iter().chain(live(self.body.loops[*run].step)));
            }
            (Tail::Yield { done, values }, Some(cycle)) => {
                add_vars(done, needed);
                let exits = constant(done).map_or(vec![0, 1], |exit| vec![exit]);
                let results = Vec::from_iter(exits.iter().flat_map(|&it| self.results(cycle, it)));
                for (slot, value) in self.body.loops[cycle].slots.iter().zip(values) {
                    if results.contains(slot) {
                        add_vars(value, needed);
                    }
                }
            }
            _ => {}
        });
    }

    /// Whether anything changed.
    fn spread_liveness(&mut self) -> bool {
        let mut has_changed = false;
        for id in self.nodes.keys() {
            let mut needed = BTreeSet::new();
            match (self.nodes[id].rest, self.tail(id)) {
                _ if self.is_doomed(id) => continue,
                (Some(rest), _) => needed.clone_from(&self.nodes[rest].live),
                (_, Some(tail)) => self.add_needs(tail, self.within(id), &mut needed),
                _ => {}
            }
            step_back(self.statements(id), &mut needed);
            has_changed |= needed != self.nodes[id].live;
            self.nodes[id].live = needed;
        }
        has_changed
    }
}

pub(crate) fn constant(expr: &Expr) -> Option<u32> {
    match expr {
        Expr::Const(value) => <&BigUint as TryInto<u32>>::try_into(value).ok(),
        _ => None,
    }
}

fn is_store(action: &Action) -> bool {
    matches!(action, Action::Do(Effect::Store { .. }))
}

fn add_vars(expr: &Expr, vars: &mut BTreeSet<VarId>) {
    expr.each_var(&mut |var| _ = vars.insert(var));
}

/// From what is needed after the statements to what is needed before them.
fn step_back(statements: &[Statement], needed: &mut BTreeSet<VarId>) {
    for statement in statements.iter().rev() {
        if let Action::Let(var, _) = statement.action {
            needed.remove(&var);
        }
        statement.action.each_expr(&mut |it| add_vars(it, needed));
    }
}

/// How many comparisons it is the first to use as a value. `flags` are those not yet counted.
fn choices(statement: &Statement, flags: &mut Vec<VarId>) -> u32 {
    let mut count = 0;
    statement.action.each_expr(&mut |expr| {
        expr.walk(&mut |part| match part {
            Expr::Var(var) if flags.contains(var) => {
                flags.retain(|flag| flag != var);
                count += 1;
            }
            Expr::Apply(Op::ICmp(..), _) if !std::ptr::eq(part, expr) => count += 1,
            _ => {}
        });
    });
    if let Action::Let(var, Expr::Apply(Op::ICmp(..), _)) = statement.action {
        flags.push(var);
    }
    count
}
