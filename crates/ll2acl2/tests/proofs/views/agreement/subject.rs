//! What the source declares of each function, and how its view is called.

use libtest_mimic::Failed;
use ll2acl2::Session;
use ll2acl2_ir::GlobalKind;
use ll2acl2_ir::debug::{DebugInfo, TypeKind};

use super::shape::Shape;

/// A file's functions that have views, and its mutable globals.
pub struct Subjects {
    pub functions: Vec<Subject>,
    pub globals: Vec<Global>,
}

pub struct Global {
    pub symbol: String,
    pub shape: Shape,
    name: String,
}

pub struct Subject {
    pub name: String,
    /// Each with its name in LLVM.
    pub parameters: Vec<(String, Shape)>,
    pub result: Option<Shape>,
    /// What precedes `-view` and `-ok`.
    pub stem: String,
    /// The numbers of the globals that the view takes after the parameters.
    pub globals: Vec<usize>,
    /// For each of the view's formals, whether the view gives its new value.
    pub is_given_back: Vec<bool>,
}

impl Subjects {
    pub fn of(session: &Session) -> Result<Self, Failed> {
        let checked = ll2acl2_ir::check(session.text()).map_err(|it| format!("{it:#?}"))?;
        let debug = DebugInfo::read(&checked.module, session.text());
        let mut globals = Vec::new();
        for global in checked.module.globals.values() {
            let variable = global.debug.and_then(|id| debug.variables.get(&id));
            if let (GlobalKind::Variable(storage), Some(variable)) = (&global.kind, variable)
                && !storage.is_constant
            {
                globals.push(Global {
                    symbol: global.name.to_string(),
                    shape: Shape::of(&debug, variable.ty).ok_or("a global has no shape")?,
                    name: variable.name.clone(),
                });
            }
        }
        let book = session.views().book();
        let mut functions = Vec::new();
        for function in session.functions() {
            if session.views().has(&function.name) {
                let mut definitions = checked.module.globals.values();
                let definition = definitions.find(|it| it.name.to_string() == function.name);
                let ty = definition.and_then(|it| debug.scopes[&it.debug?].ty);
                let ty = ty.map(|id| &debug.types[&id].kind);
                let subject = ty.and_then(|ty| subject(&function, ty, &debug, &globals, &book));
                functions.push(subject.ok_or(format!("cannot call `{}`", function.name))?);
            }
        }
        Ok(Self { functions, globals })
    }
}

fn subject(
    function: &ll2acl2::Function,
    ty: &TypeKind,
    debug: &DebugInfo,
    globals: &[Global],
    book: &str,
) -> Option<Subject> {
    let TypeKind::Function(types) = ty else {
        return None;
    };
    let mut shapes = Vec::new();
    for &ty in &types[1..] {
        match Shape::of(debug, ty)? {
            // Rust passes a slice as its pointer and its length.
            Shape::List(_, fields) => shapes.extend(fields.into_iter().map(|it| it.1)),
            shape => shapes.push(shape),
        }
    }
    let names = function.parameters.iter().map(|it| it.name.clone());

    // Only the comment above a view says which of its lists it gives back.
    let stems = [function.name.clone(), format!("@{}", function.name)];
    let split = |stem| Some((stem, book.split_once(&format!("(defun {stem}-view"))?));
    let (stem, (before, after)) = stems.iter().find_map(split)?;
    let (comment, formals) = (
        before.rsplit_once("\n\n")?.1.replace("\n; ", " "),
        after.split_once(')')?.0,
    );
    let formals = Vec::from_iter(formals.split_once('(')?.1.split_whitespace());
    let is_new = |formal| [',', '.'].map(|end| comment.contains(&format!("new {formal}{end}")));
    let global = |formal: &&str| globals.iter().position(|it| it.name == *formal);
    Some(Subject {
        name: function.name.clone(),
        result: Shape::of(debug, types[0]),
        stem: stem.to_owned(),
        globals: (formals.get(shapes.len()..)?.iter().map(global)).collect::<Option<_>>()?,
        is_given_back: Vec::from_iter(formals.iter().map(|it| is_new(it).contains(&true))),
        parameters: (names.len() == shapes.len()).then(|| names.zip(shapes).collect())?,
    })
}
