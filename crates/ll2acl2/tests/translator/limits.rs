//! Large and deep input all the way through, on a stack no larger than a browser gives to wasm.

use ll2acl2::cfg::View;
use ll2acl2::{Options, Session, run};

/// With its book printed, since that must keep within the limits too.
fn translate(text: &str) -> Session {
    let session = Session::new(text, &Options::default()).unwrap();
    assert!(session.translation().book().ends_with("(end-model)\n"));
    session
}

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(1 << 20).spawn(test);
    thread.unwrap().join().unwrap();
}

fn result_of(session: &Session, function: &str) -> String {
    let mut options = run::Options::default();
    options.function = Some(function.to_owned());
    let mut run = session.start(&options).unwrap();
    run.go(run::Goal::Run);
    run.result().unwrap().to_string()
}

fn titles(session: &Session) -> Vec<&str> {
    let warnings = session.translation().warnings().iter();
    warnings.map(|warning| warning.title.as_str()).collect()
}

/// Loops that each run once, and count the way out.
fn loop_nest(depth: usize) -> String {
    let mut text = String::from("define i32 @f() {\nbr label %in0\n");
    text.extend((0..depth).map(|i| format!("in{i}: br label %in{}\n", i + 1)));
    text += &format!("in{depth}: %n{depth} = add i32 0, 0 br label %out{depth}\n");
    text.extend((0..depth).rev().map(|i| {
        let inner = i + 1;
        format!(
            "out{inner}: %n{i} = add i32 %n{inner}, 1 br i1 false, label %in{i}, label %out{i}\n"
        )
    }));
    text + "out0: ret i32 %n0\n}"
}

#[test]
fn ten_thousand_blocks_in_a_chain_use_no_stack() {
    on_small_stack(|| {
        let mut text = String::from("define i32 @f() {\n%v0 = add i32 0, 0 br label %b0\n");
        let block = |i| format!("b{i}: %v{0} = add i32 %v{i}, 1 br label %b{0}\n", i + 1);
        text.extend((0..10_000).map(block));
        text += "b10000: ret i32 %v10000\n}";
        let session = translate(&text);
        assert_eq!(result_of(&session, "f"), "10000");
        assert!(
            session
                .translation()
                .lemma_book("chain")
                .contains("f-keeps")
        );
        let picture = session.graph(None, View::Functions).unwrap().to_svg();
        assert!(picture.contains(r#"data-block="10001""#));
    });
}

#[test]
fn the_deepest_constants_are_lowered() {
    on_small_stack(|| {
        let depth = ll2acl2_ir::limits::MAX_NESTING - 2;
        let sum = format!(
            "{}i32 0{}",
            "i32 add (".repeat(depth),
            ", i32 1)".repeat(depth)
        );
        let ty = |depth| format!("{}i32{}", "{".repeat(depth), "}".repeat(depth));
        let opened: String = (1..=depth).rev().map(|depth| ty(depth) + " {").collect();
        let text = format!(
            "@g = global {opened}i32 7{}\n\
             define i32 @sum() {{ ret {sum} }}\n\
             define i32 @core() {{ %v = load i32, ptr @g ret i32 %v }}",
            "}".repeat(depth)
        );
        let session = translate(&text);
        assert_eq!(result_of(&session, "sum"), depth.to_string());
        assert_eq!(result_of(&session, "core"), "7");
    });
}

#[test]
fn loops_nest_up_to_their_limit() {
    on_small_stack(|| {
        assert_eq!(result_of(&translate(&loop_nest(256)), "f"), "256");
        assert_eq!(
            titles(&translate(&loop_nest(257))),
            ["`@f` has no model: it uses loops nested deeper than the limit of 256"]
        );
    });
}

#[test]
fn outsized_terms_cost_their_function_and_no_other() {
    let lanes = "add <1024 x i8> %v, %v\n".repeat(1000);
    let entries = 2000;
    let cases: String = (1..entries)
        .map(|i| format!("i32 {i}, label %b{i} "))
        .collect();
    let block = |i| {
        let (before, after) = ((i + entries - 1) % entries, (i + 1) % entries);
        format!("b{i}: phi i8 [0, %entry], [1, %b{before}] br label %b{after}\n")
    };
    let blocks: String = (0..entries).map(block).collect();
    let bodies = [
        format!("{lanes} ret void"),
        format!("{} ret void", "store i1048576 -1, ptr null\n".repeat(200)),
        format!("entry: switch i32 0, label %b0 [{cases}]\n{blocks}"),
    ];
    for body in bodies {
        let session = translate(&format!(
            "define void @f(<1024 x i8> %v) {{ {body} }}\ndefine i8 @g() {{ ret i8 5 }}"
        ));
        assert_eq!(
            titles(&session),
            ["`@f` has no model: it uses terms past the limit on the size of a model"]
        );
        assert_eq!(result_of(&session, "g"), "5");
    }
}

#[test]
fn calls_through_pointers_cannot_square_the_model() {
    let target = |i| format!("define void @t{i}() {{ ret void }} @p{i} = global ptr @t{i}\n");
    let targets: String = (0..300).map(target).collect();
    let calls: String = (1..=300).map(|i| format!("call i{i} %p()\n")).collect();
    let session = translate(&format!(
        "{targets} define void @f(ptr %p) {{ {calls} ret void }}"
    ));
    assert!(titles(&session).contains(
        &"`@call_i300_fn` has no model: it uses terms past the limit on the size of a model"
    ));
}

#[test]
fn long_names_are_cut_and_stay_apart() {
    let stem = "a".repeat(512);
    let define = |end| format!("define void @{stem}{end}() {{ ret void }}\n");
    let session = translate(&(define("x") + &define("y")));
    let call = |end| {
        let mut options = run::Options::default();
        options.function = Some(format!("{stem}{end}"));
        session.start(&options).unwrap().acl2_call()
    };
    let drivers = ["x", "y"].map(|end| call(end).split_whitespace().next().unwrap().to_owned());
    assert_eq!(drivers, [format!("({stem}"), format!("({stem}~2")]);
}
