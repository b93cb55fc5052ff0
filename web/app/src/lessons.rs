//! The two courses. A lesson's notes are `web/lessons/KEY.md`: its title, its text, and then under
//! `## Task` and `## Checks` its task, and a line `KIND | SUBJECT | EXPECTED | REPLY` for each check.

use std::ops::Range;

use ll2acl2_protocol::{Check, Notes, Overlay, Pane, Work};

use crate::gallery::{Program, from_c};

pub struct Lesson {
    /// Links hold this for ever.
    pub key: &'static str,
    markdown: &'static str,
    program: Program,
    overlay: Overlay,
}

impl Lesson {
    pub fn work(&self) -> Work {
        let mut work = self.program.work();
        (work.view.lesson, work.overlay) = (Some(self.key.into()), self.overlay);
        // Live values are to be read beside the parameters.
        work.view.functions = self.overlay == Overlay::LiveValues;
        match work.c.is_empty() {
            true => work.brief = false,
            false => work.view.pane = Pane::C,
        }
        work
    }

    pub fn notes(&self) -> Notes {
        let mut parts = self
            .markdown
            .split("\n## ")
            .map(|it| it.split_once('\n').unwrap_or_default());
        let mut next = || parts.next().unwrap_or_default();
        let ((title, text), (_, task), (_, checks)) = (next(), next(), next());
        let check = |line: &str| {
            let mut fields = line
                .strip_prefix("- ")?
                .splitn(4, '|')
                .map(|it| it.trim().to_owned());
            Some(Check {
                kind: fields.next()?,
                subject: fields.next()?,
                expected: fields.next()?,
                reply: fields.next()?,
            })
        };
        Notes {
            title: title.trim_start_matches("# ").into(),
            text: text.trim().into(),
            task: task.trim().into(),
            checks: checks.lines().filter_map(check).collect(),
        }
    }
}

/// Of the work's lesson, if it has one that this release knows.
pub fn position(work: &Work) -> Option<usize> {
    let key = work.view.lesson.as_deref()?;
    LESSONS.iter().position(|lesson| lesson.key == key)
}

/// Its own, or else its lesson's.
pub fn notes_of(work: &Work) -> Option<Notes> {
    work.notes
        .clone()
        .or_else(|| Some(LESSONS[position(work)?].notes()))
}

/// Each with its lessons.
pub const COURSES: [(&str, Range<usize>); 2] = [
    ("From C to a proof", 0..8),
    ("SSA is functional programming, in LLVM", 8..15),
];

macro_rules! lesson {
    ($key:literal, $program:expr, hides [$($pane:ident),*] $(, $overlay:ident)?) => {
        Lesson {
            key: $key,
            markdown: include_str!(concat!("../../lessons/", $key, ".md")),
            program: Program { hidden: &[$(Pane::$pane),*], ..$program },
            overlay: [$(Overlay::$overlay,)? Overlay::None][0],
        }
    };
}

macro_rules! in_llvm {
    ($key:literal, $arguments:expr, hides $hidden:tt) => {
        lesson!($key, Program::llvm(include_str!(concat!("../../lessons/", $key, ".ll")), &$arguments), hides $hidden)
    };
}

const fn viewed(program: Program) -> Program {
    Program {
        show_view: true,
        ..program
    }
}

pub static LESSONS: [Lesson; 15] = [
    lesson!("c-versions", from_c!("lessons/c-versions", "ssa", ["5"]), hides [Graph, Memory]),
    lesson!("c-phis", from_c!("lessons/c-phis", "ssa", ["-4", "0", "9"]), hides [Acl2, Memory], Frontiers),
    lesson!("c-liveness", from_c!("lessons/c-liveness", "ssa", ["3", "12", "5"]), hides [Acl2, Variables, Memory], LiveValues),
    lesson!("c-loops", viewed(from_c!("lessons/c-loops", "ssa", ["[5, 7, 9]", "3"])), hides [Llvm, Graph, Variables, Memory]),
    lesson!("c-memory", from_c!("lessons/c-memory", "ssa", ["[17, 42]"]), hides [Llvm, Graph]),
    lesson!("c-optimiser", from_c!("lessons/c-optimiser", "ssa", ["4", "10"]), hides [Acl2, Memory]),
    lesson!("c-undefined", viewed(from_c!("lessons/c-undefined", "ssa", ["10", "20"])), hides [Graph, Variables, Memory]),
    lesson!("c-proof", viewed(from_c!("lessons/c-proof", "ssa", ["1", "2", "3"])), hides [Llvm, Graph, Memory]),
    in_llvm!("registers", ["10", "20"], hides [Graph, Variables, Memory]),
    in_llvm!("blocks", ["3", "10"], hides [Variables, Memory]),
    in_llvm!("phis", ["7"], hides [Variables, Memory]),
    in_llvm!("loops", ["4"], hides [Variables, Memory]),
    in_llvm!("memory", ["i32[17, 42]"], hides [Graph, Variables]),
    in_llvm!("termination", ["10"], hides [Variables, Memory]),
    in_llvm!("theorem", ["3", "8"], hides [Graph, Variables, Memory]),
];
