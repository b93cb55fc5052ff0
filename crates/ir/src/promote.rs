//! Moves local variables from memory to registers, as an edit of the text.
//!
//! LLVM's `mem2reg` also simplifies: it turns a variable that is set on only some paths into one
//! that is always set. This pass leaves that `undef`, and removes only allocas, loads and stores.

mod edits;
mod locals;
mod names;
mod reaching;

use ll2acl2_syntax::{Source, ast};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::debug::DebugInfo;
use crate::{BlockId, Body, Diagnostic, GlobalKind, Name, Operand, Span, ValueId, check};
use edits::Edits;
use locals::{Access, Local};
use reaching::{Definition, Flow, Reaching};

const DEBUG_VALUE: &str = "declare void @llvm.dbg.value(metadata, metadata, metadata)\n";

/// Puts each local variable whose address is not taken in registers, which it names after the
/// variable. Of the output of `clang -O0 -g` this makes the `ssa` level. It changes nothing else.
pub fn promote(text: &str) -> Result<String, Vec<Diagnostic>> {
    let source = Source::new(text).map_err(|error| vec![error])?;
    let (tree, warnings) = source.parse().map_err(|error| vec![error])?;
    let module = check::check_module(&tree, None, warnings)?.module;
    let debug = DebugInfo::read(&module, text);
    let types: FxHashSet<Name> = tree.types.iter().map(|it| (&it.name.name).into()).collect();
    let written = tree.globals.iter().filter_map(|global| match &global.kind {
        ast::GlobalKind::Function(function) => Some((global.span, function.blocks.as_deref()?)),
        _ => None,
    });
    let written: FxHashMap<Span, _> = written.collect();

    let mut edits = Edits::new(text);
    for global in module.globals.values() {
        if let GlobalKind::Function(function) = &global.kind
            && let (Some(body), Some(written)) = (&function.body, written.get(&global.span))
        {
            let function = Function {
                text,
                body,
                written,
            };
            if function.can_be_edited(&types) {
                function.promote(&debug, &mut edits);
            }
        }
    }
    let mut promoted = edits.apply();
    if promoted.contains("@llvm.dbg.value(") && !text.contains("@llvm.dbg.value(") {
        promoted += DEBUG_VALUE;
    }
    Ok(promoted)
}

/// One function, both as it was checked and as it was written.
struct Function<'a> {
    text: &'a str,
    body: &'a Body,
    written: &'a [ast::Block<'a>],
}

/// How each register that goes, or gets a new name, is now spelled.
type Spellings = FxHashMap<ValueId, String>;

impl<'a> Function<'a> {
    /// A number that is not written would shift, and a use of a type could pass for a register's.
    fn can_be_edited(&self, types: &FxHashSet<Name>) -> bool {
        let instructions = self.written.iter().flat_map(|block| &block.instructions);
        let named = instructions.filter(|it| it.result.is_some()).count();
        named + self.body.params.len() == self.body.values.len()
            && self.written[1..].iter().all(|block| block.label.is_some())
            && !self.body.values.values().any(|it| types.contains(&it.name))
    }

    fn promote(&self, debug: &DebugInfo, edits: &mut Edits) {
        let flow = Flow::new(self.body);
        let locals = locals::find(self, debug);
        let reaching: Vec<_> = locals.iter().map(|it| Reaching::new(it, &flow)).collect();
        let (mut spellings, phis) = names::choose(self, &locals, &reaching);
        let spell = |index, definition, spellings: &Spellings| match definition {
            Definition::Undefined => "undef".to_owned(),
            Definition::Phi(block) => phis[&(index, block)].clone(),
            Definition::Store(value, span) => self.spell(value, span, spellings),
        };

        // What a load reads may itself have been loaded, at a place that dominates it.
        let mut loads = Vec::new();
        for (index, reaching) in reaching.iter().enumerate() {
            loads.extend(reaching.loads.iter().map(|load| (index, load)));
        }
        loads.sort_by_key(|(_, load)| (flow.rank(load.block), self.body.values[load.result].span));
        for (index, load) in loads {
            spellings.insert(load.result, spell(index, load.reads, &spellings));
        }

        let mut records = Vec::new();
        for (index, (local, reaching)) in locals.iter().zip(&reaching).enumerate() {
            for (block, incoming) in &reaching.phis {
                let entry = |&(from, definition): &(BlockId, _)| {
                    let value = spell(index, definition, &spellings);
                    format!("[ {value}, %{} ]", self.body.blocks[from].name)
                };
                let entries: Vec<_> = incoming.iter().map(entry).collect();
                let (name, place) = (&phis[&(index, *block)], self.after_phis(*block));
                let phi = format!("  {name} = phi {} {}", local.ty, entries.join(", "));
                edits.insert_line(place, phi);
                records.extend(local.record(name).map(|record| (place, record)));
            }
        }
        for (place, record) in records {
            edits.insert_line(place, record);
        }
        for local in &locals {
            self.remove(local, &spellings, edits);
        }

        let name = |(value, spelling)| (format!("%{}", self.body.values[value].name), spelling);
        let (first, last) = (&self.written[0], &self.written[self.written.len() - 1]);
        let spellings = spellings.into_iter().map(name).collect();
        edits.respell(first.span.start, last.span.end, &spellings);
    }

    /// Leaves a debug record where the variable gets a value, or starts without one.
    fn remove(&self, local: &Local, spellings: &Spellings, edits: &mut Edits) {
        edits.replace_line(self.body.values[local.address].span, None);
        for (index, event) in local.events.iter().enumerate() {
            let is_initialised = local.events.get(index + 1).is_some_and(|next| {
                next.block == event.block && matches!(next.access, Access::Store(..))
            });
            let record = match event.access {
                Access::Store(value, span) => local.record(&self.spell(value, span, spellings)),
                Access::Begin if !is_initialised => local.record("undef"),
                Access::Begin | Access::Declare | Access::Load(_) => None,
            };
            edits.replace_line(event.span, record);
        }
    }

    fn spell(&self, value: Operand, written: Span, spellings: &Spellings) -> String {
        let respelled = match value {
            Operand::Value(value) => spellings.get(&value),
            Operand::Constant(_) => None,
        };
        respelled.map_or(self.at(written), String::as_str).into()
    }

    /// Before any debug record, which must not come among the phis.
    fn after_phis(&self, block: BlockId) -> Span {
        let block = &self.written[block.as_u32() as usize];
        let is_phi = |it: &&ast::Instruction| matches!(it.kind, ast::InstructionKind::Phi(..));
        let last = block.instructions.iter().take_while(is_phi).last();
        let label = block.label.as_ref().map(|label| label.span);
        let place = last.map(|phi| phi.span).or(label);
        place.expect("only the entry has no label, and nothing leads there")
    }

    fn at(&self, span: Span) -> &'a str {
        &self.text[span.start as usize..span.end as usize]
    }
}
