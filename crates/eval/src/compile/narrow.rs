//! Chooses the one instruction that does an operation in machine words.

use ll2acl2_model::{IntPredicate, Op, Width};

use super::Compiler;
use super::expression::{Operand, affine};
use crate::code::{Binary, Compare, InRange, Instruction, Slot, Slots};
use crate::primitive::{self, limbs::mask};

const LESS: u8 = 1;
const EQUAL: u8 = 2;
const GREATER: u8 = 4;

impl Compiler<'_, '_> {
    /// `None` if the operation needs more than a word.
    pub(super) fn narrow(
        &mut self,
        to: Slots,
        op: Op,
        operands: &[Operand],
    ) -> Option<Instruction> {
        let to = to.first;
        if let (Op::Bits { high, low, .. }, &[Operand::Slots(a)]) = (op, operands)
            && high / 64 == low / 64
            && low / 64 < a.count
        {
            let limb = a.first.saturating_add(low / 64);
            return Some(field(to, limb, low % 64, mask(high - low + 1), 0));
        }
        if primitive::widest(op) > 64 || operands.len() > 3 {
            return None;
        }
        let special = match *operands {
            [Operand::Slots(a), Operand::Constant(b)] => constant_second(to, op, a.first, b),
            [Operand::Constant(a), Operand::Slots(b)] => constant_first(to, op, a, b.first),
            _ => None,
        };
        Some(special.unwrap_or_else(|| self.with_any_operands(to, op, operands)))
    }

    fn with_any_operands(&mut self, to: Slot, op: Op, operands: &[Operand]) -> Instruction {
        use Operand::Constant;
        let (width, result_width) = primitive::widths(op);
        let mask = mask(result_width);
        let mut slot = |i: usize| operands.get(i).map_or(to, |o| self.in_slots(*o).first);
        match (op, operands) {
            (Op::Select(_), &[_, Constant(if_true), Constant(if_false)]) => {
                return Instruction::SelectConstant {
                    to,
                    condition: slot(0),
                    arms: [if_false, if_true],
                };
            }
            (Op::FShl(_) | Op::FShr(_), &[_, _, Constant(by)]) if by % u64::from(width) != 0 => {
                let by = (by % u64::from(width)) as Width;
                let left = if op == Op::FShl(width) {
                    by
                } else {
                    width - by
                };
                let (a, b) = (slot(0), slot(1));
                return Instruction::Funnel {
                    left: left as u8,
                    right: (width - left) as u8,
                    operands: Binary { to, a, b, mask },
                };
            }
            _ => {}
        }
        let operands @ [a, b, c] = [0, 1, 2].map(slot);
        let binary = Binary { to, a, b, mask };
        match op {
            Op::Add(_) => Instruction::Add(binary),
            Op::Sub(_) => Instruction::Sub(binary),
            Op::Mul(_) => Instruction::Mul(binary),
            Op::UDiv(_) => Instruction::UDiv(binary),
            Op::URem(_) => Instruction::URem(binary),
            Op::SDiv(_) => Instruction::SDiv(binary),
            Op::SRem(_) => Instruction::SRem(binary),
            Op::Shl(_) => Instruction::Shl(binary),
            Op::LShr(_) => Instruction::LShr(binary),
            Op::And(_) => Instruction::And(binary),
            Op::Or(_) => Instruction::Or(binary),
            Op::Xor(_) => Instruction::Xor(binary),
            Op::SExt { from, .. } => signed_field(to, a, from, 0, mask),
            Op::Select(_) => Instruction::Select {
                to,
                condition: a,
                arms: [c, b],
            },
            Op::ICmp(predicate, width) => {
                let (outcomes, sign) = comparison(predicate, width);
                Instruction::Compare(Compare {
                    to,
                    a,
                    b,
                    outcomes,
                    sign,
                })
            }
            _ => Instruction::Narrow { op, to, operands },
        }
    }
}

fn constant_second(to: Slot, op: Op, a: Slot, b: u64) -> Option<Instruction> {
    Some(match op {
        Op::Add(w) => affine(to, a, 1, b, mask(w)),
        Op::Sub(w) => affine(to, a, 1, b.wrapping_neg(), mask(w)),
        Op::Mul(w) => affine(to, a, b, 0, mask(w)),
        Op::Shl(w) | Op::LShr(w) | Op::AShr(w) if b >= w.into() => {
            Instruction::Constant { to, value: 0 }
        }
        Op::Shl(w) => affine(to, a, 1 << b, 0, mask(w)),
        Op::LShr(_) => field(to, a, b as u32, u64::MAX, 0),
        Op::AShr(w) => signed_field(to, a, w, b as u32, mask(w)),
        Op::And(_) => field(to, a, 0, b, 0),
        Op::Or(_) => field(to, a, 0, !b, b),
        Op::Xor(_) => field(to, a, 0, u64::MAX, b),
        Op::ICmp(predicate, w) => {
            let (outcomes, sign) = comparison(predicate, w);
            in_range(to, a, outcomes, sign, b, w)
        }
        _ => return None,
    })
}

fn constant_first(to: Slot, op: Op, a: u64, b: Slot) -> Option<Instruction> {
    match op {
        Op::Add(_) | Op::Mul(_) | Op::And(_) | Op::Or(_) | Op::Xor(_) => {
            constant_second(to, op, b, a)
        }
        Op::Sub(w) => Some(affine(to, b, u64::MAX, a, mask(w))),
        _ => None,
    }
}

fn field(to: Slot, a: Slot, shift: u32, mask: u64, flip: u64) -> Instruction {
    Instruction::Field {
        to,
        a,
        shift: shift as u8,
        mask,
        flip,
    }
}

fn signed_field(to: Slot, a: Slot, width: Width, shift: u32, mask: u64) -> Instruction {
    Instruction::SignedField {
        to,
        a,
        left: (64 - width) as u8,
        right: (64 - width + shift) as u8,
        mask,
    }
}

/// The outcomes for which the predicate holds, and the bit to flip to make its order unsigned.
pub(crate) fn comparison(predicate: IntPredicate, width: Width) -> (u8, u64) {
    use IntPredicate::*;
    let outcomes = match predicate {
        Eq => EQUAL,
        Ne => LESS | GREATER,
        Ult | Slt => LESS,
        Ule | Sle => LESS | EQUAL,
        Ugt | Sgt => GREATER,
        Uge | Sge => GREATER | EQUAL,
    };
    let signed = matches!(predicate, Slt | Sle | Sgt | Sge);
    (outcomes, u64::from(signed) << (width - 1))
}

/// The values that stand in a given order to `b` form one interval, which may wrap around.
fn in_range(to: Slot, a: Slot, outcomes: u8, sign: u64, b: u64, width: Width) -> Instruction {
    let (least, greatest) = (sign, mask(width) ^ sign);
    let before = b.wrapping_sub(1) & mask(width);
    let after = b.wrapping_add(1) & mask(width);
    if outcomes == LESS && b == least || outcomes == GREATER && b == greatest {
        return Instruction::Constant { to, value: 0 };
    }
    let (low, high) = match (
        outcomes & LESS != 0,
        outcomes & EQUAL != 0,
        outcomes & GREATER != 0,
    ) {
        (true, false, true) => (after, before),
        (true, false, _) => (least, before),
        (true, true, _) => (least, b),
        (false, false, _) => (after, greatest),
        (false, true, true) => (b, greatest),
        (false, true, false) => (b, b),
    };
    let span = high.wrapping_sub(low);
    Instruction::InRange(InRange { to, a, low, span })
}
