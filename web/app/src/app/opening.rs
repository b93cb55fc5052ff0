//! Opening examples, files, links and saved work, without ever losing what the user has made.

use gloo::file::{File, futures::read_as_bytes};
use ll2acl2_protocol::{Language, Reply, Request, Work};

use super::{
    Action, App, Dialog, Notice, arranging::as_preferred, compiling::Compile, editing,
    running::Run, translating::Translation,
};
use crate::{
    browser,
    compiler::{LEVELS, POINTER_BITS},
    gallery::EXAMPLES,
    language, lessons,
    storage::{self, Slot},
};

/// The translator has its own, lower limit. This one spares the page from reading a film.
const MAX_FILE_BYTES: u64 = 256 << 20;

pub enum Ownership {
    /// An example or a link that the user has not changed. It is not saved.
    Borrowed,
    /// Changed, and about to be saved in a new slot.
    Claimed,
    /// The slot, and what it holds.
    Saved(Slot, Box<Work>),
}

#[derive(Clone, PartialEq)]
pub struct Summary {
    pub slot: Slot,
    pub name: String,
    pub lines: usize,
}

#[derive(Clone)]
pub enum Open {
    Example(usize),
    Blank,
    File(File),
    /// A file's name and contents.
    Bytes(String, Vec<u8>),
    Source(Language, String),
    Fragment,
    Link(Box<Work>),
    /// The fragment gave no work, perhaps for a reason.
    NoLink(Option<String>),
    ListSaved,
    Saved(Slot),
    Delete(Slot),
}

impl App {
    pub(super) fn open(&mut self, action: Open) {
        match action {
            Open::Example(index) => self.turn_to(
                as_preferred(EXAMPLES[index].program.work()),
                Ownership::Borrowed,
            ),
            Open::Blank => self.turn_to(as_preferred(Work::fresh()), Ownership::Borrowed),
            Open::File(file) => self.scope.send_future(read_file(file)),
            Open::Bytes(name, bytes) => self.decode_file(name, bytes),
            Open::Source(language, text) => self.open_source(language, &text),
            Open::Fragment => self.ask(&Request::OpenLink(browser::fragment()), |reply| {
                Action::Open(match reply {
                    Reply::Link(Some(work)) => Open::Link(work),
                    Reply::Refused(why) => Open::NoLink(Some(why)),
                    _ => Open::NoLink(None),
                })
            }),
            Open::Link(work) => {
                if self.may_leave_work() {
                    self.show_work(*work, Ownership::Borrowed);
                }
            }
            Open::NoLink(why) => {
                if matches!(self.ownership, Ownership::Borrowed) && self.work == Work::default() {
                    self.open_latest_work();
                }
                self.notice = why.map(Notice::Problem);
            }
            Open::ListSaved => {
                self.save();
                let all = storage::saved_work().into_iter().map(summarize);
                self.dialog = Some(Dialog::Saved(all.collect()));
            }
            Open::Saved(wanted) => {
                self.save();
                let mut all = storage::saved_work().into_iter();
                if let Some((slot, work)) = all.find(|(slot, _)| slot.is(&wanted)) {
                    // It is saved afresh, so that the next visit opens it.
                    self.turn_to(work, Ownership::Saved(slot, Box::default()));
                }
            }
            Open::Delete(slot) => {
                slot.delete();
                if matches!(&self.ownership, Ownership::Saved(own, _) if own.is(&slot)) {
                    self.ownership = Ownership::Borrowed;
                }
                self.open(Open::ListSaved);
            }
        }
    }

    pub(super) fn open_first_work(&mut self) {
        if browser::fragment().is_empty() {
            self.open_latest_work();
        } else {
            self.open(Open::Fragment);
        }
    }

    /// The user has changed the work, so from now on it is saved.
    pub(super) fn claim(&mut self) {
        if matches!(self.ownership, Ownership::Borrowed) && !self.embedded {
            self.ownership = Ownership::Claimed;
            browser::forget_fragment();
        }
    }

    pub(super) fn save(&mut self) {
        if let Some(language) = self.editors.unread() {
            self.read_editor(language);
        }
        let slot = match &self.ownership {
            Ownership::Claimed => None,
            Ownership::Saved(slot, saved) if **saved != self.work => Some(slot),
            _ => return,
        };
        match storage::save(slot, &self.work) {
            Ok(slot) => {
                self.ownership = Ownership::Saved(slot, Box::new(self.work.clone()));
                self.notice
                    .take_if(|notice| matches!(notice, Notice::Unsaved));
            }
            Err(storage::Full) => self.notice = self.notice.take().or(Some(Notice::Unsaved)),
        }
    }

    fn open_latest_work(&mut self) {
        match storage::saved_work().into_iter().next() {
            Some((slot, work)) if !self.embedded => {
                self.show_work(work.clone(), Ownership::Saved(slot, Box::new(work)))
            }
            _ => self.show_work(
                as_preferred(EXAMPLES[0].program.work()),
                Ownership::Borrowed,
            ),
        }
    }

    pub(super) fn turn_to(&mut self, work: Work, ownership: Ownership) {
        if self.may_leave_work() {
            browser::forget_fragment();
            self.show_work(work, ownership);
        }
    }

    fn show_work(&mut self, mut work: Work, ownership: Ownership) {
        // A link may hold anything, and the menus must show what clang gets.
        let level = LEVELS.into_iter().find(|&level| level == work.level());
        work.set_level(level.unwrap_or(Work::default().level()));
        if !POINTER_BITS.contains(&work.pointer_bits) {
            work.pointer_bits = Work::default().pointer_bits;
        }
        self.links.keeps_graph = work.view.graph_function.is_some();
        let left = std::mem::replace(&mut self.work, work);
        self.course.leave(left);
        self.ownership = ownership;
        (self.notice, self.dialog) = (None, None);
        self.run = Run::default();
        self.translation = Translation::after(&self.translation);
        self.compilation.disown();
        self.show_c_problems(Vec::new());
        self.fill_editors();
        if self.work.llvm.is_empty() {
            self.compile(Compile::IfWanted);
        }
    }

    /// Saves the present work. If it cannot be saved, the user decides.
    fn may_leave_work(&mut self) -> bool {
        self.notice = None;
        self.save();
        self.notice.is_none()
            || gloo::dialogs::confirm(
                "The work on this page could not be saved. Replace it anyway?",
            )
    }

    fn decode_file(&mut self, name: String, bytes: Vec<u8>) {
        let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1 << 16)]).replace('\0', "");
        let language = match name.rsplit_once('.').map(|(_, extension)| extension) {
            Some("c" | "h") => Language::C,
            Some("ll") => Language::Llvm,
            _ => language::plainly(&start).unwrap_or(Language::Llvm),
        };
        self.ask(
            &Request::Decode(language, bytes),
            move |reply| match reply {
                Reply::Text(text) => Action::Open(Open::Source(language, text)),
                Reply::Refused(why) => problem(format!("{name}: {why}")),
                _ => unreachable!("the worker decodes or refuses"),
            },
        );
    }

    fn open_source(&mut self, language: Language, text: &str) {
        let mut work = Work {
            optimization: self.work.optimization.clone(),
            ssa: self.work.ssa,
            pointer_bits: self.work.pointer_bits,
            ..as_preferred(Work::fresh())
        };
        work.view.pane = editing::pane_of(language);
        let text = text.replace("\r\n", "\n");
        match language {
            Language::C => (work.c, work.llvm_edited) = (text, true),
            Language::Llvm => work.llvm = text,
        }
        let ownership = if self.embedded {
            Ownership::Borrowed
        } else {
            Ownership::Claimed
        };
        self.turn_to(work, ownership);
        self.save();
    }
}

async fn read_file(file: File) -> Action {
    let name = file.name();
    if file.size() > MAX_FILE_BYTES {
        let limit = MAX_FILE_BYTES >> 20;
        return problem(format!(
            "{name} is over {limit} MB. Open only the functions that you need."
        ));
    }
    match read_as_bytes(&file).await {
        Ok(bytes) => Action::Open(Open::Bytes(name, bytes)),
        Err(error) => problem(format!("{name} could not be read: {error}")),
    }
}

fn problem(text: String) -> Action {
    Action::Notify(Some(Notice::Problem(text)))
}

fn summarize((slot, work): (Slot, Work)) -> Summary {
    let is_from_c = !work.c.is_empty() && (!work.llvm_edited || work.llvm.is_empty());
    let source = if is_from_c { &work.c } else { &work.llvm };
    let title = lessons::notes_of(&work)
        .map(|it| it.title)
        .filter(|it| !it.is_empty());
    Summary {
        slot,
        lines: source.lines().count(),
        name: title
            .or(work.call.function)
            .unwrap_or_else(|| "Untitled".into()),
    }
}
