//! The command line, the npm package and the page use only the public API of this crate.

use std::fs;
use std::path::{Path, PathBuf};

const FRONT_ENDS: [&str; 3] = ["crates/ll2acl2/src/cli", "crates/wasm", "web"];
/// Every other folder of `crates` holds an internal crate.
const NOT_INTERNAL: [&str; 3] = ["ll2acl2", "wasm", "xtask"];

fn repository() -> &'static Path {
    let this_crate = Path::new(env!("CARGO_MANIFEST_DIR"));
    this_crate.ancestors().nth(2).unwrap()
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().path())
}

/// Rust files and manifests.
fn sources(path: PathBuf) -> Vec<PathBuf> {
    match path.file_name().unwrap().to_string_lossy().as_ref() {
        "node_modules" | "target" => Vec::new(),
        _ if path.is_dir() => entries(&path).flat_map(sources).collect(),
        name if name.ends_with(".rs") || name == "Cargo.toml" => vec![path],
        _ => Vec::new(),
    }
}

fn assert_never_says(folder: &str, phrases: &[String]) {
    let files = sources(repository().join(folder));
    assert!(!files.is_empty(), "{folder} has no sources");
    let mut found = Vec::new();
    for file in files {
        for (number, line) in (1..).zip(fs::read_to_string(&file).unwrap().lines()) {
            if phrases.iter().any(|phrase| line.contains(phrase)) {
                found.push(format!("{}:{number}: {line}", file.display()));
            }
        }
    }
    assert!(
        found.is_empty(),
        "not the public API:\n{}",
        found.join("\n")
    );
}

#[test]
fn front_ends_name_no_internal_crate() {
    // A file that is included by its path could name one for them.
    let mut phrases = vec!["#[path".to_owned()];
    for folder in entries(&repository().join("crates")) {
        let name = folder.file_name().unwrap().to_string_lossy();
        if !NOT_INTERNAL.contains(&name.as_ref()) {
            let package = format!("ll2acl2-{name}");
            phrases.extend([package.replace('-', "_"), package]);
        }
    }
    assert!(phrases.iter().any(|phrase| phrase == "ll2acl2_model"));
    for folder in FRONT_ENDS {
        assert_never_says(folder, &phrases);
    }
}

#[test]
fn the_library_hides_no_public_item() {
    assert_never_says("crates/ll2acl2/src", &["doc(hidden)".to_owned()]);
}
