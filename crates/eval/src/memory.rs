//! The byte record: a sparse 64-bit space in which every unwritten byte is 0.
//!
//! Pages are shared between clones until one writes, so a checkpoint costs what changed since.

mod unknown;

use std::ops::RangeInclusive;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::Trap;
use crate::primitive::limbs;
pub(crate) use unknown::Unknown;

pub(crate) const PAGE: usize = 4096;
const CACHE_LINES: usize = 1024;
/// Stands for every page that was never written. It is shared, so no store finds it writable.
const ZERO_PAGE: usize = 0;

type Page = [u8; PAGE];

#[derive(Clone)]
pub(crate) struct Memory {
    /// Recent entries of `index`. Never page 0 or one with unknown bytes, whose accesses need a check.
    cache: [(u64, usize); CACHE_LINES],
    pages: Vec<Rc<Page>>,
    index: FxHashMap<u64, usize>,
    zeros: Rc<Page>,
    unknown: Unknown,
    /// An access under this address is a null access.
    floor: u64,
    limit: usize,
}

impl Memory {
    pub fn new(floor: u64, limit: usize) -> Self {
        let zeros = Rc::new([0; PAGE]);
        Self {
            cache: [(u64::MAX, ZERO_PAGE); CACHE_LINES],
            pages: vec![zeros.clone()],
            index: FxHashMap::default(),
            zeros,
            unknown: Unknown::default(),
            floor,
            limit,
        }
    }

    pub fn with_unknown(self, unknown: Unknown) -> Self {
        Self { unknown, ..self }
    }

    /// Reads 1 to 8 bytes, little-endian.
    #[inline(always)]
    pub fn load(&mut self, address: u64, count: u8) -> Result<u64, Trap> {
        let (number, offset) = split(address);
        let (cached, index) = self.cache[cache_line(number)];
        if cached == number
            && offset <= PAGE - 8
            && let Some(page) = self.pages.get(index)
        {
            let at = &page[offset..offset + 8];
            match count {
                4 => return Ok(u32::from_le_bytes([at[0], at[1], at[2], at[3]]).into()),
                8 => return Ok(u64::from_le_bytes(std::array::from_fn(|i| at[i]))),
                1 => return Ok(at[0].into()),
                2 => return Ok(u16::from_le_bytes([at[0], at[1]]).into()),
                _ => {}
            }
        }
        self.load_slowly(address, count)
    }

    /// Writes the low 1 to 8 bytes of `value`, little-endian.
    #[inline(always)]
    pub fn store(&mut self, address: u64, count: u8, value: u64) -> Result<(), Trap> {
        let (number, offset) = split(address);
        let (cached, index) = self.cache[cache_line(number)];
        if cached == number
            && offset <= PAGE - 8
            && let Some(page) = self.pages.get_mut(index).and_then(Rc::get_mut)
        {
            let at = &mut page[offset..offset + 8];
            match count {
                4 => at[..4].copy_from_slice(&(value as u32).to_le_bytes()),
                8 => at.copy_from_slice(&value.to_le_bytes()),
                1 => at[0] = value as u8,
                2 => at[..2].copy_from_slice(&(value as u16).to_le_bytes()),
                _ => return self.store_slowly(address, count, value),
            }
            return Ok(());
        }
        self.store_slowly(address, count, value)
    }

    /// Reads any number of bytes into as many limbs as hold them.
    pub fn load_wide(&mut self, address: u64, count: u32, limbs: &mut [u64]) -> Result<(), Trap> {
        self.check(address, count.into())?;
        for (limb, (at, length)) in limbs.iter_mut().zip(words(address, count)) {
            *limb = self.load(at, length)?;
        }
        Ok(())
    }

    /// Writes any number of bytes. Limbs past the end are 0.
    pub fn store_wide(&mut self, address: u64, count: u32, limbs: &[u64]) -> Result<(), Trap> {
        self.check(address, count.into())?;
        for (index, (at, length)) in words(address, count).enumerate() {
            self.store(at, length, limbs::get(limbs, index))?;
        }
        Ok(())
    }

    #[cold]
    fn load_slowly(&mut self, address: u64, count: u8) -> Result<u64, Trap> {
        let mut bytes = [0; 8];
        self.read(address, &mut bytes[..count.into()])?;
        Ok(u64::from_le_bytes(bytes))
    }

    #[cold]
    fn store_slowly(&mut self, address: u64, count: u8, value: u64) -> Result<(), Trap> {
        self.write(address, &value.to_le_bytes()[..count.into()])
    }

    fn read(&mut self, address: u64, bytes: &mut [u8]) -> Result<(), Trap> {
        self.check(address, bytes.len() as u64)?;
        if let Some(trap) = self.unknown.within(address, bytes.len() as u64) {
            return Err(trap.clone());
        }
        let mut done = 0;
        for (number, offset, length) in pieces(address, bytes.len() as u64) {
            let index = self.find(number);
            bytes[done..][..length].copy_from_slice(&self.pages[index][offset..][..length]);
            done += length;
        }
        Ok(())
    }

    pub fn write(&mut self, address: u64, mut bytes: &[u8]) -> Result<(), Trap> {
        self.check(address, bytes.len() as u64)?;
        self.unknown.forget(address, bytes.len() as u64);
        for (number, offset, length) in pieces(address, bytes.len() as u64) {
            let (piece, rest) = bytes.split_at(length);
            if self.find(number) != ZERO_PAGE || piece.iter().any(|&byte| byte != 0) {
                self.page_mut(number)?[offset..][..length].copy_from_slice(piece);
            }
            bytes = rest;
        }
        Ok(())
    }

    pub fn fill(&mut self, address: u64, count: u64, byte: u8) -> Result<(), Trap> {
        self.check(address, count)?;
        self.unknown.forget(address, count);
        if byte == 0 && count / PAGE as u64 > self.pages.len() as u64 {
            self.clear(address..=address + (count - 1));
            return Ok(());
        }
        self.check_size(count)?;
        for (number, offset, length) in pieces(address, count) {
            if byte != 0 || self.find(number) != ZERO_PAGE {
                self.page_mut(number)?[offset..][..length].fill(byte);
            }
        }
        Ok(())
    }

    /// The ranges may overlap.
    pub fn copy(&mut self, to: u64, from: u64, count: u64) -> Result<(), Trap> {
        self.check(from, count)?;
        self.check(to, count)?;
        self.check_size(count)?;
        let mut buffer = [0; 256];
        let mut done = 0;
        while done < count {
            let length = (count - done).min(buffer.len() as u64);
            let at = if to > from {
                count - done - length
            } else {
                done
            };
            self.read(from + at, &mut buffer[..length as usize])?;
            self.write(to + at, &buffer[..length as usize])?;
            done += length;
        }
        Ok(())
    }

    /// The bytes in `range` that are not 0, by address.
    pub fn record(&self, range: RangeInclusive<u64>) -> impl Iterator<Item = (u64, u8)> {
        let pages = self.pages_in(&range).into_iter();
        pages
            .flat_map(|(start, index)| {
                (start..=start + (PAGE as u64 - 1)).zip(self.pages[index].iter().copied())
            })
            .filter(move |(address, byte)| *byte != 0 && range.contains(address))
    }

    /// The bytes that a clone costs before either side writes.
    pub fn table_size(&self) -> usize {
        size_of::<Self>() + 40 * self.pages.len()
    }

    /// The bytes of the pages that are not shared with `other`.
    pub fn size_apart_from(&self, other: &Self) -> usize {
        let pairs = self.pages.iter().zip(&other.pages);
        let shared = pairs.filter(|(a, b)| Rc::ptr_eq(a, b)).count();
        (self.pages.len() - shared) * PAGE
    }

    fn check(&self, address: u64, count: u64) -> Result<(), Trap> {
        match count.checked_sub(1) {
            Some(_) if address < self.floor => Err(Trap::NullAccess { address }),
            Some(last) if address.checked_add(last).is_none() => Err(Trap::AddressOverflow),
            _ => Ok(()),
        }
    }

    fn check_size(&self, bytes: u64) -> Result<(), Trap> {
        if bytes > self.limit as u64 {
            return Err(Trap::MemoryLimit(self.limit));
        }
        Ok(())
    }

    fn clear(&mut self, range: RangeInclusive<u64>) {
        for (start, index) in self.pages_in(&range) {
            let first = range.start().saturating_sub(start) as usize;
            let last = (range.end() - start).min(PAGE as u64 - 1) as usize;
            Rc::make_mut(&mut self.pages[index])[first..=last].fill(0);
        }
    }

    /// The first address and the index of each written page that meets `range`, by address.
    fn pages_in(&self, range: &RangeInclusive<u64>) -> Vec<(u64, usize)> {
        let numbers = split(*range.start()).0..=split(*range.end()).0;
        let mut pages: Vec<_> = (self.index.iter())
            .filter(|(number, _)| numbers.contains(number))
            .map(|(number, index)| (number * PAGE as u64, *index))
            .collect();
        pages.sort_unstable();
        pages
    }

    fn find(&mut self, number: u64) -> usize {
        let line = &mut self.cache[cache_line(number)];
        if line.0 == number {
            return line.1;
        }
        let index = self.index.get(&number).copied().unwrap_or(ZERO_PAGE);
        if number != 0
            && self
                .unknown
                .within(number * PAGE as u64, PAGE as u64)
                .is_none()
        {
            *line = (number, index);
        }
        index
    }

    fn page_mut(&mut self, number: u64) -> Result<&mut Page, Trap> {
        let mut index = self.find(number);
        if index == ZERO_PAGE {
            index = self.pages.len();
            self.check_size(index as u64 * PAGE as u64)?;
            self.pages.push(self.zeros.clone());
            self.index.insert(number, index);
            self.cache[cache_line(number)].0 = u64::MAX;
        }
        Ok(Rc::make_mut(&mut self.pages[index]))
    }
}

#[inline(always)]
pub(crate) fn split(address: u64) -> (u64, usize) {
    (address / PAGE as u64, (address % PAGE as u64) as usize)
}

/// The high bits count too, or the globals, the heap and the stack would start on one line.
#[inline(always)]
fn cache_line(number: u64) -> usize {
    (number + (number >> 10)) as usize % CACHE_LINES
}

/// Cuts a range into (address, length) pieces of up to 8 bytes.
fn words(address: u64, count: u32) -> impl Iterator<Item = (u64, u8)> {
    let word = move |offset: u32| (address + u64::from(offset), (count - offset).min(8) as u8);
    (0..count).step_by(8).map(word)
}

/// Cuts a range at page boundaries into (page number, offset, length).
pub(crate) fn pieces(
    mut address: u64,
    mut count: u64,
) -> impl Iterator<Item = (u64, usize, usize)> {
    std::iter::from_fn(move || {
        let (number, offset) = split(address);
        let length = count.min((PAGE - offset) as u64);
        address = address.wrapping_add(length);
        count -= length;
        (length > 0).then_some((number, offset, length as usize))
    })
}

#[cfg(test)]
mod tests;
