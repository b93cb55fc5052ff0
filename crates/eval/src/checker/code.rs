//! The checker's flat code, over numbered cells.

use ll2acl2_model::conditions::{Allocation, Arithmetic, Cause, Need, Rule, StepPromises};
use ll2acl2_model::{Op, ProcedureId, Span, Width};
use num_bigint::BigUint;

use super::cell::Cell;
use crate::code::{Pc, Slot, Slots};

/// A slot with this bit counts from the start of the cells, where the constants lie.
pub(super) const CONSTANT: Slot = 1 << 31;

/// The index of a slot's cell, in a frame that starts at `base`.
#[inline(always)]
pub(super) fn position(base: usize, slot: Slot) -> usize {
    let base = if slot & CONSTANT == 0 { base } else { 0 };
    base + (slot & !CONSTANT) as usize
}

#[derive(Default)]
pub(super) struct Code {
    pub instructions: Vec<Instruction>,
    /// One for each instruction.
    pub sites: Vec<Site>,
    pub constants: Vec<Cell>,
    pub operations: Vec<Operation>,
    pub poisons: Vec<Poison>,
    pub rare: Vec<Rare>,
    /// The instructions that make objects on the stack.
    pub locals: Vec<(ProcedureId, Allocation)>,
    pub largest_frame: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Site {
    pub procedure: ProcedureId,
    pub span: Span,
    /// The steps that have begun since control last jumped.
    pub steps: u32,
    pub owner: Owner,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    Program,
    /// The program's too, but before the first instruction of a call: a fault here is the caller's.
    Prologue,
    Library,
}

/// `to = a op b`, cut to `mask`. If an operand is more than a number, the operation is done in full.
#[derive(Clone, Copy)]
pub(super) struct Binary {
    pub to: Slot,
    pub a: Slot,
    pub b: Slot,
    pub operation: u32,
    pub mask: u64,
}

pub(super) struct Operation {
    pub op: Op,
    pub to: Slots,
    pub operands: Box<[Slots]>,
    /// Whether a sum or a mask is an address, and so keeps its object.
    pub is_pointer: bool,
}

/// What a failed test does.
pub(super) struct Poison {
    pub to: Slots,
    pub bits: (u32, Width),
    pub cause: Cause,
    /// For the message, with their width.
    pub operands: (Box<[Slots]>, Width),
}

/// One step of a `getelementptr`, from an address on the way.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub promises: StepPromises,
    pub width: u8,
    pub from: Slot,
    pub index: Slot,
    pub poison: u32,
    pub scale: u64,
}

#[derive(Clone, Copy)]
#[repr(u8)]
pub(super) enum Instruction {
    Move {
        to: Slot,
        from: Slot,
    },
    Add(Binary),
    Sub(Binary),
    Mul(Binary),
    And(Binary),
    Or(Binary),
    Xor(Binary),
    Shl(Binary),
    LShr(Binary),
    /// With its width.
    AShr(u8, Binary),
    /// `sign` is the sign bit of `from`, or 0 to fill with zeros.
    Extend {
        to: Slot,
        from: Slot,
        operation: u32,
        sign: u64,
        mask: u64,
    },
    /// As in the plain code. `mask` is the sign bit.
    Compare(u8, Binary),
    Select {
        condition: Slot,
        arms: Binary,
    },
    /// `to = (base + index * scale) & mask`.
    Index {
        to: Slot,
        base: Slot,
        index: Slot,
        scale: u64,
        mask: u64,
    },
    /// An index into `Code::operations`.
    Apply(u32),
    /// Poison spreads over the lanes that `lanes` gives: the whole width, and that of each.
    Load {
        to: Slot,
        address: Slot,
        bytes: u8,
        lanes: Option<[u8; 2]>,
    },
    Store {
        from: Slot,
        address: Slot,
        bytes: u8,
    },
    GetResult {
        to: Slot,
        limb: u32,
        mask: u64,
    },
    SetResult(Slots),
    StackTop {
        to: Slot,
        align: u64,
        mask: u64,
    },
    Alloca {
        address: Slot,
        size: Slot,
    },

    Defined(Slot, Need),
    Require(Slot, Rule),
    Access {
        address: Slot,
        size: u64,
        align: u64,
        is_write: bool,
    },
    /// These two end in an index into `Code::poisons`.
    Holds(Slot, u32),
    Fits {
        op: Arithmetic,
        signed: bool,
        width: u8,
        operands: [Slot; 2],
        poison: u32,
    },
    Step(Step),
    /// `local` is an index into `Code::locals`.
    Local {
        address: Slot,
        size: Slot,
        local: u32,
    },
    /// An index into `Code::rare`.
    Rare(u32),

    /// Targets are labels, until the compiler has placed them all.
    Goto(Pc),
    /// For 0, and for 1. It needs its condition, with no `Defined` before it.
    Branch(Slot, [Pc; 2]),
    /// `arms` is an index into `Code::rare`.
    Switch {
        value: Slot,
        arms: u32,
        default: Pc,
    },
    /// The callee's frame starts at `frame`, where its arguments already lie.
    Call {
        frame: Slot,
        target: Pc,
    },
    Return,
}

pub(super) enum Rare {
    /// Sorted by key.
    Arms(Vec<(u64, Pc)>),
    Copy([Slot; 3]),
    Fill {
        count: Slot,
        to: Slot,
        byte: Slot,
    },
    HeapTop(Slot),
    SetHeap(Slot),
    SetStack(Slot),
    /// One whose size is not constant.
    Access {
        address: Slot,
        size: Slot,
        align: u64,
        is_write: bool,
    },
    Disjoint {
        ranges: [Slot; 3],
        may_be_equal: bool,
    },
    Freeable(Slot),
    Free(Slot),
    Block {
        address: Slot,
        size: Slot,
    },
    Lifetime {
        address: Slot,
        begins: bool,
    },
    /// The undefined bits, and the poison.
    Undefined(Slots, BigUint, BigUint),
    /// The whole width, and that of a lane.
    Lanes(Slots, Width, Width),
    Freeze(Slots),
    Expose(Slots),
    /// The plain run ends here too, and says how.
    End,
    /// The procedure has a model, but its conditions could not be stated.
    Unchecked(ProcedureId),
}
