//! `f-tie`, the hypothesis `f-layout-p` about memory, and a state that meets it.

use ll2acl2_acl2::layout::Page;
use ll2acl2_model::VarId;

use super::{form, parameter_names};
use crate::maker::Maker;
use crate::range::{Range, Sign};
use crate::shape::Shape;
use crate::term::{AsTerm, Term, sx};
use crate::unit::{Form, Formal, Interface, ObjectId, ObjectKind, Returned, Variant, result};

/// Where the witness puts the arguments' lists: above the model's globals, and below its stack.
const WITNESS_START: u64 = 0x4000_0000;
const WITNESS_STACK: u64 = 0xc000_0000;

pub(crate) struct Theorem<'t> {
    maker: &'t Maker<'t>,
    variant: &'t Variant,
    unit: &'t Interface,
    /// The view's parameters.
    inputs: Vec<(Formal, String)>,
}

impl<'t> Theorem<'t> {
    pub fn new(maker: &'t Maker<'t>, variant: &'t Variant) -> Self {
        let unit = &variant.units[0].interface;
        // The theorem has these names for its own ends.
        let rename =
            |name: String| match ["st", "after", "result"].contains(&&*name.to_ascii_lowercase()) {
                true => format!("the-{name}"),
                false => name,
            };
        let names = parameter_names(variant, &variant.units[0])
            .into_iter()
            .map(rename);
        let inputs = variant.inputs(unit).into_iter().zip(names).collect();
        Self {
            maker,
            variant,
            unit,
            inputs,
        }
    }

    pub fn name(&self) -> String {
        format!("{}-tie", self.variant.stem)
    }

    fn input(&self, formal: Formal) -> Option<&String> {
        self.inputs.iter().find(|it| it.0 == formal).map(|it| &it.1)
    }

    pub fn call(&self, function: &str) -> Term {
        sx!(function[self.inputs.iter().map(|it| it.1.term())])
    }

    fn contents(&self, object: ObjectId) -> Term {
        (self.input(Formal::Contents(object))).map_or(self.variant.contents(object), AsTerm::term)
    }

    /// A parameter's address has its list's name after a `%`.
    fn address(&self, object: ObjectId) -> Term {
        match (
            &self.variant.objects[object].kind,
            self.input(Formal::Contents(object)),
        ) {
            (ObjectKind::Param(_) | ObjectKind::End(..), Some(name)) => format!("%{name}").term(),
            _ => self.variant.address(object),
        }
    }

    fn region(&self, formal: Formal) -> Term {
        let Formal::Region(object) = formal else {
            return sx!("stack-region" {self.variant.stack_of(self.unit)} "st");
        };
        match &self.variant.objects[object].shape {
            Shape::List(element) => {
                sx!("array-region" {**element} {self.address(object)} {self.contents(object)})
            }
            shape => sx!("value-region" shape {self.address(object)}),
        }
    }

    /// `(array-at-p shape address value st)`, or the like with another operator.
    fn placed(&self, [array, value]: [&str; 2], object: ObjectId, rest: [&Term; 3]) -> Term {
        let rest = rest.map(Term::clone);
        match &self.variant.objects[object].shape {
            Shape::List(element) => sx!(array {**element} [rest]),
            shape => sx!(value shape [rest]),
        }
    }

    fn is_at(&self, object: ObjectId, value: &Term, st: &str) -> Term {
        self.placed(
            ["array-at-p", "value-at-p"],
            object,
            [&self.address(object), value, &st.term()],
        )
    }

    /// The address at which `rest` begins, as a tail of the object's list `whole`.
    fn address_of_tail(&self, object: ObjectId, whole: &Term, rest: &Term) -> Term {
        let size = self.variant.objects[object].shape.size();
        sx!("+" {self.address(object)} ("*" size ("-" ("len" whole) ("len" rest))))
    }

    /// The objects that have a parameter of the view, with whether their address is a variable.
    fn placed_inputs(&self) -> impl Iterator<Item = (ObjectId, bool)> {
        self.inputs.iter().filter_map(|input| match input.0 {
            Formal::Contents(id) => Some((
                id,
                !matches!(self.variant.objects[id].kind, ObjectKind::Global(..)),
            )),
            _ => None,
        })
    }

    fn layout_with(
        &self,
        address: impl Fn(ObjectId) -> Term,
        value: impl Fn(ObjectId) -> Term,
        st: Term,
    ) -> Term {
        let args = self
            .placed_inputs()
            .flat_map(|(id, is_free)| is_free.then(|| address(id)).into_iter().chain([value(id)]));
        sx!({format!("{}-layout-p", self.variant.stem)} [args] st)
    }

    pub fn layout(&self) -> Term {
        self.layout_with(|it| self.address(it), |it| self.contents(it), "st".term())
    }

    fn layout_definition(&self) -> Term {
        let (variant, unit) = (self.variant, self.unit);
        let mut parts = vec![sx!("running-p" "st")];
        parts.extend(
            variant
                .objects_of(unit)
                .into_iter()
                .map(|it| self.is_at(it, &self.contents(it), "st")),
        );
        for (id, object) in &variant.objects {
            if let ObjectKind::End(_, first) = object.kind {
                let (whole, rest) = (self.contents(first), self.contents(id));
                parts.push(sx!("tail-at-p" {object.shape.size()} {self.address(first)} whole {self.address(id)} rest));
            }
        }
        parts.extend(
            (variant.stack_of(unit) > 0).then(|| sx!("region-fits-p" {self.region(Formal::Room)})),
        );
        parts.extend(
            variant
                .apart(unit)
                .into_iter()
                .map(|it| sx!("regions-apart-p"[it.map(|it| self.region(it))])),
        );
        let layout = self.layout();
        let (name, formals) = layout.call().unwrap_or_default();
        sx!("defun" name ([formals.to_vec()]) ("and" [parts]))
    }

    /// Each list has two elements, and the state is evaluated.
    fn witness(&self) -> Term {
        let (variant, mut next) = (self.variant, WITNESS_START);
        let mut places = Vec::new();
        for (id, object) in &variant.objects {
            let zeros = object
                .shape
                .element()
                .unwrap_or(&object.shape)
                .filled(Some(0));
            places.push(match (&object.kind, &object.shape) {
                (ObjectKind::End(_, first), _) => match places.get(first.as_u32() as usize) {
                    Some((Term::Number(start), _)) => {
                        ((start + 2 * object.shape.size()).term(), "nil".term())
                    }
                    _ => (0.term(), "nil".term()),
                },
                (_, Shape::List(element)) => {
                    let start = next;
                    next = (next + 2 * element.size()).next_multiple_of(64);
                    (start.term(), sx!("list" zeros zeros))
                }
                (ObjectKind::Table(..), _) => (variant.address(id), variant.contents(id)),
                (_, shape) => (variant.address(id), shape.filled(Some(0))),
            });
        }
        let place = |id: ObjectId| &places[id.as_u32() as usize];
        let stack = WITNESS_STACK.max(next);
        let st = variant.objects_of(self.unit).into_iter().fold(
            sx!("st" 0 stack stack "nil"),
            |st, id| {
                self.placed(
                    ["store-array", "store-object"],
                    id,
                    [&place(id).0, &place(id).1, &st],
                )
            },
        );
        self.layout_with(|it| place(it).0.clone(), |it| place(it).1.clone(), st)
    }

    fn integer(&self, var: VarId) -> Option<(Term, &Range)> {
        match (self.input(Formal::Value(var, 0)), self.unit.forms.get(&var)) {
            (Some(name), Some(Form::Int(range))) => Some((name.term(), range)),
            _ => None,
        }
    }

    fn argument(&self, var: VarId) -> Term {
        match self.integer(var) {
            Some((name, range)) => as_bits(&name, range),
            None => self
                .variant
                .key
                .pointers
                .get(&var)
                .map_or(0.term(), |it| self.address(it.object)),
        }
    }

    /// That each integer argument is of its type.
    pub fn ranges(&self) -> Vec<Term> {
        let integers = self.unit.params.iter().filter_map(|&var| self.integer(var));
        integers.map(|(name, range)| is_in(&name, range)).collect()
    }

    pub fn run(&self) -> Term {
        let driver = &self.maker.input.names.procedures[self.variant.key.procedure].driver;
        sx!(driver [self.unit.params.iter().map(|&var| self.argument(var))] "st")
    }

    /// What is said of the model's state `after`, in terms of the view's `result`.
    pub fn conclusions(&self) -> Vec<Term> {
        let (variant, unit) = (self.variant, self.unit);
        let [_, objects, count] = variant.layout(unit);
        let part = |position| result(position, count, &"result".term());
        let (written, retval) = (variant.written_by(unit), sx!("retval" "after"));
        let mut claims = match variant.returned {
            Returned::Void => Vec::new(),
            _ if unit.outcomes.is_empty() => Vec::new(),
            Returned::Int(ref range) => vec![
                is_in(&part(0), range),
                sx!("equal" retval {as_bits(&part(0), range)}),
            ],
            Returned::Pointer { object: None, .. } => vec![sx!("equal" retval 0)],
            Returned::Pointer {
                object: Some(object),
                may_be_null,
            } => {
                let whole = written.iter().position(|&it| it == object);
                let whole = whole.map_or(self.contents(object), |at| part(objects + at));
                let address = sx!("bits" {self.address_of_tail(object, &whole, &part(0))} 63 0);
                let address = if may_be_null {
                    sx!("if" {part(0)} address 0)
                } else {
                    address
                };
                vec![sx!("equal" retval address)]
            }
        };
        claims.extend(
            written
                .iter()
                .enumerate()
                .map(|(at, &it)| self.is_at(it, &part(objects + at), "after")),
        );
        let room = (variant.stack_of(unit) > 0).then_some(Formal::Room);
        let regions = written
            .into_iter()
            .map(Formal::Region)
            .chain(room)
            .map(|it| self.region(it));
        claims.push(sx!("changes-only-p" ("list" [regions]) "st" "after"));
        claims
    }

    fn actual(&self, formal: Formal) -> Term {
        match formal {
            Formal::Value(..) | Formal::Contents(_) => {
                self.input(formal).map_or("nil".term(), AsTerm::term)
            }
            Formal::Model(var) => self.argument(var),
            Formal::Region(_) | Formal::Room => self.region(formal),
            Formal::Address(object) => self.address(object),
            Formal::State => formal.term(),
        }
    }

    pub fn print(&self, page: &mut Page) {
        let (variant, unit, stem) = (self.variant, self.unit, &self.variant.stem);
        let name = &self.maker.input.program.procedures[variant.key.procedure].name;
        page.comment(
            ";",
            &format!(
                "What {} asks of memory when @{name} is called, and a state that meets it.",
                self.name()
            ),
        );
        form(page, &self.layout_definition());
        let by_evaluation =
            sx!(("\"Goal\"" ":in-theory" ("executable-counterpart-theory" ":here")));
        form(
            page,
            &sx!("defthm" {format!("{stem}-layout-witness")} {self.witness()} ":rule-classes" "nil" ":hints" by_evaluation),
        );
        let formals = [variant.inputs(unit), variant.ghosts(unit)]
            .concat()
            .into_iter();
        let instance = formals.map(|it| sx!(it {self.actual(it)}));
        let results = sx!(("after" {self.run()}) ("result" {self.call(&unit.view)}));
        let results = if self
            .conclusions()
            .iter()
            .any(|it| it.count(|it| it.is("result")) > 0)
        {
            results
        } else {
            sx!(("after" {self.run()}))
        };
        let hypotheses = sx!("and" {self.layout()} [self.ranges()] {self.call(&unit.ok)});
        let claim = sx!("implies" hypotheses ("let" results ("and" [self.conclusions()])));
        let hint = sx!("by-tie" {unit.view} {format!("{stem}-layout-p")} [instance]);
        form(
            page,
            &sx!("defthm" {self.name()} claim ":rule-classes" "nil" ":hints" (hint)),
        );
    }
}

fn is_in(value: &Term, range: &Range) -> Term {
    range
        .sign()
        .unwrap_or(Sign::Signed)
        .fits(range.width, value)
}

fn as_bits(value: &Term, range: &Range) -> Term {
    match range.sign() {
        Some(Sign::Unsigned) => value.clone(),
        _ => sx!("bits" value {range.width - 1} 0),
    }
}
