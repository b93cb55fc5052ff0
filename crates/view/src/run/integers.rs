//! Integers: their ranges, and the wraps that bring one into the range that a use needs.

use ll2acl2_model::{Expr, VarId, Width};
use num_bigint::{BigInt, BigUint};

use super::Runner;
use super::value::{Fact, Int, Origin, Test, Value};
use crate::maker::Fitted;
use crate::range::{Range, Sign, power};
use crate::term::{AsTerm, Term, sx};

impl Runner<'_, '_> {
    /// The script's `operation`, whose result the view writes as `view`.
    pub(super) fn step(
        &mut self,
        operation: &str,
        range: Range,
        args: Vec<Term>,
        view: Term,
    ) -> Int {
        let name = self.fresh("v");
        self.line(sx!(":value" name (operation range [args])));
        Int {
            name,
            range,
            view,
            origin: None,
        }
    }

    /// A step that changes what is known of an integer, or its model, but not its view.
    pub(super) fn recast(
        &mut self,
        operation: &str,
        range: Range,
        before: &[Term],
        int: &Int,
    ) -> Int {
        let args = [before, std::slice::from_ref(&int.name)].concat();
        let keeps_origin = range.width == int.range.width && !operation.ends_with("saved");
        let mut result = self.step(operation, range, args, int.view.clone());
        result.origin = (int.origin.clone()).filter(|_| keeps_origin || int.test().is_some());
        result
    }

    pub(super) fn constant(&mut self, bits: &BigUint, sign: Sign, width: Width) -> Int {
        let number = sign.wrap(width, &bits.clone().into());
        let range = Range::new(width, number.clone(), number.clone());
        let int = self.step("tie-constant", range, vec![number.term()], number.term());
        match u8::try_from(&number) {
            Ok(bit @ 0..=1) if width == 1 => int.with(Origin::Test(Test {
                known: Some(bit == 1),
                ..Test::plain(["nil", "t"][usize::from(bit)].term())
            })),
            _ => int,
        }
    }

    pub(super) fn variable(&mut self, var: VarId) -> Fitted<Value> {
        let value = match self.state.env.get(&var).cloned() {
            Some(Value::Int(int)) => Value::Int(self.narrowed(int)),
            Some(Value::Dead(_)) | None => {
                return self.refuse("promises something of a value that its model has dropped");
            }
            Some(other) => other,
        };
        self.state.env.insert(var, value.clone());
        Ok(value)
    }

    /// Only a constant takes the `sign`.
    pub(super) fn int_of(&mut self, value: Value, sign: Sign, width: Width) -> Fitted<Int> {
        match value {
            Value::Number(bits) => Ok(self.constant(&bits, sign, width)),
            Value::Int(int) => Ok(int),
            Value::Pointer(_) | Value::Optional(..) => self.refuse("uses a pointer as a number"),
            _ => self.refuse("uses a value that is never set"),
        }
    }

    /// In the range of this sign.
    pub(super) fn with_sign(&mut self, value: Value, sign: Sign, width: Width) -> Fitted<Int> {
        let int = self.int_of(value, sign, width)?;
        Ok(self.wrapped(int, sign))
    }

    pub(super) fn wrapped(&mut self, int: Int, sign: Sign) -> Int {
        let int = self.narrowed(int);
        if int.range.is(sign) {
            return int;
        }
        let width = int.range.width;
        let view = sx!({sign.pick("logext", "loghead")} width {int.view});
        let operation = sign.pick("tie-logext", "tie-loghead");
        let mut result = self.step(operation, Range::full(sign, width), vec![int.name], view);
        result.origin = int.origin.filter(|it| matches!(**it, Origin::Bytes(_)));
        result
    }

    /// Asks that an exact result fit, where its range leaves that open.
    pub(super) fn fitting(&mut self, int: Int, sign: Sign) -> Int {
        if int.range.is(sign) {
            return int;
        }
        let width = int.range.width;
        self.check(sign.fits(width, &int.view));
        self.take(sign.fits(width, &int.twin().script));
        let range = int.range.meet(&Range::full(sign, width));
        let range = match range.is(sign) {
            true => range,
            false => Range::full(sign, width),
        };
        let operation = sign.pick("tie-fits-signed", "tie-fits-unsigned");
        self.recast(operation, range, &[], &int)
    }

    /// With what the path's tests have shown of it.
    pub(super) fn narrowed(&mut self, mut int: Int) -> Int {
        if let Some(Origin::Step(operation, literals, operands)) = int.origin.clone().as_deref()
            && int.range.sign().is_none()
        {
            let operands = operands.clone().map(|it| self.narrowed(it));
            let range = super::operations::ring_range(operation, &operands);
            if range.sign().is_some() {
                let args = [literals.clone(), operands.map(|it| it.name)].concat();
                int = self.step(operation, range, args, int.view);
            }
        }
        for fact in self.state.facts.clone() {
            let Range { width, low, high } = &int.range;
            let (operation, range, gap, other) = match &fact {
                Fact::Order(a, gap, b) if a.view == int.view => {
                    let high = high.clone().min(&b.range.high - gap);
                    ("tie-below", Range::new(*width, low.clone(), high), gap, b)
                }
                Fact::Order(a, gap, b) if b.view == int.view => {
                    let low = low.clone().max(&a.range.low + gap);
                    ("tie-above", Range::new(*width, low, high.clone()), gap, a)
                }
                Fact::Differs(a, number) if a.view == int.view && low < high => {
                    let inward = |end: &BigInt, by: i32| end + by * i32::from(end == number);
                    let range = Range::new(*width, inward(low, 1), inward(high, -1));
                    if range != int.range {
                        self.take(sx!("tie-differ" {int.twin().script} number));
                        int = self.recast("tie-except", range, &[number.term()], &int);
                    }
                    continue;
                }
                Fact::Index(index, list) if *index == int.view && *width == 64 => {
                    let range = int.range.meet(&Range::new(64, 0, power(63) - 3));
                    if range != int.range && int.range.includes(&range) {
                        self.take(sx!("tie-has" ":element" {int.twin().script} "nil" {list[3]}));
                        let (args, origin) = ([&[int.name], &list[..]].concat(), int.origin);
                        int = self.step("tie-indexing", range, args, int.view);
                        int.origin = origin;
                    }
                    continue;
                }
                _ => continue,
            };
            if range != int.range && int.range.includes(&range) {
                match operation {
                    "tie-below" => self.take_order(&int, *gap, other),
                    _ => self.take_order(other, *gap, &int),
                }
                let args = vec![gap.term(), int.name, other.name.clone()];
                let origin = int.origin;
                int = self.step(operation, range, args, int.view);
                int.origin = origin;
            }
        }
        int
    }

    pub(super) fn take_order(&mut self, low: &Int, gap: u32, high: &Int) {
        self.take(sx!("tie-ordered" gap {low.twin().script} {high.twin().script}));
    }

    /// Gives a register's integer a variable of the view.
    pub(super) fn named(&mut self, var: VarId, mut int: Int) -> Int {
        let name = self.subject.name(var);
        if let Some(test) = int.test() {
            let mut test = test.clone();
            test.view = self.view_variable(name, test.view);
            int.view = test.as_number();
            return int.with(Origin::Test(test));
        }
        int.view = self.view_variable(name, int.view);
        int
    }

    /// The value of a register. One that the source names, or that is used again, is wrapped here
    /// and once. Others are wrapped where they are used, which leaves one wrap around a long sum.
    pub(super) fn define(&mut self, var: VarId, expr: &Expr) -> Fitted<Value> {
        let value = self.compute(Some(var), expr)?;
        let Value::Int(mut int) = value else {
            return Ok(value);
        };
        let (source, width) = (&self.subject.source.vars[var], int.range.width);
        let is_shared = self.subject.conditions.uses[var] > 1 && int.range.sign().is_none();
        // A later test may show that a step does not wrap, as in `while (n-- > 0)`.
        let is_step = matches!(int.origin.as_deref(), Some(Origin::Step(..)))
            && (self.subject.conditions.uses[var] < 2 || self.subject.graph.is_tested_step(var));
        if (source.declared.is_some() || is_shared) && !is_step {
            int = self.wrapped(int, source.sign(width));
        }
        Ok(Value::Int(self.named(var, int)))
    }
}
