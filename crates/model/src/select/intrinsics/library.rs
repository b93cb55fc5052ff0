//! The primitives under the C library. `libc/libc.c` declares them, each with `model_` before its name.

use super::Use;
use crate::lifecycle::{self, Phase};
use crate::linker::Symbol;
use crate::select::{Lowered, Selector};
use crate::{Action, Effect, Expr, HaltReason, Source, address_map};

impl Selector<'_, '_> {
    pub(super) fn library_primitive(&mut self, call: &Use) -> Lowered<bool> {
        let first = call
            .args
            .first()
            .map(|&first| self.operand(first))
            .transpose()?
            .unwrap_or(Expr::zero());
        match call.stem {
            "output" => self.perform(Effect::Output(first.resize(32, 8))),
            "exit" => self.perform(Effect::Halt(HaltReason::Exit, first)),
            "abort" => _ = self.halt(HaltReason::Abort),
            "failed_assertion" => _ = self.halt(HaltReason::Assertion),
            "unwind" => _ = self.halt(HaltReason::Unwind),
            "bad_format" => _ = self.halt(HaltReason::Format),
            "bad_stream" => _ = self.halt(HaltReason::Stream),
            "constructors" => self.call_all(Phase::StartUp)?,
            "destructors" => self.call_all(Phase::ShutDown)?,
            "registered" if self.linker.has_registrar() => {
                let callee = self.linker.library_procedure("libc_run_registered");
                self.emit(Action::Call(callee, Vec::new()));
            }
            "registered" => {}
            "shut_down" => {
                if let Some(callee) = self.shared.shut_down {
                    self.emit(Action::Call(callee, Vec::new()));
                }
            }
            "result" => self.set(call.result()?, Expr::ReturnValue(64))?,
            "set_heap" => self.perform(Effect::SetHeap(first)),
            "heap" => self.set(call.result()?, Expr::HeapTop)?,
            "heap_end" => self.set(call.result()?, Expr::number(address_map::STACK))?,
            "pointer_bits" => self.set(
                call.result()?,
                Expr::number(self.module.layout.pointer_width(0)),
            )?,
            "long_bits" => self.set(call.result()?, Expr::number(self.linker.abi.long_width()?))?,
            "start_list" => self.va_start(call.args[0])?,
            "list_in_parameter" => self.set(call.result()?, self.list_in_parameter(first)?)?,
            "next_int" | "next_long_long" | "next_pointer" | "next_double" => {
                self.va_arg(call.args[0], call.result()?)?
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn call_all(&mut self, phase: Phase) -> Lowered<()> {
        for id in lifecycle::functions(self.linker.module(Source::Input), phase)? {
            let callee = self.linker.procedure(Symbol::input(id));
            // Old C declares a function with no prototype as variadic.
            let args = vec![Expr::zero(); self.linker.drafts[callee].params.len()];
            self.emit(Action::Call(callee, args));
        }
        Ok(())
    }
}
