//! Finds the view of each procedure that is asked for, and of what it calls.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use cranelift_entity::{PrimaryMap, SecondaryMap};
use ll2acl2_model::{
    Action, Definition, Effect, Expr, GlobalIndex, Procedure, ProcedureId, Source, Span, Statement,
    ValueKind,
};
use rustc_hash::FxHashMap;

use crate::Input;
use crate::conditions::Conditions;
use crate::graph::Graph;
use crate::plan::Plan;
use crate::range::{Range, Sign};
use crate::run::{self, Pass};
use crate::shape::Shape;
use crate::source::{Description, Types};
use crate::symbols::Symbols;
use crate::term::Term;
use crate::unit::{
    Aim, Key, Object, ObjectId, ObjectKind, Returned, Role, Unit, Variant, VariantId,
};

/// Each run widens a table or is the last, and few tables depend on each other.
const MOST_RUNS: u32 = 64;
/// Each doubles the size of the model's state, as a term.
const MOST_LOCALS: usize = 10;
/// Views that are begun for the sake of one another.
const MOST_BEGUN: usize = 32;

/// Why a function has no view, as words that follow "it".
#[derive(Clone)]
pub(crate) struct Refusal {
    pub span: Span,
    pub reason: String,
}

pub(crate) type Fitted<T> = Result<T, Refusal>;

/// What is the same for every variant of a procedure.
pub(crate) struct Subject<'a> {
    pub id: ProcedureId,
    pub procedure: &'a Procedure,
    pub is_recursive: bool,
    /// The procedures that it is recursive with, and itself.
    pub group: &'a [ProcedureId],
    pub graph: Graph<'a>,
    pub plan: Plan,
    pub conditions: Conditions<'a>,
    pub source: Description,
}

/// What the model's pointer is, given what it was made from.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct AddressLemma {
    pub formals: Vec<Term>,
    pub given: Vec<Term>,
    pub model: Term,
    pub address: Term,
}

pub(crate) struct Maker<'a> {
    pub input: &'a Input<'a>,
    pub variants: PrimaryMap<VariantId, Rc<Variant>>,
    pub symbols: Symbols,
    pub lemmas: Vec<AddressLemma>,
    lemma_numbers: FxHashMap<AddressLemma, usize>,
    subjects: FxHashMap<ProcedureId, Fitted<Rc<Subject<'a>>>>,
    known: FxHashMap<Key, Fitted<VariantId>>,
    /// The variants that are being made. Those of one circle call each other.
    circles: Vec<Vec<VariantId>>,
    group_of: SecondaryMap<ProcedureId, usize>,
    own_globals: FxHashMap<Span, &'a ll2acl2_ir::Global>,
}

impl<'a> Maker<'a> {
    pub fn new(input: &'a Input<'a>) -> Self {
        let mut group_of = SecondaryMap::new();
        for (number, group) in input.program.groups.iter().enumerate() {
            group.members.iter().for_each(|&it| group_of[it] = number);
        }
        Self {
            input,
            group_of,
            variants: PrimaryMap::new(),
            symbols: Symbols::default(),
            lemmas: Vec::new(),
            lemma_numbers: FxHashMap::default(),
            subjects: FxHashMap::default(),
            known: FxHashMap::default(),
            circles: Vec::new(),
            own_globals: (input.module.globals.values().map(|it| (it.span, it))).collect(),
        }
    }

    fn types(&self) -> Types<'a> {
        Types {
            module: self.input.module,
            debug: self.input.debug,
            anonymous: "struct",
        }
    }

    /// Its name in the source and its shape, and whether the source gave that.
    pub fn global(&self, index: GlobalIndex) -> Option<(Option<&'a str>, Shape, bool)> {
        let global = &self.input.program.globals[index];
        let own = self.own_globals.get(&global.span);
        let own = own.filter(|it| global.source == Source::Input && it.name == global.name)?;
        self.types().global(own)
    }

    pub fn lemma(&mut self, lemma: AddressLemma) -> usize {
        *self.lemma_numbers.entry(lemma).or_insert_with_key(|lemma| {
            self.lemmas.push(lemma.clone());
            self.lemmas.len() - 1
        })
    }

    pub fn subject(&mut self, id: ProcedureId) -> Fitted<Rc<Subject<'a>>> {
        if !self.subjects.contains_key(&id) {
            self.subjects.insert(id, self.study(id).map(Rc::new));
        }
        self.subjects[&id].clone()
    }

    fn study(&self, id: ProcedureId) -> Fitted<Subject<'a>> {
        let (program, annotated) = (self.input.program, &self.input.annotated.procedures[id]);
        let procedure = &program.procedures[id];
        let refuse = |span, reason: &str| {
            let reason = reason.to_owned();
            Err(Refusal { span, reason })
        };
        let (Definition::Modelled(body), Some(flow)) = (&procedure.definition, &annotated.flow)
        else {
            return refuse(procedure.span, "has no model");
        };
        if program.big_endian || self.input.module.layout.pointer_width(0) != 64 {
            return refuse(procedure.span, "is not for a little-endian, 64-bit target");
        }
        if let Some(function) = body.functions.values().find(|it| it.takes_registers) {
            let reason = "has more than 28 values that are live at once";
            return refuse(function.tail_origin.span, reason);
        }
        let group = &program.groups[self.group_of[id]];
        let statements = || body.functions.values().flat_map(|it| &it.statements);
        let is_local = |it: &&Statement| matches!(it.action, Action::Do(Effect::Alloca { .. }));
        if let Some(extra) = statements().filter(is_local).nth(MOST_LOCALS) {
            let reason = format!("has more than {MOST_LOCALS} locals in memory; try `-O ssa`");
            return refuse(extra.origin.span, &reason);
        }
        let own = self.own_globals.get(&procedure.span);
        let own = own.filter(|it| procedure.source == Source::Input && it.name == procedure.name);
        let source = own.map_or_else(Description::default, |it| {
            self.types().describe(it, procedure)
        });
        let levels = source.vars.iter().filter_map(|(var, it)| {
            Some(it.pointee.as_ref()?.nesting() + u64::from(procedure.params.contains(&var)))
        });
        let mut nesting = levels.fold(1, u64::max);
        for statement in statements() {
            statement.action.each_expr(&mut |expr| {
                expr.walk(&mut |part| {
                    if let &Expr::Address(global) = part
                        && !self.input.annotated.globals[global].is_constant
                    {
                        nesting = nesting.max(self.global(global).map_or(0, |it| it.1.nesting()));
                    }
                });
            });
        }
        let graph = Graph::new(body);
        let plan = Plan::new(&graph, nesting);
        if let Some(node) = plan.overgrown {
            let span = body.functions[graph.nodes[node].function].tail_origin.span;
            return refuse(
                span,
                "has too many paths, or too large terms, for one proof",
            );
        }
        Ok(Subject {
            id,
            procedure,
            is_recursive: group.recursive,
            group: &group.members,
            graph,
            plan,
            conditions: Conditions::new(procedure, annotated, flow),
            source,
        })
    }

    /// With a list for each pointer.
    pub fn public_key(&mut self, id: ProcedureId) -> Fitted<Key> {
        let subject = self.subject(id)?;
        let mut key = Key {
            procedure: id,
            pointers: BTreeMap::new(),
            shapes: Vec::new(),
        };
        for &var in &subject.procedure.params {
            if subject.procedure.vars[var].ty.kind == ValueKind::Pointer {
                let element = subject.source.vars[var].pointee.clone();
                let bytes = Shape::Int(Sign::Unsigned, 8);
                key.add(var, element.unwrap_or(bytes).list(), 0, Vec::new());
            }
        }
        Ok(key)
    }

    /// For a member of the circle that is being made, its tables may still widen.
    pub fn variant(&mut self, key: &Key) -> Fitted<VariantId> {
        let subject = self.subject(key.procedure)?;
        let known = self.known.get(key).cloned().transpose()?;
        let mut outer = self.circles.iter().rev().skip(1).flatten();
        if outer.any(|&it| Some(it) == known) || self.circles.concat().len() > MOST_BEGUN {
            return Err(Refusal {
                span: subject.procedure.span,
                reason: "passes its pointers to itself in changing ways".into(),
            });
        }
        if let Some(id) = known {
            return Ok(id);
        }
        let driver = &self.input.names.procedures[subject.id].driver;
        let is_public = subject.procedure.source == Source::BuiltIn && !key.is_shared()
            || *key == self.public_key(subject.id)?;
        let stem = self.symbols.stem(driver, is_public, key.is_shared());
        let variant = start(&subject, key, &stem, &[])?;
        let id = self.variants.push(Rc::new(variant));
        self.known.insert(key.clone(), Ok(id));
        match self.circles.last_mut() {
            Some(circle)
                if subject.group.len() > 1
                    && (subject.group).contains(&self.variants[circle[0]].key.procedure) =>
            {
                circle.push(id);
                Ok(id)
            }
            _ => self.make_circle(id),
        }
    }

    fn make_circle(&mut self, first: VariantId) -> Fitted<VariantId> {
        self.circles.push(vec![first]);
        let made = self.settle();
        let circle = self.circles.pop().unwrap_or_default();
        for &id in &circle {
            Rc::make_mut(&mut self.variants[id]).circle = circle.clone();
            let Err((culprit, mut refusal)) = made.clone() else {
                continue;
            };
            let procedure = |id| &self.input.program.procedures[self.variants[id].key.procedure];
            if id != culprit {
                let name = &procedure(culprit).name;
                refusal.reason = format!("is recursive with `@{name}`, which {}", refusal.reason);
                refusal.span = procedure(id).span;
            }
            self.known
                .insert(self.variants[id].key.clone(), Err(refusal));
        }
        self.known[&self.variants[first].key].clone()
    }

    /// Runs each member of the newest circle, until no table widens.
    fn settle(&mut self) -> Result<(), (VariantId, Refusal)> {
        let (circle, mut ends) = (self.circles.len() - 1, FxHashMap::<_, Vec<_>>::default());
        for _ in 0..MOST_RUNS {
            let (mut has_widened, mut refusal, mut done) = (false, None, 0);
            while let Some(&id) = self.circles[circle].get(done) {
                let (mut variant, mut pass) = (Variant::clone(&self.variants[id]), Pass::default());
                let subject = self.subject(variant.key.procedure).map_err(|it| (id, it))?;
                run::procedure(self, &subject, &mut variant, &mut pass);
                if let Some(end) = pass.end {
                    let ends = ends.entry(id).or_default();
                    ends.push(end);
                    variant = start(&subject, &variant.key, &variant.stem, ends)
                        .map_err(|it| (id, it))?;
                }
                self.variants[id] = Rc::new(variant);
                has_widened |= pass.has_widened || pass.end.is_some();
                refusal = refusal.or(pass.refusal.map(|it| (id, it)));
                done += 1;
            }
            if !has_widened {
                return refusal.map_or(Ok(()), Err);
            }
        }
        let id = self.circles[circle][0];
        let span = self.input.program.procedures[self.variants[id].key.procedure].span;
        let reason = "has values whose ranges do not settle".into();
        Err((id, Refusal { span, reason }))
    }

    /// The units of a circle, callees first. Those of one group call each other.
    pub fn groups(&self, circle: &[VariantId]) -> Vec<Vec<(&Variant, &Unit)>> {
        let (mut groups, mut last) = (Vec::new(), Vec::new());
        for variant in circle.iter().rev().map(|&id| &*self.variants[id]) {
            for unit in variant.order.iter().map(|&it| &variant.units[it]) {
                match unit.interface.role {
                    Role::Function | Role::Recurring(_) => last.insert(0, (variant, unit)),
                    _ => groups.push(vec![(variant, unit)]),
                }
            }
        }
        groups.push(last);
        groups
    }
}

/// Each of `ends` is an object that turned out to lie in another.
fn start(subject: &Subject, key: &Key, stem: &str, ends: &[[ObjectId; 2]]) -> Fitted<Variant> {
    let procedure = subject.procedure;
    let mut types =
        (procedure.params.iter().map(|&var| procedure.vars[var].ty)).chain(procedure.result);
    if let Some(ty) = types.find(|it| matches!(it.kind, ValueKind::Float | ValueKind::Packed)) {
        let what = match ty.kind {
            ValueKind::Float => "a float",
            _ => "a vector or a struct in registers",
        };
        return Err(Refusal {
            span: procedure.span,
            reason: format!("takes or gives {what}"),
        });
    }
    let mut objects = PrimaryMap::<ObjectId, Object>::new();
    for (&var, aim) in &key.pointers {
        if aim.object == objects.next_key() {
            let first = ends.iter().find(|end| end[0] == aim.object);
            objects.push(Object {
                kind: first.map_or(ObjectKind::Param(var), |it| ObjectKind::End(var, it[1])),
                shape: key.shapes[objects.len()].clone(),
                name: match key
                    .pointers
                    .values()
                    .filter(|it| it.object == aim.object)
                    .count()
                {
                    1 if aim.strides.is_empty() => subject.name(var).text,
                    _ => "array".into(),
                },
            });
        }
    }
    Ok(Variant {
        key: key.clone(),
        stem: stem.to_owned(),
        objects,
        returned: match procedure.result {
            None => Returned::Void,
            Some(ty) if ty.kind == ValueKind::Pointer => Returned::Pointer {
                object: None,
                may_be_null: false,
            },
            Some(ty) => Returned::Int(Range::full(subject.source.result.sign(ty.width), ty.width)),
        },
        is_recursive: subject.is_recursive,
        circle: Vec::new(),
        frame: 0,
        units: Vec::new(),
        joins: FxHashMap::default(),
        order: Vec::new(),
        locals: PrimaryMap::new(),
        callees: BTreeSet::new(),
        lemmas: BTreeSet::new(),
    })
}

impl Key {
    /// A pointer to an object that no earlier one leads to.
    pub fn add(
        &mut self,
        var: ll2acl2_model::VarId,
        shape: Shape,
        offset: i128,
        strides: Vec<u64>,
    ) {
        let aim = Aim {
            object: ObjectId::from_u32(self.shapes.len() as u32),
            offset,
            strides,
        };
        self.pointers.insert(var, aim);
        self.shapes.push(shape);
    }

    pub fn is_shared(&self) -> bool {
        self.shapes.len() < self.pointers.len()
    }
}
