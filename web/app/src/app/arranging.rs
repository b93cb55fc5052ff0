//! Which panes are shown: all that are not hidden side by side, or one or two behind tabs.

use gloo::utils::window;
use ll2acl2_protocol::{Choice, Language, Pane, Work};

use super::App;
use crate::{browser, storage};

/// In CSS pixels. A page that is zoomed has fewer.
const WIDE: (f64, f64) = (1100.0, 560.0);
const MEDIUM: f64 = 660.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Room {
    Wide,
    /// For two panes, or for one and a lesson.
    Medium,
    Narrow,
}

#[derive(Clone, Copy)]
pub enum Arrange {
    Front(Pane),
    Hide(Pane),
    Show(Pane),
    Maximise(Pane),
    Restore,
    Brief(bool),
    Resized,
}

impl Room {
    pub fn of_window() -> Self {
        let [width, height] = [window().inner_width(), window().inner_height()]
            .map(|it| it.ok().and_then(|it| it.as_f64()).unwrap_or(0.0));
        match width {
            _ if width >= WIDE.0 && height >= WIDE.1 => Self::Wide,
            MEDIUM.. => Self::Medium,
            _ => Self::Narrow,
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Wide => "wide",
            Self::Medium => "medium",
            Self::Narrow => "narrow",
        }
    }
}

/// New work has all the controls, for a user who has asked for them.
pub fn as_preferred(mut work: Work) -> Work {
    work.brief &= storage::preference("controls").is_none_or(|it| it != "all");
    work
}

impl App {
    pub(super) fn arrange(&mut self, action: Arrange) {
        // A button that goes away hands the focus to the one that undoes it.
        match action {
            Arrange::Front(pane) => self.work.view.pane = pane,
            Arrange::Hide(pane) => {
                self.work.hidden.push(pane.key().into());
                browser::focus_soon(format!("#show-{}", pane.key()));
            }
            Arrange::Show(pane) => {
                self.work.hidden.retain(|key| key != pane.key());
                browser::focus_soon(format!("#{} .hide", pane.key()));
            }
            Arrange::Maximise(pane) => {
                (self.work.maximised, self.work.view.pane) = (true, pane);
                browser::focus_soon(format!("#{} .restore", pane.key()));
            }
            Arrange::Restore => {
                self.work.maximised = false;
                self.bring_forward(self.front());
                browser::focus_soon(format!("#{} .maximise", self.front().key()));
            }
            Arrange::Brief(brief) => {
                self.work.brief = brief;
                storage::set_preference("controls", if brief { "brief" } else { "all" });
            }
            Arrange::Resized => self.room = Room::of_window(),
        }
    }

    pub(super) fn bring_forward(&mut self, pane: Pane) {
        self.work.view.pane = pane;
        self.work.hidden.retain(|key| key != pane.key());
    }

    pub fn is_tiled(&self) -> bool {
        self.room == Room::Wide && !self.work.maximised
    }

    /// Whether there is room for more than one pane, so that one can be maximised.
    pub fn has_companions(&self) -> bool {
        self.room == Room::Wide || self.room == Room::Medium && !self.has_lesson()
    }

    /// A lesson or a frame that is all in LLVM has no use for the C pane.
    pub fn is_spare(&self, pane: Pane) -> bool {
        let has_no_c = self.work.c.is_empty() && self.editors.unread() != Some(Language::C);
        pane == Pane::C && has_no_c && (self.embedded || self.work.view.lesson.is_some())
    }

    /// The pane whose tab is chosen.
    pub fn front(&self) -> Pane {
        Some(self.work.view.pane)
            .filter(|&it| !self.is_spare(it))
            .unwrap_or(Pane::Llvm)
    }

    pub fn shows(&self, pane: Pane) -> bool {
        match self.is_tiled() {
            true => !self.work.is_hidden(pane) && !self.is_spare(pane),
            false => pane == self.front() || Some(pane) == self.companion(),
        }
    }

    /// The source stays beside the pane in front. Beside the source stands what best explains it.
    fn companion(&self) -> Option<Pane> {
        let wanted: &[Pane] = match (self.front(), self.work.c.is_empty()) {
            _ if self.work.maximised || !self.has_companions() => &[],
            (Pane::C, _) => &[Pane::Variables, Pane::Llvm, Pane::Acl2],
            (Pane::Llvm, true) => &[Pane::Acl2, Pane::Graph],
            (_, true) => &[Pane::Llvm],
            (_, false) => &[Pane::C],
        };
        wanted.iter().copied().find(|&it| !self.work.is_hidden(it))
    }
}
