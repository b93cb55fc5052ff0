//! Calls: direct, through pointers, and of inline assembly.

use ll2acl2_ir::{
    Call, Callee, CastOp, ConstantId, ConstantKind, GlobalId, GlobalKind, Module, Operand,
    Operation, Type,
};

use super::{Destination, Lowered, MOST_PARAMETERS, Selector, no_model};
use crate::indirect::{self, Signature};
use crate::linker::Symbol;
use crate::{Action, Effect, Expr, ProcedureId, ValueType};

/// These inform the optimiser or the unwinder, and leave the call as it is.
const HARMLESS_BUNDLES: &[&str] = &["convergencectrl", "deopt", "funclet", "gc-live", "kcfi"];

/// A constrained function returns once, so it cannot stand for these.
const RETURNS_TWICE: &[&str] = &[
    "setjmp",
    "_setjmp",
    "sigsetjmp",
    "__sigsetjmp",
    "savectx",
    "getcontext",
    "vfork",
    "llvm.eh.sjlj.setjmp",
];

/// The function that a constant points at, through any casts.
pub(crate) fn function_at(module: &Module, mut pointer: ConstantId) -> Option<GlobalId> {
    loop {
        match &module.constants[pointer].kind {
            ConstantKind::Address(id) => {
                return matches!(module.globals[*id].kind, GlobalKind::Function(_)).then_some(*id);
            }
            ConstantKind::Expression(operation) => match **operation {
                Operation::Cast(CastOp::BitCast, Operand::Constant(inner)) => pointer = inner,
                _ => return None,
            },
            _ => return None,
        }
    }
}

impl Selector<'_, '_> {
    pub(super) fn call(&mut self, call: &Call, result: Option<Destination>) -> Lowered<()> {
        if call.forwards_others {
            return no_model("a `musttail` call that passes on `...`");
        }
        let pointer = match &call.callee {
            Callee::Pointer(pointer) => *pointer,
            Callee::InlineAssembly {
                template,
                constraints,
            } => return self.assembly(template, constraints, call, result),
        };
        let known = if let Operand::Constant(constant) = pointer {
            function_at(self.module, constant)
        } else {
            None
        };
        let Some(id) = known else {
            return self.call_through(pointer, call, result);
        };

        let global = &self.module.globals[id];
        if let (GlobalKind::Function(ll2acl2_ir::Function { body: None, .. }), Some(name)) =
            (&global.kind, global.name.as_str())
        {
            if RETURNS_TWICE.contains(&name) || name.starts_with("llvm.coro.") {
                return no_model(format!(
                    "`@{name}`, after which control can come back a second time"
                ));
            }
            if self.intrinsic(name, call, result)? {
                return Ok(());
            }
        }
        let callee = self.linker.procedure(Symbol {
            source: self.owner.source,
            id,
        });
        let draft = &self.linker.drafts[callee];
        let (params, variadic) = (draft.named_params(), draft.variadic);
        self.call_procedure(callee, Vec::new(), (&params, variadic), call, result)
    }

    fn call_through(
        &mut self,
        pointer: Operand,
        call: &Call,
        result: Option<Destination>,
    ) -> Lowered<()> {
        let Type::Function {
            params, variadic, ..
        } = &self.module.types[call.ty]
        else {
            unreachable!("a call has a function type")
        };
        // A pointer with no prototype has no named parameters, yet its target has.
        let named = if params.is_empty() {
            call.args.len()
        } else {
            params.len()
        };
        let params: Vec<_> = call.args[..named]
            .iter()
            .map(|(arg, _)| self.value_type(self.type_of(*arg)))
            .collect::<Lowered<_>>()?;
        let signature = Signature {
            pointer: self.value_type(self.type_of(pointer))?,
            params: params.clone(),
            variadic: *variadic && call.args.len() > named,
            result: result
                .map(|result| self.value_type(result.ty))
                .transpose()?,
        };
        let (variadic, pointer) = (signature.variadic, self.address(pointer)?);
        let dispatcher = indirect::dispatcher(self.linker, signature);
        self.call_procedure(dispatcher, vec![pointer], (&params, variadic), call, result)
    }

    /// The callee's own parameters decide how the arguments travel, since C without prototypes calls
    /// a function at another type than its own. A missing argument is 0.
    fn call_procedure(
        &mut self,
        callee: ProcedureId,
        mut args: Vec<Expr>,
        (params, variadic): (&[ValueType], bool),
        call: &Call,
        result: Option<Destination>,
    ) -> Lowered<()> {
        if let Some(tag) = call
            .bundles
            .iter()
            .find(|tag| !HARMLESS_BUNDLES.contains(&tag.as_str()))
        {
            return no_model(format!("the operand bundle \"{}\"", tag.escape_default()));
        }
        if args.len() + params.len() + usize::from(variadic) > MOST_PARAMETERS {
            return no_model(format!(
                "a function of more than {MOST_PARAMETERS} parameters"
            ));
        }
        for (position, param) in params.iter().enumerate() {
            args.push(match call.args.get(position) {
                Some(&(arg, _)) => self
                    .operand(arg)?
                    .resize(self.width(self.type_of(arg))?, param.width),
                None => Expr::zero(),
            });
        }
        let has_others = variadic && call.args.len() > params.len();
        let area = has_others
            .then(|| self.pass_on_stack(&call.args, params.len()))
            .transpose()?;
        args.extend(variadic.then(|| area.clone().unwrap_or(Expr::zero())));
        self.emit(Action::Call(callee, args));
        if let Some(result) = result {
            self.set(result, Expr::ReturnValue(self.width(result.ty)?))?;
        }
        if let Some(area) = area {
            self.perform(Effect::SetStack(area));
        }
        Ok(())
    }

    /// Empty assembly is how C and Rust hide a value from the optimiser. It runs no instruction.
    fn assembly(
        &mut self,
        template: &[u8],
        constraints: &[u8],
        call: &Call,
        result: Option<Destination>,
    ) -> Lowered<()> {
        if template.trim_ascii().is_empty() {
            let constraints: Vec<_> = constraints
                .split(|&byte| byte == b',')
                .filter(|part| !part.starts_with(b"~"))
                .collect();
            match (result, &constraints[..], &call.args[..]) {
                (None, ..) => return Ok(()),
                (Some(result), [_, b"0"], &[(tied, _)]) if self.type_of(tied) == result.ty => {
                    let value = self.operand(tied)?;
                    return self.set(result, value);
                }
                _ => {}
            }
        }
        no_model("inline assembly")
    }
}
