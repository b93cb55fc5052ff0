//! The objects, memory and arguments that a checked run starts with.

use std::ops::Range;

use cranelift_entity::SecondaryMap;
use ll2acl2_model::{Contents, GlobalIndex, ValueKind, address_map};

use super::Checker;
use super::cell::{Cell, Tag};
use super::objects::{Home, Object};
use crate::Invocation;
use crate::compile::parameter_slots;

impl Checker {
    /// Gives what the address of each global carries.
    pub(super) fn add_globals(
        &mut self,
        invocation: &Invocation,
    ) -> SecondaryMap<GlobalIndex, Tag> {
        let mut tags = SecondaryMap::new();
        for (index, global) in &self.program.globals {
            let facts = &self.annotated.globals[index];
            let (is_code, size) = match global.contents {
                Contents::Null => continue,
                Contents::Code => (true, address_map::CODE_SIZE),
                _ => (global.address < address_map::GLOBALS, global.size),
            };
            let mut object = Object::new(Home::Global(index), global.address, size, Tag::NONE);
            if facts.is_constant || is_code {
                object.open[1] = 0;
            }
            // A store may hold any address as a number. Prefix data is reached from its function.
            object.is_exposed = facts.is_exposed || is_code || invocation.has_typed_stores;
            let tag = self.objects.add(object, 0);
            tags[index] = if is_code { Tag::NONE } else { tag };
            self.memory.fill(
                (global.address, size),
                &Cell::plain(0),
                usize::MAX,
                &mut self.objects,
            );
        }
        for (index, global) in &self.program.globals {
            for (offset, bytes) in &global.data {
                self.memory
                    .write(global.address + offset, bytes, &mut self.objects);
            }
            for &(offset, target, bytes) in &self.annotated.globals[index].pointers {
                let address = global.address + offset;
                let bits = self.memory.load(address, bytes, &mut self.objects).bits;
                self.memory.store(
                    address,
                    bytes,
                    &Cell::pointer(bits, tags[target]),
                    &mut self.objects,
                );
            }
        }
        self.objects.sort_fixed();
        tags
    }

    /// Each store outside the globals is an object. Those that overlap are one.
    pub(super) fn add_stores(&mut self, invocation: &Invocation) {
        let mut ranges: Vec<Range<u64>> = Vec::new();
        for (address, bytes) in &invocation.stores {
            self.memory.write(*address, bytes, &mut self.objects);
            if self.objects.at(*address).is_none() {
                ranges.push(*address..address.saturating_add(bytes.len() as u64));
            }
        }
        ranges.sort_unstable_by_key(|range| range.start);
        ranges.dedup_by(|next, last| {
            let overlaps = next.start < last.end;
            if overlaps {
                last.end = last.end.max(next.end);
            }
            overlaps
        });
        for range in ranges {
            let mut object =
                Object::new(Home::Given, range.start, range.end - range.start, Tag::NONE);
            object.is_exposed = true;
            self.objects.add(object, 0);
        }
        self.objects.sort_fixed();
    }

    /// A pointer comes from the object that it points into.
    pub(super) fn pass_arguments(&mut self, invocation: &Invocation) {
        let program = self.program.clone();
        let procedure = &program.procedures[invocation.procedure];
        let params = procedure
            .params
            .iter()
            .zip(parameter_slots(procedure, &mut 0));
        for ((&param, slots), value) in params.zip(&invocation.arguments) {
            for (slot, bits) in (slots.first..).zip(value.iter_u64_digits()) {
                let is_code = (address_map::CODE..address_map::GLOBALS).contains(&bits);
                let object = self.objects.at(bits).filter(|_| !is_code);
                let tag = object.map_or(Tag::NONE, |it| it.tag);
                if procedure.vars[param].ty.kind == ValueKind::Pointer {
                    self.set(slot, Cell::pointer(bits, tag));
                } else {
                    self.objects.expose(tag);
                    self.set(slot, Cell::plain(bits));
                }
            }
        }
    }
}
