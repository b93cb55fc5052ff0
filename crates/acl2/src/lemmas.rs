//! A second book, of theorems about a model's loops and functions, and a file to start a proof in.
//!
//! Each analysis sums a function up from the summaries of its callees, and each summary is printed
//! as a lemma that follows from opening that one function. So no proof needs search.

mod counted;
mod forms;
mod ignored;
mod kept;
mod memory_only;
mod starter;
mod subject;

use ll2acl2_model::{ProcedureId, Program, Selection};

use crate::layout::Page;
use crate::{Names, Printed, runtime};
use forms::{lisp, local};
use kept::{Fields, Kept};
pub use starter::{STARTER_INCLUDES, starter};
use subject::Subject;

/// The runtime books that a lemma book includes.
pub const INCLUDES: &[&str] = &["lemma-tools"];

/// What those include besides the runtime.
const RULES: &[&str] = &["counting", "state-rules"];

/// The book of lemmas about the book named `model`, given its [`events`].
pub fn book(model: &str, events: &str) -> String {
    format!(
        "; Lemmas about {model}.lisp, made by ll2acl2.\n\n(in-package \"ACL2\")\n\n\
         (include-book \"{model}\")\n{}\n{events}",
        runtime::include_forms(INCLUDES)
    )
}

/// The runtime, the model and the lemmas, as text for a bare prompt.
pub fn self_contained(model: &Printed, events: &str) -> String {
    // These are pasted last to first, and the rules must be proved before the runtime brings `def::ung`.
    let (runtime, others) = model.includes.split_at(1);
    let with_tools = Printed {
        includes: [INCLUDES, runtime, RULES, others].concat(),
        ..model.clone()
    };
    format!(
        "{}\n; The lemmas.\n(encapsulate ()\n\n{events})\n",
        with_tools.self_contained()
    )
}

/// The lemmas, for a world that holds the model and [`INCLUDES`].
pub fn events(program: &Program, selection: &Selection, names: &Names) -> String {
    let mut page = Page::default();
    let theory = lisp!("theory" "'lemma-theory");
    page.form(&local(lisp!("in-theory" theory)));
    // A procedure that is absent may change anything.
    let mut kept_by_calls = rustc_hash::FxHashMap::<ProcedureId, Fields>::default();
    for group in &program.groups {
        for &id in &group.members {
            let Some(subject) = Subject::new(program, names, id, group.recursive) else {
                continue;
            };
            if !selection.procedures.contains(id) {
                continue;
            }
            page.comment(";;;", &format!("@{}", subject.procedure.name));
            page.line("");
            let kept = Kept::new(&subject, &kept_by_calls);
            kept.print(&subject, &mut page);
            kept_by_calls.insert(id, kept.by_call);
            let mut relevance = ignored::Relevance::new(&subject, &kept);
            for cycle in subject.body.loops.keys() {
                counted::print(&subject, &kept, cycle, &mut page);
                memory_only::print(&subject, &kept, cycle, &mut page);
                relevance.print(cycle, &mut page);
            }
        }
    }
    page.text.trim_end().to_owned() + "\n"
}

#[test]
fn the_rules_are_what_the_tools_include() {
    let mut books = runtime::needed_for(INCLUDES);
    books.retain(|book| INCLUDES.contains(&book.name));
    let mut included = Vec::from_iter(books.iter().flat_map(runtime::Book::includes));
    included.retain(|&name| name != "runtime");
    included.reverse();
    assert_eq!(included, RULES);
}
