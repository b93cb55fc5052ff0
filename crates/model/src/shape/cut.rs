//! Cuts blocks into parts.
//!
//! Afterwards a recursive call is always a node's exit, nothing follows a halt, and a call that may
//! halt is followed at once by a test or a return. No part passes the limits below, unless its first
//! statement does so alone. The first part keeps the block's node and phis, so no arc into it changes.

use std::mem::{replace, take};

use rustc_hash::FxHashMap;

use crate::flow::{Arc, Exit, Flow, Node, NodeId, NodeKind};
use crate::{Action, Effect, Expr, Origin, ProcedureId, Statement, VarId};

/// ACL2 expands a `let*` as a tree, so what counts is the size of a term with its bindings put in.
const LARGEST_EXPANDED_TERM: u64 = 1000;
const MOST_BINDINGS: usize = 48;
/// The time to admit a `case` grows faster than the square of its length.
pub const MOST_ARMS: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CallKind {
    Plain,
    MayHalt,
    Recursive { may_halt: bool },
}

pub(super) fn cut(flow: &mut Flow, kind_of: impl Fn(ProcedureId) -> CallKind) {
    let originals = flow.reachable();
    let halted = flow
        .nodes
        .push(Node::new(NodeKind::Halted, Vec::new(), Exit::Return));
    for node in originals {
        Cutter {
            flow,
            current: node,
            halted,
            sizes: Sizes::default(),
        }
        .run(&kind_of);
    }
}

struct Cutter<'a> {
    flow: &'a mut Flow,
    current: NodeId,
    halted: NodeId,
    sizes: Sizes,
}

impl Cutter<'_> {
    fn run(mut self, kind_of: &impl Fn(ProcedureId) -> CallKind) {
        let node = self.node();
        let (mut exit, mut origin) = (replace(&mut node.exit, Exit::Return), node.origin);
        let mut statements = take(&mut node.statements).into_iter().peekable();
        while let Some(statement) = statements.next() {
            let within = Origin {
                begins_instruction: false,
                ..statement.origin
            };
            if !self.sizes.admit(&statement) {
                self.end_part(within, Exit::Goto);
                self.sizes.admit(&statement);
            }
            let kind = match statement.action {
                Action::Call(callee, _) => kind_of(callee),
                _ => CallKind::Plain,
            };
            match (statement.action, kind) {
                (Action::Call(callee, args), CallKind::Recursive { .. }) => {
                    self.end_part(statement.origin, |resume| Exit::Recurse {
                        callee,
                        args,
                        resume,
                    });
                }
                (action, _) => {
                    let halts = matches!(action, Action::Do(Effect::Halt(..)));
                    self.node().statements.push(Statement {
                        action,
                        ..statement
                    });
                    if halts {
                        self.node().origin = within;
                        return;
                    }
                }
            }
            let nothing_follows = statements.peek().is_none() && matches!(exit, Exit::Return);
            if matches!(
                kind,
                CallKind::MayHalt | CallKind::Recursive { may_halt: true }
            ) && !nothing_follows
            {
                let if_true = Arc::to(self.halted);
                self.end_part(within, |if_false| Exit::If {
                    condition: Expr::Halted,
                    if_true,
                    if_false,
                });
            }
        }
        while let Exit::Case {
            value, width, arms, ..
        } = &mut exit
            && arms.len() > MOST_ARMS
        {
            let (value, width, arms) = (value.clone(), *width, arms.drain(..MOST_ARMS).collect());
            self.end_part(origin, |default| Exit::Case {
                value,
                width,
                arms,
                default,
            });
            origin.begins_instruction = false;
        }
        let last = self.node();
        (last.exit, last.origin) = (exit, origin);
    }

    fn node(&mut self) -> &mut Node {
        &mut self.flow.nodes[self.current]
    }

    fn end_part(&mut self, origin: Origin, exit_to: impl FnOnce(Arc) -> Exit) {
        let kind = self.node().kind;
        let next = self
            .flow
            .nodes
            .push(Node::new(kind, Vec::new(), Exit::Return));
        let part = self.node();
        (part.exit, part.origin) = (exit_to(Arc::to(next)), origin);
        self.current = next;
        self.sizes = Sizes::default();
    }
}

/// How large the terms of the current part are once expanded.
#[derive(Default)]
struct Sizes {
    vars: FxHashMap<VarId, u64>,
    state: u64,
    bindings: usize,
}

impl Sizes {
    /// Counts the statement in, unless it should start a new part.
    fn admit(&mut self, statement: &Statement) -> bool {
        if matches!(statement.action, Action::Nothing) {
            return true;
        }
        let mut size = if statement.bound().is_some() {
            0
        } else {
            self.state + 1
        };
        statement
            .action
            .each_expr(&mut |expr| expr.walk(&mut |part| size += self.size_of(part)));
        if self.bindings > 0 && (size > LARGEST_EXPANDED_TERM || self.bindings >= MOST_BINDINGS) {
            return false;
        }
        self.bindings += 1;
        match statement.bound() {
            Some(var) => _ = self.vars.insert(var, size),
            None => self.state = size,
        }
        true
    }

    fn size_of(&self, expr: &Expr) -> u64 {
        match expr {
            Expr::Var(var) => self.vars.get(var).copied().unwrap_or(1),
            Expr::Load { .. } | Expr::ReturnValue(_) | Expr::StackTop { .. } | Expr::HeapTop => {
                self.state + 2
            }
            _ => 1,
        }
    }
}
