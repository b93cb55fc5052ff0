//! A test file: source text, with calls and their expected outcomes in its comments.

use std::path::PathBuf;
use std::process::Command;

use libtest_mimic::Failed;
use ll2acl2::Session;
use ll2acl2::run::{self, Outcome, Value};

const STEP_LIMIT: u64 = 100_000_000;

/// The evaluator is cheap, so it runs every C file in these forms too.
const EXTRA_C_COMPILERS: [&str; 4] = [
    "clang-22 -O0",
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
}

pub enum Ending {
    /// A value, or `void`.
    Returns(String),
    Exits(i32),
    /// With this in its message.
    Traps(String),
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
            "c" | "cpp" => ("//", "clang-22 -O1"),
            "rs" => ("//", "rustc -O"),
            _ => return Err("a test file ends in .ll, .c, .cpp or .rs".into()),
        };
        let directives = text
            .lines()
            .filter_map(|line| line.strip_prefix(comment)?.split_once(':'));
        for (key, value) in directives.map(|(key, value)| (key.trim(), value.trim())) {
            match (key, file.runs.last_mut()) {
                ("run", _) => file.runs.push(Run::parse(value)?),
                ("expect", _) => file.runs.push(Run::parse(&format!("check => {value}"))?),
                ("compile", _) => file.listed_compilers.push(value.into()),
                ("also", _) => file.other_compilers.push(value.into()),
                ("flags", _) => file.flags.extend(value.split(' ').map(str::to_owned)),
                ("native", _) if value.starts_with("no, ") => file.is_native = false,
                ("native", _) => return Err("`native:` takes `no, ` and a reason".into()),
                ("refused", Some(run)) => run.refusal = Some(value.into()),
                ("prints", Some(run)) => run.output += &serde_json::from_str::<String>(value)?,
                ("at", Some(run)) => run.at = Some(value.into()),
                ("prints" | "at" | "refused", None) => {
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

    /// The commands whose output the evaluator runs.
    pub fn compilers(&self) -> Vec<String> {
        let mut compilers = [&self.listed_compilers[..], &self.other_compilers].concat();
        if self.extension() == "c" && self.flags.is_empty() {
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
    fn parse(line: &str) -> Result<Self, Failed> {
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
                _ => Ending::Returns(ending.into()),
            },
            output: String::new(),
            at: None,
            refusal: None,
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
        let mut options = run::Options::default();
        options.function = Some(self.entry.clone());
        options.arguments = self.arguments.clone();
        options.stores = self.stores.clone();
        options.max_steps = STEP_LIMIT;
        Ok(session.start(&options)?)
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
