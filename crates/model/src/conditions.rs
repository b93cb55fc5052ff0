//! When an operation is defined. The model is total and has none of this, so
//! [`annotate`](crate::annotate) gives each procedure's statements again, with these among them.
//!
//! Besides its bits, a value has some that are *undefined*, of which some may be *poison*, and a
//! pointer has the *object* that it came from. Operations carry all three along.

use cranelift_entity::{PrimaryMap, SecondaryMap};
use ll2acl2_ir::ValueId;
use num_bigint::BigUint;

pub use crate::flow::{Arc, ENTRY, Exit, Flow, Node, NodeId};
use crate::{Expr, GlobalIndex, IntPredicate, Op, ProcedureId, Var, VarId, Width};

/// It has the procedures, globals and addresses of the module's [`Program`](crate::Program), and a
/// run of it takes the same steps to the same values.
pub struct Annotated {
    pub procedures: PrimaryMap<ProcedureId, AnnotatedProcedure>,
    pub globals: SecondaryMap<GlobalIndex, GlobalFacts>,
}

pub struct AnnotatedProcedure {
    pub vars: PrimaryMap<VarId, Var>,
    /// The variable that holds each of LLVM's values.
    pub var_of: SecondaryMap<ValueId, Option<VarId>>,
    /// In SSA form and not cut, so no exit is [`Exit::Recurse`]. `None` if it has no model.
    pub flow: Option<Flow>,
}

#[derive(Clone, Default)]
pub struct GlobalFacts {
    pub is_constant: bool,
    /// Whether a constant turns its address into a number.
    pub is_exposed: bool,
    /// LLVM may align it more than the model does, so only an offset into it can be misaligned.
    pub has_free_alignment: bool,
    /// The pointers among its initial bytes, each with its offset and its size.
    pub pointers: Vec<(u64, GlobalIndex, u8)>,
}

/// Those that name a variable follow the statement that binds it.
#[derive(Clone, Debug)]
pub enum Condition {
    /// No bit of the value may be undefined.
    Defined(Expr, Need),
    /// The bit must be 1.
    Require(Expr, Rule),
    /// Unless `size` is 0, the address is defined and aligned, and the bytes lie in its object,
    /// which is alive. An address with no object may reach any that is exposed.
    Access {
        address: Expr,
        size: Expr,
        align: u64,
        is_write: bool,
    },
    /// The two ranges of `size` bytes share none.
    Disjoint {
        to: Expr,
        from: Expr,
        size: Expr,
        may_be_equal: bool,
    },
    /// The pointer is null, or the start of a heap block that is alive.
    Freeable(Expr),

    /// `width` bits from `low` up are poison if the test fails. One with undefined operands passes.
    Poison {
        var: VarId,
        low: u32,
        width: Width,
        unless: Test,
    },
    /// These bits come from `undef` or `poison`. The first mask includes the second.
    Undefined {
        var: VarId,
        undefined: BigUint,
        poison: BigUint,
    },
    /// A lane of this width that has any poison is all poison.
    Lanes(VarId, Width),
    /// All of its bits are defined.
    Freeze(VarId),
    /// It has no object, and the one that it had is exposed.
    Expose(VarId),

    /// It is the address of a new object, whose bytes are undefined. On the stack that lasts until
    /// the stack pointer drops below it.
    Allocate(VarId, Expr, Allocation),
    /// The heap block ends, unless the pointer is null.
    Free(Expr),
    /// The local at this address begins anew, or ends.
    Lifetime { address: Expr, begins: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Allocation {
    /// An `alloca`, or the copy of a `byval` parameter.
    Local {
        value: ValueId,
        /// False if it waits for `llvm.lifetime.start`.
        is_alive: bool,
        has_free_alignment: bool,
    },
    /// A call's variable arguments. With none, the address is null.
    Arguments,
    /// Nothing, if the address is null.
    Heap,
}

/// A use that needs a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Branch,
    Address,
    Size,
    Divisor,
    Callee,
    Assumption,
    /// `noundef`: on an argument, on a function's result, or on a load or a call.
    Argument,
    Returned,
    Promised,
    Output,
    ExitStatus,
    /// Only where the run's own call returns.
    Result,
}

/// What a [`Condition::Require`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    NonzeroDivisor,
    QuotientFits,
    NonNull,
    Aligned(u64),
    Assumption,
    Unreached,
    NonNullCallee,
    FittingCallee,
    EnoughArguments,
    ListedTarget,
    /// The argument of `isalpha` and its kin is a character or `EOF`.
    Character,
    /// That of `strtol` and its kin is 0, or from 2 to 36.
    Base,
    /// A string's source does not start within its destination.
    Apart,
}

#[derive(Clone, Debug)]
pub enum Test {
    /// The bit is 1. The operands, of this width, are only for messages.
    Holds(Expr, Cause, Vec<Expr>, Width),
    Fits(Fits),
    /// A `getelementptr`, which adds each index times its scale to the base in turn.
    Steps {
        base: Expr,
        steps: Vec<(u64, Expr)>,
        promises: StepPromises,
    },
}

/// The result of a sum, difference or product is the true one.
#[derive(Clone, Debug)]
pub struct Fits {
    pub op: Arithmetic,
    pub signed: bool,
    pub width: Width,
    pub operands: [Expr; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
}

#[derive(Clone, Copy, Debug)]
pub struct StepPromises {
    /// Unless it adds nothing, every address on the way lies in the base's object or at its end.
    pub in_bounds: bool,
    /// No address wraps around, with the indexes read as signed, or as unsigned.
    pub no_signed_wrap: bool,
    pub no_unsigned_wrap: bool,
}

/// Why a value is poison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Overflow { op: Arithmetic, signed: bool },
    LongShift,
    ShiftOverflow { signed: bool },
    Inexact,
    SharedBits,
    Negative,
    DifferentSigns,
    Truncation { signed: bool },
    FloatRange,
    NotANumber,
    Infinite,
    LaneIndex,
    CountOfZero,
    LeastMagnitude,
    Null,
    Misaligned,
    OutOfBounds,
    OffsetFromNull,
    AddressWrap,
}

impl Arithmetic {
    pub(crate) fn at(self, width: Width) -> Op {
        match self {
            Self::Add => Op::Add(width),
            Self::Sub => Op::Sub(width),
            Self::Mul => Op::Mul(width),
        }
    }
}

impl Fits {
    /// 1 if the result differs from the one that is made with room to spare.
    pub fn overflows(&self) -> Expr {
        let Self { op, width, .. } = *self;
        let wide = match op {
            Arithmetic::Mul => 2 * width,
            _ => width + 1,
        };
        let extend = |value: Expr| match self.signed {
            true => value.resize_signed(width, wide),
            false => value.resize(width, wide),
        };
        let exact = op.at(wide).of(self.operands.clone().map(extend));
        let wrapped = extend(op.at(width).of(self.operands.clone()));
        exact.compare(IntPredicate::Ne, wrapped, wide)
    }
}
