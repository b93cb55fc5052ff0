//! Keeps a model's size in line with its text. A short instruction can stand for a large term, as
//! one on a thousand lanes does, so terms are paid for from an allowance that the text earns.

use crate::Expr;
use crate::no_model::{Lowered, no_model};

const AT_FIRST: i64 = 1 << 21;
const PER_INSTRUCTION_OR_CONSTANT: i64 = 32;

/// In nodes of terms, for a whole module.
pub(crate) struct Allowance(i64);

impl Allowance {
    pub fn new() -> Self {
        Self(AT_FIRST)
    }

    /// A second selection has the terms of the first, and conditions too.
    pub fn for_conditions() -> Self {
        Self(8 * AT_FIRST)
    }

    pub fn earn(&mut self) {
        self.0 += PER_INSTRUCTION_OR_CONSTANT;
    }

    pub fn spend(&mut self, nodes: u64) {
        self.0 = self.0.saturating_sub_unsigned(nodes);
    }

    pub fn spend_on(&mut self, term: &Expr) {
        term.walk(&mut |part| match part {
            Expr::Const(value) => self.spend(1 + value.bits() / 64),
            _ => self.spend(1),
        });
    }

    /// Whatever overspent has no model. Its debt is dropped, so that ordinary code after it has one.
    pub fn check(&mut self) -> Lowered<()> {
        if self.0 >= 0 {
            return Ok(());
        }
        self.0 = 0;
        no_model("terms past the limit on the size of a model")
    }
}
