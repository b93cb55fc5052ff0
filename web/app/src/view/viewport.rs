//! A picture from the worker, which can be panned, zoomed, pointed at and marked.
//!
//! Panning is the browser's own scrolling, so touch and the keyboard work as they do elsewhere.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use ll2acl2_protocol::{Explanation, Marks, Target};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::{
    controls::button,
    frame::{Frame, block_of},
};
use crate::app::linking::Link;

const ZOOM_STEP: f64 = 1.25;

#[derive(Properties, PartialEq)]
pub struct ViewportProps {
    /// Made by the graph crate, which escapes every text in it.
    pub markup: AttrValue,
    pub function: String,
    pub stale: bool,
    pub explanation: Option<Rc<Explanation>>,
    pub linked: Rc<Marks>,
    pub current: Rc<Marks>,
    pub fault: Rc<Marks>,
    pub revealed: Rc<Marks>,
    pub onlink: Callback<Link>,
    /// More buttons.
    pub children: Html,
}

pub enum Gesture {
    /// By this factor, about this point of the window or else the middle.
    Zoom(f64, Option<(f64, f64)>),
    Fit,
    Drag(PointerEvent),
    Point(Option<u32>),
    Select(u32),
    Key(KeyboardEvent),
}

#[derive(Default)]
pub struct Viewport {
    node: NodeRef,
    shown: (AttrValue, String),
    revealed: Rc<Marks>,
    selected: Option<u32>,
    wheel: Option<EventListener>,
}

impl Component for Viewport {
    type Message = Gesture;
    type Properties = ViewportProps;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, gesture: Gesture) -> bool {
        if let Some(frame) = self.node.cast().map(Frame) {
            self.react(&frame, context.props(), gesture);
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let scope = context.link();
        let zoom = |label: &'static str, sign: &'static str, factor| {
            let onclick = scope.callback(move |_| Gesture::Zoom(factor, None));
            html! { <button class="quiet" aria-label={label} title={label} {onclick}>{ sign }</button> }
        };
        html! {
            <>
                <div class={classes!("viewport", context.props().stale.then_some("stale"))} ref={self.node.clone()}
                    tabindex="0" role="group" aria-label="Blocks; the up and down arrows choose one"
                    onpointermove={scope.callback(Gesture::Drag)}
                    onmouseover={scope.callback(|event| Gesture::Point(block_under(&event)))}
                    onmouseleave={scope.callback(|_| Gesture::Point(None))}
                    onclick={scope.batch_callback(|event| block_under(&event).map(Gesture::Select))}
                    onkeydown={scope.callback(Gesture::Key)} />
                <div class="graph-tools">
                    { zoom("Zoom out", "−", 1.0 / ZOOM_STEP) }
                    { zoom("Zoom in", "+", ZOOM_STEP) }
                    { button("Fit").class("quiet").calls(scope.callback(|_| Gesture::Fit)) }
                    <span class="gap" />
                    { context.props().children.clone() }
                </div>
            </>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _first: bool) {
        let (props, Some(frame)) = (context.props(), self.node.cast().map(Frame)) else {
            return;
        };
        self.wheel
            .get_or_insert_with(|| zoom_on_wheel(&frame.0, context.link().callback(|it| it)));
        let is_new_function = self.shown.1 != props.function;
        if self.shown.0 != props.markup || is_new_function {
            frame.show(&props.markup, is_new_function);
            self.shown = (props.markup.clone(), props.function.clone());
        }
        let nothing = Marks::default();
        let here = |marks: &Marks| marks.function.as_ref() == Some(&props.function);
        for (class, marks) in [
            ("linked", &props.linked),
            ("current", &props.current),
            ("fault", &props.fault),
        ] {
            frame.mark(class, if here(marks) { marks } else { &nothing });
        }
        let explanation = props.explanation.as_deref();
        for (class, blocks) in [
            ("explained", explanation.map(|it| vec![it.block])),
            ("outlined", explanation.map(|it| it.outlined.clone())),
            ("shaded", explanation.map(|it| it.shaded.clone())),
        ] {
            let blocks = blocks.unwrap_or_default();
            frame.mark(
                class,
                &Marks {
                    blocks,
                    ..Marks::default()
                },
            );
        }
        if !Rc::ptr_eq(&self.revealed, &props.revealed) && here(&props.revealed) {
            self.revealed = props.revealed.clone();
            frame.reveal(&props.revealed);
        }
    }
}

impl Viewport {
    fn react(&mut self, frame: &Frame, props: &ViewportProps, gesture: Gesture) -> Option<()> {
        let target = |block| Target::Block {
            function: props.function.clone(),
            block,
        };
        match gesture {
            Gesture::Zoom(factor, about) => frame.zoom(factor, about)?,
            Gesture::Fit => frame.fit()?,
            Gesture::Drag(event) => {
                if event.buttons() == 1 && event.pointer_type() == "mouse" {
                    frame.scroll_by(
                        -f64::from(event.movement_x()),
                        -f64::from(event.movement_y()),
                    );
                }
            }
            Gesture::Point(block) => props.onlink.emit(Link::Point(block.map(target))),
            Gesture::Select(block) => {
                self.selected = Some(block);
                props.onlink.emit(Link::Select(target(block)));
            }
            Gesture::Key(event) if event.ctrl_key() || event.meta_key() => {}
            Gesture::Key(event) => {
                let gesture = match event.key().as_str() {
                    "+" | "=" => Gesture::Zoom(ZOOM_STEP, None),
                    "-" => Gesture::Zoom(1.0 / ZOOM_STEP, None),
                    "0" => Gesture::Fit,
                    "ArrowDown" => Gesture::Select(frame.neighbour(self.selected, 1)?),
                    "ArrowUp" => Gesture::Select(frame.neighbour(self.selected, -1)?),
                    _ => return None,
                };
                event.prevent_default();
                self.react(frame, props, gesture);
            }
        }
        Some(())
    }
}

fn block_under(event: &MouseEvent) -> Option<u32> {
    block_of(
        &event
            .target_dyn_into::<Element>()?
            .closest("[data-block]")
            .ok()??,
    )
}

/// Yew's own wheel listeners are passive, and could not keep the whole page from zooming.
fn zoom_on_wheel(element: &Element, zoom: Callback<Gesture>) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(element, "wheel", options, move |event| {
        let event: &WheelEvent = event.unchecked_ref();
        if event.ctrl_key() || event.meta_key() {
            event.prevent_default();
            let about = (f64::from(event.client_x()), f64::from(event.client_y()));
            zoom.emit(Gesture::Zoom(
                (-event.delta_y().clamp(-40.0, 40.0) / 200.0).exp(),
                Some(about),
            ));
        }
    })
}
