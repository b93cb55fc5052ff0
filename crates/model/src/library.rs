//! The C library. It is LLVM text, so both engines get it through the same lowering as the input.
//!
//! One text serves every target: it takes the input's data layout, and calls adjust the width of `size_t`.

use ll2acl2_ir::{Function, Global, GlobalId, GlobalKind, Linkage, Module, Type, TypeId};
use rustc_hash::FxHashMap;

use crate::{Name, abi};

/// Made from `libc/libc.c` by `libc/compile.sh`.
const TEXT: &str = include_str!("../libc/libc.ll");

/// The library's own helpers start with this.
const HELPER_PREFIX: &str = "libc_";

/// They register functions for the program's end.
pub(crate) const REGISTRARS: [&str; 2] = ["atexit", "__cxa_atexit"];

/// A release had no model of these.
pub(crate) const ONCE_CONSTRAINED: [&str; 2] = REGISTRARS;

/// The library calls the program's own definitions of these, as C++ requires and as C libraries do.
const REPLACEABLE: [&str; 5] = ["malloc", "free", "_Znwm", "_ZdlPv", "_ZdaPv"];

/// Whether these use a program's own `malloc` differs from one C library to the next.
const NEED_BUILT_IN_HEAP: [&str; 2] = ["calloc", "realloc"];

pub(crate) struct Library<'a> {
    pub module: Module,
    input: &'a Module,
    replacements: FxHashMap<&'a str, GlobalId>,
}

/// Why the library's function of the same name cannot stand for a declaration.
pub(crate) type Misfit = &'static str;

pub(crate) fn is_helper(name: &Name) -> bool {
    name.as_str()
        .is_some_and(|name| name.starts_with(HELPER_PREFIX))
}

impl<'a> Library<'a> {
    /// Reading the library takes time, so ask this first.
    pub fn is_needed_by(input: &Module) -> bool {
        let mut wanted = input.globals.values().filter_map(declaration).peekable();
        if wanted.peek().is_none() {
            return false;
        }
        let defined: Vec<&str> = TEXT
            .lines()
            .filter_map(|line| line.strip_prefix("define ")?.split(['@', '(']).nth(1))
            .collect();
        wanted.any(|(name, _)| defined.contains(&name))
    }

    pub fn load(input: &'a Module) -> Self {
        let checked = ll2acl2_ir::check_with_layout(TEXT, &input.layout);
        let globals = input.globals.iter();
        let own = globals.map(|(id, it)| (&it.name, it.linkage, Some(id)));
        let aliases = input.aliases.iter();
        let aliases = aliases.map(|it| (&it.name, it.linkage, input.global_at(it.target)));
        let replacement = |(name, linkage, id): (&'a Name, Linkage, Option<GlobalId>)| {
            let name = name.as_str().filter(|name| REPLACEABLE.contains(name))?;
            let is_definition = |&id: &GlobalId| matches!(&input.globals[id].kind, GlobalKind::Function(it) if it.body.is_some());
            let is_shared = !matches!(linkage, Linkage::Internal | Linkage::AvailableExternally);
            Some((name, id.filter(is_definition).filter(|_| is_shared)?))
        };
        Self {
            module: checked
                .expect("the C library is legal under any layout")
                .module,
            input,
            replacements: own.chain(aliases).filter_map(replacement).collect(),
        }
    }

    pub fn named(&self, name: &str) -> Option<GlobalId> {
        let globals = &self.module.globals;
        globals
            .keys()
            .find(|&id| globals[id].name.as_str() == Some(name))
    }

    /// The input's function that the library calls in place of its own.
    pub fn replacement_of(&self, own: GlobalId) -> Option<GlobalId> {
        self.replacements
            .get(self.module.globals[own].name.as_str()?)
            .copied()
    }

    /// The library's function or variable that a declaration means. `None` if it has no such name.
    pub fn definition_of(&self, declared: &Global) -> Option<Result<GlobalId, Misfit>> {
        if let GlobalKind::Variable(variable) = &declared.kind {
            let name = declared.name.as_str()?;
            let is_stream = ["stdout", "stderr"].contains(&name)
                && variable.initializer.is_none()
                && self.input.types[variable.ty] == Type::Pointer { address_space: 0 };
            return self.named(name).filter(|_| is_stream).map(Ok);
        }
        let (name, function) = declaration(declared)?;
        let id = self.named(name)?;
        let GlobalKind::Function(own @ Function { body: Some(_), .. }) =
            &self.module.globals[id].kind
        else {
            return None;
        };
        if NEED_BUILT_IN_HEAP.contains(&name) && self.replacements.contains_key("malloc") {
            return Some(Err("the program has its own `malloc`"));
        }
        Some(self.check_type(name, function.ty, own.ty).map(|()| id))
    }

    fn check_type(&self, name: &str, declared: TypeId, own: TypeId) -> Result<(), Misfit> {
        let (given_types, own_types) = (&self.input.types, &self.module.types);
        let (
            Type::Function {
                result,
                params,
                variadic,
            },
            Type::Function {
                result: own_result,
                params: own_params,
                ..
            },
        ) = (&given_types[declared], &own_types[own])
        else {
            unreachable!("a function has a function type")
        };
        let has_no_prototype = *variadic && params.is_empty() && !ONCE_CONSTRAINED.contains(&name);
        // Old C declares `exit` and `free` as returning an int.
        let has_result = given_types[*result] != Type::Void && own_types[*own_result] != Type::Void;
        let pairs = params
            .iter()
            .zip(own_params)
            .chain(has_result.then_some((result, own_result)));
        let mut pairs = pairs.map(|(&given, &own)| (&given_types[given], &own_types[own]));
        let same_class = |pair| match pair {
            (&Type::Int(_) | &Type::Pointer { .. }, &Type::Int(_) | &Type::Pointer { .. }) => true,
            (given, own) => given == own && matches!(given, Type::Float(_)),
        };
        if !(has_no_prototype || params.len() == own_params.len()) || !pairs.clone().all(same_class)
        {
            return Err("it is declared at another type");
        }
        // Elsewhere, only the declaration can show how wide an `int` is.
        let shows_32_bits =
            !has_no_prototype && pairs.all(|(given, own)| *own != Type::Int(32) || given == own);
        if !abi::has_32_bit_int(self.input) && !shows_32_bits {
            return Err("this target's `int` is not known to have 32 bits");
        }
        Ok(())
    }
}

/// A function that the input leaves to others, under a name that the library might offer.
fn declaration(global: &Global) -> Option<(&str, &Function)> {
    let name = global.name.as_str()?;
    match &global.kind {
        GlobalKind::Function(function)
            if function.body.is_none() && !is_helper(&global.name) && !name.contains('-') =>
        {
            Some((name, function))
        }
        _ => None,
    }
}
