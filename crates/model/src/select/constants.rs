//! Constants, as expressions and as the initial bytes of globals.

use std::mem::take;

use ll2acl2_ir::{ConstantId, ConstantKind};
use num_bigint::BigUint;

use super::{Lowered, Selector, Shared, no_model};
use crate::linker::{Linker, Symbol};
use crate::{Contents, Expr, GlobalIndex, Unmodelled, ValueKind};

/// Constant expressions can share parts, so a larger one is folded before it can grow as a tree.
const LARGEST_CONSTANT_EXPRESSION: usize = 24;
/// Fewer zeros than this do not end a run of initial bytes.
const LONGEST_GAP: u64 = 16;

pub(crate) fn initialize(
    linker: &mut Linker,
    shared: &mut Shared,
    index: GlobalIndex,
    owner: Symbol,
    data: ConstantId,
) {
    let mut image = Image::default();
    let written = Selector::new(linker, shared, owner, None).write(data, 0, &mut image);
    if let Some(facts) = &mut linker.facts {
        facts[index].pointers = image.pointers;
    }
    let global = &mut linker.globals[index];
    match written {
        Ok(()) => (global.data, global.points_to) = (image.runs, take(&mut linker.given_out)),
        Err(reason) => global.contents = Contents::Unknown(reason.into()),
    }
}

#[derive(Default)]
struct Image {
    runs: Vec<(u64, Vec<u8>)>,
    /// Kept only for conditions.
    pointers: Vec<(u64, GlobalIndex, u8)>,
}

impl Image {
    /// Offsets only grow from one call to the next.
    fn put(&mut self, offset: u64, bytes: &[u8]) {
        for (&byte, offset) in bytes.iter().zip(offset..).filter(|(byte, _)| **byte != 0) {
            match self.runs.last_mut() {
                Some((start, run)) if offset - *start < run.len() as u64 + LONGEST_GAP => {
                    run.resize((offset - *start) as usize, 0);
                    run.push(byte);
                }
                _ => self.runs.push((offset, vec![byte])),
            }
        }
    }
}

impl Selector<'_, '_> {
    pub(super) fn constant(&mut self, id: ConstantId) -> Lowered<Expr> {
        let term = self.constant_term(id)?;
        self.linker.allowance.earn();
        self.linker.allowance.spend_on(&term);
        self.linker.allowance.check()?;
        Ok(term)
    }

    fn constant_term(&mut self, id: ConstantId) -> Lowered<Expr> {
        let constant = &self.module.constants[id];
        let width = self.width(constant.ty)?;
        let source = self.owner.source;
        let symbol = |id| Symbol { source, id };
        match &constant.kind {
            ConstantKind::Bits(bits) => Ok(Expr::Const(bits.clone())),
            ConstantKind::Zero | ConstantKind::Undefined { .. } => Ok(Expr::zero()),
            ConstantKind::Opaque(what) => no_model(what.as_str()),
            ConstantKind::Address(global) => {
                self.address_width(constant.ty)?;
                let index = self.linker.address(symbol(*global))?;
                let global = &self.linker.globals[index];
                match &global.contents {
                    Contents::Unknown(Unmodelled::Uses(what)) => {
                        no_model(format!("@{}, which depends on {what}", global.name))
                    }
                    _ => Ok(Expr::Address(index)),
                }
            }
            ConstantKind::BlockAddress { function, block } => {
                self.address_width(constant.ty)?;
                Ok(Expr::Address(
                    self.linker.block_address(symbol(*function), block)?,
                ))
            }
            ConstantKind::Expression(operation, _) => {
                if let Some(known) = self.expressions.get(&id) {
                    return Ok(known.clone());
                }
                let mut value = self.pure(operation, constant.ty)?;
                let mut size = 0;
                value.walk(&mut |_| size += 1);
                let is_number =
                    self.value_type(self.lane_type(constant.ty))?.kind != ValueKind::Pointer;
                if is_number || size > LARGEST_CONSTANT_EXPRESSION {
                    self.expose(&value);
                }
                if size > LARGEST_CONSTANT_EXPRESSION {
                    value = Expr::Const(self.fold(&value)?);
                }
                self.expressions.insert(id, value.clone());
                Ok(value)
            }
            ConstantKind::Splat(lane) => {
                // Paid for first, since it is slow to build.
                self.linker.allowance.spend(u64::from(width) / 64);
                self.linker.allowance.check()?;
                let lanes =
                    vec![self.constant(*lane)?; self.lane_count(constant.ty).unwrap_or(1) as usize];
                Ok(self.pack(lanes, self.lane_width(constant.ty)?))
            }
            ConstantKind::Aggregate(lanes) if self.lane_count(constant.ty).is_some() => {
                let lanes = lanes
                    .iter()
                    .map(|&lane| self.constant(lane))
                    .collect::<Lowered<_>>()?;
                Ok(self.pack(lanes, self.lane_width(constant.ty)?))
            }
            ConstantKind::Aggregate(_) | ConstantKind::Bytes(_) => {
                let mut image = Image::default();
                self.write(id, 0, &mut image)?;
                self.linker.allowance.spend(u64::from(width) / 64);
                for (_, global, _) in image.pointers {
                    self.expose(&Expr::Address(global));
                }
                let mut bytes = vec![0; width as usize / 8];
                for (offset, run) in image.runs {
                    bytes[offset as usize..][..run.len()].copy_from_slice(&run);
                }
                if self.module.layout.big_endian() {
                    bytes.reverse();
                }
                Ok(Expr::Const(BigUint::from_bytes_le(&bytes)))
            }
        }
    }

    /// The addresses in this term are to become a plain number.
    fn expose(&mut self, term: &Expr) {
        if let Some(facts) = &mut self.linker.facts {
            term.walk(&mut |part| {
                if let Expr::Address(global) = part {
                    facts[*global].is_exposed = true;
                }
            });
        }
    }

    pub(super) fn fold(&self, value: &Expr) -> Lowered<BigUint> {
        match value.fold(&|global| self.linker.globals[global].address) {
            Some(number) => Ok(number),
            None => no_model("a constant expression that a linker could not resolve"),
        }
    }

    pub(super) fn constant_number(&mut self, id: ConstantId) -> Lowered<BigUint> {
        let value = self.constant(id)?;
        self.fold(&value)
    }

    fn write(&mut self, id: ConstantId, offset: u64, image: &mut Image) -> Lowered<()> {
        let constant = &self.module.constants[id];
        match &constant.kind {
            ConstantKind::Zero | ConstantKind::Undefined { .. } => {}
            ConstantKind::Bytes(bytes) => {
                let stride = self.member(constant.ty, 1)?.1;
                bytes
                    .iter()
                    .zip(0..)
                    .for_each(|(&byte, index)| image.put(offset + index * stride, &[byte]));
            }
            ConstantKind::Aggregate(members) if self.lane_count(constant.ty).is_none() => {
                for (&member, index) in members.iter().zip(0..) {
                    self.write(member, offset + self.member(constant.ty, index)?.1, image)?;
                }
            }
            _ => {
                let (value, size) = (self.constant(id)?, self.layout(constant.ty)?.store_size);
                match pointee(&value).filter(|_| self.linker.facts.is_some() && size <= 8) {
                    Some(global) => image.pointers.push((offset, global, size as u8)),
                    None => self.expose(&value),
                }
                let mut bytes = self.fold(&value)?.to_bytes_le();
                self.linker.allowance.spend(size / 8);
                bytes.resize(size as usize, 0);
                if self.module.layout.big_endian() {
                    bytes.reverse();
                }
                image.put(offset, &bytes);
            }
        }
        Ok(())
    }
}

/// The global that a constant pointer comes from.
fn pointee(pointer: &Expr) -> Option<GlobalIndex> {
    match pointer {
        Expr::Address(global) => Some(*global),
        Expr::Offset { base, .. } => pointee(base),
        _ => None,
    }
}
