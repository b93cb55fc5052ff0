//! What stands at the top level of a module.

use super::tokens::unquote;
use super::{Pair, Pairs, Parser, Result, Rule, first_word, next, next_if};
use crate::ast::{Aliasee, Function, Global, GlobalKind, Parameter, TypeDefinition, ValueKind};
use crate::expected::quote;
use crate::{Diagnostic, Linkage, Span, attributes};

impl<'a> Parser<'a> {
    pub(super) fn entity(&mut self, entity: Pair<'a>) -> Result<()> {
        if entity.as_str().starts_with('!') {
            self.module.metadata.push(self.span(&entity));
            return Ok(());
        }
        let Some(pair) = entity.into_inner().next() else {
            return Ok(());
        };
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        let parts = &mut pair.into_inner();
        match rule {
            Rule::definition | Rule::declaration => {
                let function = self.function(parts, span)?;
                self.module.globals.push(function);
            }
            Rule::global_entity => {
                let global = self.global(parts, span)?;
                self.module.globals.push(global);
            }
            Rule::type_definition => {
                let name = self.identifier(&next(parts))?;
                let body = parts.next().map(|body| self.ty(body)).transpose()?;
                self.module.types.push(TypeDefinition { name, body });
            }
            Rule::attribute_group => {
                let number = next(parts).as_str().parse();
                let attributes = self.attributes(parts)?;
                let group = number.map(|number| (number, attributes));
                self.module.attribute_groups.extend(group);
            }
            Rule::module_assembly => self.module.assembly.push(self.text(&next(parts))),
            Rule::data_layout => self.module.data_layout = Some(self.text(&next(parts))),
            Rule::triple => self.module.triple = Some(self.text(&next(parts))),
            _ => {}
        }
        Ok(())
    }

    pub(super) fn text(&self, quoted: &Pair) -> (String, Span) {
        (
            String::from_utf8_lossy(&unquote(quoted.as_str())).into(),
            self.span(quoted),
        )
    }

    fn function(&mut self, parts: &mut Pairs<'a>, mut span: Span) -> Result<Global<'a>> {
        let before = self.attributes(parts)?;
        let result = self.ty(next(parts))?;
        let name = self.new_name(&next(parts))?;
        let mut params = Vec::new();
        while let Some(param) = next_if(parts, Rule::parameter) {
            let span = self.span(&param);
            let mut param = param.into_inner();
            params.push(Parameter {
                ty: self.ty(next(&mut param))?,
                attributes: self.attributes(&mut param)?,
                name: param
                    .next()
                    .map(|name| self.new_name(&name))
                    .transpose()?
                    .flatten(),
                span,
            });
        }
        let variadic = next_if(parts, Rule::ellipsis).is_some();
        let mut attributes = self.attributes(parts)?;
        (attributes.linkage, attributes.convention) = (before.linkage, before.convention);
        attributes.debug = attributes.debug.or(before.debug);
        let mut blocks = None;
        if let Some(brace) = parts.next() {
            let header = &self.source.code[..self.span(&brace).start as usize];
            span.end = header.trim_ascii_end().len() as u32;
            blocks = Some(self.body()?);
        }
        let kind = GlobalKind::Function(Function {
            result,
            result_flags: before.flags,
            params,
            variadic,
            blocks,
        });
        Ok(Global {
            name,
            span,
            attributes,
            kind,
        })
    }

    fn global(&mut self, parts: &mut Pairs<'a>, span: Span) -> Result<Global<'a>> {
        let name = next_if(parts, Rule::global)
            .map(|name| self.new_name(&name))
            .transpose()?
            .flatten();
        let mut attributes = self.attributes(parts)?;
        let definition = next(parts);
        self.add_attributes(parts, &mut attributes)?;
        self.variable_attributes(next(parts))?;
        let word = first_word(&definition);
        let parts = &mut definition.into_inner();
        let kind = match word {
            "alias" => GlobalKind::Alias(self.aliasee(parts)?),
            "ifunc" => GlobalKind::IFunc(self.aliasee(parts)?),
            _ => {
                let ty = self.ty(next(parts))?;
                let initializer = parts.next().map(|value| self.value(value)).transpose()?;
                let is_declaration = matches!(
                    attributes.linkage,
                    Some(Linkage::External | Linkage::ExternWeak)
                );
                if initializer.is_none() && !is_declaration {
                    // A misspelt value is a better thing to report than a missing one.
                    if self.end < self.source.code.len() {
                        self.read(Rule::entity)?;
                    }
                    let error =
                        Diagnostic::error(ty.span, "expected an initial value after this type");
                    return Err(error
                        .with_hint(
                            "give one, such as `zeroinitializer`, or mark the variable `external`",
                        )
                        .into());
                }
                GlobalKind::Variable {
                    ty,
                    initializer,
                    is_constant: word == "constant",
                }
            }
        };
        Ok(Global {
            name,
            span,
            attributes,
            kind,
        })
    }

    /// An unknown word here is far likelier to be a misspelt value or definition.
    fn variable_attributes(&mut self, pair: Pair<'a>) -> Result<()> {
        let is_unknown = |part: &Pair| {
            part.as_rule() == Rule::word_attribute && attributes::word(first_word(part)).is_none()
        };
        let mut parts = pair.into_inner();
        if let Some(unknown) = parts.clone().find(is_unknown) {
            let (expected, found) = (
                "a value, an attribute or a top-level definition",
                first_word(&unknown),
            );
            return self.error(
                &unknown,
                format!("expected {expected}, found {}", quote(found)),
            );
        }
        self.attributes(&mut parts).map(drop)
    }

    fn aliasee(&mut self, parts: &mut Pairs<'a>) -> Result<Aliasee<'a>> {
        self.attributes(parts)?;
        let mut ty = None;
        while let Some(written) = next_if(parts, Rule::ty) {
            ty = Some(self.ty(written)?);
        }
        let value = self.value(next(parts))?;
        // Before an expression, a lone type may be that of the value pointed to.
        let is_expression = matches!(value.kind, ValueKind::Expression(..));
        Ok(Aliasee {
            ty: ty.filter(|_| !is_expression),
            value,
        })
    }
}
