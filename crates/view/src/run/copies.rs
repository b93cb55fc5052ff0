//! `memcpy`, `memmove` and `memset`, of a whole value or of some elements of a list.

use ll2acl2_model::Expr;
use ll2acl2_model::conditions::Condition;

use super::Runner;
use super::memory::{Cursor, Lens};
use super::pointers::item;
use super::value::{Pointer, Sum, Value};
use crate::maker::Fitted;
use crate::range::Range;
use crate::shape::{Choice, Level, Shape, depth, repeated};
use crate::term::{AsTerm, Term, Twin, sx};

/// One way to read some bytes from a pointer.
#[derive(Clone)]
struct Span {
    /// To the value, or to the first of the elements.
    path: Vec<Level>,
    shape: Shape,
    is_slice: bool,
}

impl Runner<'_, '_> {
    /// Whole values come first, and then the largest elements.
    fn spans(&self, pointer: &Pointer, count: &Sum) -> Fitted<Vec<Span>> {
        let path = self.path(pointer)?;
        let whole = &self.variant.objects[pointer.object].shape;
        let mut spans = Vec::new();
        for length in depth(&path)..=path.len() {
            let path = &path[..length];
            let shape = path.last().map_or(whole, |level| &level.shape);
            let is_whole = count.bytes.as_constant() == Some(shape.size().into());
            let is_element = path
                .last()
                .is_some_and(|it| matches!(it.choice, Choice::Element(_)));
            let divides = is_element && count.bytes.divide(shape.size()).1.is_zero();
            let fits = [
                (false, is_whole && !matches!(shape, Shape::List(_))),
                (true, divides),
            ];
            spans.extend(
                fits.into_iter()
                    .filter(|it| it.1)
                    .map(|(is_slice, _)| Span {
                        path: path.to_vec(),
                        shape: shape.clone(),
                        is_slice,
                    }),
            );
        }
        spans.sort_by_key(|span| span.is_slice);
        match spans.is_empty() {
            true => self.mistyped(pointer.object),
            false => Ok(spans),
        }
    }

    /// Goes down to the span, and shows that the pointer and the count are its address and size.
    fn cover(
        &mut self,
        pointer: &Pointer,
        span: &Span,
        count: &Sum,
        writes: bool,
    ) -> Fitted<Cursor> {
        let st = self.state.st.clone();
        let cursor = match span.path.split_last().filter(|_| span.is_slice) {
            Some((
                Level {
                    choice: Choice::Element(index),
                    ..
                },
                outer,
            )) => {
                let list = self.descend(pointer.object, outer, writes)?;
                let list = self.as_list(list);
                let (stride, whole) = (span.shape.size(), list.place.value.script.clone());
                let (index, length) = (index.twin(), count.bytes.divide(stride).0.twin());
                let lens = Lens {
                    count: length.clone(),
                    ..Lens::new(":slice", stride, index.clone(), span.shape.list())
                };
                let cursor = self.down(list, lens);
                let [region, address, shape, _] = cursor.place.terms();
                self.aim(count, &item(&0.term(), stride, &length.script));
                let slice = [index.script, length.script, whole];
                self.take(
                    sx!("tie-size-of-slice" {count.model} stride [slice] region address shape st),
                );
                cursor
            }
            _ => {
                let cursor = self.descend(pointer.object, &span.path, writes)?;
                self.take(sx!("tie-size-of-value" {count.model} [cursor.place.terms()] st));
                cursor
            }
        };
        self.aim(&pointer.sum, &cursor.place.address);
        Ok(cursor)
    }

    /// Asks that this many bytes from the address be there, although they may not be read.
    pub(super) fn reach(&mut self, address: &Expr, count: &Expr) -> Fitted<()> {
        let (pointer, count) = (self.pointer(address)?, self.count(count, true)?);
        let span = self.spans(&pointer, &count)?.remove(0);
        self.cover(&pointer, &span, &count, false).map(drop)
    }

    pub(super) fn copy(&mut self, count: &Expr, to: &Expr, from: &Expr) -> Fitted<()> {
        let (to, from) = (self.pointer(to)?, self.pointer(from)?);
        let (path, _) = self.variant.objects[to.object].shape.nearest(&to.sum.bytes);
        let count = self.count(count, path.last().is_none_or(|it| it.shape.size() > 1))?;
        let mut found = None;
        for target in self.spans(&to, &count)? {
            let from = self.retyped(from.clone(), &target.shape)?;
            let mut sources = self.spans(&from, &count)?.into_iter();
            if let Some(source) =
                sources.find(|it| it.shape == target.shape && it.is_slice == target.is_slice)
            {
                found = Some((target, source, from));
                break;
            }
        }
        let Some((target, source, from)) = found else {
            return self.refuse("copies between objects of different types");
        };
        self.begin();
        let source = self.cover(&from, &source, &count, false)?;
        let target = self.cover(&to, &target, &count, true)?;
        if to.object == from.object {
            self.keep_apart(&target, &source)?;
        }
        let ([region, address, shape, old], st) = (target.place.terms(), self.state.st.clone());
        let [source_region, source_address, _, value] = source.place.terms();
        let (count, to, from) = (count.model, to.sum.model, from.sum.model);
        self.take(sx!("tie-copy" count shape to region address old from source_region source_address value st));
        self.change(
            sx!("copybytes" count to from st),
            vec![region],
            vec![(target, source.place.value)],
        );
        Ok(())
    }

    /// What `memcpy` asks of two parts of one object. Whole values are the same or apart.
    fn keep_apart(&mut self, target: &Cursor, source: &Cursor) -> Fitted<()> {
        let mut conditions = self.subject.conditions.of(self.span).iter();
        let Some(may_be_equal) = conditions.find_map(|it| match it {
            Condition::Disjoint { may_be_equal, .. } => Some(*may_be_equal),
            _ => None,
        }) else {
            return Ok(());
        };
        match (target.way.last(), source.way.last()) {
            (Some((to, _)), Some((from, _))) if to.kind == ":slice" => {
                let (i, j, n) = (&to.index.view, &from.index.view, &to.count.view);
                let same = may_be_equal.then(|| sx!("equal" i j));
                self.check(sx!("or" [same] ("<=" ("+" i n) j) ("<=" ("+" j n) i)));
            }
            _ if may_be_equal => {}
            _ => return self.refuse("copies a value within its own object"),
        }
        Ok(())
    }

    pub(super) fn fill(&mut self, count: &Expr, to: &Expr, byte: &Expr) -> Fitted<()> {
        let (to, byte) = (self.pointer(to)?, self.evaluate(byte)?);
        let (path, _) = self.variant.objects[to.object].shape.nearest(&to.sum.bytes);
        let count = self.count(count, path.last().is_none_or(|it| it.shape.size() > 1))?;
        let is_constant = matches!(byte, Value::Number(_));
        let mut spans = self.spans(&to, &count)?.into_iter();
        let Some(span) = spans.find(|it| is_constant || matches!(it.shape, Shape::Int(_, 8)))
        else {
            return self.refuse("fills wider integers with a byte that is not constant");
        };
        let (byte, element): (Term, _) = match (byte, &span.shape) {
            (Value::Number(byte), shape) => {
                let value = shape.filled(Some(u8::try_from(&byte).unwrap_or(0)));
                self.take(sx!("tie-fill-constant" byte shape value));
                (byte.term(), Twin::same(value))
            }
            (byte, shape @ &Shape::Int(sign, _)) => {
                let byte = self.with_sign(byte, sign, 8)?;
                self.take(sx!("tie-fill-byte" {Range::full(sign, 8)} shape {byte.name}));
                (byte.model(), byte.twin())
            }
            _ => return self.mistyped(to.object),
        };
        self.begin();
        let target = self.cover(&to, &span, &count, true)?;
        let ([region, address, shape, old], st) = (target.place.terms(), self.state.st.clone());
        let (count, to) = (count.model, to.sum.model);
        let (step, old, value) = match target.way.last().filter(|_| span.is_slice) {
            Some((lens, outer)) => (
                "tie-fill-slice",
                [&lens.index, &lens.count, &outer.value]
                    .map(|it| it.script.clone())
                    .into(),
                Twin::of([&lens.count, &element], |[length, it]| {
                    repeated(length, it.clone())
                }),
            ),
            None => ("tie-fill-value", vec![old], element.clone()),
        };
        self.take(sx!(step count byte shape to region address [old] {element.script} st));
        self.change(
            sx!("fillbytes" count to byte st),
            vec![region],
            vec![(target, value)],
        );
        Ok(())
    }
}
