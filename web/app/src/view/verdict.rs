//! What a checked run has to say: a finding and its places, or that there was none.

use ll2acl2_protocol::{Finding, Place, Snapshot, Status};
use yew::prelude::*;

use super::controls::{button, prose};
use crate::app::{Action, App, checking::Check};

pub fn verdict(app: &App) -> Html {
    let snapshot = app
        .run
        .snapshot
        .as_ref()
        .filter(|it| it.checked && !app.looks_outdated());
    let body = snapshot.map(|snapshot| match (&app.run.finding, &snapshot.status) {
        (Some(found), _) => finding(app, snapshot, found),
        (None, Status::Before { .. } | Status::Undefined(_)) => Html::default(),
        (None, _) => no_finding(app, snapshot),
    });
    html! { <div class="verdict" aria-live="polite">{ body }</div> }
}

/// A check of optimised code says little about the source.
pub fn is_in_doubt(app: &App, snapshot: &Snapshot) -> bool {
    snapshot.checked && app.translation.is_optimised
}

pub fn headline(finding: &Finding) -> Html {
    html! { <><b>{ "Undefined behaviour: " }</b>{ prose(&finding.message) }</> }
}

fn finding(app: &App, snapshot: &Snapshot, finding: &Finding) -> Html {
    let is_at_fault = matches!(snapshot.status, Status::Undefined(_));
    // One button goes both ways, so that it keeps the keyboard's focus.
    let trip = match &finding.origin {
        _ if !is_at_fault => Some(("Return to the fault", &finding.fault)),
        Some(origin) if origin.step.is_some() => Some(("Go back to the origin", origin)),
        Some(origin) => Some(("Show the origin", origin)),
        None => None,
    };
    html! {
        <div class="finding" role="group" aria-label="Finding">
            if !is_at_fault { <p class="trap">{ headline(finding) }</p> }
            <div class="places">
                { places(app, snapshot, &mut finding.places()) }
                { trip.map(|(label, place)| button(label).calls(visit(app, place))) }
            </div>
            <p><b>{ "Hint: " }</b>{ prose(&finding.hint) }</p>
            if is_in_doubt(app, snapshot) {
                { doubt(app, "The optimiser may have moved this fault, or removed an earlier one.") }
            }
        </div>
    }
}

fn no_finding(app: &App, snapshot: &Snapshot) -> Html {
    html! {
        <>
            if is_in_doubt(app, snapshot) {
                { doubt(app, "No undefined behaviour was found, but the optimiser can remove faults.") }
            } else {
                <p class="quietly">{ "No undefined behaviour was found in this run." }</p>
            }
            if !snapshot.leaks.is_empty() {
                <div class="quietly" role="group" aria-label="Leaks">
                    { places(app, snapshot, &mut snapshot.leaks.iter()) }
                </div>
            }
        </>
    }
}

fn doubt(app: &App, text: &'static str) -> Html {
    let check = button("Check at -O0").tip("Compile the C without optimisation, and run that");
    html! {
        <p class="doubt">
            <span>{ text }</span>
            if app.is_from_c() { { check.sends(app, || Action::Check(Check::Unoptimised)) } }
        </p>
    }
}

fn places(app: &App, snapshot: &Snapshot, all: &mut dyn Iterator<Item = &Place>) -> Html {
    let item = |place: &Place| {
        let line = match place.marks.c.first() {
            Some(line) if app.is_from_c() => format!("C line {line}"),
            _ => format!("LLVM line {}", place.line),
        };
        let is_now = place.step == Some(snapshot.step);
        html! {
            <li aria-current={is_now.then_some("step")}>
                <button class="link" onclick={visit(app, place)}>{ line }</button>{ " " }
                <span>{ prose(&place.label) }</span>
            </li>
        }
    };
    html! { <ul>{ for all.map(item) }</ul> }
}

fn visit(app: &App, place: &Place) -> Callback<MouseEvent> {
    let visit = Check::Visit(Box::new(place.clone()));
    app.scope.callback(move |_| Action::Check(visit.clone()))
}
