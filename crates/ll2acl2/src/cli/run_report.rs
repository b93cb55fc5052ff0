//! How a run ended, for a person and as JSON.

use std::io::IsTerminal;

use ll2acl2::Diagnostic;
use ll2acl2_eval::{Machine, Outcome as RunOutcome, Place, Radix, Trap};
use ll2acl2_ir::Lines;
use ll2acl2_model::Program;
use serde_json::json;

use crate::failure::Outcome;
use crate::input::Input;
use crate::{report, trace};

/// How a run went, in either engine. ACL2 knows no steps and no place.
pub struct Report {
    pub outcome: RunOutcome,
    pub steps: Option<u64>,
    pub place: Option<Place>,
}

impl Report {
    pub fn of(machine: &Machine) -> Self {
        Self {
            outcome: machine.outcome(),
            steps: Some(machine.steps()),
            place: machine.place(),
        }
    }

    pub fn show(&self, input: &Input, program: &Program, already_shown: usize) -> Outcome {
        let RunOutcome {
            result,
            output,
            exit,
            trap,
        } = &self.outcome;
        let mut text = output[already_shown..].to_vec();
        let last_line = result
            .as_ref()
            .map(ToString::to_string)
            .or(exit.map(|status| format!("exit {status}")));
        if let Some(mut line) = last_line {
            if output.last().is_some_and(|&byte| byte != b'\n') {
                text.push(b'\n');
            }
            // A person gets the other reading too; a pipe gets the bare number.
            let reading = result.as_ref().map(|result| result.show(Radix::Signed));
            if let Some(reading) =
                reading.filter(|reading| *reading != line && std::io::stdout().is_terminal())
            {
                line = format!("{line} ({reading})");
            }
            text.extend(line.bytes().chain(*b"\n"));
        }
        report::print(text)?;
        match (trap, self.place) {
            (None, _) => {}
            (Some(trap), None) => report::error(&trap.to_string()),
            (Some(trap), Some(place)) => {
                let (name, step) = (
                    &program.procedures[place.procedure].name,
                    self.steps.unwrap_or(0),
                );
                let mut error =
                    Diagnostic::error(place.span, format!("{trap} (in @{name}, at step {step})"));
                if let Trap::StepLimit(_) = trap {
                    error = error.with_hint("--max-steps sets the limit");
                }
                report::diagnostics(input, &[error]);
            }
        }
        Ok(())
    }

    pub fn as_json(&self, input: &Input, program: &Program) -> String {
        let RunOutcome {
            result,
            output,
            exit,
            trap,
        } = &self.outcome;
        let describe = |trap: &Trap| match self.place {
            None => trap.to_string(),
            Some(place) => {
                let line = Lines::new(&input.text).line(place.span.start);
                let name = &program.procedures[place.procedure].name;
                format!(
                    "{trap} (in @{name}, line {line}: {})",
                    trace::instruction(&input.text, place)
                )
            }
        };
        let fields = [
            ("result", json!(result.as_ref().map(ToString::to_string))),
            ("output", json!(String::from_utf8_lossy(output))),
            ("exit", json!(exit)),
            ("trap", json!(trap.as_ref().map(describe))),
            ("steps", json!(self.steps)),
        ];
        format!(
            "{{{}}}\n",
            fields
                .map(|(name, value)| format!("\"{name}\": {value}"))
                .join(", ")
        )
    }
}
