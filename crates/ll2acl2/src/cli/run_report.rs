//! How a run ended, for a person and as JSON.

use std::io::IsTerminal;

use ll2acl2::Diagnostic;
use ll2acl2::run::{Finding, Frame, Outcome as RunOutcome, Radix, Run, Trap, TrapKind};
use serde_json::json;

use crate::failure::Outcome;
use crate::input::Input;
use crate::{finding, report, trace};

/// How a run went, in either engine. ACL2 knows no steps and no place.
pub struct Report<'a> {
    pub outcome: RunOutcome,
    pub steps: Option<u64>,
    pub frame: Option<Frame<'a>>,
    pub finding: Option<Finding>,
}

impl<'a> Report<'a> {
    pub fn of(run: &'a Run) -> Self {
        Self {
            outcome: run.outcome(),
            steps: Some(run.steps()),
            frame: run.frame(),
            finding: run.finding(),
        }
    }

    pub fn show(&self, input: &Input, already_shown: usize) -> Outcome {
        let RunOutcome {
            result,
            output,
            exit,
            trap,
            ..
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
        if let Some(finding) = &self.finding {
            finding::show(input, finding);
            return Ok(());
        }
        match (trap, self.frame) {
            (None, _) => {}
            (Some(trap), None) => report::error(&trap.to_string()),
            (Some(trap), Some(frame)) => {
                let (name, step) = (frame.function(), self.steps.unwrap_or(0));
                let name = ll2acl2::demangle(&name).unwrap_or(format!("@{name}"));
                let line = frame.source_line().map(|it| format!(", source line {it}"));
                let place = format!("in {name}{}, at step {step}", line.unwrap_or_default());
                let mut error = Diagnostic::error(frame.span(), format!("{trap} ({place})"));
                error.hint = match trap.kind() {
                    TrapKind::StepLimit => Some("--max-steps sets the limit".into()),
                    TrapKind::UnknownBytes => {
                        Some("--store @NAME:TYPE=VALUES fills a variable".into())
                    }
                    _ => None,
                };
                report::diagnostics(input, &[error]);
            }
        }
        Ok(())
    }

    pub fn as_json(&self, is_checked: bool) -> String {
        let RunOutcome {
            result,
            output,
            exit,
            trap,
            ..
        } = &self.outcome;
        let describe = |trap: &Trap| match self.frame {
            None => trap.to_string(),
            Some(frame) => {
                let (name, line) = (frame.function(), frame.line());
                format!(
                    "{trap} (in @{name}, line {line}: {})",
                    trace::instruction(&frame)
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
        let undefined = is_checked.then(|| ("undefined", finding::as_json(self.finding.as_ref())));
        let fields = fields.map(|(name, value)| (name, value.to_string()));
        report::json_object(fields.into_iter().chain(undefined)) + "\n"
    }
}
