//! Metadata nodes. They are most of a module with debug information, and most uses of a module
//! need none of them. So the parser only notes where they are, and they are read here on demand.

use std::borrow::Cow;

use pest::Parser as _;

use crate::parser::{Grammar, Rule, unquote};
use crate::{Source, Span};

/// The number after the `!`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(pub u32);

/// `!DIFile(filename: "a.c")`, or a tuple such as `!{!1, !2}`.
pub struct Node<'a> {
    /// Empty for a tuple.
    pub kind: &'a str,
    /// Each name, which may be empty, with its value as it is written.
    fields: Vec<(&'a str, &'a str)>,
}

impl NodeId {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        text.strip_prefix('!')?.parse().ok().map(Self)
    }
}

impl Source<'_> {
    /// The numbered nodes within one of a module's `metadata` spans.
    pub fn nodes(&self, span: Span) -> impl Iterator<Item = (NodeId, Node<'_>)> {
        let range = span.start as usize..span.end as usize;
        let mut rest = self.code.get(range).unwrap_or_default();
        let definitions = std::iter::from_fn(move || {
            let definition = Grammar::parse(Rule::any_definition, rest).ok()?.next()?;
            rest = &rest[definition.as_str().len()..];
            Some(definition.into_inner())
        });
        definitions.filter_map(|mut parts| {
            let id = NodeId::parse(parts.next()?.as_str())?;
            Some((id, Node::new(parts.next()?)))
        })
    }
}

impl<'a> Node<'a> {
    fn new(pair: pest::iterators::Pair<'a, Rule>) -> Self {
        let (mut kind, mut name, mut fields) = ("", "", Vec::new());
        for part in pair.into_inner() {
            let text = part.as_str().trim_ascii_end();
            match part.as_rule() {
                Rule::word => kind = text,
                Rule::field_name => name = text.trim_end_matches(':'),
                _ => fields.push((std::mem::take(&mut name), text)),
            }
        }
        Self { kind, fields }
    }

    /// A field as it is written, such as `DW_TAG_member` or `-1`.
    pub fn field(&self, name: &str) -> Option<&'a str> {
        Some(self.fields.iter().find(|field| field.0 == name)?.1)
    }

    pub fn number(&self, name: &str) -> Option<u64> {
        self.field(name)?.parse().ok()
    }

    pub fn node(&self, name: &str) -> Option<NodeId> {
        NodeId::parse(self.field(name)?)
    }

    pub fn text(&self, name: &str) -> Option<String> {
        let quoted = self.field(name).filter(|text| text.starts_with('"'))?;
        Some(Cow::into_owned(String::from_utf8_lossy(&unquote(quoted))))
    }

    /// Those of a tuple. `None` stands for `null`, and for whatever is not a numbered node.
    pub fn operands(&self) -> impl Iterator<Item = Option<NodeId>> {
        self.fields.iter().map(|field| NodeId::parse(field.1))
    }
}
