//! The bits of constants that are `undef` or `poison`. The model holds 0 for both.

use ll2acl2_ir::{ConstantId, ConstantKind, Type, TypeId};
use num_bigint::BigUint;
use num_traits::Zero;

use crate::conditions::Condition;
use crate::expr::ones;
use crate::select::{Destination, Lowered, Selector};
use crate::{Action, Expr, VarId, Width};

/// The undefined bits, and those of them that are poison.
#[derive(Default)]
struct Masks(BigUint, BigUint);

impl Masks {
    fn new(bits: BigUint, is_poison: bool) -> Self {
        let poison = if is_poison { &bits } else { &BigUint::ZERO }.clone();
        Self(bits, poison)
    }

    fn add(&mut self, part: Self, low: u32) {
        if !part.0.is_zero() {
            self.0 |= part.0 << low;
            self.1 |= part.1 << low;
        }
    }
}

impl Selector<'_, '_> {
    /// A variable stands for a constant that has undefined bits.
    pub(in crate::select) fn constant_operand(&mut self, id: ConstantId) -> Lowered<Expr> {
        if self.annotator.is_none() {
            return self.constant(id);
        }
        let value = self.without_conditions(|it| it.constant(id))?;
        let masks = self.undefined_bits(id)?;
        if masks.0.is_zero() {
            return Ok(value);
        }
        let var = self.helper("undefined", self.value_type(self.module.constants[id].ty)?);
        self.emit(Action::Let(var, value));
        self.undefine(var, masks);
        Ok(Expr::Var(var))
    }

    fn undefine(&mut self, var: VarId, Masks(undefined, poison): Masks) {
        if !undefined.is_zero() {
            self.state(Condition::Undefined {
                var,
                undefined,
                poison,
            });
        }
    }

    fn undefined_bits(&mut self, id: ConstantId) -> Lowered<Masks> {
        let (ty, mut masks) = (self.module.constants[id].ty, Masks::default());
        match self.module.constants[id].kind {
            ConstantKind::Undefined { is_poison } => {
                masks = Masks::new(self.field_bits(ty)?, is_poison);
            }
            ConstantKind::Splat(lane) if !self.undefined_bits(lane)?.0.is_zero() => {
                let is_poison = !self.undefined_bits(lane)?.1.is_zero();
                masks = Masks::new(self.field_bits(ty)?, is_poison);
            }
            ConstantKind::Aggregate(ref parts) => {
                for (index, &part) in parts.iter().enumerate() {
                    if let Some((low, _)) = self.part_bits(ty, index)? {
                        masks.add(self.undefined_bits(part)?, low);
                    }
                }
            }
            _ => {}
        }
        Ok(masks)
    }

    /// The lanes of a shuffle for which its mask names none.
    pub(super) fn unchosen_lanes(&mut self, mask: ConstantId, result: Destination) -> Lowered<()> {
        let (Masks(undefined, poison), mut masks) = (self.undefined_bits(mask)?, Masks::default());
        for lane in 0..self.lane_count(result.ty).unwrap_or(1) as usize {
            let (index, _) = self.lane_bits(self.module.constants[mask].ty, lane)?;
            if undefined.bit(index.into()) {
                let (low, width) = self.lane_bits(result.ty, lane)?;
                masks.add(Masks::new(ones(width), poison.bit(index.into())), low);
            }
        }
        self.undefine(result.var, masks);
        Ok(())
    }

    /// The bits of a value that are not padding.
    pub(super) fn field_bits(&mut self, ty: TypeId) -> Lowered<BigUint> {
        self.linker.allowance.spend(self.layout(ty)?.store_size);
        self.linker.allowance.check()?;
        let mut bits = BigUint::ZERO;
        match &self.module.types[ty] {
            _ if self.layout(ty)?.store_size == 0 => {}
            Type::Struct { fields, .. } => {
                for (index, &field) in fields.iter().enumerate() {
                    if let Some((low, _)) = self.part_bits(ty, index)? {
                        bits |= self.field_bits(field)? << low;
                    }
                }
            }
            &Type::Array { element, length } => {
                let each = self.field_bits(element)?;
                for index in 0..length as usize {
                    let low = self.part_bits(ty, index)?.map_or(0, |(low, _)| low);
                    for bit in (0..each.bits()).filter(|&bit| each.bit(bit)) {
                        bits.set_bit(u64::from(low) + bit, true);
                    }
                }
            }
            _ => bits = ones(self.width(ty)?),
        }
        Ok(bits)
    }

    fn part_bits(&self, whole: TypeId, index: usize) -> Lowered<Option<(u32, Width)>> {
        match self.is_aggregate(whole) {
            true => self.member_bits(whole, &[index as u32]),
            false => self.lane_bits(whole, index).map(Some),
        }
    }
}
