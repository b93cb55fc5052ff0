//! `ll2acl2 translate`.

use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use ll2acl2::certify::book_name;

use crate::compiler::{Compiler, Level, Needs};
use crate::failure::{Failure, Outcome, Status};
use crate::input::Input;
use crate::report;

const EXAMPLES: &str = "\
Examples:
  ll2acl2 translate count.ll --function occurrences
  ll2acl2 translate count.c -O ssa --view
  ll2acl2 translate count.ll --self-contained > count.lisp     then, in ACL2: (ld \"count.lisp\")
  ll2acl2 translate count.ll -o count && make -C count
  ll2acl2 translate count.ll -o count --starter occurrences    then edit count/count-proof.lisp";

/// Print the ACL2 model of an LLVM file
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    file: PathBuf,
    /// Translate only this function and what it needs
    #[arg(long, value_name = "F")]
    function: Option<String>,
    /// Print text for a bare ACL2 prompt, runtime included
    #[arg(long, conflicts_with = "output")]
    self_contained: bool,
    /// Add the functions' views, and the proofs that tie them to the model; alone, print only the views
    #[arg(long)]
    view: bool,
    /// Add a book of lemmas about the model's loops; alone, print only that book
    #[arg(long)]
    lemmas: bool,
    /// Add a book in which to start a proof about F, from its view if it has one; without -o, print only that book, which needs --view to start from the view
    #[arg(long, value_name = "F", conflicts_with = "self_contained")]
    starter: Option<String>,
    /// Write the book, the runtime books and a Makefile into this folder
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    #[command(flatten)]
    compiler: Compiler,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let name = arguments.file.file_stem().unwrap_or_default();
    let (name, starter) = (name.to_string_lossy(), arguments.starter.as_deref());
    let uses_views = arguments.view || starter.is_some() && may_start_from_view(arguments, &name);
    let needs = match uses_views {
        true => Needs::Variables,
        false => Needs::Code,
    };
    let input = Input::read_with(&arguments.file, &arguments.compiler, needs)?;
    // The process is about to end, and freeing a large module piece by piece is slow.
    let session =
        ManuallyDrop::new(input.session_of(arguments.function.as_deref(), arguments.view)?);
    let (translation, lemmas) = (session.translation(), arguments.lemmas);
    let refuse = |error| input.refuse(&[error]);
    let views = uses_views.then(|| session.views());
    let Some(folder) = &arguments.output else {
        return report::print(match (starter, views, lemmas, arguments.self_contained) {
            (Some(function), Some(views), ..) => {
                views.starter_book(&name, function).map_err(refuse)?
            }
            (Some(function), None, ..) => {
                if session.views().has(function) {
                    report::note(&format!(
                        "{function} has a view; add --view to start from that"
                    ));
                }
                translation.starter_book(&name, function).map_err(refuse)?
            }
            (_, Some(views), _, true) => views.self_contained_with_ties(),
            (_, Some(views), _, false) => views.book(),
            (_, _, true, true) => translation.self_contained_with_lemmas(),
            (_, _, true, false) => translation.lemma_book(&name),
            (_, _, false, true) => translation.self_contained(),
            (_, _, false, false) => translation.book().to_owned(),
        });
    };
    let mut files = match views {
        Some(views) => views.files(&name, lemmas, starter).map_err(refuse)?,
        None if lemmas || starter.is_some() => {
            (translation.files_with_lemmas(&name, starter)).map_err(refuse)?
        }
        None => translation.files(&name),
    };
    keep_proof_in_progress(folder, &book_name(&name), &mut files);
    write_files(folder, &files).map_err(|error| {
        Failure::new(
            Status::Refused,
            format!("cannot write to {}: {error}", folder.display()),
        )
    })
}

/// Without `--view`, a script or a proof in progress may rest on a starter that needs no tie.
fn may_start_from_view(arguments: &Arguments, name: &str) -> bool {
    let Some(folder) = &arguments.output else {
        return arguments.compiler.level(Needs::Code) == Level::Ssa;
    };
    let book = book_name(name);
    let proof = std::fs::read_to_string(folder.join(format!("{book}-proof.lisp")));
    proof.map_or(true, |text| text.contains(&format!("\"{book}-tie\"")))
}

/// Once a starter is written, it is the user's.
fn keep_proof_in_progress(folder: &Path, book: &str, files: &mut Vec<(String, String)>) {
    let proof = format!("{book}-proof.");
    files.retain(|(name, _)| {
        let path = folder.join(name);
        let is_users = name.starts_with(&proof) && path.exists();
        if is_users && name.ends_with(".lisp") {
            report::note(&format!("kept {}, which was there", path.display()));
        }
        !is_users
    });
}

/// Writes every file before it puts any in place. One that is unchanged keeps its time, and so its certificate.
fn write_files(folder: &Path, files: &[(String, String)]) -> io::Result<()> {
    let mut changed = Vec::new();
    for (name, contents) in files {
        let path = folder.join(name);
        match std::fs::read(&path) {
            Ok(old) if old == contents.as_bytes() => {}
            Ok(old) if name == "Makefile" && !is_same_kind(&old, contents) => {
                return Err(io::Error::other(
                    "it holds a Makefile that ll2acl2 did not write; choose another folder",
                ));
            }
            Err(error) if error.kind() == io::ErrorKind::IsADirectory => {
                return Err(io::Error::other(format!("{name} is a folder")));
            }
            _ => changed.push((path, contents)),
        }
    }
    let mut staged = Vec::new();
    for (path, contents) in changed {
        let parent = path.parent().unwrap_or(folder);
        std::fs::create_dir_all(parent)?;
        // Opened like any new file, so that it gets the usual permissions.
        let mut file =
            tempfile::Builder::new().make_in(parent, |path| std::fs::File::create_new(path))?;
        file.write_all(contents.as_bytes())?;
        staged.push((file, path));
    }
    staged
        .into_iter()
        .try_for_each(|(file, path)| file.persist(path).map(drop).map_err(|error| error.error))
}

/// Our Makefiles all start with the same line.
fn is_same_kind(old: &[u8], new: &str) -> bool {
    new.lines()
        .next()
        .is_some_and(|first| old.starts_with(first.as_bytes()))
}
