//! The ACL2 pane.

use ll2acl2_protocol::Pane;
use yew::prelude::*;

use super::{
    controls::{button, checkbox, choice, editor},
    pane,
};
use crate::app::{
    Action, App,
    exporting::Take,
    translating::{Stage, Translate},
};

pub fn acl2(app: &App) -> Html {
    let show = |document| Action::Translate(Translate::ShowDocument(document));
    let include = |included| Action::Take(Take::IncludeRuntime(included));
    let download =
        button("Download").tip("The books, the runtime and a Makefile that certifies them");
    let copy = button("Copy ACL2")
        .class("primary")
        .tip("With the runtime, it works at a bare ACL2 prompt");
    let tools = html! {
        <>
            { choice(app, "Book", app.work.view.document, show) }
            <span class="gap" />
            { checkbox(app, "With runtime", !app.work.omit_runtime, include) }
            { download.enabled(app.can_export()).sends(app, || Action::Take(Take::Archive)) }
            { copy.enabled(app.can_export()).sends(app, || Action::Take(Take::Acl2)) }
        </>
    };
    let is_stale = app.translation.stage == Stage::Refused;
    let body = html! {
        <>
            { editor(&app.editors.acl2, is_stale) }
            if is_stale { <p class="out-of-date">{ "Out of date until the LLVM has no errors" }</p> }
        </>
    };
    pane(Pane::Acl2, "Generated ACL2", tools, body)
}
