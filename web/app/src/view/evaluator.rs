//! The evaluator's pane: the call, the controls, and where the run stands.

use ll2acl2_protocol::{Language, Move, Pane, Parameter, Position, Radix, Snapshot, Status};
use yew::prelude::*;

use super::{
    controls::{button, checkbox, choice, extra, function_menu, on_text, prose},
    pane,
    verdict::{headline, is_in_doubt, verdict},
};
use crate::app::{
    Action, App, checking::Check, compiling::Compile, editing::Edit, exporting::Take,
    running::Drive, translating::Stage,
};

/// The styles indent no further.
const DEEPEST_INDENT: usize = 6;

pub fn evaluator(app: &App) -> Html {
    let choose = |index| Action::Drive(Drive::SetFunction(index));
    let (radix, check) = (app.work.view.radix, |checked| {
        Action::Check(Check::Enable(checked))
    });
    let tools = html! {
        <>
            { function_menu(app, "Function to evaluate", app.work.call.function.as_ref(), choose) }
            { checkbox(app, "Check for undefined behaviour", app.work.call.checked, check) }
        </>
    };
    let copy = button("Copy as ACL2 test").tip("The whole run, as an assertion that ACL2 checks");
    let more = html! {
        <div class="more">
            <div class="group">
                { go(app, "Over", "Step over a call (F10)", Move::Over) }
                { go(app, "Out", "Step out of this call (Shift+F11)", Move::Out) }
                { go(app, "Block", "Go to the next block", Move::Block) }
                { go(app, "Iteration", "Go once round the loop", Move::Iteration) }
            </div>
            { choice(app, "Number format", radix, |radix| Action::Drive(Drive::SetRadix(radix))) }
            { copy.enabled(app.can_move()).sends(app, || Action::Take(Take::Test)) }
        </div>
    };
    let body = html! {
        <>
            { arguments(app) }
            { controls(app) }
            { extra(app, radix != Radix::ByType, more) }
            <p class="status" role="status" aria-busy={app.run.moving.to_string()}>{ status(app) }</p>
            { verdict(app) }
            { app.run.snapshot.as_ref().filter(|_| !app.looks_outdated()).map(|snapshot| details(app, snapshot)) }
        </>
    };
    pane(app, Pane::Evaluator, tools, body)
}

fn arguments(app: &App) -> Html {
    let field = |(index, (parameter, value)): (usize, (&Parameter, &String))| {
        let Parameter {
            name, ty, example, ..
        } = parameter;
        // Not every browser can size a field by what it holds.
        let size = value
            .chars()
            .count()
            .max(example.len() * usize::from(value.is_empty()))
            .clamp(3, 200);
        html! {
            <label title={format!("{ty}, such as {example}")}>
                <code><span class="type">{ ty }</span>{ " " }{ name }</code>
                <input aria-label={name.clone()} value={value.clone()} placeholder={example.clone()} size={size.to_string()}
                    spellcheck="false" autocapitalize="off"
                    oninput={on_text(app, move |text| Action::Drive(Drive::SetArgument(index, text)))} />
            </label>
        }
    };
    let pairs = app.parameters().iter().zip(&app.work.call.arguments);
    html! { <div class="arguments">{ for pairs.enumerate().map(field) }</div> }
}

fn can_go_on(app: &App) -> bool {
    let snapshot = app.run.snapshot.as_ref();
    app.can_move() && snapshot.is_some_and(|it| matches!(it.status, Status::Before { .. }))
}

fn go(app: &App, label: &'static str, tip: &'static str, to: Move) -> Html {
    let enabled = match to {
        Move::Back | Move::LineBack => app.can_move() && app.work.step > 0,
        _ => can_go_on(app),
    };
    let is_main = to
        == if app.translation.has_lines {
            Move::Line
        } else {
            Move::Step
        };
    let button = button(label)
        .class(if is_main { "primary" } else { "" })
        .tip(tip);
    button
        .enabled(enabled)
        .sends(app, move || Action::Drive(Drive::Move(to)))
}

fn controls(app: &App) -> Html {
    let snapshot = app.run.snapshot.as_ref();
    let (step, horizon) = snapshot.map_or((0, 0), |it| (it.step, it.horizon));
    let can_reset = app.can_move() && (step > 0 || app.run.finding.is_some());
    let run = button(if app.run.moving { "Pause" } else { "Run" }).class("run");
    let seek = on_text(app, |text| {
        Action::Drive(Drive::Move(Move::To(
            text.parse::<f64>().unwrap_or(0.0) as u64
        )))
    });
    let open_end = if snapshot.is_some_and(|it| !it.end_known) {
        "+"
    } else {
        ""
    };
    html! {
        <div class="controls">
            <div class="group">
                { button("Reset").tip("Shift+F8").enabled(can_reset).sends(app, || Action::Drive(Drive::Reset)) }
                if app.translation.has_lines {
                    { go(app, "Line back", "To the last line of the source (Shift+F2)", Move::LineBack) }
                    { go(app, "Step line", "To the next line of the source (F2)", Move::Line) }
                }
                { go(app, "Step back", "One instruction back (F7)", Move::Back) }
                { go(app, "Step", "One instruction (F11)", Move::Step) }
                { run.tip("To a breakpoint or the end (F8)").enabled(can_go_on(app)).sends(app, || Action::Drive(Drive::RunOrPause)) }
            </div>
            <div class="timeline">
                <Timeline {step} {horizon} {seek} />
                <span class="count">{ format!("{step} / {horizon}{open_end}") }</span>
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct TimelineProps {
    step: u64,
    horizon: u64,
    seek: Callback<InputEvent>,
}

#[component]
fn Timeline(props: &TimelineProps) -> Html {
    let node = use_node_ref();
    // Yew would set the value before the maximum, which clamps it, and would pull the thumb back
    // from under the user while the worker catches up.
    use_effect_with(
        (node.clone(), props.step, props.horizon),
        |(node, step, _)| {
            if let Some(slider) = node.cast::<web_sys::HtmlInputElement>() {
                slider.set_value(&step.to_string());
            }
        },
    );
    html! {
        <input ref={node} type="range" aria-label="Timeline" min="0" max={props.horizon.to_string()} oninput={&props.seek} />
    }
}

fn status(app: &App) -> Html {
    if app.looks_outdated() {
        let keep = button("Use the old program")
            .class("link")
            .sends(app, || Action::Compile(Compile::KeepLlvm));
        return html! { <>{ "Out of date: nothing runs until the C compiles. " }{ keep }</> };
    }
    let Some(snapshot) = &app.run.snapshot else {
        return match (&app.translation.stage, &app.run.refusal) {
            (Stage::Refused, _) => {
                html! { "There is nothing to evaluate until the LLVM has no errors." }
            }
            (_, Some(why)) => match app.empty_parameter() {
                Some(it) => prose(&format!(
                    "Type a value for `{}`, such as `{}`.",
                    it.name, it.example
                )),
                None => html! { <span class="trap">{ prose(why) }</span> },
            },
            (Stage::Ready, _) if app.signature().is_none() => {
                html! { "The LLVM defines no function to evaluate." }
            }
            _ => Html::default(),
        };
    };
    let result = if is_in_doubt(app, snapshot) {
        ""
    } else {
        "result"
    };
    match &snapshot.status {
        _ if app.run.moving => html! { "Running…" },
        Status::Before {
            instruction,
            function,
        } => html! {
            <><b>{ "Next " }</b><code>{ instruction }</code><span class="within">{ " in " }<code>{ function }</code></span></>
        },
        Status::Returned(Some(value)) => {
            html! { <span class={result}><b>{ "Returned " }</b><code>{ value }</code></span> }
        }
        Status::Returned(None) => html! { <span class={result}><b>{ "Returned" }</b></span> },
        Status::Exited(status) => {
            html! { <span class={result}><b>{ "Exited with status " }</b><code>{ status }</code></span> }
        }
        Status::Trapped(why, line) => {
            let place = line
                .map(|line| format!(" at {} line {line}", source_name(app)))
                .unwrap_or_default();
            html! { <span class="trap"><b>{ format!("Stopped{place}: ") }</b>{ prose(why) }</span> }
        }
        Status::Undefined(finding) => html! { <span class="trap">{ headline(finding) }</span> },
    }
}

/// Debug information may be of a source that the page does not have.
fn source_name(app: &App) -> &'static str {
    if app.is_from_c() { "C" } else { "source" }
}

fn details(app: &App, snapshot: &Snapshot) -> Html {
    let shallowest = snapshot.trace.iter().map(|it| it.depth).min().unwrap_or(0);
    let bindings = html! {
        <dl>
            for binding in &snapshot.bindings {
                <div title={binding.ty.clone()}><dt>{ &binding.name }</dt><dd>{ &binding.value }</dd></div>
            }
        </dl>
    };
    let trace = html! {
        <ol>
            for call in &snapshot.trace {
                <li aria-current={(call.step == snapshot.step).then_some("step")}
                    data-indent={(call.depth - shallowest).min(DEEPEST_INDENT).to_string()}>{ &call.text }</li>
            }
        </ol>
    };
    html! {
        <div class="details">
            { column("bindings", "Bindings", bindings) }
            { column("trace", "Trace of calls", trace) }
            { extra(app, false, column("calls", "Call stack", call_stack(app, snapshot))) }
            if !snapshot.output.is_empty() {
                { column("output", "Output", html! { <pre>{ &snapshot.output }</pre> }) }
            }
        </div>
    }
}

fn column(class: &'static str, label: &'static str, body: Html) -> Html {
    html! { <div {class}><h3>{ label }</h3><div tabindex="0" role="group" aria-label={label}>{ body }</div></div> }
}

fn call_stack(app: &App, snapshot: &Snapshot) -> Html {
    let frames = snapshot.calls.iter().map(|frame| {
        let (language, line) = match frame.source_line.filter(|_| app.is_from_c()) {
            Some(line) => (Language::C, line),
            None => (Language::Llvm, frame.line),
        };
        let place = Position { line, column: 0 };
        let onclick = app
            .scope
            .callback(move |_| Action::Edit(Edit::GoTo(language, place)));
        let prefix = if language == Language::C { "C " } else { "" };
        html! {
            <li>
                <code>{ &frame.function }</code>{ " " }
                <button class="link" {onclick}>{ format!("{prefix}line {line}") }</button>
            </li>
        }
    });
    let unlisted = snapshot.depth - snapshot.calls.len();
    html! {
        <>
            <ol>{ for frames }</ol>
            if unlisted > 0 { <p>{ format!("and {unlisted} more") }</p> }
        </>
    }
}
