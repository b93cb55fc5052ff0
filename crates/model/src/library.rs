//! The C library. It is LLVM text, so both engines get it through the same lowering as the input.
//!
//! One text serves every target: it takes the input's data layout, and calls adjust the width of `size_t`.

use ll2acl2_ir::{Function, GlobalId, GlobalKind, Module, Type, TypeId, Variable};

/// Made from `libc/libc.c` by `libc/compile.sh`.
const TEXT: &str = include_str!("../libc/libc.ll");

/// The library's own helpers, which an input cannot call, start with this.
const PRIVATE_PREFIX: &str = "libc_";

/// Reads the library only if the input may need it.
pub(crate) fn load_for(input: &Module) -> Option<Module> {
    let mut wanted = input
        .globals
        .keys()
        .filter_map(|id| declaration(input, id))
        .peekable();
    wanted.peek()?;
    let defined: Vec<&str> = TEXT
        .lines()
        .filter_map(|line| line.strip_prefix("define ")?.split(['@', '(']).nth(1))
        .collect();
    wanted.find(|(name, _)| defined.contains(name))?;
    Some(
        ll2acl2_ir::check_with_layout(TEXT, &input.layout)
            .expect("the C library is legal LLVM")
            .module,
    )
}

/// `stdout` or `stderr`, for a declaration of that.
pub(crate) fn variable_for(
    library: &Module,
    input: &Module,
    declared: GlobalId,
) -> Option<GlobalId> {
    let global = &input.globals[declared];
    let GlobalKind::Variable(Variable {
        ty,
        initializer: None,
        ..
    }) = global.kind
    else {
        return None;
    };
    let name = global
        .name
        .as_str()
        .filter(|name| ["stdout", "stderr"].contains(name))?;
    named(library, name).filter(|_| input.types[ty] == Type::Pointer { address_space: 0 })
}

fn named(library: &Module, name: &str) -> Option<GlobalId> {
    library
        .globals
        .keys()
        .find(|&id| library.globals[id].name.as_str() == Some(name))
}

/// The library function that a declaration means, if its name and its type say so.
pub(crate) fn function_for(
    library: &Module,
    input: &Module,
    declared: GlobalId,
) -> Option<GlobalId> {
    let (name, declared) = declaration(input, declared)?;
    let id = named(library, name)?;
    let GlobalKind::Function(defined @ Function { body: Some(_), .. }) = &library.globals[id].kind
    else {
        return None;
    };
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
    ) = (&input.types[declared.ty], &library.types[defined.ty])
    else {
        return None;
    };
    let same_class = |given: TypeId, own: TypeId| match (&input.types[given], &library.types[own]) {
        (Type::Int(_) | Type::Pointer { .. }, Type::Int(_) | Type::Pointer { .. }) => true,
        (given, own) => given == own && matches!(given, Type::Float(_)),
    };
    let has_no_prototype = *variadic && params.is_empty();
    let params_fit = params.len() == own_params.len()
        && params
            .iter()
            .zip(own_params)
            .all(|(&a, &b)| same_class(a, b));
    // Old C declares `exit` and `free` as returning an int.
    let result_fits = input.types[*result] == Type::Void
        || library.types[*own_result] == Type::Void
        || same_class(*result, *own_result);
    ((has_no_prototype || params_fit) && result_fits).then_some(id)
}

fn declaration(input: &Module, id: GlobalId) -> Option<(&str, &Function)> {
    let global = &input.globals[id];
    match &global.kind {
        GlobalKind::Function(function) if function.body.is_none() => Some((
            global
                .name
                .as_str()
                .filter(|name| !name.starts_with(PRIVATE_PREFIX))?,
            function,
        )),
        _ => None,
    }
}
