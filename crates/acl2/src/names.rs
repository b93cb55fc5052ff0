//! ACL2 symbols for the program's names.
//!
//! A symbol from the input holds only letters, digits and `_%@~*`, so no input can change the
//! structure of a form, and none can meet one of ACL2's many hyphenated names, or one of ours.

use std::fmt::Write;
use std::sync::LazyLock;

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use ll2acl2_model::{
    Body, Definition, FunctionId, GlobalIndex, LoopId, Name, Procedure, ProcedureId, Program, Role,
    Source, Value, VarId, VarName,
};
use rustc_hash::{FxHashMap, FxHashSet};

/// The names without a hyphen that ACL2, Common Lisp and the runtime own. A test checks the list
/// against ACL2's world. Adding one renames users' functions, so new runtime names have hyphens.
static TAKEN: LazyLock<FxHashSet<&str>> =
    LazyLock::new(|| include_str!("taken_names.txt").split_whitespace().collect());

/// In bytes. Every block repeats the names of its function and its live values.
const LONGEST_NAME: usize = 512;

/// Names depend on the whole program, never on the part of it that is printed.
#[derive(Clone, Debug, Default)]
pub struct Names {
    pub procedures: PrimaryMap<ProcedureId, ProcedureNames>,
    pub globals: SecondaryMap<GlobalIndex, String>,
}

#[derive(Clone, Debug, Default)]
pub struct ProcedureNames {
    pub driver: String,
    pub functions: PrimaryMap<FunctionId, String>,
    pub loops: PrimaryMap<LoopId, LoopNames>,
    pub vars: SecondaryMap<VarId, String>,
    /// For a member of a recursive group: its group's two functions.
    pub dispatch: String,
    pub recursion: String,
}

#[derive(Clone, Debug)]
pub struct LoopNames {
    pub while_function: String,
}

impl Names {
    pub fn new(program: &Program) -> Self {
        let mut scope = Scope::default();
        let mut procedures: PrimaryMap<ProcedureId, ProcedureNames> = program
            .procedures
            .keys()
            .map(|_| ProcedureNames::default())
            .collect();
        for (id, procedure) in by_priority(&program.procedures, |procedure| {
            (procedure.source, Some(&procedure.name))
        }) {
            let name = match (procedure.source, procedure.name.as_str()) {
                (Source::BuiltIn, Some(ours)) if ours.contains('-') => ours.to_owned(),
                _ => encode(&procedure.name),
            };
            let can_stand_alone = name
                .starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
                && !is_taken(&name);
            procedures[id].driver = scope.claim(if can_stand_alone {
                name
            } else {
                format!("@{name}")
            });
        }
        for (id, procedure) in &program.procedures {
            procedures[id].name_vars(procedure);
            if let Definition::Modelled(body) = &procedure.definition {
                procedures[id].name_functions(body, &mut scope);
            }
        }
        for group in program.groups.iter().filter(|group| group.recursive) {
            let stem = procedures[group.members[0]].driver.clone();
            let [dispatch, recursion] =
                ["dispatch", "recursion"].map(|role| scope.claim(format!("{stem}_{role}")));
            for &member in &group.members {
                (procedures[member].dispatch, procedures[member].recursion) =
                    (dispatch.clone(), recursion.clone());
            }
        }
        let mut scope = Scope::default();
        let mut globals = SecondaryMap::new();
        for (index, global) in by_priority(&program.globals, |global| {
            (global.source, Some(&global.name))
        }) {
            globals[index] = format!("*@{}*", scope.claim(encode(&global.name)));
        }
        Self {
            procedures,
            globals,
        }
    }
}

impl ProcedureNames {
    pub fn value(&self, value: Value) -> &str {
        match value {
            Value::Var(var) => &self.vars[var],
            Value::Registers => "regs",
            Value::State => "st",
        }
    }

    fn name_vars(&mut self, procedure: &Procedure) {
        let mut scope = Scope::default();
        let ranked = by_priority(&procedure.vars, |var| match &var.name {
            VarName::Register(name) => (Source::Input, Some(name)),
            VarName::Helper(_) => (Source::Input, None),
        });
        for (id, var) in ranked {
            self.vars[id] = match &var.name {
                VarName::Register(Name::Numbered(number)) => scope.claim(format!("%{number}")),
                VarName::Register(name) => scope.claim(format!("%{}", encode(name))),
                // No function sees the `done` of two loops.
                VarName::Helper("done") => "done".to_owned(),
                VarName::Helper(name) => scope.claim((*name).to_owned()),
            };
        }
    }

    fn name_functions(&mut self, body: &Body, scope: &mut Scope) {
        let stem = &self.driver;
        let mut claim = |name: String| {
            scope.claim(if is_taken(&name) {
                format!("@{name}")
            } else {
                name
            })
        };
        for function in body.functions.values() {
            let block = function
                .block
                .map(|block| encode(&body.blocks[block].name))
                .unwrap_or_default();
            self.functions.push(claim(match function.role {
                Role::Block { part: 0 } => format!("{stem}_%{block}"),
                Role::Block { part } => format!("{stem}_%{block}_part_{}", part + 1),
                Role::LoopEntry(id) => format!("{stem}_{}", id.index()),
                Role::Step(id) => format!("{stem}_step_{}", id.index()),
                Role::WhileWrap(id) => format!("{stem}_step_{}_while_wrap", id.index()),
                Role::Continuation(id) => format!("{stem}_continue_{}", id.index()),
                Role::Dispatch => format!("{stem}_which_block"),
            }));
        }
        for id in body.loops.keys() {
            self.loops.push(LoopNames {
                while_function: claim(format!("{stem}_step_{}_while", id.index())),
            });
        }
    }
}

/// Where two names come out the same, the input's wins over the library's, and then the one that
/// was already in lower case and needed no escape.
fn by_priority<K: EntityRef, V>(
    items: &PrimaryMap<K, V>,
    name_of: impl Fn(&V) -> (Source, Option<&Name>),
) -> Vec<(K, &V)> {
    let is_plain = |name: &Name| match name {
        Name::Numbered(_) => true,
        Name::Text(text) => text
            .iter()
            .all(|&byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_'),
    };
    let mut ranked: Vec<_> = items.iter().collect();
    ranked.sort_by_cached_key(|(_, item)| {
        let (source, name) = name_of(item);
        (source != Source::Input, !name.is_none_or(is_plain))
    });
    ranked
}

pub fn encode(name: &Name) -> String {
    let text = match name {
        Name::Numbered(number) => return number.to_string(),
        Name::Text(text) if text.is_empty() => return "_".to_owned(),
        Name::Text(text) => text,
    };
    let text = &text[..text.len().min(LONGEST_NAME)];
    let mut symbol = String::with_capacity(text.len() + 8);
    for &byte in text {
        match byte {
            b'.' => symbol.push_str("_dot_"),
            b'_' | b'%' if byte == b'_' || !symbol.is_empty() => symbol.push(byte.into()),
            _ if byte.is_ascii_alphanumeric() => symbol.push(byte.into()),
            _ => _ = write!(symbol, "_x{byte:02x}_"),
        }
    }
    symbol
}

fn is_taken(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let width = name
        .strip_prefix('i')
        .and_then(|rest| rest.strip_suffix("_p"));
    width.is_some_and(|digits| digits.parse::<u32>().is_ok()) || TAKEN.contains(name.as_str())
}

/// Symbols that must differ although ACL2 folds case.
#[derive(Default)]
pub struct Scope {
    claims: FxHashMap<String, u32>,
}

impl Scope {
    /// A second claim gets `~2`, which no encoded name holds.
    pub fn claim(&mut self, name: String) -> String {
        let claims = self.claims.entry(name.to_ascii_lowercase()).or_default();
        *claims += 1;
        if *claims == 1 {
            name
        } else {
            format!("{name}~{claims}")
        }
    }
}
