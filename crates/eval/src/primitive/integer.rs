//! Arithmetic on bit vectors, written once for machine integers and for big ones.

use std::cmp::Ordering;
use std::ops::{BitAnd, BitOr, BitXor, Shl, Shr};

use ll2acl2_model::{IntPredicate, Op, Width};
use num_bigint::BigUint;
use num_traits::{Num, ToPrimitive};

use super::float::{self, Decoded};
use super::limbs;
use crate::Trap;

/// A type that can hold every operand and the result. Shifts are always by less than the width.
pub(crate) trait Natural:
    Num
    + Clone
    + Ord
    + From<u128>
    + ToPrimitive
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    fn from_limbs(limbs: &[u64]) -> Self;
    fn to_limbs(&self, limbs: &mut [u64]);
    fn ones(width: Width) -> Self;
    /// The sum and the product need only be right in the bits of the operation's width.
    fn plus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    fn length(&self) -> u32;
    fn population(&self) -> u32;
    /// Reverses the groups of 1 or 8 bits in the low `width` bits.
    fn reversed(self, group: u32, width: Width) -> Self;

    fn wrap(self, width: Width) -> Self {
        self & Self::ones(width)
    }

    fn negated(self, width: Width) -> Self {
        (self ^ Self::ones(width)).plus(Self::one()).wrap(width)
    }

    fn negated_if(self, negate: bool, width: Width) -> Self {
        if negate { self.negated(width) } else { self }
    }

    fn is_negative(&self, width: Width) -> bool {
        self.length() == width
    }
}

impl Natural for u128 {
    fn from_limbs(limbs: &[u64]) -> Self {
        u128::from(limbs::get(limbs, 1)) << 64 | u128::from(limbs::get(limbs, 0))
    }
    fn to_limbs(&self, limbs: &mut [u64]) {
        limbs::assign(limbs, &[*self as u64, (self >> 64) as u64]);
    }
    fn ones(width: Width) -> Self {
        u128::MAX.checked_shr(128 - width).unwrap_or(0)
    }
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }
    fn times(self, other: Self) -> Self {
        self.wrapping_mul(other)
    }
    fn length(&self) -> u32 {
        128 - self.leading_zeros()
    }
    fn population(&self) -> u32 {
        self.count_ones()
    }
    fn reversed(self, group: u32, width: Width) -> Self {
        let whole = match group {
            8 => self.swap_bytes(),
            _ => self.reverse_bits(),
        };
        whole >> (128 - width)
    }
}

impl Natural for BigUint {
    fn from_limbs(limbs: &[u64]) -> Self {
        limbs::to_natural(limbs)
    }
    fn to_limbs(&self, limbs: &mut [u64]) {
        limbs::assign(limbs, &self.to_u64_digits());
    }
    fn ones(width: Width) -> Self {
        (Self::from(1u8) << width) - 1u8
    }
    fn plus(self, other: Self) -> Self {
        self + other
    }
    fn times(self, other: Self) -> Self {
        self * other
    }
    fn length(&self) -> u32 {
        self.bits() as u32
    }
    fn population(&self) -> u32 {
        self.count_ones() as u32
    }
    fn reversed(self, group: u32, width: Width) -> Self {
        let mut bytes = self.to_bytes_le();
        bytes.resize(width.div_ceil(8) as usize, 0);
        if group == 1 {
            bytes.iter_mut().for_each(|b| *b = b.reverse_bits());
        }
        Self::from_bytes_be(&bytes) >> (width.next_multiple_of(8) - width)
    }
}

/// Every operation but those that only move bits about, which work on limbs.
#[inline]
pub(crate) fn apply<N: Natural>(op: Op, operand: impl Fn(usize) -> N) -> Result<N, Trap> {
    let a = operand(0);
    let b = || operand(1);
    let small = |n: u32| N::from(n.into());
    let float = |i: usize| operand(i).to_u128().unwrap_or(0);
    Ok(match op {
        Op::Add(w) => a.plus(b()).wrap(w),
        Op::Sub(w) => a.plus(b().negated(w)).wrap(w),
        Op::Mul(w) => a.times(b()).wrap(w),
        Op::UDiv(_) => a / divisor(b())?,
        Op::URem(_) => a % divisor(b())?,
        Op::SDiv(w) => {
            let negative = a.is_negative(w) != b().is_negative(w);
            let (a, b) = magnitudes(a, b(), w)?;
            (a / b).negated_if(negative, w)
        }
        Op::SRem(w) => {
            let negative = a.is_negative(w);
            let (a, b) = magnitudes(a, b(), w)?;
            (a % b).negated_if(negative, w)
        }
        Op::Shl(w) => shifted(b(), w, |by| (a << by).wrap(w)),
        Op::LShr(w) => shifted(b(), w, |by| a >> by),
        Op::AShr(w) if a.is_negative(w) => {
            shifted(b(), w, |by| ((a ^ N::ones(w)) >> by) ^ N::ones(w))
        }
        Op::AShr(w) => shifted(b(), w, |by| a >> by),
        Op::ICmp(predicate, w) => small(compare(predicate, &a, &b(), w).into()),
        Op::SExt { from, to } if a.is_negative(from) => a | (N::ones(to) ^ N::ones(from)),
        Op::SExt { .. } => a,
        Op::UMin(_) => a.min(b()),
        Op::UMax(_) => a.max(b()),
        Op::SMin(w) => std::cmp::min_by(a, b(), |a, b| signed_order(a, b, w)),
        Op::SMax(w) => std::cmp::max_by(a, b(), |a, b| signed_order(a, b, w)),
        Op::CtPop(_) => small(a.population()),
        Op::Ctlz(w) => small(w - a.length()),
        Op::Cttz(w) if a.is_zero() => small(w),
        Op::Cttz(w) => small((a.clone().negated(w) & a).length() - 1),
        Op::BSwap(w) => a.reversed(8, w),
        Op::BitReverse(w) => a.reversed(1, w),
        Op::FShl(w) | Op::FShr(w) => {
            let by = (operand(2) % small(w)).to_u32().unwrap_or(0);
            match if op == Op::FShl(w) { by } else { w - by } {
                0 => a,
                left if left == w => b(),
                left => (a << left).wrap(w) | b() >> (w - left),
            }
        }
        Op::Float(op, w) => float::apply(op, w, float).into(),
        Op::FCmp(predicate, w) => small(float::compare(predicate, w, float(0), float(1)).into()),
        Op::FpConvert { from, to } => float::convert(float(0), from, to).into(),
        Op::FpToInt {
            from,
            to,
            signed,
            saturating,
        } => from_float(float::decode(float(0), from), to, signed, saturating),
        Op::IntToFp { from, to, signed } => {
            let negative = signed && a.is_negative(from);
            to_float(negative, a.negated_if(negative, from), to).into()
        }
        Op::And(_)
        | Op::Or(_)
        | Op::Xor(_)
        | Op::Select(_)
        | Op::Bits { .. }
        | Op::SetBits { .. }
        | Op::ZExt { .. }
        | Op::Pack { .. } => unreachable!("{op:?} works on limbs"),
    })
}

fn divisor<N: Natural>(b: N) -> Result<N, Trap> {
    if b.is_zero() {
        return Err(Trap::DivisionByZero);
    }
    Ok(b)
}

/// The absolute values of the operands of a signed division that is defined.
fn magnitudes<N: Natural>(a: N, b: N, width: Width) -> Result<(N, N), Trap> {
    if b == N::ones(width) && a == N::one() << (width - 1) {
        return Err(Trap::DivisionOverflow);
    }
    let magnitude = |n: N| n.clone().negated_if(n.is_negative(width), width);
    Ok((magnitude(a), divisor(magnitude(b))?))
}

fn shifted<N: Natural>(by: N, width: Width, shift: impl FnOnce(u32) -> N) -> N {
    let by = by.to_u32().filter(|&by| by < width);
    by.map_or_else(N::zero, shift)
}

fn signed_order<N: Natural>(a: &N, b: &N, width: Width) -> Ordering {
    (!a.is_negative(width), a).cmp(&(!b.is_negative(width), b))
}

fn compare<N: Natural>(predicate: IntPredicate, a: &N, b: &N, width: Width) -> bool {
    match predicate {
        IntPredicate::Eq => a == b,
        IntPredicate::Ne => a != b,
        IntPredicate::Ult => a < b,
        IntPredicate::Ule => a <= b,
        IntPredicate::Ugt => a > b,
        IntPredicate::Uge => a >= b,
        IntPredicate::Slt => signed_order(a, b, width).is_lt(),
        IntPredicate::Sle => signed_order(a, b, width).is_le(),
        IntPredicate::Sgt => signed_order(a, b, width).is_gt(),
        IntPredicate::Sge => signed_order(a, b, width).is_ge(),
    }
}

fn from_float<N: Natural>(float: Decoded, to: Width, signed: bool, saturating: bool) -> N {
    let (negative, magnitude) = match float {
        Decoded::NotANumber => return N::zero(),
        Decoded::Infinite { negative } => (negative, None),
        Decoded::Finite {
            negative,
            significand,
            exponent,
        } => {
            let whole = significand.unbounded_shr((-exponent).max(0) as u32);
            let up = if whole == 0 {
                0
            } else {
                exponent.max(0) as u32
            };
            let fits = whole.length() + up <= to;
            (negative, fits.then(|| N::from(whole) << up))
        }
    };
    let greatest = match (signed, negative) {
        (false, false) => N::ones(to),
        (false, true) => N::zero(),
        (true, false) => N::ones(to - 1),
        (true, true) => N::one() << (to - 1),
    };
    match magnitude {
        Some(magnitude) if magnitude <= greatest => magnitude.negated_if(negative, to),
        _ if saturating => greatest,
        _ => N::zero(),
    }
}

fn to_float<N: Natural>(negative: bool, magnitude: N, to: Width) -> u128 {
    // No format keeps 127 bits, so the lowest one can stand for all that are dropped.
    let dropped = magnitude.length().saturating_sub(128);
    let sticky = !magnitude.clone().wrap(dropped).is_zero();
    let kept = (magnitude >> dropped).to_u128().unwrap_or(0) | u128::from(sticky);
    float::from_integer(negative, kept, dropped as i32, to)
}
