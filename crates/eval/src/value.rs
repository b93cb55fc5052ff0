//! Values as people type and read them.

use std::fmt;

use ll2acl2_model::{ValueKind, ValueType};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::primitive::float;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    pub ty: ValueType,
    pub bits: BigUint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Unsigned,
    Signed,
    Hex,
}

impl Value {
    /// Reads a decimal, negative or hex number. For a float type, decimal gives the value and hex
    /// the bits. The error is a message for the user.
    pub fn parse(text: &str, ty: ValueType) -> Result<Self, String> {
        let text = text.trim();
        let width = ty.width;
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let negative = text.starts_with('-');
        let hex = ["0x", "0X", "#x"]
            .iter()
            .find_map(|p| unsigned.strip_prefix(p));
        if is_float(ty) && (hex.is_none() || negative) {
            let bits = float::parse(text, width).map(BigUint::from);
            let expected = "a decimal number, inf, nan, or its bits in hex";
            return (bits.map(|bits| Self { ty, bits }))
                .ok_or_else(|| format!("`{text}` is not a float: expected {expected}"));
        }
        let magnitude = match (text, hex) {
            ("true", _) if width == 1 => Some(1u8.into()),
            ("false", _) if width == 1 => Some(BigUint::ZERO),
            ("null", _) if ty.kind == ValueKind::Pointer => Some(BigUint::ZERO),
            (_, Some(digits)) => natural(digits, 16),
            (_, None) => natural(unsigned, 10),
        };
        let magnitude = magnitude.ok_or_else(|| {
            format!(
                "`{text}` is not a number: expected decimal, negative or hex, as in 42, -1, 0x2a"
            )
        })?;
        let modulus = BigUint::from(1u8) << width;
        let half = &modulus >> 1u8;
        if magnitude >= modulus || negative && magnitude > half {
            let range = match width {
                ..=128 => format!("-{half} to {}", modulus - 1u8),
                _ => format!("-2^{} to 2^{width} - 1", width - 1),
            };
            return Err(format!(
                "`{text}` does not fit in {width} bits: the range is {range}"
            ));
        }
        let bits = match negative {
            true => (&modulus - magnitude) % modulus,
            false => magnitude,
        };
        Ok(Self { ty, bits })
    }

    /// The bits as a number.
    pub fn number(&self, radix: Radix) -> String {
        let width = self.ty.width;
        match radix {
            Radix::Hex => format!("{:#x}", self.bits),
            Radix::Signed if width > 1 && self.bits.bits() == width.into() => {
                format!("-{}", (BigUint::from(1u8) << width) - &self.bits)
            }
            Radix::Signed | Radix::Unsigned => self.bits.to_string(),
        }
    }

    /// As suits its type: a float as its value unless hex is asked for, a pointer or a packed value
    /// always in hex.
    pub fn show(&self, radix: Radix) -> String {
        match (self.ty.kind, self.bits.to_u128()) {
            (_, Some(bits)) if is_float(self.ty) && radix != Radix::Hex => {
                float::show(bits, self.ty.width)
            }
            (ValueKind::Integer, _) => self.number(radix),
            _ => self.number(Radix::Hex),
        }
    }
}

/// Unsigned decimal, as ACL2 prints it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.bits.fmt(f)
    }
}

fn is_float(ty: ValueType) -> bool {
    ty.kind == ValueKind::Float && matches!(ty.width, 16 | 32 | 64 | 80 | 128)
}

fn natural(digits: &str, radix: u32) -> Option<BigUint> {
    let is_plain = digits.chars().all(|c| c.is_digit(radix) || c == '_');
    BigUint::parse_bytes(digits.as_bytes(), radix).filter(|_| is_plain)
}
