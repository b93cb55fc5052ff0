//! The page's end of the worker that translates and evaluates.

use std::{cell::RefCell, collections::VecDeque, rc::Rc};

use futures_channel::oneshot;
use js_sys::{Date, Uint8Array};
use ll2acl2_protocol::{Reply, Request, from_bytes, to_bytes};
use wasm_bindgen::{JsCast, JsValue};
use yew::Callback;

use crate::worker::Worker;

/// When a request was sent, and who wants its reply.
type Waiting = (f64, oneshot::Sender<Reply>);

pub struct Engine {
    /// Started on first need, and again after a stop.
    worker: Option<Worker>,
    /// The worker answers in order.
    waiting: Rc<RefCell<VecDeque<Waiting>>>,
    on_failure: Callback<String>,
}

impl Engine {
    pub fn new(on_failure: Callback<String>) -> Self {
        Self {
            worker: None,
            waiting: Rc::default(),
            on_failure,
        }
    }

    /// The reply is cancelled if the engine stops first.
    pub fn ask(&mut self, request: &Request) -> oneshot::Receiver<Reply> {
        let (sender, receiver) = oneshot::channel();
        self.waiting.borrow_mut().push_back((Date::now(), sender));
        let worker = self.worker.take().unwrap_or_else(|| self.start());
        worker.post(&Uint8Array::from(to_bytes(request).as_slice()));
        self.worker = Some(worker);
        receiver
    }

    pub fn stop(&mut self) {
        self.worker = None;
        self.waiting.borrow_mut().clear();
    }

    /// Whether a request has waited for longer than a user would expect.
    pub fn is_slow(&self) -> bool {
        let waiting = self.waiting.borrow();
        waiting
            .front()
            .is_some_and(|(sent, _)| Date::now() - sent > 2000.0)
    }

    fn start(&self) -> Worker {
        let (waiting, on_failure) = (self.waiting.clone(), self.on_failure.clone());
        let on_message = move |message: JsValue| match message.dyn_into::<Uint8Array>() {
            Ok(bytes) => {
                if let Some((_, sender)) = waiting.borrow_mut().pop_front() {
                    // Whoever asked may have lost interest.
                    let _ = sender.send(from_bytes(&bytes.to_vec()));
                }
            }
            Err(failure) => on_failure.emit(failure.as_string().unwrap_or_default()),
        };
        Worker::start("engine-worker.js", on_message, self.on_failure.clone())
    }
}
