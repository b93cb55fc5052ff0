//! The caller's LLVM text, and messages about places in it.

use ll2acl2::{Diagnostic, Lines, Options, Session, Severity, Span};
use serde_json::{Value, json};
use wasm_bindgen::JsValue;

use crate::js;

pub struct Source {
    text: String,
}

impl Source {
    pub fn new(llvm: &JsValue) -> Result<Self, JsValue> {
        let text = llvm
            .as_string()
            .ok_or_else(|| js::misuse("the LLVM must be a string"))?;
        Ok(Self { text })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn session(&self, function: Option<String>) -> Result<Session, JsValue> {
        let mut options = Options::default();
        options.function = function;
        Session::new(&self.text, &options).map_err(|errors| self.refuse(&errors))
    }

    /// An `LlvmError`.
    pub fn refuse(&self, diagnostics: &[Diagnostic]) -> JsValue {
        let first = diagnostics
            .iter()
            .find(|each| each.severity == Severity::Error);
        let error = js_sys::Error::new(&match first {
            Some(first) if has_place(first) => {
                let line = Lines::new(&self.text).line(first.span.start);
                format!("line {line}: {}", first.title)
            }
            Some(first) => first.title.clone(),
            None => "the LLVM was refused".to_owned(),
        });
        error.set_name("LlvmError");
        js::write(&self.describe(diagnostics))
            .and_then(|list| js_sys::Reflect::set(&error, &"diagnostics".into(), &list))
            .map_or_else(|thrown| thrown, |_| error.into())
    }

    pub fn describe(&self, diagnostics: &[Diagnostic]) -> Value {
        let lines = Lines::new(&self.text);
        let describe = |diagnostic: &Diagnostic| {
            let position = |offset| has_place(diagnostic).then(|| position(&lines, offset));
            json!({
                "severity": if diagnostic.severity == Severity::Error { "error" } else { "warning" },
                "message": diagnostic.title,
                "hint": diagnostic.hint,
                "start": position(diagnostic.span.start),
                "end": position(diagnostic.span.end),
            })
        };
        diagnostics.iter().map(describe).collect()
    }
}

fn position(lines: &Lines, offset: u32) -> Value {
    let column = lines.before(offset).encode_utf16().count() + 1;
    json!({ "line": lines.line(offset), "column": column })
}

fn has_place(diagnostic: &Diagnostic) -> bool {
    diagnostic.span != Span::default()
}
