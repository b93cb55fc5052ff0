//! The table that interns types and keeps their sizes.

use std::ops::Index;

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;

use crate::{DataLayout, Name, Type, TypeId};

/// Every type of a module. As in LLVM, a named struct is distinct from all other types.
#[derive(Clone, Debug, Default)]
pub struct Types {
    entries: PrimaryMap<TypeId, Entry>,
    ids: FxHashMap<Type, TypeId>,
}

/// How a value of some type lies in memory. Sizes and the alignment are in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeLayout {
    /// For an array or struct this includes padding.
    pub bits: u64,
    pub store_size: u64,
    pub alloc_size: u64,
    pub align: u64,
}

#[derive(Clone, Debug)]
struct Entry {
    ty: Type,
    name: Option<Name>,
    layout: Option<TypeLayout>,
    offsets: Vec<u64>,
    shape: Shape,
}

/// What checking needs to know of a type without walking it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub depth: usize,
    pub parts: u64,
    /// It can be in memory, although its size may be known only to the target.
    pub sized: bool,
    /// A field in it is aligned to more than 4 bytes at a cost, which not every target does.
    pub widely_padded: bool,
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.entries[id].ty
    }
}

impl Types {
    pub(crate) fn intern(&mut self, ty: Type, target: &DataLayout) -> TypeId {
        if let Some(&id) = self.ids.get(&ty) {
            return id;
        }
        let id = self.add(ty.clone(), None, target);
        self.ids.insert(ty, id);
        id
    }

    /// Adds a type that equals no other.
    pub(crate) fn add(&mut self, ty: Type, name: Option<Name>, target: &DataLayout) -> TypeId {
        let mut offsets = Vec::new();
        let layout = self.compute_layout(&ty, target, &mut offsets);
        let shape = self.compute_shape(&ty, layout);
        self.entries.push(Entry {
            shape,
            ty,
            name,
            layout,
            offsets,
        })
    }

    pub(crate) fn layout(&self, id: TypeId) -> Option<TypeLayout> {
        self.entries[id].layout
    }

    pub(crate) fn offsets(&self, id: TypeId) -> &[u64] {
        &self.entries[id].offsets
    }

    pub(crate) fn shape(&self, id: TypeId) -> Shape {
        self.entries[id].shape
    }

    fn compute_shape(&self, ty: &Type, layout: Option<TypeLayout>) -> Shape {
        let (first, rest): (Option<&TypeId>, &[TypeId]) = match ty {
            Type::Array { element, .. } | Type::Vector { element, .. } => (Some(element), &[]),
            Type::Struct { fields, .. } => (None, fields),
            Type::Function { result, params, .. } => (Some(result), params),
            _ => (None, &[]),
        };
        let sized = match ty {
            Type::Void | Type::Function { .. } => false,
            Type::Opaque(name) => name == "x86_amx" || name.starts_with("target("),
            _ => true,
        };
        let mut shape = Shape {
            depth: 0,
            parts: 1,
            sized,
            widely_padded: false,
        };
        for &inner in first.into_iter().chain(rest) {
            let inner = self.shape(inner);
            shape.depth = shape.depth.max(inner.depth + 1);
            shape.parts = shape.parts.saturating_add(inner.parts);
            shape.sized &= inner.sized;
            shape.widely_padded |= inner.widely_padded;
        }
        if let (
            Type::Struct {
                fields,
                packed: false,
            },
            Some(layout),
        ) = (ty, layout)
        {
            let fields = fields.iter().filter_map(|&field| self.layout(field));
            let narrow = fields.fold(0u64, |end, field| {
                end.next_multiple_of(field.align.min(4)) + field.alloc_size
            });
            shape.widely_padded |= narrow.next_multiple_of(4) < layout.store_size;
        }
        shape
    }

    fn compute_layout(
        &self,
        ty: &Type,
        target: &DataLayout,
        offsets: &mut Vec<u64>,
    ) -> Option<TypeLayout> {
        let (bits, align) = match *ty {
            Type::Int(width) => (width.into(), target.integer_align(width.into())),
            Type::Float(kind) => (kind.width().into(), target.float_align(kind.width().into())),
            Type::Pointer { address_space } => (
                target.pointer_width(address_space).into(),
                target.pointer_align(address_space),
            ),
            Type::Array { length, element } => {
                let element = self.layout(element)?;
                let size = element.alloc_size.checked_mul(length)?;
                (size.checked_mul(8)?, element.align)
            }
            Type::Vector {
                length,
                element,
                scalable: false,
            } => {
                let bits = self.layout(element)?.bits.checked_mul(length.into())?;
                (bits, target.vector_align(bits))
            }
            Type::Struct { ref fields, packed } => {
                let (mut size, mut align) = (0u64, 1);
                for &field in fields {
                    let field = self.layout(field)?;
                    if !packed {
                        size = size.checked_next_multiple_of(field.align)?;
                        align = align.max(field.align);
                    }
                    offsets.push(size);
                    size = size.checked_add(field.alloc_size)?;
                }
                let bits = size.checked_next_multiple_of(align)?.checked_mul(8)?;
                let least = if packed { 1 } else { target.aggregate_align };
                (bits, align.max(least))
            }
            _ => return None,
        };
        let store_size = bits.div_ceil(8);
        Some(TypeLayout {
            bits,
            store_size,
            alloc_size: store_size.checked_next_multiple_of(align)?,
            align,
        })
    }

    /// The type as LLVM spells it, cut short if it is very long.
    pub(crate) fn name(&self, id: TypeId) -> String {
        let mut text = String::new();
        self.write(id, &mut text);
        text
    }

    fn write(&self, id: TypeId, text: &mut String) {
        if let Some(name) = &self.entries[id].name {
            return text.push_str(&format!("%{name}"));
        }
        match &self[id] {
            Type::Void => text.push_str("void"),
            Type::Int(width) => text.push_str(&format!("i{width}")),
            Type::Float(kind) => text.push_str(kind.keyword()),
            Type::Pointer { address_space: 0 } => text.push_str("ptr"),
            Type::Pointer { address_space } => {
                text.push_str(&format!("ptr addrspace({address_space})"));
            }
            Type::Array { length, element } => {
                self.write_list(&format!("[{length} x "), &[*element], "]", text);
            }
            Type::Vector {
                length,
                element,
                scalable,
            } => {
                let scale = if *scalable { "vscale x " } else { "" };
                self.write_list(&format!("<{scale}{length} x "), &[*element], ">", text);
            }
            Type::Struct { fields, packed } if *packed => {
                self.write_list("<{ ", fields, " }>", text);
            }
            Type::Struct { fields, .. } if fields.is_empty() => text.push_str("{}"),
            Type::Struct { fields, .. } => self.write_list("{ ", fields, " }", text),
            Type::Function {
                result,
                params,
                variadic,
            } => {
                self.write(*result, text);
                let close = match (variadic, params.is_empty()) {
                    (false, _) => ")",
                    (true, true) => "...)",
                    (true, false) => ", ...)",
                };
                self.write_list(" (", params, close, text);
            }
            Type::Opaque(name) => text.push_str(name),
        }
    }

    fn write_list(&self, open: &str, items: &[TypeId], close: &str, text: &mut String) {
        const LONGEST_NAME: usize = 200;
        text.push_str(open);
        for (index, &item) in items.iter().enumerate() {
            if index > 0 {
                text.push_str(", ");
            }
            if text.len() > LONGEST_NAME {
                text.push_str("...");
                break;
            }
            self.write(item, text);
        }
        text.push_str(close);
    }
}
