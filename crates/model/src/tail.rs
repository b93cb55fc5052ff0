//! Walking the tails of functions.

use crate::{Expr, Function, Tail};

impl Tail {
    /// Calls `visit` on this tail and on those in its branches.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        match self {
            Self::If {
                if_true, if_false, ..
            } => {
                if_true.walk(visit);
                if_false.walk(visit);
            }
            Self::Case { arms, default, .. } => {
                arms.iter().for_each(|(_, arm)| arm.walk(visit));
                default.walk(visit);
            }
            _ => {}
        }
    }

    pub fn each_expr(&self, visit: &mut impl FnMut(&Expr)) {
        self.walk(&mut |tail| match tail {
            Self::Return => {}
            Self::Jump(jump) | Self::Repeat(jump) | Self::While { then: jump, .. } => {
                jump.args.iter().for_each(&mut *visit);
            }
            Self::Recurse { args, resume, .. } => {
                args.iter().chain(&resume.args).for_each(&mut *visit)
            }
            Self::If {
                condition: value, ..
            }
            | Self::Case { value, .. } => visit(value),
            Self::Yield { done, values } => {
                std::iter::once(done).chain(values).for_each(&mut *visit)
            }
        });
    }
}

impl Function {
    pub fn each_expr(&self, visit: &mut impl FnMut(&Expr)) {
        self.statements
            .iter()
            .for_each(|statement| statement.action.each_expr(visit));
        self.tail.each_expr(visit);
    }
}
