//! Reading variable arguments: `va_start`, `va_copy` and `va_arg`.

use ll2acl2_ir::target::{List, Variadic};
use ll2acl2_ir::{Body, Callee, Convention, Flags, Module, Operand, Operation, Passing};
use rustc_hash::FxHashSet;

use super::varargs::{BANK_ENDS, BANK_STARTS, REGISTERS_SIZE};
use super::{Destination, Lowered, Selector, no_model};
use crate::expr::ones;
use crate::value_types::pointer_type;
use crate::{Effect, Expr, IntPredicate, Op, Source, ValueKind, ValueType};

/// A System V list holds an offset for each bank of registers, then the address of the next
/// argument in memory, and then the address of the registers.
const CURSOR_OFFSET: u64 = 8;

impl Selector<'_, '_> {
    /// How this function's lists work. Where that is not known any layout will do, provided that
    /// nothing looks inside a list. The C library never does.
    fn list_abi(&mut self) -> Lowered<Variadic> {
        let convention = match self.function.map(|it| it.convention) {
            // Such as `fastcc`. It has no lists of its own, so it can only be given the target's.
            Some(Convention::Other) if self.other_arguments.is_none() => Convention::C,
            own => own.unwrap_or(Convention::C),
        };
        let layout = self.linker.abi.variadic_or_any(convention);
        let mut has_opaque_lists = || {
            let check = || {
                self.body
                    .is_some_and(|body| lists_are_opaque(self.module, body))
            };
            *self.has_opaque_lists.get_or_insert_with(check)
        };
        match self.linker.abi.variadic(convention).map(|abi| abi.list) {
            _ if self.owner.source == Source::BuiltIn => Ok(layout),
            Some(List::Pointer | List::SystemV) => Ok(layout),
            None if has_opaque_lists() => Ok(layout),
            None if convention != Convention::C => {
                no_model("the `va_list` of this calling convention")
            }
            None if !self.module.target.is_named => {
                no_model("a `va_list`, with no `target triple` to say what that is")
            }
            None | Some(List::Other) => no_model("the `va_list` of this target"),
        }
    }

    /// The address of a `va_list`, given that of a parameter to which it was passed.
    pub(super) fn list_in_parameter(&self, parameter: Expr) -> Lowered<Expr> {
        match self.linker.abi.variadic(Convention::C).map(|abi| abi.list) {
            Some(List::SystemV) => Ok(self.load_bits(parameter, self.pointer_width()?)),
            Some(List::Pointer) => Ok(parameter),
            None | Some(List::Other) => no_model("the `va_list` of this target"),
        }
    }

    pub(super) fn va_start(&mut self, list: Operand) -> Lowered<()> {
        let (abi, width, list) = (self.list_abi()?, self.pointer_width()?, self.address(list)?);
        let (Some(area), Some(function)) = (self.other_arguments, self.function) else {
            return no_model("`va_start` without `...`");
        };
        if function
            .passing
            .iter()
            .any(|it| it.flags.contains(Flags::IN_ARGUMENT_BLOCK))
        {
            return no_model("variable arguments after an `inalloca` or `preallocated` one");
        }
        if abi.list != List::SystemV {
            self.store_bits(list, Expr::Var(area), width);
            return Ok(());
        }
        let mut next = BANK_STARTS;
        let params = function.body.iter().flat_map(|body| &body.params);
        for (&param, &passing) in params.zip(&function.passing) {
            self.take_register(abi, &mut next, self.type_of(Operand::Value(param)), passing);
        }
        let fields = [
            (Expr::number(next[0]), 32),
            (Expr::number(next[1]), 32),
            (Expr::Var(area).plus(REGISTERS_SIZE, width), width),
            (Expr::Var(area), width),
        ];
        let mut offset = 0;
        for (value, bits) in fields {
            self.store_bits(list.clone().plus(offset, width), value, bits);
            offset += u64::from(bits / 8);
        }
        Ok(())
    }

    pub(super) fn va_copy(&mut self, to: Operand, from: Operand) -> Lowered<()> {
        let (abi, word) = (self.list_abi()?, u64::from(self.pointer_width()? / 8));
        let count = Expr::number(match abi.list {
            List::SystemV => CURSOR_OFFSET + 2 * word,
            _ => word,
        });
        let (to, from) = (self.address(to)?, self.address(from)?);
        self.perform(Effect::Copy { count, to, from });
        Ok(())
    }

    pub(super) fn va_arg(&mut self, list: Operand, result: Destination) -> Lowered<()> {
        let (abi, width, list) = (self.list_abi()?, self.pointer_width()?, self.address(list)?);
        self.check_passes(abi, result.ty, Passing::default())?;
        let (slot, pointer) = (
            self.slot(abi, result.ty, Passing::default())?,
            pointer_type(self.module),
        );
        let cursor_offset = if abi.list == List::SystemV {
            CURSOR_OFFSET
        } else {
            0
        };
        let cursor_field = list.clone().plus(cursor_offset, width);
        let cursor = self.load_bits(cursor_field.clone(), width);
        let cursor = self.bind_helper("cursor", pointer, cursor);
        let mut start = cursor.clone();
        if slot.align > abi.slot {
            let mask = Expr::Const(ones(width) - (slot.align - 1));
            start = Op::And(width).of([start.plus(slot.align - 1, width), mask]);
        }
        let (mut address, mut moved) = (
            start.clone().plus(slot.padding, width),
            start.plus(slot.size, width),
        );

        if let Some((bank, size)) = self.register_class(abi, result.ty) {
            let offset_field = list.clone().plus(4 * bank as u64, width);
            let ty = ValueType {
                width: 32,
                kind: ValueKind::Integer,
            };
            let offset = self.bind_helper("offset", ty, self.load_bits(offset_field.clone(), 32));
            let last = Expr::number(BANK_ENDS[bank] - size);
            let in_register = offset.clone().compare(IntPredicate::Ule, last, 32);
            let choose =
                |width, if_so, if_not| Op::Select(width).of([in_register.clone(), if_so, if_not]);
            let registers = self.load_bits(
                list.plus(CURSOR_OFFSET + u64::from(width / 8), width),
                width,
            );
            let register = Op::Add(width).of([registers, offset.clone().resize(32, width)]);
            address = self.bind_helper("argument", pointer, choose(width, register, address));
            moved = choose(width, cursor, moved);
            self.store_bits(
                offset_field,
                choose(32, offset.clone().plus(size, 32), offset),
                32,
            );
        }
        self.store_bits(cursor_field, moved, width);
        self.set(result, self.load(address, result.ty)?)
    }
}

/// Whether each list in this body is one of its `alloca`s, and only `va_arg` and intrinsics use it.
fn lists_are_opaque(module: &Module, body: &Body) -> bool {
    let instructions = || body.blocks.values().flat_map(|block| &block.instructions);
    let callee_name = |operation: &Operation| match operation {
        Operation::Call(call) => match call.callee {
            Callee::Pointer(Operand::Constant(callee)) => {
                module.globals[module.global_at(callee)?].name.as_str()
            }
            _ => None,
        },
        _ => None,
    };
    let is_list_operation = |operation: &Operation| {
        matches!(operation, Operation::VaArg { .. })
            || callee_name(operation).is_some_and(|name| name.starts_with("llvm.va_"))
    };
    let is_alias = |operation: &Operation| {
        matches!(
            operation,
            Operation::Cast(..) | Operation::GetElementPtr { .. }
        )
    };
    let registers = |operation: &Operation| {
        operation
            .operands()
            .into_iter()
            .filter_map(|operand| match operand {
                Operand::Value(value) => Some(value),
                Operand::Constant(_) => None,
            })
    };

    // Each register that is made from an `alloca`, with that `alloca`.
    let mut roots = rustc_hash::FxHashMap::default();
    for instruction in instructions() {
        let root = match &instruction.operation {
            Operation::Alloca { .. } => instruction.result,
            alias if is_alias(alias) => registers(alias).find_map(|it| roots.get(&it).copied()),
            _ => None,
        };
        roots.extend(instruction.result.zip(root));
    }
    let mut lists = FxHashSet::default();
    for operation in instructions()
        .map(|it| &it.operation)
        .filter(|it| is_list_operation(it))
    {
        let is_call = matches!(operation, Operation::Call(_));
        for operand in operation.operands().into_iter().skip(is_call.into()) {
            match operand {
                Operand::Value(value) if roots.contains_key(&value) => lists.insert(roots[&value]),
                _ => return false,
            };
        }
    }
    let is_list = |value| roots.get(&value).is_some_and(|root| lists.contains(root));
    let edges = body
        .blocks
        .values()
        .flat_map(|block| block.terminator.edges());
    let mut passed = edges.flat_map(|edge| &edge.args);
    !passed.any(|arg| matches!(*arg, Operand::Value(value) if is_list(value)))
        && instructions().map(|it| &it.operation).all(|operation| {
            is_list_operation(operation)
                || is_alias(operation)
                || callee_name(operation).is_some_and(|name| name.starts_with("llvm.lifetime."))
                || !registers(operation).any(is_list)
        })
}
