//! One piece of the program in every pane.

use ll2acl2::{Location, Session};
use ll2acl2_protocol::{Marks, Target};

#[derive(Clone, Copy)]
pub struct Locator<'a> {
    pub session: &'a Session,
    /// Views take time to make, so they are marked only while they are shown.
    pub shows_views: bool,
}

impl Locator<'_> {
    pub fn locate(self, target: &Target) -> Marks {
        let mut marks = self.marks(self.session.locate(&match target.clone() {
            Target::CLine(line) => ll2acl2::Target::SourceLine(line),
            Target::LlvmLine(line) => ll2acl2::Target::LlvmLine(line),
            Target::Acl2Line(line) => ll2acl2::Target::BookLine(line),
            Target::ViewLine(line) => ll2acl2::Target::ViewLine(line),
            Target::Block { function, block } => ll2acl2::Target::Block { function, block },
        }));
        // The line may be inside a form, and only the start of that is found.
        if let Target::ViewLine(line) = target
            && !marks.llvm.is_empty()
            && !marks.view.contains(line)
        {
            marks.view.insert(0, *line);
        }
        marks
    }

    pub fn marks(self, location: Location) -> Marks {
        Marks {
            view: match self.shows_views {
                true => self.session.view_lines(&location),
                false => Vec::new(),
            },
            c: location.source_lines,
            llvm: location.llvm_lines,
            acl2: location.book_lines,
            function: location.function,
            blocks: location.blocks,
            instructions: location.instructions,
            edge: None,
        }
    }
}
