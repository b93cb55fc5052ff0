//! What each LLVM instruction means, as primitive statements.

mod aggregates;
mod arithmetic;
mod assembly;
mod attributes;
mod calls;
mod conditions;
mod constants;
mod control;
mod intrinsics;
mod memory;
mod types;
mod va_list;
mod varargs;

pub(crate) use constants::initialize;

use std::mem::{swap, take};

use cranelift_entity::{PrimaryMap, SecondaryMap};
use ll2acl2_ir::{self as ir, ConstantId, GlobalKind, Module, Operand, Operation, TypeId, ValueId};
use rustc_hash::FxHashMap;

use crate::allowance::Allowance;
use crate::flow::{ENTRY, Exit, Flow, Node, NodeKind};
use crate::indirect::Dispatchers;
use crate::linker::{Linker, Symbol};
use crate::no_model::{Lowered, no_model};
use crate::shape::check_nesting;
use crate::{
    Action, Block, BlockId, Effect, Expr, HaltReason, Origin, ProcedureId, Span, Statement,
    ValueType, Var, VarId, VarName,
};
use conditions::Annotator;

/// GCL allows 63 parameters, among them `regs` and `st`.
const MOST_PARAMETERS: usize = 61;

/// What the lowering of one function leaves for the next.
pub(crate) struct Shared {
    pub dispatchers: Dispatchers,
    /// What `exit` calls first.
    pub shut_down: Option<ProcedureId>,
    /// For each function that instrumented code calls: whether the module defines it.
    pub hooks: FxHashMap<String, bool>,
    /// What annotating may spend.
    pub allowance: Allowance,
}

pub(crate) fn define<'m>(
    linker: &mut Linker<'m>,
    shared: &mut Shared,
    id: ProcedureId,
    symbol: Symbol,
) {
    let GlobalKind::Function(
        function @ ir::Function {
            body: Some(body), ..
        },
    ) = &linker.global(symbol).kind
    else {
        return;
    };
    let (params, variadic) = (linker.drafts[id].vars.clone(), linker.drafts[id].variadic);
    let select = |linker: &mut Linker<'m>, shared: &mut Shared, annotator| {
        let mut selector = Selector::new(linker, shared, symbol, Some(body));
        selector.function = Some(function);
        selector.other_arguments = params.keys().next_back().filter(|_| variadic);
        (selector.vars, selector.annotator) = (params.clone(), annotator);
        let flow = selector.function(function, body);
        let (vars, invokes, span) = (selector.vars, selector.invokes, selector.origin.span);
        let var_of = selector.var_of;
        let draft = &mut linker.drafts[id];
        match flow {
            Ok(flow) => {
                draft.var_of = var_of;
                (draft.flow, draft.vars, draft.invokes) = (Ok(flow), vars, invokes);
                draft.uses = take(&mut linker.given_out);
            }
            Err(reason) => (draft.flow, draft.span) = (Err(reason.into()), span),
        }
    };
    // The plain selection decides what has a model, and in what order addresses are given out.
    select(linker, shared, None);
    if linker.facts.is_some() && linker.drafts[id].flow.is_ok() {
        swap(&mut linker.allowance, &mut shared.allowance);
        select(linker, shared, Some(Annotator::default()));
        swap(&mut linker.allowance, &mut shared.allowance);
    }
}

/// Lowers one function, or one initialiser.
struct Selector<'a, 'm> {
    linker: &'a mut Linker<'m>,
    shared: &'a mut Shared,
    module: &'m Module,
    owner: Symbol,
    body: Option<&'m ir::Body>,
    vars: PrimaryMap<VarId, Var>,
    var_of: SecondaryMap<ValueId, Option<VarId>>,
    function: Option<&'m ir::Function>,
    /// For a variadic function, the parameter that holds their address.
    other_arguments: Option<VarId>,
    /// Whether nothing in it looks inside a `va_list`, once that has been asked.
    has_opaque_lists: Option<bool>,
    block: BlockId,
    /// Where each `indirectbr` stands. Each gets a node that halts on an address that is no target.
    bad_branches: Vec<(BlockId, Span)>,
    /// Of the current block.
    statements: Vec<Statement>,
    /// For the next statement.
    origin: Origin,
    expressions: FxHashMap<ConstantId, Expr>,
    /// The callees of its `invoke`s.
    invokes: Vec<ProcedureId>,
    /// Present while conditions are stated too.
    annotator: Option<Annotator>,
}

impl<'a, 'm> Selector<'a, 'm> {
    fn new(
        linker: &'a mut Linker<'m>,
        shared: &'a mut Shared,
        owner: Symbol,
        body: Option<&'m ir::Body>,
    ) -> Self {
        linker.given_out.clear();
        Self {
            module: linker.module(owner.source),
            origin: Origin {
                span: linker.global(owner).span,
                begins_instruction: false,
            },
            linker,
            shared,
            owner,
            body,
            vars: PrimaryMap::new(),
            var_of: SecondaryMap::new(),
            function: None,
            other_arguments: None,
            has_opaque_lists: None,
            block: BlockId::from_u32(0),
            bad_branches: Vec::new(),
            statements: Vec::new(),
            expressions: FxHashMap::default(),
            invokes: Vec::new(),
            annotator: None,
        }
    }

    fn function(&mut self, function: &ir::Function, body: &ir::Body) -> Lowered<Flow> {
        let params: Vec<VarId> = self.vars.keys().collect();
        if params.len() > MOST_PARAMETERS {
            return no_model(format!("more than {MOST_PARAMETERS} parameters"));
        }
        self.check_hooks(function)?;
        if self.annotator.is_some() {
            self.enter(function, body)?;
        }
        for ((&value, &param), passing) in body.params.iter().zip(&params).zip(&function.passing) {
            self.value_type(body.values[value].ty)?;
            self.var_of[value] = Some(match passing.copied {
                None => param,
                Some(ty) => {
                    let (pointer, object) = (self.vars[param].ty, self.local(value, passing.align));
                    self.own_copy(Expr::Var(param), pointer, ty, passing.align, object)?
                }
            });
        }
        let reachable = control::reachable_blocks(body);
        for block in reachable.iter().map(|id| &body.blocks[id]) {
            for id in block.phis.iter().copied().chain(
                block
                    .instructions
                    .iter()
                    .filter_map(|instruction| instruction.result),
            ) {
                let value = &body.values[id];
                self.origin.span = value.span;
                let ty = self.value_type(value.ty)?;
                self.var_of[id] = Some(self.vars.push(Var {
                    name: VarName::Register(value.name.clone()),
                    ty,
                    span: value.span,
                }));
            }
        }

        // A node has the number of its block.
        let mut flow = Flow::default();
        for (id, block) in &body.blocks {
            let phis: Vec<VarId> = block
                .phis
                .iter()
                .filter_map(|&phi| self.var_of[phi])
                .collect();
            flow.blocks.push(Block {
                name: block.name.clone(),
                span: block.span,
                phis: phis.clone(),
            });
            let mut exit = Exit::Return;
            if reachable.contains(id) {
                self.block = id;
                for instruction in &block.instructions {
                    self.begin(instruction.span);
                    if self.annotator.is_some() {
                        self.annotated(instruction)?;
                    } else {
                        self.instruction(instruction)?;
                    }
                    if self.origin.begins_instruction {
                        self.emit(Action::Nothing);
                    }
                    self.linker.allowance.check()?;
                }
                self.begin(block.terminator_span);
                exit = self.terminator(&block.terminator)?;
            }
            let statements = take(&mut self.statements);
            flow.nodes.push(Node {
                kind: NodeKind::Code(id),
                params: phis,
                statements,
                exit,
                origin: self.origin,
            });
        }
        for (block, span) in take(&mut self.bad_branches) {
            self.origin = Origin {
                span,
                begins_instruction: false,
            };
            let exit = self.halt(HaltReason::BadPointer);
            flow.nodes.push(Node::new(
                NodeKind::Code(block),
                take(&mut self.statements),
                exit,
            ));
        }
        flow.nodes[ENTRY].params = params;
        self.check_denormal_mode(function, &flow)?;
        self.origin.span = self.linker.global(self.owner).span;
        check_nesting(&flow, &mut self.linker.allowance)?;
        Ok(flow)
    }

    fn instruction(&mut self, instruction: &ir::Instruction) -> Lowered<()> {
        let result = instruction.result.map(|value| Destination {
            var: self.var_of[value].expect("results are declared first"),
            ty: self.type_of(Operand::Value(value)),
        });
        match (&instruction.operation, result) {
            (Operation::Call(call), _) => self.call(call, result),
            (Operation::Store { value, address }, _) => {
                let (ty, value, address) = (
                    self.type_of(*value),
                    self.operand(*value)?,
                    self.address(*address)?,
                );
                self.store(address, value, ty)
            }
            (Operation::Fence, _) | (_, None) => Ok(()),
            (Operation::Load { address }, Some(result)) => {
                let address = self.address(*address)?;
                let value = self.load(address, result.ty)?;
                self.set(result, value)
            }
            (
                Operation::Alloca {
                    element,
                    count,
                    align,
                },
                Some(result),
            ) => {
                let value = instruction.result.expect("it has a result");
                self.alloca(*element, *count, *align, result, self.local(value, *align))
            }
            (
                Operation::CmpXchg {
                    address,
                    expected,
                    replacement,
                },
                Some(result),
            ) => self.compare_exchange(*address, *expected, *replacement, result),
            (
                Operation::AtomicRmw {
                    operation,
                    address,
                    value,
                },
                Some(result),
            ) => self.read_modify_write(operation, *address, *value, result),
            (Operation::VaArg { list }, Some(result)) => self.va_arg(*list, result),
            (pure, Some(result)) => {
                let value = self.pure(pure, result.ty)?;
                self.set(result, value)
            }
        }
    }

    /// An operation that a constant expression may hold too.
    fn pure(&mut self, operation: &Operation, ty: TypeId) -> Lowered<Expr> {
        match *operation {
            Operation::Binary(op, left, right) => self.binary(op, left, right, ty),
            Operation::FNeg(operand) => self.negate_float(operand, ty),
            Operation::ICmp(predicate, left, right) => {
                self.compare_integers(predicate, left, right, ty)
            }
            Operation::FCmp(predicate, left, right) => {
                self.compare_floats(predicate, left, right, ty)
            }
            Operation::Cast(op, operand) => self.cast(op, operand, ty),
            Operation::Select {
                condition,
                if_true,
                if_false,
            } => self.select(condition, if_true, if_false, ty),
            Operation::Freeze(operand) => self.operand(operand),
            Operation::GetElementPtr {
                element,
                base,
                ref indices,
            } => self.element_pointer(element, base, indices, ty),
            Operation::ExtractValue {
                aggregate,
                ref path,
            } => self.extract_value(aggregate, path),
            Operation::InsertValue {
                aggregate,
                value,
                ref path,
            } => self.insert_value(aggregate, value, path),
            Operation::ExtractElement { vector, index } => self.extract_element(vector, index),
            Operation::InsertElement {
                vector,
                value,
                index,
            } => self.insert_element(vector, value, index),
            Operation::ShuffleVector {
                first,
                second,
                mask,
            } => self.shuffle(first, second, mask),
            _ => no_model("an exception handler that normal control flow reaches"),
        }
    }

    fn begin(&mut self, span: Span) {
        self.linker.allowance.earn();
        self.origin = Origin {
            span,
            begins_instruction: true,
        };
    }

    fn emit(&mut self, action: Action) {
        action.each_expr(&mut |term| self.linker.allowance.spend_on(term));
        if self.annotator.is_some() {
            self.guard(&action);
        }
        self.push(action);
    }

    fn push(&mut self, action: Action) {
        self.statements.push(Statement {
            action,
            origin: self.origin,
        });
        self.origin.begins_instruction = false;
    }

    fn perform(&mut self, effect: Effect) {
        self.emit(Action::Do(effect));
    }

    fn set(&mut self, result: Destination, value: Expr) -> Lowered<()> {
        self.emit(Action::Let(result.var, value));
        Ok(())
    }

    fn helper(&mut self, name: &'static str, ty: ValueType) -> VarId {
        self.vars.push(Var {
            name: VarName::Helper(name),
            ty,
            span: self.origin.span,
        })
    }

    fn bind_helper(&mut self, name: &'static str, ty: ValueType, value: Expr) -> Expr {
        let var = self.helper(name, ty);
        self.emit(Action::Let(var, value));
        Expr::Var(var)
    }

    fn type_of(&self, operand: Operand) -> TypeId {
        self.module.operand_type(self.body, operand)
    }

    fn operand(&mut self, operand: Operand) -> Lowered<Expr> {
        match operand {
            Operand::Constant(constant) => self.constant_operand(constant),
            // Only a value from a block that unwinding alone can reach has no variable.
            Operand::Value(value) => Ok(self.var_of[value].map_or(Expr::zero(), Expr::Var)),
        }
    }
}

/// Where an instruction's result goes.
#[derive(Clone, Copy)]
struct Destination {
    var: VarId,
    ty: TypeId,
}
