//! A node's exit as a function's tail: a call, or within a loop the end of an iteration.

use super::{Builder, Piece};
use crate::flow::{Arc, Exit, NodeKind};
use crate::shape::forest::CycleId;
use crate::{Expr, IntPredicate, Jump, Op, Tail, VarId};

impl Builder<'_> {
    pub(super) fn tail(&self, exit: Exit, within: Option<CycleId>) -> Tail {
        match exit {
            Exit::Return => Tail::Return,
            Exit::Goto(arc) => self.follow(&arc, within, None),
            Exit::If {
                condition,
                if_true,
                if_false,
            } => {
                let header = within.map(|cycle| self.forest.cycles[cycle].header);
                let back = [&if_true, &if_false]
                    .into_iter()
                    .find(|arc| Some(arc.target) == header);
                branch(
                    condition,
                    self.follow(&if_true, within, back),
                    self.follow(&if_false, within, back),
                )
            }
            Exit::Case {
                value,
                width,
                arms,
                default,
            } => Tail::Case {
                value,
                width,
                arms: arms
                    .into_iter()
                    .map(|(keys, arc)| (keys, self.follow(&arc, within, None)))
                    .collect(),
                default: Box::new(self.follow(&default, within, None)),
            },
            Exit::Recurse {
                callee,
                args,
                resume,
            } => Tail::Recurse {
                callee,
                args,
                resume: self.jump(&resume),
            },
        }
    }

    /// `back` is a back arc of the same branch. An exit hands on what that would, where it is free to.
    pub(super) fn follow(&self, arc: &Arc, within: Option<CycleId>, back: Option<&Arc>) -> Tail {
        match within {
            Some(cycle) if arc.target == self.forest.cycles[cycle].header => {
                self.yield_to(cycle, 0, Some(arc), &[])
            }
            Some(cycle) if !self.forest.contains(cycle, arc.target) => {
                let plan = &self.plans[cycle];
                let number = plan.exit_number(arc);
                self.yield_to(cycle, number + 1, back, &plan.exits[number].carried)
            }
            _ if self.flow.nodes[arc.target].kind == NodeKind::Halted => Tail::Return,
            _ => match self.jump(arc) {
                jump if self.functions.is_valid(jump.target) => Tail::Jump(jump),
                jump => Tail::Repeat(jump),
            },
        }
    }

    fn yield_to(
        &self,
        cycle: CycleId,
        done: usize,
        back: Option<&Arc>,
        carried: &[(VarId, VarId)],
    ) -> Tail {
        let plan = &self.plans[cycle];
        let value_for = |&slot: &VarId| {
            if let Some(&(value, _)) = carried.iter().find(|(_, carrier)| *carrier == slot) {
                return Expr::Var(value);
            }
            match (plan.phis.iter().position(|&phi| phi == slot), back) {
                (Some(position), Some(arc)) => arc.args[position].clone(),
                _ if plan.results.contains(&slot) => Expr::zero(),
                _ => Expr::Var(slot),
            }
        };
        let values = self.loops[self.loop_id(cycle)]
            .slots
            .iter()
            .map(value_for)
            .collect();
        Tail::Yield {
            done: Expr::number(done),
            values,
        }
    }

    fn jump(&self, arc: &Arc) -> Jump {
        let target = match self.forest.headed_by(arc.target) {
            Some(cycle) => *self
                .ids
                .get(&Piece::Entry(cycle))
                .unwrap_or(&self.ids[&Piece::Wrap(cycle)]),
            None => self.ids[&Piece::Node(arc.target)],
        };
        let phis = &self.flow.nodes[arc.target].params;
        let argument = |param: &VarId| match phis.iter().position(|phi| phi == param) {
            Some(position) => arc.args[position].clone(),
            None => Expr::Var(*param),
        };
        let args = match self.functions.get(target) {
            Some(function) => function.params.iter().map(argument).collect(),
            None => self.live_params(arc.target).iter().map(argument).collect(),
        };
        Jump { target, args }
    }
}

/// A latch that hands on the same values either way needs no `if`: its condition is `done`.
fn branch(condition: Expr, if_true: Tail, if_false: Tail) -> Tail {
    if let (
        Tail::Yield {
            done: done_if_true,
            values,
        },
        Tail::Yield {
            done: done_if_false,
            values: others,
        },
    ) = (&if_true, &if_false)
        && values == others
    {
        let (zero, one) = (Expr::zero(), Expr::number(1u8));
        if (done_if_true, done_if_false) == (&one, &zero) {
            return Tail::Yield {
                done: condition,
                values: values.clone(),
            };
        }
        if (done_if_true, done_if_false) == (&zero, &one) {
            let done = Op::ICmp(IntPredicate::Eq, 1).of([condition, zero]);
            return Tail::Yield {
                done,
                values: values.clone(),
            };
        }
    }
    Tail::If {
        condition,
        if_true: Box::new(if_true),
        if_false: Box::new(if_false),
    }
}
