//! The C line of each line of LLVM, from the debug locations that clang prints.
//!
//! The translator skips metadata, and this is only asked of clang's own output, one node to a line.

use rustc_hash::FxHashMap;

/// (LLVM line, C line) pairs in order, for the module's main file.
pub fn find(llvm: &str) -> Vec<(u32, u32)> {
    let node = |line| str::strip_prefix(line, '!')?.split_once(" = ");
    let nodes = Nodes(llvm.lines().filter_map(node).collect());
    let unit = nodes
        .0
        .values()
        .find(|text| text.contains("!DICompileUnit("));
    let Some(main_file) = unit.and_then(|unit| nodes.file_name(unit)) else {
        return Vec::new();
    };
    let c_line = |(number, line): (u32, &str)| {
        let (_, location) = line.rsplit_once(" !dbg !")?;
        let location = nodes.0.get(location.split([',', ' ']).next()?)?;
        Some((number, nodes.line_in(main_file, location)?))
    };
    (1..).zip(llvm.lines()).filter_map(c_line).collect()
}

/// Each node's text, by its number.
struct Nodes<'a>(FxHashMap<&'a str, &'a str>);

/// Real chains are short, and a link's text may hold a cycle.
const LONGEST_CHAIN: usize = 64;

impl<'a> Nodes<'a> {
    /// Code from a header counts for the line that it was inlined at.
    fn line_in(&self, file: &str, location: &'a str) -> Option<u32> {
        let in_file = self.chain(location, "inlinedAt").find(|location| {
            self.chain(location, "scope")
                .find_map(|scope| self.file_name(scope))
                == Some(file)
        });
        field(in_file?, "line")?
            .parse()
            .ok()
            .filter(|&line| line > 0)
    }

    fn file_name(&self, node: &str) -> Option<&'a str> {
        field(self.follow(node, "file")?, "filename")
    }

    fn chain(&self, first: &'a str, name: &str) -> impl Iterator<Item = &'a str> {
        std::iter::successors(Some(first), move |node| self.follow(node, name)).take(LONGEST_CHAIN)
    }

    fn follow(&self, node: &str, name: &str) -> Option<&'a str> {
        self.0.get(field(node, name)?.strip_prefix('!')?).copied()
    }
}

fn field<'a>(node: &'a str, name: &str) -> Option<&'a str> {
    let mut fields = node.split(['(', ',', ')']);
    fields.find_map(|field| field.trim_start().strip_prefix(name)?.strip_prefix(": "))
}

#[cfg(test)]
mod tests {
    #[test]
    fn inlined_headers_count_for_their_caller() {
        let llvm = r#"define void @f() !dbg !3 {
  %a = add i8 1, 1, !dbg !5, !tbaa !9
  %b = add i8 1, 1, !dbg !6
  %c = add i8 1, 1, !dbg !7
  ret void, !dbg !8
}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "input.c", directory: "/")
!2 = !DIFile(filename: "ctype.h", directory: "/")
!3 = distinct !DISubprogram(name: "f", scope: !1, file: !1, line: 2, scopeLine: 3)
!4 = distinct !DISubprogram(name: "g", scope: !2, file: !2, line: 70)
!5 = !DILocation(line: 4, column: 1, scope: !3)
!6 = !DILocation(line: 71, column: 1, scope: !4, inlinedAt: !5)
!7 = !DILocation(line: 0, scope: !3)
!8 = !DILocation(line: 9, scope: !8, inlinedAt: !8)
"#;
        assert_eq!(super::find(llvm), [(1, 2), (2, 4), (3, 4)]);
    }
}
