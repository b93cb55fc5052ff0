//! One module, and all that can be done with it.

use std::fmt;
use std::sync::{Arc, OnceLock};

use ll2acl2_eval::{Invocation, find_entry};
use ll2acl2_ir::debug::DebugInfo;
use ll2acl2_ir::{self as ir, GlobalKind, Lines};
use ll2acl2_model::conditions::Annotated;
use ll2acl2_model::{Body, ProcedureId, Program, Source};

use crate::locate::ViewMap;
use crate::run::{self, Run, Type};
use crate::source::{Signature, SourceParameter};
use crate::{Diagnostic, Location, Options, Target, Translation, Views, cfg, locate};

/// A module that has been read once, to translate, draw, run and inspect.
///
/// The book is printed when it is first needed, so a run does not wait for it. A clone shares
/// everything with its original.
///
/// ```
/// use ll2acl2::{Options, Session, run};
///
/// let llvm = "define i32 @twice(i32 %x) {\n  %y = add i32 %x, %x\n  ret i32 %y\n}";
/// let session = Session::new(llvm, &Options::default()).unwrap();
/// let mut call = run::Options::default();
/// call.arguments = vec!["21".into()];
/// let mut run = session.start(&call).unwrap();
/// run.go(run::Goal::Run);
/// assert_eq!(run.result().unwrap().to_string(), "42");
/// ```
#[derive(Clone)]
pub struct Session(Arc<Shared>);

struct Shared {
    text: String,
    translation: Translation,
    lines: OnceLock<Lines>,
    book_lines: OnceLock<Lines>,
    source_lines: OnceLock<Vec<(u32, u32)>>,
    debug_info: OnceLock<DebugInfo>,
    has_x87_floats: OnceLock<bool>,
    annotated: OnceLock<Arc<Annotated>>,
    views: OnceLock<Views>,
    view_map: OnceLock<ViewMap>,
}

/// A function of the module, as a run calls it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Function {
    /// As LLVM spells it, without the `@`.
    pub name: String,
    /// A run takes one argument for each.
    pub parameters: Vec<Parameter>,
    /// `None` for `void`.
    pub result: Option<Type>,
}

/// A parameter of a [`Function`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// As LLVM spells it, with the `%`.
    pub name: String,
    pub ty: Type,
}

impl Session {
    /// Fails as [`translate`](crate::translate) does. The options choose what the book holds; any
    /// function can still be drawn and run.
    pub fn new(llvm: impl Into<String>, options: &Options) -> Result<Self, Vec<Diagnostic>> {
        let text = llvm.into();
        Ok(Self(Arc::new(Shared {
            translation: Translation::new(&text, options)?,
            text,
            lines: OnceLock::new(),
            book_lines: OnceLock::new(),
            source_lines: OnceLock::new(),
            debug_info: OnceLock::new(),
            has_x87_floats: OnceLock::new(),
            annotated: OnceLock::new(),
            views: OnceLock::new(),
            view_map: OnceLock::new(),
        })))
    }

    /// The LLVM, which every span points into.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The books and the warnings.
    pub fn translation(&self) -> &Translation {
        &self.0.translation
    }

    /// The views of the functions that the book holds. They are made when first asked for.
    pub fn views(&self) -> &Views {
        self.0.views.get_or_init(|| Views::new(self))
    }

    /// The functions that the module defines, in source order.
    pub fn functions(&self) -> Vec<Function> {
        let defined = self.program().defined_procedures().into_iter();
        defined.map(|(id, _)| self.function(id)).collect()
    }

    /// The function that a run calls: the one named, or with no name `main` or the only one.
    pub fn entry(&self, name: Option<&str>) -> Result<Function, run::Error> {
        let id = find_entry(self.program(), name).map_err(|error| run::Error(error.message))?;
        Ok(self.function(id))
    }

    /// The graph of the function named, or else of `main`, or else of the first that is defined.
    pub fn graph(&self, function: Option<&str>, view: cfg::View) -> Result<cfg::Graph, Diagnostic> {
        cfg::graph_in(self.translation(), self.text(), function, view, None)
    }

    /// The same graph, with a note in each node.
    pub fn graph_with(
        &self,
        function: Option<&str>,
        view: cfg::View,
        overlay: cfg::Overlay,
    ) -> Result<cfg::Graph, Diagnostic> {
        cfg::graph_in(
            self.translation(),
            self.text(),
            function,
            view,
            Some(overlay),
        )
    }

    /// What an overlay says of one node of a function's graph. `None` if there is no such node.
    pub fn explain(
        &self,
        function: &str,
        block: u32,
        overlay: cfg::Overlay,
    ) -> Option<cfg::Explanation> {
        cfg::explain(self.translation(), function, block, overlay)
    }

    /// What a run takes with [`run::Options::source_types`]. `None` if debug information does not
    /// say, or does not fit LLVM's parameters.
    pub fn source_parameters(&self, function: &str) -> Option<Vec<SourceParameter>> {
        if self.debug_info().types.is_empty() {
            return None;
        }
        Some(Signature::new(self, self.program().procedure_typed_as(function)?)?.described())
    }

    /// A run at step 0. It fails if the function, an argument or a store is wrong.
    pub fn start(&self, options: &run::Options) -> Result<Run, run::Error> {
        Run::new(self, options)
    }

    /// Where one piece of the program is in every view. Empty if there is nothing at the target.
    pub fn locate(&self, target: &Target) -> Location {
        locate::target(self, target)
    }

    /// As [`Self::locate`], for a line of [`Views::book`]. This and [`Self::view_lines`] stand apart
    /// so that a program which shows no views neither makes them nor links the code that does.
    pub fn locate_view_line(&self, line: u32) -> Location {
        locate::view_line(self, line)
    }

    /// The lines of [`Views::book`] that go with a location, the one to scroll to first.
    pub fn view_lines(&self, location: &Location) -> Vec<u32> {
        self.view_map().view_lines(self, location)
    }

    pub(crate) fn function(&self, id: ProcedureId) -> Function {
        let procedure = &self.program().procedures[id];
        let parameter = |&var| Parameter {
            name: procedure.vars[var].name.to_string(),
            ty: Type(procedure.vars[var].ty),
        };
        let parameters = Invocation::parameters(self.program(), id).iter();
        Function {
            name: procedure.name.to_string(),
            parameters: parameters.map(parameter).collect(),
            result: procedure.result.map(Type),
        }
    }

    /// Its name for a reader.
    pub(crate) fn title(&self, id: ProcedureId) -> String {
        let name = self.program().procedures[id].name.to_string();
        crate::demangle(&name).unwrap_or(name)
    }

    /// Of a function of the input.
    pub(crate) fn definition(&self, id: ProcedureId) -> Option<(&ir::Global, &ir::Function)> {
        let procedure = &self.program().procedures[id];
        let mut globals = self.translation().module().globals.values();
        let global = globals.find(|global| global.name == procedure.name)?;
        match (procedure.source, &global.kind) {
            (Source::Input, GlobalKind::Function(function)) => Some((global, function)),
            _ => None,
        }
    }

    /// Debug information gives `long double` the same size in either format.
    pub(crate) fn has_x87_floats(&self) -> bool {
        *self
            .0
            .has_x87_floats
            .get_or_init(|| self.text().contains("x86_fp80"))
    }

    pub(crate) fn program(&self) -> &Arc<Program> {
        self.translation().program()
    }

    pub(crate) fn annotated(&self) -> &Arc<Annotated> {
        let annotate = || Arc::new(ll2acl2_model::annotate(self.translation().module()));
        self.0.annotated.get_or_init(annotate)
    }

    pub(crate) fn debug_info(&self) -> &DebugInfo {
        let read = || DebugInfo::read(self.translation().module(), self.text());
        self.0.debug_info.get_or_init(read)
    }

    pub(crate) fn body(&self, procedure: ProcedureId) -> Option<&Body> {
        self.program().procedures[procedure].body()
    }

    pub(crate) fn lines(&self) -> &Lines {
        self.0.lines.get_or_init(|| Lines::new(self.text()))
    }

    pub(crate) fn book_lines(&self) -> &Lines {
        let lines = &self.0.book_lines;
        lines.get_or_init(|| Lines::new(self.translation().book()))
    }

    pub(crate) fn view_map(&self) -> &ViewMap {
        self.0.view_map.get_or_init(|| ViewMap::new(self))
    }

    pub(crate) fn source_line(&self, llvm_line: u32) -> Option<u32> {
        let all = self.source_lines();
        Some(all[all.binary_search_by_key(&llvm_line, |it| it.0).ok()?].1)
    }

    /// (LLVM line, source line) pairs in order.
    pub(crate) fn source_lines(&self) -> &[(u32, u32)] {
        self.0.source_lines.get_or_init(|| {
            let placed = self
                .debug_info()
                .lines(self.translation().module())
                .into_iter();
            Vec::from_iter(placed.map(|(span, line)| (self.lines().line(span.start), line)))
        })
    }
}

impl fmt::Debug for Session {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Session").finish_non_exhaustive()
    }
}
