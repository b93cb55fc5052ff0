//! Calls: which view of the callee serves, what it is given, and what comes back.

use std::collections::BTreeMap;
use std::rc::Rc;

use ll2acl2_model::{Expr, Jump, ProcedureId, Source, ValueKind, VarId, Width};

use super::forms::Passed;
use super::memory::Cursor;
use super::pointers::item;
use super::routes::Route;
use super::value::{Pointer, Value};
use super::{Next, Runner};
use crate::code::{End, Item};
use crate::linear::Linear;
use crate::maker::Fitted;
use crate::range::Sign;
use crate::shape::Shape;
use crate::term::{AsTerm, Local, Term, Twin, sx};
use crate::unit::{
    Exit, Form, Formal, Interface, Key, LocalName, ObjectId, ObjectKind, Returned, Role, Variant,
    result,
};

/// A call that has been made, and whose outcome is still open.
pub(super) struct Call {
    pub callee: Interface,
    /// `None` for a unit of the caller's own variant.
    owner: Option<Rc<Variant>>,
    /// What the script gives the callee's theorem.
    args: [Term; 2],
    pub view: Term,
    /// The model's result.
    pub run: Term,
    pub locals: Vec<Local>,
    pub values: Vec<Twin>,
    places: BTreeMap<ObjectId, Cursor>,
}

impl Runner<'_, '_> {
    pub(super) fn call_with(
        &mut self,
        owner: Option<Rc<Variant>>,
        callee: &Interface,
        passed: &BTreeMap<VarId, Passed>,
        places: BTreeMap<ObjectId, Cursor>,
    ) -> Call {
        let base = self.begin();
        let stack = owner.as_deref().unwrap_or(self.variant).stack_of(callee);
        if stack > self.interface().stack {
            self.variant.units[self.unit].interface.stack = stack;
            self.pass.has_widened = true;
        }
        let ((room, used), st) = (self.room.clone(), self.state.st.clone());
        if stack > 0 {
            let all = self.variant.writable(self.interface());
            let free = self.variant.stack_of(self.interface()) - used;
            self.take(sx!("tie-keep-room" room free stack all base st));
        }
        let variant = owner.as_deref().unwrap_or(self.variant);
        let actual = |formal: Formal| {
            let place = |object| places.get(&object).map(|it: &Cursor| &it.place);
            let found = match formal {
                Formal::Value(var, at) => {
                    passed.get(&var).and_then(|it| it.values.get(at)).cloned()
                }
                Formal::Contents(object) => place(object).map(|it| it.value.clone()),
                Formal::Model(var) => passed.get(&var).map(|it| Twin::same(it.model.clone())),
                Formal::Region(object) => place(object).map(|it| Twin::same(it.region.clone())),
                Formal::Address(object) => place(object).map(|it| Twin::same(it.address.clone())),
                Formal::Room => Some(Twin::same(room.clone())),
                Formal::State => Some(Twin::same(st.clone())),
            };
            // Only a run that has widened something can lack one.
            found.unwrap_or(Twin::same("nil".term()))
        };
        let (inputs, ghosts) = (variant.inputs(callee), variant.ghosts(callee));
        let scripts =
            |formals: &[Formal]| Vec::from_iter(formals.iter().map(|&it| actual(it).script));
        let views = Vec::from_iter(inputs.iter().map(|&it| actual(it).view));
        let args = [sx!([scripts(&inputs)]), sx!([scripts(&ghosts)])];
        let model = callee.model.map(&mut |part| {
            let formal = ghosts.iter().find(|it| it.term() == *part);
            formal.map_or(part.clone(), |&it| actual(it).script)
        });
        let script_view = sx!({ callee.view }[scripts(&inputs)]);
        let [first, objects, count] = variant.layout(callee);
        let mut names = vec!["exit".to_owned(); first];
        let widest = callee
            .outcomes
            .values()
            .max_by_key(|it| it.values().map(Form::count).sum::<usize>());
        for (&var, form) in widest.into_iter().flatten() {
            names.extend(vec![self.value_name(var); form.count()]);
        }
        names.resize(objects, "result".into());
        for object in variant.written_by(callee) {
            let own = places
                .get(&object)
                .filter(|it| it.way.iter().all(|it| it.0.kind == ":array"));
            names.push(own.map_or("part".into(), |it| {
                self.variant.objects[it.object].name.clone()
            }));
        }
        self.check(sx!({ callee.ok }[views.clone()]));
        self.line(sx!(":call" {callee.view} [args.clone()]));
        let (run, script) = (
            self.script_variable("run", model),
            self.script_variable("y", script_view),
        );
        let view = sx!({ callee.view }[views]).at(self.place);
        let locals = Vec::from_iter(names.iter().map(|name| self.local(name)));
        if let Some(&value) = locals.first().filter(|_| callee.role == Role::Function)
            && objects > 0
        {
            // It takes the name of the variable that it goes to.
            self.variant.locals[value].is_from_source = false;
        }
        self.items.push(Item::Let(locals.clone(), view.clone()));
        let value = |(at, local): (usize, &Local)| Twin {
            script: result(at, count, &script),
            view: local.term(),
        };
        Call {
            callee: callee.clone(),
            values: locals.iter().enumerate().map(value).collect(),
            owner,
            args,
            view,
            run,
            locals,
            places,
        }
    }

    /// Goes on in the state after the call, and gives the view's values for that exit.
    pub(super) fn after_call(&mut self, call: &Call, exit: Exit) -> Vec<Twin> {
        let variant = call.owner.as_deref().unwrap_or(self.variant);
        let [first, objects, _] = variant.layout(&call.callee);
        let written = variant.written_by(&call.callee).into_iter();
        let written = written.filter_map(|it| call.places.get(&it).cloned());
        let parts = Vec::from_iter(written.zip(call.values.iter().skip(objects).cloned()));
        let mut regions = Vec::from_iter(parts.iter().map(|it| it.0.place.region.clone()));
        regions.extend((variant.stack_of(&call.callee) > 0).then(|| self.room.0.clone()));
        self.line(sx!(":after" {call.callee.view} {exit.number()} [call.args.clone()]));
        self.change(call.callee.state_after(&call.run), regions, parts);
        call.values
            .iter()
            .take(objects)
            .skip(first)
            .cloned()
            .collect()
    }

    /// Whether a good run may go on.
    pub(super) fn call(&mut self, callee: ProcedureId, args: &[Expr]) -> Fitted<bool> {
        let procedure = &self.maker.input.program.procedures[callee];
        let without_view = |this: &Self, reason: &str| match procedure.is_dispatcher {
            true => this.refuse("calls through a pointer"),
            false if procedure.source == Source::BuiltIn || procedure.body().is_none() => {
                this.refuse(format!("calls `@{}`, which has no view", procedure.name))
            }
            false => this.refuse(format!("calls `@{}`, which {reason}", procedure.name)),
        };
        let public = self.maker.public_key(callee);
        let public = match public {
            Ok(key) if !procedure.is_dispatcher => key,
            other => return without_view(self, &other.err().map_or(String::new(), |it| it.reason)),
        };
        let values = args.iter().map(|arg| self.evaluate(arg));
        let values: BTreeMap<_, _> = procedure
            .params
            .iter()
            .copied()
            .zip(values.collect::<Fitted<Vec<_>>>()?)
            .collect();
        let mut pointers = BTreeMap::new();
        for (&var, aim) in &public.pointers {
            let Some(Value::Pointer(pointer)) = values.get(&var).cloned() else {
                return self.refuse(format!(
                    "passes null, or a number, to `@{}`",
                    procedure.name
                ));
            };
            let wanted = public.shapes[aim.object.as_u32() as usize]
                .element()
                .cloned();
            let wanted = wanted.filter(|_| procedure.source == Source::Input);
            let pointer = wanted
                .as_ref()
                .map_or(Ok(pointer.clone()), |it| self.retyped(pointer, it))?;
            pointers.insert(var, (pointer, wanted));
        }
        let (mut key, mut routes) = self.routes(callee, &pointers, false)?;
        let mut owner = self.owner(&key);
        let collides = |this: &Self, owner: &Option<Rc<Variant>>, routes: &[Route]| {
            let variant = owner.as_deref().unwrap_or(this.variant);
            variant
                .objects
                .iter()
                .zip(routes)
                .any(|((id, object), route)| {
                    let is_written = variant.units[0].interface.objects.get(&id) == Some(&true);
                    let twice = routes.iter().filter(|it| it.object == route.object).count() > 1;
                    matches!(object.kind, ObjectKind::End(..)) || is_written && twice
                })
        };
        if owner.as_ref().is_ok_and(|it| collides(self, it, &routes))
            || self.variant.key.is_shared() && callee == self.subject.id
        {
            (key, routes) = self.routes(callee, &pointers, true)?;
            owner = self.owner(&key);
        }
        let owner = match owner {
            Ok(owner) if !collides(self, &owner, &routes) => owner,
            Ok(_) => {
                return without_view(
                    self,
                    "compares pointers that here lead to different objects",
                );
            }
            Err(refusal) => return without_view(self, &refusal.reason),
        };
        self.call_variant(owner, &key, &routes, values, &pointers)
    }

    /// `None` is the caller's own.
    fn owner(&mut self, key: &Key) -> Fitted<Option<Rc<Variant>>> {
        if *key == self.variant.key {
            return Ok(None);
        }
        let id = self.maker.variant(key)?;
        if self.maker.variants[id].units.is_empty() {
            // It is in the caller's circle, and will have been run by the next time.
            self.pass.has_widened = true;
            return self.refuse("has not been run");
        }
        Ok(Some(Rc::clone(&self.maker.variants[id])))
    }

    fn call_variant(
        &mut self,
        owner: Option<Rc<Variant>>,
        key: &Key,
        routes: &[Route],
        values: BTreeMap<VarId, Value>,
        pointers: &BTreeMap<VarId, (Pointer, Option<Shape>)>,
    ) -> Fitted<bool> {
        let variant = owner.as_deref().unwrap_or(self.variant);
        let (callee, objects) = (variant.units[0].interface.clone(), variant.objects.clone());
        let (given, returned) = (variant.objects_of(&callee), variant.returned.clone());
        match owner {
            Some(_) => _ = self.variant.callees.insert(self.maker.variant(key)?),
            None => self.variant.units[0].recurs = true,
        }
        self.begin();
        let mut places = BTreeMap::<ObjectId, Cursor>::new();
        for id in given {
            let writes = callee.objects[&id];
            let cursor = match routes.get(id.as_u32() as usize) {
                Some(route) => self.follow_route(route, writes)?,
                None => {
                    let object = self.object(objects[id].clone());
                    self.descend(object, &[], writes)?
                }
            };
            let meets = |(other, own): (&ObjectId, &Cursor)| {
                own.object == cursor.object && (writes || callee.objects[other])
            };
            if places.iter().any(meets) {
                let name = &self.variant.objects[cursor.object].name;
                return self.refuse(format!(
                    "passes `{name}` to a function that also uses it by name"
                ));
            }
            places.insert(id, cursor);
        }
        let mut passed = BTreeMap::new();
        for (var, value) in values {
            let own = match callee.forms.get(&var) {
                Some(Form::Int(range)) => {
                    let int =
                        self.with_sign(value, range.sign().unwrap_or(Sign::Signed), range.width)?;
                    let (model, values) = (int.model(), vec![int.twin()]);
                    Passed { model, values }
                }
                Some(Form::Pointer(aim)) if places.contains_key(&aim.object) => {
                    let mut pointer = pointers[&var].0.clone();
                    pointer.sum.bytes = pointer
                        .sum
                        .bytes
                        .plus(-1, &routes[aim.object.as_u32() as usize].start);
                    self.pass_as(&pointer, aim, &places[&aim.object].place.address)
                }
                _ => return self.refuse("passes arguments that its callee does not take"),
            };
            passed.insert(var, own);
        }
        let call = self.call_with(owner, &callee, &passed, places);
        if callee.outcomes.is_empty() {
            return Ok(false);
        }
        let value = self.after_call(&call, Exit::Return).pop();
        let model = sx!("retval" {self.state.st});
        self.state.received = match (returned, value) {
            (Returned::Int(range), Some(value)) => Some(Value::Int(self.step(
                "tie-given",
                range,
                vec![model, value.script],
                value.view,
            ))),
            (
                Returned::Pointer {
                    object: Some(object),
                    may_be_null,
                },
                Some(rest),
            ) => {
                let start = &routes[object.as_u32() as usize].start;
                Some(self.returned_pointer(&call, object, start, &rest, may_be_null))
            }
            (Returned::Pointer { .. }, _) => Some(self.null(&model)),
            _ => None,
        };
        Ok(true)
    }

    /// The callee gave the `rest` of its list for `object`, which starts this many bytes into ours.
    fn returned_pointer(
        &mut self,
        call: &Call,
        object: ObjectId,
        start: &Linear,
        rest: &Twin,
        may_be_null: bool,
    ) -> Value {
        let variant = call.owner.as_deref().unwrap_or(self.variant);
        let written = variant
            .written_by(&call.callee)
            .iter()
            .position(|&it| it == object);
        let cursor = &call.places[&object];
        let list = written.map_or(&cursor.place.value, |at| &call.values[at + 1]);
        let passed = sx!("-" ("len" {list.view}) ("len" {rest.view}));
        let (operator, view) = match may_be_null {
            true => ("tie-found", sx!("and" {rest.view} passed)),
            false => ("tie-passed", passed),
        };
        let name = LocalName {
            text: "found".into(),
            is_from_source: false,
        };
        let index = Twin {
            script: sx!(operator {list.script} {rest.script}),
            view: self.view_variable(name, view),
        };
        let stride = cursor.place.shape.size();
        let address = item(&cursor.place.address, stride, &index.script.hole());
        let bytes = start.plus(stride.into(), &Linear::of(index.clone()));
        let model = sx!("retval" {self.state.st});
        if may_be_null {
            self.take(sx!("tie-read-optional" {index.script} model address));
            let model = sx!("bits" model 63 0);
            return Value::Optional(Pointer::known(cursor.object, bytes, &model, address), index);
        }
        let mut pointer = Pointer::known(cursor.object, bytes, &model, address);
        pointer.sum.model = sx!("bits" {pointer.sum.model} 63 0);
        Value::Pointer(pointer)
    }

    pub(super) fn call_result(&mut self, width: Width) -> Fitted<Value> {
        match self.state.received.clone() {
            Some(Value::Int(int)) if int.range.width == width => Ok(Value::Int(self.recast(
                "tie-trunc",
                int.range.clone(),
                &[],
                &int,
            ))),
            Some(Value::Int(_)) | None => {
                self.refuse("calls a function at another type than its own")
            }
            Some(pointer) => Ok(pointer),
        }
    }

    pub(super) fn recurse(
        &mut self,
        callee: ProcedureId,
        args: &[Expr],
        resume: &Jump,
    ) -> Fitted<Next> {
        match self.call(callee, args)? {
            true => self.resume(resume),
            false => Ok(Next::End(End::Fail)),
        }
    }

    /// A jump by way of the model's recursion, which saves each value and reads it back.
    pub(super) fn resume(&mut self, jump: &Jump) -> Fitted<Next> {
        let graph = &self.subject.graph;
        let (node, mut env) = (graph.first[jump.target], super::Env::default());
        for (&var, arg) in graph.nodes[node].params.iter().zip(&jump.args) {
            let ty = self.subject.procedure.vars[var].ty;
            let saved = |model: &Term| sx!("bits" ("ifix" model) {ty.width - 1} 0);
            let value = match arg {
                Expr::Var(own) => {
                    self.argument(&self.state.env, *own, graph.nodes[node].live.contains(&var))
                }
                _ => self.evaluate(arg)?,
            };
            let value = match value {
                Value::Int(int) => {
                    Value::Int(self.recast("tie-saved", int.range.clone(), &[], &int))
                }
                Value::Pointer(Pointer { object, sum })
                    if ty.kind == ValueKind::Pointer || ty.width == 64 =>
                {
                    let sum = sum.written_as(saved);
                    Value::Pointer(Pointer { object, sum })
                }
                number @ Value::Number(_) => number,
                other => Value::Dead(saved(&other.model())),
            };
            env.insert(var, value);
        }
        self.state.env = env;
        self.enter(node)
    }
}
