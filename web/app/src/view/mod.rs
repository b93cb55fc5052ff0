//! Draws the app. Every text from a source or a link goes into the page as a text node.

mod acl2;
mod authoring;
mod controls;
mod dialogs;
mod evaluator;
mod frame;
mod graph;
mod header;
mod lesson;
mod memory;
mod picture;
mod sources;
mod splitter;
mod variables;
mod verdict;
mod viewport;

use ll2acl2_protocol::{Choice, Pane};
use yew::prelude::*;

use self::splitter::{Axis, Splitter};
use crate::app::{Action, App, arranging::Arrange};
use crate::browser;

const PANES: [Pane; 7] = [
    Pane::C,
    Pane::Llvm,
    Pane::Graph,
    Pane::Acl2,
    Pane::Evaluator,
    Pane::Variables,
    Pane::Memory,
];

pub fn page(app: &App) -> Html {
    let class = classes!(
        "page",
        app.room.class(),
        if app.is_tiled() { "tiled" } else { "tabbed" },
        (PANES.iter().filter(|&&it| app.shows(it)).count() == 2).then_some("two"),
        app.embedded.then_some("embedded")
    );
    html! {
        <div {class}>
            { header::header(app) }
            <main>
                { header::notices(app) }
                <div class="desk">
                    { lesson::lesson(app) }
                    <div class="bench">{ tabs(app) }{ panes(app) }</div>
                </div>
                <p class="toast" role="status">{ app.toast.as_ref().map(|(text, _)| text.clone()) }</p>
                <p class="tip" aria-live="polite">{ app.inspection.tip.clone() }</p>
            </main>
            { dialogs::dialog(app) }
        </div>
    }
}

/// Some panes, and whether any of them is shown.
type Part = (Html, bool);

fn panes(app: &App) -> Html {
    let one = |pane, draw: fn(&App) -> Html| (draw(app), app.shows(pane));
    let two =
        |class, (first, has_first): Part, splitter: Option<Html>, (second, has_second): Part| {
            let (is_pair, is_shown) = (has_first && has_second, has_first || has_second);
            let class = classes!(
                class,
                is_pair.then_some("pair"),
                (!is_shown).then_some("away")
            );
            let splitter = splitter.filter(|_| is_pair && app.is_tiled());
            (
                html! { <div {class}>{ first }{ splitter }{ second }</div> },
                is_shown,
            )
        };
    let split =
        |name, label, axis, initial| Some(html! { <Splitter {name} {label} {axis} {initial} /> });
    let (across, down) = (Axis::Horizontal, Axis::Vertical);

    let below_c = (
        html! { <>{ sources::llvm(app) }{ memory::memory(app) }</> },
        app.shows(Pane::Llvm) || app.shows(Pane::Memory),
    );
    let sources = two(
        "sources",
        one(Pane::C, sources::c),
        split("c", "Height of the C pane", down, 36),
        below_c,
    );
    let views = two(
        "views",
        one(Pane::Graph, graph::graph),
        split("graph", "Width of the graph", across, 40),
        one(Pane::Acl2, acl2::acl2),
    );
    // With no views, the evaluator stands above the variables, and takes what height it needs.
    let beside = split("evaluator", "Width of the evaluator", across, 56).filter(|_| views.1);
    let machine = two(
        "machine",
        one(Pane::Evaluator, evaluator::evaluator),
        beside,
        one(Pane::Variables, variables::variables),
    );
    let results = two(
        "results",
        views,
        split("views", "Height of the graph and ACL2", down, 60),
        machine,
    );
    two(
        "panes",
        sources,
        split("sources", "Width of the sources", across, 31),
        results,
    )
    .0
}

fn tabs(app: &App) -> Html {
    if app.is_tiled() {
        return Html::default();
    }
    let panes = Vec::from_iter(PANES.into_iter().filter(|&it| !app.is_spare(it)));
    let tab = |(index, &pane): (usize, &Pane)| {
        let selected = pane == app.front();
        let [right, left] = [1, panes.len() - 1].map(|by| panes[(index + by) % panes.len()]);
        let onkeydown = app.scope.batch_callback(move |event: KeyboardEvent| {
            let next = match event.key().as_str() {
                "ArrowRight" => right,
                "ArrowLeft" => left,
                _ => return None,
            };
            browser::focus(&format!("#tab-{}", next.key()));
            Some(Action::Arrange(Arrange::Front(next)))
        });
        html! {
            <button role="tab" id={format!("tab-{}", pane.key())} aria-controls={pane.key()}
                aria-selected={selected.to_string()} tabindex={if selected { "0" } else { "-1" }}
                {onkeydown} onclick={app.scope.callback(move |_| Action::Arrange(Arrange::Front(pane)))}>
                { pane.label() }
            </button>
        }
    };
    html! {
        <div class="tabs" role="tablist" aria-label="Panes">{ for panes.iter().enumerate().map(tab) }</div>
    }
}

/// What assistive technology calls it.
fn region_name(pane: Pane) -> &'static str {
    match pane {
        Pane::C => "C source",
        Pane::Llvm => "LLVM source",
        Pane::Graph => "Control-flow graph",
        Pane::Acl2 => "Generated ACL2",
        pane => pane.label(),
    }
}

/// A region with a title bar.
fn pane(app: &App, pane: Pane, tools: Html, body: Html) -> Html {
    let class = match app.shows(pane) {
        true => None,
        false if pane == Pane::Evaluator && !app.is_tiled() => Some("docked"),
        false => Some("away"),
    };
    let sign = |class, verb: &str, action: Arrange| {
        let label = format!("{verb} {}", pane.label());
        let onclick = app.scope.callback(move |_| Action::Arrange(action));
        html! { <button type="button" class={classes!("quiet", "sign", class)} aria-label={label.clone()} title={label} {onclick} /> }
    };
    html! {
        <section class={classes!("pane", class)} id={pane.key()} aria-label={region_name(pane)}>
            <div class="bar">
                <h2>{ pane.label() }</h2>
                <div class="tools">{ tools }</div>
                if app.has_companions() {
                    if app.is_tiled() { { sign("hide", "Hide", Arrange::Hide(pane)) } }
                    if app.work.maximised {
                        { sign("restore", "Restore", Arrange::Restore) }
                    } else {
                        { sign("maximise", "Maximise", Arrange::Maximise(pane)) }
                    }
                }
            </div>
            { body }
        </section>
    }
}
