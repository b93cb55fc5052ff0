//! Finding one piece of the program in every view, by way of the book's source map.

mod views;

use std::ops::Range;

use ll2acl2_acl2::{Part, SourceMapEntry};
use ll2acl2_eval::Place;
use ll2acl2_model::{
    BlockId, ProcedureId,
    Role::{Continuation, LoopEntry, Step, WhileWrap},
};

use crate::{Session, Span};

pub use views::ViewMap;

/// One source line may have been inlined thousands of times.
const MOST_LINES: usize = 1000;

/// A piece of the program, as one view shows it. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// A line of the file that the LLVM was compiled from, by its debug information.
    SourceLine(u32),
    LlvmLine(u32),
    BookLine(u32),
    /// A node of a function's graph.
    Block {
        function: String,
        block: u32,
    },
}

/// One piece of the program in every view. Lines count from 1. The first item of each list is the
/// one to scroll to, and a very long list is cut short.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// Empty without debug information.
    pub source_lines: Vec<u32>,
    pub llvm_lines: Vec<u32>,
    pub book_lines: Vec<u32>,
    /// The function whose graph has the blocks and the instructions, without its `@`.
    pub function: Option<String>,
    /// The `data-block` of each node.
    pub blocks: Vec<u32>,
    /// The `data-start` of each instruction, which is its offset in the LLVM.
    pub instructions: Vec<u32>,
}

pub fn target(session: &Session, target: &Target) -> Location {
    let mut marker = Marker::new(session);
    match target {
        Target::SourceLine(line) => {
            let from_it = session
                .source_lines()
                .iter()
                .filter(|(_, source)| source == line);
            let lines: Vec<_> = from_it.map(|&(llvm, _)| llvm).take(MOST_LINES).collect();
            marker.llvm_lines(&lines);
        }
        Target::LlvmLine(line) => marker.llvm_lines(&[*line]),
        Target::BookLine(line) => marker.book_line(*line),
        Target::Block { function, block } => {
            if let Ok(procedure) = session.translation().find_function(function) {
                marker.block(procedure, BlockId::from_u32(*block));
            }
        }
    }
    marker.finish()
}

pub fn view_line(session: &Session, line: u32) -> Location {
    let mut marker = Marker::new(session);
    marker.llvm_lines(&session.view_map().llvm_lines(line));
    marker.finish()
}

/// The evaluator's place, on one line of each view.
pub fn place(session: &Session, place: &Place) -> Location {
    let mut marker = Marker::new(session);
    let part = match place.statement {
        Some(index) => Part::Statement(place.function, index),
        None => Part::Tail(place.function),
    };
    let find = |part| {
        entries(session)
            .find(|(it, _)| it.place.procedure == place.procedure && it.place.part == part)
    };
    // An instruction that does nothing has no binding.
    if let Some((entry, _)) = find(part).or_else(|| find(Part::Function(place.function))) {
        marker
            .location
            .book_lines
            .push(session.book_lines().line(entry.range.start as u32));
    }
    marker
        .location
        .llvm_lines
        .push(session.lines().line(place.span.start));
    marker.in_graph(place.procedure, place.block, Some(place.span));
    marker.finish()
}

/// The bytes of a line, and any after them up to the first of the next instruction.
pub fn up_to_instruction(session: &Session, line: u32) -> Range<u32> {
    let Range { start, end } = session.lines().bytes(line);
    let instructions = entries(session).filter(|(entry, _)| is_instruction(session, entry));
    let next = instructions
        .map(|(_, span)| span.start)
        .filter(|&at| at >= start)
        .min();
    start..next.map_or(end, |next| end.max(next + 1))
}

/// Those that come from the input.
fn entries(session: &Session) -> impl DoubleEndedIterator<Item = (&SourceMapEntry, Span)> + Clone {
    session
        .translation()
        .printed()
        .source_map
        .iter()
        .filter_map(|entry| Some((entry, entry.place.span?)))
}

fn block_of(session: &Session, entry: &SourceMapEntry) -> Option<BlockId> {
    match entry.place.part {
        Part::Driver => None,
        Part::Function(id) | Part::Statement(id, _) | Part::Tail(id) => {
            session.body(entry.place.procedure)?.functions[id].block
        }
    }
}

fn is_instruction(session: &Session, entry: &SourceMapEntry) -> bool {
    matches!(entry.place.part, Part::Statement(..) | Part::Tail(_))
        && block_of(session, entry).is_some()
}

struct Marker<'a> {
    session: &'a Session,
    location: Location,
    /// The graph shows one function: the first to be marked.
    drawn: Option<ProcedureId>,
}

impl<'a> Marker<'a> {
    fn new(session: &'a Session) -> Self {
        Self {
            session,
            location: Location::default(),
            drawn: None,
        }
    }

    /// `lines` are in order.
    fn llvm_lines(&mut self, lines: &[u32]) {
        let session = self.session;
        let bytes: Vec<_> = lines
            .iter()
            .map(|&line| session.lines().bytes(line))
            .collect();
        let first_within = |span: Span| {
            let index = bytes.partition_point(|line| line.end <= span.start);
            bytes
                .get(index)
                .filter(|line| line.start < span.end)
                .map(|_| lines[index])
        };
        let mut found: Vec<_> = entries(session)
            .rev()
            .filter(|&(_, span)| first_within(span).is_some())
            .collect();
        if found
            .iter()
            .any(|(entry, _)| is_instruction(session, entry))
        {
            found.retain(|(entry, _)| is_instruction(session, entry));
        }
        found.sort_by_key(|&(_, span)| span.start);
        for (entry, span) in found {
            match (
                entry.place.part,
                block_of(session, entry),
                first_within(span),
            ) {
                (Part::Function(_), Some(block), Some(line))
                    if line == session.lines().line(span.start) =>
                {
                    return self.block(entry.place.procedure, block);
                }
                // A phi is one of the function's parameters.
                (Part::Function(_), Some(block), Some(line)) => {
                    self.location.llvm_lines.push(line);
                    self.location
                        .book_lines
                        .push(session.book_lines().line(entry.range.start as u32));
                    return self.in_graph(entry.place.procedure, Some(block), None);
                }
                (Part::Function(_) | Part::Statement(..) | Part::Tail(_), None, _) => {}
                _ => self.entry(entry, span),
            }
        }
    }

    fn book_line(&mut self, line: u32) {
        let (session, bytes) = (self.session, self.session.book_lines().bytes(line));
        let mut here = entries(session).filter(|(entry, _)| {
            entry.range.start < bytes.end as usize && (bytes.start as usize) < entry.range.end
        });
        let Some((form, span)) = here.next() else {
            return;
        };
        let instructions: Vec<_> = here
            .filter(|(entry, _)| is_instruction(session, entry))
            .collect();
        match (form.place.part, block_of(session, form)) {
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
        if let (Part::Function(id), Some(body)) = (form.place.part, self.session.body(procedure))
            && let WhileWrap(run) | Continuation(run) | LoopEntry(run) | Step(run) =
                body.functions[id].role
            && let Some(header) = body.functions[body.loops[run].step].block
        {
            self.block(procedure, header);
        }
        self.location.book_lines.clear();
        self.in_book(form);
    }

    fn block(&mut self, procedure: ProcedureId, block: BlockId) {
        let session = self.session;
        let Some(span) = session
            .body(procedure)
            .and_then(|body| Some(body.blocks.get(block)?.span))
        else {
            return;
        };
        // Callees come first in the book, so a block's first part is its last form.
        for (entry, _) in entries(session).rev() {
            let is_form = matches!(entry.place.part, Part::Function(_));
            if is_form
                && entry.place.procedure == procedure
                && block_of(session, entry) == Some(block)
            {
                self.in_book(entry);
            }
        }
        self.location
            .llvm_lines
            .extend(session.lines().covering(span.start..span.end));
        self.in_graph(procedure, Some(block), None);
    }

    fn entry(&mut self, entry: &SourceMapEntry, span: Span) {
        self.in_book(entry);
        self.location
            .llvm_lines
            .extend(self.session.lines().covering(span.start..span.end));
        self.in_graph(
            entry.place.procedure,
            block_of(self.session, entry),
            Some(span),
        );
    }

    fn in_book(&mut self, entry: &SourceMapEntry) {
        let bytes = entry.range.start as u32..entry.range.end as u32;
        self.location
            .book_lines
            .extend(self.session.book_lines().covering(bytes));
    }

    fn in_graph(
        &mut self,
        procedure: ProcedureId,
        block: Option<BlockId>,
        instruction: Option<Span>,
    ) {
        if self.session.body(procedure).is_some()
            && *self.drawn.get_or_insert(procedure) == procedure
        {
            self.location.blocks.extend(block.map(BlockId::as_u32));
            self.location
                .instructions
                .extend(instruction.map(|span| span.start));
        }
    }

    fn finish(self) -> Location {
        let Self {
            session,
            mut location,
            drawn,
        } = self;
        location.function = drawn.map(|id| session.program().procedures[id].name.to_string());
        let source_line = |&line: &u32| session.source_line(line);
        location.source_lines = location.llvm_lines.iter().filter_map(source_line).collect();
        for list in [
            &mut location.source_lines,
            &mut location.llvm_lines,
            &mut location.book_lines,
            &mut location.blocks,
            &mut location.instructions,
        ] {
            let mut seen = rustc_hash::FxHashSet::default();
            list.retain(|&item| seen.insert(item));
            list.truncate(MOST_LINES);
        }
        location
    }
}
