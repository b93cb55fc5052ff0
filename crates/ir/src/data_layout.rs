//! The `target datalayout` string: byte order, pointer widths and alignments.

use std::collections::BTreeMap;
use std::str::FromStr;

use ll2acl2_syntax::limits::MAX_INTEGER_WIDTH;

/// A target's data layout. The default is LLVM's: little-endian, with 64-bit pointers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DataLayout {
    big_endian: bool,
    pointers: BTreeMap<u32, PointerLayout>,
    // From a width in bits to an ABI alignment in bytes.
    integers: BTreeMap<u64, u64>,
    floats: BTreeMap<u64, u64>,
    vectors: BTreeMap<u64, u64>,
    pub(crate) aggregate_align: u64,
    function_align: u64,
    pub(crate) program_space: u32,
    pub(crate) alloca_space: u32,
    pub(crate) global_space: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct PointerLayout {
    width: u32,
    index_width: u32,
    align: u64,
}

impl Default for DataLayout {
    fn default() -> Self {
        let pointer = PointerLayout {
            width: 64,
            index_width: 64,
            align: 8,
        };
        Self {
            big_endian: false,
            pointers: [(0, pointer)].into(),
            integers: [(8, 1), (16, 2), (32, 4), (64, 4)].into(),
            floats: BTreeMap::new(),
            vectors: BTreeMap::new(),
            aggregate_align: 1,
            function_align: 1,
            program_space: 0,
            alloca_space: 0,
            global_space: 0,
        }
    }
}

impl DataLayout {
    pub fn big_endian(&self) -> bool {
        self.big_endian
    }

    /// The width of a pointer, in bits.
    pub fn pointer_width(&self, address_space: u32) -> u32 {
        self.pointer(address_space).width
    }

    /// The width in bits at which `getelementptr` computes its offset.
    pub fn index_width(&self, address_space: u32) -> u32 {
        self.pointer(address_space).index_width
    }

    /// In bytes. The address of every function is a multiple of it.
    pub fn function_align(&self) -> u64 {
        self.function_align
    }

    pub(crate) fn pointer_align(&self, address_space: u32) -> u64 {
        self.pointer(address_space).align
    }

    /// An unlisted width takes the alignment of the next wider one, or else of the widest.
    pub(crate) fn integer_align(&self, bits: u64) -> u64 {
        let entry = self.integers.range(bits..).next();
        entry.or(self.integers.last_key_value()).map_or(1, |e| *e.1)
    }

    pub(crate) fn float_align(&self, bits: u64) -> u64 {
        listed_or_natural(&self.floats, bits)
    }

    pub(crate) fn vector_align(&self, bits: u64) -> u64 {
        listed_or_natural(&self.vectors, bits)
    }

    fn pointer(&self, address_space: u32) -> &PointerLayout {
        let listed = self.pointers.get(&address_space);
        listed.unwrap_or_else(|| &self.pointers[&0])
    }

    /// Applies one of the parts between dashes, or fails if it is malformed.
    fn apply(&mut self, part: &str) -> Option<()> {
        let (letter, rest) = part.split_at_checked(1)?;
        let fields: Vec<&str> = rest.split(':').collect();
        let number = |index: usize| fields.get(index)?.parse::<u32>().ok();
        let align = |index: usize| {
            let bits = number(index)?;
            (bits == 0 || (bits >= 8 && bits.is_power_of_two() && bits < 1 << 16))
                .then_some(u64::from(bits / 8).max(1))
        };
        match letter {
            "e" | "E" if rest.is_empty() => self.big_endian = letter == "E",
            "p" => {
                let space = match fields[0].trim_start_matches(['u', 'e']) {
                    "" => 0,
                    digits => digits.parse().ok()?,
                };
                let width = number(1).filter(|w| (1..=MAX_INTEGER_WIDTH).contains(w))?;
                let index_width = match fields.get(4) {
                    Some(_) => number(4).filter(|w| (1..=width).contains(w))?,
                    None => width,
                };
                let pointer = PointerLayout {
                    width,
                    index_width,
                    align: align(2)?,
                };
                self.pointers.insert(space, pointer);
            }
            "i" | "f" | "v" => {
                let table = match letter {
                    "i" => &mut self.integers,
                    "f" => &mut self.floats,
                    _ => &mut self.vectors,
                };
                table.insert(number(0)?.into(), align(1)?);
            }
            "a" => self.aggregate_align = align(1)?,
            "P" => self.program_space = number(0)?,
            "A" => self.alloca_space = number(0)?,
            "G" => self.global_space = number(0)?,
            "F" => {
                let bits = rest.get(1..).and_then(|bits| bits.parse::<u16>().ok());
                self.function_align = u64::from(bits.unwrap_or(0) / 8).next_power_of_two();
            }
            // Mangling, native widths and the alignment of the stack move no data.
            "m" | "n" | "s" | "S" => {}
            _ => return None,
        }
        Some(())
    }
}

impl FromStr for DataLayout {
    /// The part of the string that is malformed.
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut layout = Self::default();
        for part in text.split('-').filter(|part| !part.is_empty()) {
            layout.apply(part).ok_or(part)?;
        }
        Ok(layout)
    }
}

fn listed_or_natural(table: &BTreeMap<u64, u64>, bits: u64) -> u64 {
    let listed = table.get(&bits).copied();
    listed.unwrap_or_else(|| bits.div_ceil(8).next_power_of_two())
}
