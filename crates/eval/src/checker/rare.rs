//! Operations on any values, the making of poison, and the lives of objects.

use ll2acl2_model::conditions::{Allocation, Cause};
use ll2acl2_model::{Unmodelled, ValueKind, ValueType};

use super::cell::{Cell, Tag, TagKind};
use super::code::{Operation, Rare, position};
use super::objects::{Home, Object, Objects};
use super::taint::{self, Few};
use super::{Checker, End, Made};
use crate::code::{Slot, Slots};
use crate::primitive::{self, limbs};
use crate::{Trap, Value};

/// Copying this many bytes counts as one step.
const BYTES_PER_STEP: u64 = 16;

impl Checker {
    fn cells(&self, slots: Slots) -> &[Cell] {
        &self.cells[self.position(slots.first)..][..slots.count as usize]
    }

    fn cells_mut(&mut self, slots: Slots) -> &mut [Cell] {
        &mut self.cells[self.base..][slots.range()]
    }

    /// Does any operation on any values.
    #[inline(never)]
    pub(super) fn apply(&mut self, operation: &Operation) -> Result<(), End> {
        let (op, to, operands) = (operation.op, operation.to, &operation.operands);
        let is_plain = operands
            .iter()
            .all(|&it| self.cells(it).iter().all(Cell::is_plain));
        if primitive::widest(op) <= 64 && operands.len() <= 3 {
            let bits = [0, 1, 2].map(|i| operands.get(i).map_or(0, |it| self.cell(it.first).bits));
            let bits =
                primitive::apply_narrow(op, bits).map_err(|trap| self.bad_division(&trap))?;
            self.set(to.first, Cell::plain(bits));
        } else {
            let (mut bits, mut ends) = std::mem::take(&mut self.scratch);
            bits.clear();
            bits.resize(to.count as usize, 0);
            ends.clear();
            ends.push(0);
            for &slots in operands {
                bits.extend(self.cells(slots).iter().map(|cell| cell.bits));
                ends.push(bits.len() - to.count as usize);
            }
            let (result, given) = bits.split_at_mut(to.count as usize);
            primitive::apply(op, &|i| &given[ends[i]..ends[i + 1]], result)
                .map_err(|trap| self.bad_division(&trap))?;
            let cells = self.cells_mut(to).iter_mut();
            cells
                .zip(result)
                .for_each(|(cell, bits)| *cell = Cell::plain(*bits));
            self.scratch = (bits, ends);
        }
        if !is_plain {
            let mut result = Few::from_slice(self.cells(to));
            let (all, base) = (&self.cells, self.base);
            let cells = |it: &Slots| &all[position(base, it.first)..][..it.count as usize];
            let operands = Few::from_iter(operands.iter().map(cells));
            taint::carry(
                op,
                &operands,
                &mut result,
                operation.is_pointer,
                &mut self.objects,
            );
            drop(operands);
            self.cells_mut(to).copy_from_slice(&result);
        }
        Ok(())
    }

    /// A test has failed.
    #[cold]
    pub(super) fn poison(&mut self, index: u32, kind: TagKind) {
        let code = self.code.clone();
        let poison = &code.poisons[index as usize];
        let (operands, width) = &poison.operands;
        let value = |slots: &Slots| Value {
            ty: ValueType {
                width: *width,
                kind: ValueKind::Integer,
            },
            bits: limbs::to_natural(&Vec::from_iter(self.cells(*slots).iter().map(|it| it.bits))),
        };
        let origin = self.tag_here(kind);
        let made = Made {
            origin,
            cause: pointer_cause(kind).unwrap_or(poison.cause),
            operands: operands.iter().map(value).collect(),
        };
        self.made.insert(origin.index(), made);
        let cells = self.cells_mut(poison.to);
        taint::within(poison.bits.0, poison.bits.1)
            .for_each(|(limb, mask)| cells[limb].spoil(mask, origin));
    }

    /// Gives the fuel that it took, as does the next.
    #[inline(never)]
    pub(super) fn local(&mut self, address: Slot, size: u64, local: u32) -> Result<u64, End> {
        let base = self.cell(address).bits;
        let tag = match self.code.locals[local as usize].1 {
            Allocation::Arguments if base == 0 => Objects::no_arguments(),
            _ if size > self.limits.memory as u64 => {
                return Err(self.stop(Trap::MemoryLimit(self.limits.memory)));
            }
            allocation => {
                let mut object = Object::new(Home::Stack(local), base, size, self.moment());
                if let Allocation::Local {
                    is_alive: false, ..
                } = allocation
                {
                    object.end(Tag::NONE);
                }
                self.memory.unset(base, size, &mut self.objects);
                self.objects.add(object, self.step())
            }
        };
        self.set(address, Cell::pointer(base, tag));
        self.room().map(|_| size / BYTES_PER_STEP)
    }

    #[inline(never)]
    pub(super) fn execute_rare(&mut self, rare: &Rare) -> Result<u64, End> {
        let mut bytes = 0;
        match *rare {
            Rare::Copy(ranges) => {
                let (ranges, room) = (ranges.map(|it| self.cell(it).bits), self.room()?);
                self.memory.copy(ranges, room, &mut self.objects);
                bytes = ranges[2];
            }
            Rare::Fill { count, to, byte } => {
                let (to, byte, room) = (self.cell(to).bits, *self.cell(byte), self.room()?);
                bytes = self.cell(count).bits;
                self.memory
                    .fill((to, bytes), &byte, room, &mut self.objects);
            }
            Rare::HeapTop(to) => self.set(to, Cell::plain(self.heap)),
            Rare::SetHeap(address) => self.heap = self.cell(address).bits,
            Rare::SetStack(address) => {
                self.stack = self.cell(address).bits;
                let height = self.calls.last().map_or(0, |call| call.locals as usize);
                self.objects.unwind(height, self.stack, self.moment());
            }
            Rare::Access {
                address,
                size,
                align,
                is_write,
            } => self.access(address, self.cell(size).bits, align, is_write)?,
            Rare::Disjoint {
                ranges,
                may_be_equal,
            } => self.disjoint(ranges, may_be_equal)?,
            Rare::Freeable(pointer) => self.freeable(pointer)?,
            Rare::Free(pointer) => {
                let (tag, moment) = (self.object_of(self.cell(pointer)), self.moment());
                self.objects
                    .get_mut(tag)
                    .into_iter()
                    .for_each(|it| it.end(moment));
            }
            // The heap is never used twice, so a new block's bytes are undefined already.
            Rare::Block { address, size } if self.cell(address).bits != 0 => {
                let (base, size) = (self.cell(address).bits, self.cell(size).bits);
                let block = Object::new(Home::Heap, base, size, self.moment());
                let tag = self.objects.add(block, self.step());
                self.set(address, Cell::pointer(base, tag));
                self.room()?;
            }
            Rare::Block { .. } => {}
            Rare::Lifetime { address, begins } => {
                bytes = self.lifetime(*self.cell(address), begins)
            }
            Rare::Undefined(to, ref undefined, ref poison) => {
                for (mask, kind) in [(poison, TagKind::Poison), (undefined, TagKind::Moment)] {
                    let (origin, limbs) = (self.tag_here(kind), mask.iter_u64_digits());
                    let cells = self.cells_mut(to).iter_mut();
                    cells
                        .zip(limbs)
                        .for_each(|(cell, mask)| cell.spoil(mask, origin));
                }
            }
            Rare::Lanes(slots, whole, lane) => taint::spread(self.cells_mut(slots), whole, lane),
            Rare::Freeze(slots) => {
                let cells = self.cells_mut(slots).iter_mut();
                cells.for_each(|cell| *cell = Cell::pointer(cell.bits, cell.object));
            }
            Rare::Expose(slots) => {
                for cell in &mut self.cells[self.base..][slots.range()] {
                    self.objects.expose(std::mem::take(&mut cell.object));
                }
            }
            Rare::End => return Err(End::Plain),
            Rare::Unchecked(callee) => {
                let name = self.program.procedures[callee].name.clone();
                let reason = Unmodelled::Uses("its conditions, which a checked run needs".into());
                return Err(self.stop(Trap::Unmodelled(Box::new((name, reason)))));
            }
            Rare::Arms(_) => unreachable!("these belong to a switch"),
        }
        if bytes > 0 {
            self.room()?;
        }
        Ok(bytes / BYTES_PER_STEP)
    }

    /// Gives the bytes that became undefined. A marker on anything but a whole local does nothing.
    fn lifetime(&mut self, pointer: Cell, begins: bool) -> u64 {
        let (moment, mut size) = (self.moment(), 0);
        let is_in_frame = (self.frame..self.stack).contains(&pointer.bits);
        match self.objects.get_mut(pointer.object) {
            Some(local) if local.base != pointer.bits || !is_in_frame => {}
            Some(local) if begins => {
                local.begin();
                size = local.size;
            }
            Some(local) => local.end(moment),
            None => {}
        }
        self.memory.unset(pointer.bits, size, &mut self.objects);
        size
    }

    /// Why poison was made, unless it is a constant. The operands are known for the latest from
    /// each instruction.
    pub(super) fn cause(&self, origin: Tag) -> Option<(Cause, Vec<Value>)> {
        let made = self.made.get(&origin.index())?;
        let operands = made.operands.iter().filter(|_| made.origin == origin);
        let cause = pointer_cause(origin.kind()).unwrap_or(made.cause);
        Some((cause, operands.cloned().collect()))
    }
}

fn pointer_cause(kind: TagKind) -> Option<Cause> {
    match kind {
        TagKind::Outside => Some(Cause::OutOfBounds),
        TagKind::FromNull => Some(Cause::OffsetFromNull),
        _ => None,
    }
}
