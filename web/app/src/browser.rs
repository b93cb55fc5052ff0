//! The address bar, downloads and the colour scheme.

use gloo::{
    file::{Blob, ObjectUrl},
    timers::callback::Timeout,
    utils::{document, document_element, window},
};
use ll2acl2_protocol::{Choice, Theme};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlAnchorElement;

/// The page's address, without query or fragment.
pub fn site() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['?', '#']).next().unwrap_or("").into()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Once the page shows other work, a reload must not bring back the link's.
pub fn forget_fragment() {
    if !fragment().is_empty()
        && let Ok(history) = window().history()
    {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&site()));
    }
}

pub fn is_embedded() -> bool {
    let query = window().location().search().unwrap_or_default();
    query.split(['?', '&', '=']).any(|word| word == "embed")
}

pub fn download(name: &str, bytes: &[u8]) {
    let url = ObjectUrl::from(Blob::new(bytes));
    let anchor = document().create_element("a").expect("a valid tag");
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    // The browser reads the blob some time after the click.
    Timeout::new(60_000, move || drop(url)).forget();
}

pub fn show_theme(theme: Theme) {
    let _ = document_element().set_attribute("data-theme", theme.key());
}

pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        let _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}

/// For an element that the next frame will show.
pub fn focus_soon(selector: String) {
    Timeout::new(0, move || focus(&selector)).forget();
}
