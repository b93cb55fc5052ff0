//! A block as the ACL2 function that it became, and an edge as a call of that function.
//!
//! The functions that only carry values into and out of a loop have no block, and are not drawn.

use cranelift_entity::PrimaryMap;
use ll2acl2_acl2::ProcedureNames;
use ll2acl2_graph::{Line, Node};
use ll2acl2_ir::{self as ir, BlockId, ConstantKind, Name, Operand};
use ll2acl2_model::{
    self as model, Action, FunctionId, ProcedureId, Role, Source, Value, Var, VarId, VarName,
};
use rustc_hash::FxHashMap;

use super::{LABEL_WIDTH, LINE_WIDTH, MOST_LABEL_LINES, clip, wrap};
use crate::Translation;

/// Names in ACL2 are longer than in LLVM, and a title is what ties a node to the book.
const TITLE_WIDTH: usize = 56;
const MOST_PARAMETER_LINES: usize = 8;

pub struct Calls<'a> {
    translation: &'a Translation,
    source: &'a ir::Body,
    model: &'a model::Body,
    names: &'a ProcedureNames,
    vars: &'a PrimaryMap<VarId, Var>,
    /// For a block that was cut into parts, the first.
    functions: FxHashMap<BlockId, FunctionId>,
    registers: FxHashMap<&'a Name, VarId>,
}

impl<'a> Calls<'a> {
    /// `None` if the procedure has no model.
    pub fn new(
        translation: &'a Translation,
        id: ProcedureId,
        source: &'a ir::Body,
    ) -> Option<Self> {
        let procedure = &translation.program().procedures[id];
        let model = procedure.body()?;
        // Callees come first, so a block's first part comes last, and is the one that stays.
        let functions = model
            .functions
            .iter()
            .filter_map(|(id, function)| Some((function.block?, id)));
        // A loop may carry a register out in a later variable of the same name.
        let registers = procedure
            .vars
            .iter()
            .rev()
            .filter_map(|(id, var)| match &var.name {
                VarName::Register(name) => Some((name, id)),
                VarName::Helper(_) => None,
            });
        Some(Self {
            translation,
            source,
            model,
            vars: &procedure.vars,
            names: &translation.printed().names.procedures[id],
            functions: functions.collect(),
            registers: registers.collect(),
        })
    }

    pub fn node(&self, block: BlockId) -> Node {
        let (title, lines) = match self.functions.get(&block) {
            Some(&id) => {
                let parameters = self.list(id, |var| self.names.vars[var].clone());
                let lines = wrap(parameters, " ", LINE_WIDTH, MOST_PARAMETER_LINES);
                (self.names.functions[id].clone(), lines)
            }
            None => (
                format!("{}:", self.source.blocks[block].name),
                vec!["never called".to_owned()],
            ),
        };
        let line = |text| Line {
            text,
            source_offset: None,
        };
        Node {
            title: clip(title, TITLE_WIDTH),
            lines: lines.into_iter().map(line).collect(),
            notes: 0,
        }
    }

    pub fn name(&self, block: BlockId) -> Option<&str> {
        Some(&self.names.functions[*self.functions.get(&block)?])
    }

    /// The registers among the parameters of the block's function, as LLVM spells them.
    pub fn registers_taken(&self, block: BlockId) -> Vec<String> {
        let params = self.model.functions[self.functions[&block]].params.iter();
        let names = params.map(|&var| self.vars[var].name.to_string());
        names.filter(|name| name.starts_with('%')).collect()
    }

    /// Of a value that is live at the block, and no parameter of its function.
    pub fn why_not_taken(&self, block: BlockId) -> &'static str {
        let function = &self.model.functions[self.functions[&block]];
        match (function.takes_registers, function.within) {
            (true, _) => "which it may fetch from `regs`",
            (_, Some(_)) => "which can wait outside the loop",
            _ => "which the model has no use for",
        }
    }

    /// The lines of the edge's label.
    pub fn arguments(&self, from: BlockId, edge: &ir::Edge) -> Vec<String> {
        let (Some(_), Some(&target)) =
            (self.functions.get(&from), self.functions.get(&edge.target))
        else {
            return Vec::new();
        };
        let phis = &self.model.blocks[edge.target].phis;
        let argument = |var| match phis.iter().position(|&phi| phi == var) {
            Some(position) => self.operand(edge.args[position]),
            None if self.starts_at_zero(target, var) => "0".to_owned(),
            None => self.names.vars[var].clone(),
        };
        wrap(
            self.list(target, argument),
            " ",
            LABEL_WIDTH,
            MOST_LABEL_LINES,
        )
    }

    /// The words of a list with an item for each parameter of the function, as the book has them.
    fn list(&self, id: FunctionId, item: impl Fn(VarId) -> String) -> Vec<String> {
        let word = |formal| match formal {
            Value::Var(var) => item(var),
            _ => self.names.value(formal).to_owned(),
        };
        let mut words = Vec::from_iter(self.model.formals(id).into_iter().map(word));
        // The last two are one word, so that `st` never has a line to itself.
        let mut end = words.split_off(words.len().saturating_sub(2)).join(" ");
        end.push(')');
        words.push(end);
        words[0].insert(0, '(');
        words
    }

    /// Whether `var` is a step's `done`, or a slot that it has only to carry a value out.
    fn starts_at_zero(&self, function: FunctionId, var: VarId) -> bool {
        let Role::Step(id) = self.model.functions[function].role else {
            return false;
        };
        let cycle = &self.model.loops[id];
        let mut cleared = self.model.functions[cycle.wrap].statements.iter();
        var == cycle.done
            || cleared.any(|it| matches!(it.action, Action::Let(slot, _) if slot == var))
    }

    /// An ellipsis stands for a term that is too large to show.
    fn operand(&self, operand: Operand) -> String {
        let module = self.translation.module();
        let term = match operand {
            Operand::Value(value) => {
                let var = self.registers.get(&self.source.values[value].name);
                var.map(|&var| self.names.vars[var].clone())
            }
            Operand::Constant(constant) => match &module.constants[constant].kind {
                ConstantKind::Bits(bits) if bits.bits() <= 128 => Some(bits.to_string()),
                ConstantKind::Zero | ConstantKind::Undefined { .. } => Some("0".to_owned()),
                ConstantKind::Address(global) => self.address(&module.globals[*global].name),
                _ => None,
            },
        };
        term.unwrap_or_else(|| "…".to_owned())
    }

    fn address(&self, name: &Name) -> Option<String> {
        let mut globals = self.translation.program().globals.iter();
        let (index, _) =
            globals.find(|(_, global)| global.source == Source::Input && global.name == *name)?;
        Some(self.translation.printed().names.globals[index].clone())
    }
}
