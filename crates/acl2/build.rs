//! Lists the files of `books/`, so that each is embedded.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=books");
    let mut names = Vec::new();
    for entry in fs::read_dir("books")? {
        names.extend(entry?.file_name().into_string());
    }
    names.retain(|name| name.ends_with(".lisp") || name.ends_with(".acl2"));
    names.sort();
    let entry = |name| {
        format!(
            "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/books/\", {name:?}))),\n"
        )
    };
    let entries: String = names.iter().map(entry).collect();
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(
        Path::new(&folder).join("books.rs"),
        format!("&[\n{entries}]"),
    )
}
