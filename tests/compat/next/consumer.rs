//! A user's program that names each item that this release adds, with its exact type.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::RangeInclusive;

use ll2acl2::certify::{self, RuntimeBook};
use ll2acl2::run::{
    self, Access, Binding, Breakpoint, Edge, Finding, FindingKind, Frame, Goal, Leak, Mark,
    Outcome, Progress, Radix, Run, Step, Trap, TrapKind, Type, Value,
};
use ll2acl2::{
    Diagnostic, Function, Lines, Location, Options, Parameter, Session, Span, Target, Translation,
    Views, cfg,
};

const KEEP: &str = "\
define i32 @keep(ptr %cell, i32 %x) {
entry:
  %sum = add i32 %x, %x
  br label %save
save:
  %kept = phi i32 [ %sum, %entry ]
  store i32 %kept, ptr %cell
  ret i32 %kept
}
";

fn session() -> Session {
    Session::new(KEEP, &Options::default()).unwrap()
}

fn start() -> Run {
    let mut options = run::Options::default();
    options.arguments = vec!["0x8000".to_owned(), "21".to_owned()];
    session().start(&options).unwrap()
}

#[test]
fn types_keep_their_traits() {
    fn data<T: Clone + Debug + Send + Sync + 'static>() {}
    fn compared<T: Clone + Debug + Send + Sync + Eq + 'static>() {}
    fn copied<T: Copy + Debug + Eq>() {}
    fn defaulted<T: Default>() {}
    fn key<T: Hash>() {}
    fn shown<T: Display>() {}
    fn debugged<T: Debug>() {}
    fn error<T: std::error::Error>() {}

    let _ = [data::<Session>, data::<Views>, data::<run::Options>];
    let _ = [debugged::<Run>, debugged::<Frame>, debugged::<Lines>];
    let _ = [compared::<Function>, compared::<Parameter>];
    let _ = [compared::<Target>, compared::<Location>];
    let _ = [compared::<Binding>, compared::<Edge>, compared::<Step>];
    let _ = [compared::<Outcome>, compared::<Trap>, compared::<Value>];
    let _ = [compared::<RuntimeBook>, key::<RuntimeBook>];
    let _ = [compared::<run::Error>, error::<run::Error>];
    let _ = [copied::<Goal>, copied::<Progress>, copied::<Breakpoint>];
    let _ = [copied::<Access>, copied::<TrapKind>, copied::<Radix>];
    let _ = [copied::<Type>, key::<Type>];
    let _ = [compared::<Finding>, compared::<Mark>, compared::<Leak>];
    let _ = [copied::<FindingKind>, shown::<FindingKind>];
    let _ = [shown::<Type>, shown::<Value>, shown::<Trap>];
    let _ = [defaulted::<Location>, defaulted::<run::Options>];
    let _ = [defaulted::<Outcome>, defaulted::<Step>];
}

#[test]
fn text_is_decoded_and_counted() {
    let decode_c: fn(&[u8]) -> Result<String, Diagnostic> = ll2acl2::decode_c;
    let _: usize = ll2acl2::MAX_INPUT_BYTES;
    assert_eq!(decode_c(b"\xFF\xFE;\0"), Ok(";".to_owned()));
    let lines = Lines::new("ab\ncd");
    let place: (u32, &str) = (lines.line(4u32), lines.before(4u32));
    assert_eq!(place, (2, "c"));
}

#[test]
fn a_session_describes_draws_and_locates() {
    let _: fn(String, &Options) -> Result<Session, Vec<Diagnostic>> = Session::new;
    let _: fn(&Session) -> &str = Session::text;
    let _: fn(&Session) -> &Translation = Session::translation;
    let _: fn(&Session) -> Vec<Function> = Session::functions;
    let _: fn(&Session, Option<&str>) -> Result<Function, run::Error> = Session::entry;
    let _: fn(&Session, Option<&str>, cfg::View) -> Result<cfg::Graph, Diagnostic> = Session::graph;
    let _: fn(&Session, &run::Options) -> Result<Run, run::Error> = Session::start;
    let _: fn(&Session, &Target) -> Location = Session::locate;
    let _: fn(&cfg::Graph) -> String = cfg::Graph::to_bands;

    let it = session().entry(None).unwrap();
    let (name, parameters, result): (String, Vec<Parameter>, Option<Type>) =
        (it.name, it.parameters, it.result);
    assert_eq!((&*name, result.map(Type::width)), ("keep", Some(32u32)));
    let (name, ty): (&String, Type) = (&parameters[0].name, parameters[0].ty);
    assert_eq!((&**name, ty.is_pointer()), ("%cell", true));

    let (function, block) = ("keep".to_owned(), 1u32);
    let _ = [Target::SourceLine(1u32), Target::BookLine(1u32)];
    let _ = Target::Block { function, block };
    let it = session().locate(&Target::LlvmLine(7u32));
    let _: [Vec<u32>; 3] = [it.source_lines, it.book_lines, it.instructions];
    let found: (Option<String>, Vec<u32>, Vec<u32>) = (it.function, it.llvm_lines, it.blocks);
    assert_eq!(found, (Some("keep".to_owned()), vec![7], vec![1]));
}

#[test]
fn a_run_moves_and_ends() {
    let it = run::Options::default();
    let _: (Option<String>, Vec<String>, Vec<String>) = (it.function, it.arguments, it.stores);
    let _: (u64, usize, usize) = (it.max_steps, it.max_memory, it.max_history);
    let _ = [Goal::Step, Goal::Over, Goal::Out, Goal::Block, Goal::Back];
    let _ = [Goal::Iteration, Goal::ToStep(1u64)];
    let _ = [Breakpoint::Line(1u32), Breakpoint::LineOrNext(1u32)];
    let _ = [TrapKind::Halt, TrapKind::Unmodelled, TrapKind::UnknownBytes];
    let _ = [TrapKind::Fault, TrapKind::StepLimit, TrapKind::OtherLimit];
    let _: fn(&mut Run, Goal) = Run::go;
    let _: fn(&mut Run, &[Breakpoint]) = Run::set_breakpoints;
    let _: fn(&Run) -> Function = Run::function;
    let _: fn(&Run) -> Vec<Diagnostic> = Run::warnings;
    let _: fn(&Run) -> u64 = Run::steps;
    let _: fn(&Run) -> bool = Run::is_running;
    let _: fn(&Run) -> Option<Value> = Run::result;
    let _: fn(&Run) -> Option<i32> = Run::exit;
    let _: fn(&Run) -> Option<Trap> = Run::trap;
    let _: fn(&Run) -> &[u8] = Run::output;
    let _: fn(&Trap) -> TrapKind = Trap::kind;

    let mut run = start();
    let step: Step = run.step();
    let (bound, _): (Option<Binding>, Option<Value>) = (step.bound, step.returned);
    let it = bound.unwrap();
    let (name, _, value): (String, String, Value) = (it.name, it.acl2_name, it.value);
    assert_eq!(format!("{name} = {value}"), "%sum = 42");

    run.set_goal(Goal::Run);
    assert_eq!(run.resume(1u64), Progress::Paused);
    assert_eq!(run.resume(100), Progress::Reached);
    let it: Outcome = run.outcome();
    let _: (Vec<u8>, Option<i32>, Option<Trap>) = (it.output, it.exit, it.trap);
    assert_eq!(it.result, Some(value));
}

#[test]
fn frames_and_edges_are_seen() {
    let _: fn(&Run) -> usize = Run::depth;
    let mut run = start();
    run.go(Goal::Block);
    let frames: Vec<Frame<'_>> = run.frames().collect();
    let it: Frame<'_> = run.frame().unwrap();
    let _: (String, &str, &str) = (it.function(), it.acl2_function(), it.instruction());
    let _: (Span, u32, Location, Vec<Binding>) =
        (it.span(), it.line(), it.location(), it.bindings());
    assert_eq!((frames.len(), it.block()), (1, Some(1u32)));

    let it: Edge = run.edge().unwrap();
    let _: (String, String, Vec<Binding>) = (it.from_label, it.to_label, it.arguments);
    assert_eq!((it.from, it.to), (0u32, 1u32));
}

#[test]
fn memory_and_values_are_read() {
    let _: fn(&Run, u64, &mut [u8]) = Run::read;
    let _: fn(&Run, RangeInclusive<u64>) -> Vec<String> = Run::names_in;
    let _: fn(&Run) -> Value = Run::retval;
    let _: [fn(&Run) -> u64; 2] = [Run::stack_pointer, Run::frame_pointer];
    let _: fn(&Run) -> Vec<Access> = Run::accesses;
    let _: fn(Access) -> (u64, u64, bool) = |it| (it.address, it.length, it.is_write);
    let _: fn(&str, Type) -> Result<Value, run::Error> = Value::parse;
    let _: fn(&Value) -> Type = Value::ty;
    let _ = [Radix::Unsigned, Radix::Signed, Radix::Hex];

    let mut run = start();
    run.go(Goal::Run);
    let bytes: Vec<(u64, u8)> = run.nonzero_bytes(0x8000..=0x8003u64).collect();
    assert_eq!(bytes, [(0x8000, 42)]);
    let value: Value = run.read_integer(0x8000u64, 2u16);
    let forms: (String, Vec<u8>) = (value.show(Radix::Signed), value.to_le_bytes());
    assert_eq!(forms, ("42".to_owned(), vec![42]));
}

#[test]
fn acl2_can_be_driven() {
    let _: fn(&Run) -> Translation = Run::translation;
    let _: fn(&Run) -> String = Run::acl2_state;
    let _: fn(&Run, &Outcome) -> Option<String> = Run::acl2_assertion;
    let _: fn(&Run, usize) -> String = Run::acl2_forms;
    let _: fn(&Run, usize, &str) -> Result<Outcome, run::Error> = Run::acl2_outcome;
    let _: fn(&Translation) -> Vec<RuntimeBook> = Translation::runtime_books;
    let _: fn(&Translation) -> String = Translation::portcullis;
    let _: fn(&Translation) -> bool = Translation::has_recursion;
    let _: for<'a> fn(&'a Translation, &str) -> Option<(&'a str, Span)> =
        Translation::failed_definition;
    let _: fn(&str) -> String = certify::book_name;
    let _: [&str; 2] = [certify::RUNTIME_FOLDER, certify::ANY_PATH];

    let books: Vec<RuntimeBook> = certify::runtime_books();
    let fields = |it: RuntimeBook| -> [String; 3] { [it.name, it.text, it.portcullis] };
    assert!(books.into_iter().map(fields).any(|it| it[0] == "runtime"));
    assert_eq!(start().acl2_call(), "(keep 32768 21 (initial-state))");
}

#[test]
fn runs_can_be_checked() {
    use FindingKind::*;
    let _: fn(&Run) -> Vec<Leak> = Run::leaks;
    let _: fn(Leak) -> (u64, u64, Mark) = |it| (it.blocks, it.bytes, it.at);
    let _: fn(Finding) -> [String; 2] = |it| [it.message, it.hint];
    let _: fn(Finding) -> (Option<Mark>, [Vec<Mark>; 2]) =
        |it| (it.origin, [it.related, it.callers]);
    let _: fn(Mark) -> (String, Option<String>, Span) = |it| (it.label, it.function, it.span);
    let _: fn(Mark) -> [Option<u32>; 2] = |it| [it.source_line, it.source_column];
    let kinds = [
        OutOfBounds,
        UseAfterFree,
        UseAfterReturn,
        BadFree,
        Uninitialised,
        Poison,
        ReadOnly,
        Overlap,
        Misaligned,
        Null,
        Division,
        Unreachable,
        BadCall,
        Assumption,
    ];
    assert_eq!(
        kinds.map(|kind| kind.to_string()).join(" "),
        "out-of-bounds use-after-free use-after-return bad-free uninitialised poison read-only \
         overlap misaligned null division unreachable bad-call assumption"
    );

    let mut options = run::Options::default();
    options.arguments = vec!["i8[0]".to_owned(), "21".to_owned()];
    options.checked = true;
    let mut run = session().start(&options).unwrap();
    run.go(Goal::Run);
    let finding: Finding = run.finding().unwrap();
    let found: (FindingKind, u32, Option<u64>) = (finding.kind, finding.at.line, finding.at.step);
    assert_eq!(found, (OutOfBounds, 7, Some(2)));
}

#[test]
fn links_say_whether_they_are_checked() {
    use ll2acl2::permalink::{Error, Link, State};
    let _: fn(&Link) -> Result<String, Error> = Link::encode;
    let _: fn(&str) -> Result<Link, Error> = Link::decode;
    let _: fn(Link) -> (State, bool) = |it| (it.state, it.checked);
    assert!(!Link::default().checked);
}

#[test]
fn links_hold_the_level_and_flags() {
    let link = ll2acl2::permalink::Link::default();
    let fields: (bool, String) = (link.ssa, link.cflags);
    assert_eq!(fields, (false, String::new()));
}

#[test]
fn locals_are_promoted() {
    let promote: fn(&str) -> Result<String, Vec<Diagnostic>> = ll2acl2::promote;
    let body = "%x = alloca i8\n store i8 7, ptr %x\n %y = load i8, ptr %x\n ret i8 %y";
    let promoted = promote(&format!("define i8 @f() {{\n {body}\n}}")).unwrap();
    assert!(promoted.contains("ret i8 7"), "{promoted}");
}

#[test]
fn views_are_made_and_located() {
    type Files = Vec<(String, String)>;
    let _: fn(&Session) -> &Views = Session::views;
    let _: fn(&Session, &Location) -> Vec<u32> = Session::view_lines;
    let _: [fn(&Views) -> String; 2] = [Views::book, Views::self_contained];
    let _: fn(&Views) -> String = Views::self_contained_with_ties;
    let _: fn(&Views, &str) -> Result<String, Diagnostic> = Views::self_contained_with_starter;
    let _: fn(&Views, &str) -> String = Views::tie_book;
    let _: fn(&Views, &str, &str) -> Result<String, Diagnostic> = Views::starter_book;
    let _: fn(&Views, &str, bool, Option<&str>) -> Result<Files, Diagnostic> = Views::files;
    let _: fn(&Views) -> &[Diagnostic] = Views::warnings;
    let _: fn(&Views, &str) -> bool = Views::has;
    let _: fn(&Views) -> Vec<RuntimeBook> = Views::runtime_books;
    let _: bool = ll2acl2::permalink::Link::default().show_view;

    let session = session();
    let views = session.views();
    assert!(views.has("keep") && views.warnings().is_empty());
    assert!(views.book().contains("keep-view") && views.book().contains("keep-ok"));
    assert!(views.tie_book("mine").contains("keep-tie"));
    let files = views.files("mine", false, Some("keep")).unwrap();
    for name in ["mine", "mine-view", "mine-tie", "mine-proof"] {
        assert!(files.iter().any(|it| it.0 == format!("{name}.lisp")));
    }

    let line: u32 = session.view_lines(&session.locate(&Target::LlvmLine(3)))[0];
    let back: Location = session.locate_view_line(line);
    assert!(back.llvm_lines.contains(&3));
}

#[test]
fn a_run_is_seen_in_the_terms_of_its_source() {
    use ll2acl2::SourceParameter;
    use ll2acl2::run::{Item, ItemKind, Scene, ViewCalls};

    let _: fn(&str) -> Option<String> = ll2acl2::demangle;
    let _: fn(&Session, &str) -> Option<Vec<SourceParameter>> = Session::source_parameters;
    let _ = |it: SourceParameter| -> (String, String, &str, &str) { (it.name, it.ty, it.example, it.zero) };
    let _: fn(&mut Run, Radix) -> Result<Scene, run::Error> = Run::scene;
    let _: fn(&mut Run, &str, &str) -> Result<Option<Value>, run::Error> = Run::register;
    let _: fn(&Run, Radix) -> Option<Item> = Run::source_result;
    let _: fn(&Views) -> ViewCalls = Views::calls;
    let _ = |it: Item| -> (u32, ItemKind, [String; 3]) { (it.id, it.kind, [it.name, it.ty, it.text]) };
    let _ = |it: Item| -> (Option<String>, Option<u32>, Vec<Item>) { (it.register, it.target, it.parts) };
    use ItemKind::{Array, Freed, Number, Pointer, Struct, Summary, Unknown, Unset};
    let _ = [Array, ItemKind::Frame, Freed, Number, Pointer, Struct, Summary, Unknown, Unset];

    let (session, mut options) = (session(), run::Options::default());
    (options.arguments, options.source_types) = (vec!["i32[7]".into(), "4".into()], true);
    let mut run = session.start(&options).unwrap();
    let frame = run.frame().unwrap();
    let _: Option<u32> = frame.source_line();
    let calls: [Vec<String>; 2] = [frame.model_calls(), frame.view_calls(&session.views().calls())];
    assert_eq!([&calls[0][0], &calls[1][0]], ["(keep #x8000 4 st)", "(keep-view cell 4)"]);
    run.go(Goal::Line);
    let Scene { stack, blocks, .. } = run.scene(Radix::Signed).unwrap();
    assert_eq!((&*stack[0].name, &*blocks[0].to_string()), ("keep", "[8]"));
    run.go(Goal::LineBack);
    assert_eq!(run.steps(), 0);
}

#[test]
fn a_graph_has_overlays_and_a_link_has_notes() {
    use ll2acl2::cfg::{Explanation, Overlay};
    use ll2acl2::permalink::{Check, Link, Notes};

    let session = session();
    for overlay in [Overlay::Dominators, Overlay::Frontiers, Overlay::LiveValues] {
        let graph: Result<cfg::Graph, Diagnostic> = session.graph_with(Some("keep"), cfg::View::Blocks, overlay);
        assert!(graph.unwrap().to_svg().contains("class=\"note\""));
    }
    let Explanation { text, outlined, shaded, .. } = session.explain("keep", 1, Overlay::Dominators).unwrap();
    let said: (String, Vec<u32>, Vec<u32>) = (text, outlined, shaded);
    assert_eq!(said.1, [0]);

    let (mut link, mut notes, mut check) = (Link::default(), Notes::default(), Check::default());
    [check.kind, check.subject, check.expected, check.reply] = ["a", "b", "c", "d"].map(String::from);
    [notes.title, notes.text, notes.task] = ["e", "f", "g"].map(String::from);
    notes.checks = vec![check];
    (link.notes, link.hidden, link.overlay) = (Some(notes), vec!["c".to_owned()], "live".to_owned());
    [link.source_types, link.outdated, link.maximised, link.brief] = [true; 4];
    assert_eq!(Link::decode(&link.encode().unwrap()).unwrap(), link);
}
