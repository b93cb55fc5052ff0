//! Resolves written types, and answers questions about resolved ones.

use ll2acl2_syntax::ast::{self, AddressSpace, TypeKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Checker, Result, defined_twice, fail, show};
use crate::limits::{MAX_NESTING, MAX_TYPE_PARTS};
use crate::{Diagnostic, Name, Span, Type, TypeId};

#[derive(Default)]
pub(super) struct NamedTypes<'a> {
    definitions: FxHashMap<&'a ast::Name<'a>, (&'a ast::TypeDefinition<'a>, Progress<'a>)>,
    /// The undefined types that have had their warning.
    missing: FxHashSet<&'a ast::Name<'a>>,
    depth: usize,
}

#[derive(Clone, Copy)]
enum Progress<'a> {
    Waiting,
    Resolving,
    /// With the body that the name finally stands for.
    Resolved(TypeId, Option<&'a ast::Type<'a>>),
}

/// The length of a vector, and whether it is scalable.
pub(super) type Lanes = Option<(u32, bool)>;

impl<'a> Checker<'a> {
    pub(super) fn define_types(
        &mut self,
        definitions: &'a [ast::TypeDefinition<'a>],
    ) -> Result<()> {
        for definition in definitions {
            let ast::Identifier { name, span } = &definition.name;
            let table = &mut self.named_types.definitions;
            if let Some((first, _)) = table.insert(name, (definition, Progress::Waiting)) {
                return defined_twice(
                    format!("the type {}", show('%', name)),
                    *span,
                    first.name.span,
                );
            }
        }
        for ast::TypeDefinition { name, .. } in definitions {
            self.named_type(&name.name, name.span)?;
        }
        Ok(())
    }

    pub(super) fn intern(&mut self, ty: Type) -> TypeId {
        self.module.types.intern(ty, &self.module.layout)
    }

    pub(super) fn opaque(&mut self, name: &str) -> TypeId {
        self.intern(Type::Opaque(name.into()))
    }

    pub(super) fn pointer(&mut self, address_space: u32) -> TypeId {
        self.intern(Type::Pointer { address_space })
    }

    pub(super) fn address_space(&self, space: AddressSpace) -> u32 {
        match space {
            AddressSpace::Numbered(number) => number,
            AddressSpace::Alloca => self.module.layout.alloca_space,
            AddressSpace::Globals => self.module.layout.global_space,
            AddressSpace::Program => self.module.layout.program_space,
        }
    }

    pub(super) fn ty(&mut self, ty: &'a ast::Type<'a>) -> Result<TypeId> {
        // A name and its body are two steps here, and one level of the result.
        if self.named_types.depth > 2 * MAX_NESTING {
            return too_deep(ty.span);
        }
        self.named_types.depth += 1;
        let id = match &ty.kind {
            TypeKind::Named(name) => self.named_type(name, ty.span),
            _ => self.structure(ty).map(|structure| self.intern(structure)),
        };
        self.named_types.depth -= 1;
        self.within_limits(id?, ty.span)
    }

    fn within_limits(&self, id: TypeId, span: Span) -> Result<TypeId> {
        if self.module.types.shape(id).depth > MAX_NESTING {
            return too_deep(span);
        }
        Ok(id)
    }

    /// A type in memory is only ever measured, but that of a value may be taken apart.
    pub(super) fn fit_for_value(&self, id: TypeId, span: Span) -> Result<TypeId> {
        if self.module.types.shape(id).parts > MAX_TYPE_PARTS {
            return fail(
                span,
                format!(
                    "written out, this value's type has more than the limit of {MAX_TYPE_PARTS} parts"
                ),
            );
        }
        Ok(id)
    }

    fn named_type(&mut self, name: &'a ast::Name<'a>, span: Span) -> Result<TypeId> {
        let Some(&(definition, progress)) = self.named_types.definitions.get(name) else {
            let title = format!("the type {} is not defined", show('%', name));
            let hint =
                "its layout is needed here: add its `= type` line from the top of the module";
            return Err(Diagnostic::error(span, title).with_hint(hint).into());
        };
        match progress {
            Progress::Resolved(id, _) => return Ok(id),
            Progress::Resolving => {
                return fail(
                    span,
                    format!(
                        "the type {} is recursive: it contains itself",
                        show('%', name)
                    ),
                );
            }
            Progress::Waiting => {}
        }
        self.named_types
            .definitions
            .insert(name, (definition, Progress::Resolving));
        let id = match &definition.body {
            Some(body) if !matches!(body.kind, TypeKind::Struct { .. }) => self.ty(body)?,
            body => {
                let structure = match body {
                    Some(body) => self.structure(body)?,
                    None => Type::Opaque(format!("%{}", Name::from(name))),
                };
                self.module
                    .types
                    .add(structure, Some(name.into()), &self.module.layout)
            }
        };
        let body = definition.body.as_ref().map(|body| self.unalias(body));
        self.named_types
            .definitions
            .insert(name, (definition, Progress::Resolved(id, body)));
        self.within_limits(id, span)
    }

    fn structure(&mut self, ty: &'a ast::Type<'a>) -> Result<Type> {
        Ok(match &ty.kind {
            TypeKind::Void => Type::Void,
            TypeKind::Int(width) => Type::Int(*width),
            TypeKind::Float(kind) => Type::Float(*kind),
            TypeKind::Label => Type::Opaque("label".into()),
            TypeKind::Metadata => Type::Opaque("metadata".into()),
            TypeKind::Token => Type::Opaque("token".into()),
            TypeKind::Amx => Type::Opaque("x86_amx".into()),
            // As LLVM reads it since version 20.
            TypeKind::Mmx => Type::Vector {
                length: 1,
                element: self.intern(Type::Int(64)),
                scalable: false,
            },
            TypeKind::Named(_) => unreachable!("names are resolved by the caller"),
            TypeKind::Pointer(pointee, space) => {
                if let Some(pointee) = pointee {
                    self.note_missing_types(pointee);
                }
                Type::Pointer {
                    address_space: self.address_space(*space),
                }
            }
            TypeKind::Array(length, element) => Type::Array {
                length: *length,
                element: self.member_type(element)?,
            },
            TypeKind::Vector { length: 0, .. } => {
                return fail(ty.span, "a vector needs at least one element");
            }
            &TypeKind::Vector {
                length,
                ref element,
                scalable,
            } => {
                let id = self.ty(element)?;
                if !matches!(
                    self.module.types[id],
                    Type::Int(_) | Type::Float(_) | Type::Pointer { .. }
                ) && !matches!(element.kind, TypeKind::Target(_))
                {
                    return self.wrong_type(
                        element.span,
                        "an integer, float or pointer type in a vector",
                        id,
                    );
                }
                Type::Vector {
                    length,
                    element: id,
                    scalable,
                }
            }
            TypeKind::Struct { fields, packed } => Type::Struct {
                fields: fields
                    .iter()
                    .map(|field| self.member_type(field))
                    .collect::<Result<_>>()?,
                packed: *packed,
            },
            TypeKind::Function(signature) => {
                self.signature(&signature.result, &signature.params, signature.variadic)?
            }
            TypeKind::Target(target) => self.target_type(target)?,
        })
    }

    fn target_type(&mut self, target: &'a ast::TargetType<'a>) -> Result<Type> {
        let mut name = format!("target(\"{}\"", target.name.escape_ascii());
        for param in &target.types {
            let param = self.ty(param)?;
            name.push_str(", ");
            name.extend(self.module.type_name(param).chars().take(200));
        }
        name.extend(target.integers.iter().map(|param| format!(", {param}")));
        Ok(Type::Opaque(name + ")"))
    }

    pub(super) fn signature(
        &mut self,
        result: &'a ast::Type<'a>,
        params: impl IntoIterator<Item = &'a ast::Type<'a>>,
        variadic: bool,
    ) -> Result<Type> {
        let result = self
            .result_type(result)
            .and_then(|id| self.fit_for_value(id, result.span))?;
        let param = |ty| {
            self.value_type(ty)
                .and_then(|id| self.fit_for_value(id, ty.span))
        };
        let params = params.into_iter().map(param).collect::<Result<_>>()?;
        Ok(Type::Function {
            result,
            params,
            variadic,
        })
    }

    pub(super) fn result_type(&mut self, ty: &'a ast::Type<'a>) -> Result<TypeId> {
        match self.unalias(ty).kind {
            TypeKind::Void => self.ty(ty),
            _ => self.data_type(ty, "a type that a function can return"),
        }
    }

    /// The type of an operand.
    pub(super) fn value_type(&mut self, ty: &'a ast::Type<'a>) -> Result<TypeId> {
        let id = self.ty(ty)?;
        match self.module.types[id] {
            Type::Void | Type::Function { .. } => {
                self.wrong_type(ty.span, "the type of a value", id)
            }
            _ => Ok(id),
        }
    }

    /// A type that a register can have.
    pub(super) fn data_type(&mut self, ty: &'a ast::Type<'a>, expected: &str) -> Result<TypeId> {
        let id = self.value_type(ty)?;
        if self.is_opaque(id, "label") || self.is_opaque(id, "metadata") {
            return self.wrong_type(ty.span, expected, id);
        }
        Ok(id)
    }

    pub(super) fn member_type(&mut self, ty: &'a ast::Type<'a>) -> Result<TypeId> {
        const EXPECTED: &str = "a type that can be stored";
        let id = self.data_type(ty, EXPECTED)?;
        if self.is_opaque(id, "token") {
            return self.wrong_type(ty.span, EXPECTED, id);
        }
        Ok(id)
    }

    pub(super) fn sized_type(&mut self, ty: &'a ast::Type<'a>) -> Result<TypeId> {
        let id = self.ty(ty)?;
        if !self.module.types.shape(id).sized {
            return self.wrong_type(ty.span, "a type that has a size", id);
        }
        Ok(id)
    }

    /// What is only pointed to needs no definition, and an excerpt often has none.
    fn note_missing_types(&mut self, ty: &'a ast::Type<'a>) {
        match &ty.kind {
            TypeKind::Named(name) => {
                let named = &mut self.named_types;
                if !named.definitions.contains_key(name) && named.missing.insert(name) {
                    let title = format!(
                        "the type {} is not defined, so it is taken to be opaque",
                        show('%', name)
                    );
                    self.warnings.push(Diagnostic::warning(ty.span, title));
                }
            }
            TypeKind::Pointer(Some(inner), _)
            | TypeKind::Array(_, inner)
            | TypeKind::Vector { element: inner, .. } => {
                self.note_missing_types(inner);
            }
            TypeKind::Struct { fields, .. } => fields
                .iter()
                .for_each(|field| self.note_missing_types(field)),
            TypeKind::Function(signature) => {
                self.note_missing_types(&signature.result);
                signature
                    .params
                    .iter()
                    .for_each(|param| self.note_missing_types(param));
            }
            _ => {}
        }
    }

    /// Looks through a name that is already resolved.
    pub(super) fn unalias(&self, ty: &'a ast::Type<'a>) -> &'a ast::Type<'a> {
        if let TypeKind::Named(name) = &ty.kind
            && let Some((_, Progress::Resolved(_, Some(body)))) =
                self.named_types.definitions.get(name)
        {
            return body;
        }
        ty
    }

    /// What a typed pointer, or a vector of them, is written to point to.
    pub(super) fn written_pointee(&self, ty: &'a ast::Type<'a>) -> Option<&'a ast::Type<'a>> {
        let pointer = match &self.unalias(ty).kind {
            TypeKind::Vector { element, .. } => &self.unalias(element).kind,
            other => other,
        };
        match pointer {
            TypeKind::Pointer(pointee, _) => pointee.as_deref(),
            _ => None,
        }
    }

    /// The type that a `load` or `getelementptr` works on, in either spelling.
    pub(super) fn pointee(&self, address: &'a ast::Address<'a>) -> Result<&'a ast::Type<'a>> {
        let pointer = &address.pointer.ty;
        match address
            .pointee
            .as_ref()
            .or_else(|| self.written_pointee(pointer))
        {
            Some(pointee) => Ok(pointee),
            None => fail(
                pointer.span,
                "expected the type pointed to, `,` and then a pointer, as in `i32, ptr %p`",
            ),
        }
    }

    pub(super) fn is_opaque(&self, id: TypeId, keyword: &str) -> bool {
        matches!(&self.module.types[id], Type::Opaque(name) if name == keyword)
    }

    /// Splits a vector into its element and its lanes. Any other type is its own element.
    pub(super) fn lanes(&self, id: TypeId) -> (&Type, Lanes) {
        match self.module.types[id] {
            Type::Vector {
                length,
                element,
                scalable,
            } => (&self.module.types[element], Some((length, scalable))),
            ref scalar => (scalar, None),
        }
    }

    pub(super) fn with_lanes(&mut self, scalar: Type, lanes: Lanes) -> TypeId {
        let element = self.intern(scalar);
        lanes.map_or(element, |(length, scalable)| {
            self.intern(Type::Vector {
                length,
                element,
                scalable,
            })
        })
    }

    pub(super) fn show_type(&self, id: TypeId) -> String {
        format!("`{}`", self.module.type_name(id))
    }

    pub(super) fn wrong_type<T>(&self, span: Span, expected: &str, found: TypeId) -> Result<T> {
        fail(
            span,
            format!("expected {expected}, found {}", self.show_type(found)),
        )
    }

    pub(super) fn expect_type(&self, span: Span, expected: TypeId, found: TypeId) -> Result<()> {
        if expected == found {
            return Ok(());
        }
        self.wrong_type(
            span,
            &format!("the type {}", self.show_type(expected)),
            found,
        )
    }
}

fn too_deep<T>(span: Span) -> Result<T> {
    fail(
        span,
        format!("this type nests deeper than the limit of {MAX_NESTING}"),
    )
}
