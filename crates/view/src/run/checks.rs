//! Puts the conditions of checked runs into `-ok`.
//!
//! A checked run lets poison be made, and stops where it is used. `-ok` stops where it is made, as C
//! does, since the view's number would differ from there on.

use ll2acl2_model::conditions::{Allocation, Cause, Condition, Rule, Test};
use ll2acl2_model::{Expr, Op, VarId};
use num_traits::{Signed, Zero};

use super::Runner;
use super::value::{Origin, Value};
use crate::maker::Fitted;
use crate::range::Sign;
use crate::term::sx;
use crate::unit::{ObjectKind, Role};

impl Runner<'_, '_> {
    /// The signs in which the present instruction promises that `var` does not overflow.
    pub(super) fn promised(&self, var: Option<VarId>) -> Vec<Sign> {
        let conditions = self.subject.conditions.of(self.span).iter();
        let promise = |condition: &&Condition| match condition {
            Condition::Poison {
                var: own, unless, ..
            } if Some(*own) == var => overflow(unless),
            _ => None,
        };
        conditions.filter_map(promise).collect()
    }

    /// Those of the present instruction that speak of its `result`, or else those that come before
    /// it. Gives whether they may hold.
    pub(super) fn meet_conditions(&mut self, result: Option<VarId>) -> Fitted<bool> {
        let conditions = &self.subject.conditions;
        if conditions.reading_unset.contains(&self.span) {
            return self.refuse("uses `undef`");
        }
        for condition in conditions.of(self.span) {
            if self.subject_of(condition) == result && !self.meet(condition)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn meet_on_entry(&mut self) -> Fitted<bool> {
        for condition in &self.subject.conditions.on_entry {
            if let Condition::Access { address, size, .. } = condition {
                self.reach(address, size)?;
            } else if !self.meet(condition)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The instruction's own result, if the condition needs it.
    fn subject_of(&self, condition: &Condition) -> Option<VarId> {
        let test = match condition {
            Condition::Poison {
                var,
                unless: Test::Steps { .. },
                ..
            } => return Some(*var),
            Condition::Require(test, _)
            | Condition::Poison {
                unless: Test::Holds(test, ..),
                ..
            } => test,
            _ => return None,
        };
        let mut result = None;
        self.subject.conditions.expand(test).each_var(&mut |var| {
            let own = self.subject.procedure.vars.get(var);
            if own.is_some_and(|it| it.span == self.span) {
                result = Some(var);
            }
        });
        result
    }

    fn meet(&mut self, condition: &Condition) -> Fitted<bool> {
        match condition {
            // The operations ask for these themselves, as their steps need them.
            Condition::Defined(..)
            | Condition::Access { .. }
            | Condition::Disjoint { .. }
            | Condition::Require(_, Rule::NonzeroDivisor | Rule::QuotientFits)
            | Condition::Poison {
                unless: Test::Fits(_) | Test::Holds(_, Cause::LongShift, ..),
                ..
            } => {}
            Condition::Poison { unless, .. } if overflow(unless).is_some() => {}
            // A list has no address, and stands for an aligned one. A tie keeps written lists apart.
            Condition::Require(_, Rule::Aligned(_))
            | Condition::Poison {
                unless: Test::Holds(_, Cause::Misaligned, ..),
                ..
            } => {}
            Condition::Require(_, Rule::Apart) if !self.variant.key.is_shared() => {}
            Condition::Lanes(..) | Condition::Freeze(_) | Condition::Expose(_) => {}
            Condition::Allocate(_, _, Allocation::Local { .. }) => {}
            Condition::Poison {
                unless: Test::Holds(test, Cause::Inexact, operands, _),
                ..
            } if self.is_whole_distance(test, operands) => {}
            Condition::Require(test, _)
            | Condition::Poison {
                unless: Test::Holds(test, ..),
                ..
            } => return self.require(test),
            Condition::Poison {
                var,
                unless:
                    Test::Steps {
                        base,
                        steps,
                        promises,
                    },
                ..
            } => {
                if promises.no_unsigned_wrap {
                    self.step_forward(base, steps)?;
                }
                if let Value::Pointer(pointer) = self.variable(*var)? {
                    self.stay_within(&pointer)?;
                }
            }
            Condition::Lifetime { address, begins } => self.lifetime(address, *begins)?,
            Condition::Freeable(_) | Condition::Free(_) => return self.refuse("uses the heap"),
            Condition::Allocate(..) => return self.refuse("passes variable arguments"),
            Condition::Undefined { .. } => return self.refuse("uses `undef`"),
        }
        Ok(true)
    }

    fn require(&mut self, test: &Expr) -> Fitted<bool> {
        let test = self.subject.conditions.expand(test);
        if let Expr::Apply(Op::ICmp(ll2acl2_model::IntPredicate::Ne, _), operands) = &test
            && matches!(&operands[1], Expr::Const(bits) if bits.is_zero())
            && matches!(self.evaluate(&operands[0])?, Value::Pointer(_))
        {
            return Ok(true);
        }
        let int = match self.evaluate(&test)? {
            Value::Number(bit) => return Ok(!bit.is_zero()),
            value => self.with_sign(value, Sign::Unsigned, 1)?,
        };
        if int.test().and_then(|test| test.known) != Some(true) {
            self.check(int.holds());
            self.learn(&int, true);
        }
        Ok(true)
    }

    /// Whether an exact division or shift takes the bytes between two pointers to elements.
    fn is_whole_distance(&self, test: &Expr, operands: &[Expr]) -> bool {
        let ([Expr::Var(bytes), Expr::Const(by)], Expr::Apply(_, sides)) = (operands, test) else {
            return false;
        };
        let Some(Value::Int(bytes)) = self.state.env.get(bytes) else {
            return false;
        };
        let Some(&Origin::Distance(stride, ..)) = bytes.origin.as_deref() else {
            return false;
        };
        match sides[0] {
            Expr::Apply(Op::Shl(_), _) => *by <= stride.trailing_zeros().into(),
            _ => *by == stride.into(),
        }
    }

    /// `nuw` reads each index as unsigned, so one that is negative makes the address wrap.
    fn step_forward(&mut self, base: &Expr, steps: &[(u64, Expr)]) -> Fitted<()> {
        let Value::Pointer(base) = self.evaluate(&self.subject.conditions.expand(base))? else {
            return Ok(());
        };
        if base.sum.bytes.is_zero() && steps.len() == 1 {
            return Ok(());
        }
        for (_, index) in steps {
            let index = self.evaluate(&self.subject.conditions.expand(index))?;
            let index = self.int_of(index, Sign::Signed, 64)?;
            if index.range.low.is_negative() {
                self.check(sx!("<=" 0 {index.view}));
            }
        }
        Ok(())
    }

    /// A local that begins again would have to forget its contents, which a view does not do.
    fn lifetime(&mut self, address: &Expr, begins: bool) -> Fitted<()> {
        let mut objects = self.variant.objects.iter();
        let found = objects.find(
            |(_, it)| matches!(it.kind, ObjectKind::Local(var) if *address == Expr::Var(var)),
        );
        let role = self.interface().role;
        let Some((object, own)) = found else {
            return self.refuse("marks the lifetime of something other than a local");
        };
        let is_untouched =
            (self.state.contents.get(&object)).is_some_and(|it| it.view == own.shape.filled(None));
        match begins {
            true if role == Role::Function && is_untouched => _ = self.state.ended.remove(&object),
            false if !self.is_in_loop => _ = self.state.ended.insert(object),
            _ => return self.refuse("has an array or a struct that lives within a loop"),
        }
        Ok(())
    }
}

/// The sign in which the result must be exact.
fn overflow(test: &Test) -> Option<Sign> {
    match *test {
        Test::Fits(ref fits) => Some(Sign::of(fits.signed)),
        Test::Holds(_, Cause::ShiftOverflow { signed } | Cause::Truncation { signed }, ..) => {
            Some(Sign::of(signed))
        }
        _ => None,
    }
}
