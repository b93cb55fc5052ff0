//! Recognises input that is not LLVM text, to name the cause and the cure. Text is only judged
//! after it has failed to parse, so a wrong guess can never refuse a legal module.

use crate::{Diagnostic, Span};

const EMIT_LLVM: &str = "compile the source with `clang -S -emit-llvm`, or `rustc --emit=llvm-ir`";
const BITCODE: (&str, &str) = (
    "this is LLVM bitcode, not LLVM text",
    "turn it into text with `llvm-dis`, or compile with `-S -emit-llvm` in place of `-c`",
);

pub(crate) fn binary_format(bytes: &[u8]) -> Option<Diagnostic> {
    let (title, hint) = match bytes {
        [b'B', b'C', 0xC0, 0xDE, ..] | [0xDE, 0xC0, 0x17, 0x0B, ..] => BITCODE,
        [0x7F, b'E', b'L', b'F', ..]
        | [0xCE | 0xCF, 0xFA, 0xED, 0xFE, ..]
        | [b'M', b'Z', 0x90 | 0x78, 0, ..]
        | [0x64, 0x86, _, 0, ..]
        | [0, b'a', b's', b'm', ..]
        | [b'!', b'<', b'a', b'r', b'c', b'h', b'>', ..] => {
            ("this is compiled machine code, not LLVM text", EMIT_LLVM)
        }
        [0x1F, 0x8B, ..]
        | [b'P', b'K', 3, 4, ..]
        | [0xFD, b'7', b'z', b'X', b'Z', ..]
        | [b'B', b'Z', b'h', ..]
        | [0x28, 0xB5, 0x2F, 0xFD, ..] => (
            "this is a compressed file, not LLVM text",
            "unpack it, and give the .ll file inside",
        ),
        [
            b'%',
            b'P',
            b'D',
            b'F',
            b'-',
            b'1' | b'2',
            b'.',
            _,
            b'\n' | b'\r',
            ..,
        ]
        | [b'{', b'\\', b'r', b't', b'f', ..] => (
            "this is a formatted document, not LLVM text",
            "copy the LLVM out of it, or save it as plain text",
        ),
        _ => return None,
    };
    Some(Diagnostic::error(Span::default(), title).with_hint(hint))
}

/// Rewords a syntax error if the text around it shows a likelier cause.
pub(crate) fn explain(text: &str, error: Diagnostic) -> Diagnostic {
    let at = error.span.start as usize;
    let start = text[..at]
        .rfind(['\n', '\r'])
        .map_or(0, |newline| newline + 1);
    let line = text[start..].split(['\n', '\r']).next().unwrap_or_default();
    let cause = binary_text(text)
        .or_else(|| other_language(text))
        .or_else(|| damaged_line(line.trim(), &text[at..]));
    match cause {
        Some((title, hint)) => Diagnostic::error(error.span, title).with_hint(hint),
        None => error,
    }
}

type Cause = (&'static str, &'static str);

/// A binary file that something else has already forced into text.
fn binary_text(text: &str) -> Option<Cause> {
    let head = || text.chars().take(256);
    if text.starts_with("BC") && head().nth(2).is_some_and(|c| !c.is_ascii()) {
        return Some(BITCODE);
    }
    let controls = head().filter(|c| c.is_control() && !c.is_whitespace());
    (controls.count() > 8 && !text.contains("\x1B[")).then_some((
        "this is binary data, not LLVM text",
        "give a .ll file, saved as UTF-8",
    ))
}

fn other_language(text: &str) -> Option<Cause> {
    // Its start is enough, and a line may be megabytes long.
    let text = &text[..text.floor_char_boundary(1 << 18)];
    let lines = || text.split(['\n', '\r']).map(str::trim).take(2000);
    let starts =
        |prefixes: &[&str]| lines().any(|line| prefixes.iter().any(|p| line.starts_with(p)));
    if starts(&[
        "func.func ",
        "llvm.func ",
        "func @",
        "module {",
        "module attributes",
        "\"builtin.module\"",
    ]) {
        return Some((
            "this is MLIR, not LLVM text",
            "lower it to the llvm dialect, and convert that with `mlir-translate --mlir-to-llvmir`",
        ));
    }
    if starts(&["--- |"]) {
        return Some(("this is LLVM's machine IR (MIR), not LLVM text", EMIT_LLVM));
    }
    let is_llvm = |line: &str| {
        (line.contains("define ") || line.contains("declare ")) && line.contains('@')
            || line.starts_with(['@', '%']) && line.contains(" = ")
            || line.starts_with("target ")
    };
    if lines().any(is_llvm) {
        return None;
    }
    let first_word_in = |words: &str| {
        let mut firsts = lines().filter_map(|line| line.split_whitespace().next());
        firsts.any(|first| words.split(' ').any(|word| word == first))
    };
    if starts(&["(module", "(func "]) {
        Some(("this is WebAssembly text, not LLVM text", EMIT_LLVM))
    } else if starts(&["<!DOCTYPE", "<!doctype", "<html"]) {
        Some((
            "this is a web page, not LLVM text",
            "download the raw file, or copy the LLVM out of the page",
        ))
    } else if first_word_in(
        ".text .globl .section .file .intel_syntax .p2align .cfi_startproc mov movl movq lea leal \
         leaq push pushq retq xorl imul ldr stp addi bx",
    ) || lines().any(|line| line == "ret")
    {
        Some((
            "this is assembly, not LLVM text",
            "add `-emit-llvm` to clang's options, or `--emit=llvm-ir` to rustc's",
        ))
    } else if starts(&["fn ", "pub fn ", "#![", "#[", "use std"]) {
        Some((
            "this is Rust source, not LLVM text",
            "compile it with `rustc --crate-type=lib --emit=llvm-ir -O`",
        ))
    } else if starts(&["#include", "#define"])
        || first_word_in(
            "int void long unsigned char short static typedef struct double float const bool size_t uint8_t uint32_t uint64_t int32_t int64_t template return",
        )
    {
        Some((
            "this is C or C++ source, not LLVM text",
            "compile it with `clang -S -emit-llvm`",
        ))
    } else if starts(&["(defun", "(in-package", "(def::un", "(include-book"]) {
        Some(("this is ACL2 or Lisp, not LLVM text", EMIT_LLVM))
    } else {
        None
    }
}

/// `rest` is the text from the place of the error on.
fn damaged_line(line: &str, rest: &str) -> Option<Cause> {
    let mut words = line.split_whitespace();
    let is_numbered = words.next().is_some_and(|first| {
        first.starts_with(|c: char| c.is_ascii_digit())
            && first
                .trim_end_matches([':', '|', '.'])
                .bytes()
                .all(|b| b.is_ascii_digit())
    });
    if rest.starts_with(['“', '”', '„']) || rest.starts_with("c“") {
        Some((
            "this is a typographic quote, which LLVM does not read",
            "replace each with a plain `\"`",
        ))
    } else if rest.starts_with(['−', '–', '—']) {
        Some((
            "this is a typographic dash, which LLVM does not read",
            "replace it with a plain `-`",
        ))
    } else if rest.starts_with('\x1B') {
        Some((
            "the text contains a terminal's colour codes",
            "print it again with colour off, or write it to a file with `-o`",
        ))
    } else if ["&lt;", "&gt;", "&quot;", "&nbsp;", "&#"]
        .iter()
        .any(|e| rest.starts_with(e))
    {
        Some((
            "the text contains HTML escapes",
            "copy it from the page as shown, not from the page's source",
        ))
    } else if line.starts_with("*** IR Dump") {
        Some((
            "this is a heading from a pass's dump, not LLVM text",
            "keep one dump, and delete its heading",
        ))
    } else if is_numbered
        && rest.starts_with(|c: char| c.is_ascii_digit())
        && rest.starts_with(line)
    {
        Some((
            "this line starts with a line number",
            "copy the text without its line numbers",
        ))
    } else if has_demangled_name(line) {
        Some((
            "this line has a demangled name, which LLVM does not read",
            "turn off \"Demangle identifiers\" in the compiler viewer, or put each such name in quotes: @\"f(int)\"",
        ))
    } else {
        None
    }
}

fn has_demangled_name(line: &str) -> bool {
    let code = line.split(';').next().unwrap_or_default();
    let outside_strings = code.split('"').step_by(2);
    let mut names = outside_strings.flat_map(|part| part.split(['@', '$']).skip(1));
    names.any(|name| {
        let rest = name.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let has_own_parameters = rest.starts_with('(')
            && [")(", ") const(", ") = comdat"]
                .iter()
                .any(|mark| rest.contains(mark));
        has_own_parameters
            || name.starts_with("operator") && !rest.starts_with('(')
            || ["::", "<", "[abi:", " for "]
                .iter()
                .any(|mark| rest.starts_with(mark))
            || rest
                .split('(')
                .next()
                .is_some_and(|head| head.contains("::"))
    })
}
