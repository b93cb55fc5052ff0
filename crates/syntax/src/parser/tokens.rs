//! Names, strings and numbers.

use std::borrow::Cow;
use std::str::FromStr;

use super::{Pair, Parser, Result, next};
use crate::ast::{AddressSpace, Identifier, Name};
use crate::expected::quote;

impl<'a> Parser<'a> {
    /// A `local`, `global` or `label`.
    pub(super) fn identifier(&self, pair: &Pair<'a>) -> Result<Identifier<'a>> {
        Ok(Identifier {
            name: self.name(pair)?,
            span: self.span(pair),
        })
    }

    /// A name that is being defined. An empty one is the same as none.
    pub(super) fn new_name(&self, pair: &Pair<'a>) -> Result<Option<Identifier<'a>>> {
        let identifier = self.identifier(pair)?;
        let is_empty = matches!(&identifier.name, Name::Text(text) if text.is_empty());
        Ok((!is_empty).then_some(identifier))
    }

    pub(super) fn name(&self, pair: &Pair<'a>) -> Result<Name<'a>> {
        let text = pair.as_str();
        let text = text.strip_suffix(':').unwrap_or_else(|| &text[1..]);
        if text.starts_with('"') {
            let name = unquote(text);
            if name.contains(&0) {
                return self.error(pair, "a name cannot contain a null byte");
            }
            Ok(Name::Text(name))
        } else if text.bytes().all(|byte| byte.is_ascii_digit()) {
            match text.parse() {
                Ok(number) if number < u32::MAX => Ok(Name::Numbered(number)),
                _ => self.error(pair, "this number is too large for a name"),
            }
        } else {
            Ok(Name::Text(text.as_bytes().into()))
        }
    }

    pub(super) fn number<T: FromStr>(&self, pair: &Pair) -> Result<T> {
        let too_large = |_| self.error(pair, format!("{} is too large here", quote(pair.as_str())));
        pair.as_str().parse().or_else(too_large)
    }

    pub(super) fn address_space(&self, pair: Pair<'a>) -> Result<AddressSpace> {
        let space = next(&mut pair.into_inner());
        match (space.as_str(), space.as_str().parse()) {
            (_, Ok(number @ ..0x100_0000)) => Ok(AddressSpace::Numbered(number)),
            ("\"A\"", _) => Ok(AddressSpace::Alloca),
            ("\"G\"", _) => Ok(AddressSpace::Globals),
            ("\"P\"", _) => Ok(AddressSpace::Program),
            _ => self.error(
                &space,
                "an address space is a 24-bit number, \"A\", \"G\" or \"P\"",
            ),
        }
    }
}

/// The bytes of a quoted string. A backslash that starts no escape stands for itself.
pub(crate) fn unquote(quoted: &str) -> Cow<'_, [u8]> {
    let mut rest = &quoted.as_bytes()[1..quoted.len() - 1];
    if !rest.contains(&b'\\') {
        return rest.into();
    }
    let hex = |digit: u8| char::from(digit).to_digit(16).map(|value| value as u8);
    let mut bytes = Vec::with_capacity(rest.len());
    while let Some(&first) = rest.first() {
        let (byte, length) = match *rest {
            [b'\\', b'\\', ..] => (b'\\', 2),
            [b'\\', high, low, ..] => match (hex(high), hex(low)) {
                (Some(high), Some(low)) => (high << 4 | low, 3),
                _ => (first, 1),
            },
            _ => (first, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
    bytes.into()
}
