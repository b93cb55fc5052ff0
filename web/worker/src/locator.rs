//! One piece of the program in every pane.

use ll2acl2::{Location, Session};
use ll2acl2_protocol::{Marks, Target};

use crate::views::Views;

#[derive(Clone, Copy)]
pub struct Locator<'a> {
    pub session: &'a Session,
    /// Only while they are shown.
    pub views: Option<&'a Views>,
}

impl Locator<'_> {
    pub fn locate(self, target: Target) -> Marks {
        self.marks(self.session.locate(&match target {
            Target::CLine(line) => ll2acl2::Target::SourceLine(line),
            Target::LlvmLine(line) => ll2acl2::Target::LlvmLine(line),
            Target::Acl2Line(line) => ll2acl2::Target::BookLine(line),
            Target::Block { function, block } => ll2acl2::Target::Block { function, block },
            Target::ViewLine(line) => {
                return self.views.map(|it| it.locate(line)).unwrap_or_default();
            }
        }))
    }

    pub fn marks(self, location: Location) -> Marks {
        let marks = Marks {
            c: location.source_lines,
            llvm: location.llvm_lines,
            acl2: location.book_lines,
            view: Vec::new(),
            function: location.function,
            blocks: location.blocks,
            instructions: location.instructions,
            edge: None,
        };
        match self.views {
            Some(views) => views.complete(marks),
            None => marks,
        }
    }
}
