//! A book in which to start a proof about one function.

use cranelift_entity::EntityRef;
use ll2acl2_model::{ProcedureId, Program};

use super::forms::{Forms, all};
use super::subject::Subject;
use crate::layout::Page;
use crate::{Names, runtime};

/// The runtime books that a starter includes.
pub const STARTER_INCLUDES: &[&str] = &["rules"];

/// The starter for a procedure, on top of the book named `lemmas`. A constrained function has none.
pub fn starter(program: &Program, names: &Names, id: ProcedureId, lemmas: &str) -> Option<String> {
    let recursive = (program.groups.iter()).any(|it| it.recursive && it.members.contains(&id));
    let subject = Subject::new(program, names, id, recursive)?;
    let (name, formals) = (&subject.own.driver, subject.driver_formals());
    let mut forms = Forms(Page::default());
    forms.comment(&format!(
        "A proof about @{}. This file is yours: ll2acl2 does not write over it.",
        subject.procedure.name
    ));
    forms.0.line(&format!(
        "\n(in-package \"ACL2\")\n\n(include-book \"{lemmas}\")\n{}\
         (local (include-book \"arithmetic/top-with-meta\" :dir :system))\n",
        runtime::include_forms(STARTER_INCLUDES)
    ));

    let (field, meaning) = match subject.procedure.result {
        Some(_) => ("retval", "the value that it should return"),
        None => ("mem", "the memory that it should leave"),
    };
    let outcome = format!("({field} ({name} {formals}))");
    forms.comment(&format!(
        "THE SPECIFICATION GOES HERE: {meaning}. This body only repeats the model, so the theorem \
         below says nothing until you replace it."
    ));
    forms.form(&format!(
        "(defun {name}-specification ({formals}) {outcome})"
    ));

    for cycle in subject.body.loops.keys() {
        let (run, step) = (subject.while_name(cycle), subject.step_name(cycle));
        let mut lemma = Forms(Page::default());
        lemma.form(&format!(
            "(defthm {run}-meaning (implies (and {} ...) (equal (val {} {}) ...)) \
             :hints ((\"Goal\" :induct {} :in-theory (enable {step}))))",
            subject.run(cycle, "-domain"),
            subject.first_result(cycle),
            subject.run(cycle, ""),
            subject.run(cycle, ""),
        ));
        forms.comment(&format!(
            "Say what loop {} computes from any point of its run, inner loops first.",
            cycle.index()
        ));
        forms
            .0
            .line(&format!("#|\n{}\n|#\n", lemma.0.text.trim_end()));
    }
    if recursive {
        forms.comment(&format!(
            "Say what ({} point args st) computes from each point of {}, by induction on that call.",
            subject.own.recursion, subject.own.dispatch
        ));
        forms.0.line("");
    }

    let typed = subject.procedure.params.iter().map(|&var| {
        let width = subject.procedure.vars[var].ty.width;
        format!("(i{width}_p {})", subject.own.vars[var])
    });
    let hypotheses: Vec<_> = typed.chain(["(stp st)".to_owned()]).collect();
    forms.comment(
        "The hypotheses are the function's signature: add what else it needs. The hint serves only \
         the placeholder, so remove it.",
    );
    forms.form(&format!(
        "(defthm {name}-meets-specification \
         (implies {} (equal {outcome} ({name}-specification {formals}))) \
         :hints ((\"Goal\" :in-theory (quote ({name}-specification)))))",
        all(&hypotheses)
    ));
    Some(forms.0.text.trim_end().to_owned() + "\n")
}
