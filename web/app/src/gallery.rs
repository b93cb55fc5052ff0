//! The built-in examples. `npm run examples` makes the LLVM of those that are written in C.

use ll2acl2_protocol::{Pane, Work};

pub struct Example {
    pub title: &'static str,
    pub about: &'static str,
    pub program: Program,
}

#[derive(Clone, Copy)]
pub struct Program {
    pub c: &'static str,
    /// What follows `-O`.
    pub level: &'static str,
    pub show_view: bool,
    pub llvm: &'static str,
    pub function: Option<&'static str>,
    pub arguments: &'static [&'static str],
    pub hidden: &'static [Pane],
}

/// These leave the picture of the heap most of the page.
pub const ALL_BUT_VARIABLES: &[Pane] = &[Pane::Llvm, Pane::Graph, Pane::Acl2, Pane::Memory];

impl Program {
    pub const fn llvm(llvm: &'static str, arguments: &'static [&'static str]) -> Self {
        Self {
            c: "",
            level: "1",
            show_view: false,
            llvm,
            function: None,
            arguments,
            hidden: &[Pane::Memory],
        }
    }

    pub fn work(&self) -> Work {
        let mut work = Work {
            c: self.c.into(),
            llvm: self.llvm.into(),
            show_view: self.show_view,
            ..Work::fresh()
        };
        work.call.function = self.function.map(String::from);
        work.call.arguments = self.arguments.iter().map(|&text| text.into()).collect();
        work.view.pane = match self.show_view {
            true => Pane::Acl2,
            false if self.hidden == ALL_BUT_VARIABLES => Pane::Variables,
            false => Pane::Llvm,
        };
        work.set_level(self.level);
        work.hide(self.hidden);
        work
    }
}

/// The path is from `web/`, without its ending. A level is the one that the file's name ends in.
macro_rules! from_c {
    ($path:literal, $arguments:expr) => {
        Program {
            c: include_str!(concat!("../../", $path, ".c")),
            ..Program::llvm(include_str!(concat!("../../", $path, ".ll")), &$arguments)
        }
    };
    ($path:literal, $level:literal, $arguments:expr) => {
        Program {
            c: include_str!(concat!("../../", $path, "-O", $level, ".c")),
            level: $level,
            ..Program::llvm(
                include_str!(concat!("../../", $path, "-O", $level, ".ll")),
                &$arguments,
            )
        }
    };
}
pub(crate) use from_c;

/// A first visit opens the first.
pub static EXAMPLES: [Example; 15] = [
    Example {
        title: "Counting",
        about: "One loop over an array",
        program: from_c!(
            "examples/occurrences",
            ["399", "8", "[20, -1, 399, 399, 75, 0, 234, 399]"]
        ),
    },
    Example {
        title: "Summing an array",
        about: "Its view: the ACL2 that you would write",
        program: Program {
            show_view: true,
            ..from_c!("examples/sum", "ssa", ["[3, 1, 4, 1, 5]", "5"])
        },
    },
    Example {
        title: "Greatest common divisor",
        about: "Two phis that trade places",
        program: from_c!("examples/gcd", ["1071", "462"]),
    },
    Example {
        title: "Word count",
        about: "A string as an argument",
        program: from_c!("examples/words", ["\"SSA is functional programming\""]),
    },
    Example {
        title: "Binary search",
        about: "A loop that can end early",
        program: from_c!(
            "examples/search",
            ["13", "8", "[2, 3, 5, 7, 11, 13, 17, 19]"]
        ),
    },
    Example {
        title: "Insertion sort",
        about: "Nested loops that write memory",
        program: from_c!("examples/sort", ["6", "[31, 4, 15, 9, 26, 5]"]),
    },
    Example {
        title: "Calculator",
        about: "A switch inside a loop",
        program: from_c!("examples/calculator", ["3", "\"+*-/\""]),
    },
    Example {
        title: "Fibonacci",
        about: "Recursion and the call stack",
        program: from_c!("examples/fibonacci", ["7"]),
    },
    Example {
        title: "Linked list",
        about: "malloc, pointers and printf",
        program: from_c!("examples/list", ["4"]),
    },
    Example {
        title: "Reversing a list",
        about: "Step by lines, and watch the arrows turn",
        program: Program {
            hidden: ALL_BUT_VARIABLES,
            ..from_c!("examples/reverse", "0", [])
        },
    },
    Example {
        title: "Growing a tree",
        about: "Recursion that builds on the heap",
        program: Program {
            hidden: ALL_BUT_VARIABLES,
            ..from_c!("examples/tree", "0", [])
        },
    },
    Example {
        title: "Use after free",
        about: "Undefined behaviour, and its origin",
        program: from_c!("examples/freed", "0", []),
    },
    Example {
        title: "CRC-32",
        about: "Bit twiddling, best seen in hex",
        program: from_c!("examples/crc32", ["\"123456789\""]),
    },
    Example {
        title: "Reading a number",
        about: "A loop with three exits",
        program: Program::llvm(include_str!("../../examples/exits.ll"), &["\"2014\""]),
    },
    Example {
        title: "Taking turns",
        about: "An irreducible cycle",
        program: Program::llvm(include_str!("../../examples/irreducible.ll"), &["7", "1"]),
    },
];
