//! Objects: going down to a part, reading or changing it, and coming back up.

use ll2acl2_model::conditions::{Allocation, Condition};
use ll2acl2_model::{Expr, VarId, Width};

use super::Runner;
use super::pointers::item;
use super::value::{Fact, Int, Pointer, Value};
use crate::code::Item;
use crate::graph::constant;
use crate::linear::Linear;
use crate::maker::Fitted;
use crate::range::Range;
use crate::shape::{Choice, Level, Shape, depth};
use crate::term::{AsTerm, Term, Twin, sx};
use crate::unit::{Formal, LocalName, Object, ObjectId, ObjectKind, Role};

const LARGEST_LOCAL: u32 = 1 << 20;

/// An object or a part of one, as it is now.
#[derive(Clone)]
pub(super) struct Place {
    pub region: Term,
    pub address: Term,
    pub shape: Shape,
    pub value: Twin,
}

/// One step down. `tie-memory.lisp` has a table of the kinds.
#[derive(Clone)]
pub(super) struct Lens {
    pub kind: &'static str,
    pub stride: u64,
    pub index: Twin,
    /// A slice's length, or a field's position.
    pub count: Twin,
    /// The view's functions that read and set a field.
    pub field: Option<[String; 2]>,
    pub inner: Shape,
}

#[derive(Clone)]
pub(super) struct Cursor {
    pub object: ObjectId,
    pub place: Place,
    /// Each step taken, and the place that it was taken from.
    pub way: Vec<(Lens, Place)>,
}

impl Place {
    pub fn terms(&self) -> [Term; 4] {
        let script = self.value.script.clone();
        [
            self.region.clone(),
            self.address.clone(),
            self.shape.term(),
            script,
        ]
    }
}

impl Lens {
    pub fn new(kind: &'static str, stride: u64, index: Twin, inner: Shape) -> Self {
        Self {
            kind,
            stride,
            index,
            count: Twin::same("nil".term()),
            field: None,
            inner,
        }
    }

    fn terms(&self) -> [Term; 5] {
        let [kind, index, count] = self.choice();
        [kind, self.stride.term(), index, count, self.inner.term()]
    }

    fn choice(&self) -> [Term; 3] {
        [
            self.kind.term(),
            self.index.script.clone(),
            self.count.script.clone(),
        ]
    }

    fn get(&self, whole: &Term) -> Term {
        let (index, count) = (&self.index.view, &self.count.view);
        match (self.kind, &self.field) {
            (":element", _) => sx!("nth" index whole),
            (":suffix", _) => sx!("nthcdr" index whole),
            (":slice", _) => sx!("slice-of" index count whole),
            (":field", Some([get, _])) => sx!(get whole),
            (":field", None) => sx!("nth" count whole),
            (":single", _) => sx!("list" whole),
            _ => whole.clone(),
        }
    }

    fn put(&self, part: &Term, whole: &Term) -> Term {
        let (index, count) = (&self.index.view, &self.count.view);
        match (self.kind, &self.field) {
            (":element", _) => sx!("update-nth" index part whole),
            (":suffix" | ":slice", _) => sx!("update-slice" index part whole),
            (":field", Some([_, set])) => sx!(set part whole),
            (":field", None) => sx!("update-nth" count part whole),
            (":single", _) => sx!("nth" 0 part),
            _ => part.clone(),
        }
    }

    fn check(&self, whole: &Term) -> Option<Term> {
        let (index, count) = (&self.index.view, &self.count.view);
        match self.kind {
            ":element" => Some(sx!("index-p" index whole)),
            ":suffix" => Some(sx!("position-p" index whole)),
            ":slice" => Some(sx!("slice-p" index count whole)),
            _ => None,
        }
    }
}

impl Runner<'_, '_> {
    pub(super) fn touch(&mut self, object: ObjectId, writes: bool) -> Fitted<()> {
        let own = &self.variant.objects[object];
        if writes && matches!(own.kind, ObjectKind::Table(..)) {
            return self.refuse(format!("writes to the constant `{}`", own.name));
        }
        if self.state.ended.contains(&object) {
            return self.refuse(format!("may use `{}` outside its lifetime", own.name));
        }
        let objects = &mut self.variant.units[self.unit].interface.objects;
        if objects.get(&object).is_none_or(|&known| writes && !known) {
            objects.insert(object, writes);
            self.pass.has_widened = true;
        }
        Ok(())
    }

    pub(super) fn whole(&mut self, object: ObjectId) -> Cursor {
        let value = self.state.contents.get(&object).cloned();
        let value = value.unwrap_or_else(|| match self.variant.objects[object].kind {
            ObjectKind::Table(..) => Twin::same(self.variant.contents(object)),
            _ => self.formal(Formal::Contents(object)),
        });
        let place = Place {
            region: Formal::Region(object).term(),
            address: self.variant.address(object).hole(),
            shape: self.variant.objects[object].shape.clone(),
            value,
        };
        let way = Vec::new();
        Cursor { object, place, way }
    }

    pub(super) fn path(&self, pointer: &Pointer) -> Fitted<Vec<Level>> {
        let path = self.variant.objects[pointer.object]
            .shape
            .path(&pointer.sum.bytes);
        path.map_or_else(|| self.mistyped(pointer.object), Ok)
    }

    pub(super) fn mistyped<T>(&self, object: ObjectId) -> Fitted<T> {
        let name = &self.variant.objects[object].name;
        self.refuse(format!("uses `{name}` through a pointer of another type"))
    }

    pub(super) fn down(&mut self, mut cursor: Cursor, lens: Lens) -> Cursor {
        let outer = cursor.place;
        if let Some(test) = lens.check(&outer.value.view) {
            let is_same = |it: &(_, Term, _)| it.0 == cursor.object && it.1 == lens.index.view;
            if let Some(at) = self
                .provisional
                .iter()
                .position(is_same)
                .filter(|_| cursor.way.iter().all(|it| it.0.kind == ":array"))
            {
                let (.., needless) = self.provisional.remove(at);
                self.withdraw(&needless);
            }
            self.check(test);
        }
        let is_known = |it: &Fact| matches!(it, Fact::Index(index, _) if *index == lens.index.view);
        if lens.kind == ":element"
            && matches!(lens.index.view, Term::Local(_))
            && !self.state.facts.iter().any(is_known)
        {
            let list = [&outer.terms()[..], std::slice::from_ref(&self.state.st)].concat();
            (self.state.facts).push(Fact::Index(lens.index.view.clone(), list));
        }
        let whole = &outer.value.script;
        self.take(sx!("tie-has" [lens.choice()] whole));
        self.take(sx!("tie-down" [lens.terms()] [outer.terms()] {self.state.st}));
        let region = sx!("tie-part-of" {outer.region} {outer.address} [lens.terms()] whole);
        cursor.place = Place {
            region: self.script_variable("r", region),
            address: item(&outer.address, lens.stride, &lens.index.script),
            shape: lens.inner.clone(),
            value: Twin {
                script: self.script_variable("x", sx!("tie-get" [lens.choice()] whole)),
                view: lens.get(&outer.value.view),
            },
        };
        cursor.way.push((lens, outer));
        cursor
    }

    /// Takes back a check of the present block, which a later one implies. Gives whether it was there.
    fn withdraw(&mut self, test: &Term) -> bool {
        let found = self
            .items
            .iter()
            .rposition(|it| matches!(it, Item::Check(own) if own == test));
        if let Some(position) = found {
            self.items.remove(position);
            self.state.checked.remove(test);
        }
        found.is_some()
    }

    /// An array as a list, or any other value as a list of one.
    pub(super) fn as_list(&mut self, cursor: Cursor) -> Cursor {
        let (kind, inner) = match &cursor.place.shape {
            Shape::List(_) => return cursor,
            Shape::Array(_, element) => (":array", element.list()),
            other => (":single", other.list()),
        };
        self.down(cursor, Lens::new(kind, 0, Twin::same(0.term()), inner))
    }

    fn lens(&mut self, level: &Level) -> Lens {
        let inner = level.shape.clone();
        match &level.choice {
            Choice::Element(index) => Lens::new(":element", inner.size(), index.twin(), inner),
            Choice::Field(record, position) => {
                let field = self.maker.symbols.field(record, *position).cloned();
                self.variant.units[self.unit]
                    .fields
                    .extend(field.iter().flatten().cloned());
                Lens {
                    count: Twin::same(position.term()),
                    field,
                    ..Lens::new(
                        ":field",
                        record.fields[*position].offset,
                        Twin::same(1.term()),
                        inner,
                    )
                }
            }
        }
    }

    pub(super) fn descend(
        &mut self,
        object: ObjectId,
        path: &[Level],
        writes: bool,
    ) -> Fitted<Cursor> {
        self.touch(object, writes)?;
        let mut cursor = self.whole(object);
        for level in path {
            if let Choice::Element(_) = level.choice {
                cursor = self.as_list(cursor);
            }
            let lens = self.lens(level);
            cursor = self.down(cursor, lens);
        }
        Ok(cursor)
    }

    /// Asks that a pointer which has just been made lie in its array, or at the end of that.
    pub(super) fn stay_within(&mut self, pointer: &Pointer) -> Fitted<()> {
        let path = self.path(pointer)?;
        let path = &path[..depth(&path)];
        if !path.is_empty() {
            self.touch(pointer.object, false)?;
        }
        let mut whole = self.whole(pointer.object).place.value.view;
        for (position, level) in path.iter().enumerate() {
            let mut lens = self.lens(level);
            let is_last = position + 1 == path.len() && lens.kind == ":element";
            if is_last {
                lens.kind = ":suffix";
            }
            let is_known = self
                .state
                .checked
                .contains(&sx!("index-p" {lens.index.view} whole));
            if let Some(test) = lens.check(&whole).filter(|_| !is_known) {
                if is_last && !self.state.checked.contains(&test) {
                    let index = if position == 0 {
                        &lens.index.view
                    } else {
                        &test
                    };
                    self.provisional
                        .push((pointer.object, index.clone(), test.clone()));
                }
                self.check(test);
            }
            whole = lens.get(&whole);
        }
        Ok(())
    }

    /// The integer of this many bytes that the pointer leads to.
    fn scalar(&mut self, pointer: &Pointer, bytes: u32, writes: bool) -> Fitted<(Cursor, Range)> {
        let path = self.path(pointer)?;
        let whole = &self.variant.objects[pointer.object].shape;
        let range = match path.last().map_or(whole, |level| &level.shape) {
            &Shape::Int(sign, width) if width == 8 * bytes => Range::full(sign, width),
            Shape::Struct(record) if record.fields.is_empty() => {
                let verb = if writes { "writes" } else { "reads" };
                return self.refuse(format!("{verb} {} in memory", record.name));
            }
            _ => return self.mistyped(pointer.object),
        };
        let cursor = self.descend(pointer.object, &path, writes)?;
        if let Some((lens, outer)) = cursor.way.last() {
            let needless = sx!("position-p" {lens.index.view} {outer.value.view});
            if self.provisional.iter().any(|it| it.2 == needless) {
                self.withdraw(&needless);
            }
        }
        self.aim(&pointer.sum, &cursor.place.address);
        Ok((cursor, range))
    }

    pub(super) fn load(&mut self, bytes: u32, address: &Expr) -> Fitted<Int> {
        let pointer = self.pointer(address)?;
        let (cursor, range) = self.scalar(&pointer, bytes, false)?;
        let Place {
            region,
            address,
            shape,
            value,
        } = cursor.place;
        match cursor.way.last() {
            Some((lens, outer)) if lens.kind == ":element" => {
                let is_index = sx!("index-p" {lens.index.view} {outer.value.view});
                self.withdraw(&is_index);
                self.check(sx!("readable-p" {lens.index.view} {outer.value.view}));
                self.state.checked.insert(is_index);
            }
            _ => self.check(sx!("integerp" {value.view})),
        }
        self.take(sx!("tie-integer" {value.script}));
        let (model, st) = (pointer.sum.model, self.state.st.clone());
        let args = vec![
            bytes.term(),
            shape.term(),
            model,
            region,
            address,
            value.script,
            st,
        ];
        Ok(self.step("tie-load", range, args, value.view))
    }

    pub(super) fn store(
        &mut self,
        bytes: u32,
        address: &Expr,
        value: &Expr,
        width: Width,
    ) -> Fitted<()> {
        let (pointer, value) = (self.pointer(address)?, self.evaluate(value)?);
        if let Value::Pointer(_) = value {
            return self.refuse("writes a pointer in memory");
        }
        if width != 8 * bytes {
            return self.refuse("stores an integer that does not fill its bytes");
        }
        self.begin();
        let (cursor, range) = self.scalar(&pointer, bytes, true)?;
        let value = self.with_sign(
            value,
            range.sign().unwrap_or(crate::range::Sign::Signed),
            width,
        )?;
        let ([region, address, shape, old], st) = (cursor.place.terms(), self.state.st.clone());
        let model = &pointer.sum.model;
        self.take(sx!("tie-store" range bytes shape model region address old st {value.name}));
        let new = sx!("store-word" bytes model {value.model()} st);
        self.change(new, vec![region], vec![(cursor, value.twin())]);
        Ok(())
    }

    /// Effects are counted from here. Locals must be allocated before.
    pub(super) fn begin(&mut self) -> Term {
        if self.base.is_none() {
            let all = self.variant.writable(self.interface());
            self.take(sx!("tie-begin" all {self.state.st}));
        }
        self.base.get_or_insert(self.state.st.clone()).clone()
    }

    /// Goes on in the state `new`, which differs in the `regions`, where these parts have new values.
    pub(super) fn change(&mut self, new: Term, regions: Vec<Term>, parts: Vec<(Cursor, Twin)>) {
        let (base, all) = (self.begin(), self.variant.writable(self.interface()));
        let (old, new) = (self.state.st.clone(), self.script_variable("st", new));
        let regions = sx!("list"[regions]);
        self.take(sx!("tie-advance" all base regions old new));
        let changed = Vec::from_iter(parts.iter().map(|part| part.0.object));
        self.keep(&regions, &new, &changed);
        for (cursor, mut value) in parts {
            for (lens, outer) in cursor.way.iter().rev() {
                self.take(
                    sx!("tie-up" [lens.terms()] [outer.terms()] old {value.script} regions new),
                );
                let whole = sx!("tie-put" [lens.choice()] {value.script} {outer.value.script});
                value = Twin {
                    script: self.script_variable("a", whole),
                    view: lens.put(&value.view, &outer.value.view),
                };
            }
            let name = LocalName {
                text: self.variant.objects[cursor.object].name.clone(),
                is_from_source: true,
            };
            value.view = self.view_variable(name, value.view);
            self.state.contents.insert(cursor.object, value);
        }
    }

    /// Goes on in the state `new`, in which all but the `changed` objects are as they were.
    pub(super) fn keep(&mut self, regions: &Term, new: &Term, changed: &[ObjectId]) {
        let given = self.variant.objects_of(self.interface());
        let own = self.state.contents.keys().filter(|it| !given.contains(it));
        for object in Vec::from_iter(given.iter().chain(own).copied()) {
            if !changed.contains(&object) {
                let place = self.whole(object).place;
                self.take(sx!("tie-keep" [place.terms()] regions {self.state.st} new));
            }
        }
        self.state.st = new.clone();
    }

    pub(super) fn allocate(&mut self, var: VarId, align: u64) -> Fitted<()> {
        let found = self
            .subject
            .conditions
            .of(self.span)
            .iter()
            .find_map(|it| match it {
                Condition::Allocate(_, size, Allocation::Local { is_alive, .. }) => {
                    Some((constant(size)?, *is_alive))
                }
                _ => None,
            });
        let found =
            found.filter(|_| self.base.is_none() && self.interface().role == Role::Function);
        let Some((size @ 1..=LARGEST_LOCAL, is_alive)) = found else {
            return self.refuse("has a local of variable or very large size, or a struct by value");
        };
        if self.subject.is_recursive {
            return self.refuse("is recursive, and has a local in memory");
        }
        let shape = self.subject.source.vars[var].pointee.clone();
        let shape = shape.filter(|it| it.size() == size.into());
        let shape = shape.unwrap_or(Shape::opaque("a value of unknown type", size.into()));
        let object = self.object(Object {
            kind: ObjectKind::Local(var),
            shape: shape.clone(),
            name: self.subject.name(var).text,
        });
        let (room, used) = self.room.clone();
        let taken = used + u64::from(size) + align.max(1);
        if taken > self.variant.frame {
            (self.variant.frame, self.pass.has_widened) = (taken, true);
        }
        let all = self.variant.stack_of(self.interface());
        let (blank, st) = (shape.filled(None), self.state.st.clone());
        self.take(
            sx!("tie-allocate" align size shape blank room {all - used} {all - taken} "st" st),
        );
        let [address, region] = [Formal::Address, Formal::Region].map(|it| it(object).term());
        self.line(sx!(":let" address ("stack-top" align 64 st)));
        self.line(sx!(":let" region ("tie-part" room address size)));
        self.room = (
            self.script_variable("room", sx!("tie-room-after" room address size)),
            taken,
        );
        let new = self.script_variable("st", sx!("alloca" address size st));
        self.keep(&"nil".term(), &new, &[]);
        self.take(sx!("tie-base" region address shape blank new));
        self.state.contents.insert(object, Twin::same(blank));
        if !is_alive {
            self.state.ended.insert(object);
        }
        let pointer = Pointer::known(object, Linear::default(), &address, address.hole());
        self.state.env.insert(var, Value::Pointer(pointer));
        Ok(())
    }
}
