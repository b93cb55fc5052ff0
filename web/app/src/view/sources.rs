//! The C and LLVM panes.

use ll2acl2_protocol::{Language, Pane, Problem};
use yew::prelude::*;

use super::{
    controls::{button, checkbox, editor, extra, menu, on_text, out_of_date, prose},
    pane,
};
use crate::{
    app::{
        Action, App,
        compiling::{Compile, Progress},
        editing::Edit,
    },
    compiler::{LEVELS, POINTER_BITS},
};

pub const LISTED_PROBLEMS: usize = 20;

pub fn c(app: &App) -> Html {
    let levels = LEVELS.map(|level| format!("-O{level}")).into();
    let level = LEVELS.iter().position(|it| *it == app.work.level());
    let targets = POINTER_BITS.map(|bits| format!("{bits}-bit")).into();
    let target = POINTER_BITS
        .iter()
        .position(|it| *it == app.work.pointer_bits);
    let flags = html! {
        <input class="flags" aria-label="Compiler flags" title="More flags for clang" placeholder="flags, as -DN=8"
            value={app.work.cflags.clone()} spellcheck="false" autocomplete="off" autocapitalize="off"
            oninput={on_text(app, |text| Action::Compile(Compile::SetFlags(text)))} />
    };
    let target_menu = menu(app, "Target", targets, target, |index| {
        Action::Compile(Compile::SetPointerBits(POINTER_BITS[index]))
    });
    let tools = html! {
        <>
            { extra(app, !app.work.cflags.is_empty(), flags) }
            { menu(app, "Optimisation", levels, level, |index| Action::Compile(Compile::SetLevel(LEVELS[index]))) }
            { extra(app, target != Some(0), target_menu) }
        </>
    };
    let body = html! {
        <>
            { editor(&app.editors.c, false) }
            <div class="progress">{ progress(app) }</div>
            { problems(app, Language::C, &app.compilation.problems) }
        </>
    };
    pane(app, Pane::C, tools, body)
}

pub fn llvm(app: &App) -> Html {
    let show = |shown| Action::Edit(Edit::ShowMetadata(shown));
    let shown = app.work.view.debug_info;
    let tools = extra(app, shown, checkbox(app, "Metadata", shown, show));
    let staleness = app.staleness().filter(|_| app.looks_outdated());
    let body = html! {
        <>
            { editor(&app.editors.llvm, staleness.is_some()) }
            { out_of_date(staleness) }
            { problems(app, Language::Llvm, &app.translation.problems) }
        </>
    };
    pane(app, Pane::Llvm, tools, body)
}

fn progress(app: &App) -> Html {
    let cancel = button("Cancel").sends(app, || Action::Compile(Compile::Cancel));
    let compile = |label| button(label).sends(app, || Action::Compile(Compile::Now));
    let is_detached = app.work.llvm_edited
        && !app.work.c.trim().is_empty()
        && app.editors.unread() != Some(Language::C)
        && !app.compilation.problems.iter().any(|problem| problem.error);
    let (text, controls) = match &app.compilation.progress {
        Progress::Downloading { received, total } => (
            format!(
                "Fetching clang, once: {:.0} of {:.0} MB",
                received / 1e6,
                total / 1e6
            ),
            html! {
                <><progress aria-label="Download" value={received.to_string()} max={total.to_string()} />{ cancel }</>
            },
        ),
        Progress::Compiling => ("Compiling…".into(), cancel),
        Progress::Cancelled => ("Compiling was cancelled.".into(), compile("Retry")),
        Progress::Failed(why) => (format!("clang could not run: {why}"), compile("Retry")),
        Progress::WrongFlags(why) => (format!("Check the flags: {why}"), Html::default()),
        Progress::Idle if is_detached => {
            ("The LLVM is not from this C.".into(), compile("Compile"))
        }
        Progress::Idle => return Html::default(),
    };
    html! { <><p role="status">{ text }</p>{ controls }</> }
}

fn problems(app: &App, language: Language, problems: &[Problem]) -> Html {
    let item = |problem: &Problem| {
        let (start, kind) = (
            problem.start,
            if problem.error { "Error" } else { "Warning" },
        );
        html! {
            <li class={kind.to_lowercase()}>
                <button onclick={app.scope.callback(move |_| Action::Edit(Edit::GoTo(language, start)))}>
                    <strong>{ format!("{kind} at line {}, column {}: ", start.line, start.column + 1) }</strong>
                    { prose(&problem.message) }
                </button>
            </li>
        }
    };
    html! {
        <ul class="problems" aria-label="Problems" aria-live="polite">
            { for problems.iter().take(LISTED_PROBLEMS).map(item) }
            if problems.len() > LISTED_PROBLEMS {
                <li class="more">{ "More are marked in the text." }</li>
            }
        </ul>
    }
}
