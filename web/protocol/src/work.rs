//! All that the user has made and chosen: what is saved, and what a link holds.
//!
//! Browsers keep this as JSON for ever. Add fields with defaults; never rename or reuse one.

use serde::{Deserialize, Serialize};

use crate::Book;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    pub c: String,
    pub llvm: String,
    /// The LLVM is not clang's output for this C.
    pub llvm_edited: bool,
    /// What follows `-O`.
    pub optimization: String,
    /// Locals then go to registers. It counts only at level 0, which is what an older page shows.
    pub ssa: bool,
    /// More flags for clang, as typed.
    pub cflags: String,
    pub pointer_bits: u32,
    pub omit_runtime: bool,
    /// The ACL2 pane holds the views and their ties, in place of the model and its lemmas.
    pub show_view: bool,
    pub call: Call,
    /// LLVM lines.
    pub breakpoints: Vec<u32>,
    pub step: u64,
    pub view: View,
    /// The C has changed since it last compiled, so the LLVM is of an older program.
    pub outdated: bool,
    /// The keys of the panes that are folded away.
    pub hidden: Vec<String>,
    /// `view.pane` has the whole page.
    pub maximised: bool,
    /// The controls that a beginner does not need are left out.
    pub brief: bool,
    pub overlay: Overlay,
    pub notes: Option<Notes>,
}

impl Default for Work {
    fn default() -> Self {
        Self {
            c: String::new(),
            llvm: String::new(),
            llvm_edited: false,
            optimization: "1".into(),
            ssa: false,
            cflags: String::new(),
            pointer_bits: 64,
            omit_runtime: false,
            show_view: false,
            call: Call::default(),
            breakpoints: Vec::new(),
            step: 0,
            view: View::default(),
            outdated: false,
            hidden: Vec::new(),
            maximised: false,
            brief: false,
            overlay: Overlay::None,
            notes: None,
        }
    }
}

impl Work {
    /// What new work starts from. `default` is for the fields that older work lacks.
    pub fn fresh() -> Self {
        let mut work = Self::default();
        (work.call.checked, work.call.source_types) = (true, true);
        (work.view.radix, work.brief) = (Radix::ByType, true);
        work.hide(&[Pane::Memory]);
        work
    }

    /// Shows all the others.
    pub fn hide(&mut self, panes: &[Pane]) {
        self.hidden = panes.iter().map(|pane| pane.key().into()).collect();
    }

    pub fn is_hidden(&self, pane: Pane) -> bool {
        self.hidden.iter().any(|key| key == pane.key())
    }

    /// As the command line's `-O` takes it.
    pub fn level(&self) -> &str {
        match self.optimization.as_str() {
            "0" if self.ssa => "ssa",
            level => level,
        }
    }

    /// What the ACL2 pane holds.
    pub fn book(&self) -> Book {
        match self.show_view {
            true => Book::OfViews(self.view.document),
            false => Book::OfModel(self.view.document),
        }
    }

    pub fn set_level(&mut self, level: &str) {
        self.ssa = level == "ssa";
        self.optimization = if self.ssa { "0" } else { level }.into();
    }
}

/// A call to run, as typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Call {
    pub function: Option<String>,
    pub arguments: Vec<String>,
    /// Each as `ll2acl2 run --store` takes it.
    pub stores: Vec<String>,
    /// The run stops at undefined behaviour.
    pub checked: bool,
    /// The arguments are for the source's parameters, where those are known, and not for LLVM's.
    pub source_types: bool,
}

/// A lesson: Markdown to read, and a task with the checks that a right answer passes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Notes {
    pub title: String,
    pub text: String,
    pub task: String,
    pub checks: Vec<Check>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Check {
    /// The key of a [`CheckKind`]. One from a later release must not pass for another.
    pub kind: String,
    pub subject: String,
    pub expected: String,
    pub reply: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    /// The pane in front, where only one or two are shown.
    pub pane: Pane,
    pub graph_function: Option<String>,
    /// The graph is drawn as functions.
    pub functions: bool,
    pub document: Document,
    pub radix: Radix,
    pub debug_info: bool,
    pub lesson: Option<String>,
}

/// An enum that is stored by its keys and shown by its labels. The first choice is the default.
pub trait Choice: Copy + PartialEq + Default + 'static {
    const ALL: &[Self];

    fn key(self) -> &'static str;

    fn label(self) -> &'static str;

    /// A key from a later release gives the default.
    fn from_key(key: &str) -> Self {
        let known = Self::ALL.iter().find(|choice| choice.key() == key);
        known.copied().unwrap_or_default()
    }
}

macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $key:literal $label:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(from = "String", into = "&str")]
        pub enum $name { $($variant,)* }

        impl Choice for $name {
            const ALL: &[Self] = &[$(Self::$variant,)*];

            fn key(self) -> &'static str {
                match self { $(Self::$variant => $key,)* }
            }

            fn label(self) -> &'static str {
                match self { $(Self::$variant => $label,)* }
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::ALL[0]
            }
        }

        impl From<String> for $name {
            fn from(key: String) -> Self {
                Self::from_key(&key)
            }
        }

        impl From<$name> for &str {
            fn from(choice: $name) -> Self {
                choice.key()
            }
        }
    };
}

choice!(Pane {
    Llvm = "llvm" "LLVM",
    C = "c" "C",
    Graph = "graph" "Graph",
    Acl2 = "acl2" "ACL2",
    Evaluator = "evaluator" "Evaluator",
    Variables = "variables" "Variables",
    Memory = "memory" "Memory",
});

choice!(
    /// The text in the ACL2 pane. Of the views, the first two are the definitions and the ties.
    Document {
        Model = "model" "Model",
        Lemmas = "lemmas" "Lemmas",
        Proof = "proof" "Starter proof",
    }
);

choice!(Radix {
    Unsigned = "unsigned" "Unsigned",
    Signed = "signed" "Signed",
    Hex = "hex" "Hex",
    ByType = "type" "By type",
});

choice!(Overlay {
    None = "" "No overlay",
    Dominators = "dominators" "Dominators",
    Frontiers = "frontiers" "Frontiers",
    LiveValues = "live" "Live values",
});

choice!(CheckKind {
    Returns = "returns" "A call returns",
    Prints = "prints" "A call prints",
    Leaves = "leaves" "A call leaves its array as",
    Undefined = "undefined" "A call is undefined",
    Llvm = "llvm" "The LLVM has",
    Takes = "takes" "An ACL2 function takes",
});

choice!(
    /// How the bytes of memory are grouped into values.
    Word {
        I32 = "i32" "i32",
        I64 = "i64" "i64",
        I16 = "i16" "i16",
        I8 = "i8" "i8",
        Text = "text" "Text",
    }
);

choice!(Theme {
    System = "system" "Auto",
    Light = "light" "Light",
    Dark = "dark" "Dark",
});
