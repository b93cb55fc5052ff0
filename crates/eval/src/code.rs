//! Flat code over numbered 64-bit slots. A wider value lies in several slots, low limb first.

use std::ops::Range;

use ll2acl2_model::{HaltReason, LoopId, Op, ProcedureId, VarId, Width};
use rustc_hash::FxHashMap;

use crate::primitive::limbs;
use crate::{Place, Trap};

/// An index into the frame of the present call.
pub(crate) type Slot = u32;
/// An index into the exact code, or into the fast code.
pub(crate) type Pc = u32;

#[derive(Default)]
pub(crate) struct Code {
    /// Each instruction belongs to one step, so a run can stop anywhere.
    pub exact: Vec<Instruction>,
    /// One for each exact instruction.
    pub marks: Vec<Mark>,
    pub sites: Vec<Site>,
    pub rare: Vec<Rare>,
    pub switches: Vec<Switch>,
    /// Where each variable lies in its procedure's frame.
    pub layouts: FxHashMap<ProcedureId, Layout>,
    pub largest_frame: u32,
}

pub(crate) type Layout = cranelift_entity::PrimaryMap<VarId, Slots>;

#[derive(Clone, Copy)]
pub(crate) struct Mark {
    /// An index into `Code::sites`, but for the code that makes the first call.
    pub site: Option<u32>,
    pub begins_step: bool,
    pub begins_iteration: Option<LoopId>,
}

/// A statement or a tail.
#[derive(Clone, Copy)]
pub(crate) struct Site {
    pub place: Place,
    pub in_library: bool,
    /// Whether it is the first step of its LLVM block.
    pub opens_block: bool,
}

impl Code {
    pub fn site(&self, pc: Pc) -> Option<&Site> {
        Some(&self.sites[self.marks[pc as usize].site? as usize])
    }
}

/// The slots of one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slots {
    pub first: Slot,
    pub count: u32,
}

impl Slots {
    /// Takes room for a value from the free slots that start at `next`.
    pub fn take(next: &mut Slot, width: Width) -> Self {
        let (first, count) = (*next, limbs::count(width));
        *next = first.saturating_add(count);
        Self { first, count }
    }

    pub fn range(self) -> Range<usize> {
        self.first as usize..self.first as usize + self.count as usize
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    /// A label, until the compiler has placed them all.
    pub pc: Pc,
    /// In fast code: the steps that lie ahead of the target, less those that the jump skips.
    pub cost: i32,
}

/// `to = a op b`, cut to `mask`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Binary {
    pub to: Slot,
    pub a: Slot,
    pub b: Slot,
    pub mask: u64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Move {
    pub to: Slot,
    pub from: Slot,
}

/// `to = (a + offset) & mask`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AddConstant {
    pub to: Slot,
    pub a: Slot,
    pub offset: u64,
    pub mask: u64,
}

/// `to = (a * scale + offset) & mask`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Affine {
    pub to: Slot,
    pub a: Slot,
    pub scale: u64,
    pub offset: u64,
    pub mask: u64,
}

/// `to = (base + index * scale) & mask`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Index {
    pub to: Slot,
    pub base: Slot,
    pub index: Slot,
    pub scale: u64,
    pub mask: u64,
}

/// `to = a - low <= span`, wrapping. Every comparison with a constant has this form.
#[derive(Clone, Copy, Debug)]
pub(crate) struct InRange {
    pub to: Slot,
    pub a: Slot,
    pub low: u64,
    pub span: u64,
}

/// Compares `a ^ sign` with `b ^ sign`. Bits 0, 1 and 2 of `outcomes` are the results for less,
/// equal and greater.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Compare {
    pub to: Slot,
    pub a: Slot,
    pub b: Slot,
    pub outcomes: u8,
    pub sign: u64,
}

/// A load into `value`, or a store from it, of 1 to 8 bytes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Transfer {
    pub value: Slot,
    pub address: Slot,
    pub bytes: u8,
}

/// Jumps if whether `condition` is nonzero equals `when`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Branch {
    pub condition: Slot,
    pub when: bool,
    pub target: Target,
}

#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(crate) enum Instruction {
    /// Marks a step that changes nothing.
    Nothing,
    Constant {
        to: Slot,
        value: u64,
    },
    Move(Move),
    Add(Binary),
    Sub(Binary),
    Mul(Binary),
    UDiv(Binary),
    URem(Binary),
    SDiv(Binary),
    SRem(Binary),
    Shl(Binary),
    LShr(Binary),
    And(Binary),
    Or(Binary),
    Xor(Binary),
    AddConstant(AddConstant),
    Affine(Affine),
    Index(Index),
    /// `to = (a >> shift & mask) ^ flip`.
    Field {
        to: Slot,
        a: Slot,
        shift: u8,
        mask: u64,
        flip: u64,
    },
    /// `to = (a << left) >> right & mask`, where the second shift copies the sign.
    SignedField {
        to: Slot,
        a: Slot,
        left: u8,
        right: u8,
        mask: u64,
    },
    /// `to = (a << left | b >> right) & mask`.
    Funnel {
        left: u8,
        right: u8,
        operands: Binary,
    },
    InRange(InRange),
    Compare(Compare),
    Select {
        to: Slot,
        condition: Slot,
        arms: [Slot; 2],
    },
    SelectConstant {
        to: Slot,
        condition: Slot,
        arms: [u64; 2],
    },
    /// Any other operation on values of up to 64 bits.
    Narrow {
        op: Op,
        to: Slot,
        operands: [Slot; 3],
    },
    Load(Transfer),
    Store(Transfer),
    GetResult {
        to: Slot,
        mask: u64,
    },
    SetResult(Slot),
    /// An index into `Code::rare`.
    Rare(u32),
    /// Lets the engine pause in work that counts no steps.
    Poll,

    Branch(Branch),
    Goto(Target),
    /// An index into `Code::switches`.
    Switch(u32),
    /// The callee's frame starts at `frame`, where its arguments already lie.
    Call {
        frame: Slot,
        target: Target,
        /// In the exact code.
        return_to: Pc,
    },
    Return,
    Finish,

    // The rest are in fast code only. Each does what its parts do, in order.
    MoveTwo(Move, Move),
    MoveGoto(Move, Target),
    MoveTwoGoto(Move, Move, Target),
    MoveBranch(Move, Branch),
    MoveTwoBranch(Move, Move, Branch),
    InRangeBranch(InRange, Branch),
    CompareBranch(Compare, Branch),
    AddConstantInRange(AddConstant, InRange),
    AddConstantLoad(AddConstant, Transfer),
    AffineLoad(Affine, Transfer),
    IndexLoad(Index, Transfer),
}

impl Instruction {
    pub fn target_mut(&mut self) -> Option<&mut Target> {
        match self {
            Self::Branch(Branch { target, .. }) | Self::Goto(target) => Some(target),
            Self::Call { target, .. } => Some(target),
            _ => None,
        }
    }

    /// Whether control never falls through to the next exact instruction.
    pub fn always_jumps(&self) -> bool {
        matches!(
            self,
            Self::Goto(_) | Self::Switch(_) | Self::Call { .. } | Self::Return | Self::Finish
        )
    }
}

/// Work that would only slow the main loop if it stood there.
#[derive(Clone, Debug)]
pub(crate) enum Rare {
    Apply(Op, Slots, Box<[Slots]>),
    Constant(Slots, Box<[u64]>),
    Move {
        to: Slots,
        from: Slots,
    },
    Load {
        to: Slots,
        address: Slot,
        bytes: u32,
    },
    Store {
        from: Slots,
        address: Slot,
        bytes: u32,
    },
    Copy {
        count: Slot,
        to: Slot,
        from: Slot,
    },
    Fill {
        count: Slot,
        to: Slot,
        byte: Slot,
    },
    GetResult(Slots, Width),
    SetResult(Slots),
    StackTop {
        to: Slot,
        align: u64,
        mask: u64,
    },
    HeapTop(Slot),
    Alloca {
        address: Slot,
        size: Slot,
    },
    SetStack(Slot),
    SetHeap(Slot),
    Output(Slot),
    Halt(HaltReason, Slot),
    Trap(Trap),
}

/// Its targets are in the exact code.
pub(crate) struct Switch {
    pub value: Slot,
    /// Sorted by key.
    pub arms: Vec<(u64, Pc)>,
    pub default: Pc,
}
