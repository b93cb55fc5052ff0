//! The definitions that users read.

use ll2acl2_acl2::layout::Page;
use ll2acl2_acl2::{Part, Place};
use ll2acl2_model::{GlobalIndex, Source};
use rustc_hash::FxHashSet;

use super::measure::measure;
use super::tidy::Tidier;
use super::{form, laid_out};
use crate::maker::Maker;
use crate::shape::Shape;
use crate::term::{AsTerm, Local, Term, sx};
use crate::unit::{ObjectKind, Returned, Role, Unit, Variant, VariantId};

fn parameters(variant: &Variant, unit: &Unit) -> Vec<Local> {
    let inputs = variant.inputs(&unit.interface);
    inputs.iter().map(|input| unit.locals[input]).collect()
}

pub(crate) fn parameter_names(variant: &Variant, unit: &Unit) -> Vec<String> {
    let (locals, is_view) = (&variant.locals, &|_: &str| false);
    Tidier { locals, is_view }.parameters(&parameters(variant, unit))
}

pub(crate) fn views(maker: &Maker, order: &[&[VariantId]], page: &mut Page) {
    let (mut functions, mut defined) = (FxHashSet::default(), FxHashSet::default());
    for circle in order {
        let groups = maker.groups(circle);
        functions.extend(groups.iter().flatten().map(|it| &*it.1.interface.view));
        for &id in *circle {
            tables_and_fields(maker, &maker.variants[id], &mut defined, page);
        }
        for group in groups {
            for (variant, _) in group
                .iter()
                .filter(|it| it.1.interface.role == Role::Function)
            {
                page.comment(";", &describe(maker, variant));
            }
            let forms = definitions(maker, &group, &|name| functions.contains(name));
            forms.iter().for_each(|it| form(page, it));
        }
    }
}

/// Those that the variant uses, and that are not yet `defined`.
fn tables_and_fields<'m>(
    maker: &'m Maker,
    variant: &Variant,
    defined: &mut FxHashSet<&'m str>,
    page: &mut Page,
) {
    for ((global, shape), name) in &maker.symbols.tables {
        if variant
            .objects
            .keys()
            .any(|it| variant.contents(it).is(name))
            && defined.insert(name)
        {
            table(maker, page, name, *global, shape);
        }
    }
    for ([get, set], position) in &maker.symbols.fields {
        if variant.units.iter().any(|it| it.fields.contains(get)) && defined.insert(get) {
            page.line(&format!("(defun {get} (s) (nth {position} s))"));
            page.line(&format!(
                "(defun {set} (x s) (update-nth {position} x s))\n"
            ));
        }
    }
}

fn table_value(maker: &Maker, global: GlobalIndex, shape: &Shape) -> Term {
    let global = &maker.input.program.globals[global];
    let mut bytes = vec![0; global.size.max(shape.size()) as usize];
    for (offset, run) in &global.data {
        bytes[*offset as usize..][..run.len()].copy_from_slice(run);
    }
    shape.decode(&bytes)
}

fn table(maker: &Maker, page: &mut Page, name: &str, global: GlobalIndex, shape: &Shape) {
    page.text.push_str(&format!("(defconst {name}"));
    page.new_line(2);
    page.text.push('\'');
    page.term(&laid_out(&table_value(maker, global, shape)), 1);
    page.line(")\n");
}

fn describe(maker: &Maker, variant: &Variant) -> String {
    let procedure = &maker.input.program.procedures[variant.key.procedure];
    let written = variant.written_by(&variant.units[0].interface).into_iter();
    let value = match variant.returned {
        Returned::Void => None,
        Returned::Int(_) => Some("its result".to_owned()),
        Returned::Pointer { .. } => Some("the list from its result on".to_owned()),
    };
    let results = value
        .into_iter()
        .chain(written.map(|it| format!("the new {}", variant.objects[it].name)));
    let results = Vec::from_iter(results);
    let whose = match procedure.source {
        Source::BuiltIn => "The C library's",
        _ => "The function",
    };
    let mut text = format!("{whose} @{}", procedure.name);
    if variant.key.is_shared() {
        text += ", with pointers into one array";
    }
    for object in variant.objects.values() {
        if let ObjectKind::End(_, first) = object.kind {
            let first = &variant.objects[first].name;
            text += &format!(", where {} is a tail of {first}", object.name);
        }
    }
    match &results[..] {
        [] => text + ". It gives nothing.",
        [only] if only == "its result" => text + ".",
        _ => format!("{text}. It gives {}.", results.join(", then ")),
    }
}

fn definitions(
    maker: &Maker,
    group: &[(&Variant, &Unit)],
    is_view: &dyn Fn(&str) -> bool,
) -> Vec<Term> {
    let (mut forms, mut counts, mut is_partial) = (Vec::new(), Vec::new(), group.len() > 1);
    for (variant, unit) in group {
        let locals = &variant.locals;
        let tidier = Tidier { locals, is_view };
        let (interface, params) = (&unit.interface, parameters(variant, unit));
        let count = variant.layout(interface)[2];
        let view = (unit.code.view()).unwrap_or_else(|| Term::values(vec!["nil".term(); count]));
        let bodies = [(&*interface.view, &view), (&*interface.ok, &unit.code.ok())];
        let found = measure(&params, bodies).filter(|_| unit.recurs && !is_partial);
        is_partial |= unit.recurs && found.is_none();
        let procedure = &maker.input.program.procedures[variant.key.procedure];
        let place = Place {
            procedure: variant.key.procedure,
            part: unit.function.map_or(Part::Driver, Part::Function),
            span: (procedure.source == Source::Input).then_some(unit.span),
        };
        counts.push(count.max(1));
        forms.extend(bodies.map(|(name, body)| {
            let body = tidier.body(&params, body);
            let measure = found.iter().filter(|_| body.count(|it| it.is(name)) > 0);
            let declare =
                measure.map(|it| sx!("declare" ("xargs" ":measure" {tidier.body(&params, it)})));
            let names = tidier.parameters(&params).into_iter().map(|it| it.term());
            sx!("defun" name ([names]) [declare] body).at(Some(place))
        }));
    }
    if !is_partial {
        return forms;
    }
    if counts.iter().any(|&count| count > 1) {
        let counts = Vec::from_iter(counts.iter().map(usize::to_string));
        forms.extend([":results".term(), counts.join(" ").term()]);
    }
    vec![sx!("partial-recursion"[forms])]
}
