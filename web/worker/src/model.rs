//! A text that translated, and what can be made of it.

use std::{cell::OnceCell, sync::Arc};

use ll2acl2::{Options, Span, Translation, cfg};
use ll2acl2_acl2::Printed;
use ll2acl2_eval::Invocation;
use ll2acl2_ir::Lines;
use ll2acl2_model::{Body, ProcedureId, Program, ValueKind};
use ll2acl2_protocol::{Parameter, Problem, Signature};

use crate::{c_lines, problems};

const LONGEST_INSTRUCTION: usize = 200;

pub struct Model {
    pub translation: Translation,
    pub lines: Lines,
    pub book_lines: Lines,
    text: String,
    c_lines: OnceCell<Vec<(u32, u32)>>,
}

impl Model {
    pub fn translate(text: String) -> (Vec<Problem>, Option<Self>) {
        let lines = Lines::new(&text);
        let translation = match ll2acl2::translate(&text, &Options::default()) {
            Ok(translation) => translation,
            Err(errors) => return (problems::list(&errors, &text, &lines), None),
        };
        let warnings = problems::list(translation.warnings(), &text, &lines);
        let model = Self {
            book_lines: Lines::new(translation.book()),
            translation,
            lines,
            text,
            c_lines: OnceCell::new(),
        };
        (warnings, Some(model))
    }

    pub fn program(&self) -> &Arc<Program> {
        self.translation.program()
    }

    pub fn printed(&self) -> &Printed {
        self.translation.printed()
    }

    pub fn body(&self, procedure: ProcedureId) -> Option<&Body> {
        self.program().procedures[procedure].body()
    }

    /// (LLVM line, C line) pairs in order.
    pub fn c_lines(&self) -> &[(u32, u32)] {
        self.c_lines.get_or_init(|| c_lines::find(&self.text))
    }

    /// Its first line, without metadata.
    pub fn instruction(&self, span: Span) -> &str {
        let text = self
            .text
            .get(span.start as usize..span.end as usize)
            .unwrap_or("");
        let text = &text[..text.floor_char_boundary(LONGEST_INSTRUCTION)];
        let line = text.lines().next().unwrap_or("");
        line.split_once(", !").map_or(line, |(code, _)| code)
    }

    /// In source order.
    pub fn signatures(&self) -> Vec<Signature> {
        let program = self.program();
        let signatures = program
            .defined_procedures()
            .into_iter()
            .map(|(id, procedure)| {
                let parameters = Invocation::parameters(program, id)
                    .iter()
                    .map(|&var| Parameter {
                        name: procedure.vars[var].name.to_string(),
                        ty: procedure.vars[var].ty.to_string(),
                        pointer: procedure.vars[var].ty.kind == ValueKind::Pointer,
                    });
                Signature {
                    name: procedure.name.to_string(),
                    parameters: parameters.collect(),
                }
            });
        signatures.collect()
    }

    pub fn graph(&self, function: &str, as_functions: bool) -> Result<cfg::Graph, String> {
        let view = if as_functions {
            cfg::View::Functions
        } else {
            cfg::View::Blocks
        };
        cfg::graph_in(&self.translation, &self.text, Some(function), view)
            .map_err(|error| error.title)
    }
}
