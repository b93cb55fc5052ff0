//! Values, and the expressions that instructions and constants share.

use super::tokens::unquote;
use super::{Pair, Pairs, Parser, Result, Rule, first_word, flags, keyword, next, next_if};
use crate::ast::{Address, Brackets, Era, Expression, Integer, Notation, Typed, Value, ValueKind};
use crate::limits::MAX_LITERAL_DIGITS;
use crate::{BinaryOp, CastOp, FloatKind, FloatPredicate, IntPredicate};

impl<'a> Parser<'a> {
    pub(super) fn typed(&mut self, pairs: &mut Pairs<'a>) -> Result<Typed<'a>> {
        Ok(Typed {
            ty: self.ty(next(pairs))?,
            value: self.value(next(pairs))?,
        })
    }

    pub(super) fn operands<const N: usize>(
        &mut self,
        pairs: &mut Pairs<'a>,
    ) -> Result<Box<[Typed<'a>; N]>> {
        let mut operands = Vec::with_capacity(N);
        for _ in 0..N {
            operands.push(self.typed(pairs)?);
        }
        Ok(operands.try_into().expect("there are N operands"))
    }

    fn elements(&mut self, pairs: &mut Pairs<'a>) -> Result<Vec<Typed<'a>>> {
        let mut elements = Vec::with_capacity(pairs.len() / 2);
        while let Some(ty) = next_if(pairs, Rule::ty) {
            elements.push(Typed {
                ty: self.ty(ty)?,
                value: self.value(next(pairs))?,
            });
        }
        Ok(elements)
    }

    pub(super) fn value(&mut self, pair: Pair<'a>) -> Result<Value<'a>> {
        let span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::local => ValueKind::Local(self.name(&pair)?),
            Rule::global => ValueKind::Global(self.name(&pair)?),
            Rule::integer => self.integer(&pair)?,
            Rule::float => self.float(&pair)?,
            Rule::keyword_value => match first_word(&pair) {
                "true" => ValueKind::Bool(true),
                "false" => ValueKind::Bool(false),
                "null" => ValueKind::Null,
                "none" => ValueKind::None,
                "zeroinitializer" => ValueKind::Zero,
                word => ValueKind::Undefined {
                    is_poison: word == "poison",
                },
            },
            Rule::bytes => ValueKind::Bytes(unquote(next(&mut pair.into_inner()).as_str())),
            Rule::array => self.aggregate(Brackets::Array, pair)?,
            Rule::vector => self.aggregate(Brackets::Vector, pair)?,
            Rule::structure => self.aggregate(Brackets::Struct, pair)?,
            Rule::packed => self.aggregate(Brackets::PackedStruct, pair)?,
            Rule::splat => ValueKind::Splat(Box::new(self.typed(&mut pair.into_inner())?)),
            Rule::wrapped_global => ValueKind::Global(self.name(&next(&mut pair.into_inner()))?),
            Rule::signed_pointer => {
                ValueKind::SignedPointer(self.elements(&mut pair.into_inner())?.into())
            }
            Rule::block_address => {
                let mut names = pair.into_inner();
                let function = self.identifier(&next(&mut names))?;
                ValueKind::BlockAddress(Box::new((function, self.identifier(&next(&mut names))?)))
            }
            _ => {
                let flags = flags(&pair);
                ValueKind::Expression(Box::new(self.expression(pair)?), flags)
            }
        };
        Ok(Value { kind, span })
    }

    fn aggregate(&mut self, brackets: Brackets, pair: Pair<'a>) -> Result<ValueKind<'a>> {
        Ok(ValueKind::Aggregate(
            brackets,
            self.elements(&mut pair.into_inner())?.into(),
        ))
    }

    fn integer(&self, pair: &Pair<'a>) -> Result<ValueKind<'a>> {
        let text = pair.as_str();
        let (notation, digits) = match text.as_bytes()[0] {
            b'-' => (Notation::NegativeDecimal, &text[1..]),
            b'u' => (Notation::Hex, &text[3..]),
            b's' => (Notation::SignedHex, &text[3..]),
            _ => (Notation::Decimal, text),
        };
        if digits.len() > MAX_LITERAL_DIGITS {
            return self.error(
                pair,
                format!("this number is longer than the limit of {MAX_LITERAL_DIGITS} digits"),
            );
        }
        Ok(ValueKind::Integer(Integer { digits, notation }))
    }

    fn float(&self, pair: &Pair<'a>) -> Result<ValueKind<'a>> {
        let text = pair.as_str();
        let literal = match text.strip_prefix("0x") {
            Some(hex) => hex_float(hex),
            None => text
                .parse()
                .ok()
                .map(|value: f64| ValueKind::Float(FloatKind::Double, [value.to_bits(), 0])),
        };
        literal.map_or_else(
            || self.error(pair, "this floating-point literal has too many digits"),
            Ok,
        )
    }

    /// Each kind has its own function, which keeps the frames of a deep constant small.
    pub(super) fn expression(&mut self, pair: Pair<'a>) -> Result<Expression<'a>> {
        let head = pair.clone();
        let parts = &mut pair.into_inner();
        match head.as_rule() {
            Rule::binary | Rule::constant_binary => {
                let operator = keyword(&head, BinaryOp::from_keyword);
                self.two_alike(parts)
                    .map(|operands| Expression::Binary(operator, operands))
            }
            Rule::compare | Rule::constant_compare => self.comparison(parts),
            Rule::cast | Rule::constant_cast => {
                self.cast(keyword(&head, CastOp::from_keyword), parts)
            }
            Rule::address | Rule::constant_address => self.element_address(parts),
            _ => self.other_expression(first_word(&head), parts),
        }
    }

    fn comparison(&mut self, parts: &mut Pairs<'a>) -> Result<Expression<'a>> {
        let predicate = next(parts);
        let operands = self.two_alike(parts)?;
        Ok(match predicate.as_rule() {
            Rule::int_predicate => {
                Expression::ICmp(keyword(&predicate, IntPredicate::from_keyword), operands)
            }
            _ => Expression::FCmp(keyword(&predicate, FloatPredicate::from_keyword), operands),
        })
    }

    fn cast(&mut self, operator: CastOp, parts: &mut Pairs<'a>) -> Result<Expression<'a>> {
        Ok(Expression::Cast(
            operator,
            self.typed(parts)?,
            self.ty(next(parts))?,
        ))
    }

    fn element_address(&mut self, parts: &mut Pairs<'a>) -> Result<Expression<'a>> {
        next_if(parts, Rule::in_range);
        Ok(Expression::GetElementPtr(
            self.address(parts)?,
            self.elements(parts)?,
        ))
    }

    fn other_expression(&mut self, word: &str, parts: &mut Pairs<'a>) -> Result<Expression<'a>> {
        Ok(match word {
            "fneg" => Expression::FNeg(self.typed(parts)?),
            "freeze" => Expression::Freeze(self.typed(parts)?),
            "select" => Expression::Select(self.operands(parts)?),
            "extractvalue" => Expression::ExtractValue(self.typed(parts)?, self.path(parts)?),
            "insertvalue" => Expression::InsertValue(self.operands(parts)?, self.path(parts)?),
            "extractelement" => Expression::ExtractElement(*self.operands(parts)?),
            "insertelement" => Expression::InsertElement(self.operands(parts)?),
            _ => Expression::ShuffleVector(self.operands(parts)?),
        })
    }

    /// Two operands. An instruction writes their type once, and a constant twice.
    fn two_alike(&mut self, parts: &mut Pairs<'a>) -> Result<[Typed<'a>; 2]> {
        let first = self.typed(parts)?;
        let ty = match next_if(parts, Rule::ty) {
            Some(ty) => self.ty(ty)?,
            None => first.ty.clone(),
        };
        let value = self.value(next(parts))?;
        Ok([first, Typed { ty, value }])
    }

    pub(super) fn address(&mut self, parts: &mut Pairs<'a>) -> Result<Address<'a>> {
        let first = self.ty(next(parts))?;
        let (pointee, ty) = match next_if(parts, Rule::ty) {
            Some(second) => {
                self.module.era = Era::ExplicitTypes;
                (Some(first), self.ty(second)?)
            }
            None => {
                self.module.era = Era::ImplicitTypes;
                (None, first)
            }
        };
        let value = self.value(next(parts))?;
        Ok(Address {
            pointee,
            pointer: Typed { ty, value },
        })
    }

    fn path(&self, parts: &mut Pairs<'a>) -> Result<Vec<u32>> {
        parts.map(|index| self.number(&index)).collect()
    }
}

/// The digits after `0x`. The 128-bit formats write their low word first.
fn hex_float(text: &str) -> Option<ValueKind<'static>> {
    let word = |digits: &str| match digits {
        "" => Some(0),
        _ => u64::from_str_radix(digits, 16).ok(),
    };
    let (letter, digits) = text.split_at(1);
    let short = || Some([word(digits).filter(|&bits| bits <= 0xFFFF)?, 0]);
    let long = || {
        let (low, high) = digits.split_at_checked(16).unwrap_or(("", digits));
        Some([word(low)?, word(high)?])
    };
    Some(match letter {
        "H" => ValueKind::Float(FloatKind::Half, short()?),
        "R" => ValueKind::Float(FloatKind::BFloat, short()?),
        "L" => ValueKind::Float(FloatKind::Fp128, long()?),
        "M" => ValueKind::Float(FloatKind::PpcFp128, long()?),
        "K" => {
            let (high, low) = digits.split_at(digits.len().min(4));
            ValueKind::Float(FloatKind::X86Fp80, [word(low)?, word(high)?])
        }
        _ => ValueKind::Float(FloatKind::Double, [word(text)?, 0]),
    })
}
