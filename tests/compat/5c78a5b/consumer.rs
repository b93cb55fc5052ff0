//! A user's program that names every documented item, with its exact type.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

use ll2acl2::cfg::{self, Graph};
use ll2acl2::permalink::{self, Error, State};
use ll2acl2::{Diagnostic, Options, Severity, Span, Translation};

type Files = Vec<(String, String)>;
type Checked<T> = Result<T, Vec<Diagnostic>>;

const TWICE: &str = "define i32 @one() {\n  ret i32 1\n}\n\
                     define i32 @twice(i32 %x) {\n  %y = shl i32 %x, 1\n  ret i32 %y\n}\n";
const WRONG: &str = "define i32 @f() {\n  ret i32 %y\n}";

#[test]
fn types_keep_their_traits() {
    fn data<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn compared<T: Eq>() {}
    fn copied<T: Copy + Eq>() {}
    fn defaulted<T: Default>() {}
    fn key<T: Hash + Ord>() {}
    fn error<T: std::error::Error + Display>() {}
    fn stored<T: serde::Serialize + serde::de::DeserializeOwned>() {}

    let _ = [data::<Options>, defaulted::<Options>];
    let _ = [data::<Translation>, data::<Graph>];
    let _ = [data::<Diagnostic>, compared::<Diagnostic>];
    let _ = [data::<Severity>, copied::<Severity>];
    let _ = [data::<Span>, copied::<Span>, defaulted::<Span>, key::<Span>];
    let _ = [
        data::<cfg::View>,
        copied::<cfg::View>,
        defaulted::<cfg::View>,
    ];
    let _ = [data::<Error>, copied::<Error>, error::<Error>];
    let _ = [
        data::<State>,
        compared::<State>,
        defaulted::<State>,
        stored::<State>,
    ];
    use permalink::View;
    let _ = [
        data::<View>,
        compared::<View>,
        defaulted::<View>,
        stored::<View>,
    ];
}

#[test]
fn text_is_decoded_and_checked() {
    let decode: fn(&[u8]) -> Result<String, Diagnostic> = ll2acl2::decode;
    let check: fn(&str) -> Checked<Vec<Diagnostic>> = ll2acl2::check;
    let check_syntax: fn(&str) -> Checked<Vec<Diagnostic>> = ll2acl2::check_syntax;

    assert_eq!(decode(b"\xFF\xFE;\0"), Ok(";".to_owned()));
    assert_eq!(check(TWICE), Ok(Vec::new()));
    assert_eq!(check_syntax(WRONG), Ok(Vec::new()));
    let Span { start, end } = check(WRONG).unwrap_err()[0].span;
    assert_eq!(&WRONG[start as usize..end as usize], "%y");
}

#[test]
fn a_diagnostic_is_plain_data() {
    let span = Span {
        start: 1u32,
        end: 2u32,
    };
    let written = Diagnostic {
        severity: Severity::Error,
        title: String::from("title"),
        span,
        labels: vec![(span, String::from("label"))],
        hint: Some(String::from("hint")),
    };
    let built: Diagnostic = Diagnostic::error(span, "title")
        .with_label(span, "label")
        .with_hint("hint");
    assert_eq!(built, written);

    let owned = String::new;
    let warning: Diagnostic = Diagnostic::warning(span, owned())
        .with_label(span, owned())
        .with_hint(owned());
    match warning.severity {
        Severity::Warning => assert_eq!(Severity::Warning as u8, 1),
        Severity::Error => panic!("it is a warning"),
    }
}

#[test]
fn a_translation_gives_its_books() {
    let translate: fn(&str, &Options) -> Checked<Translation> = ll2acl2::translate;
    let book: fn(&Translation) -> &str = Translation::book;
    let warnings: fn(&Translation) -> &[Diagnostic] = Translation::warnings;
    let self_contained: fn(&Translation) -> String = Translation::self_contained;
    let with_lemmas: fn(&Translation) -> String = Translation::self_contained_with_lemmas;
    let lemma_book: fn(&Translation, &str) -> String = Translation::lemma_book;
    let starter_book: fn(&Translation, &str, &str) -> Result<String, Diagnostic> =
        Translation::starter_book;
    let files: fn(&Translation, &str) -> Files = Translation::files;
    let files_with_lemmas: fn(&Translation, &str, Option<&str>) -> Result<Files, Diagnostic> =
        Translation::files_with_lemmas;

    let mut options = Options::default();
    options.function = Some(String::from("@twice"));
    let twice = translate(TWICE, &options).unwrap();
    assert!(
        book(&twice).contains("(def::un twice (%x st)") && !book(&twice).contains("(def::un one ")
    );
    assert!(warnings(&twice).is_empty());
    assert!(!self_contained(&twice).contains("(include-book \"ll2acl2/"));
    assert!(with_lemmas(&twice).contains("twice-keeps"));
    assert!(lemma_book(&twice, "m").contains("(include-book \"m\")"));
    assert!(
        starter_book(&twice, "m", "twice")
            .unwrap()
            .contains("(include-book \"m-lemmas\")")
    );
    assert!(starter_book(&twice, "m", "absent").is_err());

    let has = |files: &Files, names: &[&str]| {
        names
            .iter()
            .all(|name| files.iter().any(|(path, _)| path == name))
    };
    assert!(has(
        &files(&twice, "my m"),
        &["my_m.lisp", "my_m.acl2", "Makefile", "ll2acl2/runtime.lisp"]
    ));
    let all = files_with_lemmas(&twice, "m", Some("twice")).unwrap();
    assert!(has(&all, &["m.lisp", "m-lemmas.lisp", "m-proof.lisp"]));

    let unknown = "declare void @far()\ndefine void @near() {\n  call void @far()\n  ret void\n}";
    assert_eq!(
        warnings(&translate(unknown, &Options::default()).unwrap())[0].severity,
        Severity::Warning
    );
    assert!(translate(WRONG, &Options::default()).is_err());
}

#[test]
fn a_graph_is_drawn() {
    let graph: fn(&str, Option<&str>, cfg::View) -> Checked<Graph> = cfg::graph;
    let to_svg: fn(&Graph) -> String = Graph::to_svg;
    let to_dot: fn(&Graph) -> String = Graph::to_dot;

    assert_eq!(cfg::View::default(), cfg::View::Blocks);
    assert!(
        to_dot(&graph(TWICE, None, cfg::View::Blocks).unwrap()).starts_with("digraph \"@one\"")
    );
    assert!(
        to_svg(&graph(TWICE, Some("twice"), cfg::View::Functions).unwrap()).contains("(%x st)")
    );
}

#[test]
fn each_field_of_a_link_has_its_place() {
    let encode: fn(&State) -> Result<String, Error> = permalink::encode;
    let decode: fn(&str) -> Result<State, Error> = permalink::decode;
    const _: usize = permalink::MAX_UNPACKED_BYTES;

    let state = State {
        c: String::from("int twice(int x) { return 2 * x; } // × 2\n"),
        llvm: String::from(TWICE),
        llvm_edited: true,
        optimization: String::from("s"),
        pointer_bits: 32u32,
        omit_runtime: true,
        function: Some(String::from("twice")),
        arguments: vec![String::from("-21")],
        stores: vec![String::from("0x8000:i64=20,-1,399")],
        breakpoints: vec![6u32],
        step: 1u64,
        view: permalink::View {
            pane: String::from("evaluator"),
            graph_function: Some(String::from("one")),
            functions: true,
            document: String::from("lemmas"),
            radix: String::from("hex"),
            debug_info: true,
            lesson: Some(String::from("registers")),
        },
    };
    let link = include_str!("links.txt").lines().next().unwrap();
    assert_eq!(
        decode(&format!("https://example.org/?embed#{link}")),
        Ok(state.clone())
    );
    assert_eq!(decode(&encode(&state).unwrap()), Ok(state));

    // This is `{}`.
    let empty = decode("#v1.eJyrrgUAAXUA-Q").unwrap();
    assert_eq!(
        (&*empty.optimization, empty.pointer_bits, empty.step),
        ("1", 64, 0)
    );
    assert!(
        !(empty.llvm_edited || empty.omit_runtime || empty.view.functions || empty.view.debug_info)
    );
    assert_eq!(empty, State::default());

    assert_eq!(decode("#top"), Err(Error::NotAPermalink));
    assert_eq!(decode("#v999.x"), Err(Error::UnknownVersion));
    assert_eq!(decode(&link[..43]), Err(Error::Cut));
    assert_eq!(decode("#v1.!!!!"), Err(Error::Damaged));
    let llvm = " ".repeat(permalink::MAX_UNPACKED_BYTES);
    assert_eq!(
        encode(&State {
            llvm,
            ..State::default()
        }),
        Err(Error::TooLarge)
    );
}
