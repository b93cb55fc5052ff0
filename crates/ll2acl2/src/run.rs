//! One call of a function in the evaluator, which can be stepped in both directions.
//!
//! [`Session::start`] gives a [`Run`]. A step is an LLVM instruction other than a phi, and a call of
//! the built-in C library is one step.

mod calls;
mod finding;
mod frame;
mod in_acl2;
mod lines;
mod memory;
mod outcome;
mod scene;
mod trace;
mod value;

use std::fmt;

use ll2acl2_eval::witness::Witness;
use ll2acl2_eval::{self as eval, Invocation, Limits, Machine, Status, find_entry};
use ll2acl2_model::Selection;

pub use crate::source::{Item, ItemKind};
use crate::source::{Signature, Ty};
use crate::{Diagnostic, Function, Session, locate};
pub use calls::ViewCalls;
pub use finding::{Finding, FindingKind, Leak, Mark};
pub use frame::{Binding, Edge, Frame};
pub use memory::Access;
pub use outcome::{Outcome, Trap, TrapKind};
pub use scene::Scene;
pub use trace::Step;
pub use value::{Radix, Type, Value};

/// What to call, and within what limits.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The `@` may be left out. The default is `main`, or the only function.
    pub function: Option<String>,
    /// As `ll2acl2 run` takes them: `-1`, `0xff`, or for a pointer `i32[1,2,3]` or `"text"`.
    pub arguments: Vec<String>,
    /// Memory before the run, as in `0x8000:i64=20,-1,399` or `@limit:i32=7`.
    pub stores: Vec<String>,
    /// The run traps after this many steps.
    pub max_steps: u64,
    /// The run traps when its memory takes this many bytes.
    pub max_memory: usize,
    /// Bytes to spend on going back quickly. With 0, going back replays the run from its start.
    pub max_history: usize,
    /// Whether to stop at the first undefined behaviour. [`Run::finding`] then says what it was.
    pub checked: bool,
    /// Whether the arguments are for [`Session::source_parameters`], where there are such, and follow
    /// their types: `[1, 2]` for an `int *`, or `{1, 2}` for a struct.
    pub source_types: bool,
}

impl Default for Options {
    fn default() -> Self {
        let limits = Limits::default();
        Self {
            function: None,
            arguments: Vec::new(),
            stores: Vec::new(),
            max_steps: limits.steps,
            max_memory: limits.memory,
            max_history: limits.history,
            checked: false,
            source_types: false,
        }
    }
}

/// Why a call could not be made, in words for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub(crate) String);

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// Where to stop. The end of the run stops every goal, and a breakpoint stops those from
/// [`Goal::Step`] to [`Goal::Run`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// After one step, which may enter a call.
    Step,
    /// After one step, and the whole of any call that it makes.
    Over,
    /// After the present call returns.
    Out,
    /// At the start of the next block.
    Block,
    /// At the next iteration of the innermost loop, or on leaving it. Outside a loop: at the first
    /// iteration of the next one.
    Iteration,
    /// At a breakpoint.
    Run,
    /// One step earlier.
    Back,
    /// When this many steps are done, earlier or later than now.
    ToStep(u64),
    /// At the next start of a line of the source, which may be in a call.
    Line,
    /// At the last start of one.
    LineBack,
}

/// Whether [`Run::resume`] came to the goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    Reached,
    /// The budget is spent. Resume again to go on.
    Paused,
}

/// A place to stop. Lines are the LLVM's, and count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Breakpoint {
    /// Before each instruction on this line. A label or a phi stands for its block's first step.
    Line(u32),
    /// The same, but any other line, such as a comment, stands for the next instruction.
    LineOrNext(u32),
}

/// A call in progress, or at its end. It stays on its thread: send the [`Session`] instead.
pub struct Run {
    session: Session,
    machine: Machine,
    /// Made for the first scene, and again after going back.
    witness: Option<Witness>,
    /// The blocks that hold arguments, with the types of their elements where the source gives them.
    given: Vec<(u64, Ty)>,
    /// While the goal is [`Goal::Line`].
    line_goal: Option<lines::LastLine>,
}

impl Run {
    pub(crate) fn new(session: &Session, options: &Options) -> Result<Self, Error> {
        let program = session.program();
        let failed = |error: eval::InputError| Error(error.message);
        let id = find_entry(program, options.function.as_deref()).map_err(failed)?;
        let signature = options
            .source_types
            .then(|| Signature::new(session, id))
            .flatten();
        let (invocation, given) = match signature {
            // With no arguments, `main` gets a command line.
            Some(signature) if !options.arguments.is_empty() || signature.returns_in_memory => {
                let mut invocation =
                    Invocation::without_arguments(program, id, &options.stores).map_err(failed)?;
                let given = signature
                    .pass(&options.arguments, &mut invocation)
                    .map_err(Error)?;
                (invocation, given)
            }
            _ => (
                Invocation::parse(program, id, &options.arguments, &options.stores)
                    .map_err(failed)?,
                Vec::new(),
            ),
        };
        let limits = Limits {
            steps: options.max_steps,
            memory: options.max_memory,
            history: options.max_history,
            ..Limits::default()
        };
        let (program, session) = (program.clone(), session.clone());
        Ok(Self {
            machine: match options.checked {
                true => Machine::checked(program, session.annotated().clone(), invocation, limits),
                false => Machine::new(program, invocation, limits),
            },
            session,
            witness: None,
            given,
            line_goal: None,
        })
    }

    /// The function that is called.
    pub fn function(&self) -> Function {
        self.session.function(self.machine.invocation().procedure)
    }

    /// The warnings that bear on the result: those about the text, and those about what the
    /// function needs. Other functions' are left out.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let entry = self.machine.invocation().procedure;
        let needed = Selection::needed_by(self.session.program(), entry);
        self.session.translation().warnings_about(&needed)
    }

    /// Goes to the goal in one piece.
    pub fn go(&mut self, goal: Goal) {
        self.set_goal(goal);
        while self.resume(u64::MAX) == Progress::Paused {}
    }

    /// Says where [`Self::resume`] is to go.
    pub fn set_goal(&mut self, goal: Goal) {
        self.line_goal = (goal == Goal::Line).then(|| self.last_line());
        let goal = match goal {
            Goal::Step | Goal::Line => eval::Goal::Step,
            Goal::Over => eval::Goal::Over,
            Goal::Out => eval::Goal::Out,
            Goal::Block => eval::Goal::Block,
            Goal::Iteration => eval::Goal::Iteration,
            Goal::Run => eval::Goal::Run,
            Goal::Back => eval::Goal::Back,
            Goal::ToStep(step) => eval::Goal::ToStep(step),
            Goal::LineBack => eval::Goal::ToStep(self.previous_line()),
        };
        self.machine.set_goal(goal);
    }

    /// Works toward the goal for about `budget` steps.
    pub fn resume(&mut self, budget: u64) -> Progress {
        if let Some(last) = self.line_goal {
            return self.resume_line(last, budget);
        }
        match self.machine.resume(budget) {
            eval::Progress::Reached => Progress::Reached,
            eval::Progress::Paused => Progress::Paused,
        }
    }

    /// These replace any that were set before. One at no instruction does nothing.
    pub fn set_breakpoints(&mut self, breakpoints: &[Breakpoint]) {
        let in_text = |breakpoint: &Breakpoint| {
            eval::Breakpoint::Text(match *breakpoint {
                Breakpoint::Line(line) => self.session.lines().bytes(line),
                Breakpoint::LineOrNext(line) => locate::up_to_instruction(&self.session, line),
            })
        };
        let breakpoints: Vec<_> = breakpoints.iter().map(in_text).collect();
        self.machine.set_breakpoints(&breakpoints);
    }

    /// The steps done so far. One that trapped counts.
    pub fn steps(&self) -> u64 {
        self.machine.steps()
    }

    /// False once it has returned, exited or trapped.
    pub fn is_running(&self) -> bool {
        self.machine.is_running()
    }

    /// The value that the function returned, once it has.
    pub fn result(&self) -> Option<Value> {
        self.machine.result().map(Value)
    }

    /// The status that the program gave to `exit`, once it has.
    pub fn exit(&self) -> Option<i32> {
        match self.machine.status() {
            Status::Exited(status) => Some(*status),
            _ => None,
        }
    }

    /// Why the run stopped early, if it has. [`Self::frame`] says where.
    pub fn trap(&self) -> Option<Trap> {
        match self.machine.status() {
            Status::Trapped(trap) => Some(Trap {
                cause: trap.clone(),
                message: self.finding().map(|finding| finding.message),
            }),
            _ => None,
        }
    }

    /// What the program has printed so far.
    pub fn output(&self) -> &[u8] {
        self.machine.output()
    }

    /// A copy of what the run has come to so far.
    pub fn outcome(&self) -> Outcome {
        Outcome {
            result: self.result(),
            output: self.output().to_vec(),
            exit: self.exit(),
            trap: self.trap(),
        }
    }
}

impl fmt::Debug for Run {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = out.debug_struct("Run");
        fields.field("steps", &self.steps()).finish_non_exhaustive()
    }
}
