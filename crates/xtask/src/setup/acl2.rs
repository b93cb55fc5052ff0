//! ACL2 with its community books, and the cure for a fault in Debian 12's packages of them.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result};

use super::system;
use crate::{batch, shell};

const DEBIAN_BOOKS: &str = "/usr/share/acl2-8.5dfsg/books";
/// The time that the books which Debian patched carry, in seconds since 1970.
const SHIPPED_TIME: u64 = 1_673_830_970;
/// The time that their certificates record. ACL2 refuses a book whose time differs.
const CERTIFIED_TIME: u64 = 1_673_840_582;

pub fn acl2() -> Result<()> {
    system::install(&[system::ACL2])?;
    if !is_debians() {
        return Ok(());
    }
    let mended = mend_book_times(Path::new(DEBIAN_BOOKS)).with_context(|| {
        format!(
            "Debian's ACL2 books carry times that their certificates do not record, so nothing \
             that uses them certifies. Run this and then try again:\n\n  \
             sudo find {DEBIAN_BOOKS} -name '*.lisp' -newermt @{} ! -newermt @{SHIPPED_TIME} \
             -exec touch -d @{CERTIFIED_TIME} {{}} +\n\nMending them failed",
            SHIPPED_TIME - 1
        )
    })?;
    if mended > 0 {
        eprintln!(
            "Set the times of {mended} books in {DEBIAN_BOOKS} to what their certificates \
             record. As Debian ships them, nothing that uses them certifies."
        );
    }
    Ok(())
}

pub(super) fn is_installed() -> bool {
    // Debian packages the books, their sources and their certificates apart from the prover.
    let has = |file| {
        Path::new(DEBIAN_BOOKS)
            .join("coi/defung")
            .join(file)
            .exists()
    };
    if is_debians() {
        return ["defung.lisp", "defung.cert", "defung.o"]
            .into_iter()
            .all(has);
    }
    program().is_some()
}

fn program() -> Option<PathBuf> {
    shell::find_program(shell::variable("ACL2").unwrap_or_else(|| "acl2".into()))
}

fn is_debians() -> bool {
    let real_path = program().and_then(|path| path.canonicalize().ok());
    real_path.is_some_and(|path| path == Path::new("/usr/bin/acl2"))
        && Path::new("/usr/lib/acl2-8.5dfsg").is_dir()
}

/// Gives the number of books that it changed.
fn mend_book_times(books: &Path) -> Result<usize> {
    let mut mended = 0;
    for book in batch::files_under(books, "lisp")? {
        if book.metadata()?.modified()? == time(SHIPPED_TIME)
            && book.with_extension("cert").exists()
        {
            File::open(&book)?.set_modified(time(CERTIFIED_TIME))?;
            mended += 1;
        }
    }
    Ok(mended)
}

fn time(seconds: u64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs(seconds)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_patched_books_with_certificates_are_mended() {
        let books = tempfile::tempdir().unwrap();
        let files = [
            ("patched.lisp", SHIPPED_TIME, CERTIFIED_TIME),
            ("patched.cert", SHIPPED_TIME, SHIPPED_TIME),
            ("uncertified.lisp", SHIPPED_TIME, SHIPPED_TIME),
            ("sound.lisp", 1000, 1000),
            ("sound.cert", 1000, 1000),
        ];
        for (name, before, _) in files {
            let file = File::create(books.path().join(name)).unwrap();
            file.set_modified(time(before)).unwrap();
        }
        assert_eq!(mend_book_times(books.path()).unwrap(), 1);
        for (name, _, after) in files {
            let metadata = books.path().join(name).metadata().unwrap();
            assert_eq!(metadata.modified().unwrap(), time(after), "{name}");
        }
    }
}
