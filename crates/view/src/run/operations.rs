//! The model's operations on integers, as the view writes them.

use ll2acl2_model::{Expr, Op, VarId, Width};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Runner;
use super::value::{Fact, Int, Origin, Sum, Value};
use crate::maker::Fitted;
use crate::range::Sign::{self, Unsigned};
use crate::range::{Range, power};
use crate::term::{AsTerm, Term, sx};

const SIGNED: Sign = Sign::Signed;

pub(super) fn ring_range(operation: &str, [a, b]: &[Int; 2]) -> Range {
    match operation {
        "tie-add" => a.range.plus(&b.range),
        "tie-sub" => a.range.minus(&b.range),
        _ => a.range.times(&b.range),
    }
}

fn names<const N: usize>(operands: &[Int; N]) -> Vec<Term> {
    operands.iter().map(|it| it.name.clone()).collect()
}

impl Runner<'_, '_> {
    pub(super) fn evaluate(&mut self, expr: &Expr) -> Fitted<Value> {
        self.compute(None, expr)
    }

    /// `var` is the register that gets the result, whose instruction may promise something of it.
    pub(super) fn compute(&mut self, var: Option<VarId>, expr: &Expr) -> Fitted<Value> {
        match expr {
            Expr::Var(var) => self.variable(*var),
            Expr::Const(bits) => Ok(Value::Number(bits.clone())),
            Expr::Address(global) => self.global(*global, None).map(Value::Pointer),
            Expr::Offset {
                width,
                base,
                scaled,
                offset,
            } => self.offset(*width, base, scaled, *offset),
            Expr::Load { bytes, address } => self.load(*bytes, address).map(Value::Int),
            Expr::ReturnValue(width) => self.call_result(*width),
            Expr::Apply(op, operands) => {
                let values = operands.iter().map(|it| self.evaluate(it));
                let values = values.collect::<Fitted<Vec<_>>>()?;
                if let Some(value) = self.on_pointers(var, *op, &values)? {
                    return Ok(value);
                }
                let are_constant = values.iter().all(|it| matches!(it, Value::Number(_)));
                let int = self.apply(var, *op, operands, values)?;
                let known = int.test().and_then(|test| test.known).map(BigInt::from);
                let only = (int.range.low == int.range.high).then(|| int.range.low.clone());
                // The model's term is then a constant too, once ACL2 has evaluated it.
                Ok(match known.or(only).filter(|_| are_constant) {
                    Some(number) => {
                        let bits = Unsigned.wrap(int.range.width, &number);
                        Value::Number(bits.magnitude().clone())
                    }
                    None => Value::Int(int),
                })
            }
            Expr::HeapTop => self.refuse("uses the heap"),
            _ => self.refuse("has an array of variable length"),
        }
    }

    fn all_with_sign<const N: usize>(
        &mut self,
        values: Vec<Value>,
        sign: Sign,
        width: Width,
    ) -> Fitted<[Int; N]> {
        let ints = values.into_iter().map(|it| self.with_sign(it, sign, width));
        let ints = ints.collect::<Fitted<Vec<_>>>()?.try_into();
        ints.or_else(|_| self.refuse("uses vectors"))
    }

    fn apply(
        &mut self,
        var: Option<VarId>,
        op: Op,
        exprs: &[Expr],
        values: Vec<Value>,
    ) -> Fitted<Int> {
        match op {
            Op::Add(width) => self.ring("tie-add", var, exprs, values, width),
            Op::Sub(width) => self.ring("tie-sub", var, exprs, values, width),
            Op::Mul(width) => self.ring("tie-mul", var, exprs, values, width),
            Op::UDiv(width) | Op::URem(width) | Op::SDiv(width) | Op::SRem(width) => {
                self.divide(op, values, width)
            }
            Op::Shl(width) | Op::LShr(width) | Op::AShr(width) => {
                self.shift(var, op, values, width)
            }
            Op::And(width) | Op::Or(width) | Op::Xor(width) => self.bitwise(var, op, values, width),
            Op::ICmp(predicate, width) => self.compare(Some(predicate), values, width),
            Op::Select(width) => self.select(var, values, width),
            Op::ZExt { from, to } | Op::SExt { from, to } => {
                let sign = Sign::of(matches!(op, Op::SExt { .. }));
                let [a] = self.all_with_sign(values, sign, from)?;
                let operation = sign.pick("tie-sext", "tie-zext");
                Ok(self.recast(operation, a.range.with_width(to), &[from.term()], &a))
            }
            Op::Bits { from, high, low: 0 } => {
                let promised = self.promised(var);
                let a = match promised.first() {
                    Some(&sign) => self.with_sign(values[0].clone(), sign, from)?,
                    None => self.int_of(values[0].clone(), SIGNED, from)?,
                };
                let mut low = self.recast("tie-trunc", a.range.with_width(high + 1), &[], &a);
                for sign in promised {
                    low = self.fitting(low, sign);
                }
                Ok(low)
            }
            Op::Bits { from, high, low } => {
                let [a] = self.all_with_sign(values, Unsigned, from)?;
                let (range, view) = (
                    Range::full(Unsigned, high - low + 1),
                    sx!("bits" {a.view} high low),
                );
                Ok(self.step(
                    "tie-bits",
                    range,
                    vec![high.term(), low.term(), a.name],
                    view,
                ))
            }
            Op::UMin(width) | Op::UMax(width) | Op::SMin(width) | Op::SMax(width) => {
                let sign = Sign::of(matches!(op, Op::SMin(_) | Op::SMax(_)));
                let operands = self.all_with_sign(values, sign, width)?;
                let [a, b] = &operands;
                let (operator, choose): (_, fn(_, _) -> BigInt) = match op {
                    Op::UMin(_) | Op::SMin(_) => ("min", Ord::min),
                    _ => ("max", Ord::max),
                };
                let (x, y) = (a.range.clone(), b.range.clone());
                let range = Range::new(width, choose(x.low, y.low), choose(x.high, y.high));
                let operation = format!("tie-{}{operator}", sign.pick('s', 'u'));
                Ok(self.step(
                    &operation,
                    range,
                    names(&operands),
                    sx!(operator {a.view} {b.view}),
                ))
            }
            Op::CtPop(width) => self.shared::<1>("ctpop", values, Range::new(width, 0, width)),
            Op::Ctlz(width) => self.shared::<1>("ctlz", values, Range::new(width, 0, width)),
            Op::Cttz(width) => self.shared::<1>("cttz", values, Range::new(width, 0, width)),
            Op::BSwap(width) => self.shared::<1>("bswap", values, Range::full(Unsigned, width)),
            Op::BitReverse(width) => {
                self.shared::<1>("bitreverse", values, Range::full(Unsigned, width))
            }
            Op::FShl(width) => self.shared::<3>("fshl", values, Range::full(Unsigned, width)),
            Op::FShr(width) => self.shared::<3>("fshr", values, Range::full(Unsigned, width)),
            Op::SetBits { .. } | Op::Pack { .. } => {
                self.refuse("has a vector or a struct in registers")
            }
            _ => self.refuse("uses floating point"),
        }
    }

    /// An operator of the model that is as plain as the view could write it.
    fn shared<const N: usize>(
        &mut self,
        operator: &str,
        values: Vec<Value>,
        range: Range,
    ) -> Fitted<Int> {
        let operands: [Int; N] = self.all_with_sign(values, Unsigned, range.width)?;
        let view = sx!(operator [operands.iter().map(|it| it.view.clone())] {range.width});
        Ok(self.step(&format!("tie-{operator}"), range, names(&operands), view))
    }

    /// Two operands of any range. A constant takes the sign that keeps it small, or else `sign`.
    fn loose(&mut self, values: &[Value], sign: Sign, width: Width) -> Fitted<[Int; 2]> {
        let mut int = |value: &Value| {
            let is_small = matches!(value, Value::Number(bits) if literal(bits, width).is_some());
            self.int_of(value.clone(), if is_small { SIGNED } else { sign }, width)
        };
        Ok([int(&values[0])?, int(&values[1])?])
    }

    pub(super) fn sign_of(&self, var: Option<VarId>, width: Width) -> Sign {
        var.map_or(Unsigned, |var| self.subject.source.vars[var].sign(width))
    }

    /// Of the signs in which an instruction promises not to overflow, the one to compute in comes first.
    fn promised_for(&self, var: Option<VarId>, operands: &[Value], width: Width) -> Vec<Sign> {
        let wraps = |sign: Sign| {
            let needs_wrap = |it: &&Value| matches!(it, Value::Int(int) if !int.range.is(sign));
            (
                operands.iter().filter(needs_wrap).count(),
                sign != self.sign_of(var, width),
            )
        };
        let mut promised = self.promised(var);
        promised.sort_by_key(|&sign| wraps(sign));
        promised
    }

    fn ring(
        &mut self,
        operation: &'static str,
        var: Option<VarId>,
        exprs: &[Expr],
        values: Vec<Value>,
        width: Width,
    ) -> Fitted<Int> {
        let literals = [0, 1].map(|at| match &exprs[at] {
            Expr::Const(bits) => literal(bits, width).map_or("nil".term(), |it| it.term()),
            _ => "nil".term(),
        });
        let mut result = None;
        for sign in self.promised_for(var, &values, width) {
            let operands = self.all_with_sign(values.clone(), sign, width)?;
            let mut exact = self.exact(operation, &literals, operands);
            if let Some(var) = var.filter(|_| result.is_none()) {
                exact = self.named(var, exact);
            }
            let exact = self.fitting(exact, sign);
            result.get_or_insert(exact);
        }
        let result = match result {
            Some(result) => result,
            None => {
                let operands = self.loose(&values, Unsigned, width)?;
                self.exact(operation, &literals, operands)
            }
        };
        Ok(self.with_bytes(operation, &literals, &values, result))
    }

    fn exact(&mut self, operation: &'static str, literals: &[Term; 2], operands: [Int; 2]) -> Int {
        let (mut range, [a, b]) = (ring_range(operation, &operands), &operands);
        let view = match (operation, a.view.number(), b.view.number()) {
            ("tie-add", _, Some(number)) if number.is_negative() => sx!("-" {a.view} {-number}),
            ("tie-add", ..) => sx!("+" {a.view} {b.view}),
            ("tie-sub", Some(number), _) if number.is_zero() => sx!("-" {b.view}),
            ("tie-sub", ..) => sx!("-" {a.view} {b.view}),
            _ => sx!("*" {a.view} {b.view}),
        };
        let gap = self.state.facts.iter().find_map(|fact| match fact {
            Fact::Order(low, gap, high) if low.view == b.view && high.view == a.view => Some(*gap),
            _ => None,
        });
        if let Some(gap) = gap
            && operation == "tie-sub"
            && range.low.is_negative()
            && literals.iter().all(|it| it.is("nil"))
        {
            self.take_order(b, gap, a);
            range = Range::new(range.width, gap, range.high);
            return self.step(
                "tie-gap",
                range,
                [vec![gap.term()], names(&operands)].concat(),
                view,
            );
        }
        let int = self.step(
            operation,
            range,
            [literals.to_vec(), names(&operands)].concat(),
            view,
        );
        match (operation, a.view.number(), b.view.number()) {
            ("tie-mul", ..) => int,
            (_, _, Some(_)) => int.with(Origin::Step(operation, literals.clone(), operands.into())),
            ("tie-sub", Some(zero), _) if zero.is_zero() => int.with(Origin::Negation),
            _ => int,
        }
    }

    /// Notes a multiple of a constant, since a count of bytes may turn out to be one of elements.
    fn with_bytes(&self, operation: &str, literals: &[Term; 2], values: &[Value], int: Int) -> Int {
        let is_scaled = |it: &Value| matches!(it, Value::Int(int) if matches!(int.origin.as_deref(), Some(Origin::Bytes(_))));
        let sums = [0, 1].map(|at| {
            let sum = super::pointers::sum_of(&values[at], true)?;
            Some(sum.written_as(|own| {
                if literals[at].is("nil") {
                    own
                } else {
                    &literals[at]
                }
                .clone()
            }))
        });
        let ([Some(a), Some(b)], 64) = (sums, int.range.width) else {
            return int;
        };
        let model = |operator: &str| sx!("bits" (operator {a.model} {b.model}) 63 0);
        let times = |factor, of: &Sum, model| Sum::number(&BigUint::ZERO).plus(factor, of, model);
        let sum = match (operation, a.bytes.as_constant(), b.bytes.as_constant()) {
            ("tie-mul", _, Some(factor @ 1..0x1_0000_0000)) => times(factor, &a, model("*")),
            ("tie-mul", Some(factor @ 1..0x1_0000_0000), _) => times(factor, &b, model("*")),
            ("tie-shl", _, Some(by @ 0..32)) => {
                times(1 << by, &a, sx!("shl" {a.model} {b.model} 64))
            }
            ("tie-add", ..) if values.iter().any(is_scaled) => a.plus(1, &b, model("+")),
            ("tie-sub", ..) if values.iter().any(is_scaled) => a.plus(-1, &b, model("-")),
            _ => return int,
        };
        int.with(Origin::Bytes(sum))
    }

    fn divide(&mut self, op: Op, values: Vec<Value>, width: Width) -> Fitted<Int> {
        let sign = Sign::of(matches!(op, Op::SDiv(_) | Op::SRem(_)));
        let operands = self.all_with_sign(values, sign, width)?;
        let [a, b] = &operands;
        let is_remainder = matches!(op, Op::URem(_) | Op::SRem(_));
        if b.range.has(&BigInt::ZERO) || is_remainder && b.view.number().is_none() {
            self.check(sx!("not" ("equal" {b.view} 0)));
        }
        let least = b.range.low.clone().max(BigInt::one());
        let range = match b.range.low.is_negative() {
            true => Range::new(width, -a.range.magnitude(), a.range.magnitude()),
            false => a.range.toward_zero(|end| end / &least),
        };
        let view = sx!({sign.pick("truncate", "floor")} {a.view} {b.view});
        let may_overflow = !range.is(sign) && b.range.has(&-BigInt::one());
        if !is_remainder {
            let quotient = self.step(
                sign.pick("tie-sdiv", "tie-udiv"),
                range,
                names(&operands),
                view,
            );
            return Ok(self.fitting(quotient, sign));
        }
        if may_overflow {
            self.check(sign.fits(width, &view));
        }
        self.take(sx!("tie-differ" {b.twin().script} 0));
        let most: BigInt = b.range.magnitude() - 1;
        let range = match sign {
            Unsigned => Range::new(width, 0, most.min(a.range.high.clone())),
            _ if a.range.low.is_negative() => Range::new(width, -&most, most),
            _ => Range::new(width, 0, most),
        };
        let view = sx!({sign.pick("rem", "mod")} {a.view} {b.view});
        Ok(self.step(
            sign.pick("tie-srem", "tie-urem"),
            range,
            names(&operands),
            view,
        ))
    }

    /// The amount of a shift, which must be less than the width.
    fn amount(&mut self, value: Value, width: Width) -> Fitted<Int> {
        let mut amount = self.int_of(value, Unsigned, width)?;
        if amount.range.sign().is_none() {
            amount = self.wrapped(amount, Unsigned);
        }
        if amount.range.low.is_negative() {
            let zero = self.constant(&BigUint::ZERO, Unsigned, width);
            self.check(sx!("<=" 0 {amount.view}));
            self.state.facts.push(Fact::Order(zero, 0, amount.clone()));
        }
        if amount.range.high >= width.into() {
            let limit = self.constant(&width.into(), Unsigned, width);
            self.check(sx!("<" {amount.view} width));
            self.state.facts.push(Fact::Order(amount.clone(), 1, limit));
        }
        let amount = self.narrowed(amount);
        match Range::new(width, 0, width - 1).includes(&amount.range) {
            true => Ok(amount),
            false => self.refuse("shifts by more than the width"),
        }
    }

    fn shift(
        &mut self,
        var: Option<VarId>,
        op: Op,
        values: Vec<Value>,
        width: Width,
    ) -> Fitted<Int> {
        let amount = self.amount(values[1].clone(), width)?;
        let [least, most] =
            [&amount.range.low, &amount.range.high].map(|it| it.to_u32().unwrap_or(0));
        if let Op::LShr(_) | Op::AShr(_) = op {
            let sign = Sign::of(matches!(op, Op::AShr(_)));
            let a = self.with_sign(values[0].clone(), sign, width)?;
            let by =
                (amount.view.number()).map_or_else(|| sx!("-" {amount.view}), |it| (-it).term());
            let (range, view) = (
                a.range.toward_zero(|end| end >> least),
                sx!("ash" {a.view} by),
            );
            return Ok(self.step(
                sign.pick("tie-ashr", "tie-lshr"),
                range,
                vec![a.name, amount.name],
                view,
            ));
        }
        let shifted = |this: &mut Self, a: Int| {
            let range = a.range.times(&Range::new(width, power(least), power(most)));
            let view = sx!("ash" {a.view} {amount.view});
            this.step("tie-shl", range, vec![a.name, amount.name.clone()], view)
        };
        let mut result = None;
        for sign in self.promised_for(var, &values[..1], width) {
            let a = self.with_sign(values[0].clone(), sign, width)?;
            let exact = shifted(self, a);
            let exact = self.fitting(exact, sign);
            result.get_or_insert(exact);
        }
        let result = match result {
            Some(result) => result,
            None => {
                let a = self.int_of(values[0].clone(), self.sign_of(var, width), width)?;
                shifted(self, a)
            }
        };
        Ok(self.with_bytes("tie-shl", &["nil".term(), "nil".term()], &values, result))
    }

    fn bitwise(
        &mut self,
        var: Option<VarId>,
        op: Op,
        values: Vec<Value>,
        width: Width,
    ) -> Fitted<Int> {
        let is_ones =
            matches!(&values[1], Value::Number(bits) if bits.count_ones() == width.into());
        if matches!(op, Op::Xor(_)) && is_ones && width > 1 {
            let a = self.int_of(values[0].clone(), SIGNED, width)?;
            let range = Range::new(width, !&a.range.high, !&a.range.low);
            return Ok(self.step("tie-not", range, vec![a.name], sx!("lognot" {a.view})));
        }
        let sign = values.iter().find_map(|it| match it {
            Value::Int(int) => Some(int.range.sign().unwrap_or(Unsigned)),
            _ => None,
        });
        let sign = sign.unwrap_or(self.sign_of(var, width));
        let operands = [
            self.int_of(values[0].clone(), sign, width)?,
            self.int_of(values[1].clone(), sign, width)?,
        ];
        let [a, b] = &operands;
        let naturals = operands.iter().filter(|it| !it.range.low.is_negative());
        let (operation, operator, range) = match (op, naturals.map(|it| &it.range.high).min()) {
            (Op::And(_), Some(high)) => ("tie-and", "logand", Range::new(width, 0, high.clone())),
            (Op::And(_), None) => ("tie-and", "logand", a.range.bitwise(&b.range)),
            (Op::Or(_), _) => ("tie-or", "logior", a.range.bitwise(&b.range)),
            _ => ("tie-xor", "logxor", a.range.bitwise(&b.range)),
        };
        let int = self.step(
            operation,
            range,
            names(&operands),
            sx!(operator {a.view} {b.view}),
        );
        Ok(super::comparisons::combined(op, a, b, int))
    }
}

/// The negative number that the model writes for these bits, if it does.
fn literal(bits: &BigUint, width: Width) -> Option<BigInt> {
    ll2acl2_acl2::negative_literal(bits, width).map(|magnitude| -BigInt::from(magnitude))
}
