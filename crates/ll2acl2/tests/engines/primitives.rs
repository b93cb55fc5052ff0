//! Every primitive operation gives the same value in the evaluator as its term does in ACL2.

use std::fmt::Write;
use std::sync::Arc;

use libtest_mimic::Failed;
use ll2acl2_eval::{Goal, Invocation, Limits, Machine, Trap};
use ll2acl2_model::*;
use num_bigint::BigUint;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::{all_of, certify_and_run, translate};

const WIDTHS: [Width; 9] = [1, 7, 8, 24, 32, 64, 65, 128, 200];
const FORMATS: [Width; 5] = [16, 32, 64, 80, 128];
/// For each operation and width, when its edge values have more combinations than this.
const MOST_CASES: usize = 120;
const TERMS_PER_FORM: usize = 40;

/// Its book includes all of the runtime.
const HOST: &str = "define float @host(float %x) {\n  %y = fadd float %x, %x\n  ret float %y\n}";

/// An operation, the widths of its operands, and the width of its result.
type Signature = (Op, Vec<Width>, Width);

pub fn integers_agree() -> Result<(), Failed> {
    use IntPredicate::*;
    use Op::*;
    let mut all = Vec::new();
    for w in WIDTHS {
        let binary = [
            Add, Sub, Mul, UDiv, SDiv, URem, SRem, Shl, LShr, AShr, And, Or, Xor, UMin, UMax, SMin,
            SMax,
        ];
        all.extend(binary.map(|op| (op(w), vec![w; 2], w)));
        all.extend(
            [Eq, Ne, Ult, Ule, Ugt, Uge, Slt, Sle, Sgt, Sge].map(|p| (ICmp(p, w), vec![w; 2], 1)),
        );
        all.extend([CtPop, Ctlz, Cttz, BitReverse].map(|op| (op(w), vec![w], w)));
        all.extend([FShl, FShr].map(|op| (op(w), vec![w; 3], w)));
        all.extend((w % 8 == 0).then(|| (BSwap(w), vec![w], w)));
        all.push((Select(w), vec![1, w, w], w));
        all.push((Pack { lanes: 3, width: w }, vec![w; 3], 3 * w));
        for to in WIDTHS.into_iter().filter(|&to| to > w) {
            all.extend([ZExt { from: w, to }, SExt { from: w, to }].map(|op| (op, vec![w], to)));
            for low in [0, (to - w) / 2, to - w] {
                let high = low + w - 1;
                all.push((
                    Bits {
                        from: to,
                        high,
                        low,
                    },
                    vec![to],
                    w,
                ));
                all.extend((low > 0).then(|| {
                    (
                        SetBits {
                            width: to,
                            high,
                            low,
                        },
                        vec![to, w],
                        to,
                    )
                }));
            }
        }
    }
    agree(&all, |_| false)
}

pub fn floats_agree() -> Result<(), Failed> {
    use FloatOp::*;
    use FloatPredicate::*;
    let mut all = Vec::new();
    for w in FORMATS {
        let binary = [Add, Sub, Mul, Div, Rem, MinNum, MaxNum, Minimum, Maximum];
        all.extend(binary.map(|op| (Op::Float(op, w), vec![w; 2], w)));
        all.extend(
            [Sqrt, Floor, Ceil, Trunc, Round, RoundEven].map(|op| (Op::Float(op, w), vec![w], w)),
        );
        all.push((Op::Float(Fma, w), vec![w; 3], w));
        let predicates = [
            False, Oeq, Ogt, Oge, Olt, Ole, One, Ord, Uno, Ueq, Ugt, Uge, Ult, Ule, Une, True,
        ];
        all.extend(predicates.map(|predicate| (Op::FCmp(predicate, w), vec![w; 2], 1)));
        let others = FORMATS.into_iter().filter(|&to| to != w);
        all.extend(others.map(|to| (Op::FpConvert { from: w, to }, vec![w], to)));
        for (int, signed) in WIDTHS
            .into_iter()
            .flat_map(|int| [(int, false), (int, true)])
        {
            all.push((
                Op::IntToFp {
                    from: int,
                    to: w,
                    signed,
                },
                vec![int],
                w,
            ));
            all.extend([false, true].map(|saturating| {
                (
                    Op::FpToInt {
                        from: w,
                        to: int,
                        signed,
                        saturating,
                    },
                    vec![w],
                    int,
                )
            }));
        }
    }
    agree(&all, |op| !matches!(op, Op::IntToFp { .. }))
}

fn agree(signatures: &[Signature], takes_floats: fn(Op) -> bool) -> Result<(), Failed> {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[3; 32]);
    let host = translate(HOST)?;
    let checked = ll2acl2_ir::check(HOST).map_err(|errors| format!("{errors:#?}"))?;
    let names = &ll2acl2_acl2::Names::new(&lower(&checked.module));
    let own = names
        .procedures
        .values()
        .next()
        .ok_or("the host has a function")?;
    let (mut faults, mut cases) = (Vec::new(), Vec::new());
    for signature @ (op, widths, _) in signatures {
        let edges = if takes_floats(*op) {
            float_edges
        } else {
            integer_edges
        };
        let choices: Vec<_> = widths
            .iter()
            .map(|&width| edges(width, &mut random))
            .collect();
        for operands in combinations(&choices, &mut random) {
            let term = Expr::Apply(*op, operands.iter().cloned().map(Expr::Const).collect());
            let term = ll2acl2_acl2::print_expr(&term, names, own);
            // The evaluator has instructions of its own for constant operands.
            let results: Vec<_> = (0..1 << operands.len())
                .map(|constants| evaluate(signature, &operands, constants))
                .collect();
            if results.iter().any(|result| *result != results[0])
                || results[0].as_ref().err() != expected_trap(*op, &operands).as_ref()
            {
                faults.push(format!("{term} gives {results:?}"));
            }
            cases.extend(results[0].clone().ok().map(|value| (term, value)));
        }
    }

    let mut forms = String::new();
    for chunk in cases.chunks(TERMS_PER_FORM) {
        let terms: Vec<_> = chunk.iter().map(|(term, _)| term.as_str()).collect();
        writeln!(
            forms,
            "(cw \"~%<values>~f0~%\" (list {}))",
            terms.join("\n")
        )?;
    }
    let log = certify_and_run(&host, &forms)?;
    let lists = log
        .split("\n<values>")
        .skip(1)
        .filter_map(|text| text.split(['(', ')']).nth(1));
    let answers: Vec<_> = lists.flat_map(str::split_whitespace).collect();
    if answers.len() != cases.len() {
        let error = log
            .find("Error")
            .map_or("", |at| &log[at..log.floor_char_boundary(at + 2000)]);
        return Err(format!(
            "ACL2 gave {} values for {} terms\n{error}",
            answers.len(),
            cases.len()
        )
        .into());
    }
    let differing = cases
        .iter()
        .zip(answers)
        .filter(|((_, value), answer)| value.to_string() != *answer);
    faults.extend(
        differing
            .map(|((term, value), answer)| format!("{term} is {answer} in ACL2 and {value} here")),
    );
    all_of(faults)
}

fn expected_trap(op: Op, operands: &[BigUint]) -> Option<Trap> {
    match op {
        Op::UDiv(_) | Op::URem(_) | Op::SDiv(_) | Op::SRem(_) if operands[1] == BigUint::ZERO => {
            Some(Trap::DivisionByZero)
        }
        Op::SDiv(w) | Op::SRem(w) if operands == [power(w - 1), power(w) - 1u8] => {
            Some(Trap::DivisionOverflow)
        }
        _ => None,
    }
}

/// Runs a program that returns the operation's value. A bit of `constants` is set for each operand
/// that is a constant and not a parameter.
fn evaluate(
    (op, widths, result): &Signature,
    operands: &[BigUint],
    constants: u32,
) -> Result<BigUint, Trap> {
    let ty = |width| ValueType {
        width,
        kind: ValueKind::Integer,
    };
    let (span, origin) = (Span::default(), Origin::default());
    let vars: cranelift_entity::PrimaryMap<VarId, _> = widths
        .iter()
        .map(|&width| Var {
            name: VarName::Helper("operand"),
            ty: ty(width),
            span,
        })
        .collect();
    let params: Vec<_> = vars.keys().collect();
    let operand = |i: usize| {
        if constants >> i & 1 == 1 {
            Expr::Const(operands[i].clone())
        } else {
            Expr::Var(params[i])
        }
    };
    let action = Action::Do(Effect::SetReturnValue(Expr::Apply(
        *op,
        (0..params.len()).map(operand).collect(),
    )));
    let function = Function {
        role: Role::Block { part: 0 },
        block: None,
        within: None,
        params: params.clone(),
        takes_registers: false,
        statements: vec![Statement { action, origin }],
        tail: Tail::Return,
        tail_origin: origin,
    };
    let entry = Jump {
        target: FunctionId::from_u32(0),
        args: params.iter().copied().map(Expr::Var).collect(),
    };
    let body = Body {
        entry,
        functions: [function].into_iter().collect(),
        loops: Default::default(),
        blocks: Default::default(),
    };
    let mut program = Program::default();
    let procedure = program.procedures.push(Procedure {
        name: Name::from("f"),
        source: Source::Input,
        span,
        vars,
        params,
        result: Some(ty(*result)),
        definition: Definition::Modelled(body),
        uses: Vec::new(),
        gives_up: false,
        was_constrained: false,
        is_dispatcher: false,
    });
    let invocation = Invocation {
        procedure,
        arguments: operands.to_vec(),
        stores: Vec::new(),
        has_typed_stores: false,
        elements: Vec::new(),
    };
    let mut machine = Machine::new(Arc::new(program), invocation, Limits::default());
    machine.go(Goal::Run);
    machine
        .outcome()
        .trap
        .map_or_else(|| Ok(machine.retval()), Err)
}

/// One value from each list: in every way, or a sample of the ways.
fn combinations(choices: &[Vec<BigUint>], random: &mut TestRng) -> Vec<Vec<BigUint>> {
    let total: usize = choices.iter().map(Vec::len).product();
    let combination = |case: usize| {
        let mut number = if total <= MOST_CASES {
            case
        } else {
            random.next_u32() as usize
        };
        let pick = |values: &Vec<BigUint>| {
            let value = values[number % values.len()].clone();
            number /= values.len();
            value
        };
        choices.iter().map(pick).collect()
    };
    (0..total.min(MOST_CASES)).map(combination).collect()
}

fn power(exponent: u32) -> BigUint {
    BigUint::from(1u8) << exponent
}

fn any_bits(width: Width, random: &mut TestRng) -> BigUint {
    BigUint::new((0..width.div_ceil(32)).map(|_| random.next_u32()).collect()) % power(width)
}

/// At most ten, so that a binary operation meets every pair.
fn integer_edges(width: Width, random: &mut TestRng) -> Vec<BigUint> {
    let small = [0, 1, width / 3, width - 1, width].map(BigUint::from);
    let large = [power(width - 1) - 1u8, power(width - 1), power(width) - 1u8];
    let arbitrary = [any_bits(width, random), any_bits(width.div_ceil(2), random)];
    let mut values: Vec<_> = small
        .into_iter()
        .chain(large)
        .chain(arbitrary)
        .map(|value| value % power(width))
        .collect();
    values.sort();
    values.dedup();
    values
}

/// Zeros, subnormals, ties, the ends of integer ranges, infinities and NaNs, of both signs.
fn float_edges(width: Width, random: &mut TestRng) -> Vec<BigUint> {
    let (exponent_bits, fraction_bits) = match width {
        16 => (5, 10),
        32 => (8, 23),
        64 => (11, 52),
        80 => (15, 63),
        _ => (15, 112),
    };
    let (bias, top) = (
        (1u32 << (exponent_bits - 1)) - 1,
        (1u32 << exponent_bits) - 1,
    );
    let (zero, last, full) = (BigUint::ZERO, power(0), power(fraction_bits) - 1u8);
    let (half, quarter) = (power(fraction_bits - 1), power(fraction_bits - 2));
    let mut fields = vec![
        (0, zero.clone()),
        (0, last.clone()),
        (0, full.clone()),
        (1, zero.clone()),
    ];
    fields.extend([
        (bias - 1, zero.clone()),
        (bias - 1, full.clone()),
        (bias, zero.clone()),
        (bias, last.clone()),
    ]);
    fields.extend([
        (bias, half.clone()),
        (bias + 1, quarter),
        (bias + fraction_bits, last.clone()),
    ]);
    fields.extend([
        (top - 1, full),
        (top, zero.clone()),
        (top, half),
        (top, last),
    ]);
    fields
        .extend([6, 7, 31, 64, 127].map(|exponent| ((bias + exponent).min(top - 1), zero.clone())));
    fields.extend(
        [0, bias - 3, bias, bias + 2, bias + 9]
            .map(|exponent| (exponent, any_bits(fraction_bits, random))),
    );

    let mut values = Vec::new();
    for (index, (exponent, fraction)) in fields.into_iter().enumerate() {
        let mut bits = BigUint::from(exponent) << (width - 1 - exponent_bits) | fraction;
        if width == 80 {
            // x87 stores the leading bit. A few values get the wrong one too.
            bits.set_bit(63, exponent != 0);
            values.extend((index % 6 == 0).then(|| &bits ^ power(63)));
        }
        values.extend([&bits | power(width - 1), bits]);
    }
    values
}
