//! The text of the book.

use std::path::Path;
use std::process::Command;

use ll2acl2_acl2::Part;
use ll2acl2_model::Selection;

use crate::{TALLY, succeed, translate};

const SHAPES: &str = include_str!("shapes.ll");

/// Users' proofs mention these names and parameters, so a change to them breaks a promise.
#[test]
fn names_and_parameters_stay_as_released() {
    assert_eq!(translate(TALLY).book(), include_str!("tally.lisp"));
    assert_eq!(translate(SHAPES).book(), include_str!("shapes.lisp"));
}

#[test]
fn the_docs_quote_real_output() {
    let page = include_str!("../../../../docs/translation.md");
    let catching = include_str!("../../../../tests/files/giving-up/outside.ll");
    let books = [TALLY, SHAPES, catching]
        .map(|text| translate(text).book().to_owned())
        .concat();
    let samples = page
        .split("```lisp\n")
        .skip(1)
        .flat_map(|rest| rest.split("\n```").next().unwrap().split("\n\n"));
    let forms: Vec<_> = samples.collect();
    assert!(forms.len() > 5);
    for form in forms {
        assert!(books.contains(form), "{form}");
    }
}

#[test]
fn the_source_map_ties_a_binding_to_its_instruction() {
    let program = ll2acl2_model::lower(&ll2acl2_ir::check(TALLY).unwrap().module);
    let printed = ll2acl2_acl2::print(&program, &Selection::whole(&program));
    let statements = printed
        .source_map
        .iter()
        .filter(|entry| matches!(entry.place.part, Part::Statement(..)));
    let pairs: Vec<_> = statements
        .map(|entry| {
            let span = entry.place.span.unwrap();
            (
                &TALLY[span.start as usize..span.end as usize],
                &printed.book[entry.range.clone()],
            )
        })
        .collect();
    assert!(
        pairs.contains(&(
            "%same = icmp eq i64 %item, %key",
            "(%same (icmp= %item %key))"
        )),
        "{pairs:?}"
    );
}

#[test]
fn what_has_no_model_costs_one_function() {
    let text = "
define void @pause() {
  call void asm sideeffect \"pause\", \"\"()
  ret void
}
define <vscale x 2 x i8> @same(<vscale x 2 x i8> %v) {
  ret <vscale x 2 x i8> %v
}
define void @wait() {
  call void @pause()
  ret void
}";
    let translation = translate(text);
    let warnings: Vec<_> = translation
        .warnings()
        .iter()
        .map(|warning| {
            (
                warning.title.as_str(),
                text[..warning.span.start as usize].matches('\n').count(),
            )
        })
        .collect();
    assert_eq!(
        warnings,
        [
            ("`@pause` has no model: it uses inline assembly", 2),
            ("`@same` has no model: it uses scalable vectors", 5)
        ]
    );
    assert!(
        translation
            .book()
            .contains("(def-unmodelled pause (st) (stp))")
    );
    assert!(translation.book().contains("(def::un wait (st)"));
}

#[test]
fn an_intrinsic_at_the_wrong_types_is_refused_by_name() {
    let calls = [
        "i8 @llvm.smax.i32()",
        "i32 @llvm.ctpop.i32(i64 1)",
        "i8 @llvm.uadd.with.overflow.i8(i8 1, i8 2)",
        "i8 @llvm.memset.p0.i8(ptr null, i8 1, i8 1)",
        "i32 @llvm.sqrt.f32(i32 4)",
    ];
    for call in calls {
        let translation = translate(&format!(
            "define void @f() {{\n  %r = call {call}\n  ret void\n}}"
        ));
        assert!(
            translation
                .warnings()
                .iter()
                .any(|warning| warning.title.starts_with("`@f` has no model")),
            "{call}"
        );
    }
}

#[test]
fn forwarded_arguments_are_refused_rather_than_dropped() {
    let text = "define void @thunk(ptr %f, ...) {\n  musttail call void (ptr, ...) %f(ptr %f, ...)\n  ret void\n}";
    assert!(translate(text).warnings()[0].title.contains("`musttail`"));
}

/// Every value is live through every block, the worst case for parameter lists.
#[test]
fn output_grows_in_line_with_the_input() {
    let size_for = |count: usize| {
        let mut text = String::from("define void @f(ptr %p) {\n");
        text.extend(
            (0..count).map(|i| format!("%v{i} = load i32, ptr %p\nbr label %a{i}\na{i}:\n")),
        );
        text.extend(
            (0..count).map(|i| format!("store i32 %v{i}, ptr %p\nbr label %b{i}\nb{i}:\n")),
        );
        translate(&(text + "ret void\n}")).book().len()
    };
    assert!(size_for(5000) <= 12 * size_for(500));
}

#[test]
fn the_checked_in_c_library_is_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../model/libc");
    let compiled = succeed(Command::new("sh").arg(folder.join("compile.sh")), "");
    assert!(
        compiled == std::fs::read_to_string(folder.join("libc.ll")).unwrap(),
        "run ./compile.sh > libc.ll"
    );
}
