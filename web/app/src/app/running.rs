//! Driving the evaluator. A long move goes in slices, and the page asks for each, so it can pause.

use std::rc::Rc;

use ll2acl2_protocol::{
    Command, Document, Finding, Lens, Marks, Move, Pane, Radix, Reply, Request, Scene, Snapshot,
    Status, Target, Word,
};
use yew::KeyboardEvent;

use super::{Action, App, linking};

#[derive(Default)]
pub struct Run {
    pub snapshot: Option<Snapshot>,
    /// Apart from the snapshot, so that it is drawn only when it changes, and stays while a run moves.
    pub scene: Option<Result<Rc<Scene>, String>>,
    /// The scene is not of this step, since its pane was out of sight.
    lacks_scene: bool,
    pub scene_as_text: bool,
    /// Why the call cannot be run.
    pub refusal: Option<String>,
    /// Kept while the user goes back in time from it.
    pub finding: Option<Box<Finding>>,
    pub moving: bool,
    /// The run that is about to start goes straight to its end.
    pub(super) is_to_finish: bool,
    pub word: Option<Word>,
    /// As typed.
    pub address: String,
    /// The commands that have no reply yet. A look would cut a move short, so it waits for them.
    awaited: u32,
    is_to_look: bool,
    /// Counts the commands, so that only the latest goes on.
    ticket: u32,
}

#[derive(Clone)]
pub enum Drive {
    SetFunction(usize),
    SetArgument(usize, String),
    SetStores(String),
    Move(Move),
    Reset,
    RunOrPause,
    ToggleBreakpoint(Target),
    ToggleBreakpointAtCursor,
    SetRadix(Radix),
    SetWord(Word),
    SetAddress(String),
    SceneAsText(bool),
}

impl Run {
    pub fn marks(&self) -> Rc<Marks> {
        let Some(snapshot) = &self.snapshot else {
            return Rc::default();
        };
        let mut marks = snapshot.marks.clone();
        // Only a finding knows the line of C that declares an `alloca`'s variable.
        let mut places = self.finding.iter().flat_map(|finding| finding.places());
        if let Some(place) = places.find(|place| marks.llvm == [place.line]) {
            marks.c.clone_from(&place.marks.c);
        }
        // The run is in one place, but an instruction may be in both a view and its `-ok`.
        marks.view.truncate(1);
        Rc::new(marks)
    }

    /// Of the run's place and of the fault, where there are such.
    pub(super) fn kept_marks(&mut self) -> impl Iterator<Item = &mut Marks> {
        let (now, finding) = (self.snapshot.as_mut(), self.finding.as_mut());
        let fault = finding.map(|finding| &mut finding.fault.marks);
        now.map(|it| &mut it.marks).into_iter().chain(fault)
    }

    pub(super) fn clear(&mut self, refusal: Option<String>) {
        (self.snapshot, self.finding, self.refusal) = (None, None, refusal);
        self.scene = None;
    }

    pub(super) fn halt(&mut self) {
        (self.moving, self.is_to_finish) = (false, false);
        (self.ticket, self.awaited) = (self.ticket + 1, 0);
    }
}

pub(super) fn shortcut(event: &KeyboardEvent) -> Option<Action> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let action = match (event.key().as_str(), event.shift_key()) {
        ("F2", false) => Drive::Move(Move::Line),
        ("F2", true) => Drive::Move(Move::LineBack),
        ("F7", false) => Drive::Move(Move::Back),
        ("F8", false) => Drive::RunOrPause,
        ("F8", true) => Drive::Reset,
        ("F9", false) => Drive::ToggleBreakpointAtCursor,
        ("F10", false) => Drive::Move(Move::Over),
        ("F11", false) => Drive::Move(Move::Step),
        ("F11", true) => Drive::Move(Move::Out),
        _ => return None,
    };
    event.prevent_default();
    Some(Action::Drive(action))
}

impl App {
    pub(super) fn drive(&mut self, action: Drive) {
        self.links.keeps_graph = false;
        match action {
            Drive::SetFunction(index) => {
                self.work.call.function = self.function_name(index);
                self.work.call.arguments.clear();
                self.adopt_source_types();
                self.fit_arguments();
                self.work.view.graph_function = self.function_name(index);
                self.draw();
                if self.work.view.document == Document::Proof {
                    self.read_document();
                }
                self.call_changed();
            }
            Drive::SetArgument(index, text) => {
                self.set_argument(index, text);
                self.claim();
                self.call_changed();
            }
            Drive::SetStores(text) => {
                self.work.call.stores = text.split_terminator(';').map(String::from).collect();
                self.work
                    .call
                    .stores
                    .extend(text.ends_with(';').then(String::new));
                self.claim();
                self.call_changed();
            }
            Drive::Move(step) => self.make_move(step),
            Drive::Reset => {
                self.run.finding = None;
                self.make_move(Move::To(0));
            }
            Drive::RunOrPause if self.run.moving => self.command(Command::Look),
            Drive::RunOrPause => self.make_move(Move::Run),
            Drive::ToggleBreakpoint(Target::LlvmLine(line)) => self.toggle_breakpoint(line),
            Drive::ToggleBreakpoint(target) => self.toggle_linked_breakpoint(target),
            Drive::ToggleBreakpointAtCursor => {
                self.toggle_breakpoint(self.editors.llvm.cursor_line())
            }
            Drive::SetRadix(radix) => {
                self.work.view.radix = radix;
                self.look();
            }
            Drive::SetWord(word) => {
                self.run.word = Some(word);
                self.look();
            }
            Drive::SceneAsText(as_text) => self.run.scene_as_text = as_text,
            Drive::SetAddress(text) => {
                self.run.address = text;
                self.look();
            }
        }
    }

    pub fn can_move(&self) -> bool {
        self.is_translated() && self.run.snapshot.is_some() && !self.is_outdated()
    }

    /// Starts the call afresh, and goes to the work's step.
    pub(super) fn start_run(&mut self) {
        if self.signature().is_none() {
            self.run.clear(None);
            return self.show_marks();
        }
        self.run.finding = None;
        self.command(Command::Start(self.work.call.clone()));
        if std::mem::take(&mut self.run.is_to_finish) {
            self.command(Command::Move(Move::Run, Vec::new()));
        } else if self.work.step > 0 {
            self.command(Command::Move(Move::To(self.work.step), Vec::new()));
        }
    }

    fn call_changed(&mut self) {
        (self.work.step, self.course.verdict) = (0, None);
        self.save();
        self.start_run();
    }

    fn make_move(&mut self, step: Move) {
        if self.can_move() {
            self.command(Command::Move(step, self.work.breakpoints.clone()));
        }
    }

    /// A move under way will show the change with its next slice.
    pub(super) fn look(&mut self) {
        if self.run.snapshot.is_some() && !self.run.moving && self.run.awaited == 0 {
            self.command(Command::Look);
        } else {
            self.run.is_to_look = !self.run.moving;
        }
    }

    pub(super) fn fetch_scene_if_due(&mut self) {
        if self.shows(Pane::Variables) && std::mem::take(&mut self.run.lacks_scene) {
            self.look();
        }
    }

    fn command(&mut self, command: Command) {
        if !self.is_translated() {
            return;
        }
        (self.run.ticket, self.run.awaited) = (self.run.ticket + 1, self.run.awaited + 1);
        self.run.is_to_look = false;
        let ticket = self.run.ticket;
        let address = self.run.address.trim().trim_start_matches("0x");
        let lens = Lens {
            radix: self.work.view.radix,
            word: self.word(),
            address: u64::from_str_radix(address.trim_start_matches("#x"), 16).ok(),
            traces_views: self.work.show_view,
            wants_scene: self.shows(Pane::Variables),
        };
        // While the user types, the panes stay where they are.
        let is_typing = matches!(command, Command::Start(_)) && self.run.snapshot.is_some();
        self.consult(&Request::Run(command, lens), move |app, reply| {
            app.ran(reply, ticket == app.run.ticket);
            if !is_typing && !app.run.moving {
                app.reveal(app.run.marks(), None);
            }
            if app.run.is_to_look {
                app.look();
            }
        });
    }

    fn ran(&mut self, reply: Reply, is_latest: bool) {
        self.run.awaited = self.run.awaited.saturating_sub(1);
        match reply {
            Reply::Snapshot(mut snapshot) => {
                self.run.lacks_scene = snapshot.scene.is_none() && !snapshot.moving;
                if !snapshot.moving {
                    self.run.scene = snapshot.scene.take().map(|it| it.map(Rc::new));
                    self.inspect_again();
                }
                if is_latest {
                    self.work.step = snapshot.step;
                    self.run.moving = snapshot.moving;
                    if let Status::Undefined(finding) = &snapshot.status {
                        self.run.finding = Some(finding.clone());
                    }
                }
                (self.run.snapshot, self.run.refusal) = (Some(*snapshot), None);
                if is_latest && self.run.moving {
                    self.command(Command::Resume);
                }
            }
            Reply::Refused(why) => {
                self.run.clear(Some(why));
                self.run.moving = false;
            }
            _ => {}
        }
        self.show_marks();
    }

    fn toggle_breakpoint(&mut self, line: u32) {
        let mut lines = self.editors.llvm.breakpoints();
        match lines.binary_search(&line) {
            Ok(index) => drop(lines.remove(index)),
            Err(index) => lines.insert(index, line),
        }
        self.editors.llvm.set_breakpoints(&lines);
        self.work.breakpoints = lines;
    }

    /// A breakpoint on a line of C or ACL2 goes on the LLVM instruction that it links to.
    fn toggle_linked_breakpoint(&mut self, target: Target) {
        if self.is_translated() && self.is_linked(linking::pane_of(&target)) {
            self.consult(&Request::Locate(self.as_shown(target)), |app, reply| {
                if let Reply::Marks(marks) = reply
                    && let Some(&line) = marks.llvm.first()
                {
                    app.toggle_breakpoint(line);
                    app.editors.llvm.scroll_to(line);
                }
            });
        }
    }
}
