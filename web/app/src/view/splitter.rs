//! The bar between two panes. It sets `--NAME`, the first pane's share, on the page's root.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::storage;

const LEAST: i32 = 10;
const MOST: i32 = 90;

/// The direction in which it moves.
#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Horizontal,
    Vertical,
}

#[derive(Properties, PartialEq)]
pub struct SplitterProps {
    pub name: &'static str,
    pub label: &'static str,
    pub axis: Axis,
    /// In per cent.
    pub initial: i32,
}

#[component]
pub fn Splitter(
    &SplitterProps {
        name,
        label,
        axis,
        initial,
    }: &SplitterProps,
) -> Html {
    let key = format!("split-{name}");
    let share = use_state_eq(|| {
        let stored = storage::preference(&key).and_then(|text| text.parse().ok());
        stored.unwrap_or(initial).clamp(LEAST, MOST)
    });
    let value = *share;
    use_effect_with(value, move |share| {
        let root: HtmlElement = gloo::utils::document_element().unchecked_into();
        let _ = root
            .style()
            .set_property(&format!("--{name}"), &format!("{share}%"));
    });
    let resize = Callback::from(move |to: i32| {
        share.set(to.clamp(LEAST, MOST));
        storage::set_preference(&key, &to.to_string());
    });
    let onpointerdown = |event: PointerEvent| {
        let _ = event
            .target_unchecked_into::<Element>()
            .set_pointer_capture(event.pointer_id());
        event.prevent_default();
    };
    let drag = resize.filter_reform(move |event: PointerEvent| {
        let bar: Element = event.target_unchecked_into();
        let whole = bar.parent_element()?.get_bounding_client_rect();
        let fraction = match axis {
            Axis::Horizontal => (f64::from(event.client_x()) - whole.left()) / whole.width(),
            Axis::Vertical => (f64::from(event.client_y()) - whole.top()) / whole.height(),
        };
        bar.has_pointer_capture(event.pointer_id())
            .then_some((fraction * 100.0).round() as i32)
    });
    let nudge = resize.filter_reform(move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" | "ArrowUp" => Some(value - 2),
        "ArrowRight" | "ArrowDown" => Some(value + 2),
        _ => None,
    });
    let orientation = match axis {
        Axis::Horizontal => "vertical",
        Axis::Vertical => "horizontal",
    };
    html! {
        <div class="splitter" role="separator" tabindex="0" aria-label={label} aria-orientation={orientation}
            aria-valuenow={value.to_string()} aria-valuemin={LEAST.to_string()} aria-valuemax={MOST.to_string()}
            {onpointerdown} onpointermove={move |event| _ = drag.emit(event)} onkeydown={move |event| _ = nudge.emit(event)}
            ondblclick={resize.reform(move |_| initial)} />
    }
}
