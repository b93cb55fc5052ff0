//! `cargo xtask`: reads the command line and starts the task.

use std::process::ExitCode;

use xtask::{bench, compat, conformance, package, part, serve, site, test};

const USAGE: &str = "\
Usage: cargo xtask TASK

  serve [--port N]             Build the playground and serve it
  dist                         Write the static site to dist/
  package                      Build the npm package
  test [STAGE...]              Run the lints and every test, or only the stages named
  compat check [PART...]       Check the build against what each release promised
  compat add REV [PART...]     Freeze what a revision offers, in tests/compat
  conformance [PART [ARG...]]  Run the long checks against public test suites
  bench [PART [ARG...]]        Measure speed against peers
  setup                        Only install what the tests need

Each task first installs what it needs. Tools are kept in ~/.cache/ll2acl2/tools.
If LL2ACL2 names a built command line, compat, conformance and bench use that one.";

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let (task, rest) = match args.split_first() {
        Some((task, rest)) => (task.as_str(), rest),
        None => ("help", &[][..]),
    };
    let outcome = match (task, rest) {
        ("serve", _) => serve::run(rest),
        ("dist", []) => site::dist(),
        ("package", []) => package::run(),
        ("test", _) => test::run(rest),
        ("compat", _) => compat::run(rest),
        ("conformance", _) => part::run(conformance::PARTS, rest),
        ("bench", _) => part::run(bench::PARTS, rest),
        ("setup", []) => test::install(),
        ("help" | "--help" | "-h", _) => {
            println!("{USAGE}\n\nStages of test: {}", test::stage_names());
            println!("Parts of compat: {}", compat::part_names());
            println!(
                "\nParts of conformance:\n{}",
                part::list(conformance::PARTS)
            );
            println!("Parts of bench:\n{}", part::list(bench::PARTS));
            Ok(())
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
