//! Buttons, menus and boxes that send actions.

use std::rc::Rc;

use ll2acl2_protocol::Choice;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::{
    app::{Action, App},
    glue::Editor,
};

pub struct Button {
    label: &'static str,
    class: &'static str,
    tip: Option<&'static str>,
    enabled: bool,
}

pub fn button(label: &'static str) -> Button {
    Button {
        label,
        class: "",
        tip: None,
        enabled: true,
    }
}

impl Button {
    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn tip(self, tip: &'static str) -> Self {
        Self {
            tip: Some(tip),
            ..self
        }
    }

    /// A disabled button keeps the keyboard's focus, so that stepping to the end does not lose it.
    pub fn enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }

    pub fn sends(self, app: &App, action: impl Fn() -> Action + 'static) -> Html {
        let enabled = self.enabled;
        self.calls(app.scope.batch_callback(move |_| enabled.then(&action)))
    }

    pub fn calls(self, onclick: Callback<MouseEvent>) -> Html {
        html! {
            <button type="button" class={self.class} title={self.tip} {onclick}
                aria-disabled={(!self.enabled).then_some("true")}>{ self.label }</button>
        }
    }
}

pub fn checkbox(app: &App, label: &'static str, checked: bool, action: fn(bool) -> Action) -> Html {
    let onchange = app.scope.callback(move |event: Event| {
        action(event.target_unchecked_into::<HtmlInputElement>().checked())
    });
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

pub fn on_text(app: &App, action: impl Fn(String) -> Action + 'static) -> Callback<InputEvent> {
    app.scope.callback(move |event: InputEvent| {
        action(event.target_unchecked_into::<HtmlInputElement>().value())
    })
}

pub fn menu(
    app: &App,
    label: &'static str,
    options: Rc<[String]>,
    selected: Option<usize>,
    action: impl Fn(usize) -> Action + 'static,
) -> Html {
    html! { <Menu {label} {options} {selected} onchange={app.scope.callback(action)} /> }
}

pub fn choice<C: Choice>(
    app: &App,
    label: &'static str,
    value: C,
    action: fn(C) -> Action,
) -> Html {
    let options = C::ALL.iter().map(|each| each.label().into()).collect();
    let selected = C::ALL.iter().position(|each| *each == value);
    menu(app, label, options, selected, move |index| {
        action(C::ALL[index])
    })
}

pub fn function_menu(
    app: &App,
    label: &'static str,
    value: Option<&String>,
    action: fn(usize) -> Action,
) -> Html {
    let functions = &app.translation.functions;
    if functions.is_empty() {
        return Html::default();
    }
    let selected = functions.iter().position(|it| Some(&it.name) == value);
    menu(app, label, app.translation.titles.clone(), selected, action)
}

/// A brief page leaves it out, unless it holds a choice that the user should know of.
pub fn extra(app: &App, is_in_use: bool, control: Html) -> Html {
    if app.work.brief && !is_in_use {
        Html::default()
    } else {
        control
    }
}

#[derive(Properties, PartialEq)]
struct MenuProps {
    label: &'static str,
    options: Rc<[String]>,
    selected: Option<usize>,
    onchange: Callback<usize>,
}

#[component]
fn Menu(props: &MenuProps) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, a `selected` attribute no longer moves the choice.
    use_effect({
        let (node, selected) = (node.clone(), props.selected.unwrap_or(0) as i32);
        move || {
            if let Some(select) = node
                .cast::<HtmlSelectElement>()
                .filter(|it| it.selected_index() != selected)
            {
                select.set_selected_index(selected);
            }
        }
    });
    let onchange = props.onchange.reform(|event: Event| {
        event
            .target_unchecked_into::<HtmlSelectElement>()
            .selected_index()
            .max(0) as usize
    });
    // A large module has thousands of functions, and the page is drawn at every key.
    let options = use_memo(props.options.clone(), |options| {
        html! { for option in options.iter() { <option>{ option }</option> } }
    });
    html! {
        <select ref={node} aria-label={props.label} title={props.label} {onchange}>
            <Unchanged html={options} />
        </select>
    }
}

#[derive(Properties)]
struct UnchangedProps {
    html: Rc<Html>,
}

impl PartialEq for UnchangedProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.html, &other.html)
    }
}

#[component]
fn Unchanged(props: &UnchangedProps) -> Html {
    (*props.html).clone()
}

/// What lies over a pane that is not of the text on the page.
pub fn out_of_date(why: Option<&'static str>) -> Html {
    html! { if let Some(why) = why { <p class="out-of-date">{ why }</p> } }
}

pub fn editor(editor: &Editor, stale: bool) -> Html {
    html! { <div class={classes!("editor", stale.then_some("stale"))}>{ Html::VRef(editor.element()) }</div> }
}

/// Text between backticks becomes code.
pub fn prose(text: &str) -> Html {
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => html! { { part.to_owned() } },
        _ => html! { <code>{ part.to_owned() }</code> },
    };
    text.split('`').enumerate().map(part).collect()
}
