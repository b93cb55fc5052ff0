//! The objects of a run: where each lies, and whether it is alive.

use ll2acl2_model::GlobalIndex;

use super::cell::{Tag, TagKind};

#[derive(Clone, Copy)]
pub(super) struct Object {
    /// What pointers into it carry.
    pub tag: Tag,
    pub base: u64,
    /// How many bytes may be read now, and how many written.
    pub open: [u64; 2],
    pub size: u64,
    pub home: Home,
    pub born: Tag,
    /// `Tag::NONE` unless it has been alive and has ended.
    pub ended: Tag,
    pub is_alive: bool,
    pub is_exposed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Home {
    Global(GlobalIndex),
    /// An argument or a store of the run.
    Given,
    Heap,
    /// An index into `Code::locals`.
    Stack(u32),
    /// The variable arguments of a call that has none.
    NoArguments,
}

/// A local's entry is used again, but only by the same instruction. So the table does not grow with
/// the length of the run, and a stale tag still leads to the right name.
pub(super) struct Objects {
    table: Vec<Object>,
    /// Those that last to the end of the run, by address: first the fixed ones, and then the heap.
    fixed: Vec<u32>,
    heap: Vec<u32>,
    /// Those of open calls, by address.
    stack: Vec<u32>,
    /// For each of `Code::locals`, the entries that are not in use.
    spare: Vec<Vec<u32>>,
}

impl Object {
    pub fn new(home: Home, base: u64, size: u64, born: Tag) -> Self {
        Self {
            tag: Tag::NONE,
            base,
            open: [size; 2],
            size,
            home,
            born,
            ended: Tag::NONE,
            is_alive: true,
            is_exposed: false,
        }
    }

    pub fn holds(&self, address: u64) -> bool {
        address.wrapping_sub(self.base) < self.size
    }

    pub fn end(&mut self, moment: Tag) {
        if self.is_alive {
            (self.is_alive, self.open, self.ended) = (false, [0; 2], moment);
        }
    }

    pub fn begin(&mut self) {
        (self.is_alive, self.open, self.ended) = (true, [self.size; 2], Tag::NONE);
    }
}

impl Objects {
    pub fn new() -> Self {
        let mut objects = Self {
            table: Vec::new(),
            fixed: Vec::new(),
            heap: Vec::new(),
            stack: Vec::new(),
            spare: Vec::new(),
        };
        // `Tag::NONE` leads to this entry, through which nothing can be reached.
        for _ in [Tag::NONE, Self::no_arguments()] {
            objects.push(Object::new(Home::NoArguments, 0, 0, Tag::NONE), 0);
        }
        objects
    }

    pub fn expect_locals(&mut self, count: usize) {
        self.spare.resize(count, Vec::new());
    }

    pub fn no_arguments() -> Tag {
        Tag::new(TagKind::Object, 1, 0)
    }

    /// It is another object of the same instruction if its tag is not this one.
    #[inline(always)]
    pub fn entry(&self, tag: Tag) -> &Object {
        &self.table[tag.index()]
    }

    pub fn get_mut(&mut self, tag: Tag) -> Option<&mut Object> {
        Some(&mut self.table[tag.index()]).filter(|it| it.tag == tag && tag != Tag::NONE)
    }

    pub fn expose(&mut self, tag: Tag) {
        if let Some(object) = self.get_mut(tag) {
            object.is_exposed = true;
        }
    }

    fn push(&mut self, object: Object, step: u64) -> Tag {
        let tag = Tag::new(TagKind::Object, self.table.len(), step);
        self.table.push(Object { tag, ..object });
        tag
    }

    /// Objects of one home come in the order of their addresses, but for the fixed ones.
    #[inline]
    pub fn add(&mut self, object: Object, step: u64) -> Tag {
        let spare = match object.home {
            Home::Stack(local) => self.spare[local as usize].pop(),
            _ => None,
        };
        let tag = match spare {
            Some(index) => {
                let tag = Tag::new(TagKind::Object, index as usize, step);
                self.table[index as usize] = Object { tag, ..object };
                tag
            }
            None => self.push(object, step),
        };
        match object.home {
            Home::Stack(_) => &mut self.stack,
            Home::Heap => &mut self.heap,
            _ => &mut self.fixed,
        }
        .push(tag.index() as u32);
        tag
    }

    pub fn sort_fixed(&mut self) {
        let table = &self.table;
        (self.fixed).sort_by_key(|&index| (table[index as usize].base, table[index as usize].size));
    }

    pub fn stack_height(&self) -> usize {
        self.stack.len()
    }

    /// Ends the locals above `height` that lie at or past `address`.
    #[inline]
    pub fn unwind(&mut self, height: usize, address: u64, moment: Tag) {
        while let Some(&index) = self.stack.get(height..).and_then(<[_]>::last) {
            let object = &mut self.table[index as usize];
            let (Home::Stack(local), true) = (object.home, object.base >= address) else {
                break;
            };
            object.end(moment);
            self.spare[local as usize].push(index);
            self.stack.pop();
        }
    }

    /// The object at an address, unless its frame has ended.
    pub fn at(&self, address: u64) -> Option<&Object> {
        let find = |list: &Vec<u32>| {
            let count = list.partition_point(|&index| self.table[index as usize].base <= address);
            let object = &self.table[list[count.checked_sub(1)?] as usize];
            (object.holds(address) || object.base == address).then_some(object)
        };
        [&self.stack, &self.heap, &self.fixed]
            .into_iter()
            .find_map(find)
    }

    /// The exposed object that an address is most likely meant to be in, for a message.
    pub fn nearest_exposed(&self, address: u64) -> Option<&Object> {
        const NEAR: u64 = 64;
        let distance = |object: &Object| match address.checked_sub(object.base) {
            Some(offset) => offset.saturating_add(1).saturating_sub(object.size),
            // An overrun is likelier than an underrun.
            None => (object.base - address).saturating_mul(2),
        };
        let near = self
            .table
            .iter()
            .filter(|it| it.is_exposed && distance(it) <= NEAR);
        near.min_by_key(|it| (distance(it), !it.is_alive))
    }

    pub fn heap(&self) -> impl DoubleEndedIterator<Item = &Object> + ExactSizeIterator {
        self.heap.iter().map(|&index| &self.table[index as usize])
    }

    /// How many heap blocks lie at or below an address.
    pub fn blocks_up_to(&self, address: u64) -> usize {
        (self.heap).partition_point(|&index| self.table[index as usize].base <= address)
    }

    /// More than any limit if no more objects can be told apart.
    pub fn size(&self) -> usize {
        match self.table.len() < Tag::INDEXES {
            true => self.table.capacity() * (size_of::<Object>() + size_of::<u32>()),
            false => usize::MAX,
        }
    }
}
