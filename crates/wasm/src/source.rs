//! The caller's LLVM text, and messages about places in it.

use std::ops::Range;

use ll2acl2::{Diagnostic, Options, Severity, Span, Translation};
use ll2acl2_ir::Lines;
use serde_json::{Value, json};
use wasm_bindgen::JsValue;

use crate::js;

pub struct Source {
    text: String,
    lines: Lines,
}

impl Source {
    pub fn new(llvm: &JsValue) -> Result<Self, JsValue> {
        let text = llvm
            .as_string()
            .ok_or_else(|| js::misuse("the LLVM must be a string"))?;
        let lines = Lines::new(&text);
        Ok(Self { text, lines })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn translate(&self, function: Option<String>) -> Result<Translation, JsValue> {
        let mut options = Options::default();
        options.function = function;
        ll2acl2::translate(&self.text, &options).map_err(|errors| self.refuse(&errors))
    }

    /// An `LlvmError`.
    pub fn refuse(&self, diagnostics: &[Diagnostic]) -> JsValue {
        let first = diagnostics
            .iter()
            .find(|each| each.severity == Severity::Error);
        let error = js_sys::Error::new(&match first {
            Some(first) if has_place(first) => {
                format!("line {}: {}", self.line_of(first.span.start), first.title)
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
        let describe = |diagnostic: &Diagnostic| {
            let position = |offset| has_place(diagnostic).then(|| self.position(offset));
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

    /// Lines count from 1.
    pub fn line_of(&self, offset: u32) -> u32 {
        self.lines.line(offset)
    }

    pub fn bytes_of_line(&self, line: u32) -> Option<Range<u32>> {
        Some(self.lines.bytes(line)).filter(|bytes| !bytes.is_empty())
    }

    fn position(&self, offset: u32) -> Value {
        let column = self.lines.before(&self.text, offset).encode_utf16().count() + 1;
        json!({ "line": self.line_of(offset), "column": column })
    }
}

fn has_place(diagnostic: &Diagnostic) -> bool {
    diagnostic.span != Span::default()
}
