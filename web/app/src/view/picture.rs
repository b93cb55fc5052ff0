//! The stack and the heap, drawn: arrays as cells, structs as boxes. The glue adds the arrows.
//!
//! Each drawing is hidden from screen readers, and stands beside its words, which only they get.

mod arrangement;

use std::rc::Rc;

use ll2acl2_protocol::{Item, ItemKind, Scene};
use yew::prelude::*;

use self::arrangement::{Chain, arrange};
use crate::glue;

#[derive(Properties)]
pub struct PictureProps {
    pub scene: Rc<Scene>,
}

impl PartialEq for PictureProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
    }
}

#[component]
pub fn Picture(PictureProps { scene }: &PictureProps) -> Html {
    let node = use_node_ref();
    use_effect({
        let node = node.clone();
        move || {
            node.cast::<web_sys::Element>()
                .iter()
                .for_each(glue::draw_arrows)
        }
    });
    let are_arrays = scene.blocks.iter().all(|it| it.kind == ItemKind::Array);
    html! {
        <div class="scene" tabindex="0" role="group" aria-label="The stack and the heap">
            <div class="drawing" ref={node}>
                <div class="stack">{ for scene.stack.iter().map(frame) }</div>
                <div class={classes!("heap", are_arrays.then_some("arrays"))}>{ for arrange(&scene.blocks).iter().map(|it| chain(&scene.blocks, it)) }</div>
                <svg class="arrows" aria-hidden="true" />
            </div>
        </div>
    }
}

/// As in `int n = 3`, or `struct node block 2 = {.value = 4, .next = → block 1}`.
pub fn declaration(item: &Item) -> String {
    match item.kind {
        ItemKind::Summary => item.text.clone(),
        _ => format!("{} {} = {}", item.ty, item.name, item.text),
    }
}

fn frame(frame: &Item) -> Html {
    if frame.kind == ItemKind::Summary {
        return html! { <p class="summary">{ &frame.text }</p> };
    }
    let row = |variable: &Item| {
        let is_said = matches!(variable.kind, ItemKind::Array | ItemKind::Struct)
            || variable.target.is_some();
        html! {
            <tr>
                <td class="type">{ &variable.ty }</td>
                <th scope="row">{ &variable.name }</th>
                <td class="register">{ variable.register.clone() }</td>
                <td class="value">
                    if is_said {
                        <span class="unseen">{ &variable.text }</span><div aria-hidden="true">{ drawn(variable) }</div>
                    } else {
                        { drawn(variable) }
                    }
                </td>
            </tr>
        }
    };
    html! {
        <table class="frame"><caption>{ &frame.name }</caption><tbody>{ for frame.parts.iter().map(row) }</tbody></table>
    }
}

fn chain(blocks: &[Item], links: &Chain) -> Html {
    let link = |(index, children): &(usize, Vec<Chain>)| {
        let block = &blocks[*index];
        html! {
            <div class="tree">
                if block.kind == ItemKind::Summary {
                    <p class="summary">{ &block.text }</p>
                } else {
                    <div class="block">
                        <span class="unseen">{ declaration(block) }</span>
                        <div aria-hidden="true">
                            <p>{ &block.name }<span class="type">{ &block.ty }</span></p>
                            { drawn(block) }
                        </div>
                    </div>
                }
                if !children.is_empty() {
                    <div class="children">{ for children.iter().map(|it| chain(blocks, it)) }</div>
                }
            </div>
        }
    };
    html! { <div class="chain">{ for links.iter().map(link) }</div> }
}

fn drawn(item: &Item) -> Html {
    let id = item.id.to_string();
    let class = match item.kind {
        ItemKind::Array | ItemKind::Struct => {
            let part = |part: &Item| html! { <div class="part"><span>{ &part.name }</span>{ drawn(part) }</div> };
            let class = if item.kind == ItemKind::Array {
                "array"
            } else {
                "struct"
            };
            return html! { <div {class} data-id={id}>{ for item.parts.iter().map(part) }</div> };
        }
        ItemKind::Pointer if item.target.is_some() => "pointer",
        ItemKind::Pointer if item.text == "dangling" => "freed",
        ItemKind::Freed => "freed",
        ItemKind::Unset => "unset",
        ItemKind::Number | ItemKind::Pointer => "",
        _ => "unknown",
    };
    let text = if item.target.is_some() {
        ""
    } else {
        &item.text
    };
    // A new key makes a new element, which flashes.
    html! {
        <div class={classes!("cell", class)} data-id={id} data-to={item.target.map(|it| it.to_string())} title={item.target.map(|_| item.text.clone())}>
            <><span key={item.text.clone()}>{ text.to_owned() }</span></>
        </div>
    }
}
