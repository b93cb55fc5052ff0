//! The worker's end of `web/views`.

use std::cell::OnceCell;

use js_sys::{Function, Uint8Array};
use ll2acl2::run::ViewCalls;
use ll2acl2_protocol::views::{NoView, Reply, Request};
use ll2acl2_protocol::{Document, Marks, from_bytes, to_bytes};
use wasm_bindgen::JsValue;

pub const UNFETCHED: &str =
    "The views could not be fetched. Check the network, or reload the page.";

/// That module's `answer`, once it has been given the text.
pub struct Views(Function, OnceCell<ViewCalls>);

impl Views {
    pub fn open(answer: Function, text: &str) -> Self {
        let views = Self(answer, OnceCell::new());
        views.ask(&Request::Open(text.into()));
        views
    }

    pub fn read(&self, document: Document, function: Option<String>) -> (String, Vec<NoView>) {
        match self.ask(&Request::Read(document, function)) {
            Reply::Book(text, without_view) => (text, without_view),
            _ => unreachable!("a book was asked for"),
        }
    }

    pub fn for_prompt(&self, document: Document, function: Option<String>) -> String {
        match self.ask(&Request::ForPrompt(document, function)) {
            Reply::Text(text) => text,
            _ => unreachable!("text was asked for"),
        }
    }

    pub fn files(&self, function: Option<String>) -> Vec<(String, String)> {
        match self.ask(&Request::Files(function)) {
            Reply::Files(files) => files,
            _ => unreachable!("files were asked for"),
        }
    }

    pub fn locate(&self, line: u32) -> Marks {
        self.marks(&Request::Locate(line))
    }

    pub fn complete(&self, marks: Marks) -> Marks {
        self.marks(&Request::Complete(marks))
    }

    pub fn calls(&self) -> &ViewCalls {
        self.1.get_or_init(|| match self.ask(&Request::Calls) {
            Reply::Calls(bytes) => from_bytes(&bytes),
            _ => unreachable!("calls were asked for"),
        })
    }

    fn marks(&self, request: &Request) -> Marks {
        match self.ask(request) {
            Reply::Marks(marks) => marks,
            _ => unreachable!("marks were asked for"),
        }
    }

    fn ask(&self, request: &Request) -> Reply {
        let request = Uint8Array::from(to_bytes(request).as_slice());
        match self.0.call1(&JsValue::NULL, &request) {
            Ok(reply) => from_bytes(&Uint8Array::from(reply).to_vec()),
            Err(panic) => wasm_bindgen::throw_val(panic),
        }
    }
}
