//! The types of the source, and their values as bytes and as ACL2 terms.

use ll2acl2_ir::NodeId;
use ll2acl2_ir::debug::{DebugInfo, TypeKind};

/// What `driver.c` puts where nothing was set, when it runs natively.
pub const FILLER: u8 = 0xaa;

/// `None` was never set.
pub type Bytes = [Option<u8>];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Signed,
    Unsigned,
    Boolean,
    /// Plain `char`, which is signed, and of which strings are made.
    Character,
}

#[derive(Clone, PartialEq)]
pub enum Shape {
    Integer(Kind, usize),
    Pointer(Box<Shape>),
    /// An array or a struct: its size, and its parts with their offsets.
    List(usize, Vec<(usize, Shape)>),
}

impl Shape {
    /// `None` for `void`, and for what no view has.
    pub fn of(debug: &DebugInfo, id: Option<NodeId>) -> Option<Self> {
        let ty = debug.types.get(&id?)?;
        let size = ty.bits as usize / 8;
        Some(match &ty.kind {
            _ if ty.name.as_deref() == Some("char") => Self::Integer(Kind::Character, 1),
            TypeKind::Boolean => Self::Integer(Kind::Boolean, 1),
            TypeKind::Integer { signed } | TypeKind::Character { signed } => {
                let kind = if *signed {
                    Kind::Signed
                } else {
                    Kind::Unsigned
                };
                Self::Integer(kind, size)
            }
            TypeKind::Alias(other) => Self::of(debug, *other)?,
            TypeKind::Pointer(target) => Self::Pointer(Self::of(debug, *target)?.into()),
            TypeKind::Array { element, lengths } => (lengths.iter().rev())
                .try_fold(Self::of(debug, *element)?, |element, length| {
                    Some(element.times((*length)? as usize))
                })?,
            TypeKind::Struct(members) => {
                let fields = (members.iter())
                    .map(|it| Some((it.offset as usize / 8, Self::of(debug, it.ty)?)));
                Self::List(size, fields.collect::<Option<_>>()?)
            }
            _ => return None,
        })
    }

    pub fn times(&self, count: usize) -> Self {
        let elements = (0..count).map(|index| (index * self.size(), self.clone()));
        Self::List(count * self.size(), elements.collect())
    }

    pub fn size(&self) -> usize {
        match self {
            Self::Integer(_, size) | Self::List(size, _) => *size,
            Self::Pointer(_) => 8,
        }
    }

    /// The value at the start of `bytes`, as a view takes it.
    pub fn argument(&self, bytes: &Bytes) -> String {
        self.term(bytes, false)
    }

    /// As native code left it, which cannot tell an element that was never set from the filler.
    pub fn result(&self, bytes: &Bytes) -> String {
        self.term(bytes, true)
    }

    fn term(&self, bytes: &Bytes, is_native: bool) -> String {
        if let Self::List(_, parts) = self {
            let part = |(offset, part): &(usize, Self)| part.term(&bytes[*offset..], is_native);
            return format!("({})", Vec::from_iter(parts.iter().map(part)).join(" "));
        }
        let bytes = &bytes[..self.size()];
        let bits = (bytes.iter().rev()).try_fold(0, |bits, byte| Some(bits << 8 | (*byte)? as u64));
        let spare = 64 - 8 * self.size();
        let number = match (bits, self) {
            (None, _) => "nil".to_owned(),
            (Some(bits), Self::Integer(Kind::Signed | Kind::Character, _)) => {
                ((bits << spare) as i64 >> spare).to_string()
            }
            (Some(bits), _) => bits.to_string(),
        };
        match is_native && bytes.iter().all(|&byte| byte == Some(FILLER)) {
            true => format!("(:or-unset {number})"),
            false => number,
        }
    }
}
