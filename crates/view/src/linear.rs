//! Sums of multiples, for indexes and byte offsets.

use num_bigint::BigInt;

use crate::term::{AsTerm, Term, Twin, sx};

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Linear {
    /// No factor is 0, and no value stands twice.
    pub terms: Vec<(i128, Twin)>,
    pub constant: i128,
}

impl Linear {
    pub fn constant(constant: i128) -> Self {
        let terms = Vec::new();
        Self { terms, constant }
    }

    pub fn of(value: Twin) -> Self {
        let (terms, constant) = (vec![(1, value)], 0);
        Self { terms, constant }
    }

    pub fn as_constant(&self) -> Option<i128> {
        self.terms.is_empty().then_some(self.constant)
    }

    pub fn is_zero(&self) -> bool {
        self.as_constant() == Some(0)
    }

    /// `self + factor * other`. A sum that saturates is out of every object.
    pub fn plus(&self, factor: i128, other: &Self) -> Self {
        let add = |sum: i128, part: i128| sum.saturating_add(part.saturating_mul(factor));
        let mut terms = self.terms.clone();
        for (own, value) in &other.terms {
            match terms.iter_mut().find(|term| term.1 == *value) {
                Some(term) => term.0 = add(term.0, *own),
                None => terms.push((add(0, *own), value.clone())),
            }
        }
        terms.retain(|term| term.0 != 0);
        let constant = add(self.constant, other.constant);
        Self { terms, constant }
    }

    /// How many times `size` goes into it, and the rest.
    pub fn divide(&self, size: u64) -> (Self, Self) {
        let size = i128::from(size);
        // In `m[i][i]` one factor holds both strides.
        let whole = self.terms.iter().filter(|term| term.0 / size != 0);
        let terms = Vec::from_iter(whole.map(|term| (term.0 / size, term.1.clone())));
        // In `s->a[i - 1]` the constant belongs to the inner index.
        let constant = match self.terms.iter().any(|term| term.0 % size != 0) {
            true => self.constant / size,
            false => self.constant.div_euclid(size),
        };
        let quotient = Self { terms, constant };
        let rest = self.plus(-size, &quotient);
        (quotient, rest)
    }

    pub fn twin(&self) -> Twin {
        Twin {
            script: self.write(|value| value.script.hole()),
            view: self.write(|value| value.view.clone()),
        }
    }

    fn write(&self, leaf: impl Fn(&Twin) -> Term) -> Term {
        let side = |sign: i128| {
            let terms = self
                .terms
                .iter()
                .filter(move |term| term.0.signum() == sign);
            let multiples = terms.map(|(factor, value)| match factor.unsigned_abs() {
                1 => leaf(value),
                factor => sx!("*" {BigInt::from(factor)} {leaf(value)}),
            });
            let constant = BigInt::from(self.constant.unsigned_abs()).term();
            Vec::from_iter(multiples.chain((self.constant.signum() == sign).then_some(constant)))
        };
        if let Some(constant) = self.as_constant() {
            return BigInt::from(constant).term();
        }
        let added = match &side(1)[..] {
            [] => None,
            [only] => Some(only.clone()),
            several => Some(sx!("+"[several.to_vec()])),
        };
        let taken = side(-1).into_iter();
        let sum = taken.fold(added, |sum, part| Some(sx!("-" [sum] part)));
        sum.unwrap_or(0.term())
    }
}
