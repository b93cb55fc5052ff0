//! What a session says of its module, as the page takes it.

use ll2acl2::{Function, Options, Session, SourceParameter, cfg};
use ll2acl2_protocol::{Drawing, Explanation, Overlay, Parameter, Problem, Signature};

use crate::problems;

pub fn translate(text: &str) -> (Vec<Problem>, Option<Session>) {
    match Session::new(text, &Options::default()) {
        Ok(session) => {
            let warnings = problems::list(session.translation().warnings(), text);
            (warnings, Some(session))
        }
        Err(errors) => (problems::list(&errors, text), None),
    }
}

/// In source order.
pub fn signatures(session: &Session) -> Vec<Signature> {
    let of_llvm = |parameter: ll2acl2::Parameter| Parameter {
        name: parameter.name,
        ty: parameter.ty.to_string(),
        example: if parameter.ty.is_pointer() {
            "i32[1, 2, 3]"
        } else {
            "42"
        }
        .into(),
        zero: "0".into(),
    };
    let of_source = |parameter: SourceParameter| Parameter {
        name: parameter.name,
        ty: parameter.ty,
        example: parameter.example.into(),
        zero: parameter.zero.into(),
    };
    let signature = |function: Function| Signature {
        title: title(&function.name),
        parameters: function.parameters.into_iter().map(of_llvm).collect(),
        source_parameters: (session.source_parameters(&function.name))
            .map(|all| all.into_iter().map(of_source).collect()),
        name: function.name,
    };
    session.functions().into_iter().map(signature).collect()
}

pub fn title(function: &str) -> String {
    ll2acl2::demangle(function).unwrap_or_else(|| function.into())
}

pub fn graph(session: &Session, drawing: &Drawing) -> Result<cfg::Graph, String> {
    let view = match drawing.as_functions {
        true => cfg::View::Functions,
        false => cfg::View::Blocks,
    };
    let graph = match overlay(drawing.overlay) {
        Some(overlay) => session.graph_with(Some(&drawing.function), view, overlay),
        None => session.graph(Some(&drawing.function), view),
    };
    graph.map_err(|error| error.title)
}

pub fn explain(session: &Session, function: &str, block: u32, chosen: Overlay) -> Explanation {
    let found = overlay(chosen).and_then(|overlay| session.explain(function, block, overlay));
    let cfg::Explanation {
        text,
        outlined,
        shaded,
        ..
    } = found.unwrap_or_default();
    Explanation {
        text,
        block,
        outlined,
        shaded,
    }
}

fn overlay(chosen: Overlay) -> Option<cfg::Overlay> {
    match chosen {
        Overlay::None => None,
        Overlay::Dominators => Some(cfg::Overlay::Dominators),
        Overlay::Frontiers => Some(cfg::Overlay::Frontiers),
        Overlay::LiveValues => Some(cfg::Overlay::LiveValues),
    }
}
