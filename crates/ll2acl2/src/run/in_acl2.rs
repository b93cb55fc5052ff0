//! A run as text for ACL2, and its outcome as read back from ACL2's log.

use ll2acl2_acl2::runs::{self, Call, Halt};
use ll2acl2_eval as eval;
use ll2acl2_model::{Definition, HaltReason, Selection};

use super::{Error, Outcome, Run, Trap, TrapKind, Value};
use crate::Translation;

/// How many lines of the log an error quotes.
const LINES_QUOTED: usize = 12;
const OUTCOME: &str = "<outcome>";

impl Run {
    /// The part of the module that ACL2 needs to make this call.
    pub fn translation(&self) -> Translation {
        let entry = self.machine.invocation().procedure;
        let selection = Selection::for_run_of(self.session.program(), entry);
        self.session.translation().with(selection)
    }

    /// An ACL2 term for the state after the whole call, wherever the run is now.
    pub fn acl2_call(&self) -> String {
        self.call().print()
    }

    /// An ACL2 term that builds the present state.
    pub fn acl2_state(&self) -> String {
        let machine = &self.machine;
        let state = runs::State {
            retval: machine.retval(),
            stack: machine.stack_pointer(),
            frame: machine.frame_pointer(),
            saved_frames: machine.saved_frames().collect(),
            heap: machine.heap_pointer(),
            memory: runs::segments(machine.record(0..=u64::MAX)),
            output: machine.output(),
            halt: halt(self.exit(), self.trap().as_ref()),
        };
        state.print()
    }

    /// An event that ACL2 accepts if the call has this outcome there. `None` for a trap other than
    /// a [halt](super::TrapKind::Halt), as the model does not stop at those.
    pub fn acl2_assertion(&self, outcome: &Outcome) -> Option<String> {
        let halt = halt(outcome.exit, outcome.trap.as_ref());
        let trap = outcome.trap.as_ref().map(Trap::kind);
        matches!(trap, None | Some(TrapKind::Halt)).then(|| {
            self.call().print_assertion(&runs::Outcome {
                result: outcome.result.as_ref().map(|result| &result.0.bits),
                halt,
                output: &outcome.output,
            })
        })
    }

    /// Forms that make the whole call, in an ACL2 that holds [`Self::translation`] or more, and
    /// print what [`Self::acl2_outcome`] reads. `id` tells apart the calls that share a log.
    pub fn acl2_forms(&self, id: usize) -> String {
        let report = self.call().print_report(OUTCOME);
        format!("(cw \"~%<call {id}>~%\")\n{report}\n(cw \"~%</call>~%\")\n")
    }

    /// What the call came to, from all that ACL2 printed. It fails if ACL2 did not finish it.
    pub fn acl2_outcome(&self, id: usize, log: &str) -> Result<Outcome, Error> {
        let section = log
            .split_once(&format!("\n<call {id}>\n"))
            .map_or(log, |(_, rest)| rest);
        let section = section
            .split_once("\n</call>\n")
            .map_or(section, |(section, _)| section);
        let read = || self.read_outcome(section.split_once(&format!("\n{OUTCOME}\n"))?.1);
        let unmodelled = || {
            Some(Outcome {
                trap: Some(Trap::new(self.undefined_function(section)?)),
                ..Outcome::default()
            })
        };
        read().or_else(unmodelled).ok_or_else(|| {
            let error = section.find("Error").map_or(section, |at| &section[at..]);
            let lines: Vec<_> = error
                .lines()
                .filter(|line| !line.trim().is_empty())
                .take(LINES_QUOTED)
                .collect();
            Error(format!(
                "ACL2 could not finish the call; it said:\n{}",
                lines.join("\n")
            ))
        })
    }

    fn call(&self) -> Call<'_> {
        let invocation = self.machine.invocation();
        let names = self.session.translation().names();
        let (program, entry) = (self.session.program(), invocation.procedure);
        let driver = |id| names.procedures[id].driver.as_str();
        Call {
            driver: driver(entry),
            start_up: program.start_up.map(driver),
            shut_down: program.shut_down_after(entry).map(driver),
            arguments: &invocation.arguments,
            stores: &invocation.stores,
        }
    }

    fn read_outcome(&self, text: &str) -> Option<Outcome> {
        let (list, _) = text.trim_start().strip_prefix('(')?.split_once(')')?;
        let mut words = list.split_whitespace();
        let (bits, reason, status) = (
            words.next()?.parse().ok()?,
            words.next()?,
            words.next()?.parse::<u32>().ok()?,
        );
        let output = words.map(|byte| byte.parse().ok()).collect::<Option<_>>()?;
        let mut outcome = Outcome {
            output,
            ..Outcome::default()
        };
        if reason == "NIL" {
            let result = self.function().result;
            outcome.result = result.map(|ty| Value(eval::Value { ty: ty.0, bits }));
            return Some(outcome);
        }
        match HaltReason::from_keyword(reason)? {
            HaltReason::Exit => outcome.exit = Some(status as i32),
            reason => outcome.trap = Some(Trap::new(eval::Trap::Halted(reason))),
        }
        Some(outcome)
    }

    /// The trap for the constrained function that ACL2 says it cannot call.
    fn undefined_function(&self, section: &str) -> Option<eval::Trap> {
        let words = section.split_whitespace().collect::<Vec<_>>().join(" ");
        // ACL2 calls it "undefined" or "non-executable".
        let (_, rest) = words.split_once("cannot ev the call of ")?;
        let (_, rest) = rest.split_once(" function ")?;
        let (called, arguments) = rest.split_once(" on argument list")?;
        // ACL2 may break a long name across lines, after a hyphen.
        let plain = |name: &str| name.replace(['|', '\\', ' '], "").to_ascii_uppercase();
        if plain(called) == "GIVE-UP" {
            let reason = arguments.split_once('(')?.1.split(' ').next()?;
            return HaltReason::from_keyword(reason).map(eval::Trap::Halted);
        }
        let names = &self.session.translation().names().procedures;
        let mut procedures = self.session.program().procedures.iter();
        procedures.find_map(|(id, procedure)| match &procedure.definition {
            Definition::Constrained(reason) if plain(&names[id].driver) == plain(called) => {
                let callee = (procedure.name.clone(), reason.clone());
                Some(eval::Trap::Unmodelled(Box::new(callee)))
            }
            _ => None,
        })
    }
}

fn halt(exit: Option<i32>, trap: Option<&Trap>) -> Option<Halt> {
    match trap.map(|trap| &trap.cause) {
        Some(eval::Trap::Halted(reason)) => Some(Halt::Other(*reason)),
        Some(_) => None,
        None => exit.map(Halt::Exit),
    }
}
