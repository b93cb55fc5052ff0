//! The blocks of a scene. Memory has no types, so each takes that of the pointers that lead to it.

use ll2acl2_eval::fault::ObjectKind;
use ll2acl2_eval::witness::{Byte, Object, Pointee, Witness};
use ll2acl2_model::{Contents, ProcedureId, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::run::Run;
use crate::source::{Held, Item, ItemKind, Pointer, Reader, Routine, Shape, Ty, Types};

/// Those nearest to a variable are shown, and the others counted.
const MOST_BLOCKS: usize = 100;
const LONGEST_STRING: u64 = 40;

pub struct Blocks<'a> {
    run: &'a Run,
    witness: &'a Witness,
    types: Types<'a>,
    /// Of the elements of each block, by its address.
    elements: FxHashMap<u64, Ty>,
    /// For the blocks that no pointer leads to: what an allocating instruction is known to make.
    by_site: FxHashMap<(ProcedureId, Span), Option<Ty>>,
}

impl<'a> Blocks<'a> {
    pub fn new(run: &'a Run, witness: &'a Witness) -> Self {
        Self {
            run,
            witness,
            types: Types::of(&run.session),
            elements: run.given.iter().copied().collect(),
            by_site: FxHashMap::default(),
        }
    }

    /// The reader has read the variables. False if a block's type changed after it was read.
    pub fn read(&mut self, reader: &mut Reader) -> (Vec<Item>, bool) {
        let variables = Vec::from_iter(reader.spots.iter().map(|it| it.address));
        let given = self.run.machine.invocation().elements.iter();
        let given = given.filter_map(|it| self.object(it.0, Byte::plain(0)));
        // After those that a pointer leads to come the newest, and the freed ones last.
        let heap = |is_alive| {
            self.witness
                .heap()
                .rev()
                .filter(move |it| it.is_alive == is_alive)
                .take(MOST_BLOCKS)
        };
        let mut others = Vec::from_iter(given.chain(heap(true)).chain(heap(false))).into_iter();
        let (mut items, mut seen) = (Vec::new(), FxHashSet::default());
        let (mut followed, mut is_settled) = (0, true);
        while items.len() < MOST_BLOCKS && !reader.is_full() {
            let object = match reader.pointers.get(followed).copied() {
                Some(pointer) => {
                    followed += 1;
                    let object = self.object(pointer.address, pointer.byte);
                    let is_drawn = |it: &Object| {
                        self.in_words(&pointer, it).is_none() && !variables.contains(&it.address)
                    };
                    let Some(object) = object.filter(is_drawn) else {
                        continue;
                    };
                    is_settled &= !self.learn(&pointer, &object) || !seen.contains(&object.address);
                    object
                }
                None => match others.next() {
                    Some(object) => object,
                    None => break,
                },
            };
            if seen.insert(object.address) {
                items.push((object, self.block(reader, &object)));
            }
        }
        let unlisted = self.witness.heap().len()
            - items
                .iter()
                .filter(|it| it.0.kind == ObjectKind::Heap)
                .count();
        items.sort_by_key(|it| it.0.address);
        let mut items = Vec::from_iter(items.into_iter().map(|it| it.1));
        if unlisted > 0 {
            let freed = self
                .witness
                .heap()
                .filter(|it| !it.is_alive && !seen.contains(&it.address));
            let text = format!("{unlisted} more blocks, of which {} freed", freed.count());
            items.push(reader.item(ItemKind::Summary, "", text));
        }
        (items, is_settled)
    }

    /// For each pointer: the item that it leads to, and that in words. `owners` has the function
    /// of each of the first spots.
    pub fn aims(&self, reader: &Reader, owners: &[&str]) -> FxHashMap<u32, (Option<u32>, String)> {
        let aim = |pointer: &Pointer| {
            let object = match self.witness.pointee(pointer.address, pointer.byte) {
                Pointee::Object(object) => object,
                Pointee::Ended => return Some((None, "dangling".into())),
                Pointee::Nothing => return None,
            };
            if let Some(text) = self.in_words(pointer, &object) {
                return Some((None, text));
            }
            let (address, size) = (pointer.address, self.types.size(pointer.to));
            let spots = || {
                let all = reader.spots.iter().enumerate();
                all.filter(|(_, it)| it.address.wrapping_sub(object.address) < object.size.max(1))
            };
            let found = (spots().find(|(_, it)| (it.address, it.size) == (address, size)))
                .or_else(|| spots().find(|(_, it)| it.address == address))
                .or_else(|| spots().rfind(|(_, it)| address.wrapping_sub(it.address) < it.size))
                .or_else(|| spots().next());
            let Some((index, spot)) = found else {
                return Some((None, format!("→ {}", self.name(&object))));
            };
            let mut text = match address.wrapping_sub(spot.address) as i64 {
                0 => format!("→ {}", spot.path),
                offset if offset as u64 == spot.size => format!("→ the end of {}", spot.path),
                offset => format!("→ {} {offset:+} bytes", spot.path),
            };
            if let Some(owner) = owners
                .get(index)
                .filter(|_| matches!(object.kind, ObjectKind::Local(..)))
            {
                text += &format!(" in {owner}");
            }
            text.extend((!object.is_alive).then_some(" (freed)"));
            Some((Some(spot.id), text))
        };
        reader
            .pointers
            .iter()
            .filter_map(|it| Some((it.id, aim(it)?)))
            .collect()
    }

    fn object(&self, address: u64, byte: Byte) -> Option<Object> {
        match self.witness.pointee(address, byte) {
            Pointee::Object(object) => Some(object),
            _ => None,
        }
    }

    /// A function or a string literal needs no box.
    fn in_words(&self, pointer: &Pointer, object: &Object) -> Option<String> {
        let ObjectKind::Global(index) = object.kind else {
            return None;
        };
        let global = &self.run.session.program().globals[index];
        let name = global.name.to_string();
        if global.contents == Contents::Code {
            return Some(crate::demangle(&name).unwrap_or(name));
        }
        let rest = object
            .size
            .checked_sub(pointer.address.checked_sub(object.address)?)?;
        let bytes = (0..rest.min(LONGEST_STRING + 1))
            .map(|at| self.witness.byte(pointer.address + at).bits);
        let bytes = Vec::from_iter(bytes.take_while(|&it| it != 0));
        let cut = if bytes.len() as u64 > LONGEST_STRING {
            "…"
        } else {
            ""
        };
        name.starts_with(".str")
            .then(|| format!("\"{}{cut}\"", bytes.escape_ascii()))
    }

    /// Whether the pointer gave the block a type, or a larger one: a struct, and not its first member.
    fn learn(&mut self, pointer: &Pointer, object: &Object) -> bool {
        let size = self.types.size(pointer.to);
        let known = self
            .elements
            .get(&object.address)
            .map_or(0, |&ty| self.types.size(ty));
        let is_in_step = pointer
            .address
            .wrapping_sub(object.address)
            .is_multiple_of(size);
        let is_better = known < size && size <= object.size && is_in_step;
        if is_better {
            self.elements.insert(object.address, pointer.to);
            self.by_site
                .extend(object.site.map(|site| (site, Some(pointer.to))));
        }
        is_better
    }

    fn block(&mut self, reader: &mut Reader, object: &Object) -> Item {
        let (name, types) = (self.name(object), self.types);
        let known = self
            .elements
            .get(&object.address)
            .copied()
            .or_else(|| self.guess(object));
        let element = known
            .filter(|&ty| (1..=object.size).contains(&types.size(ty)))
            .unwrap_or(Ty::Byte);
        let length = object.size / types.size(element);
        let is_given_array = object.kind == ObjectKind::Given
            && !matches!(types.shape(element), Shape::Struct(_) | Shape::Union(_));
        let length = Some(length).filter(|&it| it != 1 || is_given_array);
        if object.is_alive {
            return reader.read(&name, element, length, &Held::Memory(object.address));
        }
        Item {
            ty: types.name(element) + &length.map(|it| format!("[{it}]")).unwrap_or_default(),
            ..reader.freed(&name, object.address, object.size)
        }
    }

    fn guess(&mut self, object: &Object) -> Option<Ty> {
        let Some(site @ (procedure, span)) =
            object.site.filter(|_| object.kind == ObjectKind::Heap)
        else {
            let mut given = self.run.machine.invocation().elements.iter();
            return given
                .find(|it| it.0 == object.address)
                .map(|it| Ty::Integer(it.1));
        };
        *self.by_site.entry(site).or_insert_with(|| {
            match self
                .types
                .shape(Routine::new(&self.run.session, procedure)?.receiver(span)?)
            {
                Shape::Pointer(to) => Some(to),
                _ => None,
            }
        })
    }

    fn name(&self, object: &Object) -> String {
        let (program, invocation) = (self.run.session.program(), self.run.machine.invocation());
        match object.kind {
            ObjectKind::Heap => format!("block {}", self.witness.block_number(object)),
            ObjectKind::Global(index) => format!("@{}", program.globals[index].name),
            ObjectKind::Local(..) | ObjectKind::Arguments => "a temporary".into(),
            ObjectKind::Given => {
                let procedure = &program.procedures[invocation.procedure];
                let mut arguments = procedure.params.iter().zip(&invocation.arguments);
                match arguments.find(|it| *it.1 == object.address.into()) {
                    Some((&var, _)) => procedure.vars[var]
                        .name
                        .to_string()
                        .replacen('%', "given ", 1),
                    None => format!("given at {:#x}", object.address),
                }
            }
        }
    }
}
