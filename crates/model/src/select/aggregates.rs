//! Vectors, structs and arrays as values: each is packed into one number.

use ll2acl2_ir::{ConstantId, Operand, TypeId};
use num_traits::ToPrimitive;

use super::{Lowered, Selector};
use crate::{Expr, IntPredicate, Op, Width};

impl Selector<'_, '_> {
    /// The lanes of a vector, from lane 0, or else the value alone. With big-endian data lane 0 has
    /// the highest bits, so that a `bitcast` never changes a number.
    pub(super) fn lanes(&mut self, operand: Operand) -> Lowered<Vec<Expr>> {
        let value = self.operand(operand)?;
        self.lanes_of(value, self.type_of(operand))
    }

    pub(super) fn lanes_of(&self, value: Expr, ty: TypeId) -> Lowered<Vec<Expr>> {
        let Some(count) = self.lane_count(ty) else {
            return Ok(vec![value]);
        };
        let width = self.lane_width(ty)?;
        let mut lanes = match value {
            Expr::Apply(Op::Pack { width: packed, .. }, lanes) if packed == width => lanes,
            _ => (0..count)
                .map(|lane| value.clone().field(count * width, lane * width, width))
                .collect(),
        };
        if self.module.layout.big_endian() {
            lanes.reverse();
        }
        Ok(lanes)
    }

    /// The lowest bit and the width of a lane.
    pub(super) fn lane_bits(&self, ty: TypeId, lane: usize) -> Lowered<(u32, Width)> {
        let (count, width) = (self.lane_count(ty).unwrap_or(1), self.lane_width(ty)?);
        let position = match self.module.layout.big_endian() {
            true => count - 1 - lane as u32,
            false => lane as u32,
        };
        Ok((position * width, width))
    }

    pub(super) fn pack(&self, mut lanes: Vec<Expr>, width: Width) -> Expr {
        if lanes.len() == 1 {
            return lanes.remove(0);
        }
        if self.module.layout.big_endian() {
            lanes.reverse();
        }
        let is_constant = lanes.iter().all(|lane| matches!(lane, Expr::Const(_)));
        let packed = Expr::Apply(
            Op::Pack {
                lanes: lanes.len() as u32,
                width,
            },
            lanes,
        );
        match is_constant.then(|| packed.fold(&|_| 0)).flatten() {
            Some(number) => Expr::Const(number),
            None => packed,
        }
    }

    /// Applies an operation to each lane, or once if `ty` is no vector. A scalar serves every lane.
    pub(super) fn lanewise<const N: usize>(
        &mut self,
        operands: [Operand; N],
        ty: TypeId,
        operation: impl Fn([Expr; N]) -> Expr,
    ) -> Lowered<Expr> {
        self.value_type(ty)?;
        self.lanewise_into(
            operands,
            self.lane_count(ty),
            self.lane_width(ty)?,
            operation,
        )
    }

    pub(super) fn lanewise_into<const N: usize>(
        &mut self,
        operands: [Operand; N],
        count: Option<u32>,
        width: Width,
        operation: impl Fn([Expr; N]) -> Expr,
    ) -> Lowered<Expr> {
        let Some(count) = count else {
            let mut values = std::array::from_fn(|_| Expr::zero());
            for (value, operand) in values.iter_mut().zip(operands) {
                *value = self.operand(operand)?;
            }
            return Ok(operation(values));
        };
        let operands: Vec<_> = operands
            .into_iter()
            .map(|operand| self.lanes(operand))
            .collect::<Lowered<_>>()?;
        let lane = |lane: usize| {
            operation(std::array::from_fn(|index| {
                operands[index][lane % operands[index].len()].clone()
            }))
        };
        Ok(self.pack((0..count as usize).map(lane).collect(), width))
    }

    pub(super) fn extract_element(&mut self, vector: Operand, index: Operand) -> Lowered<Expr> {
        let (ty, mut lanes) = (self.type_of(vector), self.lanes(vector)?);
        let (width, count) = (self.lane_width(ty)?, lanes.len());
        if let Expr::Const(lane) = self.operand(index)? {
            return Ok(lane
                .to_usize()
                .filter(|&lane| lane < count)
                .map_or(Expr::zero(), |lane| lanes.swap_remove(lane)));
        }
        // Wide enough that the shift cannot wrap. One that is out of range gives 0.
        let index_width = self.width(self.type_of(index))?;
        let (whole, wide) = (self.width(ty)?, self.width(ty)?.max(index_width + 32));
        let mut lane = self.operand(index)?.resize(index_width, wide);
        if self.module.layout.big_endian() {
            lane = Op::Sub(wide).of([Expr::number(count - 1), lane]);
        }
        let shift = Op::Mul(wide).of([lane, Expr::number(width)]);
        Ok(Op::LShr(wide)
            .of([self.operand(vector)?.resize(whole, wide), shift])
            .field(wide, 0, width))
    }

    pub(super) fn insert_element(
        &mut self,
        vector: Operand,
        value: Operand,
        index: Operand,
    ) -> Lowered<Expr> {
        let ty = self.type_of(vector);
        let (whole, width, index_width) = (
            self.width(ty)?,
            self.lane_width(ty)?,
            self.width(self.type_of(index))?,
        );
        let (value, index, count) = (self.operand(value)?, self.operand(index)?, whole / width);
        if let Expr::Const(lane) = &index {
            let Some(lane) = lane.to_u32().filter(|&lane| lane < count) else {
                return Ok(Expr::zero());
            };
            let (low, _) = self.lane_bits(ty, lane as usize)?;
            return Ok(self.operand(vector)?.with_field(whole, low, width, value));
        }
        let wide = index_width.max(32);
        let index = index.resize(index_width, wide);
        let choose = |(old, lane): (Expr, u32)| {
            Op::Select(width).of([
                index
                    .clone()
                    .compare(IntPredicate::Eq, Expr::number(lane), wide),
                value.clone(),
                old,
            ])
        };
        let lanes = self
            .lanes(vector)?
            .into_iter()
            .zip(0..)
            .map(choose)
            .collect();
        let in_range = index.compare(IntPredicate::Ult, Expr::number(count), wide);
        Ok(Op::Select(whole).of([in_range, self.pack(lanes, width), Expr::zero()]))
    }

    pub(super) fn shuffle(
        &mut self,
        first: Operand,
        second: Operand,
        mask: ConstantId,
    ) -> Lowered<Expr> {
        use ll2acl2_ir::ConstantKind::{Aggregate, Splat, Undefined};
        let mut choices = self.lanes(first)?;
        choices.extend(self.lanes(second)?);
        let is_undefined =
            |id: ConstantId| matches!(self.module.constants[id].kind, Undefined { .. });
        let undefined: Vec<bool> = match &self.module.constants[mask].kind {
            Aggregate(indices) => indices.iter().map(|&index| is_undefined(index)).collect(),
            Splat(index) => vec![is_undefined(*index)],
            _ => vec![is_undefined(mask)],
        };
        let mut lanes = Vec::new();
        for (index, undefined) in self
            .without_conditions(|it| it.lanes(Operand::Constant(mask)))?
            .iter()
            .zip(undefined.into_iter().cycle())
        {
            let chosen = self
                .fold(index)?
                .to_usize()
                .and_then(|index| choices.get(index))
                .filter(|_| !undefined);
            lanes.push(chosen.cloned().unwrap_or(Expr::zero()));
        }
        Ok(self.pack(lanes, self.lane_width(self.type_of(first))?))
    }

    pub(super) fn extract_value(&mut self, aggregate: Operand, path: &[u32]) -> Lowered<Expr> {
        let ty = self.type_of(aggregate);
        Ok(match self.member_bits(ty, path)? {
            Some((low, width)) => self.operand(aggregate)?.field(self.width(ty)?, low, width),
            None => Expr::zero(),
        })
    }

    pub(super) fn insert_value(
        &mut self,
        aggregate: Operand,
        value: Operand,
        path: &[u32],
    ) -> Lowered<Expr> {
        let (whole, value) = (self.operand(aggregate)?, self.operand(value)?);
        self.with_member(whole, self.type_of(aggregate), path, value)
    }

    /// A struct of two fields.
    pub(super) fn pair(&self, ty: TypeId, first: Expr, second: Expr) -> Lowered<Expr> {
        self.with_member(
            self.with_member(Expr::zero(), ty, &[0], first)?,
            ty,
            &[1],
            second,
        )
    }

    fn with_member(&self, whole: Expr, ty: TypeId, path: &[u32], value: Expr) -> Lowered<Expr> {
        Ok(match self.member_bits(ty, path)? {
            Some((low, width)) => whole.with_field(self.width(ty)?, low, width, value),
            None => whole,
        })
    }

    /// The lowest bit and the width of a member, unless it is empty.
    pub(super) fn member_bits(
        &self,
        aggregate: TypeId,
        path: &[u32],
    ) -> Lowered<Option<(u32, Width)>> {
        self.value_type(aggregate)?;
        let (mut ty, mut offset) = (aggregate, 0);
        for &index in path {
            let (member, within) = self.member(ty, index.into())?;
            (ty, offset) = (member, offset + within);
        }
        let size = self.layout(ty)?.store_size;
        if self.module.layout.big_endian() {
            offset = self.layout(aggregate)?.store_size - offset - size;
        }
        let width = self.width(ty)?;
        Ok((size > 0).then_some((offset as u32 * 8, width)))
    }
}
