//! Building, walking and folding expressions.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use crate::{Action, Effect, Expr, GlobalIndex, IntPredicate, Op, VarId, Width};

/// 2^width - 1.
pub(crate) fn ones(width: Width) -> BigUint {
    (BigUint::one() << width) - 1u8
}

pub(crate) fn sign_bit(width: Width) -> BigUint {
    BigUint::one() << (width - 1)
}

impl Op {
    pub(crate) fn of<const N: usize>(self, operands: [Expr; N]) -> Expr {
        Expr::Apply(self, operands.into())
    }
}

impl Expr {
    pub(crate) fn number(value: impl Into<BigUint>) -> Self {
        Self::Const(value.into())
    }

    pub(crate) fn zero() -> Self {
        Self::Const(BigUint::ZERO)
    }

    pub(crate) fn compare(self, predicate: IntPredicate, other: Self, width: Width) -> Self {
        Op::ICmp(predicate, width).of([self, other])
    }

    /// The `width` bits from `low` up, of a value of `from` bits.
    pub(crate) fn field(self, from: Width, low: u32, width: Width) -> Self {
        match self {
            whole if width == from => whole,
            Self::Const(value) => Self::Const((value >> low) & ones(width)),
            other => Op::Bits {
                from,
                high: low + width - 1,
                low,
            }
            .of([other]),
        }
    }

    /// A value of `whole` bits with `width` of them, from `low` up, replaced.
    pub(crate) fn with_field(self, whole: Width, low: u32, width: Width, value: Self) -> Self {
        if width == whole {
            return value;
        }
        Op::SetBits {
            width: whole,
            high: low + width - 1,
            low,
        }
        .of([self, value])
    }

    /// Truncates or zero-extends.
    pub(crate) fn resize(self, from: Width, to: Width) -> Self {
        match self {
            narrowed if to <= from => narrowed.field(from, 0, to),
            constant @ Self::Const(_) => constant,
            other => Op::ZExt { from, to }.of([other]),
        }
    }

    /// Truncates or sign-extends.
    pub(crate) fn resize_signed(self, from: Width, to: Width) -> Self {
        match self {
            narrowed if to <= from => narrowed.field(from, 0, to),
            Self::Const(value) => Self::Const(sign_extend(value, from, to)),
            other => Op::SExt { from, to }.of([other]),
        }
    }

    pub(crate) fn plus(self, offset: u64, width: Width) -> Self {
        if offset == 0 {
            return self;
        }
        Self::Offset {
            width,
            base: Box::new(self),
            scaled: Vec::new(),
            offset: offset as i64,
        }
    }

    /// Calls `visit` on this expression and all inside it.
    pub fn walk(&self, visit: &mut impl FnMut(&Self)) {
        visit(self);
        match self {
            Self::Apply(_, operands) => operands.iter().for_each(|operand| operand.walk(visit)),
            Self::Offset { base, scaled, .. } => {
                base.walk(visit);
                scaled.iter().for_each(|(_, index)| index.walk(visit));
            }
            Self::Load { address, .. } => address.walk(visit),
            _ => {}
        }
    }

    pub fn each_var(&self, visit: &mut impl FnMut(VarId)) {
        self.walk(&mut |expr| {
            if let Self::Var(var) = expr {
                visit(*var);
            }
        });
    }

    pub(crate) fn rename(&mut self, renamed: &impl Fn(VarId) -> VarId) {
        match self {
            Self::Var(var) => *var = renamed(*var),
            Self::Apply(_, operands) => operands
                .iter_mut()
                .for_each(|operand| operand.rename(renamed)),
            Self::Offset { base, scaled, .. } => {
                base.rename(renamed);
                scaled
                    .iter_mut()
                    .for_each(|(_, index)| index.rename(renamed));
            }
            Self::Load { address, .. } => address.rename(renamed),
            _ => {}
        }
    }

    /// The value of a constant expression, if it is of a kind that a linker could resolve.
    pub(crate) fn fold(&self, address_of: &impl Fn(GlobalIndex) -> u64) -> Option<BigUint> {
        match self {
            Self::Const(value) => Some(value.clone()),
            Self::Address(global) => Some(address_of(*global).into()),
            Self::Offset {
                width,
                base,
                scaled,
                offset,
            } => {
                let mut sum = base.fold(address_of)? + *offset as u64;
                for (scale, index) in scaled {
                    sum += index.fold(address_of)? * *scale;
                }
                Some(sum & ones(*width))
            }
            Self::Apply(op, operands) => {
                let values: Option<Vec<_>> = operands
                    .iter()
                    .map(|operand| operand.fold(address_of))
                    .collect();
                fold_operation(*op, &values?)
            }
            _ => None,
        }
    }
}

fn sign_extend(value: BigUint, from: Width, to: Width) -> BigUint {
    if value.bit(u64::from(from) - 1) {
        value | (ones(to) ^ ones(from))
    } else {
        value
    }
}

/// By halves, which keeps the shifts short.
fn side_by_side(lanes: &[BigUint], width: Width) -> BigUint {
    if lanes.len() <= 1 {
        return lanes.first().cloned().unwrap_or_default();
    }
    let (low, high) = lanes.split_at(lanes.len() / 2);
    side_by_side(high, width) << (low.len() * width as usize) | side_by_side(low, width)
}

fn fold_operation(op: Op, values: &[BigUint]) -> Option<BigUint> {
    let shift = |amount: &BigUint, width| amount.to_u32().filter(|&amount| amount < width);
    Some(match (op, values) {
        (Op::Add(width), [a, b]) => (a + b) & ones(width),
        (Op::Sub(width), [a, b]) => (a + (ones(width) ^ b) + 1u8) & ones(width),
        (Op::Mul(width), [a, b]) => (a * b) & ones(width),
        (Op::UDiv(_), [a, b]) if !b.is_zero() => a / b,
        (Op::URem(_), [a, b]) if !b.is_zero() => a % b,
        (Op::And(_), [a, b]) => a & b,
        (Op::Or(_), [a, b]) => a | b,
        (Op::Xor(_), [a, b]) => a ^ b,
        (Op::Shl(width), [a, b]) => (a << shift(b, width)?) & ones(width),
        (Op::LShr(width), [a, b]) => a >> shift(b, width)?,
        (Op::ICmp(IntPredicate::Eq, _), [a, b]) => (a == b).into(),
        (Op::ICmp(IntPredicate::Ne, _), [a, b]) => (a != b).into(),
        (Op::Select(_), [condition, a, b]) => if condition.is_one() { a } else { b }.clone(),
        (Op::Bits { high, low, .. }, [a]) => (a >> low) & ones(high - low + 1),
        (Op::ZExt { .. }, [a]) => a.clone(),
        (Op::SExt { from, to }, [a]) => sign_extend(a.clone(), from, to),
        (Op::Pack { width, .. }, lanes) => side_by_side(lanes, width),
        _ => return None,
    })
}

impl Action {
    pub fn each_expr(&self, visit: &mut impl FnMut(&Expr)) {
        match self {
            Self::Let(_, value) => visit(value),
            Self::Call(_, args) => args.iter().for_each(visit),
            Self::Nothing | Self::Check(_) => {}
            Self::Do(effect) => match effect {
                Effect::Copy {
                    count,
                    to,
                    from: third,
                }
                | Effect::Fill {
                    count,
                    to,
                    byte: third,
                } => {
                    [count, to, third].into_iter().for_each(visit);
                }
                Effect::Store {
                    address,
                    value: second,
                    ..
                }
                | Effect::Alloca {
                    address,
                    size: second,
                } => {
                    [address, second].into_iter().for_each(visit);
                }
                Effect::SetStack(value)
                | Effect::SetHeap(value)
                | Effect::SetReturnValue(value)
                | Effect::Output(value)
                | Effect::Halt(_, value)
                | Effect::SetRegister { value, .. } => visit(value),
            },
        }
    }
}
