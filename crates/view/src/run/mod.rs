//! Runs a procedure's model on symbols, and writes down what it does as a view and as the script
//! of a tie. Each decision that the view rests on is a step of the script, so ACL2 searches for nothing.

mod calls;
mod checks;
mod comparisons;
mod control;
mod copies;
mod forms;
mod integers;
mod interfaces;
mod memory;
mod operations;
mod pointers;
mod results;
mod routes;
mod units;
mod value;

use std::collections::{BTreeMap, BTreeSet};

use ll2acl2_acl2::{Part, Place};
use ll2acl2_model::{Action, Effect, Expr, Op, Source, Span, Statement, ValueKind, VarId};
use rustc_hash::{FxHashMap, FxHashSet};

use self::value::{Fact, Value};
use crate::code::{Block, End, Item};
use crate::graph::NodeId;
use crate::maker::{Fitted, Maker, Refusal, Subject};
use crate::term::{AsTerm, Local, Term, Twin, sx};
use crate::unit::{Interface, LocalName, ObjectId, Variant};
pub(crate) use forms::{fact, returned_fact};

/// Branches and units within one another, each of which takes some of the stack.
const DEEPEST: u32 = 300;

/// What one run over a procedure found.
#[derive(Default)]
pub(crate) struct Pass {
    pub has_widened: bool,
    /// The first. It stands only if nothing was widened.
    pub refusal: Option<Refusal>,
    /// A parameter's object, and the earlier one that it lies in.
    pub end: Option<[ObjectId; 2]>,
    begun: BTreeSet<usize>,
    depth: u32,
    names: u32,
}

pub(crate) fn procedure<'a>(
    maker: &mut Maker<'a>,
    subject: &Subject<'a>,
    variant: &mut Variant,
    pass: &mut Pass,
) {
    variant.order.clear();
    variant.locals.clear();
    variant.callees.clear();
    variant.lemmas.clear();
    let mut runner = Runner::new(maker, subject, variant, pass, 0);
    runner.function();
}

type Env = FxHashMap<VarId, Value>;

/// What is known at one point of one path.
#[derive(Clone)]
struct State {
    env: Env,
    /// The model's state.
    st: Term,
    /// The objects that differ from the unit's formals. Locals are here once they are allocated.
    contents: BTreeMap<ObjectId, Twin>,
    /// Locals that are outside their lifetime.
    ended: BTreeSet<ObjectId>,
    facts: Vec<Fact>,
    /// The view's variables that are in scope, by their values.
    bound: FxHashMap<Term, Local>,
    /// What `-ok` has asked on this path.
    checked: FxHashSet<Term>,
    /// What the last call gave.
    received: Option<Value>,
    /// What the function is to return: the model's term, and the view's if there is one.
    result: Option<(Term, Twin)>,
}

/// Where a path goes on.
enum Next {
    /// At a statement of a node.
    At(NodeId, usize),
    End(End),
}

/// Runs one unit.
struct Runner<'r, 'a> {
    maker: &'r mut Maker<'a>,
    subject: &'r Subject<'a>,
    variant: &'r mut Variant,
    pass: &'r mut Pass,
    unit: usize,
    state: State,
    items: Vec<Item>,
    /// The unit's parameters.
    entry: Env,
    /// The state that effects are counted from, once there is one, and the free stack in it.
    base: Option<Term>,
    room: (Term, u64),
    join: Option<control::Meeting>,
    /// Checks of pointers that an access would make needless.
    provisional: Vec<(ObjectId, Term, Term)>,
    is_in_loop: bool,
    span: Span,
    place: Option<Place>,
}

impl<'r, 'a> Runner<'r, 'a> {
    fn new(
        maker: &'r mut Maker<'a>,
        subject: &'r Subject<'a>,
        variant: &'r mut Variant,
        pass: &'r mut Pass,
        unit: usize,
    ) -> Self {
        Self {
            maker,
            subject,
            variant,
            pass,
            unit,
            state: State {
                env: Env::default(),
                st: "st".term(),
                contents: BTreeMap::new(),
                ended: BTreeSet::new(),
                facts: Vec::new(),
                bound: FxHashMap::default(),
                checked: FxHashSet::default(),
                received: None,
                result: None,
            },
            items: Vec::new(),
            entry: Env::default(),
            base: None,
            room: ("room".term(), 0),
            join: None,
            provisional: Vec::new(),
            is_in_loop: false,
            span: subject.procedure.span,
            place: None,
        }
    }

    fn interface(&self) -> &Interface {
        &self.variant.units[self.unit].interface
    }

    fn refuse<T>(&self, reason: impl Into<String>) -> Fitted<T> {
        Err(Refusal {
            span: self.span,
            reason: reason.into(),
        })
    }

    fn go_to_source(&mut self, part: Part, span: Span) {
        self.span = span;
        self.place = Some(Place {
            procedure: self.subject.id,
            part,
            span: (self.subject.procedure.source == Source::Input).then_some(span),
        });
    }

    fn line(&mut self, line: Term) {
        self.items.push(Item::Script(line));
    }

    /// Takes a step of the script, or assumes what the view's tests and `-ok` have shown.
    fn take(&mut self, step: Term) {
        self.line(sx!(":take" step));
    }

    fn fresh(&mut self, stem: &str) -> Term {
        self.pass.names += 1;
        format!("{stem}.{}", self.pass.names).term()
    }

    /// A variable of the script for `term`.
    fn script_variable(&mut self, stem: &str, term: Term) -> Term {
        let name = self.fresh(stem);
        self.line(sx!(":let" name term));
        name
    }

    fn local(&mut self, text: &str) -> Local {
        self.variant.locals.push(LocalName {
            text: text.to_owned(),
            is_from_source: true,
        })
    }

    /// What the view calls a register's value. A pointer is an index, and a list may have its name.
    fn value_name(&self, var: VarId) -> String {
        let name = self.subject.name(var).text;
        let is_index = self.subject.procedure.vars[var].ty.kind == ValueKind::Pointer
            && self.variant.objects.values().any(|it| it.name == name);
        if is_index { format!("{name}-at") } else { name }
    }

    /// A variable of the view for `term`, unless it is simple or already has one.
    fn view_variable(&mut self, name: LocalName, term: Term) -> Term {
        if let Some(known) = self.state.bound.get(&term) {
            return known.term();
        }
        if let Term::Local(local) = term
            && name.is_from_source
            && !self.variant.locals[local].is_from_source
        {
            self.variant.locals[local] = name;
            return term;
        }
        if !matches!(term, Term::List(..)) {
            return term;
        }
        let local = self.variant.locals.push(name);
        self.state.bound.insert(term.clone(), local);
        self.items.push(Item::Let(vec![local], term.at(self.place)));
        local.term()
    }

    /// Has `-ok` ask for `test`.
    fn check(&mut self, test: Term) {
        if self.state.checked.insert(test.clone()) {
            self.items.push(Item::Check(test.at(self.place)));
        }
    }

    /// Follows some paths on their own. A refusal ends them, since it may not stand.
    fn block(&mut self, start: impl FnOnce(&mut Self) -> Fitted<Next>) -> Block {
        let state = self.state.clone();
        let items = std::mem::take(&mut self.items);
        let provisional = std::mem::take(&mut self.provisional);
        self.pass.depth += 1;
        let end = match self.pass.depth {
            DEEPEST.. => self.refuse("is too long, or its branches too deep"),
            _ => start(self).and_then(|next| self.follow(next)),
        };
        self.pass.depth -= 1;
        let end = end.unwrap_or_else(|refusal| {
            self.pass.refusal.get_or_insert(refusal);
            End::Fail
        });
        (self.state, self.provisional) = (state, provisional);
        let items = std::mem::replace(&mut self.items, items);
        Block { items, end }
    }

    fn follow(&mut self, mut next: Next) -> Fitted<End> {
        loop {
            next = match next {
                Next::End(end) => return Ok(end),
                Next::At(node, index) => self.advance(node, index)?,
            };
        }
    }

    fn advance(&mut self, node: NodeId, index: usize) -> Fitted<Next> {
        let graph = &self.subject.graph;
        let own = &graph.nodes[node];
        self.is_in_loop = graph.within(node).is_some();
        // A header is opened only where its own unit starts.
        if index == 0 && !graph.headers.contains_key(&own.function) {
            let names = &self.maker.input.names.procedures[self.subject.id];
            let opens = &mut self.variant.units[self.unit].opens;
            opens.insert(names.functions[own.function].clone());
        }
        let Some(statement) = graph.statements(node).get(index) else {
            return self.leave(node, index);
        };
        let part = Part::Statement(own.function, own.statements.start + index);
        self.go_to_source(part, statement.origin.span);
        let mut used = Vec::new();
        (statement.action).each_expr(&mut |it| it.each_var(&mut |var| used.push(var)));
        let may_be_unset = |var| {
            matches!(
                self.state.env.get(var),
                Some(Value::Unset(_) | Value::Maybe(..))
            )
        };
        if matches!(
            statement.action,
            Action::Let(_, Expr::Apply(Op::Select(_), _))
        ) && used.iter().any(may_be_unset)
        {
            return self.refuse("selects from a value that may be unset");
        }
        if let Some(split) = self.settle(&used, node, index)? {
            return Ok(split);
        }
        if statement.origin.begins_instruction && !self.meet_conditions(None)? {
            return Ok(Next::End(End::Fail));
        }
        Ok(match self.perform(statement)? {
            true => Next::At(node, index + 1),
            false => Next::End(End::Fail),
        })
    }

    /// Whether a good run may go on.
    fn perform(&mut self, statement: &Statement) -> Fitted<bool> {
        match &statement.action {
            Action::Nothing | Action::Check(_) => {}
            Action::Let(var, Expr::StackTop { align, .. }) => self.allocate(*var, *align)?,
            Action::Let(var, expr) => {
                let value = self.define(*var, expr)?;
                self.state.env.insert(*var, value);
                return self.meet_conditions(Some(*var));
            }
            Action::Call(callee, args) => return self.call(*callee, args),
            Action::Do(effect) => match effect {
                Effect::Alloca { .. } => {}
                Effect::Store {
                    bytes,
                    address,
                    value,
                    width,
                } => self.store(*bytes, address, value, *width)?,
                Effect::Copy { count, to, from } => self.copy(count, to, from)?,
                Effect::Fill { count, to, byte } => self.fill(count, to, byte)?,
                Effect::SetReturnValue(value) => self.set_result(value)?,
                Effect::Halt(..) => return Ok(false),
                Effect::Output(_) => return self.refuse("prints"),
                Effect::SetHeap(_) => return self.refuse("uses the heap"),
                Effect::SetStack(_) | Effect::SetRegister { .. } => {
                    return self.refuse("has an array of variable length");
                }
            },
        }
        Ok(true)
    }
}
