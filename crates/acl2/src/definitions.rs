//! The definitions of one procedure: a function for each block, each loop's while function, and the driver.

use cranelift_entity::EntityRef;
use ll2acl2_model::{
    Action, Body, Expr, Function, FunctionId, Jump, LoopId, Procedure, ProcedureId, Program, Role,
    Source, Span, Tail, Unmodelled, Value,
};

use crate::expressions::{Terms, literal};
use crate::layout::Page;
use crate::recursion::{REQUEST, request, saved};
use crate::term::{Style, Term};
use crate::{Names, Part, Place};

pub(crate) struct Definitions<'a> {
    pub program: &'a Program,
    pub id: ProcedureId,
    pub procedure: &'a Procedure,
    pub terms: Terms<'a>,
    pub recursive: bool,
}

/// The body of one of a procedure's functions, from the statement at `start`.
pub fn rest_of_function<'a>(
    program: &'a Program,
    names: &'a Names,
    (procedure, function): (ProcedureId, FunctionId),
    start: usize,
) -> Option<Term<'a>> {
    let mut groups = program.groups.iter();
    let recursive = groups.any(|it| it.recursive && it.members.contains(&procedure));
    let body = program.procedures[procedure].body()?;
    Some(Definitions::new(program, names, procedure, recursive).rest(body, function, start))
}

/// Names with their type predicates.
pub(crate) struct Formals<'a> {
    pub names: Vec<Term<'a>>,
    pub types: Vec<Term<'a>>,
}

/// A `def::un` or a `def::ung`.
pub(crate) fn definition<'a>(
    name: &'a str,
    formals: Formals<'a>,
    results: Vec<Term<'a>>,
    default_value: Option<Term<'a>>,
    body: Term<'a>,
) -> Term<'a> {
    let signature = Term::list(
        Style::Signature,
        [Term::list(Style::Fill, formals.types)]
            .into_iter()
            .chain(results),
    );
    let operator = if default_value.is_some() {
        "def::ung"
    } else {
        "def::un"
    };
    let default_value = default_value
        .into_iter()
        .flat_map(|value| [":default-value".into(), value]);
    let xargs = Term::form(
        Style::Keywords,
        "xargs",
        [":signature".into(), signature]
            .into_iter()
            .chain(default_value),
    );
    let (params, declare) = (
        Term::list(Style::Fill, formals.names),
        Term::call("declare", [xargs]),
    );
    let first_line = operator.len() + name.len() + params.width().min(32) + 3;
    Term::form(
        Style::Body(if first_line > 80 { 2 } else { 3 }),
        operator,
        [name.into(), params, declare, body],
    )
}

pub(crate) fn metlist<'a>(names: Vec<Term<'a>>, value: Term<'a>, body: Term<'a>) -> Term<'a> {
    let binding = Term::list(Style::Fill, [Term::list(Style::Fill, names), value]);
    Term::form(Style::Body(2), "metlist", [binding, body])
}

fn bind<'a>(bindings: Vec<Term<'a>>, body: Term<'a>) -> Term<'a> {
    if bindings.is_empty() {
        body
    } else {
        Term::form(
            Style::Body(2),
            "let*",
            [Term::list(Style::Column, bindings), body],
        )
    }
}

fn is_one(condition: Term) -> Term {
    Term::call("=", [condition, "1".into()])
}

impl<'a> Definitions<'a> {
    pub fn new(program: &'a Program, names: &'a Names, id: ProcedureId, recursive: bool) -> Self {
        Self {
            program,
            id,
            procedure: &program.procedures[id],
            terms: Terms::new(names, &names.procedures[id]),
            recursive,
        }
    }

    pub fn constrained(&self, page: &mut Page, reason: &Unmodelled) {
        page.comment(
            ";",
            &format!(
                "@{} {reason}. All that is known of it is that it gives a state.",
                self.procedure.name
            ),
        );
        let formals = self.formals(&self.procedure.formals());
        let args = [
            (&self.terms.own.driver).into(),
            Term::list(Style::Fill, formals.names),
            Term::list(Style::Fill, formals.types),
        ];
        page.form(
            &Term::call("def-unmodelled", args).at(self.place(Part::Driver, self.procedure.span)),
        );
    }

    pub fn functions(&self, page: &mut Page, body: &Body) {
        for (id, function) in &body.functions {
            if let Role::WhileWrap(number) = function.role {
                self.while_function(page, body, number);
            }
            page.comment(";", &describe(function, body));
            let results = match function.within {
                Some(within) => self.formals(&body.loop_formals(within)).types,
                None if self.recursive => REQUEST.map(Term::from).into(),
                None => vec!["stp".into()],
            };
            let term = definition(
                &self.terms.own.functions[id],
                self.formals(&body.formals(id)),
                results,
                None,
                self.rest(body, id, 0),
            );
            page.form(&term.at(self.place_of(id, body)));
        }
    }

    /// A function's statements from the one at `start`, and its tail.
    fn rest(&self, body: &Body, id: FunctionId, start: usize) -> Term<'a> {
        let function = &body.functions[id];
        let mut bindings = Vec::new();
        for (index, statement) in function.statements.iter().enumerate().skip(start) {
            let place = self.place(Part::Statement(id, index), statement.origin.span);
            bindings.extend(
                self.binding(&statement.action)
                    .map(|binding| binding.at(place)),
            );
        }
        let tail = self
            .tail(&function.tail, function, body)
            .at(self.place(Part::Tail(id), function.tail_origin.span));
        bind(bindings, tail)
    }

    fn while_function(&self, page: &mut Page, body: &Body, id: LoopId) {
        let (own, cycle) = (self.terms.own, &body.loops[id]);
        let (name, step) = (&own.loops[id].while_function, &own.functions[cycle.step]);
        let (formals, results) = (body.loop_formals(id), body.while_results(id));
        let all = || self.terms.values(&formals);
        let finished = if cycle.has_several_exits() {
            Term::call("<", ["0".into(), "done".into()])
        } else {
            is_one("done".into())
        };
        let again = metlist(all(), Term::call(step, all()), Term::call(name, all()));
        let returned = || Term::call("mvlist", self.terms.values(&results));
        let term = Term::form(Style::If, "if", [finished, returned(), again]);
        page.form(&Term::call(
            "in-theory",
            [Term::call("disable", [step.into()])],
        ));
        page.comment(";", &format!("Runs loop {} until it is done.", id.index()));
        let (formals, types) = (self.formals(&formals), self.formals(&results).types);
        let term = definition(name, formals, types, Some(returned()), term);
        page.form(&term.at(self.place_of(cycle.wrap, body)));
    }

    pub fn driver(&self, page: &mut Page, body: &Body) {
        let (own, entry) = (self.terms.own, &body.entry);
        let args = entry.args.iter().map(|arg| self.terms.expr(arg));
        let first = &own.functions[entry.target];
        let run = if self.recursive {
            Term::call(
                &own.recursion,
                [format!("'{first}").into(), request(args), "st".into()],
            )
        } else {
            let at_first = |&value: &Value| match value {
                Value::Registers => "nil".into(),
                _ => self.terms.value(value),
            };
            let threaded = body.functions[entry.target].threaded();
            Term::call(first, args.chain(threaded.iter().map(at_first)))
        };
        let on_state = |operator| Term::call(operator, ["st".into()]);
        let bindings = [
            on_state("init-stack-frame"),
            on_state("begin-stack-frame"),
            run,
        ]
        .map(|value| Term::pair("st", value));
        let mut bindings = Vec::from(bindings);
        let mut end = on_state("end-stack-frame");
        if self.procedure.gives_up {
            bindings.insert(0, Term::pair("before", "st".into()));
            bindings.push(Term::pair("st", end));
            let params = self.procedure.params.iter().map(|&var| self.terms.var(var));
            let call = [
                format!("'{}", own.driver).into(),
                request(params),
                "before".into(),
            ];
            let unknown = Term::call("give-up", [on_state("halt-reason")].into_iter().chain(call));
            end = Term::form(
                Style::If,
                "if",
                [on_state("gave-up-p"), unknown, "st".into()],
            );
        }
        let term = bind(bindings, end);
        let result = if self.procedure.result.is_some() {
            " Its result is the retval of the new state."
        } else {
            ""
        };
        let caveat = if self.procedure.gives_up {
            " If its blocks meet something that has no model, nothing is known of that state."
        } else {
            ""
        };
        page.comment(
            ";",
            &format!("The function @{}.{result}{caveat}", self.procedure.name),
        );
        let term = definition(
            &own.driver,
            self.formals(&self.procedure.formals()),
            vec!["stp".into()],
            None,
            term,
        );
        page.form(&term.at(self.place(Part::Driver, self.procedure.span)));
    }

    fn binding(&self, action: &Action) -> Option<Term<'a>> {
        Some(match action {
            Action::Nothing | Action::Check(_) => return None,
            Action::Let(var, value) => Term::pair(self.terms.var(*var), self.terms.expr(value)),
            Action::Do(effect) => {
                let (changed, value) = self.terms.effect(effect);
                Term::pair(changed, value)
            }
            Action::Call(callee, args) => Term::pair(
                "st",
                Term::call(
                    &self.terms.names.procedures[*callee].driver,
                    self.arguments(args, &[Value::State]),
                ),
            ),
        })
    }

    fn tail(&self, tail: &Tail, function: &Function, body: &Body) -> Term<'a> {
        let (own, threaded) = (self.terms.own, function.threaded());
        let jump = |jump: &Jump| {
            Term::call(
                &own.functions[jump.target],
                self.arguments(&jump.args, threaded),
            )
        };
        let point = |jump: &Jump| {
            [
                format!("'{}", own.functions[jump.target]).into(),
                request(self.arguments(&jump.args, saved(function))),
            ]
        };
        match tail {
            Tail::Return if self.recursive => Term::call("finish", ["st".into()]),
            Tail::Return => "st".into(),
            Tail::Jump(target) => jump(target),
            Tail::Repeat(target) => {
                Term::call("go-to", point(target).into_iter().chain(["st".into()]))
            }
            Tail::Recurse {
                callee,
                args,
                resume,
            } => {
                let callee = [
                    format!("'{}", self.entry_of(*callee)).into(),
                    request(self.arguments(args, &[])),
                ];
                Term::call(
                    "call-then",
                    callee.into_iter().chain(point(resume)).chain(["st".into()]),
                )
            }
            Tail::If {
                condition,
                if_true,
                if_false,
            } => {
                let branches = [if_true, if_false].map(|branch| self.tail(branch, function, body));
                Term::form(
                    Style::If,
                    "if",
                    [is_one(self.terms.expr(condition))]
                        .into_iter()
                        .chain(branches),
                )
            }
            Tail::Case {
                value,
                arms,
                default,
                ..
            } => {
                let arms = arms.iter().map(|(keys, arm)| {
                    let keys = if let [key] = &keys[..] {
                        literal(key)
                    } else {
                        Term::list(Style::Fill, keys.iter().map(literal))
                    };
                    Term::pair(keys, self.tail(arm, function, body))
                });
                let otherwise = Term::pair("otherwise", self.tail(default, function, body));
                Term::form(
                    Style::Body(2),
                    "case",
                    [self.terms.expr(value)]
                        .into_iter()
                        .chain(arms)
                        .chain([otherwise]),
                )
            }
            Tail::Yield { done, values } => Term::call(
                "mvlist",
                [self.terms.expr(done)]
                    .into_iter()
                    .chain(self.arguments(values, threaded)),
            ),
            Tail::While { run, then } => {
                let not_done = |value| match value {
                    Value::Var(var) if var == body.loops[*run].done => "0".into(),
                    _ => self.terms.value(value),
                };
                let start = body.loop_formals(*run).into_iter().map(not_done);
                metlist(
                    self.terms.values(&body.while_results(*run)),
                    Term::call(&own.loops[*run].while_function, start),
                    jump(then),
                )
            }
        }
    }

    fn arguments(&self, args: &[Expr], rest: &[Value]) -> Vec<Term<'a>> {
        let args = args.iter().map(|arg| self.terms.expr(arg));
        args.chain(rest.iter().map(|&value| self.terms.value(value)))
            .collect()
    }

    fn formals(&self, values: &[Value]) -> Formals<'a> {
        let predicate = |&value: &Value| match value {
            Value::Var(var) if self.terms.own.vars[var] == "done" => "natp".into(),
            Value::Var(var) => format!("i{}_p", self.procedure.vars[var].ty.width).into(),
            Value::Registers => "regs_p".into(),
            Value::State => "stp".into(),
        };
        Formals {
            names: self.terms.values(values),
            types: values.iter().map(predicate).collect(),
        }
    }

    fn entry_of(&self, callee: ProcedureId) -> &'a str {
        let body = self.program.procedures[callee]
            .body()
            .expect("a member of a recursive group has a body");
        &self.terms.names.procedures[callee].functions[body.entry.target]
    }

    fn place(&self, part: Part, span: Span) -> Place {
        Place {
            procedure: self.id,
            part,
            span: (self.procedure.source == Source::Input).then_some(span),
        }
    }

    fn place_of(&self, id: FunctionId, body: &Body) -> Place {
        let function = &body.functions[id];
        self.place(
            Part::Function(id),
            function
                .block
                .map_or(function.tail_origin.span, |block| body.blocks[block].span),
        )
    }
}

fn describe(function: &Function, body: &Body) -> String {
    let block = function.block.map(|block| &body.blocks[block].name);
    match (function.role, block) {
        (Role::Block { part: part @ 1.. }, Some(name)) => {
            format!("Block %{name}, part {}.", part + 1)
        }
        (Role::Block { .. }, Some(name)) => format!("Block %{name}."),
        (Role::LoopEntry(id), Some(name)) => {
            format!("Block %{name}, which leads into loop {}.", id.index())
        }
        (Role::LoopEntry(id), None) => format!("The way into loop {}.", id.index()),
        (Role::Step(id), Some(name)) => {
            format!("One iteration of loop {}, from block %{name}.", id.index())
        }
        (Role::Step(id), None) => format!(
            "One iteration of loop {}, which has several entries.",
            id.index()
        ),
        (Role::WhileWrap(id), _) => format!("Runs loop {}, and then what follows it.", id.index()),
        (Role::Continuation(id), _) if body.loops[id].exits == 0 => {
            format!("Loop {} has no exit.", id.index())
        }
        (Role::Continuation(id), _) => format!("What follows loop {}.", id.index()),
        (Role::Dispatch | Role::Block { .. }, _) => {
            "Chooses among the entries of a cycle.".to_owned()
        }
    }
}
