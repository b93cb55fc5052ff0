//! What the checked module says, where a spelling could be read in more than one way.

use ll2acl2_ir::{CastOp, ConstantKind, Operation, Passing, Type, check_with_layout};
use num_bigint::BigUint;

use crate::{LLVM_3_2, LLVM_22, accepted, body, function, initializer, run};

fn bits(typed_literal: &str) -> BigUint {
    let module = accepted(&format!("@g = global {typed_literal}")).module;
    match &initializer(&module, "g").kind {
        ConstantKind::Bits(bits) => bits.clone(),
        other => panic!("{other:?}"),
    }
}

/// The integers that LLVM's optimiser finds for instructions with constant operands.
fn folded(header: &str, ty: &str, bodies: &[String]) -> Vec<BigUint> {
    let define = |(index, body)| format!("define {ty} @f{index}() {{ {body}\n ret {ty} %r }}\n");
    let text: String = bodies.iter().enumerate().map(define).collect();
    let printed = run(
        "opt-22",
        &["-S", "-passes=instcombine"],
        format!("{header}\n{text}").as_bytes(),
    );
    let printed = String::from_utf8(printed.expect("opt accepts it")).unwrap();
    let prefix = format!("ret {ty} ");
    let results = printed
        .lines()
        .filter_map(|line| line.trim().strip_prefix(&prefix));
    let results: Vec<_> = results.map(|number| number.parse().unwrap()).collect();
    assert_eq!(results.len(), bodies.len());
    results
}

#[test]
fn literals_have_the_bits_that_llvm_gives_them() {
    let literals = "i8 -1, i8 300, i8 -129, i1 true, i1 -1, i64 -9223372036854775808, i64 18446744073709551617, \
        i65 -1, i128 -0, i200 -340282366920938463463374607431768211457, i32 u0xFFFFFFFFF, i32 s0x0F, i32 s0x5, \
        i100 s0x80, i32 s0x0, i32 zeroinitializer, double 0.1, double -0.0, double 1.e400, double 4.9e-324, \
        double 0x1, float 1.5, float -0.0, float 0x36A0000000000000, float 0x380FFFFFC0000000, \
        float 0x47EFFFFFE0000000, float 0xFFF0000000000000, float 0x7FF4000020000000, half 65504.0, \
        half 0x3E70000000000000, half 0xH7C01, bfloat -2.5, bfloat 0xR1, x86_fp80 0xK4000C90FDAA22168C235, \
        fp128 0xL0123456789ABCDEF3FFF000000000001, fp128 0xL01";
    let literals: Vec<_> = literals.split(", ").collect();
    let widen = |literal: &&str| {
        let module = accepted(&format!("@g = global {literal}")).module;
        let width = module.layout_of(initializer(&module, "g").ty).unwrap().bits;
        format!("%b = bitcast {literal} to i{width}\n %r = zext i{width} %b to i256")
    };
    let expected = folded("", "i256", &literals.iter().map(widen).collect::<Vec<_>>());
    for (literal, expected) in literals.iter().zip(expected) {
        assert_eq!(bits(literal), expected, "{literal}");
    }
}

#[test]
fn sizes_and_alignments_are_those_of_llvm() {
    let types = "i1; i24; i64; i65; i256; half; double; x86_fp80; fp128; ptr; ptr addrspace(1); ptr addrspace(9); \
        <3 x i1>; <3 x i32>; <2 x i32>; <5 x ptr>; [3 x i17]; [0 x i64]; {}; { i8 }; <{ i8, i64 }>; \
        { i8, i64, i8 }; { i8, { i8 }, x86_fp80 }; [2 x { <3 x i8>, i128 }]";
    let types: Vec<_> = types.split("; ").collect();
    for layout in [
        "e",
        "E-p:32:32-i64:64-a:32-v128:64",
        "e-p:16:8-p1:40:64:64:32-i32:16-f64:32-f80:32-i128:128",
    ] {
        let header = format!("target datalayout = \"{layout}\"");
        let offset = |indexing: String| {
            format!("%p = getelementptr {indexing}\n %r = ptrtoint ptr %p to i64")
        };
        let sizes = types
            .iter()
            .map(|ty| offset(format!("{ty}, ptr null, i32 1")));
        let aligns = types
            .iter()
            .map(|ty| offset(format!("{{ i8, {ty} }}, ptr null, i32 0, i32 1")));
        let expected = folded(&header, "i64", &sizes.chain(aligns).collect::<Vec<_>>());
        for (index, ty) in types.iter().enumerate() {
            let module = accepted(&format!(
                "{header} @g = global {ty} undef @h = global {{ i8, {ty} }} undef"
            ))
            .module;
            let size = module
                .layout_of(initializer(&module, "g").ty)
                .unwrap()
                .alloc_size;
            let align = module.field_offsets(initializer(&module, "h").ty)[1];
            assert_eq!(expected[index], size.into(), "size of {ty} in {layout}");
            assert_eq!(
                expected[types.len() + index],
                align.into(),
                "alignment of {ty} in {layout}"
            );
        }
    }
}

#[test]
fn the_layout_is_natural_unless_written_or_imposed() {
    let text = "@g = global { i32, i64, ptr } undef";
    let offsets =
        |module: ll2acl2_ir::Module| module.field_offsets(initializer(&module, "g").ty).to_vec();
    assert_eq!(offsets(accepted(text).module), [0, 8, 16]);
    let written = format!("target datalayout = \"e-i64:128\" {text}");
    assert_eq!(offsets(accepted(&written).module), [0, 16, 32]);
    let imposed = check_with_layout(&written, &"E-p:32:32".parse().unwrap());
    assert_eq!(offsets(imposed.unwrap().module), [0, 4, 12]);
}

#[test]
fn old_spellings_keep_their_old_meanings() {
    let module = accepted(LLVM_3_2).module;
    let old = body(&module, "old");
    let type_of = |name: &str| {
        let value = old.values.values().find(|value| value.name == name.into());
        module.type_name(value.unwrap().ty)
    };
    assert_eq!(
        ["value", "wide", "was", "next"].map(type_of),
        ["i32", "i64", "i32", "<2 x ptr>"]
    );
    let Passing {
        copied: Some(ty),
        align,
        ..
    } = function(&module, "old").passing[0]
    else {
        panic!("the first parameter is copied");
    };
    assert_eq!((module.type_name(ty).as_str(), align), ("%list", Some(8)));
    let mut instructions = old.blocks.values().flat_map(|block| &block.instructions);
    assert!(instructions.any(|i| matches!(i.operation, Operation::Cast(CastOp::AddrSpaceCast, _))));
}

#[test]
fn a_pointer_to_a_function_type_in_a_call_is_read_by_its_context() {
    for (declarations, call, expected) in [
        ("declare i8 @g(i8)", "i8 (i8)* @g(i8 1)", "i8 (i8)"),
        ("declare i8 (i8)* @g(i8)", "i8 (i8)* @g(i8 1)", "ptr (i8)"),
        ("", "i8 (i8)* %direct(i8 1)", "i8 (i8)"),
        ("", "i8 (i8)* %maker(i8 1)", "ptr (i8)"),
        (
            "declare void @g()",
            "i8 (i8)* bitcast (void ()* @g to i8 (i8)*)(i8 1)",
            "i8 (i8)",
        ),
        ("", "i8 (i8, ...)* @g(i8 1, i8 2)", "i8 (i8, ...)"),
        ("", "i8 (i8, ...)* @g()", "ptr ()"),
        (
            "@a = global i8* getelementptr (i8* null)",
            "i8 (i8)* @g(i8 1)",
            "i8 (i8)",
        ),
        (
            "@a = global i8* getelementptr (i8, i8* null)",
            "i8 (...)* @g(i8 1)",
            "ptr (i8)",
        ),
    ] {
        let params = "i8 (i8)* %direct, i8 (i8)* (i8)* %maker";
        let module = accepted(&format!(
            "{declarations} define void @f({params}) {{ call {call} ret void }}"
        ))
        .module;
        let entry = body(&module, "f").blocks.values().next().unwrap();
        let Operation::Call(checked) = &entry.instructions[0].operation else {
            panic!("{call} is a call");
        };
        assert_eq!(
            module.type_name(checked.ty),
            expected,
            "{declarations} {call}"
        );
    }
}

#[test]
fn aliases_are_replaced_by_their_targets() {
    let text =
        "@uses = global ptr @a  @a = alias i8, ptr @b  @b = alias i8, ptr @g  @g = global i8 0";
    let module = accepted(text).module;
    let ConstantKind::Address(target) = initializer(&module, "uses").kind else {
        panic!("the alias is gone");
    };
    assert_eq!(module.globals[target].name, "g".into());
    assert_eq!(module.aliases.len(), 2);
}

#[test]
fn edges_carry_the_values_of_phis() {
    let module = accepted(LLVM_22).module;
    let control = body(&module, "control");
    let edges = control
        .blocks
        .values()
        .flat_map(|block| block.terminator.edges());
    let show = |arg: &ll2acl2_ir::Operand| match *arg {
        ll2acl2_ir::Operand::Value(value) => control.values[value].name.to_string(),
        ll2acl2_ir::Operand::Constant(constant) => format!("{:?}", module.constants[constant].kind),
    };
    let args: Vec<_> = edges.flat_map(|edge| &edge.args).map(show).collect();
    assert_eq!(args, ["Bits(0)", "Bits(0)", "Bits(1)", "Bits(2)", "got"]);
}

#[test]
fn an_overflowing_or_scalable_type_has_no_layout() {
    for ty in [
        "[18446744073709551615 x i64]",
        "{ [1152921504606846976 x i8], [1152921504606846976 x i8] }",
        "<vscale x 1 x i8>",
    ] {
        let module = accepted(&format!("declare {ty} @f()")).module;
        let Type::Function { result, .. } = module.types[function(&module, "f").ty] else {
            panic!("a function has a function type");
        };
        assert_eq!(module.layout_of(result), None, "{ty}");
    }
}
