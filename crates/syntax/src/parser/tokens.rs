//! Names, strings, numbers and attributes.

use std::borrow::Cow;
use std::str::FromStr;

use pest::Parser as _;

use super::grammar::Grammar;
use super::{Pair, Pairs, Parser, Result, Rule, first_word, next};
use crate::ast::{AddressSpace, Attributes, Identifier, Name};
use crate::expected::quote;
use crate::{Diagnostic, Span, attributes};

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

    /// Takes the attributes at the front of `pairs`.
    pub(super) fn attributes(&mut self, pairs: &mut Pairs<'a>) -> Result<Attributes<'a>> {
        let mut found = Attributes::default();
        while let Some(pair) = pairs.peek() {
            match pair.as_rule() {
                Rule::alignment => found.align = self.alignment(pair)?,
                Rule::address_space => found.address_space = Some(self.address_space(pair)?),
                Rule::by_value => {
                    let ty = pair.into_inner().next().map(|ty| self.ty(ty)).transpose()?;
                    found.by_value = Some(ty.map(Box::new));
                }
                Rule::word_attribute => match first_word(&pair) {
                    // Until 3.4 `dllimport` was a linkage of its own.
                    "external" | "extern_weak" | "dllimport" => found.external = true,
                    word if attributes::is_known(word) => {}
                    word => self.unknown_attribute(word, self.span(&pair))?,
                },
                // The pieces of attachments, sections, comdats and prefix data.
                Rule::quoted
                | Rule::unused_constant
                | Rule::wrapped_value
                | Rule::comdat_name
                | Rule::metadata_name
                | Rule::node_number
                | Rule::field_name
                | Rule::word
                | Rule::number => {}
                _ => break,
            }
            pairs.next();
        }
        Ok(found)
    }

    /// Early versions wrote `align 0` for the default.
    fn alignment(&self, pair: Pair<'a>) -> Result<Option<u64>> {
        let number = next(&mut pair.into_inner());
        match self.number::<u64>(&number)? {
            0 => Ok(None),
            align if align.is_power_of_two() && align <= 1 << 32 => Ok(Some(align)),
            _ => self.error(
                &number,
                "an alignment must be a power of two, and at most 2^32",
            ),
        }
    }

    fn unknown_attribute(&mut self, word: &'a str, span: Span) -> Result<()> {
        const MOST_WARNINGS: usize = 100;
        let before = self.source.original[..span.start as usize].trim_end_matches([' ', '\t']);
        let refuse = |expected: &str| {
            let span = Span::new(span.start as usize, span.start as usize + word.len());
            let title = format!("expected {expected}, found {}", quote(word));
            Err(Diagnostic::error(span, title).into())
        };
        // At the start of a line it is far likelier to be a misspelt instruction or definition.
        if before.ends_with(['\n', '\r']) {
            return refuse(match self.piece {
                Some(Rule::statement) => "an instruction",
                _ => "a top-level definition",
            });
        }
        if Grammar::parse(Rule::reserved_word, word).is_ok() {
            return refuse("a well-formed attribute");
        }
        if self.warnings.len() < MOST_WARNINGS && self.unknown_attributes.insert(word) {
            let title = format!("unknown attribute {} is ignored", quote(word));
            let hint = "it is not in LLVM 3.2 to 22; if it changes what the code does, the model misses that";
            self.warnings
                .push(Diagnostic::warning(span, title).with_hint(hint));
        }
        Ok(())
    }
}

/// The bytes of a quoted string. A backslash that starts no escape stands for itself.
pub(super) fn unquote(quoted: &str) -> Cow<'_, [u8]> {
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
