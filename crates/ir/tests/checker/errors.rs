//! Illegal modules. Each case marks the offending text with `«»`, and gives part of the message.

use crate::{bitcode, refused};

#[track_caller]
fn assert_refused(marked: &str, message: &str) {
    let (start, end) = (
        marked.find('«').unwrap(),
        marked.find('»').unwrap() - '«'.len_utf8(),
    );
    let text = marked.replace(['«', '»'], "");
    let error = refused(&text);
    assert!(error.title.contains(message), "{marked}\n{}", error.title);
    let span = error.span.start as usize..error.span.end as usize;
    assert_eq!(span, start..end, "{marked}\n{}", &text[span.clone()]);
    assert!(bitcode(&text).is_none(), "llvm-as accepts {marked}");
}

fn assert_modules_refused(cases: &str) {
    for case in cases.trim().lines() {
        let (module, message) = case.split_once(" => ").unwrap();
        assert_refused(&module.replace('|', "\n"), message);
    }
}

/// The cases are the inside of a function, with `|` for a new line.
fn assert_bodies_refused(cases: &str) {
    for case in cases.trim().lines() {
        let (body, message) = case.split_once(" => ").unwrap();
        let header = "define void @f(i32 %a, i1 %c, ptr %p, float %x, <2 x i32> %v, { i8 } %s)";
        assert_refused(
            &format!(
                "{header} {{\nentry:\n{}\nret void\n}}",
                body.replace('|', "\n")
            ),
            message,
        );
    }
}

#[test]
fn syntax_errors_say_what_was_expected() {
    assert_bodies_refused(
        "
        %r = «ad» i32 %a, 1 => expected an instruction, found `ad`
        «stoer» i32 %a, ptr %p => expected an instruction, a label or `}`, found `stoer`
        call void %p()|«stoer» i32 %a, ptr %p => expected an instruction, found `stoer`
        %r «add» i32 %a, 1 => expected `=`, found `add`
        %r = add i32 %a «1» => expected `,`, found `1`
        %r = add i32 %a, «i32» 1 => expected a value, found `i32`
        %r = add «int» %a, 1 => expected a type, found `int`
        %r = add «exact» i32 %a, 1 => expected a type, found `exact`
        %r = add i32 %a, 1, «2» => expected an attachment such as `!dbg !0`, found `2`
        %r = icmp «lt» i32 %a, 1 => expected a comparison such as `eq`
        %r = zext i32 %a«,» i64 => expected `to`, found `,`
        %r = load i32, ptr %p, align «four» => a number
        %r = load i32, ptr %p, align «3» => power of two
        %r = load «ptr» %p => expected the type pointed to
        %r = alloca [4 «i32»] => expected `x`, found `i32`
        call void %p(i32 1 «i32» 2) => `)`
        call «call» void %p() => found `call`
        call void %p(ptr «align» %p) => found `align`
        br «%next» => `label`
        %r = add «%a», 1 => expected a type
        %r = add i32 %a, «§» => found the character U+00A7
        ",
    );
    assert_modules_refused(
        r#"
        «garbage» => expected a function, global, type or other top-level definition, found `garbage`
        %x = «add» i32 1, 2 => expected `type`, found `add`
        define void @f() {|ret voi«d» => found the end of the input
        define void @f() {|ret void|«define» void @g() {|ret void|} => found `define`
        define void @f() {«}» => at least one block
        define void «f»() {|ret void|} => a name such as `@f`
        @g = «i32» 0 => `global` or `constant`
        @g = global «i32» => expected an initial value
        @g = global [2 x i8] c«"»ab|@h = global [1 x i8] c"a" => no closing `"`
        @g = global i32 0 «/»* no end => no closing `*/`
        @g = global «void*» null => `void*`
        @g = global «i0» 0 => from 1 to the limit
        «@"a\00"» = global i32 0 => null byte
        !0 = !{i32 1 «i32» 2} => expected `,` or `}`
        !0 = !DIFile(filename: «,» directory: "") => a field's value
        ^0 = gv: (guid: 1 «guid»: 2) => `)`
        target datalayout = «"e-i64:63"» => `i64:63`
        "#,
    );
}

#[test]
fn names_are_defined_exactly_once() {
    assert_bodies_refused(
        "
        %r = add i32 «%b», 1 => `%b` is not defined
        «%a» = add i32 1, 1 => `%a` is defined twice
        %0 = add i32 1, 1|«%0» = add i32 1, 1 => defined twice or out of order
        add i32 1, 1|«%0» = add i32 1, 1 => expected `%1` or higher
        br label «%away» => the block `%away` is not defined
        br label «%a» => `%a` is a value
        %r = add i32 «%entry», 1 => `%entry` is a block
        br label %b|b:|br label %b|«b:» => `%b` is defined twice
        «%r» = store i32 1, ptr %p => has no result
        «%r» = call void %p() => has no result
        store i32 1, ptr «@g» => `@g` is not defined
        #dbg_value(i32 «%b», !{}, !DIExpression(), !{}) => `%b` is not defined
        store ptr blockaddress(@f, «%b»), ptr %p => has no block `%b`
        ",
    );
    assert_modules_refused(
        "
        @g = global i32 0|declare void «@g»() => `@g` is defined twice
        %t = type {}|«%t» = type {} => `%t` is defined twice
        @g = global «%t» zeroinitializer => the type `%t` is not defined
        %t = type { [2 x %u] }|%u = type { «%t» } => recursive
        @a = alias i8, ptr @b|@b = alias i8, ptr getelementptr (i8, ptr «@a», i64 1) => cycle
        @a = alias i8, ptr «@a» => cycle
        ",
    );
}

#[test]
fn control_flow_is_verified() {
    assert_bodies_refused(
        "
        «%r = add i32 %a, 1»|next: => without a terminator
        br label «%entry» => entry block
        «%r = phi i32 [ 0, %entry ]» => entry block
        %r = add i32 «%r», 1 => before it is defined
        %r = add i32 «%t», 1|%t = add i32 1, 1 => before it is defined
        br i1 %c, label %l, label %m|l:|%r = add i32 1, 1|br label %m|m:|store i32 «%r», ptr %p => does not dominate
        br label %m|dead:|%r = add i32 1, 1|br label %m|m:|store i32 «%r», ptr %p => does not dominate
        br label %m|m:|%r = phi i32 [ «%t», %entry ]|%t = add i32 1, 1 => does not dominate
        br i1 %c, label %l, label %m|l:|br label %m|m:|«%r = phi i32 [ 0, %l ]» => no value for the predecessor `%entry`
        br label %m|m:|%r = phi i32 [ 0, %entry ], [ 0, «%m» ] => not a predecessor
        br label %m|m:|%r = phi i32 [ 0, %entry ], [ 0, «%entry» ] => more entries
        br i1 %c, label %m, label %m|m:|«%r = phi i32 [ 0, %entry ]» => one entry for each edge
        br i1 %c, label %m, label %m|m:|%r = phi i32 [ 0, %entry ], [ 1, «%entry» ] => two different values
        br label %m|m:|%t = add i32 1, 1|«%r = phi i32 [ 0, %entry ]» => must come before
        switch i8 0, label %m [ i8 255, label %m  i8 «-1», label %m ]|m: => duplicate case
        switch i32 0, label %m [ i32 «%a», label %m ]|m: => integer literal
        switch i32 0, label %m [ «i8» 0, label %m ]|m: => expected the type `i32`
        br «i32» %a, label %m, label %m|m: => expected the type `i1`
        ret «i32» %a => return type `void`
        %r = invoke i32 %p() to label %m unwind label %u|u:|landingpad i8 cleanup|br label %m|m:|store i32 «%r», ptr %p => does not dominate
        %r = invoke i32 %p() to label %m unwind label «%u»|u:|phi i32 [ %r, %entry ]|landingpad i8 cleanup|br label %m|m: => unwinds
        ",
    );
}

#[test]
fn operands_have_the_types_that_operations_need() {
    assert_bodies_refused(
        "
        %r = add i64 «%a», 1 => expected a value of type `i64`, but `%a` has type `i32`
        %r = add «float» %x, %x => expected an integer type
        %r = fadd «i32» %a, %a => expected a floating-point type
        %r = icmp eq «float» %x, %x => integer or pointer
        %r = select i1 %c, i32 1, «i8» 1 => expected the type `i32`
        %r = select <2 x i1> undef, «i32» 1, i32 1 => as long as the condition
        «%r = zext i32 %a to i32» => a wider one
        «%r = trunc <2 x i32> %v to i8» => same number of elements
        «%r = bitcast ptr %p to i64» => cannot convert `ptr` to `i64`
        «%r = bitcast i32 %a to double» => of one size
        «%r = bitcast { i8 } %s to i8» => cannot convert
        «%r = bitcast ptr %p to ptr addrspace(1)» => one address space
        «%r = ptrtoaddr ptr %p to i32» => as wide as its index
        %r = load i32, «i32» %a => expected a pointer type
        %r = alloca «void» => has a size
        %r = alloca i8, «float» %x => expected an integer type
        %r = getelementptr i32, ptr %p, i32 0, i32 «0» => too many indices
        %r = getelementptr { i8 }, ptr %p, i32 0, i32 «1» => has no field 1
        %r = getelementptr { i8 }, ptr %p, i32 0, i32 «%a» => `i32` constant
        %r = getelementptr { i8 }, ptr %p, i32 0, i64 «0» => `i32` constant
        %r = getelementptr i8, <3 x ptr> undef, «<2 x i32>» %v => as long as
        «%r = extractvalue { i8 } %s, 1» => has no member 1
        «%r = extractvalue <2 x i32> %v, 0» => has no member 0
        %r = insertvalue { i8 } %s, «i32» 1, 0 => expected the type `i8`
        %r = extractelement «i32» %a, i32 0 => a vector type
        %r = shufflevector <2 x i32> %v, <2 x i32> %v, <1 x i32> «<i32 4>» => below 4
        %r = shufflevector <2 x i32> %v, <2 x i32> %v, <2 x i32> «%v» => expected a constant
        %r = cmpxchg ptr %p, i32 0, «i8» 0 seq_cst seq_cst => expected the type `i32`
        %r = atomicrmw fadd ptr %p, «i32» 1 seq_cst => floating-point
        «call void (i32) %p()» => expected 1 argument
        call void (i32, ...) %p(«i8» 1) => expected the type `i32`
        call void «%a»() => has type `i32`
        call void %p(«i32» byval(i32) %a) => with `byval`
        ",
    );
}

#[test]
fn constants_fit_their_types() {
    assert_modules_refused(
        r#"
        @g = global float «1» => found an integer
        @g = global i32 «0x10» => found a floating-point number
        @g = global float «0.1» => cannot hold this number exactly
        @g = global fp128 «1.0» => a literal of type `double`
        @g = global i8 «true» => `i1`
        @g = global ptr «0» => found an integer
        @g = global i64 «@g» => `@g` has type `ptr`
        @g = global [2 x i8] «c"abc"» => expected 2 elements
        @g = global [2 x i8] «[i8 1]» => expected 2 elements
        @g = global [1 x i8] [«i16» 1] => expected the type `i8`
        @g = global <{ i8 }> «{ i8 1 }» => not packed
        @g = global i32 «ptrtoint (ptr @g to i64)» => has type `i64`
        @g = global i32 add (i32 «%a», i32 1) => expected a constant
        @g = global «<0 x i8>» undef => at least one element
        @g = global <2 x «{}»> undef => in a vector
        @g = global [2 x «void»] undef => found `void`
        "#,
    );
}

#[test]
fn each_function_reports_its_own_error() {
    let text =
        "define i8 @f() { ret i8 %a }\ndefine i8 @g() { ret i8 0 }\ndefine i8 @h() { ret i8 %b }";
    let errors = ll2acl2_ir::check(text).unwrap_err();
    let places: Vec<_> = errors
        .iter()
        .map(|error| crate::spanned(text, error))
        .collect();
    assert_eq!(places, ["%a", "%b"]);
    assert_eq!(ll2acl2_ir::check_syntax(text), Ok(vec![]));
}
