//! What runs before the entry and after it: the constructors and destructors that a module lists.

use ll2acl2_ir::{ConstantId, ConstantKind, Global, GlobalId, GlobalKind, Linkage, Module};
use num_traits::ToPrimitive;

use crate::no_model::{Lowered, no_model};

const DEFAULT_PRIORITY: i64 = 65535;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Phase {
    StartUp,
    ShutDown,
}

/// How the functions of a section are run.
#[derive(Clone, Copy)]
enum Order {
    /// In turn, at this priority unless the name ends in another.
    Priority(i64),
    /// That depends on the linker, or on a run-time library that has no model.
    Unknown,
}

/// The sections that ELF, Mach-O and COFF run. Each stands for all whose names go on from it.
const SECTIONS: &[(&str, Phase, Order)] = &[
    (".preinit_array", Phase::StartUp, Order::Priority(-1)),
    (
        ".init_array",
        Phase::StartUp,
        Order::Priority(DEFAULT_PRIORITY),
    ),
    (
        "__mod_init_func",
        Phase::StartUp,
        Order::Priority(DEFAULT_PRIORITY),
    ),
    (
        ".CRT$XCU",
        Phase::StartUp,
        Order::Priority(DEFAULT_PRIORITY),
    ),
    (
        ".fini_array",
        Phase::ShutDown,
        Order::Priority(DEFAULT_PRIORITY),
    ),
    (
        "__mod_term_func",
        Phase::ShutDown,
        Order::Priority(DEFAULT_PRIORITY),
    ),
    (".CRT$XP", Phase::ShutDown, Order::Unknown),
    (".CRT$XT", Phase::ShutDown, Order::Unknown),
    (".CRT$X", Phase::StartUp, Order::Unknown),
    (".ctors", Phase::StartUp, Order::Unknown),
    (".dtors", Phase::ShutDown, Order::Unknown),
    ("__init_offsets", Phase::StartUp, Order::Unknown),
    ("__objc_nlclslist", Phase::StartUp, Order::Unknown),
    ("__objc_nlcatlist", Phase::StartUp, Order::Unknown),
];

/// The functions of a phase, in the order in which they run.
pub(crate) fn functions(module: &Module, phase: Phase) -> Lowered<Vec<GlobalId>> {
    for (text, _) in &module.assembly {
        let mut sections = SECTIONS.iter().filter(|section| section.1 == phase);
        if let Some((name, ..)) = sections.find(|section| text.contains(section.0)) {
            return no_model(format!("module-level assembly that names `{name}`"));
        }
    }
    let list = match phase {
        Phase::StartUp => "llvm.global_ctors",
        Phase::ShutDown => "llvm.global_dtors",
    };
    let mut found = Vec::new();
    for global in module.globals.values() {
        if global.name.as_str() == Some(list) {
            read_list(module, global, &mut found)?;
        } else if let Some(section) = &global.section {
            read_section(module, global, section, phase, &mut found)?;
        }
    }
    found.sort_by_key(|&(priority, _)| priority);
    if phase == Phase::ShutDown {
        found.reverse();
    }
    let function = |(_, pointer)| match module.function_at(pointer) {
        Some((id, function)) if function.passing.is_empty() => Ok(id),
        Some((id, _)) => no_model(format!(
            "`@{}`, which expects arguments from the system",
            module.globals[id].name
        )),
        None => no_model("a constructor or destructor that is not a known function"),
    };
    found.into_iter().map(function).collect()
}

/// Each entry is a priority, a function, and perhaps a global without which it does not run.
fn read_list(module: &Module, list: &Global, found: &mut Vec<(i64, ConstantId)>) -> Lowered<()> {
    let kind = |id: ConstantId| &module.constants[id].kind;
    let Some(ConstantKind::Aggregate(entries)) = initializer(list).map(kind) else {
        return Ok(());
    };
    for &entry in entries {
        let fields = match kind(entry) {
            ConstantKind::Aggregate(fields) => &fields[..],
            ConstantKind::Zero => break,
            _ => &[],
        };
        let &[priority, function, ref key @ ..] = fields else {
            return no_model(format!("a malformed entry of `@{}`", list.name));
        };
        match (kind(priority), kind(function)) {
            // A null ends the list.
            (_, ConstantKind::Zero) => break,
            _ if key.iter().any(|&key| is_defined_elsewhere(module, key)) => {}
            (ConstantKind::Bits(priority), _) => {
                found.push((priority.to_i64().unwrap_or(DEFAULT_PRIORITY), function));
            }
            _ => return no_model("a priority that is not a plain number"),
        }
    }
    Ok(())
}

fn is_defined_elsewhere(module: &Module, key: ConstantId) -> bool {
    module.global_at(key).is_some_and(|id| {
        let global = &module.globals[id];
        global.linkage == Linkage::AvailableExternally || global.is_declaration()
    })
}

fn read_section(
    module: &Module,
    global: &Global,
    section: &str,
    phase: Phase,
    found: &mut Vec<(i64, ConstantId)>,
) -> Lowered<()> {
    // Mach-O puts a segment before the name, and attributes after it.
    let name = section.split(',').nth(1).unwrap_or(section).trim();
    let listed = SECTIONS
        .iter()
        .find_map(|&(start, phase, order)| Some((name.strip_prefix(start)?, phase, order)));
    let (rest, own_phase, order) = match (name, listed) {
        (".init", _) => ("", Phase::StartUp, Order::Unknown),
        (".fini", _) => ("", Phase::ShutDown, Order::Unknown),
        (_, Some(listed)) => listed,
        (_, None) => return Ok(()),
    };
    if own_phase != phase || global.is_declaration() {
        return Ok(());
    }
    let priority = match (order, rest.strip_prefix('.').map(str::parse)) {
        (Order::Priority(priority), None) if rest.is_empty() => Some(priority),
        (Order::Priority(_), Some(Ok(priority))) => Some(priority),
        _ => None,
    };
    let (Some(priority), Some(pointers)) = (priority, initializer(global)) else {
        return no_model(format!("the section `{}`", section.escape_default()));
    };
    let mut pending = vec![pointers];
    while let Some(part) = pending.pop() {
        match &module.constants[part].kind {
            ConstantKind::Aggregate(parts) => pending.extend(parts.iter().rev()),
            _ => found.push((priority, part)),
        }
    }
    Ok(())
}

fn initializer(global: &Global) -> Option<ConstantId> {
    match &global.kind {
        GlobalKind::Variable(variable) => variable.initializer,
        _ => None,
    }
}
