//! A function's control-flow graph, ready to print as SVG or DOT.
//!
//! ```
//! use ll2acl2::cfg::{self, View};
//!
//! let llvm = "define void @spin() {\nentry:\n  br label %again\nagain:\n  br label %again\n}";
//! let graph = cfg::graph(llvm, None, View::Blocks).unwrap();
//! assert!(graph.to_svg().contains(r#"<g class="edge back" data-from="1" data-to="1">"#));
//! ```

mod blocks;
mod functions;
mod overlay;

use ll2acl2_graph::{Edge, MAX_CROSSINGS, MAX_NODES};
use ll2acl2_ir::{self as ir, ConstantId, ConstantKind, GlobalKind, Module, Terminator, Type};
use ll2acl2_model::{ProcedureId, Source};
use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use crate::{Diagnostic, Options, Span, Translation};
use overlay::Facts;
pub use overlay::{Explanation, Overlay};

/// In characters. Boxes stay narrow, so that a graph fits a pane beside the source.
const LINE_WIDTH: usize = 36;
const LABEL_WIDTH: usize = 18;
const MOST_LABEL_LINES: usize = 5;

/// The nodes are the function's blocks in both views, numbered from 0 in source order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// Nodes show their instructions.
    #[default]
    Blocks,
    /// Nodes show their ACL2 function and its parameters, and edges the arguments passed.
    /// A function with no model is shown as blocks.
    Functions,
}

#[derive(Clone, Debug)]
pub struct Graph(ll2acl2_graph::Graph);

/// The graph of the function named, or else of `main`, or else of the first that is defined.
pub fn graph(llvm: &str, function: Option<&str>, view: View) -> Result<Graph, Vec<Diagnostic>> {
    let options = Options {
        function: function.map(str::to_owned),
        ..Options::default()
    };
    let translation = Translation::new(llvm, &options)?;
    graph_in(&translation, llvm, function, view, None).map_err(|error| vec![error])
}

pub(crate) fn graph_in(
    translation: &Translation,
    llvm: &str,
    function: Option<&str>,
    view: View,
    overlay: Option<Overlay>,
) -> Result<Graph, Diagnostic> {
    let module = translation.module();
    let (procedure, body) = choose(translation, function)?;
    let calls = match view {
        View::Blocks => None,
        View::Functions => functions::Calls::new(translation, procedure, body),
    };
    let mut graph = ll2acl2_graph::Graph {
        name: format!("@{}", translation.program().procedures[procedure].name),
        ..Default::default()
    };
    for (id, block) in &body.blocks {
        graph.nodes.push(match &calls {
            Some(calls) => calls.node(id),
            None => blocks::node(llvm, body, block),
        });
        for (edge, conditions) in branches(module, &block.terminator) {
            let mut label = wrap(conditions, ", ", LABEL_WIDTH, 2);
            label.extend(calls.iter().flat_map(|calls| calls.arguments(id, edge)));
            graph.edges.push(Edge {
                from: id.as_u32() as usize,
                to: edge.target.as_u32() as usize,
                label,
            });
        }
    }
    if !graph.is_within_limits() {
        let title = format!("`{}` is too large to draw", graph.name);
        let span = translation.program().procedures[procedure].span;
        return Err(Diagnostic::error(span, title).with_hint(format!(
            "the limits are {MAX_NODES} blocks, and {MAX_CROSSINGS} crossings of a loop's border by edges"
        )));
    }
    if let Some(facts) = overlay.map(|overlay| Facts::new(body, overlay)) {
        for (id, node) in body.blocks.keys().zip(&mut graph.nodes) {
            facts.annotate(id, node);
        }
    }
    Ok(Graph(graph))
}

pub(crate) fn explain(
    translation: &Translation,
    function: &str,
    block: u32,
    overlay: Overlay,
) -> Option<Explanation> {
    let (procedure, body) = choose(translation, Some(function)).ok()?;
    let block = body.blocks.keys().nth(block as usize)?;
    let calls = functions::Calls::new(translation, procedure, body);
    Some(Facts::new(body, overlay).explain(block, calls.as_ref()))
}

impl Graph {
    /// A picture that stands alone. It holds no script, style or id, so a page can hold it as it is.
    pub fn to_svg(&self) -> String {
        self.0.to_svg()
    }

    /// The same picture as HTML, cut so that a browser can skip what is out of view. A `div.picture`
    /// holds one `svg` of the whole size with the loops, and then each `svg.band`, which is as wide.
    /// The page must lay a band over the first where its `viewBox` says.
    pub fn to_bands(&self) -> String {
        self.0.to_bands()
    }

    /// Input for Graphviz.
    pub fn to_dot(&self) -> String {
        self.0.to_dot()
    }
}

fn choose<'a>(
    translation: &'a Translation,
    function: Option<&str>,
) -> Result<(ProcedureId, &'a ir::Body), Diagnostic> {
    let program = translation.program();
    let mut defined =
        translation
            .module()
            .globals
            .values()
            .filter_map(|global| match &global.kind {
                GlobalKind::Function(function) => Some((&global.name, function.body.as_ref()?)),
                _ => None,
            });
    let Some(function) = function else {
        let chosen = defined.min_by_key(|(name, _)| name.as_str() != Some("main"));
        return chosen
            .and_then(|(name, body)| Some((program.procedure_named(name)?, body)))
            .ok_or_else(|| {
                Diagnostic::error(Span::default(), "the module defines no function to draw")
            });
    };
    let id = translation.find_function(function)?;
    let procedure = &program.procedures[id];
    match defined.find(|&(name, _)| *name == procedure.name) {
        Some((_, body)) => Ok((id, body)),
        None => Err(Diagnostic::error(
            if procedure.source == Source::Input {
                procedure.span
            } else {
                Span::default()
            },
            format!(
                "`@{}` is only declared, so it has no blocks to draw",
                procedure.name
            ),
        )),
    }
}

/// One edge for each successor, with the conditions under which it is taken.
fn branches<'a>(module: &Module, terminator: &'a Terminator) -> Vec<(&'a ir::Edge, Vec<String>)> {
    let named = |edge, condition: &str| (edge, Some(condition.to_owned()));
    let all: Vec<(&ir::Edge, Option<String>)> = match terminator {
        Terminator::Branch {
            if_true, if_false, ..
        } => vec![named(if_true, "true"), named(if_false, "false")],
        Terminator::Switch { cases, default, .. } => {
            let cases = cases
                .iter()
                .map(|(key, edge)| (edge, Some(case_key(module, *key))));
            cases.chain([named(default, "default")]).collect()
        }
        Terminator::Invoke { normal, unwind } => {
            vec![named(normal, "normal"), named(unwind, "unwind")]
        }
        Terminator::CallBranch { normal, indirect } => {
            let indirect = indirect.iter().map(|edge| named(edge, "indirect"));
            [named(normal, "normal")]
                .into_iter()
                .chain(indirect)
                .collect()
        }
        Terminator::IndirectBranch { targets, .. } => {
            targets.iter().map(|edge| named(edge, "indirect")).collect()
        }
        _ => terminator.edges().map(|edge| (edge, None)).collect(),
    };
    let mut branches: Vec<(&ir::Edge, Vec<String>)> = Vec::new();
    let mut by_target = FxHashMap::default();
    for (edge, condition) in all {
        let index = *by_target.entry(edge.target).or_insert(branches.len());
        if index == branches.len() {
            branches.push((edge, Vec::new()));
        }
        branches[index].1.extend(condition);
    }
    branches
}

/// Signed, as LLVM prints it.
fn case_key(module: &Module, key: ConstantId) -> String {
    let key = &module.constants[key];
    match (&key.kind, &module.types[key.ty]) {
        (ConstantKind::Bits(bits), &Type::Int(width @ ..=128)) => {
            let is_negative = width > 1 && bits.bit(u64::from(width) - 1);
            (BigInt::from(bits.clone()) - (BigInt::from(is_negative) << width)).to_string()
        }
        (ConstantKind::Zero, _) => "0".to_owned(),
        _ => "…".to_owned(),
    }
}

/// Fills lines of `width`, or as wide as the longest word. An ellipsis stands for those that do not fit.
fn wrap(words: Vec<String>, separator: &str, width: usize, most_lines: usize) -> Vec<String> {
    let longest = words.iter().map(String::len).max().unwrap_or(0);
    let width = longest.clamp(width, LINE_WIDTH);
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        let is_last_line = lines.len() == most_lines;
        match lines.last_mut() {
            Some(line) if line.len() + separator.len() + word.len() <= width => {
                line.extend([separator, &word]);
            }
            Some(line) if is_last_line => {
                line.extend([separator, "…"]);
                break;
            }
            Some(line) => {
                line.push_str(separator.trim_end());
                lines.push(clip(word, LINE_WIDTH));
            }
            None => lines.push(clip(word, LINE_WIDTH)),
        }
    }
    lines
}

fn clip(mut text: String, width: usize) -> String {
    let mut starts = text.char_indices().skip(width - 1);
    if let (Some((cut, _)), Some(_)) = (starts.next(), starts.next()) {
        text.truncate(cut);
        text.push('…');
    }
    text
}
