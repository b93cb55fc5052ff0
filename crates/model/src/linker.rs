//! Gives each function a procedure and each global an address, as they are first asked for.

use std::collections::VecDeque;

use cranelift_entity::{PrimaryMap, SecondaryMap};
use ll2acl2_ir::{self as ir, ConstantId, Flags, GlobalId, GlobalKind, Linkage, Module};
use rustc_hash::FxHashMap;

use crate::abi::Abi;
use crate::address_map::{self, CODE_SIZE};
use crate::allowance::Allowance;
use crate::conditions::GlobalFacts;
use crate::draft::Draft;
use crate::library::{self, Library, Misfit};
use crate::no_model::{Lowered, no_model};
use crate::{Contents, Global, GlobalIndex, Name, ProcedureId, Source, Unmodelled};

/// Room for an external variable whose size is not stated, so that its elements are its own.
const UNKNOWN_SIZE: u64 = 1 << 16;

/// A real linker puts these at the ends of a section, and the model has no sections.
const SECTION_BOUNDS: [&str; 6] = [
    "__start_",
    "__stop_",
    "__init_array_",
    "__fini_array_",
    "__preinit_array_",
    "\u{1}section$",
];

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

    fn built_in(id: GlobalId) -> Self {
        Self {
            source: Source::BuiltIn,
            id,
        }
    }
}

pub(crate) struct Linker<'a> {
    input: &'a Module,
    library: Option<&'a Library<'a>>,
    pub abi: Abi<'a>,
    pub allowance: Allowance,
    pub drafts: PrimaryMap<ProcedureId, Draft>,
    pub globals: PrimaryMap<GlobalIndex, Global>,
    /// Present if procedures are to have their conditions.
    pub facts: Option<SecondaryMap<GlobalIndex, GlobalFacts>>,
    pub pending_bodies: VecDeque<(ProcedureId, Symbol)>,
    /// Each with the global that holds its initial value.
    pub pending_data: VecDeque<(GlobalIndex, Symbol, ConstantId)>,
    /// Every address given out since this was last taken. There is no other way to learn one, so
    /// code that asks for none of these cannot mention them, however it folds its constants.
    pub given_out: Vec<GlobalIndex>,
    procedure_ids: FxHashMap<Symbol, ProcedureId>,
    variable_ids: FxHashMap<Symbol, GlobalIndex>,
    block_ids: FxHashMap<(Symbol, Name), GlobalIndex>,
    next_code: u64,
    next_data: u64,
}

impl<'a> Linker<'a> {
    pub fn new(input: &'a Module, library: Option<&'a Library<'a>>) -> Self {
        Self {
            input,
            library,
            abi: Abi::of(input),
            allowance: Allowance::new(),
            drafts: PrimaryMap::new(),
            globals: PrimaryMap::new(),
            facts: None,
            pending_bodies: VecDeque::new(),
            pending_data: VecDeque::new(),
            given_out: Vec::new(),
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
            Source::BuiltIn => {
                &self
                    .library
                    .expect("only a loaded library has symbols")
                    .module
            }
        }
    }

    pub fn global(&self, symbol: Symbol) -> &'a ir::Global {
        &self.module(symbol.source).globals[symbol.id]
    }

    pub fn known_procedure(&self, symbol: Symbol) -> Option<ProcedureId> {
        self.procedure_ids.get(&symbol).copied()
    }

    /// One of the library's functions, which must be loaded.
    pub fn library_procedure(&mut self, name: &str) -> ProcedureId {
        let id = self.library.and_then(|library| library.named(name));
        self.procedure(Symbol::built_in(id.expect("the library has this function")))
    }

    /// Whether the input can register functions for its end.
    pub fn has_registrar(&self) -> bool {
        let symbol = |name| self.library?.named(name).map(Symbol::built_in);
        let mut registrars = library::REGISTRARS.into_iter().filter_map(symbol);
        registrars.any(|symbol| self.known_procedure(symbol).is_some())
    }

    /// What a call of this function by name reaches.
    pub fn callee(&mut self, symbol: Symbol) -> ProcedureId {
        let library = self.library.filter(|_| symbol.source == Source::BuiltIn);
        let replacement = library.and_then(|library| library.replacement_of(symbol.id));
        self.procedure(replacement.map_or(symbol, Symbol::input))
    }

    /// `symbol` is a function.
    pub fn procedure(&mut self, symbol: Symbol) -> ProcedureId {
        if let Some(id) = self.known_procedure(symbol) {
            return id;
        }
        let id = match self.in_library(symbol) {
            Some(Ok(definition)) => self.procedure(definition),
            Some(Err(misfit)) => self.declare(symbol, Unmodelled::NotLinked(misfit)),
            None if self.global(symbol).is_intrinsic() => {
                self.declare(symbol, Unmodelled::Intrinsic)
            }
            None => self.declare(symbol, Unmodelled::NotDefined),
        };
        self.procedure_ids.insert(symbol, id);
        id
    }

    fn declare(&mut self, symbol: Symbol, reason: Unmodelled) -> ProcedureId {
        let (module, global) = (self.module(symbol.source), self.global(symbol));
        let mut draft = Draft::declared(module, global, symbol.source, reason);
        let name = global.name.as_str().unwrap_or_default();
        if symbol.source == Source::BuiltIn && library::ONCE_CONSTRAINED.contains(&name) {
            draft.keep_constrained_names();
        }
        let id = self.drafts.push(draft);
        self.pending_bodies.push_back((id, symbol));
        id
    }

    fn in_library(&self, symbol: Symbol) -> Option<Result<Symbol, Misfit>> {
        let library = self.library.filter(|_| symbol.source == Source::Input)?;
        Some(
            library
                .definition_of(self.global(symbol))?
                .map(Symbol::built_in),
        )
    }

    pub fn address(&mut self, symbol: Symbol) -> Lowered<GlobalIndex> {
        let global = self.global(symbol);
        let index = match &global.kind {
            GlobalKind::IFunc => no_model(format!("the ifunc @{}", global.name)),
            GlobalKind::Variable(variable) => self.variable(symbol, variable),
            GlobalKind::Function(function) => self.function(symbol, function),
        }?;
        self.given_out.push(index);
        Ok(index)
    }

    pub fn block_address(&mut self, function: Symbol, block: &Name) -> Lowered<GlobalIndex> {
        let key = (function, block.clone());
        let index = match self.block_ids.get(&key) {
            Some(&index) => index,
            None => {
                let name = format!("{}_%{block}", self.global(function).name);
                let address = self.take_code(1, 0)?;
                self.place(name.as_str().into(), function, address, 0, Contents::Code)
            }
        };
        self.block_ids.insert(key, index);
        self.given_out.push(index);
        Ok(index)
    }

    /// An alignment applies to the start of any prefix data, which the entry follows at once.
    fn function(&mut self, symbol: Symbol, function: &ir::Function) -> Lowered<GlobalIndex> {
        let id = self.procedure(symbol);
        if let Some(index) = self.drafts[id].address {
            return Ok(index);
        }
        let (module, global) = (self.module(symbol.source), self.global(symbol));
        let prefix_size = match function.prefix.map(|data| module.constants[data].ty) {
            Some(ty) => match module.layout_of(ty) {
                Some(layout) => layout.alloc_size,
                None => return no_model(format!("the prefix data of @{}", global.name)),
            },
            None => 0,
        };
        let align = global
            .align
            .unwrap_or(1)
            .max(module.layout.function_align());
        let start = self.take_code(align, prefix_size)?;
        let index = self.place(
            global.name.clone(),
            symbol,
            start + prefix_size,
            0,
            Contents::Code,
        );
        if self.drafts[id].source == Source::Input && global.linkage == Linkage::ExternWeak {
            self.make_null(index);
        } else if let Some(data) = function.prefix {
            let name = format!("{}_%prefix", global.name);
            let prefix = self.place(
                name.as_str().into(),
                symbol,
                start,
                prefix_size,
                Contents::Known,
            );
            self.globals[index].points_to.push(prefix);
            self.pending_data.push_back((prefix, symbol, data));
        }
        self.drafts[id].address = Some(index);
        Ok(index)
    }

    fn take_code(&mut self, align: u64, prefix_size: u64) -> Lowered<u64> {
        let start = self.next_code.next_multiple_of(align.max(CODE_SIZE));
        let end = start.saturating_add(prefix_size).saturating_add(CODE_SIZE);
        if end > address_map::GLOBALS {
            return no_model("more code addresses than the address map has room for");
        }
        self.next_code = end;
        Ok(start)
    }

    fn variable(&mut self, symbol: Symbol, variable: &ir::Variable) -> Lowered<GlobalIndex> {
        if let Some(&index) = self.variable_ids.get(&symbol) {
            return Ok(index);
        }
        if let Some(Ok(definition)) = self.in_library(symbol) {
            return self.address(definition);
        }
        let global = self.global(symbol);
        let name = global.name.clone();
        let layout = self.module(symbol.source).layout_of(variable.ty);
        let size = match (layout.map(|layout| layout.alloc_size), variable.initializer) {
            (None | Some(0), None) => UNKNOWN_SIZE,
            (size, _) => size.unwrap_or(u64::MAX),
        };
        let align = global.align.or(layout.map(|layout| layout.align));
        let address = self
            .next_data
            .checked_next_multiple_of(align.unwrap_or(1).max(1));
        let address = address.unwrap_or(u64::MAX);
        let end = address.saturating_add(size.max(1));
        if end > address_map::HEAP {
            return no_model(format!(
                "@{name}, which does not fit in the space for globals"
            ));
        }
        self.next_data = end;
        let index = self.place(name, symbol, address, size, contents(global));
        if self.globals[index].contents == Contents::Null {
            self.make_null(index);
        }
        if let Some(facts) = &mut self.facts {
            facts[index].is_constant = variable.is_constant;
            facts[index].has_free_alignment = global.align.is_none();
        }
        self.variable_ids.insert(symbol, index);
        let data = variable.initializer.map(|data| (index, symbol, data));
        self.pending_data.extend(data);
        Ok(index)
    }

    /// Its room stays taken, so that no other address depends on whether it is weak.
    fn make_null(&mut self, index: GlobalIndex) {
        let global = &mut self.globals[index];
        (global.address, global.size, global.contents) = (0, 0, Contents::Null);
    }

    fn place(
        &mut self,
        name: Name,
        symbol: Symbol,
        address: u64,
        size: u64,
        contents: Contents,
    ) -> GlobalIndex {
        let (source, span) = (symbol.source, self.global(symbol).span);
        self.globals.push(Global {
            name,
            source,
            span,
            address,
            size,
            data: Vec::new(),
            contents,
            points_to: Vec::new(),
        })
    }
}

/// What is known of a variable before its initialiser is read.
fn contents(variable: &ir::Global) -> Contents {
    let name = variable.name.as_str().unwrap_or_default();
    match variable.is_declaration() {
        false if variable.flags.contains(Flags::EXTERNALLY_INITIALIZED) => Contents::Provisional,
        false => Contents::Known,
        true if SECTION_BOUNDS.iter().any(|start| name.starts_with(start)) => {
            Contents::Unknown(Unmodelled::Uses("the bounds of a section".into()))
        }
        // The linker defines it, and only its address means anything.
        true if name == "__dso_handle" => Contents::Known,
        true if variable.linkage == Linkage::ExternWeak => Contents::Null,
        true => Contents::Unknown(Unmodelled::NotDefined),
    }
}
