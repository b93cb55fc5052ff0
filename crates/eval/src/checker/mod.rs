//! Looks for undefined behaviour, by running the annotated program ahead of the plain one.
//!
//! The checker only goes forward, and only says at which step the plain run must stop and why. So
//! stepping back, and all that a run shows, are the plain run's, and shadows need no checkpoints.

mod cell;
mod code;
mod compile;
mod execute;
mod memory;
mod objects;
mod ponder;
mod rare;
mod start;
mod taint;
mod verdict;
pub mod witness;

use std::rc::Rc;
use std::sync::Arc;

use ll2acl2_model::conditions::{Annotated, Cause};
use ll2acl2_model::{ProcedureId, Program, Span, address_map};
use rustc_hash::FxHashMap;

use crate::code::Slot;
use crate::{Invocation, Limits, Trap, Value};
use cell::{Cell, Tag, TagKind};
use code::{Code, Instruction, Owner, Site};
use memory::Memory;
use objects::Objects;

/// The most work that counts no steps between two chances to pause.
const SPARE_FUEL: i64 = 1 << 20;

pub(crate) struct Checker {
    program: Arc<Program>,
    annotated: Arc<Annotated>,
    code: Rc<Code>,
    limits: Limits,
    pc: usize,
    /// The steps that had begun at the last jump.
    steps: u64,
    /// The constants, and then the frames of open calls.
    cells: Vec<Cell>,
    /// The first cell of the present call.
    base: usize,
    calls: Vec<Call>,
    result: Vec<Cell>,
    stack: u64,
    frame: u64,
    heap: u64,
    memory: Memory,
    objects: Objects,
    /// By the instruction that made it.
    made: FxHashMap<usize, Made>,
    /// The limbs of an operation, and where each operand's end.
    scratch: (Vec<u64>, Vec<usize>),
    end: Option<End>,
}

struct Call {
    pc: u32,
    step: u64,
    base: u32,
    frame: u64,
    /// How many locals the callers have.
    locals: u32,
}

/// The latest poison from one instruction.
struct Made {
    origin: Tag,
    cause: Cause,
    operands: Vec<Value>,
}

enum End {
    /// The plain run ends in this step by itself.
    Plain,
    Stop(Box<Stop>),
}

/// Where and why the plain run must end.
pub(crate) struct Stop {
    pub step: u64,
    /// A step that returns also does some of its caller's work.
    pub place: Option<(ProcedureId, Span)>,
    pub trap: Trap,
}

impl Checker {
    pub fn new(
        program: Arc<Program>,
        annotated: Arc<Annotated>,
        invocation: &Invocation,
        limits: Limits,
    ) -> Self {
        let mut checker = Self {
            program,
            annotated,
            code: Rc::default(),
            limits,
            pc: 0,
            steps: 0,
            cells: Vec::new(),
            base: 0,
            calls: Vec::new(),
            result: Vec::new(),
            stack: address_map::STACK,
            frame: address_map::STACK,
            heap: address_map::HEAP,
            memory: Memory::new(),
            objects: Objects::new(),
            made: FxHashMap::default(),
            scratch: Default::default(),
            end: None,
        };
        let globals = checker.add_globals(invocation);
        checker.add_stores(invocation);
        let (program, entry) = (&checker.program, invocation.procedure);
        let most =
            (limits.memory / (size_of::<Instruction>() + size_of::<Site>())).min(Tag::INDEXES - 1);
        let mut code = compile::compile(program, &checker.annotated, entry, &globals, most);
        checker.cells = std::mem::take(&mut code.constants);
        checker.base = checker.cells.len();
        checker.objects.expect_locals(code.locals.len());
        let is_whole = code.instructions.len() <= most;
        let end = checker.base.saturating_add(code.largest_frame as usize);
        checker.code = Rc::new(code);
        if is_whole && checker.grow(end) {
            checker.pass_arguments(invocation);
            checker.end = checker.room().err();
        } else {
            checker.end = Some(checker.stop(Trap::MemoryLimit(limits.memory)));
        }
        checker
    }

    /// Works toward knowing that the first `steps` steps have no fault, for a bounded time. Gives
    /// how many have none, which is `None` until it is known that the run can begin.
    pub fn clear(&mut self, steps: u64) -> Option<u64> {
        if self.end.is_none() {
            self.end = self.execute(steps).err();
        }
        match &self.end {
            None => self.steps.checked_sub(1),
            Some(End::Plain) => Some(u64::MAX),
            Some(End::Stop(stop)) => stop.step.checked_sub(1),
        }
    }

    /// Runs until step `target` is behind it, unless much of its work counts no steps.
    fn execute(&mut self, target: u64) -> Result<(), End> {
        let (code, mut spare) = (self.code.clone(), SPARE_FUEL);
        while self.steps <= target && spare > 0 {
            let (start, granted) = (
                self.steps,
                (target - self.steps).min(SPARE_FUEL as u64) as i64,
            );
            let mut fuel = granted;
            while fuel >= 0 && self.glide(&code, &mut fuel) {
                fuel = fuel.saturating_sub_unsigned(self.ponder(&code)?);
            }
            spare -= granted.saturating_sub(fuel) - (self.steps - start) as i64;
        }
        Ok(())
    }

    pub fn stop_ahead(&self) -> Option<&Stop> {
        match &self.end {
            Some(End::Stop(stop)) => Some(stop),
            _ => None,
        }
    }

    /// The step in which the run ends by itself, once that is known.
    pub fn last_step(&self) -> Option<u64> {
        matches!(self.end, Some(End::Plain)).then(|| self.step())
    }

    /// The present step.
    #[inline(always)]
    fn step(&self) -> u64 {
        self.steps + u64::from(self.code.sites[self.pc].steps)
    }

    #[inline(always)]
    fn position(&self, slot: Slot) -> usize {
        code::position(self.base, slot)
    }

    #[inline(always)]
    fn cell(&self, slot: Slot) -> &Cell {
        &self.cells[self.position(slot)]
    }

    #[inline(always)]
    fn set(&mut self, slot: Slot, cell: Cell) {
        self.cells[self.base + slot as usize] = cell;
    }

    /// Where each of the program's open calls is, innermost first.
    fn places(&self) -> impl Iterator<Item = Tag> {
        let calls = self
            .calls
            .iter()
            .rev()
            .map(|call| (call.pc as usize, call.step));
        let all = [(self.pc, self.step())].into_iter().chain(calls);
        let own = all.filter(|&(pc, _)| self.code.sites[pc].owner == Owner::Program);
        own.map(|(pc, step)| Tag::new(TagKind::Moment, pc, step))
    }

    /// Within the C library, it is the program's call.
    #[inline]
    fn tag_here(&self, kind: TagKind) -> Tag {
        let call = match self.code.sites[self.pc].owner {
            Owner::Library => self.places().next(),
            _ => None,
        };
        let (pc, step) = call.map_or((self.pc, self.step()), |it| {
            (it.index(), it.step(self.step()))
        });
        Tag::new(kind, pc, step)
    }

    #[inline]
    fn moment(&self) -> Tag {
        self.tag_here(TagKind::Moment)
    }

    #[cold]
    fn stop(&self, trap: Trap) -> End {
        let place = self.places().next().and_then(|it| self.event(it));
        End::Stop(Box::new(Stop {
            step: self.step(),
            place: place.map(|it| (it.procedure, it.span)),
            trap,
        }))
    }

    /// How large memory may be, if it is not larger.
    #[inline]
    fn room(&self) -> Result<usize, End> {
        let room = self.limits.memory.checked_sub(self.objects.size());
        let room = room.filter(|&room| self.memory.size <= room);
        room.ok_or_else(|| self.stop(Trap::MemoryLimit(self.limits.memory)))
    }

    /// False if so many cells would pass the limit on the values of open calls.
    #[cold]
    fn grow(&mut self, needed: usize) -> bool {
        let most = self.limits.slots() / (size_of::<Cell>() / size_of::<u64>());
        let length = most.min(needed.saturating_add(needed / 4));
        if needed <= most {
            self.cells.reserve_exact(length - self.cells.len());
            self.cells.resize(length, Cell::default());
        }
        needed <= most
    }
}
