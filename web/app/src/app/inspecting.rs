//! What the page says of the thing that is pointed at: a word's value, and a block's part in an overlay.

use std::rc::Rc;

use ll2acl2_protocol::{Explanation, Overlay, Reply, Request, Target};

use super::App;

#[derive(Default)]
pub struct Inspection {
    pub tip: String,
    /// The word that the tip is of, and where it stands.
    word: Option<(Option<Target>, String)>,
    pub explanation: Option<Rc<Explanation>>,
    /// What that is of, or is about to be, with the revision of the text.
    explained: Option<(String, u32, Overlay, u32)>,
}

pub enum Inspect {
    /// Under the cursor if true, and else under the pointer. It is empty when there is none.
    Word(String, bool),
}

impl App {
    pub(super) fn inspect(&mut self, Inspect::Word(word, is_at_cursor): Inspect) {
        let target = if is_at_cursor {
            &self.links.selected
        } else {
            &self.links.pointed
        };
        // In LLVM and in the model, a bare word is no variable.
        let has_value = match target {
            Some(Target::CLine(_)) => self.is_from_c(),
            Some(Target::ViewLine(_)) => true,
            _ => word.starts_with(['%', '@']),
        };
        self.inspection.tip.clear();
        self.inspection.word = (has_value && !word.is_empty()).then(|| (target.clone(), word));
        self.inspect_again();
    }

    pub(super) fn inspect_again(&mut self) {
        let Some((target, word)) = self
            .inspection
            .word
            .clone()
            .filter(|_| self.is_translated() && !self.is_outdated())
        else {
            return;
        };
        let request = Request::Inspect(target.clone(), word.clone(), self.work.view.radix);
        self.consult(&request, move |app, reply| {
            if let (Reply::Text(text), true) = (reply, app.inspection.word == Some((target, word)))
            {
                app.inspection.tip = text;
            }
        });
    }

    /// The overlay is about the block that is marked, or else the one that is running.
    pub(super) fn explain_if_due(&mut self) {
        let (overlay, drawn) = (self.work.overlay, &self.work.view.graph_function);
        let wanted = drawn
            .clone()
            .filter(|_| overlay != Overlay::None && self.is_translated())
            .and_then(|function| {
                let marks = [self.links.marks.clone(), self.run.marks()];
                let block = marks
                    .iter()
                    .filter(|it| it.function == *drawn)
                    .find_map(|it| it.blocks.first().copied());
                Some((function, block?, overlay, self.translation.revision))
            });
        if wanted == self.inspection.explained {
            return;
        }
        self.inspection.explained.clone_from(&wanted);
        let Some((function, block, ..)) = wanted.clone() else {
            return self.inspection.explanation = None;
        };
        self.consult(
            &Request::Explain(function, block, overlay),
            move |app, reply| {
                if let (Reply::Explained(explanation), true) =
                    (reply, app.inspection.explained == wanted)
                {
                    app.inspection.explanation = Some(Rc::new(explanation));
                }
            },
        );
    }
}
