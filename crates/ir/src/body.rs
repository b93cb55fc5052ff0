//! Function bodies. Block parameters stand for phis, and edges carry their arguments.

use cranelift_entity::{PrimaryMap, entity_impl};

use crate::{
    BinaryOp, CastOp, ConstantId, FloatPredicate, IntPredicate, Name, Passing, Span, TypeId,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ValueId(u32);
entity_impl!(ValueId, "value");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BlockId(u32);
entity_impl!(BlockId, "block");

#[derive(Clone, Debug)]
pub struct Body {
    pub params: Vec<ValueId>,
    pub values: PrimaryMap<ValueId, Value>,
    /// In source order, so the entry is block 0. Unreachable blocks are kept.
    pub blocks: PrimaryMap<BlockId, Block>,
}

#[derive(Clone, Debug)]
pub struct Value {
    pub name: Name,
    pub ty: TypeId,
    /// The parameter, phi or instruction that defines it.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub name: Name,
    /// From the label, or the first instruction, to the end of the terminator.
    pub span: Span,
    pub phis: Vec<ValueId>,
    /// Without phis, debug records and calls of `llvm.dbg.*`. An `invoke` or `callbr` is a last
    /// `Operation::Call` here, and then a terminator with the same span.
    pub instructions: Vec<Instruction>,
    pub terminator: Terminator,
    pub terminator_span: Span,
}

#[derive(Clone, Debug)]
pub struct Instruction {
    pub result: Option<ValueId>,
    pub operation: Operation,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Value(ValueId),
    Constant(ConstantId),
}

/// Flags that only add poison or fast-math freedom, orderings and alignments of accesses are
/// dropped. The result's type is that of the value or constant that holds the operation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Binary(BinaryOp, Operand, Operand),
    FNeg(Operand),
    ICmp(IntPredicate, Operand, Operand),
    FCmp(FloatPredicate, Operand, Operand),
    Cast(CastOp, Operand),
    Select {
        condition: Operand,
        if_true: Operand,
        if_false: Operand,
    },
    Freeze(Operand),
    /// An index into a struct is always a scalar `ConstantKind::Bits`.
    GetElementPtr {
        element: TypeId,
        base: Operand,
        indices: Vec<Operand>,
    },
    ExtractValue {
        aggregate: Operand,
        path: Vec<u32>,
    },
    InsertValue {
        aggregate: Operand,
        value: Operand,
        path: Vec<u32>,
    },
    ExtractElement {
        vector: Operand,
        index: Operand,
    },
    InsertElement {
        vector: Operand,
        value: Operand,
        index: Operand,
    },
    ShuffleVector {
        first: Operand,
        second: Operand,
        mask: ConstantId,
    },
    Alloca {
        element: TypeId,
        count: Option<Operand>,
        align: Option<u64>,
    },
    Load {
        address: Operand,
    },
    Store {
        value: Operand,
        address: Operand,
    },
    Fence,
    /// The result is `{ T, i1 }`, or a bare `T` in the spelling of LLVM 3.4 and before.
    CmpXchg {
        address: Operand,
        expected: Operand,
        replacement: Operand,
    },
    /// `operation` is the keyword: `xchg`, `add`, `uinc_wrap`, ...
    AtomicRmw {
        operation: String,
        address: Operand,
        value: Operand,
    },
    VaArg {
        list: Operand,
    },
    Call(Call),
    /// `landingpad`, `catchpad`, `cleanuppad`, or the result of `catchswitch`.
    ExceptionPad,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Call {
    pub callee: Callee,
    /// The `Type::Function` of the call, which may differ from the callee's own.
    pub ty: TypeId,
    pub args: Vec<(Operand, Passing)>,
    /// A `musttail` call that also passes on the caller's own `...`.
    pub forwards_others: bool,
    /// The tags of its operand bundles.
    pub bundles: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    Pointer(Operand),
    InlineAssembly {
        template: Vec<u8>,
        constraints: Vec<u8>,
    },
}

#[derive(Clone, Debug)]
pub struct Edge {
    pub target: BlockId,
    /// One for each phi of the target.
    pub args: Vec<Operand>,
}

#[derive(Clone, Debug)]
pub enum Terminator {
    Return(Option<Operand>),
    Jump(Edge),
    Branch {
        condition: Operand,
        if_true: Edge,
        if_false: Edge,
    },
    Switch {
        value: Operand,
        cases: Vec<(ConstantId, Edge)>,
        default: Edge,
    },
    IndirectBranch {
        address: Operand,
        targets: Vec<Edge>,
    },
    Invoke {
        normal: Edge,
        unwind: Edge,
    },
    CallBranch {
        normal: Edge,
        indirect: Vec<Edge>,
    },
    /// `resume`, `catchswitch`, `catchret` or `cleanupret`.
    Unwind {
        successors: Vec<Edge>,
    },
    Unreachable,
}

impl Terminator {
    /// In source order, so the default of a switch comes first. A target may repeat.
    pub fn edges(&self) -> impl Iterator<Item = &Edge> {
        let (first, second, rest, cases): (_, _, &[Edge], &[(ConstantId, Edge)]) = match self {
            Self::Return(_) | Self::Unreachable => (None, None, &[], &[]),
            Self::Jump(edge) => (Some(edge), None, &[], &[]),
            Self::Branch {
                if_true, if_false, ..
            } => (Some(if_true), Some(if_false), &[], &[]),
            Self::Switch { cases, default, .. } => (Some(default), None, &[], cases),
            Self::IndirectBranch { targets, .. } => (None, None, targets, &[]),
            Self::Invoke { normal, unwind } => (Some(normal), Some(unwind), &[], &[]),
            Self::CallBranch { normal, indirect } => (Some(normal), None, indirect, &[]),
            Self::Unwind { successors } => (None, None, successors, &[]),
        };
        let cases = cases.iter().map(|(_, edge)| edge);
        first.into_iter().chain(second).chain(rest).chain(cases)
    }
}
