//! The form in which a lecturer writes notes and a task.

use ll2acl2_protocol::{Check, CheckKind, Choice, Notes};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::controls::{button, menu, on_text};
use crate::{
    app::{Action, App, learning::Learn},
    lessons,
};

fn write(change: impl FnOnce(&mut Notes) + 'static) -> Action {
    Action::Learn(Learn::Write(Box::new(change)))
}

pub fn form(app: &App) -> Html {
    let notes = lessons::notes_of(&app.work).unwrap_or_default();
    let area = |label: &'static str,
                rows: &'static str,
                value: &String,
                field: fn(&mut Notes) -> &mut String| {
        let oninput = app.scope.callback(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            write(move |notes| *field(notes) = text)
        });
        html! { <label>{ label }<textarea {rows} value={value.clone()} {oninput} /></label> }
    };
    let add = || {
        let kind = CheckKind::default().key().into();
        write(|notes| {
            notes.checks.push(Check {
                kind,
                ..Check::default()
            })
        })
    };
    let remove = app.scope.batch_callback(|_| {
        gloo::dialogs::confirm("Remove these notes and their task?")
            .then_some(Action::Learn(Learn::RemoveNotes))
    });
    html! {
        <div class="authoring">
            <p>
                { "Notes stand beside this program. “Share” and “Embed” take them along, with the panes as you \
                have arranged them. Students can read the checks. " }
                <a href="manual/teaching.html" target="_blank">{ "More in the manual" }</a>{ "." }
            </p>
            <label>
                { "Title" }
                <input value={notes.title.clone()} oninput={on_text(app, |text| write(|notes| notes.title = text))} />
            </label>
            { area("Notes, in Markdown", "6", &notes.text, |notes| &mut notes.text) }
            { area("Task, in Markdown", "2", &notes.task, |notes| &mut notes.task) }
            { for notes.checks.iter().enumerate().map(|(index, it)| check(app, index, it)) }
            <div class="turning">
                { button("Add a check").sends(app, add) }
                if app.work.notes.is_some() { { button("Remove the notes").class("quiet").calls(remove) } }
            </div>
        </div>
    }
}

fn check(app: &App, index: usize, check: &Check) -> Html {
    let field = |label: &'static str,
                 placeholder: &'static str,
                 value: &String,
                 field: fn(&mut Check) -> &mut String| {
        let oninput = on_text(app, move |text| {
            write(move |notes| *field(&mut notes.checks[index]) = text)
        });
        html! { <label>{ label }<input value={value.clone()} {placeholder} spellcheck="false" {oninput} /></label> }
    };
    let kind = CheckKind::from_key(&check.kind);
    let [(subject, such), (expected, like)] = match kind {
        CheckKind::Returns => [("Call", "f(3, 8)"), ("Result", "8")],
        CheckKind::Prints => [("Call", "main()"), ("Output", r"1\n2")],
        CheckKind::Leaves => [("Call", "sort([2, 1], 2)"), ("Array", "[1, 2]")],
        CheckKind::Undefined => [("Call", "the student's own"), ("Kind of fault", "any")],
        CheckKind::Llvm => [("Text", "= phi"), ("Times", "2, or 2+")],
        CheckKind::Takes => [("Function", "f_%if_dot_then"), ("Parameters", "2")],
    };
    let kinds = CheckKind::ALL.iter().map(|it| it.label().into()).collect();
    let choose = move |chosen: usize| {
        write(move |notes| notes.checks[index].kind = CheckKind::ALL[chosen].key().into())
    };
    html! {
        <fieldset>
            <legend>{ format!("Check {}", index + 1) }</legend>
            { menu(app, "Kind of check", kinds, CheckKind::ALL.iter().position(|it| *it == kind), choose) }
            { field(subject, such, &check.subject, |it| &mut it.subject) }
            { field(expected, like, &check.expected, |it| &mut it.expected) }
            { field("Reply to a wrong answer", "", &check.reply, |it| &mut it.reply) }
            { button("Remove").class("quiet").sends(app, move || write(move |notes| drop(notes.checks.remove(index)))) }
        </fieldset>
    }
}
