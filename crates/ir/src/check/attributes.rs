//! Attributes, with their groups written out.

use std::sync::Arc;

use ll2acl2_syntax::ast::{self, Attribute};
use rustc_hash::FxHashMap;

use super::Checker;
use crate::{Flags, Function};

type Texts = Arc<[(String, String)]>;

/// An excerpt may lack any of them.
#[derive(Default)]
pub(super) struct Groups(FxHashMap<u32, Group>);

struct Group {
    flags: Flags,
    align: Option<u64>,
    texts: Texts,
}

impl Groups {
    pub(super) fn new(written: &[(u32, ast::Attributes)]) -> Self {
        let group = |(number, attributes): &(u32, ast::Attributes)| {
            let (flags, align, texts) = (attributes.flags, attributes.align, texts(attributes));
            (
                *number,
                Group {
                    flags,
                    align,
                    texts,
                },
            )
        };
        Self(written.iter().map(group).collect())
    }

    fn of<'s>(&'s self, attributes: &'s ast::Attributes) -> impl Iterator<Item = &'s Group> {
        attributes.others.iter().filter_map(|other| match other {
            Attribute::Group(number) => self.0.get(number),
            _ => None,
        })
    }

    pub(super) fn flags(&self, attributes: &ast::Attributes) -> Flags {
        attributes.flags | self.of(attributes).map(|group| group.flags).collect()
    }

    pub(super) fn align(&self, attributes: &ast::Attributes) -> Option<u64> {
        (attributes.align).or_else(|| self.of(attributes).find_map(|group| group.align))
    }
}

fn texts(attributes: &ast::Attributes) -> Texts {
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    let all = attributes.others.iter().filter_map(|other| match other {
        Attribute::Text(key, value) => Some((text(key), text(value))),
        _ => None,
    });
    all.collect()
}

pub(super) fn section(attributes: &ast::Attributes) -> Option<String> {
    attributes
        .others
        .iter()
        .rev()
        .find_map(|other| match other {
            Attribute::Section(name) => Some(name.clone()),
            _ => None,
        })
}

impl<'a> Checker<'a> {
    /// Every global is declared by now.
    pub(super) fn add_function_attributes(
        &mut self,
        function: &mut Function,
        attributes: &'a ast::Attributes<'a>,
    ) {
        let shared = self.groups.of(attributes).map(|group| group.texts.clone());
        let own = Some(texts(attributes)).filter(|texts| !texts.is_empty());
        function.text_attributes = own.into_iter().chain(shared).collect();
        for other in &attributes.others {
            match other {
                Attribute::Prefix(data) => function.prefix = Some(self.constant_or_opaque(data)),
                Attribute::Personality(handler) => {
                    function.personality = Some(self.constant_or_opaque(handler));
                }
                _ => {}
            }
        }
    }
}
