//! The command line.

mod acl2;
mod c_overlay;
mod call;
mod certify;
mod cfg;
mod check;
mod compiler;
mod failure;
mod finding;
mod input;
mod link;
mod report;
mod run;
mod run_report;
mod trace;
mod translate;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use failure::Outcome;

const AFTER_HELP: &str = "\
FILE is LLVM text (.ll), C (.c, through clang), bitcode (.bc, through llvm-dis),
or - for standard input.

Examples:
  ll2acl2 translate count.ll              print the book
  ll2acl2 translate count.c -o count      write a folder in which `make` certifies it
  ll2acl2 certify count.ll                certify it with ACL2
  ll2acl2 run gcd.ll 1071 462             run it

Environment:
  ACL2, CLANG, LLVM_DIS   the programs to use, in place of those on PATH
  LL2ACL2_CACHE           where the certified runtime is kept

Exit status:
  0 done, 1 input refused, 2 wrong usage, 3 the run trapped, 4 ACL2 failed or is missing";

/// Translates LLVM to ACL2 models that certify with no help, and runs them.
#[derive(Parser)]
#[command(name = "ll2acl2", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Arguments),
    Translate(translate::Arguments),
    Certify(certify::Arguments),
    Run(run::Arguments),
    Cfg(cfg::Arguments),
    Link(link::Arguments),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(ll2acl2 completions bash)")]
    Completions {
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Check(arguments) => check::run(&arguments),
        Command::Translate(arguments) => translate::run(&arguments),
        Command::Certify(arguments) => certify::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Cfg(arguments) => cfg::run(&arguments),
        Command::Link(arguments) => link::run(&arguments),
        Command::Completions { shell } => completions(shell),
    };
    outcome.map_or_else(|failure| failure.report().into(), |()| ExitCode::SUCCESS)
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "ll2acl2", &mut script);
    report::print(script)
}
