//! ACL2 reads the states and the assertions that a run prints.

use libtest_mimic::Failed;
use ll2acl2::run::{Goal, Options, Run};

use crate::{all_of, certify_and_run, session};

const PROGRAM: &str = r#"
@greeting = global [24 x i8] c"a string of some length\00"
declare ptr @malloc(i64)
declare i32 @puts(ptr)
declare void @exit(i32)

define i32 @scatter(ptr %first, i32 %count) {
entry:
  %cell = alloca i32
  %block = call ptr @malloc(i64 8)
  store ptr %cell, ptr %block
  %said = call i32 @puts(ptr @greeting)
  br label %write
write:
  %i = phi i32 [ 0, %entry ], [ %next, %write ]
  %next = add i32 %i, 1
  %address = getelementptr [100 x i8], ptr %first, i32 %next
  store i32 %next, ptr %address
  %more = icmp ult i32 %next, %count
  br i1 %more, label %write, label %done
done:
  %value = load i32, ptr %first
  %negative = icmp slt i32 %value, 0
  br i1 %negative, label %quit, label %return
quit:
  call void @exit(i32 %value)
  unreachable
return:
  ret i32 %value
}
"#;

pub fn terms_build_their_states() -> Result<(), Failed> {
    let session = session(PROGRAM)?;
    let at = |arguments: [&str; 2], goal| {
        let mut options = Options::default();
        options.arguments = arguments.map(str::to_owned).into();
        let mut run = session.start(&options).unwrap();
        run.go(goal);
        run
    };
    let returned = at(["i32[7,8,9]", "5000"], Goal::Run);
    let exited = at(["i32[-7]", "2"], Goal::Run);
    let midway = at(["i32[7]", "2"], Goal::ToStep(4));
    let assertion = |run: &Run, outcome| run.acl2_assertion(outcome).unwrap();
    let holds = |claim: String| format!("(assert-event {claim})");
    let (returned_outcome, exited_outcome) = (returned.outcome(), exited.outcome());
    let events = [
        (
            true,
            holds(format!(
                "(equal {} {})",
                returned.acl2_state(),
                returned.acl2_call()
            )),
        ),
        (
            true,
            holds(format!(
                "(equal (exit-status {}) 4294967289)",
                exited.acl2_state()
            )),
        ),
        (
            true,
            holds(format!(
                "(equal (stack (end-stack-frame {})) #xc0000000)",
                midway.acl2_state()
            )),
        ),
        (true, assertion(&returned, &returned_outcome)),
        (true, assertion(&exited, &exited_outcome)),
        (false, assertion(&returned, &exited_outcome)),
        (false, assertion(&exited, &returned_outcome)),
    ];
    let form =
        |(id, (_, event))| format!("(er-progn {event} (value (cw \"~%<accepted {id}>~%\")))\n");
    let forms: String = events
        .iter()
        .map(|(right, event)| (right, event))
        .enumerate()
        .map(form)
        .collect();
    let log = certify_and_run(session.translation(), &forms)?;
    let is_wrong = |id: &usize| log.contains(&format!("\n<accepted {id}>\n")) != events[*id].0;
    all_of(
        (0..events.len())
            .filter(is_wrong)
            .map(|id| format!("ACL2 judged event {id} wrongly")),
    )
}
