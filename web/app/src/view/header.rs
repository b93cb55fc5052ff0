//! The top of the page: its menus, and notices that need an answer.

use ll2acl2_protocol::{Choice, Language, Pane};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    PANES,
    controls::{button, checkbox, choice, prose},
    region_name,
};
use crate::app::{
    Action, App, Dialog, Notice,
    arranging::Arrange,
    editing::Edit,
    exporting::Take,
    opening::Open,
    translating::{Stage, Translate},
};

pub fn header(app: &App) -> Html {
    let brand = html! { <h1>{ "ll" }<span>{ "2" }</span>{ "acl2" }</h1> };
    if app.embedded {
        let full_page = button("Open in the playground").class("quiet");
        return html! {
            <header>{ brand }<span class="gap" />{ shelf(app) }{ full_page.sends(app, || Action::Take(Take::FullPage)) }</header>
        };
    }
    let show = |label, dialog: Dialog| {
        button(label)
            .class("quiet")
            .sends(app, move || Action::ShowDialog(Some(dialog.clone())))
    };
    let onchange = app.scope.batch_callback(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let file = input.files()?.get(0)?;
        // So that the same file can be chosen again.
        input.set_value("");
        Some(Action::Open(Open::File(file.into())))
    });
    html! {
        <header>
            { brand }
            <nav aria-label="Open">
                { show("Examples", Dialog::Examples) }
                { show("Lessons", Dialog::Lessons) }
                { button("My work").class("quiet").sends(app, || Action::Open(Open::ListSaved)) }
                <label class="file">{ "Open file" }<input type="file" {onchange} /></label>
                { show("Notes", Dialog::Notes) }
                { show("Help", Dialog::Help) }
            </nav>
            <span class="gap" />
            { shelf(app) }
            { checkbox(app, "All controls", !app.work.brief, |all| Action::Arrange(Arrange::Brief(!all))) }
            { choice(app, "Theme", app.theme, Action::SetTheme) }
            { button("Embed").tip("Copy HTML that shows this in a course page").sends(app, || Action::Take(Take::EmbedCode)) }
            { button("Share").class("primary").tip("Copy a link to this very step").sends(app, || Action::Take(Take::Link)) }
        </header>
    }
}

/// All that is left of each hidden pane.
fn shelf(app: &App) -> Html {
    let stub = |pane: Pane| {
        let onclick = app
            .scope
            .callback(move |_| Action::Arrange(Arrange::Show(pane)));
        html! {
            <section key={pane.key()} aria-label={region_name(pane)}>
                <button type="button" id={format!("show-{}", pane.key())} aria-label={format!("Show {}", pane.label())} {onclick}>
                    { pane.label() }
                </button>
            </section>
        }
    };
    let hidden = PANES
        .into_iter()
        .filter(|&it| app.is_tiled() && !app.shows(it) && !app.is_spare(it));
    html! { <div class="shelf">{ for hidden.map(stub) }</div> }
}

pub fn notices(app: &App) -> Html {
    let engine = match &app.translation.stage {
        Stage::Stopped(why) => strip(
            &format!("{why} Your text is safe."),
            button("Restart").sends(app, || Action::Translate(Translate::Restart)),
        ),
        _ if app.engine_is_slow => strip(
            "The translator is still working.",
            button("Stop").sends(app, || Action::Translate(Translate::Stop)),
        ),
        _ => Html::default(),
    };
    html! {
        <div class="notices" role="alert">
            { engine }
            { app.notice.as_ref().map(|it| notice(app, it)) }
            { app.offers_release.then(|| release_offer(app)) }
        </div>
    }
}

fn release_offer(app: &App) -> Html {
    let reload = Callback::from(|_| _ = gloo::utils::window().location().reload());
    let later = button("Later")
        .class("quiet")
        .sends(app, || Action::OfferRelease(false));
    strip(
        "A new release of ll2acl2 is ready.",
        html! { <>{ button("Reload").calls(reload) }{ later }</> },
    )
}

fn notice(app: &App, notice: &Notice) -> Html {
    let move_paste = |label| button(label).sends(app, || Action::Edit(Edit::MovePaste));
    let (text, remedy) = match notice {
        Notice::Problem(text) => (text.as_str(), Html::default()),
        Notice::Misplaced(Language::C, _) => (
            "That looks like C, not LLVM.",
            move_paste("Move it to the C editor"),
        ),
        Notice::Misplaced(Language::Llvm, _) => (
            "That looks like LLVM, not C.",
            move_paste("Move it to the LLVM editor"),
        ),
        Notice::Unsaved => (
            "This work is not saved: the browser's storage is full or turned off.",
            button("Make room").sends(app, || Action::Open(Open::ListSaved)),
        ),
    };
    let dismiss = button("Dismiss")
        .class("quiet")
        .sends(app, || Action::Notify(None));
    strip(text, html! { <>{ remedy }{ dismiss }</> })
}

fn strip(text: &str, buttons: Html) -> Html {
    html! { <div class="notice"><p>{ prose(text) }</p>{ buttons }</div> }
}
