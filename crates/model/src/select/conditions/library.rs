//! What the C library asks of its callers, beyond what its own code does with their arguments.

use ll2acl2_ir::TypeId;

use crate::IntPredicate::{Ne, Uge, Ugt, Ult};
use crate::conditions::{Allocation, Condition, Need, Rule};
use crate::select::{Lowered, Selector};
use crate::{Action, Expr, Op, Source, VarId};

/// These keep records on the heap, outside every block.
const KEEP_THE_HEAP: [&str; 4] = ["malloc", "realloc", "libc_register", "libc_run_registered"];

impl<'m> Selector<'_, 'm> {
    fn library_name(&self) -> Option<&'m str> {
        let name = self.linker.global(self.owner).name.as_str();
        name.filter(|_| self.owner.source == Source::BuiltIn)
    }

    pub(super) fn keeps_the_heap(&self) -> bool {
        self.library_name()
            .is_some_and(|name| KEEP_THE_HEAP.contains(&name))
    }

    pub(super) fn enter_library(&mut self, params: &[VarId]) {
        let param = |position: usize| Expr::Var(params[position]);
        match self.library_name() {
            Some("free") => {
                self.state(Condition::Freeable(param(0)));
                self.state(Condition::Free(param(0)));
            }
            Some("realloc") => self.state(Condition::Freeable(param(0))),
            // It may read all of both, although ours stops at a difference.
            Some("memcmp") => {
                self.need(&param(2), Need::Size);
                self.access(&param(0), &param(2), false);
                self.access(&param(1), &param(2), false);
            }
            // Ours does not read what goes to `stderr`.
            Some("fwrite") => {
                let size = Op::Mul(64).of([param(1), param(2)]);
                self.need(&size, Need::Size);
                self.access(&param(0), &size, false);
            }
            // Ours pads before it copies.
            Some("strncpy") => {
                let is_apart = self.distance(param(0), param(1)).compare(Uge, param(2), 64);
                self.state(Condition::Require(is_apart, Rule::Apart));
            }
            Some("libc_read_integer") => {
                let is =
                    |predicate, number: u8| param(2).compare(predicate, Expr::number(number), 32);
                let is_base = Op::And(1).of([is(Ne, 1), is(Ult, 37)]);
                self.state(Condition::Require(is_base, Rule::Base));
            }
            Some("libc_is_recorded") => {
                let width = self.vars[params[0]].ty.width;
                let is_stream = param(0).compare(Ne, Expr::zero(), width);
                self.state(Condition::Require(is_stream, Rule::NonNull));
            }
            // As in glibc, a negative `char` will do.
            Some(name) if name.starts_with("is") || matches!(name, "tolower" | "toupper") => {
                let is_character = param(0)
                    .plus(128, 32)
                    .compare(Ult, Expr::number(384u32), 32);
                self.state(Condition::Require(is_character, Rule::Character));
            }
            _ => {}
        }
    }

    /// `strncat` copies to the `end` of a string, and its source may lie in no part of that.
    pub(super) fn appended_apart(&self, end: &Expr, from: &Expr) -> Option<Condition> {
        let offset = |at: &Expr| self.distance(Expr::Var(VarId::from_u32(0)), at.clone());
        let is_apart = || offset(from).compare(Ugt, offset(end), 64);
        (self.library_name() == Some("strncat"))
            .then(|| Condition::Require(is_apart(), Rule::Apart))
    }

    /// In 64 bits, and vast if `to` comes first.
    fn distance(&self, from: Expr, to: Expr) -> Expr {
        let width = self.module.layout.pointer_width(0);
        Op::Sub(64).of([to, from].map(|pointer| pointer.resize(width, 64)))
    }

    /// The value to return.
    pub(super) fn leave_library(&mut self, value: Expr, ty: TypeId) -> Lowered<Expr> {
        let first = Expr::Var(VarId::from_u32(0));
        match self.library_name() {
            Some("malloc") => {
                let block = self.helper("block", self.value_type(ty)?);
                self.emit(Action::Let(block, value));
                self.state(Condition::Allocate(block, first, Allocation::Heap));
                return Ok(Expr::Var(block));
            }
            Some("realloc") => {
                let width = self.width(ty)?;
                let has_moved = value.clone().compare(Ne, Expr::zero(), width);
                let old = Op::Select(width).of([has_moved, first, Expr::zero()]);
                self.state(Condition::Free(old));
            }
            _ => {}
        }
        Ok(value)
    }
}
