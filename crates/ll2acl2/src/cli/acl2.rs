//! Runs real ACL2, over a runtime that is certified once and kept in a cache.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

use ll2acl2::certify::{ANY_PATH, RUNTIME_FOLDER, RuntimeBook, runtime_books};
use ll2acl2::{Diagnostic, Span, Translation, Views};

use crate::failure::{Failure, Outcome, Status};
use crate::input::Input;
use crate::report;

const INSTALL: &str =
    "on Debian or Ubuntu: sudo apt-get install acl2 acl2-books acl2-books-certs acl2-books-source";

/// Debian 12 patched some books after certifying them, and ACL2 knows a book by its time.
const DEBIAN_CURE: &str = "\
ACL2's own books do not match their certificates. Debian 12's packages have this fault; the cure is:
  sudo find /usr/share/acl2-8.5dfsg/books -name '*.lisp' -newermt @1673830969 ! -newermt @1673830970 -exec touch -d @1673840582 {} +";

/// GCL compiles through gcc, which takes several times as long as the proofs. Optimising a book of
/// more bytes than this costs more than it saves.
const LARGEST_OPTIMISED_BOOK: usize = 20_000;
const DO_NOT_OPTIMISE: &str = "\
:q
#+gcl (setq compiler::*opt-three* \"-O0 -g0 \" compiler::*opt-two* \"-O0 -g0 \")
(lp)
";

/// Lets a recursion go a million calls deep. GCL goes back into ACL2's loop by itself.
const ENLARGE_STACKS: &str = "\
#+gcl :q
#+gcl (setq si::*multiply-stacks* 16)
";

pub struct Acl2 {
    program: PathBuf,
    /// Holds the runtime as this ACL2 certified it, and the folders of books in progress.
    cache: PathBuf,
}

fn failure(message: impl Into<String>) -> Failure {
    Failure::new(Status::Acl2, message)
}

impl Acl2 {
    pub fn find() -> Outcome<Self> {
        let program = match std::env::var_os("ACL2").filter(|name| !name.is_empty()) {
            Some(name) => which::which(&name).map_err(|_| {
                failure(format!(
                    "ACL2 is set to {}, which is not a program",
                    name.display()
                ))
            })?,
            None => which::which("acl2").map_err(|_| {
                failure(format!(
                    "acl2 is not on PATH; set ACL2 to it, or install it\n{INSTALL}"
                ))
            })?,
        };
        let mut hasher = DefaultHasher::new();
        (
            &program,
            fs::metadata(&program).and_then(|file| file.modified()).ok(),
        )
            .hash(&mut hasher);
        runtime_books().hash(&mut hasher);
        let cache = cache_folder().join(format!("runtime-{:016x}", hasher.finish()));
        let cache = std::path::absolute(&cache).unwrap_or(cache);
        Ok(Self { program, cache })
    }

    /// Certifies the book, and any `views`. If there are `forms`, it compiles the book and runs them. Gives all that ACL2 printed.
    pub fn certify(
        &self,
        input: &Input,
        translation: &Translation,
        forms: &str,
        views: Option<&Views>,
    ) -> Outcome<String> {
        let (book, portcullis) = (translation.book(), translation.portcullis());
        let script = if forms.is_empty() {
            format!("{portcullis}(certify-book \"model\" ? nil)\n")
        } else {
            let is_large = book.len() > LARGEST_OPTIMISED_BOOK;
            let compiler = if is_large { DO_NOT_OPTIMISE } else { "" };
            let recurses = translation.has_recursion();
            let stacks = if recurses { ENLARGE_STACKS } else { "" };
            format!("{compiler}{portcullis}(certify-book \"model\" ? t)\n{stacks}{forms}\n")
        };
        self.certify_runtime(&translation.runtime_books())?;
        self.certify_runtime(&views.map_or(Vec::new(), Views::runtime_books))?;
        let _progress = report::spinner(format!("certifying {}", input.name));
        let folder = tempfile::Builder::new()
            .prefix("model-")
            .tempdir_in(&self.cache)
            .map_err(|error| self.broken(error))?;
        link_folder(
            &self.cache.join(RUNTIME_FOLDER),
            &folder.path().join(RUNTIME_FOLDER),
        )
        .map_err(|error| self.broken(error))?;
        let mut books = vec![("model", book.to_owned(), script)];
        for (name, text) in views.into_iter().flat_map(|it| {
            [
                ("model-view", it.book()),
                ("model-tie", it.tie_book("model")),
            ]
        }) {
            books.push((
                name,
                text,
                format!("{portcullis}(certify-book \"{name}\" ? nil)\n"),
            ));
        }
        let (mut log, mut failed) = (String::new(), None);
        for (name, text, script) in books {
            let certified;
            (certified, log) = self.certify_book(folder.path(), name, &text, &script)?;
            if !certified {
                failed = Some(name);
                break;
            }
        }
        let Some(failed) = failed else {
            return Ok(log);
        };
        let hint = format!(
            "this is a fault in ll2acl2 or in this ACL2; the log is {}",
            folder.keep().join(format!("{failed}.log")).display()
        );
        let error = match (failed, translation.failed_definition(&log)) {
            ("model", Some((name, span))) => {
                Diagnostic::error(span, format!("ACL2 did not admit `{name}`"))
            }
            ("model", None) => Diagnostic::error(Span::default(), "ACL2 did not certify the book"),
            _ => Diagnostic::error(
                Span::default(),
                "ACL2 did not certify the views and their ties",
            ),
        };
        report::diagnostics(
            input,
            &[error.with_hint(known_cure(&log).map_or(hint, str::to_owned))],
        );
        Err(Failure::reported(Status::Acl2))
    }

    fn certify_runtime(&self, books: &[RuntimeBook]) -> Outcome {
        let folder = self.cache.join(RUNTIME_FOLDER);
        fs::create_dir_all(&folder).map_err(|error| self.broken(error))?;
        for book in books {
            // ACL2 compiles after it writes the certificate, so that alone does not show a finished book.
            let ready = folder.join(format!("{}.ready", book.name));
            let lock = File::create(folder.join(format!("{}.lock", book.name)))
                .map_err(|error| self.broken(error))?;
            lock.lock().map_err(|error| self.broken(error))?;
            if ready.exists() {
                continue;
            }
            let _progress = report::spinner(format!(
                "certifying the runtime book {} (once only)",
                book.name
            ));
            let script = format!("{}(certify-book \"{}\" ? t)\n", book.portcullis, book.name);
            let (certified, log) = self.certify_book(&folder, &book.name, &book.text, &script)?;
            if !certified {
                let path = folder.join(format!("{}.log", book.name));
                let cure = known_cure(&log)
                    .map(|cure| format!("\n{cure}"))
                    .unwrap_or_default();
                return Err(failure(format!(
                    "ACL2 did not certify the runtime book {}; the log is {}{cure}",
                    book.name,
                    path.display()
                )));
            }
            File::create(ready).map_err(|error| self.broken(error))?;
        }
        Ok(())
    }

    /// ACL2 exits with 0 when a proof fails, so success is a new certificate.
    fn certify_book(
        &self,
        folder: &Path,
        name: &str,
        text: &str,
        script: &str,
    ) -> Outcome<(bool, String)> {
        let file = |extension| folder.join(format!("{name}.{extension}"));
        let attempt = || {
            _ = fs::remove_file(file("cert"));
            fs::write(file("lisp"), text)?;
            fs::write(file("script"), [ANY_PATH, script].concat())?;
            let log = File::create(file("log"))?;
            let mut acl2 = Command::new(&self.program);
            acl2.current_dir(folder).env("ACL2_CUSTOMIZATION", "NONE");
            acl2.stdin(File::open(file("script"))?)
                .stderr(log.try_clone()?)
                .stdout(log)
                .status()?;
            Ok((
                file("cert").exists(),
                String::from_utf8_lossy(&fs::read(file("log"))?).into_owned(),
            ))
        };
        attempt().map_err(|error| self.broken(error))
    }

    fn broken(&self, error: io::Error) -> Failure {
        failure(format!(
            "cannot run {} in {}: {error}",
            self.program.display(),
            self.cache.display()
        ))
    }
}

fn cache_folder() -> PathBuf {
    let setting = |name| {
        std::env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    let caches = setting("XDG_CACHE_HOME").or_else(|| Some(std::env::home_dir()?.join(".cache")));
    setting("LL2ACL2_CACHE")
        .unwrap_or_else(|| caches.unwrap_or_else(std::env::temp_dir).join("ll2acl2"))
}

fn link_folder(original: &Path, link: &Path) -> io::Result<()> {
    #[cfg(unix)]
    use std::os::unix::fs::symlink;
    #[cfg(windows)]
    use std::os::windows::fs::symlink_dir as symlink;
    symlink(original, link)
}

fn known_cure(log: &str) -> Option<&'static str> {
    let words = log.split_whitespace().collect::<Vec<_>>().join(" ");
    if words.contains("book-hash") && words.contains("acl2-8.5dfsg") {
        Some(DEBIAN_CURE)
    } else if words.contains("(SYSTEM \"") {
        Some("GCL could not compile: it needs gcc")
    } else {
        (words.contains("coi/defung") && words.contains("does not exist"))
            .then_some("ACL2's community books are missing; install and certify coi/defung/defung")
    }
}
