//! `ll2acl2 run --trace`: a line for each step, under the ACL2 function that it belongs to.

use std::io::{self, BufWriter, Stderr, Write};

use ll2acl2::run::{Binding, Frame, Radix, Run, Step};

/// Deeper calls are not indented further.
const DEEPEST_INDENT: usize = 20;

pub struct Tracer {
    out: BufWriter<Stderr>,
    /// The ACL2 function and the call depth of the last step.
    last: Option<(String, usize)>,
}

impl Tracer {
    pub fn new() -> Self {
        Self {
            out: BufWriter::new(io::stderr()),
            last: None,
        }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Takes one step and shows it.
    pub fn step(&mut self, run: &mut Run) -> io::Result<()> {
        let Some(frame) = run.frame() else {
            return Ok(());
        };
        let (function, instruction) = (frame.acl2_function(), instruction(&frame));
        let indent = 2 * run.depth().saturating_sub(1).min(DEEPEST_INDENT);
        let now = Some((function.to_owned(), run.depth()));
        let arrival = run.edge().map(|edge| {
            let passed = edge.arguments.iter().filter_map(register);
            let passed: String = passed.map(|phi| format!(", {phi}")).collect();
            format!("  ; from %{}{passed}", edge.from_label)
        });
        if self.last != now || arrival.is_some() {
            let arrival = arrival.unwrap_or_default();
            writeln!(self.out, "{:>8}  {:indent$}{function}{arrival}", "", "")?;
        }
        self.last = now;

        let effects = effects(run.step(), run);
        let comment = if effects.is_empty() {
            String::new()
        } else {
            format!("  ; {}", effects.join(", "))
        };
        writeln!(
            self.out,
            "{:>8}  {:indent$}  {instruction}{comment}",
            run.steps(),
            ""
        )
    }
}

/// The text of the instruction, on one line.
pub fn instruction(frame: &Frame) -> String {
    let words: Vec<_> = frame.instruction().split_whitespace().collect();
    words.join(" ").replace(char::is_control, "?")
}

/// What the step, which has just run, bound, returned, read and wrote.
fn effects(step: Step, run: &Run) -> Vec<String> {
    let mut effects = Vec::from_iter(step.bound.as_ref().and_then(register));
    effects.extend(step.returned.map(|value| format!("retval = {value}")));
    for access in run.accesses() {
        let verb = if access.is_write { "wrote" } else { "read" };
        effects.push(format!("{verb} {} at {:#x}", access.length, access.address));
    }
    effects
}

fn register(Binding { name, value, .. }: &Binding) -> Option<String> {
    name.starts_with('%')
        .then(|| format!("{name} = {}", value.show(Radix::Unsigned)))
}
