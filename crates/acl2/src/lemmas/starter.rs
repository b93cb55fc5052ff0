//! A book in which to start a proof about one function.

use cranelift_entity::EntityRef;
use ll2acl2_model::{ProcedureId, Program, Value};

use super::forms::{Theorem, all, lisp, option};
use super::subject::Subject;
use crate::layout::Page;
use crate::term::Term;
use crate::{Names, runtime};

/// The runtime books that a starter includes.
pub const STARTER_INCLUDES: &[&str] = &["rules"];

const GOAL: &str = "\"Goal\"";

/// The starter for a procedure, on top of the book named `lemmas`. A constrained function has none.
pub fn starter(program: &Program, names: &Names, id: ProcedureId, lemmas: &str) -> Option<String> {
    let recursive = (program.groups.iter()).any(|it| it.recursive && it.members.contains(&id));
    let subject = Subject::new(program, names, id, recursive)?;
    let name = &subject.own.driver;
    let formals = || subject.values(&subject.procedure.formals());
    let mut page = Page::default();
    page.comment(
        ";",
        &format!(
            "A proof about @{}. This file is yours: ll2acl2 does not write over it.",
            subject.procedure.name
        ),
    );
    page.line(&format!(
        "\n(in-package \"ACL2\")\n\n(include-book \"{lemmas}\")\n{}\
         (local (include-book \"arithmetic/top-with-meta\" :dir :system))\n",
        runtime::include_forms(STARTER_INCLUDES)
    ));

    page.comment(
        ";",
        "The model is total, so a theorem about it alone does not show that the program ends, that \
         it does not halt, or that it is free of undefined behaviour: overflow, division by zero, \
         and reads outside an object or of bytes never written. Where one of those happens, the \
         theorem may not hold of the program.",
    );
    page.line("");

    let (field, meaning) = match subject.procedure.result {
        Some(_) => ("retval", "the value that it should return"),
        None => ("mem", "the memory that it should leave"),
    };
    let outcome = &lisp!(field {subject.driver_call()});
    let specification = &Term::from(format!("{name}-specification"));
    page.comment(";", &format!(
        "THE SPECIFICATION GOES HERE: {meaning}. This body only repeats the model, so the theorem \
         below says nothing until you replace it."
    ));
    page.form(&lisp!("defun" specification ([formals()]) outcome));

    for cycle in subject.body.loops.keys() {
        let (run, first) = (&subject.run(cycle), subject.first_result(cycle));
        let claim = lisp!("implies" ("and" {subject.domain(cycle)} "...")
                                    ("equal" ("val" {Term::number(first)} run) "..."));
        let theory = option(":in-theory", lisp!("enable" {subject.step_name(cycle)}));
        let hint = lisp!(GOAL {option(":induct", run.clone())} theory);
        page.comment(
            ";",
            &format!(
                "Say what loop {} computes from any point of its run, inner loops first.",
                cycle.index()
            ),
        );
        page.line("#|");
        page.term(
            &Theorem::new(subject.while_name(cycle), "meaning", claim, hint).event,
            0,
        );
        page.line("\n|#\n");
    }
    if recursive {
        page.comment(";", &format!(
            "Say what ({} point args st) computes from each point of {}, by induction on that call.",
            subject.own.recursion, subject.own.dispatch
        ));
        page.line("");
    }

    let typed = subject.procedure.params.iter().map(|&var| {
        let width = subject.procedure.vars[var].ty.width;
        Term::call(format!("i{width}_p"), [subject.value(Value::Var(var))])
    });
    let hypotheses = all(typed.chain([lisp!("stp" "st")]).collect());
    page.comment(
        ";",
        "The hypotheses are the function's signature: add what else it needs. The hint serves only \
         the placeholder, so remove it.",
    );
    let claim = lisp!("implies" hypotheses ("equal" outcome (specification [formals()])));
    let hint = lisp!(GOAL {option(":in-theory", lisp!("quote" (specification)))});
    page.form(&Theorem::new(name, "meets-specification", claim, hint).event);
    Some(page.text.trim_end().to_owned() + "\n")
}
