//! The typing rules of the instructions that cannot be constants.

use ll2acl2_syntax::ast::{self, InstructionKind as Kind};

use super::expressions::{FLOAT, INTEGER, INTEGER_OR_POINTER, POINTER, SCALAR};
use super::{Checker, Result, fail};
use crate::{Clause, ConstantId, Flags, Instruction, Operation, Type, TypeId, ValueId};

impl<'a> Checker<'a> {
    /// `None` for what computes nothing: a debug intrinsic, or a terminator that only branches.
    pub(super) fn instruction(
        &mut self,
        written: &'a ast::Instruction<'a>,
        result: Option<ValueId>,
    ) -> Result<Option<Instruction>> {
        use ast::Terminator::{CallBranch, CatchSwitch, Invoke};
        let span = written.span;
        let (operation, ty) = match &written.kind {
            Kind::Expression(expression) => self.expression(expression, span)?,
            Kind::Phi(..) => {
                return fail(
                    span,
                    "a `phi` must come before the other instructions of its block",
                );
            }
            Kind::Alloca {
                element,
                count,
                attributes,
            } => self.alloca(element, count.as_ref(), attributes)?,
            Kind::Load(address) => {
                let operation = Operation::Load {
                    address: self.scalar(&address.pointer, POINTER)?.0,
                };
                (operation, self.sized_type(self.pointee(address)?)?)
            }
            Kind::Store([value, address]) => {
                let ty = self.sized_type(&value.ty)?;
                let (value, address) = (
                    self.value(&value.value, ty)?,
                    self.scalar(address, POINTER)?.0,
                );
                (Operation::Store { value, address }, ty)
            }
            Kind::Fence => (Operation::Fence, self.intern(Type::Void)),
            Kind::CmpXchg { operands, has_flag } => {
                let (operation, ty) = self.compare_exchange(operands)?;
                let fields = vec![ty, self.intern(Type::Int(1))];
                (
                    operation,
                    if *has_flag {
                        self.intern(Type::Struct {
                            fields,
                            packed: false,
                        })
                    } else {
                        ty
                    },
                )
            }
            Kind::AtomicRmw(keyword, operands) => self.atomic_update(keyword, operands)?,
            Kind::VaArg(list, ty) => (
                Operation::VaArg {
                    list: self.scalar(list, POINTER)?.0,
                },
                self.member_type(ty)?,
            ),
            Kind::Call(call) if result.is_none() && is_debug_intrinsic(call) => return Ok(None),
            Kind::Call(call) | Kind::Terminator(Invoke(call, _) | CallBranch(call, ..)) => {
                self.call(call, span)?
            }
            Kind::LandingPad(ty, clauses) => (
                Operation::LandingPad(clauses.iter().map(|it| self.clause(it)).collect()),
                self.data_type(ty, "the type of a value")?,
            ),
            Kind::FuncletPad(parent, args) => {
                let token = self.opaque("token");
                self.value(parent, token)?;
                self.arguments(args)?;
                (Operation::FuncletPad, token)
            }
            Kind::Terminator(CatchSwitch(..)) => (Operation::FuncletPad, self.opaque("token")),
            Kind::Terminator(_) => return Ok(None),
        };
        if let Some(result) = result {
            self.scope.values[result].ty = self.fit_for_value(ty, span)?;
            if let Operation::Call(call) = &operation {
                self.scope.values[result].flags |= call.flags & (Flags::NOUNDEF | Flags::NONNULL);
            }
        }
        Ok(Some(Instruction {
            result,
            operation,
            align: written.align,
            location: written.location,
            span,
        }))
    }

    fn clause(&mut self, written: &'a Clause<ast::Typed<'a>>) -> Clause<ConstantId> {
        match written {
            Clause::Cleanup => Clause::Cleanup,
            Clause::Catch(ty) => Clause::Catch(self.constant_or_opaque(ty)),
            Clause::Filter(types) => Clause::Filter(self.constant_or_opaque(types)),
        }
    }

    fn alloca(
        &mut self,
        written: &'a ast::Type<'a>,
        count: Option<&'a ast::Typed<'a>>,
        attributes: &ast::Attributes,
    ) -> Result<(Operation, TypeId)> {
        let element = self.sized_type(written)?;
        self.rely_on_layout(element, written.span);
        let count = count.map(|count| self.scalar(count, INTEGER)).transpose()?;
        let space = attributes
            .address_space
            .map_or(0, |space| self.address_space(space));
        let operation = Operation::Alloca {
            element,
            count: count.map(|count| count.0),
            align: attributes.align,
        };
        Ok((operation, self.pointer(space)))
    }

    fn compare_exchange(
        &mut self,
        [address, old, new]: &'a [ast::Typed<'a>; 3],
    ) -> Result<(Operation, TypeId)> {
        let (address, _) = self.scalar(address, POINTER)?;
        let (expected, ty) = self.scalar(old, INTEGER_OR_POINTER)?;
        let replacement = self.operand_of(new, ty)?;
        Ok((
            Operation::CmpXchg {
                address,
                expected,
                replacement,
            },
            ty,
        ))
    }

    fn atomic_update(
        &mut self,
        keyword: &str,
        [address, value]: &'a [ast::Typed<'a>; 2],
    ) -> Result<(Operation, TypeId)> {
        let (address, _) = self.scalar(address, POINTER)?;
        let (value, ty) = match keyword {
            "xchg" => self.scalar(value, SCALAR)?,
            _ if keyword.starts_with('f') => self.lanewise(value, FLOAT)?,
            _ => self.scalar(value, INTEGER)?,
        };
        Ok((
            Operation::AtomicRmw {
                operation: keyword.into(),
                address,
                value,
            },
            ty,
        ))
    }
}

fn is_debug_intrinsic(call: &ast::Call) -> bool {
    matches!(
        &call.callee,
        ast::Callee::Value(ast::Value { kind: ast::ValueKind::Global(ast::Name::Text(name)), .. })
            if name.starts_with(b"llvm.dbg.")
    )
}
