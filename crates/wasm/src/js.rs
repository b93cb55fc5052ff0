//! Values cross to and from JavaScript as plain JSON data, which a caller never has to free.

use js_sys::{JSON, TypeError};
use serde::de::DeserializeOwned;
use wasm_bindgen::JsValue;

pub fn write(value: &serde_json::Value) -> Result<JsValue, JsValue> {
    JSON::parse(&value.to_string())
}

/// `what` names the value in an error.
pub fn read<T: DeserializeOwned>(what: &str, value: &JsValue) -> Result<T, JsValue> {
    let json = JSON::stringify(value)?.as_string().unwrap_or("null".into());
    // By way of a tree, so that the message gives no place in a text that the caller never saw.
    serde_json::from_str(&json)
        .and_then(serde_json::from_value)
        .map_err(|error| misuse(&format!("wrong {what}: {error}")))
}

pub fn options<T: DeserializeOwned + Default>(value: &JsValue) -> Result<T, JsValue> {
    read("options", value).map(Option::unwrap_or_default)
}

pub fn misuse(message: &str) -> JsValue {
    TypeError::new(message).into()
}
