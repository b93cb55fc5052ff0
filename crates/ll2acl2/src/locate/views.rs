//! Between lines of the LLVM and lines of the book of views.

use ll2acl2_acl2::{Part, SourceMapEntry};
use ll2acl2_ir::Lines;
use ll2acl2_model::{BlockId, ProcedureId};
use rustc_hash::FxHashSet;

use super::{MOST_LINES, block_of};
use crate::{Location, Session, Views};

/// A form of the views that comes from the input.
struct Form {
    first_line: u32,
    last_line: u32,
    llvm_line: u32,
    procedure: ProcedureId,
    block: Option<BlockId>,
    is_definition: bool,
}

/// In the order in which they start, so an outer one comes before those inside it.
pub struct ViewMap(Vec<Form>);

impl ViewMap {
    pub fn new(session: &Session) -> Self {
        let views = session.views();
        let (lines, heading) = (Lines::new(&views.book()), Views::heading().len());
        let line = |offset: usize| lines.line((heading + offset) as u32);
        let form = |entry: &SourceMapEntry| {
            Some(Form {
                first_line: line(entry.range.start),
                last_line: line(entry.range.end - 1),
                llvm_line: session.lines().line(entry.place.span?.start),
                procedure: entry.place.procedure,
                block: block_of(session, entry),
                is_definition: matches!(entry.place.part, Part::Driver | Part::Function(_)),
            })
        };
        Self(views.made.source_map.iter().filter_map(form).collect())
    }

    /// In order. They are those of the forms that start on `line`, or else of the one around it.
    pub fn llvm_lines(&self, line: u32) -> Vec<u32> {
        let covering = || {
            let forms = self.0.iter();
            forms.filter(|form| (form.first_line..=form.last_line).contains(&line))
        };
        let starting = covering().filter(|form| form.first_line == line);
        let mut lines: Vec<_> = starting.map(|form| form.llvm_line).collect();
        if lines.is_empty() {
            lines.extend(covering().next_back().map(|form| form.llvm_line));
        }
        lines.sort_unstable();
        lines
    }

    /// Where each form from these lines starts. The rest of a form is mostly other instructions.
    pub fn view_lines(&self, session: &Session, location: &Location) -> Vec<u32> {
        let wanted: FxHashSet<_> = location.llvm_lines.iter().copied().collect();
        let mut seen = FxHashSet::default();
        let found = (self.0.iter())
            .filter(|form| wanted.contains(&form.llvm_line) && seen.insert(form.first_line));
        let mut lines: Vec<_> = found.map(|form| form.first_line).take(MOST_LINES).collect();
        if lines.is_empty() {
            lines.extend(self.nearest(session, location));
        }
        lines
    }

    /// For an instruction that leaves no form, as casts and jumps mostly do: the next of its block
    /// that does, or else the last of its function before it.
    fn nearest(&self, session: &Session, location: &Location) -> Option<u32> {
        let function = location.function.as_deref()?;
        let procedure = session.translation().find_function(function).ok()?;
        let (&line, block) = (
            location.llvm_lines.first()?,
            location.blocks.first().copied(),
        );
        let own = || self.0.iter().filter(|form| form.procedure == procedure);
        let next = own().filter(|form| {
            !form.is_definition && form.block.map(BlockId::as_u32) == block && form.llvm_line > line
        });
        let before = own().filter(|form| form.llvm_line <= line);
        (next.min_by_key(|form| form.llvm_line))
            .or_else(|| before.min_by_key(|form| line - form.llvm_line))
            .map(|form| form.first_line)
    }
}
