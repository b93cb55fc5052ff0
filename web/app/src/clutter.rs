//! The parts of LLVM text that a reader can do without: debug records, metadata and attribute
//! groups. The editor hides them and the text keeps them.

/// (first line, last line, column) triples. From column 0, whole lines are hidden.
pub fn find(llvm: &str) -> Vec<[u32; 3]> {
    let mut found: Vec<[u32; 3]> = Vec::new();
    let mut in_run = false;
    for (number, line) in (1..).zip(llvm.split('\n')) {
        if is_clutter(line.trim_start()) {
            match found.last_mut() {
                Some([_, last, _]) if in_run => *last = number,
                _ => found.push([number, number, 0]),
            }
            in_run = true;
        } else if !line.is_empty() {
            in_run = false;
            if let Some(start) = attachments(line).or_else(|| predecessors(line)) {
                found.push([number, number, line[..start].encode_utf16().count() as u32]);
            }
        }
    }
    found
}

fn is_clutter(line: &str) -> bool {
    const OPENINGS: [&str; 9] = [
        "!",
        "#dbg_",
        "call void @llvm.dbg.",
        "tail call void @llvm.dbg.",
        "declare void @llvm.dbg.",
        "attributes #",
        "; Function Attrs:",
        "; ModuleID =",
        "source_filename =",
    ];
    OPENINGS.iter().any(|opening| line.starts_with(opening))
}

/// Where the `, !dbg !7, !tbaa !9` that ends a line starts.
fn attachments(line: &str) -> Option<usize> {
    let mut rest = line;
    while rest.ends_with(|last: char| last.is_ascii_digit())
        && let Some((before, attachment)) = rest.rsplit_once(',')
        && let Some((_, node)) = attachment
            .strip_prefix(" !")
            .and_then(|it| it.split_once(" !"))
        && node.parse::<u32>().is_ok()
    {
        rest = before;
    }
    (rest.len() < line.len()).then_some(rest.len())
}

/// Where the `; preds = ...` after a label starts.
fn predecessors(line: &str) -> Option<usize> {
    let label = line.split_once("  ; preds = ")?.0.trim_end();
    label.ends_with(':').then_some(label.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn metadata_is_found_and_code_is_not() {
        let llvm = "  %\"é\" = load i8, ptr %p, !dbg !7, !tbaa !9\n\
            \x20   #dbg_value(i8 %x, !1, !DIExpression(), !2)\n\
            @s = constant [9 x i8] c\", !dbg !7\", align 1\n\
            !0 = !{}\n\n!1 = !{}\n\na:   ; preds = %0";
        assert_eq!(find(llvm), [[1, 1, 24], [2, 2, 0], [4, 6, 0], [8, 8, 2]]);
    }
}
