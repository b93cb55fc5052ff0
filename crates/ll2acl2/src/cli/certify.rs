//! `ll2acl2 certify`.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::Instant;

use crate::acl2::Acl2;
use crate::compiler::{Compiler, Needs};
use crate::failure::{self, Failure, Outcome};
use crate::input::Input;
use crate::report;

const AFTER_HELP: &str = "\
Uses $ACL2, or acl2 on PATH. The first run also certifies the runtime, which is kept.
To keep the certified book, use `translate -o DIR` and make.

Example:
  ll2acl2 certify *.ll --jobs 4";

/// Translate LLVM files, and certify each book with ACL2
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Arguments {
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How many books to certify at once
    #[arg(short, long, value_name = "N", default_value = "1")]
    jobs: NonZeroUsize,
    /// Also certify the functions' views, and their ties to the model
    #[arg(long)]
    view: bool,
    #[command(flatten)]
    compiler: Compiler,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let acl2 = Acl2::find()?;
    let queue = Mutex::new(arguments.files.iter());
    let work = || {
        let paths = std::iter::from_fn(|| queue.lock().ok()?.next());
        paths
            .filter_map(|path| certify(&acl2, path, arguments).err().map(Failure::report))
            .max()
    };
    std::thread::scope(|scope| {
        // As much stack as the main thread has.
        let worker = || {
            std::thread::Builder::new()
                .stack_size(8 << 20)
                .spawn_scoped(scope, work)
                .ok()
        };
        let others: Vec<_> = (1..arguments.jobs.get().min(arguments.files.len()))
            .filter_map(|_| worker())
            .collect();
        let own = work();
        failure::worst(
            others
                .into_iter()
                .map(|other| other.join().expect("a worker does not panic"))
                .chain([own]),
        )
    })
}

fn certify(acl2: &Acl2, path: &Path, arguments: &Arguments) -> Outcome {
    let needs = if arguments.view {
        Needs::Variables
    } else {
        Needs::Code
    };
    let input = Input::read_with(path, &arguments.compiler, needs)?;
    let session = input.session_of(None, arguments.view)?;
    let start = Instant::now();
    acl2.certify(
        &input,
        session.translation(),
        "",
        arguments.view.then(|| session.views()),
    )?;
    report::print(format!(
        "certified {} in {:.1} s\n",
        path.display(),
        start.elapsed().as_secs_f64()
    ))
}
