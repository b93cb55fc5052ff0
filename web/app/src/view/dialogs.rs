//! The gallery, the list of lessons, saved work and help.

use js_sys::Date;
use wasm_bindgen::JsValue;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::{button, prose};
use crate::{
    app::{
        Action, App, Dialog,
        opening::{Open, Summary},
    },
    gallery::EXAMPLES,
    lessons::LESSONS,
};

const HELP: [(&str, &str); 12] = [
    ("`F11`, `F7`", "Step, step back"),
    ("`F10`, `Shift+F11`", "Step over a call, step out of one"),
    ("`F8`, `Shift+F8`", "Run or pause, reset"),
    (
        "`F9`",
        "Set or clear a breakpoint at the LLVM cursor. A click on a line number does too",
    ),
    ("`←` `→`", "On the timeline: one step back or forward"),
    ("`↑` `↓`", "In the graph: the previous or next block"),
    (
        "`+` `-` `0`",
        "In the graph: zoom in, zoom out, fit. Drag to pan; `Ctrl` and the wheel zoom",
    ),
    ("`Ctrl+F`", "Search in an editor"),
    ("`42`, `-1`, `0xff`", "An integer argument"),
    ("`i32[1, 2, 3]`", "A pointer to an array"),
    ("`\"text\\n\"`", "A pointer to a string that ends in a zero"),
    (
        "`0x8000:i64=20,-1`",
        "In the memory pane’s “Stores”: values at an address. Separate several with `;`",
    ),
];

pub fn dialog(app: &App) -> Html {
    let (title, children) = match &app.dialog {
        None => ("", Html::default()),
        Some(Dialog::Examples) => {
            let all = EXAMPLES.iter().enumerate();
            let cards = all.map(|(index, it)| card(app, it.title, it.about, Open::Example(index)));
            ("Examples", html! { <div class="cards">{ for cards }</div> })
        }
        Some(Dialog::Lessons) => {
            let cards = LESSONS.iter().enumerate().map(|(index, lesson)| {
                card(
                    app,
                    lesson.title,
                    &format!("Lesson {}", index + 1),
                    Open::Lesson(index),
                )
            });
            (
                "SSA is functional programming",
                html! { <div class="cards">{ for cards }</div> },
            )
        }
        Some(Dialog::Saved(all)) => ("My work", saved(app, all)),
        Some(Dialog::Help) => ("Help", help()),
    };
    html! { <Modal {title} onclose={app.scope.callback(|()| Action::ShowDialog(None))}>{ children }</Modal> }
}

fn card(app: &App, title: &str, about: &str, open: Open) -> Html {
    html! {
        <button class="card" onclick={app.scope.callback(move |_| Action::Open(open.clone()))}>
            <strong>{ title.to_owned() }</strong>{ " " }<span>{ about.to_owned() }</span>
        </button>
    }
}

fn saved(app: &App, all: &[Summary]) -> Html {
    let row = |summary: &Summary| {
        let date = Date::new(&(summary.slot.saved as f64).into());
        let date = date.to_locale_string("default", &JsValue::UNDEFINED);
        let about = format!("{} lines, {date}", summary.lines);
        let (slot, question) = (
            summary.slot.clone(),
            format!("Delete “{}” for good?", summary.name),
        );
        let delete = app.scope.batch_callback(move |_| {
            gloo::dialogs::confirm(&question).then(|| Action::Open(Open::Delete(slot.clone())))
        });
        html! {
            <li>
                { card(app, &summary.name, &about, Open::Saved(summary.slot.clone())) }
                { button("Delete").class("quiet").calls(delete) }
            </li>
        }
    };
    html! {
        <>
            <p>{ "Whatever you change is saved in this browser. Examples, files and links open beside it." }</p>
            <ul class="saved">{ for all.iter().map(row) }</ul>
            { button("New").sends(app, || Action::Open(Open::Blank)) }
        </>
    }
}

fn help() -> Html {
    html! {
        <>
            <p>
                { "Paste C or LLVM, and copy ACL2 that certifies. Point at a line or a block to find it in the \
                other panes. “View” shows each function as plain ACL2 over integers and lists. \
                Everything runs in this browser, and your code never leaves it." }
            </p>
            <dl class="help">
                for (keys, meaning) in HELP { <dt>{ prose(keys) }</dt><dd>{ prose(meaning) }</dd> }
            </dl>
            <p><a href="licences.txt">{ "Licences" }</a></p>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ModalProps {
    /// Empty while it is closed.
    title: &'static str,
    onclose: Callback<()>,
    children: Html,
}

/// The element stays in the page, so that closing it gives the focus back.
#[component]
fn Modal(props: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(
        (node.clone(), props.title.is_empty()),
        |(node, closed)| match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *closed => dialog.close(),
            Some(dialog) => _ = dialog.show_modal(),
            None => {}
        },
    );
    html! {
        <dialog ref={node} aria-label={props.title} closedby="any" oncancel={props.onclose.reform(drop)}>
            if !props.title.is_empty() {
                <h2>{ props.title }</h2>
                { props.children.clone() }
                { button("Close").class("quiet close").calls(props.onclose.reform(drop)) }
            }
        </dialog>
    }
}
