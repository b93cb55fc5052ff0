//! Finds the allocas that are only ever read and written whole, and lists what happens to each.

use ll2acl2_syntax::ast::{self, InstructionKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Function;
use crate::debug::DebugInfo;
use crate::{BlockId, DebugRecord, Instruction, Operand, Operation, Span, Terminator, ValueId};

pub struct Local<'a> {
    pub address: ValueId,
    pub ty: &'a str,
    /// Its name in the source. The compiler's own temporaries have none.
    pub name: Option<&'a str>,
    /// In the order of the text.
    pub events: Vec<Event>,
    /// What comes before and after the value in a debug record.
    record: Option<(String, &'a str)>,
}

pub struct Event {
    pub block: BlockId,
    pub span: Span,
    pub access: Access,
}

#[derive(Clone, Copy)]
pub enum Access {
    Load(ValueId),
    /// The value, and where it is written.
    Store(Operand, Span),
    /// The declaration of a parameter, which follows its first store.
    Declare,
    /// Any other declaration. In C a variable loses its value each time that this is reached.
    Begin,
}

impl Local<'_> {
    /// The line that says that the variable now has this value.
    pub fn record(&self, value: &str) -> Option<String> {
        let (before, after) = self.record.as_ref()?;
        Some(format!("{before}{} {value}{after}", self.ty))
    }
}

pub fn find<'a>(function: &Function<'a>, debug: &'a DebugInfo) -> Vec<Local<'a>> {
    let mut search = Search {
        function,
        locals: FxHashMap::default(),
        in_memory: FxHashSet::default(),
    };
    for ((id, block), written) in function.body.blocks.iter().zip(function.written) {
        // The checked block lacks the phis, and the calls that are debug records.
        let mut instructions = written.instructions.iter();
        for instruction in &block.instructions {
            let written = instructions.find(|it| it.span == instruction.span);
            let written = written.expect("each instruction is written");
            search.instruction(id, instruction, written);
        }
        for (record, written) in block.debug_records.iter().zip(&written.debug_records) {
            if search.declare(id, record, written, debug).is_none() {
                search.in_memory.extend(record.value);
            }
        }
        let arguments = block.terminator.edges().flat_map(|edge| &edge.args);
        search.in_memory.extend(arguments);
        if let Terminator::Return(Some(operand))
        | Terminator::Resume(operand)
        | Terminator::IndirectBranch {
            address: operand, ..
        } = block.terminator
        {
            search.in_memory.insert(operand);
        }
    }
    let mut locals: Vec<_> = search.locals.into_values().collect();
    locals.retain(|local| !search.in_memory.contains(&Operand::Value(local.address)));
    locals.sort_by_key(|local| local.address);
    for local in &mut locals {
        local.events.sort_by_key(|event| event.span);
    }
    locals
}

struct Search<'f, 'a> {
    function: &'f Function<'a>,
    locals: FxHashMap<Operand, Local<'a>>,
    /// All that is used in any other way.
    in_memory: FxHashSet<Operand>,
}

impl<'a> Search<'_, 'a> {
    fn instruction(&mut self, block: BlockId, checked: &Instruction, written: &ast::Instruction) {
        let (address, ty, access) = match (&checked.operation, &written.kind, checked.result) {
            (
                _,
                InstructionKind::Alloca {
                    element,
                    count: None,
                    ..
                },
                Some(address),
            ) if block.as_u32() == 0 && is_scalar(element) => {
                let local = Local {
                    address,
                    ty: self.function.at(element.span),
                    name: None,
                    events: Vec::new(),
                    record: None,
                };
                self.locals.insert(Operand::Value(address), local);
                return;
            }
            (&Operation::Load { address }, InstructionKind::Load(load), Some(result)) => {
                (address, load.pointee.as_ref(), Access::Load(result))
            }
            (&Operation::Store { value, address }, InstructionKind::Store([stored, _]), _) => {
                self.in_memory.insert(value);
                let access = Access::Store(value, stored.value.span);
                (address, Some(&stored.ty), access)
            }
            (operation, ..) => return self.in_memory.extend(operation.operands()),
        };
        let span = checked.span;
        let mut words = self.function.at(span).split_whitespace();
        let is_plain = !words.any(|word| matches!(word, "volatile" | "atomic"));
        let ty = ty.map(|ty| self.function.at(ty.span));
        match self.locals.get_mut(&address) {
            Some(local) if is_plain && ty == Some(local.ty) => local.events.push(Event {
                block,
                span,
                access,
            }),
            _ => _ = self.in_memory.insert(address),
        }
    }

    /// `None` unless this is a local's one plain declaration, on a line of its own.
    fn declare(
        &mut self,
        block: BlockId,
        record: &DebugRecord,
        written: &ast::DebugRecord,
        debug: &'a DebugInfo,
    ) -> Option<()> {
        let local = self.locals.get_mut(&record.value?)?;
        let (text, value) = (self.function.text, written.value.as_ref()?);
        let (start, end) = (value.ty.span.start, value.value.span.end);
        let before = text[..start as usize].rsplit('\n').next()?;
        let after = text[end as usize..].lines().next()?;
        let is_plain = matches!(
            before.trim(),
            "#dbg_declare(" | "call void @llvm.dbg.declare(metadata"
        );
        if !is_plain || !record.expression.is_empty() || local.record.is_some() {
            return None;
        }
        local.record = Some((before.replace("declare", "value"), after));
        let variable = debug.variables.get(&record.variable);
        local.name = variable.map(|it| &*it.name).filter(|it| !it.is_empty());
        let span = Span {
            start: start - before.trim_start().len() as u32,
            end: end + after.len() as u32,
        };
        let is_set = local.events.iter().any(|it| it.span < span);
        let access = if is_set {
            Access::Declare
        } else {
            Access::Begin
        };
        local.events.push(Event {
            block,
            span,
            access,
        });
        Some(())
    }
}

/// Arrays and structs stay in memory.
fn is_scalar(ty: &ast::Type) -> bool {
    use ast::TypeKind::{Float, Int, Pointer, Vector};
    matches!(ty.kind, Int(_) | Float(_) | Pointer(..) | Vector { .. })
}
