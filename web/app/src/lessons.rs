//! The lessons: SSA as functional programming. Text between backticks is code.

use ll2acl2_protocol::Work;

use crate::gallery::Program;

pub struct Lesson {
    /// Links hold this for ever.
    pub key: &'static str,
    pub title: &'static str,
    pub text: &'static str,
    pub exercise: &'static str,
    program: Program,
}

impl Lesson {
    pub fn work(&self) -> Work {
        let mut work = self.program.work();
        work.view.lesson = Some(self.key.into());
        work
    }
}

pub fn position(key: &str) -> Option<usize> {
    LESSONS.iter().position(|lesson| lesson.key == key)
}

pub static LESSONS: [Lesson; 7] = [
    Lesson {
        key: "registers",
        title: "Registers are let bindings",
        text: "LLVM assigns each register exactly once, so a register is not a box that changes \
            but a name for a value. Lisp has a form for that, `let*`. Each instruction becomes one \
            binding, and `bits` keeps the result within the register's width.",
        exercise: "Point at `%sum` to find its binding, then press Step and watch it get a value. \
            Now make both arguments `200`. Why is their average 72?",
        program: Program::llvm(include_str!("../../lessons/registers.ll"), &["10", "20"]),
    },
    Lesson {
        key: "blocks",
        title: "Blocks are functions",
        text: "A block runs from top to bottom and then hands control to another, never to get it \
            back. That is a function that ends in a tail call. Its parameters are the registers \
            that it, or a later block, still needs.",
        exercise: "Tick “As functions” above the graph. Then change `%rise` to `sub i32 %b, 1`, \
            and see `up` lose the parameter that it no longer needs.",
        program: Program::llvm(include_str!("../../lessons/blocks.ll"), &["3", "10"]),
    },
    Lesson {
        key: "phis",
        title: "Phis are parameters",
        text: "A `phi` seems to ask where control came from. Turn it round, and each block that \
            jumps there says what the value is: the phi is a parameter, and its operands are the \
            arguments of the calls. No trace of it is left in the ACL2.",
        exercise: "Step into `join` and read the call that the evaluator reports. Change `%n` to \
            `10` and do it again: the same parameter gets another argument.",
        program: Program::llvm(include_str!("../../lessons/phis.ll"), &["7"]),
    },
    Lesson {
        key: "loops",
        title: "Loops are tail calls",
        text: "A back edge is a call like any other, so a loop is a function that calls itself. \
            `triangle_step_0` is one iteration: it returns `done` and the next values of the phis. \
            `triangle_step_0_while` repeats it until `done` is set.",
        exercise: "Press Iteration a few times. `%i` and `%sum` are never assigned, only bound \
            afresh by each call, and the call stack does not grow. Drag the timeline to go back.",
        program: Program::llvm(include_str!("../../lessons/loops.ll"), &["4"]),
    },
    Lesson {
        key: "memory",
        title: "Memory is a value",
        text: "Memory is part of the state `st`, which every function takes last. A `load` is a \
            function of `st`, and a `store` makes a new `st` and leaves the old one as it was. \
            Memory is a record from addresses to bytes, in which zeros are not stored.",
        exercise: "Step through both stores and watch the marked bytes. Then Step back: the older \
            memory is simply an earlier value.",
        program: Program::llvm(include_str!("../../lessons/memory.ll"), &["i32[17, 42]"]),
    },
    Lesson {
        key: "termination",
        title: "Termination and domains",
        text: "ACL2 admits only functions that terminate, and an LLVM loop need not. So the while \
            function is defined with `def::ung`, which also defines its domain: the arguments on \
            which it stops. A theorem about the loop assumes the domain, or proves it.",
        exercise: "Run with `10`. Then try `7`, and press Pause when you have seen enough. Which \
            arguments are in the domain? Change the test to `icmp ult i32 %left, 2` so that all are.",
        program: Program::llvm(include_str!("../../lessons/termination.ll"), &["10"]),
    },
    Lesson {
        key: "theorem",
        title: "From a test to a theorem",
        text: "A run tells you about one input, and “Copy as ACL2 test” has ACL2 check that run. Put \
            variables where the numbers were, and ACL2 checks every run at once. The starter proof \
            brings the rules for that, and shows where a specification goes.",
        exercise: "Choose “Starter proof” above the ACL2, press Copy ACL2, and paste at an ACL2 \
            prompt. Then prove `(thm (implies (and (i32_p a) (i32_p b) (stp st)) (equal (retval \
            (larger a b st)) (max a b))))`. Which arguments break it if `ult` becomes `slt`?",
        program: Program::llvm(include_str!("../../lessons/theorem.ll"), &["3", "8"]),
    },
];
