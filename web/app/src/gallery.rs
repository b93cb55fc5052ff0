//! The built-in examples. `npm run examples` makes the LLVM of those that are written in C.

use ll2acl2_protocol::{Pane, Work};

pub struct Example {
    pub title: &'static str,
    pub about: &'static str,
    pub program: Program,
}

pub struct Program {
    pub c: &'static str,
    /// What follows `-O`, if not the default.
    pub optimization: Option<&'static str>,
    pub show_view: bool,
    pub llvm: &'static str,
    pub arguments: &'static [&'static str],
}

impl Program {
    pub const fn llvm(llvm: &'static str, arguments: &'static [&'static str]) -> Self {
        Self {
            c: "",
            optimization: None,
            show_view: false,
            llvm,
            arguments,
        }
    }

    pub fn work(&self) -> Work {
        let mut work = Work {
            c: self.c.into(),
            llvm: self.llvm.into(),
            show_view: self.show_view,
            ..Work::fresh()
        };
        work.call.arguments = self.arguments.iter().map(|&text| text.into()).collect();
        if self.show_view {
            work.view.pane = Pane::Acl2;
        }
        if let Some(level) = self.optimization {
            work.set_level(level);
        }
        work
    }
}

macro_rules! from_c {
    ($name:literal, $arguments:expr) => {
        Program {
            c: include_str!(concat!("../../examples/", $name, ".c")),
            optimization: None,
            show_view: false,
            llvm: include_str!(concat!("../../examples/", $name, ".ll")),
            arguments: &$arguments,
        }
    };
}

/// A first visit opens the first.
pub static EXAMPLES: [Example; 13] = [
    Example {
        title: "Counting",
        about: "One loop over an array",
        program: from_c!(
            "occurrences",
            ["399", "8", "i64[20, -1, 399, 399, 75, 0, 234, 399]"]
        ),
    },
    Example {
        title: "Summing an array",
        about: "Its view: the ACL2 that you would write",
        program: Program {
            optimization: Some("ssa"),
            show_view: true,
            ..from_c!("sum-Ossa", ["i32[3, 1, 4, 1, 5]", "5"])
        },
    },
    Example {
        title: "Greatest common divisor",
        about: "Two phis that trade places",
        program: from_c!("gcd", ["1071", "462"]),
    },
    Example {
        title: "Word count",
        about: "A string as an argument",
        program: from_c!("words", ["\"SSA is functional programming\""]),
    },
    Example {
        title: "Binary search",
        about: "A loop that can end early",
        program: from_c!("search", ["13", "8", "i32[2, 3, 5, 7, 11, 13, 17, 19]"]),
    },
    Example {
        title: "Insertion sort",
        about: "Nested loops that write memory",
        program: from_c!("sort", ["6", "i32[31, 4, 15, 9, 26, 5]"]),
    },
    Example {
        title: "Calculator",
        about: "A switch inside a loop",
        program: from_c!("calculator", ["3", "\"+*-/\""]),
    },
    Example {
        title: "Fibonacci",
        about: "Recursion and the call stack",
        program: from_c!("fibonacci", ["7"]),
    },
    Example {
        title: "Linked list",
        about: "malloc, pointers and printf",
        program: from_c!("list", ["4"]),
    },
    Example {
        title: "Use after free",
        about: "Undefined behaviour, and its origin",
        program: Program {
            optimization: Some("0"),
            ..from_c!("freed-O0", [])
        },
    },
    Example {
        title: "CRC-32",
        about: "Bit twiddling, best seen in hex",
        program: from_c!("crc32", ["\"123456789\""]),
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
