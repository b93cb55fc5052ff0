//! Passes values from one part of a view to another, each in the form that suits all its arrivals.

use ll2acl2_model::{ValueKind, VarId};
use num_bigint::BigInt;
use num_traits::Zero;

use super::comparisons::as_test;
use super::pointers::item;
use super::value::{Pointer, Test, Value};
use super::{Next, Runner};
use crate::code::{Branch, End};
use crate::graph::NodeId;
use crate::linear::Linear;
use crate::maker::Fitted;
use crate::range::Range;
use crate::shape::{Choice, Shape};
use crate::term::{AsTerm, Term, Twin, sx};
use crate::unit::{Aim, Form, Returned, Variant};

/// A value on its way: the model's term, and the view's values.
#[derive(Clone)]
pub(super) struct Passed {
    pub model: Term,
    pub values: Vec<Twin>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Passage {
    /// Within one function of the view.
    Join,
    Call,
    /// Round a loop, where a range must not creep.
    Cycle,
}

impl Aim {
    pub(crate) fn address(&self, base: &Term, indexes: &[Term]) -> Term {
        let items = self.strides.iter().zip(indexes);
        let address = items.fold(base.clone(), |base, (stride, index)| {
            item(&base, stride, index)
        });
        match self.offset {
            0 => address,
            offset => item(&address, BigInt::from(offset), &1.term()),
        }
    }

    /// `None` if a pointer this many bytes into the object is not one of these.
    pub(super) fn indexes(&self, bytes: &Linear) -> Option<Vec<Linear>> {
        let mut rest = bytes.plus(-1, &Linear::constant(self.offset));
        let indexes = self.strides.iter().map(|&stride| {
            let index;
            (index, rest) = rest.divide(stride);
            index
        });
        let indexes = indexes.collect();
        rest.is_zero().then_some(indexes)
    }

    /// Gives an index to each array that must have one, for the pointer to be among these.
    pub(super) fn widen(&mut self, shape: &Shape, bytes: &Linear) -> Option<()> {
        let (own, _) = shape.nearest(&Linear::constant(self.offset));
        let (other, _) = shape.nearest(bytes);
        for (own, other) in own.iter().zip(&other) {
            let stride = own.shape.size();
            if self.indexes(bytes).is_some() {
                break;
            }
            if let Choice::Element(index) = &own.choice
                && own.choice != other.choice
                && !self.strides.contains(&stride)
            {
                self.offset -= index.constant * i128::from(stride);
                self.strides.push(stride);
                self.strides.sort_unstable_by(|a, b| b.cmp(a));
            }
        }
        self.indexes(bytes).map(drop)
    }
}

/// What a theorem says of a value in this form.
pub(crate) fn fact(variant: &Variant, form: &Form, model: &Term, values: &[Term]) -> Vec<Term> {
    let address = |aim: &Aim| aim.address(&variant.address(aim.object), values);
    match form {
        Form::Dead | Form::Truth => Vec::new(),
        Form::Nothing => vec![sx!("tie-same" model 0)],
        Form::Int(range) => vec![sx!("tie-rep" range model {values[0]})],
        Form::Maybe(range) => vec![sx!("tie-maybe" range model {values[0]})],
        Form::Optional(aim) => vec![sx!("tie-optional" {values[0]} model {address(aim)})],
        Form::Pointer(aim) => (values.iter().map(|it| sx!("tie-integer" it)))
            .chain([sx!("tie-aims" model {address(aim)})])
            .collect(),
    }
}

/// The same of a function's result. `contents` gives an object's value at the return.
pub(crate) fn returned_fact(
    variant: &Variant,
    model: &Term,
    value: &Term,
    contents: impl Fn(crate::unit::ObjectId) -> Term,
) -> Vec<Term> {
    match variant.returned {
        Returned::Void => Vec::new(),
        Returned::Int(ref range) => vec![sx!("tie-rep" range model value)],
        Returned::Pointer { object: None, .. } => vec![sx!("tie-same" model 0)],
        Returned::Pointer {
            object: Some(object),
            may_be_null,
        } => {
            let aim = Aim {
                object,
                offset: 0,
                strides: vec![variant.objects[object].shape.size()],
            };
            let (form, index) = match may_be_null {
                true => (Form::Optional(aim), "tie-found"),
                false => (Form::Pointer(aim), "tie-passed"),
            };
            fact(
                variant,
                &form,
                model,
                &[sx!(index {contents(object)} value)],
            )
        }
    }
}

impl Runner<'_, '_> {
    /// Widens `form` until it has the value, and gives the value in it.
    pub(super) fn pass(
        &mut self,
        var: VarId,
        value: Value,
        form: &mut Option<Form>,
        passage: Passage,
    ) -> Fitted<Passed> {
        let before = form.clone();
        let is_pointer = self.subject.procedure.vars[var].ty.kind == ValueKind::Pointer;
        let passed = match value {
            Value::Dead(model) => {
                if *form.get_or_insert(Form::Dead) != Form::Dead {
                    return self.refuse("has a value that its model keeps on only some paths");
                }
                let values = Vec::new();
                Passed { model, values }
            }
            Value::Unset(_) if is_pointer => return self.refuse("has a pointer that may be unset"),
            Value::Unset(model) => self.pass_nothing(model, form),
            Value::Number(bits) if is_pointer && bits.is_zero() => {
                self.pass_nothing(0.term(), form)
            }
            Value::Pointer(pointer) => self.pass_pointer(&pointer, form)?,
            Value::Optional(pointer, index) => {
                self.pass_nothing(0.term(), form);
                self.pass_pointer_form(&pointer, form)?;
                let same = Linear::of(index.clone());
                if !matches!(form, Some(Form::Optional(aim)) if aim.indexes(&pointer.sum.bytes) == Some(vec![same]))
                {
                    return self.refuse("keeps a pointer that may be null in changing ways");
                }
                let (model, values) = (pointer.sum.model, vec![index]);
                Passed { model, values }
            }
            Value::Maybe(range, model, value) => {
                // Its range is already all that its variable's sign allows.
                *form = Some(Form::Maybe(self.full_range(var)));
                if range != self.full_range(var) {
                    return self.refuse("changes the sign of a value that may be unset");
                }
                let values = vec![value];
                Passed { model, values }
            }
            value => self.pass_int(var, value, form, passage)?,
        };
        if matches!(form, Some(Form::Maybe(_))) {
            *form = Some(Form::Maybe(self.full_range(var)));
        }
        self.pass.has_widened |= before != *form;
        Ok(passed)
    }

    pub(super) fn full_range(&self, var: VarId) -> Range {
        let width = self.subject.procedure.vars[var].ty.width;
        Range::full(self.sign_of(Some(var), width), width)
    }

    /// An unset integer, or a null pointer.
    fn pass_nothing(&mut self, model: Term, form: &mut Option<Form>) -> Passed {
        let widened = form.insert(match form.clone() {
            Some(Form::Int(range)) => Form::Maybe(range),
            Some(Form::Truth) => Form::Maybe(Range::new(1, 0, 1)),
            Some(Form::Pointer(aim)) => Form::Optional(aim),
            other => other.unwrap_or(Form::Nothing),
        });
        let values = vec![Twin::same("nil".term()); widened.count()];
        Passed { model, values }
    }

    fn pass_int(
        &mut self,
        var: VarId,
        value: Value,
        form: &mut Option<Form>,
        passage: Passage,
    ) -> Fitted<Passed> {
        let full = self.full_range(var);
        let sign = self.sign_of(Some(var), full.width);
        let int = self.int_of(value, sign, full.width)?;
        let mut int = self.narrowed(int);
        let is_test = passage == Passage::Join && int.test().is_some();
        if is_test && matches!(form, None | Some(Form::Truth)) {
            *form = Some(Form::Truth);
            let value = Twin {
                view: int.holds(),
                ..int.twin()
            };
            let (model, values) = (int.model(), vec![value]);
            return Ok(Passed { model, values });
        }
        let (known, may_be_unset) = match &form {
            None => (None, false),
            Some(Form::Int(range)) => (Some(range.clone()), false),
            Some(Form::Truth) => (Some(Range::new(full.width, 0, 1)), false),
            Some(Form::Nothing | Form::Maybe(_)) => (Some(full.clone()), true),
            _ => return self.refuse("uses a pointer as a number"),
        };
        let joined = |range: &Range| known.as_ref().map_or(range.clone(), |it| it.hull(range));
        let is_declared = self.subject.source.vars[var].declared.is_some() || may_be_unset;
        if is_declared || joined(&int.range).sign().is_none() {
            int = self.wrapped(int, sign);
        }
        let mut range = joined(&int.range);
        if range.sign().is_none() || is_declared && !range.is(sign) {
            range = full;
        } else if passage == Passage::Cycle {
            range = range.widened();
        }
        *form = Some(if may_be_unset { Form::Maybe } else { Form::Int }(range));
        let (model, values) = (int.model(), vec![int.twin()]);
        Ok(Passed { model, values })
    }

    fn pass_pointer_form(&mut self, pointer: &Pointer, form: &mut Option<Form>) -> Fitted<Aim> {
        let (known, may_be_null) = match form.clone() {
            None => (None, false),
            Some(Form::Nothing) => (None, true),
            Some(Form::Pointer(aim)) => (Some(aim), false),
            Some(Form::Optional(aim)) => (Some(aim), true),
            _ => return self.refuse("uses a pointer as a number"),
        };
        let mut aim = known.unwrap_or(Aim {
            object: pointer.object,
            offset: pointer.sum.bytes.constant,
            strides: Vec::new(),
        });
        if aim.object != pointer.object {
            return self.refuse("has a pointer that may lead to different objects");
        }
        let shape = &self.variant.objects[aim.object].shape;
        if may_be_null && aim.strides.is_empty() {
            aim.widen(
                shape,
                &pointer.sum.bytes.plus(
                    1,
                    &Linear::constant(shape.element().map_or(0, Shape::size).into()),
                ),
            );
        }
        if aim.widen(shape, &pointer.sum.bytes).is_none() {
            return self.mistyped(aim.object);
        }
        if may_be_null && aim.strides.len() != 1 {
            return self.refuse("has a pointer that may be null, and is not into one array");
        }
        *form = Some(if may_be_null {
            Form::Optional
        } else {
            Form::Pointer
        }(aim.clone()));
        Ok(aim)
    }

    fn pass_pointer(&mut self, pointer: &Pointer, form: &mut Option<Form>) -> Fitted<Passed> {
        let aim = self.pass_pointer_form(pointer, form)?;
        self.touch(aim.object, false)?;
        Ok(self.pass_as(pointer, &aim, &self.variant.address(aim.object).hole()))
    }

    /// The pointer must be among those of `aim`, in an object at `base`.
    pub(super) fn pass_as(&mut self, pointer: &Pointer, aim: &Aim, base: &Term) -> Passed {
        let indexes = aim.indexes(&pointer.sum.bytes).unwrap_or_default();
        let values = Vec::from_iter(indexes.iter().map(Linear::twin));
        let scripts = Vec::from_iter(values.iter().map(|it| it.script.clone()));
        self.aim(&pointer.sum, &aim.address(base, &scripts));
        let model = pointer.sum.model.clone();
        Passed { model, values }
    }

    pub(super) fn receive(&mut self, var: VarId, form: &Form, passed: Passed) -> Fitted<Value> {
        let Passed { model, values } = passed;
        let ty = self.subject.procedure.vars[var].ty;
        let given = |this: &mut Self, range: Range| {
            this.step(
                "tie-given",
                range,
                vec![model.clone(), values[0].script.clone()],
                values[0].view.clone(),
            )
        };
        Ok(match form {
            Form::Dead => Value::Dead(model),
            Form::Nothing if ty.kind == ValueKind::Pointer => self.null(&model),
            Form::Nothing => Value::Unset(model),
            Form::Int(range) => Value::Int(given(self, range.clone())),
            Form::Truth => {
                let int = given(self, Range::new(ty.width, 0, 1));
                Value::Int(as_test(int, Test::plain(values[0].view.clone())))
            }
            Form::Maybe(range) => Value::Maybe(range.clone(), model, values[0].clone()),
            Form::Pointer(aim) | Form::Optional(aim) => {
                self.touch(aim.object, false)?;
                let mut bytes = Linear::constant(aim.offset);
                for (&stride, index) in aim.strides.iter().zip(&values) {
                    bytes = bytes.plus(stride.into(), &Linear::of(index.clone()));
                }
                let indexes = Vec::from_iter(values.iter().map(|it| it.script.hole()));
                let address = aim.address(&self.variant.address(aim.object).hole(), &indexes);
                let pointer = Pointer::known(aim.object, bytes, &model, address);
                match form {
                    Form::Optional(_) => Value::Optional(pointer, values[0].clone()),
                    _ => Value::Pointer(pointer),
                }
            }
        })
    }

    /// Goes on with 0 for a term of the model that is known to be null.
    pub(super) fn null(&mut self, model: &Term) -> Value {
        self.line(sx!(":show" ("tie-same" model 0)));
        Value::Number(0u8.into())
    }

    /// Makes plain values of variables that are about to be used. A pointer that may be null takes
    /// a branch, whose arms both go on from statement `index` of the node.
    pub(super) fn settle(
        &mut self,
        used: &[VarId],
        node: NodeId,
        index: usize,
    ) -> Fitted<Option<Next>> {
        for &var in used {
            match self.state.env.get(&var).cloned() {
                Some(Value::Unset(_)) => return Ok(Some(Next::End(End::Fail))),
                Some(Value::Maybe(range, model, value)) => {
                    self.check(sx!("integerp" {value.view}));
                    self.take(sx!("tie-integer" {value.script}));
                    let int = self.step("tie-set", range, vec![model, value.script], value.view);
                    self.state.env.insert(var, Value::Int(int));
                }
                Some(Value::Optional(pointer, at)) => {
                    self.begin();
                    let [model, address] = pointer.sum.given[0].clone();
                    let arms = [true, false].map(|is_set| {
                        self.block(|this| {
                            let step = if is_set { "tie-is-set" } else { "tie-is-null" };
                            this.take(sx!(step {at.script} model address));
                            let value = match is_set {
                                true => Value::Pointer(pointer.clone()),
                                false => this.null(&model),
                            };
                            this.state.env.insert(var, value);
                            Ok(Next::At(node, index))
                        })
                    });
                    return Ok(Some(Next::End(End::Branch(Box::new(Branch {
                        script: sx!("tie-non-nil" {at.script}),
                        test: at.view,
                        place: self.place,
                        arms,
                    })))));
                }
                _ => {}
            }
        }
        Ok(None)
    }
}
