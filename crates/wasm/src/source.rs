//! The caller's LLVM text, and messages about places in it.

use std::ops::Range;

use ll2acl2::{Diagnostic, Options, Severity, Span, Translation};
use serde_json::{Value, json};
use wasm_bindgen::JsValue;

use crate::js;

pub struct Source {
    text: String,
    line_starts: Vec<u32>,
}

impl Source {
    pub fn new(llvm: &JsValue) -> Result<Self, JsValue> {
        let text = llvm
            .as_string()
            .ok_or_else(|| js::misuse("the LLVM must be a string"))?;
        let after_breaks = text
            .match_indices('\n')
            .map(|(offset, _)| offset as u32 + 1);
        let line_starts = std::iter::once(0).chain(after_breaks).collect();
        Ok(Self { text, line_starts })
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
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    pub fn bytes_of_line(&self, line: usize) -> Option<Range<u32>> {
        let start = *self.line_starts.get(line.checked_sub(1)?)?;
        Some(start..self.line_starts.get(line).copied().unwrap_or(u32::MAX))
    }

    fn position(&self, offset: u32) -> Value {
        let line = self.line_of(offset);
        let before = self
            .text
            .get(self.line_starts[line - 1] as usize..offset as usize);
        json!({ "line": line, "column": before.unwrap_or_default().encode_utf16().count() + 1 })
    }
}

fn has_place(diagnostic: &Diagnostic) -> bool {
    diagnostic.span != Span::default()
}
