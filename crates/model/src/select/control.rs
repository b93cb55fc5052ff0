//! Terminators.

use cranelift_entity::{EntityRef, EntitySet};
use ll2acl2_ir::{BlockId, Body, Edge, Operand, Terminator};
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{Lowered, Selector, no_model};
use crate::conditions::Need;
use crate::flow::{Arc, Exit, NodeId};
use crate::{Action, Effect, Expr, HaltReason, IntPredicate, Op};

/// The driver gives up if an exception arrives, so unwind edges do not count, and handlers need no model.
pub(super) fn reachable_blocks(body: &Body) -> EntitySet<BlockId> {
    let mut reached = EntitySet::new();
    let mut pending = vec![BlockId::new(0)];
    while let Some(block) = pending.pop() {
        if reached.insert(block) {
            match &body.blocks[block].terminator {
                Terminator::Invoke { normal, .. } => pending.push(normal.target),
                Terminator::Unwind { .. } => {}
                other => pending.extend(other.edges().map(|edge| edge.target)),
            }
        }
    }
    reached
}

impl Selector<'_, '_> {
    pub(super) fn terminator(&mut self, terminator: &Terminator) -> Lowered<Exit> {
        Ok(match terminator {
            Terminator::Return(value) => {
                if let Some(value) = value {
                    let (ty, value) = (self.type_of(*value), self.operand(*value)?);
                    let value = self.leave(value, ty)?;
                    self.perform(Effect::SetReturnValue(value));
                }
                Exit::Return
            }
            Terminator::Jump(edge) => Exit::Goto(self.arc(edge)?),
            Terminator::Invoke { normal, .. } => {
                // Its call was the step.
                self.origin.begins_instruction = false;
                let span = self.origin.span;
                let own = self
                    .statements
                    .iter()
                    .rev()
                    .take_while(|it| it.origin.span == span);
                self.invokes.extend(own.filter_map(|it| match it.action {
                    Action::Call(callee, _) => Some(callee),
                    _ => None,
                }));
                Exit::Goto(self.arc(normal)?)
            }
            Terminator::Branch {
                condition,
                if_true,
                if_false,
            } => Exit::If {
                condition: self.deciding(*condition)?,
                if_true: self.arc(if_true)?,
                if_false: self.arc(if_false)?,
            },
            Terminator::Switch {
                value,
                cases,
                default,
            } => {
                let mut keyed = Vec::new();
                for (key, edge) in cases
                    .iter()
                    .filter(|(_, edge)| edge.target != default.target)
                {
                    keyed.push((self.constant_number(*key)?, edge));
                }
                let (width, value) = (self.width(self.type_of(*value))?, self.deciding(*value)?);
                self.case(value, width, keyed, default)?
            }
            Terminator::IndirectBranch { address, targets } => {
                let (width, value) = (
                    self.address_width(self.type_of(*address))?,
                    self.deciding(*address)?,
                );
                let mut keyed: Vec<(BigUint, &Edge)> = Vec::new();
                for edge in targets {
                    let name =
                        &self.body.expect("a terminator is in a body").blocks[edge.target].name;
                    let index = self.linker.block_address(self.owner, name)?;
                    keyed.push((self.linker.globals[index].address.into(), edge));
                }
                keyed.sort_by(|(a, _), (b, _)| a.cmp(b));
                keyed.dedup_by(|(a, _), (b, _)| a == b);
                let arms = self.arms(keyed)?;
                Exit::Case {
                    value,
                    width,
                    arms,
                    default: Arc::to(self.bad_pointer_node()),
                }
            }
            Terminator::CallBranch { .. } => return no_model("`callbr`"),
            Terminator::Resume(_) | Terminator::Unwind { .. } => self.halt(HaltReason::Unwind),
            Terminator::Unreachable => self.halt(HaltReason::Unreachable),
        })
    }

    fn deciding(&mut self, operand: Operand) -> Lowered<Expr> {
        let value = self.operand(operand)?;
        self.need(&value, Need::Branch);
        Ok(value)
    }

    pub(super) fn halt(&mut self, reason: HaltReason) -> Exit {
        self.perform(Effect::Halt(reason, Expr::zero()));
        Exit::Return
    }

    /// A node, after those of the blocks, that halts at the current instruction.
    fn bad_pointer_node(&mut self) -> NodeId {
        self.bad_branches.push((self.block, self.origin.span));
        NodeId::new(self.body.map_or(0, |body| body.blocks.len()) + self.bad_branches.len() - 1)
    }

    fn case(
        &mut self,
        value: Expr,
        width: u32,
        keyed: Vec<(BigUint, &Edge)>,
        default: &Edge,
    ) -> Lowered<Exit> {
        let (mut arms, default) = (self.arms(keyed)?, self.arc(default)?);
        Ok(match &mut arms[..] {
            [] => Exit::Goto(default),
            [(keys, arc)] if keys.len() == 1 => {
                let condition =
                    Op::ICmp(IntPredicate::Eq, width).of([value, Expr::Const(keys.remove(0))]);
                Exit::If {
                    condition,
                    if_true: arc.clone(),
                    if_false: default,
                }
            }
            _ => Exit::Case {
                value,
                width,
                arms,
                default,
            },
        })
    }

    /// One arm for each target.
    fn arms(&mut self, keyed: Vec<(BigUint, &Edge)>) -> Lowered<Vec<(Vec<BigUint>, Arc)>> {
        let mut arms = Vec::new();
        let mut arm_of = FxHashMap::default();
        for (key, edge) in keyed {
            let arm = *arm_of.entry(edge.target).or_insert(arms.len());
            if arm == arms.len() {
                arms.push((Vec::new(), self.arc(edge)?));
            }
            arms[arm].0.push(key);
        }
        Ok(arms)
    }

    fn arc(&mut self, edge: &Edge) -> Lowered<Arc> {
        let args = edge
            .args
            .iter()
            .map(|&arg| self.operand(arg))
            .collect::<Lowered<_>>()?;
        Ok(Arc {
            target: NodeId::new(edge.target.index()),
            args,
        })
    }
}
