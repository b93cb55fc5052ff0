//! Lists each release's Rust program and links, so that a new release needs no edit here.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    const SUITE: &str = "../../tests/compat";
    println!("cargo::rerun-if-changed={SUITE}");
    let (mut modules, mut links) = (String::new(), Vec::new());
    for entry in fs::read_dir(fs::canonicalize(SUITE)?)? {
        let entry = entry?;
        let (name, consumer) = (entry.file_name(), entry.path().join("consumer.rs"));
        if consumer.exists() {
            modules += &format!(
                "#[allow(warnings, clippy::all)]\n#[path = {consumer:?}]\nmod release_{};\n",
                name.display()
            );
        }
        links.extend(fs::read_to_string(entry.path().join("links.txt")));
    }
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let text = format!("{modules}const LINKS: &str = {:?};\n", links.concat());
    fs::write(Path::new(&folder).join("releases.rs"), text)
}
