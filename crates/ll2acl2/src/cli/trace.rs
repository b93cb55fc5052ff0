//! `ll2acl2 run --trace`: a line for each step, under the ACL2 function that it belongs to.

use std::io::{self, BufWriter, Stderr, Write};

use ll2acl2_acl2::Names;
use ll2acl2_eval::{Binding, Frame, Goal, Machine, Place, Radix};
use ll2acl2_model::{Action, Body, FunctionId, ProcedureId, Program, VarId, VarName};

/// Deeper calls are not indented further.
const DEEPEST_INDENT: usize = 20;

pub struct Tracer<'a> {
    text: &'a str,
    names: Names,
    out: BufWriter<Stderr>,
    /// The function and the call depth of the last step.
    last: Option<(ProcedureId, FunctionId, usize)>,
}

impl<'a> Tracer<'a> {
    pub fn new(program: &Program, text: &'a str) -> Self {
        Self {
            text,
            names: Names::new(program),
            out: BufWriter::new(io::stderr()),
            last: None,
        }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Takes one step and shows it.
    pub fn step(&mut self, machine: &mut Machine) -> io::Result<()> {
        let Some(frame) = machine.call_stack().next() else {
            return Ok(());
        };
        let (place, depth) = (frame.place, machine.depth());
        let indent = 2 * (depth - 1).min(DEEPEST_INDENT);
        let now = Some((place.procedure, place.function, depth));
        if self.last != now || machine.edge().is_some() {
            writeln!(
                self.out,
                "{:>8}  {:indent$}{}",
                "",
                "",
                self.heading(machine, place)
            )?;
        }
        self.last = now;

        machine.go(Goal::Step);
        let effects = self.effects(machine, &frame, depth);
        let comment = if effects.is_empty() {
            String::new()
        } else {
            format!("  ; {}", effects.join(", "))
        };
        writeln!(
            self.out,
            "{:>8}  {:indent$}  {}{comment}",
            machine.steps(),
            "",
            instruction(self.text, place)
        )
    }

    fn heading(&self, machine: &Machine, place: Place) -> String {
        let function = &self.names.procedures[place.procedure].functions[place.function];
        let (Some(edge), Some(body)) = (machine.edge(), body(machine, place)) else {
            return function.clone();
        };
        let passed = edge
            .arguments
            .iter()
            .filter_map(|phi| binding(machine, place, phi));
        let passed: String = passed.map(|phi| format!(", {phi}")).collect();
        format!(
            "{function}  ; from %{}{passed}",
            body.blocks[edge.from].name
        )
    }

    /// What the step at `frame`, which has just run, bound, returned, read and wrote.
    fn effects(&self, machine: &Machine, frame: &Frame, depth: usize) -> Vec<String> {
        let mut effects = Vec::new();
        if machine.is_running() && machine.depth() == depth {
            let bound = defined_by(machine, frame.place).map(|var| machine.binding(frame, var));
            effects.extend(bound.and_then(|bound| binding(machine, frame.place, &bound)));
        } else if machine.depth() < depth
            && machine.program().procedures[frame.place.procedure]
                .result
                .is_some()
        {
            effects.push(format!("retval = {}", machine.retval()));
        }
        for access in machine.accesses() {
            let verb = if access.write { "wrote" } else { "read" };
            effects.push(format!("{verb} {} at {:#x}", access.length, access.address));
        }
        effects
    }
}

/// The text of the instruction, on one line and without its metadata.
pub fn instruction(text: &str, place: Place) -> String {
    let whole = &text[place.span.start as usize..place.span.end as usize];
    let bare = whole.split_once(", !").map_or(whole, |(bare, _)| bare);
    bare.split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .replace(char::is_control, "?")
}

fn body(machine: &Machine, place: Place) -> Option<&Body> {
    machine.program().procedures[place.procedure].body()
}

/// The register that the instruction at `place` defines.
fn defined_by(machine: &Machine, place: Place) -> Option<VarId> {
    let vars = &machine.program().procedures[place.procedure].vars;
    let is_own = |var: &VarId| {
        vars[*var].span == place.span && matches!(vars[*var].name, VarName::Register(_))
    };
    let rest = &body(machine, place)?.functions[place.function].statements[place.statement?..];
    let mut own = rest
        .iter()
        .take_while(|statement| statement.origin.span == place.span);
    let in_this_function = own.find_map(|statement| match statement.action {
        Action::Let(var, _) => Some(var).filter(is_own),
        _ => None,
    });
    // A block may be cut between a call and the binding of its result.
    in_this_function.or_else(|| {
        machine
            .bindings(&machine.call_stack().next()?)
            .iter()
            .map(|b| b.var)
            .find(is_own)
    })
}

fn binding(machine: &Machine, place: Place, binding: &Binding) -> Option<String> {
    match &machine.program().procedures[place.procedure].vars[binding.var].name {
        VarName::Register(name) => {
            Some(format!("%{name} = {}", binding.value.show(Radix::Unsigned)))
        }
        _ => None,
    }
}
