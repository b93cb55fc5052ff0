//! The open lesson, beside its live example.

use ll2acl2_protocol::Notes;
use yew::prelude::*;

use super::controls::{button, prose};
use crate::{
    app::{
        Action, App,
        learning::{Learn, Verdict},
    },
    glue,
    lessons::{self, COURSES},
};

pub fn lesson(app: &App) -> Html {
    let Some(notes) = lessons::notes_of(&app.work) else {
        return Html::default();
    };
    let index = lessons::position(&app.work).filter(|_| app.work.notes.is_none());
    let course = COURSES
        .into_iter()
        .map(|it| it.1)
        .find(|it| index.is_some_and(|index| it.contains(&index)));
    let place = course.zip(index);
    html! {
        <section class="lesson" aria-label="Lesson">
            // Each lesson has an element of its own, so that it starts open and at its top.
            <>
                <details open=true key={index.map_or(0, |it| it + 1)}>
                    <summary>
                        <h2>{ if notes.title.trim().is_empty() { "Notes" } else { &notes.title } }</h2>
                        if let Some((course, index)) = &place {
                            <span>{ format!("{} of {}", index + 1 - course.start, course.len()) }</span>
                        }
                    </summary>
                    <Markdown text={notes.text.clone()} />
                    { task(app, &notes) }
                    { place.map(|(course, index)| turning(app, index, move |to| course.contains(&to))) }
                </details>
            </>
        </section>
    }
}

fn task(app: &App, notes: &Notes) -> Html {
    if notes.task.trim().is_empty() && notes.checks.is_empty() {
        return Html::default();
    }
    let (class, verdict) = match &app.course.verdict {
        None => ("", Html::default()),
        Some(Verdict::Wanted | Verdict::Awaited) => ("", html! { "Checking…" }),
        Some(Verdict::Passed) => (
            "passed",
            html! { <p><b>{ "Correct. " }</b>{ "Every check passes." }</p> },
        ),
        Some(Verdict::Failed(seen, reply)) => (
            "failed",
            html! { <><p><b>{ "Not yet. " }</b>{ prose(seen) }</p><Markdown text={reply.clone()} reveals=true /></> },
        ),
    };
    html! {
        <div class="task">
            <h3>{ "Task" }</h3>
            <Markdown text={notes.task.clone()} />
            if !notes.checks.is_empty() {
                { button("Check my answer").class("primary").sends(app, || Action::Learn(Learn::Judge)) }
            }
            <div class={classes!("answer", class)} role="status">{ verdict }</div>
        </div>
    }
}

fn turning(app: &App, index: usize, is_in_course: impl Fn(usize) -> bool) -> Html {
    let turn = |label, to: usize| {
        button(label)
            .enabled(is_in_course(to))
            .sends(app, move || Action::Learn(Learn::Open(to)))
    };
    let restart = button("Start again")
        .class("quiet")
        .tip("Your answer stays in My work");
    html! {
        <div class="turning">
            { turn("Previous", index.wrapping_sub(1)) }
            { turn("Next", index + 1) }
            { restart.sends(app, move || Action::Learn(Learn::Restart(index))) }
            { button("Close").class("quiet").sends(app, || Action::Learn(Learn::Close)) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct MarkdownProps {
    text: String,
    /// Whether to scroll it into view.
    #[prop_or_default]
    reveals: bool,
}

#[component]
fn Markdown(props: &MarkdownProps) -> Html {
    let (node, reveals) = (use_node_ref(), props.reveals);
    use_effect_with((node.clone(), props.text.clone()), move |(node, text)| {
        if let Some(element) = node.cast::<web_sys::Element>() {
            glue::show_markdown(&element, text, reveals);
        }
    });
    html! { <div class="markdown" ref={node} /> }
}
