//! How an operation carries undefined bits, poison and objects to its result.
//!
//! A bit of the result is defined if no choice of the operands' undefined bits can change it, as far
//! as the rules of Seward and Nethercote can tell ("Using Valgrind to detect undefined value errors
//! with bit-precision", 2005). Poison spoils a whole lane, whatever the other operands are.

use ll2acl2_model::{IntPredicate, Op, Width};
use num_bigint::BigUint;
use smallvec::SmallVec;

use super::cell::{Cell, Tag};
use super::objects::Objects;
use crate::primitive::integer::{self, Natural};
use crate::primitive::{self, limbs};

/// A word of bit-fields may never be wholly set, so this path must not allocate for narrow values.
pub(super) type Few<T> = SmallVec<[T; 4]>;

/// `result` has its bits, and gets the rest. `is_pointer` says that a sum or a mask is an address.
pub(super) fn carry(
    op: Op,
    operands: &[&[Cell]],
    result: &mut [Cell],
    is_pointer: bool,
    objects: &mut Objects,
) {
    if operands
        .iter()
        .copied()
        .flatten()
        .any(|cell| cell.undefined != 0)
    {
        match primitive::widest(op) {
            ..=128 => spoil::<u128>(op, operands, result),
            _ => spoil::<BigUint>(op, operands, result),
        }
    }
    for (position, cells) in operands.iter().enumerate() {
        let shift = placement(op, position, operands);
        for (limb, cell) in (0i64..).zip(*cells) {
            let low = shift.map(|shift| 64 * limb + shift);
            if cell.undefined != 0 {
                blame(cell, low, result);
            }
            if cell.object != Tag::NONE {
                let aligned = low.filter(|low| low % 64 == 0);
                match aligned.filter(|&low| keeps_object(op, position, low, is_pointer)) {
                    Some(low) => at_bit(result, low).for_each(|it| it.object = cell.object),
                    None => objects.expose(cell.object),
                }
            }
        }
    }
}

/// Where an operand's lowest bit lands in the result, if its bits stay in order.
fn placement(op: Op, position: usize, operands: &[&[Cell]]) -> Option<i64> {
    match (op, position) {
        (Op::Bits { low, .. }, _) => Some(-i64::from(low)),
        (Op::SetBits { low, .. }, 1) => Some(low.into()),
        (Op::Pack { width, .. }, _) => Some(position as i64 * i64::from(width)),
        (Op::Select(_), 0) => None,
        (Op::Select(_), _) if operands[0][0].undefined != 0 => None,
        // The other arm lands nowhere.
        (Op::Select(_), _) if operands[0][0].bits + position as u64 != 2 => Some(i64::MIN / 2),
        (Op::Select(_) | Op::SetBits { .. } | Op::ZExt { .. }, _) => Some(0),
        (Op::And(_) | Op::Or(_) | Op::Xor(_), _) => Some(0),
        (Op::Add(..=64) | Op::BSwap(..=64), 0) if operands[0][0].undefined == 0 => Some(0),
        _ => None,
    }
}

/// Whether the limb that lands at bit `low` is still the pointer that it was.
fn keeps_object(op: Op, position: usize, low: i64, is_pointer: bool) -> bool {
    match op {
        Op::SetBits {
            high, low: first, ..
        } if position == 0 => low + 63 < first.into() || low > high.into(),
        Op::SetBits { high, .. } => low + 63 <= high.into(),
        Op::Pack { width, .. } => width % 64 == 0,
        Op::Add(_) | Op::And(_) => is_pointer && position == 0,
        Op::Or(_) | Op::Xor(_) => false,
        _ => true,
    }
}

fn at_bit(cells: &mut [Cell], bit: i64) -> impl Iterator<Item = &mut Cell> {
    let limb = usize::try_from(bit.div_euclid(64)).ok();
    limb.and_then(|limb| cells.get_mut(limb)).into_iter()
}

/// Gives a cell's origin to the limbs that its undefined bits reach. Without `low`, that is any.
fn blame(cell: &Cell, low: Option<i64>, result: &mut [Cell]) {
    let pass = |target: &mut Cell, reached: u64| {
        let wanted = if target.poison == 0 {
            target.undefined
        } else {
            target.poison
        };
        if wanted & reached != 0 && cell.origin.is_poison() == (target.poison != 0) {
            target.origin = cell.origin;
        }
    };
    let Some(low) = low else {
        let open = result.iter_mut().filter(|it| it.origin == Tag::NONE);
        return open.for_each(|target| pass(target, u64::MAX));
    };
    let moved = u128::from(cell.undefined) << low.rem_euclid(64);
    at_bit(result, low).for_each(|target| pass(target, moved as u64));
    at_bit(result, low + 64).for_each(|target| pass(target, (moved >> 64) as u64));
}

/// A value with its masks.
struct Masked<N> {
    bits: N,
    undefined: N,
    poison: N,
}

impl<N: Natural> Masked<N> {
    fn of(cells: &[Cell]) -> Self {
        let part = |field: fn(&Cell) -> u64| match cells {
            [only] => N::from(field(only).into()),
            _ => N::from_limbs(&Few::from_iter(cells.iter().map(field))),
        };
        Self {
            bits: part(|it| it.bits),
            undefined: part(|it| it.undefined),
            poison: part(|it| it.poison),
        }
    }

    fn greatest(&self) -> N {
        self.bits.clone() | self.undefined.clone()
    }

    fn least(&self) -> N {
        self.greatest() ^ self.undefined.clone()
    }
}

fn spoil<N: Natural>(op: Op, operands: &[&[Cell]], result: &mut [Cell]) {
    let operands = Few::from_iter(operands.iter().map(|cells| Masked::<N>::of(cells)));
    let (undefined, poison) = masks(op, &operands);
    let mut all = Few::from_elem(0, result.len());
    (undefined | poison.clone()).to_limbs(&mut all);
    (result.iter_mut().zip(&all)).for_each(|(cell, &mask)| cell.undefined = mask);
    poison.to_limbs(&mut all);
    (result.iter_mut().zip(&all)).for_each(|(cell, &mask)| cell.poison = mask);
}

/// The undefined bits of the result, and its poison.
fn masks<N: Natural>(op: Op, operands: &[Masked<N>]) -> (N, N) {
    let (from, to) = primitive::widths(op);
    let (a, all) = (&operands[0], N::ones(to));
    let b = operands.get(1).unwrap_or(a);
    let either = a.undefined.clone() | b.undefined.clone();
    let either_poison = a.poison.clone() | b.poison.clone();
    let (unknown, spoilt) = ((all.clone(), N::zero()), (all.clone(), all.clone()));
    // The masks go where the bits of the first `count` operands do. Any others steer.
    let moved = |count: usize| {
        let steering = &operands[count.min(operands.len())..];
        if steering.iter().any(|it| !it.undefined.is_zero()) {
            return unknown.clone();
        }
        let of = |mask: fn(&Masked<N>) -> &N| {
            let operand = |i: usize| {
                if i < count {
                    mask(&operands[i])
                } else {
                    &operands[i].bits
                }
            };
            apply(op, &|i| operand(i).clone())
        };
        (of(|it| &it.undefined), of(|it| &it.poison))
    };
    let undefined = match op {
        Op::Select(_) if !a.poison.is_zero() => return spoilt,
        Op::Select(_) => {
            let (yes, no) = (b, &operands[2]);
            let chosen = if a.bits.is_one() { yes } else { no };
            let undefined = match a.undefined.is_zero() {
                true => chosen.undefined.clone(),
                false => (yes.greatest() ^ no.least()) | (yes.least() ^ no.greatest()),
            };
            return (undefined, chosen.poison.clone());
        }
        Op::And(_) => return (either & a.greatest() & b.greatest(), either_poison),
        Op::Or(_) => {
            return (
                either.clone() ^ (either & (a.least() | b.least())),
                either_poison,
            );
        }
        Op::Xor(_) => return (either, either_poison),
        Op::Bits { .. } | Op::SetBits { .. } | Op::Pack { .. } => return moved(usize::MAX),
        // These also serve to move the lanes of a vector, of which only some may be poison.
        Op::ZExt { .. } | Op::BSwap(_) if a.poison != N::ones(from) => return moved(1),
        Op::LShr(_) if a.poison != all && b.poison.is_zero() => return moved(1),
        _ if operands.iter().any(|it| !it.poison.is_zero()) => return spoilt,
        Op::Shl(_) | Op::AShr(_) | Op::SExt { .. } | Op::BitReverse(_) => return moved(1),
        Op::FShl(_) | Op::FShr(_) => return moved(2),
        Op::Add(_) => {
            either | (of_two(op, a.least(), b.least()) ^ of_two(op, a.greatest(), b.greatest()))
        }
        Op::Sub(_) => {
            either | (of_two(op, a.least(), b.greatest()) ^ of_two(op, a.greatest(), b.least()))
        }
        Op::Mul(_) => product(a, b, to) | product(b, a, to),
        Op::ICmp(predicate, width) => N::from((!is_decided(predicate, width, a, b)).into()),
        _ => all,
    };
    (undefined, N::zero())
}

/// The bits of a product that the undefined bits of `a` can reach.
fn product<N: Natural>(a: &Masked<N>, b: &Masked<N>, width: Width) -> N {
    let reach = of_two(Op::Mul(width), a.undefined.clone(), b.greatest());
    if b.undefined.is_zero() && b.bits.population() <= 1 {
        return reach;
    }
    reach.clone() | reach.negated(width)
}

fn is_decided<N: Natural>(
    predicate: IntPredicate,
    width: Width,
    a: &Masked<N>,
    b: &Masked<N>,
) -> bool {
    use IntPredicate::*;
    let either = a.undefined.clone() | b.undefined.clone();
    if matches!(predicate, Eq | Ne) {
        return (a.bits.clone() | either.clone()) != (b.bits.clone() | either);
    }
    // An undefined sign bit is 1 in the least value, and 0 in the greatest.
    let is_signed = matches!(predicate, Slt | Sle | Sgt | Sge);
    let sign = |it: &Masked<N>| it.undefined.clone() & (N::from(is_signed.into()) << (width - 1));
    let (least, greatest) = (
        |it: &Masked<N>| it.least() ^ sign(it),
        |it: &Masked<N>| it.greatest() ^ sign(it),
    );
    let op = Op::ICmp(predicate, width);
    of_two(op, least(a), greatest(b)) == of_two(op, greatest(a), least(b))
}

fn of_two<N: Natural>(op: Op, a: N, b: N) -> N {
    apply(op, &|i| if i == 0 { a.clone() } else { b.clone() })
}

/// An operation that cannot trap.
fn apply<N: Natural>(op: Op, operand: &dyn Fn(usize) -> N) -> N {
    match op {
        Op::ZExt { .. } => operand(0),
        Op::Bits { high, low, .. } => (operand(0) >> low).wrap(high - low + 1),
        Op::SetBits { high, low, .. } => {
            let field = N::ones(high - low + 1) << low;
            ((operand(0) | field.clone()) ^ field) | operand(1) << low
        }
        Op::Pack { lanes, width } => {
            let placed = (0..lanes).map(|lane| operand(lane as usize) << (lane * width));
            placed.fold(N::zero(), |all, lane| all | lane)
        }
        _ => integer::apply(op, operand).unwrap_or_else(|_| N::zero()),
    }
}

/// Spreads poison over each lane that has any.
pub(super) fn spread(cells: &mut [Cell], whole: Width, lane: Width) {
    if cells.iter().all(|cell| cell.poison == 0) {
        return;
    }
    for low in (0..whole).step_by(lane as usize) {
        let mut parts = within(low, lane);
        if let Some((limb, _)) = parts.find(|&(limb, mask)| cells[limb].poison & mask != 0) {
            let origin = cells[limb].origin;
            within(low, lane).for_each(|(limb, mask)| cells[limb].spoil(mask, origin));
        }
    }
}

/// Each limb that these bits lie in, with its mask.
pub(super) fn within(low: u32, width: Width) -> impl Iterator<Item = (usize, u64)> {
    (low / 64..(low + width).div_ceil(64)).map(move |limb| {
        let (start, end) = (low.max(64 * limb), (low + width).min(64 * limb + 64));
        (limb as usize, limbs::mask(end - start) << (start % 64))
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const WIDTH: Width = 4;

    /// Each operation, and whether its rule is exact.
    fn operations() -> Vec<(Op, bool)> {
        use IntPredicate::*;
        let comparisons = [Eq, Ne, Ult, Ule, Ugt, Uge, Slt, Sle, Sgt, Sge];
        let exact = [Op::And, Op::Or, Op::Xor, Op::Add, Op::Sub].map(|op| op(WIDTH));
        let exact = exact
            .into_iter()
            .chain(comparisons.map(|it| Op::ICmp(it, WIDTH)));
        let safe = [Op::Mul, Op::Shl, Op::LShr, Op::AShr, Op::UMin, Op::SMax];
        let safe = safe.map(|op| (op(WIDTH), false));
        exact.map(|op| (op, true)).chain(safe).collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn a_bit_is_undefined_if_some_choice_of_undefined_bits_changes_it(
            bits in [0..16u64, 0..16u64], undefined in [1..16u64, 0..16u64], swap: bool,
        ) {
            let mut cells = [0, 1].map(|i| Cell { undefined: undefined[i], ..Cell::plain(bits[i]) });
            if swap {
                cells.reverse();
            }
            let choices = |cell: Cell| (0..16).filter(move |it| (it ^ cell.bits) & !cell.undefined == 0);
            for (op, is_exact) in operations() {
                let value = |a, b| primitive::apply_narrow(op, [a, b, 0]).unwrap();
                let first = value(cells[0].bits, cells[1].bits);
                let pairs = choices(cells[0]).flat_map(|a| choices(cells[1]).map(move |b| (a, b)));
                let changing = pairs.fold(0, |all, (a, b)| all | value(a, b) ^ first);
                let mut result = [Cell::plain(first)];
                carry(op, &[&cells[..1], &cells[1..]], &mut result, false, &mut Objects::new());
                let found = result[0].undefined;
                prop_assert_eq!(changing, if is_exact { found } else { found & changing }, "{:?}", op);
            }
        }
    }
}
