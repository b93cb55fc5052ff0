//! Natural numbers as slices of 64-bit limbs, low limb first. Limbs past the end are 0.

use ll2acl2_model::Width;
use num_bigint::BigUint;

/// How many limbs hold `width` bits.
pub(crate) fn count(width: Width) -> u32 {
    width.div_ceil(64).max(1)
}

/// The low `width` bits, for a width of 1 to 64.
#[inline(always)]
pub(crate) fn mask(width: Width) -> u64 {
    u64::MAX >> (64 - width)
}

#[inline]
pub(crate) fn get(limbs: &[u64], index: usize) -> u64 {
    limbs.get(index).copied().unwrap_or(0)
}

pub(crate) fn assign(to: &mut [u64], from: &[u64]) {
    for (i, limb) in to.iter_mut().enumerate() {
        *limb = get(from, i);
    }
}

pub(crate) fn to_natural(limbs: &[u64]) -> BigUint {
    let halves = limbs.iter().flat_map(|&l| [l as u32, (l >> 32) as u32]);
    BigUint::new(halves.collect())
}

/// Replaces `count` bits of `to`, from bit `to_bit` up, with those of `from` at `from_bit`.
#[inline]
pub(crate) fn copy_bits(to: &mut [u64], to_bit: u32, from: &[u64], from_bit: u32, count: u32) {
    let mut done = 0;
    while done < count {
        let (index, shift) = position(to_bit + done);
        let length = (count - done).min(64 - shift);
        let field = mask(length) << shift;
        to[index] = to[index] & !field | (window(from, from_bit + done) << shift) & field;
        done += length;
    }
}

/// The 64 bits that start at `bit`.
#[inline]
fn window(limbs: &[u64], bit: u32) -> u64 {
    let (index, shift) = position(bit);
    let pair = u128::from(get(limbs, index + 1)) << 64 | u128::from(get(limbs, index));
    (pair >> shift) as u64
}

fn position(bit: u32) -> (usize, u32) {
    (bit as usize / 64, bit % 64)
}
