//! States and runs as ACL2 text, in the vocabulary of the runtime books.

use std::fmt::Write;

use ll2acl2_model::{HaltReason, address_map};
use num_bigint::BigUint;

use crate::{Invocation, Machine, Outcome, Status, Trap};

/// ACL2 recurses on the bindings of a `let*`, so more than this many are nested in groups.
const MOST_BINDINGS: usize = 64;
/// A run of bytes goes on across this many zeros.
const LONGEST_GAP: u64 = 16;
/// Up to this many bytes are written as one number.
const LONGEST_WORD: usize = 8;
const NUMBERS_PER_LINE: usize = 12;

impl Invocation {
    /// A term for the state after the call. `name` is the procedure's ACL2 name.
    pub fn acl2_call(&self, name: &str) -> String {
        let arguments: String = self.arguments.iter().map(|a| format!(" {a}")).collect();
        if self.stores.is_empty() {
            return format!("({name}{arguments} (initial-state))");
        }
        let mut bindings = vec!["(st (initial-state))".into(), "(mem (mem st))".into()];
        bindings.extend(memory_bindings(&self.stores));
        let call = format!("({name}{arguments} (update-mem mem st))");
        let_star(&bindings, &call)
    }

    /// An event that ACL2 accepts if the call has this outcome there. `None` for a trap that is the
    /// evaluator's own, as the model runs on past those.
    pub fn acl2_assertion(&self, name: &str, outcome: &Outcome) -> Option<String> {
        let mut claims = Vec::new();
        match (&outcome.trap, outcome.exit) {
            (Some(Trap::Halted(reason)), _) => claims.push(halted_for(*reason)),
            (Some(_), _) => return None,
            (None, Some(status)) => {
                claims.push(halted_for(HaltReason::Exit));
                claims.push(format!("(equal (exit-status st) {})", status as u32));
            }
            (None, None) => claims.push(match &outcome.result {
                Some(result) => format!("(equal (retval st) {result})"),
                None => "(not (halt-reason st))".into(),
            }),
        }
        if !outcome.output.is_empty() {
            let output = indent(&quoted_list(&outcome.output), 7);
            claims.push(format!("(equal (output st)\n       {output})"));
        }
        let claim = match claims.as_slice() {
            [only] => only.clone(),
            all => format!("(and {})", indent(&all.join("\n"), 5)),
        };
        let (call, claim) = (indent(&self.acl2_call(name), 11), indent(&claim, 3));
        Some(format!("(assert-event\n (let ((st {call}))\n   {claim}))"))
    }
}

impl Machine {
    /// An ACL2 term that builds the present state.
    pub fn acl2_state(&self) -> String {
        let state = &self.engine.state;
        let mut bindings = vec!["(mem nil)".into()];
        bindings.extend(memory_bindings(&runs(self.record(0..=u64::MAX))));
        let (retval, stack, frame) = (self.retval(), state.stack, state.frame);
        let plain = format!("(st {retval} #x{stack:x} #x{frame:x} mem)");

        let mut changes = Vec::new();
        if !state.calls.is_empty() {
            let frames = state.calls.iter().rev().map(|c| format!("#x{:x}", c.frame));
            changes.push((":saved-frames", quoted_list(&frames.collect::<Vec<_>>())));
        }
        if state.heap != address_map::HEAP {
            changes.push((":heap", format!("#x{:x}", state.heap)));
        }
        if !self.output().is_empty() {
            let newest_first: Vec<_> = self.output().iter().rev().collect();
            changes.push((":printed", quoted_list(&newest_first)));
        }
        match state.status {
            Status::Exited(status) => {
                changes.push((":halt-reason", HaltReason::Exit.keyword().into()));
                changes.push((":exit-status", (status as u32).to_string()));
            }
            Status::Trapped(Trap::Halted(reason)) => {
                changes.push((":halt-reason", reason.keyword().into()));
            }
            _ => {}
        }
        if changes.is_empty() {
            return let_star(&bindings, &plain);
        }
        bindings.push(format!("(st {plain})"));
        let change =
            |(field, value): &(&str, String)| format!("{field} {}", indent(value, field.len() + 1));
        let changes = changes.iter().map(change).collect::<Vec<_>>().join("\n");
        let_star(
            &bindings,
            &format!("(change-state {})", indent(&changes, 14)),
        )
    }
}

fn halted_for(reason: HaltReason) -> String {
    format!("(equal (halt-reason st) {})", reason.keyword())
}

/// Gathers the record into runs of bytes.
fn runs(record: impl Iterator<Item = (u64, u8)>) -> Vec<(u64, Vec<u8>)> {
    let mut runs: Vec<(u64, Vec<u8>)> = Vec::new();
    for (address, byte) in record {
        match runs.last_mut() {
            Some((start, bytes)) if address - *start <= bytes.len() as u64 + LONGEST_GAP => {
                bytes.resize((address - *start) as usize, 0);
                bytes.push(byte);
            }
            _ => runs.push((address, vec![byte])),
        }
    }
    runs
}

/// Bindings of `mem` that write each run in turn.
fn memory_bindings(runs: &[(u64, Vec<u8>)]) -> Vec<String> {
    let write = |(address, bytes): &(u64, Vec<u8>)| match bytes.len() {
        length @ ..=LONGEST_WORD => {
            let word = BigUint::from_bytes_le(bytes);
            format!("(mem (wr.n {length} #x{address:x} {word} mem))")
        }
        _ => {
            let bytes = indent(&quoted_list(bytes), 6);
            format!("(mem (wr-bytes\n      #x{address:x}\n      {bytes}\n      mem))")
        }
    };
    let mut bindings: Vec<_> = runs.iter().map(write).collect();
    while bindings.len() > MOST_BINDINGS {
        let group = |group| format!("(mem {})", indent(&let_star(group, "mem"), 5));
        bindings = bindings.chunks(MOST_BINDINGS).map(group).collect();
    }
    bindings
}

fn let_star(bindings: &[String], body: &str) -> String {
    let bindings = indent(&bindings.join("\n"), 7);
    format!("(let* ({bindings})\n  {})", indent(body, 2))
}

fn quoted_list(items: &[impl std::fmt::Display]) -> String {
    let mut text = String::from("'(");
    for (index, item) in items.iter().enumerate() {
        let separator = match index {
            0 => "",
            _ if index % NUMBERS_PER_LINE == 0 => "\n  ",
            _ => " ",
        };
        _ = write!(text, "{separator}{item}");
    }
    text + ")"
}

/// Indents every line but the first.
fn indent(text: &str, columns: usize) -> String {
    text.replace('\n', &format!("\n{:columns$}", ""))
}
