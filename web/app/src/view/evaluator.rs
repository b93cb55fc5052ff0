//! The evaluator's pane: the call, the controls, and where the run stands.

use ll2acl2_protocol::{Language, Move, Pane, Parameter, Position, Snapshot, Status};
use yew::prelude::*;

use super::{
    controls::{button, checkbox, choice, function_menu, on_text, prose},
    pane,
    verdict::{headline, is_in_doubt, verdict},
};
use crate::app::{
    Action, App, checking::Check, editing::Edit, exporting::Take, running::Drive,
    translating::Stage,
};

pub fn evaluator(app: &App) -> Html {
    let choose = |name| Action::Drive(Drive::SetFunction(name));
    let copy = button("Copy as ACL2 test").tip("The whole run, as an assertion that ACL2 checks");
    let tools = html! {
        <>
            { function_menu(app, "Function to evaluate", app.work.call.function.as_ref(), choose) }
            <span class="gap" />
            { choice(app, "Number format", app.work.view.radix, |radix| Action::Drive(Drive::SetRadix(radix))) }
            { copy.enabled(app.can_move()).sends(app, || Action::Take(Take::Test)) }
        </>
    };
    let body = html! {
        <>
            { arguments(app) }
            { controls(app) }
            <p class="status" role="status" aria-busy={app.run.moving.to_string()}>{ status(app) }</p>
            { verdict(app) }
            { app.run.snapshot.as_ref().map(|snapshot| details(app, snapshot)) }
        </>
    };
    pane(Pane::Evaluator, "Evaluator", tools, body)
}

fn arguments(app: &App) -> Html {
    let Some(signature) = app.signature().filter(|it| !it.parameters.is_empty()) else {
        return Html::default();
    };
    let field = |(index, (parameter, value)): (usize, (&Parameter, &String))| {
        let hint = if parameter.pointer {
            "i32[1, 2, 3], \"text\" or an address"
        } else {
            "42, -1 or 0xff"
        };
        html! {
            <label class={classes!(parameter.pointer.then_some("wide"))} title={format!("{}: {hint}", parameter.ty)}>
                <code>{ &parameter.name }</code>
                <input value={value.clone()} placeholder={hint} spellcheck="false" autocapitalize="off"
                    oninput={on_text(app, move |text| Action::Drive(Drive::SetArgument(index, text)))} />
            </label>
        }
    };
    let call = &app.work.call;
    html! {
        <div class="arguments">
            { for signature.parameters.iter().zip(&call.arguments).enumerate().map(field) }
        </div>
    }
}

fn controls(app: &App) -> Html {
    let snapshot = app.run.snapshot.as_ref();
    let (step, horizon) = snapshot.map_or((0, 0), |it| (it.step, it.horizon));
    let can_go_on =
        app.can_move() && snapshot.is_some_and(|it| matches!(it.status, Status::Before { .. }));
    let can_go_back = app.can_move() && step > 0;
    let go = |label, tip, enabled, to: Move| {
        let class = if to == Move::Step { "primary" } else { "" };
        button(label)
            .class(class)
            .tip(tip)
            .enabled(enabled)
            .sends(app, move || Action::Drive(Drive::Move(to)))
    };
    let reset = button("Reset").tip("Shift+F8");
    let can_reset = can_go_back || app.run.finding.is_some();
    let check = |checked| Action::Check(Check::Enable(checked));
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
                { reset.enabled(can_reset).sends(app, || Action::Drive(Drive::Reset)) }
                { go("Step back", "F7", can_go_back, Move::Back) }
                { go("Step", "One instruction (F11)", can_go_on, Move::Step) }
                { run.tip("To a breakpoint or the end (F8)").enabled(can_go_on).sends(app, || Action::Drive(Drive::RunOrPause)) }
            </div>
            <div class="group">
                { go("Over", "Step over a call (F10)", can_go_on, Move::Over) }
                { go("Out", "Step out of this call (Shift+F11)", can_go_on, Move::Out) }
                { go("Block", "Go to the next block", can_go_on, Move::Block) }
                { go("Iteration", "Go once round the loop", can_go_on, Move::Iteration) }
            </div>
            <div class="timeline">
                <Timeline {step} {horizon} {seek} />
                <span class="count">{ format!("{step} / {horizon}{open_end}") }</span>
            </div>
            { checkbox(app, "Check for undefined behaviour", app.work.call.checked, check) }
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
    let Some(snapshot) = &app.run.snapshot else {
        return match (&app.translation.stage, &app.run.refusal) {
            (Stage::Refused, _) => {
                html! { "There is nothing to evaluate until the LLVM has no errors." }
            }
            (_, Some(why)) => html! { <span class="trap">{ prose(why) }</span> },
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
        Status::Trapped(why) => {
            html! { <span class="trap"><b>{ "Stopped: " }</b>{ prose(why) }</span> }
        }
        Status::Undefined(finding) => html! { <span class="trap">{ headline(finding) }</span> },
    }
}

fn details(app: &App, snapshot: &Snapshot) -> Html {
    let frames = snapshot.calls.iter().map(|frame| {
        let place = Position {
            line: frame.line,
            column: 0,
        };
        let onclick = app
            .scope
            .callback(move |_| Action::Edit(Edit::GoTo(Language::Llvm, place)));
        html! {
            <li>
                <code>{ &frame.function }</code>{ " " }
                <button class="link" {onclick}>{ format!("line {}", frame.line) }</button>
            </li>
        }
    });
    let unlisted = snapshot.depth - snapshot.calls.len();
    html! {
        <div class="details">
            <div class="bindings" tabindex="0" role="group" aria-label="Bindings">
                <h3>{ "Bindings" }</h3>
                if let Some(edge) = &snapshot.edge {
                    <p class="edge">{ "Just called " }<code>{ edge }</code></p>
                }
                <dl>
                    for binding in &snapshot.bindings {
                        <div title={binding.ty.clone()}><dt>{ &binding.name }</dt><dd>{ &binding.value }</dd></div>
                    }
                </dl>
            </div>
            <div class="calls" tabindex="0" role="group" aria-label="Call stack">
                <h3>{ "Call stack" }</h3>
                <ol>{ for frames }</ol>
                if unlisted > 0 { <p>{ format!("and {unlisted} more") }</p> }
            </div>
            if !snapshot.output.is_empty() {
                <div class="output" tabindex="0" role="group" aria-label="Output">
                    <h3>{ "Output" }</h3>
                    <pre>{ &snapshot.output }</pre>
                </div>
            }
        </div>
    }
}
