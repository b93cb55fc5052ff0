//! Lessons: opening them without losing an answer, checking one, and writing one's own.

use ll2acl2_protocol::{Notes, Reply, Request, Work};

use super::{App, arranging::as_preferred, opening::Ownership, translating::Stage};
use crate::{
    lessons::{self, LESSONS},
    storage,
};

#[derive(Default)]
pub struct Course {
    pub verdict: Option<Verdict>,
    /// The lessons as they were left, for a page that cannot save them.
    left: Vec<Work>,
}

#[derive(Clone, PartialEq)]
pub enum Verdict {
    /// The user has asked, and the program is yet to be compiled.
    Wanted,
    Awaited,
    Passed,
    /// What was seen, and the lesson's reply to that in Markdown.
    Failed(String, String),
}

pub enum Learn {
    Open(usize),
    /// Opens it as it was before any edit.
    Restart(usize),
    Close,
    Judge,
    Write(Box<dyn FnOnce(&mut Notes)>),
    RemoveNotes,
}

pub fn is_done(key: &str) -> bool {
    storage::preference(&format!("done-{key}")).is_some()
}

impl Course {
    pub(super) fn leave(&mut self, work: Work) {
        self.verdict = None;
        if work.view.lesson.is_some() {
            self.left.retain(|it| it.view.lesson != work.view.lesson);
            self.left.push(work);
        }
    }
}

impl App {
    pub(super) fn learn(&mut self, action: Learn) {
        match action {
            Learn::Open(index) => self.resume_lesson(index),
            Learn::Restart(index) => {
                self.turn_to(as_preferred(LESSONS[index].work()), Ownership::Borrowed)
            }
            Learn::Close => {
                // The answer stays saved with its lesson, and further edits go to other work.
                self.save();
                self.course.leave(self.work.clone());
                (self.work.view.lesson, self.ownership) = (None, Ownership::Borrowed);
            }
            Learn::Judge => {
                self.catch_up();
                self.course.verdict = Some(Verdict::Wanted);
            }
            Learn::Write(change) => {
                // A lesson of the course is a start for one's own.
                let mut notes = lessons::notes_of(&self.work).unwrap_or_default();
                if self.work.view.lesson.is_some() {
                    self.learn(Learn::Close);
                }
                change(&mut notes);
                self.set_notes(Some(notes));
            }
            Learn::RemoveNotes => {
                self.dialog = None;
                self.set_notes(None);
            }
        }
    }

    pub fn has_lesson(&self) -> bool {
        self.work.notes.is_some() || lessons::position(&self.work).is_some()
    }

    pub(super) fn judge_if_due(&mut self) {
        let is_busy = self.compilation.is_awaited() || self.translation.stage == Stage::Waiting;
        if self.course.verdict != Some(Verdict::Wanted) || is_busy {
            return;
        }
        let obstacle = match &self.translation.stage {
            _ if self.work.outdated => "The C has not compiled. Its pane says why.",
            Stage::Ready => return self.judge(),
            Stage::Refused => "The LLVM has errors. They are listed under it.",
            _ => "The translator has stopped. Restart it first.",
        };
        self.course.verdict = Some(Verdict::Failed(obstacle.into(), String::new()));
    }

    fn judge(&mut self) {
        let checks = lessons::notes_of(&self.work).unwrap_or_default().checks;
        self.course.verdict = Some(Verdict::Awaited);
        self.consult(
            &Request::Judge(checks.clone(), self.work.call.clone()),
            move |app, reply| {
                let (Reply::Judged(failure), Some(Verdict::Awaited)) = (reply, &app.course.verdict)
                else {
                    return;
                };
                if let (None, Some(key), false) = (&failure, &app.work.view.lesson, app.embedded) {
                    storage::set_preference(&format!("done-{key}"), "");
                }
                let failed = |(index, seen): (usize, String)| {
                    Verdict::Failed(seen, checks[index].reply.clone())
                };
                app.course.verdict = Some(failure.map_or(Verdict::Passed, failed));
            },
        );
    }

    fn resume_lesson(&mut self, index: usize) {
        self.save();
        self.course.leave(self.work.clone());
        let is_it = |work: &Work| lessons::position(work) == Some(index);
        let saved = storage::saved_work()
            .into_iter()
            .find(|it| !self.embedded && is_it(&it.1));
        match (saved, self.course.left.iter().find(|it| is_it(it))) {
            (Some((slot, work)), _) => self.turn_to(work, Ownership::Saved(slot, Box::default())),
            (None, Some(work)) => self.turn_to(work.clone(), Ownership::Borrowed),
            (None, None) => self.learn(Learn::Restart(index)),
        }
    }

    fn set_notes(&mut self, notes: Option<Notes>) {
        (self.work.notes, self.course.verdict) = (notes, None);
        self.claim();
        self.save();
    }
}
