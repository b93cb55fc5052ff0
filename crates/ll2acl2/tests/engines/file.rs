//! A test file: source text, with calls and their expected outcomes in its comments.

use std::path::PathBuf;
use std::process::Command;

use libtest_mimic::Failed;
use ll2acl2::Session;
use ll2acl2::run::{self, Outcome, Value};

use crate::expected::{Leak, Places, Undefined};

const STEP_LIMIT: u64 = 100_000_000;

/// As `run --checked` compiles: unoptimised, but with lifetimes and lines.
const FOR_CHECKING: &str =
    "clang-22 -O0 -g -Xclang -fsanitize-address-use-after-scope -fno-discard-value-names";

/// The evaluator is cheap, so it runs every C file in these forms too.
const EXTRA_C_COMPILERS: [&str; 6] = [
    FOR_CHECKING,
    "clang-22 -O0",
    "clang-22 -Ossa",
    "clang-22 -O1",
    "clang-22 -O2",
    "clang-14 -O2",
];

pub struct TestFile {
    pub path: PathBuf,
    /// The commands whose output ACL2 runs. For an LLVM file, one that is empty.
    pub listed_compilers: Vec<String>,
    /// More commands, for the evaluator alone.
    other_compilers: Vec<String>,
    /// For every compiler.
    pub flags: Vec<String>,
    /// False if the file says why this machine cannot run it.
    pub is_native: bool,
    pub runs: Vec<Run>,
}

pub struct Run {
    /// As written.
    pub line: String,
    pub entry: String,
    pub arguments: Vec<String>,
    pub stores: Vec<String>,
    pub ending: Ending,
    pub output: String,
    /// How the instruction that traps must start.
    pub at: Option<String>,
    /// Native code has the ending above, but the model stops with this in its message.
    pub refusal: Option<String>,
    /// What stops a checked run. Without it, that run must end as a plain one does.
    pub undefined: Option<Undefined>,
    pub leaks: Option<Vec<Leak>>,
}

pub enum Ending {
    /// A value, or `void`.
    Returns(String),
    Exits(i32),
    /// With this in its message.
    Traps(String),
    /// Only a checked run has an ending to expect.
    Undefined,
}

impl TestFile {
    pub fn read(path: PathBuf) -> Result<Self, Failed> {
        let text = String::from_utf8_lossy(&std::fs::read(&path)?).into_owned();
        let mut file = Self {
            path,
            listed_compilers: Vec::new(),
            other_compilers: Vec::new(),
            flags: Vec::new(),
            is_native: true,
            runs: Vec::new(),
        };
        let (comment, compiler) = match file.extension() {
            "ll" => (";", ""),
            "c" | "cpp" if file.is_about_checking() => ("//", FOR_CHECKING),
            "c" | "cpp" => ("//", "clang-22 -O1"),
            "rs" => ("//", "rustc -O"),
            _ => return Err("a test file ends in .ll, .c, .cpp or .rs".into()),
        };
        for (from, line) in (1..).zip(text.lines()) {
            let Some((key, value)) = line.strip_prefix(comment).and_then(|it| it.split_once(':'))
            else {
                continue;
            };
            let (key, value) = (key.trim(), value.trim());
            let places = &Places {
                text: &text,
                comment,
                from,
            };
            match (key, file.runs.last_mut()) {
                ("run", _) => file.runs.push(Run::parse(value, places)?),
                ("expect", _) => file
                    .runs
                    .push(Run::parse(&format!("check => {value}"), places)?),
                ("compile", _) => file.listed_compilers.push(value.into()),
                ("also", _) => file.other_compilers.push(value.into()),
                ("flags", _) => file.flags.extend(value.split(' ').map(str::to_owned)),
                ("native", _) if value.starts_with("no, ") => file.is_native = false,
                ("native", _) => return Err("`native:` takes `no, ` and a reason".into()),
                ("refused", Some(run)) => run.refusal = Some(value.into()),
                ("prints", Some(run)) => run.output += &serde_json::from_str::<String>(value)?,
                ("at", Some(run)) => run.at = Some(value.into()),
                ("undefined", Some(run)) => run.undefined = Some(Undefined::parse(value, places)?),
                (
                    "says",
                    Some(Run {
                        undefined: Some(it),
                        ..
                    }),
                ) => it.says.push(value.into()),
                ("says", _) => return Err("`says:` must follow a finding".into()),
                ("leaks", Some(run)) => run.leaks = Some(Leak::parse_all(value, places)?),
                ("prints" | "at" | "refused" | "undefined" | "leaks", None) => {
                    return Err(format!("`{key}:` must follow a `run:`").into());
                }
                _ => {}
            }
        }
        if file.runs.is_empty() {
            return Err("the file has no `run:` or `expect:` line".into());
        }
        if file.listed_compilers.is_empty() {
            file.listed_compilers.push(compiler.into());
        }
        Ok(file)
    }

    pub fn extension(&self) -> &str {
        self.path
            .extension()
            .and_then(|extension| extension.to_str())
            .unwrap_or("")
    }

    pub fn is_llvm(&self) -> bool {
        self.extension() == "ll"
    }

    /// ACL2 has no part in such a test, and an optimiser would remove its faults.
    pub fn is_about_checking(&self) -> bool {
        self.path.parent().is_some_and(|it| it.ends_with("checked"))
    }

    /// The commands whose output the evaluator runs.
    pub fn compilers(&self) -> Vec<String> {
        let mut compilers = [&self.listed_compilers[..], &self.other_compilers].concat();
        if self.extension() == "c" && self.flags.is_empty() && !self.is_about_checking() {
            let is_listed =
                |extra: &str| self.listed_compilers.iter().any(|listed| listed == extra);
            compilers.extend(
                EXTRA_C_COMPILERS
                    .into_iter()
                    .filter(|extra| !is_listed(extra))
                    .map(str::to_owned),
            );
        }
        compilers
    }

    pub fn llvm(&self, compiler: &str) -> Result<String, Failed> {
        let flags: &[&str] = match self.extension() {
            "c" | "cpp" => &[
                "-S",
                "-emit-llvm",
                "-w",
                "-ffp-contract=off",
                "-fno-math-errno",
            ],
            "rs" => &[
                "--emit=llvm-ir",
                "--crate-type=lib",
                "--edition=2024",
                "-Cpanic=abort",
            ],
            _ => {
                return ll2acl2::decode(&std::fs::read(&self.path)?)
                    .map_err(|error| error.title.into());
            }
        };
        if compiler.contains("-Ossa") {
            let llvm = self.llvm(&compiler.replace("-Ossa", "-O0 -g -fno-discard-value-names"))?;
            return ll2acl2::promote(&llvm).map_err(|errors| format!("{errors:#?}").into());
        }
        let mut words = compiler.split_whitespace();
        let mut command = Command::new(words.next().ok_or("`compile:` needs a command")?);
        // rustc writes a file of a fixed name where it runs, even for standard output.
        let scratch = tempfile::tempdir()?;
        crate::output_of(
            command
                .current_dir(&scratch)
                .args(flags)
                .args(words)
                .args(&self.flags)
                .args(["-o", "-"])
                .arg(&self.path),
        )
    }
}

impl Run {
    fn parse(line: &str, places: &Places) -> Result<Self, Failed> {
        let (call, ending) = line
            .rsplit_once(" => ")
            .ok_or(format!("`{line}` has no ` => `"))?;
        let mut words = words(call).into_iter();
        let mut run = Self {
            line: line.into(),
            entry: words.next().ok_or("`run:` needs a function")?,
            arguments: Vec::new(),
            stores: Vec::new(),
            ending: match ending.split_once(' ') {
                Some(("exit", status)) => Ending::Exits(status.parse()?),
                Some(("trap", message)) => Ending::Traps(message.into()),
                Some(("undefined", _)) => Ending::Undefined,
                _ => Ending::Returns(ending.into()),
            },
            output: String::new(),
            at: None,
            refusal: None,
            undefined: (ending.strip_prefix("undefined "))
                .map(|finding| Undefined::parse(finding, places))
                .transpose()?,
            leaks: None,
        };
        while let Some(word) = words.next() {
            match word.as_str() {
                "--store" => run.stores.extend(words.next()),
                _ => run.arguments.push(word),
            }
        }
        Ok(run)
    }

    pub fn start(&self, session: &Session) -> Result<run::Run, Failed> {
        Ok(session.start(&self.options())?)
    }

    pub fn start_checked(&self, session: &Session) -> Result<run::Run, Failed> {
        let mut options = self.options();
        options.checked = true;
        Ok(session.start(&options)?)
    }

    pub fn has_plain_ending(&self) -> bool {
        !matches!(self.ending, Ending::Undefined)
    }

    fn options(&self) -> run::Options {
        let mut options = run::Options::default();
        options.function = Some(self.entry.clone());
        options.arguments = self.arguments.clone();
        options.stores = self.stores.clone();
        options.max_steps = STEP_LIMIT;
        options
    }

    /// What is wrong with an engine's outcome, if anything.
    pub fn fault(&self, outcome: &Outcome) -> Option<String> {
        let Some(refusal) = &self.refusal else {
            return self.native_fault(outcome);
        };
        let trap = outcome.trap.as_ref().map(ToString::to_string);
        let is_refused = trap.is_some_and(|message| message.contains(refusal));
        (!is_refused).then(|| format!("`{}` is not refused for {refusal}: {outcome:?}", self.line))
    }

    pub fn native_fault(&self, outcome: &Outcome) -> Option<String> {
        let ended_right = match (&self.ending, &outcome.result, outcome.exit, &outcome.trap) {
            (Ending::Returns(text), Some(result), ..) => {
                Value::parse(text, result.ty()).as_ref() == Ok(result)
            }
            (Ending::Returns(text), None, None, None) => text == "void",
            (Ending::Exits(expected), _, Some(status), _) => *expected == status,
            (Ending::Traps(message), _, _, Some(trap)) => trap.to_string().contains(message),
            _ => false,
        };
        let Outcome {
            result,
            exit,
            trap,
            output,
            ..
        } = outcome;
        let (result, trap) = (
            result.as_ref().map(Value::to_string),
            trap.as_ref().map(ToString::to_string),
        );
        let output = String::from_utf8_lossy(output);
        (!ended_right || output != self.output).then(|| {
            format!(
                "`{}` gave result {result:?}, exit {exit:?}, trap {trap:?}, output {output:?}",
                self.line
            )
        })
    }
}

/// Splits at spaces outside quotes, and keeps the quotes.
fn words(text: &str) -> Vec<String> {
    let (mut quoted, mut escaped) = (false, false);
    let is_break = move |letter: char| {
        quoted ^= letter == '"' && !escaped;
        escaped = letter == '\\' && !escaped;
        letter == ' ' && !quoted
    };
    text.split(is_break)
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}
