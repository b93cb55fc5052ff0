//! What the checked module keeps beside its operations: flags, alignments, linkages and clauses.

use ll2acl2_ir::{Clause, ConstantKind, Convention, Flags, GlobalKind, Linkage, Operation};

use crate::{accepted, body, function, initializer, refused, respelled};

#[test]
fn values_keep_the_flags_of_their_definitions() {
    let text = "
        declare noundef float @g()
        define void @f(i32 noundef %p, ptr nonnull %q) {
          %plain = add i32 %p, 1
          %wraps = add nuw nsw i32 %p, 1
          %exact = lshr exact i32 %p, 1
          %apart = or disjoint i32 %p, 1
          %wider = zext nneg i32 %p to i64
          %narrow = trunc nuw i32 %p to i8
          %less = icmp samesign ult i32 %p, 1
          %field = getelementptr inbounds nuw i8, ptr %q, i64 1
          %loaded = load ptr, ptr %q, align 8, !nonnull !0, !noundef !0
          %called = tail call nnan noundef float @g()
          %sum = fadd fast float %called, %called
          ret void
        }
        !0 = !{}";
    let expected = [
        Flags::NOUNDEF,
        Flags::NONNULL,
        Flags::empty(),
        Flags::NUW | Flags::NSW,
        Flags::EXACT,
        Flags::DISJOINT,
        Flags::NNEG,
        Flags::NUW,
        Flags::SAMESIGN,
        Flags::INBOUNDS | Flags::NUW,
        Flags::NONNULL | Flags::NOUNDEF,
        Flags::NNAN | Flags::NOUNDEF,
        Flags::FAST,
    ];
    for text in [text, &respelled(text).unwrap()] {
        let module = accepted(text).module;
        let values = body(&module, "f").values.values();
        assert_eq!(Vec::from_iter(values.map(|value| value.flags)), expected);
        assert_eq!(function(&module, "g").result_flags, Flags::NOUNDEF);
    }
}

#[test]
fn a_constant_expression_keeps_its_flags() {
    let text = "@a = global i64 0\n@p = global ptr getelementptr inbounds(i8, ptr @a, i64 1)";
    let module = accepted(text).module;
    let kind = &initializer(&module, "p").kind;
    assert!(matches!(kind, ConstantKind::Expression(_, Flags::INBOUNDS)));
}

#[test]
fn accesses_keep_their_alignments() {
    let text = r#"
        define void @f(ptr %p) {
          %a = load i32, ptr %p
          %b = load atomic i32, ptr %p syncscope("x") acquire, align 4
          store volatile i32 %a, ptr %p, align 2
          %c = cmpxchg ptr %p, i32 0, i32 1 seq_cst monotonic, align 8
          %d = atomicrmw add ptr %p, i32 1 monotonic, align 16
          ret void
        }"#;
    let module = accepted(text).module;
    let block = body(&module, "f").blocks.values().next().unwrap();
    let found = Vec::from_iter(block.instructions.iter().map(|it| it.align));
    assert_eq!(found, [None, Some(4), Some(2), Some(8), Some(16)]);
}

#[test]
fn globals_keep_their_linkage_section_and_attribute_groups() {
    let text = r#"
        @a = private constant i8 0, section "notes", align 32
        @b = extern_weak global i8
        define weak_odr win64cc void @c() #1 align 64 { ret void }
        declare cc 78 void @d() #0 #7
        attributes #0 = { returns_twice align=16 }
        attributes #1 = { "mode"="fast" "bare" }"#;
    let module = accepted(text).module;
    let [a, b, c, d] = Vec::from_iter(module.globals.values())[..] else {
        panic!("there are four globals")
    };
    let linkages = [
        Linkage::Internal,
        Linkage::ExternWeak,
        Linkage::Weak,
        Linkage::External,
    ];
    assert_eq!([a, b, c, d].map(|it| it.linkage), linkages);
    assert_eq!(
        [a, b, c, d].map(|it| it.align),
        [Some(32), None, Some(64), Some(16)]
    );
    assert_eq!(a.section.as_deref(), Some("notes"));
    assert!(matches!(&a.kind, GlobalKind::Variable(it) if it.is_constant));
    assert_eq!((c.flags, d.flags), (Flags::empty(), Flags::RETURNS_TWICE));
    let (c, d) = (function(&module, "c"), function(&module, "d"));
    assert_eq!(
        (c.convention, d.convention),
        (Convention::Win64, Convention::SystemV)
    );
    let texts = ["mode", "bare", "other"].map(|key| c.text_attribute(key));
    assert_eq!(texts, [Some("fast"), Some(""), None]);
}

#[test]
fn a_landing_pad_keeps_its_clauses_even_in_an_excerpt() {
    let text = "
        @known = external constant ptr
        define void @f() personality ptr @missing {
          invoke void @f() to label %done unwind label %pad
        pad:
          %e = landingpad { ptr, i32 } cleanup catch ptr @known catch ptr @unknown
                 filter [0 x ptr] zeroinitializer
          resume { ptr, i32 } %e
        done:
          ret void
        }";
    let checked = accepted(text);
    let module = &checked.module;
    assert_eq!((module.globals.len(), &checked.warnings[..]), (2, &[][..]));
    let pad = body(module, "f").blocks.values().nth(1).unwrap();
    let Operation::LandingPad(clauses) = &pad.instructions[0].operation else {
        panic!("{pad:?}")
    };
    let [
        Clause::Cleanup,
        Clause::Catch(known),
        Clause::Catch(unknown),
        Clause::Filter(_),
    ] = clauses[..]
    else {
        panic!("{clauses:?}")
    };
    assert_eq!(
        module.globals[module.global_at(known).unwrap()].name,
        "known".into()
    );
    assert!(matches!(
        module.constants[unknown].kind,
        ConstantKind::Opaque(_)
    ));
}

#[test]
fn attributes_after_a_variable_need_no_comma_and_mean_nothing() {
    for text in [
        "@g = external global i32 align 4",
        "@g = global i32 0 align 1\n@h = global i8 0",
        "@g = global i32 0 nounwind \"a\"=\"b\" #0\ndeclare void @f()",
    ] {
        // LLVM moves them into a group, and leaves the variable's own alignment unset.
        assert!(!respelled(text).unwrap().contains(", align"));
        let module = accepted(text).module;
        assert_eq!(module.globals.values().next().unwrap().align, None);
    }
    let error = refused("@g = external global i32 aling 4");
    assert!(error.title.ends_with("found `aling`"), "{}", error.title);
}
