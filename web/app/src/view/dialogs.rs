//! The gallery, the list of lessons, saved work and help.

use js_sys::Date;
use wasm_bindgen::JsValue;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{
    authoring,
    controls::{button, prose},
};
use crate::{
    app::{
        Action, App, Dialog,
        learning::{self, Learn},
        opening::{Open, Summary},
    },
    gallery::EXAMPLES,
    lessons::{COURSES, LESSONS},
};

const HELP: [(&str, &str); 14] = [
    ("`F2`, `Shift+F2`", "Step a line of C, or a line back"),
    ("`F11`, `F7`", "Step an instruction, or one back"),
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
    (
        "`[1, 2, 3]`",
        "A pointer to an array. Without C, name its type: `i32[1, 2, 3]`",
    ),
    ("`{1, {2, NULL}}`", "A struct, or a pointer to one"),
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
            let cards = all.map(|(index, it)| {
                card(app, it.title, it.about, move || {
                    Action::Open(Open::Example(index))
                })
            });
            ("Examples", html! { <div class="cards">{ for cards }</div> })
        }
        Some(Dialog::Lessons) => ("Lessons", lessons(app)),
        Some(Dialog::Notes) => ("Your own lesson", authoring::form(app)),
        Some(Dialog::Saved(all)) => ("My work", saved(app, all)),
        Some(Dialog::Help) => ("Help", help()),
    };
    html! { <Modal {title} onclose={app.scope.callback(|()| Action::ShowDialog(None))}>{ children }</Modal> }
}

fn lessons(app: &App) -> Html {
    let lesson = |number: usize, index: usize| {
        let lesson = &LESSONS[index];
        let done = if learning::is_done(lesson.key) {
            ", done"
        } else {
            ""
        };
        card(
            app,
            &lesson.notes().title,
            &format!("Lesson {}{done}", number + 1),
            move || Action::Learn(Learn::Open(index)),
        )
    };
    html! {
        for (title, indexes) in COURSES {
            <h3>{ title }</h3>
            <div class="cards">{ for indexes.enumerate().map(|(number, index)| lesson(number, index)) }</div>
        }
    }
}

fn card(app: &App, title: &str, about: &str, open: impl Fn() -> Action + 'static) -> Html {
    html! {
        <button class="card" onclick={app.scope.callback(move |_| open())}>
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
        let slot = summary.slot.clone();
        html! {
            <li>
                { card(app, &summary.name, &about, move || Action::Open(Open::Saved(slot.clone()))) }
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
                other panes, or at a register to see its value. “View” shows each function as plain ACL2 over \
                integers and lists. Everything runs in this browser, and your code never leaves it. " }
                <a href="manual/playground.html" target="_blank">{ "Read the manual" }</a>{ "." }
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
