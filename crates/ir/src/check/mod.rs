//! From the syntax tree to a checked module. What follows may rely on these invariants:
//!
//! - Every name is defined once. Aliases are gone, and no type or constant contains itself.
//! - Every operand has the type its operation needs, every index path exists, every cast is legal,
//!   every constant fits its type, and arguments fit the type of their call.
//! - What is loaded, stored, allocated or indexed is sized, though it may have no fixed layout.
//! - The entry block has no predecessor, and each edge has one argument for each phi.
//! - In a reachable block, each definition dominates its uses.
//! - The [limits](crate::limits) hold.
//!
//! The signatures of intrinsics and the structure of exception handling are not checked.

mod attributes;
mod calls;
mod constants;
mod control;
mod expressions;
mod floats;
mod function;
mod globals;
mod instructions;
mod target;
mod types;

use ll2acl2_syntax::ast;
use rustc_hash::FxHashMap;

use crate::{Checked, Constant, ConstantId, DataLayout, Diagnostic, Module, Name, Span};

type Result<T> = std::result::Result<T, Box<Diagnostic>>;

/// Checking goes on after an error with the next global, up to this many.
const MOST_ERRORS: usize = 20;

#[derive(Default)]
struct Checker<'a> {
    module: Module,
    era: ast::Era,
    /// The text has no data layout, and no warning has said so yet.
    layout_is_assumed: bool,
    groups: attributes::Groups,
    named_types: types::NamedTypes<'a>,
    symbols: globals::Symbols<'a>,
    constant_ids: FxHashMap<Constant, ConstantId>,
    budget: constants::Budget,
    /// The function being checked.
    scope: function::Scope<'a>,
    warnings: Vec<Diagnostic>,
}

pub(crate) fn check_module(
    tree: &ast::Module,
    layout: Option<&DataLayout>,
    warnings: Vec<Diagnostic>,
) -> std::result::Result<Checked, Vec<Diagnostic>> {
    let mut checker = Checker {
        era: tree.era,
        groups: attributes::Groups::new(&tree.attribute_groups),
        warnings,
        ..Checker::default()
    };
    let declared = checker
        .choose_layout(tree, layout)
        .and_then(|()| checker.define_types(&tree.types))
        .and_then(|()| checker.declare_globals(&tree.globals))
        .map_err(|error| vec![*error])?;
    let results = declared
        .into_iter()
        .map(|(id, global)| checker.define_global(id, global));
    let mut errors: Vec<_> = results
        .filter_map(|result| Some(*result.err()?))
        .take(MOST_ERRORS)
        .collect();
    if errors.is_empty() {
        errors.extend(checker.unresolved_references().take(MOST_ERRORS));
    }
    if !errors.is_empty() {
        return Err(errors);
    }
    checker.module.assembly = tree.assembly.clone();
    checker.module.metadata = tree.metadata.clone();
    checker.warnings.sort_by_key(|warning| warning.span);
    Ok(Checked {
        module: checker.module,
        warnings: checker.warnings,
    })
}

fn fail<T>(span: Span, title: impl Into<String>) -> Result<T> {
    Err(Diagnostic::error(span, title).into())
}

/// A name for a message: with its sigil, in backticks, and cut short if it is very long.
fn show(sigil: char, name: impl Into<Name>) -> String {
    const LONGEST: usize = 200;
    let name = name.into().to_string();
    match name.get(..LONGEST) {
        Some(start) => format!("`{sigil}{start}...`"),
        None => format!("`{sigil}{name}`"),
    }
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn defined_twice<T>(shown: String, span: Span, first: Span) -> Result<T> {
    let error = Diagnostic::error(span, format!("{shown} is defined twice"));
    Err(error.with_label(first, "first defined here").into())
}

/// Gives numbers to what has no name. Since LLVM 18 a written number may skip ahead.
#[derive(Default)]
struct Numbering {
    next: u32,
}

impl Numbering {
    fn name<'a>(
        &mut self,
        sigil: char,
        written: Option<&ast::Identifier<'a>>,
        span: Span,
    ) -> Result<ast::Name<'a>> {
        let (number, span) = match written {
            None => (self.next, span),
            Some(&ast::Identifier {
                name: ast::Name::Numbered(number),
                span,
            }) => (number, span),
            Some(identifier) => return Ok(identifier.name.clone()),
        };
        if number < self.next {
            let title = format!(
                "`{sigil}{number}` is defined twice or out of order: expected `{sigil}{}` or higher",
                self.next
            );
            let hint = "numbers must rise, and a parameter, block or result with no name takes the next one";
            return Err(Diagnostic::error(span, title).with_hint(hint).into());
        }
        match number.checked_add(1) {
            Some(next) => self.next = next,
            None => return fail(span, "there is no number left for this"),
        }
        Ok(ast::Name::Numbered(number))
    }
}
