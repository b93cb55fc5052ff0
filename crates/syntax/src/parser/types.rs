//! Types.

use super::tokens::unquote;
use super::{Pair, Pairs, Parser, Result, Rule, first_word, keyword, next, next_if};
use crate::ast::{AddressSpace, Era, Signature, TargetType, Type, TypeKind};
use crate::limits::{MAX_INTEGER_WIDTH, MAX_NESTING};
use crate::{Diagnostic, FloatKind, Span};

const DEFAULT_SPACE: AddressSpace = AddressSpace::Numbered(0);

impl<'a> Parser<'a> {
    pub(super) fn ty(&mut self, pair: Pair<'a>) -> Result<Type<'a>> {
        self.nested_type(pair, 0)
    }

    /// Suffixes nest without brackets, so `depth` counts both.
    fn nested_type(&mut self, pair: Pair<'a>, depth: usize) -> Result<Type<'a>> {
        let span = self.span(&pair);
        let mut word = first_word(&pair);
        // An integer type ends with its digits, even if a letter follows.
        if let Some(width) = word.strip_prefix('i') {
            word = &word[..=width.bytes().take_while(u8::is_ascii_digit).count()];
        }
        let simple = self.keyword_type(&pair, word)?;
        if span.end - span.start == word.len() as u32
            && let Some(kind) = simple
        {
            return Ok(Type { kind, span });
        }
        let mut parts = pair.into_inner();
        let depth = depth + parts.len();
        if depth > MAX_NESTING {
            let title = format!("this type nests deeper than the limit of {MAX_NESTING}");
            return Err(Diagnostic::error(span, title).into());
        }
        let mut kind = match simple {
            Some(kind) => kind,
            None => self.compound_type(next(&mut parts), depth)?,
        };
        if word == "ptr"
            && let Some(space) = next_if(&mut parts, Rule::address_space)
        {
            kind = TypeKind::Pointer(None, self.address_space(space)?);
        }
        let mut ty = Type { kind, span };
        while let Some(suffix) = parts.next() {
            let kind = if suffix.as_rule() == Rule::signature {
                let mut params = suffix.into_inner();
                TypeKind::Function(Box::new(Signature {
                    result: ty,
                    params: self.types(&mut params, depth)?,
                    variadic: params.next().is_some(),
                }))
            } else {
                self.pointer_to(ty, suffix, &mut parts)?
            };
            ty = Type { kind, span };
        }
        Ok(ty)
    }

    fn pointer_to(
        &self,
        pointee: Type<'a>,
        suffix: Pair<'a>,
        rest: &mut Pairs<'a>,
    ) -> Result<TypeKind<'a>> {
        let refuse = |span: Span, title: &str| Err(Diagnostic::error(span, title).into());
        let space = match suffix.as_rule() {
            Rule::star => DEFAULT_SPACE,
            _ if next_if(rest, Rule::star).is_some() => self.address_space(suffix)?,
            _ => return refuse(self.span(&suffix), "expected `*` after this address space"),
        };
        match pointee.kind {
            TypeKind::Void => refuse(pointee.span, "there is no `void*`: write `ptr` or `i8*`"),
            TypeKind::Pointer(None, _) => refuse(pointee.span, "there is no `ptr*`: write `ptr`"),
            TypeKind::Label | TypeKind::Metadata | TypeKind::Token => {
                refuse(pointee.span, "nothing can point to this type")
            }
            _ => Ok(TypeKind::Pointer(Some(Box::new(pointee)), space)),
        }
    }

    fn keyword_type(&mut self, pair: &Pair<'a>, word: &str) -> Result<Option<TypeKind<'a>>> {
        Ok(Some(match word {
            "" | "target" => return Ok(None),
            "ptr" => {
                self.module.era = Era::ExplicitTypes;
                TypeKind::Pointer(None, DEFAULT_SPACE)
            }
            "void" => TypeKind::Void,
            "label" => TypeKind::Label,
            "metadata" => TypeKind::Metadata,
            "token" => TypeKind::Token,
            "x86_mmx" => TypeKind::Mmx,
            "x86_amx" => TypeKind::Amx,
            _ => match word.strip_prefix('i').map(str::parse) {
                None => TypeKind::Float(keyword(pair, FloatKind::from_keyword)),
                Some(Ok(width @ 1..=MAX_INTEGER_WIDTH)) => TypeKind::Int(width),
                Some(_) => {
                    let title = format!(
                        "an integer type has from 1 to the limit of {MAX_INTEGER_WIDTH} bits"
                    );
                    return self.error(pair, title);
                }
            },
        }))
    }

    fn compound_type(&mut self, pair: Pair<'a>, depth: usize) -> Result<TypeKind<'a>> {
        let rule = pair.as_rule();
        if rule == Rule::local {
            return Ok(TypeKind::Named(self.name(&pair)?));
        }
        let mut parts = pair.into_inner();
        Ok(match rule {
            Rule::array_type => {
                let length = self.number(&next(&mut parts))?;
                TypeKind::Array(length, Box::new(self.nested_type(next(&mut parts), depth)?))
            }
            Rule::vector_type => TypeKind::Vector {
                scalable: next_if(&mut parts, Rule::vscale).is_some(),
                length: self.number(&next(&mut parts))?,
                element: Box::new(self.nested_type(next(&mut parts), depth)?),
            },
            Rule::target_type => TypeKind::Target(Box::new(TargetType {
                name: unquote(next(&mut parts).as_str()),
                types: self.types(&mut parts, depth)?,
                integers: parts
                    .map(|part| self.number(&part))
                    .collect::<Result<_>>()?,
            })),
            _ => TypeKind::Struct {
                fields: self.types(&mut parts, depth)?.into(),
                packed: rule == Rule::packed_type,
            },
        })
    }

    fn types(&mut self, pairs: &mut Pairs<'a>, depth: usize) -> Result<Vec<Type<'a>>> {
        let mut types = Vec::with_capacity(pairs.len());
        while let Some(ty) = next_if(pairs, Rule::ty) {
            types.push(self.nested_type(ty, depth)?);
        }
        Ok(types)
    }
}
