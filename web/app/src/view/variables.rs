//! The pane of variables: the picture of the stack and the heap, or the same in words.

use std::rc::Rc;

use ll2acl2_protocol::{Item, ItemKind, Pane, Scene};
use yew::prelude::*;

use super::{
    controls::{button, checkbox},
    pane,
    picture::{Picture, declaration},
};
use crate::app::{Action, App, compiling::Compile, running::Drive};

pub fn variables(app: &App) -> Html {
    let as_text = |as_text| Action::Drive(Drive::SceneAsText(as_text));
    let tools = html! { <><span class="gap" />{ checkbox(app, "As text", app.run.scene_as_text, as_text) }</> };
    let note = |text: &str| html! { <p class="empty">{ text.to_owned() }</p> };
    let body = match &app.run.scene {
        _ if app.looks_outdated() => note("Out of date until the C compiles."),
        _ if app.run.moving => note("Running…"),
        Some(Ok(scene)) if app.run.scene_as_text => in_words(scene),
        Some(Ok(scene)) => html! { <Picture scene={Rc::clone(scene)} /> },
        Some(Err(why)) => note(why),
        None => Html::default(),
    };
    let unoptimise = button("Use -O0")
        .class("link")
        .sends(app, || Action::Compile(Compile::SetLevel("0")));
    let body = html! {
        <>
            { body }
            if app.translation.is_optimised && app.work.step > 0 && !app.looks_outdated() {
                <p class="accesses">
                    { "Optimised: a value may be missing or late. " }
                    if app.is_from_c() { { unoptimise } }
                </p>
            }
        </>
    };
    pane(app, Pane::Variables, tools, body)
}

fn in_words(scene: &Scene) -> Html {
    let line = |item: &Item| {
        let register = item.register.as_ref().map(|it| format!(", in {it}"));
        html! { <li>{ declaration(item) }{ register }</li> }
    };
    html! {
        <div class="scene in-words" tabindex="0" role="group" aria-label="The stack and the heap">
            for frame in &scene.stack {
                if frame.kind == ItemKind::Summary {
                    <p>{ &frame.text }</p>
                } else {
                    <h3>{ &frame.name }</h3>
                    <ul>{ for frame.parts.iter().map(line) }</ul>
                }
            }
            if !scene.blocks.is_empty() {
                <h3>{ "Blocks" }</h3>
                <ul>{ for scene.blocks.iter().map(line) }</ul>
            }
        </div>
    }
}
