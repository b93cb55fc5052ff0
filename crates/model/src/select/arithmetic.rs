//! Binary operations, comparisons, casts and `select`.

use ll2acl2_ir::{BinaryOp, CastOp, Operand, TypeId};

use super::{Lowered, Selector, no_model};
use crate::expr::sign_bit;
use crate::{Expr, FloatOp, FloatPredicate, IntPredicate, Op};

impl Selector<'_, '_> {
    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        left: Operand,
        right: Operand,
        ty: TypeId,
    ) -> Lowered<Expr> {
        let (whole, width) = (self.width(ty)?, self.lane_width(ty)?);
        let float = |op| Ok(Op::Float(op, self.float_width(ty)?));
        let op = match op {
            BinaryOp::And => Op::And(whole),
            BinaryOp::Or => Op::Or(whole),
            BinaryOp::Xor => Op::Xor(whole),
            BinaryOp::Add => Op::Add(width),
            BinaryOp::Sub => Op::Sub(width),
            BinaryOp::Mul => Op::Mul(width),
            BinaryOp::UDiv => Op::UDiv(width),
            BinaryOp::SDiv => Op::SDiv(width),
            BinaryOp::URem => Op::URem(width),
            BinaryOp::SRem => Op::SRem(width),
            BinaryOp::Shl => Op::Shl(width),
            BinaryOp::LShr => Op::LShr(width),
            BinaryOp::AShr => Op::AShr(width),
            BinaryOp::FAdd => float(FloatOp::Add)?,
            BinaryOp::FSub => float(FloatOp::Sub)?,
            BinaryOp::FMul => float(FloatOp::Mul)?,
            BinaryOp::FDiv => float(FloatOp::Div)?,
            BinaryOp::FRem => float(FloatOp::Rem)?,
        };
        let is_bitwise = matches!(op, Op::And(_) | Op::Or(_) | Op::Xor(_));
        let lanes = self.lane_count(ty).filter(|_| !is_bitwise);
        self.lanewise_into([left, right], lanes, width, |operands| op.of(operands))
    }

    pub(super) fn negate_float(&mut self, operand: Operand, ty: TypeId) -> Lowered<Expr> {
        let width = self.float_width(ty)?;
        self.lanewise([operand], ty, |[value]| {
            Op::Xor(width).of([value, Expr::Const(sign_bit(width))])
        })
    }

    pub(super) fn compare_integers(
        &mut self,
        predicate: IntPredicate,
        left: Operand,
        right: Operand,
        ty: TypeId,
    ) -> Lowered<Expr> {
        let op = Op::ICmp(predicate, self.lane_width(self.type_of(left))?);
        self.lanewise([left, right], ty, |operands| op.of(operands))
    }

    pub(super) fn compare_floats(
        &mut self,
        predicate: FloatPredicate,
        left: Operand,
        right: Operand,
        ty: TypeId,
    ) -> Lowered<Expr> {
        let op = Op::FCmp(predicate, self.float_width(self.type_of(left))?);
        self.lanewise([left, right], ty, |operands| op.of(operands))
    }

    pub(super) fn select(
        &mut self,
        condition: Operand,
        if_true: Operand,
        if_false: Operand,
        ty: TypeId,
    ) -> Lowered<Expr> {
        let lanes = self.lane_count(self.type_of(condition));
        let width = if lanes.is_some() {
            self.lane_width(ty)?
        } else {
            self.width(ty)?
        };
        self.lanewise_into([condition, if_true, if_false], lanes, width, |operands| {
            Op::Select(width).of(operands)
        })
    }

    pub(super) fn cast(&mut self, op: CastOp, operand: Operand, ty: TypeId) -> Lowered<Expr> {
        let source = self.type_of(operand);
        let (from, to) = (self.lane_width(source)?, self.lane_width(ty)?);
        let op = match op {
            CastOp::BitCast if self.width(source)? == self.width(ty)? => {
                return self.operand(operand);
            }
            CastOp::AddrSpaceCast if from == to => return self.operand(operand),
            CastOp::BitCast | CastOp::AddrSpaceCast => {
                return no_model("a cast between pointers of different widths");
            }
            CastOp::Trunc
            | CastOp::ZExt
            | CastOp::PtrToInt
            | CastOp::PtrToAddr
            | CastOp::IntToPtr => {
                return self.lanewise([operand], ty, |[value]| value.resize(from, to));
            }
            CastOp::SExt => {
                return self.lanewise([operand], ty, |[value]| value.resize_signed(from, to));
            }
            CastOp::FpTrunc | CastOp::FpExt => Op::FpConvert {
                from: self.float_width(source)?,
                to: self.float_width(ty)?,
            },
            CastOp::FpToUi | CastOp::FpToSi => Op::FpToInt {
                from: self.float_width(source)?,
                to,
                signed: op == CastOp::FpToSi,
                saturating: false,
            },
            CastOp::UiToFp | CastOp::SiToFp => Op::IntToFp {
                from,
                to: self.float_width(ty)?,
                signed: op == CastOp::SiToFp,
            },
        };
        self.lanewise([operand], ty, |operands| op.of(operands))
    }
}
