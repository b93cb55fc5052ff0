//! Function bodies: statements, grouped into blocks.

use std::mem::take;

use super::{Pair, Pairs, Parser, Result, Rule, debug, first_word, flags, next, next_if, unquote};
use crate::ast::{
    Argument, Attributes, Block, Call, Callee, Clause, Identifier, Instruction, InstructionKind,
    Terminator, Typed,
};
use crate::{Diagnostic, Span};

impl<'a> Parser<'a> {
    /// Reads statements up to the closing brace.
    pub(super) fn body(&mut self) -> Result<Vec<Block<'a>>> {
        let mut blocks = Vec::new();
        let mut block = Block::default();
        // The extent so far of the block that still needs its terminator.
        let mut open: Option<Span> = None;
        loop {
            let statement = self.read(Rule::statement)?;
            let span = self.span(&statement);
            let mut parts = statement.into_inner();
            let first = next(&mut parts);
            match (first.as_rule(), open) {
                (Rule::label | Rule::body_end, Some(so_far)) => {
                    let last = block.instructions.last().map_or(so_far, |last| last.span);
                    return Err(missing_terminator(last, span).into());
                }
                (Rule::body_end, None) if blocks.is_empty() => {
                    return self.error(
                        &first,
                        "expected an instruction, found `}`: a function needs at least one block",
                    );
                }
                (Rule::body_end, None) => return Ok(blocks),
                (Rule::label, None) => (block.label, open) = (self.new_name(&first)?, Some(span)),
                (Rule::debug_record, _) => {
                    let kind = next(&mut first.clone().into_inner()).as_str();
                    self.metadata_operands(first)?;
                    self.debug_record(kind.as_bytes(), None, &mut block);
                    self.mention_operands(&mut block);
                }
                (Rule::use_list_order, _) => {}
                _ => {
                    let instruction = self.statement(first, &mut parts, span)?;
                    if let Some(kind) = debug::record_kind(&instruction.kind) {
                        self.debug_record(kind, instruction.location, &mut block);
                    }
                    self.mention_operands(&mut block);
                    let ends_block = matches!(instruction.kind, InstructionKind::Terminator(_));
                    block.instructions.push(instruction);
                    block.span = Span {
                        start: open.unwrap_or(span).start,
                        end: span.end,
                    };
                    open = (!ends_block).then_some(block.span);
                    if ends_block {
                        // The block gets a list of the exact size, and the roomy one is used again.
                        let mut roomy = take(&mut block.instructions);
                        block.instructions.reserve_exact(roomy.len());
                        block.instructions.append(&mut roomy);
                        blocks.push(take(&mut block));
                        block.instructions = roomy;
                    }
                }
            }
        }
    }

    fn statement(
        &mut self,
        first: Pair<'a>,
        rest: &mut Pairs<'a>,
        span: Span,
    ) -> Result<Instruction<'a>> {
        let (result, operation) = match first.as_rule() {
            Rule::local => (self.new_name(&first)?, next(rest)),
            _ => (None, first),
        };
        let mut attributes = Attributes {
            flags: flags(&operation),
            ..Attributes::default()
        };
        let kind = self.instruction(operation, &mut attributes)?;
        self.add_attributes(rest, &mut attributes)?;
        Ok(Instruction {
            result,
            kind,
            flags: attributes.flags,
            align: attributes.align,
            location: attributes.debug,
            span,
        })
    }

    fn instruction(
        &mut self,
        pair: Pair<'a>,
        attributes: &mut Attributes<'a>,
    ) -> Result<InstructionKind<'a>> {
        use InstructionKind as Kind;
        let rule = pair.as_rule();
        if let Rule::binary
        | Rule::compare
        | Rule::cast
        | Rule::address
        | Rule::select
        | Rule::unary
        | Rule::member
        | Rule::element = rule
        {
            return self.expression(pair).map(Kind::Expression);
        }
        let parts = &mut pair.into_inner();
        let kind = match rule {
            Rule::load => Kind::Load(self.address(parts)?),
            Rule::store => Kind::Store([self.typed(parts)?, self.typed(parts)?]),
            Rule::call => Kind::Call(self.call(parts)?),
            Rule::alloca => Kind::Alloca {
                element: self.ty(next(parts))?,
                count: match parts.peek().map(|part| part.as_rule()) {
                    Some(Rule::ty) => Some(self.typed(parts)?),
                    _ => None,
                },
                attributes: Box::new(self.attributes(parts)?),
            },
            Rule::phi => {
                let ty = self.ty(next(parts))?;
                let mut incoming = Vec::with_capacity(parts.len() / 2);
                while let Some(value) = parts.next() {
                    incoming.push((self.value(value)?, self.target(parts)?));
                }
                Kind::Phi(ty, incoming)
            }
            Rule::fence => Kind::Fence,
            Rule::cmpxchg => Kind::CmpXchg {
                operands: self.operands(parts)?,
                has_flag: parts
                    .clone()
                    .filter(|part| part.as_rule() == Rule::ordering)
                    .count()
                    == 2,
            },
            Rule::atomicrmw => Kind::AtomicRmw(first_word(&next(parts)), self.operands(parts)?),
            Rule::va_arg => Kind::VaArg(self.typed(parts)?, self.ty(next(parts))?),
            Rule::landing_pad => Kind::LandingPad(self.ty(next(parts))?, self.clauses(parts)?),
            Rule::funclet_pad => Kind::FuncletPad(self.value(next(parts))?, self.arguments(parts)?),
            _ => Kind::Terminator(self.terminator(rule, parts)?),
        };
        while next_if(parts, Rule::quoted)
            .or_else(|| next_if(parts, Rule::ordering))
            .is_some()
        {}
        self.add_attributes(parts, attributes)?;
        Ok(kind)
    }

    fn clauses(&mut self, parts: &mut Pairs<'a>) -> Result<Vec<Clause<Typed<'a>>>> {
        next_if(parts, Rule::function_data);
        let clause = |pair: Pair<'a>| {
            Ok(match first_word(&pair) {
                "catch" => Clause::Catch(self.typed(&mut pair.into_inner())?),
                "filter" => Clause::Filter(self.typed(&mut pair.into_inner())?),
                _ => Clause::Cleanup,
            })
        };
        parts.map(clause).collect()
    }

    fn terminator(&mut self, rule: Rule, parts: &mut Pairs<'a>) -> Result<Terminator<'a>> {
        Ok(match rule {
            Rule::ret if parts.peek().is_none() => Terminator::Return(None),
            Rule::ret => Terminator::Return(Some(self.typed(parts)?)),
            Rule::br if parts.len() == 1 => Terminator::Jump(self.target(parts)?),
            Rule::br => Terminator::Branch(
                self.typed(parts)?,
                [self.target(parts)?, self.target(parts)?],
            ),
            Rule::switch => {
                let (value, default) = (self.typed(parts)?, self.target(parts)?);
                let mut cases = Vec::with_capacity(parts.len() / 3);
                while parts.peek().is_some() {
                    cases.push((self.typed(parts)?, self.target(parts)?));
                }
                Terminator::Switch(value, default, cases)
            }
            Rule::indirectbr => {
                Terminator::IndirectBranch(self.typed(parts)?, self.targets(parts)?)
            }
            Rule::invoke => Terminator::Invoke(
                self.call(parts)?,
                [self.target(parts)?, self.target(parts)?],
            ),
            Rule::callbr => {
                Terminator::CallBranch(self.call(parts)?, self.target(parts)?, self.targets(parts)?)
            }
            Rule::resume => Terminator::Resume(self.typed(parts)?),
            Rule::catch_switch => {
                Terminator::CatchSwitch(self.value(next(parts))?, self.targets(parts)?)
            }
            Rule::catch_return | Rule::cleanup_return => {
                Terminator::FuncletReturn(self.value(next(parts))?, self.targets(parts)?)
            }
            _ => Terminator::Unreachable,
        })
    }

    fn target(&self, parts: &mut Pairs<'a>) -> Result<Identifier<'a>> {
        self.identifier(&next(parts))
    }

    fn targets(&self, parts: &mut Pairs<'a>) -> Result<Vec<Identifier<'a>>> {
        parts.map(|target| self.identifier(&target)).collect()
    }

    fn call(&mut self, parts: &mut Pairs<'a>) -> Result<Box<Call<'a>>> {
        let mut attributes = self.attributes(parts)?;
        let ty = self.ty(next(parts))?;
        let callee = next(parts);
        let callee = if callee.as_rule() == Rule::assembly {
            let mut strings = callee.into_inner();
            Callee::Assembly {
                template: unquote(next(&mut strings).as_str()),
                constraints: unquote(next(&mut strings).as_str()),
            }
        } else {
            Callee::Value(self.value(callee)?)
        };
        let args = self.arguments(parts)?;
        let forwards_others = next_if(parts, Rule::ellipsis).is_some();
        // What follows the arguments is no convention, even if it is unknown.
        let convention = attributes.convention;
        self.add_attributes(parts, &mut attributes)?;
        attributes.convention = convention;
        let mut bundles = Vec::new();
        while let Some(bundle) = next_if(parts, Rule::bundle) {
            let mut bundle = bundle.into_inner();
            bundles.push((
                unquote(next(&mut bundle).as_str()),
                self.arguments(&mut bundle)?,
            ));
        }
        Ok(Box::new(Call {
            ty,
            attributes,
            callee,
            args,
            forwards_others,
            bundles,
        }))
    }

    fn arguments(&mut self, pairs: &mut Pairs<'a>) -> Result<Vec<Argument<'a>>> {
        let mut arguments = Vec::with_capacity(pairs.len());
        while let Some(argument) = next_if(pairs, Rule::argument) {
            let mut parts = argument.into_inner();
            let first = next(&mut parts);
            arguments.push(if first.as_rule() == Rule::metadata_argument {
                let span = self.span(&first);
                self.metadata_operands(first)?;
                Argument::Metadata(span)
            } else {
                let ty = self.ty(first)?;
                let attributes = self.attributes(&mut parts)?;
                let value = self.value(next(&mut parts))?;
                Argument::Value(Typed { ty, value }, attributes)
            });
        }
        Ok(arguments)
    }
}

fn missing_terminator(last: Span, next: Span) -> Diagnostic {
    Diagnostic::error(last, "this block ends without a terminator")
        .with_label(
            next,
            "expected an instruction such as `br` or `ret` before this",
        )
        .with_hint("a block does not fall through to the next one")
}
