//! LLVM's types, interned so that equal types have equal ids.

use cranelift_entity::entity_impl;

use crate::FloatKind;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TypeId(u32);
entity_impl!(TypeId, "type");

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    Int(u32),
    Float(FloatKind),
    /// Typed pointers lose their pointee: each instruction carries the type it needs.
    Pointer {
        address_space: u32,
    },
    Array {
        length: u64,
        element: TypeId,
    },
    Vector {
        length: u32,
        element: TypeId,
        scalable: bool,
    },
    Struct {
        fields: Vec<TypeId>,
        packed: bool,
    },
    Function {
        result: TypeId,
        params: Vec<TypeId>,
        variadic: bool,
    },
    /// An opaque struct, `token`, `metadata`, `label`, `x86_amx`, a target type, and so on,
    /// under the name that a message should use.
    Opaque(String),
}
