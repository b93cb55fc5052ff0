//! A limb of a value, with all that a checked run knows of it.

/// Up to 64 bits of a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Cell {
    /// As in a plain run, even where they are undefined.
    pub bits: u64,
    pub undefined: u64,
    /// Some of `undefined`.
    pub poison: u64,
    /// Where undefined bits came from. Poison is remembered before any others.
    pub origin: Tag,
    /// The object that the pointer came from.
    pub object: Tag,
}

impl Cell {
    #[inline(always)]
    pub fn plain(bits: u64) -> Self {
        Self::pointer(bits, Tag::NONE)
    }

    #[inline(always)]
    pub fn pointer(bits: u64, object: Tag) -> Self {
        Self {
            bits,
            undefined: 0,
            poison: 0,
            origin: Tag::NONE,
            object,
        }
    }

    /// Whether it is nothing but a number.
    #[inline(always)]
    pub fn is_plain(&self) -> bool {
        self.undefined | self.object.0 == 0
    }

    /// Makes more bits undefined.
    pub fn spoil(&mut self, mask: u64, origin: Tag) {
        let poison = if origin.is_poison() { mask } else { 0 };
        if mask != 0 && (self.undefined == 0 || self.poison == 0 && poison != 0) {
            self.origin = origin;
        }
        self.undefined |= mask;
        self.poison |= poison;
    }
}

/// An object or an instruction, and a step, in one word so that memory can hold it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Tag(u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TagKind {
    /// The index is an object's, and the step is the one that made it. The others have an
    /// instruction's.
    Object,
    Moment,
    Poison,
    /// Poison from `inbounds`: the pointer left its object, or was null.
    Outside,
    FromNull,
}

const STEP_BITS: u32 = 36;
const INDEX_BITS: u32 = 25;

impl Tag {
    pub const NONE: Self = Self(0);
    /// The most objects, and the most instructions.
    pub const INDEXES: usize = 1 << INDEX_BITS;

    #[inline(always)]
    pub fn new(kind: TagKind, index: usize, step: u64) -> Self {
        Self((step << INDEX_BITS | index as u64) << 3 | kind as u64)
    }

    pub fn kind(self) -> TagKind {
        use TagKind::*;
        [Object, Moment, Poison, Outside, FromNull][self.0 as usize & 7]
    }

    pub fn is_poison(self) -> bool {
        self.0 & 7 >= TagKind::Poison as u64
    }

    /// The same poison, in a value that is no pointer.
    pub fn as_number(self) -> Self {
        match self.is_poison() {
            true => Self(self.0 & !7 | TagKind::Poison as u64),
            false => self,
        }
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        (self.0 >> 3) as usize % Self::INDEXES
    }

    /// The latest step up to `now` that it can stand for.
    pub fn step(self, now: u64) -> u64 {
        let ago = now.wrapping_sub(self.0 >> (64 - STEP_BITS)) % (1 << STEP_BITS);
        now.saturating_sub(ago)
    }
}
