//! An argument, written as C would initialise a variable of its type. A pointer takes what it leads
//! to, so that `{1, {2, NULL}}` is a list of two nodes.

use ll2acl2_eval::{Invocation, Value, parse_string};
use ll2acl2_ir::debug::Member;
use ll2acl2_model::{Program, ValueKind, ValueType};
use num_bigint::BigUint;

use super::signature::LARGEST_VALUE;
use super::{Shape, Ty, Types};

const DEEPEST: usize = 200;
const MOST_BLOCKS: usize = 1000;

type Result<T> = std::result::Result<T, String>;

pub struct Initialiser<'a> {
    types: Types<'a>,
    program: &'a Program,
    invocation: &'a mut Invocation,
    depth: usize,
    /// The address of each block that it has stored, and the type of that block's elements.
    pub placed: Vec<(u64, Ty)>,
}

impl<'a> Initialiser<'a> {
    pub fn new(types: Types<'a>, program: &'a Program, invocation: &'a mut Invocation) -> Self {
        Self {
            types,
            program,
            invocation,
            depth: 0,
            placed: Vec::new(),
        }
    }

    /// The value's bytes, as memory would hold them.
    pub fn read(&mut self, text: &str, ty: Ty) -> Result<Vec<u8>> {
        let (text, size) = (text.trim(), self.types.size(ty));
        if size > LARGEST_VALUE || self.depth > DEEPEST {
            return Err("it is too large, or too deeply nested".into());
        }
        self.depth += 1;
        let mut bytes = match self.types.shape(ty) {
            Shape::Pointer(to) => {
                let address = self.pointer(text, to)?;
                self.in_order(&address, size)
            }
            Shape::Array(element, length) => {
                let mut bytes = self.elements(text, element)?;
                // A string may fill its array, and then has no final 0.
                bytes.pop_if(|_| text.starts_with('"'));
                if bytes.len() as u64 > size {
                    return Err(format!(
                        "`{text}` has more than {} elements",
                        length.unwrap_or(0)
                    ));
                }
                bytes
            }
            Shape::Struct(members) => self.members(text, ty, members, members.len())?,
            Shape::Union(members) => self.members(text, ty, members, 1)?,
            Shape::Opaque => return Err(format!("a `{}` cannot be typed", self.types.name(ty))),
            _ if size == 0 => Vec::new(),
            shape => {
                let is_x87 = matches!(shape, Shape::Float) && size > 8 && self.types.has_x87_floats;
                self.in_order(
                    &number(text, shape, if is_x87 { 80 } else { 8 * size as u32 })?,
                    size,
                )
            }
        };
        self.depth -= 1;
        bytes.resize(size as usize, 0);
        Ok(bytes)
    }

    pub fn place(&mut self, element: Ty, bytes: Vec<u8>) -> Result<u64> {
        let stored: usize = self.invocation.stores.iter().map(|it| it.1.len()).sum();
        if self.placed.len() >= MOST_BLOCKS || (stored + bytes.len()) as u64 > 16 * LARGEST_VALUE {
            return Err("it has too much data".into());
        }
        let address = self.invocation.place(bytes);
        self.invocation
            .elements
            .push((address, self.types.size(element).max(1)));
        self.placed.push((address, element));
        Ok(address)
    }

    fn pointer(&mut self, text: &str, to: Ty) -> Result<BigUint> {
        let text = text.trim_start_matches(['&', ' ']);
        let bytes = match (text.chars().next(), self.types.shape(to)) {
            _ if matches!(text, "NULL" | "nullptr") => return Ok(BigUint::ZERO),
            (Some('[' | '{'), _) if self.types.size(to) == 0 => {
                let name = self.types.name(to);
                return Err(format!(
                    "a `{name}` has no size, so name the elements' type, as in `i32[1, 2, 3]`"
                ));
            }
            (Some('{'), Shape::Struct(_) | Shape::Union(_)) => self.read(text, to)?,
            (Some('[' | '{'), _) => self.elements(text, to)?,
            (Some('"'), _) if self.types.size(to) > 0 => self.elements(text, to)?,
            // An address, or an array that names its type.
            _ => {
                let (width, kind) = (8 * self.types.pointer_bytes as u32, ValueKind::Pointer);
                return self
                    .invocation
                    .argument(text, ValueType { width, kind }, self.program);
            }
        };
        self.place(to, bytes).map(BigUint::from)
    }

    fn elements(&mut self, text: &str, element: Ty) -> Result<Vec<u8>> {
        if text.starts_with('"') {
            return match self.types.size(element) {
                1 => parse_string(text),
                _ => Err(format!(
                    "a string is no array of `{}`",
                    self.types.name(element)
                )),
            };
        }
        let mut bytes = Vec::new();
        for item in items(text, "an array, as in `[1, 2, 3]`")? {
            bytes.extend(self.read(item, element)?);
            if bytes.len() as u64 > LARGEST_VALUE {
                return Err("it has too much data".into());
            }
        }
        Ok(bytes)
    }

    /// As in C, a member that is left out is 0.
    fn members(&mut self, text: &str, ty: Ty, members: &[Member], most: usize) -> Result<Vec<u8>> {
        let name = self.types.name(ty);
        let mut bytes = vec![0; self.types.size(ty) as usize];
        let items = items(text, &format!("a `{name}`, as in `{{1, 2}}`"))?;
        let mut next = 0;
        for (count, mut item) in items.iter().copied().enumerate().filter(|_| items != ["0"]) {
            if let Some((field, value)) = item.split_once('=')
                && let field = field.trim().trim_start_matches('.')
                && field.chars().all(|it| it.is_alphanumeric() || it == '_')
            {
                let found = members.iter().position(|it| it.name == field);
                (next, item) = (
                    found.ok_or_else(|| format!("`{name}` has no member `{field}`"))?,
                    value.trim(),
                );
            }
            let member = members.get(next).filter(|_| count < most);
            let member =
                member.ok_or_else(|| format!("`{text}` has more values than a `{name}` takes"))?;
            next += 1;
            let value = match self.types.bit_field(member) {
                Some(width) => {
                    let bits = number(item, self.types.shape(member.ty.into()), width)?;
                    let (skipped, length) = (
                        member.offset % 8,
                        (member.offset % 8 + u64::from(width)).div_ceil(8),
                    );
                    let shift = if self.types.big_endian {
                        8 * length - skipped - u64::from(width)
                    } else {
                        skipped
                    };
                    self.in_order(&(bits << shift), length)
                }
                None => self.read(item, member.ty.into())?,
            };
            let room = bytes
                .iter_mut()
                .skip((member.offset / 8).min(LARGEST_VALUE) as usize);
            room.zip(value).for_each(|(to, byte)| *to |= byte);
        }
        Ok(bytes)
    }

    fn in_order(&self, number: &BigUint, size: u64) -> Vec<u8> {
        let mut bytes = number.to_bytes_le();
        bytes.resize(size as usize, 0);
        if self.types.big_endian {
            bytes.reverse();
        }
        bytes
    }
}

fn number(text: &str, shape: Shape, mut width: u32) -> Result<BigUint> {
    let mut kind = ValueKind::Integer;
    let mut text = text;
    match shape {
        _ if text.starts_with(['[', '{', '"']) => {
            return Err(format!("`{text}` is not one number"));
        }
        Shape::Float => kind = ValueKind::Float,
        Shape::Boolean => width = 1,
        Shape::Enumeration(values) => {
            text = values
                .iter()
                .find(|it| it.0 == text)
                .map_or(text, |it| &it.1)
        }
        _ => {}
    }
    let letter = text.strip_prefix('\'').and_then(|it| it.strip_suffix('\''));
    match letter
        .map(|it| parse_string(&format!("\"{it}\"")))
        .transpose()?
        .as_deref()
    {
        None => Ok(Value::parse(text, ValueType { width, kind })?.bits),
        Some([byte, 0]) => Ok(Value::parse(&byte.to_string(), ValueType { width, kind })?.bits),
        Some(_) => Err(format!("`{text}` is not one character")),
    }
}

/// What stands between the commas, within `{}` or `[]`.
fn items<'a>(text: &'a str, expected: &str) -> Result<Vec<&'a str>> {
    let within = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    let inner = within('{', '}').or_else(|| within('[', ']'));
    let inner = inner.ok_or_else(|| format!("`{text}` is not {expected}"))?;
    let (mut items, mut start, mut depth) = (Vec::new(), 0, 0i32);
    let (mut quote, mut is_escaped) = (None, false);
    for (at, letter) in inner.char_indices() {
        match (quote, letter) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) => quote = quote.filter(|_| letter != open),
            (_, '"' | '\'') => quote = Some(letter),
            (_, '{' | '[') => depth += 1,
            (_, '}' | ']') if depth == 0 => return Err(format!("`{text}` is not {expected}")),
            (_, '}' | ']') => depth -= 1,
            (_, ',') if depth == 0 => {
                items.push(inner[std::mem::replace(&mut start, at + 1)..at].trim())
            }
            _ => {}
        }
    }
    items.extend(Some(inner[start..].trim()).filter(|it| !it.is_empty()));
    Ok(items)
}
