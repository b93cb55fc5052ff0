//! Calls a file's functions by way of `driver.c`, natively and in checked runs.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use libtest_mimic::Failed;
use ll2acl2::run::{self, Goal, Run};
use ll2acl2::{Options, Session};

use super::case::{Argument, Case};
use super::shape::{Kind, Shape};
use super::subject::{Subject, Subjects};
use crate::support::output_of;
use crate::views::corpus::Level;

/// ACL2 interprets views, and recurses on its stack for each turn of a loop.
const MOST_STEPS: u64 = 20_000;

/// What native code left.
pub struct Native {
    pub result: i64,
    /// Each with its address.
    pub objects: Vec<(i64, Vec<Option<u8>>)>,
}

pub struct Driver<'a> {
    subjects: &'a Subjects,
    folder: tempfile::TempDir,
}

impl<'a> Driver<'a> {
    pub fn new(subjects: &'a Subjects) -> Result<Self, Failed> {
        let folder = tempfile::tempdir()?;
        fs::write(folder.path().join("driver.c"), include_str!("driver.c"))?;
        Ok(Self { subjects, folder })
    }

    /// For [`Self::run_checked`].
    pub fn link(&self, llvm: &str, level: Level) -> Result<Session, Failed> {
        self.write_module(llvm)?;
        let flags = ["-O1", "-S", "-emit-llvm", "driver.c"];
        output_of(self.command("clang-22").args(flags))?;
        let files = ["-S", "module.ll", "driver.ll"];
        let linked = output_of(self.command("llvm-link-22").args(files))?;
        level.read(&linked, &Options::default())
    }

    pub fn run_checked(&self, on: &Session, function: usize, case: &Case) -> Result<Run, Failed> {
        let tape = self.tape(function, case);
        let mut options = run::Options::default();
        options.function = Some("driver_call".to_owned());
        options.arguments = vec![format!("i64[{}]", tape.join(","))];
        // The driver takes about this many for each number.
        options.max_steps = MOST_STEPS + 10 * tape.len() as u64;
        (options.checked, options.max_history) = (true, 0);
        let mut run = on.start(&options)?;
        run.go(Goal::Run);
        Ok(run)
    }

    /// The calls share a process, so none may be undefined.
    pub fn run_natively(
        &self,
        llvm: &str,
        calls: &[(usize, &Case)],
    ) -> Result<Vec<Native>, Failed> {
        self.write_module(llvm)?;
        let mut clang = self.command("clang-22");
        clang.args(["-w", "-DNATIVE", "module.ll", "driver.c", "-o", "native"]);
        // Rust's panics are only declared.
        output_of(clang.args(["-no-pie", "-Wl,--unresolved-symbols=ignore-all"]))?;
        let tapes = calls.iter().map(|(function, case)| {
            let tape = self.tape(*function, case);
            format!("{} {}\n", tape.len(), tape.join(" "))
        });
        let [native, input] = ["native", "tapes"].map(|it| self.folder.path().join(it));
        fs::write(&input, String::from_iter(tapes))?;
        let printed = output_of(Command::new(native).stdin(File::open(input)?))?;
        assert_eq!(printed.lines().count(), calls.len());
        let read = |(line, (_, case)): (&str, &(usize, &Case))| {
            let mut numbers = line.split(' ').map(|it| it.parse::<i64>().unwrap());
            let mut next = || numbers.next().unwrap();
            let result = next();
            let objects = case.objects.iter().map(|object| {
                let address = next();
                let bytes = object.bytes.iter().map(|_| Some(next() as u8));
                (address, bytes.collect())
            });
            let objects = objects.collect();
            Native { result, objects }
        };
        Ok(printed.lines().zip(calls).map(read).collect())
    }

    fn tape(&self, function: usize, case: &Case) -> Vec<String> {
        let counts = [function, self.subjects.globals.len(), case.objects.len()];
        let mut tape = Vec::from(counts.map(|it| it as i64));
        for object in &case.objects {
            tape.push(object.bytes.len() as i64);
            tape.extend(object.bytes.iter().map(|it| it.map_or(-1, i64::from)));
        }
        tape.push(case.arguments.len() as i64);
        tape.extend(case.arguments.iter().flat_map(|it| match *it {
            Argument::Integer(value) => [-1, value],
            Argument::Pointer { object, offset } => [object as i64, offset as i64],
        }));
        tape.iter().map(i64::to_string).collect()
    }

    /// The stubs are added to compiled LLVM, where they reach what is static and change no code.
    fn write_module(&self, llvm: &str) -> Result<(), Failed> {
        let Subjects { functions, globals } = self.subjects;
        let table = |name: &str, symbols: Vec<String>| {
            let entries = Vec::from_iter(symbols.iter().map(|it| format!("ptr @{it}")));
            let (count, entries) = (entries.len(), entries.join(", "));
            format!("@driver_{name} = constant [{count} x ptr] [{entries}]\n")
        };
        let stubs = functions.iter().map(|it| format!("stub.{}", it.name));
        let mut text = llvm.to_owned() + &table("stubs", stubs.collect());
        text += &table(
            "globals",
            globals.iter().map(|it| it.symbol.clone()).collect(),
        );
        text.extend(functions.iter().map(|it| stub(it, llvm)));
        Ok(fs::write(self.folder.path().join("module.ll"), text)?)
    }

    fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(&self.folder);
        command
    }
}

/// Calls the function on an array of `union argument`, and widens its result.
fn stub(subject: &Subject, llvm: &str) -> String {
    let name = &subject.name;
    let mut text = format!("define i64 @stub.{name}(ptr %arguments) {{\n");
    let mut operands = Vec::new();
    for (i, (_, shape)) in subject.parameters.iter().enumerate() {
        let ty = llvm_type(shape);
        text += &format!("  %p{i} = getelementptr i64, ptr %arguments, i64 {i}\n");
        text += &match &*ty {
            "ptr" | "i64" => format!("  %a{i} = load {ty}, ptr %p{i}\n"),
            _ => format!("  %w{i} = load i64, ptr %p{i}\n  %a{i} = trunc i64 %w{i} to {ty}\n"),
        };
        let extension = match shape {
            Shape::Integer(Kind::Signed | Kind::Character, ..4) => "signext",
            Shape::Integer(_, ..4) => "zeroext",
            _ => "",
        };
        operands.push(format!("{ty} {extension} %a{i}"));
    }
    let is_header = |line: &&str| line.starts_with("define") && line.contains(&format!("@{name}("));
    let header = llvm.lines().find(is_header).unwrap_or_default();
    let convention = header.split(' ').find(|it| *it == "fastcc");
    let ty = subject.result.as_ref().map_or("void".into(), llvm_type);
    let (convention, operands) = (convention.unwrap_or_default(), operands.join(", "));
    let call = format!("call {convention} {ty} @{name}({operands})");
    let widen = |cast| format!("%r = {call}\n  %w = {cast} {ty} %r to i64\n  ret i64 %w");
    let ending = match &*ty {
        "void" => format!("{call}\n  ret i64 0"),
        "i64" => widen("bitcast"),
        "ptr" => widen("ptrtoint"),
        _ => widen("zext"),
    };
    format!("{text}  {ending}\n}}\n")
}

fn llvm_type(shape: &Shape) -> String {
    match shape {
        Shape::Integer(Kind::Boolean, _) => "i1".to_owned(),
        Shape::Integer(_, size) => format!("i{}", 8 * size),
        _ => "ptr".to_owned(),
    }
}
