//! A checked run's memory: each byte, which of its bits are undefined, and the objects of pointers.
//!
//! A pointer keeps its object while it is moved in aligned pieces of 4 bytes. Any other use of its
//! bytes exposes that object.

use rustc_hash::FxHashMap;

use super::cell::{Cell, Tag};
use super::objects::Objects;
use crate::memory::{PAGE, pieces, split};

const GRANULE: usize = 4;
/// These two pages stand for all that are wholly undefined or wholly 0, and are never written.
const UNSET: u32 = 0;
const ZEROS: u32 = 1;
/// The pages under 4 GiB, where the model puts everything, are found without a search.
const LOW_PAGES: usize = 1 << 20;

#[derive(Clone)]
struct Page {
    bytes: [u8; PAGE],
    undefined: [u8; PAGE],
    objects: Option<Box<[Tag; PAGE / GRANULE]>>,
    /// Of undefined bytes. With none, the object that they lie in is to blame.
    origins: Option<Box<[Tag; PAGE]>>,
}

pub(super) struct Memory {
    pages: Vec<Box<Page>>,
    low: Box<[u32; LOW_PAGES]>,
    high: FxHashMap<u64, u32>,
    /// The bytes in use, with those that the plain run needs for the same pages.
    pub size: usize,
    /// A piece of a copy, on its way.
    carried: Box<Page>,
}

fn boxed<T: Clone, const N: usize>(value: T) -> Box<[T; N]> {
    let all = vec![value; N].into_boxed_slice().try_into();
    all.unwrap_or_else(|_| unreachable!("it has this length"))
}

/// The granules that these bytes touch.
fn granules(offset: usize, length: usize) -> std::ops::Range<usize> {
    offset / GRANULE..(offset + length).div_ceil(GRANULE)
}

fn is_aligned(offset: usize, length: usize) -> bool {
    (offset | length).is_multiple_of(GRANULE)
}

impl Page {
    fn new(undefined: u8) -> Box<Self> {
        Box::new(Self {
            bytes: [0; PAGE],
            undefined: [undefined; PAGE],
            objects: None,
            origins: None,
        })
    }

    fn objects_mut(&mut self, size: &mut usize) -> &mut [Tag] {
        &mut self.objects.get_or_insert_with(|| counted(size))[..]
    }

    fn origins_mut(&mut self, size: &mut usize) -> &mut [Tag] {
        &mut self.origins.get_or_insert_with(|| counted(size))[..]
    }

    /// These bytes are about to hold no pointer. Part of one may outlive that.
    #[inline]
    fn forget_objects(&mut self, offset: usize, length: usize, objects: &mut Objects) {
        if let Some(tags) = &mut self.objects {
            let tags = &mut tags[granules(offset, length)];
            if !is_aligned(offset, length) {
                objects.expose(tags[0]);
                objects.expose(tags[tags.len() - 1]);
            }
            tags.fill(Tag::NONE);
        }
    }

    fn expose(&self, offset: usize, length: usize, objects: &mut Objects) {
        let tags = self
            .objects
            .iter()
            .flat_map(|tags| &tags[granules(offset, length)]);
        tags.for_each(|&tag| objects.expose(tag));
    }
}

fn counted<const N: usize>(size: &mut usize) -> Box<[Tag; N]> {
    *size += size_of::<[Tag; N]>();
    boxed(Tag::NONE)
}

impl Memory {
    pub fn new() -> Self {
        Self {
            pages: vec![Page::new(0xff), Page::new(0)],
            low: boxed(UNSET),
            high: FxHashMap::default(),
            size: 0,
            carried: Page::new(0),
        }
    }

    #[inline(always)]
    fn index(&self, number: u64) -> u32 {
        match usize::try_from(number)
            .ok()
            .and_then(|number| self.low.get(number))
        {
            Some(&index) => index,
            None => self.high.get(&number).copied().unwrap_or(UNSET),
        }
    }

    fn set_index(&mut self, number: u64, index: u32) {
        match usize::try_from(number)
            .ok()
            .and_then(|number| self.low.get_mut(number))
        {
            Some(entry) => *entry = index,
            None => _ = self.high.insert(number, index),
        }
    }

    /// The index of a page that may be written.
    #[inline]
    fn own(&mut self, number: u64) -> usize {
        let index = self.index(number);
        if index > ZEROS {
            return index as usize;
        }
        self.size += size_of::<Page>() + PAGE;
        self.set_index(number, self.pages.len() as u32);
        self.pages.push(self.pages[index as usize].clone());
        self.pages.len() - 1
    }

    /// `None` unless it is a defined number or a whole pointer.
    #[inline(always)]
    pub fn load_quickly<const N: usize>(&self, address: u64) -> Option<Cell> {
        let (number, offset) = split(address);
        let page = &self.pages[self.index(number) as usize];
        if !offset.is_multiple_of(N) || page.undefined[offset..].first_chunk() != Some(&[0; N]) {
            return None;
        }
        let mut bytes = [0; 8];
        bytes[..N].copy_from_slice(page.bytes[offset..].first_chunk::<N>()?);
        let object = page.objects.as_ref().map_or(Some(Tag::NONE), |tags| {
            let (first, last) = (
                tags[offset / GRANULE],
                *tags.get((offset + N - 1) / GRANULE)?,
            );
            (first == last && (N >= GRANULE || first == Tag::NONE)).then_some(first)
        })?;
        Some(Cell::pointer(u64::from_le_bytes(bytes), object))
    }

    /// False if it takes more than writing over numbers and whole pointers.
    #[inline(always)]
    pub fn store_quickly<const N: usize>(&mut self, address: u64, cell: &Cell) -> bool {
        let (number, offset) = split(address);
        let index = self.index(number);
        let (page, has_object) = (&mut self.pages[index as usize], cell.object != Tag::NONE);
        if index <= ZEROS || cell.undefined != 0 || !offset.is_multiple_of(N) {
            return false;
        }
        match &mut page.objects {
            Some(tags) if N >= GRANULE => tags[offset / GRANULE..][..N / GRANULE].fill(cell.object),
            Some(tags) if tags[offset / GRANULE] != Tag::NONE => return false,
            _ if has_object => return false,
            _ => {}
        }
        page.bytes[offset..][..N].copy_from_slice(&cell.bits.to_le_bytes()[..N]);
        page.undefined[offset..][..N].fill(0);
        true
    }

    /// One byte as it lies, with no effect on what is exposed.
    pub fn peek(&self, address: u64) -> Cell {
        let (number, offset) = split(address);
        let page = &self.pages[self.index(number) as usize];
        let object = page.objects.as_ref().map(|it| it[offset / GRANULE]);
        let origin = page.origins.as_ref().map(|it| it[offset]);
        let mut cell = Cell::pointer(page.bytes[offset].into(), object.unwrap_or(Tag::NONE));
        cell.spoil(page.undefined[offset].into(), origin.unwrap_or(Tag::NONE));
        cell
    }

    /// Reads 1 to 8 bytes.
    #[cold]
    pub fn load(&self, address: u64, count: u8, objects: &mut Objects) -> Cell {
        let (mut cell, mut shift, mut tags) = (Cell::default(), 0, [Tag::NONE; 8]);
        for (number, start, length) in pieces(address, count.into()) {
            let page = &self.pages[self.index(number) as usize];
            for offset in start..start + length {
                cell.bits |= u64::from(page.bytes[offset]) << shift;
                if page.undefined[offset] != 0 {
                    let noted = page.origins.as_ref().map_or(Tag::NONE, |it| it[offset]);
                    cell.spoil(u64::from(page.undefined[offset]) << shift, noted);
                }
                tags[shift / 8] = page
                    .objects
                    .as_ref()
                    .map_or(Tag::NONE, |it| it[offset / GRANULE]);
                shift += 8;
            }
        }
        if cell.undefined != 0 && cell.origin == Tag::NONE {
            cell.origin = objects.at(address).map_or(Tag::NONE, |it| it.tag);
        }
        let tags = &tags[..count.into()];
        match is_aligned(address as usize, tags.len()) && tags.iter().all(|&tag| tag == tags[0]) {
            true => cell.object = tags[0],
            false => tags.iter().for_each(|&tag| objects.expose(tag)),
        }
        cell
    }

    /// Writes 1 to 8 bytes.
    #[cold]
    pub fn store(&mut self, address: u64, count: u8, cell: &Cell, objects: &mut Objects) {
        let mut shift = 0;
        for (number, start, length) in pieces(address, count.into()) {
            let index = self.own(number);
            let page = &mut self.pages[index];
            page.forget_objects(start, length, objects);
            if !is_aligned(address as usize, count.into()) {
                objects.expose(cell.object);
            } else if cell.object != Tag::NONE {
                page.objects_mut(&mut self.size)[granules(start, length)].fill(cell.object);
            }
            for offset in start..start + length {
                page.bytes[offset] = (cell.bits >> shift) as u8;
                page.undefined[offset] = (cell.undefined >> shift) as u8;
                if page.undefined[offset] != 0 {
                    let is_its_own = cell.origin.is_poison() == ((cell.poison >> shift) as u8 != 0);
                    let origin = if is_its_own { cell.origin } else { Tag::NONE };
                    page.origins_mut(&mut self.size)[offset] = origin;
                }
                shift += 8;
            }
        }
    }

    pub fn write(&mut self, address: u64, mut bytes: &[u8], objects: &mut Objects) {
        for (number, offset, length) in pieces(address, bytes.len() as u64) {
            let (index, (piece, rest)) = (self.own(number), bytes.split_at(length));
            let page = &mut self.pages[index];
            page.forget_objects(offset, length, objects);
            page.bytes[offset..][..length].copy_from_slice(piece);
            page.undefined[offset..][..length].fill(0);
            bytes = rest;
        }
    }

    /// Gives up, as a copy does, once `size` has passed `room`.
    pub fn fill(&mut self, range: (u64, u64), byte: &Cell, room: usize, objects: &mut Objects) {
        for (number, offset, length) in pieces(range.0, range.1) {
            let index = self.index(number);
            let is_shared = index == ZEROS || index == UNSET && length == PAGE;
            if is_shared && (byte.bits | byte.undefined) as u8 == 0 {
                self.set_index(number, ZEROS);
                continue;
            } else if self.size > room {
                return;
            }
            let index = self.own(number);
            let page = &mut self.pages[index];
            page.forget_objects(offset, length, objects);
            page.bytes[offset..][..length].fill(byte.bits as u8);
            page.undefined[offset..][..length].fill(byte.undefined as u8);
            if byte.undefined != 0 {
                page.origins_mut(&mut self.size)[offset..][..length].fill(byte.origin);
            }
        }
    }

    /// Makes bytes undefined. They keep their bits, since `freeze` must give what a plain run does.
    #[inline]
    pub fn unset(&mut self, address: u64, count: u64, objects: &mut Objects) {
        for (number, offset, length) in pieces(address, count) {
            let index = self.index(number);
            if index == UNSET || index == ZEROS && length == PAGE {
                if index == ZEROS {
                    self.set_index(number, UNSET);
                }
                continue;
            }
            let index = self.own(number);
            let page = &mut self.pages[index];
            page.forget_objects(offset, length, objects);
            page.undefined[offset..][..length].fill(0xff);
            if let Some(origins) = &mut page.origins {
                origins[offset..][..length].fill(Tag::NONE);
            }
        }
    }

    /// The ranges may overlap.
    pub fn copy(&mut self, [to, from, count]: [u64; 3], room: usize, objects: &mut Objects) {
        let mut done = 0;
        while done < count && self.size <= room {
            let left = count - done;
            let in_page = |address: u64| match to > from {
                true => address.wrapping_add(left - 1) % PAGE as u64 + 1,
                false => PAGE as u64 - address.wrapping_add(done) % PAGE as u64,
            };
            let length = left.min(in_page(to)).min(in_page(from));
            let at = if to > from { left - length } else { done };
            let (to, from) = (to.wrapping_add(at), from.wrapping_add(at));
            // Origins take eight times the room, so a long copy leaves the blame to its new place.
            self.copy_piece(to, from, length as usize, count <= PAGE as u64, objects);
            done += length;
        }
    }

    /// Each range lies in one page.
    fn copy_piece(
        &mut self,
        to: u64,
        from: u64,
        length: usize,
        blames: bool,
        objects: &mut Objects,
    ) {
        let ((target, at), (source, start)) = (split(to), split(from));
        let source = self.index(source);
        if source <= ZEROS && self.index(target) == source {
            return;
        }
        let (source, carried) = (&self.pages[source as usize], &mut *self.carried);
        let (range, not_counted) = (start..start + length, &mut 0);
        carried.bytes[..length].copy_from_slice(&source.bytes[range.clone()]);
        carried.undefined[..length].copy_from_slice(&source.undefined[range.clone()]);

        let has_undefined = carried.undefined[..length].iter().any(|&mask| mask != 0);
        let mut has_origins = false;
        if has_undefined {
            let blamed = objects
                .at(from)
                .filter(|_| blames)
                .map_or(Tag::NONE, |it| it.tag);
            for (origin, offset) in carried.origins_mut(not_counted).iter_mut().zip(range) {
                let noted = source.origins.as_ref().map_or(Tag::NONE, |it| it[offset]);
                *origin = if noted == Tag::NONE { blamed } else { noted };
                has_origins |= *origin != Tag::NONE;
            }
        }

        let whole = start.div_ceil(GRANULE)..(start + length) / GRANULE;
        let mut has_objects = false;
        match &source.objects {
            Some(tags) if at % GRANULE == start % GRANULE && !whole.is_empty() => {
                let (before, after) = (whole.start * GRANULE, whole.end * GRANULE);
                source.expose(start, before - start, objects);
                source.expose(after, start + length - after, objects);
                has_objects = tags[whole.clone()].iter().any(|&tag| tag != Tag::NONE);
                carried.objects_mut(not_counted)[..whole.len()]
                    .copy_from_slice(&tags[whole.clone()]);
            }
            _ => source.expose(start, length, objects),
        }

        let index = self.own(target);
        let (page, carried) = (&mut self.pages[index], &mut *self.carried);
        page.forget_objects(at, length, objects);
        page.bytes[at..][..length].copy_from_slice(&carried.bytes[..length]);
        page.undefined[at..][..length].copy_from_slice(&carried.undefined[..length]);
        if has_origins || has_undefined && page.origins.is_some() {
            let origins = &carried.origins_mut(not_counted)[..length];
            page.origins_mut(&mut self.size)[at..][..length].copy_from_slice(origins);
        }
        if has_objects {
            let tags = &carried.objects_mut(not_counted)[..whole.len()];
            let first = at.div_ceil(GRANULE);
            page.objects_mut(&mut self.size)[first..][..whole.len()].copy_from_slice(tags);
        }
    }
}
