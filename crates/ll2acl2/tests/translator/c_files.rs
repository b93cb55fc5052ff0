//! C files, however they were saved.

use std::fs;
use std::path::Path;

use ll2acl2::{Options, Session, Target, permalink};
use tempfile::tempdir;

use crate::{ll2acl2, run, succeed};

const MAIN: &str =
    "#include \"parts/near.h\"\r\nint main(void) { return NEAR + FAR + sizeof \"é\"; }\r\n";

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// UTF-8, and UTF-16 and UTF-32 in both orders; each with and without its mark.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let all = |text: String| {
        let wide = text.chars().map(u32::from);
        [
            text.bytes().collect(),
            utf16(&text),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            wide.clone().flat_map(u32::to_le_bytes).collect(),
            wide.flat_map(u32::to_be_bytes).collect(),
        ]
    };
    [all(text.to_owned()), all(format!("\u{FEFF}{text}"))].concat()
}

fn write(folder: &Path, name: &str, bytes: &[u8]) {
    let path = folder.join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, bytes).unwrap();
}

#[test]
fn every_encoding_gives_the_same_program_and_link() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    let near = "#pragma once\n#include \"near.h\"\n# include \"../far.h\"\n#define NEAR 30\n";
    write(folder, "my é; (1)/parts/near.h", &utf16(near));
    write(folder, "my é; (1)/far.h", &utf16("#define FAR 9\n"));
    // The header beside the file wins over one where the command runs.
    write(folder, "parts/near.h", b"#error the wrong header\n");
    let file = "my é; (1)/main.c";
    for bytes in encodings(MAIN) {
        write(folder, file, &bytes);
        assert_eq!(succeed(ll2acl2(folder).args(["run", file]), ""), "42\n");
        let link = succeed(ll2acl2(folder).args(["link", file]), "");
        let state = permalink::decode(link.trim()).unwrap();
        assert_eq!(state.c, MAIN.replace('\r', ""));
        let session = Session::new(state.llvm, &Options::default()).unwrap();
        assert_ne!(session.locate(&Target::SourceLine(2)).llvm_lines, [0; 0]);
    }
}

#[test]
fn a_file_is_found_by_any_path() {
    let folder = tempdir().unwrap();
    let real = folder.path().join("real");
    write(
        &real,
        "-a.c",
        &utf16("#include \"a.h\"\nint main(void) { return A; }"),
    );
    write(&real, "a.h", b"#define A 7\n");
    let linked = folder.path().join("linked");
    std::os::unix::fs::symlink(&real, &linked).unwrap();
    let absolute = linked.join("-a.c");
    for path in ["-a.c", "../real/./-a.c", absolute.to_str().unwrap()] {
        // A shell's idea of where it is may go through a link.
        let mut command = ll2acl2(&linked);
        command.env("PWD", &linked).args(["run", "--", path]);
        assert_eq!(succeed(&mut command, ""), "7\n");
    }
}

#[test]
fn a_literal_in_a_legacy_code_page_keeps_its_bytes() {
    let folder = tempdir().unwrap();
    let c = b"// caf\xe9\nint main(void) { return (unsigned char)\"\xe91\"[0]; }\n";
    write(folder.path(), "old.c", c);
    let command = |name| succeed(ll2acl2(folder.path()).args([name, "old.c"]), "");
    assert_eq!(command("run"), "233\n");
    let state = permalink::decode(command("link").trim()).unwrap();
    assert!(state.c.contains(r#""\3511""#), "{}", state.c);
}

#[test]
fn messages_name_the_file_itself() {
    let folder = tempdir().unwrap();
    let bytes = utf16("\u{FEFF}\nint main(void) { return nothing; }\n");
    write(folder.path(), "src/wrong.c", &bytes);
    write(folder.path(), "src/cut.c", &bytes[..bytes.len() - 1]);
    let files = ["check", "src/wrong.c", "src/cut.c"];
    let ran = run(ll2acl2(folder.path()).args(files), "");
    assert_eq!(ran.status, Some(1));
    assert!(
        ran.stderr.starts_with("src/wrong.c:2:25: error"),
        "{}",
        ran.stderr
    );
    let damaged = "src/cut.c: the input starts as UTF-16 text, but is cut short";
    assert!(ran.stderr.contains(damaged), "{}", ran.stderr);
}
