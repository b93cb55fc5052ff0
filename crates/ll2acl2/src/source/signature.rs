//! A function's parameters and result as the source has them, and which of LLVM's carry each.
//!
//! A target may pass a struct in memory, or in pieces. No table of those rules is needed: LLVM's
//! parameters show what was done. Where they do not fit the source's, there is no signature.

use std::ops::Range;

use ll2acl2_eval::Invocation;
use ll2acl2_ir::debug::TypeKind;
use ll2acl2_ir::{Flags, Operand};
use ll2acl2_model::{ProcedureId, ValueKind, ValueType};
use num_bigint::BigUint;

use super::initialiser::Initialiser;
use super::{Shape, Ty, Types};
use crate::Session;

/// In bytes.
pub const LARGEST_VALUE: u64 = 1 << 20;
/// A struct that travels in registers has no more scalars than this.
const MOST_LEAVES: usize = 256;

/// A parameter as the source declares it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SourceParameter {
    pub name: String,
    /// As C writes it, without qualifiers.
    pub ty: String,
    /// An argument that it takes, to show the form.
    pub example: &'static str,
    /// The argument that is all zeros.
    pub zero: &'static str,
}

pub struct Signature<'a> {
    session: &'a Session,
    procedure: ProcedureId,
    pub parameters: Vec<(String, Ty, Route)>,
    pub result: Ty,
    /// The caller gives room for the result, as the first of LLVM's parameters.
    pub returns_in_memory: bool,
}

pub enum Route {
    /// As LLVM's parameter of this index.
    Whole(usize),
    InMemory,
    /// Each of the next parameters has these of its bytes.
    Pieces(Vec<Range<usize>>),
}

impl<'a> Signature<'a> {
    pub fn new(session: &'a Session, procedure: ProcedureId) -> Option<Self> {
        let ((global, function), info) = (session.definition(procedure)?, session.debug_info());
        let TypeKind::Function(declared) =
            &info.types.get(&info.scopes.get(&global.debug?)?.ty?)?.kind
        else {
            return None;
        };
        let (types, vars) = (
            Types::of(session),
            &session.program().procedures[procedure].vars,
        );
        let own = Invocation::parameters(session.program(), procedure).iter();
        let llvm = Vec::from_iter(own.map(|&var| &vars[var]).zip(&function.passing));
        let returns_in_memory = function
            .passing
            .first()
            .is_some_and(|it| it.flags.contains(Flags::SRET));
        let body = function.body.as_ref()?;
        let records = || body.blocks.values().flat_map(|it| &it.debug_records);
        let named = records().filter_map(|it| info.variables.get(&it.variable));
        let named =
            Vec::from_iter(named.filter(|it| it.parameter.is_some() && it.scope == global.debug));
        let (mut parameters, mut next) = (Vec::new(), usize::from(returns_in_memory));
        // A variadic function's list ends in `None`.
        for (number, &node) in (1..).zip(declared.iter().skip(1).flatten()) {
            let (ty, rest) = (Some(node).into(), llvm.get(next..)?);
            let name = match named
                .iter()
                .find(|it| it.parameter == Some(number) && !it.name.is_empty())
            {
                Some(variable) => variable.name.clone(),
                None => rest.first()?.0.name.to_string().replacen('%', "", 1),
            };
            // A record that takes one more load than usual shows that LLVM has the value's address.
            let own = body.params.get(next).map(|&it| Operand::Value(it));
            let is_address = records().any(|it| {
                let is_its = info
                    .variables
                    .get(&it.variable)
                    .is_some_and(|it| it.parameter == Some(number) && it.scope == global.debug);
                is_its && (it.is_address && it.value == own || &*it.expression == "DW_OP_deref")
            });
            let rest = rest
                .iter()
                .map(|(var, passing)| (var.ty, is_address || passing.copied.is_some()));
            let route = route(types, ty, next, rest)?;
            next += match &route {
                Route::Pieces(pieces) => pieces.len(),
                _ => 1,
            };
            parameters.push((name, ty, route));
        }
        let result = (*declared.first()?).into();
        (next == llvm.len() && types.size(result) <= LARGEST_VALUE).then_some(Self {
            session,
            procedure,
            parameters,
            result,
            returns_in_memory,
        })
    }

    pub fn described(&self) -> Vec<SourceParameter> {
        let types = Types::of(self.session);
        let describe = |(name, ty, _): &(String, Ty, Route)| {
            let (example, zero) = match types.shape(*ty) {
                Shape::Pointer(to) => match types.shape(to) {
                    Shape::Character { .. } => ("\"text\"", "NULL"),
                    Shape::Struct(_) | Shape::Union(_) => ("{1, 2}", "NULL"),
                    Shape::Array(..) => ("[[1, 2], [3, 4]]", "NULL"),
                    Shape::Pointer(_) => ("[NULL]", "NULL"),
                    Shape::Opaque => ("i32[1, 2, 3]", "NULL"),
                    _ => ("[1, 2, 3]", "NULL"),
                },
                Shape::Struct(_) | Shape::Union(_) | Shape::Array(..) => ("{1, 2}", "{}"),
                Shape::Character { .. } => ("'a'", "0"),
                Shape::Float => ("1.5", "0"),
                Shape::Boolean => ("true", "0"),
                _ => ("42", "0"),
            };
            SourceParameter {
                name: name.clone(),
                ty: types.name(*ty),
                example,
                zero,
            }
        };
        self.parameters.iter().map(describe).collect()
    }

    /// Gives the invocation its arguments, and says of what type each block is that it stores.
    pub fn pass(
        &self,
        texts: &[String],
        invocation: &mut Invocation,
    ) -> Result<Vec<(u64, Ty)>, String> {
        let (program, types) = (self.session.program(), Types::of(self.session));
        let procedure = &program.procedures[self.procedure];
        let function = self.session.title(self.procedure);
        if texts.len() != self.parameters.len() {
            let list = Vec::from_iter(self.parameters.iter().map(|it| &*it.0)).join(", ");
            return Err(format!(
                "`{function}({list})` takes {} arguments, and not {}",
                self.parameters.len(),
                texts.len()
            ));
        }
        let mut reader = Initialiser::new(types, program, invocation);
        let mut arguments = Vec::new();
        if self.returns_in_memory {
            arguments.push(
                reader
                    .place(self.result, vec![0; types.size(self.result) as usize])?
                    .into(),
            );
        }
        for ((name, ty, route), text) in self.parameters.iter().zip(texts) {
            let within = |why| format!("in the argument `{name}` of `{function}`: {why}");
            let mut bytes = reader.read(text, *ty).map_err(within)?;
            match route {
                &Route::Whole(index) => {
                    if types.big_endian {
                        bytes.reverse();
                    }
                    let width = procedure.vars[procedure.params[index]].ty.width;
                    let is_signed = matches!(
                        types.shape(*ty),
                        Shape::Integer { signed: true } | Shape::Character { signed: true }
                    );
                    // An old-style definition takes a `char` as an `int`.
                    let fill = if is_signed && bytes.last() >= Some(&0x80) {
                        0xff
                    } else {
                        0
                    };
                    bytes.resize(width.div_ceil(8) as usize, fill);
                    arguments.push(BigUint::from_bytes_le(&bytes) % (BigUint::from(1u8) << width));
                }
                Route::InMemory => arguments.push(reader.place(*ty, bytes).map_err(within)?.into()),
                Route::Pieces(pieces) => {
                    arguments.extend(
                        pieces
                            .iter()
                            .map(|it| BigUint::from_bytes_le(&bytes[it.clone()])),
                    );
                }
            }
        }
        let placed = reader.placed;
        // A variadic function gets no further arguments.
        arguments.resize(procedure.params.len(), BigUint::ZERO);
        invocation.arguments = arguments;
        Ok(placed)
    }
}

/// `llvm` starts at the parameter of index `first`, and says if that is known to be the value's address.
fn route(
    types: Types,
    ty: Ty,
    first: usize,
    llvm: impl Iterator<Item = (ValueType, bool)>,
) -> Option<Route> {
    let (size, mut llvm) = (types.size(ty), llvm.peekable());
    let &(own, is_address) = llvm
        .peek()
        .filter(|_| (1..=LARGEST_VALUE).contains(&size))?;
    let is_pointer = own.kind == ValueKind::Pointer;
    let fits = match types.shape(ty) {
        Shape::Pointer(_) => return is_pointer.then_some(Route::Whole(first)),
        Shape::Boolean => own.kind == ValueKind::Integer,
        Shape::Float => {
            own.kind == ValueKind::Float && u64::from(own.width).min(65) == (8 * size).min(65)
        }
        Shape::Integer { .. } | Shape::Character { .. } | Shape::Enumeration(_) => {
            own.kind == ValueKind::Integer && u64::from(own.width) >= 8 * size
        }
        Shape::Opaque => return None,
        Shape::Struct(_) | Shape::Union(_) | Shape::Array(..) => false,
    };
    if fits {
        return Some(Route::Whole(first));
    }
    let mut leaves = Vec::new();
    if size <= MOST_LEAVES as u64 {
        add_leaves(types, ty, 0, &mut leaves, &mut (4 * MOST_LEAVES));
    }
    let starts_with_pointer = leaves.contains(&(0, true)) && size <= 2 * types.pointer_bytes;
    if is_pointer && (is_address || !starts_with_pointer) {
        let is_aggregate = matches!(
            types.shape(ty),
            Shape::Struct(_) | Shape::Union(_) | Shape::Array(..)
        );
        return (is_aggregate || size > types.pointer_bytes).then_some(Route::InMemory);
    }
    // Each piece starts at the first scalar that those before it leave out.
    let (mut pieces, mut end) = (Vec::new(), 0);
    while let Some(start) = leaves
        .iter()
        .map(|it| it.0)
        .filter(|&it| (end..size).contains(&it))
        .min()
    {
        end = start + u64::from(llvm.next()?.0.width.div_ceil(8));
        pieces.push(start as usize..end.min(size) as usize);
    }
    (!pieces.is_empty() && !types.big_endian).then_some(Route::Pieces(pieces))
}

/// Each byte that holds a part of a scalar, and whether that is a pointer.
fn add_leaves(types: Types, ty: Ty, offset: u64, leaves: &mut Vec<(u64, bool)>, fuel: &mut usize) {
    let Some(rest) = fuel.checked_sub(1) else {
        return;
    };
    *fuel = rest;
    let bytes = |from: u64, count: u64| {
        (0..count.min(MOST_LEAVES as u64)).map(move |it| from.saturating_add(it))
    };
    match types.shape(ty) {
        Shape::Struct(members) | Shape::Union(members) => {
            for member in members {
                let start = offset.saturating_add(member.offset / 8);
                match types.bit_field(member) {
                    Some(width) => leaves.extend(
                        bytes(start, (member.offset % 8 + u64::from(width)).div_ceil(8))
                            .map(|it| (it, false)),
                    ),
                    None => add_leaves(types, member.ty.into(), start, leaves, fuel),
                }
            }
        }
        Shape::Array(element, length) => {
            for index in bytes(0, length.unwrap_or(0)) {
                add_leaves(
                    types,
                    element,
                    offset.saturating_add(index.saturating_mul(types.size(element))),
                    leaves,
                    fuel,
                );
            }
        }
        shape => leaves.extend(
            bytes(offset, types.size(ty)).map(|it| (it, matches!(shape, Shape::Pointer(_)))),
        ),
    }
}
