//! Runs the shell commands of docs/tutorial.md, in order, in an empty folder.

use std::path::Path;
use std::process::Command;

use libtest_mimic::Failed;

use crate::support::{folder, output_of, repository};

pub fn commands_run() -> Result<(), Failed> {
    let tutorial = std::fs::read_to_string(repository().join("docs/tutorial.md"))?;
    let blocks = |language: &str| -> Vec<String> {
        let start = format!("```{language}\n");
        let rests = tutorial.split(&start).skip(1);
        rests
            .map(|rest| rest.split("```").next().unwrap().to_owned())
            .collect()
    };
    let home = tempfile::tempdir()?;
    // Spares `make` from certifying the library again.
    std::fs::create_dir(home.path().join("proof"))?;
    folder::link_library(&home.path().join("proof"))?;

    let binaries = Path::new(env!("CARGO_BIN_EXE_ll2acl2")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH")?);
    let printed = output_of(
        Command::new("sh")
            .args(["-ec", &blocks("sh").concat()])
            .current_dir(&home)
            .env("PATH", path)
            .env("CLANG", "clang-22"),
    )?;
    for expected in blocks("text") {
        assert!(
            printed.contains(&expected),
            "no {expected:?} in:\n{printed}"
        );
    }
    // The last step plants a bug, which breaks the proof and not the tie.
    let is_certified = |book: &str| home.path().join(format!("proof/{book}.cert")).exists();
    assert!(is_certified("largest-tie") && !is_certified("largest-proof"));
    Ok(())
}
