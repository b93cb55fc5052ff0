//! The source's types: their shapes, sizes and names. Debug information is not verified, so every
//! walk has a bound.

use ll2acl2_ir::NodeId;
use ll2acl2_ir::debug::{DebugInfo, Member, SourceType, TypeKind};

use crate::Session;

const DEEPEST: usize = 32;
/// In bytes.
const LONGEST_NAME: usize = 120;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ty {
    Void,
    /// For an array, with this many of its dimensions taken off.
    Node(NodeId, usize),
    /// Where there is no debug information: a signed integer of this many bytes, or a pointer.
    Integer(u64),
    Address,
    /// A byte of which nothing is known.
    Byte,
}

#[derive(Clone, Copy)]
pub enum Shape<'a> {
    Integer {
        signed: bool,
    },
    /// Plain `char`, which holds text more often than a number.
    Character {
        signed: bool,
    },
    Boolean,
    Float,
    Enumeration(&'a [(String, String)]),
    Pointer(Ty),
    Array(Ty, Option<u64>),
    Struct(&'a [Member]),
    Union(&'a [Member]),
    Opaque,
}

#[derive(Clone, Copy)]
pub struct Types<'a> {
    info: &'a DebugInfo,
    pub pointer_bytes: u64,
    pub big_endian: bool,
    /// Whether a float of more than 8 bytes is x87's, and not IEEE's.
    pub has_x87_floats: bool,
}

impl From<Option<NodeId>> for Ty {
    fn from(node: Option<NodeId>) -> Self {
        node.map_or(Self::Void, |node| Self::Node(node, 0))
    }
}

impl<'a> Types<'a> {
    pub fn of(session: &'a Session) -> Self {
        let layout = &session.translation().module().layout;
        Self {
            info: session.debug_info(),
            pointer_bytes: (layout.pointer_width(0) / 8).into(),
            big_endian: layout.big_endian(),
            has_x87_floats: session.has_x87_floats(),
        }
    }

    /// What lies under the aliases.
    fn resolve(self, mut node: NodeId) -> Option<(NodeId, &'a SourceType)> {
        for _ in 0..DEEPEST {
            match self.info.types.get(&node)? {
                SourceType {
                    kind: TypeKind::Alias(under),
                    ..
                } => node = (*under)?,
                ty => return Some((node, ty)),
            }
        }
        None
    }

    pub fn shape(self, ty: Ty) -> Shape<'a> {
        let (node, source, taken) = match ty {
            Ty::Void => return Shape::Opaque,
            Ty::Integer(_) => return Shape::Integer { signed: true },
            Ty::Byte => return Shape::Integer { signed: false },
            Ty::Address => return Shape::Pointer(Ty::Void),
            Ty::Node(node, taken) => match self.resolve(node) {
                Some((node, source)) => (node, source, taken),
                None => return Shape::Opaque,
            },
        };
        match &source.kind {
            &TypeKind::Character { signed } if source.name.as_deref() == Some("char") => {
                Shape::Character { signed }
            }
            &TypeKind::Integer { signed } | &TypeKind::Character { signed } => {
                Shape::Integer { signed }
            }
            TypeKind::Boolean => Shape::Boolean,
            TypeKind::Float => Shape::Float,
            TypeKind::Enumeration { values, .. } => Shape::Enumeration(values),
            &TypeKind::Pointer(to) => Shape::Pointer(to.into()),
            TypeKind::Array { element, lengths } => {
                let is_last = taken + 1 >= lengths.len();
                let inner = if is_last {
                    (*element).into()
                } else {
                    Ty::Node(node, taken + 1)
                };
                Shape::Array(inner, lengths.get(taken).copied().flatten())
            }
            TypeKind::Struct(members) => Shape::Struct(members),
            TypeKind::Union(members) => Shape::Union(members),
            TypeKind::Alias(_) | TypeKind::Function(_) | TypeKind::Other => Shape::Opaque,
        }
    }

    /// In bytes, or 0 if it is not known.
    pub fn size(self, mut ty: Ty) -> u64 {
        let mut count = 1u64;
        for _ in 0..DEEPEST {
            let each = match (self.shape(ty), ty) {
                (Shape::Array(element, length), _) => {
                    (ty, count) = (element, count.saturating_mul(length.unwrap_or(0)));
                    continue;
                }
                (Shape::Pointer(_), _) => self.pointer_bytes,
                (_, Ty::Node(node, _)) => self.resolve(node).map_or(0, |it| it.1.bits / 8),
                (_, Ty::Integer(bytes)) => bytes,
                (_, ty) => (ty == Ty::Byte).into(),
            };
            return count.saturating_mul(each);
        }
        0
    }

    /// The bits of a bit-field, which has fewer than its type or starts within a byte.
    pub fn bit_field(self, member: &Member) -> Option<u32> {
        let ty = member.ty.into();
        let is_number = matches!(
            self.shape(ty),
            Shape::Integer { .. }
                | Shape::Character { .. }
                | Shape::Boolean
                | Shape::Enumeration(_)
        );
        let is_whole =
            member.bits / 8 == self.size(ty) && (member.bits | member.offset).is_multiple_of(8);
        (is_number && !is_whole && (1..=120).contains(&member.bits)).then_some(member.bits as u32)
    }

    /// As C would write it, but without qualifiers.
    pub fn name(self, mut ty: Ty) -> String {
        // What stands round the place of a variable's name, as `(*)[3]` does in `int (*p)[3]`.
        let mut declarator = String::new();
        let mut base = "?".to_owned();
        for _ in 0..DEEPEST {
            let source = match ty {
                Ty::Node(node, _) => self.info.types.get(&node),
                _ => None,
            };
            let name = source.and_then(|it| it.name.as_deref());
            let tagged = |tag| match name {
                Some(name) => format!("{tag} {name}"),
                None => format!("{tag} {{…}}"),
            };
            base = match (source.map(|it| &it.kind), name, self.shape(ty)) {
                (Some(TypeKind::Struct(_)), ..) => tagged("struct"),
                (Some(TypeKind::Union(_)), ..) => tagged("union"),
                (Some(TypeKind::Enumeration { .. }), ..) => tagged("enum"),
                (_, Some(name), _) => name.to_owned(),
                (Some(&TypeKind::Alias(under)), ..) => {
                    ty = under.into();
                    continue;
                }
                (Some(TypeKind::Function(_)), ..) => "function".into(),
                (Some(_), _, Shape::Pointer(to)) => {
                    (ty, declarator) = (to, format!("*{declarator}"));
                    continue;
                }
                (_, _, Shape::Array(element, length)) => {
                    if declarator.starts_with('*') {
                        declarator = format!("({declarator})");
                    }
                    declarator +=
                        &format!("[{}]", length.map(|it| it.to_string()).unwrap_or_default());
                    ty = element;
                    continue;
                }
                _ => match ty {
                    Ty::Void => "void".into(),
                    Ty::Integer(bytes) => format!("i{}", 8 * bytes),
                    Ty::Address => "ptr".into(),
                    Ty::Byte => "byte".into(),
                    Ty::Node(..) => "?".into(),
                },
            };
            break;
        }
        if base.len() > LONGEST_NAME {
            base = format!("{}…", &base[..base.floor_char_boundary(LONGEST_NAME)]);
        }
        let gap = if declarator.is_empty() || declarator.starts_with('[') {
            ""
        } else {
            " "
        };
        format!("{base}{gap}{declarator}")
    }
}
