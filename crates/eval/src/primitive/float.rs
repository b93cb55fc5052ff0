//! Floating point on bit patterns: the host's own for 32 and 64 bits, APFloat for the rest.
//!
//! Every NaN that leaves here is the positive quiet one, so that all hosts agree.

use std::cmp::Ordering;

use ll2acl2_model::{FloatOp, FloatPredicate, Width};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use rustc_apfloat::ieee::{Double, Half, Quad, Single, X87DoubleExtended};
use rustc_apfloat::{Float, FloatConvert, Round};

/// Evaluates `$body` with `$format` naming the APFloat type of that width.
macro_rules! with_format {
    ($width:expr, $format:ident => $body:expr) => {
        with_format!($width, $format => $body; 16 Half, 32 Single, 64 Double, 80 X87DoubleExtended)
    };
    ($width:expr, $format:ident => $body:expr; $($bits:literal $type:ty),*) => {
        match $width {
            $($bits => { type $format = $type; $body })*
            _ => { type $format = Quad; $body }
        }
    };
}

#[derive(Clone, Copy)]
pub(super) enum Decoded {
    NotANumber,
    Infinite {
        negative: bool,
    },
    /// The magnitude is `significand * 2^exponent`.
    Finite {
        negative: bool,
        significand: u128,
        exponent: i32,
    },
}

pub(super) fn decode(bits: u128, width: Width) -> Decoded {
    let (precision, bias) = with_format!(width, F => (F::PRECISION as u32, F::MAX_EXP));
    // x87 alone stores the bit before the point.
    let stored = if width == 80 { 64 } else { precision - 1 };
    let leading = 1u128 << (precision - 1);
    let negative = bits >> (width - 1) == 1;
    let field = (bits >> stored) as i32 & (2 * bias + 1);
    let mut significand = bits & ((1 << stored) - 1);
    if field != 0 && width != 80 {
        significand |= leading;
    }
    if field == 2 * bias + 1 && significand == leading {
        Decoded::Infinite { negative }
    } else if field == 2 * bias + 1 || field != 0 && significand < leading {
        Decoded::NotANumber
    } else {
        Decoded::Finite {
            negative,
            significand,
            exponent: field.max(1) - bias - (precision as i32 - 1),
        }
    }
}

pub(super) fn apply(op: FloatOp, width: Width, operand: impl Fn(usize) -> u128) -> u128 {
    let arity = match op {
        FloatOp::Fma => 3,
        FloatOp::Sqrt | FloatOp::Floor | FloatOp::Ceil | FloatOp::Trunc => 1,
        FloatOp::Round | FloatOp::RoundEven => 1,
        _ => 2,
    };
    let operands: [u128; 3] = std::array::from_fn(|i| if i < arity { operand(i) } else { 0 });
    match width {
        32 | 64 => native(op, width, operands.map(|bits| bits as u64)).into(),
        _ => with_format!(width, F => encode(soft::<F>(op, operands.map(F::from_bits)))),
    }
}

#[inline]
pub(super) fn native(op: FloatOp, width: Width, operands: [u64; 3]) -> u64 {
    macro_rules! compute {
        ($host:ty, $soft:ty) => {{
            let [a, b, c] = operands.map(|bits| <$host>::from_bits(bits as _));
            let result = match op {
                FloatOp::Add => a + b,
                FloatOp::Sub => a - b,
                FloatOp::Mul => a * b,
                FloatOp::Div => a / b,
                FloatOp::Rem => a % b,
                FloatOp::Sqrt => a.sqrt(),
                FloatOp::Fma => a.mul_add(b, c),
                FloatOp::Floor => a.floor(),
                FloatOp::Ceil => a.ceil(),
                FloatOp::Trunc => a.trunc(),
                FloatOp::Round => a.round(),
                FloatOp::RoundEven => a.round_ties_even(),
                FloatOp::MinNum | FloatOp::MaxNum | FloatOp::Minimum | FloatOp::Maximum => {
                    let operands = operands.map(|bits| <$soft>::from_bits(bits.into()));
                    return encode(soft(op, operands)) as u64;
                }
            };
            match result.is_nan() {
                true => encode(<$soft>::NAN) as u64,
                false => result.to_bits() as u64,
            }
        }};
    }
    match width {
        32 => compute!(f32, Single),
        _ => compute!(f64, Double),
    }
}

fn soft<F: Float>(op: FloatOp, [a, b, c]: [F; 3]) -> F {
    let a_is_less = || a < b || a == b && a.is_negative();
    match op {
        FloatOp::Add => (a + b).value,
        FloatOp::Sub => (a - b).value,
        FloatOp::Mul => (a * b).value,
        FloatOp::Div => (a / b).value,
        FloatOp::Rem => a.c_fmod(b).value,
        FloatOp::Sqrt => square_root(a),
        FloatOp::Fma => a.mul_add(b, c).value,
        FloatOp::Floor => a.round_to_integral(Round::TowardNegative).value,
        FloatOp::Ceil => a.round_to_integral(Round::TowardPositive).value,
        FloatOp::Trunc => a.round_to_integral(Round::TowardZero).value,
        FloatOp::Round => a.round_to_integral(Round::NearestTiesToAway).value,
        FloatOp::RoundEven => a.round_to_integral(Round::NearestTiesToEven).value,
        FloatOp::MinNum | FloatOp::MaxNum if a.is_nan() => b,
        FloatOp::MinNum | FloatOp::MaxNum if b.is_nan() => a,
        _ if a.is_nan() || b.is_nan() => F::NAN,
        FloatOp::MinNum | FloatOp::Minimum if a_is_less() => a,
        FloatOp::MaxNum | FloatOp::Maximum if !a_is_less() => a,
        FloatOp::MinNum | FloatOp::Minimum | FloatOp::MaxNum | FloatOp::Maximum => b,
    }
}

fn square_root<F: Float>(a: F) -> F {
    match decode(encode(a), F::BITS as Width) {
        Decoded::Finite { significand: 0, .. } | Decoded::Infinite { negative: false } => a,
        Decoded::Finite {
            negative: false,
            significand,
            exponent,
        } => {
            // An even exponent, and a root with two bits to spare: the last says "inexact".
            let mut up = 2 * (F::PRECISION as i32 + 2) - (128 - significand.leading_zeros() as i32);
            up += (exponent - up) & 1;
            let square = BigUint::from(significand) << up;
            let root = square.sqrt();
            let inexact = &root * &root != square;
            let root = root.to_u128().unwrap_or(0) | u128::from(inexact);
            F::from_u128(root).value.scalbn((exponent - up) / 2)
        }
        _ => F::NAN,
    }
}

pub(super) fn compare(predicate: FloatPredicate, width: Width, a: u128, b: u128) -> bool {
    use FloatPredicate::*;
    let order = match width {
        32 => f32::from_bits(a as u32).partial_cmp(&f32::from_bits(b as u32)),
        64 => f64::from_bits(a as u64).partial_cmp(&f64::from_bits(b as u64)),
        _ => with_format!(width, F => F::from_bits(a).partial_cmp(&F::from_bits(b))),
    };
    match order {
        None => matches!(predicate, Uno | Ueq | Ugt | Uge | Ult | Ule | Une | True),
        Some(_) if matches!(predicate, Ord | True) => true,
        Some(Ordering::Less) => matches!(predicate, Olt | Ole | One | Ult | Ule | Une),
        Some(Ordering::Equal) => matches!(predicate, Oeq | Oge | Ole | Ueq | Uge | Ule),
        Some(Ordering::Greater) => matches!(predicate, Ogt | Oge | One | Ugt | Uge | Une),
    }
}

pub(super) fn convert(bits: u128, from: Width, to: Width) -> u128 {
    match (from, to) {
        _ if matches!(decode(bits, from), Decoded::NotANumber) => {
            with_format!(to, F => encode(F::NAN))
        }
        (32, 64) => f64::from(f32::from_bits(bits as u32)).to_bits().into(),
        (64, 32) => (f64::from_bits(bits as u64) as f32).to_bits().into(),
        _ => {
            // Every format widens to binary128 exactly, so this rounds once.
            let exact: Quad = with_format!(from, F => F::from_bits(bits).convert(&mut false).value);
            with_format!(to, F => encode::<F>(exact.convert(&mut false).value))
        }
    }
}

/// The float nearest to `magnitude * 2^scale`.
pub(super) fn from_integer(negative: bool, magnitude: u128, scale: i32, to: Width) -> u128 {
    let bits = match (to, u64::try_from(magnitude)) {
        (32, Ok(small)) => (small as f32).to_bits().into(),
        (64, Ok(small)) => (small as f64).to_bits().into(),
        _ => with_format!(to, F => encode(F::from_u128(magnitude).value.scalbn(scale))),
    };
    bits | u128::from(negative) << (to - 1)
}

/// Reads a decimal float, `inf` or `nan`.
pub(crate) fn parse(text: &str, width: Width) -> Option<u128> {
    // The host's syntax is the stricter, and it spells infinity in more ways.
    let host: f64 = text.parse().ok()?;
    if width == 64 || !text.contains(|c: char| c.is_ascii_digit()) {
        return Some(convert(host.to_bits().into(), 64, width));
    }
    with_format!(width, F => text.parse::<F>().ok().map(encode))
}

pub(crate) fn show(bits: u128, width: Width) -> String {
    match width {
        32 => format!("{:?}", f32::from_bits(bits as u32)),
        64 => format!("{:?}", f64::from_bits(bits as u64)),
        _ => with_format!(width, F => F::from_bits(bits).to_string()),
    }
}

fn encode<F: Float>(float: F) -> u128 {
    if float.is_nan() { F::NAN } else { float }.to_bits()
}
