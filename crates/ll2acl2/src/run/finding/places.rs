//! The places and objects of a fault, in the source's lines and names where those are known.

use ll2acl2_eval::fault::{Caller, Event, Fault, Object, ObjectKind};
use ll2acl2_ir::{self as ir, ConstantKind, GlobalKind, Operand, Operation, Type, TypeId};
use ll2acl2_model::{Contents, GlobalIndex, Name, ProcedureId, Source, ValueId};

use super::Mark;
use super::words::count;
use crate::Span;
use crate::run::Run;

/// A longer string is cut short in a message.
const LONGEST_LITERAL: usize = 24;

/// An object as a message speaks of it.
pub(super) struct Described {
    /// Such as "`a`" or "a heap block".
    pub name: String,
    /// The size of its elements, if it is a plain array.
    pub element: Option<u64>,
    /// Where it is declared or allocated.
    pub birth: Option<Mark>,
    /// It is where a function keeps its result until it returns.
    pub is_result: bool,
}

impl Described {
    fn nameless(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            element: None,
            birth: None,
            is_result: false,
        }
    }

    /// Such as "4 elements (16 bytes)".
    pub fn extent(&self, size: u64) -> String {
        match self.element {
            Some(each @ 2..) => format!("{} ({size} bytes)", count(size / each, "element")),
            _ => count(size, "byte"),
        }
    }
}

impl Run {
    pub(super) fn mark(&self, event: Event, label: impl Into<String>) -> Mark {
        self.mark_event(event, self.positions(event).next(), label.into())
    }

    fn mark_event(&self, event: Event, position: Option<(u32, u32)>, label: String) -> Mark {
        let procedure = &self.session.program().procedures[event.procedure];
        Mark {
            function: Some(procedure.name.to_string()),
            step: Some(event.step.saturating_sub(1)),
            ..self.mark_at(event.span, position, label)
        }
    }

    fn mark_at(&self, span: Span, position: Option<(u32, u32)>, label: String) -> Mark {
        Mark {
            label,
            function: None,
            span,
            line: self.session.lines().line(span.start),
            source_line: position.map(|(line, _)| line).filter(|&line| line > 0),
            source_column: position.map(|(_, column)| column).filter(|&it| it > 0),
            step: None,
        }
    }

    /// The calls that led to a fault, with those that were inlined.
    pub(super) fn callers(&self, fault: &Fault) -> Vec<Mark> {
        let inlined = |event| {
            let label = "within this call, which was inlined";
            self.positions(event)
                .skip(1)
                .map(move |at| self.mark_event(event, Some(at), label.into()))
        };
        let mut marks = Vec::from_iter(inlined(fault.at));
        for &Caller {
            call,
            callee,
            times,
        } in &fault.callers
        {
            let mut label = format!("{} is called here", self.function_name(callee));
            if times > 1 {
                label += &format!(", {times} calls deep");
            }
            marks.push(self.mark(call, label));
            marks.extend(inlined(call));
        }
        marks
    }

    /// What the instruction calls by name, in backquotes.
    pub(super) fn callee_name(&self, event: Event) -> Option<String> {
        let blocks = self.own_body(event.procedure)?.blocks.values();
        let mut instructions = blocks.flat_map(|block| &block.instructions);
        let Operation::Call(call) = &instructions.find(|it| it.span == event.span)?.operation
        else {
            return None;
        };
        let ir::Callee::Pointer(Operand::Constant(callee)) = call.callee else {
            return None;
        };
        let module = self.session.translation().module();
        Some(self.name_of_function(&module.globals[module.global_at(callee)?].name))
    }

    /// In backquotes.
    pub(super) fn function_name(&self, id: ProcedureId) -> String {
        self.name_of_function(&self.session.program().procedures[id].name)
    }

    fn name_of_function(&self, name: &Name) -> String {
        let scopes = &self.session.debug_info().scopes;
        let scope = self.own_global(name).and_then(|it| scopes.get(&it.debug?));
        match (scope.and_then(|it| it.name.as_ref()), name.as_str()) {
            (Some(name), _) => quoted(name),
            (_, Some("_Znwm" | "_Znam")) => quoted("new"),
            (_, Some("_ZdlPv" | "_ZdaPv" | "_ZdlPvm" | "_ZdaPvm")) => quoted("delete"),
            (_, symbol) => match symbol.and_then(crate::demangle) {
                Some(name) => quoted(&name),
                None => format!("`{name}`"),
            },
        }
    }

    fn own_global(&self, name: &Name) -> Option<&ir::Global> {
        let mut globals = self.session.translation().module().globals.values();
        globals.find(|global| global.name == *name)
    }

    fn own_body(&self, id: ProcedureId) -> Option<&ir::Body> {
        self.session.definition(id)?.1.body.as_ref()
    }

    /// The source's line and column, and then those of the calls that it was inlined at.
    fn positions(&self, event: Event) -> impl Iterator<Item = (u32, u32)> {
        let info = self.session.debug_info();
        let blocks = self
            .own_body(event.procedure)
            .into_iter()
            .flat_map(|body| body.blocks.values());
        let mut places = blocks.flat_map(|block| {
            let instructions = block.instructions.iter().map(|it| (it.span, it.location));
            instructions.chain([(block.terminator_span, block.terminator_location)])
        });
        let place = places.find(|&(span, _)| span == event.span);
        let header = || {
            let name = &self.session.program().procedures[event.procedure].name;
            Some((info.function_line(self.own_global(name)?)?, 0))
        };
        let located = place.and_then(|(_, location)| location).into_iter();
        let chain = located.flat_map(|location| info.positions(location));
        chain.chain(place.is_none().then(header).flatten())
    }

    pub(super) fn describe(&self, object: &Object) -> Described {
        let sized = |name: &str, label: &str| Described {
            birth: object.born.map(|born| self.mark(born, label)),
            ..Described::nameless(name)
        };
        let mut described = match object.kind {
            ObjectKind::Global(index) => self.global(index),
            ObjectKind::Local(procedure, value) => self.local(procedure, value, object.born),
            ObjectKind::Given => self.given(object),
            ObjectKind::Heap => {
                let size = count(object.size, "byte");
                return sized(
                    "a heap block",
                    &format!("the block is allocated here, with {size}"),
                );
            }
            ObjectKind::Arguments => {
                return sized("the arguments of a call", "the arguments are passed here");
            }
        };
        let (name, extent) = (described.name.clone(), described.extent(object.size));
        if let Some(birth) = &mut described.birth {
            birth.label = match described.is_result {
                true => "this function".into(),
                false => format!("{name} is defined here, with {extent}"),
            };
        }
        described
    }

    fn global(&self, index: GlobalIndex) -> Described {
        let global = &self.session.program().globals[index];
        let own = self
            .own_global(&global.name)
            .filter(|_| global.source == Source::Input);
        let (Some(own), false) = (own, global.contents == Contents::Code) else {
            return Described::nameless(match global.contents {
                Contents::Code => format!("the code of `{}`", global.name),
                _ => "data of the C library".into(),
            });
        };
        let GlobalKind::Variable(variable) = &own.kind else {
            return Described::nameless(format!("`@{}`", own.name));
        };
        let info = self.session.debug_info();
        let declared = own.debug.and_then(|id| info.variables.get(&id));
        let constants = &self.session.translation().module().constants;
        let name = match (
            declared.map_or("", |it| &it.name),
            variable.initializer.map(|it| &constants[it].kind),
        ) {
            ("", Some(ConstantKind::Bytes(text))) if own.name.to_string().starts_with(".str") => {
                literal(text)
            }
            ("", _) => format!("`@{}`", own.name),
            (name, _) => quoted(name),
        };
        let position = own
            .debug
            .and_then(|id| info.variable_line(id))
            .map(|line| (line, 0));
        Described {
            element: self.element_size(variable.ty),
            birth: Some(self.mark_at(own.span, position, String::new())),
            ..Described::nameless(name)
        }
    }

    fn local(&self, procedure: ProcedureId, value: ValueId, born: Option<Event>) -> Described {
        let Some(body) = self.own_body(procedure) else {
            return Described::nameless("data of the C library");
        };
        let (info, own) = (self.session.debug_info(), &body.values[value]);
        let mut records = body.blocks.values().flat_map(|block| &block.debug_records);
        let record = records.find(|it| it.is_address && it.value == Some(Operand::Value(value)));
        let declared = record.and_then(|record| info.variables.get(&record.variable));
        let declared = declared.filter(|it| !it.name.is_empty());
        let mut instructions = body.blocks.values().flat_map(|block| &block.instructions);
        let element = match instructions
            .find(|it| it.result == Some(value))
            .map(|it| &it.operation)
        {
            Some(&Operation::Alloca { element, count, .. }) => {
                let each = count.and_then(|_| self.scalar_size(element));
                each.or(self.element_size(element))
            }
            _ => None,
        };
        let is_result = declared.is_none() && own.name.as_str() == Some("retval");
        // An optimised function's records have no line, but its variables do.
        let declared_at = record.and_then(|record| {
            let position = record.location.and_then(|it| info.positions(it).next());
            let line = || Some((info.variable_line(record.variable)?, 0));
            position.filter(|&(line, _)| line > 0).or_else(line)
        });
        let birth = |born: Event| {
            let header = Event {
                span: Span::default(),
                ..born
            };
            let position =
                declared_at.or(self.positions(if is_result { header } else { born }).next());
            let own = Event {
                span: own.span,
                ..born
            };
            self.mark_event(own, position, String::new())
        };
        Described {
            name: match declared {
                Some(variable) => quoted(&variable.name),
                None if is_result => format!("the result of {}", self.function_name(procedure)),
                None => format!("`%{}`", own.name),
            },
            element,
            birth: born.map(birth),
            is_result,
        }
    }

    fn given(&self, object: &Object) -> Described {
        let (address, invocation) = (object.address.unwrap_or(0), self.machine.invocation());
        let mut arguments = invocation.arguments.iter();
        let name = match arguments.position(|it| *it == address.into()) {
            Some(position) => format!("the array given as argument {}", position + 1),
            None => format!("the data stored at {address:#x}"),
        };
        let array = invocation.elements.iter().find(|array| array.0 == address);
        Described {
            element: array.map(|&(_, size)| size),
            ..Described::nameless(name)
        }
    }

    fn element_size(&self, ty: TypeId) -> Option<u64> {
        match self.session.translation().module().types[ty] {
            Type::Array { element, .. } => self.scalar_size(element),
            _ => None,
        }
    }

    /// `None` for an array, since one index could not say where an access of a table lies.
    fn scalar_size(&self, ty: TypeId) -> Option<u64> {
        let module = self.session.translation().module();
        let size = module.layout_of(ty)?.alloc_size;
        (size > 0 && !matches!(module.types[ty], Type::Array { .. })).then_some(size)
    }
}

/// Debug information may hold any text.
fn quoted(name: &str) -> String {
    format!("`{}`", name.escape_debug())
}

fn literal(bytes: &[u8]) -> String {
    let text = bytes.strip_suffix(&[0]).unwrap_or(bytes);
    let rest = if text.len() > LONGEST_LITERAL {
        "..."
    } else {
        ""
    };
    let shown = text[..text.len().min(LONGEST_LITERAL)].escape_ascii();
    format!("the string literal \"{shown}{rest}\"")
}
