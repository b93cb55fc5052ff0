//! A procedure before `shape`: at first only its signature, and then its flow too.

use cranelift_entity::{PrimaryMap, SecondaryMap};
use ll2acl2_ir::{self as ir, GlobalKind, Module, Type};

use crate::flow::Flow;
use crate::value_types::{pointer_type, value_type};
use crate::{
    GlobalIndex, Name, ProcedureId, Source, Span, Unmodelled, ValueKind, ValueType, Var, VarId,
    VarName,
};

pub(crate) struct Draft {
    pub name: Name,
    pub source: Source,
    pub span: Span,
    pub vars: PrimaryMap<VarId, Var>,
    pub var_of: SecondaryMap<ir::ValueId, Option<VarId>>,
    pub params: Vec<VarId>,
    pub variadic: bool,
    pub result: Option<ValueType>,
    pub address: Option<GlobalIndex>,
    pub flow: Result<Flow, Unmodelled>,
    pub uses: Vec<GlobalIndex>,
    /// The callees whose exceptions it catches or cleans up after.
    pub invokes: Vec<ProcedureId>,
    pub was_constrained: bool,
    pub is_dispatcher: bool,
}

impl Draft {
    /// Every variable is a parameter.
    pub fn new(
        name: Name,
        vars: PrimaryMap<VarId, Var>,
        result: Option<ValueType>,
        reason: Unmodelled,
    ) -> Self {
        Self {
            name,
            source: Source::BuiltIn,
            span: Span::default(),
            params: vars.keys().collect(),
            vars,
            variadic: false,
            result,
            address: None,
            flow: Err(reason),
            uses: Vec::new(),
            invokes: Vec::new(),
            var_of: SecondaryMap::new(),
            was_constrained: false,
            is_dispatcher: false,
        }
    }

    /// `global` is a function. It has no model for this `reason` until it gets a flow.
    pub fn declared(
        module: &Module,
        global: &ir::Global,
        source: Source,
        reason: Unmodelled,
    ) -> Self {
        let GlobalKind::Function(function) = &global.kind else {
            unreachable!("only functions are declared")
        };
        let Type::Function {
            result,
            params,
            variadic,
        } = &module.types[function.ty]
        else {
            unreachable!("a function has a function type")
        };
        // A caller that passes a value with no model has no model itself, so this type is never relied on.
        let type_of = |ty| {
            value_type(module, ty).unwrap_or(ValueType {
                width: 1,
                kind: ValueKind::Packed,
            })
        };
        let mut vars = PrimaryMap::new();
        for (&ty, number) in params.iter().zip(0..) {
            let body = function.body.as_ref();
            let value = body.map(|body| &body.values[body.params[number as usize]]);
            let (name, span) = value.map_or((Name::Numbered(number), global.span), |value| {
                (value.name.clone(), value.span)
            });
            vars.push(Var {
                name: VarName::Register(name),
                ty: type_of(ty),
                span,
            });
        }
        if *variadic {
            vars.push(Var {
                name: VarName::Helper("other_args"),
                ty: pointer_type(module),
                span: global.span,
            });
        }
        let result = (module.types[*result] != Type::Void).then(|| type_of(*result));
        Self {
            source,
            span: global.span,
            variadic: *variadic,
            ..Self::new(global.name.clone(), vars, result, reason)
        }
    }

    /// For a function that a release left constrained. It keeps the parameters of a declaration,
    /// and its callers keep their halt tests.
    pub fn keep_constrained_names(&mut self) {
        self.was_constrained = true;
        for (var, number) in self.vars.values_mut().zip(0..) {
            if let VarName::Register(name) = &mut var.name {
                *name = Name::Numbered(number);
            }
        }
    }

    /// The types of its parameters, but for the address of variadic arguments.
    pub fn named_params(&self) -> Vec<ValueType> {
        let named = &self.params[..self.params.len() - usize::from(self.variadic)];
        named.iter().map(|&param| self.vars[param].ty).collect()
    }
}
