//! Views: each function as plain ACL2 over integers and lists, a predicate for the runs that are
//! good, and a theorem that ties both to the model.
//!
//! `graph` and `plan` decide where a view's functions begin and end. `run` goes through the model
//! on symbols and writes the view beside a script of its proof, and `print` makes books of them.

mod code;
mod conditions;
mod graph;
pub mod heads;
mod linear;
mod maker;
mod plan;
mod print;
mod range;
mod run;
mod shape;
mod source;
mod starter;
mod symbols;
mod term;
mod unit;

use cranelift_entity::EntitySet;
use ll2acl2_acl2::layout::Page;
use ll2acl2_acl2::{Names, SourceMapEntry};
use ll2acl2_ir::Module;
use ll2acl2_ir::debug::DebugInfo;
use ll2acl2_model::conditions::Annotated;
use ll2acl2_model::{Diagnostic, ProcedureId, Program, Selection, Source};

use crate::maker::Maker;
use crate::unit::VariantId;

/// The runtime books that a book of views includes.
pub const VIEW_INCLUDES: &[&str] = &["views"];
/// Those of a book of ties: what its theorems say, and then what only its proofs need.
pub const TIE_INCLUDES: &[&str] = &["view-memory", "ties"];

/// One module at each of its stages.
pub struct Input<'a> {
    pub module: &'a Module,
    pub debug: &'a DebugInfo,
    pub program: &'a Program,
    pub annotated: &'a Annotated,
    pub names: &'a Names,
    pub selection: &'a Selection,
}

/// The events of each book, without the forms that include others.
#[derive(Clone, Debug, Default)]
pub struct Views {
    pub definitions: String,
    /// Of `definitions`.
    pub source_map: Vec<SourceMapEntry>,
    pub ties: String,
    /// Each function that has a view, with the start of a proof about it.
    pub starters: Vec<(ProcedureId, String)>,
    /// Where a run of the model calls each function of those views.
    pub heads: Vec<heads::Head>,
    /// Each function that has none, and why.
    pub refusals: Vec<(ProcedureId, Diagnostic)>,
}

/// Of the selected functions that the module defines.
pub fn views(input: &Input) -> Views {
    let (mut maker, mut views) = (Maker::new(input), Views::default());
    let mut public = Vec::new();
    for &id in input.program.groups.iter().flat_map(|group| &group.members) {
        let procedure = &input.program.procedures[id];
        let is_defined = !matches!(
            procedure.definition,
            ll2acl2_model::Definition::Constrained(
                ll2acl2_model::Unmodelled::NotDefined
                    | ll2acl2_model::Unmodelled::Intrinsic
                    | ll2acl2_model::Unmodelled::NotLinked(_)
            )
        );
        if procedure.source != Source::Input
            || !is_defined
            || !input.selection.procedures.contains(id)
        {
            continue;
        }
        match maker.public_key(id).and_then(|key| maker.variant(&key)) {
            Ok(variant) => public.push(variant),
            Err(refusal) => {
                let title = format!("`@{}` has no view: it {}", procedure.name, refusal.reason);
                views
                    .refusals
                    .push((id, Diagnostic::warning(refusal.span, title)));
            }
        }
    }
    views.refusals.sort_by_key(|refusal| refusal.1.span);
    let (mut seen, mut order) = (EntitySet::new(), Vec::new());
    for &id in &public {
        add_circle(&maker, id, &mut seen, &mut order);
    }
    let (mut definitions, mut ties) = (Page::default(), Page::default());
    print::views(&maker, &order, &mut definitions);
    print::ties(&maker, &order, &public, &mut ties);
    for &id in &public {
        let variant = &maker.variants[id];
        views.heads.extend(heads::of(variant));
        views
            .starters
            .push((variant.key.procedure, starter::starter(&maker, variant)));
    }
    (views.definitions, views.source_map) = (definitions.text, definitions.source_map);
    views.ties = ties.text;
    views
}

/// Adds the variant's circle to `order`, after those that it calls.
fn add_circle<'m>(
    maker: &'m Maker,
    id: VariantId,
    seen: &mut EntitySet<VariantId>,
    order: &mut Vec<&'m [VariantId]>,
) {
    let circle = &maker.variants[id].circle;
    if seen.insert(circle[0]) {
        for &callee in circle.iter().flat_map(|&it| &maker.variants[it].callees) {
            add_circle(maker, callee, seen, order);
        }
        order.push(circle);
    }
}
