//! The TypeScript of web/glue, which documents these calls.

use wasm_bindgen::prelude::*;

pub type EditorListener = Closure<dyn Fn(String, u32, String)>;

#[wasm_bindgen(raw_module = "./glue.js")]
extern "C" {
    #[derive(Clone, PartialEq)]
    pub type Editor;

    #[wasm_bindgen(constructor)]
    pub fn new(language: &str, label: &str, hint: &str, listen: &JsValue) -> Editor;
    #[wasm_bindgen(method)]
    pub fn element(this: &Editor) -> web_sys::Node;
    #[wasm_bindgen(method)]
    pub fn text(this: &Editor) -> String;
    #[wasm_bindgen(method)]
    pub fn reset(this: &Editor, text: &str);
    #[wasm_bindgen(method)]
    pub fn replace(this: &Editor, text: &str);
    #[wasm_bindgen(method)]
    pub fn undo(this: &Editor);
    #[wasm_bindgen(method, js_name = cursorLine)]
    pub fn cursor_line(this: &Editor) -> u32;
    #[wasm_bindgen(method, js_name = goTo)]
    pub fn go_to(this: &Editor, line: u32, column: u32);
    #[wasm_bindgen(method, js_name = scrollTo)]
    pub fn scroll_to(this: &Editor, line: u32);
    #[wasm_bindgen(method, js_name = showProblems)]
    fn show_problems_json(this: &Editor, json: &str);
    #[wasm_bindgen(method)]
    pub fn mark(this: &Editor, kind: &str, lines: &[u32]);
    #[wasm_bindgen(method)]
    pub fn hide(this: &Editor, triples: &[u32]);
    #[wasm_bindgen(method, js_name = fold)]
    fn fold_json(this: &Editor, json: &str);
    #[wasm_bindgen(method, js_name = setBreakpoints)]
    pub fn set_breakpoints(this: &Editor, lines: &[u32]);
    #[wasm_bindgen(method)]
    pub fn breakpoints(this: &Editor) -> Vec<u32>;

    #[wasm_bindgen(js_name = startWorker)]
    pub fn start_worker(name: &str) -> web_sys::Worker;
    #[wasm_bindgen(js_name = copyText)]
    pub fn copy_text(text: js_sys::Promise) -> js_sys::Promise;
    #[wasm_bindgen(js_name = watchWords)]
    pub fn watch_words(on_word: &JsValue);
    #[wasm_bindgen(js_name = drawArrows)]
    pub fn draw_arrows(picture: &web_sys::Element);
    #[wasm_bindgen(js_name = showMarkdown)]
    pub fn show_markdown(element: &web_sys::Element, markdown: &str, reveals: bool);
    #[wasm_bindgen(js_name = workOffline)]
    pub fn work_offline(on_release: &JsValue);
}

impl Editor {
    pub fn fold(&self, folds: &[crate::library::Fold]) {
        self.fold_json(&serde_json::to_string(folds).expect("plain data"));
    }

    pub fn show_problems(&self, problems: &[ll2acl2_protocol::Problem]) {
        self.show_problems_json(&serde_json::to_string(problems).expect("plain data"));
    }
}
