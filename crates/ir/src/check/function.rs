//! A function's own names, and the uses of its values.
//!
//! Names are given out first, so that any operand can be resolved at once. A use states the type
//! it expects, so its type and its dominance can be checked last, when every definition is known.

use std::collections::hash_map::Entry;
use std::mem::take;

use cranelift_entity::packed_option::ReservedValue;
use cranelift_entity::{EntityRef, PrimaryMap};
use ll2acl2_syntax::ast::{self, InstructionKind, ValueKind};
use rustc_hash::FxHashMap;

use super::control::Flow;
use super::{Checker, Numbering, Result, defined_twice, fail, show};
use crate::dominators::Dominators;
use crate::{
    Block, BlockId, Body, ConstantKind, DebugRecord, Diagnostic, Flags, Name, Operand, Span,
    TypeId, Value, ValueId,
};

#[derive(Default)]
pub(super) struct Scope<'a> {
    pub params: &'a [ast::Parameter<'a>],
    pub result: Option<&'a ast::Type<'a>>,
    names: FxHashMap<ast::Name<'a>, (Local, Span)>,
    numbering: Numbering,
    /// Early versions read the label `1:` as the name `%"1"`, and gave it no number.
    labels_are_text: bool,
    pub values: PrimaryMap<ValueId, Value>,
    /// Where each value becomes available.
    pub definitions: PrimaryMap<ValueId, Point>,
    pub labels: PrimaryMap<BlockId, Name>,
    pub flow: Flow,
    /// Where the operands being checked are used. `None` asks for no dominance.
    pub point: Option<Point>,
    uses: Vec<Use>,
}

#[derive(Clone, Copy)]
enum Local {
    Value(ValueId),
    Block(BlockId),
}

/// A place in the flow graph, whose nodes are the blocks and then the normal edges of invokes.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub node: usize,
    pub position: usize,
}

struct Use {
    value: ValueId,
    ty: TypeId,
    span: Span,
    point: Option<Point>,
}

impl<'a> Scope<'a> {
    fn bind(
        &mut self,
        written: Option<&ast::Identifier<'a>>,
        span: Span,
        local: Local,
    ) -> Result<Name> {
        let name = self.numbering.name('%', written, span)?;
        let span = written.map_or(span, |written| written.span);
        let owned = Name::from(&name);
        match self.names.entry(name) {
            Entry::Occupied(first) => return defined_twice(show('%', owned), span, first.get().1),
            Entry::Vacant(slot) => slot.insert((local, span)),
        };
        Ok(owned)
    }

    /// The value gets its type when its definition is checked.
    fn define(
        &mut self,
        written: Option<&ast::Identifier<'a>>,
        span: Span,
        flags: Flags,
        point: Point,
    ) -> Result<ValueId> {
        let name = self.bind(written, span, Local::Value(self.values.next_key()))?;
        self.definitions.push(point);
        Ok(self.values.push(Value {
            name,
            ty: TypeId::reserved_value(),
            flags,
            span,
        }))
    }

    pub(super) fn block(&self, name: &ast::Name<'a>, span: Span) -> Result<BlockId> {
        match self.names.get(name) {
            Some(&(Local::Block(block), _)) => Ok(block),
            Some(_) => fail(
                span,
                format!("expected a block, but {} is a value", show('%', name)),
            ),
            None => fail(
                span,
                format!("the block {} is not defined", show('%', name)),
            ),
        }
    }

    pub(super) fn register(&self, name: &ast::Name<'a>, span: Span) -> Result<ValueId> {
        match self.names.get(name) {
            Some(&(Local::Value(value), _)) => Ok(value),
            Some(_) => fail(
                span,
                format!("expected a value, but {} is a block", show('%', name)),
            ),
            None => fail(span, format!("{} is not defined", show('%', name))),
        }
    }

    pub(super) fn show_block(&self, block: BlockId) -> String {
        show('%', self.labels[block].clone())
    }
}

impl<'a> Checker<'a> {
    pub(super) fn body(
        &mut self,
        function: &'a ast::Function<'a>,
        written: &'a [ast::Block<'a>],
    ) -> Result<Body> {
        let scope = || Scope {
            params: &function.params,
            result: Some(&function.result),
            flow: Flow::new(written.len()),
            ..Scope::default()
        };
        self.scope = scope();
        let mut body = self.body_in_scope(written);
        if body.is_err() && self.era != ast::Era::ExplicitTypes {
            self.scope = Scope {
                labels_are_text: true,
                ..scope()
            };
            body = self.body_in_scope(written).or(body);
        }
        self.scope = Scope::default();
        body
    }

    fn body_in_scope(&mut self, written: &'a [ast::Block<'a>]) -> Result<Body> {
        let count: usize = written
            .iter()
            .map(|block| block.instructions.len() + 1)
            .sum();
        self.scope.names.reserve(count);
        let mut params = Vec::new();
        for param in self.scope.params {
            let value = self.scope.define(
                param.name.as_ref(),
                param.span,
                param.attributes.flags,
                Point {
                    node: 0,
                    position: 0,
                },
            )?;
            self.scope.values[value].ty = self.value_type(&param.ty)?;
            params.push(value);
        }
        let results = self.name_results(written)?;
        // An edge takes its arguments from the phis of its target, so those come first.
        let mut phis = Vec::with_capacity(written.len());
        for (index, (block, results)) in written.iter().zip(&results).enumerate() {
            phis.push(self.phis(BlockId::new(index), block, results)?);
        }
        let mut blocks = PrimaryMap::with_capacity(written.len());
        for ((block, results), phis) in written.iter().zip(&results).zip(phis) {
            blocks.push(self.block(blocks.next_key(), block, results, phis)?);
        }
        self.check_phi_entries()?;
        self.check_uses(&self.scope.flow.dominators())?;
        Ok(Body {
            params,
            values: take(&mut self.scope.values),
            blocks,
        })
    }

    /// Names the blocks, and the result of each instruction that has one.
    fn name_results(&mut self, blocks: &'a [ast::Block<'a>]) -> Result<Vec<Vec<Option<ValueId>>>> {
        let mut all = Vec::with_capacity(blocks.len());
        for (node, block) in blocks.iter().enumerate() {
            let mut label = block.label.clone();
            if self.scope.labels_are_text
                && let Some(ast::Identifier { name, .. }) = &mut label
                && let ast::Name::Numbered(number) = name
            {
                *name = ast::Name::Text(number.to_string().into_bytes().into());
            }
            let label =
                self.scope
                    .bind(label.as_ref(), block.span, Local::Block(BlockId::new(node)))?;
            self.scope.labels.push(label);
            let mut results = Vec::with_capacity(block.instructions.len());
            for (index, instruction) in block.instructions.iter().enumerate() {
                let point = match instruction.kind {
                    InstructionKind::Terminator(ast::Terminator::Invoke(..)) => {
                        self.scope.flow.add_invoke(node)
                    }
                    _ => Point {
                        node,
                        position: index + 1,
                    },
                };
                results.push(
                    match (self.has_result(&instruction.kind)?, &instruction.result) {
                        (true, name) => Some(self.scope.define(
                            name.as_ref(),
                            instruction.span,
                            instruction.flags,
                            point,
                        )?),
                        (false, None) => None,
                        (false, Some(name)) => {
                            return fail(
                                name.span,
                                "this instruction has no result, so it cannot have a name",
                            );
                        }
                    },
                );
            }
            all.push(results);
        }
        Ok(all)
    }

    fn has_result(&mut self, kind: &'a InstructionKind<'a>) -> Result<bool> {
        use ast::Terminator::{CallBranch, CatchSwitch, Invoke};
        Ok(match kind {
            InstructionKind::Call(call)
            | InstructionKind::Terminator(Invoke(call, _) | CallBranch(call, ..)) => {
                self.returns_value(call)?
            }
            InstructionKind::Terminator(terminator) => matches!(terminator, CatchSwitch(..)),
            InstructionKind::Store(_) | InstructionKind::Fence => false,
            _ => true,
        })
    }

    fn block(
        &mut self,
        id: BlockId,
        block: &'a ast::Block<'a>,
        results: &[Option<ValueId>],
        phis: Vec<ValueId>,
    ) -> Result<Block> {
        self.scope.point = None;
        for mention in &block.mentions {
            self.operand(mention)?;
        }
        let mut instructions = Vec::with_capacity(block.instructions.len() - phis.len() - 1);
        let mut debug_records = Vec::with_capacity(block.debug_records.len());
        for (position, instruction) in block.instructions.iter().enumerate().skip(phis.len()) {
            let waiting = block.debug_records[debug_records.len()..].iter();
            for record in waiting.take_while(|record| record.position <= position) {
                debug_records.push(self.debug_record(record, instructions.len())?);
            }
            self.scope.point = Some(Point {
                node: id.index(),
                position,
            });
            instructions.extend(self.instruction(instruction, results[position])?);
            if let InstructionKind::Terminator(terminator) = &instruction.kind {
                return Ok(Block {
                    name: self.scope.labels[id].clone(),
                    span: block.span,
                    phis,
                    instructions,
                    terminator: self.terminator(id, terminator, instruction.span)?,
                    terminator_span: instruction.span,
                    terminator_location: instruction.location,
                    debug_records,
                });
            }
        }
        unreachable!("the parser ends each block with a terminator")
    }

    fn debug_record(
        &mut self,
        written: &'a ast::DebugRecord<'a>,
        position: usize,
    ) -> Result<DebugRecord> {
        use ValueKind::{Bool, Float, Global, Integer, Local, Null, Undefined};
        self.scope.point = None;
        let value = match written
            .value
            .as_ref()
            .map(|typed| (typed, &typed.value.kind))
        {
            Some((typed, Local(_))) => Some(self.operand(typed)?.0),
            Some((typed, Integer(_) | Float(..) | Bool(_) | Null)) => {
                self.operand(typed).ok().map(|(number, _)| number)
            }
            _ => None,
        };
        let kind = written.value.as_ref().map(|typed| &typed.value.kind);
        Ok(DebugRecord {
            position,
            variable: written.variable,
            value,
            global: match kind {
                Some(Global(name)) => Some(name.into()),
                _ => None,
            },
            is_undefined: matches!(kind, Some(Undefined { .. })),
            is_address: written.is_address,
            expression: written.expression.into(),
            location: written.location,
        })
    }

    pub(super) fn operand(&mut self, typed: &'a ast::Typed<'a>) -> Result<(Operand, TypeId)> {
        let ty = self.value_type(&typed.ty)?;
        Ok((self.value(&typed.value, ty)?, ty))
    }

    pub(super) fn operand_of(
        &mut self,
        typed: &'a ast::Typed<'a>,
        expected: TypeId,
    ) -> Result<Operand> {
        let ty = self.ty(&typed.ty)?;
        self.expect_type(typed.ty.span, expected, ty)?;
        self.value(&typed.value, ty)
    }

    pub(super) fn value(&mut self, written: &'a ast::Value<'a>, ty: TypeId) -> Result<Operand> {
        let span = written.span;
        self.fit_for_value(ty, span)?;
        match &written.kind {
            ValueKind::Local(name) if self.budget.depth == 0 && self.is_opaque(ty, "label") => {
                self.scope.block(name, span)?;
                Ok(Operand::Constant(self.add_constant(
                    ty,
                    ConstantKind::Opaque("a label as a value".into()),
                )))
            }
            ValueKind::Local(name) if self.budget.depth == 0 => {
                let value = self.scope.register(name, span)?;
                self.scope.uses.push(Use {
                    value,
                    ty,
                    span,
                    point: self.scope.point,
                });
                Ok(Operand::Value(value))
            }
            _ => self.constant(written, ty).map(Operand::Constant),
        }
    }

    fn check_uses(&self, dominators: &Dominators) -> Result<()> {
        let error = self.scope.uses.iter().find_map(|used| {
            let (value, defined) = (&self.scope.values[used.value], self.scope.definitions[used.value]);
            let name = || show('%', value.name.clone());
            let error = match used.point.filter(|point| dominators.is_reachable(point.node)) {
                _ if value.ty != used.ty => self.mismatch(used.span, &name(), used.ty, value.ty),
                Some(point) if point.node == defined.node && point.position < defined.position => {
                    let title = format!("{} is used before it is defined, so its definition does not dominate this use", name());
                    Diagnostic::error(used.span, title)
                }
                Some(point) if !dominators.dominates(defined.node, point.node) => {
                    Diagnostic::error(used.span, format!("the definition of {} does not dominate this use", name()))
                        .with_hint("some path reaches the use without passing the definition; join the paths with a `phi`")
                }
                _ => return None,
            };
            Some(error.with_label(value.span, "defined here"))
        });
        error.map_or(Ok(()), |error| Err(error.into()))
    }
}
