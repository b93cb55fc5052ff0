//! Each limit, from both sides, on a stack no larger than a browser gives to WebAssembly.

use ll2acl2_ir::decode;
use ll2acl2_ir::limits::*;

use crate::{accepted, body, refused};

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(1 << 20).spawn(test);
    thread.unwrap().join().unwrap();
}

#[track_caller]
fn assert_past_limit(text: &str) {
    let title = refused(text).title;
    assert!(title.contains("limit"), "{title}");
}

fn nested(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

/// Definitions that each mention the next, with `THIS` and `NEXT` for their numbers.
fn chain(link: &str, length: usize) -> Vec<String> {
    let numbered = |n: usize| {
        link.replace("THIS", &n.to_string())
            .replace("NEXT", &(n + 1).to_string())
    };
    (0..length).map(numbered).collect()
}

#[test]
fn nesting_is_bounded_in_every_form() {
    fn backwards(mut links: Vec<String>) -> String {
        links.reverse();
        links.concat()
    }
    const TYPE: &str = "%tTHIS = type { %tNEXT }\n";
    const ALIAS: &str = "@aTHIS = alias i8, ptr @aNEXT\n";
    let forms: [fn(usize) -> String; 12] = [
        |n| format!("@g = global {} undef", nested("[1 x ", "i8", "]", n)),
        |n| format!("@g = global {} undef", nested("{", "i8", "}", n)),
        |n| format!("@g = global i8{} null", "*".repeat(n)),
        |n| format!("@g = global i8{} null", "()*".repeat(n / 2)),
        |n| {
            format!(
                "@g = global {}",
                nested("i8 add (", "i8 1", ", i8 1)", n - 1)
            )
        },
        |n| {
            format!(
                "@g = global {}",
                nested("ptr getelementptr (i8, ", "ptr @g", ", i8 1)", n - 1)
            )
        },
        |n| format!("!0 = {}", nested("!DINode(a: ", "1", ")", n)),
        |n| format!("declare void @f() memory{}", nested("(", "", ")", n)),
        |n| format!("{} %t{n} = type i8", chain(TYPE, n).concat()),
        |n| format!("%t{n} = type i8 {}", backwards(chain(TYPE, n))),
        |n| format!("{} @a{n} = global i8 0", chain(ALIAS, n).concat()),
        |n| format!("@a{n} = global i8 0 {}", backwards(chain(ALIAS, n))),
    ];
    on_small_stack(move || {
        for form in forms {
            accepted(&form(MAX_NESTING));
            assert_past_limit(&form(MAX_NESTING + 2));
            assert_past_limit(&form(20_000));
        }
    });
}

#[test]
fn repetition_without_brackets_uses_no_stack() {
    on_small_stack(|| {
        refused(&format!("!0 = !{{ {} }}", "metadata ".repeat(100_000)));
        refused(&format!("@g = global {}", "i8 ".repeat(100_000)));
        assert_past_limit(&chain("%tTHIS = type %tNEXT\n", 20_000).concat());
    });
}

#[test]
fn ten_thousand_blocks_in_a_chain_use_no_stack() {
    on_small_stack(|| {
        let blocks = chain(
            "bTHIS: %vNEXT = add i32 %vTHIS, 1  br i1 %c, label %bNEXT, label %b1\n",
            10_000,
        );
        let text = format!(
            "define i32 @f(i32 %v0, i1 %c) {{ {} b10000: ret i32 %v10000 }}",
            blocks.concat()
        );
        assert_eq!(body(&accepted(&text).module, "f").blocks.len(), 10_001);
    });
}

#[test]
fn sharing_cannot_hide_an_exponential_size() {
    let types = chain("%tTHIS = type { %tNEXT, %tNEXT }\n", 50).concat() + "%t50 = type {}";
    accepted(&format!("{types} @g = global %t0 zeroinitializer"));
    assert_past_limit(&format!(
        "{types} define void @f() {{ load %t0, ptr null ret void }}"
    ));
    let link =
        "@aTHIS = alias i8, getelementptr (i8, ptr @aNEXT, i64 ptrtoint (ptr @aNEXT to i64))\n";
    assert_past_limit(&(chain(link, 30).concat() + "@a30 = global i8 0"));
}

#[test]
fn integers_are_bounded() {
    accepted(&format!("@g = global i{MAX_INTEGER_WIDTH} -1"));
    assert_past_limit(&format!("@g = global i{} 0", MAX_INTEGER_WIDTH + 1));
    assert_past_limit("@g = global i99999999999999999999 0");
    accepted(&format!(
        "@g = global i8 {}",
        "9".repeat(MAX_LITERAL_DIGITS)
    ));
    assert_past_limit(&format!(
        "@g = global i8 {}",
        "9".repeat(MAX_LITERAL_DIGITS + 1)
    ));
    assert_past_limit(&chain("@gTHIS = global i8388608 -NEXT\n", 5000).concat());
}

#[test]
fn sizes_are_bounded() {
    assert_past_limit(&format!(
        "@g = global [1 x i8] [{}i8 0]",
        "i8 0,".repeat(MAX_ELEMENTS)
    ));
    let too_large = ";".repeat(MAX_INPUT_BYTES + 1);
    assert_past_limit(&too_large);
    assert!(
        decode(too_large.as_bytes())
            .unwrap_err()
            .title
            .contains("limit")
    );
}
