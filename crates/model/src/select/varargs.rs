//! Variable arguments. The caller lays them out on the stack as the target's ABI would, and passes
//! their address. On x86-64 that area starts with the registers, as a real callee would save them.

use ll2acl2_ir::{Operand, Passing, Type, TypeId};

use super::types::pointer_type;
use super::va_list::{AREA_ALIGNMENT, Kind};
use super::{Destination, Lowered, Selector, no_model};
use crate::expr::ones;
use crate::{Effect, Expr, IntPredicate, Op, Source, ValueKind, ValueType, Width};

/// An x86-64 `va_list` holds an offset for each bank of registers, then the address of the next
/// argument in memory, and then the address of the registers.
const CURSOR_OFFSET: u64 = 8;
const BANK_STARTS: [u64; 2] = [0, 48];
const BANK_ENDS: [u64; 2] = [48, 176];
/// The registers, and padding.
const REGISTERS_SIZE: u64 = 192;

/// The offsets of the next general and the next vector register.
type NextRegisters = [u64; 2];

/// The room that an argument takes in memory.
struct Slot {
    align: u64,
    /// Where in the slot the value starts.
    padding: u64,
    size: u64,
}

impl Selector<'_, '_> {
    fn pointer_width(&self) -> Lowered<Width> {
        match pointer_type(self.module).width {
            width @ 32..=64 => Ok(width),
            width => no_model(format!("{width}-bit pointers")),
        }
    }

    fn is_x86_64(&self) -> bool {
        self.linker.va_list.kind == Kind::X86_64
    }

    /// The C library makes do with a pointer where the target's own list has no model.
    fn require_list(&self) -> Lowered<()> {
        match (self.linker.va_list.kind, self.owner.source) {
            (Kind::Other, Source::Input) => no_model("the `va_list` of this target"),
            _ => Ok(()),
        }
    }

    fn slot(&self, ty: TypeId, align: Option<u64>) -> Lowered<Slot> {
        let (abi, layout) = (self.linker.va_list, self.layout(ty)?);
        let align = align
            .unwrap_or(layout.align)
            .clamp(abi.slot, abi.greatest_alignment);
        let padding = if self.module.layout.big_endian() {
            abi.slot.saturating_sub(layout.store_size)
        } else {
            0
        };
        match layout
            .alloc_size
            .checked_next_multiple_of(abi.slot)
            .filter(|&size| size < 1 << 32)
        {
            Some(size) => Ok(Slot {
                align,
                padding,
                size,
            }),
            None => no_model("a variadic argument of 4 GB or more"),
        }
    }

    /// The bank that x86-64 passes a type in while there is room, and the bytes that it takes there.
    fn register_class(&self, ty: TypeId) -> Option<(usize, u64)> {
        match (
            &self.module.types[ty],
            self.module.layout_of(ty).filter(|_| self.is_x86_64())?.bits,
        ) {
            (Type::Int(_) | Type::Pointer { .. }, bits @ ..=128) => {
                Some((0, 8 * bits.div_ceil(64)))
            }
            (Type::Float(_), 80) => None,
            (Type::Float(_) | Type::Vector { .. }, ..=128) => Some((1, 16)),
            _ => None,
        }
    }

    fn take_register(&self, next: &mut NextRegisters, ty: TypeId, passing: Passing) -> Option<u64> {
        let (bank, size) = self
            .register_class(ty)
            .filter(|_| passing == Passing::Direct)?;
        let offset = next[bank];
        (offset + size <= BANK_ENDS[bank]).then(|| {
            next[bank] += size;
            offset
        })
    }

    /// Lays out the arguments after the `named` ones. Gives the address of the area, which is also
    /// where the stack pointer goes back to.
    pub(super) fn pass_on_stack(
        &mut self,
        args: &[(Operand, Passing)],
        named: usize,
    ) -> Lowered<Expr> {
        let width = self.pointer_width()?;
        let (mut next, mut offsets) = (BANK_STARTS, Vec::new());
        let mut size = if self.is_x86_64() { REGISTERS_SIZE } else { 0 };
        for (position, &(arg, passing)) in args.iter().enumerate() {
            let register = self.take_register(&mut next, self.type_of(arg), passing);
            if position < named {
                continue;
            }
            let slot = match passing {
                Passing::Direct => self.slot(self.type_of(arg), None)?,
                Passing::ByValue { ty, align } => self.slot(ty, align)?,
            };
            offsets.push(register.unwrap_or_else(|| {
                let start = size.next_multiple_of(slot.align);
                size = start + slot.size;
                start + slot.padding
            }));
        }
        let area = self.helper("varargs", pointer_type(self.module));
        self.reserve(area, Expr::number(size), AREA_ALIGNMENT, width);
        for (&(arg, passing), offset) in args[named..].iter().zip(offsets) {
            let (to, value) = (Expr::Var(area).plus(offset, width), self.operand(arg)?);
            match passing {
                Passing::Direct => self.store(to, value, self.type_of(arg))?,
                Passing::ByValue { ty, .. } => {
                    self.perform(Effect::Copy {
                        count: Expr::number(self.layout(ty)?.alloc_size),
                        to,
                        from: value,
                    });
                }
            }
        }
        Ok(Expr::Var(area))
    }

    /// The address of a `va_list`, given that of a parameter to which it was passed.
    pub(super) fn list_in_parameter(&self, parameter: Expr) -> Lowered<Expr> {
        match self.linker.va_list.kind {
            Kind::X86_64 => Ok(self.load_bits(parameter, self.pointer_width()?)),
            Kind::Pointer => Ok(parameter),
            Kind::Other => no_model("the `va_list` of this target"),
        }
    }

    pub(super) fn va_start(&mut self, list: Operand) -> Lowered<()> {
        self.require_list()?;
        let (width, list) = (self.pointer_width()?, self.address(list)?);
        let Some((area, function)) = self.variadic else {
            return no_model("`va_start` without `...`");
        };
        if !self.is_x86_64() {
            self.store_bits(list, Expr::Var(area), width);
            return Ok(());
        }
        let mut next = BANK_STARTS;
        let params = function.body.iter().flat_map(|body| &body.params);
        for (&param, &passing) in params.zip(&function.passing) {
            self.take_register(&mut next, self.type_of(Operand::Value(param)), passing);
        }
        let fields = [
            (Expr::number(next[0]), 32),
            (Expr::number(next[1]), 32),
            (Expr::Var(area).plus(REGISTERS_SIZE, width), width),
            (Expr::Var(area), width),
        ];
        let mut offset = 0;
        for (value, bits) in fields {
            self.store_bits(list.clone().plus(offset, width), value, bits);
            offset += u64::from(bits / 8);
        }
        Ok(())
    }

    pub(super) fn va_copy(&mut self, to: Operand, from: Operand) -> Lowered<()> {
        self.require_list()?;
        let word = u64::from(self.pointer_width()? / 8);
        let count = Expr::number(if self.is_x86_64() {
            CURSOR_OFFSET + 2 * word
        } else {
            word
        });
        let (to, from) = (self.address(to)?, self.address(from)?);
        self.perform(Effect::Copy { count, to, from });
        Ok(())
    }

    pub(super) fn va_arg(&mut self, list: Operand, result: Destination) -> Lowered<()> {
        self.require_list()?;
        let (width, list, slot) = (
            self.pointer_width()?,
            self.address(list)?,
            self.slot(result.ty, None)?,
        );
        let pointer = pointer_type(self.module);
        let cursor_field = list
            .clone()
            .plus(if self.is_x86_64() { CURSOR_OFFSET } else { 0 }, width);
        let cursor = self.bind_helper(
            "cursor",
            pointer,
            self.load_bits(cursor_field.clone(), width),
        );
        let mut start = cursor.clone();
        if slot.align > self.linker.va_list.slot {
            let mask = Expr::Const(ones(width) - (slot.align - 1));
            start = Op::And(width).of([start.plus(slot.align - 1, width), mask]);
        }
        let (mut address, mut moved) = (
            start.clone().plus(slot.padding, width),
            start.plus(slot.size, width),
        );

        if let Some((bank, size)) = self.register_class(result.ty) {
            let offset_field = list.clone().plus(4 * bank as u64, width);
            let ty = ValueType {
                width: 32,
                kind: ValueKind::Integer,
            };
            let offset = self.bind_helper("offset", ty, self.load_bits(offset_field.clone(), 32));
            let in_register =
                offset
                    .clone()
                    .compare(IntPredicate::Ule, Expr::number(BANK_ENDS[bank] - size), 32);
            let choose =
                |width, if_so, if_not| Op::Select(width).of([in_register.clone(), if_so, if_not]);
            let registers = self.load_bits(
                list.plus(CURSOR_OFFSET + u64::from(width / 8), width),
                width,
            );
            let register = Op::Add(width).of([registers, offset.clone().resize(32, width)]);
            address = self.bind_helper("argument", pointer, choose(width, register, address));
            moved = choose(width, cursor, moved);
            self.store_bits(
                offset_field,
                choose(32, offset.clone().plus(size, 32), offset),
                32,
            );
        }
        self.store_bits(cursor_field, moved, width);
        self.set(result, self.load(address, result.ty)?)
    }
}
