//! Addresses, loads, stores, the stack, and atomics as a single thread sees them.

use ll2acl2_ir::{Operand, Type, TypeId};
use num_traits::ToPrimitive;

use super::{Destination, Lowered, Selector, no_model};
use crate::conditions::{Allocation, Condition};
use crate::expr::ones;
use crate::{Action, Effect, Expr, FloatOp, IntPredicate, Op, ValueType, VarId, Width};

/// Each index, after its scale.
type Steps = Vec<(u64, Expr)>;

impl Selector<'_, '_> {
    pub(super) fn address(&mut self, pointer: Operand) -> Lowered<Expr> {
        self.address_width(self.type_of(pointer))?;
        self.operand(pointer)
    }

    pub(super) fn load(&self, address: Expr, ty: TypeId) -> Lowered<Expr> {
        let width = self.width(ty)?;
        Ok(if self.layout(ty)?.store_size == 0 {
            Expr::zero()
        } else {
            self.load_bits(address, width)
        })
    }

    pub(super) fn store(&mut self, address: Expr, value: Expr, ty: TypeId) -> Lowered<()> {
        let width = self.width(ty)?;
        if self.layout(ty)?.store_size > 0 {
            self.store_bits(address, value, width);
        }
        Ok(())
    }

    pub(super) fn load_bits(&self, address: Expr, width: Width) -> Expr {
        let bytes = width.div_ceil(8);
        let loaded = Expr::Load {
            bytes,
            address: Box::new(address),
        };
        let swapped = bytes > 1 && self.module.layout.big_endian();
        if swapped {
            Op::BSwap(8 * bytes).of([loaded])
        } else {
            loaded
        }
        .resize(8 * bytes, width)
    }

    pub(super) fn store_bits(&mut self, address: Expr, mut value: Expr, mut width: Width) {
        let bytes = width.div_ceil(8);
        if bytes > 1 && self.module.layout.big_endian() {
            (value, width) = (
                Op::BSwap(8 * bytes).of([value.resize(width, 8 * bytes)]),
                8 * bytes,
            );
        }
        self.perform(Effect::Store {
            bytes,
            address,
            value,
            width,
        });
    }

    pub(super) fn element_pointer(
        &mut self,
        element: TypeId,
        base: Operand,
        indices: &[Operand],
        ty: TypeId,
    ) -> Lowered<Expr> {
        self.value_type(ty)?;
        let width = self.address_width(ty)?;
        if let Type::Pointer { address_space } = self.module.types[self.lane_type(ty)]
            && self.module.layout.index_width(address_space) != width
        {
            return no_model("pointers that are wider than their offsets");
        }
        let lanes = self.pointer_steps(element, base, indices, ty)?.into_iter();
        let lanes = lanes.map(|(base, steps)| offset_by(base, steps, width));
        Ok(self.pack(lanes.collect(), width))
    }

    /// For each lane of a `getelementptr`: its base, and what it adds to that in turn.
    pub(super) fn pointer_steps(
        &mut self,
        element: TypeId,
        base: Operand,
        indices: &[Operand],
        ty: TypeId,
    ) -> Lowered<Vec<(Expr, Steps)>> {
        let (width, bases) = (self.address_width(ty)?, self.lanes(base)?);
        let mut index_lanes = Vec::new();
        for &index in indices {
            let (from, lanes) = (self.lane_width(self.type_of(index))?, self.lanes(index)?);
            index_lanes.push(
                lanes
                    .into_iter()
                    .map(|lane| lane.resize_signed(from, width))
                    .collect::<Vec<_>>(),
            );
        }
        let lane = |lane: usize| {
            let indices = index_lanes
                .iter()
                .map(|lanes| lanes[lane % lanes.len()].clone());
            Ok((
                bases[lane % bases.len()].clone(),
                self.steps(element, indices)?,
            ))
        };
        (0..self.lane_count(ty).unwrap_or(1) as usize)
            .map(lane)
            .collect()
    }

    fn steps(&self, element: TypeId, indices: impl Iterator<Item = Expr>) -> Lowered<Steps> {
        let (mut current, mut steps) = (element, Vec::new());
        for (depth, index) in indices.enumerate() {
            match (&self.module.types[current], constant(&index)) {
                _ if depth == 0 => {}
                (Type::Array { element, .. } | Type::Vector { element, .. }, _) => {
                    current = *element
                }
                (_, Some(field)) => {
                    let (member, within) = self.member(current, field)?;
                    current = member;
                    steps.extend((within > 0).then(|| (within, Expr::number(1u8))));
                    continue;
                }
                (_, None) => return no_model("a field number that is not a plain constant"),
            }
            if constant(&index) != Some(0) {
                steps.push((self.layout(current)?.alloc_size, index));
            }
        }
        Ok(steps)
    }

    pub(super) fn alloca(
        &mut self,
        element: TypeId,
        count: Option<Operand>,
        align: Option<u64>,
        result: Destination,
        object: Allocation,
    ) -> Lowered<()> {
        let (width, layout) = (self.address_width(result.ty)?, self.layout(element)?);
        let count = match count {
            Some(count) => self
                .operand(count)?
                .resize(self.width(self.type_of(count))?, 64),
            None => Expr::number(1u8),
        };
        let size = match count {
            Expr::Const(count) => Expr::Const((count * layout.alloc_size) & ones(64)),
            count => Op::Mul(64).of([count, Expr::number(layout.alloc_size)]),
        };
        self.reserve(
            result.var,
            size,
            align.unwrap_or(layout.align),
            width,
            object,
        );
        Ok(())
    }

    /// Takes `size` bytes of stack and binds their address.
    pub(super) fn reserve(
        &mut self,
        address: VarId,
        size: Expr,
        align: u64,
        width: Width,
        object: Allocation,
    ) {
        self.emit(Action::Let(
            address,
            Expr::StackTop {
                align: align.max(1),
                width,
            },
        ));
        self.perform(Effect::Alloca {
            address: Expr::Var(address),
            size: size.clone(),
        });
        self.state(Condition::Allocate(address, size, object));
    }

    /// The copy for `byval`. The callee makes that of a named argument, so that it is made however
    /// the callee is reached.
    pub(super) fn own_copy(
        &mut self,
        original: Expr,
        pointer: ValueType,
        pointee: TypeId,
        align: Option<u64>,
        object: Allocation,
    ) -> Lowered<VarId> {
        let layout = self.layout(pointee)?;
        if !(32..=64).contains(&pointer.width) {
            return no_model(format!("{}-bit pointers", pointer.width));
        }
        let (copy, size) = (
            self.helper("own_copy", pointer),
            Expr::number(layout.alloc_size),
        );
        self.reserve(
            copy,
            size.clone(),
            align.unwrap_or(layout.align),
            pointer.width,
            object,
        );
        self.perform(Effect::Copy {
            count: size,
            to: Expr::Var(copy),
            from: original,
        });
        Ok(copy)
    }

    pub(super) fn compare_exchange(
        &mut self,
        address: Operand,
        expected: Operand,
        replacement: Operand,
        result: Destination,
    ) -> Lowered<()> {
        let (ty, address) = (self.type_of(expected), self.address(address)?);
        let width = self.width(ty)?;
        let old = self.bind_helper("old", self.value_type(ty)?, self.load(address.clone(), ty)?);
        let equal = old
            .clone()
            .compare(IntPredicate::Eq, self.operand(expected)?, width);
        let new = Op::Select(width).of([equal.clone(), self.operand(replacement)?, old.clone()]);
        self.store(address, new, ty)?;
        self.set(
            result,
            if result.ty == ty {
                old
            } else {
                self.pair(result.ty, old, equal)?
            },
        )
    }

    pub(super) fn read_modify_write(
        &mut self,
        operation: &str,
        address: Operand,
        value: Operand,
        result: Destination,
    ) -> Lowered<()> {
        use IntPredicate::{Eq, Uge, Ugt};
        if self.lane_count(result.ty).is_some() {
            return no_model("`atomicrmw` on a vector");
        }
        let (width, address, value) = (
            self.width(result.ty)?,
            self.address(address)?,
            self.operand(value)?,
        );
        let (old, zero, one) = (Expr::Var(result.var), Expr::zero(), Expr::number(1u8));
        let apply = |op: Op| op.of([old.clone(), value.clone()]);
        let float = |op| Ok(apply(Op::Float(op, self.float_width(result.ty)?)));
        let choose =
            |condition, if_true, if_false| Op::Select(width).of([condition, if_true, if_false]);
        let new = match operation {
            "xchg" => value.clone(),
            "add" => apply(Op::Add(width)),
            "sub" => apply(Op::Sub(width)),
            "and" => apply(Op::And(width)),
            "nand" => Op::Xor(width).of([apply(Op::And(width)), Expr::Const(ones(width))]),
            "or" => apply(Op::Or(width)),
            "xor" => apply(Op::Xor(width)),
            "max" => apply(Op::SMax(width)),
            "min" => apply(Op::SMin(width)),
            "umax" => apply(Op::UMax(width)),
            "umin" => apply(Op::UMin(width)),
            "fadd" => float(FloatOp::Add)?,
            "fsub" => float(FloatOp::Sub)?,
            "fmax" => float(FloatOp::MaxNum)?,
            "fmin" => float(FloatOp::MinNum)?,
            "fmaximum" => float(FloatOp::Maximum)?,
            "fminimum" => float(FloatOp::Minimum)?,
            "uinc_wrap" => choose(
                apply(Op::ICmp(Uge, width)),
                zero,
                Op::Add(width).of([old.clone(), one]),
            ),
            "udec_wrap" => {
                let wraps = Op::Or(1).of([
                    old.clone().compare(Eq, zero, width),
                    apply(Op::ICmp(Ugt, width)),
                ]);
                choose(wraps, value.clone(), Op::Sub(width).of([old.clone(), one]))
            }
            "usub_cond" => choose(
                apply(Op::ICmp(Uge, width)),
                apply(Op::Sub(width)),
                old.clone(),
            ),
            "usub_sat" => choose(apply(Op::ICmp(Uge, width)), apply(Op::Sub(width)), zero),
            _ => return no_model(format!("`atomicrmw {operation}`")),
        };
        self.set(result, self.load(address.clone(), result.ty)?)?;
        self.store(address, new, result.ty)
    }
}

fn constant(index: &Expr) -> Option<u64> {
    match index {
        Expr::Const(number) => number.to_u64(),
        _ => None,
    }
}

fn offset_by(base: Expr, mut steps: Steps, width: Width) -> Expr {
    let mut offset = 0u64;
    steps.retain(|(scale, index)| {
        let count = constant(index);
        offset = offset.wrapping_add(count.unwrap_or(0).wrapping_mul(*scale));
        count.is_none()
    });
    let offset = ((offset << (64 - width)) as i64) >> (64 - width);
    if steps.is_empty() && offset == 0 {
        return base;
    }
    Expr::Offset {
        width,
        base: Box::new(base),
        scaled: steps,
        offset,
    }
}
