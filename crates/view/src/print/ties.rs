//! The proofs: for each unit, what its theorem says and the script that shows it.

use std::collections::BTreeSet;

use ll2acl2_acl2::layout::Page;
use ll2acl2_acl2::rest_of_function;
use ll2acl2_acl2::term::{Style, Term as Printed};
use ll2acl2_model::{Body, Tail, VarId};
use rustc_hash::FxHashSet;

use super::{Theorem, form};
use crate::maker::{AddressLemma, Maker};
use crate::run::{fact, returned_fact};
use crate::term::{AsTerm, Term, sx};
use crate::unit::{
    Exit, Formal, Interface, ObjectKind, Returned, Role, Unit, Variant, VariantId, result,
};

/// `public` are the variants that get a theorem for users.
pub(crate) fn ties(maker: &Maker, order: &[&[VariantId]], public: &[VariantId], page: &mut Page) {
    page.line("(set-ignore-ok t)\n(set-irrelevant-formals-ok t)\n(set-tau-auto-mode nil)");
    page.line("(local (begin-ties))\n");
    let mut lemmas = FxHashSet::default();
    for circle in order {
        let numbers = circle.iter().flat_map(|&id| &maker.variants[id].lemmas);
        for &number in numbers.filter(|&&it| lemmas.insert(it)) {
            let AddressLemma {
                formals,
                given,
                model,
                address,
            } = maker.lemmas[number].clone();
            form(
                page,
                &sx!("local" ("def-tie-address" {lemma_name(number)} ([formals]) ([given]) model address)),
            );
        }
        for group in maker.groups(circle) {
            let proofs = Vec::from_iter(group.into_iter().map(|(variant, unit)| Proof {
                maker,
                variant,
                unit,
                interface: &unit.interface,
            }));
            proofs.iter().for_each(|it| _ = it.print_rest(page));
            form(
                page,
                &sx!("local"("def-tie-units"[proofs.iter().map(Proof::event)])),
            );
        }
        for &id in circle.iter().filter(|id| public.contains(id)) {
            Theorem::new(maker, &maker.variants[id]).print(page);
        }
    }
}

pub(crate) fn lemma_name(number: usize) -> String {
    format!("tie-address-{number}")
}

struct Proof<'p> {
    maker: &'p Maker<'p>,
    variant: &'p Variant,
    unit: &'p Unit,
    interface: &'p Interface,
}

/// How the proof opens a model that is recursive.
#[derive(Default)]
struct Unrolling {
    /// That it ends.
    sides: Vec<Term>,
    /// The functions whose first call is opened, and then those that lead to that call.
    once: Vec<Term>,
    expand: Vec<Term>,
    /// A function that only `expand` opens.
    closed: Option<String>,
}

impl Unrolling {
    fn first_call(&mut self, name: &str, first: Term, rest: &[Term]) {
        let domain = format!("{name}-domain");
        self.sides.push(sx!(domain first [rest.to_vec()]));
        self.once.extend([domain.term(), name.term()]);
    }

    fn every_call(&mut self, name: &str, first: Term, rest: &[Term]) {
        for name in [name, &format!("{name}-domain")] {
            let call = sx!(":with" {format!("{name}-definition")} (name first [rest.to_vec()]));
            self.expand.push(sx!(":free" ([rest.to_vec()]) call));
        }
    }
}

fn terms(formals: Vec<Formal>) -> Term {
    sx!([formals.iter().map(AsTerm::term)])
}

impl Proof<'_> {
    fn body(&self) -> Option<&Body> {
        self.maker.input.program.procedures[self.variant.key.procedure].body()
    }

    /// A unit that starts within one of the model's functions needs a name for the rest of that.
    fn print_rest(&self, page: &mut Page) -> Option<()> {
        let (input, procedure) = (self.maker.input, self.variant.key.procedure);
        let (function, start) = self.unit.rest?;
        if let Role::Recurring(header) = self.interface.role {
            let names = &input.names.procedures[procedure];
            let params = self.interface.model.call()?.1.to_vec();
            let request = sx!({ names.functions[header] }[params.clone()]);
            for (name, operator) in [("rest", "tie-carry-out"), ("ends", "tie-can-carry-out")] {
                let (name, body) = (
                    format!("{}-{name}", self.interface.view),
                    sx!(operator {names.recursion} request),
                );
                form(
                    page,
                    &sx!("local" ("def-tie-term" name ([params.clone()]) body)),
                );
            }
            return Some(());
        }
        let rest = rest_of_function(input.program, input.names, (procedure, function), start)?;
        let own = &input.names.procedures[procedure];
        let is_passed = |arg: &Term, var: VarId| *arg == Formal::Model(var).term();
        let (name, args) = self.interface.model.call()?;
        let params = args.iter().filter_map(|arg| {
            let var = self
                .interface
                .params
                .iter()
                .find(|&&it| is_passed(arg, it))?;
            Some(Printed::from(&own.vars[*var]))
        });
        let params = Printed::list(Style::Fill, params.chain(["st".into()]));
        let name = name.to_owned();
        let definition = Printed::form(Style::Body(3), "defund-nx", [name.into(), params, rest]);
        page.form(&Printed::call("local", [definition]));
        Some(())
    }

    fn given(&self) -> Vec<Term> {
        let (variant, unit) = (self.variant, self.interface);
        let mut given = vec![sx!("running-p" "st")];
        let objects = variant.objects_of(unit);
        for &object in &objects {
            let shape = &variant.objects[object].shape;
            given.push(sx!("tie-at" {Formal::Region(object)} {variant.address(object)} shape {variant.contents(object)} "st"));
        }
        let stack = variant.stack_of(unit);
        given.extend((stack > 0).then(|| sx!("tie-room" "room" stack "st")));
        given.extend(
            variant
                .apart(unit)
                .into_iter()
                .map(|[a, b]| sx!("tie-apart" a b)),
        );
        for (&var, form) in &unit.forms {
            let values = Vec::from_iter((0..form.count()).map(|it| Formal::Value(var, it).term()));
            given.extend(fact(variant, form, &Formal::Model(var).term(), &values));
        }
        for (id, object) in variant
            .objects
            .iter()
            .filter(|_| unit.role == Role::Function)
        {
            if let ObjectKind::End(var, first) = object.kind {
                let index = sx!("tie-passed" {Formal::Contents(first)} {Formal::Contents(id)});
                let address = sx!("tie-item" {Formal::Address(first)} {object.shape.size()} index);
                given.push(sx!("tie-aims" {Formal::Model(var)} address));
            }
        }
        given
    }

    /// Its test, the parts of the two results, and the facts about those.
    fn outcome(&self, exit: Exit) -> Term {
        let (variant, unit, run) = (self.variant, self.interface, &"run".term());
        let [mut position, objects, count] = variant.layout(unit);
        let test = match position {
            0 => "t".term(),
            _ => sx!("tie-same" {result(0, count, &"result".term())} {exit.number()}),
        };
        let mut bindings = vec![sx!("new" {unit.state_after(run)})];
        let mut bind = |value: Term| {
            let name = format!("z{}", bindings.len()).term();
            bindings.push(sx!(name value));
            name
        };
        let mut next = || {
            position += 1;
            result(position - 1, count, &"result".term())
        };
        let mut facts = Vec::new();
        for (&slot, form) in &unit.outcomes[&exit] {
            let model = bind(unit.slot_after(slot, run));
            let values = Vec::from_iter((0..form.count()).map(|_| bind(next())));
            facts.extend(fact(variant, form, &model, &values));
        }
        let gives_value = exit == Exit::Return && variant.returned != Returned::Void;
        let returned =
            gives_value.then(|| [bind(sx!("retval" {unit.state_after(run)})), bind(next())]);
        let mut written = Vec::new();
        for (at, object) in variant.written_by(unit).into_iter().enumerate() {
            let (value, shape) = (
                bind(result(objects + at, count, &"result".term())),
                &variant.objects[object].shape,
            );
            facts.push(
                sx!("tie-at" {Formal::Region(object)} {variant.address(object)} shape value "new"),
            );
            written.push((object, value));
        }
        if let Some([model, value]) = returned {
            let contents = |object| {
                written
                    .iter()
                    .find(|it| it.0 == object)
                    .map_or(variant.contents(object), |it| it.1.clone())
            };
            facts.extend(returned_fact(variant, &model, &value, contents));
        }
        facts.push(sx!("tie-since" {variant.writable(unit)} "st" "new"));
        sx!({exit.number()} test ([bindings]) [facts])
    }

    fn unrolling(&self) -> Option<Unrolling> {
        let (unit, body) = (self.interface, self.body()?);
        let names = &self.maker.input.names.procedures[self.variant.key.procedure];
        let (operator, args) = unit.model.call()?;
        let mut own = Unrolling::default();
        match unit.role {
            Role::Loop(cycle) | Role::Finishing(cycle) => {
                let (cycle, name) = (&body.loops[cycle], &names.loops[cycle].while_function);
                let slots = cycle.slots.iter().map(|&it| Formal::Model(it));
                let slots = Vec::from_iter(slots.chain([Formal::State]).map(|it| it.term()));
                own.first_call(name, 0.term(), &slots);
                (1..=cycle.exits).for_each(|exit| own.every_call(name, exit.term(), &slots));
                if let (Role::Finishing(_), Tail::While { then, .. }) =
                    (unit.role, &body.functions[cycle.wrap].tail)
                {
                    // What follows the loop opens at an exit, and not around the next iteration.
                    let (after, rest) = (&names.functions[then.target], 1..then.args.len() + 1);
                    let rest = Vec::from_iter(rest.map(|it| format!("y{it}").term()));
                    let exits = (1..=cycle.exits).map(|exit| sx!(after exit [rest.clone()]));
                    own.expand
                        .extend(exits.map(|it| sx!(":free" ([rest.clone()]) it)));
                    own.closed = Some(after.clone());
                    own.once.push(operator.term());
                }
            }
            Role::Function | Role::Recurring(_) if self.variant.is_recursive => {
                let point = |function| format!("'{}", names.functions[function]).term();
                if let Role::Recurring(header) = unit.role {
                    let ends = format!("{}-ends", unit.view);
                    own.sides.push(sx!(ends[args.to_vec()]));
                    own.once
                        .extend([names.functions[header].term(), ends.term()]);
                } else {
                    let args = sx!("list"[args[..args.len() - 1].to_vec()]);
                    let rest = [args, sx!("new-frame" "st")];
                    own.first_call(&names.recursion, point(body.entry.target), &rest);
                }
                own.once.push(operator.term());
                let mut resumed = BTreeSet::new();
                for function in body.functions.values() {
                    function.tail.walk(&mut |tail| {
                        if let Tail::Recurse { resume, .. } | Tail::Repeat(resume) = tail {
                            resumed.insert(resume.target);
                        }
                    });
                }
                for function in resumed {
                    let rest = ["args".term(), "st".term()];
                    own.every_call(&names.recursion, point(function), &rest);
                }
            }
            _ => {}
        }
        Some(own)
    }

    fn event(&self) -> Term {
        let (variant, unit) = (self.variant, self.interface);
        let names = &self.maker.input.names.procedures[variant.key.procedure];
        let unrolling = self.unrolling().unwrap_or_default();
        let sides = (self.unit.sides.iter().chain(&self.unit.exit_side)).chain(&unrolling.sides);
        let script = self.unit.code.script();
        let mut opens = self.unit.opens.clone();
        opens.retain(|name| Some(name) != unrolling.closed.as_ref());
        let mut used = FxHashSet::default();
        let bodies = [self.unit.code.view(), Some(self.unit.code.ok())];
        for term in script.iter().chain(bodies.iter().flatten()) {
            term.walk(&mut |part| _ = used.insert(part.call().map(|it| it.0.to_owned())));
        }
        let is_used = |name: &String| used.contains(&Some(name.clone()));
        let lemmas = variant
            .lemmas
            .iter()
            .map(|&it| lemma_name(it))
            .filter(is_used);
        let fields = self.maker.symbols.fields.iter().flat_map(|it| it.0.clone());
        opens.extend(fields.filter(|it| self.unit.fields.contains(it)));
        let partial = match unit.role {
            Role::Loop(cycle) | Role::Finishing(cycle) => Some(&names.loops[cycle].while_function),
            Role::Function | Role::Recurring(_) if variant.is_recursive => {
                let members = variant
                    .circle
                    .iter()
                    .map(|&it| self.maker.variants[it].key.procedure);
                let drivers = members.map(|it| &self.maker.input.names.procedures[it].driver);
                opens.extend(drivers.chain([&names.dispatch]).cloned());
                opens.extend((unit.role != Role::Function).then(|| format!("{}-ends", unit.view)));
                Some(&names.recursion)
            }
            _ => None,
        };
        opens.extend(partial.iter().flat_map(|name| {
            ["test", "base"].map(|it| format!("|{}-{it}|", name.to_ascii_uppercase()))
        }));
        let list = |items: Vec<Term>| sx!([items]);
        sx!({unit.view}
            ":ok" {unit.ok}
            ":inputs" {terms(variant.inputs(unit))}
            ":ghosts" {terms(variant.ghosts(unit))}
            ":given" {list(self.given())}
            ":model" {unit.model}
            ":sides" ([sides.cloned()])
            ":outcomes" ([unit.outcomes.keys().map(|&exit| self.outcome(exit))])
            ":lemmas" ([lemmas.map(|it| it.term())])
            ":opens" ([opens.iter().map(AsTerm::term)])
            ":once" {list(unrolling.once)}
            ":expand" {list(unrolling.expand)}
            ":script" {list(script)})
    }
}
