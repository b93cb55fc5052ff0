//! The lists that a callee sees, for the pointers that it is passed.

use std::collections::BTreeMap;

use ll2acl2_model::{ProcedureId, VarId};

use super::Runner;
use super::memory::{Cursor, Lens};
use super::value::Pointer;
use crate::linear::Linear;
use crate::maker::Fitted;
use crate::shape::{Choice, Level, Shape, depth};
use crate::term::{AsTerm, Twin};
use crate::unit::{Aim, Key, ObjectId};

/// How an argument becomes the list that the callee sees.
pub(super) struct Route {
    pub object: ObjectId,
    /// To the list, or to the value that is to be a list of one.
    path: Vec<Level>,
    /// Where in the list the callee's starts. `None` for a value.
    index: Option<Linear>,
    /// The bytes from the start of the object to that of the callee's list.
    pub start: Linear,
}

impl Runner<'_, '_> {
    /// Each pointer gets a list of its own. With `sharing`, those into one object get that, and indexes.
    pub(super) fn routes(
        &mut self,
        procedure: ProcedureId,
        pointers: &BTreeMap<VarId, (Pointer, Option<Shape>)>,
        sharing: bool,
    ) -> Fitted<(Key, Vec<Route>)> {
        let mut key = Key {
            procedure,
            pointers: BTreeMap::new(),
            shapes: Vec::new(),
        };
        let mut routes: Vec<Route> = Vec::new();
        for (&var, (pointer, wanted)) in pointers {
            let (object, bytes) = (pointer.object, &pointer.sum.bytes);
            let whole = self.variant.objects[object].shape.clone();
            let mut path = self.path(pointer)?;
            if sharing && pointers.values().filter(|it| it.0.object == object).count() > 1 {
                let shape = whole.element().unwrap_or(&whole).list();
                let mut aim = Aim {
                    object,
                    offset: bytes.constant,
                    strides: Vec::new(),
                };
                // Every element of the outer list may be meant, so that all such calls share one view.
                aim.widen(
                    &shape,
                    &bytes.plus(1, &Linear::constant(shape.size().into())),
                );
                aim.widen(&shape, bytes)
                    .map_or_else(|| self.mistyped(object), Ok)?;
                match routes.iter().position(|it| it.object == object) {
                    Some(known) => {
                        aim.object = ObjectId::from_u32(known as u32);
                        key.pointers.insert(var, aim);
                    }
                    None => {
                        key.add(var, shape, aim.offset, aim.strides);
                        let (index, start) = (Some(Linear::default()), Linear::default());
                        routes.push(Route {
                            object,
                            path: Vec::new(),
                            index,
                            start,
                        });
                    }
                }
                continue;
            }
            let shape_at =
                |length: usize| length.checked_sub(1).map_or(&whole, |it| &path[it].shape);
            let mut lengths =
                (depth(&path)..=path.len()).filter(|&it| !matches!(shape_at(it), Shape::List(_)));
            let length = lengths
                .clone()
                .find(|&it| Some(shape_at(it)) == wanted.as_ref());
            let length = length.or(lengths.next_back()).unwrap_or(path.len());
            key.add(var, shape_at(length).list(), 0, Vec::new());
            path.truncate(length);
            let index = match path.pop_if(|level| matches!(level.choice, Choice::Element(_))) {
                Some(Level {
                    choice: Choice::Element(index),
                    ..
                }) => Some(index),
                _ => None,
            };
            routes.push(Route {
                object,
                path,
                index,
                start: bytes.clone(),
            });
        }
        Ok((key, routes))
    }

    pub(super) fn follow_route(&mut self, route: &Route, writes: bool) -> Fitted<Cursor> {
        let cursor = self.descend(route.object, &route.path, writes)?;
        let shape = cursor.place.shape.clone();
        let Some(index) = &route.index else {
            return Ok(self.down(
                cursor,
                Lens::new(":single", 0, Twin::same(0.term()), shape.list()),
            ));
        };
        let list = self.as_list(cursor);
        let shape = list.place.shape.clone();
        Ok(match index.is_zero() {
            true => list,
            false => self.down(
                list,
                Lens::new(":suffix", shape.size(), index.twin(), shape),
            ),
        })
    }
}
