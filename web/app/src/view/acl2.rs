//! The ACL2 pane.

use ll2acl2_protocol::{Book, Choice, Document, Language, Pane, Position, views::NoView};
use yew::prelude::*;

use super::{
    controls::{button, checkbox, editor, extra, menu, out_of_date, prose},
    pane,
    sources::LISTED_PROBLEMS,
};
use crate::app::{
    Action, App, compiling::Compile, editing::Edit, exporting::Take, translating::Translate,
};

pub fn acl2(app: &App) -> Html {
    let include = |included| Action::Take(Take::IncludeRuntime(included));
    let download =
        button("Download").tip("The books, the runtime and a Makefile that certifies them");
    let copy = button("Copy ACL2")
        .class("primary")
        .tip("With the runtime, it works at a bare ACL2 prompt");
    let tools = html! {
        <>
            { model_or_view(app) }
            { extra(app, app.work.view.document != Document::Model, book_menu(app)) }
            <div class="taking">
                { extra(app, app.work.omit_runtime, checkbox(app, "With runtime", !app.work.omit_runtime, include)) }
                { download.enabled(app.can_export()).sends(app, || Action::Take(Take::Archive)) }
                { copy.enabled(app.can_export()).sends(app, || Action::Take(Take::Acl2)) }
            </div>
        </>
    };
    let is_stale = app.staleness().is_some();
    let body = html! {
        <>
            { editor(&app.editors.acl2, is_stale) }
            { out_of_date(app.staleness()) }
            if !is_stale && app.work.show_view {
                { without_view(app) }
                <div class="progress">{ hint(app) }</div>
            }
        </>
    };
    pane(app, Pane::Acl2, tools, body)
}

fn model_or_view(app: &App) -> Html {
    let radio = |label, title, is_view| {
        let show = move |_| Action::Translate(Translate::ShowView(is_view));
        html! {
            <label {title}>
                <input type="radio" name="form" checked={app.work.show_view == is_view}
                    onchange={app.scope.callback(show)} />
                { label }
            </label>
        }
    };
    html! {
        <div class="switch" role="radiogroup" aria-label="Form of the ACL2">
            { radio("Model", "Every instruction, over the machine's state", false) }
            { radio("View", "Plain functions over integers and lists, tied to the model by a proof", true) }
        </div>
    }
}

fn book_menu(app: &App) -> Html {
    let label = |document: &Document| match (document, app.work.show_view) {
        (Document::Model, true) => "Definitions".into(),
        (Document::Lemmas, true) => "Ties".into(),
        _ => document.label().into(),
    };
    let labels = Document::ALL.iter().map(label).collect();
    let selected = (Document::ALL.iter()).position(|it| *it == app.work.view.document);
    menu(app, "Book", labels, selected, |index| {
        Action::Translate(Translate::ShowDocument(Document::ALL[index]))
    })
}

fn without_view(app: &App) -> Html {
    let refusals = &app.translation.without_view;
    let item = |refusal: &NoView| {
        let (name, language, line) = match refusal.c_line.filter(|_| app.is_from_c()) {
            Some(line) => ("C", Language::C, line),
            None => ("LLVM", Language::Llvm, refusal.llvm_line),
        };
        let start = Position { line, column: 0 };
        let visit = move |_| Action::Edit(Edit::GoTo(language, start));
        html! {
            <li class="warning">
                <button onclick={app.scope.callback(visit)}>
                    <strong>{ format!("{name} line {line}: ") }</strong>{ prose(&refusal.message) }
                </button>
            </li>
        }
    };
    html! {
        <ul class="problems" aria-label="Functions with no view" aria-live="polite">
            { for refusals.iter().take(LISTED_PROBLEMS).map(item) }
            if refusals.len() > LISTED_PROBLEMS {
                <li class="more">{ "More functions have no view." }</li>
            }
        </ul>
    }
}

fn hint(app: &App) -> Html {
    if !app.is_from_c() || app.work.book() != Book::VIEWS || app.work.level() == "ssa" {
        return Html::default();
    }
    let compile = button("Use -Ossa").sends(app, || Action::Compile(Compile::SetLevel("ssa")));
    html! { <><p>{ "Views read best at -Ossa." }</p>{ compile }</> }
}
