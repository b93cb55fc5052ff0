//! Intrinsics on floats and vectors of floats: those whose result IEEE 754 fixes to the bit.

use ll2acl2_ir::TypeId;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Use;
use super::integer::balanced;
use crate::IntPredicate::{Eq, Uge, Ult};
use crate::expr::{ones, sign_bit};
use crate::select::{Lowered, Selector};
use crate::{Expr, FloatOp, Op, Width};

impl Selector<'_, '_> {
    pub(super) fn float_intrinsic(&mut self, call: &Use, ty: TypeId) -> Lowered<Option<Expr>> {
        let value = match call.stem {
            "sqrt" => self.float_operation::<1>(call, ty, FloatOp::Sqrt),
            "floor" => self.float_operation::<1>(call, ty, FloatOp::Floor),
            "ceil" => self.float_operation::<1>(call, ty, FloatOp::Ceil),
            "trunc" => self.float_operation::<1>(call, ty, FloatOp::Trunc),
            "round" => self.float_operation::<1>(call, ty, FloatOp::Round),
            "roundeven" | "rint" | "nearbyint" => {
                self.float_operation::<1>(call, ty, FloatOp::RoundEven)
            }
            "minnum" | "minimumnum" => self.float_operation::<2>(call, ty, FloatOp::MinNum),
            "maxnum" | "maximumnum" => self.float_operation::<2>(call, ty, FloatOp::MaxNum),
            "minimum" => self.float_operation::<2>(call, ty, FloatOp::Minimum),
            "maximum" => self.float_operation::<2>(call, ty, FloatOp::Maximum),
            "fma" => self.float_operation::<3>(call, ty, FloatOp::Fma),
            "fmuladd" => {
                // LLVM lets it be fused or not. It is not on x86-64, unless that is asked for.
                let width = self.float_width(ty)?;
                self.uniform(call, ty, |[a, b, c]| {
                    Op::Float(FloatOp::Add, width)
                        .of([Op::Float(FloatOp::Mul, width).of([a, b]), c])
                })
            }
            "fabs" => {
                let width = self.float_width(ty)?;
                self.uniform(call, ty, |[a]| magnitude(a, width))
            }
            "copysign" => {
                let width = self.float_width(ty)?;
                self.uniform(call, ty, |[a, sign]| {
                    Op::Or(width).of([
                        magnitude(a, width),
                        Op::And(width).of([sign, Expr::Const(sign_bit(width))]),
                    ])
                })
            }
            "fptosi.sat" => self.float_to_integer(call, ty, None, true),
            "fptoui.sat" => self.float_to_integer(call, ty, None, false),
            "lround" | "llround" => self.float_to_integer(call, ty, Some(FloatOp::Round), true),
            "lrint" | "llrint" => self.float_to_integer(call, ty, Some(FloatOp::RoundEven), true),
            "is.fpclass" => self.classify(call, ty),
            "vector.reduce.fadd" => self.reduce_in_order(call, ty, FloatOp::Add),
            "vector.reduce.fmul" => self.reduce_in_order(call, ty, FloatOp::Mul),
            "vector.reduce.fmin" => self.reduce_floats(call, ty, FloatOp::MinNum),
            "vector.reduce.fmax" => self.reduce_floats(call, ty, FloatOp::MaxNum),
            "vector.reduce.fminimum" => self.reduce_floats(call, ty, FloatOp::Minimum),
            "vector.reduce.fmaximum" => self.reduce_floats(call, ty, FloatOp::Maximum),
            _ => return Ok(None),
        };
        value.map(Some)
    }

    fn float_operation<const N: usize>(
        &mut self,
        call: &Use,
        ty: TypeId,
        op: FloatOp,
    ) -> Lowered<Expr> {
        let op = Op::Float(op, self.float_width(ty)?);
        self.uniform::<N>(call, ty, |operands| op.of(operands))
    }

    fn float_to_integer(
        &mut self,
        call: &Use,
        ty: TypeId,
        rounding: Option<FloatOp>,
        signed: bool,
    ) -> Lowered<Expr> {
        let (from, to) = (
            self.float_width(self.source_type(call, ty)?)?,
            self.lane_width(ty)?,
        );
        self.lanewise(call.args()?, ty, |[value]| {
            let value = match rounding {
                Some(rounding) => Op::Float(rounding, from).of([value]),
                None => value,
            };
            Op::FpToInt {
                from,
                to,
                signed,
                saturating: true,
            }
            .of([value])
        })
    }

    fn reduce_floats(&mut self, call: &Use, ty: TypeId, op: FloatOp) -> Lowered<Expr> {
        let [vector] = call.args()?;
        let lanes = self.reduced_lanes(call, vector, ty)?;
        Ok(balanced(Op::Float(op, self.float_width(ty)?), &lanes))
    }

    fn reduce_in_order(&mut self, call: &Use, ty: TypeId, op: FloatOp) -> Lowered<Expr> {
        let ([start], [_, vector]) = (self.args_of_type(call, ty)?, call.args()?);
        let (op, mut so_far) = (Op::Float(op, self.float_width(ty)?), self.operand(start)?);
        for lane in self.reduced_lanes(call, vector, ty)? {
            so_far = self.bind_helper("so_far", self.value_type(ty)?, op.of([so_far, lane]));
        }
        Ok(so_far)
    }

    /// Each class is a range of bit patterns.
    fn classify(&mut self, call: &Use, ty: TypeId) -> Lowered<Expr> {
        let [value, mask] = call.args()?;
        let width = self.float_width(self.source_type(call, ty)?)?;
        let (Expr::Const(mask), 1) = (self.operand(mask)?, self.lane_width(ty)?) else {
            return call.misfit();
        };
        let mask = mask.to_u32().unwrap_or_default();

        let (significand, integer_bit) = match width {
            16 => (10, 0u64),
            32 => (23, 0),
            64 => (52, 0),
            80 => (64, 1 << 63),
            _ => (112, 0),
        };
        let normal = BigUint::from(1u8) << significand;
        let infinity = (ones(width - 1) ^ ones(significand)) + integer_bit;
        let quiet = &infinity + ((&normal - integer_bit) >> 1);
        let bounds = [
            0u8.into(),
            1u8.into(),
            normal,
            infinity.clone(),
            infinity + 1u8,
            quiet,
            sign_bit(width),
        ];
        // The mask's bits for zero, subnormal, normal, infinity, signalling NaN and quiet NaN.
        let signs = [
            (BigUint::ZERO, [6, 7, 8, 9, 0, 1]),
            (sign_bit(width), [5, 4, 3, 2, 0, 1]),
        ];
        self.lanewise([value], ty, |[value]| {
            let mut tests = vec![Expr::zero()];
            for (sign, bits) in &signs {
                for (range, _) in bounds
                    .windows(2)
                    .zip(bits)
                    .filter(|(_, bit)| mask >> **bit & 1 == 1)
                {
                    let (low, high) = (Expr::Const(sign + &range[0]), sign + &range[1]);
                    let value = value.clone();
                    tests.push(match &range[1] - &range[0] {
                        size if size == 1u8.into() => value.compare(Eq, low, width),
                        _ if high.bits() > width.into() => value.compare(Uge, low, width),
                        size => {
                            Op::Sub(width)
                                .of([value, low])
                                .compare(Ult, Expr::Const(size), width)
                        }
                    });
                }
            }
            balanced(Op::Or(1), &tests[usize::from(tests.len() > 1)..])
        })
    }
}

fn magnitude(value: Expr, width: Width) -> Expr {
    Op::And(width).of([value, Expr::Const(ones(width - 1))])
}
