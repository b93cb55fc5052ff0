//! A run at rest, in words and numbers for the evaluator's pane.

use ll2acl2::run::{self, Run as Machine, Value};
use ll2acl2_protocol::{Binding, Frame, Lens, Marks, Radix, Snapshot, Status};

use crate::{finding, locator::Locator, memory, model, run::Run};

const LISTED_CALLS: usize = 100;
const LISTED_BINDINGS: usize = 500;
const OUTPUT_BYTES: usize = 1 << 16;
const LONGEST_INSTRUCTION: usize = 200;
/// In bytes. Printing a wider value in decimal would take long, and nobody could read it.
const WIDEST_SHOWN: usize = 512;

pub fn take(locator: Locator, run: &Run, lens: Lens) -> Snapshot {
    let machine = &run.machine;
    let frame = |frame: run::Frame| Frame {
        function: model::title(&frame.function()),
        line: frame.line(),
        source_line: frame.source_line(),
    };
    let calls: Vec<_> = machine.frames().take(LISTED_CALLS).map(frame).collect();
    let mut marks = machine
        .frame()
        .map_or_else(Marks::default, |frame| locator.marks(frame.location()));
    marks.edge = machine.edge().map(|edge| (edge.from, edge.to));
    Snapshot {
        step: machine.steps(),
        horizon: run.horizon,
        end_known: run.end_known,
        moving: run.moving,
        checked: run.checked,
        status: match finding::finding(locator, machine) {
            Some(finding) => Status::Undefined(Box::new(finding)),
            None => status(machine, lens.radix),
        },
        leaks: finding::leaks(locator, machine),
        marks,
        trace: run.trace.clone(),
        bindings: bindings(machine, lens.radix),
        depth: if calls.len() < LISTED_CALLS {
            calls.len()
        } else {
            machine.depth().max(calls.len())
        },
        calls,
        output: match machine.output().len().checked_sub(OUTPUT_BYTES) {
            Some(cut @ 1..) => format!("…{}", String::from_utf8_lossy(&machine.output()[cut..])),
            _ => String::from_utf8_lossy(machine.output()).into(),
        },
        memory: memory::view(run, lens),
        scene: None,
    }
}

pub fn show(value: &Value, radix: Radix) -> String {
    if value.to_le_bytes().len() > WIDEST_SHOWN {
        return format!("({} bits)", value.ty().width());
    }
    value.show(library_radix(radix))
}

/// A register has no sign. ACL2 holds it as a natural number, which C may read as a negative one.
pub fn show_register(value: &Value, radix: Radix) -> String {
    match (show(value, radix), show(value, Radix::Signed)) {
        (natural, signed) if radix == Radix::ByType && natural != signed => {
            format!("{natural} ({signed})")
        }
        (text, _) => text,
    }
}

pub fn library_radix(radix: Radix) -> run::Radix {
    match radix {
        Radix::Unsigned | Radix::ByType => run::Radix::Unsigned,
        Radix::Signed => run::Radix::Signed,
        Radix::Hex => run::Radix::Hex,
    }
}

fn result(machine: &Machine, radix: Radix) -> Option<String> {
    let typed = machine
        .source_result(library_radix(radix))
        .filter(|_| radix == Radix::ByType);
    typed
        .map(|it| it.to_string())
        .or_else(|| machine.result().map(|it| show(&it, radix)))
}

fn status(machine: &Machine, radix: Radix) -> Status {
    match (machine.trap(), machine.exit(), machine.frame()) {
        (_, _, frame) if machine.is_running() => Status::Before {
            instruction: frame.map_or("", first_line).into(),
            function: frame.map_or("", |frame| frame.acl2_function()).into(),
        },
        (None, None, _) => Status::Returned(result(machine, radix)),
        (None, Some(status), _) => Status::Exited(status.to_string()),
        (Some(trap), _, None) => Status::Trapped(trap.to_string(), None),
        (Some(trap), _, Some(frame)) => {
            let (line, instruction) = (frame.line(), first_line(frame));
            let why = format!("{trap}, at LLVM line {line}: `{instruction}`");
            Status::Trapped(why, frame.source_line())
        }
    }
}

fn first_line(frame: run::Frame<'_>) -> &str {
    let text = frame.instruction();
    let text = &text[..text.floor_char_boundary(LONGEST_INSTRUCTION)];
    text.lines().next().unwrap_or("")
}

fn bindings(machine: &Machine, radix: Radix) -> Vec<Binding> {
    let all = machine.frame().map_or_else(Vec::new, |it| it.bindings());
    let binding = |binding: &run::Binding| Binding {
        name: binding.name.clone(),
        ty: binding.value.ty().to_string(),
        value: show_register(&binding.value, radix),
    };
    let latest = &all[all.len().saturating_sub(LISTED_BINDINGS)..];
    latest.iter().map(binding).collect()
}
