//! A web worker that ends when it is dropped, whatever it is doing. gloo's workers cannot.

use gloo::events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, MessageEvent};
use yew::Callback;

pub struct Worker {
    worker: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    pub fn start(
        script: &str,
        on_message: impl Fn(JsValue) + 'static,
        on_failure: Callback<String>,
    ) -> Self {
        let worker = crate::glue::start_worker(script);
        let messages = EventListener::new(&worker, "message", move |event| {
            on_message(event.unchecked_ref::<MessageEvent>().data());
        });
        let errors = EventListener::new(&worker, "error", move |event| {
            let message = event.dyn_ref().map(ErrorEvent::message);
            on_failure.emit(message.unwrap_or_else(|| "it could not be loaded".into()));
        });
        Self {
            worker,
            _listeners: [messages, errors],
        }
    }

    pub fn post(&self, message: &JsValue) {
        let posted = self.worker.post_message(message);
        posted.expect("strings and bytes can be cloned");
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
