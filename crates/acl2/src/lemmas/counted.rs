//! A counted loop ends: one that adds a constant to a slot each time round, and leaves when that
//! slot reaches a bound that the loop does not change.
//!
//! A function's progress is in terms of its own formals. Every path on which the loop goes on must
//! give the slot the same next value. Each exit is enough by itself to leave the loop, so dropping one
//! can lose a lemma but not make a false one.

use std::collections::BTreeMap;

use cranelift_entity::EntityRef;
use ll2acl2_model::{
    Expr, Function, FunctionId, IntPredicate, Jump, LoopId, Op, Tail, Value, VarId, Width,
};
use num_bigint::{BigInt, Sign};

use super::forms::{Theorem, all, lisp, option, print_proof, result, with_result};
use super::kept::Kept;
use super::subject::{Argument, Subject, substitute};
use crate::layout::Page;
use crate::term::Term;

/// How many of a function's ways out are followed.
const MOST_EXITS: usize = 4;

/// The loop is left if `condition` has the value `when`.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Exit {
    condition: Expr,
    when: bool,
}

/// What a function does to one slot.
#[derive(Clone, Debug)]
enum Progress {
    AlwaysLeaves,
    /// `next` is the slot's new value whenever the loop goes on.
    Advances {
        next: Expr,
        exits: Vec<Exit>,
    },
}

struct Analysis<'a> {
    subject: &'a Subject<'a>,
    kept: &'a Kept,
    cycle: LoopId,
    position: usize,
    functions: BTreeMap<FunctionId, Progress>,
}

/// The loop goes on only while `tested` stands in the relation `test` to `bound`.
struct Count<'a> {
    test: IntPredicate,
    stride: BigInt,
    width: Width,
    tested: &'a Expr,
    bound: &'a Expr,
}

pub(super) fn print(subject: &Subject, kept: &Kept, cycle: LoopId, page: &mut Page) {
    for (position, &counter) in subject.body.loops[cycle].slots.iter().enumerate() {
        let mut analysis = Analysis {
            subject,
            kept,
            cycle,
            position,
            functions: BTreeMap::new(),
        };
        let mut members = subject.members(cycle);
        let is_known = members.all(|(id, function)| {
            let progress = analysis.of_tail(function, &function.tail);
            (progress.map(|it| analysis.functions.insert(id, it))).is_some()
        });
        if is_known && analysis.print(counter, page).is_some() {
            return;
        }
    }
}

impl<'a> Analysis<'a> {
    fn of_tail(&self, function: &Function, tail: &Tail) -> Option<Progress> {
        let at_entry = |after, expr: &Expr| {
            let argument = Argument::Expr(expr.clone());
            match (self.kept).argument_at_entry(self.subject, function, after, &argument)? {
                Argument::Expr(expr) => Some(expr),
                _ => None,
            }
        };
        let exit = |condition, when| {
            let condition = at_entry(None, condition).filter(|it| !matches!(it, Expr::Const(_)))?;
            Some(Exit { condition, when })
        };
        let through = |jump: &Jump, after| {
            let params = &self.subject.body.functions[jump.target].params;
            let actual = |var| Some(jump.args[params.iter().position(|&it| it == var)?].clone());
            self.functions[&jump.target].map(|expr| at_entry(after, &substitute(expr, &actual)?))
        };
        match tail {
            Tail::Yield { done, values } => {
                let exits = match done {
                    Expr::Const(done) if done.bits() > 0 => return Some(Progress::AlwaysLeaves),
                    _ => exit(done, true).into_iter().collect(),
                };
                let next = at_entry(None, &values[self.position])?;
                Some(Progress::Advances { next, exits })
            }
            Tail::Jump(jump) => through(jump, None),
            Tail::While { run, then } => through(then, Some(*run)),
            Tail::If {
                condition,
                if_true,
                if_false,
            } => {
                let (yes, no) = (
                    self.of_tail(function, if_true)?,
                    self.of_tail(function, if_false)?,
                );
                let when = match (&yes, &no) {
                    (Progress::AlwaysLeaves, _) => Some(true),
                    (_, Progress::AlwaysLeaves) => Some(false),
                    _ => None,
                };
                let mut progress = yes.or(no)?;
                if let (Progress::Advances { exits, .. }, Some(when)) = (&mut progress, when) {
                    exits.truncate(MOST_EXITS - 1);
                    exits.extend(exit(condition, when));
                }
                Some(progress)
            }
            Tail::Case { arms, default, .. } => (arms.iter())
                .try_fold(self.of_tail(function, default)?, |progress, (_, arm)| {
                    progress.or(self.of_tail(function, arm)?)
                }),
            Tail::Return | Tail::Repeat(_) | Tail::Recurse { .. } => None,
        }
    }

    fn print(&self, counter: VarId, page: &mut Page) -> Option<()> {
        let (subject, cycle) = (self.subject, self.cycle);
        let Progress::Advances { next, exits } = &self.functions[&subject.body.loops[cycle].step]
        else {
            return None;
        };
        let counter_width = subject.procedure.vars[counter].ty.width;
        let stride = offset_from(counter, next)?;
        let (exit, count, conditions) = exits.iter().find_map(|exit| {
            let count = self.count(counter, &stride, exit)?;
            let conditions = count.conditions(subject)?;
            Some((exit, count, conditions))
        })?;

        let (name, counter) = (subject.while_name(cycle), &subject.own.vars[counter]);
        let (bound, width) = (&subject.expr(count.bound), &Term::number(count.width));
        let mut types = vec![lisp!("bvecp" counter {Term::number(counter_width)})];
        if !matches!(count.bound, Expr::Const(_)) {
            types.push(lisp!("bvecp" bound width));
        }
        let test = format!(":{:?}", count.test).to_lowercase();
        let mut steps: Vec<_> = self.functions.keys().map(|&id| self.lemma(id)).collect();
        steps.push(lisp!("count-down" name {subject.step_name(cycle)}
                         {option(":counter", counter.into())}
                         {option(":next", subject.expr(next))}
                         {option(":tested", subject.expr(count.tested))}
                         {option(":exit", self.holds(exit))}
                         {option(":count", lisp!(test {Term::number(&count.stride)} width bound))}
                         {option(":types", lisp!([types.clone()]))}));
        let claim = lisp!("implies" {all([types, conditions].concat())} {subject.domain(cycle)});
        let theorem = Theorem::new(name, "terminates", claim, lisp!("by-counting" name));
        let number = cycle.index();
        page.comment(
            ";",
            &format!("Loop {number} ends, because it counts with {counter}."),
        );
        print_proof(page, steps, vec![theorem]);
        Some(())
    }

    fn count<'e>(&self, counter: VarId, stride: &BigInt, exit: &'e Exit) -> Option<Count<'e>> {
        let (goes_on, width, operands) = comparison(&exit.condition, !exit.when)?;
        let sides = [
            (goes_on, &operands[0], &operands[1]),
            (swapped(goes_on), &operands[1], &operands[0]),
        ];
        let (test, tested, bound) = sides.into_iter().find(|(_, tested, bound)| {
            let mut is_fixed = true;
            bound.each_var(&mut |var| {
                is_fixed &= self
                    .kept
                    .survives(self.subject, self.cycle, Value::Var(var));
            });
            is_fixed && offset_from(counter, tested).is_some()
        })?;
        let count = Count {
            test,
            stride: to_signed(stride, width),
            width,
            tested,
            bound,
        };
        use IntPredicate::*;
        let approaches = matches!(
            (test, count.stride.sign()),
            (Ne | Ult | Ule | Slt | Sle, Sign::Plus) | (Ne | Ugt | Uge | Sgt | Sge, Sign::Minus)
        );
        approaches.then_some(count)
    }

    fn holds(&self, exit: &Exit) -> Term<'a> {
        let is_one = lisp!("equal" {self.subject.expr(&exit.condition)} "1");
        if exit.when {
            is_one
        } else {
            lisp!("not" is_one)
        }
    }

    fn lemma(&self, id: FunctionId) -> Term<'a> {
        let subject = self.subject;
        let finished = &subject.finished(self.cycle, result(0));
        let claims = match &self.functions[&id] {
            Progress::AlwaysLeaves => vec![finished.clone()],
            Progress::Advances { next, exits } => {
                let leaves = |exit| lisp!("implies" {self.holds(exit)} finished);
                let advances = lisp!("implies" ("not" finished)
                                     ("equal" {result(self.position + 1)} {subject.expr(next)}));
                exits.iter().map(leaves).chain([advances]).collect()
            }
        };
        let claim = with_result(subject.call(id), all(claims));
        Theorem::by_opening(&subject.own.functions[id], "advances", claim).event
    }
}

impl Progress {
    /// What is so whichever of two branches is taken.
    fn or(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::AlwaysLeaves, other) | (other, Self::AlwaysLeaves) => Some(other),
            (
                Self::Advances { next, mut exits },
                Self::Advances {
                    next: other_next,
                    exits: other_exits,
                },
            ) => {
                exits.retain(|exit| other_exits.contains(exit));
                (next == other_next).then_some(Self::Advances { next, exits })
            }
        }
    }

    fn map(&self, restate: impl Fn(&Expr) -> Option<Expr>) -> Option<Self> {
        let Self::Advances { next, exits } = self else {
            return Some(Self::AlwaysLeaves);
        };
        let exit = |exit: &Exit| {
            Some(Exit {
                condition: restate(&exit.condition).filter(|it| !matches!(it, Expr::Const(_)))?,
                when: exit.when,
            })
        };
        Some(Self::Advances {
            next: restate(next)?,
            exits: exits.iter().filter_map(exit).collect(),
        })
    }
}

impl Count<'_> {
    /// What `count-ends-p` comes to: nothing, or one hypothesis. Fails if it cannot hold.
    fn conditions<'a>(&self, subject: &Subject<'a>) -> Option<Vec<Term<'a>>> {
        use IntPredicate::*;
        let (width, up) = (self.width, self.stride.sign() == Sign::Plus);
        let size = BigInt::from(self.stride.magnitude().clone());
        let (tested, bound) = (subject.expr(self.tested), subject.expr(self.bound));
        let overshoot = &size - u8::from(!matches!(self.test, Ule | Uge | Sle | Sge));
        if overshoot.sign() == Sign::NoSign {
            return Some(Vec::new());
        }
        if self.test == Ne {
            let (ahead, behind) = if up { (bound, tested) } else { (tested, bound) };
            let distance = lisp!("bits" ("-" ahead behind) {Term::number(width - 1)} "0");
            return Some(vec![
                lisp!("equal" ("mod" distance {Term::number(size)}) "0"),
            ]);
        }
        let signed = matches!(self.test, Slt | Sle | Sgt | Sge);
        let least = -(BigInt::from(u8::from(signed)) << (width - 1));
        let limit = if up {
            least + (BigInt::from(1) << width) - 1 - overshoot
        } else {
            least + overshoot
        };
        if let Expr::Const(bound) = self.bound {
            let bound = BigInt::from(bound.clone());
            let bound = if signed {
                to_signed(&bound, width)
            } else {
                bound
            };
            let has_room = if up { bound <= limit } else { bound >= limit };
            return has_room.then(Vec::new);
        }
        let relation = if up { "<=" } else { ">=" };
        let bound = if signed {
            lisp!("to-signed" bound {Term::number(width)})
        } else {
            bound
        };
        Some(vec![lisp!(relation bound {Term::number(limit)})])
    }
}

/// The comparison that holds just when `condition` has this `value`.
fn comparison(condition: &Expr, value: bool) -> Option<(IntPredicate, Width, &[Expr])> {
    let Expr::Apply(op, operands) = condition else {
        return None;
    };
    match (*op, &operands[..]) {
        (Op::ICmp(IntPredicate::Eq, 1), [inner, Expr::Const(zero)]) if zero.bits() == 0 => {
            comparison(inner, !value)
        }
        (Op::Xor(1), [inner, Expr::Const(one)]) if one.bits() == 1 => comparison(inner, !value),
        (Op::ICmp(predicate, width), _) if value => Some((predicate, width, operands)),
        (Op::ICmp(predicate, width), _) => Some((negated(predicate), width, operands)),
        _ => None,
    }
}

/// The `c` for which `expr` is `counter + c`, cut to some width.
fn offset_from(counter: VarId, expr: &Expr) -> Option<BigInt> {
    match expr {
        Expr::Var(var) => (*var == counter).then(BigInt::default),
        Expr::Offset {
            base,
            scaled,
            offset,
            ..
        } if scaled.is_empty() => Some(offset_from(counter, base)? + offset),
        Expr::Apply(op, operands) => match (op, &operands[..]) {
            (Op::Bits { low: 0, .. }, [whole]) => offset_from(counter, whole),
            (Op::Add(_), [rest, Expr::Const(by)] | [Expr::Const(by), rest]) => {
                Some(offset_from(counter, rest)? + BigInt::from(by.clone()))
            }
            (Op::Sub(_), [rest, Expr::Const(by)]) => {
                Some(offset_from(counter, rest)? - BigInt::from(by.clone()))
            }
            _ => None,
        },
        _ => None,
    }
}

fn to_signed(value: &BigInt, width: Width) -> BigInt {
    let half = BigInt::from(1) << (width - 1);
    ((value + &half) & ((&half << 1u8) - 1)) - half
}

fn negated(predicate: IntPredicate) -> IntPredicate {
    use IntPredicate::*;
    match predicate {
        Eq => Ne,
        Ne => Eq,
        Ult => Uge,
        Ule => Ugt,
        Ugt => Ule,
        Uge => Ult,
        Slt => Sge,
        Sle => Sgt,
        Sgt => Sle,
        Sge => Slt,
    }
}

/// The same relation with its operands exchanged.
fn swapped(predicate: IntPredicate) -> IntPredicate {
    use IntPredicate::*;
    match predicate {
        Eq | Ne => predicate,
        Ult => Ugt,
        Ule => Uge,
        Ugt => Ult,
        Uge => Ule,
        Slt => Sgt,
        Sle => Sge,
        Sgt => Slt,
        Sge => Sle,
    }
}
