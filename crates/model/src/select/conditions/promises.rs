//! What calls and returns promise: `noundef`, `nonnull`, `align`, and fitting arguments.

use ll2acl2_ir::{Body, Call, Flags, Function, Passing, TypeId};

use super::poison::holds;
use crate::IntPredicate::{Eq, Ne};
use crate::conditions::{Cause, Condition, Need, Rule};
use crate::select::{Destination, Lowered, Selector};
use crate::{Action, Expr, Op, ProcedureId, Source, ValueKind, ValueType};

impl Selector<'_, '_> {
    /// A broken `nonnull` or `align` makes poison, which `noundef` forbids.
    pub(super) fn promise(
        &mut self,
        value: Destination,
        flags: Flags,
        align: Option<u64>,
        need: Need,
    ) -> Lowered<()> {
        let (ty, term) = (self.vars[value.var].ty, Expr::Var(value.var));
        let is_strict = flags.contains(Flags::NOUNDEF);
        if is_strict {
            self.need_fields(term.clone(), value.ty, need)?;
        }
        let non_null = flags.contains(Flags::NONNULL).then(|| {
            let test = term.clone().compare(Ne, Expr::zero(), ty.width);
            (test, Rule::NonNull, Cause::Null)
        });
        let aligned = align.filter(|&align| align > 1).map(|align| {
            let excess = Op::And(ty.width).of([term.clone(), Expr::number(align - 1)]);
            let test = excess.compare(Eq, Expr::zero(), ty.width);
            (test, Rule::Aligned(align), Cause::Misaligned)
        });
        let tests = non_null.into_iter().chain(aligned);
        for (test, rule, cause) in tests.filter(|_| ty.kind == ValueKind::Pointer) {
            match is_strict {
                true => self.state(Condition::Require(test, rule)),
                false => self.poison_bits(value, (0, ty.width), holds(test, cause, [], ty.width)),
            }
        }
        Ok(())
    }

    /// A struct's padding is never needed.
    fn need_fields(&mut self, value: Expr, ty: TypeId, need: Need) -> Lowered<()> {
        let fields = match self.is_aggregate(ty) {
            true => Op::And(self.width(ty)?).of([value, Expr::Const(self.field_bits(ty)?)]),
            false => value,
        };
        self.need(&fields, need);
        Ok(())
    }

    /// The value as its taker gets it. It is a copy if it may become poison.
    fn handed_over(
        &mut self,
        value: Expr,
        ty: TypeId,
        passing: Passing,
        need: Need,
    ) -> Lowered<Expr> {
        let align = passing.align.filter(|_| passing.copied.is_none());
        if !passing.flags.contains(Flags::NONNULL) && align.is_none() {
            if passing.flags.contains(Flags::NOUNDEF) {
                self.need_fields(value.clone(), ty, need)?;
            }
            return Ok(value);
        }
        let var = self.helper("promised", self.value_type(ty)?);
        self.emit(Action::Let(var, value));
        self.promise(Destination { var, ty }, passing.flags, align, need)?;
        Ok(Expr::Var(var))
    }

    pub(in crate::select) fn enter(&mut self, function: &Function, body: &Body) -> Lowered<()> {
        self.find_started_locals(body);
        let params = Vec::from_iter(self.vars.keys());
        for ((&value, &var), passing) in body.params.iter().zip(&params).zip(&function.passing) {
            let param = Destination {
                var,
                ty: body.values[value].ty,
            };
            let align = passing.align.filter(|_| passing.copied.is_none());
            self.promise(param, passing.flags, align, Need::Argument)?;
        }
        self.enter_library(&params);
        Ok(())
    }

    /// The value to return.
    pub(in crate::select) fn leave(&mut self, value: Expr, ty: TypeId) -> Lowered<Expr> {
        let (Some(_), Some(function)) = (&self.annotator, self.function) else {
            return Ok(value);
        };
        if self.owner.source == Source::BuiltIn {
            return self.leave_library(value, ty);
        }
        let passing = Passing {
            flags: function.result_flags,
            ..Passing::default()
        };
        let value = self.handed_over(value, ty, passing, Need::Returned)?;
        self.need_fields(value.clone(), ty, Need::Result)?;
        Ok(value)
    }

    /// One of a call's arguments. The C library's own accesses say more of a bad pointer than
    /// `noundef` would.
    pub(in crate::select) fn argument(
        &mut self,
        callee: ProcedureId,
        call: &Call,
        position: usize,
    ) -> Lowered<Expr> {
        let (operand, passing) = call.args[position];
        let (value, ty) = (self.operand(operand)?, self.type_of(operand));
        if self.annotator.is_none() {
            return Ok(value);
        }
        let is_library = self.linker.drafts[callee].source == Source::BuiltIn
            && self.callee_name(call).is_some();
        let ValueType { width, kind } = self.value_type(ty)?;
        if !(is_library && kind == ValueKind::Pointer && passing.flags.contains(Flags::NOUNDEF)) {
            return self.handed_over(value, ty, passing, Need::Argument);
        }
        if passing.flags.contains(Flags::NONNULL) {
            let test = value.clone().compare(Ne, Expr::zero(), width);
            self.state(Condition::Require(test, Rule::NonNull));
        }
        Ok(value)
    }

    /// C without prototypes can call a function at another type than its own.
    pub(in crate::select) fn fit_call(&mut self, callee: ProcedureId, call: &Call) -> Lowered<()> {
        if self.annotator.is_none() {
            return Ok(());
        }
        let draft = &self.linker.drafts[callee];
        let (params, source) = (draft.named_params(), draft.source);
        if call.args.len() < params.len() {
            self.forbid(Rule::EnoughArguments);
        }
        for (&(arg, _), param) in call.args.iter().zip(params) {
            let given = self.value_type(self.type_of(arg))?;
            // The C library is written with a 64-bit `size_t` on every target.
            let is_short = source == Source::Input && given.width < param.width;
            if is_short || !given.travels_as(param) {
                self.forbid(Rule::FittingCallee);
            }
        }
        Ok(())
    }
}
