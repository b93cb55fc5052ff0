//! The checker's main loop: all that it does while every value is defined and every test passes.

use ll2acl2_model::conditions::{Arithmetic, Need, StepPromises};

use super::cell::{Cell, Tag, TagKind};
use super::code::{Binary, Instruction, Owner, Rare};
use super::{Call, Checker, End};
use crate::Trap;
use crate::code::Slot;
use crate::state::aligned_up;

/// The most jumps before a pause, where they count no steps.
const JUMPS: u32 = 1 << 20;

impl Checker {
    #[inline(always)]
    pub(super) fn cell(&self, slot: Slot) -> &Cell {
        &self.cells[self.position(slot)]
    }

    #[inline(always)]
    pub(super) fn set(&mut self, slot: Slot, cell: Cell) {
        self.cells[self.base + slot as usize] = cell;
    }

    #[inline(always)]
    fn binary(&mut self, i: &Binary, operation: impl Fn(u64, u64) -> u64) -> Result<(), End> {
        let (a, b) = (self.cell(i.a), self.cell(i.b));
        if !(a.is_plain() & b.is_plain()) {
            return self.apply(i.operation);
        }
        self.set(i.to, Cell::plain(operation(a.bits, b.bits) & i.mask));
        Ok(())
    }

    /// Runs until a jump that comes after step `target` has begun, or for a long while.
    pub(super) fn execute(&mut self, target: u64) -> Result<(), End> {
        let code = self.code.clone();
        let (mut pc, mut jumps) = (self.pc, JUMPS);
        macro_rules! jump {
            ($to:expr) => {{
                self.steps += u64::from(code.sites[pc].steps);
                (pc, jumps) = ($to as usize, jumps - 1);
                if self.steps > target || jumps == 0 {
                    self.pc = pc;
                    return Ok(());
                }
                continue;
            }};
        }
        loop {
            self.pc = pc;
            match code.instructions[pc] {
                Instruction::Move { to, from } => self.set(to, *self.cell(from)),
                Instruction::Add(ref i) => self.binary(i, u64::wrapping_add)?,
                Instruction::Sub(ref i) => self.binary(i, u64::wrapping_sub)?,
                Instruction::Mul(ref i) => self.binary(i, u64::wrapping_mul)?,
                Instruction::And(ref i) => self.binary(i, |a, b| a & b)?,
                Instruction::Or(ref i) => self.binary(i, |a, b| a | b)?,
                Instruction::Xor(ref i) => self.binary(i, |a, b| a ^ b)?,
                Instruction::Shl(ref i) => {
                    self.binary(i, |a, by| if by < 64 { a << by } else { 0 })?
                }
                Instruction::LShr(ref i) => {
                    self.binary(i, |a, by| if by < 64 { a >> by } else { 0 })?
                }
                Instruction::AShr(ref i) => {
                    let width = 64 - i.mask.leading_zeros();
                    self.binary(i, |a, by| match by < width.into() {
                        true => (signed(a, width as u8) >> by) as u64,
                        false => 0,
                    })?;
                }
                Instruction::SExt(ref i) => {
                    self.binary(i, |a, sign| (a ^ sign).wrapping_sub(sign))?
                }
                Instruction::Compare(outcomes, ref i) => {
                    let (a, b) = (self.cell(i.a), self.cell(i.b));
                    if a.undefined | b.undefined == 0 {
                        let (a, b) = (a.bits ^ i.mask, b.bits ^ i.mask);
                        let outcome = u8::from(a >= b) + u8::from(a > b);
                        self.set(i.to, Cell::plain((outcomes >> outcome & 1).into()));
                    } else {
                        self.apply(i.operation)?;
                    }
                }
                Instruction::Select {
                    condition,
                    ref arms,
                } => match *self.cell(condition) {
                    Cell {
                        undefined: 0, bits, ..
                    } => {
                        self.set(arms.to, *self.cell(if bits == 1 { arms.a } else { arms.b }));
                    }
                    _ => self.apply(arms.operation)?,
                },
                Instruction::Index {
                    to,
                    base,
                    index,
                    scale,
                    mask,
                } => {
                    let (base, index) = (self.cell(base), self.cell(index));
                    let bits = index.bits.wrapping_mul(scale).wrapping_add(base.bits) & mask;
                    if base.undefined == 0 && index.is_plain() {
                        self.set(to, Cell::pointer(bits, base.object));
                    } else {
                        let sum = self.doubtful_sum(bits, mask, [*base, *index]);
                        self.set(to, sum);
                    }
                }
                Instruction::Apply(operation) => self.apply(operation)?,
                Instruction::Load {
                    to,
                    address,
                    bytes,
                    lanes,
                } => {
                    let address = self.cell(address).bits;
                    let quick = match bytes {
                        4 => self.memory.load_quickly::<4>(address),
                        8 => self.memory.load_quickly::<8>(address),
                        1 => self.memory.load_quickly::<1>(address),
                        2 => self.memory.load_quickly::<2>(address),
                        _ => None,
                    };
                    match quick {
                        Some(cell) => self.set(to, cell),
                        None => self.load_slowly(to, address, bytes, lanes),
                    }
                }
                Instruction::Store {
                    from,
                    address,
                    bytes,
                } => {
                    let (address, cell) =
                        (self.cell(address).bits, &self.cells[self.position(from)]);
                    let is_done = match bytes {
                        4 => self.memory.store_quickly::<4>(address, cell),
                        8 => self.memory.store_quickly::<8>(address, cell),
                        1 => self.memory.store_quickly::<1>(address, cell),
                        2 => self.memory.store_quickly::<2>(address, cell),
                        _ => false,
                    };
                    if !is_done {
                        self.memory.store(address, bytes, cell, &mut self.objects);
                        self.room()?;
                    }
                }
                Instruction::GetResult { to, limb, mask } => {
                    let mut cell = self.result.get(limb as usize).copied().unwrap_or_default();
                    cell.bits &= mask;
                    cell.undefined &= mask;
                    cell.poison &= mask;
                    self.set(to, cell);
                }
                Instruction::SetResult(from) => {
                    let first = self.position(from.first);
                    self.result.clear();
                    self.result
                        .extend(&self.cells[first..][..from.count as usize]);
                }
                Instruction::StackTop { to, align, mask } => {
                    self.set(to, Cell::plain(aligned_up(self.stack, align) & mask));
                }
                Instruction::Alloca { address, size } => {
                    let top = self.cell(address).bits.checked_add(self.cell(size).bits);
                    self.stack = top.ok_or(End::Plain)?;
                }

                Instruction::Defined(slot, need) => {
                    if self.cell(slot).undefined != 0
                        && (need != Need::Result || self.calls.len() == 1)
                    {
                        return Err(self.undefined(slot, need));
                    }
                }
                Instruction::Require(slot, rule) => {
                    if self.cell(slot).bits == 0 {
                        self.require(slot, rule)?;
                    }
                }
                Instruction::Access {
                    address,
                    size,
                    align,
                    is_write,
                } => {
                    let (pointer, size) = (self.cell(address), self.cell(size).bits);
                    let object = self.objects.entry(pointer.object);
                    let offset = pointer.bits.wrapping_sub(object.base);
                    let open = object.open[usize::from(is_write)];
                    let is_sound = (object.tag == pointer.object)
                        & (pointer.undefined | pointer.bits & (align - 1) == 0)
                        & (offset < open)
                        & (size <= open.wrapping_sub(offset));
                    if !is_sound {
                        self.access(address, size, align, is_write)?;
                    }
                }
                Instruction::Holds(test, poison) => {
                    let test = self.cell(test);
                    if test.bits | test.undefined == 0 {
                        self.poison(poison, TagKind::Poison);
                    }
                }
                Instruction::Fits {
                    op,
                    signed,
                    width,
                    operands: [a, b],
                    poison,
                } => {
                    let (a, b) = (self.cell(a), self.cell(b));
                    if !fits(op, signed, width, a.bits, b.bits) && a.undefined | b.undefined == 0 {
                        self.poison(poison, TagKind::Poison);
                    }
                }
                Instruction::Step {
                    promises,
                    width,
                    from,
                    index,
                    poison,
                    scale,
                } => {
                    let (from, index) = (self.cell(from), self.cell(index));
                    if let Some(kind) = self.bad_step(from, (scale, index.bits), width, promises)
                        && from.undefined | index.undefined == 0
                    {
                        self.poison(poison, kind);
                    }
                }
                Instruction::Local {
                    address,
                    size,
                    local,
                } => self.local(address, self.cell(size).bits, local)?,
                Instruction::Rare(index) => {
                    let work = self.execute_rare(&code.rare[index as usize])?;
                    jumps = jumps.saturating_sub(work).max(1);
                }

                Instruction::Goto(to) => jump!(to),
                Instruction::Branch(condition, [if_false, if_true]) => {
                    if self.cell(condition).bits == 0 {
                        jump!(if_false)
                    }
                    jump!(if_true)
                }
                Instruction::Switch {
                    value,
                    arms,
                    default,
                } => {
                    let Rare::Arms(arms) = &code.rare[arms as usize] else {
                        unreachable!("a switch has arms")
                    };
                    let arm = arms.binary_search_by_key(&self.cell(value).bits, |arm| arm.0);
                    jump!(arm.map_or(default, |arm| arms[arm].1))
                }
                Instruction::Call { frame, target } => {
                    self.enter(frame)?;
                    jump!(target)
                }
                Instruction::Return => {
                    let call = self.calls.pop().expect("a procedure returns to its caller");
                    if self.objects.stack_height() > call.locals as usize {
                        let is_own = code.sites[pc].owner != Owner::Library;
                        let moment = if is_own { self.moment() } else { Tag::NONE };
                        self.objects.unwind(call.locals as usize, 0, moment);
                    }
                    (self.stack, self.frame, self.base) =
                        (self.frame, call.frame, call.base as usize);
                    jump!(call.pc + 1)
                }
            }
            pc += 1;
        }
    }

    #[inline(always)]
    fn enter(&mut self, frame: Slot) -> Result<(), End> {
        let base = self.base + frame as usize;
        let end = base + self.code.largest_frame as usize;
        if self.calls.len() >= self.limits.call_depth {
            return Err(End::Plain);
        } else if self.cells.len() < end && !self.grow(end) {
            return Err(self.stop(Trap::DepthLimit(self.calls.len())));
        }
        self.calls.push(Call {
            pc: self.pc as u32,
            step: self.step(),
            base: self.base as u32,
            frame: self.frame,
            locals: self.objects.stack_height() as u32,
        });
        (self.base, self.frame) = (base, self.stack);
        Ok(())
    }

    /// The sort of poison that adding an index times its scale makes, if it makes any.
    #[inline(always)]
    fn bad_step(
        &self,
        from: &Cell,
        (scale, index): (u64, u64),
        width: u8,
        promises: StepPromises,
    ) -> Option<TagKind> {
        let offset = i128::from(signed(index, width)) * i128::from(scale);
        let to = i128::from(from.bits) + offset;
        let object = self.objects.entry(from.object);
        if promises.in_bounds && object.tag == from.object {
            let is_inside = |at: i128| (at - i128::from(object.base)) as u128 <= object.size.into();
            if is_inside(from.bits.into()) & is_inside(to) {
                return (promises.no_unsigned_wrap && offset < 0).then_some(TagKind::Poison);
            } else if offset != 0 && from.object != Tag::NONE {
                return Some(TagKind::Outside);
            } else if offset != 0 && from.bits == 0 {
                return Some(TagKind::FromNull);
            }
        }
        let wraps_signed = offset != i128::from(signed(offset as u64, width)) || to >> width != 0;
        let wraps_unsigned =
            (u128::from(index) * u128::from(scale) + u128::from(from.bits)) >> width != 0;
        let wraps =
            promises.no_signed_wrap && wraps_signed || promises.no_unsigned_wrap && wraps_unsigned;
        wraps.then_some(TagKind::Poison)
    }
}

#[inline(always)]
fn signed(bits: u64, width: u8) -> i64 {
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
