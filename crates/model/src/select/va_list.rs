//! How each target passes variable arguments.

use ll2acl2_ir::{GlobalKind, Module, Operation, Type, TypeId};

/// No argument asks for more.
pub(super) const AREA_ALIGNMENT: u64 = 64;

/// The target's `va_list`.
#[derive(Clone, Copy)]
pub(crate) struct VaList {
    pub(super) kind: Kind,
    /// Each argument takes a whole number of these.
    pub(super) slot: u64,
    pub(super) greatest_alignment: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    X86_64,
    Pointer,
    /// A struct of some other ABI. The C library still works, with a pointer for its own list.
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
