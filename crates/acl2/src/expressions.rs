//! Expressions and effects as terms over the runtime's operators.

use std::cell::Cell;

use ll2acl2_model::{Effect, Expr, FloatOp, IntPredicate, Op, Value, VarId, Width};
use num_bigint::BigUint;

use crate::layout::Page;
use crate::term::Term;
use crate::{Names, ProcedureNames};

/// The term for one of a procedure's expressions.
pub fn print_expr(expr: &Expr, names: &Names, own: &ProcedureNames) -> String {
    let mut page = Page::default();
    page.term(&Terms::new(names, own).expr(expr), 0);
    page.text
}

pub(crate) struct Terms<'a> {
    pub names: &'a Names,
    pub own: &'a ProcedureNames,
    /// Set once a term needs the float book.
    pub uses_floats: Cell<bool>,
}

/// Masks, addresses and floats read best in hex.
pub fn literal<'a>(value: &BigUint) -> Term<'a> {
    let decimal = (value.bits() <= 64).then(|| value.to_string());
    match decimal {
        Some(digits) if value.bits() <= 24 || digits.ends_with("000") => digits.into(),
        _ => format!("#x{value:x}").into(),
    }
}

/// Inside `bits`, a small negative constant can be written as LLVM writes it. This is its magnitude.
pub fn negative_literal(value: &BigUint, width: Width) -> Option<BigUint> {
    let is_negative = width > 1 && value.bits() == width.into();
    let magnitude = is_negative.then(|| (BigUint::from(1u8) << width) - value);
    magnitude.filter(|it| it.bits() <= 24)
}

fn low_bits(term: Term, width: Width) -> Term {
    Term::call("bits", [term, Term::number(width - 1), "0".into()])
}

impl<'a> Terms<'a> {
    pub fn new(names: &'a Names, own: &'a ProcedureNames) -> Self {
        Self {
            names,
            own,
            uses_floats: Cell::new(false),
        }
    }

    pub fn var(&self, var: VarId) -> Term<'a> {
        (&self.own.vars[var]).into()
    }

    pub fn value(&self, value: Value) -> Term<'a> {
        self.own.value(value).into()
    }

    pub fn values(&self, values: &[Value]) -> Vec<Term<'a>> {
        values.iter().map(|&value| self.value(value)).collect()
    }

    pub fn expr(&self, expr: &Expr) -> Term<'a> {
        let st = || Term::from("st");
        match expr {
            Expr::Var(var) => self.var(*var),
            Expr::Const(value) => literal(value),
            Expr::Address(global) => (&self.names.globals[*global]).into(),
            Expr::Apply(op, operands) => self.apply(*op, operands),
            Expr::Offset {
                width,
                base,
                scaled,
                offset,
            } => {
                let scaled = scaled.iter().map(|(scale, index)| match scale {
                    1 => self.expr(index),
                    _ => Term::call("*", [Term::number(scale), self.expr(index)]),
                });
                let offset = (*offset != 0).then(|| Term::number(offset));
                low_bits(
                    Term::call(
                        "+",
                        [self.expr(base)].into_iter().chain(scaled).chain(offset),
                    ),
                    *width,
                )
            }
            Expr::Load { bytes, address } => {
                let loaded =
                    Term::call("loadbytes", [Term::number(bytes), self.expr(address), st()]);
                Term::call("wfrombytes", [Term::number(bytes), loaded])
            }
            Expr::Register { index, width } => Term::call(
                "reg",
                [Term::number(index), Term::number(width), "regs".into()],
            ),
            Expr::ReturnValue(width) => low_bits(Term::call("retval", [st()]), *width),
            Expr::StackTop { align, width } => Term::call(
                "stack-top",
                [Term::number(align), Term::number(width), st()],
            ),
            Expr::HeapTop => Term::call("heap-top", [st()]),
            Expr::Halted => Term::call("halted", [st()]),
        }
    }

    /// The variable that an effect binds, and its new value.
    pub fn effect(&self, effect: &Effect) -> (&'static str, Term<'a>) {
        let expr = |expr| self.expr(expr);
        let (operator, mut args) = match effect {
            Effect::SetRegister { index, value } => {
                return (
                    "regs",
                    Term::call("set-reg", [Term::number(index), expr(value), "regs".into()]),
                );
            }
            Effect::Store {
                bytes,
                address,
                value,
                ..
            } => {
                let value = Term::call("wtobytes", [Term::number(bytes), expr(value)]);
                (
                    "storebytes",
                    vec![Term::number(bytes), expr(address), value],
                )
            }
            Effect::Copy { count, to, from } => {
                ("copybytes", vec![expr(count), expr(to), expr(from)])
            }
            Effect::Fill { count, to, byte } => {
                ("fillbytes", vec![expr(count), expr(to), expr(byte)])
            }
            Effect::Alloca { address, size } => ("alloca", vec![expr(address), expr(size)]),
            Effect::SetStack(address) => ("update-stack", vec![expr(address)]),
            Effect::SetHeap(address) => ("update-heap", vec![expr(address)]),
            Effect::SetReturnValue(value) => ("update-retval", vec![expr(value)]),
            Effect::Output(byte) => ("output-byte", vec![expr(byte)]),
            Effect::Halt(reason, status) => ("halt", vec![reason.keyword().into(), expr(status)]),
        };
        args.push("st".into());
        ("st", Term::call(operator, args))
    }

    fn apply(&self, op: Op, operands: &[Expr]) -> Term<'a> {
        let args = || operands.iter().map(|operand| self.expr(operand));
        let with = |operator: &'static str, numbers: &[u32]| {
            Term::call(operator, args().chain(numbers.iter().map(Term::number)))
        };
        if matches!(
            op,
            Op::Float(..)
                | Op::FCmp(..)
                | Op::FpConvert { .. }
                | Op::FpToInt { .. }
                | Op::IntToFp { .. }
        ) {
            self.uses_floats.set(true);
        }
        match op {
            Op::Add(width) => self.wrapping("+", operands, width),
            Op::Sub(width) => self.wrapping("-", operands, width),
            Op::Mul(width) => self.wrapping("*", operands, width),
            Op::UDiv(width) => with("udiv", &[width]),
            Op::SDiv(width) => with("sdiv", &[width]),
            Op::URem(width) => with("urem", &[width]),
            Op::SRem(width) => with("srem", &[width]),
            Op::Shl(width) => with("shl", &[width]),
            Op::LShr(width) => with("lshr", &[width]),
            Op::AShr(width) => with("ashr", &[width]),
            Op::And(_) => with("logand", &[]),
            Op::Or(_) => with("logior", &[]),
            Op::Xor(_) => with("logxor", &[]),
            Op::ICmp(predicate, width) => match comparison(predicate) {
                (operator, true) => with(operator, &[width]),
                (operator, false) => with(operator, &[]),
            },
            Op::Select(_) => with("select", &[]),
            Op::Bits { high, low, .. } => with("bits", &[high, low]),
            Op::SetBits { width, high, low } => {
                let range = [width, high, low].map(Term::number);
                Term::call(
                    "setbits",
                    [self.expr(&operands[0])]
                        .into_iter()
                        .chain(range)
                        .chain([self.expr(&operands[1])]),
                )
            }
            Op::ZExt { from, to } => with("zext", &[from, to]),
            Op::SExt { from, to } => with("sext", &[from, to]),
            Op::Pack { lanes, width } => Term::call(
                "pack-lanes",
                [Term::number(lanes), Term::number(width), with("list", &[])],
            ),
            Op::UMin(width) => with("umin", &[width]),
            Op::UMax(width) => with("umax", &[width]),
            Op::SMin(width) => with("smin", &[width]),
            Op::SMax(width) => with("smax", &[width]),
            Op::CtPop(width) => with("ctpop", &[width]),
            Op::Ctlz(width) => with("ctlz", &[width]),
            Op::Cttz(width) => with("cttz", &[width]),
            Op::BSwap(width) => with("bswap", &[width]),
            Op::BitReverse(width) => with("bitreverse", &[width]),
            Op::FShl(width) => with("fshl", &[width]),
            Op::FShr(width) => with("fshr", &[width]),
            Op::Float(op, width) => with(float_operator(op), &[width]),
            Op::FCmp(predicate, width) => {
                let keyword = Term::from(format!(":{predicate:?}").to_ascii_lowercase());
                Term::call(
                    "fcmp",
                    [keyword]
                        .into_iter()
                        .chain(args())
                        .chain([Term::number(width)]),
                )
            }
            Op::FpConvert { from, to } => with("fpconvert", &[from, to]),
            Op::FpToInt {
                from,
                to,
                signed,
                saturating,
            } => {
                let operators = [["fptoui", "fptosi"], ["fptoui-sat", "fptosi-sat"]];
                with(
                    operators[usize::from(saturating)][usize::from(signed)],
                    &[from, to],
                )
            }
            Op::IntToFp { from, to, signed } => {
                with(if signed { "sitofp" } else { "uitofp" }, &[from, to])
            }
        }
    }

    fn wrapping(&self, operator: &'static str, operands: &[Expr], width: Width) -> Term<'a> {
        let operand = |operand: &Expr| match operand {
            Expr::Const(value) => negative_literal(value, width).map_or_else(
                || literal(value),
                |magnitude| format!("-{magnitude}").into(),
            ),
            _ => self.expr(operand),
        };
        low_bits(Term::call(operator, operands.iter().map(operand)), width)
    }
}

/// The operator, and whether it needs the width.
fn comparison(predicate: IntPredicate) -> (&'static str, bool) {
    match predicate {
        IntPredicate::Eq => ("icmp=", false),
        IntPredicate::Ne => ("icmp/=", false),
        IntPredicate::Ult => ("icmp<", false),
        IntPredicate::Ule => ("icmp<=", false),
        IntPredicate::Ugt => ("icmp>", false),
        IntPredicate::Uge => ("icmp>=", false),
        IntPredicate::Slt => ("icmp-s<", true),
        IntPredicate::Sle => ("icmp-s<=", true),
        IntPredicate::Sgt => ("icmp-s>", true),
        IntPredicate::Sge => ("icmp-s>=", true),
    }
}

fn float_operator(op: FloatOp) -> &'static str {
    match op {
        FloatOp::Add => "fadd",
        FloatOp::Sub => "fsub",
        FloatOp::Mul => "fmul",
        FloatOp::Div => "fdiv",
        FloatOp::Rem => "frem",
        FloatOp::Sqrt => "fsqrt",
        FloatOp::Fma => "fma",
        FloatOp::Floor => "fp-floor",
        FloatOp::Ceil => "fp-ceil",
        FloatOp::Trunc => "fp-trunc",
        FloatOp::Round => "fp-round",
        FloatOp::RoundEven => "fp-roundeven",
        FloatOp::MinNum => "fp-minnum",
        FloatOp::MaxNum => "fp-maxnum",
        FloatOp::Minimum => "fp-minimum",
        FloatOp::Maximum => "fp-maximum",
    }
}
