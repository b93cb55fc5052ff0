//! A picture from the worker, which can be panned, zoomed, pointed at and marked.
//!
//! Panning is the browser's own scrolling, so touch and the keyboard work as they do elsewhere.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use ll2acl2_protocol::{Marks, Target};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::controls::button;
use crate::app::linking::Link;

const ZOOM_STEP: f64 = 1.25;
const MARGIN: f64 = 24.0;

#[derive(Properties, PartialEq)]
pub struct ViewportProps {
    /// Made by the graph crate, which escapes every text in it.
    pub svg: AttrValue,
    pub function: String,
    pub stale: bool,
    pub linked: Rc<Marks>,
    pub current: Rc<Marks>,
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
        if self.shown.0 != props.svg || is_new_function {
            frame.show(&props.svg, is_new_function);
            self.shown = (props.svg.clone(), props.function.clone());
        }
        let nothing = Marks::default();
        let here = |marks: &Marks| marks.function.as_ref() == Some(&props.function);
        for (class, marks) in [("linked", &props.linked), ("current", &props.current)] {
            frame.mark(class, if here(marks) { marks } else { &nothing });
        }
        if !Rc::ptr_eq(&self.revealed, &props.revealed) && here(&props.revealed) {
            self.revealed = props.revealed.clone();
            props
                .revealed
                .blocks
                .first()
                .and_then(|&block| frame.reveal(block));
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

/// The scrolling element around the picture.
struct Frame(HtmlElement);

impl Frame {
    /// An edit keeps the user's zoom and place. Another function starts afresh.
    fn show(&self, svg: &str, afresh: bool) {
        // Each measure makes the browser lay out the page, so none is taken without need.
        let is_zoomed = !afresh && self.0.has_attribute("data-zoomed");
        let scale = is_zoomed.then(|| self.scale()).flatten();
        let place = (!afresh).then(|| (self.0.scroll_left(), self.0.scroll_top()));
        self.0.set_inner_html(svg);
        if let Some((width, _)) = self.natural_size() {
            let _ = self
                .0
                .style()
                .set_property("--natural-width", &format!("{width}px"));
        }
        match scale {
            Some(scale) => _ = self.set_scale(scale),
            None => _ = self.0.remove_attribute("data-zoomed"),
        }
        let (left, top) =
            place.unwrap_or_else(|| ((self.0.scroll_width() - self.0.client_width()) / 2, 0));
        self.0.set_scroll_left(left);
        self.0.set_scroll_top(top);
    }

    fn natural_size(&self) -> Option<(f64, f64)> {
        let view_box = self.0.first_element_child()?.get_attribute("viewBox")?;
        let mut numbers = view_box.split(' ').skip(2).map(str::parse);
        Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
    }

    fn scale(&self) -> Option<f64> {
        Some(
            self.0
                .first_element_child()?
                .get_bounding_client_rect()
                .width()
                / self.natural_size()?.0,
        )
    }

    fn set_scale(&self, scale: f64) -> Option<()> {
        let width = self.natural_size()?.0 * scale.clamp(0.005, 4.0);
        self.0
            .style()
            .set_property("--zoomed-width", &format!("{width}px"))
            .ok()?;
        self.0.set_attribute("data-zoomed", "").ok()
    }

    fn fit(&self) -> Option<()> {
        let ((width, height), room) = (self.natural_size()?, self.0.get_bounding_client_rect());
        self.set_scale(
            ((room.width() - MARGIN) / width)
                .min((room.height() - MARGIN) / height)
                .min(2.0),
        )
    }

    fn zoom(&self, factor: f64, about: Option<(f64, f64)>) -> Option<()> {
        let (picture, room) = (
            self.0.first_element_child()?,
            self.0.get_bounding_client_rect(),
        );
        let (x, y) = about.unwrap_or((
            room.x() + room.width() / 2.0,
            room.y() + room.height() / 2.0,
        ));
        let before = picture.get_bounding_client_rect();
        self.set_scale(self.scale()? * factor)?;
        let after = picture.get_bounding_client_rect();
        let grown = after.width() / before.width();
        self.scroll_by(
            after.x() + (x - before.x()) * grown - x,
            after.y() + (y - before.y()) * grown - y,
        );
        Some(())
    }

    fn scroll_by(&self, x: f64, y: f64) {
        self.0.scroll_by_with_x_and_y(x, y);
    }

    fn reveal(&self, block: u32) -> Option<()> {
        let node = self
            .all(&format!("[data-block='{block}']"))
            .next()?
            .get_bounding_client_rect();
        let room = self.0.get_bounding_client_rect();
        // A block that is larger than the frame shows its start.
        let shift = |start: f64, end: f64| (end + MARGIN).max(0.0).min(start - MARGIN);
        self.scroll_by(
            shift(node.left() - room.left(), node.right() - room.right()),
            shift(node.top() - room.top(), node.bottom() - room.bottom()),
        );
        Some(())
    }

    /// The block above or below, brought into view.
    fn neighbour(&self, of: Option<u32>, direction: isize) -> Option<u32> {
        let place = |node: Element| {
            Some((
                node.get_bounding_client_rect().top() as i64,
                block_of(&node)?,
            ))
        };
        let mut blocks: Vec<_> = self.all("[data-block]").filter_map(place).collect();
        blocks.sort_unstable();
        let index = blocks.iter().position(|&(_, block)| Some(block) == of);
        let (_, block) =
            *blocks.get(index.map_or(0, |index| index.saturating_add_signed(direction)))?;
        self.reveal(block).map(|()| block)
    }

    fn mark(&self, class: &str, marks: &Marks) {
        for element in self.all(&format!(".{class}")) {
            let _ = element.class_list().remove_1(class);
        }
        let blocks = marks
            .blocks
            .iter()
            .map(|block| format!("[data-block='{block}']"));
        let lines = marks
            .instructions
            .iter()
            .map(|start| format!("[data-start='{start}']"));
        let edge = marks
            .edge
            .map(|(from, to)| format!("[data-from='{from}'][data-to='{to}']"));
        let selectors: Vec<_> = blocks.chain(lines).chain(edge).collect();
        if !selectors.is_empty() {
            for element in self.all(&selectors.join(",")) {
                let _ = element.class_list().add_1(class);
            }
        }
    }

    fn all(&self, selector: &str) -> impl Iterator<Item = Element> + use<> {
        let list = self
            .0
            .query_selector_all(selector)
            .expect("a valid selector");
        (0..list.length()).filter_map(move |index| list.item(index).map(JsCast::unchecked_into))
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

fn block_of(node: &Element) -> Option<u32> {
    node.get_attribute("data-block")?.parse().ok()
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
