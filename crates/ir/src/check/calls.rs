//! Calls: their function type in each spelling, and their arguments.

use cranelift_entity::EntityRef;
use ll2acl2_syntax::ast::{self, AddressSpace, Era, TypeKind, ValueKind};

use super::{Checker, Result, counted, fail};
use crate::{Call, Callee, ConstantKind, Operand, Operation, Passing, Span, Type, TypeId};

impl<'a> Checker<'a> {
    pub(super) fn call(
        &mut self,
        call: &'a ast::Call<'a>,
        span: Span,
    ) -> Result<(Operation, TypeId)> {
        let (ty, space) = self.call_type(call)?;
        let args = self.arguments(&call.args)?;
        let (params, variadic) = self.parameters(ty);
        if args.len() < params.len() || args.len() > params.len() && !variadic {
            let (least, ty) = (if variadic { "at least " } else { "" }, self.show_type(ty));
            return fail(
                span,
                format!(
                    "expected {least}{} for {ty}, found {}",
                    counted(params.len() as u64, "argument"),
                    args.len()
                ),
            );
        }
        for (index, argument) in call.args.iter().enumerate().take(params.len()) {
            let (found, span) = self.argument_type(argument)?;
            self.expect_type(span, self.parameters(ty).0[index], found)?;
        }
        let callee = match &call.callee {
            ast::Callee::Assembly {
                template,
                constraints,
            } => Callee::InlineAssembly {
                template: template.to_vec(),
                constraints: constraints.to_vec(),
            },
            ast::Callee::Value(value) => {
                let pointer = self.pointer(self.address_space(space));
                Callee::Pointer(self.value(value, pointer)?)
            }
        };
        let mut bundles = Vec::new();
        for (tag, operands) in &call.bundles {
            self.arguments(operands)?;
            bundles.push(String::from_utf8_lossy(tag).into());
        }
        let mut checked = Call {
            callee,
            ty,
            args,
            convention: call.attributes.convention,
            flags: self.groups.flags(&call.attributes),
            forwards_others: call.forwards_others,
            bundles,
        };
        match (&call.callee, &checked.callee) {
            (ast::Callee::Value(value), &Callee::Pointer(Operand::Constant(constant))) => {
                self.declare_by_call(constant, &checked, value.span);
            }
            (ast::Callee::Assembly { .. }, _) => {
                for ((_, passing), argument) in checked.args.iter_mut().zip(&call.args) {
                    passing.pointee = self.pointee_for_assembly(argument);
                }
            }
            _ => {}
        }
        Ok((Operation::Call(Box::new(checked)), self.result_of(ty)))
    }

    /// Until 13 the pointer's own type said this, and since then `elementtype` does.
    fn pointee_for_assembly(&mut self, argument: &'a ast::Argument<'a>) -> Option<TypeId> {
        let ast::Argument::Value(typed, attributes) = argument else {
            return None;
        };
        let stated = attributes.others.iter().find_map(|other| match other {
            ast::Attribute::ElementType(ty) => Some(ty),
            _ => None,
        });
        self.ty(stated.or_else(|| self.written_pointee(&typed.ty))?)
            .ok()
    }

    pub(super) fn returns_value(&mut self, call: &'a ast::Call<'a>) -> Result<bool> {
        Ok(match call.ty.kind {
            TypeKind::Void => false,
            TypeKind::Function(_) | TypeKind::Pointer(Some(_), _) | TypeKind::Named(_) => {
                let (ty, _) = self.call_type(call)?;
                self.module.types[self.result_of(ty)] != Type::Void
            }
            _ => true,
        })
    }

    /// The function type, and the address space of the callee.
    fn call_type(&mut self, call: &'a ast::Call<'a>) -> Result<(TypeId, AddressSpace)> {
        let space = call
            .attributes
            .address_space
            .unwrap_or(AddressSpace::Program);
        match &self.unalias(&call.ty).kind {
            TypeKind::Function(_) => return Ok((self.ty(&call.ty)?, space)),
            TypeKind::Pointer(Some(pointee), space) if self.names_callee_type(call, pointee) => {
                return Ok((self.ty(pointee)?, *space));
            }
            _ => {}
        }
        let result = self.result_type(&call.ty)?;
        let params = call
            .args
            .iter()
            .map(|argument| Ok(self.argument_type(argument)?.0))
            .collect::<Result<_>>()?;
        Ok((
            self.intern(Type::Function {
                result,
                params,
                variadic: false,
            }),
            space,
        ))
    }

    /// Until 3.6, `call i32 (i8*, ...)* @f(...)` gave the type of the callee. Since 3.7 the same
    /// words say that the callee returns such a pointer.
    fn names_callee_type(&mut self, call: &'a ast::Call<'a>, pointee: &'a ast::Type<'a>) -> bool {
        let Some(signature) = self.written_signature(pointee) else {
            return false;
        };
        if self.era != Era::Unknown {
            return self.era == Era::ImplicitTypes;
        }
        let (given, fixed) = (call.args.len(), signature.params.len());
        if given < fixed || given > fixed && !signature.variadic {
            return false;
        }
        let callee = match &call.callee {
            ast::Callee::Value(callee) => callee,
            ast::Callee::Assembly { .. } => return false,
        };
        let written = match &callee.kind {
            ValueKind::Local(name) => {
                let value = self.scope.register(name, callee.span).ok();
                value
                    .and_then(|value| self.scope.params.get(value.index()))
                    .map(|param| &param.ty)
            }
            ValueKind::Expression(expression, _) => match &**expression {
                ast::Expression::Cast(_, _, to) => Some(to),
                _ => None,
            },
            _ => None,
        };
        let known = match (
            &callee.kind,
            written.and_then(|ty| self.written_pointee(ty)),
        ) {
            (ValueKind::Global(name), _) => self.declared_type(name),
            (_, Some(function)) => self.ty(function).ok(),
            _ => None,
        };
        match known {
            Some(known) => self.ty(pointee).is_ok_and(|ty| ty == known),
            // The old printer wrote the whole type in just these two cases.
            None => {
                let returned = self.written_pointee(&signature.result);
                signature.variadic
                    || returned.is_some_and(|ty| self.written_signature(ty).is_some())
            }
        }
    }

    fn written_signature(&self, ty: &'a ast::Type<'a>) -> Option<&'a ast::Signature<'a>> {
        match &self.unalias(ty).kind {
            TypeKind::Function(signature) => Some(signature),
            _ => None,
        }
    }

    fn argument_type(&mut self, argument: &'a ast::Argument<'a>) -> Result<(TypeId, Span)> {
        Ok(match argument {
            ast::Argument::Value(typed, _) => (self.value_type(&typed.ty)?, typed.ty.span),
            ast::Argument::Metadata(span) => (self.opaque("metadata"), *span),
        })
    }

    pub(super) fn arguments(
        &mut self,
        written: &'a [ast::Argument<'a>],
    ) -> Result<Vec<(Operand, Passing)>> {
        let mut args = Vec::with_capacity(written.len());
        for argument in written {
            args.push(match argument {
                ast::Argument::Value(typed, attributes) => {
                    (self.operand(typed)?.0, self.passing(&typed.ty, attributes)?)
                }
                ast::Argument::Metadata(_) => {
                    let ty = self.opaque("metadata");
                    let constant = self.add_constant(ty, ConstantKind::Opaque("metadata".into()));
                    (Operand::Constant(constant), Passing::default())
                }
            });
        }
        Ok(args)
    }

    pub(super) fn passing(
        &mut self,
        param: &'a ast::Type<'a>,
        attributes: &'a ast::Attributes<'a>,
    ) -> Result<Passing> {
        let direct = Passing {
            align: attributes.align,
            flags: attributes.flags,
            ..Passing::default()
        };
        let Some(copied) = &attributes.by_value else {
            return Ok(direct);
        };
        let pointer = self.ty(param)?;
        if !matches!(self.module.types[pointer], Type::Pointer { .. }) {
            return self.wrong_type(param.span, "a pointer type with `byval`", pointer);
        }
        let Some(copied) = copied.as_deref().or_else(|| self.written_pointee(param)) else {
            return fail(
                param.span,
                "expected `byval` to name the type that is copied, as in `byval(i32)`",
            );
        };
        Ok(Passing {
            copied: Some(self.sized_type(copied)?),
            ..direct
        })
    }

    /// The parameters of a function type, and whether more may follow.
    pub(super) fn parameters(&self, function: TypeId) -> (&[TypeId], bool) {
        match &self.module.types[function] {
            Type::Function {
                params, variadic, ..
            } => (params, *variadic),
            _ => unreachable!("the type of a call is a function type"),
        }
    }

    fn result_of(&self, function: TypeId) -> TypeId {
        match self.module.types[function] {
            Type::Function { result, .. } => result,
            _ => unreachable!("the type of a call is a function type"),
        }
    }
}
