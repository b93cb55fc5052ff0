//! Conditions.

use ll2acl2_model::conditions::{Allocation, Cause, Condition, Need, Test};
use ll2acl2_model::{Expr, IntPredicate, Op, Width};

use super::Compiler;
use crate::checker::code::{Instruction, Poison, Rare, Step};
use crate::code::Slots;

impl Compiler<'_> {
    pub(super) fn condition(&mut self, condition: &Condition) {
        let instruction = match *condition {
            Condition::Defined(_, Need::Result) if self.site.procedure != self.entry => return,
            Condition::Defined(ref value, need) => {
                let slots = self.operand(value).range();
                return slots.for_each(|slot| self.emit(Instruction::Defined(slot as u32, need)));
            }
            Condition::Require(ref test, rule) => Instruction::Require(self.slot(test), rule),
            Condition::Access {
                ref address,
                size: Expr::Const(ref size),
                align,
                is_write,
            } => Instruction::Access {
                address: self.slot(address),
                size: size.iter_u64_digits().next().unwrap_or(0),
                align,
                is_write,
            },
            Condition::Poison {
                var,
                low,
                width,
                ref unless,
            } => return self.test(unless, self.slots_of(var), (low, width)),
            Condition::Allocate(var, ref size, allocation) if allocation != Allocation::Heap => {
                self.code.locals.push((self.site.procedure, allocation));
                Instruction::Local {
                    address: self.slots_of(var).first,
                    size: self.slot(size),
                    local: self.code.locals.len() as u32 - 1,
                }
            }
            Condition::Lanes(var, lane) => {
                let (slots, whole) = (self.slots_of(var), self.own().vars[var].ty.width);
                if let Some(Instruction::Load { to, lanes, .. }) = self.code.instructions.last_mut()
                    && (*to, 1) == (slots.first, slots.count)
                {
                    return *lanes = Some([whole as u8, lane as u8]);
                }
                Instruction::Rare(self.add_rare(Rare::Lanes(slots, whole, lane)))
            }
            _ => {
                let rare = self.rare_condition(condition);
                Instruction::Rare(self.add_rare(rare))
            }
        };
        self.emit(instruction);
    }

    fn rare_condition(&mut self, condition: &Condition) -> Rare {
        match condition {
            &Condition::Access {
                ref address,
                ref size,
                align,
                is_write,
            } => Rare::Access {
                address: self.slot(address),
                size: self.slot(size),
                align,
                is_write,
            },
            Condition::Disjoint {
                to,
                from,
                size,
                may_be_equal,
            } => Rare::Disjoint {
                ranges: [to, from, size].map(|it| self.slot(it)),
                may_be_equal: *may_be_equal,
            },
            Condition::Freeable(pointer) => Rare::Freeable(self.slot(pointer)),
            Condition::Free(pointer) => Rare::Free(self.slot(pointer)),
            Condition::Allocate(var, size, _) => Rare::Block {
                address: self.slots_of(*var).first,
                size: self.slot(size),
            },
            Condition::Lifetime { address, begins } => Rare::Lifetime {
                address: self.slot(address),
                begins: *begins,
            },
            Condition::Undefined {
                var,
                undefined,
                poison,
            } => Rare::Undefined(self.slots_of(*var), undefined.clone(), poison.clone()),
            Condition::Freeze(var) => Rare::Freeze(self.slots_of(*var)),
            Condition::Expose(var) => Rare::Expose(self.slots_of(*var)),
            _ => unreachable!("the others have instructions of their own"),
        }
    }

    fn test(&mut self, test: &Test, to: Slots, bits: (u32, Width)) {
        let poison = self.code.poisons.len() as u32;
        let (cause, operands, width) = match test {
            Test::Holds(test, cause, operands, width) => {
                let (test, operands) = (self.slot(test), self.operands(operands));
                self.emit(Instruction::Holds(test, poison));
                (*cause, operands, *width)
            }
            Test::Fits(fits) => {
                let (op, signed, operands) = (fits.op, fits.signed, self.operands(&fits.operands));
                let instruction = if fits.width <= 64 {
                    Instruction::Fits {
                        op,
                        signed,
                        width: fits.width as u8,
                        operands: [operands[0].first, operands[1].first],
                        poison,
                    }
                } else {
                    let negated = vec![fits.overflows(), Expr::Const(0u8.into())];
                    let holds = Expr::Apply(Op::ICmp(IntPredicate::Eq, 1), negated);
                    Instruction::Holds(self.slot(&holds), poison)
                };
                self.emit(instruction);
                (Cause::Overflow { op, signed }, operands, fits.width)
            }
            Test::Steps {
                base,
                steps,
                promises,
            } => {
                let (mut from, later) = (self.slot(base), self.temporary(64).first);
                for (position, &(scale, ref index)) in steps.iter().enumerate() {
                    let index = self.slot(index);
                    self.emit(Instruction::Step(Step {
                        promises: *promises,
                        width: bits.1 as u8,
                        from,
                        index,
                        poison,
                        scale,
                    }));
                    if position + 1 < steps.len() {
                        self.index(later, from, (scale, index), bits.1);
                        from = later;
                    }
                }
                (Cause::AddressWrap, Box::default(), bits.1)
            }
        };
        self.code.poisons.push(Poison {
            to,
            bits,
            cause,
            operands: (operands, width),
        });
    }

    fn operands(&mut self, operands: &[Expr]) -> Box<[Slots]> {
        operands.iter().map(|it| self.operand(it)).collect()
    }
}
