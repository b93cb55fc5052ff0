//! Comparisons and choices. The model has 1 and 0 where the view has `t` and `nil`.

use ll2acl2_model::{IntPredicate, Op, VarId, Width};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::Runner;
use super::value::{Fact, Int, Origin, Test, Value};
use crate::maker::Fitted;
use crate::range::{Range, Sign};
use crate::term::{AsTerm, Term, sx};
use crate::unit::Role;

/// The script's keyword and the view's test. `None` is an arm of a `case`.
pub(super) fn order(predicate: Option<IntPredicate>, a: &Term, b: &Term) -> (Term, Term) {
    use IntPredicate::{Eq, Ne, Sge, Sgt, Sle, Slt, Uge, Ugt, Ule, Ult};
    let test = match predicate.unwrap_or(Eq) {
        Eq => sx!("equal" a b),
        Ne => sx!("not" ("equal" a b)),
        Ult | Slt => sx!("<" a b),
        Ule | Sle => sx!("<=" a b),
        Ugt | Sgt => sx!(">" a b),
        Uge | Sge => sx!(">=" a b),
    };
    let keyword = predicate.map_or(":key".into(), |it| format!(":{it:?}").to_lowercase());
    (keyword.term(), test)
}

pub(super) fn as_test(mut int: Int, test: Test) -> Int {
    int.view = test.as_number();
    int.with(Origin::Test(test))
}

/// `and`, `or` and `not`, where the operands of a bitwise operation are tests.
pub(super) fn combined(op: Op, a: &Int, b: &Int, result: Int) -> Int {
    let (Some(a), Some(b)) = (a.test(), b.test()) else {
        return result;
    };
    match op {
        Op::And(_) => as_test(result, both(a, b, "and")),
        Op::Or(_) => as_test(result, either(a, b)),
        _ if b.view.is("t") => as_test(result, a.not()),
        _ => result,
    }
}

fn both(a: &Test, b: &Test, operator: &str) -> Test {
    Test {
        view: sx!(operator {a.view} {b.view}),
        facts: [Vec::new(), [&a.facts[1][..], &b.facts[1]].concat()],
        known: match (a.known, b.known) {
            (Some(false), _) | (_, Some(false)) => Some(false),
            (a, b) => a.and(b),
        },
    }
}

fn either(a: &Test, b: &Test) -> Test {
    Test {
        view: sx!("or" {a.view} {b.view}),
        ..both(&a.not(), &b.not(), "and").not()
    }
}

/// That `low + gap <= high`.
fn ordered(view: Term, low: &Int, gap: u32, high: &Int) -> Test {
    let (a, b) = (&low.range, &high.range);
    Test {
        view,
        facts: [
            vec![Fact::Order(high.clone(), 1 - gap, low.clone())],
            vec![Fact::Order(low.clone(), gap, high.clone())],
        ],
        known: (&a.high + gap <= b.low)
            .then_some(true)
            .or((&a.low + gap > b.high).then_some(false)),
    }
}

impl Runner<'_, '_> {
    pub(super) fn compare(
        &mut self,
        predicate: Option<IntPredicate>,
        values: Vec<Value>,
        width: Width,
    ) -> Fitted<Int> {
        use IntPredicate::{Eq, Ne, Sge, Sgt, Sle, Slt, Uge, Ugt, Ule, Ult};
        let sign = match predicate.unwrap_or(Eq) {
            Ult | Ule | Ugt | Uge => Sign::Unsigned,
            Slt | Sle | Sgt | Sge => Sign::Signed,
            Eq | Ne => common_sign(&values, Sign::Unsigned),
        };
        let a = self.with_sign(values[0].clone(), sign, width)?;
        let b = self.with_sign(values[1].clone(), sign, width)?;
        let (keyword, view) = order(predicate, &a.view, &b.view);
        let test = match predicate.unwrap_or(Eq) {
            Ult | Slt => ordered(view, &a, 1, &b),
            Ule | Sle => ordered(view, &a, 0, &b),
            Ugt | Sgt => ordered(view, &b, 1, &a),
            Uge | Sge => ordered(view, &b, 0, &a),
            Eq => self.equality(&a, &b, predicate.is_some()),
            Ne => self.equality(&a, &b, true).not(),
        };
        let args = vec![keyword, width.term(), a.name, b.name];
        let int = self.step("tie-compare", Range::new(1, 0, 1), args, 0.term());
        Ok(as_test(int, test))
    }

    fn equality(&mut self, a: &Int, b: &Int, may_count: bool) -> Test {
        let mut test = Test::plain(sx!("equal" {a.view} {b.view}));
        if a.range.high < b.range.low || b.range.high < a.range.low {
            test.known = Some(false);
        }
        let Some(number) = b.view.number() else {
            return test;
        };
        match a.test() {
            Some(own) if number.is_zero() => return own.not(),
            Some(own) if *number == BigInt::from(1) => return own.clone(),
            _ => test.facts[0].push(Fact::Differs(a.clone(), number.clone())),
        }
        if a.view == b.view {
            test.known = Some(true);
        }
        // With `zp`, ACL2 sees that counting down ends.
        let recurs = match self.interface().role {
            Role::Function => self.subject.is_recursive,
            role => !matches!(role, Role::Part(_)),
        };
        let is_param =
            (self.variant.units[self.unit].locals.values()).any(|it| it.term() == a.view);
        let is_count = !a.range.low.is_negative() && a.range.width > 8;
        if may_count && recurs && is_param && is_count && number.is_zero() {
            self.line(sx!(":show" ("tie-natural" {a.name})));
            test.view = sx!("zp" {a.view});
        }
        test
    }

    pub(super) fn select(
        &mut self,
        var: Option<VarId>,
        values: Vec<Value>,
        width: Width,
    ) -> Fitted<Int> {
        let condition = self.with_sign(values[0].clone(), Sign::Unsigned, 1)?;
        let declared = var.and_then(|var| self.subject.source.vars[var].declared);
        let sign = declared.unwrap_or_else(|| common_sign(&values[1..], self.sign_of(var, width)));
        let sign = if width == 1 { Sign::Unsigned } else { sign };
        let a = self.with_sign(values[1].clone(), sign, width)?;
        let b = self.with_sign(values[2].clone(), sign, width)?;
        let view = sx!("if" {condition.holds()} {a.view} {b.view});
        let args = vec![condition.name.clone(), a.name.clone(), b.name.clone()];
        let int = self.step("tie-select", a.range.hull(&b.range), args, view);
        Ok(match (condition.test(), a.test(), b.test()) {
            (Some(test), Some(a), Some(b)) if b.view.is("nil") => {
                as_test(int, both(test, a, "and"))
            }
            (Some(test), Some(a), Some(b)) if a.view.is("t") => as_test(int, either(test, b)),
            _ => int,
        })
    }
}

/// The sign that needs the fewest wraps, and else `usual`.
fn common_sign(values: &[Value], usual: Sign) -> Sign {
    let wraps = |sign: Sign| {
        let needs_wrap = |it: &&Value| matches!(it, Value::Int(int) if !int.range.is(sign));
        (values.iter().filter(needs_wrap).count(), sign != usual)
    };
    std::cmp::min_by_key(Sign::Signed, Sign::Unsigned, |&sign| wraps(sign))
}
