//! Tails. A jump binds its target's parameters with moves, and falls through where it can.

use ll2acl2_model::{Expr, FunctionId, IntPredicate, Jump, LoopId, Op, Origin, Role, Tail};
use ll2acl2_model::{VarId, Width};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use rustc_hash::FxHashSet;

use super::expression::Operand;
use super::{Compiler, Destination, Label};
use crate::code::{Branch, Instruction, Slot, Slots, Switch};

impl Compiler<'_, '_> {
    /// Emits `first`, here, and then all that it can reach.
    pub(super) fn destinations(&mut self, first: Destination) {
        let mut next = Some(first);
        while let Some(destination) = next.or_else(|| self.waiting.pop()) {
            let label = self.label(destination);
            if self.out.is_placed(label) {
                if next.take().is_some() {
                    self.out.emit(Instruction::Goto(label.into()));
                }
                continue;
            }
            self.out.place(label);
            next = match destination {
                Destination::Function(id) => self.function(id),
                Destination::After(run) => self.after(run),
            };
        }
    }

    fn label(&mut self, destination: Destination) -> Label {
        *self.labels.entry(destination).or_insert_with(|| {
            self.waiting.push(destination);
            self.out.label()
        })
    }

    /// Like the other emitters here, returns where control must go from the end of its code.
    fn function(&mut self, id: FunctionId) -> Option<Destination> {
        let function = &self.body.functions[id];
        if let Role::Step(run) = function.role {
            if self.in_library() {
                self.out.emit(Instruction::Poll);
            } else {
                self.out.mark.begins_iteration = Some(run);
            }
        }
        for (index, statement) in function.statements.iter().enumerate() {
            self.begin(id, Some(index), statement.origin);
            self.action(&statement.action);
        }
        self.begin(id, None, function.tail_origin);
        self.tail(&function.tail, id)
    }

    fn after(&mut self, run: LoopId) -> Option<Destination> {
        let id = self.body.loops[run].wrap;
        let wrap = &self.body.functions[id];
        let Tail::While { then, .. } = &wrap.tail else {
            unreachable!("a wrap ends in its loop");
        };
        let origin = Origin {
            begins_instruction: false,
            ..wrap.tail_origin
        };
        self.begin(id, None, origin);
        self.jump(then)
    }

    fn tail(&mut self, tail: &Tail, function: FunctionId) -> Option<Destination> {
        match tail {
            Tail::Return => {
                self.out.emit(Instruction::Return);
                None
            }
            Tail::Jump(jump) => self.jump(jump),
            Tail::Repeat(jump) => {
                if self.in_library() {
                    self.out.emit(Instruction::Poll);
                }
                self.jump(jump)
            }
            Tail::Recurse {
                callee,
                args,
                resume,
            } => {
                self.call(*callee, args);
                self.jump(resume)
            }
            Tail::If {
                condition,
                if_true,
                if_false,
            } => self.choose(condition, if_true, if_false, function),
            Tail::Case {
                value,
                width,
                arms,
                default,
            } => self.case(value, *width, arms, default, function),
            Tail::Yield { done, values } => self.end_iteration(done, values, function),
            Tail::While { run, .. } => {
                let the_loop = &self.body.loops[*run];
                let done = self.layout[the_loop.done];
                if self.body.functions[function]
                    .params
                    .contains(&the_loop.done)
                {
                    let after = self.label(Destination::After(*run));
                    self.branch(done.first, true, after);
                } else {
                    self.assign(done, Operand::Constant(0));
                }
                Some(Destination::Function(the_loop.step))
            }
        }
    }

    fn jump(&mut self, jump: &Jump) -> Option<Destination> {
        self.pass(jump);
        Some(Destination::Function(jump.target))
    }

    pub(super) fn pass(&mut self, jump: &Jump) {
        self.bind(&self.body.functions[jump.target].params, &jump.args);
    }

    /// Binds all the variables at once.
    fn bind(&mut self, vars: &[VarId], values: &[Expr]) {
        let mut moves = Vec::new();
        let mut overwritten = FxHashSet::default();
        for (&var, value) in vars.iter().zip(values) {
            let to = self.layout[var];
            let from = match self.operand(value) {
                Operand::Slots(from) if from == to => continue,
                Operand::Slots(from) if overwritten.contains(&from.first) => self.saved(from),
                from => from,
            };
            overwritten.insert(to.first);
            moves.push((to, from));
        }
        for (to, from) in moves {
            self.assign(to, from);
        }
    }

    fn saved(&mut self, from: Slots) -> Operand {
        let copy = self.temporary(from.count * 64);
        self.assign(copy, Operand::Slots(from));
        Operand::Slots(copy)
    }

    /// `done` is 0 while a loop runs, so only the way out sets it.
    fn end_iteration(
        &mut self,
        done: &Expr,
        values: &[Expr],
        function: FunctionId,
    ) -> Option<Destination> {
        let within = self.body.functions[function].within;
        let run = within.expect("only a function within a loop yields");
        let the_loop = &self.body.loops[run];
        let step = Destination::Function(the_loop.step);
        let is_rebound = |slots| the_loop.slots.iter().any(|&var| self.layout[var] == slots);
        let done = match done {
            Expr::Var(var) if is_rebound(self.layout[*var]) => self.saved(self.layout[*var]),
            Expr::Var(_) | Expr::Const(_) => self.operand(done),
            _ => {
                let to = self.temporary(64);
                self.compute(to, done);
                Operand::Slots(to)
            }
        };
        self.bind(&the_loop.slots, values);
        match done {
            Operand::Constant(0) => return Some(step),
            Operand::Constant(_) => {}
            Operand::Slots(done) => {
                let step = self.label(step);
                self.branch(done.first, false, step);
            }
        }
        self.assign(self.layout[the_loop.done], done);
        Some(Destination::After(run))
    }

    fn branch(&mut self, condition: Slot, when: bool, label: Label) {
        self.out.emit(Instruction::Branch(Branch {
            condition,
            when,
            target: label.into(),
        }));
    }

    /// The label that does all that `tail` does, if it binds nothing.
    fn shortcut(&mut self, tail: &Tail) -> Option<Label> {
        let Tail::Jump(Jump { target, args }) = tail else {
            return None;
        };
        let mut pairs = self.body.functions[*target].params.iter().zip(args);
        let binds_nothing = pairs.all(|(param, arg)| *arg == Expr::Var(*param));
        binds_nothing.then(|| self.label(Destination::Function(*target)))
    }

    /// Emits a tail that other code will follow.
    fn closed_tail(&mut self, tail: &Tail, function: FunctionId) {
        let in_use = self.next_temporary;
        if let Some(destination) = self.tail(tail, function) {
            let label = self.label(destination);
            self.out.emit(Instruction::Goto(label.into()));
        }
        self.next_temporary = in_use;
    }

    fn choose(
        &mut self,
        condition: &Expr,
        if_true: &Tail,
        if_false: &Tail,
        function: FunctionId,
    ) -> Option<Destination> {
        // The evaluator stops at a halt, so no code ever sees one.
        if *condition == Expr::Halted {
            return self.tail(if_false, function);
        }
        let condition = self.slot(condition);
        for (when, taken, other) in [(false, if_false, if_true), (true, if_true, if_false)] {
            if let Some(label) = self.shortcut(taken) {
                self.branch(condition, when, label);
                return self.tail(other, function);
            }
        }
        let otherwise = self.out.label();
        self.branch(condition, false, otherwise);
        self.closed_tail(if_true, function);
        self.out.place(otherwise);
        self.tail(if_false, function)
    }

    fn case(
        &mut self,
        value: &Expr,
        width: Width,
        arms: &[(Vec<BigUint>, Tail)],
        default: &Tail,
        function: FunctionId,
    ) -> Option<Destination> {
        let mut unplaced = Vec::new();
        let mut keys = Vec::new();
        for (arm_keys, tail) in arms {
            let label = self.shortcut(tail).unwrap_or_else(|| {
                let label = self.out.label();
                unplaced.push((label, tail));
                label
            });
            keys.extend(arm_keys.iter().map(|key| (key, label)));
        }
        let otherwise = self.out.label();
        if width <= 64 {
            let narrow = |(key, label): (&BigUint, Label)| Some((key.to_u64()?, label.0));
            let mut arms: Vec<_> = keys.into_iter().filter_map(narrow).collect();
            arms.sort_unstable();
            let switch = Switch {
                value: self.slot(value),
                arms,
                default: otherwise.0,
            };
            let index = self.out.code.switches.len() as u32;
            self.out.code.switches.push(switch);
            self.out.emit(Instruction::Switch(index));
        } else {
            for (key, label) in keys {
                let operands = vec![value.clone(), Expr::Const(key.clone())];
                let equal = self.slot(&Expr::Apply(Op::ICmp(IntPredicate::Eq, width), operands));
                self.branch(equal, true, label);
            }
            self.out.emit(Instruction::Goto(otherwise.into()));
        }
        for (label, tail) in unplaced {
            self.out.place(label);
            self.closed_tail(tail, function);
        }
        self.out.place(otherwise);
        self.tail(default, function)
    }
}
