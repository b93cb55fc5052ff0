//! The evaluator: runs, steps and rewinds the functional program that the printer prints.
//!
//! An [`Invocation`] says what to call, and a [`Machine`] runs it. Inside, `compile` turns the
//! program into flat `code` over numbered slots, `fuse` makes a faster copy of that code, and the
//! `engine` runs the fast copy for as long as it can and the exact one for the last few steps. In a
//! checked run the `checker` goes ahead of it.

mod checker;
mod code;
mod compile;
mod engine;
mod execute;
pub mod fault;
mod fuse;
mod history;
mod invocation;
mod machine;
mod memory;
mod primitive;
mod state;
mod status;
mod value;
mod view;

pub use checker::witness;
pub use invocation::{InputError, InputPart, Invocation, find_entry, parse_string};
pub use machine::{Breakpoint, Goal, Machine, Progress};
pub use status::{Limits, Outcome, Status, Trap};
pub use value::{Radix, Value};
pub use view::{Access, Binding, Edge, Frame, Place};
