//! All that differs by target and is not in the data layout. A target that is not in the table has
//! none of these facts, and what depends on them has no model.

use crate::Convention;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Target {
    /// `None` for an unknown target.
    pub data_model: Option<DataModel>,
    pub is_64_bit_little_endian: bool,
    /// False if the text has no triple. Its `va_list` may then show what it was compiled for.
    pub is_named: bool,
    variadic: Option<Variadic>,
    family: Family,
}

/// The widths of C's integer types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataModel {
    /// `int` has 32 bits, and `long` as many as a pointer.
    Unix,
    /// Both have 32 bits.
    Windows,
    /// `int` has 16 bits, and `long` 32.
    Small,
}

impl DataModel {
    pub fn int_width(self) -> u32 {
        if self == Self::Small { 16 } else { 32 }
    }

    pub fn long_width(self, pointer_width: u32) -> u32 {
        if self == Self::Unix {
            pointer_width
        } else {
            32
        }
    }
}

/// Targets whose functions may choose among several conventions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Family {
    X86_64,
    Arm,
    #[default]
    Other,
}

/// Where a callee looks for its variable arguments. clang writes those reads out in the callee, so
/// a caller's model must put them just there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variadic {
    pub list: List,
    /// In bytes. Each argument takes a whole number of slots, and is aligned to one at least.
    pub slot: u64,
    /// An argument is aligned as its type is, up to this.
    pub greatest_alignment: u64,
    /// The same for a vector of 16 bytes or more, and for a `byval` argument.
    pub greatest_block_alignment: u64,
    /// Whether alignment counts from the first named argument, and not from the first other one.
    pub counts_named: bool,
    /// Whether a `byval` argument is the address of a copy, and not the copy itself.
    pub copies_aside: bool,
    /// The arguments that it is known to place so, beside integers, pointers and floats of up to
    /// 64 bits.
    pub passes: Passes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum List {
    /// The address of the next argument.
    Pointer,
    /// Two offsets into saved registers, that address, and the address of the registers.
    SystemV,
    /// A struct that has no model.
    Other,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Passes: u8 {
        const WIDE_INTEGER = 1;
        const X87_FLOAT = 1 << 1;
        const WIDE_FLOAT = 1 << 2;
        /// Of more than 64 bits.
        const VECTOR = 1 << 3;
        /// An array or struct, as a value or `byval`.
        const AGGREGATE = 1 << 4;
        /// A piece of a struct, which clang marks `inreg`, and which as an integer starts its slot.
        const PIECE = 1 << 5;
        /// Such a piece that is a `float`. Two may share a slot.
        const FLOAT_PIECE = 1 << 6;
        const WIDE = Self::WIDE_INTEGER.bits() | Self::X87_FLOAT.bits() | Self::WIDE_FLOAT.bits();
    }
}

impl Variadic {
    pub const SYSTEM_V: Self = Self {
        list: List::SystemV,
        ..Self::pointer(8, 64)
    };

    /// For a `va_list` that only `va_arg` reads, where any layout will do.
    pub const fn any(word: u64) -> Self {
        Self::pointer(word, 2 * word)
    }

    const fn pointer(slot: u64, greatest_alignment: u64) -> Self {
        Self {
            list: List::Pointer,
            slot,
            greatest_alignment,
            greatest_block_alignment: greatest_alignment,
            counts_named: false,
            copies_aside: false,
            passes: Passes::all(),
        }
    }

    const fn other(word: u64) -> Self {
        Self {
            list: List::Other,
            ..Self::pointer(word, word)
        }
    }

    const fn but_not(mut self, passes: Passes) -> Self {
        self.passes = self.passes.difference(passes);
        self
    }

    const fn aligning_blocks(mut self, greatest: u64) -> Self {
        self.greatest_block_alignment = greatest;
        self
    }

    const fn counting_named(mut self) -> Self {
        self.counts_named = true;
        self
    }

    const fn copying_aside(mut self) -> Self {
        self.copies_aside = true;
        self
    }
}

/// What has more than 8 bytes goes by address.
const WIN64: Variadic =
    Variadic::pointer(8, 8).but_not(Passes::WIDE.union(Passes::VECTOR).union(Passes::AGGREGATE));
const AAPCS: Variadic = Variadic::pointer(4, 8);

impl Target {
    pub(crate) fn named(triple: &str) -> Self {
        use DataModel::{Small, Unix, Windows};
        let (architecture, system) = triple.split_once('-').unwrap_or((triple, ""));
        let has = |words: &[&str]| words.iter().any(|word| system.contains(word));
        let is = |stems: &[&str]| stems.iter().any(|stem| architecture.starts_with(stem));
        let cygwin = has(&["cygwin", "cygnus", "msys"]);
        let windows = cygwin || has(&["windows", "win32", "mingw", "uefi"]);
        let apple = has(&["apple", "darwin", "macos", "ios"]);
        let model = if windows && !cygwin { Windows } else { Unix };
        let (pointer, other) = (Variadic::pointer, Variadic::other);

        let mut family = Family::Other;
        // The data model, whether it is 64-bit and little-endian, and its variable arguments.
        let (data_model, is_wide, variadic) = match architecture {
            "" | "unknown" => (Some(model), true, None),
            "x86_64" | "x86_64h" | "amd64" => {
                family = Family::X86_64;
                let variadic = if windows { WIN64 } else { Variadic::SYSTEM_V };
                (Some(model), true, Some(variadic))
            }
            "i386" | "i486" | "i586" | "i686" => {
                let variadic = match pointer(4, 4) {
                    plain if has(&["linux"]) => plain.aligning_blocks(64),
                    plain if apple => plain.aligning_blocks(16).but_not(Passes::VECTOR),
                    plain => plain.but_not(Passes::VECTOR),
                };
                (Some(model), false, Some(variadic))
            }
            "wasm32" | "wasm64" => {
                let variadic = pointer(4, 16).aligning_blocks(64).copying_aside();
                (Some(Unix), architecture == "wasm64", Some(variadic))
            }
            "aarch64" | "arm64" | "arm64e" if windows => (Some(model), true, Some(pointer(8, 8))),
            "aarch64" | "arm64" | "arm64e" if apple => (Some(Unix), true, Some(pointer(8, 16))),
            "aarch64" | "arm64" | "arm64e" => (Some(Unix), true, Some(other(8))),
            "aarch64_be" | "s390x" => (Some(Unix), false, Some(other(8))),
            "arm64_32" | "aarch64_32" | "arm64ec" => (Some(model), false, None),
            _ if is(&["arm", "thumb"]) => {
                family = Family::Arm;
                let is_aapcs = !apple && (windows || has(&["eabi", "android", "ohos"]));
                (Some(model), false, is_aapcs.then_some(AAPCS))
            }
            "loongarch64" => (Some(Unix), true, Some(pointer(8, 16))),
            _ if is(&["riscv64"]) => (Some(Unix), true, Some(pointer(8, 16))),
            _ if is(&["riscv32"]) => (Some(Unix), false, Some(pointer(4, 8).but_not(Passes::WIDE))),
            "mips" | "mipsel" => (Some(Unix), false, Some(pointer(4, 8).counting_named())),
            "mips64" | "mips64el" => {
                let variadic = pointer(8, 16).counting_named().but_not(Passes::FLOAT_PIECE);
                (Some(Unix), architecture == "mips64el", Some(variadic))
            }
            "powerpc64" | "ppc64" | "powerpc64le" | "ppc64le" => {
                let variadic =
                    (!has(&["aix"])).then_some(pointer(8, 16).but_not(Passes::WIDE_INTEGER));
                (Some(Unix), architecture.ends_with("le"), variadic)
            }
            "powerpc" | "ppc" | "xtensa" | "hexagon" => (Some(Unix), false, Some(other(4))),
            "sparc" | "sparcel" => (
                Some(Unix),
                false,
                Some(pointer(4, 4).copying_aside().but_not(Passes::WIDE)),
            ),
            "sparcv9" | "sparc64" => {
                let unsure = Passes::PIECE | Passes::FLOAT_PIECE | Passes::WIDE | Passes::VECTOR;
                (
                    Some(Unix),
                    false,
                    Some(pointer(8, 16).counting_named().but_not(unsure)),
                )
            }
            "nvptx64" | "spir64" | "spirv64" => (None, true, None),
            "avr" | "msp430" => (Some(Small), false, None),
            _ => (None, false, None),
        };
        let has_narrow_pointers = has(&["x32", "ilp32", "abin32"]);
        Self {
            data_model,
            is_64_bit_little_endian: is_wide && !has_narrow_pointers,
            is_named: !matches!(architecture, "" | "unknown"),
            variadic,
            family,
        }
    }

    /// `None` if it is not known.
    pub fn variadic(&self, convention: Convention) -> Option<Variadic> {
        match (convention, self.family) {
            (Convention::C, _) => self.variadic,
            (Convention::Win64, Family::X86_64) => Some(WIN64),
            (Convention::SystemV, Family::X86_64) => Some(Variadic::SYSTEM_V),
            (Convention::Aapcs, Family::Arm) => Some(AAPCS),
            _ => None,
        }
    }
}
