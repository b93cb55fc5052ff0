//! Intrinsics on integers and vectors of integers.

use ll2acl2_ir::{Type, TypeId};

use super::Use;
use crate::IntPredicate::{Eq, Ne, Sgt, Slt, Uge, Ugt, Ult};
use crate::conditions::{Arithmetic, Fits};
use crate::expr::{ones, sign_bit};
use crate::select::{Lowered, Selector};
use crate::{Expr, Op, Width};

impl Selector<'_, '_> {
    pub(super) fn integer_intrinsic(&mut self, call: &Use, ty: TypeId) -> Lowered<Option<Expr>> {
        if let Some(operation) = call.stem.strip_suffix(".with.overflow") {
            return self.with_overflow(call, operation, ty);
        }
        if let Some(operation) = call.stem.strip_prefix("vector.reduce.") {
            return self.reduce_integers(call, operation, ty);
        }
        let width = self.lane_width(ty)?;
        let mut unary = |op: Op| self.uniform::<1>(call, ty, |operands| op.of(operands));
        let choose =
            |condition, if_true, if_false| Op::Select(width).of([condition, if_true, if_false]);
        let is_negative = |value: &Expr| value.clone().compare(Slt, Expr::zero(), width);
        let (least, greatest) = (Expr::Const(sign_bit(width)), Expr::Const(ones(width - 1)));
        let value = match call.stem {
            "ctpop" => unary(Op::CtPop(width)),
            "ctlz" => unary(Op::Ctlz(width)),
            "cttz" => unary(Op::Cttz(width)),
            "bswap" if width % 8 == 0 => unary(Op::BSwap(width)),
            "bitreverse" => unary(Op::BitReverse(width)),
            "abs" => self.uniform(call, ty, |[a]| {
                choose(
                    is_negative(&a),
                    Op::Sub(width).of([Expr::zero(), a.clone()]),
                    a,
                )
            }),
            "fshl" => self.uniform::<3>(call, ty, |operands| Op::FShl(width).of(operands)),
            "fshr" => self.uniform::<3>(call, ty, |operands| Op::FShr(width).of(operands)),
            "uadd.sat" => self.uniform(call, ty, |[a, b]| {
                let sum = Op::Add(width).of([a.clone(), b]);
                choose(
                    sum.clone().compare(Ult, a, width),
                    Expr::Const(ones(width)),
                    sum,
                )
            }),
            "usub.sat" => self.uniform(call, ty, |[a, b]| {
                choose(
                    a.clone().compare(Uge, b.clone(), width),
                    Op::Sub(width).of([a, b]),
                    Expr::zero(),
                )
            }),
            "sadd.sat" | "ssub.sat" => self.uniform(call, ty, |operands: [Expr; 2]| {
                let wide = width + 1;
                let op = if call.stem == "sadd.sat" {
                    Op::Add(wide)
                } else {
                    Op::Sub(wide)
                };
                let exact = op.of(operands.map(|operand| operand.resize_signed(width, wide)));
                let raised = Op::SMax(wide).of([exact, least.clone().resize_signed(width, wide)]);
                Op::SMin(wide)
                    .of([raised, greatest.clone()])
                    .resize(wide, width)
            }),
            "ushl.sat" | "sshl.sat" => self.uniform(call, ty, |[a, amount]| {
                let (back, limit) = match call.stem {
                    "ushl.sat" => (Op::LShr(width), Expr::Const(ones(width))),
                    _ => (
                        Op::AShr(width),
                        choose(is_negative(&a), least.clone(), greatest.clone()),
                    ),
                };
                let shifted = Op::Shl(width).of([a.clone(), amount.clone()]);
                choose(
                    back.of([shifted.clone(), amount]).compare(Eq, a, width),
                    shifted,
                    limit,
                )
            }),
            "scmp" | "ucmp" => {
                let source = self.source_type(call, ty)?;
                let (args, from) = (self.args_of_type(call, source)?, self.lane_width(source)?);
                let order = if call.stem == "scmp" {
                    [Sgt, Slt]
                } else {
                    [Ugt, Ult]
                };
                self.lanewise(args, ty, |[a, b]| {
                    Op::Sub(width).of(order.map(|predicate| {
                        a.clone()
                            .compare(predicate, b.clone(), from)
                            .resize(1, width)
                    }))
                })
            }
            "cttz.elts" if self.lane_count(ty).is_none() => {
                let [vector] = call.args()?;
                let lanes = self.lanes(vector)?;
                let (from, count) = (self.lane_width(self.type_of(vector))?, lanes.len() as u32);
                let flags = lanes
                    .into_iter()
                    .map(|lane| lane.compare(Ne, Expr::zero(), from));
                let flags = Expr::Apply(
                    Op::Pack {
                        lanes: count,
                        width: 1,
                    },
                    flags.collect(),
                );
                Ok(Op::Cttz(count).of([flags]).resize(count, width))
            }
            "vector.reverse" => {
                let [vector] = self.args_of_type(call, ty)?;
                let lanes = self.lanes(vector)?.into_iter().rev().collect();
                Ok(self.pack(lanes, width))
            }
            stem => match extremum(stem, width) {
                Some(op) => self.uniform::<2>(call, ty, |operands| op.of(operands)),
                None => return Ok(None),
            },
        };
        value.map(Some)
    }

    fn with_overflow(&mut self, call: &Use, operation: &str, ty: TypeId) -> Lowered<Option<Expr>> {
        let op = match operation {
            "uadd" | "sadd" => Arithmetic::Add,
            "usub" | "ssub" => Arithmetic::Sub,
            "umul" | "smul" => Arithmetic::Mul,
            _ => return Ok(None),
        };
        let Type::Struct { fields, .. } = &self.module.types[ty] else {
            return call.misfit();
        };
        let &[value_type, flag_type] = &fields[..] else {
            return call.misfit();
        };
        if self.source_type(call, flag_type)? != value_type || self.lane_width(flag_type)? != 1 {
            return call.misfit();
        }
        let (args, width) = (
            self.args_of_type::<2>(call, value_type)?,
            self.lane_width(value_type)?,
        );
        let value = self.lanewise(args, value_type, |operands| op.at(width).of(operands))?;
        let flag = self.lanewise(args, flag_type, |operands| {
            let fits = Fits {
                op,
                signed: operation.starts_with('s'),
                width,
                operands,
            };
            fits.overflows()
        })?;
        self.pair(ty, value, flag).map(Some)
    }

    fn reduce_integers(
        &mut self,
        call: &Use,
        operation: &str,
        ty: TypeId,
    ) -> Lowered<Option<Expr>> {
        let width = self.width(ty)?;
        let op = match operation {
            "add" => Op::Add(width),
            "mul" => Op::Mul(width),
            "and" => Op::And(width),
            "or" => Op::Or(width),
            "xor" => Op::Xor(width),
            other => match extremum(other, width) {
                Some(op) => op,
                None => return Ok(None),
            },
        };
        let [vector] = call.args()?;
        let lanes = self.reduced_lanes(call, vector, ty)?;
        Ok(Some(balanced(op, &lanes)))
    }
}

/// The operation is associative, and a balanced term is shallow.
pub(super) fn balanced(op: Op, lanes: &[Expr]) -> Expr {
    match lanes {
        [only] => only.clone(),
        _ => {
            let (low, high) = lanes.split_at(lanes.len() / 2);
            op.of([balanced(op, low), balanced(op, high)])
        }
    }
}

fn extremum(name: &str, width: Width) -> Option<Op> {
    match name {
        "umin" => Some(Op::UMin(width)),
        "umax" => Some(Op::UMax(width)),
        "smin" => Some(Op::SMin(width)),
        "smax" => Some(Op::SMax(width)),
        _ => None,
    }
}
