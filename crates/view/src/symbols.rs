//! The names of a view's functions, constants and variables. Those of functions have a hyphen, so
//! none meets a name of the model.

use ll2acl2_acl2::names::{Scope, encode};
use ll2acl2_model::{GlobalIndex, Name, VarId, VarName};
use rustc_hash::FxHashMap;

use crate::maker::Subject;
use crate::shape::{Record, Shape};
use crate::unit::LocalName;

/// With one of the endings of views, ACL2 or the runtime owns each of these. A test checks the list.
const TAKEN_STEMS: &str = include_str!("taken_stems.txt");

/// Common Lisp's constants, and names that ACL2 treats in a way of its own.
const NOT_VARIABLES: [&str; 4] = ["t", "nil", "pi", "state"];

#[derive(Default)]
pub(crate) struct Symbols {
    scope: Scope,
    /// In order, each with its constant's name.
    pub tables: Vec<((GlobalIndex, Shape), String)>,
    /// In order: the functions that read and set a field, and its position.
    pub fields: Vec<([String; 2], usize)>,
    field_numbers: FxHashMap<(String, String, usize), usize>,
}

impl Symbols {
    pub fn stem(&mut self, driver: &str, is_public: bool, is_shared: bool) -> String {
        let bare = driver.trim_start_matches('@');
        let is_free = bare.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_')
            && !(TAKEN_STEMS.split_whitespace()).any(|it| it.eq_ignore_ascii_case(bare));
        let stem = format!("{}{bare}", if is_free { "" } else { "@" });
        self.scope.claim(match (is_public, is_shared) {
            (true, _) => stem,
            (_, true) => format!("{stem}-shared"),
            _ => format!("{stem}-retyped"),
        })
    }

    pub fn table(&mut self, global: GlobalIndex, shape: &Shape, name: &str) -> String {
        let key = (global, shape.clone());
        if let Some(known) = self.tables.iter().find(|it| it.0 == key) {
            return known.1.clone();
        }
        let name = format!("*{}*", self.scope.claim(format!("{name}-value")));
        self.tables.push((key, name.clone()));
        name
    }

    /// The functions that read and set a field, if it has a name.
    pub fn field(&mut self, record: &Record, position: usize) -> Option<&[String; 2]> {
        let field = Some(&record.fields[position].name).filter(|it| !it.is_empty())?;
        let key = (record.name.clone(), field.clone(), position);
        let number = *self.field_numbers.entry(key).or_insert_with(|| {
            let get = format!("{}->{}", identifier(&record.name), identifier(field));
            let get = self.scope.claim(get);
            self.fields
                .push(([get.clone(), format!("set-{get}")], position));
            self.fields.len() - 1
        });
        Some(&self.fields[number].0)
    }
}

/// A name from the source, as a symbol that can be a variable.
pub(crate) fn identifier(name: &str) -> String {
    let symbol = encode(&Name::from(name)).replace("_dot_", ".");
    match symbol.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_') {
        true if NOT_VARIABLES.contains(&&*symbol.to_ascii_lowercase()) => format!("{symbol}_"),
        true => symbol,
        false => format!("v{symbol}"),
    }
}

impl Subject<'_> {
    pub fn name(&self, var: VarId) -> LocalName {
        let source = self.source.vars[var].name.as_deref();
        let source = source.filter(|it| !it.is_empty());
        let register = match &self.procedure.vars[var].name {
            VarName::Register(Name::Numbered(number)) => format!("v{number}"),
            VarName::Register(name) => name.as_str().unwrap_or("v").to_owned(),
            VarName::Helper(name) => (*name).to_owned(),
        };
        // LLVM tells versions of a variable apart after a dot.
        let stem = register.split('.').find(|it| !it.is_empty());
        LocalName {
            text: identifier(source.or(stem).unwrap_or("v")),
            is_from_source: source.is_some(),
        }
    }
}
