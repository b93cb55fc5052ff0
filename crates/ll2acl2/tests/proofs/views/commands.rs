//! `--view` on the command line, with real ACL2.

use std::fs::{self, File};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;

use libtest_mimic::Failed;

use crate::support::{acl2, folder, output_of};

const SUM: &str = "int sum(const int *a, int n) {
  int s = 0;
  for (int i = 0; i < n; i++)
    s += a[i];
  return s;
}
";

/// `ll2acl2 VERB sum.c -O ssa --view`.
fn view_sum(verb: &str, home: &Path) -> Result<Command, Failed> {
    fs::write(home.join("sum.c"), SUM)?;
    let mut command = Command::new(env!("CARGO_BIN_EXE_ll2acl2"));
    command.current_dir(home).env("CLANG", "clang-22");
    command.args([verb, "sum.c", "-O", "ssa", "--view"]);
    Ok(command)
}

/// The text has all the books of ties in it, with their proofs.
pub fn at_a_bare_prompt() -> Result<(), Failed> {
    let home = tempfile::tempdir()?;
    let text = output_of(view_sum("translate", home.path())?.arg("--self-contained"))?;
    let question =
        "(cw \"<~x0 ~x1>\" (sum-view '(1 2 -7) 3) (and (formula 'sum-tie t (w state)) t))";
    let typed = home.path().join("typed");
    fs::write(&typed, text + question)?;
    let log = output_of(acl2::command().current_dir(&home).stdin(File::open(typed)?))?;
    if let Some(error) = log.find("ACL2 Error") {
        return Err(format!("{:.4000}", &log[error..]).into());
    }
    assert!(log.contains("<-4 T>"));
    Ok(())
}

pub fn certify_takes_view() -> Result<(), Failed> {
    let home = tempfile::tempdir()?;
    folder::link_library(home.path())?;
    // Spares the empty cache from certifying the runtime again, and keeps the names of other books.
    let script = format!(
        r#"#!/bin/sh
script=$(cat)
book=$(printf %s "$script" | sed -n 's/.*(certify-book "\([^"]*\)".*/\1/p')
case $PWD in
*/ll2acl2) for kind in lisp cert port o; do cp -p "$HERE/ll2acl2/$book.$kind" .; done ;;
*) echo "$book" >>"$HERE/certified"; printf '%s\n' "$script" | {:?} ;;
esac
"#,
        acl2::command().get_program()
    );
    // Another thread's child could inherit the open file, and make it busy, if this process wrote it.
    let [draft, program] = ["draft", "stand-in"].map(|it| home.path().join(it));
    fs::write(&draft, script)?;
    output_of(Command::new("cp").arg(draft).arg(&program))?;
    fs::set_permissions(&program, fs::Permissions::from_mode(0o755))?;

    let mut certify = view_sum("certify", home.path())?;
    certify.env("ACL2", program).env("HERE", home.path());
    let printed = output_of(certify.env("LL2ACL2_CACHE", home.path().join("cache")))?;
    assert!(printed.starts_with("certified sum.c"), "{printed}");
    let certified = fs::read_to_string(home.path().join("certified"))?;
    assert_eq!(certified, "model\nmodel-view\nmodel-tie\n");
    Ok(())
}
