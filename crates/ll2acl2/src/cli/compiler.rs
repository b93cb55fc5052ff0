//! How a C file is compiled: `-O` and `--cflags`.

use clap::ValueEnum;

#[derive(clap::Args)]
pub struct Compiler {
    /// How far to optimise C. ssa is the program as written, with its locals in registers [default: 1]
    #[arg(short = 'O', value_name = "LEVEL", overrides_with = "level")]
    level: Option<Level>,
    /// More flags for clang, as in "-DN=8 -I include" (may be repeated)
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true, value_parser = Flags::parse)]
    cflags: Vec<Flags>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Level {
    #[value(name = "0")]
    O0,
    Ssa,
    #[value(name = "1")]
    O1,
    #[value(name = "2")]
    O2,
    #[value(name = "3")]
    O3,
    S,
}

/// What a command needs to know of the C. The page compiles alike.
#[derive(Clone, Copy, PartialEq)]
pub enum Needs {
    Code,
    /// The line of each instruction, and the names and types of variables.
    Variables,
    /// All that a checked run uses.
    Checks,
}

#[derive(Clone)]
struct Flags {
    text: String,
    words: Vec<String>,
}

impl Flags {
    /// Quotes and backslashes work as in a shell, but nothing is expanded.
    fn parse(text: &str) -> Result<Self, &'static str> {
        let words = shlex::split(text).ok_or("a quote or a backslash is left open")?;
        let text = text.to_owned();
        Ok(Self { text, words })
    }
}

impl Level {
    /// What follows clang's `-O`. `ssa` is then made from that output.
    pub fn of_clang(self) -> &'static str {
        match self {
            Self::O0 | Self::Ssa => "0",
            Self::O1 => "1",
            Self::O2 => "2",
            Self::O3 => "3",
            Self::S => "s",
        }
    }
}

impl Compiler {
    /// The optimiser deletes or disguises faults, so by default a check gets none of it.
    pub fn level(&self, needs: Needs) -> Level {
        self.level.unwrap_or(match needs {
            Needs::Checks => Level::O0,
            _ => Level::O1,
        })
    }

    /// As they were typed.
    pub fn cflags(&self) -> String {
        let texts: Vec<_> = self.cflags.iter().map(|it| it.text.as_str()).collect();
        texts.join(" ")
    }

    /// The user's come last, so that they win.
    pub fn flags(&self, needs: Needs) -> Vec<String> {
        let level = self.level(needs);
        let needs = if level == Level::Ssa {
            Needs::Variables
        } else {
            needs
        };
        let optimise = format!("-O{}", level.of_clang());
        let mut flags = vec!["-S", "-emit-llvm", &optimise, "-fno-discard-value-names"];
        // With the folder given as `.`, a link does not name it.
        flags.extend(match needs {
            Needs::Code => &[][..],
            Needs::Variables | Needs::Checks => &["-g", "-fdebug-compilation-dir=."],
        });
        if needs == Needs::Checks && level == Level::O0 {
            // Alone, this only marks where each scope ends, as optimised code does anyway.
            flags.extend(["-Xclang", "-fsanitize-address-use-after-scope"]);
        }
        if level == Level::Ssa {
            // glibc's macros would turn `isdigit` into a look at the locale's table.
            flags.push("-D__NO_CTYPE");
        }
        let own = self.cflags.iter().flat_map(|it| &it.words);
        flags.extend(own.map(String::as_str).chain(["-o", "-"]));
        flags.into_iter().map(str::to_owned).collect()
    }
}
