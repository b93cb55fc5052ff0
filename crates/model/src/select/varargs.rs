//! Variable arguments. The caller lays them out on the stack as the target's ABI would, and passes
//! their address. On x86-64, `va_start` marks every register as used, so that the code that clang
//! emits for `va_arg` always reads that area.

use ll2acl2_ir::{GlobalKind, Module, Operand, Operation, Passing, Type, TypeId};

use super::types::pointer_type;
use super::{Destination, Lowered, Selector, no_model};
use crate::expr::ones;
use crate::{Effect, Expr, Op, Width};

const X86_64_LIST_SIZE: u64 = 24;
/// Of `overflow_arg_area`, after `gp_offset` and `fp_offset`.
const X86_64_CURSOR_OFFSET: u64 = 8;
/// The values of `gp_offset` and `fp_offset` once no register is left.
const X86_64_REGISTERS_USED: [u32; 2] = [48, 176];
const AREA_ALIGNMENT: u64 = 64;

/// The target's `va_list`.
#[derive(Clone, Copy)]
pub(crate) struct VaList {
    kind: Kind,
    /// Each argument takes a whole number of these.
    slot: u64,
    greatest_alignment: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    X86_64,
    Pointer,
    /// A struct of some other ABI. The C library still works, as it reads the area directly.
    Other,
}

impl VaList {
    pub fn of(module: &Module) -> Self {
        let word = u64::from(module.layout.pointer_width(0).div_ceil(8));
        let triple = module.triple.as_deref().unwrap_or_default();
        let has = |parts: &[&str]| parts.iter().any(|part| triple.contains(part));
        let (windows, apple) = (
            has(&["windows", "win32", "mingw", "cygwin", "uefi"]),
            has(&["apple", "darwin"]),
        );
        let (kind, slot, greatest_alignment) = match triple.split('-').next().unwrap_or_default() {
            "x86_64" | "x86_64h" | "amd64" | "aarch64" if windows => (Kind::Pointer, 8, 8),
            "x86_64" | "x86_64h" | "amd64" => (Kind::X86_64, 8, AREA_ALIGNMENT),
            "i386" | "i486" | "i586" | "i686" => (Kind::Pointer, 4, 4),
            "wasm32" | "wasm64" => (Kind::Pointer, 4, 16),
            "arm64" | "arm64e" | "aarch64" if apple => (Kind::Pointer, 8, 16),
            "arm64" | "aarch64" | "aarch64_be" | "powerpc" | "ppc" | "s390x" | "xtensa"
            | "hexagon" => (Kind::Other, word, word),
            "" if word == 8 && allocates_x86_64_list(module) => (Kind::X86_64, 8, AREA_ALIGNMENT),
            _ => (Kind::Pointer, word, 2 * word),
        };
        Self {
            kind,
            slot,
            greatest_alignment,
        }
    }
}

/// An excerpt names no target, but its `va_list` shows one.
fn allocates_x86_64_list(module: &Module) -> bool {
    let is_list = |mut ty: TypeId| {
        if let Type::Array { length: 1, element } = module.types[ty] {
            ty = element;
        }
        let Type::Struct { fields, .. } = &module.types[ty] else {
            return false;
        };
        let fields: Vec<_> = fields.iter().map(|&field| &module.types[field]).collect();
        matches!(
            fields[..],
            [
                Type::Int(32),
                Type::Int(32),
                Type::Pointer { .. },
                Type::Pointer { .. }
            ]
        )
    };
    let bodies = module
        .globals
        .values()
        .filter_map(|global| match &global.kind {
            GlobalKind::Function(function) => function.body.as_ref(),
            _ => None,
        });
    let mut instructions = bodies
        .flat_map(|body| body.blocks.values())
        .flat_map(|block| &block.instructions);
    instructions.any(|instruction| matches!(instruction.operation, Operation::Alloca { element, .. } if is_list(element)))
}

/// The room that one argument takes.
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

    /// Gives the address of the area, which is also where the stack pointer goes back to.
    pub(super) fn pass_on_stack(&mut self, args: &[(Operand, Passing)]) -> Lowered<Expr> {
        let width = self.pointer_width()?;
        let (mut size, mut offsets) = (0u64, Vec::new());
        for &(arg, passing) in args {
            let slot = match passing {
                Passing::Direct => self.slot(self.type_of(arg), None)?,
                Passing::ByValue { ty, align } => self.slot(ty, align)?,
            };
            let start = size.next_multiple_of(slot.align);
            offsets.push(start + slot.padding);
            size = start + slot.size;
        }
        let area = self.helper("varargs", pointer_type(self.module));
        self.reserve(area, Expr::number(size), AREA_ALIGNMENT, width);
        for (&(arg, passing), offset) in args.iter().zip(offsets) {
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

    pub(super) fn variadic_area(&self) -> Lowered<Expr> {
        match self.other_args {
            Some(area) => Ok(Expr::Var(area)),
            None => no_model("`va_start` without `...`"),
        }
    }

    /// Where a `va_list` keeps the address of the next argument.
    fn cursor_in(&self, list: Expr) -> Lowered<Expr> {
        match self.linker.va_list.kind {
            Kind::X86_64 => Ok(list.plus(X86_64_CURSOR_OFFSET, self.pointer_width()?)),
            Kind::Pointer => Ok(list),
            Kind::Other => no_model("the `va_list` of this target"),
        }
    }

    /// The address of the next argument of a `va_list` that was passed as a parameter.
    pub(super) fn area_of_parameter(&self, list: Expr) -> Lowered<Expr> {
        match self.linker.va_list.kind {
            Kind::Pointer => Ok(list),
            _ => Ok(self.load_bits(self.cursor_in(list)?, self.pointer_width()?)),
        }
    }

    pub(super) fn va_start(&mut self, list: Operand) -> Lowered<()> {
        let (width, list) = (self.pointer_width()?, self.address(list)?);
        if self.linker.va_list.kind == Kind::X86_64 {
            for (used, offset) in X86_64_REGISTERS_USED.into_iter().zip([0, 4]) {
                self.store_bits(list.clone().plus(offset, width), Expr::number(used), 32);
            }
        }
        self.store_bits(self.cursor_in(list)?, self.variadic_area()?, width);
        Ok(())
    }

    pub(super) fn va_copy(&mut self, to: Operand, from: Operand) -> Lowered<()> {
        let word = u64::from(self.pointer_width()? / 8);
        let size = match self.linker.va_list.kind {
            Kind::X86_64 => X86_64_LIST_SIZE - 2 * (8 - word),
            Kind::Pointer => word,
            Kind::Other => return no_model("the `va_list` of this target"),
        };
        let (to, from) = (self.address(to)?, self.address(from)?);
        self.perform(Effect::Copy {
            count: Expr::number(size),
            to,
            from,
        });
        Ok(())
    }

    pub(super) fn va_arg(&mut self, list: Operand, result: Destination) -> Lowered<()> {
        let list = self.address(list)?;
        self.next_argument(self.cursor_in(list)?, result)
    }

    /// Reads the argument that the pointer at `cursor` points to, and moves that pointer on.
    pub(super) fn next_argument(&mut self, cursor: Expr, result: Destination) -> Lowered<()> {
        let (width, slot) = (self.pointer_width()?, self.slot(result.ty, None)?);
        let mut start = self.load_bits(cursor.clone(), width);
        if slot.align > self.linker.va_list.slot {
            let mask = Expr::Const(ones(width) - (slot.align - 1));
            start = Op::And(width).of([start.plus(slot.align - 1, width), mask]);
        }
        let start = self.bind_helper("argument", pointer_type(self.module), start);
        self.store_bits(cursor, start.clone().plus(slot.size, width), width);
        self.set(
            result,
            self.load(start.plus(slot.padding, width), result.ty)?,
        )
    }
}
