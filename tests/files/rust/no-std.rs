// run: integer_root 1000000007 => 31622
// run: checked_power 3 40 => 12157665459056928801
// run: checked_power 3 41 => 0
// run: median 5 => 33
// run: scramble 305419896 => 596341033
#![no_std]

#[unsafe(no_mangle)]
pub fn integer_root(n: u64) -> u64 {
    (0..32).rev().fold(0, |root, bit| {
        let trial = root | 1 << bit;
        if trial * trial <= n { trial } else { root }
    })
}

#[unsafe(no_mangle)]
pub fn checked_power(base: u64, exponent: u32) -> u64 {
    base.checked_pow(exponent).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub fn median(seed: u32) -> u32 {
    let items: [u32; 5] =
        core::array::from_fn(|i| seed.wrapping_mul(i as u32 + 7) % 11 + i as u32 * 16);
    let rank = |item: &u32| {
        items
            .iter()
            .filter(|other| other.cmp(&item).is_lt())
            .count()
    };
    items.into_iter().find(|item| rank(item) == 2).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub fn scramble(n: u32) -> u32 {
    let wide = u128::from(n).pow(3) >> 50;
    let turned = n.rotate_left(n.leading_zeros()).swap_bytes();
    turned.saturating_sub(n.count_ones()).abs_diff(wide as u32)
}
