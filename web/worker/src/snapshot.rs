//! A run at rest, in words and numbers for the evaluator's pane.

use ll2acl2_eval::{self as eval, Machine, Value};

use ll2acl2_protocol::{Binding, Frame, Lens, Marks, Radix, Snapshot, Status};

use crate::{links, memory, model::Model, run::Run};

const LISTED_CALLS: usize = 100;
const LISTED_BINDINGS: usize = 500;
const OUTPUT_BYTES: usize = 1 << 16;
/// Printing a wider value in decimal would take long, and nobody could read it.
const WIDEST_SHOWN: u64 = 4096;

pub fn take(model: &Model, run: &Run, lens: Lens) -> Snapshot {
    let machine = &run.machine;
    let frame = |frame: eval::Frame| Frame {
        function: machine.program().procedures[frame.place.procedure]
            .name
            .to_string(),
        line: model.lines.line(frame.place.span.start),
    };
    let calls: Vec<_> = machine.call_stack().take(LISTED_CALLS).map(frame).collect();
    let mut marks = machine
        .place()
        .map_or_else(Marks::default, |place| links::mark_place(model, &place));
    marks.edge = machine
        .edge()
        .map(|edge| (edge.from.as_u32(), edge.to.as_u32()));
    Snapshot {
        step: machine.steps(),
        horizon: run.horizon,
        end_known: run.end_known,
        moving: run.moving,
        status: status(model, machine, lens.radix),
        marks,
        edge: edge(model, machine, lens.radix),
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
    }
}

pub fn show(value: &Value, radix: Radix) -> String {
    if value.bits.bits() > WIDEST_SHOWN {
        return format!("({} bits)", value.ty.width);
    }
    value.show(match radix {
        Radix::Unsigned => eval::Radix::Unsigned,
        Radix::Signed => eval::Radix::Signed,
        Radix::Hex => eval::Radix::Hex,
    })
}

fn status(model: &Model, machine: &Machine, radix: Radix) -> Status {
    match (machine.status(), machine.place()) {
        (eval::Status::Running, place) => Status::Before {
            instruction: place
                .map_or("", |place| model.instruction(place.span))
                .into(),
            function: place.map_or_else(String::new, |place| {
                model.printed().names.procedures[place.procedure].functions[place.function].clone()
            }),
        },
        (eval::Status::Returned, _) => {
            Status::Returned(machine.result().map(|it| show(&it, radix)))
        }
        (eval::Status::Exited(status), _) => Status::Exited(status.to_string()),
        (eval::Status::Trapped(trap), None) => Status::Trapped(trap.to_string()),
        (eval::Status::Trapped(trap), Some(place)) => {
            let (line, instruction) = (
                model.lines.line(place.span.start),
                model.instruction(place.span),
            );
            Status::Trapped(format!("{trap}, at line {line}: `{instruction}`"))
        }
    }
}

/// The jump as a call, whose arguments are for the target's phis.
fn edge(model: &Model, machine: &Machine, radix: Radix) -> Option<String> {
    let (edge, place) = (machine.edge()?, machine.place()?);
    let procedure = &machine.program().procedures[place.procedure];
    let argument = |it: &eval::Binding| {
        format!(
            "{} = {}",
            procedure.vars[it.var].name,
            show(&it.value, radix)
        )
    };
    let arguments: Vec<_> = edge
        .arguments
        .iter()
        .take(LISTED_BINDINGS)
        .map(argument)
        .collect();
    Some(format!(
        "{}({})",
        model.body(place.procedure)?.blocks[edge.to].name,
        arguments.join(", ")
    ))
}

fn bindings(machine: &Machine, radix: Radix) -> Vec<Binding> {
    let Some(frame) = machine.call_stack().next() else {
        return Vec::new();
    };
    let procedure = &machine.program().procedures[frame.place.procedure];
    let all = machine.bindings(&frame);
    let binding = |binding: &eval::Binding| Binding {
        name: procedure.vars[binding.var].name.to_string(),
        ty: binding.value.ty.to_string(),
        value: show(&binding.value, radix),
    };
    all[all.len().saturating_sub(LISTED_BINDINGS)..]
        .iter()
        .map(binding)
        .collect()
}
