//! Attributes, and all else that may stand among them: linkages, conventions and attachments.

use pest::Parser as _;

use super::{Grammar, Pair, Pairs, Parser, Result, Rule, first_word, next, next_if, unquote};
use crate::ast::{Attribute, Attributes};
use crate::attributes::{self, Word};
use crate::expected::quote;
use crate::metadata::NodeId;
use crate::{Convention, Diagnostic, Flags, Linkage, Span};

impl<'a> Parser<'a> {
    /// Takes the attributes at the front of `pairs`.
    pub(super) fn attributes(&mut self, pairs: &mut Pairs<'a>) -> Result<Attributes<'a>> {
        let mut found = Attributes::default();
        self.add_attributes(pairs, &mut found)?;
        Ok(found)
    }

    pub(super) fn add_attributes(
        &mut self,
        pairs: &mut Pairs<'a>,
        found: &mut Attributes<'a>,
    ) -> Result<()> {
        while let Some(pair) = pairs.peek() {
            match pair.as_rule() {
                Rule::alignment => found.align = self.alignment(pair)?,
                Rule::address_space => found.address_space = Some(self.address_space(pair)?),
                Rule::by_value => {
                    let ty = pair.into_inner().next().map(|ty| self.ty(ty)).transpose()?;
                    found.by_value = Some(ty.map(Box::new));
                }
                Rule::word_attribute => self.word_attribute(pair, found)?,
                Rule::convention_number => found.convention = Convention::numbered(pair.as_str()),
                Rule::group_number => {
                    let group = pair.as_str().parse().map(Attribute::Group);
                    found.others.extend(group);
                }
                Rule::text_attribute => {
                    let mut strings = pair.into_inner().map(|quoted| unquote(quoted.as_str()));
                    let mut string = || strings.next().unwrap_or_default();
                    found.others.push(Attribute::Text(string(), string()));
                }
                Rule::section => {
                    let (name, _) = self.text(&next(&mut pair.into_inner()));
                    found.others.push(Attribute::Section(name));
                }
                Rule::function_data => {
                    let word = first_word(&pair);
                    let data = Box::new(self.typed(&mut pair.into_inner())?);
                    found.others.extend(match word {
                        "prefix" => Some(Attribute::Prefix(data)),
                        "personality" => Some(Attribute::Personality(data)),
                        // A prologue may do nothing but go on to the body.
                        _ => None,
                    });
                }
                Rule::metadata_name => {
                    pairs.next();
                    let node = next_if(pairs, Rule::node_number);
                    match pair.as_str().trim_ascii_end() {
                        "!dbg" => found.debug = node.and_then(|node| NodeId::parse(node.as_str())),
                        "!noundef" => found.flags |= Flags::NOUNDEF,
                        "!nonnull" => found.flags |= Flags::NONNULL,
                        _ => {}
                    }
                    continue;
                }
                // The pieces of attachments and comdats.
                Rule::quoted
                | Rule::wrapped_value
                | Rule::comdat_name
                | Rule::node_number
                | Rule::field_name
                | Rule::word
                | Rule::number => {}
                _ => break,
            }
            pairs.next();
        }
        Ok(())
    }

    fn word_attribute(&mut self, pair: Pair<'a>, found: &mut Attributes<'a>) -> Result<()> {
        let word = first_word(&pair);
        match attributes::word(word) {
            Some(Word::Flag(flag)) => found.flags |= flag,
            Some(Word::Linkage(linkage)) => found.linkage = Some(linkage),
            Some(Word::Convention(convention)) => found.convention = convention,
            Some(Word::ElementType) => {
                let mut parts = pair.into_inner().flatten();
                if let Some(ty) = parts.find(|part| part.as_rule() == Rule::ty) {
                    found.others.push(Attribute::ElementType(self.ty(ty)?));
                }
            }
            // Until 3.4 it was a linkage of its own.
            Some(Word::Skipped) if word == "dllimport" => {
                found.linkage.get_or_insert(Linkage::External);
            }
            Some(Word::Skipped) => {}
            None => {
                self.unknown_attribute(word, self.span(&pair))?;
                // For all that is known of it.
                found.convention = Convention::Other;
            }
        }
        Ok(())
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
