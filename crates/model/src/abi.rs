//! The input's target: what the table says of it or, for an excerpt that names none, what it shows.

use ll2acl2_ir::target::Variadic;
use ll2acl2_ir::{Convention, GlobalKind, Module, Operation, Type, TypeId};

use crate::Width;
use crate::no_model::{Lowered, no_model};

/// The functions of the C library that return a `long`.
const RETURN_LONG: [&str; 4] = ["atol", "labs", "strtol", "strtoul"];

pub(crate) struct Abi<'a> {
    module: &'a Module,
    shows_system_v: bool,
}

impl<'a> Abi<'a> {
    pub fn of(module: &'a Module) -> Self {
        let may_be_x86_64 = !module.target.is_named && module.layout.pointer_width(0) == 64;
        Self {
            module,
            shows_system_v: may_be_x86_64 && allocates_system_v_list(module),
        }
    }

    /// `None` if it is not known.
    pub fn variadic(&self, convention: Convention) -> Option<Variadic> {
        let shown = self.shows_system_v && convention == Convention::C;
        (self.module.target.variadic(convention)).or(shown.then_some(Variadic::SYSTEM_V))
    }

    /// A layout for the callees that can do with any.
    pub fn variadic_or_any(&self, convention: Convention) -> Variadic {
        let word = self.module.layout.pointer_width(0).div_ceil(8);
        self.variadic(convention)
            .unwrap_or(Variadic::any(word.into()))
    }

    pub fn long_width(&self) -> Lowered<Width> {
        let module = self.module;
        let declared = |global: &ll2acl2_ir::Global| match &global.kind {
            GlobalKind::Function(function) if RETURN_LONG.contains(&global.name.as_str()?) => {
                match module.types[function.ty] {
                    Type::Function {
                        result,
                        variadic: false,
                        ..
                    } => match module.types[result] {
                        Type::Int(width @ (32 | 64)) => Some(width),
                        _ => None,
                    },
                    _ => None,
                }
            }
            _ => None,
        };
        let Some(data_model) = module.target.data_model else {
            return no_model("the width of `long`, which is not known for this target");
        };
        let shown = (!module.target.is_named).then(|| module.globals.values().find_map(declared));
        let pointer = module.layout.pointer_width(0);
        Ok(shown
            .flatten()
            .unwrap_or(data_model.long_width(pointer.clamp(32, 64))))
    }
}

/// The C library is written for a 32-bit `int`.
pub(crate) fn has_32_bit_int(module: &Module) -> bool {
    let (target, pointer) = (module.target, module.layout.pointer_width(0));
    target.data_model.is_some_and(|it| it.int_width() == 32) && (target.is_named || pointer >= 32)
}

fn allocates_system_v_list(module: &Module) -> bool {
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
