//! Widths, lanes and members.

use ll2acl2_ir::{Type, TypeId, TypeLayout};

use super::{Lowered, Selector, no_model};
use crate::value_types::{is_aggregate, layout, value_type};
use crate::{ValueKind, ValueType, Width};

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

    pub(super) fn is_aggregate(&self, ty: TypeId) -> bool {
        is_aggregate(self.module, ty)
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
