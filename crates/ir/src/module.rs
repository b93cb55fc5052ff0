//! A module, its globals and its constants.

use cranelift_entity::{PrimaryMap, entity_impl};
use num_bigint::BigUint;

use crate::{Body, DataLayout, Name, Operand, Operation, Span, TypeId, TypeLayout, Types};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlobalId(u32);
entity_impl!(GlobalId, "global");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ConstantId(u32);
entity_impl!(ConstantId, "constant");

#[derive(Clone, Debug, Default)]
pub struct Module {
    pub layout: DataLayout,
    pub triple: Option<String>,
    pub types: Types,
    /// In source order, and then those that an excerpt uses without declaring them.
    pub globals: PrimaryMap<GlobalId, Global>,
    pub constants: PrimaryMap<ConstantId, Constant>,
    pub aliases: Vec<Alias>,
}

impl Module {
    /// # Panics
    /// If the operand is a value and `body` is not the body that defines it.
    pub fn operand_type(&self, body: Option<&Body>, operand: Operand) -> TypeId {
        match operand {
            Operand::Value(value) => body.expect("a value has a body").values[value].ty,
            Operand::Constant(constant) => self.constants[constant].ty,
        }
    }

    /// The type as LLVM spells it, for messages.
    pub fn type_name(&self, ty: TypeId) -> String {
        self.types.name(ty)
    }

    /// `None` if the type is unsized or scalable, or if its size in bits overflows.
    pub fn layout_of(&self, ty: TypeId) -> Option<TypeLayout> {
        self.types.layout(ty)
    }

    /// The byte offset of each field of a struct that has a layout.
    pub fn field_offsets(&self, ty: TypeId) -> &[u64] {
        self.types.offsets(ty)
    }
}

#[derive(Clone, Debug)]
pub struct Global {
    pub name: Name,
    /// The whole of a variable or declaration; the header of a definition.
    pub span: Span,
    pub address_space: u32,
    pub kind: GlobalKind,
}

#[derive(Clone, Debug)]
pub enum GlobalKind {
    Variable(Variable),
    Function(Function),
    IFunc,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub ty: TypeId,
    pub initializer: Option<ConstantId>,
    pub align: Option<u64>,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// A `Type::Function`.
    pub ty: TypeId,
    /// One entry for each parameter of `ty`.
    pub passing: Vec<Passing>,
    pub body: Option<Body>,
}

/// How an argument reaches the callee.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Passing {
    Direct,
    /// `byval`: the callee gets its own copy of the pointee.
    ByValue {
        ty: TypeId,
        align: Option<u64>,
    },
}

/// An alias. Its uses are already replaced by `target`.
#[derive(Clone, Debug)]
pub struct Alias {
    pub name: Name,
    pub target: ConstantId,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Constant {
    pub ty: TypeId,
    pub kind: ConstantKind,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ConstantKind {
    /// An integer reduced to its width, or a float as the bits of its own format.
    Bits(BigUint),
    /// `null`, `none`, or the `zeroinitializer` of anything but an integer or float.
    Zero,
    /// `undef` or `poison`.
    Undefined,
    /// A `c"..."` array.
    Bytes(Vec<u8>),
    /// The fields of a struct, or the elements of an array or vector.
    Aggregate(Vec<ConstantId>),
    Splat(ConstantId),
    /// The address of a global; also `dso_local_equivalent` and `no_cfi`.
    Address(GlobalId),
    BlockAddress {
        function: GlobalId,
        block: Name,
    },
    /// A constant expression. Its operands are all constants.
    Expression(Box<Operation>),
    /// Metadata as an argument, `ptrauth`, and so on, under the name that a message should use.
    Opaque(String),
}
