//! The typing rules of the operations that instructions and constants share.

use ll2acl2_syntax::ast::{self, Expression};

use super::types::Lanes;
use super::{Checker, Result, fail};
use crate::{BinaryOp, CastOp, ConstantId, ConstantKind, Operand, Operation, Span, Type, TypeId};

type Checked = Result<(Operation, TypeId)>;

/// A class of types, and its name in a message.
#[derive(Clone, Copy)]
pub(super) struct Class(&'static str, fn(&Type) -> bool);

pub(super) const INTEGER: Class = Class("an integer type", |ty| matches!(ty, Type::Int(_)));
pub(super) const FLOAT: Class = Class("a floating-point type", |ty| matches!(ty, Type::Float(_)));
pub(super) const POINTER: Class = Class("a pointer type", |ty| matches!(ty, Type::Pointer { .. }));
pub(super) const TRUTH: Class = Class("the type `i1`", |ty| *ty == Type::Int(1));
pub(super) const INTEGER_OR_POINTER: Class = Class("an integer or pointer type", |ty| {
    INTEGER.1(ty) || POINTER.1(ty)
});
pub(super) const SCALAR: Class = Class("an integer, float or pointer type", |ty| {
    INTEGER_OR_POINTER.1(ty) || FLOAT.1(ty)
});

impl<'a> Checker<'a> {
    /// An operand whose type is in `class`.
    pub(super) fn scalar(
        &mut self,
        typed: &'a ast::Typed<'a>,
        class: Class,
    ) -> Result<(Operand, TypeId)> {
        let ty = self.ty(&typed.ty)?;
        if !class.1(&self.module.types[ty]) {
            return self.wrong_type(typed.ty.span, class.0, ty);
        }
        Ok((self.value(&typed.value, ty)?, ty))
    }

    /// An operand whose type is in `class`, or is a vector of such a type.
    pub(super) fn lanewise(
        &mut self,
        typed: &'a ast::Typed<'a>,
        class: Class,
    ) -> Result<(Operand, TypeId)> {
        let ty = self.ty(&typed.ty)?;
        if !class.1(self.lanes(ty).0) {
            return self.wrong_type(typed.ty.span, class.0, ty);
        }
        Ok((self.value(&typed.value, ty)?, ty))
    }

    /// Each kind has its own function, which keeps the frames of a deep constant small.
    pub(super) fn expression(&mut self, expression: &'a Expression<'a>, span: Span) -> Checked {
        match expression {
            Expression::Binary(operator, operands) => self.binary(*operator, operands),
            Expression::ICmp(predicate, operands) => {
                self.compare(operands, INTEGER_OR_POINTER, |a, b| {
                    Operation::ICmp(*predicate, a, b)
                })
            }
            Expression::FCmp(predicate, operands) => {
                self.compare(operands, FLOAT, |a, b| Operation::FCmp(*predicate, a, b))
            }
            Expression::FNeg(operand) => self
                .lanewise(operand, FLOAT)
                .map(|(value, ty)| (Operation::FNeg(value), ty)),
            Expression::Freeze(operand) => self
                .datum(operand)
                .map(|(value, ty)| (Operation::Freeze(value), ty)),
            Expression::Cast(operator, operand, to) => self.cast(*operator, operand, to, span),
            Expression::Select(operands) => self.select(operands),
            Expression::GetElementPtr(address, indices) => self.element_address(address, indices),
            Expression::ExtractValue(aggregate, path) => self.member(aggregate, None, path, span),
            Expression::InsertValue(operands, path) => {
                self.member(&operands[0], Some(&operands[1]), path, span)
            }
            Expression::ExtractElement([vector, index]) => self.element(vector, None, index),
            Expression::InsertElement(operands) => {
                self.element(&operands[0], Some(&operands[1]), &operands[2])
            }
            Expression::ShuffleVector(operands) => self.shuffle(operands),
        }
    }

    fn datum(&mut self, typed: &'a ast::Typed<'a>) -> Result<(Operand, TypeId)> {
        let ty = self.member_type(&typed.ty)?;
        Ok((self.value(&typed.value, ty)?, ty))
    }

    fn binary(&mut self, operator: BinaryOp, [left, right]: &'a [ast::Typed<'a>; 2]) -> Checked {
        use BinaryOp::{FAdd, FDiv, FMul, FRem, FSub};
        let class = if matches!(operator, FAdd | FSub | FMul | FDiv | FRem) {
            FLOAT
        } else {
            INTEGER
        };
        let (left, ty) = self.lanewise(left, class)?;
        Ok((
            Operation::Binary(operator, left, self.operand_of(right, ty)?),
            ty,
        ))
    }

    fn compare(
        &mut self,
        [left, right]: &'a [ast::Typed<'a>; 2],
        class: Class,
        build: impl Fn(Operand, Operand) -> Operation,
    ) -> Checked {
        let (left, ty) = self.lanewise(left, class)?;
        let operation = build(left, self.operand_of(right, ty)?);
        Ok((operation, self.with_lanes(Type::Int(1), self.lanes(ty).1)))
    }

    fn select(&mut self, [test, first, second]: &'a [ast::Typed<'a>; 3]) -> Checked {
        let (condition, condition_type) = self.lanewise(test, TRUTH)?;
        let (if_true, ty) = self.datum(first)?;
        let if_false = self.operand_of(second, ty)?;
        let lanes = self.lanes(condition_type).1;
        if lanes.is_some() && lanes != self.lanes(ty).1 {
            return self.wrong_type(first.ty.span, "a vector as long as the condition", ty);
        }
        Ok((
            Operation::Select {
                condition,
                if_true,
                if_false,
            },
            ty,
        ))
    }

    fn cast(
        &mut self,
        mut operator: CastOp,
        operand: &'a ast::Typed<'a>,
        to: &'a ast::Type<'a>,
        span: Span,
    ) -> Checked {
        let (value, from) = self.datum(operand)?;
        let to = self.member_type(to)?;
        // Until 3.4 there was no `addrspacecast`, and `bitcast` did its work.
        if operator == CastOp::BitCast
            && self.era != ast::Era::ExplicitTypes
            && self.cast_rule(CastOp::AddrSpaceCast, from, to).is_ok()
        {
            operator = CastOp::AddrSpaceCast;
        }
        if let Err(rule) = self.cast_rule(operator, from, to) {
            let (keyword, from, to) =
                (operator.keyword(), self.show_type(from), self.show_type(to));
            return fail(
                span,
                format!("`{keyword}` cannot convert {from} to {to}: expected {rule}"),
            );
        }
        Ok((Operation::Cast(operator, value), to))
    }

    /// Fails with what the cast needs.
    fn cast_rule(
        &self,
        operator: CastOp,
        from: TypeId,
        to: TypeId,
    ) -> std::result::Result<(), &'static str> {
        use Type::{Float, Int, Pointer};
        let ((source, source_lanes), (result, result_lanes)) = (self.lanes(from), self.lanes(to));
        let scalars = (source, result);
        let (holds, rule) = match operator {
            CastOp::Trunc => (
                matches!(scalars, (Int(a), Int(b)) if a > b),
                "an integer and a narrower one",
            ),
            CastOp::ZExt | CastOp::SExt => (
                matches!(scalars, (Int(a), Int(b)) if a < b),
                "an integer and a wider one",
            ),
            CastOp::FpTrunc => (
                matches!(scalars, (Float(a), Float(b)) if a.width() > b.width()),
                "a float and a narrower one",
            ),
            CastOp::FpExt => (
                matches!(scalars, (Float(a), Float(b)) if a.width() < b.width()),
                "a float and a wider one",
            ),
            CastOp::FpToUi | CastOp::FpToSi => (
                matches!(scalars, (Float(_), Int(_))),
                "a float and an integer",
            ),
            CastOp::UiToFp | CastOp::SiToFp => (
                matches!(scalars, (Int(_), Float(_))),
                "an integer and a float",
            ),
            CastOp::PtrToInt => (
                matches!(scalars, (Pointer { .. }, Int(_))),
                "a pointer and an integer",
            ),
            CastOp::IntToPtr => (
                matches!(scalars, (Int(_), Pointer { .. })),
                "an integer and a pointer",
            ),
            CastOp::PtrToAddr => (
                matches!(scalars, (&Pointer { address_space }, &Int(width)) if width == self.module.layout.index_width(address_space)),
                "a pointer and an integer as wide as its index",
            ),
            CastOp::AddrSpaceCast => (
                matches!(scalars, (Pointer { .. }, Pointer { .. })) && source != result,
                "pointers in different address spaces",
            ),
            CastOp::BitCast => {
                let count = |lanes: Lanes| lanes.unwrap_or((1, false));
                let holds = match scalars {
                    (Pointer { .. }, _) | (_, Pointer { .. }) => {
                        source == result && count(source_lanes) == count(result_lanes)
                    }
                    _ => self
                        .plain_bits(from)
                        .is_some_and(|bits| Some(bits) == self.plain_bits(to)),
                };
                return holds
                    .then_some(())
                    .ok_or("two pointers in one address space, or numbers or vectors of one size");
            }
        };
        match (holds, source_lanes == result_lanes) {
            (false, _) => Err(rule),
            (true, false) => Err("the same number of elements"),
            (true, true) => Ok(()),
        }
    }

    /// The size that `bitcast` must keep, and whether it is scalable.
    fn plain_bits(&self, ty: TypeId) -> Option<(u64, bool)> {
        let (scalar, lanes) = self.lanes(ty);
        let width = match scalar {
            Type::Int(width) => *width,
            Type::Float(kind) => kind.width(),
            Type::Opaque(name) if name == "x86_amx" => 8192,
            Type::Opaque(_) => 0,
            _ => return None,
        };
        let (length, scalable) = lanes.unwrap_or((1, false));
        Some((u64::from(width) * u64::from(length), scalable))
    }

    fn element_address(
        &mut self,
        address: &'a ast::Address<'a>,
        written: &'a [ast::Typed<'a>],
    ) -> Checked {
        let (base, base_type) = self.lanewise(&address.pointer, POINTER)?;
        let pointee = self.pointee(address)?;
        let element = if written.is_empty() {
            self.ty(pointee)?
        } else {
            self.sized_type(pointee)?
        };
        self.rely_on_layout(element, pointee.span);
        let (pointer, mut lanes) = self.lanes(base_type);
        let pointer = pointer.clone();
        let mut indices = Vec::with_capacity(written.len());
        let mut indexed = element;
        for typed in written {
            let (mut index, ty) = self.lanewise(typed, INTEGER)?;
            match (lanes, self.lanes(ty).1) {
                (Some(a), Some(b)) if a != b => {
                    return self.wrong_type(
                        typed.ty.span,
                        "a vector as long as the earlier ones",
                        ty,
                    );
                }
                (_, own) => lanes = lanes.or(own),
            }
            if !indices.is_empty() {
                (index, indexed) = self.step_into(indexed, index, ty, typed)?;
            }
            indices.push(index);
        }
        Ok((
            Operation::GetElementPtr {
                element,
                base,
                indices,
            },
            self.with_lanes(pointer, lanes),
        ))
    }

    fn step_into(
        &mut self,
        outer: TypeId,
        index: Operand,
        ty: TypeId,
        written: &ast::Typed,
    ) -> Result<(Operand, TypeId)> {
        let span = written.value.span;
        let fields = match &self.module.types[outer] {
            Type::Array { element, .. } | Type::Vector { element, .. } => {
                return Ok((index, *element));
            }
            Type::Struct { fields, .. } => fields,
            _ => {
                return fail(
                    span,
                    format!(
                        "there are too many indices: {} has no elements",
                        self.show_type(outer)
                    ),
                );
            }
        };
        let Some(number) = self
            .uniform_integer(index)
            .filter(|_| *self.lanes(ty).0 == Type::Int(32))
        else {
            return fail(
                span,
                format!(
                    "expected an `i32` constant to choose a field of {}",
                    self.show_type(outer)
                ),
            );
        };
        let Some(&field) = fields.get(number as usize) else {
            return fail(
                span,
                format!("{} has no field {number}", self.show_type(outer)),
            );
        };
        let ty = self.intern(Type::Int(32));
        Ok((
            Operand::Constant(self.add_constant(ty, ConstantKind::Bits(number.into()))),
            field,
        ))
    }

    /// `extractvalue`, or with a new value `insertvalue`.
    fn member(
        &mut self,
        aggregate: &'a ast::Typed<'a>,
        new: Option<&'a ast::Typed<'a>>,
        path: &[u32],
        span: Span,
    ) -> Checked {
        let (aggregate, whole) = self.operand(aggregate)?;
        let mut part = whole;
        for &index in path {
            part = match &self.module.types[part] {
                Type::Struct { fields, .. } if (index as usize) < fields.len() => {
                    fields[index as usize]
                }
                Type::Array { length, element } if u64::from(index) < *length => *element,
                _ => {
                    return fail(
                        span,
                        format!("{} has no member {index}", self.show_type(part)),
                    );
                }
            };
        }
        let path = path.to_vec();
        Ok(match new {
            None => (Operation::ExtractValue { aggregate, path }, part),
            Some(new) => (
                Operation::InsertValue {
                    aggregate,
                    value: self.operand_of(new, part)?,
                    path,
                },
                whole,
            ),
        })
    }

    /// `extractelement`, or with a new value `insertelement`.
    fn element(
        &mut self,
        written: &'a ast::Typed<'a>,
        new: Option<&'a ast::Typed<'a>>,
        index: &'a ast::Typed<'a>,
    ) -> Checked {
        let (vector, whole) = self.operand(written)?;
        let Type::Vector { element, .. } = self.module.types[whole] else {
            return self.wrong_type(written.ty.span, "a vector type", whole);
        };
        let (index, _) = self.scalar(index, INTEGER)?;
        Ok(match new {
            None => (Operation::ExtractElement { vector, index }, element),
            Some(new) => (
                Operation::InsertElement {
                    vector,
                    value: self.operand_of(new, element)?,
                    index,
                },
                whole,
            ),
        })
    }

    fn shuffle(&mut self, [left, right, picks]: &'a [ast::Typed<'a>; 3]) -> Checked {
        let (first, ty) = self.operand(left)?;
        let Type::Vector {
            length,
            element,
            scalable,
        } = self.module.types[ty]
        else {
            return self.wrong_type(left.ty.span, "a vector type", ty);
        };
        let second = self.operand_of(right, ty)?;
        let mask_type = self.ty(&picks.ty)?;
        let result = match self.lanes(mask_type) {
            (Type::Int(32), Some((length, same))) if same == scalable => Type::Vector {
                length,
                element,
                scalable,
            },
            _ => return self.wrong_type(picks.ty.span, "a vector of `i32`", mask_type),
        };
        let mask = self.constant(&picks.value, mask_type)?;
        let lanes = 2 * u64::from(length);
        if !self.is_mask(mask, lanes) {
            return fail(
                picks.value.span,
                format!(
                    "expected each element of the mask to be `poison` or a number below {lanes}"
                ),
            );
        }
        Ok((
            Operation::ShuffleVector {
                first,
                second,
                mask,
            },
            self.intern(result),
        ))
    }

    fn is_mask(&self, mask: ConstantId, lanes: u64) -> bool {
        match &self.module.constants[mask].kind {
            ConstantKind::Undefined { .. } => true,
            ConstantKind::Splat(pick) => self.is_mask(*pick, lanes),
            ConstantKind::Aggregate(picks) => picks.iter().all(|&pick| self.is_mask(pick, lanes)),
            _ => self
                .uniform_integer(Operand::Constant(mask))
                .is_some_and(|pick| pick < lanes),
        }
    }
}
