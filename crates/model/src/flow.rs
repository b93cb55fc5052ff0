//! A procedure halfway lowered: primitive statements, still in a control-flow graph in SSA form.

use cranelift_entity::{EntitySet, PrimaryMap, entity_impl};
use num_bigint::BigUint;

use crate::{Block, BlockId, Expr, Origin, ProcedureId, Statement, VarId, Width};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(u32);
entity_impl!(NodeId, "node");

/// No arc leads to the entry, and its parameters are the procedure's.
pub const ENTRY: NodeId = NodeId(0);

#[derive(Default)]
pub struct Flow {
    pub nodes: PrimaryMap<NodeId, Node>,
    pub blocks: PrimaryMap<BlockId, Block>,
}

pub struct Node {
    pub kind: NodeKind,
    pub params: Vec<VarId>,
    pub statements: Vec<Statement>,
    pub exit: Exit,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NodeKind {
    /// All or part of an LLVM block.
    Code(BlockId),
    /// The one header of an irreducible cycle, of which this block is the first entry.
    Dispatch(BlockId),
    /// Where control goes after a halt. It becomes a bare `st`, not a function.
    Halted,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Arc {
    pub target: NodeId,
    pub args: Vec<Expr>,
}

pub enum Exit {
    Return,
    Goto(Arc),
    If {
        condition: Expr,
        if_true: Arc,
        if_false: Arc,
    },
    Case {
        value: Expr,
        width: Width,
        arms: Vec<(Vec<BigUint>, Arc)>,
        default: Arc,
    },
    Recurse {
        callee: ProcedureId,
        args: Vec<Expr>,
        resume: Arc,
    },
}

impl NodeKind {
    pub fn block(self) -> Option<BlockId> {
        match self {
            Self::Code(block) | Self::Dispatch(block) => Some(block),
            Self::Halted => None,
        }
    }
}

impl Node {
    pub fn new(kind: NodeKind, statements: Vec<Statement>, exit: Exit) -> Self {
        Self {
            kind,
            params: Vec::new(),
            statements,
            exit,
            origin: Origin::default(),
        }
    }

    /// The variables that it reads, but for the arguments of its arcs.
    pub fn each_own_use(&self, visit: &mut impl FnMut(VarId)) {
        let mut visit = |expr: &Expr| expr.each_var(visit);
        self.statements
            .iter()
            .for_each(|statement| statement.action.each_expr(&mut visit));
        match &self.exit {
            Exit::If {
                condition: value, ..
            }
            | Exit::Case { value, .. } => visit(value),
            Exit::Recurse { args, .. } => args.iter().for_each(visit),
            Exit::Return | Exit::Goto(_) => {}
        }
    }

    pub fn each_use(&self, visit: &mut impl FnMut(VarId)) {
        self.each_own_use(visit);
        self.exit.arcs().for_each(|arc| arc.each_var(visit));
    }

    pub fn definitions(&self) -> impl Iterator<Item = VarId> {
        self.params
            .iter()
            .copied()
            .chain(self.statements.iter().filter_map(Statement::bound))
    }
}

impl Statement {
    pub(crate) fn bound(&self) -> Option<VarId> {
        match self.action {
            crate::Action::Let(var, _) => Some(var),
            _ => None,
        }
    }
}

impl Arc {
    pub fn to(target: NodeId) -> Self {
        Self {
            target,
            args: Vec::new(),
        }
    }

    pub fn each_var(&self, visit: &mut impl FnMut(VarId)) {
        self.args.iter().for_each(|arg| arg.each_var(visit));
    }
}

impl Exit {
    pub fn arcs(&self) -> impl Iterator<Item = &Arc> {
        let (arms, rest): (&[_], _) = match self {
            Self::Return => (&[], [None, None]),
            Self::Goto(arc) | Self::Recurse { resume: arc, .. } => (&[], [Some(arc), None]),
            Self::If {
                if_true, if_false, ..
            } => (&[], [Some(if_true), Some(if_false)]),
            Self::Case { arms, default, .. } => (arms, [Some(default), None]),
        };
        arms.iter()
            .map(|(_, arc)| arc)
            .chain(rest.into_iter().flatten())
    }

    pub fn arcs_mut(&mut self) -> Vec<&mut Arc> {
        match self {
            Self::Return => Vec::new(),
            Self::Goto(arc) | Self::Recurse { resume: arc, .. } => vec![arc],
            Self::If {
                if_true, if_false, ..
            } => vec![if_true, if_false],
            Self::Case { arms, default, .. } => arms
                .iter_mut()
                .map(|(_, arc)| arc)
                .chain([default])
                .collect(),
        }
    }
}

impl Flow {
    /// The nodes that control can reach, in the order of their ids.
    pub fn reachable(&self) -> Vec<NodeId> {
        let mut seen = EntitySet::new();
        seen.insert(ENTRY);
        let mut pending = vec![ENTRY];
        while let Some(node) = pending.pop() {
            pending.extend(
                self.nodes[node]
                    .exit
                    .arcs()
                    .map(|arc| arc.target)
                    .filter(|&next| seen.insert(next)),
            );
        }
        seen.iter().collect()
    }
}
