// Allocation, panics and drops, which call into Rust's run-time libraries.
#[unsafe(no_mangle)]
pub fn sum_of_squares(count: u32) -> u32 {
    let mut squares = Vec::new();
    for n in 0..count {
        squares.push(n * n);
    }
    squares.iter().sum()
}

#[unsafe(no_mangle)]
pub fn share(items: &[u32], index: usize, parts: u32) -> u32 {
    items[index] / parts
}
