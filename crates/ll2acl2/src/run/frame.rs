//! The open calls of a run, and what each has bound.

use ll2acl2_eval as eval;
use ll2acl2_model::ProcedureId;

use super::{Run, Value};
use crate::{Location, Span, locate};

/// An open call of one of the module's functions. Its place is its next instruction, or the one
/// that ended the run, or in a caller the call.
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a> {
    pub(super) run: &'a Run,
    pub(super) frame: eval::Frame,
}

/// A variable and its value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// A register as LLVM spells it, with its `%`. A variable that only the model has, has no `%`.
    pub name: String,
    /// As the book spells it.
    pub acl2_name: String,
    pub value: Value,
}

/// A jump between two blocks, which are numbered from 0 in source order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    pub from: u32,
    pub to: u32,
    /// Without the `%`.
    pub from_label: String,
    pub to_label: String,
    /// The phis of the target that are used, in the order of the ACL2 function's parameters.
    pub arguments: Vec<Binding>,
}

impl Run {
    /// The innermost call, until the function returns. Within the C library it is the caller's.
    pub fn frame(&self) -> Option<Frame<'_>> {
        self.frames().next()
    }

    /// The open calls, innermost first. There may be millions.
    pub fn frames(&self) -> impl Iterator<Item = Frame<'_>> {
        let frames = self.machine.call_stack();
        frames.map(|frame| Frame { run: self, frame })
    }

    /// The number of open calls, the C library's included.
    pub fn depth(&self) -> usize {
        self.machine.depth()
    }

    /// The edge that the last step took, if it took one.
    pub fn edge(&self) -> Option<Edge> {
        let (edge, procedure) = (self.machine.edge()?, self.machine.place()?.procedure);
        let blocks = &self.session.body(procedure)?.blocks;
        Some(Edge {
            from: edge.from.as_u32(),
            to: edge.to.as_u32(),
            from_label: blocks[edge.from].name.to_string(),
            to_label: blocks[edge.to].name.to_string(),
            arguments: self.named_all(procedure, edge.arguments),
        })
    }

    pub(super) fn named(&self, procedure: ProcedureId, binding: eval::Binding) -> Binding {
        let vars = &self.session.program().procedures[procedure].vars;
        let names = &self.session.translation().names().procedures[procedure];
        Binding {
            name: vars[binding.var].name.to_string(),
            acl2_name: names.vars[binding.var].clone(),
            value: Value(binding.value),
        }
    }

    fn named_all(&self, procedure: ProcedureId, bindings: Vec<eval::Binding>) -> Vec<Binding> {
        let bindings = bindings.into_iter();
        bindings.map(|it| self.named(procedure, it)).collect()
    }
}

impl<'a> Frame<'a> {
    /// As LLVM spells it, without the `@`.
    pub fn function(&self) -> String {
        let procedures = &self.run.session.program().procedures;
        procedures[self.frame.place.procedure].name.to_string()
    }

    /// The function of the book that holds the place.
    pub fn acl2_function(&self) -> &'a str {
        let (place, names) = (self.frame.place, self.run.session.translation().names());
        &names.procedures[place.procedure].functions[place.function]
    }

    /// Numbered from 0 in source order, as in a [graph](crate::cfg).
    pub fn block(&self) -> Option<u32> {
        self.frame.place.block.map(|block| block.as_u32())
    }

    /// The instruction's bytes in the LLVM.
    pub fn span(&self) -> Span {
        self.frame.place.span
    }

    /// The line of the LLVM on which the instruction starts, from 1.
    pub fn line(&self) -> u32 {
        self.run.session.lines().line(self.span().start)
    }

    /// Its line of the source, where debug information gives one.
    pub fn source_line(&self) -> Option<u32> {
        self.run.session.source_line(self.line())
    }

    /// As written, without its metadata. It may have several lines.
    pub fn instruction(&self) -> &'a str {
        let (text, Span { start, end }) = (self.run.session.text(), self.span());
        let whole = text.get(start as usize..end as usize).unwrap_or("");
        whole.split_once(", !").map_or(whole, |(bare, _)| bare)
    }

    /// The place, on one line of each view.
    pub fn location(&self) -> Location {
        locate::place(&self.run.session, &self.frame.place)
    }

    /// The parameters of the ACL2 function, and then what it has bound so far.
    pub fn bindings(&self) -> Vec<Binding> {
        let bindings = self.run.machine.bindings(&self.frame);
        self.run.named_all(self.frame.place.procedure, bindings)
    }
}
