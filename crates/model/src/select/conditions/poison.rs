//! The instructions that make poison, as the Language Reference has them.

use ll2acl2_ir::{BinaryOp, Call, CastOp, Flags, Operand, Operation, TypeId};
use num_bigint::BigUint;

use super::is_always_true;
use crate::IntPredicate::{Eq, Ne, Sge, Ult};
use crate::conditions::{Arithmetic, Cause, Condition, Fits, StepPromises, Test};
use crate::expr::sign_bit;
use crate::select::intrinsics::stem_of;
use crate::select::{Destination, Lowered, Selector};
use crate::{Expr, FloatOp, FloatPredicate, Op, Source, Width};

impl Selector<'_, '_> {
    pub(super) fn poison(
        &mut self,
        operation: &Operation,
        flags: Flags,
        result: Destination,
    ) -> Lowered<()> {
        match *operation {
            Operation::Binary(op, left, right) => {
                self.each_lane([left, right], result, |operands, width| {
                    binary(op, flags, operands, width)
                })?;
            }
            Operation::ICmp(_, left, right) if flags.contains(Flags::SAMESIGN) => {
                self.each_lane([left, right], result, |operands, width| {
                    let mixed = Op::Xor(width).of(operands.clone());
                    let agree = mixed.compare(Sge, Expr::zero(), width);
                    vec![holds(agree, Cause::DifferentSigns, operands, width)]
                })?;
            }
            Operation::Cast(op, operand) => {
                let to = self.lane_width(result.ty)?;
                self.each_lane([operand], result, |[value], from| {
                    cast(op, flags, value, from, to)
                })?;
            }
            Operation::GetElementPtr {
                element,
                base,
                ref indices,
            } => self.stray_pointer(element, base, indices, flags, result)?,
            Operation::ExtractElement { vector, index }
            | Operation::InsertElement { vector, index, .. } => {
                self.lane_index(vector, index, result)?;
            }
            Operation::ShuffleVector { mask, .. } => self.unchosen_lanes(mask, result)?,
            Operation::Call(ref call) => self.intrinsic_poison(call, result)?,
            _ => {}
        }
        if flags.intersects(Flags::NNAN | Flags::NINF) {
            self.special_floats(operation, flags, result)?;
        }
        Ok(())
    }

    /// `tests` gets one lane of each operand, and the width of the first.
    fn each_lane<const N: usize>(
        &mut self,
        operands: [Operand; N],
        result: Destination,
        tests: impl Fn([Expr; N], Width) -> Vec<Test>,
    ) -> Lowered<()> {
        let width = self.lane_width(self.type_of(operands[0]))?;
        let anything = std::array::from_fn(|_| Expr::Var(result.var));
        if tests(anything, width).is_empty() {
            return Ok(());
        }
        let operands = operands.map(|operand| self.lanes(operand));
        let operands: Vec<_> = operands.into_iter().collect::<Lowered<_>>()?;
        for lane in 0..operands[0].len() {
            let own = |index: usize| operands[index][lane % operands[index].len()].clone();
            for test in tests(std::array::from_fn(own), width) {
                self.poison_lane(result, lane, test)?;
            }
        }
        Ok(())
    }

    fn poison_lane(&mut self, result: Destination, lane: usize, test: Test) -> Lowered<()> {
        let (low, width) = self.lane_bits(result.ty, lane)?;
        self.poison_bits(result, (low, width), test);
        Ok(())
    }

    pub(super) fn poison_bits(&mut self, result: Destination, bits: (u32, Width), unless: Test) {
        if !matches!(&unless, Test::Holds(test, ..) if is_always_true(test)) {
            self.state(Condition::Poison {
                var: result.var,
                low: bits.0,
                width: bits.1,
                unless,
            });
        }
    }

    /// The C library's accesses are checked, and its pointers need not be.
    fn stray_pointer(
        &mut self,
        element: TypeId,
        base: Operand,
        indices: &[Operand],
        flags: Flags,
        result: Destination,
    ) -> Lowered<()> {
        let promised = flags & (Flags::INBOUNDS | Flags::NUSW | Flags::NUW);
        if promised.is_empty() || self.owner.source == Source::BuiltIn {
            return Ok(());
        }
        let promises = StepPromises {
            in_bounds: flags.contains(Flags::INBOUNDS),
            no_signed_wrap: flags.intersects(Flags::INBOUNDS | Flags::NUSW),
            no_unsigned_wrap: flags.contains(Flags::NUW),
        };
        let lanes = self.pointer_steps(element, base, indices, result.ty)?;
        for (lane, (base, steps)) in lanes.into_iter().enumerate() {
            if !steps.is_empty() {
                let test = Test::Steps {
                    base,
                    steps,
                    promises,
                };
                self.poison_lane(result, lane, test)?;
            }
        }
        Ok(())
    }

    fn lane_index(&mut self, vector: Operand, index: Operand, result: Destination) -> Lowered<()> {
        let count = self.lane_count(self.type_of(vector)).unwrap_or(1);
        let (width, index) = (self.width(self.type_of(index))?, self.operand(index)?);
        let wide = width.max(32);
        let index = index.resize(width, wide);
        let test = holds(
            is_below(index.clone(), count, wide),
            Cause::LaneIndex,
            [index],
            wide,
        );
        self.poison_bits(result, (0, self.width(result.ty)?), test);
        Ok(())
    }

    fn intrinsic_poison(&mut self, call: &Call, result: Destination) -> Lowered<()> {
        let Some(stem) = self.callee_name(call).and_then(stem_of) else {
            return Ok(());
        };
        let &[(value, _), (second, _)] = &call.args[..] else {
            return Ok(());
        };
        let excludes = |bits: fn(Width) -> BigUint, cause| {
            move |[value, is_poison]: [Expr; 2], width| {
                let differs = value.clone().compare(Ne, Expr::Const(bits(width)), width);
                let test =
                    (is_poison != Expr::zero()).then(|| holds(differs, cause, [value], width));
                Vec::from_iter(test)
            }
        };
        let (operands, zero) = ([value, second], |_| BigUint::ZERO);
        match stem {
            "abs" => self.each_lane(operands, result, excludes(sign_bit, Cause::LeastMagnitude)),
            "ctlz" | "cttz" => self.each_lane(operands, result, excludes(zero, Cause::CountOfZero)),
            "ushl.sat" | "sshl.sat" => self.each_lane(operands, result, |operands, width| {
                vec![short_shift(operands, width)]
            }),
            "cttz.elts" if self.lane_count(result.ty).is_none() => {
                let operands = [self.operand(value)?, self.operand(second)?];
                let width = self.width(self.type_of(value))?;
                for test in excludes(zero, Cause::CountOfZero)(operands, width) {
                    self.poison_lane(result, 0, test)?;
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// `nnan` and `ninf` speak of the result and of the operands, but for an arm that is not chosen.
    fn special_floats(
        &mut self,
        operation: &Operation,
        flags: Flags,
        result: Destination,
    ) -> Lowered<()> {
        let mut operands = match operation {
            Operation::Select { .. } => Vec::new(),
            _ => operation.operands(),
        };
        operands.retain(|&it| self.lane_count(self.type_of(it)) == self.lane_count(result.ty));
        let mut values = Vec::new();
        for operand in operands {
            if let Ok(width) = self.float_width(self.type_of(operand)) {
                values.push((self.lanes(operand)?, width));
            }
        }
        if let Ok(width) = self.float_width(result.ty) {
            values.push((self.lanes_of(Expr::Var(result.var), result.ty)?, width));
        }
        for (lanes, width) in values {
            for (lane, value) in lanes.into_iter().enumerate() {
                let compare = |predicate, a: Expr, b| Op::FCmp(predicate, width).of([a, b]);
                let is_number = compare(FloatPredicate::Ord, value.clone(), value.clone());
                // Only an infinity is a number whose difference from itself is none.
                let nothing = Op::Float(FloatOp::Sub, width).of([value.clone(), value]);
                let is_finite = compare(FloatPredicate::Ord, nothing, Expr::zero());
                let is_no_infinity = is_finite.compare(Eq, is_number.clone(), 1);
                let tests = [
                    (Flags::NNAN, is_number, Cause::NotANumber),
                    (Flags::NINF, is_no_infinity, Cause::Infinite),
                ];
                for (_, test, cause) in tests.into_iter().filter(|it| flags.contains(it.0)) {
                    self.poison_lane(result, lane, holds(test, cause, [], width))?;
                }
            }
        }
        Ok(())
    }
}

pub(super) fn holds<const N: usize>(
    test: Expr,
    cause: Cause,
    operands: [Expr; N],
    width: Width,
) -> Test {
    Test::Holds(test, cause, operands.into(), width)
}

fn is_below(value: Expr, limit: u32, width: Width) -> Expr {
    match value {
        Expr::Const(value) => Expr::number(value < limit.into()),
        value => value.compare(Ult, Expr::number(limit), width),
    }
}

fn short_shift(operands: [Expr; 2], width: Width) -> Test {
    let is_short = is_below(operands[1].clone(), width, width);
    holds(is_short, Cause::LongShift, operands, width)
}

/// Whether it is signed, for each of `nsw` and `nuw` that is set.
fn wrap_flags(flags: Flags) -> impl Iterator<Item = bool> {
    let both = [(Flags::NSW, true), (Flags::NUW, false)].into_iter();
    both.filter_map(move |(flag, signed)| flags.contains(flag).then_some(signed))
}

fn binary(op: BinaryOp, flags: Flags, operands: [Expr; 2], width: Width) -> Vec<Test> {
    let [a, b] = operands.clone();
    let test = |test, cause| holds(test, cause, operands.clone(), width);
    let is_zero = |op: Op| op.of(operands.clone()).compare(Eq, Expr::zero(), width);
    let is_undone = |shift: Op, back: Op| {
        let there_and_back = back.of([shift.of(operands.clone()), b.clone()]);
        there_and_back.compare(Eq, a.clone(), width)
    };
    let fits = |op| {
        let fits = |signed| Fits {
            op,
            signed,
            width,
            operands: operands.clone(),
        };
        wrap_flags(flags).map(fits).map(Test::Fits).collect()
    };
    let exact = |is_exact| {
        flags
            .contains(Flags::EXACT)
            .then(|| test(is_exact, Cause::Inexact))
    };
    let short = || [short_shift(operands.clone(), width)].into_iter();
    match op {
        BinaryOp::Add => fits(Arithmetic::Add),
        BinaryOp::Sub => fits(Arithmetic::Sub),
        BinaryOp::Mul => fits(Arithmetic::Mul),
        BinaryOp::UDiv => Vec::from_iter(exact(is_zero(Op::URem(width)))),
        BinaryOp::SDiv => Vec::from_iter(exact(is_zero(Op::SRem(width)))),
        BinaryOp::Shl => {
            let keeps_all = |signed| {
                let back = if signed { Op::AShr } else { Op::LShr };
                let is_kept = is_undone(Op::Shl(width), back(width));
                test(is_kept, Cause::ShiftOverflow { signed })
            };
            short().chain(wrap_flags(flags).map(keeps_all)).collect()
        }
        BinaryOp::LShr | BinaryOp::AShr => {
            let is_exact = is_undone(Op::LShr(width), Op::Shl(width));
            short().chain(exact(is_exact)).collect()
        }
        BinaryOp::Or if flags.contains(Flags::DISJOINT) => {
            vec![test(is_zero(Op::And(width)), Cause::SharedBits)]
        }
        _ => Vec::new(),
    }
}

fn cast(op: CastOp, flags: Flags, value: Expr, from: Width, to: Width) -> Vec<Test> {
    let test = |test, cause| holds(test, cause, [value.clone()], from);
    match op {
        CastOp::Trunc => {
            let keeps_value = |signed| {
                let extend = if signed {
                    Expr::resize_signed
                } else {
                    Expr::resize
                };
                let back = extend(value.clone().resize(from, to), to, from);
                let is_kept = back.compare(Eq, value.clone(), from);
                test(is_kept, Cause::Truncation { signed })
            };
            wrap_flags(flags).map(keeps_value).collect()
        }
        CastOp::ZExt | CastOp::UiToFp if flags.contains(Flags::NNEG) => {
            let is_natural = value.clone().compare(Sge, Expr::zero(), from);
            vec![test(is_natural, Cause::Negative)]
        }
        CastOp::FpToUi | CastOp::FpToSi => {
            // Out of range, the plain conversion gives 0 and a signed, saturating one does not.
            let convert = |to, signed, saturating| {
                let op = Op::FpToInt {
                    from,
                    to,
                    signed,
                    saturating,
                };
                op.of([value.clone()])
            };
            let is_zero = |value: Expr, width| value.compare(Eq, Expr::zero(), width);
            let gave_zero = is_zero(convert(to, op == CastOp::FpToSi, false), to);
            let agree = gave_zero.compare(Eq, is_zero(convert(2, true, true), 2), 1);
            let is_number = Op::FCmp(FloatPredicate::Ord, from).of([value.clone(), value.clone()]);
            vec![test(Op::And(1).of([agree, is_number]), Cause::FloatRange)]
        }
        _ => Vec::new(),
    }
}
