//! `-O` and `--cflags`, and what the `ssa` level makes of C.

use std::fs;

use ll2acl2::permalink::Link;
use ll2acl2::run::{self as runs, Goal};
use ll2acl2::{Options, Session};
use tempfile::{TempDir, tempdir};

use crate::{ll2acl2, run, succeed};

const SUM: &str = "
int sum(const int *a, int n) {
  int s = 0;
  for (int i = 0; i < n; i++) { int item = a[i]; s += item; }
  return s;
}";

fn folder_with(c: &str) -> TempDir {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("x.c"), c).unwrap();
    folder
}

fn link(clang: &str, c: &str, flags: &[&str]) -> Link {
    let folder = folder_with(c);
    let mut command = ll2acl2(folder.path());
    command
        .env("CLANG", clang)
        .args(["link", "x.c"])
        .args(flags);
    Link::decode(&succeed(&mut command, "")).unwrap()
}

/// Without comments and metadata.
fn code(llvm: &str) -> String {
    let lines = llvm.lines().filter(|line| line.starts_with("  "));
    let lines = lines.filter(|line| !line.contains("dbg_") && !line.contains(".dbg."));
    let lines = lines.map(|line| line.split(", !").next().unwrap().trim());
    lines.map(|line| format!("{line}\n")).collect()
}

#[test]
fn ssa_names_registers_as_the_source_does() {
    for clang in ["clang-22", "clang-14"] {
        let llvm = link(clang, SUM, &["-Ossa"]).state.llvm;
        let code = code(&llvm);
        for line in [
            "%s.0 = phi i32 [ 0, %entry ], [ %s.1, %for.inc ]",
            "%cmp = icmp slt i32 %i.0, %n",
            "%item = load i32",
            "%s.1 = add nsw i32 %s.0, %item",
            "ret i32 %s.0",
        ] {
            assert!(code.contains(line), "{line}\n{llvm}");
        }
        assert!(
            !code.contains("alloca") && !code.contains("store"),
            "{code}"
        );
        assert!(llvm.contains(r#"!DILocalVariable(name: "item""#), "{llvm}");
        let records = llvm.lines().filter(|line| line.contains("value("));
        assert_eq!(records.filter(|it| it.contains("i32 %s.")).count(), 2);
        assert_eq!(ll2acl2::check(&llvm), Ok(Vec::new()));
    }
}

#[test]
fn ssa_leaves_all_else_as_it_is_written() {
    let c = "#include <ctype.h>\n#include <stdlib.h>\n#include <string.h>
        static int one(void) { return 1; }
        int f(int c) {
          volatile int port = 1;
          int taken = 2, *p = &taken, pair[2], unused = 7 / c;
          struct { int x; } box = {0};
          memset(pair, 0, sizeof pair);
          while (c) { int inner[1] = {c}; if (inner[0]) break; }
          return tolower(c) + abs(*p) + one() + port + box.x;
        }";
    let code = code(&link("clang-22", c, &["-O", "ssa"]).state.llvm);
    let allocas = code.lines().filter_map(|it| it.split_once(" = alloca"));
    let allocas: Vec<_> = allocas.map(|(name, _)| name).collect();
    assert_eq!(allocas, ["%port", "%taken", "%pair", "%box", "%inner"]);
    let kept = [
        "%unused = sdiv",
        "@llvm.memset",
        "@llvm.abs",
        "@tolower(",
        "@one(",
    ];
    assert!(kept.iter().all(|it| code.contains(it)), "{code}");
    assert!(
        !code.contains("lifetime") && !code.contains("switch"),
        "{code}"
    );
}

#[test]
fn ssa_keeps_a_variable_unset_where_it_is() {
    // The second time round, `x` is a new variable.
    let folder = folder_with(
        "int f(int n) { for (int i = 0; ; i++) { int x; if (!i) x = 1; if (i == n) return 9 / x; } }",
    );
    let checked = |n| {
        let arguments = ["run", "-Ossa", "--checked", "x.c", n];
        run(ll2acl2(folder.path()).args(arguments), "")
    };
    assert_eq!(checked("0").stdout, "9\n");
    let ran = checked("1");
    assert_eq!(ran.status, Some(3), "{}", ran.stderr);
    assert!(
        ran.stderr.contains("error[uninitialised]"),
        "{}",
        ran.stderr
    );
}

#[test]
fn promotion_takes_any_layout_and_flow() {
    let llvm = r#"
define i8 @f(i1 %c) { %"a b" = alloca i8 store i8 1, ptr %"a b" br i1 %c, label %l, label %r
dead: store i8 %y, ptr %"a b" br label %l
l: %x = load i8, ptr %"a b" %y = add i8 %x, 1 store i8 %y, ptr %"a b" br label %r ; "%x
r: %z = load i8, ptr %"a b" %more = icmp ult i8 %z, 3 br i1 %more, label %l, label %end
end: ret i8 %z }"#;
    let promoted = ll2acl2::promote(llvm).unwrap();
    assert!(!promoted.contains("alloca"), "{promoted}");
    let ran = succeed(ll2acl2(".".as_ref()).args(["run", "-", "0"]), &promoted);
    assert_eq!(ran, "3\n");
    assert_eq!(ll2acl2::promote(&promoted), Ok(promoted));
}

/// Blocks that shuffle three locals and jump anywhere, until a count runs out.
fn tangle(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut llvm = "define i8 @f() {\nentry:\n".to_owned();
    for (local, first) in [("v0", 1), ("v1", 2), ("v2", 3), ("left", 30)] {
        llvm += &format!("%{local} = alloca i8\nstore i8 {first}, ptr %{local}\n");
    }
    llvm += "br label %b0\n";
    for block in 0..7 {
        let [x, y, sum, copy, result] = [(); 5].map(|()| random.u8(..3));
        let [a, b, c] = [(); 3].map(|()| random.u8(..7));
        let stores = [
            format!("store i8 %s{block}, ptr %v{sum}\n"),
            format!("store i8 %x{block}, ptr %v{copy}\n"),
        ];
        let stores = stores[..random.usize(..3)].concat();
        llvm += &format!(
            "b{block}:
            %x{block} = load i8, ptr %v{x}
            %y{block} = load i8, ptr %v{y}
            %s{block} = add i8 %x{block}, %y{block}
            {stores}%n{block} = load i8, ptr %left
            %m{block} = sub i8 %n{block}, 1
            store i8 %m{block}, ptr %left
            %more{block} = icmp ne i8 %m{block}, 0
            br i1 %more{block}, label %on{block}, label %end{block}
            on{block}:
            %k{block} = urem i8 %m{block}, 3
            switch i8 %k{block}, label %b{a} [ i8 0, label %b{b} i8 1, label %b{c} ]
            end{block}:
            %r{block} = load i8, ptr %v{result}
            ret i8 %r{block}\n"
        );
    }
    llvm + "}"
}

#[test]
fn promotion_keeps_the_result() {
    let result = |llvm: &str| {
        let session = Session::new(llvm, &Options::default());
        let session = session.unwrap_or_else(|errors| panic!("{errors:?}\n{llvm}"));
        let mut run = session.start(&runs::Options::default()).unwrap();
        run.go(Goal::Run);
        run.result().unwrap().to_string()
    };
    for llvm in (0..100).map(tangle) {
        let promoted = ll2acl2::promote(&llvm).unwrap();
        assert!(!promoted.contains("ptr"), "{promoted}");
        assert_eq!(result(&promoted), result(&llvm), "{llvm}\n{promoted}");
    }
}

#[test]
fn every_command_takes_a_level_and_flags() {
    let folder = folder_with("int f(int x) { int named = x + sizeof WORDS; return named; }");
    let flags = ["-O", "ssa", "--cflags", r#"-Wall '-DWORDS="$HOME; `x` *"'"#];
    let output = |words: &[&str]| succeed(ll2acl2(folder.path()).args(words).args(flags), "");
    assert_eq!(output(&["check", "x.c"]), "");
    assert_eq!(output(&["run", "x.c", "-1"]), "12\n");
    assert!(output(&["translate", "x.c"]).contains("%named"));
    assert!(output(&["cfg", "x.c"]).contains("%named"));
    let link = Link::decode(&output(&["link", "x.c"])).unwrap();
    assert_eq!((&*link.state.optimization, link.ssa), ("0", true));
    assert_eq!(link.cflags, flags[3]);

    for wrong in [["-O", "4"], ["--cflags", "-D'open"]] {
        let ran = run(
            ll2acl2(folder.path()).args(["certify", "x.c"]).args(wrong),
            "",
        );
        assert_eq!(ran.status, Some(2));
        assert!(ran.stderr.contains("invalid value"), "{}", ran.stderr);
    }
}

#[test]
fn the_level_reaches_clang_and_the_link() {
    let c = "#if __OPTIMIZE_SIZE__\nint small;\n#elif __OPTIMIZE__\nint fast;\n#else\nint plain;\n#endif";
    for (flags, level, global) in [
        (&[][..], "1", "@fast"),
        (&["--checked"], "0", "@plain"),
        (&["--checked", "-O2"], "2", "@fast"),
        (&["-O3", "-Os"], "s", "@small"),
    ] {
        let link = link("clang-22", c, flags);
        assert_eq!((&*link.state.optimization, link.ssa), (level, false));
        assert!(link.state.llvm.contains(global), "{flags:?}");
    }
}
