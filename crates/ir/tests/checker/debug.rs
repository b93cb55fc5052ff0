//! Debug information, as real compilers write it in both of its spellings.

use ll2acl2_ir::debug::{DebugInfo, SourceType, TypeKind};
use ll2acl2_ir::{Lines, Module, NodeId, Operand};

use crate::{accepted, body, run};

const PROGRAM: &str = "\
typedef struct node { const unsigned char tag : 3; short cells[2][3]; struct node *next; } node;
enum colour { RED, BLUE = -5 } paint;
long weigh(node *first, double scale) {
  long total = first->cells[1][2];
  return total * scale;
}
";

fn compiled(clang: &str, level: &str) -> (String, Module, DebugInfo) {
    let flags = [
        "--target=x86_64-linux-gnu",
        "-g",
        level,
        "-S",
        "-emit-llvm",
        "-o",
        "-",
        "-xc",
        "-",
    ];
    let text = String::from_utf8(run(clang, &flags, PROGRAM.as_bytes()).unwrap()).unwrap();
    let module = accepted(&text).module;
    let info = DebugInfo::read(&module, &text);
    (text, module, info)
}

fn beneath(info: &DebugInfo, ty: Option<NodeId>) -> &SourceType {
    match &info.types[&ty.unwrap()] {
        SourceType {
            kind: TypeKind::Alias(inner),
            ..
        } => beneath(info, *inner),
        plain => plain,
    }
}

#[test]
fn variables_are_tied_to_their_addresses_or_values() {
    for (clang, level) in [
        ("clang-22", "-O0"),
        ("clang-14", "-O0"),
        ("clang-22", "-O1"),
        ("clang-14", "-O1"),
    ] {
        let (_, module, info) = compiled(clang, level);
        let block = body(&module, "weigh").blocks.values().next().unwrap();
        let records = &block.debug_records;
        let found = records.iter().map(|record| {
            let variable = &info.variables[&record.variable];
            assert_eq!(record.is_address, level == "-O0");
            assert!(matches!(record.value, Some(Operand::Value(_))));
            assert!(info.scopes.contains_key(&variable.scope.unwrap()));
            assert!(info.locations.contains_key(&record.location.unwrap()));
            (&*variable.name, variable.parameter, variable.line)
        });
        let expected = [
            ("first", Some(1), 3),
            ("scale", Some(2), 3),
            ("total", None, 4),
        ];
        assert_eq!(Vec::from_iter(found), expected, "{clang} {level}");
        assert!(records[0].position < records[2].position);
    }
}

#[test]
fn types_have_their_members_lengths_and_signs() {
    for clang in ["clang-22", "clang-14"] {
        let (_, module, info) = compiled(clang, "-O0");
        let [paint, weigh] = ["paint", "weigh"].map(|name| {
            let mut globals = module.globals.values();
            globals
                .find(|it| it.name == name.into())
                .unwrap()
                .debug
                .unwrap()
        });
        let TypeKind::Enumeration { values, .. } = &beneath(&info, info.variables[&paint].ty).kind
        else {
            panic!("paint is an enumeration")
        };
        assert_eq!(values[1], ("BLUE".into(), "-5".into()));

        let TypeKind::Function(types) = &beneath(&info, info.scopes[&weigh].ty).kind else {
            panic!("weigh is a function")
        };
        let [result, first, scale] = [0, 1, 2].map(|at| beneath(&info, types[at]));
        assert_eq!(
            (result.bits, &result.kind),
            (64, &TypeKind::Integer { signed: true })
        );
        assert_eq!(scale.kind, TypeKind::Float);
        let TypeKind::Pointer(node) = first.kind else {
            panic!("{first:?}")
        };
        let TypeKind::Struct(members) = &beneath(&info, node).kind else {
            panic!("{node:?}")
        };
        let placed = members.iter().map(|it| (&*it.name, it.offset, it.bits));
        assert_eq!(
            Vec::from_iter(placed),
            [("tag", 0, 3), ("cells", 16, 96), ("next", 128, 64)]
        );
        assert_eq!(
            beneath(&info, members[0].ty).kind,
            TypeKind::Character { signed: false }
        );
        let cells = &beneath(&info, members[1].ty).kind;
        assert!(matches!(cells, TypeKind::Array { lengths, .. } if *lengths == [Some(2), Some(3)]));
    }
}

#[test]
fn instructions_have_their_lines() {
    for clang in ["clang-22", "clang-14"] {
        let (text, module, info) = compiled(clang, "-O1");
        let lines = info.lines(&module);
        let line_of = |words| {
            let has = |it: &&(ll2acl2_ir::Span, u32)| {
                text[it.0.start as usize..it.0.end as usize].contains(words)
            };
            lines.iter().find(has).unwrap().1
        };
        assert_eq!(
            ["define", "load i16", "fmul", "ret"].map(line_of),
            [3, 4, 5, 5]
        );
    }
}

#[test]
fn inlined_headers_count_for_their_caller_and_cycles_for_nothing() {
    let text = r#"define void @f() !dbg !3 {
  %a = add i8 1, 1, !dbg !5, !tbaa !9
  %b = add i8 1, 1, !dbg !6
  %c = add i8 1, 1, !dbg !7
  %d = add i8 1, 1, !dbg !404
  ret void, !dbg !8
}
!named = !{!0}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "in, (put).c", directory: "/")
!2 = !DIFile(filename: "ctype.h", directory: "/")
!3 = distinct !DISubprogram(name: "f", scope: !1, file: !1, line: 2, scopeLine: 3)
!4 = distinct !DISubprogram(name: "g", scope: !2, file: !2, line: 70)
!5 = !DILocation(line: 4, column: 1, scope: !3) ; a comment
!6 = !DILocation(line: 71, column: 1, scope: !4,
                 inlinedAt: !5)
!7 = !DILocation(line: 0, scope: !3)
!8 = !DILocation(line: 9, scope: !8, inlinedAt: !8)
"#;
    let module = accepted(text).module;
    let found = DebugInfo::read(&module, text).lines(&module).into_iter();
    let found = found.map(|(span, line)| (Lines::new(text).line(span.start), line));
    assert_eq!(Vec::from_iter(found), [(1, 2), (2, 4), (3, 4)]);
}
