//! Expressions and effects.

use ll2acl2_model::{Effect, Expr, Op, Width};
use num_bigint::BigUint;

use super::Compiler;
use crate::checker::cell::Cell;
use crate::checker::code::{Binary, CONSTANT, Instruction, Operation, Rare};
use crate::code::{Slot, Slots};
use crate::compile::{comparison, width_of};
use crate::primitive::{self, limbs};

/// Longer values are moved by an instruction that loops.
const UNROLLED_LIMBS: u32 = 4;

impl Compiler<'_> {
    /// Where the value lies. That may be fewer slots than its width allows; the rest are then 0.
    pub(super) fn operand(&mut self, expr: &Expr) -> Slots {
        match expr {
            Expr::Var(var) => self.slots_of(*var),
            Expr::Const(_) | Expr::Address(_) => self.constant(expr),
            _ => {
                let to = self.temporary(width_of(&self.own().vars, expr));
                self.compute(to, expr);
                to
            }
        }
    }

    pub(super) fn slot(&mut self, expr: &Expr) -> Slot {
        self.operand(expr).first
    }

    fn constant(&mut self, expr: &Expr) -> Slots {
        if let Some(&slots) = self.constants.get(expr) {
            return slots;
        }
        let pool = &mut self.code.constants;
        let first = pool.len();
        match expr {
            Expr::Address(it) => pool.push(Cell::pointer(
                self.program.globals[*it].address,
                self.objects[*it],
            )),
            Expr::Const(value) if value.bits() > 0 => {
                pool.extend(value.iter_u64_digits().map(Cell::plain));
            }
            _ => pool.push(Cell::plain(0)),
        }
        let slots = Slots {
            first: CONSTANT | first as Slot,
            count: (pool.len() - first) as u32,
        };
        self.constants.insert(expr.clone(), slots);
        slots
    }

    fn number(&mut self, value: u64) -> Slot {
        self.constant(&Expr::Const(BigUint::from(value))).first
    }

    fn limb(&mut self, slots: Slots, limb: u32) -> Slot {
        match limb < slots.count {
            true => slots.first.saturating_add(limb),
            false => self.number(0),
        }
    }

    pub(super) fn assign(&mut self, to: Slots, from: Slots) {
        if to.count > UNROLLED_LIMBS && to != from {
            let width = 64 * to.count;
            let all = Op::Bits {
                from: width,
                high: width - 1,
                low: 0,
            };
            let operation = self.operation(all, to, [from].into());
            return self.emit(Instruction::Apply(operation));
        }
        for limb in 0..to.count {
            let (to, from) = (self.limb(to, limb), self.limb(from, limb));
            if to != from {
                self.emit(Instruction::Move { to, from });
            }
        }
    }

    pub(super) fn compute(&mut self, to: Slots, expr: &Expr) {
        let in_use = self.next_temporary;
        let fits = to.count == limbs::count(width_of(&self.own().vars, expr));
        match *expr {
            Expr::Apply(op, ref operands) if fits => {
                let operands = operands.iter().map(|it| self.operand(it)).collect();
                self.apply(to, op, operands);
            }
            Expr::Offset {
                width,
                ref base,
                ref scaled,
                offset,
            } if fits => {
                let mut terms = Vec::from_iter(scaled.iter().map(|(by, it)| (*by, self.slot(it))));
                if offset != 0 || terms.is_empty() {
                    terms.push((offset as u64, self.number(1)));
                }
                let mut base = self.slot(base);
                for (scale, index) in terms {
                    self.index(to.first, base, (scale, index), width);
                    base = to.first;
                }
            }
            Expr::Load { bytes, ref address } if fits => {
                self.each_word(address, bytes, |this, limb, address, bytes| {
                    Instruction::Load {
                        to: this.limb(to, limb),
                        address,
                        bytes,
                        lanes: None,
                    }
                });
            }
            Expr::ReturnValue(width) if fits => {
                for limb in 0..to.count {
                    let (to, mask) = (
                        self.limb(to, limb),
                        limbs::mask((width - 64 * limb).min(64)),
                    );
                    self.emit(Instruction::GetResult { to, limb, mask });
                }
            }
            Expr::StackTop { align, width } if fits => self.emit(Instruction::StackTop {
                to: to.first,
                align,
                mask: limbs::mask(width),
            }),
            Expr::HeapTop if fits => self.emit_rare(Rare::HeapTop(to.first)),
            Expr::Register { .. } | Expr::Halted => unreachable!("only shaping makes these"),
            _ => {
                let from = self.operand(expr);
                self.assign(to, from);
            }
        }
        self.next_temporary = in_use;
    }

    /// Pointers that have a model fit one limb.
    pub(super) fn index(
        &mut self,
        to: Slot,
        base: Slot,
        (scale, index): (u64, Slot),
        width: Width,
    ) {
        self.emit(Instruction::Index {
            to,
            base,
            index,
            scale,
            mask: limbs::mask(width),
        });
    }

    /// Emits a transfer for each limb, given its number, address and size.
    fn each_word(
        &mut self,
        address: &Expr,
        bytes: u32,
        transfer: impl Fn(&mut Self, u32, Slot, u8) -> Instruction,
    ) {
        let (mut address, later) = (self.slot(address), self.temporary(64).first);
        for limb in 0..bytes.div_ceil(8) {
            if limb > 0 {
                let one = self.number(1);
                self.index(later, address, (8, one), 64);
                address = later;
            }
            let instruction = transfer(self, limb, address, (bytes - 8 * limb).min(8) as u8);
            self.emit(instruction);
        }
    }

    fn operation(&mut self, op: Op, to: Slots, operands: Box<[Slots]>) -> u32 {
        self.code.operations.push(Operation {
            op,
            to,
            operands,
            is_pointer: self.is_pointer,
        });
        self.code.operations.len() as u32 - 1
    }

    fn apply(&mut self, to: Slots, op: Op, operands: Box<[Slots]>) {
        let [first, second, third] = [0, 1, 2].map(|i| operands.get(i).map_or(0, |it| it.first));
        let (whole, operation) = (operands[0], self.operation(op, to, operands));
        let width = primitive::widths(op).1;
        let with = |a, b| Binary {
            to: to.first,
            a,
            b,
            operation,
            mask: limbs::mask(width.min(64)),
        };
        let both = with(first, second);
        let extend = |sign| Instruction::Extend {
            to: to.first,
            from: first,
            operation,
            sign,
            mask: both.mask,
        };
        let instruction = match op {
            Op::Bits { high, low, .. } if high / 64 == low / 64 => Instruction::LShr(with(
                self.limb(whole, low / 64),
                self.number((low % 64).into()),
            )),
            _ if primitive::widest(op) > 64 => Instruction::Apply(operation),
            Op::Add(_) => Instruction::Add(both),
            Op::Sub(_) => Instruction::Sub(both),
            Op::Mul(_) => Instruction::Mul(both),
            Op::And(_) => Instruction::And(both),
            Op::Or(_) => Instruction::Or(both),
            Op::Xor(_) => Instruction::Xor(both),
            Op::Shl(_) => Instruction::Shl(both),
            Op::LShr(_) => Instruction::LShr(both),
            Op::AShr(_) => Instruction::AShr(width as u8, both),
            Op::ZExt { .. } => extend(0),
            Op::SExt { from, .. } => extend(1 << (from - 1)),
            Op::ICmp(predicate, width) => {
                let (outcomes, mask) = comparison(predicate, width);
                Instruction::Compare(outcomes, Binary { mask, ..both })
            }
            Op::Select(_) => Instruction::Select {
                condition: first,
                arms: with(second, third),
            },
            _ => Instruction::Apply(operation),
        };
        self.emit(instruction);
    }

    pub(super) fn effect(&mut self, effect: &Effect) {
        let rare = match effect {
            Effect::Store {
                bytes,
                address,
                value,
                ..
            } => {
                let from = self.operand(value);
                return self.each_word(address, *bytes, |this, limb, address, bytes| {
                    Instruction::Store {
                        from: this.limb(from, limb),
                        address,
                        bytes,
                    }
                });
            }
            Effect::Alloca { address, size } => {
                let (address, size) = (self.slot(address), self.slot(size));
                return self.emit(Instruction::Alloca { address, size });
            }
            Effect::SetReturnValue(value) => {
                let value = self.operand(value);
                return self.emit(Instruction::SetResult(value));
            }
            Effect::Copy { count, to, from } => {
                Rare::Copy([to, from, count].map(|it| self.slot(it)))
            }
            Effect::Fill { count, to, byte } => Rare::Fill {
                count: self.slot(count),
                to: self.slot(to),
                byte: self.slot(byte),
            },
            Effect::SetStack(address) => Rare::SetStack(self.slot(address)),
            Effect::SetHeap(address) => Rare::SetHeap(self.slot(address)),
            Effect::Halt(..) => Rare::End,
            // The plain run keeps the output.
            Effect::Output(_) => return,
            Effect::SetRegister { .. } => unreachable!("only shaping makes these"),
        };
        self.emit_rare(rare);
    }
}
