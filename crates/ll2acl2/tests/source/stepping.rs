//! Stepping by lines, and the trace of calls.

use ll2acl2::run::{Frame, Goal, Run};

use crate::{session, start};

const LINES: &str = "\
int square(int x) {
  return x * x;
}
int main(void) {
  int s = square(2);
  for (int i = 0; i < 2; i++)
    s += i;
  while (s < 8) s += 2;
  return s;
}
";

#[test]
fn lines_are_stepped_in_both_directions() {
    // The lines that run, in order. Line 5 goes on after its call, and line 8 is tested three times.
    let expected = [5, 2, 5, 6, 7, 6, 7, 6, 8, 8, 8, 9];
    let mut run = start(&session(LINES, "0"), "main", &[]).unwrap();
    let mut stops = Vec::new();
    for _ in expected {
        run.go(Goal::Line);
        stops.push((run.frame().unwrap().source_line().unwrap(), run.steps()));
    }
    assert_eq!(Vec::from_iter(stops.iter().map(|it| it.0)), expected);
    run.go(Goal::Line);
    assert!(!run.is_running());
    for &(_, step) in stops.iter().rev() {
        run.go(Goal::LineBack);
        assert_eq!(run.steps(), step);
    }
    run.go(Goal::LineBack);
    assert_eq!(run.steps(), 0);
}

#[test]
fn a_line_that_never_ends_can_be_paused() {
    let session = ll2acl2::Session::new(
        "define void @main() {\n  br label %a\na:\n  br label %a\n}",
        &Default::default(),
    )
    .unwrap();
    let mut run = start(&session, "main", &[]).unwrap();
    run.set_goal(Goal::Line);
    assert_eq!(run.resume(100), ll2acl2::run::Progress::Paused);
}

fn trace(mut run: Run, calls: impl Fn(Frame) -> Vec<String>) -> Vec<String> {
    let mut all = Vec::new();
    while run.is_running() {
        all.extend(calls(run.frame().unwrap()));
        run.go(Goal::Step);
    }
    all
}

#[test]
fn a_trace_has_the_names_of_the_book_or_of_the_views() {
    let c = "int sum(int *a, int n) { int s = 0; for (int i = 0; i < n; i++) s += a[i]; return s; }
        int count(const char *text) { int n = 0; while (*text++) n++; return n; }
        int fall(int n) { return n < 0 ? n : fall(n - 2); }";
    let session = session(c, "ssa");
    let views = session.views().calls();
    let of_views = |name, arguments| {
        trace(start(&session, name, arguments).unwrap(), |it| {
            it.view_calls(&views)
        })
    };
    let sum = [
        "(sum-view a 2)",
        "(sum-loop 0 0 a 2)",
        "(sum-loop 5 1 a 2)",
        "(sum-loop -2 2 a 2)",
    ];
    assert_eq!(of_views("sum", &["[5, -7]", "2"]), sum);
    assert_eq!(
        of_views("fall", &["2"]),
        ["(fall-view 2)", "(fall-view 0)", "(fall-view -2)"]
    );
    assert_eq!(
        of_views("count", &["\"a\""]),
        [
            "(count-view text)",
            "(count-loop 0 0 text)",
            "(count-loop 1 1 text)"
        ]
    );

    let calls = trace(start(&session, "sum", &["[5]", "1"]).unwrap(), |it| {
        it.model_calls()
    });
    assert_eq!(calls[0], "(sum #x8000 1 st)");
    assert_eq!(calls.last().unwrap(), "(sum_%for_dot_end 5 st)");
    assert_eq!(
        calls
            .iter()
            .filter(|it| it.starts_with("(sum_step_0 0 "))
            .count(),
        2
    );
    let book = Vec::from_iter(session.translation().book().split_whitespace()).join(" ");
    for call in &calls {
        let (name, arguments) = call[1..].split_once(' ').unwrap();
        let formals = book
            .split_once(&format!("(def::un {name} ("))
            .unwrap()
            .1
            .split(')')
            .next()
            .unwrap();
        assert_eq!(
            formals.split(' ').count(),
            arguments.split(' ').count(),
            "{call}"
        );
    }
}
