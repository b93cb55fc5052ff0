//! The functions of a view, and what each takes and gives.
//!
//! None of this is known beforehand. A procedure is run again and again, each run widening these
//! tables where they fall short, until one changes nothing.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::{EntityRef, PrimaryMap, entity_impl};
use ll2acl2_model::{FunctionId, GlobalIndex, LoopId, ProcedureId, Span, VarId};
use rustc_hash::FxHashMap;

use crate::code::Block;
use crate::graph::NodeId;
use crate::range::Range;
use crate::shape::Shape;
use crate::term::{AsTerm, Local, Term, sx};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ObjectId(u32);
entity_impl!(ObjectId, "object");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct VariantId(u32);
entity_impl!(VariantId, "variant");

/// A procedure, with what its pointers lead to. The one that users see has a list for each pointer.
/// A call that passes one object twice, or elements of another type, needs its own.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    pub procedure: ProcedureId,
    pub pointers: BTreeMap<VarId, Aim>,
    /// One for each object that the pointers lead to.
    pub shapes: Vec<Shape>,
}

#[derive(Clone)]
pub(crate) struct Object {
    pub kind: ObjectKind,
    pub shape: Shape,
    pub name: String,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum ObjectKind {
    Param(VarId),
    /// A parameter that points into an earlier one's list, as `last` does into `first`'s.
    End(VarId, ObjectId),
    Local(VarId),
    /// With the model's name for its address.
    Global(GlobalIndex, Term),
    /// A constant, with the view's name for its value too.
    Table(GlobalIndex, Term, Term),
}

/// The pointers into an object that lie at `offset` plus a multiple of each stride.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Aim {
    pub object: ObjectId,
    pub offset: i128,
    /// The largest first.
    pub strides: Vec<u64>,
}

/// How a variable's value passes from one part of a view to another.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Form {
    /// Only the model has it.
    Dead,
    /// So far it has only been unset, or null.
    Nothing,
    Int(Range),
    /// 0 or 1, which the view holds as `nil` or `t`.
    Truth,
    /// An integer, or `nil` if it was never set.
    Maybe(Range),
    /// An index for each stride.
    Pointer(Aim),
    /// The one index, or `nil` for null.
    Optional(Aim),
}

impl Form {
    /// How many values of the view it takes.
    pub fn count(&self) -> usize {
        match self {
            Self::Dead | Self::Nothing => 0,
            Self::Pointer(aim) => aim.strides.len(),
            _ => 1,
        }
    }
}

pub(crate) type Forms = BTreeMap<VarId, Form>;

#[derive(Clone, PartialEq, Eq, Default)]
pub(crate) enum Returned {
    #[default]
    Void,
    Int(Range),
    /// The rest of the object's list, or `nil` if it may be null.
    Pointer {
        object: Option<ObjectId>,
        may_be_null: bool,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    /// The whole procedure, as its callers see it.
    Function,
    Loop(LoopId),
    /// A loop and all that follows it.
    Finishing(LoopId),
    /// From a cut to the return, or to the end of the iteration.
    Part(NodeId),
    /// A loop that holds a recursive call, and all that follows it.
    Recurring(FunctionId),
}

/// How a unit ends: by a loop's exit, by going round again as number 0, or by returning.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    Yield(u32),
    Return,
}

impl Exit {
    pub fn number(self) -> u32 {
        match self {
            Self::Yield(number) => number,
            Self::Return => 0,
        }
    }
}

/// Something that a unit's theorem is about.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Formal {
    /// One of the view's values for a variable.
    Value(VarId, usize),
    Contents(ObjectId),
    Model(VarId),
    Region(ObjectId),
    Address(ObjectId),
    /// The free stack.
    Room,
    State,
}

impl AsTerm for Formal {
    fn term(&self) -> Term {
        match self {
            Self::Value(var, position) => format!("x{}-{position}", var.index()),
            Self::Contents(object) => format!("a{}", object.index()),
            Self::Model(var) => format!("%{}", var.index()),
            Self::Region(object) => format!("r{}", object.index()),
            Self::Address(object) => format!("p{}", object.index()),
            Self::Room => "room".into(),
            Self::State => "st".into(),
        }
        .term()
    }
}

#[derive(Clone)]
pub(crate) struct Interface {
    pub role: Role,
    pub view: String,
    pub ok: String,
    /// The model's call, over the formals.
    pub model: Term,
    /// Where the state is among that call's values, if it has several.
    pub state: Option<usize>,
    /// Where each slot is among them.
    pub slots: Vec<(VarId, usize)>,
    /// In the view's order: those that an iteration changes come first.
    pub params: Vec<VarId>,
    pub changing: usize,
    pub forms: Forms,
    /// The objects that it needs, and whether it may write each.
    pub objects: BTreeMap<ObjectId, bool>,
    /// The bytes of stack that its calls may take.
    pub stack: u64,
    pub outcomes: BTreeMap<Exit, Forms>,
}

#[derive(Clone)]
pub(crate) struct Unit {
    pub interface: Interface,
    pub code: Block,
    /// The view's variable for each formal that it takes.
    pub locals: FxHashMap<Formal, Local>,
    /// The model's functions that it runs through.
    pub opens: BTreeSet<String>,
    /// What its theorem says of the model alone, over the formals and `run`.
    pub sides: Vec<Term>,
    /// What it says of the model's `done`, given the view's `result`.
    pub exit_side: Option<Term>,
    /// The view's functions for the fields that it names.
    pub fields: BTreeSet<String>,
    pub recurs: bool,
    /// For any but the function's own, the model's function in which it starts.
    pub function: Option<FunctionId>,
    /// If its model is only the rest of a function: which, and from what statement.
    pub rest: Option<(FunctionId, usize)>,
    pub span: Span,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Join {
    pub forms: Forms,
    pub changed: BTreeSet<ObjectId>,
    pub ended: BTreeSet<ObjectId>,
}

#[derive(Clone)]
pub(crate) struct LocalName {
    pub text: String,
    /// If not, it is a step on the way to something that is.
    pub is_from_source: bool,
}

#[derive(Clone)]
pub(crate) struct Variant {
    pub key: Key,
    /// What its functions' names start with.
    pub stem: String,
    pub objects: PrimaryMap<ObjectId, Object>,
    pub returned: Returned,
    pub is_recursive: bool,
    /// The variants that it calls and that call it, and itself.
    pub circle: Vec<VariantId>,
    /// The bytes of stack that its own locals may take.
    pub frame: u64,
    /// The first is the function.
    pub units: Vec<Unit>,
    pub joins: FxHashMap<NodeId, Join>,
    /// Of the last run: the units, callees first; the variables; and what else it needs.
    pub order: Vec<usize>,
    pub locals: PrimaryMap<Local, LocalName>,
    pub callees: BTreeSet<VariantId>,
    pub lemmas: BTreeSet<usize>,
}

impl Variant {
    /// The objects that a unit is given, in the order of the view's parameters and results.
    pub fn objects_of(&self, unit: &Interface) -> Vec<ObjectId> {
        let is_own = |id: &ObjectId| {
            unit.role == Role::Function && matches!(self.objects[*id].kind, ObjectKind::Local(_))
        };
        let mut objects = Vec::from_iter(unit.objects.keys().copied().filter(|it| !is_own(it)));
        objects.sort_by_key(|&id| self.rank(id));
        objects
    }

    fn rank(&self, object: ObjectId) -> (bool, usize) {
        match self.objects[object].kind {
            ObjectKind::Param(var) | ObjectKind::End(var, _) | ObjectKind::Local(var) => {
                (false, var.index())
            }
            ObjectKind::Global(global, _) | ObjectKind::Table(global, ..) => (true, global.index()),
        }
    }

    pub fn written_by(&self, unit: &Interface) -> Vec<ObjectId> {
        let objects = self.objects_of(unit).into_iter();
        objects.filter(|id| unit.objects[id]).collect()
    }

    pub fn stack_of(&self, unit: &Interface) -> u64 {
        unit.stack + self.frame * u64::from(unit.role == Role::Function)
    }

    /// What the view takes.
    pub fn inputs(&self, unit: &Interface) -> Vec<Formal> {
        let mut inputs = Vec::new();
        for (position, &var) in unit.params.iter().enumerate() {
            let rank = (position >= unit.changing).then_some((false, var.index()));
            let count = unit.forms.get(&var).map_or(0, Form::count);
            inputs.extend((0..count).map(|it| ((rank, 1), Formal::Value(var, it))));
        }
        for id in self.objects_of(unit) {
            if !matches!(self.objects[id].kind, ObjectKind::Table(..)) {
                inputs.push(((Some(self.rank(id)), 0), Formal::Contents(id)));
            }
        }
        for (id, object) in self.objects.iter().filter(|_| unit.role == Role::Function) {
            if let ObjectKind::End(..) = object.kind {
                inputs.push(((Some(self.rank(id)), 0), Formal::Contents(id)));
            }
        }
        inputs.sort_by_key(|input| input.0);
        inputs.into_iter().map(|input| input.1).collect()
    }

    /// The rest of what the theorem is about.
    pub fn ghosts(&self, unit: &Interface) -> Vec<Formal> {
        let mut ghosts = Vec::from_iter(unit.params.iter().map(|&var| Formal::Model(var)));
        for id in self.objects_of(unit) {
            ghosts.push(Formal::Region(id));
            if self.address(id) == Formal::Address(id).term() {
                ghosts.push(Formal::Address(id));
            }
        }
        ghosts.extend((self.stack_of(unit) > 0).then_some(Formal::Room));
        ghosts.push(Formal::State);
        ghosts
    }

    pub fn address(&self, object: ObjectId) -> Term {
        match &self.objects[object].kind {
            ObjectKind::Global(_, address) | ObjectKind::Table(_, address, _) => address.clone(),
            _ => Formal::Address(object).term(),
        }
    }

    pub fn contents(&self, object: ObjectId) -> Term {
        match &self.objects[object].kind {
            ObjectKind::Table(.., name) => name.clone(),
            _ => Formal::Contents(object).term(),
        }
    }

    /// The regions that a unit may write, as a term.
    pub fn writable(&self, unit: &Interface) -> Term {
        let regions = self.written_by(unit).into_iter().map(Formal::Region);
        let room = (self.stack_of(unit) > 0).then_some(Formal::Room);
        sx!("list"[regions.chain(room).map(|it| it.term())])
    }

    /// The pairs of regions that must share no byte, as one of them is written.
    pub fn apart(&self, unit: &Interface) -> Vec<[Formal; 2]> {
        let objects = self.objects_of(unit).into_iter();
        let room = (self.stack_of(unit) > 0).then_some((Formal::Room, true));
        let regions = Vec::from_iter(
            objects
                .map(|it| (Formal::Region(it), unit.objects[&it]))
                .chain(room),
        );
        let mut pairs = Vec::new();
        for (position, a) in regions.iter().enumerate() {
            let later = regions[position + 1..].iter().filter(|b| a.1 || b.1);
            pairs.extend(later.map(|b| [a.0, b.0]));
        }
        pairs
    }

    /// How many values of the view an outcome takes.
    pub fn count(&self, unit: &Interface, exit: Exit) -> usize {
        match exit {
            Exit::Return => usize::from(self.returned != Returned::Void),
            Exit::Yield(_) => unit.outcomes[&exit].values().map(Form::count).sum(),
        }
    }

    /// The view gives the exit's number if there are several, that exit's values, and then each
    /// object that it may write. This is where the values start, where the objects do, and the end.
    pub fn layout(&self, unit: &Interface) -> [usize; 3] {
        let values = usize::from(unit.outcomes.len() > 1);
        let counts = unit.outcomes.keys().map(|&exit| self.count(unit, exit));
        let objects = values + counts.max().unwrap_or(0);
        [values, objects, objects + self.written_by(unit).len()]
    }
}

impl Interface {
    pub fn state_after(&self, run: &Term) -> Term {
        self.state.map_or(run.clone(), |at| sx!("val" at run))
    }

    pub fn slot_after(&self, slot: VarId, run: &Term) -> Term {
        let found = self.slots.iter().find(|it| it.0 == slot);
        found.map_or("nil".term(), |it| sx!("val" {it.1} run))
    }
}

/// One of the `count` values of a view.
pub(crate) fn result(position: usize, count: usize, values: &Term) -> Term {
    match count {
        1 => values.clone(),
        _ => sx!("mv-nth" position values),
    }
}
