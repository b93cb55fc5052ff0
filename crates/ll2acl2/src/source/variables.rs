//! Which of the source's variables are in scope at a point of a function, and what holds each there.

mod records;

use cranelift_entity::{EntityRef, SecondaryMap};
use ll2acl2_eval::witness::{Byte, Frame, Witness};
use ll2acl2_ir::debug::Location;
use ll2acl2_ir::{self as ir, BlockId, ConstantKind, DebugRecord, Dominators, NodeId, Operand};
use ll2acl2_ir::{Operation, ValueId};
use ll2acl2_model::{ProcedureId, Source};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Held, Ty, Types};
use crate::{Session, Span};
use records::{Claim, Reaching};

/// In bytes. No larger value is put together from registers.
const LARGEST_IN_REGISTERS: u64 = 4096;

/// A block, and how many of its instructions are done.
pub type Point = (BlockId, usize);

/// A function's body, and what is needed to ask about its points.
pub struct Routine<'a> {
    session: &'a Session,
    pub body: &'a ir::Body,
    global: &'a ir::Global,
    dominators: Dominators,
    predecessors: SecondaryMap<BlockId, Vec<BlockId>>,
    definitions: SecondaryMap<ValueId, Point>,
    /// The records of each variable, in each call that it was inlined at, in the order of the text.
    records: Vec<Vec<(BlockId, &'a DebugRecord)>>,
}

pub struct Variable {
    pub name: String,
    pub ty: Ty,
    pub held: Held,
    pub register: Option<String>,
}

#[derive(Clone, Copy)]
struct Now<'a> {
    witness: &'a Witness,
    frame: &'a Frame,
    point: Point,
}

impl<'a> Routine<'a> {
    pub fn new(session: &'a Session, procedure: ProcedureId) -> Option<Self> {
        let (global, function) = session.definition(procedure)?;
        let (body, info) = (function.body.as_ref()?, session.debug_info());
        let (mut records, mut indexes) = (Vec::<Vec<_>>::new(), FxHashMap::default());
        for (id, block) in &body.blocks {
            for record in &block.debug_records {
                let location = record.location.and_then(|it| info.locations.get(&it));
                let key = (record.variable, location.and_then(|it| it.inlined_at));
                let index = *indexes.entry(key).or_insert(records.len());
                records.resize(records.len().max(index + 1), Vec::new());
                records[index].push((id, record));
            }
        }
        Some(Self {
            session,
            body,
            global,
            dominators: body.dominators(),
            predecessors: body.predecessors(),
            definitions: body.definitions(),
            records,
        })
    }

    /// Just before the instruction that has this span.
    pub fn point(&self, span: Span) -> Point {
        let mut blocks = self.body.blocks.iter();
        let found = blocks.find(|(_, block)| span.start < block.span.end);
        found.map_or((BlockId::new(0), 0), |(id, block)| {
            (
                id,
                block
                    .instructions
                    .partition_point(|it| it.span.start < span.start),
            )
        })
    }

    /// If not, its register holds nothing, or what an earlier iteration or call left there.
    pub fn is_in_scope(&self, value: ValueId, (block, done): Point) -> bool {
        match self.definitions[value] {
            (home, made) if home == block => made <= done,
            (home, _) => self.dominators.dominates(home.index(), block.index()),
        }
    }

    /// The function's own, and then those of each call that is inlined here, with its function's name.
    pub fn variables(
        &self,
        witness: &Witness,
        frame: &Frame,
    ) -> Vec<(Option<String>, Vec<Variable>)> {
        let (info, point) = (self.session.debug_info(), self.point(frame.span));
        if self.records.is_empty() {
            return vec![(None, self.parameters(witness, frame))];
        }
        let start = Location {
            line: 0,
            column: 0,
            scope: self.global.debug,
            inlined_at: None,
        };
        let mut calls = Vec::from_iter(
            self.location(point)
                .into_iter()
                .flat_map(|it| info.inlining(it)),
        );
        calls.extend(calls.is_empty().then_some(&start));
        let of_call = |here: &Location| {
            let scopes = Vec::from_iter(info.around(here.scope));
            let mut found = Vec::new();
            for records in &self.records {
                let first = records[0].1;
                let location = first.location.and_then(|it| info.locations.get(&it));
                if let Some(declared) = info.variables.get(&first.variable)
                    && location.and_then(|it| it.inlined_at) == here.inlined_at
                    && scopes.iter().any(|it| Some(it.0) == declared.scope)
                    && is_written(&declared.name)
                {
                    let is_due = declared.parameter.is_some() || declared.line < here.line;
                    let variable = self.variable(
                        declared,
                        records,
                        Now {
                            witness,
                            frame,
                            point,
                        },
                        is_due,
                    );
                    let order = (declared.parameter.unwrap_or(u32::MAX), declared.line);
                    found.extend(variable.map(|it| (order, it)));
                }
            }
            found.sort_by_key(|it| it.0);
            let name = scopes.iter().find_map(|it| it.1.name.clone());
            (
                name.filter(|_| here.inlined_at.is_some()),
                found.into_iter().map(|it| it.1).collect(),
            )
        };
        calls.into_iter().rev().map(of_call).collect()
    }

    /// The type of the variable that gets the result of the instruction at `span`.
    pub fn receiver(&self, span: Span) -> Option<Ty> {
        let (block, done) = self.point(span);
        let instructions = self.body.blocks[block].instructions.get(done..)?;
        let result = Operand::Value(instructions.first()?.result?);
        let stored_at = instructions.iter().find_map(|it| match it.operation {
            Operation::Store { value, address } if value == result => Some(address),
            _ => None,
        });
        let mut records = self.records.iter().flatten().map(|it| it.1);
        let record = records.find(|it| {
            let wanted = if it.is_address {
                stored_at
            } else {
                Some(result)
            };
            it.value.is_some() && it.value == wanted && it.expression.is_empty()
        })?;
        Some(
            self.session
                .debug_info()
                .variables
                .get(&record.variable)?
                .ty
                .into(),
        )
    }

    /// That of the next instruction that has a line, or else of the last before. The function's
    /// first instructions have none, and take none.
    fn location(&self, (block, done): Point) -> Option<NodeId> {
        let own = &self.body.blocks[block];
        let all = own.instructions.iter().map(|it| it.location);
        let all = Vec::from_iter(all.chain([own.terminator_location]));
        let (before, after) = all.split_at(done);
        let locations = &self.session.debug_info().locations;
        let has_line = |id: &NodeId| locations.get(id).is_some_and(|it| it.line > 0);
        let after = after
            .iter()
            .take(if block.index() == 0 { 1 } else { usize::MAX });
        after
            .chain(before.iter().rev())
            .flatten()
            .copied()
            .find(has_line)
    }

    /// `None` if it is yet to be declared.
    fn variable(
        &self,
        declared: &ir::debug::Variable,
        records: &[(BlockId, &'a DebugRecord)],
        now: Now,
        is_due: bool,
    ) -> Option<Variable> {
        let ty = declared.ty.into();
        let size = Types::of(self.session).size(ty).min(LARGEST_IN_REGISTERS);
        // An address that is declared holds for the whole scope, whatever else is said.
        let is_home =
            |it: &DebugRecord| it.is_address && it.value.is_some() && Claim::of(it).bits.is_none();
        let homes = Vec::from_iter(records.iter().copied().filter(|it| is_home(it.1)));
        let records = if homes.is_empty() { records } else { &homes };
        let (mut bytes, mut registers) = (vec![None; size as usize], Vec::new());
        let (mut is_declared, mut seen, mut home) = (is_due, FxHashSet::default(), None);
        let claims = records.iter().map(|it| Claim::of(it.1));
        for claim in claims.filter(|it| seen.insert(it.bits.clone())) {
            let reaching = self.reaching(records, &claim, now.point);
            is_declared |= !matches!(reaching, Reaching::NotYet);
            let found = match (reaching, homes.first()) {
                (Reaching::One(record), _) => Some((record, record.value, 0)),
                (_, Some(&(_, home))) => match declared.parameter.and(self.argument_for(home)) {
                    Some(argument) => Some((home, Some(argument), 1)),
                    None => Some((home, home.value, 0)),
                },
                (Reaching::Several, _) => self
                    .joined(records, &claim, now.point)
                    .map(|(record, phi)| (record, Some(phi), 0)),
                (Reaching::NotYet, _) => None,
            };
            let Some((record, operand, spared)) =
                found.filter(|it| Claim::of(it.0).bits == claim.bits)
            else {
                continue;
            };
            let loads = Claim::of(record)
                .loads
                .and_then(|it| it.checked_sub(spared));
            let bits = claim.bits.clone().unwrap_or(0..8 * size);
            let length = ((bits.end - bits.start) / 8).min(size) as usize;
            let found = loads.and_then(|loads| self.follow(record, (operand, loads), length, now));
            let Some((held, register)) =
                found.filter(|_| (bits.start | bits.end).is_multiple_of(8))
            else {
                continue;
            };
            registers.extend(register.filter(|name| !registers.contains(name)));
            let room = bytes
                .iter_mut()
                .skip((bits.start / 8).min(size) as usize)
                .take(length);
            match held {
                Held::Memory(address) if claim.bits.is_none() => home = Some(address),
                Held::Memory(address) => (0..)
                    .zip(room)
                    .for_each(|(at, to)| *to = Some(now.witness.byte(address.wrapping_add(at)))),
                Held::Bytes(own) => room.zip(own).for_each(|(to, byte)| *to = byte),
            }
        }
        is_declared.then(|| Variable {
            name: declared.name.clone(),
            ty,
            held: home.map_or(Held::Bytes(bytes), Held::Memory),
            register: (!registers.is_empty()).then(|| registers.join(" ")),
        })
    }

    /// The `length` bytes that lie so many loads from an operand, and the register that leads to them.
    fn follow(
        &self,
        record: &DebugRecord,
        (operand, loads): (Option<Operand>, usize),
        length: usize,
        now: Now,
    ) -> Option<(Held, Option<String>)> {
        let types = Types::of(self.session);
        let mut value = match (operand, &record.global) {
            (Some(operand), _) => self.bytes(operand, now)?,
            (_, Some(name)) => self.address_of(name)?,
            // To an optimiser, `undef` also stands for a value that it has dropped.
            _ if record.is_undefined && !self.session.debug_info().is_optimised => {
                vec![Byte::UNSET; length]
            }
            _ => return None,
        };
        let register = match operand {
            Some(Operand::Value(value)) => Some(format!(
                "{}%{}",
                "*".repeat(loads),
                self.body.values[value].name
            )),
            _ => None,
        };
        let address = |value: &[Byte]| {
            value
                .iter()
                .rev()
                .fold(0, |all, it| all << 8 | u64::from(it.bits))
        };
        let swap = |value: &mut Vec<Byte>| types.big_endian.then(|| value.reverse());
        for _ in 1..loads {
            let start = address(&value);
            value = Vec::from_iter(
                (0..types.pointer_bytes).map(|at| now.witness.byte(start.wrapping_add(at))),
            );
            swap(&mut value);
        }
        if loads > 0 {
            return Some((Held::Memory(address(&value)), register));
        }
        // An optimiser may keep a small variable in a wide register.
        value.truncate(length);
        swap(&mut value);
        Some((Held::Bytes(value.into_iter().map(Some).collect()), register))
    }

    /// The parameter that unoptimised code is about to store at the record's address.
    fn argument_for(&self, home: &DebugRecord) -> Option<Operand> {
        let mut entry = self.body.blocks.values().next()?.instructions.iter();
        entry.find_map(|it| match it.operation {
            Operation::Store {
                value: value @ Operand::Value(id),
                address,
            } if Some(address) == home.value && self.body.params.contains(&id) => Some(value),
            _ => None,
        })
    }

    /// Low byte first.
    fn bytes(
        &self,
        operand: Operand,
        Now {
            witness,
            frame,
            point,
        }: Now,
    ) -> Option<Vec<Byte>> {
        let module = self.session.translation().module();
        let constant = match operand {
            Operand::Value(value) if self.is_in_scope(value, point) => {
                return witness.register(frame, value);
            }
            Operand::Value(_) => return None,
            Operand::Constant(constant) => &module.constants[constant],
        };
        let mut bytes = match &constant.kind {
            ConstantKind::Bits(bits) => bits.to_bytes_le(),
            ConstantKind::Zero => Vec::new(),
            _ => return None,
        };
        let size = module.layout_of(constant.ty)?.store_size;
        bytes.resize(size.min(LARGEST_IN_REGISTERS) as usize, 0);
        Some(bytes.into_iter().map(Byte::plain).collect())
    }

    fn address_of(&self, name: &ir::Name) -> Option<Vec<Byte>> {
        let mut globals = self.session.program().globals.values();
        let global = globals.find(|it| it.source == Source::Input && it.name == *name)?;
        Some(global.address.to_le_bytes().map(Byte::plain).into())
    }

    /// Where there is no debug information, LLVM's parameters stand for the variables.
    fn parameters(&self, witness: &Witness, frame: &Frame) -> Vec<Variable> {
        let module = self.session.translation().module();
        let parameter = |&id: &ValueId| {
            let (value, mut bytes) = (&self.body.values[id], witness.register(frame, id)?);
            if module.layout.big_endian() {
                bytes.reverse();
            }
            Some(Variable {
                name: format!("%{}", value.name),
                ty: match module.types[value.ty] {
                    ir::Type::Int(width) if width % 8 == 0 => Ty::Integer(bytes.len() as u64),
                    ir::Type::Pointer { .. } => Ty::Address,
                    _ => return None,
                },
                held: Held::Bytes(bytes.into_iter().map(Some).collect()),
                register: None,
            })
        };
        self.body.params.iter().filter_map(parameter).collect()
    }
}

/// clang makes up variables of its own, for a string, the length of an array, or a table of methods.
pub fn is_written(name: &str) -> bool {
    !name.is_empty() && !name.starts_with("__vla_expr") && name != "_vtable$"
}
