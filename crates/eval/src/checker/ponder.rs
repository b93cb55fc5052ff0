//! What the main loop leaves: calls, and instructions with a doubtful value or a failed test.

use ll2acl2_model::conditions::Need;

use super::cell::{Cell, Tag, TagKind};
use super::code::{Code, Instruction, Owner, Step};
use super::execute::signed;
use super::{Call, Checker, End, taint};
use crate::Trap;
use crate::code::{Pc, Slot};

impl Checker {
    /// Does the present instruction in full. Gives the fuel that it took.
    #[inline(always)]
    pub(super) fn ponder(&mut self, code: &Code) -> Result<u64, End> {
        let mut work = 0;
        match code.instructions[self.pc] {
            Instruction::Add(i)
            | Instruction::Sub(i)
            | Instruction::Mul(i)
            | Instruction::And(i)
            | Instruction::Or(i)
            | Instruction::Xor(i)
            | Instruction::Shl(i)
            | Instruction::LShr(i)
            | Instruction::AShr(_, i)
            | Instruction::Compare(_, i)
            | Instruction::Select { arms: i, .. } => {
                self.apply(&code.operations[i.operation as usize])?
            }
            Instruction::Extend { operation, .. } | Instruction::Apply(operation) => {
                self.apply(&code.operations[operation as usize])?;
            }
            Instruction::Index {
                to,
                base,
                index,
                scale,
                mask,
            } => self.doubtful_sum(to, [*self.cell(base), *self.cell(index)], scale, mask),
            Instruction::Load {
                to,
                address,
                bytes,
                lanes,
            } => {
                let address = self.cell(address).bits;
                let mut cells = [self.memory.load(address, bytes, &mut self.objects)];
                if let Some([whole, lane]) = lanes {
                    taint::spread(&mut cells, whole.into(), lane.into());
                }
                self.set(to, cells[0]);
            }
            Instruction::Store {
                from,
                address,
                bytes,
            } => {
                let (address, cell) = (self.cell(address).bits, *self.cell(from));
                self.memory.store(address, bytes, &cell, &mut self.objects);
                self.room()?;
            }
            Instruction::Alloca { .. } => return Err(End::Plain),
            Instruction::Defined(_, Need::Result) if self.calls.len() > 1 => {}
            Instruction::Defined(slot, need) => return Err(self.undefined(slot, need)),
            Instruction::Branch(condition, _) => {
                return Err(self.undefined(condition, Need::Branch));
            }
            Instruction::Require(slot, rule) => self.require(slot, rule)?,
            Instruction::Access {
                address,
                size,
                align,
                is_write,
            } => self.access(address, size, align, is_write)?,
            Instruction::Holds(test, poison) => self.fail([test], poison, Some(TagKind::Poison)),
            Instruction::Fits {
                operands, poison, ..
            } => self.fail(operands, poison, Some(TagKind::Poison)),
            Instruction::Step(ref step) => {
                self.fail([step.from, step.index], step.poison, self.bad_step(step))
            }
            Instruction::Local {
                address,
                size,
                local,
            } => work = self.local(address, self.cell(size).bits, local)?,
            Instruction::Rare(index) => work = self.execute_rare(&code.rare[index as usize])?,
            Instruction::Call { frame, target } => {
                self.enter(frame)?;
                return Ok(self.jump(target));
            }
            Instruction::Return => {
                let call = self.calls.pop().expect("a procedure returns to its caller");
                if self.objects.stack_height() > call.locals as usize {
                    let is_own = code.sites[self.pc].owner != Owner::Library;
                    let moment = if is_own { self.moment() } else { Tag::NONE };
                    self.objects.unwind(call.locals as usize, 0, moment);
                }
                (self.stack, self.frame, self.base) = (self.frame, call.frame, call.base as usize);
                return Ok(self.jump(call.pc + 1));
            }
            _ => unreachable!("the main loop always does these"),
        }
        self.pc += 1;
        Ok(work)
    }

    #[inline(always)]
    fn jump(&mut self, to: Pc) -> u64 {
        let steps = u64::from(self.code.sites[self.pc].steps);
        (self.steps, self.pc) = (self.steps + steps, to as usize);
        steps.max(1)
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

    /// An address from a base and an index, of which one is more than it seems.
    fn doubtful_sum(&mut self, to: Slot, [base, mut index]: [Cell; 2], scale: u64, mask: u64) {
        self.objects.expose(index.object);
        let bits = index.bits.wrapping_mul(scale).wrapping_add(base.bits) & mask;
        let mut sum = Cell::pointer(bits, base.object);
        // A stray pointer that went into the index says nothing about this one's bounds.
        index.origin = index.origin.as_number();
        for part in [base, index].iter().filter(|it| it.undefined != 0) {
            let is_its_own = part.origin.is_poison() == (part.poison != 0);
            sum.spoil(mask, if is_its_own { part.origin } else { Tag::NONE });
        }
        self.set(to, sum);
    }

    /// A test makes no poison if what it read was undefined.
    fn fail<const N: usize>(&mut self, read: [Slot; N], poison: u32, kind: Option<TagKind>) {
        if let Some(kind) = kind.filter(|_| read.iter().all(|&it| self.cell(it).undefined == 0)) {
            self.poison(poison, kind);
        }
    }

    /// The sort of poison that the step makes, if it makes any.
    fn bad_step(&self, step: &Step) -> Option<TagKind> {
        let (from, index) = (self.cell(step.from), self.cell(step.index).bits);
        let (width, promises) = (step.width, step.promises);
        let offset = i128::from(signed(index, width)) * i128::from(step.scale);
        let (to, object) = (
            i128::from(from.bits) + offset,
            self.objects.entry(from.object),
        );
        let is_inside = |at: i128| (at - i128::from(object.base)) as u128 <= object.size.into();
        if promises.in_bounds && offset != 0 && object.tag == from.object {
            match from.object {
                Tag::NONE if from.bits == 0 => return Some(TagKind::FromNull),
                Tag::NONE => {}
                _ if is_inside(from.bits.into()) && is_inside(to) => {}
                _ => return Some(TagKind::Outside),
            }
        }
        let unsigned = u128::from(index) * u128::from(step.scale) + u128::from(from.bits);
        let wraps_signed = offset != signed(offset as u64, width).into() || to >> width != 0;
        let wraps = promises.no_signed_wrap && wraps_signed
            || promises.no_unsigned_wrap && unsigned >> width != 0;
        wraps.then_some(TagKind::Poison)
    }
}
