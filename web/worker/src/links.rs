//! Finding one piece of the program in every view, by way of the book's source map.

use std::ops::Range;

use ll2acl2::Span;
use ll2acl2_acl2::{Part, SourceMapEntry};
use ll2acl2_eval::Place;
use ll2acl2_model::{
    BlockId, ProcedureId,
    Role::{Continuation, LoopEntry, Step, WhileWrap},
};
use ll2acl2_protocol::{Marks, Target};

use crate::model::Model;

/// One C line may have been inlined thousands of times.
const MOST_LINES: usize = 1000;

pub fn locate(model: &Model, target: &Target) -> Marks {
    let mut marker = Marker::new(model);
    match target {
        Target::CLine(line) => {
            let from_it = model.c_lines().iter().filter(|(_, c)| c == line);
            let lines: Vec<_> = from_it.map(|&(llvm, _)| llvm).take(MOST_LINES).collect();
            marker.llvm_lines(&lines);
        }
        Target::LlvmLine(line) => marker.llvm_lines(&[*line]),
        Target::Acl2Line(line) => marker.acl2_line(*line),
        Target::Block { function, block } => {
            if let Ok(procedure) = model.translation.find_function(function) {
                marker.block(procedure, BlockId::from_u32(*block));
            }
        }
    }
    marker.finish()
}

/// The evaluator's place, on one line of each view.
pub fn mark_place(model: &Model, place: &Place) -> Marks {
    let mut marker = Marker::new(model);
    let part = match place.statement {
        Some(index) => Part::Statement(place.function, index),
        None => Part::Tail(place.function),
    };
    let find = |part| {
        entries(model)
            .find(|(it, _)| it.place.procedure == place.procedure && it.place.part == part)
    };
    // An instruction that does nothing has no binding.
    if let Some((entry, _)) = find(part).or_else(|| find(Part::Function(place.function))) {
        marker
            .marks
            .acl2
            .push(model.book_lines.line(entry.range.start as u32));
    }
    marker.marks.llvm.push(model.lines.line(place.span.start));
    marker.in_graph(place.procedure, place.block, Some(place.span));
    marker.finish()
}

/// A breakpoint on a label, a phi or a comment stops at the next instruction.
pub fn breakpoint(model: &Model, line: u32) -> Range<u32> {
    let Range { start, end } = model.lines.bytes(line);
    let instructions = entries(model).filter(|(entry, _)| is_instruction(model, entry));
    let next = instructions
        .map(|(_, span)| span.start)
        .filter(|&at| at >= start)
        .min();
    start..next.map_or(end, |next| end.max(next + 1))
}

/// Those that come from the input.
fn entries(model: &Model) -> impl DoubleEndedIterator<Item = (&SourceMapEntry, Span)> + Clone {
    model
        .printed()
        .source_map
        .iter()
        .filter_map(|entry| Some((entry, entry.place.span?)))
}

fn block_of(model: &Model, entry: &SourceMapEntry) -> Option<BlockId> {
    match entry.place.part {
        Part::Driver => None,
        Part::Function(id) | Part::Statement(id, _) | Part::Tail(id) => {
            model.body(entry.place.procedure)?.functions[id].block
        }
    }
}

fn is_instruction(model: &Model, entry: &SourceMapEntry) -> bool {
    matches!(entry.place.part, Part::Statement(..) | Part::Tail(_))
        && block_of(model, entry).is_some()
}

struct Marker<'a> {
    model: &'a Model,
    marks: Marks,
    /// The graph shows one function: the first to be marked.
    drawn: Option<ProcedureId>,
}

impl<'a> Marker<'a> {
    fn new(model: &'a Model) -> Self {
        Self {
            model,
            marks: Marks::default(),
            drawn: None,
        }
    }

    /// `lines` are in order.
    fn llvm_lines(&mut self, lines: &[u32]) {
        let model = self.model;
        let bytes: Vec<_> = lines.iter().map(|&line| model.lines.bytes(line)).collect();
        let first_within = |span: Span| {
            let index = bytes.partition_point(|line| line.end <= span.start);
            bytes
                .get(index)
                .filter(|line| line.start < span.end)
                .map(|_| lines[index])
        };
        let mut found: Vec<_> = entries(model)
            .rev()
            .filter(|&(_, span)| first_within(span).is_some())
            .collect();
        if found.iter().any(|(entry, _)| is_instruction(model, entry)) {
            found.retain(|(entry, _)| is_instruction(model, entry));
        }
        found.sort_by_key(|&(_, span)| span.start);
        for (entry, span) in found {
            match (entry.place.part, block_of(model, entry), first_within(span)) {
                (Part::Function(_), Some(block), Some(line))
                    if line == model.lines.line(span.start) =>
                {
                    return self.block(entry.place.procedure, block);
                }
                // A phi is one of the function's parameters.
                (Part::Function(_), Some(block), Some(line)) => {
                    self.marks.llvm.push(line);
                    self.marks
                        .acl2
                        .push(model.book_lines.line(entry.range.start as u32));
                    return self.in_graph(entry.place.procedure, Some(block), None);
                }
                (Part::Function(_) | Part::Statement(..) | Part::Tail(_), None, _) => {}
                _ => self.entry(entry, span),
            }
        }
    }

    fn acl2_line(&mut self, line: u32) {
        let (model, bytes) = (self.model, self.model.book_lines.bytes(line));
        let mut here = entries(model).filter(|(entry, _)| {
            entry.range.start < bytes.end as usize && (bytes.start as usize) < entry.range.end
        });
        let Some((form, span)) = here.next() else {
            return;
        };
        let instructions: Vec<_> = here
            .filter(|(entry, _)| is_instruction(model, entry))
            .collect();
        match (form.place.part, block_of(model, form)) {
            _ if !instructions.is_empty() => instructions
                .into_iter()
                .for_each(|(entry, span)| self.entry(entry, span)),
            (_, Some(block)) => self.block(form.place.procedure, block),
            (Part::Driver, _) => self.entry(form, span),
            _ => self.loop_machinery(form),
        }
    }

    /// A while function, its wrap and its continuation stand for their loop's header.
    fn loop_machinery(&mut self, form: &SourceMapEntry) {
        let procedure = form.place.procedure;
        if let (Part::Function(id), Some(body)) = (form.place.part, self.model.body(procedure))
            && let WhileWrap(run) | Continuation(run) | LoopEntry(run) | Step(run) =
                body.functions[id].role
            && let Some(header) = body.functions[body.loops[run].step].block
        {
            self.block(procedure, header);
        }
        self.marks.acl2.clear();
        self.in_book(form);
    }

    fn block(&mut self, procedure: ProcedureId, block: BlockId) {
        let model = self.model;
        let Some(span) = model
            .body(procedure)
            .and_then(|body| Some(body.blocks.get(block)?.span))
        else {
            return;
        };
        // Callees come first in the book, so a block's first part is its last form.
        for (entry, _) in entries(model).rev() {
            let is_form = matches!(entry.place.part, Part::Function(_));
            if is_form
                && entry.place.procedure == procedure
                && block_of(model, entry) == Some(block)
            {
                self.in_book(entry);
            }
        }
        self.marks
            .llvm
            .extend(model.lines.covering(span.start..span.end));
        self.in_graph(procedure, Some(block), None);
    }

    fn entry(&mut self, entry: &SourceMapEntry, span: Span) {
        self.in_book(entry);
        self.marks
            .llvm
            .extend(self.model.lines.covering(span.start..span.end));
        self.in_graph(
            entry.place.procedure,
            block_of(self.model, entry),
            Some(span),
        );
    }

    fn in_book(&mut self, entry: &SourceMapEntry) {
        let bytes = entry.range.start as u32..entry.range.end as u32;
        self.marks
            .acl2
            .extend(self.model.book_lines.covering(bytes));
    }

    fn in_graph(
        &mut self,
        procedure: ProcedureId,
        block: Option<BlockId>,
        instruction: Option<Span>,
    ) {
        if self.model.body(procedure).is_some() && *self.drawn.get_or_insert(procedure) == procedure
        {
            self.marks.blocks.extend(block.map(BlockId::as_u32));
            self.marks
                .instructions
                .extend(instruction.map(|span| span.start));
        }
    }

    fn finish(self) -> Marks {
        let Self {
            model,
            mut marks,
            drawn,
        } = self;
        marks.function = drawn.map(|id| model.program().procedures[id].name.to_string());
        let c_line = |line: &u32| {
            let index = model
                .c_lines()
                .binary_search_by_key(line, |&(llvm, _)| llvm)
                .ok()?;
            Some(model.c_lines()[index].1)
        };
        marks.c = marks.llvm.iter().filter_map(c_line).collect();
        for list in [
            &mut marks.c,
            &mut marks.llvm,
            &mut marks.acl2,
            &mut marks.blocks,
            &mut marks.instructions,
        ] {
            let mut seen = rustc_hash::FxHashSet::default();
            list.retain(|&item| seen.insert(item));
            list.truncate(MOST_LINES);
        }
        marks
    }
}
