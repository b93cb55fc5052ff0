// rustc -O -g --emit=llvm-ir --crate-type=lib -Cpanic=abort -Ccodegen-units=1 -Cno-vectorize-loops -Cno-vectorize-slp -Cllvm-args=-unroll-runtime=false -Cllvm-args=-unroll-threshold=0 --remap-path-prefix="$PWD"=. --remap-path-prefix="$(rustc --print sysroot)"=/rust slices.rs
#![no_std]

#[unsafe(no_mangle)]
pub fn slice_sum(items: &[u32]) -> u32 {
    items.iter().fold(0, |sum, &item| sum.wrapping_add(item))
}

#[unsafe(no_mangle)]
pub fn slice_count(bytes: &[u8], wanted: u8) -> usize {
    let mut count = 0;
    for &byte in bytes {
        if byte == wanted {
            count += 1;
        }
    }
    count
}

#[unsafe(no_mangle)]
pub fn slice_is_sorted(items: &[i32]) -> bool {
    for i in 1..items.len() {
        if items[i - 1] > items[i] {
            return false;
        }
    }
    true
}

#[unsafe(no_mangle)]
pub fn slice_clamp(items: &mut [i16], limit: i16) {
    for item in items.iter_mut() {
        *item = limit.min(*item);
    }
}

#[unsafe(no_mangle)]
pub fn slice_xor(data: &mut [u8], key: &[u8]) {
    for (byte, mask) in data.iter_mut().zip(key) {
        *byte ^= mask;
    }
}

// The bounds check stays, so this one may panic.
#[unsafe(no_mangle)]
pub fn slice_sum_first(items: &[u64], n: usize) -> u64 {
    let mut sum = 0u64;
    let mut i = 0;
    while i < n {
        sum = sum.wrapping_add(items[i]);
        i += 1;
    }
    sum
}
