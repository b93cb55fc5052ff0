//! The syntax tree. It keeps what can bear on a program's meaning, and where its debug information
//! is. Most attributes, comdats and summaries are parsed and then dropped.

use std::borrow::Cow;

use crate::metadata::NodeId;
use crate::{
    BinaryOp, CastOp, Convention, Flags, FloatKind, FloatPredicate, IntPredicate, Linkage, Span,
};

#[derive(Debug, Default)]
pub struct Module<'a> {
    /// The last `target datalayout`.
    pub data_layout: Option<(String, Span)>,
    pub triple: Option<(String, Span)>,
    pub types: Vec<TypeDefinition<'a>>,
    pub globals: Vec<Global<'a>>,
    pub attribute_groups: Vec<(u32, Attributes<'a>)>,
    /// The text of each `module asm`.
    pub assembly: Vec<(String, Span)>,
    /// Where metadata nodes are defined.
    pub metadata: Vec<Span>,
    pub era: Era,
}

/// Which side of LLVM 3.7 the module's spelling is on. Some calls and casts read differently.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Era {
    #[default]
    Unknown,
    /// Pointers say what is loaded, indexed or called: `load i32* %p`.
    ImplicitTypes,
    /// Instructions say so themselves: `load i32, i32* %p`.
    ExplicitTypes,
}

/// A name without its sigil, quotes or escapes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Name<'a> {
    Numbered(u32),
    Text(Cow<'a, [u8]>),
}

#[derive(Clone, Debug)]
pub struct Identifier<'a> {
    pub name: Name<'a>,
    pub span: Span,
}

#[derive(Debug)]
pub struct TypeDefinition<'a> {
    pub name: Identifier<'a>,
    /// `None` for `opaque`.
    pub body: Option<Type<'a>>,
}

#[derive(Clone, Debug)]
pub struct Type<'a> {
    pub kind: TypeKind<'a>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind<'a> {
    Void,
    Int(u32),
    Float(FloatKind),
    Label,
    Metadata,
    Token,
    Mmx,
    Amx,
    Named(Name<'a>),
    /// `ptr` has no pointee.
    Pointer(Option<Box<Type<'a>>>, AddressSpace),
    Array(u64, Box<Type<'a>>),
    Vector {
        length: u32,
        element: Box<Type<'a>>,
        scalable: bool,
    },
    Struct {
        fields: Box<[Type<'a>]>,
        packed: bool,
    },
    Function(Box<Signature<'a>>),
    Target(Box<TargetType<'a>>),
}

#[derive(Clone, Debug)]
pub struct Signature<'a> {
    pub result: Type<'a>,
    pub params: Vec<Type<'a>>,
    pub variadic: bool,
}

#[derive(Clone, Debug)]
pub struct TargetType<'a> {
    pub name: Cow<'a, [u8]>,
    pub types: Vec<Type<'a>>,
    pub integers: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AddressSpace {
    Numbered(u32),
    // The spaces that the data layout chooses: `"A"`, `"G"` and `"P"`.
    Alloca,
    Globals,
    Program,
}

#[derive(Debug)]
pub struct Typed<'a> {
    pub ty: Type<'a>,
    pub value: Value<'a>,
}

#[derive(Debug)]
pub struct Value<'a> {
    pub kind: ValueKind<'a>,
    pub span: Span,
}

#[derive(Debug)]
pub enum ValueKind<'a> {
    Local(Name<'a>),
    /// Also `dso_local_equivalent` and `no_cfi`.
    Global(Name<'a>),
    Integer(Integer<'a>),
    /// The bits of a literal. Decimal and plain hexadecimal literals are doubles.
    Float(FloatKind, [u64; 2]),
    Bool(bool),
    Null,
    None,
    Zero,
    /// `undef` or `poison`.
    Undefined {
        is_poison: bool,
    },
    Bytes(Cow<'a, [u8]>),
    Aggregate(Brackets, Box<[Typed<'a>]>),
    Splat(Box<Typed<'a>>),
    BlockAddress(Box<(Identifier<'a>, Identifier<'a>)>),
    SignedPointer(Box<[Typed<'a>]>),
    Expression(Box<Expression<'a>>, Flags),
}

#[derive(Clone, Copy, Debug)]
pub struct Integer<'a> {
    pub digits: &'a str,
    pub notation: Notation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Decimal,
    NegativeDecimal,
    Hex,
    /// The highest bit that is set is the sign.
    SignedHex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Brackets {
    Array,
    Vector,
    Struct,
    PackedStruct,
}

/// An operation that may be an instruction or a constant.
#[derive(Debug)]
pub enum Expression<'a> {
    Binary(BinaryOp, [Typed<'a>; 2]),
    ICmp(IntPredicate, [Typed<'a>; 2]),
    FCmp(FloatPredicate, [Typed<'a>; 2]),
    FNeg(Typed<'a>),
    Freeze(Typed<'a>),
    Cast(CastOp, Typed<'a>, Type<'a>),
    Select(Box<[Typed<'a>; 3]>),
    GetElementPtr(Address<'a>, Vec<Typed<'a>>),
    ExtractValue(Typed<'a>, Vec<u32>),
    InsertValue(Box<[Typed<'a>; 2]>, Vec<u32>),
    ExtractElement([Typed<'a>; 2]),
    InsertElement(Box<[Typed<'a>; 3]>),
    ShuffleVector(Box<[Typed<'a>; 3]>),
}

/// A pointer, and the type that it is taken to point to if that is written separately.
#[derive(Debug)]
pub struct Address<'a> {
    pub pointee: Option<Type<'a>>,
    pub pointer: Typed<'a>,
}

#[derive(Debug, Default)]
pub struct Attributes<'a> {
    pub align: Option<u64>,
    pub address_space: Option<AddressSpace>,
    /// `byval`, with its type if that is written.
    pub by_value: Option<Option<Box<Type<'a>>>>,
    pub flags: Flags,
    pub linkage: Option<Linkage>,
    pub convention: Convention,
    /// The `!dbg` attachment.
    pub debug: Option<NodeId>,
    pub others: Vec<Attribute<'a>>,
}

/// The rarer attributes.
#[derive(Debug)]
pub enum Attribute<'a> {
    Group(u32),
    /// `"key"="value"`. The value may be empty.
    Text(Cow<'a, [u8]>, Cow<'a, [u8]>),
    Section(String),
    ElementType(Type<'a>),
    Prefix(Box<Typed<'a>>),
    Personality(Box<Typed<'a>>),
}

#[derive(Debug)]
pub struct Global<'a> {
    pub name: Option<Identifier<'a>>,
    /// Without the body of a function.
    pub span: Span,
    /// For a function, these are not the attributes of its result.
    pub attributes: Attributes<'a>,
    pub kind: GlobalKind<'a>,
}

#[derive(Debug)]
pub enum GlobalKind<'a> {
    Variable {
        ty: Type<'a>,
        initializer: Option<Value<'a>>,
        is_constant: bool,
    },
    Function(Function<'a>),
    Alias(Aliasee<'a>),
    IFunc(Aliasee<'a>),
}

/// An expression may stand here without its type.
#[derive(Debug)]
pub struct Aliasee<'a> {
    pub ty: Option<Type<'a>>,
    pub value: Value<'a>,
}

#[derive(Debug)]
pub struct Function<'a> {
    pub result: Type<'a>,
    pub result_flags: Flags,
    pub params: Vec<Parameter<'a>>,
    pub variadic: bool,
    pub blocks: Option<Vec<Block<'a>>>,
}

#[derive(Debug)]
pub struct Parameter<'a> {
    pub ty: Type<'a>,
    pub attributes: Attributes<'a>,
    pub name: Option<Identifier<'a>>,
    pub span: Span,
}

#[derive(Debug, Default)]
pub struct Block<'a> {
    pub label: Option<Identifier<'a>>,
    pub span: Span,
    /// The last, and only the last, is a terminator.
    pub instructions: Vec<Instruction<'a>>,
    pub debug_records: Vec<DebugRecord<'a>>,
    /// The registers that metadata mentions, other than as the value of a debug record.
    pub mentions: Vec<Typed<'a>>,
}

/// `#dbg_value` or one of its kin, or the call of `llvm.dbg.*` that means the same.
#[derive(Debug)]
pub struct DebugRecord<'a> {
    /// How many of the block's instructions come before it.
    pub position: usize,
    pub variable: NodeId,
    /// `None` for a list of values.
    pub value: Option<Typed<'a>>,
    pub is_address: bool,
    /// What is between the brackets of its `!DIExpression`.
    pub expression: &'a str,
    pub location: Option<NodeId>,
}

#[derive(Debug)]
pub struct Instruction<'a> {
    pub result: Option<Identifier<'a>>,
    pub kind: InstructionKind<'a>,
    pub flags: Flags,
    /// Of an access to memory.
    pub align: Option<u64>,
    pub location: Option<NodeId>,
    pub span: Span,
}

#[derive(Debug)]
pub enum InstructionKind<'a> {
    Expression(Expression<'a>),
    Phi(Type<'a>, Vec<(Value<'a>, Identifier<'a>)>),
    Alloca {
        element: Type<'a>,
        count: Option<Typed<'a>>,
        attributes: Box<Attributes<'a>>,
    },
    Load(Address<'a>),
    /// The value, and then the address.
    Store([Typed<'a>; 2]),
    Fence,
    /// Until 3.4 there was one ordering, and the result had no success flag.
    CmpXchg {
        operands: Box<[Typed<'a>; 3]>,
        has_flag: bool,
    },
    AtomicRmw(&'a str, Box<[Typed<'a>; 2]>),
    VaArg(Typed<'a>, Type<'a>),
    Call(Box<Call<'a>>),
    LandingPad(Type<'a>, Vec<Clause<Typed<'a>>>),
    /// `catchpad` or `cleanuppad`, with its parent.
    FuncletPad(Value<'a>, Vec<Argument<'a>>),
    Terminator(Terminator<'a>),
}

/// Which exceptions a `landingpad` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Clause<Constant> {
    Cleanup,
    Catch(Constant),
    Filter(Constant),
}

#[derive(Debug)]
pub enum Terminator<'a> {
    Return(Option<Typed<'a>>),
    Jump(Identifier<'a>),
    Branch(Typed<'a>, [Identifier<'a>; 2]),
    Switch(Typed<'a>, Identifier<'a>, Vec<(Typed<'a>, Identifier<'a>)>),
    IndirectBranch(Typed<'a>, Vec<Identifier<'a>>),
    Invoke(Box<Call<'a>>, [Identifier<'a>; 2]),
    CallBranch(Box<Call<'a>>, Identifier<'a>, Vec<Identifier<'a>>),
    Resume(Typed<'a>),
    CatchSwitch(Value<'a>, Vec<Identifier<'a>>),
    /// `catchret` or `cleanupret`.
    FuncletReturn(Value<'a>, Vec<Identifier<'a>>),
    Unreachable,
}

#[derive(Debug)]
pub struct Call<'a> {
    /// The result type, the function type, or until 3.6 a pointer to the function type.
    pub ty: Type<'a>,
    /// Those of the result, and those of the call itself.
    pub attributes: Attributes<'a>,
    pub callee: Callee<'a>,
    pub args: Vec<Argument<'a>>,
    /// The arguments end with `...`.
    pub forwards_others: bool,
    pub bundles: Vec<(Cow<'a, [u8]>, Vec<Argument<'a>>)>,
}

#[derive(Debug)]
pub enum Callee<'a> {
    Value(Value<'a>),
    Assembly {
        template: Cow<'a, [u8]>,
        constraints: Cow<'a, [u8]>,
    },
}

#[derive(Debug)]
pub enum Argument<'a> {
    Value(Typed<'a>, Attributes<'a>),
    Metadata(Span),
}
