//! A module, its globals and its constants.

use std::sync::Arc;

use cranelift_entity::{PrimaryMap, entity_impl};
use num_bigint::BigUint;

use crate::target::Target;
use crate::{
    Body, CastOp, Convention, DataLayout, Flags, Linkage, Name, NodeId, Operand, Operation, Span,
    TypeId, TypeLayout, Types,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlobalId(u32);
entity_impl!(GlobalId, "global");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ConstantId(u32);
entity_impl!(ConstantId, "constant");

#[derive(Clone, Debug, Default)]
pub struct Module {
    pub layout: DataLayout,
    pub target: Target,
    pub types: Types,
    /// In source order, and then those that an excerpt uses without declaring them.
    pub globals: PrimaryMap<GlobalId, Global>,
    pub constants: PrimaryMap<ConstantId, Constant>,
    pub aliases: Vec<Alias>,
    /// The text of each `module asm`.
    pub assembly: Vec<(String, Span)>,
    /// Where metadata nodes are defined, for [`DebugInfo`](crate::debug::DebugInfo) to read.
    pub(crate) metadata: Vec<Span>,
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

    /// The global that a constant points at, through any casts.
    pub fn global_at(&self, mut pointer: ConstantId) -> Option<GlobalId> {
        loop {
            match &self.constants[pointer].kind {
                ConstantKind::Address(id) => return Some(*id),
                ConstantKind::Expression(operation, _) => match **operation {
                    Operation::Cast(CastOp::BitCast, Operand::Constant(inner)) => pointer = inner,
                    _ => return None,
                },
                _ => return None,
            }
        }
    }

    /// Like [`Self::global_at`], for a function.
    pub fn function_at(&self, pointer: ConstantId) -> Option<(GlobalId, &Function)> {
        let id = self.global_at(pointer)?;
        match &self.globals[id].kind {
            GlobalKind::Function(function) => Some((id, function)),
            _ => None,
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
    pub linkage: Linkage,
    pub section: Option<String>,
    pub align: Option<u64>,
    /// With those of its attribute groups.
    pub flags: Flags,
    /// What debug information says of it.
    pub debug: Option<NodeId>,
    pub kind: GlobalKind,
}

impl Global {
    pub fn is_declaration(&self) -> bool {
        match &self.kind {
            GlobalKind::Variable(variable) => variable.initializer.is_none(),
            GlobalKind::Function(function) => function.body.is_none(),
            GlobalKind::IFunc => false,
        }
    }

    pub fn is_intrinsic(&self) -> bool {
        let has_prefix = self.name.as_str().is_some_and(|it| it.starts_with("llvm."));
        has_prefix && matches!(&self.kind, GlobalKind::Function(it) if it.body.is_none())
    }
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
    pub is_constant: bool,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// A `Type::Function`.
    pub ty: TypeId,
    /// One entry for each parameter of `ty`.
    pub passing: Vec<Passing>,
    pub result_flags: Flags,
    pub convention: Convention,
    /// Its `"key"="value"` attributes, and those of its groups.
    pub text_attributes: Vec<Arc<[(String, String)]>>,
    /// Data that lies just before its entry.
    pub prefix: Option<ConstantId>,
    pub personality: Option<ConstantId>,
    pub body: Option<Body>,
}

impl Function {
    pub(crate) fn declared(ty: TypeId, passing: Vec<Passing>, convention: Convention) -> Self {
        Self {
            ty,
            passing,
            result_flags: Flags::empty(),
            convention,
            text_attributes: Vec::new(),
            prefix: None,
            personality: None,
            body: None,
        }
    }

    pub fn text_attribute(&self, key: &str) -> Option<&str> {
        let mut all = self.text_attributes.iter().flat_map(|set| set.iter());
        Some(&all.find(|attribute| attribute.0 == key)?.1)
    }
}

/// How an argument reaches the callee.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Passing {
    /// `byval`: the callee gets its own copy of a pointee of this type.
    pub copied: Option<TypeId>,
    /// What a pointer that is given to assembly points to.
    pub pointee: Option<TypeId>,
    pub align: Option<u64>,
    pub flags: Flags,
}

/// An alias. Its uses are already replaced by `target`.
#[derive(Clone, Debug)]
pub struct Alias {
    pub name: Name,
    pub linkage: Linkage,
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
    Undefined {
        is_poison: bool,
    },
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
    Expression(Box<Operation>, Flags),
    /// Metadata as an argument, `ptrauth`, and so on, under the name that a message should use.
    Opaque(String),
}
