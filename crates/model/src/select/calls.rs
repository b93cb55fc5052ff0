//! Calls: direct, and through pointers.

use ll2acl2_ir::{Call, Callee, Convention, Flags, Operand, Type};

use super::{Destination, Lowered, MOST_PARAMETERS, Selector, no_model};
use crate::conditions::Need;
use crate::indirect::Signature;
use crate::linker::Symbol;
use crate::{Action, Effect, Expr, ProcedureId, Source, ValueType};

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

/// Who reads a call's variable arguments.
#[derive(Clone, Copy)]
pub(super) enum Reader {
    /// Code that was compiled to find them where this convention puts them.
    Compiled(Convention),
    /// The C library, or a constrained function.
    Ours,
}

impl<'m> Selector<'_, 'm> {
    /// The name of a function that is called directly and not defined.
    pub(super) fn callee_name(&self, call: &Call) -> Option<&'m str> {
        let Callee::Pointer(Operand::Constant(callee)) = call.callee else {
            return None;
        };
        let global = &self.module.globals[self.module.function_at(callee)?.0];
        global.name.as_str().filter(|_| global.is_declaration())
    }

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
        let known = match pointer {
            Operand::Constant(constant) => self.module.function_at(constant),
            Operand::Value(_) => None,
        };
        let global = known.map(|(id, _)| &self.module.globals[id]);
        let name = self.callee_name(call);
        let flags = call.flags | global.map_or(Flags::empty(), |global| global.flags);
        if flags.contains(Flags::RETURNS_TWICE)
            || name
                .is_some_and(|name| RETURNS_TWICE.contains(&name) || name.starts_with("llvm.coro."))
        {
            let callee = global.map_or("a call".into(), |it| format!("`@{}`", it.name));
            return no_model(format!(
                "{callee}, after which control can come back a second time"
            ));
        }
        let Some((id, function)) = known else {
            return self.call_through(pointer, call, result);
        };
        if let Some(name) = name
            && self.intrinsic(name, call, result)?
        {
            return Ok(());
        }
        let source = self.owner.source;
        let callee = self.linker.callee(Symbol { source, id });
        let draft = &self.linker.drafts[callee];
        let reader = match (draft.source, &function.body) {
            (Source::Input, Some(_)) => Reader::Compiled(function.convention),
            _ => Reader::Ours,
        };
        let (params, others) = (draft.named_params(), draft.variadic.then_some(reader));
        self.fit_call(callee, call)?;
        self.call_procedure(callee, Vec::new(), (&params, others), call, result)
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
        let is_c23 = *variadic && self.shared.dispatchers.has_wholly_variadic_target;
        let named = if params.is_empty() && !is_c23 {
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
        let others = signature
            .variadic
            .then_some(Reader::Compiled(call.convention));
        let pointer = self.address(pointer)?;
        self.need(&pointer, Need::Callee);
        let dispatcher = self.shared.dispatchers.get(self.linker, signature);
        self.call_procedure(dispatcher, vec![pointer], (&params, others), call, result)
    }

    /// The callee's own parameters decide how the arguments travel, since C without prototypes calls
    /// a function at another type than its own. A missing argument is 0.
    fn call_procedure(
        &mut self,
        callee: ProcedureId,
        mut args: Vec<Expr>,
        (params, others): (&[ValueType], Option<Reader>),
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
        if args.len() + params.len() + usize::from(others.is_some()) > MOST_PARAMETERS {
            return no_model(format!(
                "a function of more than {MOST_PARAMETERS} parameters"
            ));
        }
        for (position, param) in params.iter().enumerate() {
            args.push(match call.args.get(position) {
                Some(&(arg, _)) => self
                    .argument(callee, call, position)?
                    .resize(self.width(self.type_of(arg))?, param.width),
                None => Expr::zero(),
            });
        }
        let area = (others.filter(|_| call.args.len() > params.len()))
            .map(|reader| self.pass_on_stack(callee, call, params.len(), reader))
            .transpose()?;
        match &area {
            Some(area) => args.push(area.start.clone()),
            None if others.is_some() => args.push(self.no_arguments()),
            None => {}
        }
        self.emit(Action::Call(callee, args));
        if let Some(result) = result {
            self.set(result, Expr::ReturnValue(self.width(result.ty)?))?;
        }
        if let Some(area) = area {
            self.perform(Effect::SetStack(area.base));
        }
        Ok(())
    }
}
