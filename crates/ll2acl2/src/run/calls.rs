//! A run as the calls that ACL2 would make, of the model's functions or of the views'.

use cranelift_entity::EntityRef;
use ll2acl2_eval::Radix;
use ll2acl2_model::{Value as Formal, ValueKind, VarId};
use ll2acl2_view::heads;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

use super::Frame;
use crate::Views;

/// In bits. A wider argument goes by its name.
const WIDEST_SHOWN: u32 = 256;

/// Where a run calls each function of the [`Views`], and with what. It holds for any session of
/// the same text, so that one which makes no views can be sent it. Its serialised form may change.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ViewCalls(Vec<Head>);

/// As [`heads::Head`], with numbers for its ids.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Head {
    procedure: u32,
    function: Option<u32>,
    name: String,
    arguments: Vec<Argument>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Argument {
    Integer(u32, bool),
    Truth(u32),
    Index([u32; 2], u64),
    Named(String),
}

impl Views {
    /// For [`Frame::view_calls`].
    pub fn calls(&self) -> ViewCalls {
        let argument = |argument: &heads::Argument| match argument {
            heads::Argument::Integer { var, signed } => Argument::Integer(var.as_u32(), *signed),
            heads::Argument::Truth(var) => Argument::Truth(var.as_u32()),
            heads::Argument::Index {
                pointer,
                start,
                size,
            } => Argument::Index([pointer.as_u32(), start.as_u32()], *size),
            heads::Argument::Named(name) => Argument::Named(name.clone()),
        };
        let head = |head: &heads::Head| Head {
            procedure: head.procedure.as_u32(),
            function: head.function.map(|it| it.as_u32()),
            name: head.name.clone(),
            arguments: head.arguments.iter().map(argument).collect(),
        };
        ViewCalls(self.made.heads.iter().map(head).collect())
    }
}

impl Frame<'_> {
    /// The calls of the book that were made just before this step, as in `(sum_step_0 0 5 1 st)`.
    /// Those that only carry values into and out of a loop are left out.
    pub fn model_calls(&self) -> Vec<String> {
        let (place, session) = (self.frame.place, &self.run.session);
        let procedure = &session.program().procedures[place.procedure];
        let names = &session.translation().names().procedures[place.procedure];
        let argument = |formal| match formal {
            Formal::Var(var) if procedure.vars[var].ty.width <= WIDEST_SHOWN => {
                let value = self.run.machine.binding(&self.frame, var).value;
                match value.ty.kind {
                    ValueKind::Integer => value.to_string(),
                    _ if value.bits.bits() == 0 => "0".into(),
                    _ => format!("#x{:x}", value.bits),
                }
            }
            formal => names.value(formal).to_owned(),
        };
        let mut calls = Vec::new();
        if self.opens_call() {
            calls.push(call(
                &names.driver,
                procedure.formals().into_iter().map(argument),
            ));
        }
        if let Some(body) = procedure.body().filter(|_| self.opens_function()) {
            let formals = body.formals(place.function).into_iter();
            calls.push(call(self.acl2_function(), formals.map(argument)));
        }
        calls
    }

    /// Likewise for the views, as in `(sum-loop 5 1 a 3)`. A list goes by its name.
    pub fn view_calls(&self, views: &ViewCalls) -> Vec<String> {
        if !self.opens_function() {
            return Vec::new();
        }
        let place = self.frame.place;
        let vars = &self.run.session.program().procedures[place.procedure].vars;
        let value = |var: u32| {
            let var = Some(VarId::new(var as usize)).filter(|&it| vars.is_valid(it))?;
            Some(self.run.machine.binding(&self.frame, var).value)
        };
        let argument = |argument: &Argument| {
            Some(match *argument {
                Argument::Integer(var, signed) => value(var)?.number(if signed {
                    Radix::Signed
                } else {
                    Radix::Unsigned
                }),
                Argument::Truth(var) => ["nil", "t"][usize::from(value(var)?.bits.bit(0))].into(),
                Argument::Index([pointer, start], size) => {
                    let offset =
                        BigInt::from(value(pointer)?.bits) - BigInt::from(value(start)?.bits);
                    offset.checked_div(&size.into())?.to_string()
                }
                Argument::Named(ref name) => name.clone(),
            })
        };
        let own = views
            .0
            .iter()
            .filter(|it| it.procedure == place.procedure.as_u32());
        let driver = own
            .clone()
            .filter(|it| it.function.is_none() && self.opens_call());
        let called = driver.chain(own.filter(|it| it.function == Some(place.function.as_u32())));
        let show = |head: &Head| {
            call(
                &head.name,
                head.arguments
                    .iter()
                    .map(|it| argument(it).unwrap_or("?".into())),
            )
        };
        called.map(show).collect()
    }

    /// Whether its step is the first of its LLVM function.
    pub(super) fn opens_call(&self) -> bool {
        self.frame.opens_block && self.block() == Some(0)
    }

    /// Whether its step is the first of its ACL2 function.
    fn opens_function(&self) -> bool {
        let place = self.frame.place;
        self.run.session.body(place.procedure).is_some_and(|body| {
            let statements = &body.functions[place.function].statements;
            statements
                .iter()
                .position(|it| it.origin.begins_instruction)
                == place.statement
        })
    }
}

fn call(name: &str, arguments: impl Iterator<Item = String>) -> String {
    format!(
        "({name}{})",
        String::from_iter(arguments.map(|it| format!(" {it}")))
    )
}
