//! Calls through pointers. Each signature gets a procedure that compares the pointer with the
//! address of every function that fits, so the call graph stays explicit.

use cranelift_entity::PrimaryMap;

use crate::flow::{Arc, Exit, Flow, Node, NodeKind};
use crate::linker::{Draft, Linker};
use crate::select::{Lowered, NoModel};
use crate::{
    Action, Block, Effect, Expr, HaltReason, Name, Origin, ProcedureId, Source, Span, Statement,
    Unmodelled, ValueKind, ValueType, Var, VarName,
};

/// Each target gets a function of its own in each dispatcher.
const NODES_PER_TARGET: u64 = 32;

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Signature {
    pub pointer: ValueType,
    pub params: Vec<ValueType>,
    pub variadic: bool,
    pub result: Option<ValueType>,
}

/// The procedure takes the pointer, and then the arguments.
pub(crate) fn dispatcher(linker: &mut Linker, signature: Signature) -> ProcedureId {
    if let Some((_, id)) = linker
        .dispatchers
        .iter()
        .find(|(known, _)| *known == signature)
    {
        return *id;
    }
    let mut vars = PrimaryMap::new();
    let mut param = |name, ty| {
        vars.push(Var {
            name: VarName::Register(name),
            ty,
            span: Span::default(),
        })
    };
    let mut params = vec![param("callee".into(), signature.pointer)];
    params.extend(
        signature
            .params
            .iter()
            .zip(0..)
            .map(|(&ty, number)| param(Name::Numbered(number), ty)),
    );
    params.extend(
        signature
            .variadic
            .then(|| param("others".into(), signature.pointer)),
    );
    let id = linker.drafts.push(Draft {
        name: signature.name().as_str().into(),
        source: Source::BuiltIn,
        span: Span::default(),
        vars,
        params,
        variadic: signature.variadic,
        result: signature.result,
        address: None,
        flow: Err(Unmodelled::NotDefined),
    });
    linker.dispatchers.push((signature, id));
    id
}

/// To be called once every function whose address is taken is known.
pub(crate) fn define_dispatchers(linker: &mut Linker) {
    for (signature, id) in std::mem::take(&mut linker.dispatchers) {
        linker.drafts[id].flow =
            dispatch(linker, &signature, id).map_err(|NoModel(what)| Unmodelled::Uses(what));
    }
}

fn dispatch(linker: &mut Linker, signature: &Signature, id: ProcedureId) -> Lowered<Flow> {
    let params = linker.drafts[id].params.clone();
    let mut flow = Flow::default();
    let mut add_block = |name: Name, action: Option<Action>| {
        let block = flow.blocks.push(Block {
            name,
            span: Span::default(),
            phis: Vec::new(),
        });
        let statements = action.map(|action| Statement {
            action,
            origin: Origin::default(),
        });
        flow.nodes.push(Node::new(
            NodeKind::Code(block),
            statements.into_iter().collect(),
            Exit::Return,
        ))
    };
    let entry = add_block("entry".into(), None);
    let mut arms = Vec::new();
    for (target, draft) in &linker.drafts {
        let Some(address) = draft.address.filter(|_| signature.admits(draft)) else {
            continue;
        };
        linker.allowance.spend(NODES_PER_TARGET);
        linker.allowance.check()?;
        let given = params[1..]
            .iter()
            .zip(&signature.params)
            .zip(draft.named_params());
        let mut args: Vec<_> = given
            .map(|((&var, from), to)| Expr::Var(var).resize(from.width, to.width))
            .collect();
        let others = params
            .get(1 + signature.params.len())
            .map_or(Expr::zero(), |&var| Expr::Var(var));
        args.extend(draft.variadic.then_some(others));
        let call = add_block(draft.name.clone(), Some(Action::Call(target, args)));
        arms.push((vec![linker.globals[address].address.into()], Arc::to(call)));
    }
    let halt = Action::Do(Effect::Halt(HaltReason::BadPointer, Expr::zero()));
    let default = Arc::to(add_block("bad_pointer".into(), Some(halt)));
    let (value, width) = (Expr::Var(params[0]), signature.pointer.width);
    flow.nodes[entry].exit = if arms.is_empty() {
        Exit::Goto(default)
    } else {
        Exit::Case {
            value,
            width,
            arms,
            default,
        }
    };
    flow.nodes[entry].params = params;
    Ok(flow)
}

impl Signature {
    fn admits(&self, target: &Draft) -> bool {
        // The C library is written with a 64-bit `size_t` on every target.
        let fits = |given: &ValueType, own: &ValueType| {
            given.width == own.width
                || (target.source == Source::BuiltIn && own.kind == ValueKind::Integer)
        };
        let params = target.named_params();
        let result_fits = match (&self.result, &target.result) {
            (Some(wanted), Some(own)) => fits(wanted, own),
            // Old C calls functions that return nothing as if they returned an int.
            _ => true,
        };
        result_fits
            && params.len() == self.params.len()
            && self.params.iter().zip(&params).all(|(a, b)| fits(a, b))
    }

    fn name(&self) -> String {
        let spell = |ty: &ValueType| match ty.kind {
            ValueKind::Pointer => "ptr".to_owned(),
            ValueKind::Float => format!("f{}", ty.width),
            ValueKind::Integer | ValueKind::Packed => format!("i{}", ty.width),
        };
        let result = self.result.as_ref().map_or("void".to_owned(), spell);
        let params: String = self
            .params
            .iter()
            .map(|ty| format!("_{}", spell(ty)))
            .collect();
        format!(
            "call_{result}_fn{params}{}",
            if self.variadic { "_etc" } else { "" }
        )
    }
}
