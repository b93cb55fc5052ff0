//! Checks constants against their types, and interns them so that equal ones have equal ids.

use ll2acl2_syntax::ast::{self, Brackets, Notation, ValueKind};
use num_bigint::BigUint;

use super::{Checker, Result, counted, fail, floats, show};
use crate::limits::{MAX_INTEGER_BYTES, MAX_NESTING};
use crate::{
    Constant, ConstantId, ConstantKind, Diagnostic, FloatKind, Operand, Span, Type, TypeId,
};

/// How far constants have gone towards their limits.
#[derive(Default)]
pub(super) struct Budget {
    /// The constants that enclose the one being checked.
    pub depth: usize,
    pub deepest: usize,
    pub parts: u64,
    integer_bytes: u64,
}

impl Budget {
    /// Accounts for a constant of the given extent at the current depth.
    pub(super) fn spend(&mut self, depth: usize, parts: u64, span: Span) -> Result<()> {
        self.deepest = self.deepest.max(self.depth + depth);
        self.parts += parts;
        if self.depth + depth > MAX_NESTING {
            return fail(
                span,
                format!("constants and aliases nest here deeper than the limit of {MAX_NESTING}"),
            );
        }
        Ok(())
    }
}

impl<'a> Checker<'a> {
    pub(super) fn add_constant(&mut self, ty: TypeId, kind: ConstantKind) -> ConstantId {
        let entry = self.constant_ids.entry(Constant { ty, kind });
        *entry.or_insert_with_key(|constant| self.module.constants.push(constant.clone()))
    }

    pub(super) fn constant(&mut self, value: &'a ast::Value<'a>, ty: TypeId) -> Result<ConstantId> {
        let id = self.nested_constant(value, Some(ty))?;
        let found = self.module.constants[id].ty;
        if found != ty {
            let what = match &value.kind {
                ValueKind::Global(name) => show('@', name),
                _ => "this constant".into(),
            };
            return Err(self.mismatch(value.span, &what, ty, found).into());
        }
        Ok(id)
    }

    /// For what an excerpt may leave undeclared, such as a personality function.
    pub(super) fn constant_or_opaque(&mut self, typed: &'a ast::Typed<'a>) -> ConstantId {
        self.symbols.refuses_undeclared = true;
        let constant = (self.ty(&typed.ty)).and_then(|ty| self.constant(&typed.value, ty));
        self.symbols.refuses_undeclared = false;
        constant.unwrap_or_else(|_| {
            let what = "a constant that the text does not define";
            let ty = self.opaque(what);
            self.add_constant(ty, ConstantKind::Opaque(what.into()))
        })
    }

    pub(super) fn mismatch(
        &self,
        span: Span,
        what: &str,
        expected: TypeId,
        found: TypeId,
    ) -> Diagnostic {
        let (expected, found) = (self.show_type(expected), self.show_type(found));
        Diagnostic::error(
            span,
            format!("expected a value of type {expected}, but {what} has type {found}"),
        )
    }

    /// An expression needs no `ty`. The result may have another type than the one asked for.
    pub(super) fn nested_constant(
        &mut self,
        value: &'a ast::Value<'a>,
        ty: Option<TypeId>,
    ) -> Result<ConstantId> {
        self.budget.spend(1, 1, value.span)?;
        self.budget.depth += 1;
        let id = match (&value.kind, ty) {
            (ValueKind::Expression(expression, flags), _) => self
                .expression(expression, value.span)
                .map(|(operation, ty)| {
                    self.add_constant(ty, ConstantKind::Expression(Box::new(operation), *flags))
                }),
            (_, None) => fail(value.span, "expected a type before this value"),
            (ValueKind::Global(name), Some(ty)) => self.global_address(name, ty, value.span),
            (ValueKind::Aggregate(brackets, elements), Some(ty)) => {
                self.aggregate(*brackets, elements, ty, value.span)
            }
            (_, Some(ty)) => self
                .literal(value, ty)
                .map(|kind| self.add_constant(ty, kind)),
        };
        self.budget.depth -= 1;
        id
    }

    fn typed_constant(
        &mut self,
        typed: &'a ast::Typed<'a>,
        expected: TypeId,
    ) -> Result<ConstantId> {
        let ty = self.ty(&typed.ty)?;
        self.expect_type(typed.ty.span, expected, ty)?;
        self.constant(&typed.value, ty)
    }

    fn literal(&mut self, value: &'a ast::Value<'a>, ty: TypeId) -> Result<ConstantKind> {
        let span = value.span;
        let has_constants = !self.is_opaque(ty, "label") && !self.is_opaque(ty, "metadata");
        Ok(match (&value.kind, &self.module.types[ty]) {
            (ValueKind::Integer(integer), &Type::Int(width)) => {
                ConstantKind::Bits(self.integer(*integer, width, span)?)
            }
            (ValueKind::Bool(truth), Type::Int(1)) => ConstantKind::Bits(u8::from(*truth).into()),
            (&ValueKind::Float(written, words), &Type::Float(kind)) => {
                ConstantKind::Bits(float(written, words, kind, span)?)
            }
            (ValueKind::Zero, Type::Int(_) | Type::Float(_)) => ConstantKind::Bits(BigUint::ZERO),
            (ValueKind::Null, Type::Pointer { .. }) => ConstantKind::Zero,
            (ValueKind::None, _) if self.is_opaque(ty, "token") => ConstantKind::Zero,
            (ValueKind::Zero, _) if has_constants => ConstantKind::Zero,
            (&ValueKind::Undefined { is_poison }, _) if has_constants => {
                ConstantKind::Undefined { is_poison }
            }
            (ValueKind::Bytes(bytes), &Type::Array { length, element })
                if self.module.types[element] == Type::Int(8) =>
            {
                self.expect_length(ty, length, bytes.len(), span)?;
                ConstantKind::Bytes(bytes.to_vec())
            }
            (ValueKind::Splat(scalar), &Type::Vector { element, .. }) => {
                ConstantKind::Splat(self.typed_constant(scalar, element)?)
            }
            (ValueKind::BlockAddress(names), Type::Pointer { .. }) => {
                self.block_address(&names.0, &names.1)?
            }
            (ValueKind::SignedPointer(operands), Type::Pointer { .. }) => {
                for operand in operands {
                    self.operand(operand)?;
                }
                ConstantKind::Opaque("ptrauth".into())
            }
            (ValueKind::Local(name), _) => {
                return fail(
                    span,
                    format!("expected a constant, found {}", show('%', name)),
                );
            }
            (kind, _) => return self.wrong_literal(kind, ty, span),
        })
    }

    fn wrong_literal<T>(&self, kind: &ValueKind, ty: TypeId, span: Span) -> Result<T> {
        let found = match kind {
            ValueKind::Integer(_) => "an integer",
            ValueKind::Float(..) => "a floating-point number",
            ValueKind::Bool(_) => "a truth value, whose type is `i1`",
            ValueKind::Null | ValueKind::BlockAddress(_) | ValueKind::SignedPointer(_) => {
                "a pointer"
            }
            ValueKind::Bytes(_) => "a string",
            ValueKind::Splat(_) => "a vector",
            _ => "a constant that it cannot have",
        };
        let error = Diagnostic::error(
            span,
            format!(
                "expected a value of type {}, found {found}",
                self.show_type(ty)
            ),
        );
        Err(Box::new(match (kind, &self.module.types[ty]) {
            (ValueKind::Integer(_), Type::Float(_)) => {
                error.with_hint("write it with a point, as in `1.0`")
            }
            (ValueKind::Integer(_), Type::Pointer { .. }) => {
                error.with_hint("write `null`, or `inttoptr (i64 8 to ptr)`")
            }
            (ValueKind::Float(..), Type::Int(_)) => {
                error.with_hint("`0x` starts a float; a hexadecimal integer starts with `u0x`")
            }
            _ => error,
        }))
    }

    fn aggregate(
        &mut self,
        brackets: Brackets,
        elements: &'a [ast::Typed<'a>],
        ty: TypeId,
        span: Span,
    ) -> Result<ConstantId> {
        let length = match (brackets, &self.module.types[ty]) {
            (Brackets::Array, &Type::Array { length, .. }) => length,
            (
                Brackets::Vector,
                &Type::Vector {
                    length,
                    scalable: false,
                    ..
                },
            ) => length.into(),
            (
                Brackets::Struct,
                Type::Struct {
                    fields,
                    packed: false,
                },
            )
            | (
                Brackets::PackedStruct,
                Type::Struct {
                    fields,
                    packed: true,
                },
            ) => fields.len() as u64,
            _ => {
                let found = match brackets {
                    Brackets::Array => "an array",
                    Brackets::Vector => "a vector of fixed length",
                    Brackets::Struct => "a struct that is not packed",
                    Brackets::PackedStruct => "a packed struct",
                };
                return fail(
                    span,
                    format!(
                        "expected a value of type {}, found {found}",
                        self.show_type(ty)
                    ),
                );
            }
        };
        self.expect_length(ty, length, elements.len(), span)?;
        let mut ids = Vec::with_capacity(elements.len());
        for (index, element) in elements.iter().enumerate() {
            let expected = match &self.module.types[ty] {
                Type::Struct { fields, .. } => fields[index],
                Type::Array { element, .. } | Type::Vector { element, .. } => *element,
                _ => unreachable!("only these have a length"),
            };
            ids.push(self.typed_constant(element, expected)?);
        }
        Ok(self.add_constant(ty, ConstantKind::Aggregate(ids)))
    }

    fn expect_length(&self, ty: TypeId, expected: u64, found: usize, span: Span) -> Result<()> {
        if expected == found as u64 {
            return Ok(());
        }
        fail(
            span,
            format!(
                "expected {} for the type {}, found {found}",
                counted(expected, "element"),
                self.show_type(ty)
            ),
        )
    }

    /// Like LLVM, this wraps a literal that is too large for its type.
    fn integer(&mut self, literal: ast::Integer, width: u32, span: Span) -> Result<BigUint> {
        let negated = literal.notation == Notation::NegativeDecimal;
        let radix = if negated || literal.notation == Notation::Decimal {
            10
        } else {
            16
        };
        if width <= 64
            && literal.notation != Notation::SignedHex
            && let Ok(small) = u64::from_str_radix(literal.digits, radix)
        {
            let small = if negated { small.wrapping_neg() } else { small };
            return Ok((small & u64::MAX >> (64 - width)).into());
        }
        let power = |exponent: u64| BigUint::from(1u8) << exponent;
        let digits = BigUint::parse_bytes(literal.digits.as_bytes(), radix)
            .expect("the grammar allows only digits");
        let (negated, mut magnitude) = match literal.notation {
            Notation::SignedHex if digits != BigUint::ZERO => (true, power(digits.bits()) - digits),
            _ => (negated, digits),
        };
        if magnitude.bits() > width.into() {
            magnitude &= power(width.into()) - 1u8;
        }
        if !negated || magnitude == BigUint::ZERO {
            return Ok(magnitude);
        }
        self.budget.integer_bytes += u64::from(width / 8);
        if self.budget.integer_bytes > MAX_INTEGER_BYTES {
            return fail(
                span,
                format!(
                    "wide negative integers take more than the limit of {} MiB",
                    MAX_INTEGER_BYTES >> 20
                ),
            );
        }
        Ok(power(width.into()) - magnitude)
    }

    /// The value of an integer constant, or of a vector that has it in every lane.
    pub(super) fn uniform_integer(&self, operand: Operand) -> Option<u64> {
        let Operand::Constant(id) = operand else {
            return None;
        };
        match &self.module.constants[id].kind {
            ConstantKind::Bits(bits) => bits.try_into().ok(),
            ConstantKind::Zero => Some(0),
            ConstantKind::Splat(lane) => self.uniform_integer(Operand::Constant(*lane)),
            ConstantKind::Aggregate(lanes) if lanes.iter().all(|lane| *lane == lanes[0]) => {
                self.uniform_integer(Operand::Constant(*lanes.first()?))
            }
            _ => None,
        }
    }
}

fn float(
    written: FloatKind,
    [low, high]: [u64; 2],
    kind: FloatKind,
    span: Span,
) -> Result<BigUint> {
    if written == kind {
        return Ok((u128::from(high) << 64 | u128::from(low)).into());
    }
    let name = kind.keyword();
    if written != FloatKind::Double || kind.width() > 64 {
        return fail(
            span,
            format!(
                "expected a value of type `{name}`, found a literal of type `{}`",
                written.keyword()
            ),
        );
    }
    floats::narrow(low, kind).map(BigUint::from).ok_or_else(|| {
        let error = Diagnostic::error(
            span,
            format!("the type `{name}` cannot hold this number exactly"),
        );
        let nearest = f64::from(f64::from_bits(low) as f32).to_bits();
        Box::new(match kind {
            FloatKind::Float => error.with_hint(format!(
                "the nearest that it can hold is written 0x{nearest:016X}"
            )),
            _ => error,
        })
    })
}
