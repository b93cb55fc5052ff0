//! From C to LLVM: one job at a time, and only the latest counts.

use ll2acl2_protocol::{Language, Problem, Reply, Request};

use super::{Action, App};
use crate::{
    compiler::{self, Compiler, Job, Report},
    language,
};

#[derive(Default)]
pub struct Compilation {
    pub progress: Progress,
    pub problems: Vec<Problem>,
    /// The user has asked for a run of what is being compiled.
    pub(super) then_run: bool,
    compiler: Option<Compiler>,
    running: Option<Job>,
    /// Not after the user has turned to the LLVM or to other work.
    wanted: bool,
}

#[derive(Default, PartialEq)]
pub enum Progress {
    #[default]
    Idle,
    Downloading {
        received: f64,
        total: f64,
    },
    Compiling,
    /// Typing does not start the download again.
    Cancelled,
    Failed(String),
    WrongFlags(String),
}

pub enum Compile {
    Now,
    IfWanted,
    Cancel,
    /// Goes on with the LLVM that there is, although it is not from the C.
    KeepLlvm,
    SetLevel(&'static str),
    SetFlags(String),
    SetPointerBits(u32),
    Reported(Report),
    /// The end of a job at the `ssa` level, in place of what clang reported.
    Promoted(Job, Report),
}

impl Compilation {
    pub fn is_awaited(&self) -> bool {
        self.wanted && self.running.is_some()
    }

    pub(super) fn disown(&mut self) {
        (self.wanted, self.then_run) = (false, false);
        if matches!(self.progress, Progress::WrongFlags(_)) {
            self.progress = Progress::Idle;
        }
    }

    fn stop(&mut self, progress: Progress) {
        *self = Self {
            progress,
            ..Self::default()
        };
    }
}

impl App {
    pub(super) fn compile(&mut self, action: Compile) {
        match action {
            Compile::Now => {
                self.catch_up();
                self.start_compiling();
            }
            Compile::IfWanted => {
                let is_llvm = language::plainly(&self.work.c) == Some(Language::Llvm);
                if !is_llvm && self.compilation.progress != Progress::Cancelled {
                    self.start_compiling();
                }
            }
            Compile::Cancel => self.compilation.stop(Progress::Cancelled),
            Compile::KeepLlvm => {
                self.compilation.disown();
                self.work.outdated = false;
                self.save();
            }
            Compile::SetLevel(level) => {
                self.work.set_level(level);
                self.options_changed();
            }
            Compile::SetFlags(flags) => {
                self.work.cflags = flags;
                self.typed(Language::C);
            }
            Compile::SetPointerBits(bits) => {
                self.work.pointer_bits = bits;
                self.options_changed();
            }
            Compile::Reported(report) => match (report, &self.compilation.running) {
                (
                    Report::Compiled {
                        llvm: Some(llvm),
                        messages,
                    },
                    Some(job),
                ) if job.ssa => {
                    self.promote(job.clone(), llvm, messages);
                }
                (report, _) => self.take_report(report),
            },
            Compile::Promoted(job, report) => {
                if self.compilation.running == Some(job) {
                    self.take_report(report);
                }
            }
        }
    }

    /// Whether the LLVM is what clang made of the C on the page.
    pub fn is_from_c(&self) -> bool {
        !self.work.llvm_edited && !self.work.c.is_empty()
    }

    /// Whether the LLVM, and all that is made of it, is of C that has since been changed.
    pub fn is_outdated(&self) -> bool {
        self.work.outdated && !self.work.llvm.is_empty()
    }

    /// Not in the moment between a key and the next compilation, or the page would flicker.
    pub fn looks_outdated(&self) -> bool {
        let compilation = &self.compilation;
        let is_passing =
            self.editors.unread().is_some() || compilation.progress == Progress::Compiling;
        self.is_outdated() && (!is_passing || compilation.problems.iter().any(|it| it.error))
    }

    /// Code at -O0 marks its scopes only if it was compiled for a check. That is not worth a download.
    pub(super) fn mark_scopes(&mut self) {
        let is_unmarked = self.work.level() == "0" && !self.work.llvm.contains("@llvm.lifetime.");
        if is_unmarked && self.is_from_c() && self.compilation.compiler.is_some() {
            self.options_changed();
        }
    }

    fn options_changed(&mut self) {
        self.claim();
        (self.work.llvm_edited, self.work.outdated) = (true, true);
        self.course.verdict = None;
        self.compile(Compile::Now);
    }

    fn start_compiling(&mut self) {
        let compilation = &mut self.compilation;
        compilation.wanted = !self.work.c.trim().is_empty();
        if !compilation.wanted {
            compilation.disown();
            self.work.outdated = false;
            return self.show_c_problems(Vec::new());
        }
        if compilation.running.is_none() {
            let Some(job) = Job::new(&self.work) else {
                return self.refuse_flags("a quote or a backslash is left open");
            };
            let report = |report| Action::Compile(Compile::Reported(report));
            let start = || Compiler::start(self.scope.callback(report));
            compilation.compiler.get_or_insert_with(start).compile(&job);
            compilation.running = Some(job);
            compilation.progress = Progress::Compiling;
        }
    }

    fn refuse_flags(&mut self, why: &str) {
        self.compilation.disown();
        self.compilation.progress = Progress::WrongFlags(why.into());
        self.show_c_problems(Vec::new());
    }

    /// Unlike `ask`, this ends the job even if the engine stops first.
    fn promote(&mut self, job: Job, llvm: String, messages: String) {
        let reply = self.engine.ask(&Request::Promote(llvm));
        self.scope.send_future(async move {
            let report = match reply.await {
                Ok(Reply::Text(llvm)) => Report::Compiled {
                    llvm: Some(llvm),
                    messages,
                },
                _ => Report::Failed("the translator stopped".into()),
            };
            Action::Compile(Compile::Promoted(job, report))
        });
    }

    fn take_report(&mut self, report: Report) {
        match report {
            Report::Progress { received, total } if received < total => {
                self.compilation.progress = Progress::Downloading { received, total };
            }
            Report::Progress { .. } => self.compilation.progress = Progress::Compiling,
            Report::Failed(why) => self.compilation.stop(Progress::Failed(why)),
            Report::Compiled { llvm, messages } => self.compiled(llvm, &messages),
        }
    }

    fn compiled(&mut self, llvm: Option<String>, messages: &str) {
        let job = self.compilation.running.take();
        self.compilation.progress = Progress::Idle;
        if !self.compilation.wanted || self.editors.unread().is_some() {
            return;
        }
        if job != Job::new(&self.work) {
            return self.start_compiling();
        }
        if llvm.is_none() && !self.work.cflags.trim().is_empty() {
            let is_silent = !messages.contains("error: ");
            let fault = compiler::fault_in_flags(messages);
            if let Some(why) = fault.or(is_silent.then_some("with them, clang gives no LLVM")) {
                return self.refuse_flags(why);
            }
        }
        self.show_c_problems(compiler::problems(messages, &self.work.c));
        let then_run = std::mem::take(&mut self.compilation.then_run);
        match llvm {
            Some(llvm) => {
                self.editors.llvm.replace(&llvm);
                self.read_editor(Language::Llvm);
                (self.work.llvm_edited, self.work.outdated) = (false, false);
                self.work.step = 0;
                self.adopt_source_types();
                self.llvm_changed();
                self.save();
                self.run.is_to_finish = then_run;
            }
            None if !self.compilation.problems.iter().any(|it| it.error) => {
                self.compilation.progress = Progress::Failed(messages.into());
            }
            None => {}
        }
    }

    pub(super) fn show_c_problems(&mut self, problems: Vec<Problem>) {
        self.editors.c.show_problems(&problems);
        self.compilation.problems = problems;
    }
}
