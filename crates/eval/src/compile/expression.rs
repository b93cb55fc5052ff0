//! Expressions and effects.

use cranelift_entity::PrimaryMap;
use ll2acl2_model::{Effect, Expr, Op, Var, VarId, Width};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Compiler;
use crate::code::{AddConstant, Affine, Index, Instruction, Move, Rare, Slot, Slots, Transfer};
use crate::primitive::{self, limbs};

/// A natural number. It may lie in fewer slots than its width allows; the rest are then 0.
#[derive(Clone, Copy)]
pub(super) enum Operand {
    Constant(u64),
    Slots(Slots),
}

/// Up to this many limbs, an instruction for each is quicker than one rare instruction.
const UNROLLED_LIMBS: u32 = 4;

/// A width that holds the value.
pub(crate) fn width_of(vars: &PrimaryMap<VarId, Var>, expr: &Expr) -> Width {
    match expr {
        Expr::Var(var) => vars[*var].ty.width,
        Expr::Const(value) => value.bits() as Width,
        Expr::Address(_) | Expr::HeapTop | Expr::Halted => 64,
        Expr::Apply(op, _) => primitive::widths(*op).1,
        Expr::Load { bytes, .. } => 8 * bytes,
        Expr::Offset { width, .. }
        | Expr::Register { width, .. }
        | Expr::ReturnValue(width)
        | Expr::StackTop { width, .. } => *width,
    }
}

impl Compiler<'_, '_> {
    pub(super) fn width(&self, expr: &Expr) -> Width {
        width_of(&self.procedure.vars, expr)
    }

    pub(super) fn operand(&mut self, expr: &Expr) -> Operand {
        match expr {
            Expr::Var(var) => Operand::Slots(self.layout[*var]),
            Expr::Const(value) if value.bits() <= 64 => {
                Operand::Constant(value.to_u64().unwrap_or(0))
            }
            Expr::Address(global) => Operand::Constant(self.out.program.globals[*global].address),
            Expr::Halted => Operand::Constant(0),
            Expr::Apply(Op::ZExt { .. }, operands) => self.operand(&operands[0]),
            _ => {
                let to = self.temporary(self.width(expr));
                self.compute(to, expr);
                Operand::Slots(to)
            }
        }
    }

    pub(super) fn in_slots(&mut self, operand: Operand) -> Slots {
        match operand {
            Operand::Slots(slots) => slots,
            Operand::Constant(_) => {
                let to = self.temporary(64);
                self.assign(to, operand);
                to
            }
        }
    }

    fn slots(&mut self, expr: &Expr) -> Slots {
        let operand = self.operand(expr);
        self.in_slots(operand)
    }

    /// The slot of the value's low 64 bits.
    pub(super) fn slot(&mut self, expr: &Expr) -> Slot {
        self.slots(expr).first
    }

    pub(super) fn assign(&mut self, to: Slots, from: Operand) {
        if to.count > UNROLLED_LIMBS {
            return self.out.emit_rare(match from {
                Operand::Constant(value) => Rare::Constant(to, Box::new([value])),
                Operand::Slots(from) => Rare::Move { to, from },
            });
        }
        for limb in 0..to.count {
            let to = to.first.saturating_add(limb);
            self.out.emit(match from {
                Operand::Constant(value) if limb == 0 => Instruction::Constant { to, value },
                Operand::Slots(from) if limb < from.count => Instruction::Move(Move {
                    to,
                    from: from.first.saturating_add(limb),
                }),
                _ => Instruction::Constant { to, value: 0 },
            });
        }
    }

    pub(super) fn compute(&mut self, to: Slots, expr: &Expr) {
        let in_use = self.next_temporary;
        let is_plain = match expr {
            Expr::Const(value) => value.bits() <= 64,
            Expr::Apply(op, _) => matches!(op, Op::ZExt { .. }),
            _ => matches!(expr, Expr::Var(_) | Expr::Address(_) | Expr::Halted),
        };
        if is_plain || to.count != limbs::count(self.width(expr)) {
            let from = self.operand(expr);
            self.assign(to, from);
        } else {
            self.compute_in_place(to, expr);
        }
        self.next_temporary = in_use;
    }

    /// `to` has just as many slots as the expression needs.
    fn compute_in_place(&mut self, to: Slots, expr: &Expr) {
        match *expr {
            Expr::Const(ref value) => {
                let limbs = value.to_u64_digits().into();
                self.out.emit_rare(Rare::Constant(to, limbs));
            }
            Expr::Apply(op, ref operands) => self.apply(to, op, operands),
            Expr::Offset {
                width,
                ref base,
                ref scaled,
                offset,
            } => match width {
                ..=64 => {
                    let indices = scaled.iter().map(|(scale, index)| (*scale, index));
                    let terms = [(1, &**base)].into_iter().chain(indices);
                    self.sum(to.first, terms, offset as u64, limbs::mask(width));
                }
                _ => self.compute(to, &wide_offset(width, base, scaled, offset)),
            },
            Expr::Load { bytes, ref address } => {
                let address = self.slot(address);
                match bytes {
                    1..=8 => self.out.emit(Instruction::Load(Transfer {
                        value: to.first,
                        address,
                        bytes: bytes as u8,
                    })),
                    _ => self.out.emit_rare(Rare::Load { to, address, bytes }),
                }
            }
            Expr::Register { index, .. } => {
                let register = self.registers.get(&index).copied();
                self.assign(to, register.map_or(Operand::Constant(0), Operand::Slots));
            }
            Expr::ReturnValue(width @ ..=64) => self.out.emit(Instruction::GetResult {
                to: to.first,
                mask: limbs::mask(width),
            }),
            Expr::ReturnValue(width) => self.out.emit_rare(Rare::GetResult(to, width)),
            Expr::StackTop { align, width } => {
                self.out.emit_rare(Rare::StackTop {
                    to: to.first,
                    align,
                    mask: limbs::mask(width.min(64)),
                });
                self.assign(above_first(to), Operand::Constant(0));
            }
            Expr::HeapTop => self.out.emit_rare(Rare::HeapTop(to.first)),
            Expr::Var(_) | Expr::Address(_) | Expr::Halted => unreachable!("these are operands"),
        }
    }

    fn apply(&mut self, to: Slots, op: Op, operands: &[Expr]) {
        if let Op::Pack { width, .. } = op
            && 64 % width == 0
        {
            // No lane lies across two limbs, so each limb is a sum of shifted lanes.
            for (limb, lanes) in (to.first..).zip(operands.chunks(64 / width as usize)) {
                let scales = (0..64).step_by(width as usize).map(|shift| 1 << shift);
                self.sum(limb, scales.zip(lanes), 0, u64::MAX);
            }
            return;
        }
        let operands: Vec<_> = operands.iter().map(|expr| self.operand(expr)).collect();
        if let Some(instruction) = self.narrow(to, op, &operands) {
            return self.out.emit(instruction);
        }
        let operands = operands.into_iter().map(|o| self.in_slots(o)).collect();
        self.out.emit_rare(Rare::Apply(op, to, operands));
    }

    /// `to` becomes the sum of `offset` and of each term times its scale, cut to `mask`.
    fn sum<'e>(
        &mut self,
        to: Slot,
        scaled: impl Iterator<Item = (u64, &'e Expr)>,
        mut offset: u64,
        mask: u64,
    ) {
        let mut terms = Vec::new();
        for (scale, term) in scaled {
            match self.operand(term) {
                Operand::Constant(value) => offset = offset.wrapping_add(value.wrapping_mul(scale)),
                Operand::Slots(slots) => terms.push((scale, slots.first)),
            }
        }
        let Some((&(scale, mut a), rest)) = terms.split_first() else {
            let value = offset & mask;
            return self.out.emit(Instruction::Constant { to, value });
        };
        let partial = self.temporary(64).first;
        if scale != 1 || offset != 0 || rest.is_empty() {
            let to = if rest.is_empty() { to } else { partial };
            self.out.emit(affine(to, a, scale, offset, mask));
            a = to;
        }
        for (position, &(scale, index)) in rest.iter().enumerate() {
            self.out.emit(Instruction::Index(Index {
                to: if position + 1 == rest.len() {
                    to
                } else {
                    partial
                },
                base: a,
                index,
                scale,
                mask,
            }));
            a = partial;
        }
    }

    pub(super) fn effect(&mut self, effect: &Effect) {
        let rare = match effect {
            &Effect::Store {
                bytes,
                ref address,
                ref value,
                ..
            } => {
                let (address, from) = (self.slot(address), self.slots(value));
                if let 1..=8 = bytes {
                    return self.out.emit(Instruction::Store(Transfer {
                        value: from.first,
                        address,
                        bytes: bytes as u8,
                    }));
                }
                Rare::Store {
                    from,
                    address,
                    bytes,
                }
            }
            Effect::Copy { count, to, from } => Rare::Copy {
                count: self.slot(count),
                to: self.slot(to),
                from: self.slot(from),
            },
            Effect::Fill { count, to, byte } => Rare::Fill {
                count: self.slot(count),
                to: self.slot(to),
                byte: self.slot(byte),
            },
            Effect::Alloca { address, size } => Rare::Alloca {
                address: self.slot(address),
                size: self.slot(size),
            },
            Effect::SetStack(address) => Rare::SetStack(self.slot(address)),
            Effect::SetHeap(address) => Rare::SetHeap(self.slot(address)),
            Effect::SetReturnValue(value) => match self.slots(value) {
                Slots { first, count: 1 } => return self.out.emit(Instruction::SetResult(first)),
                wide => Rare::SetResult(wide),
            },
            Effect::Output(byte) => Rare::Output(self.slot(byte)),
            Effect::Halt(reason, status) => Rare::Halt(*reason, self.slot(status)),
            Effect::SetRegister { index, value } => {
                return self.compute(self.registers[index], value);
            }
        };
        self.out.emit_rare(rare);
        if matches!(effect, Effect::Copy { .. } | Effect::Fill { .. }) {
            self.out.emit(Instruction::Poll);
        }
    }
}

/// `to = (a * scale + offset) & mask`.
pub(super) fn affine(to: Slot, a: Slot, scale: u64, offset: u64, mask: u64) -> Instruction {
    match scale {
        1 => Instruction::AddConstant(AddConstant {
            to,
            a,
            offset,
            mask,
        }),
        _ => Instruction::Affine(Affine {
            to,
            a,
            scale,
            offset,
            mask,
        }),
    }
}

fn above_first(slots: Slots) -> Slots {
    Slots {
        first: slots.first.saturating_add(1),
        count: slots.count - 1,
    }
}

/// An offset from a pointer of more than 64 bits, as plain arithmetic.
fn wide_offset(width: Width, base: &Expr, scaled: &[(u64, Expr)], offset: i64) -> Expr {
    let constant = |value: u64| Expr::Const(BigUint::from(value));
    let offset = Expr::Apply(
        Op::SExt {
            from: 64,
            to: width,
        },
        vec![constant(offset as u64)],
    );
    let terms = scaled
        .iter()
        .map(|(scale, index)| Expr::Apply(Op::Mul(width), vec![constant(*scale), index.clone()]));
    let add = |sum, term| Expr::Apply(Op::Add(width), vec![sum, term]);
    terms.chain([offset]).fold(base.clone(), add)
}
