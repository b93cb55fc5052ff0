//! Dominators, frontiers and live values.

use std::collections::BTreeSet;

use ll2acl2::cfg::{Overlay, View};
use ll2acl2::{Options, Session};

use crate::output_of;

/// A function whose blocks `b0`, `b1`, ... branch at random, so that many are irreducible or dead.
fn tangle(random: &mut fastrand::Rng, name: usize, count: usize) -> String {
    let mut block = |index| match random.u8(..6) {
        0 if index > 0 => format!("b{index}:\n  ret void\n"),
        _ => format!(
            "b{index}:\n  br i1 %c, label %b{}, label %b{}\n",
            random.usize(1..count),
            random.usize(1..count)
        ),
    };
    format!(
        "define void @f{name}(i1 %c) {{\n{}}}\n",
        String::from_iter((0..count).map(&mut block))
    )
}

fn numbers(text: &str) -> Vec<u32> {
    let digits = |word: &str| {
        word.split(|it: char| !it.is_ascii_digit())
            .next()
            .unwrap()
            .parse()
            .unwrap()
    };
    text.split("%b").skip(1).map(digits).collect()
}

#[test]
fn dominators_and_frontiers_are_those_that_llvm_finds() {
    let mut random = fastrand::Rng::with_seed(13);
    let text = String::from_iter((0..60).map(|name| tangle(&mut random, name, 3 + name % 10)));
    let session = Session::new(text.clone(), &Options::default()).unwrap();
    let print = |what: &str| {
        output_of(
            "opt-22",
            &[&format!("-passes=print<{what}>"), "-disable-output"],
            &text,
        )
    };
    let outlined = |name, block, overlay| {
        BTreeSet::from_iter(
            session
                .explain(&format!("f{name}"), block, overlay)
                .unwrap()
                .outlined,
        )
    };
    let mut compared = 0;
    for (name, function) in print("domfrontier")
        .split("for function")
        .skip(1)
        .enumerate()
    {
        for line in function
            .lines()
            .filter(|line| line.contains("DomFrontier for BB"))
        {
            let blocks = numbers(line);
            assert_eq!(
                outlined(name, blocks[0], Overlay::Frontiers),
                BTreeSet::from_iter(blocks[1..].to_vec()),
                "f{name}: {line}"
            );
            compared += 1;
        }
    }
    for (name, function) in print("domtree").split("for function").skip(1).enumerate() {
        let mut path = Vec::new();
        for (depth, rest) in function
            .lines()
            .filter_map(|line| line.trim().strip_prefix('[')?.split_once(']'))
        {
            path.truncate(depth.parse::<usize>().unwrap() - 1);
            let block = numbers(rest)[0];
            assert_eq!(
                outlined(name, block, Overlay::Dominators),
                BTreeSet::from_iter(path.clone()),
                "f{name}: b{block}"
            );
            path.push(block);
            compared += 1;
        }
    }
    assert!(compared > 400, "{compared}");
}

#[test]
fn live_values_are_tied_to_parameters() {
    let text = "define i32 @f(i32 %n, i32 %late, i32 %unused) {
        entry:
          br label %loop
        loop:
          %i = phi i32 [ 0, %entry ], [ %next, %body ]
          %more = icmp ult i32 %i, %n
          br i1 %more, label %body, label %exit
        body:
          %next = add i32 %i, 1
          br label %loop
        exit:
          %sum = add i32 %i, %late
          ret i32 %sum
        }";
    let session = Session::new(text, &Options::default()).unwrap();
    let dot = session
        .graph_with(None, View::Blocks, Overlay::LiveValues)
        .unwrap()
        .to_dot();
    let notes = dot
        .split("live: ")
        .skip(1)
        .map(|rest| rest.split('\\').next().unwrap());
    let expected = ["%n %late", "%n %late %i", "%late %i"];
    assert_eq!(BTreeSet::from_iter(notes), BTreeSet::from(expected));
    let said = |block| session.explain("f", block, Overlay::LiveValues).unwrap();
    assert!(
        said(2)
            .text
            .ends_with("`f_%body` takes that, but for `%late`, which can wait outside the loop."),
        "{}",
        said(2).text
    );
    assert!(
        said(3)
            .text
            .ends_with("`f_%exit` takes just that, and the state.")
    );
    assert_eq!(said(3).outlined, [0, 1]);
    assert_eq!(session.explain("f", 4, Overlay::LiveValues), None);
}

#[test]
fn a_phi_is_drawn_whole() {
    let arms = Vec::from_iter(
        (0..30).map(|it| format!("[ {it}, %a.rather.long.name.for.the.block.{it} ]")),
    );
    let cases = String::from_iter(
        (1..30).map(|it| format!("i32 {it}, label %a.rather.long.name.for.the.block.{it} ")),
    );
    let blocks = String::from_iter(
        (0..30).map(|it| format!("a.rather.long.name.for.the.block.{it}:\n  br label %join\n")),
    );
    let text = format!(
        "define i32 @f(i32 %n) {{\n  switch i32 %n, label %a.rather.long.name.for.the.block.0 [ {cases} ]\n{blocks}\
        join:\n  %v = phi i32 {}\n  ret i32 %v\n}}",
        arms.join(", ")
    );
    let svg = ll2acl2::cfg::graph(&text, None, View::Blocks)
        .unwrap()
        .to_svg();
    for arm in arms {
        assert!(
            svg.contains(&arm.replace("[ ", "[").replace(" ]", "]")),
            "{arm}"
        );
    }
}
