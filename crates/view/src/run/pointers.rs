//! Pointers: an object, and a sum of bytes from its start.

use ll2acl2_model::{Contents, Expr, GlobalIndex, IntPredicate, Op, VarId, Width};
use num_bigint::BigUint;
use num_traits::Zero;

use super::Runner;
use super::comparisons::{as_test, order};
use super::value::{Origin, Pointer, Sum, Test, Value};
use crate::linear::Linear;
use crate::maker::{AddressLemma, Fitted};
use crate::range::{Range, Sign, power};
use crate::shape::{Choice, Shape, depth};
use crate::symbols::identifier;
use crate::term::{AsTerm, Term, Twin, sx};
use crate::unit::{Object, ObjectId, ObjectKind};

const LARGEST_TABLE: u64 = 1 << 16;

/// `base`, and `stride * index` more.
pub(crate) fn item(base: &Term, stride: impl AsTerm, index: &Term) -> Term {
    sx!("tie-item" base stride index)
}

/// A 64-bit integer as a sum. With `in_bytes`, a multiple shows its factor.
pub(super) fn sum_of(value: &Value, in_bytes: bool) -> Option<Sum> {
    match value {
        Value::Number(bits) => Some(Sum::number(bits)),
        Value::Int(int) => Some(match int.origin.as_deref() {
            Some(Origin::Bytes(sum)) if in_bytes => sum.clone(),
            _ => Sum {
                bytes: Linear::of(int.twin()),
                model: int.model().hole(),
                given: vec![[int.model().hole(), int.twin().script.hole()]],
            },
        }),
        _ => None,
    }
}

impl Pointer {
    /// Of a model's term that is known to be this `address`.
    pub fn known(object: ObjectId, bytes: Linear, model: &Term, address: Term) -> Self {
        let sum = Sum {
            bytes,
            model: model.hole(),
            given: vec![[model.hole(), address]],
        };
        Self { object, sum }
    }
}

impl Runner<'_, '_> {
    pub(super) fn pointer(&mut self, expr: &Expr) -> Fitted<Pointer> {
        match self.evaluate(expr)? {
            Value::Pointer(pointer) => Ok(pointer),
            Value::Number(bits) if bits.is_zero() => self.refuse("uses a null pointer"),
            _ => self.refuse("uses a number as a pointer"),
        }
    }

    pub(super) fn object(&mut self, object: Object) -> ObjectId {
        let mut known = self.variant.objects.iter();
        let found = known.find(|(_, it)| it.kind == object.kind).map(|it| it.0);
        found.unwrap_or_else(|| self.variant.objects.push(object))
    }

    /// A constant whose type the source does not give is read as the `wanted` shape.
    pub(super) fn global(&mut self, index: GlobalIndex, wanted: Option<&Shape>) -> Fitted<Pointer> {
        let input = self.maker.input;
        let global = &input.program.globals[index];
        let described = self
            .maker
            .global(index)
            .filter(|_| global.contents == Contents::Known);
        let Some((name, mut shape, is_declared)) = described else {
            return match global.contents {
                Contents::Code => self.refuse("takes the address of a function"),
                _ => self.refuse(format!(
                    "uses `@{}`, which is defined elsewhere",
                    global.name
                )),
            };
        };
        let own = global.name.as_str().unwrap_or("global");
        let name =
            identifier(name.unwrap_or(own.trim_start_matches("__const").trim_start_matches('.')));
        let address = input.names.globals[index].term();
        let kind = if input.annotated.globals[index].is_constant {
            if let Some(wanted) =
                wanted.filter(|it| !is_declared && global.size.is_multiple_of(it.size()))
            {
                shape = match global.size / wanted.size() {
                    1 if wanted.element().is_some() => wanted.clone(),
                    length => Shape::Array(length, wanted.clone().into()),
                };
            }
            if global.size > LARGEST_TABLE {
                return self.refuse(format!(
                    "uses `@{}`, which is too large a table",
                    global.name
                ));
            }
            let value = self.maker.symbols.table(index, &shape, &name);
            ObjectKind::Table(index, address.clone(), value.term())
        } else {
            ObjectKind::Global(index, address.clone())
        };
        let object = self.object(Object { kind, shape, name });
        Ok(Pointer::known(
            object,
            Linear::default(),
            &address,
            address.hole(),
        ))
    }

    /// The same pointer, into a table of the `wanted` shape if its own is only a guess.
    pub(super) fn retyped(&mut self, mut pointer: Pointer, wanted: &Shape) -> Fitted<Pointer> {
        if let ObjectKind::Table(index, ..) = self.variant.objects[pointer.object].kind {
            pointer.object = self.global(index, Some(wanted))?.object;
        }
        Ok(pointer)
    }

    /// An index or a count. It need not be wrapped if no wrap could bring it into an object.
    pub(super) fn count(&mut self, expr: &Expr, in_bytes: bool) -> Fitted<Sum> {
        let mut value = self.evaluate(expr)?;
        if let Value::Int(int) = &value {
            if int.range.width != 64 {
                return self.refuse("has an index or a size that is not of 64 bits");
            }
            // In `p - n` the negation is not the program's, and never wraps.
            let is_negation = matches!(int.origin.as_deref(), Some(Origin::Negation));
            let wraps_up = int.range.low < -power(63) && !is_negation;
            if wraps_up || int.range.magnitude() >= power(64) {
                let sign = match expr {
                    &Expr::Var(var) if !is_negation => self.sign_of(Some(var), 64),
                    _ => Sign::Signed,
                };
                value = Value::Int(self.wrapped(int.clone(), sign));
            }
        }
        sum_of(&value, in_bytes).map_or_else(|| self.refuse("uses a pointer as a number"), Ok)
    }

    pub(super) fn offset(
        &mut self,
        width: Width,
        base: &Expr,
        scaled: &[(u64, Expr)],
        offset: i64,
    ) -> Fitted<Value> {
        if width != 64 {
            // The C library's conditions add to a character in this way.
            let offset = BigUint::from(offset as u64) % power(width).magnitude();
            return self.evaluate(&Expr::Apply(
                Op::Add(width),
                vec![base.clone(), Expr::Const(offset)],
            ));
        }
        let Pointer { object, mut sum } = self.pointer(base)?;
        let (path, _) = self.variant.objects[object].shape.nearest(&sum.bytes);
        let smallest = path.last().map_or(1, |level| level.shape.size());
        let mut parts = vec![sum.model.clone()];
        for (scale, index) in scaled {
            let index = self.count(index, !scale.is_multiple_of(smallest))?;
            parts.push(match scale {
                1 => index.model.clone(),
                _ => sx!("*" scale {index.model}),
            });
            sum = sum.plus((*scale).into(), &index, sum.model.clone());
        }
        parts.extend((offset != 0).then(|| num_bigint::BigInt::from(offset).term()));
        sum.bytes = sum.bytes.plus(1, &Linear::constant(offset.into()));
        sum.model = sx!("bits" ("+" [parts]) 63 0);
        Ok(Value::Pointer(Pointer { object, sum }))
    }

    /// Shows that the model's term is this `address`, by a lemma about all sums of the same form.
    pub(super) fn aim(&mut self, sum: &Sum, address: &Term) {
        if sum.given.contains(&[sum.model.clone(), address.clone()]) {
            return;
        }
        let mut holes = Vec::new();
        let mut numbers = Vec::new();
        let mut lift = |term: &Term, is_number: bool| {
            let lifted = lift(term, is_number, &mut holes);
            lifted.walk(&mut |part| {
                if is_number && matches!(part, Term::Hole(_)) && !numbers.contains(part) {
                    numbers.push(part.clone());
                }
            });
            lifted
        };
        let aims = |[model, address]: &[Term; 2]| sx!("tie-aims" {lift(model, false)} {lift(address, true)});
        let mut given = Vec::from_iter(sum.given.iter().map(aims));
        let (model, address) = (lift(&sum.model, false), lift(address, true));
        given.extend(numbers.iter().map(|it| sx!("tie-integer" it)));
        let number = self.maker.lemma(AddressLemma {
            formals: (0..holes.len()).map(lemma_formal).collect(),
            given,
            model,
            address,
        });
        self.variant.lemmas.insert(number);
        let actuals = holes.into_iter().map(|hole| hole.0);
        self.take(sx!({ crate::print::lemma_name(number) }[actuals]));
    }

    /// `None` if it is an operation on integers.
    pub(super) fn on_pointers(
        &mut self,
        var: Option<VarId>,
        op: Op,
        values: &[Value],
    ) -> Fitted<Option<Value>> {
        use IntPredicate::{Eq, Ne};
        let int = match (op, values) {
            (Op::ICmp(predicate, _), [Value::Pointer(a), Value::Pointer(b)]) => {
                let (stride, mut args, [i, j]) = self.neighbours([a, b])?;
                let (keyword, view) = order(Some(predicate), &i.view, &j.view);
                args.insert(1, stride.term());
                args.insert(0, keyword);
                let int = self.step("tie-order", Range::new(1, 0, 1), args, 0.term());
                as_test(int, Test::plain(view))
            }
            (Op::ICmp(predicate @ (Eq | Ne), _), [Value::Pointer(a), Value::Number(null)])
                if null.is_zero() =>
            {
                let (stride, args, _) = self.neighbours([a, a])?;
                let (keyword, answer) = (
                    order(Some(predicate), &args[0], &args[0]).0,
                    u32::from(predicate == Ne),
                );
                let args = vec![
                    keyword,
                    args[0].clone(),
                    stride.term(),
                    args[1].clone(),
                    args[2].clone(),
                ];
                let int = self.step(
                    "tie-null-test",
                    Range::new(1, answer, answer),
                    args,
                    answer.term(),
                );
                self.line(sx!(":show" ("tie-agrees" {int.name} answer)));
                return Ok(Some(Value::Number(answer.into())));
            }
            (Op::Sub(64), [Value::Pointer(a), Value::Pointer(b)]) => {
                let (stride, args, [i, j]) = self.neighbours([a, b])?;
                let elements = match j.view == 0.term() {
                    true => i.view,
                    false => sx!("-" {i.view} {j.view}),
                };
                let view = match stride {
                    1 => elements.clone(),
                    _ => sx!("*" stride elements),
                };
                let mut bytes = self.distance(":bytes", stride, &args, view);
                for sign in self.promised(var) {
                    bytes = self.fitting(bytes, sign);
                }
                bytes.with(Origin::Distance(stride, args, elements))
            }
            (Op::SDiv(64) | Op::AShr(64), [Value::Int(bytes), Value::Number(by)]) => {
                let Some(Origin::Distance(stride, args, elements)) = bytes.origin.as_deref() else {
                    return Ok(None);
                };
                let operator = match op {
                    Op::SDiv(_) if *by == (*stride).into() => ":sdiv",
                    Op::AShr(_) if stride.is_power_of_two() && *by == stride.ilog2().into() => {
                        ":ashr"
                    }
                    _ => return Ok(None),
                };
                self.distance(operator, *stride, args, elements.clone())
            }
            (Op::Select(_), [condition, Value::Pointer(a), Value::Pointer(b)]) => {
                return self.choose(condition, [a, b]).map(Some);
            }
            _ => return Ok(None),
        };
        Ok(Some(Value::Int(int)))
    }

    fn distance(
        &mut self,
        operator: &str,
        stride: u64,
        args: &[Term],
        view: Term,
    ) -> super::value::Int {
        let (low, from_start) = match args.last() == Some(&0.term()) {
            true => (0.into(), "t"),
            false => (1 - power(63), "nil"),
        };
        let constants = [operator.term(), stride.term(), from_start.term()];
        let range = Range::new(64, low, power(63) - 1);
        self.step("tie-distance", range, [&constants, args].concat(), view)
    }

    /// Two pointers into one list: its stride; its address, and each one's model and index; and the indexes.
    fn neighbours(&mut self, pointers: [&Pointer; 2]) -> Fitted<(u64, Vec<Term>, [Twin; 2])> {
        let [a, b] = pointers.map(|it| it.object);
        if a != b {
            let [first, last] = [a.min(b), a.max(b)].map(|it| &self.variant.objects[it]);
            let is_param = |it: &Object| matches!(it.kind, ObjectKind::Param(_));
            if is_param(first)
                && is_param(last)
                && first.shape == last.shape
                && !self.variant.key.is_shared()
            {
                self.pass.end.get_or_insert([a.max(b), a.min(b)]);
            }
            return self.refuse("compares pointers into different objects");
        }
        let paths = [self.path(pointers[0])?, self.path(pointers[1])?];
        let outer = depth(&paths[0]).max(depth(&paths[1])).max(1) - 1;
        let index = |path: &[crate::shape::Level]| match path.get(outer).map(|it| &it.choice) {
            Some(Choice::Element(index)) => Some(index.twin()),
            _ => None,
        };
        let (Some(i), Some(j)) = (index(&paths[0]), index(&paths[1])) else {
            return self.refuse("compares pointers that are not into an array");
        };
        if paths[0][..outer] != paths[1][..outer] {
            return self.refuse("compares pointers into different arrays of one object");
        }
        let list = self.descend(a, &paths[0][..outer], false)?;
        let list = self.as_list(list).place;
        let stride = list.shape.size();
        let mut args = vec![list.address.clone()];
        for (pointer, index) in pointers.into_iter().zip([&i, &j]) {
            let test = Twin::of(
                [index, &list.value],
                |[index, list]| sx!("position-p" index list),
            );
            if index.view != 0.term() {
                self.provisional.retain(|it| it.2 != test.view);
                self.check(test.view);
            }
            self.take(test.script);
            self.aim(&pointer.sum, &item(&list.address, stride, &index.script));
            let model = &pointer.sum.model;
            self.take(sx!("tie-place" model stride {index.script} [list.terms()] {self.state.st}));
            args.extend([model.clone(), index.script.clone()]);
        }
        Ok((stride, args, [i, j]))
    }

    fn choose(&mut self, condition: &Value, pointers: [&Pointer; 2]) -> Fitted<Value> {
        let object = pointers[0].object;
        let stride = self.variant.objects[object]
            .shape
            .element()
            .map_or(1, Shape::size);
        let [(i, a_rest), (j, b_rest)] = pointers.map(|it| it.sum.bytes.divide(stride));
        if object != pointers[1].object || !a_rest.is_zero() || !b_rest.is_zero() {
            return self.refuse("chooses between pointers into different objects");
        }
        self.touch(object, false)?;
        let condition = self.with_sign(condition.clone(), Sign::Unsigned, 1)?;
        let (base, indexes) = (self.variant.address(object).hole(), [i.twin(), j.twin()]);
        let mut args = Vec::new();
        for (pointer, index) in pointers.into_iter().zip(&indexes) {
            self.aim(&pointer.sum, &item(&base, stride, &index.script));
            args.extend([pointer.sum.model.clone(), index.script.clone()]);
        }
        self.take(sx!("tie-choose" {condition.name} base stride [args.clone()]));
        let index = Twin {
            script: sx!("tie-chosen" {condition.name} {args[1]} {args[3]}),
            view: sx!("if" {condition.holds()} {indexes[0].view} {indexes[1].view}),
        };
        let model = sx!("select" {condition.model()} {args[0]} {args[2]});
        let address = item(&base, stride, &index.script.hole());
        let bytes = Linear::default().plus(stride.into(), &Linear::of(index));
        Ok(Value::Pointer(Pointer::known(
            object, bytes, &model, address,
        )))
    }
}

fn lemma_formal(position: usize) -> Term {
    format!("y{position}").term()
}

/// With a variable in each hole, whose contents go to `holes`. An object's address is both a model's
/// term and a number, and gets a variable as each.
fn lift(term: &Term, is_number: bool, holes: &mut Vec<(Term, bool)>) -> Term {
    let Term::Hole(inner) = term else {
        return term.map(&mut |part| lift(part, is_number, holes));
    };
    let hole = ((**inner).clone(), is_number);
    let position = holes.iter().take_while(|it| **it != hole).count();
    if position == holes.len() {
        holes.push(hole);
    }
    lemma_formal(position).hole()
}
