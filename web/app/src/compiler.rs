//! The page's end of the clang worker, and clang's messages as problems.

use ll2acl2_protocol::{Position, Problem, Work};
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;
use yew::Callback;

use crate::worker::Worker;

pub const LEVELS: [&str; 6] = ["0", "ssa", "1", "2", "3", "s"];
pub const POINTER_BITS: [u32; 2] = [64, 32];

#[derive(Clone, PartialEq, Eq, Serialize)]
pub struct Job {
    source: String,
    optimization: String,
    pub ssa: bool,
    flags: Vec<String>,
    pointer_bits: u32,
    checked: bool,
}

impl Job {
    /// `None` if the flags cannot be split into words.
    pub fn new(work: &Work) -> Option<Self> {
        // Code copied from a document may come in a Markdown fence. Its lines keep their numbers.
        let lines = work.c.split('\n');
        let unfenced = lines.map(|line| if line.starts_with("```") { "" } else { line });
        Some(Self {
            source: unfenced.collect::<Vec<_>>().join("\n"),
            optimization: work.optimization.clone(),
            ssa: work.level() == "ssa",
            flags: shlex::split(&work.cflags)?,
            pointer_bits: work.pointer_bits,
            checked: work.call.checked,
        })
    }
}

#[derive(Deserialize)]
pub enum Report {
    Progress {
        received: f64,
        total: f64,
    },
    Compiled {
        llvm: Option<String>,
        messages: String,
    },
    Failed(String),
}

pub struct Compiler(Worker);

impl Compiler {
    pub fn start(on_report: Callback<Report>) -> Self {
        let on_failure = on_report.reform(Report::Failed);
        let on_message = move |message: JsValue| {
            let report = serde_json::from_str(&message.as_string().unwrap_or_default());
            on_report.emit(report.unwrap_or_else(|error| Report::Failed(error.to_string())));
        };
        Self(Worker::start("clang-worker.js", on_message, on_failure))
    }

    pub fn compile(&self, job: &Job) {
        let json = serde_json::to_string(job).expect("plain data");
        self.0.post(&json.into());
    }
}

/// The first error, if no place in the C is to blame for it.
pub fn fault_in_flags(messages: &str) -> Option<&str> {
    let (place, message) = messages
        .lines()
        .find_map(|line| line.split_once("error: "))?;
    let is_in_a_file = place.starts_with("input.c:") || messages.contains("included from input.c:");
    (!is_in_a_file).then_some(message)
}

/// A message about a header is shown at the line that includes it.
pub fn problems(messages: &str, source: &str) -> Vec<Problem> {
    let mut problems = Vec::new();
    let mut place = (1, 1);
    for message in messages.lines() {
        let located = message.trim_start_matches("In file included from ");
        if let Some(rest) = located.strip_prefix("input.c:") {
            let mut numbers = rest.split(':').map(|number| number.parse().unwrap_or(1));
            place = (numbers.next().unwrap_or(1), numbers.next().unwrap_or(1));
        }
        let kinds = [("error: ", true), ("warning: ", false)].into_iter();
        let found = kinds.filter_map(|(kind, error)| Some((message.find(kind)?, kind, error)));
        if let Some((at, kind, error)) = found.min() {
            let (start, end) = word_at(source, place);
            problems.push(Problem {
                error,
                message: message[at + kind.len()..].into(),
                start,
                end,
            });
        }
    }
    problems
}

/// clang counts columns in bytes, from 1.
fn word_at(source: &str, (line, column): (usize, usize)) -> (Position, Position) {
    let text = source.split('\n').nth(line.saturating_sub(1)).unwrap_or("");
    let (before, after) = text.split_at(text.floor_char_boundary(column.saturating_sub(1)));
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let start = before.encode_utf16().count();
    let position = |column| Position {
        line: line as u32,
        column: column as u32,
    };
    let length = after.bytes().take_while(in_word).count().max(1);
    (position(start), position(start + length))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn messages_land_on_their_word_or_their_include() {
        let messages = "input.c:2:10: warning: no error: here\n\
            In file included from input.c:1:\n\
            /usr/include/x.h:70:2: fatal error: broken\n\
            1 error generated.";
        let found = problems(messages, "#include <x.h>\n/* é */ word;");
        let found = found.iter().map(|each| {
            let place = (each.start.line, each.start.column, each.end.column);
            (each.error, each.message.as_str(), place)
        });
        let expected = [
            (false, "no error: here", (2, 8, 12)),
            (true, "broken", (1, 0, 1)),
        ];
        assert_eq!(found.collect::<Vec<_>>(), expected);
    }
}
