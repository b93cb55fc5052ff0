//! LLVM writes `half`, `bfloat` and `float` literals as doubles that convert without loss.

use crate::FloatKind;

const DOUBLE_FRACTION: u32 = 52;

/// The bits in the format `kind` of a double, if it has exactly that value or NaN payload.
pub(super) fn narrow(double: u64, kind: FloatKind) -> Option<u64> {
    let fraction_width = match kind {
        FloatKind::Half => 10,
        FloatKind::BFloat => 7,
        FloatKind::Float => 23,
        _ => return None,
    };
    let top_exponent = (1 << (kind.width() - 1 - fraction_width)) - 1;
    let fraction = double & ((1 << DOUBLE_FRACTION) - 1);
    let dropped = DOUBLE_FRACTION - fraction_width;
    let (exponent, fraction, dropped) = match (double >> DOUBLE_FRACTION) as i32 & 0x7FF {
        0 if fraction == 0 => (0, 0, 0),
        0x7FF => (top_exponent, fraction, dropped),
        biased => match biased - 1023 + top_exponent / 2 {
            exponent if exponent >= top_exponent => return None,
            exponent @ 1.. => (exponent, fraction, dropped),
            subnormal => (
                0,
                fraction | 1 << DOUBLE_FRACTION,
                dropped + subnormal.abs_diff(1),
            ),
        },
    };
    let sign = double >> 63 << (kind.width() - 1);
    (fraction.trailing_zeros() >= dropped)
        .then(|| sign | (exponent as u64) << fraction_width | fraction >> dropped)
}
