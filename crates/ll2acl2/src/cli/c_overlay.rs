//! Shows clang a decoded copy of each C file that is saved as UTF-16 or UTF-32, which it refuses.
//!
//! The copies stand in for their originals by way of clang's virtual file system, so names in
//! messages and the search for headers stay as they would be.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use serde_json::json;
use tempfile::TempDir;

use crate::input::read_all;

pub struct Overlay {
    /// Holds the copies and their list, until this is dropped.
    _folder: TempDir,
    list: PathBuf,
}

impl Overlay {
    /// `text` is the decoded `bytes` of the file at `path`. `None` if clang can read all as it is.
    pub fn new(path: &Path, bytes: &[u8], text: &str) -> io::Result<Option<Self>> {
        let mut copies = decoded_headers(path, text);
        if needs_copy(bytes, text) {
            copies.push((path.to_owned(), text.to_owned()));
        }
        if copies.is_empty() {
            return Ok(None);
        }
        let folder = tempfile::tempdir()?;
        let mut roots = Vec::new();
        for (number, (original, text)) in copies.into_iter().enumerate() {
            let copy = folder.path().join(number.to_string());
            fs::write(&copy, text)?;
            let (name, copy) = (full_name(&original)?, full_name(&copy)?);
            roots.push(json!({"type": "file", "name": name, "external-contents": copy}));
        }
        let list = folder.path().join("overlay.yaml");
        // clang wants its settings before the roots.
        let roots = json!(roots);
        let overlay = format!(r#"{{"version": 0, "use-external-names": false, "roots": {roots}}}"#);
        fs::write(&list, overlay)?;
        Ok(Some(Self {
            _folder: folder,
            list,
        }))
    }

    pub fn flags(&self) -> [&OsStr; 2] {
        ["-ivfsoverlay".as_ref(), self.list.as_ref()]
    }
}

/// Those that need a copy. A header that cannot be read is left to clang, which may not need it.
fn decoded_headers(path: &Path, text: &str) -> Vec<(PathBuf, String)> {
    let (mut copies, mut seen) = (Vec::new(), HashSet::new());
    let mut pending = quoted_includes(path, text);
    while let Some(header) = pending.pop() {
        if header.is_file()
            && header.canonicalize().is_ok_and(|real| seen.insert(real))
            && let Ok(bytes) = File::open(&header).and_then(read_all)
            && let Ok(text) = ll2acl2::decode_c(&bytes)
        {
            pending.extend(quoted_includes(&header, &text));
            if needs_copy(&bytes, &text) {
                copies.push((header, text));
            }
        }
    }
    copies
}

fn quoted_includes(path: &Path, text: &str) -> Vec<PathBuf> {
    let included = |line: &str| {
        let directive = line.trim_start().strip_prefix('#')?.trim_start();
        let quoted = directive.strip_prefix("include")?.trim_start();
        let (name, _) = quoted.strip_prefix('"')?.split_once('"')?;
        Some(path.parent()?.join(name))
    };
    text.split(['\n', '\r']).filter_map(included).collect()
}

/// Wide text has zeros. clang takes other text as bytes, even in the name of a header.
fn needs_copy(bytes: &[u8], text: &str) -> bool {
    bytes.contains(&0) && bytes != text.as_bytes()
}

fn full_name(path: &Path) -> io::Result<String> {
    let name = std::path::absolute(path)?.into_os_string().into_string();
    name.map_err(|_| io::Error::other("its path is not UTF-8"))
}
