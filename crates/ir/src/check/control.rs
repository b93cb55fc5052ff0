//! Terminators, edges and phis.

use cranelift_entity::EntityRef;
use ll2acl2_syntax::ast::{self, InstructionKind};
use rustc_hash::FxHashMap;

use super::expressions::{INTEGER, POINTER, TRUTH};
use super::function::Point;
use super::{Checker, Result, fail};
use crate::dominators::Dominators;
use crate::{BlockId, ConstantKind, Diagnostic, Edge, Operand, Span, Terminator, Type, ValueId};

/// The flow graph of the function being checked.
#[derive(Default)]
pub(super) struct Flow {
    blocks: Vec<Inflow>,
    /// The node for the normal edge of a block's invoke. Its result exists only from there on.
    invokes: FxHashMap<usize, usize>,
    edges: Vec<(usize, usize)>,
}

#[derive(Clone, Default)]
struct Inflow {
    phis: Vec<Phi>,
    /// One for each edge so far, in order. Kept only where there are phis.
    predecessors: Vec<BlockId>,
}

#[derive(Clone)]
struct Phi {
    /// In the order of their blocks.
    entries: Vec<(BlockId, Operand, Span)>,
    span: Span,
}

impl Flow {
    pub(super) fn new(block_count: usize) -> Self {
        Self {
            blocks: vec![Inflow::default(); block_count],
            ..Self::default()
        }
    }

    pub(super) fn add_invoke(&mut self, block: usize) -> Point {
        let node = self.blocks.len() + self.invokes.len();
        self.invokes.insert(block, node);
        self.edges.push((block, node));
        Point { node, position: 0 }
    }

    pub(super) fn dominators(&self) -> Dominators {
        Dominators::new(self.blocks.len() + self.invokes.len(), &self.edges)
    }
}

impl<'a> Checker<'a> {
    pub(super) fn phis(
        &mut self,
        id: BlockId,
        block: &'a ast::Block<'a>,
        results: &[Option<ValueId>],
    ) -> Result<Vec<ValueId>> {
        let mut values = Vec::new();
        for (instruction, &result) in block.instructions.iter().zip(results) {
            let (InstructionKind::Phi(ty, incoming), Some(result)) = (&instruction.kind, result)
            else {
                break;
            };
            if id.index() == 0 {
                return fail(
                    instruction.span,
                    "the entry block has no predecessors, so it cannot have a `phi`",
                );
            }
            let ty = self.member_type(ty)?;
            let mut entries = Vec::with_capacity(incoming.len());
            for (value, label) in incoming {
                let from = self.scope.block(&label.name, label.span)?;
                // Whether this is an invoke's normal edge is settled in `terminator`.
                let node = self
                    .scope
                    .flow
                    .invokes
                    .get(&from.index())
                    .copied()
                    .unwrap_or(from.index());
                self.scope.point = Some(Point {
                    node,
                    position: usize::MAX,
                });
                entries.push((from, self.value(value, ty)?, label.span));
            }
            entries.sort_by_key(|entry| entry.0);
            if let Some([_, (from, _, span)]) = entries
                .array_windows()
                .find(|[a, b]| a.0 == b.0 && a.1 != b.1)
            {
                return fail(
                    *span,
                    format!(
                        "this `phi` has two different values for {}",
                        self.scope.show_block(*from)
                    ),
                );
            }
            self.scope.flow.blocks[id.index()].phis.push(Phi {
                entries,
                span: instruction.span,
            });
            self.scope.values[result].ty = self.fit_for_value(ty, instruction.span)?;
            values.push(result);
        }
        Ok(values)
    }

    pub(super) fn terminator(
        &mut self,
        from: BlockId,
        written: &'a ast::Terminator<'a>,
        span: Span,
    ) -> Result<Terminator> {
        use ast::Terminator as Written;
        Ok(match written {
            Written::Return(value) => Terminator::Return(self.returned(value.as_ref(), span)?),
            Written::Jump(target) => Terminator::Jump(self.edge(from, target)?),
            Written::Branch(condition, [if_true, if_false]) => Terminator::Branch {
                condition: self.scalar(condition, TRUTH)?.0,
                if_true: self.edge(from, if_true)?,
                if_false: self.edge(from, if_false)?,
            },
            Written::Switch(value, default, cases) => self.switch(from, value, default, cases)?,
            Written::IndirectBranch(address, targets) => Terminator::IndirectBranch {
                address: self.scalar(address, POINTER)?.0,
                targets: self.edges(from, targets)?,
            },
            Written::Invoke(_, targets) => self.invoke_edges(from, targets)?,
            Written::CallBranch(_, normal, indirect) => Terminator::CallBranch {
                normal: self.edge(from, normal)?,
                indirect: self.edges(from, indirect)?,
            },
            Written::Resume(exception) => Terminator::Resume(self.operand(exception)?.0),
            Written::CatchSwitch(pad, targets) | Written::FuncletReturn(pad, targets) => {
                let token = self.opaque("token");
                self.value(pad, token)?;
                Terminator::Unwind {
                    successors: self.edges(from, targets)?,
                }
            }
            Written::Unreachable => Terminator::Unreachable,
        })
    }

    fn returned(
        &mut self,
        value: Option<&'a ast::Typed<'a>>,
        span: Span,
    ) -> Result<Option<Operand>> {
        let expected = self.ty(self
            .scope
            .result
            .expect("a terminator is inside a function"))?;
        let (operand, found) = match value {
            Some(value) => self
                .operand(value)
                .map(|(operand, ty)| (Some(operand), ty))?,
            None => (None, self.intern(Type::Void)),
        };
        if found != expected {
            let expected = format!("the function's return type {}", self.show_type(expected));
            return self.wrong_type(value.map_or(span, |value| value.ty.span), &expected, found);
        }
        Ok(operand)
    }

    fn switch(
        &mut self,
        from: BlockId,
        value: &'a ast::Typed<'a>,
        default: &ast::Identifier<'a>,
        written: &'a [(ast::Typed<'a>, ast::Identifier<'a>)],
    ) -> Result<Terminator> {
        let (value, ty) = self.scalar(value, INTEGER)?;
        let default = self.edge(from, default)?;
        let mut seen = FxHashMap::default();
        let mut cases = Vec::with_capacity(written.len());
        for (case, target) in written {
            let span = case.value.span;
            let constant = match self.operand_of(case, ty)? {
                Operand::Constant(id)
                    if matches!(self.module.constants[id].kind, ConstantKind::Bits(_)) =>
                {
                    id
                }
                _ => return fail(span, "expected an integer literal as a case of `switch`"),
            };
            if let Some(first) = seen.insert(constant, span) {
                let error =
                    Diagnostic::error(span, "duplicate case: this `switch` already has this value");
                return Err(error.with_label(first, "first here").into());
            }
            cases.push((constant, self.edge(from, target)?));
        }
        Ok(Terminator::Switch {
            value,
            cases,
            default,
        })
    }

    fn invoke_edges(
        &mut self,
        from: BlockId,
        [normal, unwind]: &[ast::Identifier<'a>; 2],
    ) -> Result<Terminator> {
        let (span, node) = (unwind.span, self.scope.flow.invokes[&from.index()]);
        let unwind = self.edge(from, unwind)?;
        let normal = self.edge(from, normal)?;
        self.scope
            .flow
            .edges
            .last_mut()
            .expect("an edge was just added")
            .0 = node;
        let is_result = |arg: &Operand| matches!(arg, Operand::Value(value) if self.scope.definitions[*value].node == node);
        if unwind.args.iter().any(is_result) {
            return fail(
                span,
                "a `phi` there uses the result of this `invoke`, which has none when it unwinds",
            );
        }
        Ok(Terminator::Invoke { normal, unwind })
    }

    fn edges(&mut self, from: BlockId, targets: &[ast::Identifier<'a>]) -> Result<Vec<Edge>> {
        targets
            .iter()
            .map(|target| self.edge(from, target))
            .collect()
    }

    fn edge(&mut self, from: BlockId, label: &ast::Identifier<'a>) -> Result<Edge> {
        let target = self.scope.block(&label.name, label.span)?;
        if target.index() == 0 {
            return fail(label.span, "nothing may branch to the entry block");
        }
        let inflow = &self.scope.flow.blocks[target.index()];
        let repeats = inflow.predecessors.len()
            - inflow
                .predecessors
                .partition_point(|&earlier| earlier < from);
        let mut args = Vec::with_capacity(inflow.phis.len());
        for phi in &inflow.phis {
            let first = phi.entries.partition_point(|entry| entry.0 < from);
            let Some(entry) = phi
                .entries
                .get(first + repeats)
                .filter(|entry| entry.0 == from)
            else {
                let from = self.scope.show_block(from);
                let title = match repeats {
                    0 => format!("this `phi` has no value for the predecessor {from}"),
                    _ => format!(
                        "this `phi` needs one entry for each edge from the predecessor {from}"
                    ),
                };
                return Err(Diagnostic::error(phi.span, title)
                    .with_label(label.span, "which branches here")
                    .into());
            };
            args.push(entry.1);
        }
        if !args.is_empty() {
            self.scope.flow.blocks[target.index()]
                .predecessors
                .push(from);
        }
        self.scope.flow.edges.push((from.index(), target.index()));
        Ok(Edge { target, args })
    }

    /// Every edge has found its entry, so this looks for entries that are left over.
    pub(super) fn check_phi_entries(&self) -> Result<()> {
        for Inflow { phis, predecessors } in &self.scope.flow.blocks {
            for phi in phis {
                let mut entries = phi.entries.iter().enumerate();
                if let Some((_, &(from, _, span))) =
                    entries.find(|(index, entry)| predecessors.get(*index) != Some(&entry.0))
                {
                    let name = self.scope.show_block(from);
                    return fail(
                        span,
                        if predecessors.contains(&from) {
                            format!(
                                "this `phi` has more entries for the predecessor {name} than there are edges from it"
                            )
                        } else {
                            format!(
                                "this `phi` has a value for {name}, which is not a predecessor of its block"
                            )
                        },
                    );
                }
            }
        }
        Ok(())
    }
}
