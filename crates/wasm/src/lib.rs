//! The JavaScript API: models, views, drawing and stepping. `types.d.ts` describes its values.

mod finding;
mod js;
mod source;
mod stepper;

use ll2acl2::cfg::View;
use serde::Deserialize;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use source::Source;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct TranslateOptions {
    function: Option<String>,
    book_name: Option<String>,
}

impl TranslateOptions {
    fn book_name(&self) -> &str {
        self.book_name.as_deref().unwrap_or("model")
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct CfgOptions {
    function: Option<String>,
    view: CfgView,
    format: CfgFormat,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "lowercase")]
enum CfgView {
    #[default]
    Blocks,
    Functions,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "lowercase")]
enum CfgFormat {
    #[default]
    Svg,
    Dot,
}

/// Translates LLVM text to an ACL2 book.
#[wasm_bindgen(unchecked_return_type = "Translation")]
pub fn translate(
    #[wasm_bindgen(unchecked_param_type = "string")] llvm: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TranslateOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let options: TranslateOptions = js::options(&options)?;
    let source = Source::new(&llvm)?;
    let session = source.session(options.function.clone())?;
    let translation = session.translation();
    js::write(&json!({
        "book": translation.book(),
        "selfContained": translation.self_contained(),
        "files": Value::from_iter(translation.files(options.book_name())),
        "warnings": source.describe(translation.warnings()),
    }))
}

/// Makes each function's view: plain ACL2 over integers and lists, with a proof that ties it to the model.
#[wasm_bindgen(unchecked_return_type = "Views")]
pub fn views(
    #[wasm_bindgen(unchecked_param_type = "string")] llvm: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TranslateOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let options: TranslateOptions = js::options(&options)?;
    let source = Source::new(&llvm)?;
    let session = source.session(options.function.clone())?;
    let views = session.views();
    let files = views.files(options.book_name(), false, None);
    js::write(&json!({
        "book": views.book(),
        "selfContained": views.self_contained(),
        "files": Value::from_iter(files.map_err(|error| source.refuse(&[error]))?),
        "warnings": source.describe(views.warnings()),
    }))
}

/// Draws a function's control-flow graph, by default as blocks and in SVG.
#[wasm_bindgen]
pub fn cfg(
    #[wasm_bindgen(unchecked_param_type = "string")] llvm: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CfgOptions")] options: JsValue,
) -> Result<String, JsValue> {
    let options: CfgOptions = js::options(&options)?;
    let source = Source::new(&llvm)?;
    let view = match options.view {
        CfgView::Blocks => View::Blocks,
        CfgView::Functions => View::Functions,
    };
    let graph = ll2acl2::cfg::graph(source.text(), options.function.as_deref(), view);
    let graph = graph.map_err(|errors| source.refuse(&errors))?;
    Ok(match options.format {
        CfgFormat::Svg => graph.to_svg(),
        CfgFormat::Dot => graph.to_dot(),
    })
}
