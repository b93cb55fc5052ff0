//! What the source says of a function's values: names, signs, and what pointers lead to. Debug
//! information decides, and where there is none, how the values are used.

use std::rc::Rc;

use cranelift_entity::{EntityRef, SecondaryMap};
use ll2acl2_ir::debug::{DebugInfo, Member, TypeKind};
use ll2acl2_ir::{
    BinaryOp, Body, CastOp, Flags, Global, GlobalKind, IntPredicate, Module, Name, NodeId, Operand,
    Operation, Terminator, Type, TypeId, ValueId,
};
use ll2acl2_model::{Procedure, VarId, VarName, Width};
use rustc_hash::FxHashMap;

use crate::range::Sign;
use crate::shape::{Field, Record, Shape};

/// Debug information is not verified, so its types may be cycles.
const DEEPEST_TYPE: u32 = 12;
const MOST_FIELDS: usize = 256;

#[derive(Clone, Copy)]
pub(crate) struct Types<'a> {
    pub module: &'a Module,
    pub debug: &'a DebugInfo,
    /// What a struct with no name is called.
    pub anonymous: &'a str,
}

#[derive(Clone, Default)]
pub(crate) struct Described {
    /// That of the source's variable.
    pub name: Option<String>,
    pub declared: Option<Sign>,
    pub suggested: Option<Sign>,
    /// For a pointer, one of the things at its address.
    pub pointee: Option<Shape>,
}

impl Described {
    pub fn sign(&self, width: Width) -> Sign {
        let sign = self.declared.or(self.suggested).unwrap_or(Sign::Signed);
        if width == 1 { Sign::Unsigned } else { sign }
    }
}

#[derive(Default)]
pub(crate) struct Description {
    pub vars: SecondaryMap<VarId, Described>,
    pub result: Described,
}

impl<'a> Types<'a> {
    /// Through typedefs and qualifiers, with the nearest name on the way.
    fn resolve(self, mut ty: Option<NodeId>) -> Option<(&'a TypeKind, u64, Option<&'a str>)> {
        let mut name = None;
        for _ in 0..DEEPEST_TYPE {
            let own = self.debug.types.get(&ty?)?;
            name = own.name.as_deref().or(name);
            match own.kind {
                TypeKind::Alias(inner) | TypeKind::Enumeration { base: inner, .. } => ty = inner,
                _ => return Some((&own.kind, own.bits, name)),
            }
        }
        None
    }

    fn sign(self, ty: Option<NodeId>) -> Option<Sign> {
        match *self.resolve(ty)?.0 {
            TypeKind::Integer { signed } | TypeKind::Character { signed } => Some(Sign::of(signed)),
            TypeKind::Boolean => Some(Sign::Unsigned),
            _ => None,
        }
    }

    fn shape(self, ty: Option<NodeId>, depth: u32) -> Option<Shape> {
        let (kind, bits, name) = self.resolve(ty).filter(|_| depth < DEEPEST_TYPE)?;
        let size = (bits.is_multiple_of(8) && (8..1 << 40).contains(&bits)).then_some(bits / 8);
        Some(match kind {
            TypeKind::Pointer(_) => Shape::opaque("a pointer", 8),
            TypeKind::Float => Shape::opaque("a float", size?),
            TypeKind::Union(_) => Shape::opaque("a union", size?),
            TypeKind::Array { element, lengths } => {
                let mut lengths = lengths.iter().rev();
                lengths.try_fold(self.shape(*element, depth + 1)?, |inner, &length| {
                    array(length?, inner)
                })?
            }
            TypeKind::Struct(members) => {
                let field = |member: &Member| {
                    let shape = self.shape(member.ty, depth + 1)?;
                    let is_whole =
                        member.offset.is_multiple_of(8) && member.bits == shape.size() * 8;
                    is_whole.then(|| (member.name.clone(), member.offset / 8, shape))
                };
                let fields = members.iter().take(MOST_FIELDS).filter_map(field);
                record(name.unwrap_or(self.anonymous), size?, fields)
            }
            _ => Shape::Int(self.sign(ty)?, (size.filter(|&it| it <= 64)? * 8) as u32),
        })
    }

    fn pointee(self, ty: Option<NodeId>) -> Option<Shape> {
        match *self.resolve(ty)?.0 {
            TypeKind::Pointer(target) => self.shape(target, 0),
            _ => None,
        }
    }

    fn llvm_shape(self, ty: TypeId, sign: Sign, depth: u32) -> Option<Shape> {
        let size = self.module.layout_of(ty)?.alloc_size;
        if depth == DEEPEST_TYPE || !(1..1 << 37).contains(&size) {
            return None;
        }
        Some(match &self.module.types[ty] {
            Type::Int(_) if size <= 64 => Shape::Int(sign, size as u32 * 8),
            &Type::Array { length, element } => {
                array(length, self.llvm_shape(element, sign, depth + 1)?)?
            }
            Type::Struct { fields, .. } => {
                let placed = fields.iter().zip(self.module.field_offsets(ty));
                let fields = placed.take(MOST_FIELDS).filter_map(|(&ty, &offset)| {
                    Some((String::new(), offset, self.llvm_shape(ty, sign, depth + 1)?))
                });
                record("", size, fields)
            }
            Type::Pointer { .. } => Shape::opaque("a pointer", size),
            Type::Float(_) => Shape::opaque("a float", size),
            _ => Shape::opaque("a vector", size),
        })
    }

    /// A variable's name in the source and its shape, and whether the source gave that.
    pub fn global(self, global: &Global) -> Option<(Option<&'a str>, Shape, bool)> {
        let GlobalKind::Variable(variable) = &global.kind else {
            return None;
        };
        let plain = self.llvm_shape(variable.ty, Sign::Signed, 0)?;
        let source = global.debug.and_then(|it| self.debug.variables.get(&it));
        let name = source
            .map(|it| it.name.as_str())
            .filter(|it| !it.is_empty());
        let anonymous = name.unwrap_or(self.anonymous);
        let declared = source.and_then(|it| Self { anonymous, ..self }.shape(it.ty, 0));
        Some(match declared.filter(|it| it.size() == plain.size()) {
            Some(shape) => (name, shape, name.is_some()),
            None => (name, plain, false),
        })
    }

    pub fn describe(self, global: &Global, procedure: &Procedure) -> Description {
        let body = match &global.kind {
            GlobalKind::Function(function) => function.body.as_ref(),
            _ => None,
        };
        let Some(body) = body else {
            return Description::default();
        };
        let mut values = SecondaryMap::<ValueId, Described>::new();
        let mut result = Described::default();
        for record in body.blocks.values().flat_map(|it| &it.debug_records) {
            let variable = self.debug.variables.get(&record.variable);
            let (Some(Operand::Value(value)), Some(variable)) = (record.value, variable) else {
                continue;
            };
            let part = self.part(&variable.name, variable.ty, &record.expression);
            if let (None, Some((name, ty))) = (&values[value].name, part) {
                values[value] = match record.is_address {
                    true => Described {
                        pointee: self.shape(ty, 0),
                        ..Described::default()
                    },
                    false => self.of_type(ty),
                };
                values[value].name = Some(name);
            }
        }
        let scope = global.debug.and_then(|it| self.debug.scopes.get(&it));
        if let Some((TypeKind::Function(types), ..)) = self.resolve(scope.and_then(|it| it.ty)) {
            result = self.of_type(types.first().copied().flatten());
            if types.len() == body.params.len() + 1 {
                for (&param, &ty) in body.params.iter().zip(&types[1..]) {
                    let name = values[param].name.take();
                    values[param] = self.of_type(ty);
                    values[param].name = name;
                }
            }
        }
        self.suggest(body, &mut values, &mut result);
        let by_name: FxHashMap<&Name, _> = (body.values.iter())
            .map(|(id, value)| (&value.name, id))
            .collect();
        let mut vars = SecondaryMap::new();
        for (var, own) in &procedure.vars {
            if let VarName::Register(name) = &own.name
                && let Some(&value) = by_name.get(name)
            {
                vars[var] = values[value].clone();
            }
        }
        Description { vars, result }
    }

    fn of_type(self, ty: Option<NodeId>) -> Described {
        Described {
            declared: self.sign(ty),
            pointee: self.pointee(ty),
            ..Described::default()
        }
    }

    /// The variable itself, or the field of it that a debug record's expression names.
    fn part(self, name: &str, ty: Option<NodeId>, how: &str) -> Option<(String, Option<NodeId>)> {
        if how.trim().is_empty() {
            return Some((name.to_owned(), ty));
        }
        let place = how.trim().strip_prefix("DW_OP_LLVM_fragment")?;
        let offset: u64 = place.split(',').nth(1)?.trim().parse().ok()?;
        let TypeKind::Struct(members) = self.resolve(ty)?.0 else {
            return None;
        };
        let member = members.iter().find(|member| member.offset == offset)?;
        // A Rust slice is known by its elements.
        Some(match member.name.as_str() {
            "data_ptr" => (name.to_owned(), member.ty),
            field => (format!("{name}.{field}"), member.ty),
        })
    }

    /// Values that flow into each other share their votes, and a pointer shares its elements'.
    fn suggest(
        self,
        body: &Body,
        values: &mut SecondaryMap<ValueId, Described>,
        result: &mut Described,
    ) {
        let returned = body.values.len();
        let mut webs = Webs::new(returned + 1);
        let mut accessed = Vec::new();
        for block in body.blocks.values() {
            for edge in block.terminator.edges() {
                for (&phi, &arg) in body.blocks[edge.target].phis.iter().zip(&edge.args) {
                    webs.join(phi.index(), arg);
                }
            }
            if let Terminator::Return(Some(value)) = block.terminator {
                webs.join(returned, value);
            }
            for instruction in &block.instructions {
                let type_of = |operand| self.module.operand_type(Some(body), operand);
                let Some(own) = instruction.result else {
                    if let Operation::Store { value, address } = instruction.operation
                        && let Operand::Value(address) = address
                    {
                        webs.join(address.index(), value);
                        accessed.push((Operand::Value(address), type_of(value), false));
                    }
                    continue;
                };
                let value = &body.values[own];
                match instruction.operation {
                    Operation::Load { address } => accessed.push((address, value.ty, false)),
                    Operation::Alloca { element, .. } => {
                        accessed.push((Operand::Value(own), element, true));
                    }
                    Operation::GetElementPtr { element, base, .. } => {
                        let types = &self.module.types[element];
                        if matches!(types, Type::Struct { .. } | Type::Array { .. }) {
                            accessed.push((base, element, true));
                        }
                    }
                    _ => {}
                }
                webs.note(own, value.flags, &instruction.operation);
            }
        }
        for (value, described) in values.iter() {
            let votes = described.declared.map_or(0, |sign| sign.pick(100, -100));
            webs.vote(Operand::Value(value), votes);
        }
        let origins = origins(body);
        // A struct or an array says more than a load, but only of its own base.
        accessed.sort_by_key(|access| !access.2);
        for (pointer, ty, is_exact) in accessed {
            let Operand::Value(pointer) = pointer else {
                continue;
            };
            let origin = origins[pointer].unwrap_or(pointer);
            if values[origin].pointee.is_none() && (!is_exact || origin == pointer) {
                let sign = webs.sign(origin.index()).unwrap_or(Sign::Signed);
                values[origin].pointee = self.llvm_shape(ty, sign, 0);
            }
        }
        for value in body.values.keys() {
            values[value].suggested = webs.sign(value.index());
        }
        result.suggested = webs.sign(returned);
    }
}

/// The value from which each pointer was first derived.
fn origins(body: &Body) -> SecondaryMap<ValueId, Option<ValueId>> {
    let mut origins = SecondaryMap::<ValueId, Option<ValueId>>::new();
    let mut derive = |value: ValueId, from: Operand| {
        if let (None, Operand::Value(from)) = (origins[value], from) {
            origins[value] = Some(origins[from].unwrap_or(from));
        }
    };
    for block in body.blocks.values() {
        for instruction in &block.instructions {
            if let Some(own) = instruction.result
                && let Operation::GetElementPtr { base, .. }
                | Operation::Cast(CastOp::BitCast, base) = instruction.operation
            {
                derive(own, base);
            }
        }
        for edge in block.terminator.edges() {
            let phis = body.blocks[edge.target].phis.iter().zip(&edge.args);
            phis.for_each(|(&phi, &arg)| derive(phi, arg));
        }
    }
    origins
}

/// Sets of values, each with its votes for being signed.
struct Webs {
    parents: Vec<usize>,
    votes: Vec<i64>,
}

impl Webs {
    fn new(count: usize) -> Self {
        Self {
            parents: (0..count).collect(),
            votes: vec![0; count],
        }
    }

    fn root(&mut self, mut value: usize) -> usize {
        while self.parents[value] != value {
            self.parents[value] = self.parents[self.parents[value]];
            value = self.parents[value];
        }
        value
    }

    fn join(&mut self, value: usize, other: Operand) {
        let Operand::Value(other) = other else { return };
        let (root, other) = (self.root(value), self.root(other.index()));
        if root != other {
            self.parents[other] = root;
            self.votes[root] += self.votes[other];
        }
    }

    fn vote(&mut self, value: Operand, votes: i64) {
        if let Operand::Value(value) = value {
            let root = self.root(value.index());
            self.votes[root] += votes;
        }
    }

    fn sign(&mut self, value: usize) -> Option<Sign> {
        let root = self.root(value);
        (self.votes[root] != 0).then(|| Sign::of(self.votes[root] > 0))
    }

    fn note(&mut self, own: ValueId, flags: Flags, operation: &Operation) {
        use BinaryOp::{AShr, LShr, SDiv, SRem, Shl, UDiv, URem};
        use IntPredicate::{Eq, Ne, Sge, Sgt, Sle, Slt};
        match *operation {
            Operation::Binary(op, a, b) => {
                self.join(own.index(), a);
                if !matches!(op, Shl | LShr | AShr) {
                    self.join(own.index(), b);
                }
                let votes = match op {
                    SDiv | SRem | AShr => 4,
                    UDiv | URem | LShr => -4,
                    _ if flags.contains(Flags::NSW) => 2,
                    _ => -1,
                };
                self.vote(Operand::Value(own), votes);
            }
            Operation::ICmp(predicate, a, b) => {
                let votes = match predicate {
                    Eq | Ne => 0,
                    Slt | Sle | Sgt | Sge => 4,
                    _ => -4,
                };
                [a, b].into_iter().for_each(|it| self.vote(it, votes));
            }
            Operation::Cast(op @ (CastOp::SExt | CastOp::ZExt), value) => {
                let is_signed = op == CastOp::SExt || flags.contains(Flags::NNEG);
                self.vote(value, if is_signed { 4 } else { -4 });
            }
            Operation::Select {
                if_true, if_false, ..
            } => [if_true, if_false]
                .into_iter()
                .for_each(|it| self.join(own.index(), it)),
            Operation::GetElementPtr { base: from, .. }
            | Operation::Load { address: from }
            | Operation::Freeze(from) => self.join(own.index(), from),
            _ => {}
        }
    }
}

fn array(length: u64, element: Shape) -> Option<Shape> {
    let size = length.checked_mul(element.size())?;
    (1..1 << 37)
        .contains(&size)
        .then(|| Shape::Array(length, Rc::new(element)))
}

/// Fields that overlap an earlier one, or the end, are left out.
fn record(name: &str, size: u64, fields: impl Iterator<Item = (String, u64, Shape)>) -> Shape {
    let mut end = 0;
    let mut kept = Vec::new();
    for (name, offset, shape) in fields {
        if offset >= end && offset.saturating_add(shape.size()) <= size {
            end = offset + shape.size();
            kept.push(Field {
                name,
                offset,
                shape,
            });
        }
    }
    if kept.is_empty() {
        return Shape::opaque("a bit-field", size);
    }
    Shape::Struct(Rc::new(Record {
        name: name.to_owned(),
        size,
        fields: kept,
    }))
}
