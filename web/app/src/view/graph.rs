//! The control-flow graph's pane.

use ll2acl2_protocol::{GraphFormat, Overlay, Pane};
use yew::prelude::*;

use super::{
    controls::{button, checkbox, choice, extra, function_menu, out_of_date, prose},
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
    let draw = |index| Action::Translate(Translate::DrawFunction(index));
    let redraw = |functions| Action::Translate(Translate::DrawAsFunctions(functions));
    let tools = html! {
        <>
            { function_menu(app, "Function to draw", view.graph_function.as_ref(), draw) }
            { choice(app, "Overlay", app.work.overlay, |overlay| Action::Translate(Translate::DrawOverlay(overlay))) }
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
    let explanation = app.inspection.explanation.clone();
    let body = match &translation.picture {
        Some((function, Ok(markup))) => html! {
            <Viewport markup={markup.clone()} function={function.clone()}
                stale={app.staleness().is_some()} explanation={explanation.clone()}
                linked={app.links.marks.clone()} current={app.run.marks()} fault={app.fault_marks()}
                revealed={app.links.revealed.clone()} onlink={app.scope.callback(Action::Link)}>
                { checkbox(app, "As functions", view.functions, redraw) }
                { extra(app, false, exports) }
            </Viewport>
        },
        Some((_, Err(why))) => html! { <div class="empty"><p>{ why }</p>{ exports }</div> },
        None if translation.stage == Stage::Waiting => Html::default(),
        None => html! { <p class="empty">{ "There is no function to draw." }</p> },
    };
    let body = html! {
        <>
            { body }
            if app.work.overlay != Overlay::None {
                <p class="explanation" tabindex="0" role="note" aria-label="Explanation" aria-live="polite">
                    { explanation.map_or("Point at a block, or choose one with the arrow keys.".into(), |it| prose(&it.text)) }
                </p>
            }
            { out_of_date(app.staleness()) }
        </>
    };
    pane(app, Pane::Graph, tools, body)
}
