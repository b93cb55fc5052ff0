//! Compiles the annotated procedures that a run can reach. Frames are laid out as in the plain code.

mod conditions;
mod expression;

use cranelift_entity::{EntityRef, SecondaryMap};
use ll2acl2_model::conditions::{Annotated, AnnotatedProcedure, Arc, Exit, Flow, Need, NodeId};
use ll2acl2_model::{Action, Expr, GlobalIndex, IntPredicate, Op, Origin, ProcedureId, Program};
use ll2acl2_model::{Source, Span, ValueKind, VarId, Width};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::Tag;
use super::code::{Code, Instruction, Owner, Rare, Site};
use crate::code::{Pc, Slot, Slots};
use crate::compile::parameter_slots;

/// The code starts with the calls of the run. The arguments of `entry` lie in the first slots. It is
/// left unfinished once it has more than `most` instructions.
pub(super) fn compile(
    program: &Program,
    annotated: &Annotated,
    entry: ProcedureId,
    objects: &SecondaryMap<GlobalIndex, Tag>,
    most: usize,
) -> Code {
    let mut compiler = Compiler {
        program,
        annotated,
        objects,
        entry,
        most,
        code: Code::default(),
        labels: Vec::new(),
        entries: FxHashMap::default(),
        waiting: Vec::new(),
        constants: FxHashMap::default(),
        site: Site {
            procedure: entry,
            span: Span::default(),
            steps: 0,
            owner: Owner::Library,
        },
        layout: Vec::new(),
        first_temporary: 0,
        next_temporary: 0,
        is_pointer: true,
    };
    let mut after_arguments = 0;
    parameter_slots(&program.procedures[entry], &mut after_arguments);
    compiler.code.largest_frame = after_arguments;
    for callee in program.calls_of_run(entry) {
        compiler.call(callee, if callee == entry { 0 } else { after_arguments });
    }
    compiler.emit_rare(Rare::End);
    while let Some((id, flow)) = compiler.waiting.pop() {
        compiler.procedure(id, flow);
    }
    compiler.finish()
}

struct Compiler<'a> {
    program: &'a Program,
    annotated: &'a Annotated,
    objects: &'a SecondaryMap<GlobalIndex, Tag>,
    entry: ProcedureId,
    most: usize,
    code: Code,
    labels: Vec<Pc>,
    entries: FxHashMap<ProcedureId, Pc>,
    waiting: Vec<(ProcedureId, &'a Flow)>,
    constants: FxHashMap<Expr, Slots>,
    /// That of the next instruction.
    site: Site,
    /// For each variable of the present procedure.
    layout: Vec<Slots>,
    first_temporary: Slot,
    next_temporary: Slot,
    /// False within the value of a variable that is no pointer.
    is_pointer: bool,
}

impl<'a> Compiler<'a> {
    fn emit(&mut self, instruction: Instruction) {
        self.code.instructions.push(instruction);
        self.code.sites.push(self.site);
    }

    fn emit_jump(&mut self, instruction: Instruction) {
        self.emit(instruction);
        self.site.steps = 0;
    }

    fn add_rare(&mut self, rare: Rare) -> u32 {
        self.code.rare.push(rare);
        self.code.rare.len() as u32 - 1
    }

    fn emit_rare(&mut self, rare: Rare) {
        let index = self.add_rare(rare);
        self.emit(Instruction::Rare(index));
    }

    fn label(&mut self) -> Pc {
        self.labels.push(0);
        self.labels.len() as Pc - 1
    }

    fn place(&mut self, label: Pc) {
        self.labels[label as usize] = self.code.instructions.len() as Pc;
    }

    fn finish(mut self) -> Code {
        let place = |label: &mut Pc| *label = self.labels[*label as usize];
        for instruction in &mut self.code.instructions {
            match instruction {
                Instruction::Goto(target)
                | Instruction::Call { target, .. }
                | Instruction::Switch {
                    default: target, ..
                } => place(target),
                Instruction::Branch(_, targets) => targets.iter_mut().for_each(place),
                _ => {}
            }
        }
        for rare in &mut self.code.rare {
            if let Rare::Arms(arms) = rare {
                arms.iter_mut().for_each(|(_, target)| place(target));
            }
        }
        self.code
    }

    fn own(&self) -> &'a AnnotatedProcedure {
        &self.annotated.procedures[self.site.procedure]
    }

    fn slots_of(&self, var: VarId) -> Slots {
        self.layout[var.index()]
    }

    fn temporary(&mut self, width: Width) -> Slots {
        let slots = Slots::take(&mut self.next_temporary, width);
        self.code.largest_frame = self.code.largest_frame.max(self.next_temporary);
        slots
    }

    fn call(&mut self, callee: ProcedureId, frame: Slot) {
        let Some(flow) = &self.annotated.procedures[callee].flow else {
            let has_model = self.program.procedures[callee].body().is_some();
            return self.emit_rare(if has_model {
                Rare::Unchecked(callee)
            } else {
                Rare::End
            });
        };
        if !self.entries.contains_key(&callee) {
            let label = self.label();
            self.entries.insert(callee, label);
            self.waiting.push((callee, flow));
        }
        let target = self.entries[&callee];
        self.emit_jump(Instruction::Call { frame, target });
    }

    fn procedure(&mut self, id: ProcedureId, flow: &'a Flow) {
        self.site.procedure = id;
        self.site.steps = 0;
        self.site.owner = match self.program.procedures[id].source {
            Source::Input => Owner::Prologue,
            Source::BuiltIn => Owner::Library,
        };
        // The parameters are the first variables.
        self.next_temporary = 0;
        self.layout = (self
            .own()
            .vars
            .values()
            .map(|var| self.temporary(var.ty.width)))
        .collect();
        self.first_temporary = self.next_temporary;

        self.place(self.entries[&id]);
        let labels = Vec::from_iter(flow.nodes.keys().map(|_| self.label()));
        for id in flow.reachable() {
            self.place(labels[id.index()]);
            let node = &flow.nodes[id];
            for statement in &node.statements {
                if self.code.instructions.len() > self.most {
                    return;
                }
                self.begin(statement.origin);
                self.action(&statement.action);
            }
            self.begin(node.origin);
            self.exit(&node.exit, flow, &|node| labels[node.index()]);
        }
    }

    fn begin(&mut self, origin: Origin) {
        self.next_temporary = self.first_temporary;
        self.site.span = origin.span;
        if origin.begins_instruction && self.site.owner != Owner::Library {
            self.site.steps += 1;
            self.site.owner = Owner::Program;
        }
    }

    fn action(&mut self, action: &Action) {
        match action {
            Action::Let(var, value) => {
                self.is_pointer = self.own().vars[*var].ty.kind == ValueKind::Pointer;
                self.compute(self.slots_of(*var), value);
                self.is_pointer = true;
            }
            Action::Do(effect) => self.effect(effect),
            Action::Call(callee, args) => {
                let procedure = &self.program.procedures[*callee];
                let widths = procedure
                    .params
                    .iter()
                    .map(|&it| procedure.vars[it].ty.width);
                let params = Vec::from_iter(widths.map(|width| self.temporary(width)));
                for (slots, arg) in params.into_iter().zip(args) {
                    self.compute(slots, arg);
                }
                self.call(*callee, self.first_temporary);
            }
            Action::Check(condition) => self.condition(condition),
            Action::Nothing => {}
        }
    }

    fn exit(&mut self, exit: &'a Exit, flow: &Flow, label_of: &dyn Fn(NodeId) -> Pc) {
        // An arc that binds phis gets code of its own, after the jump.
        let mut detours = Vec::new();
        let mut target = |this: &mut Self, arc: &'a Arc| match arc.args.is_empty() {
            true => label_of(arc.target),
            false => detours.push_mut((this.label(), arc)).0,
        };
        match exit {
            Exit::Return => self.emit_jump(Instruction::Return),
            Exit::Goto(arc) => detours.push((self.label(), arc)),
            Exit::If {
                condition,
                if_true,
                if_false,
            } => {
                let targets = [if_false, if_true].map(|arc| target(self, arc));
                let condition = self.slot(condition);
                let is_its_test = |it: &mut Instruction| match *it {
                    Instruction::Defined(slot, Need::Branch) => slot == condition,
                    _ => false,
                };
                if self.code.instructions.pop_if(is_its_test).is_some() {
                    self.code.sites.pop();
                }
                self.emit_jump(Instruction::Branch(condition, targets));
            }
            Exit::Case {
                value,
                width,
                arms,
                default,
            } => {
                let mut keyed = Vec::new();
                for (keys, arc) in arms {
                    let label = target(self, arc);
                    keyed.extend(keys.iter().map(|key| (key, label)));
                }
                let default = target(self, default);
                self.case(value, *width, keyed, default);
            }
            Exit::Recurse { .. } => unreachable!("annotated procedures are not cut"),
        }
        for (label, arc) in detours {
            self.place(label);
            self.bind(&flow.nodes[arc.target].params, &arc.args);
            self.emit_jump(Instruction::Goto(label_of(arc.target)));
        }
    }

    fn case(&mut self, value: &Expr, width: Width, keyed: Vec<(&BigUint, Pc)>, default: Pc) {
        if width <= 64 {
            let narrow = keyed
                .into_iter()
                .filter_map(|(key, label)| Some((key.to_u64()?, label)));
            let mut arms = Vec::from_iter(narrow);
            arms.sort_unstable();
            let (value, arms) = (self.slot(value), self.add_rare(Rare::Arms(arms)));
            return self.emit_jump(Instruction::Switch {
                value,
                arms,
                default,
            });
        }
        for (key, label) in keyed {
            self.next_temporary = self.first_temporary;
            let operands = vec![value.clone(), Expr::Const(key.clone())];
            let equal = self.operand(&Expr::Apply(Op::ICmp(IntPredicate::Eq, width), operands));
            let next = self.label();
            self.emit_jump(Instruction::Branch(equal.first, [next, label]));
            self.place(next);
        }
        self.emit_jump(Instruction::Goto(default));
    }

    /// Binds all the variables at once.
    fn bind(&mut self, vars: &[VarId], values: &[Expr]) {
        self.next_temporary = self.first_temporary;
        let (mut moves, mut overwritten) = (Vec::new(), FxHashSet::default());
        for (&var, value) in vars.iter().zip(values) {
            let (to, mut from) = (self.slots_of(var), self.operand(value));
            if overwritten.contains(&from.first) {
                let saved = self.temporary(64 * from.count);
                self.assign(saved, from);
                from = saved;
            }
            overwritten.insert(to.first);
            moves.push((to, from));
        }
        for (to, from) in moves {
            self.assign(to, from);
        }
    }
}
