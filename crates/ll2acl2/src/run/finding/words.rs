//! Why a value was needed, why it is poison, and what each rule forbids, for a student to read.

use ll2acl2_eval::{Radix, Value};
use ll2acl2_model::conditions::{Arithmetic, Cause, Need, Rule};
use ll2acl2_model::{ValueKind, ValueType};

use super::FindingKind;

pub(super) fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// It follows "the value".
pub(super) fn needed(need: Need) -> &'static str {
    match need {
        Need::Branch => "decides a branch",
        Need::Address => "is used as an address",
        Need::Size => "is used as a size",
        Need::Divisor => "is used as a divisor",
        Need::Callee => "is called as a function",
        Need::Assumption => "is assumed to be true",
        Need::Argument => "is passed to a function",
        Need::Returned => "is returned",
        Need::Promised => "is promised to be defined (`noundef`)",
        Need::Output => "is printed",
        Need::ExitStatus => "is the exit status",
        Need::Result => "is the result of the run",
    }
}

/// What went wrong, and a hint. `operands` may be empty.
pub(super) fn poison(cause: Cause, operands: &[Value]) -> (String, &'static str) {
    const FLAG: &str = "LLVM calls such a result poison. A flag on the instruction promised that \
        this cannot happen, and the optimiser may rely on that";
    let radix = |signed| {
        if signed {
            Radix::Signed
        } else {
            Radix::Unsigned
        }
    };
    let sign = |signed| if signed { "signed" } else { "unsigned" };
    let with = |words: &str, details: Option<String>| match details {
        Some(details) => format!("{words}: {details}"),
        None => words.to_owned(),
    };
    let one = |radix, words: &str| Some(format!("{} {words}", operands.first()?.number(radix)));
    let too_large = |symbol: &str, signed| match operands {
        [a, b] => {
            let (width, [a, b]) = (a.ty.width, [a, b].map(|it| it.number(radix(signed))));
            Some(format!("{a} {symbol} {b} does not fit in {width} bits"))
        }
        _ => None,
    };
    match cause {
        Cause::Overflow { op, signed } => {
            let symbol = match op {
                Arithmetic::Add => "+",
                Arithmetic::Sub => "-",
                Arithmetic::Mul => "*",
            };
            let hint = "signed arithmetic does not wrap around: its result is poison, and the \
                compiler assumes that it never happens. Use a wider or an unsigned type, or test \
                first";
            let words = with(
                &format!("{} overflow", sign(signed)),
                too_large(symbol, signed),
            );
            (words, if signed { hint } else { FLAG })
        }
        Cause::ShiftOverflow { signed } => (
            with(
                &format!("{} overflow", sign(signed)),
                too_large("<<", signed),
            ),
            FLAG,
        ),
        Cause::LongShift => {
            let details = operands.get(1).map(|by| {
                format!(
                    "a {}-bit value is shifted by {}",
                    by.ty.width,
                    by.number(Radix::Signed)
                )
            });
            let hint = "the amount of a shift must be at least 0, and less than the number of bits \
                in the type. Otherwise the result is poison";
            (with("shift out of range", details), hint)
        }
        Cause::FloatRange => {
            let as_float = |it: &Value| Value {
                ty: ValueType {
                    kind: ValueKind::Float,
                    ..it.ty
                },
                bits: it.bits.clone(),
            };
            let details = operands.first().map(|it| {
                format!(
                    "{} does not fit the integer type",
                    as_float(it).show(Radix::Signed)
                )
            });
            let hint = "a float can be converted only if the integer type holds its whole part. \
                Otherwise the result is poison";
            (with("conversion out of range", details), hint)
        }
        Cause::Truncation { signed } => {
            let words = format!("{} overflow in `trunc`", sign(signed));
            (
                with(&words, one(radix(signed), "does not fit the narrower type")),
                FLAG,
            )
        }
        Cause::Inexact => (
            "an `exact` division or shift leaves a remainder".into(),
            FLAG,
        ),
        Cause::SharedBits => ("the operands of `or disjoint` share a bit".into(), FLAG),
        Cause::Negative => (
            with("broken `nneg`", one(Radix::Signed, "is negative")),
            FLAG,
        ),
        Cause::DifferentSigns => (
            "the operands of `icmp samesign` differ in sign".into(),
            FLAG,
        ),
        Cause::NotANumber => ("an `nnan` operation meets a NaN".into(), FLAG),
        Cause::Infinite => ("an `ninf` operation meets an infinity".into(), FLAG),
        Cause::Null => ("a `nonnull` pointer is null".into(), FLAG),
        Cause::Misaligned => (
            "a pointer lacks the alignment that `align` promises".into(),
            FLAG,
        ),
        Cause::LaneIndex => (
            with(
                "lane out of range",
                one(Radix::Unsigned, "is no lane of the vector"),
            ),
            "lanes count from 0, and any other index gives poison",
        ),
        Cause::CountOfZero => (
            "the leading or trailing zeros of 0 are counted".into(),
            "this count is poison for 0, as with `__builtin_clz`. Test for 0 first",
        ),
        Cause::LeastMagnitude => (
            with(
                "signed overflow",
                one(Radix::Signed, "has no absolute value in its type"),
            ),
            "the least value of a signed type has no positive twin, so the result is poison",
        ),
        Cause::OutOfBounds => (
            "pointer arithmetic goes out of bounds".into(),
            "a pointer may only point into its object or just past its end, even if nothing is \
                read through it. Any other is poison",
        ),
        Cause::OffsetFromNull => (
            "an offset is added to a null pointer".into(),
            "a null pointer has no fields or elements, so the result is poison",
        ),
        Cause::AddressWrap => (
            "pointer arithmetic wraps around".into(),
            "the result is poison. A negative index in an unsigned type does this",
        ),
    }
}

pub(super) const OPTIMISED: &str = "a compiler writes this where it has seen that the source has no \
    defined value. Read its warnings, and check the program without optimisation";

pub(super) const OVERLAP: &str = "only `memmove` may be given ranges that overlap";

/// The kind, the message, the label of its place, and a hint.
pub(super) fn broken(rule: Rule) -> (FindingKind, String, &'static str, &'static str) {
    use FindingKind::*;
    let (kind, message, label, hint) = match rule {
        Rule::NonzeroDivisor => (
            Division,
            "division by zero",
            "the divisor is 0",
            "test the divisor before `/` or `%`",
        ),
        Rule::QuotientFits => (
            Division,
            "signed division overflow",
            "this divides the least value of its type by -1",
            "the quotient is too large for the type, which makes `%` undefined too",
        ),
        Rule::NonNull => (
            Null,
            "a null pointer is given where none is allowed",
            "the pointer is null here",
            "test the pointer against NULL first",
        ),
        Rule::Aligned(align) => {
            let message =
                format!("a misaligned pointer: its address must be a multiple of {align}");
            return (
                Misaligned,
                message,
                "the pointer is promised to be aligned",
                ALIGNMENT,
            );
        }
        Rule::Assumption => (
            Assumption,
            "an assumption is false",
            "this is assumed, and does not hold",
            "an assumption is no test: the compiler relies on it without looking",
        ),
        Rule::Unreached => (
            Unreachable,
            "control reached unreachable code",
            "the program promises never to come here",
            "a function that must not return has returned, or the optimiser has seen that every \
                run that comes here has undefined behaviour. If so, check without optimisation",
        ),
        Rule::NonNullCallee => (
            BadCall,
            "a call through a bad pointer: it is null",
            "this calls a null pointer",
            "set a function pointer before you call it",
        ),
        Rule::FittingCallee => (
            BadCall,
            "a call through a bad pointer or declaration: no function of this type lies there",
            "this call does not fit what it calls",
            "a function must be called with the types that it is defined with",
        ),
        Rule::EnoughArguments => (
            BadCall,
            "a call with too few arguments",
            "the function has more parameters than this",
            "declare the function with its parameters, and the compiler will count them",
        ),
        Rule::ListedTarget => (
            BadCall,
            "a branch through a bad pointer",
            "the address is none of this branch's targets",
            "`goto *` can only go to a label of its own function",
        ),
        Rule::Apart => (
            Overlap,
            "overlapping copy: the source lies within the destination",
            "this copies a string over itself",
            OVERLAP,
        ),
        Rule::Base => (
            BadCall,
            "a number is read in a base that does not exist",
            "the base is out of range",
            "it must be from 2 to 36, or 0 to go by the number's prefix",
        ),
        Rule::Character => (
            BadCall,
            "a character function is given a number that is no character",
            "the argument is out of range",
            "it must be `EOF`, or fit an `unsigned char`",
        ),
    };
    (kind, message.into(), label, hint)
}

pub(super) const ALIGNMENT: &str = "a value must lie at a multiple of its type's alignment. \
    Use `memcpy` to read or write one elsewhere";
