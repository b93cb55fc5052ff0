//! The module's symbols: variables, functions, aliases, and what an excerpt leaves undeclared.

use std::collections::BTreeMap;
use std::mem::replace;

use ll2acl2_syntax::ast::{self, AddressSpace};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Checker, Numbering, Result, attributes, defined_twice, fail, show};
use crate::limits::MAX_ALIAS_PARTS;
use crate::{
    Alias, Call, ConstantId, ConstantKind, Diagnostic, Flags, Function, Global, GlobalId,
    GlobalKind, Linkage, Name, Span, Type, TypeId, Variable,
};

#[derive(Default)]
pub(super) struct Symbols<'a> {
    table: FxHashMap<ast::Name<'a>, (Symbol<'a>, Span)>,
    /// Used but not declared. A call settles what such a global is; until then its kind is a filler.
    undeclared: BTreeMap<GlobalId, Span>,
    block_addresses: Vec<(GlobalId, &'a ast::Identifier<'a>)>,
    /// Makes an undeclared global an error at once, which leaves no trace in the module.
    pub refuses_undeclared: bool,
}

#[derive(Clone, Copy)]
enum Symbol<'a> {
    Global(GlobalId),
    WaitingAlias(&'a ast::Aliasee<'a>),
    ResolvingAlias,
    Alias {
        target: ConstantId,
        depth: usize,
        parts: u64,
    },
}

impl<'a> Checker<'a> {
    /// Gives each global its type and resolves the aliases. Initializers and bodies come later.
    pub(super) fn declare_globals(
        &mut self,
        globals: &'a [ast::Global<'a>],
    ) -> Result<Vec<(GlobalId, &'a ast::Global<'a>)>> {
        let mut numbering = Numbering::default();
        let (mut declared, mut aliases) = (Vec::new(), Vec::new());
        for global in globals {
            let name = numbering.name('@', global.name.as_ref(), global.span)?;
            let span = global.name.as_ref().map_or(global.span, |name| name.span);
            if let Some(&(_, first)) = self.symbols.table.get(&name) {
                return defined_twice(show('@', &name), span, first);
            }
            let symbol = if let ast::GlobalKind::Alias(aliasee) = &global.kind {
                aliases.push((name.clone(), span, global.attributes.linkage));
                Symbol::WaitingAlias(aliasee)
            } else {
                let id = self.declare(global, (&name).into())?;
                declared.push((id, global));
                Symbol::Global(id)
            };
            self.symbols.table.insert(name, (symbol, span));
        }
        for (name, span, linkage) in aliases {
            let target = self.alias_target(&name, span)?;
            self.module.aliases.push(Alias {
                name: (&name).into(),
                linkage: linkage.unwrap_or_default(),
                target,
            });
        }
        Ok(declared)
    }

    fn declare(&mut self, global: &'a ast::Global<'a>, name: Name) -> Result<GlobalId> {
        let (kind, default_space) = match &global.kind {
            ast::GlobalKind::Variable {
                ty, is_constant, ..
            } => {
                let ty = self.member_type(ty)?;
                let variable = Variable {
                    ty,
                    initializer: None,
                    is_constant: *is_constant,
                };
                (GlobalKind::Variable(variable), AddressSpace::Numbered(0))
            }
            ast::GlobalKind::Function(function) => {
                let params = function.params.iter();
                let ty = self.signature(
                    &function.result,
                    params.clone().map(|param| &param.ty),
                    function.variadic,
                )?;
                let passing = params
                    .map(|param| self.passing(&param.ty, &param.attributes))
                    .collect::<Result<_>>()?;
                let function = Function {
                    result_flags: function.result_flags,
                    ..Function::declared(self.intern(ty), passing, global.attributes.convention)
                };
                (GlobalKind::Function(function), AddressSpace::Program)
            }
            ast::GlobalKind::IFunc(resolver) | ast::GlobalKind::Alias(resolver) => {
                match resolver.ty.as_ref().map(|ty| &ty.kind) {
                    Some(ast::TypeKind::Pointer(_, space)) => (GlobalKind::IFunc, *space),
                    _ => (GlobalKind::IFunc, AddressSpace::Program),
                }
            }
        };
        let written = &global.attributes;
        let address_space = self.address_space(written.address_space.unwrap_or(default_space));
        Ok(self.module.globals.push(Global {
            name,
            span: global.span,
            address_space,
            linkage: written.linkage.unwrap_or_default(),
            section: attributes::section(written),
            align: self.groups.align(written),
            flags: self.groups.flags(written),
            debug: written.debug,
            kind,
        }))
    }

    pub(super) fn define_global(
        &mut self,
        id: GlobalId,
        global: &'a ast::Global<'a>,
    ) -> Result<()> {
        match (&global.kind, &self.module.globals[id].kind) {
            (
                ast::GlobalKind::Variable {
                    initializer: Some(value),
                    ..
                },
                GlobalKind::Variable(variable),
            ) => {
                let mut variable = variable.clone();
                variable.initializer = Some(self.constant(value, variable.ty)?);
                self.module.globals[id].kind = GlobalKind::Variable(variable);
            }
            (ast::GlobalKind::Function(written), GlobalKind::Function(function)) => {
                let mut function = function.clone();
                if let Some(blocks) = &written.blocks {
                    function.body = Some(self.body(written, blocks)?);
                }
                self.add_function_attributes(&mut function, &global.attributes);
                self.module.globals[id].kind = GlobalKind::Function(function);
            }
            (ast::GlobalKind::IFunc(resolver), _) => {
                self.aliasee(resolver)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// The constant for `@name`, which is expected to have the type `ty`.
    pub(super) fn global_address(
        &mut self,
        name: &ast::Name<'a>,
        ty: TypeId,
        span: Span,
    ) -> Result<ConstantId> {
        let id = match self.symbols.table.get(name) {
            Some(&(Symbol::Global(id), _)) => id,
            Some(_) => return self.alias_target(name, span),
            None if self.symbols.refuses_undeclared => {
                return fail(span, format!("{} is not defined", show('@', name)));
            }
            None => {
                let address_space = match self.module.types[ty] {
                    Type::Pointer { address_space } => address_space,
                    _ => 0,
                };
                let global = Global {
                    name: name.into(),
                    span,
                    address_space,
                    linkage: Linkage::External,
                    section: None,
                    align: None,
                    flags: Flags::empty(),
                    debug: None,
                    kind: GlobalKind::IFunc,
                };
                let id = self.module.globals.push(global);
                self.symbols
                    .table
                    .insert(name.clone(), (Symbol::Global(id), span));
                self.symbols.undeclared.insert(id, span);
                id
            }
        };
        let ty = self.pointer(self.module.globals[id].address_space);
        Ok(self.add_constant(ty, ConstantKind::Address(id)))
    }

    fn alias_target(&mut self, name: &ast::Name<'a>, span: Span) -> Result<ConstantId> {
        let (symbol, defined) = self.symbols.table[name];
        let aliasee = match symbol {
            Symbol::Alias {
                target,
                depth,
                parts,
            } => return self.budget.spend(depth, parts, span).map(|()| target),
            Symbol::WaitingAlias(aliasee) => aliasee,
            _ => {
                return fail(
                    span,
                    format!("the alias {} is part of a cycle", show('@', name)),
                );
            }
        };
        self.symbols
            .table
            .insert(name.clone(), (Symbol::ResolvingAlias, defined));
        let (deepest, parts) = (replace(&mut self.budget.deepest, 0), self.budget.parts);
        let target = self.aliasee(aliasee)?;
        let (depth, parts) = (
            self.budget.deepest - self.budget.depth,
            self.budget.parts - parts,
        );
        self.budget.deepest = self.budget.deepest.max(deepest);
        if parts > MAX_ALIAS_PARTS {
            return fail(
                defined,
                format!(
                    "written out, this alias has more than the limit of {MAX_ALIAS_PARTS} parts"
                ),
            );
        }
        self.symbols.table.insert(
            name.clone(),
            (
                Symbol::Alias {
                    target,
                    depth,
                    parts,
                },
                defined,
            ),
        );
        Ok(target)
    }

    fn aliasee(&mut self, aliasee: &'a ast::Aliasee<'a>) -> Result<ConstantId> {
        let target = match &aliasee.ty {
            Some(ty) => self
                .value_type(ty)
                .and_then(|ty| self.constant(&aliasee.value, ty))?,
            None => self.nested_constant(&aliasee.value, None)?,
        };
        let ty = self.module.constants[target].ty;
        match self.module.types[ty] {
            Type::Pointer { .. } => Ok(target),
            _ => self.wrong_type(aliasee.value.span, "a pointer", ty),
        }
    }

    /// The type of the function that is declared under this name.
    pub(super) fn declared_type(&self, name: &ast::Name<'a>) -> Option<TypeId> {
        match self.symbols.table.get(name)?.0 {
            Symbol::Global(id) => match &self.module.globals[id].kind {
                GlobalKind::Function(function) => Some(function.ty),
                _ => None,
            },
            _ => None,
        }
    }

    /// If the excerpt has no declaration of `callee`, this call supplies it.
    pub(super) fn declare_by_call(&mut self, callee: ConstantId, call: &Call, span: Span) {
        let ConstantKind::Address(id) = self.module.constants[callee].kind else {
            return;
        };
        if self.symbols.undeclared.remove(&id).is_none() {
            return;
        }
        let named = call.args.iter().take(self.parameters(call.ty).0.len());
        let passing = named.map(|arg| arg.1).collect();
        let global = &mut self.module.globals[id];
        global.kind = GlobalKind::Function(Function::declared(call.ty, passing, call.convention));
        global.span = span;
        if !global.is_intrinsic() {
            let title = format!(
                "{} is not declared, so it takes its type from this call",
                show('@', global.name.clone())
            );
            self.warnings.push(Diagnostic::warning(span, title));
        }
    }

    pub(super) fn block_address(
        &mut self,
        function: &ast::Identifier<'a>,
        block: &'a ast::Identifier<'a>,
    ) -> Result<ConstantKind> {
        let Some(&(Symbol::Global(id), _)) = self.symbols.table.get(&function.name) else {
            return fail(
                function.span,
                format!("the function {} is not defined", show('@', &function.name)),
            );
        };
        self.symbols.block_addresses.push((id, block));
        Ok(ConstantKind::BlockAddress {
            function: id,
            block: (&block.name).into(),
        })
    }

    /// The errors that show only when every body has been seen.
    pub(super) fn unresolved_references(&self) -> impl Iterator<Item = Diagnostic> {
        let globals = self.symbols.undeclared.iter().map(|(&id, &span)| {
            let title = format!(
                "{} is not defined",
                show('@', self.module.globals[id].name.clone())
            );
            Diagnostic::error(span, title).with_hint(
                "add the line that defines or declares it: its size and contents cannot be guessed",
            )
        });
        let mut labels: FxHashMap<GlobalId, FxHashSet<&Name>> = FxHashMap::default();
        let blocks = self
            .symbols
            .block_addresses
            .iter()
            .filter_map(move |&(id, block)| {
                let global = &self.module.globals[id];
                let labels = labels.entry(id).or_insert_with(|| match &global.kind {
                    GlobalKind::Function(Function {
                        body: Some(body), ..
                    }) => body.blocks.values().map(|block| &block.name).collect(),
                    _ => FxHashSet::default(),
                });
                (!labels.contains(&Name::from(&block.name))).then(|| {
                    let title = format!(
                        "{} has no block {}",
                        show('@', global.name.clone()),
                        show('%', &block.name)
                    );
                    Diagnostic::error(block.span, title)
                })
            });
        globals.chain(blocks)
    }
}
