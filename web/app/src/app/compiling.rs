//! From C to LLVM: one job at a time, and only the latest counts.

use ll2acl2_protocol::{Language, Problem};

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
}

pub enum Compile {
    Now,
    IfWanted,
    Cancel,
    SetOptimization(&'static str),
    SetPointerBits(u32),
    Reported(Report),
}

impl Compilation {
    pub fn is_awaited(&self) -> bool {
        self.wanted && self.running.is_some()
    }

    pub(super) fn disown(&mut self) {
        (self.wanted, self.then_run) = (false, false);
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
            Compile::SetOptimization(level) => {
                self.work.optimization = level.into();
                self.options_changed();
            }
            Compile::SetPointerBits(bits) => {
                self.work.pointer_bits = bits;
                self.options_changed();
            }
            Compile::Reported(Report::Progress { received, total }) => {
                self.compilation.progress = if received < total {
                    Progress::Downloading { received, total }
                } else {
                    Progress::Compiling
                };
            }
            Compile::Reported(Report::Failed(why)) => self.compilation.stop(Progress::Failed(why)),
            Compile::Reported(Report::Compiled { llvm, messages }) => {
                self.compiled(llvm, &messages)
            }
        }
    }

    /// Whether the LLVM is what clang made of the C on the page.
    pub fn is_from_c(&self) -> bool {
        !self.work.llvm_edited && !self.work.c.is_empty()
    }

    /// Code at -O0 marks its scopes only if it was compiled for a check. That is not worth a download.
    pub(super) fn mark_scopes(&mut self) {
        let is_unmarked =
            self.work.optimization == "0" && !self.work.llvm.contains("@llvm.lifetime.");
        if is_unmarked && self.is_from_c() && self.compilation.compiler.is_some() {
            self.options_changed();
        }
    }

    fn options_changed(&mut self) {
        self.claim();
        self.work.llvm_edited = true;
        self.compile(Compile::Now);
    }

    fn start_compiling(&mut self) {
        let compilation = &mut self.compilation;
        compilation.wanted = !self.work.c.trim().is_empty();
        if !compilation.wanted {
            return self.show_c_problems(Vec::new());
        }
        if compilation.running.is_none() {
            let report = |report| Action::Compile(Compile::Reported(report));
            let start = || Compiler::start(self.scope.callback(report));
            let job = Job::new(&self.work);
            compilation.compiler.get_or_insert_with(start).compile(&job);
            compilation.running = Some(job);
            compilation.progress = Progress::Compiling;
        }
    }

    fn compiled(&mut self, llvm: Option<String>, messages: &str) {
        let job = self.compilation.running.take();
        self.compilation.progress = Progress::Idle;
        if !self.compilation.wanted || self.editors.unread().is_some() {
            return;
        }
        if job != Some(Job::new(&self.work)) {
            return self.start_compiling();
        }
        self.show_c_problems(compiler::problems(messages, &self.work.c));
        let then_run = std::mem::take(&mut self.compilation.then_run);
        match llvm {
            Some(llvm) => {
                self.editors.llvm.replace(&llvm);
                self.read_editor(Language::Llvm);
                self.work.llvm_edited = false;
                self.work.step = 0;
                self.save();
                self.llvm_changed();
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
