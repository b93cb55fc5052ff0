//! The editors hold the text. The app reads it when the user pauses.

use gloo::timers::callback::Timeout;
use ll2acl2_protocol::{Language, Pane, Position, Target};
use yew::html::Scope;

use super::{Action, App, Notice, compiling::Compile, linking::Link, running::Drive};
use crate::{
    clutter,
    glue::{Editor, EditorListener},
    language,
};

const LLVM_PAUSE_MS: u32 = 150;
const C_PAUSE_MS: u32 = 400;
/// Reading and saving a large text takes a while, so the pause grows with it.
const BYTES_PER_EXTRA_MS: usize = 4000;

pub struct Editors {
    pub c: Editor,
    pub llvm: Editor,
    pub acl2: Editor,
    /// The editor that is ahead of the work, until the pause.
    unread: Option<(Language, Timeout)>,
}

#[derive(Clone)]
pub enum Edit {
    Typed(Language),
    Pasted(Language, String),
    Paused,
    MovePaste,
    GoTo(Language, Position),
    ShowMetadata(bool),
}

impl Editors {
    pub fn new(scope: &Scope<App>) -> Self {
        let editor = |name, label, hint, language: Option<Language>| {
            let scope = scope.clone();
            let listener = EditorListener::new(move |event: String, line, text| {
                scope.send_message_batch(Vec::from_iter(react(language, &event, line, text)));
            });
            Editor::new(name, label, hint, &listener.into_js_value())
        };
        Self {
            c: editor(
                "c",
                "C input",
                "Type or paste C, or drop a file",
                Some(Language::C),
            ),
            llvm: editor(
                "llvm",
                "LLVM input",
                "Paste LLVM, or drop a file",
                Some(Language::Llvm),
            ),
            acl2: editor("acl2", "ACL2 text", "", None),
            unread: None,
        }
    }

    pub fn of(&self, language: Language) -> &Editor {
        match language {
            Language::C => &self.c,
            Language::Llvm => &self.llvm,
        }
    }

    pub fn unread(&self) -> Option<Language> {
        self.unread.as_ref().map(|(language, _)| *language)
    }
}

/// The ACL2 pane has no input language.
fn react(language: Option<Language>, event: &str, line: u32, text: String) -> Option<Action> {
    let target = match language {
        Some(Language::C) => Target::CLine(line),
        Some(Language::Llvm) => Target::LlvmLine(line),
        None => Target::Acl2Line(line),
    };
    Some(match event {
        "edit" => Action::Edit(Edit::Typed(language?)),
        "paste" => Action::Edit(Edit::Pasted(language?, text)),
        "cursor" => Action::Link(Link::Select(target)),
        "point" => Action::Link(Link::Point((line > 0).then_some(target))),
        _ => Action::Drive(Drive::ToggleBreakpoint(target)),
    })
}

impl App {
    pub(super) fn edit(&mut self, action: Edit) {
        match action {
            Edit::Typed(language) => self.typed(language),
            Edit::Pasted(into, text) => {
                if let Some(other) = language::plainly(&text).filter(|found| *found != into) {
                    self.notice = Some(Notice::Misplaced(other, text));
                }
            }
            Edit::Paused => self.catch_up(),
            Edit::MovePaste => self.move_paste(),
            Edit::GoTo(language, Position { line, column }) => {
                self.bring_forward(pane_of(language));
                self.editors.of(language).go_to(line, column);
            }
            Edit::ShowMetadata(shown) => {
                self.catch_up();
                self.work.view.debug_info = shown;
                self.hide_clutter();
            }
        }
    }

    /// Acts now on any typing that is waiting for its pause.
    pub(super) fn catch_up(&mut self) {
        let Some((language, _)) = self.editors.unread.take() else {
            return;
        };
        self.read_editor(language);
        match language {
            Language::C => self.compile(Compile::IfWanted),
            Language::Llvm => {
                self.work.step = 0;
                self.llvm_changed();
            }
        }
        // Last, so that the worker need not wait for it.
        self.save();
    }

    pub(super) fn read_editor(&mut self, language: Language) {
        match language {
            Language::C => self.work.c = self.editors.c.text(),
            Language::Llvm => self.work.llvm = self.editors.llvm.text(),
        }
        self.work.breakpoints = self.editors.llvm.breakpoints();
    }

    pub(super) fn llvm_changed(&mut self) {
        self.retranslate();
        self.hide_clutter();
    }

    /// Shows the work's sources in place of whatever the editors held.
    pub(super) fn fill_editors(&mut self) {
        self.editors.unread = None;
        self.editors.c.reset(&self.work.c);
        self.editors.llvm.reset(&self.work.llvm);
        self.editors.llvm.set_breakpoints(&self.work.breakpoints);
        self.editors.acl2.reset("");
        self.llvm_changed();
    }

    pub(super) fn typed(&mut self, language: Language) {
        if self.editors.unread().is_some_and(|other| other != language) {
            self.catch_up();
        }
        self.claim();
        (self.work.llvm_edited, self.work.outdated) = (true, language == Language::C);
        self.course.verdict = None;
        self.notice
            .take_if(|it| matches!(it, Notice::Misplaced(..)));
        self.clear_links();
        let pause = match language {
            Language::C => C_PAUSE_MS,
            Language::Llvm => {
                self.compilation.disown();
                self.outdate_translation();
                LLVM_PAUSE_MS + (self.work.llvm.len() / BYTES_PER_EXTRA_MS).min(1500) as u32
            }
        };
        self.editors.unread = Some((language, self.after(pause, Action::Edit(Edit::Paused))));
    }

    fn move_paste(&mut self) {
        let Some(Notice::Misplaced(language, text)) = self.notice.take() else {
            return;
        };
        let pasted_into = match language {
            Language::C => Language::Llvm,
            Language::Llvm => Language::C,
        };
        self.editors.of(pasted_into).undo();
        self.editors.unread = None;
        self.read_editor(pasted_into);
        if pasted_into == Language::Llvm {
            self.llvm_changed();
        }
        self.editors.of(language).replace(&text);
        self.bring_forward(pane_of(language));
        self.typed(language);
    }

    fn hide_clutter(&self) {
        let shown = self.work.view.debug_info;
        let clutter = clutter::find(if shown { "" } else { &self.work.llvm });
        self.editors.llvm.hide(clutter.as_flattened());
    }
}

pub fn pane_of(language: Language) -> Pane {
    match language {
        Language::C => Pane::C,
        Language::Llvm => Pane::Llvm,
    }
}
