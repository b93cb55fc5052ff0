//! The start of a unit, and calls of the other units of its procedure.

use std::collections::BTreeMap;

use ll2acl2_model::LoopId;

use super::calls::Call;
use super::forms::{Passage, Passed};
use super::pointers::item;
use super::value::{Pointer, Value};
use super::{Env, Next, Runner};
use crate::code::{Block, Branch, End, Item};
use crate::linear::Linear;
use crate::maker::Fitted;
use crate::term::{AsTerm, Twin, sx};
use crate::unit::{Exit, Form, Formal, Interface, LocalName, ObjectKind, Role};

/// ACL2 on GCL allows a function, and an `mv`, little more than this.
const MOST_FORMALS: usize = 30;

impl Runner<'_, '_> {
    /// Runs the unit for the whole procedure.
    pub(super) fn function(&mut self) {
        self.find_unit(Role::Function);
        self.run_unit();
    }

    /// One of the present unit's formals.
    pub(super) fn formal(&mut self, formal: Formal) -> Twin {
        if !self.variant.units[self.unit].locals.contains_key(&formal) {
            let name = match formal {
                Formal::Contents(object) => self.variant.objects[object].name.clone(),
                Formal::Value(var, _) => self.value_name(var),
                _ => String::new(),
            };
            let local = self.local(&name);
            self.variant.units[self.unit].locals.insert(formal, local);
        }
        let view = self.variant.units[self.unit].locals[&formal].term();
        let script = formal.term();
        Twin { script, view }
    }

    fn run_unit(&mut self) {
        self.pass.begun.insert(self.unit);
        self.variant.units[self.unit].locals.clear();
        let code = self.block(Self::start);
        for input in self.variant.inputs(self.interface()) {
            self.formal(input);
        }
        let unit = self.interface();
        if self
            .variant
            .inputs(unit)
            .len()
            .max(self.variant.layout(unit)[2])
            > MOST_FORMALS
        {
            let refusal =
                self.refuse::<()>(format!("needs more than {MOST_FORMALS} values at once"));
            self.pass.refusal = self.pass.refusal.take().or(refusal.err());
        }
        self.variant.units[self.unit].code = code;
        self.variant.units[self.unit].exit_side = self.exit_side();
        self.variant.order.push(self.unit);
    }

    fn start(&mut self) -> Fitted<Next> {
        let role = self.interface().role;
        if role == Role::Function {
            self.declare()?;
        }
        for object in self.variant.objects_of(self.interface()) {
            let place = self.whole(object).place;
            self.take(sx!("tie-base" [place.terms()] "st"));
        }
        for (var, form) in self.interface().forms.clone() {
            let values = (0..form.count()).map(|it| self.formal(Formal::Value(var, it)));
            let (values, model) = (values.collect(), Formal::Model(var).term());
            let value = self.receive(var, &form, Passed { model, values })?;
            self.state.env.insert(var, value);
        }
        self.entry = self.state.env.clone();
        if role != Role::Function {
            self.begin();
            return Ok(Next::At(self.start_of(role), 0));
        }
        self.receive_ends();
        self.take(sx!("tie-open" "st"));
        let stack = self.variant.stack_of(self.interface());
        if stack > 0 {
            self.take(sx!("tie-open-room" "room" stack "st"));
        }
        let opened = self.script_variable("st", sx!("new-frame" "st"));
        self.keep(&"nil".term(), &opened, &[]);
        if !self.meet_on_entry()? {
            return Ok(Next::End(End::Fail));
        }
        let entry = &self.subject.graph.body.entry;
        match self.subject.is_recursive {
            true => self.resume(entry),
            false => self.jump(entry, None),
        }
    }

    /// A function's parameters have their forms from the start.
    fn declare(&mut self) -> Fitted<()> {
        for &var in &self.subject.procedure.params {
            let form = match self.variant.key.pointers.get(&var).cloned() {
                Some(aim)
                    if matches!(self.variant.objects[aim.object].kind, ObjectKind::End(..)) =>
                {
                    Form::Dead
                }
                Some(aim) => {
                    self.touch(aim.object, false)?;
                    Form::Pointer(aim)
                }
                None => Form::Int(self.full_range(var)),
            };
            self.variant.units[self.unit]
                .interface
                .forms
                .insert(var, form);
        }
        Ok(())
    }

    /// The list for `last` is what remains of the list for `first`.
    fn receive_ends(&mut self) {
        for (id, object) in self.variant.objects.clone() {
            if let ObjectKind::End(var, first) = object.kind {
                let (whole, rest) = (self.whole(first).place, self.formal(Formal::Contents(id)));
                self.check(sx!("tail-p" {rest.view} {whole.value.view}));
                let name = LocalName {
                    text: self.value_name(var),
                    is_from_source: true,
                };
                let index = Twin {
                    script: sx!("tie-passed" {whole.value.script} {rest.script}),
                    view: self.view_variable(
                        name,
                        sx!("-" ("len" {whole.value.view}) ("len" {rest.view})),
                    ),
                };
                let stride = whole.shape.size();
                let address = item(&whole.address, stride, &index.script.hole());
                let bytes = Linear::default().plus(stride.into(), &Linear::of(index));
                let pointer = Pointer::known(first, bytes, &Formal::Model(var).term(), address);
                self.state.env.insert(var, Value::Pointer(pointer));
            }
        }
    }

    pub(super) fn run_loop(&mut self, cycle: LoopId) -> Fitted<Next> {
        let finishes = self.subject.plan.finishing.contains(cycle);
        let role = if finishes {
            Role::Finishing
        } else {
            Role::Loop
        }(cycle);
        self.call_unit(role, self.state.env.clone())
    }

    /// `slots` has at least those that change.
    pub(super) fn end_iteration(
        &mut self,
        cycle: LoopId,
        exit: u32,
        mut slots: Env,
    ) -> Fitted<Next> {
        let role = self.interface().role;
        if matches!(role, Role::Part(_)) || matches!(role, Role::Loop(_)) && exit != 0 {
            return self.give(Exit::Yield(exit), &slots);
        }
        slots.retain(|var, _| self.subject.graph.changing[cycle].contains(var));
        let mut env = self.entry.clone();
        env.extend(slots);
        match exit {
            0 => self.call_unit(role, env),
            _ => self.after_loop(cycle, exit, env),
        }
    }

    fn after_loop(&mut self, cycle: LoopId, exit: u32, env: Env) -> Fitted<Next> {
        let graph = &self.subject.graph;
        let names = &self.maker.input.names.procedures[self.subject.id];
        for other in graph.all_alike(cycle, exit) {
            let passed = graph
                .destination(cycle, other)
                .into_iter()
                .flat_map(|it| it.1);
            let opens = &mut self.variant.units[self.unit].opens;
            opens.extend(passed.map(|it| names.functions[it].clone()));
        }
        self.state.env = env;
        self.state
            .env
            .insert(graph.body.loops[cycle].done, Value::Number(exit.into()));
        self.jump(graph.after(cycle), None)
    }

    pub(super) fn call_unit(&mut self, role: Role, env: Env) -> Fitted<Next> {
        let (graph, unit) = (&self.subject.graph, self.find_unit(role));
        let live = &graph.nodes[match role {
            Role::Finishing(cycle) => graph.first[graph.body.loops[cycle].wrap],
            _ => self.start_of(role),
        }]
        .live;
        let mut passed = BTreeMap::new();
        let Interface {
            params, changing, ..
        } = self.variant.units[unit].interface.clone();
        for (position, var) in params.into_iter().enumerate() {
            let mut form = self.variant.units[unit].interface.forms.get(&var).cloned();
            let passage = if position < changing {
                Passage::Cycle
            } else {
                Passage::Call
            };
            let value = self.argument(&env, var, live.contains(&var));
            passed.insert(var, self.pass(var, value, &mut form, passage)?);
            self.variant.units[unit]
                .interface
                .forms
                .extend(form.map(|it| (var, it)));
        }
        if !self.pass.begun.contains(&unit) {
            Runner::new(self.maker, self.subject, self.variant, self.pass, unit).run_unit();
        }
        let callee = self.variant.units[unit].interface.clone();
        let mut places = BTreeMap::new();
        for (&object, &writes) in &callee.objects {
            self.touch(object, writes)?;
            places.insert(object, self.whole(object));
        }
        let is_own = unit == self.unit;
        self.variant.units[unit].recurs |= is_own;
        if self.variant.units[unit].rest.is_some() {
            let opens = &mut self.variant.units[self.unit].opens;
            opens.insert(format!("{}-rest", callee.view));
            opens.extend(
                matches!(role, Role::Recurring(_)).then(|| format!("{}-ends", callee.view)),
            );
        }
        let call = self.call_with(None, &callee, &passed, places);
        let outcome = |this: &mut Self, exit: Exit| this.come_back(&call, exit, &env, is_own);
        let mut exits = Vec::from_iter(callee.outcomes.keys().copied());
        if is_own {
            // The view's call is its whole result, and only the script looks into that.
            self.items
                .retain(|it| !matches!(it, Item::Let(locals, _) if *locals == call.locals));
            let rest = self.outcomes(&call, &exits, &outcome);
            self.items
                .extend(rest.script().into_iter().map(Item::Script));
            return Ok(Next::End(End::Give(call.view.clone())));
        }
        if exits.len() == 1 {
            return outcome(self, exits.remove(0));
        }
        let rest = self.outcomes(&call, &exits, &outcome);
        Ok(Next::End(rest.end))
    }

    /// A branch on the exit's number.
    fn outcomes(
        &mut self,
        call: &Call,
        exits: &[Exit],
        outcome: &dyn Fn(&mut Self, Exit) -> Fitted<Next>,
    ) -> Block {
        let place = self.place;
        let mut rest = Block::failing();
        for &exit in exits.iter().rev() {
            let arm = self.block(|this| outcome(this, exit));
            if exits.len() == 1 {
                return arm;
            }
            let (number, tag) = (exit.number(), &call.values[0]);
            let is_last = exits.last() == Some(&exit);
            let end = End::Branch(Box::new(Branch {
                script: sx!("tie-same" {tag.script} number),
                test: if is_last {
                    "t".term()
                } else {
                    sx!("equal" {tag.view} number)
                },
                place,
                arms: [arm, rest],
            }));
            rest = Block {
                items: Vec::new(),
                end,
            };
        }
        rest
    }

    fn come_back(&mut self, call: &Call, exit: Exit, env: &Env, is_own: bool) -> Fitted<Next> {
        let (graph, callee) = (&self.subject.graph, &call.callee);
        let mut values = self.after_call(call, exit).into_iter();
        let Exit::Yield(number) = exit else {
            let model = sx!("retval" {self.state.st});
            self.state.result = values.next().map(|value| (model, value));
            return self.give(exit, env);
        };
        let Some(cycle) = graph.within(self.start_of(callee.role)) else {
            return Ok(Next::End(End::Fail));
        };
        let mut env = env.clone();
        for &slot in &graph.changing[cycle] {
            env.insert(slot, Value::Dead(callee.slot_after(slot, &call.run)));
        }
        for (&slot, form) in &callee.outcomes[&exit] {
            let model = callee.slot_after(slot, &call.run);
            let values = values.by_ref().take(form.count()).collect();
            env.insert(slot, self.receive(slot, form, Passed { model, values })?);
        }
        match callee.role {
            _ if is_own => self.give(exit, &env),
            Role::Part(_) => self.end_iteration(cycle, number, env),
            _ => self.after_loop(cycle, number, env),
        }
    }
}
