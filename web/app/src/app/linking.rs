//! Marking one piece of the program in every view.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use ll2acl2_protocol::{Choice, Document, Marks, Pane, Reply, Request, Target};

use super::{Action, App};
use crate::glue::Editor;

/// A pointer that only passes by marks the other views, but does not scroll them.
const DWELL_MS: u32 = 450;

#[derive(Default)]
pub struct Links {
    pub marks: Rc<Marks>,
    /// What the graph should scroll to. Each new `Rc` asks again.
    pub revealed: Rc<Marks>,
    /// Opened work names the function to draw. That stands until the user steps or points.
    pub(super) keeps_graph: bool,
    /// Under the cursor. It is marked again when the pointer leaves.
    pub(super) selected: Option<Target>,
    pub(super) pointed: Option<Target>,
    dwell: Option<Timeout>,
    shown_panes: Vec<Pane>,
    /// What the editors have yet to be told.
    marks_are_stale: bool,
    unrevealed: Option<(Rc<Marks>, Option<Pane>)>,
    /// The ACL2 pane has another book, and has yet to scroll to the user's place in it.
    book_is_new: bool,
}

pub enum Link {
    Select(Target),
    Point(Option<Target>),
    Dwell(Target),
}

impl App {
    pub(super) fn link(&mut self, action: Link) {
        self.links.dwell = None;
        match action {
            Link::Select(target) => {
                let target = self.as_shown(target);
                self.links.selected = Some(target.clone());
                self.link(Link::Dwell(target));
            }
            Link::Dwell(target) => {
                let from = pane_of(&target);
                self.locate(Some(target), move |app| {
                    app.reveal(app.links.marks.clone(), Some(from));
                });
            }
            Link::Point(Some(target)) => {
                let target = self.as_shown(target);
                self.links.pointed = Some(target.clone());
                let dwell = Action::Link(Link::Dwell(target.clone()));
                self.links.dwell = Some(self.after(DWELL_MS, dwell));
                self.locate(Some(target), |_| {});
            }
            Link::Point(None) => {
                self.links.pointed = None;
                self.locate(self.links.selected.clone(), |_| {});
            }
        }
    }

    pub(super) fn clear_links(&mut self) {
        (self.links.selected, self.links.dwell) = (None, None);
        if *self.links.marks != Marks::default() {
            self.links.marks = Rc::default();
            self.show_marks();
        }
    }

    /// As if the user had pointed at it in a view of its own.
    pub(super) fn point_out(&mut self, marks: Marks) {
        self.links.marks = Rc::new(marks);
        self.show_marks();
        self.reveal(self.links.marks.clone(), Some(Pane::Evaluator));
    }

    pub(super) fn show_marks(&mut self) {
        self.links.marks_are_stale = true;
    }

    pub(super) fn mark_editors(&mut self) {
        if std::mem::take(&mut self.links.marks_are_stale) {
            for (kind, marks) in [
                ("linked", &self.links.marks),
                ("current", &self.run.marks()),
                ("fault", &self.fault_marks()),
            ] {
                for (_, editor, lines) in self.lines_in_editors(marks) {
                    editor.mark(kind, lines);
                }
            }
        }
        if let Some((marks, from)) = self.links.unrevealed.take() {
            for (pane, editor, lines) in self.lines_in_editors(&marks) {
                if let Some(&line) = lines.first().filter(|_| from != Some(pane)) {
                    editor.scroll_to(line);
                }
            }
        }
        if std::mem::take(&mut self.links.book_is_new) {
            let in_book = |marks: &Marks| {
                let [.., (_, _, lines)] = self.lines_in_editors(marks);
                lines.first().copied()
            };
            if let Some(line) = in_book(&self.links.marks).or_else(|| in_book(&self.run.marks())) {
                self.editors.acl2.scroll_to(line);
            }
        }
    }

    /// Finds what is marked in another book, and leaves the other panes where they are.
    pub(super) fn mark_new_book(&mut self) {
        if !self.is_translated() {
            return;
        }
        // The worker gives lines of the views only while they are shown.
        let kept = self
            .run
            .kept_marks()
            .filter_map(|it| it.llvm.first().copied());
        for line in Vec::from_iter(kept) {
            let request = Request::Locate(Target::LlvmLine(line));
            self.consult(&request, move |app, reply| {
                if let Reply::Marks(found) = reply {
                    for marks in app.run.kept_marks().filter(|it| it.llvm == [line]) {
                        marks.view.clone_from(&found.view);
                    }
                }
            });
        }
        let selected = self.links.selected.clone();
        self.locate(selected, |app| app.links.book_is_new = true);
    }

    /// Scrolls each view to the marks, but for the one that the user is working in.
    pub(super) fn reveal(&mut self, marks: Rc<Marks>, from: Option<Pane>) {
        self.links.unrevealed = Some((marks.clone(), from));
        self.links.keeps_graph &= from.is_none();
        let follows = marks.function.is_some() && !self.links.keeps_graph;
        if follows && marks.function != self.work.view.graph_function {
            self.work.view.graph_function.clone_from(&marks.function);
            self.draw();
        }
        if from != Some(Pane::Graph) {
            self.links.revealed = Rc::new((*marks).clone());
        }
    }

    /// A pane that was out of sight could not be scrolled.
    pub(super) fn reveal_in_new_pane(&mut self) {
        let shown = Vec::from_iter(Pane::ALL.iter().copied().filter(|&it| self.shows(it)));
        if std::mem::replace(&mut self.links.shown_panes, shown) != self.links.shown_panes
            && self.work.step > 0
        {
            self.reveal(self.run.marks(), None);
        }
    }

    /// Whether lines of this pane can be trusted to match the translation.
    pub(super) fn is_linked(&self, pane: Pane) -> bool {
        match pane {
            Pane::C => !self.work.llvm_edited,
            Pane::Acl2 => self.work.view.document == Document::Model,
            _ => true,
        }
    }

    /// The ACL2 pane's editor does not know which book it holds.
    pub(super) fn as_shown(&self, target: Target) -> Target {
        match target {
            Target::Acl2Line(line) if self.work.show_view => Target::ViewLine(line),
            target => target,
        }
    }

    fn locate(&mut self, target: Option<Target>, then: impl FnOnce(&mut Self) + 'static) {
        if !self.is_translated() {
            return;
        }
        // Line 0 marks nothing, and keeps its place in line behind earlier requests.
        let target = target.filter(|target| self.is_linked(pane_of(target)));
        let request = Request::Locate(target.unwrap_or(Target::LlvmLine(0)));
        self.consult(&request, |app, reply| {
            if let Reply::Marks(marks) = reply {
                app.links.marks = Rc::new(marks);
                app.show_marks();
                then(app);
            }
        });
    }

    fn lines_in_editors<'a>(&'a self, marks: &'a Marks) -> [(Pane, &'a Editor, &'a [u32]); 3] {
        let editors = &self.editors;
        let acl2 = if self.work.show_view {
            &marks.view
        } else {
            &marks.acl2
        };
        let all = [
            (Pane::C, &editors.c, &marks.c),
            (Pane::Llvm, &editors.llvm, &marks.llvm),
            (Pane::Acl2, &editors.acl2, acl2),
        ];
        all.map(|(pane, editor, lines)| {
            (
                pane,
                editor,
                if self.is_linked(pane) {
                    &lines[..]
                } else {
                    &[]
                },
            )
        })
    }
}

pub(super) fn pane_of(target: &Target) -> Pane {
    match target {
        Target::CLine(_) => Pane::C,
        Target::LlvmLine(_) => Pane::Llvm,
        Target::Acl2Line(_) | Target::ViewLine(_) => Pane::Acl2,
        Target::Block { .. } => Pane::Graph,
    }
}
