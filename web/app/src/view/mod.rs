//! Draws the app. Every text from a source or a link goes into the page as a text node.

mod acl2;
mod controls;
mod dialogs;
mod evaluator;
mod frame;
mod graph;
mod header;
mod lesson;
mod memory;
mod sources;
mod splitter;
mod verdict;
mod viewport;

use ll2acl2_protocol::{Choice, Pane};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use self::splitter::{Axis, Splitter};
use crate::app::{Action, App};

const TABS: [Pane; 6] = [
    Pane::C,
    Pane::Llvm,
    Pane::Graph,
    Pane::Acl2,
    Pane::Evaluator,
    Pane::Memory,
];

pub fn page(app: &App) -> Html {
    let has_no_c = app.work.c.is_empty() && app.editors.unread().is_none();
    let c_is_spare = has_no_c && (app.embedded || app.work.view.lesson.is_some());
    let class = classes!(
        "page",
        app.embedded.then_some("embedded"),
        c_is_spare.then_some("without-c")
    );
    html! {
        <div {class} data-pane={app.work.view.pane.key()}>
            { header::header(app) }
            <main>
                { header::notices(app) }
                { lesson::lesson(app) }
                { tabs(app) }
                <div class="panes">
                    <div class="sources">
                        { sources::c(app) }
                        <Splitter name="c" label="Height of the C pane" axis={Axis::Vertical} initial=28 />
                        { sources::llvm(app) }
                    </div>
                    <Splitter name="sources" label="Width of the sources" axis={Axis::Horizontal} initial=31 />
                    <div class="results">
                        <div class="views">
                            { graph::graph(app) }
                            <Splitter name="graph" label="Width of the graph" axis={Axis::Horizontal} initial=36 />
                            { acl2::acl2(app) }
                        </div>
                        <Splitter name="views" label="Height of the graph and ACL2" axis={Axis::Vertical} initial=66 />
                        <div class="machine">
                            { evaluator::evaluator(app) }
                            <Splitter name="evaluator" label="Width of the evaluator" axis={Axis::Horizontal} initial=61 />
                            { memory::memory(app) }
                        </div>
                    </div>
                </div>
                <p class="toast" role="status">{ app.toast.as_ref().map(|(text, _)| text.clone()) }</p>
            </main>
            { dialogs::dialog(app) }
        </div>
    }
}

/// Only a narrow page shows them.
fn tabs(app: &App) -> Html {
    let tab = |(index, pane): (usize, &Pane)| {
        let selected = *pane == app.work.view.pane;
        let onkeydown = app.scope.batch_callback(move |event: KeyboardEvent| {
            let next = match event.key().as_str() {
                "ArrowRight" => (index + 1) % TABS.len(),
                "ArrowLeft" => (index + TABS.len() - 1) % TABS.len(),
                _ => return None,
            };
            let tab =
                gloo::utils::document().get_element_by_id(&format!("tab-{}", TABS[next].key()))?;
            tab.unchecked_into::<HtmlElement>().focus().ok()?;
            Some(Action::ShowPane(TABS[next]))
        });
        let pane = *pane;
        html! {
            <button role="tab" id={format!("tab-{}", pane.key())} aria-controls={pane.key()}
                aria-selected={selected.to_string()} tabindex={if selected { "0" } else { "-1" }}
                {onkeydown} onclick={app.scope.callback(move |_| Action::ShowPane(pane))}>
                { pane.label() }
            </button>
        }
    };
    html! {
        <div class="tabs" role="tablist" aria-label="Panes">{ for TABS.iter().enumerate().map(tab) }</div>
    }
}

/// A region with a title bar. `name` is what assistive technology calls it.
fn pane(pane: Pane, name: &'static str, tools: Html, body: Html) -> Html {
    html! {
        <section class="pane" id={pane.key()} aria-label={name}>
            <div class="bar"><h2>{ pane.label() }</h2>{ tools }</div>
            { body }
        </section>
    }
}
