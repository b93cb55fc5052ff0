//! Text as people save and paste it, and input that is not LLVM text at all.

use ll2acl2_ir::{ConstantKind, decode};

use crate::{accepted, bitcode, body, initializer, refused, run, spanned};

const CLEAN: &str = "; café
@text = constant [3 x i8] c\"a b\"
define i32 @f(i32 %a) {
  %sum = add i32 %a, 1 ; one more
  ret i32 %sum
}
";

#[track_caller]
fn assert_reads_as_clean(bytes: &[u8]) {
    let text = decode(bytes).unwrap();
    let checked = accepted(&text);
    assert_eq!(checked.warnings, []);
    assert_eq!(
        initializer(&checked.module, "text").kind,
        ConstantKind::Bytes(b"a b".into())
    );
    let entry = body(&checked.module, "f").blocks.values().next().unwrap();
    let span = entry.instructions[0].span;
    let words: Vec<_> = text[span.start as usize..span.end as usize]
        .split_whitespace()
        .collect();
    assert_eq!(words, ["%sum", "=", "add", "i32", "%a,", "1"]);
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars()
        .map(|character| u8::try_from(character).unwrap())
        .collect()
}

#[test]
fn any_encoding_reads_alike() {
    for text in [
        CLEAN.to_owned(),
        format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n")),
    ] {
        assert_reads_as_clean(text.as_bytes());
        assert_reads_as_clean(
            &text
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<_>>(),
        );
        assert_reads_as_clean(
            &text
                .encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect::<Vec<_>>(),
        );
    }
    let marked = format!("\u{FEFF}{CLEAN}");
    assert_reads_as_clean(
        &marked
            .chars()
            .flat_map(|c| u32::from(c).to_le_bytes())
            .collect::<Vec<_>>(),
    );
    assert_reads_as_clean(&latin1(&CLEAN.replace("  ", "\u{A0}")));
    accepted(&marked);
}

#[test]
fn any_spacing_reads_alike() {
    for text in [
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\r\r\n"),
        CLEAN.replace("  ", "\t"),
        CLEAN.replace("i32 ", "i32\u{A0}"),
        CLEAN.replace("  ", "\u{2003}\u{200B}"),
        CLEAN.trim_end().into(),
        format!("{CLEAN}\x1A"),
        format!("{CLEAN}; no final newline"),
    ] {
        assert_reads_as_clean(text.as_bytes());
    }
}

#[test]
fn markdown_around_the_code_is_ignored() {
    let (first, second) = CLEAN.split_at(CLEAN.find("define").unwrap());
    for text in [
        format!("```llvm\n{CLEAN}```"),
        format!("~~~\r\n{CLEAN}~~~\r\n"),
        format!("{CLEAN}```\n"),
        format!("```\n{CLEAN}"),
        format!(
            "It's 5\" long; (see\n```c\nint f(int a);\n```\nwhich gives:\n  ```ll\n{CLEAN}  ```\nThanks!"
        ),
        format!("```\n{first}```\nand then\n```\n{second}```"),
    ] {
        assert_reads_as_clean(text.as_bytes());
    }
}

#[test]
fn llvm_outside_a_fence_is_never_dropped() {
    let text = format!("```llvm\n{CLEAN}```\n@extra = global i8 oops");
    assert_eq!(spanned(&text, &refused(&text)), "oops");
}

#[test]
fn bytes_in_strings_are_never_altered() {
    for content in [
        &b"\xC2\xA0\xEF\xBB\xBF"[..],
        b"a\r\n\t;b",
        b"\n```\n@a = 1\n```\n",
        b"caf\xE9 \\\xFF\xC3\xA9",
        b"/* \0",
    ] {
        let header = format!("; \" \n@g = global [{} x i8] c\"", content.len());
        let module =
            accepted(&decode(&[header.as_bytes(), content, b"\""].concat()).unwrap()).module;
        assert_eq!(
            initializer(&module, "g").kind,
            ConstantKind::Bytes(content.into())
        );
    }
}

#[test]
fn binary_files_are_named() {
    let bitcode = bitcode(CLEAN).unwrap();
    let error = decode(&bitcode).unwrap_err();
    assert!(error.title.contains("bitcode") && error.hint.unwrap().contains("llvm-dis"));
    assert!(
        refused(&String::from_utf8_lossy(&bitcode))
            .title
            .contains("bitcode")
    );
    let object = run(
        "llc-22",
        &["-filetype=obj", "-mtriple=x86_64-linux"],
        CLEAN.as_bytes(),
    )
    .unwrap();
    assert!(decode(&object).unwrap_err().title.contains("machine code"));
    assert!(
        decode(b"\x1F\x8B\x08")
            .unwrap_err()
            .title
            .contains("compressed")
    );
    assert!(
        decode(b"\xFF\xFE;\0 ")
            .unwrap_err()
            .title
            .contains("UTF-16")
    );
}

#[test]
fn other_text_is_named_with_its_cure() {
    let assembly = String::from_utf8(run("llc-22", &[], CLEAN.as_bytes()).unwrap()).unwrap();
    for (text, cause, cure) in [
        ("", "empty", "-emit-llvm"),
        ("\u{FEFF} \r\n", "empty", "-emit-llvm"),
        ("```llvm\n```", "empty", "-emit-llvm"),
        (&assembly, "assembly", "-emit-llvm"),
        (
            "square:\n  imul edi, edi\n  mov eax, edi\n  ret",
            "assembly",
            "-emit-llvm",
        ),
        (
            "module {\n  func.func @f(%a: i32) -> i32 {\n  return %a : i32 }\n}",
            "MLIR",
            "mlir-translate",
        ),
        (
            "int square(int n) {\n  return n * n;\n}",
            "C or C++",
            "clang",
        ),
        (
            "#include <stdio.h>\nmain() { putchar('\"'); }",
            "C or C++",
            "clang",
        ),
        ("pub fn f() {}", "Rust", "rustc"),
        (
            "define i32 @square(int)(i32 %n) {\n  ret i32 %n\n}",
            "demangled",
            "Demangle",
        ),
        (
            "define void @ns::f()() {\n  ret void\n}",
            "demangled",
            "Demangle",
        ),
        (
            "define void @f() {\n  call void @g<int>(int)(i32 1)\n}",
            "demangled",
            "Demangle",
        ),
        ("@vtable for Shape = constant i8 0", "demangled", "Demangle"),
        (
            "1 define void @f() {\n2   ret void\n3 }",
            "line number",
            "without",
        ),
        ("@g = global [1 x i8] c“a”", "typographic quote", "plain"),
        ("@g = global i8 −1", "typographic dash", "plain"),
        ("@g = global &lt;2 x i8&gt; undef", "HTML", "page"),
    ] {
        let error = refused(text);
        assert!(error.title.contains(cause), "{text}: {}", error.title);
        assert!(error.hint.unwrap().contains(cure), "{text}");
    }
}
