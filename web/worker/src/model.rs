//! What a session says of its module, as the page takes it.

use ll2acl2::{Function, Options, Session, cfg};
use ll2acl2_protocol::{Parameter, Problem, Signature};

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
    let parameter = |parameter: ll2acl2::Parameter| Parameter {
        name: parameter.name,
        ty: parameter.ty.to_string(),
        pointer: parameter.ty.is_pointer(),
    };
    let signature = |function: Function| Signature {
        name: function.name,
        parameters: function.parameters.into_iter().map(parameter).collect(),
    };
    session.functions().into_iter().map(signature).collect()
}

pub fn graph(session: &Session, function: &str, as_functions: bool) -> Result<cfg::Graph, String> {
    let view = if as_functions {
        cfg::View::Functions
    } else {
        cfg::View::Blocks
    };
    session
        .graph(Some(function), view)
        .map_err(|error| error.title)
}
