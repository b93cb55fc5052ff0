//! The checker's main loop: all that it does while every value is defined and every test passes.

use ll2acl2_model::conditions::Arithmetic;

use super::Checker;
use super::cell::Cell;
use super::code::{Binary, Code, Instruction, Rare, Step, position};
use super::objects::Objects;
use crate::code::Slot;
use crate::state::aligned_up;

struct Frame<'a> {
    cells: &'a mut [Cell],
    base: usize,
}

impl Frame<'_> {
    #[inline(always)]
    fn get(&self, slot: Slot) -> &Cell {
        &self.cells[position(self.base, slot)]
    }

    #[inline(always)]
    fn set(&mut self, slot: Slot, cell: Cell) {
        self.cells[self.base + slot as usize] = cell;
    }

    /// Field by field where it can, since a wide read of narrow writes stalls a processor.
    #[inline(always)]
    fn copy(&mut self, to: Slot, from: Slot) {
        match *self.get(from) {
            Cell {
                undefined: 0,
                bits,
                object,
                ..
            } => self.set(to, Cell::pointer(bits, object)),
            cell => self.set(to, cell),
        }
    }

    /// False unless both operands are plain numbers.
    #[inline(always)]
    fn binary(&mut self, i: &Binary, operation: impl FnOnce(u64, u64) -> u64) -> bool {
        let (a, b) = (self.get(i.a), self.get(i.b));
        let is_plain = a.is_plain() && b.is_plain();
        if is_plain {
            self.set(i.to, Cell::plain(operation(a.bits, b.bits) & i.mask));
        }
        is_plain
    }
}

impl Checker {
    /// Gives true at an instruction that needs more thought, and false once `fuel` is spent. A jump
    /// costs the steps that led to it, or 1 if there were none.
    #[inline(never)]
    pub(super) fn glide(&mut self, code: &Code, fuel: &mut i64) -> bool {
        let (memory, objects) = (&mut self.memory, &self.objects);
        let (instructions, mut pc) = (&code.instructions[..], self.pc);
        let mut frame = Frame {
            cells: &mut self.cells,
            base: self.base,
        };
        macro_rules! jump {
            ($to:expr) => {{
                let steps = code.sites[pc].steps;
                self.steps += u64::from(steps);
                *fuel -= i64::from(steps.max(1));
                pc = $to as usize;
                if *fuel < 0 {
                    self.pc = pc;
                    return false;
                }
                continue;
            }};
        }
        macro_rules! branch {
            ($bit:expr, $targets:expr) => {
                match $bit {
                    0 => jump!($targets[0]),
                    _ => jump!($targets[1]),
                }
            };
        }
        // A few instructions also do the one that mostly follows them, while they have its operands.
        loop {
            let is_done = match instructions[pc] {
                Instruction::Move { to, from } => {
                    frame.copy(to, from);
                    true
                }
                Instruction::Add(ref i) => frame.binary(i, |a, b| {
                    if let Instruction::Fits {
                        op: Arithmetic::Add,
                        signed,
                        width,
                        operands,
                        ..
                    } = instructions[pc + 1]
                        && operands == [i.a, i.b]
                        && fits(Arithmetic::Add, signed, width, a, b)
                    {
                        pc += 1;
                    }
                    a.wrapping_add(b)
                }),
                Instruction::Sub(ref i) => frame.binary(i, u64::wrapping_sub),
                Instruction::Mul(ref i) => frame.binary(i, u64::wrapping_mul),
                Instruction::And(ref i) => frame.binary(i, |a, b| a & b),
                Instruction::Or(ref i) => frame.binary(i, |a, b| a | b),
                Instruction::Xor(ref i) => frame.binary(i, |a, b| a ^ b),
                Instruction::Shl(ref i) => {
                    frame.binary(i, |a, by| if by < 64 { a << by } else { 0 })
                }
                Instruction::LShr(ref i) => {
                    frame.binary(i, |a, by| if by < 64 { a >> by } else { 0 })
                }
                Instruction::AShr(width, ref i) => {
                    frame.binary(i, |a, by| match by < width.into() {
                        true => (signed(a, width) >> by) as u64,
                        false => 0,
                    })
                }
                Instruction::Extend {
                    to,
                    from,
                    sign,
                    mask,
                    ..
                } => {
                    let cell = *frame.get(from);
                    if cell.is_plain() {
                        frame.set(
                            to,
                            Cell::plain((cell.bits ^ sign).wrapping_sub(sign) & mask),
                        );
                    }
                    cell.is_plain()
                }
                Instruction::Compare(outcomes, ref i) => {
                    let (a, b) = (frame.get(i.a), frame.get(i.b));
                    let is_defined = a.undefined | b.undefined == 0;
                    if is_defined {
                        let (a, b) = (a.bits ^ i.mask, b.bits ^ i.mask);
                        let bit = outcomes >> (u8::from(a >= b) + u8::from(a > b)) & 1;
                        frame.set(i.to, Cell::plain(bit.into()));
                        if let Instruction::Branch(condition, targets) = instructions[pc + 1]
                            && condition == i.to
                        {
                            pc += 1;
                            branch!(bit, targets)
                        }
                    }
                    is_defined
                }
                Instruction::Select {
                    condition,
                    ref arms,
                } => {
                    let Cell {
                        bits, undefined, ..
                    } = *frame.get(condition);
                    frame.copy(arms.to, if bits == 1 { arms.a } else { arms.b });
                    undefined == 0
                }
                Instruction::Index {
                    to,
                    base,
                    index,
                    scale,
                    mask,
                } => {
                    let (from, by) = (frame.get(base), frame.get(index));
                    let is_sound = from.undefined == 0 && by.is_plain();
                    if is_sound {
                        if let Instruction::Step(step) = &instructions[pc + 1]
                            && (step.from, step.index) == (base, index)
                            && to != base
                            && stays_inside(step, from, by.bits, objects)
                        {
                            pc += 1;
                        }
                        let bits = by.bits.wrapping_mul(scale).wrapping_add(from.bits) & mask;
                        frame.set(to, Cell::pointer(bits, from.object));
                    }
                    is_sound
                }
                Instruction::Load {
                    to, address, bytes, ..
                } => {
                    let address = frame.get(address).bits;
                    let loaded = match bytes {
                        4 => memory.load_quickly::<4>(address),
                        8 => memory.load_quickly::<8>(address),
                        1 => memory.load_quickly::<1>(address),
                        2 => memory.load_quickly::<2>(address),
                        _ => None,
                    };
                    loaded.map(|cell| frame.set(to, cell)).is_some()
                }
                Instruction::Store {
                    from,
                    address,
                    bytes,
                } => {
                    let (address, cell) = (frame.get(address).bits, frame.get(from));
                    match bytes {
                        4 => memory.store_quickly::<4>(address, cell),
                        8 => memory.store_quickly::<8>(address, cell),
                        1 => memory.store_quickly::<1>(address, cell),
                        2 => memory.store_quickly::<2>(address, cell),
                        _ => false,
                    }
                }
                Instruction::GetResult { to, limb, mask } => {
                    let mut cell = self.result.get(limb as usize).copied().unwrap_or_default();
                    cell.bits &= mask;
                    cell.undefined &= mask;
                    cell.poison &= mask;
                    frame.set(to, cell);
                    true
                }
                Instruction::SetResult(from) => {
                    self.result.clear();
                    self.result
                        .extend(from.range().map(|slot| frame.get(slot as Slot)));
                    true
                }
                Instruction::StackTop { to, align, mask } => {
                    frame.set(to, Cell::plain(aligned_up(self.stack, align) & mask));
                    true
                }
                Instruction::Alloca { address, size } => {
                    let top = frame.get(address).bits.checked_add(frame.get(size).bits);
                    top.map(|top| self.stack = top).is_some()
                }

                Instruction::Defined(slot, _) => frame.get(slot).undefined == 0,
                Instruction::Require(slot, _) => frame.get(slot).bits != 0,
                Instruction::Access {
                    address,
                    size,
                    align,
                    is_write,
                } => {
                    let pointer = frame.get(address);
                    let object = objects.entry(pointer.object);
                    let offset = pointer.bits.wrapping_sub(object.base);
                    let open = object.open[usize::from(is_write)];
                    object.tag == pointer.object
                        && pointer.undefined | pointer.bits & (align - 1) == 0
                        && offset.checked_add(size).is_some_and(|end| end <= open)
                }
                Instruction::Holds(test, _) => frame.get(test).bits != 0,
                Instruction::Fits {
                    op,
                    signed,
                    width,
                    operands: [a, b],
                    ..
                } => fits(op, signed, width, frame.get(a).bits, frame.get(b).bits),
                Instruction::Step(ref step) => stays_inside(
                    step,
                    frame.get(step.from),
                    frame.get(step.index).bits,
                    objects,
                ),

                Instruction::Goto(to) => jump!(to),
                Instruction::Branch(condition, targets) => match *frame.get(condition) {
                    Cell {
                        undefined: 0, bits, ..
                    } => branch!(bits, targets),
                    _ => false,
                },
                Instruction::Switch {
                    value,
                    arms,
                    default,
                } => {
                    let Rare::Arms(arms) = &code.rare[arms as usize] else {
                        unreachable!("a switch has arms")
                    };
                    let arm = arms.binary_search_by_key(&frame.get(value).bits, |arm| arm.0);
                    jump!(arm.map_or(default, |arm| arms[arm].1))
                }
                Instruction::Apply(_)
                | Instruction::Local { .. }
                | Instruction::Rare(_)
                | Instruction::Call { .. }
                | Instruction::Return => false,
            };
            if !is_done {
                self.pc = pc;
                return true;
            }
            pc += 1;
        }
    }
}

/// If so, the step keeps every promise.
#[inline(always)]
fn stays_inside(step: &Step, from: &Cell, index: u64, objects: &Objects) -> bool {
    let object = objects.entry(from.object);
    let start = from.bits.wrapping_sub(object.base);
    let offset = signed(index, step.width).checked_mul(step.scale as i64);
    let offset = offset.filter(|&it| it >= 0 || !step.promises.no_unsigned_wrap);
    let end = offset.and_then(|offset| start.checked_add_signed(offset));
    end.is_some_and(|end| start.max(end) <= object.size)
}

#[inline(always)]
pub(super) fn signed(bits: u64, width: u8) -> i64 {
    ((bits << (64 - width)) as i64) >> (64 - width)
}

#[inline(always)]
fn fits(op: Arithmetic, is_signed: bool, width: u8, a: u64, b: u64) -> bool {
    // With one operand at the top of a word, the machine's own overflow is the one that is asked for.
    let up = 64 - width;
    let (high_a, high_b) = (a << up, b << up);
    match (op, is_signed) {
        (Arithmetic::Add, true) => (high_a as i64).checked_add(high_b as i64).is_some(),
        (Arithmetic::Sub, true) => (high_a as i64).checked_sub(high_b as i64).is_some(),
        (Arithmetic::Mul, true) => (high_a as i64).checked_mul(signed(b, width)).is_some(),
        (Arithmetic::Add, false) => high_a.checked_add(high_b).is_some(),
        (Arithmetic::Sub, false) => a >= b,
        (Arithmetic::Mul, false) => high_a.checked_mul(b).is_some(),
    }
}
