//! The start of a proof about a function that has a view. It certifies as it stands.

use ll2acl2_acl2::layout::Page;

use crate::maker::Maker;
use crate::print::{Theorem, form};
use crate::term::{AsTerm, sx};
use crate::unit::Variant;

pub(crate) fn starter(maker: &Maker, variant: &Variant) -> String {
    let (tie, unit, stem) = (
        Theorem::new(maker, variant),
        &variant.units[0].interface,
        &variant.stem,
    );
    let (view, ok, spec) = (
        tie.call(&unit.view),
        tie.call(&unit.ok),
        tie.call(&format!("{stem}-spec")),
    );
    let formals = || view.call().map_or(Vec::new(), |it| it.1.to_vec());
    let mut page = Page::default();
    page.line("(local (include-book \"arithmetic/top-with-meta\" :dir :system))\n");
    page.comment(
        ";",
        "1. Say what the function should give. Put your own words in place of the view.",
    );
    form(
        &mut page,
        &sx!("defun-nx" {format!("{stem}-spec")} ([formals()]) view),
    );
    page.comment(";", "2. Prove that of the view, which has only integers and lists. Each loop is a function with an induction of its own, and will want a lemma.");
    let meets = format!("{stem}-meets-spec");
    let claim = sx!("implies" ("and" [tie.ranges()] ok) ("equal" view spec));
    let hints = sx!(("\"Goal\"" ":in-theory" ("disable" {unit.view} {unit.ok})));
    form(
        &mut page,
        &sx!("defthm" meets claim ":rule-classes" "nil" ":hints" hints),
    );
    page.comment(";", &format!(
        "3. Carry it to the model. The theorem covers the runs of which {} holds: they end, and have no undefined behaviour. To know that yours are among them, prove that too.",
        unit.ok
    ));
    let conclusions = sx!("and"[tie.conclusions()]);
    let result = (conclusions.count(|it| it.is("result")) > 0).then(|| sx!("result" spec));
    let claim = sx!("implies" ("and" {tie.layout()} [tie.ranges()] ok) ("let" (("after" {tie.run()}) [result]) conclusions));
    let hints = sx!(("\"Goal\"" ":use" ({tie.name()} {meets.term()}) ":in-theory" "nil"));
    form(
        &mut page,
        &sx!("defthm" {format!("{stem}-is-correct")} claim ":rule-classes" "nil" ":hints" hints),
    );
    page.text
}
