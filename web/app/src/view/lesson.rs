//! The open lesson, above its live example.

use yew::prelude::*;

use super::controls::{button, prose};
use crate::{
    app::{Action, App, opening::Open},
    lessons::{self, LESSONS},
};

pub fn lesson(app: &App) -> Html {
    let Some(index) = app.work.view.lesson.as_deref().and_then(lessons::position) else {
        return Html::default();
    };
    let lesson = &LESSONS[index];
    let turn = |label, to: usize| {
        button(label)
            .enabled(to < LESSONS.len())
            .sends(app, move || Action::Open(Open::Lesson(to)))
    };
    html! {
        <section class="lesson" aria-label="Lesson">
            <div class="lesson-head">
                <p>{ format!("Lesson {} of {}", index + 1, LESSONS.len()) }</p>
                <h2>{ lesson.title }</h2>
                <div>
                    { turn("Previous", index.wrapping_sub(1)) }
                    { turn("Next", index + 1) }
                    { button("Close").class("quiet").sends(app, || Action::Open(Open::CloseLesson)) }
                </div>
            </div>
            <p>{ prose(lesson.text) }</p>
            <p class="exercise"><strong>{ "Try it. " }</strong>{ prose(lesson.exercise) }</p>
        </section>
    }
}
