//! A checker that stops at an exact step, and not at a fault, so that what it knows can be shown:
//! every register of every open call, which bits are unset, and the object of each pointer.

use std::rc::Rc;
use std::sync::Arc;

use ll2acl2_model::conditions::Annotated;
use ll2acl2_model::{ProcedureId, Program, Span, ValueId};

use super::cell::{Cell, Tag};
use super::code::{Code, Instruction, Owner, Rare};
use super::{Checker, SPARE_FUEL, objects};
use crate::fault::ObjectKind;
use crate::primitive::limbs;
use crate::{Invocation, Limits};

/// It only goes forward.
pub struct Witness {
    checker: Checker,
    /// The most steps between two jumps.
    longest: u64,
    reached: u64,
}

/// An open call of one of the user's functions, at its next instruction or at its call.
#[derive(Clone, Copy)]
pub struct Frame {
    pub procedure: ProcedureId,
    pub span: Span,
    base: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Byte {
    pub bits: u8,
    pub undefined: u8,
    pub is_poison: bool,
    /// Of the pointer that it is part of.
    object: Tag,
}

#[derive(Clone, Copy)]
pub struct Object {
    pub kind: ObjectKind,
    pub address: u64,
    pub size: u64,
    pub is_alive: bool,
    /// The instruction that made it.
    pub site: Option<(ProcedureId, Span)>,
}

/// What a pointer leads to.
pub enum Pointee {
    Object(Object),
    /// A local whose call or scope has ended.
    Ended,
    Nothing,
}

impl Byte {
    pub const UNSET: Self = Self {
        bits: 0,
        undefined: u8::MAX,
        is_poison: false,
        object: Tag::NONE,
    };

    pub fn plain(bits: u8) -> Self {
        Self {
            bits,
            ..Self::default()
        }
    }

    fn of(cell: &Cell, shift: u32) -> Self {
        Self {
            bits: (cell.bits >> shift) as u8,
            undefined: (cell.undefined >> shift) as u8,
            is_poison: (cell.poison >> shift) as u8 != 0,
            object: cell.object,
        }
    }
}

impl Witness {
    pub(crate) fn new(
        program: Arc<Program>,
        annotated: Arc<Annotated>,
        invocation: &Invocation,
        limits: Limits,
    ) -> Self {
        let checker = Checker::new(program, annotated, invocation, limits);
        let steps = checker.code.sites.iter().map(|site| site.steps);
        Self {
            longest: steps.max().unwrap_or(0).into(),
            checker,
            reached: 0,
        }
    }

    pub fn has_passed(&self, steps: u64) -> bool {
        self.reached > steps
    }

    /// Goes on until so many steps are done. False if its run ends first.
    pub fn reach(&mut self, steps: u64) -> bool {
        self.reached = steps;
        let checker = &mut self.checker;
        while checker.end.is_none() && checker.step() <= steps {
            let is_stuck = match (steps - checker.steps).checked_sub(self.longest + 1) {
                Some(fuel) => {
                    let mut fuel = fuel.min(SPARE_FUEL as u64) as i64;
                    checker.glide(&checker.code.clone(), &mut fuel)
                }
                None => checker.glide_once(),
            };
            if is_stuck {
                checker.overlook(&checker.code.clone());
            }
        }
        checker.end.is_none()
    }

    /// Innermost first.
    pub fn frames(&self) -> impl Iterator<Item = Frame> {
        let checker = &self.checker;
        let callers = checker.calls.iter().rev();
        let callers = callers.map(|call| (call.pc as usize, call.base as usize));
        let all = [(checker.pc, checker.base)].into_iter().chain(callers);
        all.filter_map(|(pc, base)| {
            let site = checker.code.sites[pc];
            (site.owner == Owner::Program).then_some(Frame {
                procedure: site.procedure,
                span: site.span,
                base,
            })
        })
    }

    /// Low byte first. It means something only where the value's definition dominates the frame.
    pub fn register(&self, frame: &Frame, value: ValueId) -> Option<Vec<Byte>> {
        let procedure = &self.checker.annotated.procedures[frame.procedure];
        let var = procedure.var_of[value]?;
        let earlier = procedure.vars.iter().take_while(|&(id, _)| id != var);
        let first: u32 = earlier.map(|(_, it)| limbs::count(it.ty.width)).sum();
        let cells = self.checker.cells[frame.base + first as usize..].iter();
        let bytes = cells.flat_map(|cell| (0..8).map(move |at| Byte::of(cell, 8 * at)));
        let length = procedure.vars[var].ty.width.div_ceil(8);
        Some(bytes.take(length as usize).collect())
    }

    pub fn byte(&self, address: u64) -> Byte {
        Byte::of(&self.checker.memory.peek(address), 0)
    }

    /// `byte` is one of the pointer's. A pointer that was made from a number goes by its address.
    pub fn pointee(&self, address: u64, byte: Byte) -> Pointee {
        let objects = &self.checker.objects;
        let found = match byte.object {
            Tag::NONE => objects.at(address),
            tag if objects.entry(tag).tag == tag => Some(objects.entry(tag)),
            _ => return Pointee::Ended,
        };
        match found.map(|it| self.object(it)) {
            Some(object) if object.is_alive || object.kind == ObjectKind::Heap => {
                Pointee::Object(object)
            }
            Some(_) => Pointee::Ended,
            None => Pointee::Nothing,
        }
    }

    /// Every block that was ever allocated, oldest first.
    pub fn heap(&self) -> impl DoubleEndedIterator<Item = Object> + ExactSizeIterator {
        self.checker.objects.heap().map(|it| self.object(it))
    }

    /// Its place in [`Self::heap`], from 1.
    pub fn block_number(&self, block: &Object) -> usize {
        self.checker.objects.blocks_up_to(block.address)
    }

    fn object(&self, object: &objects::Object) -> Object {
        let born = self.checker.event(object.born);
        Object {
            kind: self.checker.kind(object.home),
            address: object.base,
            size: object.size,
            is_alive: object.is_alive,
            site: born.map(|it| (it.procedure, it.span)),
        }
    }
}

impl Checker {
    /// As `glide`, for one instruction: the next is swapped for one that the main loop leaves alone.
    fn glide_once(&mut self) -> bool {
        let pc = self.pc;
        let next = self.swap_instruction(pc + 1, Instruction::Return);
        let is_stuck = self.glide(&self.code.clone(), &mut 0) && self.pc == pc;
        if let Some(next) = next {
            self.swap_instruction(pc + 1, next);
        }
        is_stuck
    }

    fn swap_instruction(&mut self, pc: usize, other: Instruction) -> Option<Instruction> {
        let code = Rc::get_mut(&mut self.code).expect("the code is shared only while it runs");
        Some(std::mem::replace(code.instructions.get_mut(pc)?, other))
    }

    /// As `ponder`, but past any fault that a plain run would not notice.
    fn overlook(&mut self, code: &Code) {
        match code.instructions[self.pc] {
            Instruction::Defined(..) | Instruction::Require(..) | Instruction::Access { .. } => {
                self.pc += 1;
            }
            Instruction::Rare(index)
                if matches!(
                    code.rare[index as usize],
                    Rare::Access { .. } | Rare::Disjoint { .. } | Rare::Freeable(_)
                ) =>
            {
                self.pc += 1;
            }
            Instruction::Branch(condition, _) => {
                let position = self.position(condition);
                self.cells[position] = Cell::plain(self.cells[position].bits);
            }
            _ => self.end = self.ponder(code).err(),
        }
    }
}
