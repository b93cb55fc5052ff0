//! The start and the end of a unit, and calls of the other units of its procedure.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::EntityRef;
use ll2acl2_model::{Expr, LoopId, Value as Threaded, VarId};
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::calls::Call;
use super::forms::{Passage, Passed};
use super::pointers::item;
use super::value::{Pointer, Value};
use super::{Env, Next, Runner};
use crate::code::{Block, Branch, End, Item};
use crate::graph::NodeId;
use crate::linear::Linear;
use crate::maker::Fitted;
use crate::shape::Shape;
use crate::term::{AsTerm, Term, Twin, sx};
use crate::unit::{
    Exit, Form, Formal, Interface, LocalName, ObjectKind, Returned, Role, Unit, result,
};

/// ACL2 on GCL allows a function, and an `mv`, little more than this.
const MOST_FORMALS: usize = 30;

impl Runner<'_, '_> {
    /// Runs the unit for the whole procedure.
    pub(super) fn function(&mut self) {
        self.find_unit(Role::Function);
        self.run_unit();
    }

    fn start_of(&self, role: Role) -> NodeId {
        let graph = &self.subject.graph;
        match role {
            Role::Function => graph.first[graph.body.entry.target],
            Role::Loop(cycle) | Role::Finishing(cycle) => graph.first[graph.body.loops[cycle].step],
            Role::Part(node) => node,
            Role::Recurring(header) => graph.first[header],
        }
    }

    fn find_unit(&mut self, role: Role) -> usize {
        let units = &self.variant.units;
        let found = units.iter().position(|it| it.interface.role == role);
        found.unwrap_or_else(|| {
            let unit = self.new_unit(role);
            self.variant.units.push(unit);
            self.variant.units.len() - 1
        })
    }

    fn new_unit(&self, role: Role) -> Unit {
        let (subject, stem) = (self.subject, &self.variant.stem);
        let (graph, body) = (&subject.graph, subject.graph.body);
        let names = &self.maker.input.names.procedures[subject.id];
        let models =
            |vars: &[VarId]| Vec::from_iter(vars.iter().map(|&it| Formal::Model(it).term()));
        let start = &graph.nodes[self.start_of(role)];
        let (mut opens, mut rest) = (BTreeSet::new(), None);
        let loop_name = |number: usize| match body.loops.len() + graph.headers.len() {
            1 => format!("{stem}-loop"),
            _ => format!("{stem}-loop-{}", number + 1),
        };
        let mut changes: &[VarId] = &[];
        let (view, mut operator, params) = match role {
            Role::Function => (
                format!("{stem}-view"),
                names.driver.clone(),
                subject.procedure.params.clone(),
            ),
            Role::Loop(cycle) | Role::Finishing(cycle) => {
                let (own, mut params) = (&body.loops[cycle], body.loops[cycle].slots.clone());
                if let Role::Finishing(_) = role {
                    let wrap = &body.functions[own.wrap];
                    params.extend(wrap.params.iter().filter(|it| !own.slots.contains(it)));
                    rest = Some((own.wrap, wrap.statements.len()));
                }
                changes = &graph.changing[cycle];
                let operator = names.loops[cycle].while_function.clone();
                (loop_name(cycle.index()), operator, params)
            }
            Role::Recurring(header) => {
                let earlier = graph.headers.keys().filter(|&&it| it > header).count();
                (rest, changes) = (Some((header, 0)), &graph.headers[&header]);
                let view = loop_name(body.loops.len() + earlier);
                (view, String::new(), start.params.clone())
            }
            Role::Part(node) => {
                let number = subject.plan.cuts.iter().filter(|&it| it > node).count() + 2;
                rest = Some((start.function, start.statements.start)).filter(|it| it.1 > 0);
                let operator = names.functions[start.function].clone();
                (
                    format!("{stem}-part-{number}"),
                    operator,
                    start.params.clone(),
                )
            }
        };
        if rest.is_some() {
            operator = format!("{view}-rest");
        }
        let model =
            sx!(operator [matches!(role, Role::Loop(_)).then(|| 0.term())] [models(&params)] "st");
        if !matches!(role, Role::Loop(_)) {
            opens.insert(operator);
        }
        let (cycle, results) = match (role, body.functions[start.function].within) {
            (Role::Loop(cycle), _) => (Some(cycle), body.while_results(cycle)),
            (Role::Part(_), Some(cycle)) => (Some(cycle), body.loop_formals(cycle)),
            _ => (None, Vec::new()),
        };
        let slots = results
            .iter()
            .enumerate()
            .filter_map(|(at, value)| match value {
                Threaded::Var(var) => Some((*var, at)),
                _ => None,
            });
        let slots = Vec::from_iter(slots);
        let mut sides = Vec::new();
        for &(slot, at) in &slots {
            if cycle.is_some_and(|it| {
                slot != body.loops[it].done && !graph.changing[it].contains(&slot)
            }) {
                sides.push(sx!("equal" ("val" at "run") {Formal::Model(slot)}));
            }
        }
        // Outside loops, the blocks of a recursive function give a request, which here is to finish.
        let gives_request = subject.is_recursive
            && cycle.is_none()
            && matches!(role, Role::Part(_) | Role::Finishing(_));
        sides.extend(gives_request.then(|| sx!("not" ("val" 2 "run"))));
        let mut params = params;
        if !matches!(role, Role::Function | Role::Part(_)) {
            params.sort_by_key(|it| (!changes.contains(it), *it));
        }
        let changing = params.iter().filter(|it| changes.contains(it)).count();
        Unit {
            interface: Interface {
                role,
                ok: format!("{}-ok", if role == Role::Function { stem } else { &view }),
                view,
                model,
                state: if gives_request {
                    Some(4)
                } else {
                    results.len().checked_sub(1)
                },
                slots,
                params,
                changing,
                forms: BTreeMap::new(),
                objects: BTreeMap::new(),
                stack: 0,
                outcomes: BTreeMap::new(),
            },
            code: Block::failing(),
            locals: FxHashMap::default(),
            opens,
            sides,
            exit_side: None,
            fields: BTreeSet::new(),
            recurs: false,
            function: (role != Role::Function).then_some(start.function),
            rest,
            span: match body.functions[start.function].block {
                Some(block) if role != Role::Function => body.blocks[block].span,
                _ => subject.procedure.span,
            },
        }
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

    /// That the model leaves a loop by the exit that the view names, or by one that is alike.
    fn exit_side(&self) -> Option<Term> {
        let (graph, unit) = (&self.subject.graph, self.interface());
        let cycle = graph.within(self.start_of(unit.role))?;
        let own = graph.body.loops[cycle].done;
        unit.slots.iter().find(|it| it.0 == own)?;
        let (done, count) = (
            unit.slot_after(own, &"run".term()),
            self.variant.layout(unit)[2],
        );
        let sides = unit.outcomes.keys().map(|exit| {
            let alike = graph.all_alike(cycle, exit.number()).into_iter();
            (
                exit.number(),
                sx!("or"[alike.map(|it| sx!("equal" done it))]),
            )
        });
        let choose = |rest: (u32, Term), (number, side): (u32, Term)| {
            let test = sx!("equal" {result(0, count, &"result".term())} number);
            (number, sx!("if" test side {rest.1}))
        };
        Some(sides.reduce(choose)?.1)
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

    /// Ends the unit.
    pub(super) fn give(&mut self, exit: Exit, slots: &Env) -> Fitted<Next> {
        let (graph, role) = (&self.subject.graph, self.interface().role);
        let known = self.interface().outcomes.get(&exit).cloned();
        self.pass.has_widened |= known.is_none();
        let mut forms = known.unwrap_or_default();
        let mut results = Vec::new();
        if let (Exit::Yield(number), Some(cycle)) = (exit, graph.within(self.start_of(role))) {
            let mut needed = graph.results(cycle, number);
            needed.sort_unstable();
            for slot in needed {
                let mut form = forms.get(&slot).cloned();
                results.push(self.pass(
                    slot,
                    self.argument(slots, slot, true),
                    &mut form,
                    Passage::Call,
                )?);
                forms.extend(form.map(|it| (slot, it)));
            }
        } else if self.variant.returned != Returned::Void {
            let Some((model, value)) = self.state.result.clone() else {
                return self.refuse("returns without a value");
            };
            let values = vec![value];
            results.push(Passed { model, values });
        }
        self.variant.units[self.unit]
            .interface
            .outcomes
            .insert(exit, forms);
        let base = self.begin();
        if role == Role::Function {
            let (all, st) = (
                self.variant.writable(self.interface()),
                self.state.st.clone(),
            );
            // A driver that may give up asks this.
            self.line(sx!(":show" ("running-p" st)));
            self.take(sx!("tie-close" all "st" all base st));
            let closed = self.script_variable("st", sx!("end-stack-frame" st));
            self.keep(&"nil".term(), &closed, &[]);
        }
        let [first, objects, _] = self.variant.layout(self.interface());
        let mut views = Vec::from_iter((first == 1).then(|| exit.number().term()));
        let mut parts = vec![self.state.st.clone()];
        for Passed { model, values } in results {
            parts.push(model);
            parts.extend(values.iter().map(|it| it.script.clone()));
            views.extend(values.into_iter().map(|it| it.view));
        }
        views.resize(objects, "nil".term());
        for object in self.variant.written_by(self.interface()) {
            let value = self.whole(object).place.value;
            parts.push(value.script);
            views.push(value.view);
        }
        self.line(sx!(":finish" {exit.number()} [parts]));
        Ok(Next::End(End::Give(Term::values(views).at(self.place))))
    }

    pub(super) fn set_result(&mut self, value: &Expr) -> Fitted<()> {
        let value = self.evaluate(value)?;
        let (mut returned, model) = (self.variant.returned.clone(), value.model());
        let (model, result) = match (&mut returned, value) {
            (Returned::Int(range), value) => {
                let sign = self.subject.source.result.sign(range.width);
                let int = self.with_sign(value, sign, range.width)?;
                let result = self.recast("tie-returned", int.range.clone(), &[], &int);
                (int.model(), (result.model(), result.twin()))
            }
            (Returned::Pointer { may_be_null, .. }, Value::Number(bits)) if bits.is_zero() => {
                *may_be_null = true;
                (model.clone(), (model, Twin::same("nil".term())))
            }
            (
                Returned::Pointer {
                    object,
                    may_be_null,
                },
                Value::Pointer(pointer),
            ) => {
                if *object.get_or_insert(pointer.object) != pointer.object {
                    return self.refuse("may return a pointer into either of two objects");
                }
                (model, self.rest_of_list(&pointer, *may_be_null)?)
            }
            _ => return self.refuse("returns a number as a pointer"),
        };
        self.pass.has_widened |= returned != self.variant.returned;
        self.variant.returned = returned;
        self.begin();
        let st = self.state.st.clone();
        self.take(sx!("tie-give" model st));
        self.change(sx!("update-retval" model st), Vec::new(), Vec::new());
        self.state.result = Some(result);
        Ok(())
    }

    /// A pointer as a function's result. With `may_be_null` its list must not be `nil`.
    fn rest_of_list(&mut self, pointer: &Pointer, may_be_null: bool) -> Fitted<(Term, Twin)> {
        let object = &self.variant.objects[pointer.object];
        let stride = object.shape.size();
        let (index, rest) = pointer.sum.bytes.divide(stride);
        if !matches!(
            (&object.kind, &object.shape),
            (ObjectKind::Param(_), Shape::List(_))
        ) || !rest.is_zero()
        {
            return self.refuse("returns a pointer that is not to an element of an argument");
        }
        self.touch(pointer.object, false)?;
        let (list, at) = (self.whole(pointer.object).place, index.twin());
        let predicate = if may_be_null { "index-p" } else { "position-p" };
        let test = Twin::of([&at, &list.value], |[at, list]| sx!(predicate at list));
        if may_be_null || !index.is_zero() {
            self.provisional.retain(|it| it.2 != test.view);
            self.check(test.view);
        }
        self.take(test.script);
        let sum = pointer.sum.written_as(|model| sx!("nfix" model));
        self.aim(&sum, &item(&list.address, stride, &at.script));
        let step = if may_be_null {
            "tie-return-found"
        } else {
            "tie-return-pointer"
        };
        self.take(sx!(step {sum.model} {list.address} stride {at.script} {list.value.script}));
        let mut value = Twin::of([&at, &list.value], |[at, list]| sx!("nthcdr" at list));
        if index.is_zero() {
            value.view = list.value.view;
        }
        Ok((sum.model, value))
    }
}
