//! Intrinsics that touch the state or do nothing.

use ll2acl2_ir::{Operand, Type};

use super::Use;
use crate::expr::ones;
use crate::select::{Lowered, Selector};
use crate::{Effect, Expr, HaltReason, Op};

impl Selector<'_, '_> {
    pub(super) fn state_intrinsic(&mut self, call: &Use) -> Lowered<bool> {
        match call.stem {
            "assume"
            | "codeview.annotation"
            | "donothing"
            | "fake.use"
            | "invariant.end"
            | "lifetime.end"
            | "lifetime.start"
            | "noalias.scope.decl"
            | "prefetch"
            | "pseudoprobe"
            | "sideeffect"
            | "va_end"
            | "var.annotation"
            | "invariant.start"
            | "is.constant"
            | "clear_cache" => {
                self.hint_conditions(call.stem, &call.args)?;
                if let Some(result) = call.result {
                    self.set(result, Expr::zero())?;
                }
            }
            "annotation"
            | "arithmetic.fence"
            | "expect"
            | "expect.with.probability"
            | "launder.invariant.group"
            | "ptr.annotation"
            | "ssa.copy"
            | "strip.invariant.group"
            | "threadlocal.address" => {
                let result = call.result()?;
                let value = self.uniform(call, result.ty, |[value]| value)?;
                self.set(result, value)?;
            }
            "objectsize" => {
                // The answer for an unknown size: 0 if a minimum is asked for, else all ones.
                let ([_, minimum], result) = (call.args()?, call.result()?);
                let wants_maximum = self.operand(minimum)? == Expr::zero();
                self.set(
                    result,
                    if wants_maximum {
                        Expr::Const(ones(self.width(result.ty)?))
                    } else {
                        Expr::zero()
                    },
                )?;
            }
            "memcpy" | "memcpy.inline" | "memmove" => {
                let [to, from, count] = call.args()?;
                let (to, from, count) = (
                    self.pointer(call, to)?,
                    self.pointer(call, from)?,
                    self.count(count)?,
                );
                match call.stem {
                    "memmove" => self.perform(Effect::Copy { count, to, from }),
                    _ => self.copy_apart(to, from, count),
                }
            }
            "memset" | "memset.inline" => {
                let [to, byte, count] = call.args()?;
                let byte = self
                    .operand(byte)?
                    .resize(self.width(self.type_of(byte))?, 8);
                let (to, count) = (self.pointer(call, to)?, self.count(count)?);
                self.perform(Effect::Fill { count, to, byte });
            }
            "ptrmask" => {
                let result = call.result()?;
                let ([_], [pointer, mask]) = (self.args_of_type(call, result.ty)?, call.args()?);
                let width = self.width(result.ty)?;
                if self.width(self.type_of(mask))? != width {
                    return call.misfit();
                }
                let masked = Op::And(width).of([self.operand(pointer)?, self.operand(mask)?]);
                self.set(result, masked)?;
            }
            "load.relative" => {
                let result = call.result()?;
                let ([_], [table, offset]) = (self.args_of_type(call, result.ty)?, call.args()?);
                let (width, table) = (self.width(result.ty)?, self.pointer(call, table)?);
                let offset = self
                    .operand(offset)?
                    .resize_signed(self.width(self.type_of(offset))?, width);
                let entry = self.load_bits(Op::Add(width).of([table.clone(), offset]), 32);
                self.set(
                    result,
                    Op::Add(width).of([table, entry.resize_signed(32, width)]),
                )?;
            }
            "stacksave" => {
                let result = call.result()?;
                self.set(
                    result,
                    Expr::StackTop {
                        align: 1,
                        width: self.address_width(result.ty)?,
                    },
                )?;
            }
            "stackrestore" => {
                let [saved] = call.args()?;
                let saved = self.pointer(call, saved)?;
                self.perform(Effect::SetStack(saved));
            }
            "trap" | "debugtrap" | "ubsantrap" if call.result.is_none() => {
                _ = self.halt(HaltReason::Trap)
            }
            "va_start" => {
                let [list] = call.args()?;
                self.va_start(list)?;
            }
            "va_copy" => {
                let [to, from] = call.args()?;
                self.va_copy(to, from)?;
            }
            _ => return Ok(false),
        }
        let binds_result = |statement: &crate::Statement| {
            statement.bound() == call.result.map(|result| result.var)
        };
        if call.result.is_some() && !self.statements.last().is_some_and(binds_result) {
            return call.misfit();
        }
        Ok(true)
    }

    fn pointer(&mut self, call: &Use, operand: Operand) -> Lowered<Expr> {
        match self.module.types[self.type_of(operand)] {
            Type::Pointer { .. } => self.address(operand),
            _ => call.misfit(),
        }
    }

    fn count(&mut self, operand: Operand) -> Lowered<Expr> {
        let width = self.width(self.type_of(operand))?;
        Ok(self.operand(operand)?.resize(width, width.min(64)))
    }
}
