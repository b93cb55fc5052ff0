//! Compiles the procedures that an entry can reach into exact code.
//!
//! A frame holds a procedure's parameters, its other variables, its `regs`, and then temporaries,
//! which live for one statement. A callee's frame starts where the temporaries do.

mod control;
mod expression;
mod narrow;

pub(crate) use expression::width_of;
pub(crate) use narrow::comparison;

use cranelift_entity::EntityRef;
use ll2acl2_model::{
    Action, BlockId, Body, Definition, Effect, Expr, FunctionId, LoopId, Origin, Procedure,
    ProcedureId, Program, Source, Width,
};
use rustc_hash::FxHashMap;

use crate::code::{Code, Instruction, Layout, Mark, Pc, Rare, Site, Slot, Slots, Target};
use crate::{Place, Trap};

/// The code starts with the calls of the run. The arguments of `entry` lie in the first slots.
pub(crate) fn compile(program: &Program, entry: ProcedureId) -> Code {
    let mut assembler = Assembler::new(program);
    let mut after_arguments = 0;
    parameter_slots(&program.procedures[entry], &mut after_arguments);
    for callee in program.calls_of_run(entry) {
        assembler.call(callee, if callee == entry { 0 } else { after_arguments });
    }
    assembler.emit(Instruction::Finish);
    while let Some((id, body)) = assembler.waiting.pop() {
        Compiler::new(&mut assembler, id, body).procedure();
    }
    assembler.finish()
}

/// Parameters come first, so that a caller can place them without knowing more.
pub(crate) fn parameter_slots(procedure: &Procedure, next: &mut Slot) -> Vec<Slots> {
    let params = procedure.params.iter();
    params
        .map(|&param| Slots::take(next, procedure.vars[param].ty.width))
        .collect()
}

#[derive(Clone, Copy)]
struct Label(u32);

impl From<Label> for Target {
    fn from(label: Label) -> Self {
        Self {
            pc: label.0,
            cost: 0,
        }
    }
}

/// What the procedures share: the code so far, and its labels.
struct Assembler<'a> {
    program: &'a Program,
    code: Code,
    labels: Vec<Option<Pc>>,
    entries: FxHashMap<ProcedureId, Label>,
    waiting: Vec<(ProcedureId, &'a Body)>,
    /// The mark of the next instruction.
    mark: Mark,
}

impl<'a> Assembler<'a> {
    fn new(program: &'a Program) -> Self {
        Self {
            program,
            code: Code::default(),
            labels: Vec::new(),
            entries: FxHashMap::default(),
            waiting: Vec::new(),
            mark: Mark {
                site: None,
                begins_step: false,
                begins_iteration: None,
            },
        }
    }

    fn here(&self) -> Pc {
        self.code.exact.len() as Pc
    }

    fn emit(&mut self, instruction: Instruction) {
        self.code.exact.push(instruction);
        self.code.marks.push(self.mark);
        self.mark.begins_step = false;
        self.mark.begins_iteration = None;
    }

    fn emit_rare(&mut self, rare: Rare) {
        self.emit(Instruction::Rare(self.code.rare.len() as u32));
        self.code.rare.push(rare);
    }

    /// Gives an instruction to a step that has none yet.
    fn close_step(&mut self) {
        if self.mark.begins_step {
            self.emit(Instruction::Nothing);
        }
    }

    fn label(&mut self) -> Label {
        self.labels.push(None);
        Label(self.labels.len() as u32 - 1)
    }

    fn is_placed(&self, label: Label) -> bool {
        self.labels[label.0 as usize].is_some()
    }

    fn place(&mut self, label: Label) {
        self.close_step();
        self.labels[label.0 as usize] = Some(self.here());
    }

    fn call(&mut self, callee: ProcedureId, frame: Slot) {
        let procedure = &self.program.procedures[callee];
        let body = match &procedure.definition {
            Definition::Modelled(body) => body,
            Definition::Constrained(reason) => {
                let callee = Box::new((procedure.name.clone(), reason.clone()));
                return self.emit_rare(Rare::Trap(Trap::Unmodelled(callee)));
            }
        };
        if !self.entries.contains_key(&callee) {
            let label = self.label();
            self.entries.insert(callee, label);
            self.waiting.push((callee, body));
        }
        self.emit(Instruction::Call {
            frame,
            target: self.entries[&callee].into(),
            return_to: self.here() + 1,
        });
    }

    fn finish(mut self) -> Code {
        let targets = self.code.exact.iter_mut();
        let jumps = targets.filter_map(|i| Some(&mut i.target_mut()?.pc));
        let switches = self.code.switches.iter_mut().flat_map(|switch| {
            let arms = switch.arms.iter_mut().map(|(_, pc)| pc);
            arms.chain([&mut switch.default])
        });
        for pc in jumps.chain(switches) {
            *pc = self.labels[*pc as usize].expect("every label that is used gets placed");
        }
        self.code
    }
}

/// A stretch of code that a jump can lead to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Destination {
    Function(FunctionId),
    /// The `then` of the loop's wrap.
    After(LoopId),
}

/// Compiles one procedure.
struct Compiler<'a, 'b> {
    out: &'b mut Assembler<'a>,
    id: ProcedureId,
    procedure: &'a Procedure,
    body: &'a Body,
    layout: Layout,
    registers: FxHashMap<u32, Slots>,
    first_register: Slot,
    first_temporary: Slot,
    next_temporary: Slot,
    labels: FxHashMap<Destination, Label>,
    /// Destinations that were asked for. Some have been placed since.
    waiting: Vec<Destination>,
}

impl<'a, 'b> Compiler<'a, 'b> {
    fn new(out: &'b mut Assembler<'a>, id: ProcedureId, body: &'a Body) -> Self {
        let procedure = &out.program.procedures[id];
        let mut next = 0;
        let mut parameters = vec![None; procedure.vars.len()];
        for (param, slots) in (procedure.params.iter()).zip(parameter_slots(procedure, &mut next)) {
            parameters[param.index()] = Some(slots);
        }
        let layout = (procedure.vars.values().zip(parameters))
            .map(|(var, slots)| slots.unwrap_or_else(|| Slots::take(&mut next, var.ty.width)))
            .collect();
        let mut compiler = Self {
            out,
            id,
            procedure,
            body,
            layout,
            registers: FxHashMap::default(),
            first_register: next,
            first_temporary: next,
            next_temporary: next,
            labels: FxHashMap::default(),
            waiting: Vec::new(),
        };
        compiler.place_registers();
        compiler
    }

    fn place_registers(&mut self) {
        let mut widths = std::collections::BTreeMap::<u32, Width>::new();
        for statement in self.body.functions.values().flat_map(|f| &f.statements) {
            if let Action::Do(Effect::SetRegister { index, value }) = &statement.action {
                let width = widths.entry(*index).or_default();
                *width = self.width(value).max(*width);
            }
        }
        for (index, width) in widths {
            let slots = Slots::take(&mut self.first_temporary, width);
            self.registers.insert(index, slots);
        }
    }

    fn procedure(mut self) {
        let entry = &self.body.entry;
        self.out.place(self.out.entries[&self.id]);
        self.out.mark.site = None;
        self.free_temporaries();
        if !self.registers.is_empty() {
            let all = Slots {
                first: self.first_register,
                count: self.first_temporary - self.first_register,
            };
            self.out.emit_rare(Rare::Constant(all, Box::new([])));
        }
        self.pass(entry);
        let first_pc = self.out.here() as usize;
        self.destinations(Destination::Function(entry.target));
        self.find_block_openers(first_pc);
        self.out.code.layouts.insert(self.id, self.layout);
    }

    /// A block may be cut into several functions, so its first step is found by its span.
    fn find_block_openers(&mut self, first_pc: usize) {
        let Code { marks, sites, .. } = &mut self.out.code;
        let mut openers = FxHashMap::<BlockId, (u32, bool, usize)>::default();
        let steps = marks[first_pc..].iter().filter(|mark| mark.begins_step);
        for index in steps.filter_map(|mark| Some(mark.site? as usize)) {
            let place = sites[index].place;
            if let Some(block) = place.block {
                let key = (place.span.start, place.statement.is_none(), index);
                let first = openers.entry(block).or_insert(key);
                *first = key.min(*first);
            }
        }
        for (_, _, index) in openers.into_values() {
            sites[index].opens_block = true;
        }
    }

    fn in_library(&self) -> bool {
        self.procedure.source == Source::BuiltIn
    }

    /// Starts the code of a statement, or of a tail.
    fn begin(&mut self, function: FunctionId, statement: Option<usize>, origin: Origin) {
        self.out.close_step();
        self.free_temporaries();
        self.out.mark.site = Some(self.out.code.sites.len() as u32);
        self.out.mark.begins_step = origin.begins_instruction && !self.in_library();
        let site = Site {
            place: Place {
                procedure: self.id,
                function,
                statement,
                block: self.body.functions[function].block,
                span: origin.span,
            },
            in_library: self.in_library(),
            opens_block: false,
        };
        self.out.code.sites.push(site);
    }

    fn free_temporaries(&mut self) {
        self.next_temporary = self.first_temporary;
        self.note_frame_size();
    }

    fn temporary(&mut self, width: Width) -> Slots {
        let slots = Slots::take(&mut self.next_temporary, width);
        self.note_frame_size();
        slots
    }

    fn note_frame_size(&mut self) {
        let largest = &mut self.out.code.largest_frame;
        *largest = self.next_temporary.max(*largest);
    }

    fn action(&mut self, action: &Action) {
        match action {
            Action::Let(var, value) => self.compute(self.layout[*var], value),
            Action::Do(effect) => self.effect(effect),
            Action::Call(callee, args) => self.call(*callee, args),
            Action::Nothing | Action::Check(_) => {}
        }
    }

    fn call(&mut self, callee: ProcedureId, args: &[Expr]) {
        self.free_temporaries();
        let procedure = &self.out.program.procedures[callee];
        let parameters = parameter_slots(procedure, &mut self.next_temporary);
        self.note_frame_size();
        for (slots, arg) in parameters.into_iter().zip(args) {
            self.compute(slots, arg);
        }
        self.out.call(callee, self.first_temporary);
    }
}
