//! The width of each type. An aggregate is the integer that its bytes in memory would load as.

use ll2acl2_ir::{FloatKind, Module, Type, TypeId, TypeLayout};

use super::{Lowered, Selector, no_model};
use crate::{ValueKind, ValueType, Width};

/// Each lane is printed, and a value of the greatest width takes 128 KB.
const MOST_LANES: u32 = 1024;
const GREATEST_WIDTH: u64 = 1 << 20;

pub(super) fn pointer_type(module: &Module) -> ValueType {
    ValueType {
        width: module.layout.pointer_width(0),
        kind: ValueKind::Pointer,
    }
}

pub(super) fn value_type(module: &Module, ty: TypeId) -> Lowered<ValueType> {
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

fn is_aggregate(module: &Module, ty: TypeId) -> bool {
    matches!(module.types[ty], Type::Array { .. } | Type::Struct { .. })
}

fn layout(module: &Module, ty: TypeId) -> Lowered<TypeLayout> {
    match (module.layout_of(ty), &module.types[ty]) {
        (Some(layout), _) => Ok(layout),
        (None, Type::Vector { scalable: true, .. }) => no_model("scalable vectors"),
        (None, _) => no_model(format!(
            "a type with no fixed size, `{}`",
            module.type_name(ty)
        )),
    }
}

impl Selector<'_, '_> {
    pub(super) fn value_type(&self, ty: TypeId) -> Lowered<ValueType> {
        value_type(self.module, ty)
    }

    pub(super) fn width(&self, ty: TypeId) -> Lowered<Width> {
        Ok(self.value_type(ty)?.width)
    }

    pub(super) fn layout(&self, ty: TypeId) -> Lowered<TypeLayout> {
        layout(self.module, ty)
    }

    /// The number of lanes of a vector.
    pub(super) fn lane_count(&self, ty: TypeId) -> Option<u32> {
        match self.module.types[ty] {
            Type::Vector { length, .. } => Some(length),
            _ => None,
        }
    }

    /// The type of a vector's lanes, or else the type itself.
    pub(super) fn lane_type(&self, ty: TypeId) -> TypeId {
        match self.module.types[ty] {
            Type::Vector { element, .. } => element,
            _ => ty,
        }
    }

    pub(super) fn lane_width(&self, ty: TypeId) -> Lowered<Width> {
        self.width(self.lane_type(ty))
    }

    /// The lane width of a type on which float arithmetic has a model.
    pub(super) fn float_width(&self, ty: TypeId) -> Lowered<Width> {
        match self.value_type(self.lane_type(ty))? {
            ValueType {
                width,
                kind: ValueKind::Float,
            } => Ok(width),
            _ => no_model(format!(
                "float arithmetic on `{}`",
                self.module.type_name(self.lane_type(ty))
            )),
        }
    }

    /// The lane width of a pointer type that can address the model's memory.
    pub(super) fn address_width(&self, ty: TypeId) -> Lowered<Width> {
        match self.lane_width(ty)? {
            width @ 32..=64 => Ok(width),
            width => no_model(format!("{width}-bit pointers")),
        }
    }

    /// The type and byte offset of a field or element.
    pub(super) fn member(&self, aggregate: TypeId, index: u64) -> Lowered<(TypeId, u64)> {
        match self.module.types[aggregate] {
            Type::Struct { ref fields, .. } => {
                self.layout(aggregate)?;
                Ok((
                    fields[index as usize],
                    self.module.field_offsets(aggregate)[index as usize],
                ))
            }
            Type::Array { element, .. } => Ok((
                element,
                self.layout(element)?.alloc_size.wrapping_mul(index),
            )),
            _ => no_model(format!(
                "a member of `{}`",
                self.module.type_name(aggregate)
            )),
        }
    }
}
