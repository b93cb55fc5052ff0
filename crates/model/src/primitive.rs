//! Expressions, effects, and the primitive operations that they are made of.
//!
//! Every value is a natural number below 2^width. Each item names the term that it prints as.

use num_bigint::BigUint;

use crate::{FloatPredicate, GlobalIndex, IntPredicate, VarId};

/// A number of bits, at least 1.
pub type Width = u32;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Expr {
    Var(VarId),
    Const(BigUint),
    /// The address of a global variable, a function or a block: `*@name*`.
    Address(GlobalIndex),
    Apply(Op, Vec<Expr>),
    /// `(bits (+ base (* scale index) ... offset) w-1 0)`. Each index has `width` bits.
    Offset {
        width: Width,
        base: Box<Expr>,
        scaled: Vec<(u64, Expr)>,
        offset: i64,
    },
    /// `(wfrombytes n (loadbytes n address st))`, little-endian, of width 8n.
    Load {
        bytes: u32,
        address: Box<Expr>,
    },
    /// `(reg index width regs)`: a value that `Effect::SetRegister` put by.
    Register {
        index: u32,
        width: Width,
    },
    /// `(bits (retval st) w-1 0)`.
    ReturnValue(Width),
    /// `(stack-top align w st)`: the stack pointer rounded up to `align`, modulo 2^w.
    StackTop {
        align: u64,
        width: Width,
    },
    /// `(heap-top st)`: the heap pointer modulo 2^64.
    HeapTop,
    /// `(halted st)`: 1 once the program has halted, else 0.
    Halted,
}

/// A pure operation. `w` is the width of its operands and, unless it says otherwise, its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// `(bits (+ a b) w-1 0)`, and likewise for the next two.
    Add(Width),
    Sub(Width),
    Mul(Width),
    /// `(udiv a b w)`, and likewise for the next three. All give 0 when `b` is 0, and signed
    /// overflow wraps; the evaluator stops on both.
    UDiv(Width),
    SDiv(Width),
    URem(Width),
    SRem(Width),
    /// `(shl a b w)`, `lshr`, `ashr`. All give 0 when `b` is `w` or more.
    Shl(Width),
    LShr(Width),
    AShr(Width),
    /// `(logand a b)`, `logior`, `logxor`.
    And(Width),
    Or(Width),
    Xor(Width),
    /// `(icmp= a b)`, `icmp/=`, `icmp<`, `icmp<=`, `icmp>`, `icmp>=`, and for signed operands
    /// `(icmp-s< a b w)` and its kin. The result has 1 bit.
    ICmp(IntPredicate, Width),
    /// `(select c a b)`: `a` if `c` is 1, else `b`.
    Select(Width),
    /// `(bits a high low)`, for an `a` of `from` bits.
    Bits {
        from: Width,
        high: u32,
        low: u32,
    },
    /// `(setbits a w high low b)`: `a` with those bits replaced by `b`.
    SetBits {
        width: Width,
        high: u32,
        low: u32,
    },
    /// `(zext a from to)`.
    ZExt {
        from: Width,
        to: Width,
    },
    /// `(sext a from to)`.
    SExt {
        from: Width,
        to: Width,
    },
    /// `(pack-lanes lanes w (list a ...))`: the operands side by side, the first in the lowest bits.
    Pack {
        lanes: u32,
        width: Width,
    },
    /// `(umin a b w)`, and likewise for the next three.
    UMin(Width),
    UMax(Width),
    SMin(Width),
    SMax(Width),
    /// `(ctpop a w)`, and likewise for the next four. Counting the zeros of 0 gives `w`.
    CtPop(Width),
    Ctlz(Width),
    Cttz(Width),
    /// `w` is a multiple of 8.
    BSwap(Width),
    BitReverse(Width),
    /// `(fshl a b c w)`, `fshr`: LLVM's funnel shifts, by `c` modulo `w`.
    FShl(Width),
    FShr(Width),
    /// `(fadd a b w)` and so on. A float's width names its format: IEEE 754 binary16, 32, 64 or
    /// 128, or x87's 80 bits. Rounding is to nearest even, and every NaN that an operation gives
    /// is the positive quiet NaN with no payload.
    Float(FloatOp, Width),
    /// `(fcmp :olt a b w)`. The result has 1 bit.
    FCmp(FloatPredicate, Width),
    /// `(fpconvert a from to)`, between float formats.
    FpConvert {
        from: Width,
        to: Width,
    },
    /// `(fptoui a from to)`, `fptosi`: toward zero, and 0 for a NaN or a value out of range.
    /// Saturating, `fptoui-sat` and `fptosi-sat` give the nearest integer in range, and 0 for a NaN.
    FpToInt {
        from: Width,
        to: Width,
        signed: bool,
        saturating: bool,
    },
    /// `(uitofp a from to)`, `sitofp`.
    IntToFp {
        from: Width,
        to: Width,
        signed: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FloatOp {
    /// `fadd`, `fsub`, `fmul`, `fdiv`, `frem` (as C's `fmod`).
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    /// `fsqrt`.
    Sqrt,
    /// `(fma a b c w)`, rounded once.
    Fma,
    /// `fp-floor`, `fp-ceil`, `fp-trunc`, `fp-round` (ties away), `fp-roundeven`.
    Floor,
    Ceil,
    Trunc,
    Round,
    RoundEven,
    /// `fp-minnum`, `fp-maxnum`: a NaN operand gives the other one. -0 is below +0.
    MinNum,
    MaxNum,
    /// `fp-minimum`, `fp-maximum`: a NaN operand gives NaN. -0 is below +0.
    Minimum,
    Maximum,
}

/// A change of `st`, or of `regs`.
#[derive(Clone, Debug)]
pub enum Effect {
    /// `(storebytes n address (wtobytes n value) st)`, little-endian. `value` has `width` bits,
    /// at most 8n.
    Store {
        bytes: u32,
        address: Expr,
        value: Expr,
        width: Width,
    },
    /// `(copybytes count to from st)`, right for ranges that overlap too.
    Copy { count: Expr, to: Expr, from: Expr },
    /// `(fillbytes count to byte st)`.
    Fill { count: Expr, to: Expr, byte: Expr },
    /// `(alloca address size st)`: the stack pointer becomes `address + size`.
    Alloca { address: Expr, size: Expr },
    /// `(update-stack address st)`.
    SetStack(Expr),
    /// `(update-heap address st)`.
    SetHeap(Expr),
    /// `(update-retval value st)`.
    SetReturnValue(Expr),
    /// `(output-byte byte st)`.
    Output(Expr),
    /// `(halt :reason status st)`. Only `Exit` has a status other than 0; it has 32 bits.
    Halt(HaltReason, Expr),
    /// `(set-reg index value regs)`. Each call of a procedure has its own `regs`, at first all 0.
    SetRegister { index: u32, value: Expr },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HaltReason {
    Exit,
    Abort,
    Assertion,
    Trap,
    Unreachable,
    /// A call through null, or an indirect branch to an address that is not one of its targets.
    BadPointer,
    /// An exception is on its way to a handler.
    Unwind,
    /// A `printf` conversion that has no model.
    Format,
    /// A stream other than `stdout` and `stderr`.
    Stream,
}

impl HaltReason {
    /// Whether the real program goes on, and only the model cannot. Such a halt takes control out to
    /// a driver, which puts an unknown state in its place. The runtime's `gave-up-p` lists the same.
    pub fn is_giving_up(self) -> bool {
        matches!(self, Self::Unwind | Self::Format | Self::Stream)
    }

    const KEYWORDS: [(Self, &str); 9] = [
        (Self::Exit, ":exit"),
        (Self::Abort, ":abort"),
        (Self::Assertion, ":assertion"),
        (Self::Trap, ":trap"),
        (Self::Unreachable, ":unreachable"),
        (Self::BadPointer, ":bad-pointer"),
        (Self::Unwind, ":unwind"),
        (Self::Format, ":format"),
        (Self::Stream, ":stream"),
    ];

    /// The state's `halt-reason`.
    pub fn keyword(self) -> &'static str {
        let entry = Self::KEYWORDS.iter().find(|entry| entry.0 == self);
        entry.expect("every reason has a keyword").1
    }

    /// ACL2 prints keywords in upper case.
    pub fn from_keyword(keyword: &str) -> Option<Self> {
        let mut entries = Self::KEYWORDS.iter();
        Some(
            entries
                .find(|entry| entry.1.eq_ignore_ascii_case(keyword))?
                .0,
        )
    }
}
