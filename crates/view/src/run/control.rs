//! The ends of nodes: jumps, branches, and the joins at which branches meet.

use std::collections::BTreeMap;

use ll2acl2_acl2::Part;
use ll2acl2_model::{BlockId, Expr, Jump, Tail, VarId, Width};
use num_bigint::BigUint;
use num_traits::Zero;

use super::forms::{Passage, Passed};
use super::value::{Int, Value};
use super::{Env, Next, Runner};
use crate::code::{Block, Branch, End, Item};
use crate::graph::NodeId;
use crate::maker::Fitted;
use crate::range::{Range, Sign};
use crate::term::{AsTerm, Term, Twin, sx};
use crate::unit::{Exit, Form, Formal, ObjectId, Role};

/// A join that the present paths are on their way to.
#[derive(Clone)]
pub(super) struct Meeting {
    node: NodeId,
    /// The script's variables for what arrives start with this.
    stem: Term,
    /// What the arms started from.
    env: Env,
    contents: BTreeMap<ObjectId, Twin>,
}

impl Meeting {
    fn variable(&self, formal: Formal) -> Term {
        match (&self.stem, formal.term()) {
            (Term::Atom(stem), Term::Atom(name)) => format!("{stem}.{name}").term(),
            (_, other) => other,
        }
    }
}

impl Runner<'_, '_> {
    /// After a node's statements, of which there are `count`.
    pub(super) fn leave(&mut self, node: NodeId, count: usize) -> Fitted<Next> {
        let graph = &self.subject.graph;
        let own = &graph.nodes[node];
        let function = &graph.body.functions[own.function];
        let Some(tail) = graph.tail(node) else {
            return own
                .rest
                .map_or(Ok(Next::End(End::Fail)), |rest| self.enter(rest));
        };
        self.go_to_source(Part::Tail(own.function), function.tail_origin.span);
        let mut used = Vec::new();
        tail.walk(&mut |tail| {
            let exprs = match tail {
                Tail::If {
                    condition: value, ..
                }
                | Tail::Case { value, .. }
                | Tail::Yield { done: value, .. } => vec![value],
                Tail::Recurse { args, resume, .. } => args.iter().chain(&resume.args).collect(),
                Tail::Repeat(jump) => jump.args.iter().collect(),
                _ => Vec::new(),
            };
            exprs
                .iter()
                .for_each(|it| it.each_var(&mut |var| used.push(var)));
        });
        if let Some(split) = self.settle(&used, node, count)? {
            return Ok(split);
        }
        if function.tail_origin.begins_instruction && !self.meet_conditions(None)? {
            return Ok(Next::End(End::Fail));
        }
        // A loop's exits branch where it is called, and not where the model chooses among them.
        let head = match tail {
            Tail::While { run, then } if graph.exits(*run).len() > 1 => graph.first[then.target],
            Tail::Case {
                value: Expr::Var(var),
                ..
            } if matches!(self.state.env.get(var), Some(Value::Number(_))) => {
                return self.tail(tail, node);
            }
            _ => node,
        };
        if let Tail::While { run, .. } = tail {
            // What these held before the loop is not what they hold after it.
            let changing = &graph.changing[*run];
            let before = self.state.env.clone();
            self.state.env.retain(|var, _| !changing.contains(var));
            return self.joining(head, |this| {
                this.state.env = before;
                this.tail(tail, node)
            });
        }
        self.joining(head, |this| this.tail(tail, node))
    }

    fn tail(&mut self, tail: &Tail, node: NodeId) -> Fitted<Next> {
        let graph = &self.subject.graph;
        let block = graph.body.functions[graph.nodes[node].function].block;
        if graph.fails(tail, graph.within(node)) {
            return Ok(Next::End(End::Fail));
        }
        match tail {
            Tail::Return => self.give(Exit::Return, &Env::default()),
            Tail::Jump(jump) => self.jump(jump, block),
            Tail::Repeat(jump) => self.resume(jump),
            Tail::Recurse {
                callee,
                args,
                resume,
            } => self.recurse(*callee, args, resume),
            Tail::While { run, .. } => self.run_loop(*run),
            Tail::If {
                condition: Expr::Halted,
                if_false,
                ..
            } => {
                let args = vec![self.state.st.clone()];
                let halted = self.step("tie-halted", Range::new(1, 0, 0), args, 0.term());
                self.line(sx!(":show" ("tie-agrees" {halted.name} 0)));
                self.tail(if_false, node)
            }
            Tail::If {
                condition,
                if_true,
                if_false,
            } => self.branch(condition, &|this, holds| {
                this.tail(if holds { if_true } else { if_false }, node)
            }),
            Tail::Case {
                value,
                width,
                arms,
                default,
            } => self.case(value, *width, arms, default, node),
            Tail::Yield { done, values } => {
                let Some(cycle) = graph.within(node) else {
                    return Ok(Next::End(End::Fail));
                };
                let leave = |this: &mut Self, exit: u32| {
                    let exit = graph.alike(cycle, exit);
                    if exit != 0 && !graph.exits(cycle).contains(&exit) {
                        return Ok(Next::End(End::Fail));
                    }
                    let results = graph.results(cycle, exit);
                    let slots = &graph.body.loops[cycle].slots;
                    let slots =
                        this.arguments(slots, values, block, &|var| results.contains(&var))?;
                    this.end_iteration(cycle, exit, slots)
                };
                match crate::graph::constant(done) {
                    Some(exit) => leave(self, exit),
                    None => self.branch(done, &|this, holds| leave(this, holds.into())),
                }
            }
        }
    }

    /// What a jump from the block `from` gives each parameter.
    fn arguments(
        &mut self,
        params: &[VarId],
        args: &[Expr],
        from: Option<BlockId>,
        is_live: &dyn Fn(VarId) -> bool,
    ) -> Fitted<Env> {
        let unset = &self.subject.conditions.unset_phis;
        let mut env = Env::default();
        for (&param, arg) in params.iter().zip(args) {
            let value = match (arg, from) {
                (Expr::Const(bits), Some(from)) if unset.contains(&(from, param)) => {
                    Value::Unset(bits.term())
                }
                // After a loop the model does not say which block it came from.
                (Expr::Const(bits), None)
                    if bits.is_zero() && is_live(param) && unset.iter().any(|it| it.1 == param) =>
                {
                    return self.refuse("leaves a loop with a value that may be unset");
                }
                (Expr::Var(var), _) => match self.state.env.get(var) {
                    Some(value) => value.clone(),
                    None => return self.refuse("has a value that its model has dropped"),
                },
                _ => self.evaluate(arg)?,
            };
            env.insert(param, value);
        }
        Ok(env)
    }

    pub(super) fn jump(&mut self, jump: &Jump, from: Option<BlockId>) -> Fitted<Next> {
        let graph = &self.subject.graph;
        let node = graph.first[jump.target];
        let own = &graph.nodes[node];
        self.state.env = self.arguments(&own.params, &jump.args, from, &|var| {
            own.live.contains(&var)
        })?;
        self.enter(node)
    }

    pub(super) fn enter(&mut self, node: NodeId) -> Fitted<Next> {
        match self.join.clone() {
            _ if self.subject.graph.is_doomed(node) => Ok(Next::End(End::Fail)),
            Some(meeting) if meeting.node == node => self.arrive(&meeting),
            _ if self.subject.plan.cuts.contains(node) => {
                let graph = &self.subject.graph;
                let header = graph.headers.keys().find(|&&it| graph.first[it] == node);
                let role = header.map_or(Role::Part(node), |&it| Role::Recurring(it));
                self.call_unit(role, self.state.env.clone())
            }
            _ => Ok(Next::At(node, 0)),
        }
    }

    pub(super) fn learn(&mut self, test: &Int, holds: bool) {
        if let Some(test) = test.test() {
            self.state
                .facts
                .extend_from_slice(&test.facts[usize::from(holds)]);
        }
    }

    fn branch(
        &mut self,
        condition: &Expr,
        arm: &dyn Fn(&mut Self, bool) -> Fitted<Next>,
    ) -> Fitted<Next> {
        let test = match self.evaluate(condition)? {
            Value::Number(bit) => return arm(self, !bit.is_zero()),
            value => self.with_sign(value, Sign::Unsigned, 1)?,
        };
        self.begin();
        let place = self.place;
        let arms = [true, false].map(|holds| {
            self.block(|this| {
                this.learn(&test, holds);
                arm(this, holds)
            })
        });
        self.place = place;
        Ok(Next::End(self.choice(&test, arms)))
    }

    /// Each arm begins by showing that the model takes it too.
    fn choice(&self, test: &Int, mut arms: [Block; 2]) -> End {
        for (arm, bit) in arms.iter_mut().zip([1, 0]) {
            arm.items
                .insert(0, Item::Script(sx!(":show" ("tie-agrees" {test.name} bit))));
        }
        End::Branch(Box::new(Branch {
            script: sx!("tie-is" {test.name} 1),
            test: test.holds(),
            place: self.place,
            arms,
        }))
    }

    fn case(
        &mut self,
        value: &Expr,
        width: Width,
        arms: &[(Vec<BigUint>, Tail)],
        default: &Tail,
        node: NodeId,
    ) -> Fitted<Next> {
        let value = match self.evaluate(value)? {
            Value::Number(key) => {
                let arm = arms.iter().find(|arm| arm.0.contains(&key));
                return self.tail(arm.map_or(default, |arm| &arm.1), node);
            }
            value => value,
        };
        if arms.iter().map(|arm| arm.0.len()).sum::<usize>() > 128 {
            return self.refuse("has a `switch` with more than 128 cases");
        }
        self.begin();
        let place = self.place;
        let mut tests = Vec::new();
        for (keys, arm) in arms {
            let arm = self.block(|this| this.tail(arm, node));
            for key in keys {
                let test =
                    self.compare(None, vec![value.clone(), Value::Number(key.clone())], width)?;
                tests.push((test, arm.clone()));
            }
        }
        let mut rest = self.block(|this| this.tail(default, node));
        self.place = place;
        for (test, arm) in tests.into_iter().rev() {
            let (items, end) = (Vec::new(), self.choice(&test, [arm, rest]));
            rest = Block { items, end };
        }
        self.items.extend(rest.items);
        Ok(Next::End(rest.end))
    }

    /// Runs `arms`, and if the plan has them meet again after `head`, goes on from there.
    fn joining(
        &mut self,
        head: NodeId,
        arms: impl FnOnce(&mut Self) -> Fitted<Next>,
    ) -> Fitted<Next> {
        let Some(node) = self.subject.plan.joins[head]
            .filter(|&it| self.join.as_ref().is_none_or(|own| own.node != it))
        else {
            return arms(self);
        };
        self.begin();
        let meeting = Meeting {
            node,
            stem: self.fresh("j"),
            env: self.state.env.clone(),
            contents: self.state.contents.clone(),
        };
        let outer = self.join.replace(meeting.clone());
        let arms = self.block(arms);
        self.join = outer;
        let Some(join) = self
            .variant
            .joins
            .get(&node)
            .cloned()
            .filter(|_| arms.view().is_some())
        else {
            self.items.extend(arms.items);
            return Ok(Next::End(arms.end));
        };
        let mut locals = Vec::new();
        let mut result = |this: &mut Self, name: &str, formal: Formal| {
            let local = this.local(name);
            locals.push(local);
            let (script, view) = (meeting.variable(formal), local.term());
            Twin { script, view }
        };
        let mut arrivals = Vec::new();
        for (&var, form) in &join.forms {
            let name = self.value_name(var);
            let values = (0..form.count()).map(|it| result(self, &name, Formal::Value(var, it)));
            let (values, model) = (values.collect(), meeting.variable(Formal::Model(var)));
            arrivals.push((var, form, Passed { model, values }));
        }
        for &object in &join.changed {
            let name = self.variant.objects[object].name.clone();
            let value = result(self, &name, Formal::Contents(object));
            self.state.contents.insert(object, value);
        }
        self.items.push(Item::Join(locals, arms));
        self.state.st = meeting.variable(Formal::State);
        self.state.ended.extend(&join.ended);
        for (var, form, passed) in arrivals {
            let value = self.receive(var, form, passed)?;
            self.state.env.insert(var, value);
        }
        self.enter(node)
    }

    fn arrive(&mut self, meeting: &Meeting) -> Fitted<Next> {
        let own = &self.subject.graph.nodes[meeting.node];
        let mut join = self
            .variant
            .joins
            .get(&meeting.node)
            .cloned()
            .unwrap_or_default();
        let before = join.clone();
        let (mut bindings, mut values) = (vec![(Formal::State, self.state.st.clone())], Vec::new());
        let mut params = own.params.clone();
        params.sort_unstable();
        for var in params {
            if meeting.env.contains_key(&var) && !join.forms.contains_key(&var) {
                continue;
            }
            let mut form = join.forms.get(&var).cloned();
            let value = self.argument(&self.state.env, var, own.live.contains(&var));
            let passed = self.pass(var, value, &mut form, Passage::Join)?;
            join.forms.insert(var, form.unwrap_or(Form::Dead));
            bindings.push((Formal::Model(var), passed.model));
            for (position, value) in passed.values.into_iter().enumerate() {
                bindings.push((Formal::Value(var, position), value.script));
                values.push(value.view);
            }
        }
        let contents = self.state.contents.iter();
        join.changed.extend(
            contents
                .filter(|it| meeting.contents.get(it.0) != Some(it.1))
                .map(|it| *it.0),
        );
        join.ended.extend(&self.state.ended);
        for &object in &join.changed {
            let value = self.whole(object).place.value;
            bindings.push((Formal::Contents(object), value.script));
            values.push(value.view);
        }
        for (formal, value) in bindings {
            self.line(sx!(":let" {meeting.variable(formal)} value));
        }
        self.pass.has_widened |= join != before;
        self.variant.joins.insert(meeting.node, join);
        Ok(Next::End(End::Give(Term::values(values))))
    }

    /// A variable's value, or only its model if the view has no more use for it.
    pub(super) fn argument(&self, env: &Env, var: VarId, is_live: bool) -> Value {
        let value = env
            .get(&var)
            .cloned()
            .unwrap_or(Value::Number(BigUint::ZERO));
        if is_live {
            value
        } else {
            Value::Dead(value.model())
        }
    }
}
