//! The limits on input. Each is above what compilers print, and keeps time, memory and the
//! stack in bounds.

/// The size of the input text, in bytes.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// How deeply brackets, types and constants may nest, also through named types and aliases.
pub const MAX_NESTING: usize = 100;

/// The width of an integer type, in bits. This is LLVM's own limit.
pub const MAX_INTEGER_WIDTH: u32 = 1 << 23;
