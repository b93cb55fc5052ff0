//! States the conditions of what is selected. All of this does nothing unless the selector annotates.
//!
//! Those here belong to primitives, whichever instruction they come from.

mod library;
mod poison;
mod promises;
mod undefined;

use ll2acl2_ir::{Call, CastOp, ConstantKind, Instruction, Operand, Operation, ValueId};
use rustc_hash::FxHashSet;

use super::{Destination, Lowered, Selector};
use crate::IntPredicate::Ne;
use crate::conditions::{Allocation, Condition, Need, Rule};
use crate::expr::{ones, sign_bit};
use crate::value_types::pointer_type;
use crate::{Action, Effect, Expr, HaltReason, Op, Source, VarId, Width};

/// What annotating a function keeps track of.
#[derive(Default)]
pub(super) struct Annotator {
    /// What the present instruction promises of the address that it writes, and that it reads.
    aligns: [Option<u64>; 2],
    /// The `alloca`s that `llvm.lifetime.start` names.
    started_later: FxHashSet<ValueId>,
}

impl Selector<'_, '_> {
    pub(super) fn state(&mut self, condition: Condition) {
        let is_met = match &condition {
            Condition::Defined(value, _) => matches!(value, Expr::Const(_) | Expr::Address(_)),
            Condition::Require(test, _) => is_always_true(test),
            _ => false,
        };
        if self.annotator.is_some() && !is_met {
            self.linker.allowance.spend(1);
            self.push(Action::Check(Box::new(condition)));
        }
    }

    pub(super) fn need(&mut self, value: &Expr, need: Need) {
        if self.annotator.is_some() {
            self.state(Condition::Defined(value.clone(), need));
        }
    }

    pub(super) fn forbid(&mut self, rule: Rule) {
        self.state(Condition::Require(Expr::zero(), rule));
    }

    /// For what must stay a constant.
    pub(super) fn without_conditions<T>(&mut self, select: impl FnOnce(&mut Self) -> T) -> T {
        let annotator = self.annotator.take();
        let selected = select(self);
        self.annotator = annotator;
        selected
    }

    /// Those of a statement that is about to be emitted.
    pub(super) fn guard(&mut self, action: &Action) {
        action.each_expr(&mut |expr| self.guard_term(expr));
        let Action::Do(effect) = action else { return };
        match effect {
            Effect::Store { bytes, address, .. } if !self.keeps_the_heap() => {
                self.access(address, &Expr::number(*bytes), true);
            }
            Effect::Copy { count, to, from } => {
                self.need(count, Need::Size);
                self.access(from, count, false);
                self.access(to, count, true);
            }
            Effect::Fill { count, to, .. } => {
                self.need(count, Need::Size);
                self.access(to, count, true);
            }
            Effect::Alloca { size, .. } => self.need(size, Need::Size),
            Effect::SetStack(address) => self.need(address, Need::Address),
            Effect::Output(byte) => self.need(byte, Need::Output),
            Effect::Halt(HaltReason::Exit, status) => self.need(status, Need::ExitStatus),
            Effect::Halt(HaltReason::Unreachable, _) => self.forbid(Rule::Unreached),
            Effect::Halt(HaltReason::BadPointer, _) => self.forbid(Rule::ListedTarget),
            _ => {}
        }
    }

    /// Inner terms go first, since the conditions of outer ones evaluate them.
    fn guard_term(&mut self, term: &Expr) {
        match term {
            Expr::Apply(op, operands) => {
                operands.iter().for_each(|it| self.guard_term(it));
                match (*op, &operands[..]) {
                    (Op::UDiv(width) | Op::URem(width), [_, b]) => self.divisor(b, width),
                    (Op::SDiv(width) | Op::SRem(width), [a, b]) => {
                        self.divisor(b, width);
                        self.signed_quotient(a, b, width);
                    }
                    _ => {}
                }
            }
            Expr::Offset { base, scaled, .. } => {
                self.guard_term(base);
                scaled.iter().for_each(|(_, it)| self.guard_term(it));
            }
            Expr::Load { bytes, address } => {
                self.guard_term(address);
                if !self.keeps_the_heap() {
                    self.access(address, &Expr::number(*bytes), false);
                }
            }
            _ => {}
        }
    }

    fn divisor(&mut self, divisor: &Expr, width: Width) {
        self.need(divisor, Need::Divisor);
        let is_nonzero = divisor.clone().compare(Ne, Expr::zero(), width);
        self.state(Condition::Require(is_nonzero, Rule::NonzeroDivisor));
    }

    fn signed_quotient(&mut self, a: &Expr, b: &Expr, width: Width) {
        let is_not = |value: &Expr, bits| value.clone().compare(Ne, Expr::Const(bits), width);
        let either = [is_not(b, ones(width)), is_not(a, sign_bit(width))];
        if !either.iter().any(is_always_true) {
            self.state(Condition::Require(Op::Or(1).of(either), Rule::QuotientFits));
        }
    }

    fn access(&mut self, address: &Expr, size: &Expr, is_write: bool) {
        let promised = self.annotator.as_ref();
        let promised = promised.and_then(|it| it.aligns[usize::from(!is_write)]);
        self.state(Condition::Access {
            address: address.clone(),
            size: size.clone(),
            align: promised.unwrap_or(1),
            is_write,
        });
    }

    /// A copy whose ranges may be the same, but not overlap. The C library's callers may do neither.
    pub(super) fn copy_apart(&mut self, to: Expr, from: Expr, count: Expr) {
        let disjoint = self.annotator.as_ref().map(|_| Condition::Disjoint {
            to: to.clone(),
            from: from.clone(),
            size: count.clone(),
            may_be_equal: self.owner.source == Source::Input,
        });
        let appended = disjoint
            .as_ref()
            .and_then(|_| self.appended_apart(&to, &from));
        self.perform(Effect::Copy { count, to, from });
        disjoint
            .into_iter()
            .chain(appended)
            .for_each(|it| self.state(it));
    }

    /// The model never reads a hint's operands, so a constant that could hold an address is left alone.
    pub(super) fn hint_conditions(&mut self, stem: &str, args: &[Operand]) -> Lowered<()> {
        let (Some(_), Some(&last)) = (&self.annotator, args.last()) else {
            return Ok(());
        };
        let is_plain = |id| {
            let kind = &self.module.constants[id].kind;
            matches!(kind, ConstantKind::Bits(_) | ConstantKind::Undefined { .. })
        };
        if matches!(last, Operand::Constant(id) if !is_plain(id)) {
            return Ok(());
        }
        match stem {
            "assume" => {
                let claim = self.operand(last)?;
                self.need(&claim, Need::Assumption);
                self.state(Condition::Require(claim, Rule::Assumption));
            }
            "lifetime.start" | "lifetime.end" => {
                let (address, begins) = (self.operand(last)?, stem == "lifetime.start");
                self.state(Condition::Lifetime { address, begins });
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn local(&self, value: ValueId, align: Option<u64>) -> Allocation {
        let annotator = self.annotator.as_ref();
        Allocation::Local {
            value,
            is_alive: !annotator.is_some_and(|it| it.started_later.contains(&value)),
            has_free_alignment: align.is_none(),
        }
    }

    /// What a call with no variable arguments passes for them.
    pub(super) fn no_arguments(&mut self) -> Expr {
        if self.annotator.is_none() {
            return Expr::zero();
        }
        let area = self.helper("varargs", pointer_type(self.module));
        self.emit(Action::Let(area, Expr::zero()));
        self.state(Condition::Allocate(
            area,
            Expr::zero(),
            Allocation::Arguments,
        ));
        Expr::Var(area)
    }

    fn find_started_locals(&mut self, body: &ll2acl2_ir::Body) {
        let instructions = body.blocks.values().flat_map(|block| &block.instructions);
        let started = instructions.filter_map(|instruction| match &instruction.operation {
            Operation::Call(call) if self.calls(call, "llvm.lifetime.start") => {
                match call.args.last()? {
                    (Operand::Value(value), _) => Some(*value),
                    _ => None,
                }
            }
            _ => None,
        });
        let started = started.collect();
        if let Some(annotator) = &mut self.annotator {
            annotator.started_later = started;
        }
    }

    fn calls(&self, call: &Call, prefix: &str) -> bool {
        let name = self.callee_name(call);
        name.is_some_and(|name| name.starts_with(prefix))
    }

    pub(super) fn annotated(&mut self, instruction: &Instruction) -> Lowered<()> {
        self.set_aligns(self.aligns_of(instruction)?);
        self.instruction(instruction)?;
        self.set_aligns([None; 2]);
        self.qualify_result(instruction)
    }

    /// The C library's text has lost its own.
    fn aligns_of(&self, instruction: &Instruction) -> Lowered<[Option<u64>; 2]> {
        let accessed = match instruction.operation {
            Operation::Load { .. } => instruction.result.map(Operand::Value),
            Operation::Store { value, .. }
            | Operation::AtomicRmw { value, .. }
            | Operation::CmpXchg {
                expected: value, ..
            } => Some(value),
            _ => None,
        };
        Ok(match (&instruction.operation, accessed) {
            _ if self.owner.source == Source::BuiltIn => [None; 2],
            (_, Some(value)) => {
                let natural = self.layout(self.type_of(value))?.align;
                [instruction.align.or(Some(natural)); 2]
            }
            (Operation::Call(call), _) if self.calls(call, "llvm.mem") => {
                [0, 1].map(|position| call.args.get(position)?.1.align)
            }
            _ => [None; 2],
        })
    }

    fn set_aligns(&mut self, aligns: [Option<u64>; 2]) {
        if let Some(annotator) = &mut self.annotator {
            annotator.aligns = aligns;
        }
    }

    /// What an instruction makes of its result, beyond the bits.
    fn qualify_result(&mut self, instruction: &Instruction) -> Lowered<()> {
        let (Some(value), Some(body)) = (instruction.result, self.body) else {
            return Ok(());
        };
        let (var, own) = (self.variable(value), &body.values[value]);
        let result = Destination { var, ty: own.ty };
        match instruction.operation {
            Operation::Freeze(_) => self.state(Condition::Freeze(var)),
            // The C library keeps pointers in integers only so that one text suits every target.
            Operation::Cast(CastOp::PtrToInt | CastOp::IntToPtr, _)
                if self.owner.source == Source::Input =>
            {
                self.state(Condition::Expose(var));
            }
            Operation::Call(ref call) if self.calls(call, "llvm.load.relative") => {
                self.state(Condition::Expose(var));
            }
            Operation::Load { .. }
            | Operation::Cast(CastOp::BitCast, _)
            | Operation::ExtractValue { .. }
                if !self.is_aggregate(own.ty) =>
            {
                self.state(Condition::Lanes(var, self.lane_width(own.ty)?));
            }
            _ => {}
        }
        self.poison(&instruction.operation, own.flags, result)?;
        self.promise(result, own.flags, None, Need::Promised)
    }

    fn variable(&self, value: ValueId) -> VarId {
        self.var_of[value].expect("results are declared first")
    }
}

fn is_always_true(test: &Expr) -> bool {
    let mut has_address = false;
    test.walk(&mut |part| has_address |= matches!(part, Expr::Address(_)));
    !has_address && test.fold(&|_| 0).is_some_and(|bit| bit == 1u8.into())
}
