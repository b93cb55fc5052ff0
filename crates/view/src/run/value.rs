//! What a variable of the model holds during a run on symbols.

use std::rc::Rc;

use num_bigint::{BigInt, BigUint};

use crate::linear::Linear;
use crate::range::Range;
use crate::term::{AsTerm, Term, Twin, sx};
use crate::unit::ObjectId;

#[derive(Clone)]
pub(super) enum Value {
    /// The view has no use for it. The term is the model's.
    Dead(Term),
    /// Bits that get a sign where they are used.
    Number(BigUint),
    /// `undef`. The term is the model's.
    Unset(Term),
    Int(Int),
    /// The model's term, and the view's, which is `nil` if it was never set.
    Maybe(Range, Term, Twin),
    Pointer(Pointer),
    /// A pointer that is null if the index is `nil`.
    Optional(Pointer, Twin),
}

#[derive(Clone)]
pub(super) struct Int {
    /// The script's variable, which holds the type, the model and the view.
    pub name: Term,
    pub range: Range,
    pub view: Term,
    pub origin: Option<Rc<Origin>>,
}

/// What later operations may want to know of how an integer was made.
pub(super) enum Origin {
    /// It is 1 if the test holds, and else 0.
    Test(Test),
    /// It is a sum or a difference with a constant, whose range a later branch may narrow.
    Step(&'static str, [Term; 2], Box<[Int; 2]>),
    /// It is 0 less some number.
    Negation,
    /// Modulo 2^64 it is this many bytes.
    Bytes(Sum),
    /// The bytes between two pointers: the stride, the rest of the step's arguments, and the elements.
    Distance(u64, Vec<Term>, Term),
}

#[derive(Clone)]
pub(super) struct Test {
    pub view: Term,
    /// What follows when it fails, and when it holds.
    pub facts: [Vec<Fact>; 2],
    /// What the ranges of its operands decide.
    pub known: Option<bool>,
}

#[derive(Clone)]
pub(super) enum Fact {
    /// The first, plus a gap of 0 or 1, is at most the second.
    Order(Int, u32, Int),
    Differs(Int, BigInt),
    /// A term of the view is an index of a list, whose place and state follow.
    Index(Term, Vec<Term>),
}

/// A term of the model that is, modulo 2^64, some address or none plus `bytes`.
#[derive(Clone)]
pub(super) struct Sum {
    pub bytes: Linear,
    pub model: Term,
    /// For each hole in `model`, the address or the number that it is known to be.
    pub given: Vec<[Term; 2]>,
}

#[derive(Clone)]
pub(super) struct Pointer {
    pub object: ObjectId,
    pub sum: Sum,
}

impl Value {
    pub fn model(&self) -> Term {
        match self {
            Self::Dead(model) | Self::Unset(model) | Self::Maybe(_, model, _) => model.clone(),
            Self::Number(number) => number.term(),
            Self::Int(int) => int.model(),
            Self::Pointer(pointer) | Self::Optional(pointer, _) => pointer.sum.model.clone(),
        }
    }
}

impl Int {
    pub fn model(&self) -> Term {
        sx!("tie-model" {self.name})
    }

    pub fn twin(&self) -> Twin {
        Twin {
            script: sx!("tie-view" {self.name}),
            view: self.view.clone(),
        }
    }

    pub fn test(&self) -> Option<&Test> {
        match self.origin.as_deref()? {
            Origin::Test(test) => Some(test),
            _ => None,
        }
    }

    pub fn with(mut self, origin: Origin) -> Self {
        self.origin = Some(Rc::new(origin));
        self
    }

    /// The view's test that a value of one bit is 1.
    pub fn holds(&self) -> Term {
        (self.test()).map_or_else(|| sx!("equal" {self.view} 1), |test| test.view.clone())
    }
}

impl Test {
    pub fn plain(view: Term) -> Self {
        Self {
            view,
            facts: Default::default(),
            known: None,
        }
    }

    pub fn not(&self) -> Self {
        Self {
            view: self.view.not(),
            facts: [self.facts[1].clone(), self.facts[0].clone()],
            known: self.known.map(|known| !known),
        }
    }

    pub fn as_number(&self) -> Term {
        match self.view.call() {
            _ if self.view.is("t") => 1.term(),
            _ if self.view.is("nil") => 0.term(),
            Some(("not", [test])) => sx!("if" test 0 1),
            _ => sx!("if" {self.view} 1 0),
        }
    }
}

impl Sum {
    /// `self + factor * other`, which the model writes as `model`.
    pub fn plus(&self, factor: i128, other: &Self, model: Term) -> Self {
        let mut given = self.given.clone();
        given.extend(
            other
                .given
                .iter()
                .filter(|it| !self.given.contains(it))
                .cloned(),
        );
        Self {
            bytes: self.bytes.plus(factor, &other.bytes),
            model,
            given,
        }
    }

    pub fn number(bits: &BigUint) -> Self {
        let low = bits.iter_u64_digits().next().unwrap_or(0);
        Self {
            bytes: Linear::constant((low as i64).into()),
            model: bits.term(),
            given: Vec::new(),
        }
    }

    pub fn written_as(&self, model: impl FnOnce(&Term) -> Term) -> Self {
        Self {
            model: model(&self.model),
            ..self.clone()
        }
    }
}
