//! Bytes as a value of one of the source's types.

use std::fmt;

use ll2acl2_eval::witness::{Byte, Witness};
use ll2acl2_eval::{self as eval, Radix};
use ll2acl2_ir::debug::Member;
use ll2acl2_model::{ValueKind, ValueType};
use num_bigint::BigUint;

use super::{Shape, Ty, Types};

/// The parts that are shown of one array or struct, and of all values together.
const MOST_PARTS: usize = 32;
const MOST_ITEMS: usize = 3000;
const DEEPEST: usize = 12;
/// In bytes.
const WIDEST_NUMBER: u64 = 16;

/// A value in the source's terms, or a call that holds some. It displays much as C writes it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// No other item of its scene has it.
    pub id: u32,
    pub kind: ItemKind,
    /// Of a function, variable, field or block, or the index of an element.
    pub name: String,
    /// As C writes it, without qualifiers.
    pub ty: String,
    /// Of a variable: the register that holds it, or `*%p` for the memory at one.
    pub register: Option<String>,
    /// For a reader, where it has no parts. The words may change.
    pub text: String,
    /// The item that a pointer leads to.
    pub target: Option<u32>,
    pub parts: Vec<Item>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ItemKind {
    Number,
    Pointer,
    Array,
    /// Or a union.
    Struct,
    /// It was never given a value.
    Unset,
    /// No register holds it now, or its type is not known.
    Unknown,
    Freed,
    /// An open call, or the globals. Its parts are the variables.
    Frame,
    /// It stands for more items than are shown.
    Summary,
}

/// Where a value's bytes are.
pub enum Held {
    Memory(u64),
    /// In the order that memory would have them. `None` is one that nothing holds.
    Bytes(Vec<Option<Byte>>),
}

/// An item that holds an address.
#[derive(Clone, Copy)]
pub struct Pointer {
    pub id: u32,
    pub address: u64,
    pub byte: Byte,
    pub to: Ty,
}

/// An item that lies in memory.
pub struct Spot {
    pub id: u32,
    pub address: u64,
    pub size: u64,
    /// As in `a[2].next`.
    pub path: String,
}

pub struct Reader<'a> {
    pub types: Types<'a>,
    witness: Option<&'a Witness>,
    is_hex: bool,
    count: u32,
    pub pointers: Vec<Pointer>,
    /// A whole comes before its parts.
    pub spots: Vec<Spot>,
}

/// A value, or a part of one.
#[derive(Clone, Copy)]
struct Part<'a> {
    held: &'a Held,
    offset: u64,
    path: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    /// With no witness it reads no memory.
    pub fn new(types: Types<'a>, witness: Option<&'a Witness>, is_hex: bool) -> Self {
        Self {
            types,
            witness,
            is_hex,
            count: 0,
            pointers: Vec::new(),
            spots: Vec::new(),
        }
    }

    pub fn is_full(&self) -> bool {
        self.count as usize >= MOST_ITEMS
    }

    pub fn item(
        &mut self,
        kind: ItemKind,
        name: impl Into<String>,
        text: impl Into<String>,
    ) -> Item {
        self.count += 1;
        Item {
            id: self.count,
            kind,
            name: name.into(),
            ty: String::new(),
            register: None,
            text: text.into(),
            target: None,
            parts: Vec::new(),
        }
    }

    /// `length` makes it an array of so many of `ty`.
    pub fn read(&mut self, name: &str, ty: Ty, length: Option<u64>, held: &Held) -> Item {
        let part = Part {
            held,
            offset: 0,
            path: name,
            depth: 0,
        };
        let Some(length) = length else {
            return self.value(name, ty, part);
        };
        let mut item = self.placed(name, self.types.size(ty).saturating_mul(length), part);
        item.ty = format!("{}[{length}]", self.types.name(ty));
        self.elements(&mut item, ty, length, part);
        item
    }

    /// A block that has been freed. Pointers may still lead to it.
    pub fn freed(&mut self, name: &str, address: u64, size: u64) -> Item {
        let item = self.item(ItemKind::Freed, name, "freed");
        self.spots.push(Spot {
            id: item.id,
            address,
            size,
            path: name.to_owned(),
        });
        item
    }

    fn placed(&mut self, name: &str, size: u64, part: Part) -> Item {
        let item = self.item(ItemKind::Unknown, name, "?");
        if let Held::Memory(address) = part.held {
            self.spots.push(Spot {
                id: item.id,
                address: address.wrapping_add(part.offset),
                size,
                path: part.path.to_owned(),
            });
        }
        item
    }

    fn value(&mut self, name: &str, ty: Ty, part: Part) -> Item {
        let size = self.types.size(ty);
        let mut item = self.placed(name, size, part);
        item.ty = self.types.name(ty);
        match self.types.shape(ty) {
            _ if part.depth > DEEPEST => {}
            Shape::Array(element, Some(length)) => self.elements(&mut item, element, length, part),
            Shape::Struct(members) | Shape::Union(members) => {
                self.members(&mut item, members, part)
            }
            Shape::Array(_, None) | Shape::Opaque => {}
            _ if !(1..=WIDEST_NUMBER).contains(&size) => {}
            shape => self.scalar(&mut item, shape, part, 0, 8 * size as u32),
        }
        item
    }

    fn elements(&mut self, item: &mut Item, element: Ty, length: u64, whole: Part) {
        let size = self.types.size(element);
        self.parts(item, ItemKind::Array, length, |this, index| {
            let part = Part {
                offset: whole.offset.wrapping_add(size.wrapping_mul(index as u64)),
                path: &format!("{}[{index}]", whole.path),
                depth: whole.depth + 1,
                ..whole
            };
            this.value(&index.to_string(), element, part)
        });
    }

    fn members(&mut self, item: &mut Item, members: &[Member], whole: Part) {
        self.parts(
            item,
            ItemKind::Struct,
            members.len() as u64,
            |this, index| {
                let member = &members[index];
                let (name, ty) = (&member.name, member.ty.into());
                let part = Part {
                    offset: whole.offset.wrapping_add(member.offset / 8),
                    path: &format!(
                        "{}{}{name}",
                        whole.path,
                        if name.is_empty() { "" } else { "." }
                    ),
                    depth: whole.depth + 1,
                    ..whole
                };
                let Some(width) = this.types.bit_field(member) else {
                    return this.value(name, ty, part);
                };
                let mut field = this.item(ItemKind::Unknown, name, "?");
                field.ty = format!("{} : {width}", this.types.name(ty));
                this.scalar(
                    &mut field,
                    this.types.shape(ty),
                    part,
                    member.offset as u32 % 8,
                    width,
                );
                field
            },
        );
    }

    fn parts(
        &mut self,
        item: &mut Item,
        kind: ItemKind,
        count: u64,
        read: impl Fn(&mut Self, usize) -> Item,
    ) {
        (item.kind, item.text) = (kind, String::new());
        while (item.parts.len() as u64) < count {
            let shown = item.parts.len();
            if shown == MOST_PARTS || self.is_full() {
                let text = format!("{} more", count - shown as u64);
                return item.parts.push(self.item(ItemKind::Summary, "", text));
            }
            item.parts.push(read(self, shown));
        }
    }

    /// It has `width` bits, which start `skipped` bits into the part.
    fn scalar(&mut self, item: &mut Item, shape: Shape, part: Part, skipped: u32, mut width: u32) {
        let length = (skipped + width).div_ceil(8);
        let byte = |index: u32| {
            let offset = part.offset.wrapping_add(index.into());
            match part.held {
                Held::Memory(address) => Some(self.witness?.byte(address.wrapping_add(offset))),
                Held::Bytes(bytes) => *bytes.get(usize::try_from(offset).ok()?)?,
            }
        };
        // x87's `long double` has 10 bytes, and then padding that nothing sets.
        let is_x87 = matches!(shape, Shape::Float) && width > 64 && self.types.has_x87_floats;
        let length = if is_x87 { 10 } else { length };
        width = width.min(8 * length);
        let Some(mut bytes) = (0..length).map(byte).collect::<Option<Vec<_>>>() else {
            return item.text = "not kept".into();
        };
        let mut shift = skipped;
        if self.types.big_endian {
            bytes.reverse();
            shift = 8 * length - skipped - width;
        }
        let field = |of: fn(&Byte) -> u8| {
            let all = bytes
                .iter()
                .rev()
                .fold(0u128, |all, it| all << 8 | u128::from(of(it)));
            all >> shift & u128::MAX >> (128 - width)
        };
        let (bits, is_poison) = (field(|it| it.bits), bytes.iter().any(|it| it.is_poison));
        if field(|it| it.undefined) != 0 && !is_poison {
            return (item.kind, item.text) = (ItemKind::Unset, "unset".into());
        }
        (item.kind, item.text) = (ItemKind::Number, self.number(shape, bits, width));
        if let Shape::Pointer(to) = shape {
            item.kind = ItemKind::Pointer;
            self.pointers.extend((bits != 0).then_some(Pointer {
                id: item.id,
                address: bits as u64,
                byte: bytes[0],
                to,
            }));
        } else if is_poison {
            item.text += " (poison)";
        }
    }

    fn number(&self, shape: Shape, bits: u128, width: u32) -> String {
        let show = |kind, radix| {
            let (ty, bits) = (ValueType { width, kind }, BigUint::from(bits));
            eval::Value { ty, bits }.show(if self.is_hex { Radix::Hex } else { radix })
        };
        let integer = |signed| match signed {
            true if width == 1 && bits == 1 => "-1".into(),
            true => show(ValueKind::Integer, Radix::Signed),
            false => show(ValueKind::Integer, Radix::Unsigned),
        };
        match shape {
            Shape::Pointer(_) if bits == 0 => "NULL".into(),
            Shape::Pointer(_) => format!("{bits:#x}"),
            Shape::Float => show(ValueKind::Float, Radix::Signed),
            _ if self.is_hex => integer(false),
            Shape::Boolean if bits < 2 => (bits == 1).to_string(),
            Shape::Character { .. } if bits == 0 => r"'\0'".into(),
            Shape::Character { .. } if bits == 34 => "'\"'".into(),
            Shape::Character { .. } if matches!(bits, 9 | 10 | 32..=126) => {
                format!("'{}'", (bits as u8).escape_ascii())
            }
            Shape::Integer { signed } | Shape::Character { signed } => integer(signed),
            Shape::Enumeration(values) => {
                let text = integer(values.iter().any(|it| it.1.starts_with('-')));
                let named = values.iter().find(|it| it.1 == text);
                named.map_or(text, |it| it.0.clone())
            }
            _ => integer(false),
        }
    }
}

impl fmt::Display for Item {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [open, close] = match self.kind {
            ItemKind::Array => ["[", "]"],
            ItemKind::Struct | ItemKind::Frame => ["{", "}"],
            _ => return out.write_str(&self.text),
        };
        out.write_str(open)?;
        for (index, part) in self.parts.iter().enumerate() {
            out.write_str(if index == 0 { "" } else { ", " })?;
            if self.kind != ItemKind::Array && !part.name.is_empty() {
                write!(out, ".{} = ", part.name)?;
            }
            part.fmt(out)?;
        }
        out.write_str(close)
    }
}
