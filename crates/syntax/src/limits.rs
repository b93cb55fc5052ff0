//! The limits on input. Each is above what compilers print, and keeps time, memory and the
//! stack in bounds.

/// The size of the input text, in bytes.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// How deeply brackets, types and constants may nest, also through named types and aliases.
pub const MAX_NESTING: usize = 128;

/// The width of an integer type, in bits. This is LLVM's own limit.
pub const MAX_INTEGER_WIDTH: u32 = 1 << 23;

/// The digits of one integer literal. Reading one takes quadratic time.
pub const MAX_LITERAL_DIGITS: usize = 40_000;

/// The bytes that a module's negative literals of more than 64 bits take together. However short,
/// each fills the whole width of its type.
pub const MAX_INTEGER_BYTES: u64 = 64 << 20;

/// The elements written out in one constant, type or list. A `c"..."` string counts as one.
pub const MAX_ELEMENTS: usize = 1 << 21;

/// The parts of a value's type once the named types in it are written out. An array counts its element once.
pub const MAX_TYPE_PARTS: u64 = 1 << 20;

/// The parts of an alias's target once the aliases in it are written out.
pub const MAX_ALIAS_PARTS: u64 = 1 << 10;
