//! Passing variable arguments. The caller lays them out on the stack as the target's ABI would, and
//! passes their address. On x86-64 that area starts with the registers, as a real callee would save them.

use ll2acl2_ir::target::{List, Passes, Variadic};
use ll2acl2_ir::{Call, Convention, Flags, FloatKind, Passing, Type, TypeId};

use super::calls::Reader;
use super::{Lowered, Selector, no_model};
use crate::conditions::Allocation;
use crate::value_types::pointer_type;
use crate::{Effect, Expr, ProcedureId, Width};

const AREA_ALIGNMENT: u64 = 64;
/// Where System V's general and vector registers lie in the area.
pub(super) const BANK_STARTS: NextRegisters = [0, 48];
pub(super) const BANK_ENDS: [u64; 2] = [48, 176];
/// The registers, and padding.
pub(super) const REGISTERS_SIZE: u64 = 192;

/// The offsets of the next general and the next vector register.
type NextRegisters = [u64; 2];

/// The room that an argument takes in memory.
pub(super) struct Slot {
    pub align: u64,
    /// Where in the slot the value starts.
    pub padding: u64,
    pub size: u64,
}

/// A call's variable arguments, on the stack.
pub(super) struct Area {
    /// Where the stack pointer goes back to.
    pub base: Expr,
    /// What the callee is given.
    pub start: Expr,
}

impl Slot {
    /// Takes the slot from the room that starts at `end`, and gives the offset of the value.
    fn take(&self, end: &mut u64) -> u64 {
        let start = end.next_multiple_of(self.align);
        *end = start + self.size;
        start + self.padding
    }
}

impl Selector<'_, '_> {
    pub(super) fn pointer_width(&self) -> Lowered<Width> {
        match pointer_type(self.module).width {
            width @ 32..=64 => Ok(width),
            width => no_model(format!("{width}-bit pointers")),
        }
    }

    pub(super) fn slot(&self, abi: Variadic, ty: TypeId, passing: Passing) -> Lowered<Slot> {
        let copied = passing.copied.filter(|_| !abi.copies_aside);
        let layout = self.layout(copied.unwrap_or(ty))?;
        let (wanted, greatest) = match self.module.types[ty] {
            _ if copied.is_some() => (
                passing.align.unwrap_or(layout.align),
                abi.greatest_block_alignment,
            ),
            Type::Vector { .. } if layout.bits >= 128 => {
                (layout.align, abi.greatest_block_alignment)
            }
            // Until LLVM 18, layouts aligned it less than C does.
            Type::Int(128) => (16, abi.greatest_alignment),
            Type::Array { element, .. } if self.module.types[element] == Type::Int(128) => {
                (16, abi.greatest_alignment)
            }
            _ => (layout.align, abi.greatest_alignment),
        };
        if wanted > greatest && greatest == AREA_ALIGNMENT {
            return no_model(format!(
                "a variadic argument aligned to more than {greatest} bytes"
            ));
        }
        let is_piece =
            passing.flags.contains(Flags::INREG) && matches!(self.module.types[ty], Type::Int(_));
        let ends_its_slot = self.module.layout.big_endian() && !is_piece;
        let room = abi.slot.saturating_sub(layout.store_size);
        let size = layout.alloc_size.checked_next_multiple_of(abi.slot);
        match size.filter(|&size| size < 1 << 32) {
            Some(size) => Ok(Slot {
                align: wanted.clamp(abi.slot, greatest),
                padding: if ends_its_slot { room } else { 0 },
                size,
            }),
            None => no_model("a variadic argument of 4 GB or more"),
        }
    }

    /// The bank that System V passes a type in while there is room, and the bytes that it takes there.
    pub(super) fn register_class(&self, abi: Variadic, ty: TypeId) -> Option<(usize, u64)> {
        let layout = self
            .module
            .layout_of(ty)
            .filter(|_| abi.list == List::SystemV)?;
        match (&self.module.types[ty], layout.bits) {
            (Type::Int(_) | Type::Pointer { .. }, bits @ ..=128) => {
                Some((0, 8 * bits.div_ceil(64)))
            }
            (Type::Float(_), 80) => None,
            (Type::Float(_) | Type::Vector { .. }, ..=128) => Some((1, 16)),
            _ => None,
        }
    }

    pub(super) fn take_register(
        &self,
        abi: Variadic,
        next: &mut NextRegisters,
        ty: TypeId,
        passing: Passing,
    ) -> Option<u64> {
        let (bank, size) = self
            .register_class(abi, ty)
            .filter(|_| passing.copied.is_none())?;
        let offset = next[bank];
        (offset + size <= BANK_ENDS[bank]).then(|| {
            next[bank] += size;
            offset
        })
    }

    /// Lays out the arguments after the `named` ones.
    pub(super) fn pass_on_stack(
        &mut self,
        callee: ProcedureId,
        call: &Call,
        named: usize,
        reader: Reader,
    ) -> Lowered<Area> {
        let (args, width) = (&call.args, self.pointer_width()?);
        let abi = self.linker.abi.variadic_or_any(match reader {
            Reader::Compiled(convention) => convention,
            Reader::Ours => Convention::C,
        });
        let (mut next, mut offsets) = (BANK_STARTS, Vec::new());
        let mut size = if abi.list == List::SystemV {
            REGISTERS_SIZE
        } else {
            0
        };
        let mut named_size = 0;
        for (position, &(arg, passing)) in args.iter().enumerate() {
            let ty = self.type_of(arg);
            let register = self.take_register(abi, &mut next, ty, passing);
            if position < named && !abi.counts_named {
                continue;
            }
            if let Reader::Compiled(_) = reader {
                self.check_passes(abi, ty, passing)?;
            }
            let slot = self.slot(abi, ty, passing)?;
            let offset = register.unwrap_or_else(|| slot.take(&mut size));
            if position < named {
                named_size = size;
            } else {
                offsets.push(offset);
            }
        }
        // Of the named arguments' room, only so much is kept as leaves the others aligned.
        let first = named_size % abi.greatest_alignment;
        let dropped = named_size - first;
        let area = self.helper("varargs", pointer_type(self.module));
        let size = Expr::number(size - dropped);
        self.reserve(area, size, AREA_ALIGNMENT, width, Allocation::Arguments);
        for (position, offset) in (named..).zip(offsets) {
            let (arg, passing) = args[position];
            let (to, value) = (
                Expr::Var(area).plus(offset - dropped, width),
                self.argument(callee, call, position)?,
            );
            match passing.copied {
                None => self.store(to, value, self.type_of(arg))?,
                Some(ty) if abi.copies_aside => {
                    let copy = self.own_copy(
                        value,
                        self.value_type(self.type_of(arg))?,
                        ty,
                        passing.align,
                        Allocation::Arguments,
                    )?;
                    self.store(to, Expr::Var(copy), self.type_of(arg))?;
                }
                Some(ty) => self.perform(Effect::Copy {
                    count: Expr::number(self.layout(ty)?.alloc_size),
                    to,
                    from: value,
                }),
            }
        }
        Ok(Area {
            base: Expr::Var(area),
            start: Expr::Var(area).plus(first, width),
        })
    }

    pub(super) fn check_passes(&self, abi: Variadic, ty: TypeId, passing: Passing) -> Lowered<()> {
        let ty = passing.copied.unwrap_or(ty);
        let kind = match self.module.types[ty] {
            _ if passing.copied.is_some() => Passes::AGGREGATE,
            Type::Float(FloatKind::Float) if passing.flags.contains(Flags::INREG) => {
                Passes::FLOAT_PIECE
            }
            _ if passing.flags.contains(Flags::INREG) => Passes::PIECE,
            Type::Int(65..) => Passes::WIDE_INTEGER,
            Type::Float(FloatKind::X86Fp80) => Passes::X87_FLOAT,
            Type::Float(FloatKind::Fp128 | FloatKind::PpcFp128) => Passes::WIDE_FLOAT,
            Type::Vector { .. } if self.layout(ty)?.bits > 64 => Passes::VECTOR,
            Type::Array { .. } | Type::Struct { .. } => Passes::AGGREGATE,
            _ => Passes::empty(),
        };
        let is_placed_by_hand = passing
            .flags
            .intersects(Flags::IN_ARGUMENT_BLOCK | Flags::ALIGNSTACK);
        if abi.passes.contains(kind) && !is_placed_by_hand {
            return Ok(());
        }
        let ty = self.module.type_name(ty);
        no_model(format!(
            "`{ty}` as a variable argument, whose place on this target is not known"
        ))
    }
}
