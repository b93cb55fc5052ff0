//! Function bodies: statements, grouped into blocks.

use std::mem::take;

use super::tokens::unquote;
use super::{Pair, Pairs, Parser, Result, Rule, first_word, next, next_if};
use crate::ast::{
    Argument, Block, Call, Callee, Identifier, Instruction, InstructionKind, Terminator, Typed,
    ValueKind,
};
use crate::{Diagnostic, Span};

impl<'a> Parser<'a> {
    /// Reads statements up to the closing brace.
    pub(super) fn body(&mut self) -> Result<Vec<Block<'a>>> {
        let mut blocks = Vec::new();
        let mut label = None;
        let mut instructions = Vec::new();
        // The extent so far of the block that still needs its terminator.
        let mut open: Option<Span> = None;
        loop {
            let statement = self.read(Rule::statement)?;
            let span = self.span(&statement);
            let mut parts = statement.into_inner();
            let first = next(&mut parts);
            match (first.as_rule(), open) {
                (Rule::label | Rule::body_end, Some(block)) => {
                    let last = instructions
                        .last()
                        .map_or(block, |last: &Instruction| last.span);
                    return Err(missing_terminator(last, span).into());
                }
                (Rule::body_end, None) if blocks.is_empty() => {
                    return self.error(
                        &first,
                        "expected an instruction, found `}`: a function needs at least one block",
                    );
                }
                (Rule::body_end, None) => return Ok(blocks),
                (Rule::label, None) => (label, open) = (self.new_name(&first)?, Some(span)),
                (Rule::debug_record, _) => self.mention(first)?,
                (Rule::use_list_order, _) => {}
                (rule, _) => {
                    let (result, operation) = match rule {
                        Rule::local => (self.new_name(&first)?, next(&mut parts)),
                        _ => (None, first),
                    };
                    let kind = self.instruction(operation)?;
                    let ends_block = matches!(kind, InstructionKind::Terminator(_));
                    instructions.push(Instruction { result, kind, span });
                    let span = Span {
                        start: open.unwrap_or(span).start,
                        end: span.end,
                    };
                    open = (!ends_block).then_some(span);
                    if ends_block {
                        let mut exact = Vec::with_capacity(instructions.len());
                        exact.append(&mut instructions);
                        blocks.push(Block {
                            label: label.take(),
                            span,
                            instructions: exact,
                            mentions: take(&mut self.mentions),
                        });
                    }
                }
            }
        }
    }

    /// Notes the registers that a piece of metadata wraps.
    fn mention(&mut self, metadata: Pair<'a>) -> Result<()> {
        for wrapped in metadata
            .into_inner()
            .filter(|part| part.as_rule() == Rule::wrapped_value)
        {
            let typed = self.typed(&mut wrapped.into_inner())?;
            if matches!(typed.value.kind, ValueKind::Local(_)) {
                self.mentions.push(typed);
            }
        }
        Ok(())
    }

    fn instruction(&mut self, pair: Pair<'a>) -> Result<InstructionKind<'a>> {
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
                attributes: self.attributes(parts)?,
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
            Rule::landing_pad => Kind::LandingPad(self.ty(next(parts))?),
            Rule::funclet_pad => Kind::FuncletPad(self.value(next(parts))?, self.arguments(parts)?),
            _ => Kind::Terminator(self.terminator(rule, parts)?),
        };
        // The alignment of an access means nothing to the model, but must be well formed.
        self.attributes(parts)?;
        Ok(kind)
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
        let address_space = self.attributes(parts)?.address_space;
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
        self.attributes(parts)?;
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
            address_space,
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
                self.mention(first)?;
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
