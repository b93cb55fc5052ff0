//! The width of each type. An aggregate is the integer that its bytes in memory would load as.

use ll2acl2_ir::{FloatKind, Module, Type, TypeId, TypeLayout};

use crate::no_model::{Lowered, no_model};
use crate::{ValueKind, ValueType, Width};

/// Each lane is printed, and a value of the greatest width takes 128 KB.
const MOST_LANES: u32 = 1024;
const GREATEST_WIDTH: u64 = 1 << 20;

pub(crate) fn pointer_type(module: &Module) -> ValueType {
    ValueType {
        width: module.layout.pointer_width(0),
        kind: ValueKind::Pointer,
    }
}

pub(crate) fn value_type(module: &Module, ty: TypeId) -> Lowered<ValueType> {
    let kind = match module.types[ty] {
        Type::Int(_) => ValueKind::Integer,
        Type::Pointer { .. } => ValueKind::Pointer,
        Type::Float(FloatKind::BFloat | FloatKind::PpcFp128) => ValueKind::Packed,
        Type::Float(_) => ValueKind::Float,
        Type::Vector {
            length,
            scalable: false,
            ..
        } if length > MOST_LANES => {
            return no_model(format!("a vector of more than {MOST_LANES} lanes"));
        }
        Type::Vector { element, .. } => value_type(module, element).map(|_| ValueKind::Packed)?,
        Type::Array { .. } | Type::Struct { .. } => ValueKind::Packed,
        Type::Void | Type::Function { .. } | Type::Opaque(_) => {
            return no_model(format!("a value of type `{}`", module.type_name(ty)));
        }
    };
    let layout = layout(module, ty)?;
    let bits = if is_aggregate(module, ty) {
        layout.store_size.saturating_mul(8)
    } else {
        layout.bits
    };
    if bits > GREATEST_WIDTH {
        return no_model(format!("a value of more than {GREATEST_WIDTH} bits"));
    }
    // An empty aggregate is always 0.
    Ok(ValueType {
        width: (bits as Width).max(1),
        kind,
    })
}

pub(crate) fn is_aggregate(module: &Module, ty: TypeId) -> bool {
    matches!(module.types[ty], Type::Array { .. } | Type::Struct { .. })
}

pub(crate) fn layout(module: &Module, ty: TypeId) -> Lowered<TypeLayout> {
    match (module.layout_of(ty), &module.types[ty]) {
        (Some(layout), _) => Ok(layout),
        (None, Type::Vector { scalable: true, .. }) => no_model("scalable vectors"),
        (None, _) => no_model(format!(
            "a type with no fixed size, `{}`",
            module.type_name(ty)
        )),
    }
}
