//! The functional program: what the printer prints and the evaluator runs.
//!
//! An LLVM function is a [`Procedure`]: a driver, and a [`Function`] for each block. All of a
//! procedure's functions draw on one set of variables, and no function needs a variable's old value
//! after another has bound it again. So one frame of slots can serve a whole call.

use std::fmt;

use cranelift_entity::{PrimaryMap, entity_impl};
use num_bigint::BigUint;

use crate::conditions::Condition;
use crate::{BlockId, Diagnostic, Effect, Expr, Name, Span, Width};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ProcedureId(u32);
entity_impl!(ProcedureId, "procedure");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(u32);
entity_impl!(FunctionId, "function");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VarId(u32);
entity_impl!(VarId, "var");

/// Loops are numbered in the source order of their headers.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LoopId(u32);
entity_impl!(LoopId, "loop");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlobalIndex(u32);
entity_impl!(GlobalIndex, "global");

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub procedures: PrimaryMap<ProcedureId, Procedure>,
    /// Every procedure, callees first.
    pub groups: Vec<Group>,
    pub globals: PrimaryMap<GlobalIndex, Global>,
    /// Other names for procedures.
    pub aliases: Vec<(Name, ProcedureId)>,
    /// Runs the constructors, if there are any.
    pub start_up: Option<ProcedureId>,
    /// Runs the destructors, if there can be any. It keeps `retval`.
    pub shut_down: Option<ProcedureId>,
    /// Those that bear on every part of it.
    pub warnings: Vec<Diagnostic>,
    pub big_endian: bool,
}

/// One procedure, or several that call each other.
#[derive(Clone, Debug)]
pub struct Group {
    pub members: Vec<ProcedureId>,
    pub recursive: bool,
}

/// Something with an address: a variable, or a function or block whose address is taken.
#[derive(Clone, Debug)]
pub struct Global {
    pub name: Name,
    pub source: Source,
    pub span: Span,
    pub address: u64,
    /// 0 for a function or a block.
    pub size: u64,
    /// Runs of initial bytes, each at its offset. All other bytes are 0.
    pub data: Vec<(u64, Vec<u8>)>,
    pub contents: Contents,
    /// The globals that its address leads to.
    pub points_to: Vec<GlobalIndex>,
}

/// How far a global's `data` is what the real program starts with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    Known,
    /// `externally_initialized`: something outside the program may change it before the start.
    Provisional,
    /// `data` is empty, although the bytes may not be 0.
    Unknown(Unmodelled),
    /// The bytes of a function or a block, which are unknown too.
    Code,
    /// It is weak and not defined, so its address is 0.
    Null,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// The user's text, which spans point into.
    Input,
    /// The C library, or code made by the lowering. Its spans mean nothing.
    BuiltIn,
}

#[derive(Clone, Debug)]
pub struct Procedure {
    pub name: Name,
    pub source: Source,
    pub span: Span,
    pub vars: PrimaryMap<VarId, Var>,
    /// A variadic procedure has one more than in LLVM: the address of its other arguments.
    pub params: Vec<VarId>,
    /// The type of the value that it leaves in `retval`.
    pub result: Option<ValueType>,
    pub definition: Definition,
    /// The globals whose addresses it may hold, by name or folded into a number.
    pub uses: Vec<GlobalIndex>,
    /// Whether its blocks can halt for a reason that [is the model's own](crate::HaltReason::is_giving_up).
    /// Its driver then gives a state of which nothing is known.
    pub gives_up: bool,
    /// A release had no model of this function of the C library, and printed it whenever it was declared.
    pub was_constrained: bool,
    /// It makes the calls through pointers of one signature.
    pub is_dispatcher: bool,
}

#[derive(Clone, Debug)]
pub enum Definition {
    Modelled(Body),
    Constrained(Unmodelled),
}

/// Why a procedure, or the contents of a variable, has no model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unmodelled {
    NotDefined,
    Intrinsic,
    /// It is not defined, and for this reason the C library's function of its name does not serve.
    NotLinked(&'static str),
    /// It stands for whatever a pointer reaches that is none of the module's fitting functions.
    UnknownCallee,
    /// It uses this, such as "inline assembly".
    Uses(String),
}

#[derive(Clone, Debug)]
pub struct Var {
    pub name: VarName,
    pub ty: ValueType,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VarName {
    Register(Name),
    /// A value that the lowering made, named for its purpose.
    Helper(&'static str),
}

/// Only the width bears on meaning. The kind is for reading and showing values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ValueType {
    pub width: Width,
    pub kind: ValueKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ValueKind {
    Integer,
    Pointer,
    Float,
    /// A vector, array or struct.
    Packed,
}

/// A call opens a stack frame (the frame pointer is saved and set to the stack pointer), takes
/// `entry`, and closes the frame (the stack pointer is set to the frame pointer, which is restored).
#[derive(Clone, Debug)]
pub struct Body {
    pub entry: Jump,
    /// Callees first: a `Tail::Jump` or `Tail::While` only needs functions with lower ids.
    pub functions: PrimaryMap<FunctionId, Function>,
    pub loops: PrimaryMap<LoopId, Loop>,
    /// The LLVM blocks, for views of the CFG. They have no bearing on meaning.
    pub blocks: PrimaryMap<BlockId, Block>,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub name: Name,
    pub span: Span,
    pub phis: Vec<VarId>,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub role: Role,
    /// The LLVM block whose instructions it holds, if any.
    pub block: Option<BlockId>,
    /// Inside a loop, a function ends by yielding to that loop. Outside, it returns `st`.
    pub within: Option<LoopId>,
    /// Before `regs` and `st`.
    pub params: Vec<VarId>,
    /// Whether it takes `regs`, which holds the values that are too many to pass one by one.
    pub takes_registers: bool,
    pub statements: Vec<Statement>,
    pub tail: Tail,
    pub tail_origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// `f_%block`, or a later part of a block that was cut at a call or for its size.
    Block { part: u32 },
    /// `f_N`: the block that leads into loop N.
    LoopEntry(LoopId),
    /// `f_step_N`: the loop's header. Its parameters are the loop's slots.
    Step(LoopId),
    /// `f_step_N_while_wrap`.
    WhileWrap(LoopId),
    /// `f_continue_N`: goes on from the exit that was taken.
    Continuation(LoopId),
    /// Chooses among the entries of an irreducible cycle that holds a recursive call.
    Dispatch,
}

#[derive(Clone, Debug)]
pub struct Loop {
    /// 0 while the loop goes on, and then the number of the exit taken, from 1.
    pub done: VarId,
    pub exits: u32,
    /// What one iteration hands to the next, and the last one to the continuation.
    pub slots: Vec<VarId>,
    pub step: FunctionId,
    /// The one function whose tail is this loop's `Tail::While`.
    pub wrap: FunctionId,
}

/// The LLVM instruction that a statement or tail belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    pub span: Span,
    /// True for the first part of each instruction but a phi: running it counts as a step.
    pub begins_instruction: bool,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub action: Action,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum Action {
    Let(VarId, Expr),
    Do(Effect),
    /// A call outside the caller's own group. Each argument has its parameter's width.
    Call(ProcedureId, Vec<Expr>),
    /// An instruction that changes nothing, such as a hint.
    Nothing,
    /// Only [`annotate`](crate::annotate) gives these.
    Check(Box<Condition>),
}

/// A tail call. The arguments are bound at once, one for each parameter of the target.
#[derive(Clone, Debug)]
pub struct Jump {
    pub target: FunctionId,
    pub args: Vec<Expr>,
}

#[derive(Clone, Debug)]
pub enum Tail {
    /// Gives `st` back to the driver.
    Return,
    Jump(Jump),
    /// A jump back in a cycle that holds a recursive call. It goes by way of the group's recursion.
    Repeat(Jump),
    /// A call within the caller's own group, and then `resume`.
    Recurse {
        callee: ProcedureId,
        args: Vec<Expr>,
        resume: Jump,
    },
    /// The condition has 1 bit.
    If {
        condition: Expr,
        if_true: Box<Tail>,
        if_false: Box<Tail>,
    },
    /// The value has `width` bits. No key stands twice.
    Case {
        value: Expr,
        width: Width,
        arms: Vec<(Vec<BigUint>, Tail)>,
        default: Box<Tail>,
    },
    /// Ends an iteration of the loop that the function is within: binds its `done` and its slots
    /// at once. While `done` is 0 the step runs again; then the wrap goes on to its `then`.
    Yield {
        done: Expr,
        values: Vec<Expr>,
    },
    /// Runs a loop from the present values of its slots, and then takes `then`.
    While {
        run: LoopId,
        then: Jump,
    },
}

impl Procedure {
    pub fn body(&self) -> Option<&Body> {
        match &self.definition {
            Definition::Modelled(body) => Some(body),
            Definition::Constrained(_) => None,
        }
    }
}

impl ValueType {
    /// Floats and integers are passed in different registers.
    pub(crate) fn travels_as(self, other: Self) -> bool {
        let kinds = [self.kind, other.kind];
        kinds.contains(&ValueKind::Packed)
            || (self.kind == ValueKind::Float) == (other.kind == ValueKind::Float)
    }
}

impl fmt::Display for VarName {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Register(name) => write!(out, "%{name}"),
            Self::Helper(name) => out.write_str(name),
        }
    }
}

impl fmt::Display for ValueType {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.kind, self.width) {
            (ValueKind::Integer, width) => write!(out, "i{width}"),
            (ValueKind::Pointer, _) => out.write_str("ptr"),
            (ValueKind::Float, 32) => out.write_str("float"),
            (ValueKind::Float, 64) => out.write_str("double"),
            (ValueKind::Float, width) => write!(out, "{width}-bit float"),
            (ValueKind::Packed, width) => write!(out, "{width} packed bits"),
        }
    }
}
