//! What an object in memory is made of, and the way to the part of it at an offset.

use std::fmt;
use std::rc::Rc;

use ll2acl2_model::Width;
use num_bigint::BigInt;

use crate::linear::Linear;
use crate::range::Sign;
use crate::term::{AsTerm, Term, sx};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    /// Of whole bytes.
    Int(Sign, Width),
    /// What a pointer leads to: any number of elements.
    List(Rc<Shape>),
    Array(u64, Rc<Shape>),
    Struct(Rc<Record>),
}

#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Record {
    /// For one with no fields, what it stands for, such as "a float".
    pub name: String,
    pub size: u64,
    pub fields: Vec<Field>,
}

#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Field {
    pub name: String,
    pub offset: u64,
    pub shape: Shape,
}

/// One level of the way into an object, and the shape that it leads to.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Level {
    pub choice: Choice,
    pub shape: Shape,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Choice {
    Element(Linear),
    Field(Rc<Record>, usize),
}

impl Level {
    pub fn is_at_start(&self) -> bool {
        match &self.choice {
            Choice::Element(index) => index.is_zero(),
            Choice::Field(record, field) => record.fields[*field].offset == 0,
        }
    }
}

/// How many levels are needed to reach the same address.
pub(crate) fn depth(path: &[Level]) -> usize {
    let last = path.iter().rposition(|level| !level.is_at_start());
    last.map_or(0, |last| last + 1)
}

impl Shape {
    /// Bytes that a view never looks into.
    pub fn opaque(what: &str, size: u64) -> Self {
        Self::Struct(Rc::new(Record {
            name: what.to_owned(),
            size: size.max(1),
            fields: Vec::new(),
        }))
    }

    pub fn list(&self) -> Self {
        Self::List(Rc::new(self.clone()))
    }

    /// Never 0. A list has no size of its own, and gives an element's.
    pub fn size(&self) -> u64 {
        match self {
            Self::Int(_, width) => u64::from(width / 8),
            Self::List(element) => element.size(),
            Self::Array(length, element) => length.saturating_mul(element.size()),
            Self::Struct(record) => record.size,
        }
    }

    pub fn element(&self) -> Option<&Self> {
        match self {
            Self::List(element) | Self::Array(_, element) => Some(element),
            _ => None,
        }
    }

    /// How many arrays and structs lie around its innermost integer.
    pub fn nesting(&self) -> u64 {
        match self {
            Self::Int(..) => 0,
            Self::List(element) | Self::Array(_, element) => 1 + element.nesting(),
            Self::Struct(record) => {
                let fields = record.fields.iter().map(|it| it.shape.nesting());
                1 + fields.max().unwrap_or(0)
            }
        }
    }

    fn has_array(&self) -> bool {
        match self {
            Self::Int(..) => false,
            Self::Struct(record) => record.fields.iter().any(|it| it.shape.has_array()),
            _ => true,
        }
    }

    /// Down to the integer, or the opaque part, that starts at `offset`.
    pub fn path(&self, offset: &Linear) -> Option<Vec<Level>> {
        let (path, rest) = self.nearest(offset);
        rest.is_zero().then_some(path)
    }

    /// As far as `offset` leads, and what is left of it.
    pub fn nearest(&self, offset: &Linear) -> (Vec<Level>, Linear) {
        let (mut path, mut shape, mut rest) = (Vec::new(), self.clone(), offset.clone());
        loop {
            let choice;
            (choice, shape, rest) = match &shape {
                Self::List(element) | Self::Array(_, element) => {
                    let (index, rest) = rest.divide(element.size());
                    (Choice::Element(index), (**element).clone(), rest)
                }
                Self::Struct(record) => {
                    let fits = |field: &Field| {
                        rest.constant < i128::from(field.offset + field.shape.size())
                            && (rest.terms.is_empty() || field.shape.has_array())
                    };
                    let Some(position) = record.fields.iter().position(fits) else {
                        return (path, rest);
                    };
                    let field = &record.fields[position];
                    let rest = rest.plus(-1, &Linear::constant(field.offset.into()));
                    let choice = Choice::Field(Rc::clone(record), position);
                    (choice, field.shape.clone(), rest)
                }
                Self::Int(..) => return (path, rest),
            };
            let shape = shape.clone();
            path.push(Level { choice, shape });
        }
    }

    /// The value that these bytes hold, as the inside of a quotation.
    pub fn decode(&self, bytes: &[u8]) -> Term {
        match self {
            Self::Int(sign, width) => {
                let bytes = &bytes[..self.size() as usize];
                sign.wrap(*width, &BigInt::from_signed_bytes_le(bytes))
                    .term()
            }
            Self::List(element) | Self::Array(_, element) => {
                let length = match self {
                    Self::Array(length, _) => *length as usize,
                    _ => usize::MAX,
                };
                let each = bytes.chunks_exact(element.size() as usize).take(length);
                sx!([each.map(|bytes| element.decode(bytes))])
            }
            Self::Struct(record) => {
                let decode = |it: &Field| it.shape.decode(&bytes[it.offset as usize..]);
                sx!([record.fields.iter().map(decode)])
            }
        }
    }

    /// The value whose bytes are all `byte`, or with `None` the one that was never set.
    pub fn filled(&self, byte: Option<u8>) -> Term {
        match (self, byte) {
            (Self::Int(..), Some(byte)) => self.decode(&vec![byte; self.size() as usize]),
            (Self::Array(length, element), _) => repeated(&length.term(), element.filled(byte)),
            (Self::Struct(record), _) if !record.fields.is_empty() => {
                sx!("list"[record.fields.iter().map(|it| it.shape.filled(byte))])
            }
            _ => "nil".term(),
        }
    }
}

pub(crate) fn repeated(length: &Term, element: Term) -> Term {
    match element.is("nil") {
        true => sx!("make-list" length),
        false => sx!("make-list" length ":initial-element" element),
    }
}

/// As the runtime writes it.
impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Int(sign, width) => {
                write!(out, "({} {width})", sign.pick(":signed", ":unsigned"))
            }
            Self::List(element) => write!(out, "(:list {element})"),
            Self::Array(length, element) => write!(out, "(:array {length} {element})"),
            Self::Struct(record) => {
                write!(out, "(:struct {}", record.size)?;
                for field in &record.fields {
                    write!(out, " ({} {})", field.offset, field.shape)?;
                }
                out.write_str(")")
            }
        }
    }
}

impl AsTerm for Shape {
    fn term(&self) -> Term {
        format!("'{self}").term()
    }
}
