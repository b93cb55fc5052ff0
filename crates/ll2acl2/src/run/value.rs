//! Values of any width, and their types.

use std::fmt;

use ll2acl2_eval as eval;
use ll2acl2_model::{ValueKind, ValueType};
use num_bigint::BigUint;

use super::Error;

/// The type of a value. It displays as in `i32`, `ptr` or `double`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type(pub(crate) ValueType);

/// Some bits and their type. It displays as unsigned decimal, as ACL2 prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value(pub(super) eval::Value);

/// How to write a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Radix {
    Unsigned,
    Signed,
    Hex,
}

impl Type {
    /// In bits.
    pub fn width(self) -> u32 {
        self.0.width
    }

    pub fn is_pointer(self) -> bool {
        self.0.kind == ValueKind::Pointer
    }
}

impl Value {
    /// Reads a decimal, negative or hex number. For a float, decimal gives the value and hex the bits.
    pub fn parse(text: &str, ty: Type) -> Result<Self, Error> {
        eval::Value::parse(text, ty.0).map(Self).map_err(Error)
    }

    pub fn ty(&self) -> Type {
        Type(self.0.ty)
    }

    /// As suits its type: a float as its value unless hex is asked for, and a pointer, a vector or
    /// an aggregate always in hex.
    pub fn show(&self, radix: Radix) -> String {
        self.0.show(match radix {
            Radix::Unsigned => eval::Radix::Unsigned,
            Radix::Signed => eval::Radix::Signed,
            Radix::Hex => eval::Radix::Hex,
        })
    }

    /// The bits, low byte first, in as few bytes as hold them and at least one.
    pub fn to_le_bytes(&self) -> Vec<u8> {
        self.0.bits.to_bytes_le()
    }

    pub(super) fn integer(width: u32, bits: BigUint) -> Self {
        let kind = ValueKind::Integer;
        let ty = ValueType { width, kind };
        Self(eval::Value { ty, bits })
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}
