//! The end of a unit, and the value that a function returns.

use ll2acl2_model::Expr;
use num_traits::Zero;

use super::forms::{Passage, Passed};
use super::pointers::item;
use super::value::{Pointer, Value};
use super::{Env, Next, Runner};
use crate::code::End;
use crate::maker::Fitted;
use crate::shape::Shape;
use crate::term::{AsTerm, Term, Twin, sx};
use crate::unit::{Exit, ObjectKind, Returned, Role};

impl Runner<'_, '_> {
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
