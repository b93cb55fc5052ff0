//! Calls through pointers. Each signature gets a procedure that compares the pointer with the
//! address of every function that fits, so the call graph stays explicit. Any other pointer but
//! null may be a function from outside the module, and a constrained procedure stands for those.

use cranelift_entity::PrimaryMap;
use ll2acl2_ir::{GlobalKind, Module, Type};

use crate::conditions::{Condition, Rule};
use crate::draft::Draft;
use crate::flow::{Arc, Exit, Flow, Node, NodeKind};
use crate::linker::Linker;
use crate::no_model::Lowered;
use crate::{
    Action, Block, Effect, Expr, HaltReason, Name, Origin, ProcedureId, Source, Span, Statement,
    Unmodelled, ValueKind, ValueType, Var, VarId, VarName,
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

pub(crate) struct Dispatchers {
    /// Whether the module defines a function with no parameter but `...`, as C23 allows. If not, a
    /// call at that type is old C's, through a pointer with no prototype.
    pub has_wholly_variadic_target: bool,
    asked_for: Vec<(Signature, ProcedureId)>,
}

impl Dispatchers {
    pub fn new(module: &Module) -> Self {
        let is_wholly_variadic = |global: &ll2acl2_ir::Global| match &global.kind {
            GlobalKind::Function(function) if function.body.is_some() => {
                matches!(&module.types[function.ty], Type::Function { params, variadic: true, .. } if params.is_empty())
            }
            _ => false,
        };
        Self {
            has_wholly_variadic_target: module.globals.values().any(is_wholly_variadic),
            asked_for: Vec::new(),
        }
    }

    /// The procedure takes the pointer, and then the arguments.
    pub fn get(&mut self, linker: &mut Linker, signature: Signature) -> ProcedureId {
        if let Some((_, id)) = self.asked_for.iter().find(|(known, _)| *known == signature) {
            return *id;
        }
        let id = linker.drafts.push(signature.draft(""));
        self.asked_for.push((signature, id));
        id
    }

    /// To be called once every function whose address is taken is known.
    pub fn define(self, linker: &mut Linker) {
        for (signature, id) in self.asked_for {
            linker.drafts[id].flow = dispatch(linker, &signature, id).map_err(Unmodelled::from);
        }
    }
}

fn dispatch(linker: &mut Linker, signature: &Signature, id: ProcedureId) -> Lowered<Flow> {
    let params = linker.drafts[id].params.clone();
    let mut flow = Flow::default();
    let is_annotated = linker.facts.is_some();
    let mut add_block = |name: Name, broken: Option<Rule>, action: Option<Action>| {
        let block = flow.blocks.push(Block {
            name,
            span: Span::default(),
            phis: Vec::new(),
        });
        let check = |rule| Action::Check(Box::new(Condition::Require(Expr::zero(), rule)));
        let actions = broken.filter(|_| is_annotated).map(check).into_iter();
        let statements = actions.chain(action).map(|action| Statement {
            action,
            origin: Origin::default(),
        });
        flow.nodes.push(Node::new(
            NodeKind::Code(block),
            statements.collect(),
            Exit::Return,
        ))
    };
    let entry = add_block("entry".into(), None, None);
    let mut arms = Vec::new();
    for (target, draft) in &linker.drafts {
        let address = draft.address.map(|index| linker.globals[index].address);
        let Some(address @ 1..) = address.filter(|_| signature.admits(draft)) else {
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
        let broken = (!signature.travels_as(draft)).then_some(Rule::FittingCallee);
        let call = add_block(draft.name.clone(), broken, Some(Action::Call(target, args)));
        arms.push((vec![address.into()], Arc::to(call)));
    }
    let halt = Action::Do(Effect::Halt(HaltReason::BadPointer, Expr::zero()));
    let null = Arc::to(add_block(
        "bad_pointer".into(),
        Some(Rule::NonNullCallee),
        Some(halt),
    ));
    arms.push((vec![0u8.into()], null));
    let unknown = linker.drafts.push(signature.draft("-unknown"));
    let call = Action::Call(unknown, params.iter().copied().map(Expr::Var).collect());
    let default = Arc::to(add_block(
        "unknown_pointer".into(),
        Some(Rule::FittingCallee),
        Some(call),
    ));
    flow.nodes[entry].exit = Exit::Case {
        value: Expr::Var(params[0]),
        width: signature.pointer.width,
        arms,
        default,
    };
    flow.nodes[entry].params = params;
    Ok(flow)
}

impl Signature {
    fn draft(&self, suffix: &str) -> Draft {
        let named = (0..).map(Name::Numbered).zip(self.params.iter().copied());
        let others = self.variadic.then(|| ("others".into(), self.pointer));
        let all = [("callee".into(), self.pointer)]
            .into_iter()
            .chain(named)
            .chain(others);
        let var = |(name, ty)| Var {
            name: VarName::Register(name),
            ty,
            span: Span::default(),
        };
        let vars: PrimaryMap<VarId, Var> = all.map(var).collect();
        let name = (self.name() + suffix).as_str().into();
        Draft {
            variadic: self.variadic,
            is_dispatcher: true,
            ..Draft::new(name, vars, self.result, Unmodelled::UnknownCallee)
        }
    }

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

    fn travels_as(&self, target: &Draft) -> bool {
        let params = self.params.iter().copied().zip(target.named_params());
        let mut pairs = params.chain(self.result.zip(target.result));
        pairs.all(|(given, own)| given.travels_as(own))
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
