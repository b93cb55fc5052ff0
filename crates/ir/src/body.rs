//! Function bodies. Block parameters stand for phis, and edges carry their arguments.

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap, entity_impl};

use crate::{
    BinaryOp, CastOp, Clause, ConstantId, Convention, Dominators, Flags, FloatPredicate,
    IntPredicate, Name, NodeId, Passing, Span, TypeId,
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

impl Body {
    /// One for each edge, as a phi has.
    pub fn predecessors(&self) -> SecondaryMap<BlockId, Vec<BlockId>> {
        let mut predecessors = SecondaryMap::<_, Vec<_>>::new();
        for (from, to) in self.edges() {
            predecessors[to].push(from);
        }
        predecessors
    }

    /// Its nodes are the indexes of the blocks.
    pub fn dominators(&self) -> Dominators {
        let edges = self.edges().map(|(from, to)| (from.index(), to.index()));
        Dominators::new(self.blocks.len(), &Vec::from_iter(edges))
    }

    /// The block of each value, and how many of its instructions have run once the value is made.
    pub fn definitions(&self) -> SecondaryMap<ValueId, (BlockId, usize)> {
        let mut definitions = SecondaryMap::with_default((BlockId::new(0), 0));
        for (id, block) in &self.blocks {
            for &phi in &block.phis {
                definitions[phi] = (id, 0);
            }
            for (done, instruction) in (1..).zip(&block.instructions) {
                if let Some(result) = instruction.result {
                    definitions[result] = (id, done);
                }
            }
        }
        definitions
    }

    fn edges(&self) -> impl Iterator<Item = (BlockId, BlockId)> {
        let blocks = self.blocks.iter();
        blocks.flat_map(|(id, block)| block.terminator.edges().map(move |it| (id, it.target)))
    }
}

#[derive(Clone, Debug)]
pub struct Value {
    pub name: Name,
    pub ty: TypeId,
    /// Those of its definition: when it is poison, and whether it may be.
    pub flags: Flags,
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
    pub terminator_location: Option<NodeId>,
    pub debug_records: Vec<DebugRecord>,
}

/// From here on, a variable of the source has this value or lies at this address.
#[derive(Clone, Debug)]
pub struct DebugRecord {
    /// How many of the block's `instructions` come before it.
    pub position: usize,
    pub variable: NodeId,
    /// `None` unless it is a register or a plain number. It need not dominate the record.
    pub value: Option<Operand>,
    /// The global whose address it is. As an operand, that would count as taking the address.
    pub global: Option<Name>,
    /// It is `undef` or `poison`.
    pub is_undefined: bool,
    pub is_address: bool,
    /// The DWARF operations that lead from the value to the variable, as written. Mostly empty.
    pub expression: Box<str>,
    pub location: Option<NodeId>,
}

#[derive(Clone, Debug)]
pub struct Instruction {
    pub result: Option<ValueId>,
    pub operation: Operation,
    /// What a load, a store or an atomic operation promises of its address.
    pub align: Option<u64>,
    pub location: Option<NodeId>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Value(ValueId),
    Constant(ConstantId),
}

/// The result's type and flags are those of the value or constant that holds the operation.
/// Orderings, `volatile` and `tail` are dropped.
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
    Call(Box<Call>),
    LandingPad(Vec<Clause<ConstantId>>),
    /// `catchpad`, `cleanuppad`, or the result of `catchswitch`.
    FuncletPad,
}

impl Operation {
    pub fn operands(&self) -> Vec<Operand> {
        match *self {
            Self::FNeg(a)
            | Self::Cast(_, a)
            | Self::Freeze(a)
            | Self::ExtractValue { aggregate: a, .. }
            | Self::Load { address: a }
            | Self::VaArg { list: a } => vec![a],
            Self::Binary(_, a, b)
            | Self::ICmp(_, a, b)
            | Self::FCmp(_, a, b)
            | Self::InsertValue {
                aggregate: a,
                value: b,
                ..
            }
            | Self::ExtractElement {
                vector: a,
                index: b,
            }
            | Self::ShuffleVector {
                first: a,
                second: b,
                ..
            }
            | Self::Store {
                value: a,
                address: b,
            }
            | Self::AtomicRmw {
                address: a,
                value: b,
                ..
            } => vec![a, b],
            Self::Select {
                condition: a,
                if_true: b,
                if_false: c,
            }
            | Self::InsertElement {
                vector: a,
                value: b,
                index: c,
            }
            | Self::CmpXchg {
                address: a,
                expected: b,
                replacement: c,
            } => vec![a, b, c],
            Self::GetElementPtr {
                base, ref indices, ..
            } => [&[base], &indices[..]].concat(),
            Self::Alloca { count, .. } => Vec::from_iter(count),
            Self::Call(ref call) => {
                let callee = match call.callee {
                    Callee::Pointer(pointer) => Some(pointer),
                    Callee::InlineAssembly { .. } => None,
                };
                callee
                    .into_iter()
                    .chain(call.args.iter().map(|arg| arg.0))
                    .collect()
            }
            Self::Fence | Self::LandingPad(_) | Self::FuncletPad => Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Call {
    pub callee: Callee,
    /// The `Type::Function` of the call, which may differ from the callee's own.
    pub ty: TypeId,
    pub args: Vec<(Operand, Passing)>,
    pub convention: Convention,
    /// With those of its attribute groups.
    pub flags: Flags,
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
    Resume(Operand),
    /// `catchswitch`, `catchret` or `cleanupret`.
    Unwind {
        successors: Vec<Edge>,
    },
    Unreachable,
}

impl Terminator {
    /// In source order, so the default of a switch comes first. A target may repeat.
    pub fn edges(&self) -> impl Iterator<Item = &Edge> {
        let (first, second, rest, cases): (_, _, &[Edge], &[(ConstantId, Edge)]) = match self {
            Self::Return(_) | Self::Resume(_) | Self::Unreachable => (None, None, &[], &[]),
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
