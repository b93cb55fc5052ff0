//! What a pasted part of a module lacks, and what a newer LLVM adds.

use ll2acl2_ir::Passing;

use crate::{accepted, function, refused, spanned};

/// The text that each warning points to.
fn warned(text: &str) -> Vec<&str> {
    let warnings = accepted(text).warnings;
    warnings
        .iter()
        .map(|warning| spanned(text, warning))
        .collect()
}

#[test]
fn metadata_groups_comdats_and_intrinsics_need_no_definition() {
    let text = "define i8 @f() #0 comdat personality ptr @unwinder !dbg !1 {
        %r = call i8 @llvm.smax.i8(i8 1, i8 2) #1, !dbg !2
        ret i8 %r }";
    let checked = accepted(text);
    assert_eq!(checked.warnings, []);
    let ty = function(&checked.module, "llvm.smax.i8").ty;
    assert_eq!(checked.module.type_name(ty), "i8 (i8, i8)");
}

#[test]
fn a_call_declares_its_callee_even_after_another_use() {
    let text = "@table = global ptr @print
        define void @f() { call i32 (ptr, ...) @print(ptr byval(i8) null, i8 1) ret void }";
    assert_eq!(warned(text), ["@print"]);
    let module = accepted(text).module;
    let print = function(&module, "print");
    assert_eq!(module.type_name(print.ty), "i32 (ptr, ...)");
    assert!(matches!(
        print.passing[..],
        [Passing {
            copied: Some(_),
            ..
        }]
    ));
}

#[test]
fn an_undefined_type_may_be_pointed_to_but_not_measured() {
    assert_eq!(warned("declare void @f(%file*, %file**)"), ["%file*"]);
    let error = refused("define void @f(%file* %p) { getelementptr %file* %p, i32 1 ret void }");
    assert!(error.hint.unwrap().contains("= type"));
}

#[test]
fn an_unknown_attribute_is_one_warning_wherever_it_stands() {
    let text = "@g = shiny global i8 0, dull
        define newcc i8 @f(ptr fresh(a: b, 4) %p) novel {
          %r = call newcc i8 @f(ptr other null) last
          ret i8 %r }
        attributes #0 = { novel grouped(<2 x i8>) }";
    let expected = [
        "shiny",
        "dull",
        "newcc",
        "fresh(a: b, 4)",
        "novel",
        "other",
        "last",
        "grouped(<2 x i8>)",
    ];
    assert_eq!(warned(text), expected);
}

#[test]
fn a_missing_layout_is_mentioned_only_where_it_matters() {
    let using = |ty: &str| format!("define void @f() {{ alloca {ty} ret void }}");
    assert_eq!(warned(&using("[2 x { i32, i64 }]")), ["[2 x { i32, i64 }]"]);
    assert!(warned(&using("{ i8, i32, i64 }")).is_empty());
    assert!(
        warned(&format!(
            "target datalayout = \"e\" {}",
            using("{ i32, double }")
        ))
        .is_empty()
    );
    assert_eq!(
        warned("target triple = \"i686-pc-linux\""),
        ["\"i686-pc-linux\""]
    );
    assert!(warned("target triple = \"aarch64-apple-darwin\"").is_empty());
}
