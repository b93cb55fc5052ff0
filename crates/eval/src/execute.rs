//! The main loop. It allocates nothing and looks up no names.

use crate::code::{
    AddConstant, Affine, Binary, Compare, InRange, Index, Instruction, Move, Pc, Slot,
};
use crate::engine::Engine;
use crate::primitive;
use crate::state::Call;
use crate::{Status, Trap};

/// If no frame has more slots than this, a 16-bit index into as many needs no bounds check.
pub(crate) const WINDOW: usize = 1 << 16;

/// Why the loop gave control back. The program counter says where.
pub(crate) enum Exit {
    /// The exact code did one instruction, or the fast code ran out of fuel.
    Paused,
    /// The instruction is a `Poll` that has not run.
    Polled,
    /// The instruction ended the run, and the state has its status.
    Ended,
}

struct Frame<'a, const SMALL: bool>(&'a mut [u64]);

impl<const SMALL: bool> Frame<'_, SMALL> {
    #[inline(always)]
    fn index(slot: Slot) -> usize {
        if SMALL {
            slot as u16 as usize
        } else {
            slot as usize
        }
    }

    #[inline(always)]
    fn get(&self, slot: Slot) -> u64 {
        self.0[Self::index(slot)]
    }

    #[inline(always)]
    fn set(&mut self, slot: Slot, value: u64) -> u64 {
        self.0[Self::index(slot)] = value;
        value
    }

    #[inline(always)]
    fn copy(&mut self, Move { to, from }: &Move) {
        self.set(*to, self.get(*from));
    }

    #[inline(always)]
    fn binary(&mut self, i: &Binary, operation: impl Fn(u64, u64) -> u64) {
        self.set(i.to, operation(self.get(i.a), self.get(i.b)) & i.mask);
    }

    #[inline(always)]
    fn divide(&mut self, i: &Binary, operation: impl Fn(u64, u64) -> u64) -> Result<(), Trap> {
        if self.get(i.b) == 0 {
            return Err(Trap::DivisionByZero);
        }
        self.binary(i, operation);
        Ok(())
    }

    #[inline(always)]
    fn divide_signed(&mut self, i: &Binary, operation: fn(i64, i64) -> i64) -> Result<(), Trap> {
        let sign = i.mask ^ i.mask >> 1;
        if self.get(i.b) == i.mask && self.get(i.a) == sign {
            return Err(Trap::DivisionOverflow);
        }
        let extend = |value: u64| (value ^ sign).wrapping_sub(sign) as i64;
        self.divide(i, |a, b| operation(extend(a), extend(b)) as u64)
    }

    #[inline(always)]
    fn shift(&mut self, i: &Binary, operation: fn(u64, u32) -> u64) {
        self.binary(i, |a, by| if by < 64 { operation(a, by as u32) } else { 0 });
    }

    #[inline(always)]
    fn add_constant(&mut self, i: &AddConstant) -> u64 {
        self.set(i.to, self.get(i.a).wrapping_add(i.offset) & i.mask)
    }

    #[inline(always)]
    fn affine(&mut self, i: &Affine) -> u64 {
        let product = self.get(i.a).wrapping_mul(i.scale);
        self.set(i.to, product.wrapping_add(i.offset) & i.mask)
    }

    #[inline(always)]
    fn index_into(&mut self, i: &Index) -> u64 {
        let product = self.get(i.index).wrapping_mul(i.scale);
        self.set(i.to, product.wrapping_add(self.get(i.base)) & i.mask)
    }

    #[inline(always)]
    fn in_range(&mut self, i: &InRange) -> u64 {
        self.set(i.to, (self.get(i.a).wrapping_sub(i.low) <= i.span).into())
    }

    #[inline(always)]
    fn compare(&mut self, i: &Compare) -> u64 {
        let (a, b) = (self.get(i.a) ^ i.sign, self.get(i.b) ^ i.sign);
        let outcome = u8::from(a >= b) + u8::from(a > b);
        self.set(i.to, (i.outcomes >> outcome & 1).into())
    }
}

impl Engine {
    /// Runs one exact instruction, or fast ones until a jump leaves `fuel` below 0.
    /// Gives back the program counter and the fuel.
    pub(crate) fn execute<const EXACT: bool, const SMALL: bool>(
        &mut self,
        pc: Pc,
        mut fuel: i64,
    ) -> (Exit, Pc, i64) {
        let Self {
            code,
            fast,
            state,
            slots,
            work,
            limits,
            ..
        } = self;
        let instructions = if EXACT {
            &code.exact[..]
        } else {
            &fast.instructions[..]
        };
        let window = if SMALL {
            WINDOW
        } else {
            code.largest_frame as usize
        };
        let mut frame = Frame::<SMALL>(&mut slots[state.base..][..window]);
        let mut pc = pc as usize;

        macro_rules! attempt {
            ($result:expr) => {
                match $result {
                    Ok(value) => value,
                    Err(status) => {
                        state.status = Status::from(status);
                        return (Exit::Ended, pc as Pc, fuel);
                    }
                }
            };
        }
        macro_rules! jump {
            ($pc:expr, $cost:expr) => {{
                pc = $pc as usize;
                fuel -= i64::from($cost);
                if EXACT || fuel < 0 {
                    return (Exit::Paused, pc as Pc, fuel);
                }
                continue;
            }};
        }
        macro_rules! jump_to_exact {
            ($pc:expr) => {{
                let entry = fast.entries[$pc as usize];
                jump!(if EXACT { $pc } else { entry.pc }, entry.steps_ahead)
            }};
        }
        macro_rules! branch {
            ($branch:expr, $condition:expr) => {
                if ($condition != 0) == $branch.when {
                    jump!($branch.target.pc, $branch.target.cost)
                }
            };
        }
        macro_rules! load {
            ($load:expr, $address:expr) => {{
                let address = $address;
                if EXACT {
                    work.note(address, $load.bytes.into(), false);
                }
                frame.set(
                    $load.value,
                    attempt!(state.memory.load(address, $load.bytes)),
                );
            }};
        }

        loop {
            match &instructions[pc] {
                Instruction::Nothing => {}
                Instruction::Constant { to, value } => _ = frame.set(*to, *value),
                Instruction::Move(i) => frame.copy(i),
                Instruction::Add(i) => frame.binary(i, u64::wrapping_add),
                Instruction::Sub(i) => frame.binary(i, u64::wrapping_sub),
                Instruction::Mul(i) => frame.binary(i, u64::wrapping_mul),
                Instruction::UDiv(i) => attempt!(frame.divide(i, |a, b| a / b)),
                Instruction::URem(i) => attempt!(frame.divide(i, |a, b| a % b)),
                Instruction::SDiv(i) => attempt!(frame.divide_signed(i, i64::wrapping_div)),
                Instruction::SRem(i) => attempt!(frame.divide_signed(i, i64::wrapping_rem)),
                Instruction::Shl(i) => frame.shift(i, u64::wrapping_shl),
                Instruction::LShr(i) => frame.shift(i, u64::wrapping_shr),
                Instruction::And(i) => frame.binary(i, |a, b| a & b),
                Instruction::Or(i) => frame.binary(i, |a, b| a | b),
                Instruction::Xor(i) => frame.binary(i, |a, b| a ^ b),
                Instruction::AddConstant(i) => _ = frame.add_constant(i),
                Instruction::Affine(i) => _ = frame.affine(i),
                Instruction::Index(i) => _ = frame.index_into(i),
                &Instruction::Field {
                    to,
                    a,
                    shift,
                    mask,
                    flip,
                } => _ = frame.set(to, (frame.get(a) >> shift & mask) ^ flip),
                &Instruction::SignedField {
                    to,
                    a,
                    left,
                    right,
                    mask,
                } => _ = frame.set(to, ((frame.get(a) << left) as i64 >> right) as u64 & mask),
                Instruction::Funnel {
                    left,
                    right,
                    operands,
                } => frame.binary(operands, |a, b| a << left | b >> right),
                Instruction::InRange(i) => _ = frame.in_range(i),
                Instruction::Compare(i) => _ = frame.compare(i),
                Instruction::Select {
                    to,
                    condition,
                    arms,
                } => _ = frame.set(*to, frame.get(arms[frame.get(*condition) as usize & 1])),
                Instruction::SelectConstant {
                    to,
                    condition,
                    arms,
                } => _ = frame.set(*to, arms[frame.get(*condition) as usize & 1]),
                &Instruction::Narrow {
                    op,
                    to,
                    operands: [a, b, c],
                } => {
                    let operands = [frame.get(a), frame.get(b), frame.get(c)];
                    frame.set(to, attempt!(primitive::apply_narrow(op, operands)));
                }
                Instruction::Load(i) => load!(i, frame.get(i.address)),
                Instruction::Store(i) => {
                    let address = frame.get(i.address);
                    if EXACT {
                        work.note(address, i.bytes.into(), true);
                    }
                    attempt!(state.memory.store(address, i.bytes, frame.get(i.value)));
                }
                Instruction::GetResult { to, mask } => _ = frame.set(*to, state.result & mask),
                Instruction::SetResult(from) => {
                    state.result = frame.get(*from);
                    state.result_high.clear();
                }
                Instruction::Rare(index) => {
                    let rare = &code.rare[*index as usize];
                    attempt!(state.execute_rare::<EXACT>(rare, frame.0, work, limits));
                }
                Instruction::Poll if state.polls_left <= 0 => {
                    return (Exit::Polled, pc as Pc, fuel);
                }
                Instruction::Poll => state.polls_left -= 1,

                Instruction::Branch(i) => branch!(i, frame.get(i.condition)),
                Instruction::Goto(target) => jump!(target.pc, target.cost),
                Instruction::Switch(index) => {
                    let switch = &code.switches[*index as usize];
                    let key = frame.get(switch.value);
                    let arm = switch.arms.binary_search_by_key(&key, |arm| arm.0);
                    let target = arm.map_or(switch.default, |arm| switch.arms[arm].1);
                    jump_to_exact!(target)
                }
                &Instruction::Call {
                    frame: offset,
                    target,
                    return_to,
                } => {
                    let base = state.base + offset as usize;
                    if state.calls.len() >= limits.call_depth || base > limits.slots() {
                        attempt!(Err(Trap::DepthLimit(state.calls.len())));
                    }
                    // The fast code may take over from the exact code in this frame.
                    let end = base + window.max(WINDOW);
                    if slots.len() < end {
                        grow(slots, end);
                    }
                    state.calls.push(Call {
                        return_to,
                        base: state.base as u32,
                        frame: state.frame,
                    });
                    (state.base, state.frame) = (base, state.stack);
                    frame = Frame(&mut slots[base..][..window]);
                    jump!(target.pc, target.cost)
                }
                Instruction::Return => {
                    let call = state
                        .calls
                        .pop()
                        .expect("a procedure returns to its caller");
                    (state.stack, state.frame) = (state.frame, call.frame);
                    state.base = call.base as usize;
                    frame = Frame(&mut slots[state.base..][..window]);
                    jump_to_exact!(call.return_to)
                }
                Instruction::Finish => attempt!(Err(Status::Returned)),

                Instruction::MoveTwo(a, b) => {
                    frame.copy(a);
                    frame.copy(b);
                }
                Instruction::MoveGoto(a, target) => {
                    frame.copy(a);
                    jump!(target.pc, target.cost)
                }
                Instruction::MoveTwoGoto(a, b, target) => {
                    frame.copy(a);
                    frame.copy(b);
                    jump!(target.pc, target.cost)
                }
                Instruction::MoveBranch(a, branch) => {
                    frame.copy(a);
                    branch!(branch, frame.get(branch.condition))
                }
                Instruction::MoveTwoBranch(a, b, branch) => {
                    frame.copy(a);
                    frame.copy(b);
                    branch!(branch, frame.get(branch.condition))
                }
                Instruction::InRangeBranch(test, branch) => branch!(branch, frame.in_range(test)),
                Instruction::CompareBranch(test, branch) => branch!(branch, frame.compare(test)),
                Instruction::AddConstantInRange(sum, test) => {
                    frame.add_constant(sum);
                    frame.in_range(test);
                }
                Instruction::AddConstantLoad(address, i) => load!(i, frame.add_constant(address)),
                Instruction::AffineLoad(address, i) => load!(i, frame.affine(address)),
                Instruction::IndexLoad(address, i) => load!(i, frame.index_into(address)),
            }
            pc += 1;
            if EXACT {
                return (Exit::Paused, pc as Pc, fuel);
            }
        }
    }
}

/// Grows by a quarter, since doubling would overshoot the memory limit by too much.
#[cold]
fn grow(slots: &mut Vec<u64>, needed: usize) {
    let length = needed + needed / 4;
    slots.reserve_exact(length - slots.len());
    slots.resize(length, 0);
}
