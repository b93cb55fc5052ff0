//! Gives each function a procedure and each global an address, as they are first asked for.

use std::collections::VecDeque;

use cranelift_entity::PrimaryMap;
use ll2acl2_ir::{self as ir, GlobalId, GlobalKind, Module};
use rustc_hash::FxHashMap;

use crate::allowance::Allowance;
use crate::flow::Flow;
use crate::indirect::Signature;
use crate::select::{self, Lowered, VaList, no_model};
use crate::{
    Global, GlobalIndex, Name, ProcedureId, Source, Span, Unmodelled, ValueType, Var, VarId,
    address_map, library,
};

/// Room for an external variable whose size is not stated, so that its elements are its own.
const UNKNOWN_SIZE: u64 = 1 << 16;
const CODE_ALIGNMENT: u64 = 16;

/// A global of the input or of the C library.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Symbol {
    pub source: Source,
    pub id: GlobalId,
}

impl Symbol {
    pub fn input(id: GlobalId) -> Self {
        Self {
            source: Source::Input,
            id,
        }
    }
}

/// A procedure before `shape`.
pub(crate) struct Draft {
    pub name: Name,
    pub source: Source,
    pub span: Span,
    pub vars: PrimaryMap<VarId, Var>,
    pub params: Vec<VarId>,
    pub variadic: bool,
    pub result: Option<ValueType>,
    pub address: Option<GlobalIndex>,
    pub flow: Result<Flow, Unmodelled>,
}

impl Draft {
    /// The types of its parameters, but for the address of variadic arguments.
    pub fn named_params(&self) -> Vec<ValueType> {
        let named = &self.params[..self.params.len() - usize::from(self.variadic)];
        named.iter().map(|&param| self.vars[param].ty).collect()
    }
}

pub(crate) struct Linker<'a> {
    input: &'a Module,
    library: Option<&'a Module>,
    pub va_list: VaList,
    pub allowance: Allowance,
    pub drafts: PrimaryMap<ProcedureId, Draft>,
    pub globals: PrimaryMap<GlobalIndex, Global>,
    pub dispatchers: Vec<(Signature, ProcedureId)>,
    pub pending_bodies: VecDeque<(ProcedureId, Symbol)>,
    pub pending_variables: VecDeque<(GlobalIndex, Symbol)>,
    procedure_ids: FxHashMap<Symbol, ProcedureId>,
    variable_ids: FxHashMap<Symbol, GlobalIndex>,
    block_ids: FxHashMap<(Symbol, Name), GlobalIndex>,
    next_code: u64,
    next_data: u64,
}

impl<'a> Linker<'a> {
    pub fn new(input: &'a Module, library: Option<&'a Module>) -> Self {
        Self {
            input,
            library,
            va_list: VaList::of(input),
            allowance: Allowance::new(),
            drafts: PrimaryMap::new(),
            globals: PrimaryMap::new(),
            dispatchers: Vec::new(),
            pending_bodies: VecDeque::new(),
            pending_variables: VecDeque::new(),
            procedure_ids: FxHashMap::default(),
            variable_ids: FxHashMap::default(),
            block_ids: FxHashMap::default(),
            next_code: address_map::CODE,
            next_data: address_map::GLOBALS,
        }
    }

    pub fn module(&self, source: Source) -> &'a Module {
        match source {
            Source::Input => self.input,
            Source::BuiltIn => self.library.expect("only a loaded library has symbols"),
        }
    }

    pub fn global(&self, symbol: Symbol) -> &'a ir::Global {
        &self.module(symbol.source).globals[symbol.id]
    }

    /// The width of C's `long`, which LLVM text states only through its target.
    pub fn long_width(&self) -> u32 {
        let triple = self.input.triple.as_deref().unwrap_or_default();
        if triple.contains("windows") || triple.contains("mingw") {
            32
        } else {
            self.input.layout.pointer_width(0)
        }
    }

    pub fn known_procedure(&self, symbol: Symbol) -> Option<ProcedureId> {
        self.procedure_ids.get(&symbol).copied()
    }

    /// `symbol` is a function.
    pub fn procedure(&mut self, symbol: Symbol) -> ProcedureId {
        if let Some(id) = self.known_procedure(symbol) {
            return id;
        }
        let id = match self.in_library(symbol) {
            Some(definition) => self.procedure(definition),
            None => {
                let id = self.drafts.push(select::declare(self, symbol));
                self.pending_bodies.push_back((id, symbol));
                id
            }
        };
        self.procedure_ids.insert(symbol, id);
        id
    }

    fn in_library(&self, symbol: Symbol) -> Option<Symbol> {
        let library = self.library.filter(|_| symbol.source == Source::Input)?;
        let id = library::function_for(library, self.input, symbol.id)
            .or_else(|| library::variable_for(library, self.input, symbol.id))?;
        Some(Symbol {
            source: Source::BuiltIn,
            id,
        })
    }

    pub fn address(&mut self, symbol: Symbol) -> Lowered<GlobalIndex> {
        let global = self.global(symbol);
        match &global.kind {
            GlobalKind::IFunc => no_model(format!("the ifunc @{}", global.name)),
            GlobalKind::Variable(variable) => self.variable(symbol, variable),
            GlobalKind::Function(_) => {
                let id = self.procedure(symbol);
                if let Some(index) = self.drafts[id].address {
                    return Ok(index);
                }
                let index = self.place_code(global.name.clone(), symbol)?;
                self.drafts[id].address = Some(index);
                Ok(index)
            }
        }
    }

    pub fn block_address(&mut self, function: Symbol, block: &Name) -> Lowered<GlobalIndex> {
        let key = (function, block.clone());
        if let Some(&index) = self.block_ids.get(&key) {
            return Ok(index);
        }
        let name = format!("{}_%{block}", self.global(function).name);
        let index = self.place_code(name.as_str().into(), function)?;
        self.block_ids.insert(key, index);
        Ok(index)
    }

    fn place_code(&mut self, name: Name, symbol: Symbol) -> Lowered<GlobalIndex> {
        let address = self.next_code;
        if address >= address_map::GLOBALS {
            return no_model("more code addresses than the address map has room for");
        }
        self.next_code += CODE_ALIGNMENT;
        Ok(self.place(name, symbol, address, 0))
    }

    fn variable(&mut self, symbol: Symbol, variable: &ir::Variable) -> Lowered<GlobalIndex> {
        if let Some(&index) = self.variable_ids.get(&symbol) {
            return Ok(index);
        }
        if let Some(definition) = self.in_library(symbol) {
            return self.address(definition);
        }
        let name = self.global(symbol).name.clone();
        let layout = self.module(symbol.source).layout_of(variable.ty);
        let size = match (
            layout.as_ref().map(|layout| layout.alloc_size),
            variable.initializer,
        ) {
            (None | Some(0), None) => UNKNOWN_SIZE,
            (size, _) => size.unwrap_or(u64::MAX),
        };
        let align = variable
            .align
            .or(layout.map(|layout| layout.align))
            .unwrap_or(1)
            .max(1);
        let address = self
            .next_data
            .checked_next_multiple_of(align)
            .unwrap_or(u64::MAX);
        let end = address.saturating_add(size.max(1));
        if end > address_map::HEAP {
            return no_model(format!(
                "@{name}, which does not fit in the space for globals"
            ));
        }
        self.next_data = end;
        let index = self.place(name, symbol, address, size);
        self.variable_ids.insert(symbol, index);
        self.pending_variables.push_back((index, symbol));
        Ok(index)
    }

    fn place(&mut self, name: Name, symbol: Symbol, address: u64, size: u64) -> GlobalIndex {
        let (source, span) = (symbol.source, self.global(symbol).span);
        self.globals.push(Global {
            name,
            source,
            span,
            address,
            size,
            data: Vec::new(),
            unmodelled: None,
            points_to: Vec::new(),
        })
    }
}
