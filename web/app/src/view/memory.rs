//! The memory pane: the record, in which only non-zero bytes are stored.

use ll2acl2_protocol::{Memory, Pane, Row, Touch};
use yew::prelude::*;

use super::{
    controls::{button, choice, on_text},
    pane,
};
use crate::app::{Action, App, exporting::Take, running::Drive};

pub fn memory(app: &App) -> Html {
    let copy = button("Copy state").tip("This state, as an ACL2 term that builds it");
    let tools = html! {
        <>
            { choice(app, "Show values as", app.word(), |word| Action::Drive(Drive::SetWord(word))) }
            <input class="address" aria-label="First address to show, in hex" placeholder="address" spellcheck="false"
                value={app.run.address.clone()} oninput={on_text(app, |text| Action::Drive(Drive::SetAddress(text)))} />
            <span class="gap" />
            { copy.enabled(app.can_move()).sends(app, || Action::Take(Take::State)) }
        </>
    };
    let body = html! {
        <>
            <label class="stores" title="Values to put in memory before the call. Separate several with ;">
                { "Stores" }
                <input value={app.work.call.stores.join(";")} placeholder="such as 0x9000:i32=1,2,3" spellcheck="false"
                    autocapitalize="off" oninput={on_text(app, |text| Action::Drive(Drive::SetStores(text)))} />
            </label>
            { app.run.snapshot.as_ref().filter(|_| !app.looks_outdated()).map(|snapshot| record(app, &snapshot.memory)) }
        </>
    };
    pane(app, Pane::Memory, tools, body)
}

fn record(app: &App, memory: &Memory) -> Html {
    let page = |label, address: Option<u64>| {
        let turn = |address| move || Action::Drive(Drive::SetAddress(format!("{address:#x}")));
        address.map(|address| button(label).class("link").sends(app, turn(address)))
    };
    html! {
        <>
            <dl class="fields">
                for (name, value) in &memory.fields { <div><dt>{ name }</dt><dd>{ value }</dd></div> }
            </dl>
            <Following accesses={memory.accesses.clone()}>
                { page("Lower addresses", memory.earlier) }
                if memory.rows.is_empty() {
                    <p class="empty">{ "No bytes are stored here, so every address reads 0." }</p>
                } else {
                    <table><tbody>{ for memory.rows.iter().map(row) }</tbody></table>
                }
                { page("Higher addresses", memory.later) }
            </Following>
            <p class="accesses">{ memory.accesses.join(" · ") }</p>
        </>
    }
}

fn row(row: &Row) -> Html {
    let byte = |&(value, touch): &(u8, Touch)| {
        let class = match touch {
            Touch::None => (value == 0).then_some("absent"),
            Touch::Read => Some("read"),
            Touch::Written => Some("written"),
        };
        html! { <span {class}>{ if value == 0 { "··".into() } else { format!("{value:02x}") } }</span> }
    };
    html! {
        <>
            if let Some(label) = &row.label { <tr class="label"><td colspan="3">{ label }</td></tr> }
            <tr>
                <th scope="row">{ format!("{:x}", row.address) }</th>
                <td class="bytes">{ for row.bytes.iter().map(byte) }</td>
                <td class="values">{ &row.values }</td>
            </tr>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct FollowingProps {
    accesses: Vec<String>,
    children: Html,
}

/// Scrolls to the marked bytes whenever there has been another access.
#[component]
fn Following(props: &FollowingProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.accesses.clone()), |(node, _)| {
        let Some(frame) = node.cast::<web_sys::Element>() else {
            return;
        };
        let marked = [".read", ".written"]
            .into_iter()
            .find_map(|class| frame.query_selector(class).ok()?);
        if let Some(byte) = marked {
            let (room, byte) = (
                frame.get_bounding_client_rect(),
                byte.get_bounding_client_rect(),
            );
            frame.scroll_by_with_x_and_y(
                0.0,
                (byte.bottom() - room.bottom() + 8.0)
                    .max(0.0)
                    .min(byte.top() - room.top() - 8.0),
            );
        }
    });
    html! { <div class="record" ref={node} tabindex="0" role="group" aria-label="Stored bytes">{ props.children.clone() }</div> }
}
