//! Every primitive operation at every width. The code has its own instructions for the common
//! ones up to 64 bits; the rest come here.

pub(crate) mod float;
pub(crate) mod integer;
pub(crate) mod limbs;

use ll2acl2_model::{Op, Width};
use num_bigint::BigUint;

use crate::Trap;
use integer::Natural;

/// Applies `op` to operands of 64-bit limbs, low limb first. Missing limbs are 0, and so is all
/// of `result` at first.
pub(crate) fn apply<'a>(
    op: Op,
    operand: &dyn Fn(usize) -> &'a [u64],
    result: &mut [u64],
) -> Result<(), Trap> {
    let mut bitwise = |combine: fn(u64, u64) -> u64| {
        for (i, limb) in result.iter_mut().enumerate() {
            *limb = combine(limbs::get(operand(0), i), limbs::get(operand(1), i));
        }
    };
    match op {
        Op::And(_) => bitwise(|a, b| a & b),
        Op::Or(_) => bitwise(|a, b| a | b),
        Op::Xor(_) => bitwise(|a, b| a ^ b),
        Op::ZExt { .. } => limbs::assign(result, operand(0)),
        Op::Select(_) => {
            let arm = if operand(0)[0] == 1 { 1 } else { 2 };
            limbs::assign(result, operand(arm));
        }
        Op::Bits { high, low, .. } => limbs::copy_bits(result, 0, operand(0), low, high - low + 1),
        Op::SetBits { high, low, .. } => {
            limbs::assign(result, operand(0));
            limbs::copy_bits(result, low, operand(1), 0, high - low + 1);
        }
        Op::Pack { lanes, width } => {
            for lane in 0..lanes {
                limbs::copy_bits(result, lane * width, operand(lane as usize), 0, width);
            }
        }
        _ if widest(op) <= 128 => {
            integer::apply(op, |i| u128::from_limbs(operand(i)))?.to_limbs(result)
        }
        _ => integer::apply(op, |i| BigUint::from_limbs(operand(i)))?.to_limbs(result),
    }
    Ok(())
}

/// `apply` for an operation whose operands and result each fit in one limb.
#[inline(never)]
pub(crate) fn apply_narrow(op: Op, operands: [u64; 3]) -> Result<u64, Trap> {
    if let Op::Float(op, width @ (32 | 64)) = op {
        return Ok(float::native(op, width, operands));
    }
    let mut result = [0];
    apply(op, &|i| &operands[i..=i], &mut result)?;
    Ok(result[0])
}

/// The greatest width among the operands and the result.
pub(crate) fn widest(op: Op) -> Width {
    let (operand, result) = widths(op);
    operand.max(result)
}

/// The width of the widest operand, and that of the result.
pub(crate) fn widths(op: Op) -> (Width, Width) {
    use Op::*;
    match op {
        Add(w) | Sub(w) | Mul(w) | UDiv(w) | SDiv(w) | URem(w) | SRem(w) => (w, w),
        Shl(w) | LShr(w) | AShr(w) | And(w) | Or(w) | Xor(w) | Select(w) => (w, w),
        UMin(w) | UMax(w) | SMin(w) | SMax(w) | CtPop(w) | Ctlz(w) | Cttz(w) => (w, w),
        BSwap(w) | BitReverse(w) | FShl(w) | FShr(w) | Float(_, w) => (w, w),
        ICmp(_, w) | FCmp(_, w) => (w, 1),
        Bits { from, high, low } => (from, high - low + 1),
        SetBits { width, .. } => (width, width),
        Pack { lanes, width } => (width, lanes * width),
        ZExt { from, to } | SExt { from, to } | FpConvert { from, to } => (from, to),
        FpToInt { from, to, .. } | IntToFp { from, to, .. } => (from, to),
    }
}
