//! What is known of an integer of a view. ACL2 checks each range again, as the type of a script's value.

use ll2acl2_model::Width;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::term::{AsTerm, Term, sx};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Sign {
    Signed,
    Unsigned,
}

impl Sign {
    pub fn of(is_signed: bool) -> Self {
        if is_signed {
            Self::Signed
        } else {
            Self::Unsigned
        }
    }

    pub fn pick<T>(self, signed: T, unsigned: T) -> T {
        match self {
            Self::Signed => signed,
            Self::Unsigned => unsigned,
        }
    }

    /// The test that `value` fits in `width` bits.
    pub fn fits(self, width: Width, value: &Term) -> Term {
        sx!({self.pick("signed-byte-p", "unsigned-byte-p")} width value)
    }

    /// The number of this sign that has the low `width` bits of `value`.
    pub fn wrap(self, width: Width, value: &BigInt) -> BigInt {
        let low = value & (power(width) - 1);
        match self {
            Self::Signed if low >= power(width - 1) => low - power(width),
            _ => low,
        }
    }
}

pub(crate) fn power(exponent: Width) -> BigInt {
    BigInt::one() << exponent
}

/// The model has `width` bits of a number from `low` to `high`, which need not fit in them.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Range {
    pub width: Width,
    pub low: BigInt,
    pub high: BigInt,
}

impl Range {
    pub fn new(width: Width, low: impl Into<BigInt>, high: impl Into<BigInt>) -> Self {
        let (low, high) = (low.into(), high.into());
        // Code that never runs can have no values. Any range will do for it.
        let high = high.max(low.clone());
        Self { width, low, high }
    }

    pub fn full(sign: Sign, width: Width) -> Self {
        match sign {
            Sign::Signed => Self::new(width, -power(width - 1), power(width - 1) - 1),
            Sign::Unsigned => Self::new(width, 0, power(width) - 1),
        }
    }

    pub fn is(&self, sign: Sign) -> bool {
        Self::full(sign, self.width).includes(self)
    }

    /// The sign of a range that fits its width. `Unsigned` if either would do.
    pub fn sign(&self) -> Option<Sign> {
        let mut signs = [Sign::Unsigned, Sign::Signed].into_iter();
        signs.find(|&sign| self.is(sign))
    }

    pub fn includes(&self, other: &Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    pub fn has(&self, number: &BigInt) -> bool {
        self.low <= *number && *number <= self.high
    }

    pub fn with_width(&self, width: Width) -> Self {
        Self {
            width,
            ..self.clone()
        }
    }

    pub fn hull(&self, other: &Self) -> Self {
        let (low, high) = ((&self.low).min(&other.low), (&self.high).max(&other.high));
        Self::new(self.width, low.clone(), high.clone())
    }

    pub fn meet(&self, other: &Self) -> Self {
        let (low, high) = ((&self.low).max(&other.low), (&self.high).min(&other.high));
        Self::new(self.width, low.clone(), high.clone())
    }

    /// The least of a few round ranges that includes this one, which must fit its width.
    pub fn widened(&self) -> Self {
        let [signed, unsigned] =
            [Sign::Signed, Sign::Unsigned].map(|it| Self::full(it, self.width));
        // A counter that stays below some bound can go up by 1 without a wrap.
        let counter = Self::new(self.width, 0, &unsigned.high - 1);
        let flag = Self::new(self.width, 0, 1);
        let mut round = [flag, signed.meet(&unsigned), counter, unsigned].into_iter();
        let mut round = round.find(|it| it.includes(self)).unwrap_or(signed);
        // And one that starts from 1 can go down by 1.
        if self.low.is_positive() {
            round.low = BigInt::one();
        }
        round
    }

    pub fn magnitude(&self) -> BigInt {
        self.low.abs().max(self.high.abs())
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::new(self.width, &self.low + &other.low, &self.high + &other.high)
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self::new(self.width, &self.low - &other.high, &self.high - &other.low)
    }

    pub fn times(&self, other: &Self) -> Self {
        let by = |own: &BigInt| {
            let (a, b) = (own * &other.low, own * &other.high);
            Self::new(self.width, (&a).min(&b).clone(), a.max(b))
        };
        by(&self.low).hull(&by(&self.high))
    }

    /// With 0, and each end changed by what keeps order and sign.
    pub fn toward_zero(&self, change: impl Fn(&BigInt) -> BigInt) -> Self {
        let zero = BigInt::zero();
        let (low, high) = ((&self.low).min(&zero), (&self.high).max(&zero));
        Self::new(self.width, change(low), change(high))
    }

    /// The numbers that have no more bits than some number of either range.
    pub fn bitwise(&self, other: &Self) -> Self {
        let length = |end: &BigInt| if end.is_negative() { !end } else { end.clone() }.bits();
        let both = self.hull(other);
        let limit = BigInt::one() << length(&both.low).max(length(&both.high));
        let low = if both.low.is_negative() {
            -&limit
        } else {
            BigInt::zero()
        };
        Self::new(self.width, low, limit - 1)
    }
}

impl AsTerm for Range {
    fn term(&self) -> Term {
        match self
            .sign()
            .filter(|&it| *self == Self::full(it, self.width))
        {
            Some(sign) => sx!({ sign.pick("tie-signed", "tie-unsigned") } { self.width }),
            None => format!("'({} {} {})", self.width, self.low, self.high).term(),
        }
    }
}
