//! The control-flow graph's pane.

use ll2acl2_protocol::{GraphFormat, Pane};
use yew::prelude::*;

use super::{
    controls::{button, checkbox, function_menu},
    pane,
    viewport::Viewport,
};
use crate::app::{
    Action, App,
    exporting::Take,
    translating::{Stage, Translate},
};

pub fn graph(app: &App) -> Html {
    let (view, translation) = (&app.work.view, &app.translation);
    let draw = |name| Action::Translate(Translate::DrawFunction(name));
    let redraw = |functions| Action::Translate(Translate::DrawAsFunctions(functions));
    let tools = html! {
        <>
            { function_menu(app, "Function to draw", view.graph_function.as_ref(), draw) }
            <span class="gap" />
            { checkbox(app, "As functions", view.functions, redraw) }
        </>
    };
    let export = |label, format| {
        let export = button(label).class("quiet").tip("Download the graph");
        export
            .enabled(app.can_export())
            .sends(app, move || Action::Take(Take::Graph(format)))
    };
    let exports =
        html! { <>{ export("SVG", GraphFormat::Svg) }{ export("DOT", GraphFormat::Dot) }</> };
    let body = match &translation.picture {
        Some((function, Ok(markup))) => html! {
            <Viewport markup={markup.clone()} function={function.clone()}
                stale={translation.stage == Stage::Refused}
                linked={app.links.marks.clone()} current={app.run.marks()} fault={app.fault_marks()}
                revealed={app.links.revealed.clone()} onlink={app.scope.callback(Action::Link)}>
                { exports }
            </Viewport>
        },
        Some((_, Err(why))) => html! { <div class="empty"><p>{ why }</p>{ exports }</div> },
        None if translation.stage == Stage::Waiting => Html::default(),
        None => html! { <p class="empty">{ "There is no function to draw." }</p> },
    };
    pane(Pane::Graph, "Control-flow graph", tools, body)
}
