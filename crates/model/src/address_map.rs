//! Where things lie in the initial state. All of it fits under 32-bit pointers.

/// Functions and address-taken blocks get distinct addresses from here. Only prefix data lies there.
pub const CODE: u64 = 0x0F00_0000;
/// The room that stands for the machine code of each.
pub const CODE_SIZE: u64 = 16;
pub const GLOBALS: u64 = 0x1000_0000;
/// The heap pointer of a new state.
pub const HEAP: u64 = 0x4000_0000;
/// The stack and frame pointers of `(initial-state)`, and the end of the heap.
pub const STACK: u64 = 0xC000_0000;
