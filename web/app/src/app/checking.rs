//! Checked runs: turning them on, and going to the places of what they find.

use std::rc::Rc;

use ll2acl2_protocol::{Marks, Move, Pane, Place};

use super::{App, compiling::Compile, running::Drive};

#[derive(Clone)]
pub enum Check {
    Enable(bool),
    Visit(Box<Place>),
    /// Compiles the C at -O0, and runs that to its end.
    Unoptimised,
}

impl App {
    pub(super) fn check(&mut self, action: Check) {
        match action {
            Check::Enable(checked) => {
                self.work.call.checked = checked;
                self.claim();
                self.save();
                self.start_run();
                if checked {
                    self.mark_scopes();
                }
            }
            Check::Visit(place) => match place.step {
                Some(step) => self.drive(Drive::Move(Move::To(step))),
                None => self.point_out(place.marks),
            },
            Check::Unoptimised => {
                // A narrow page would otherwise hide the progress of clang's download.
                self.bring_forward(Pane::C);
                self.compile(Compile::SetLevel("0"));
                self.compilation.then_run = true;
            }
        }
    }

    /// They stay while the user goes back in time.
    pub fn fault_marks(&self) -> Rc<Marks> {
        let marks = self.run.finding.as_ref().map(|it| it.fault.marks.clone());
        Rc::new(marks.unwrap_or_default())
    }
}
