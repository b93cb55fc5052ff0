//! What changes as a program runs, and the rare instructions that change it.

use ll2acl2_model::{HaltReason, address_map};

use crate::code::{Pc, Rare, Slot};
use crate::memory::Memory;
use crate::primitive::{self, limbs};
use crate::{Access, Limits, Status, Trap};

/// How much work that counts no steps is done between two chances to pause.
pub(crate) const POLL_INTERVAL: i64 = 1 << 14;
/// Copying this many bytes counts as one turn of a library loop.
const BYTES_PER_POLL: u64 = 64;
/// The most accesses that are kept for one step. Only a library call makes more.
const MOST_ACCESSES: usize = 64;

/// All that a checkpoint holds, but for the slots.
#[derive(Clone)]
pub(crate) struct State {
    pub status: Status,
    /// The steps that have begun.
    pub steps: u64,
    /// In the exact code: the next instruction, or the one that ended the run.
    pub pc: Pc,
    /// The first slot of the present call.
    pub base: usize,
    pub calls: Vec<Call>,
    pub memory: Memory,
    /// The low limb of `retval`, and its others.
    pub result: u64,
    pub result_high: Vec<u64>,
    pub stack: u64,
    pub frame: u64,
    pub heap: u64,
    pub output_length: usize,
    pub polls_left: i64,
    /// The step in which polls last ran out, and how often they have in it.
    pub stall: (u64, u32),
}

/// What a return restores.
#[derive(Clone, Copy)]
pub(crate) struct Call {
    pub return_to: Pc,
    pub base: u32,
    pub frame: u64,
}

/// What running writes to, and going back leaves alone.
#[derive(Default)]
pub(crate) struct Workspace {
    /// The output of the furthest point reached. Every earlier output is a prefix of it.
    pub transcript: Vec<u8>,
    /// Those of the last step, if the exact code ran it.
    pub accesses: Vec<Access>,
    limbs: Vec<u64>,
}

impl Workspace {
    pub fn note(&mut self, address: u64, length: u64, write: bool) {
        let mut recent = self.accesses.iter_mut().rev().take(2);
        let follows =
            |a: &&mut Access| a.write == write && a.address.wrapping_add(a.length) == address;
        if let Some(access) = recent.find(follows) {
            access.length = access.length.saturating_add(length);
        } else if length > 0 && self.accesses.len() < MOST_ACCESSES {
            self.accesses.push(Access {
                address,
                length,
                write,
            });
        }
    }
}

impl State {
    pub fn new(memory: Memory) -> Self {
        Self {
            status: Status::Running,
            steps: 0,
            pc: 0,
            base: 0,
            calls: Vec::new(),
            memory,
            result: 0,
            result_high: Vec::new(),
            stack: address_map::STACK,
            frame: address_map::STACK,
            heap: address_map::HEAP,
            output_length: 0,
            polls_left: POLL_INTERVAL,
            stall: (0, 0),
        }
    }

    pub fn result_limbs(&self) -> impl Iterator<Item = u64> {
        [self.result]
            .into_iter()
            .chain(self.result_high.iter().copied())
    }

    /// An error is the status that ends the run.
    #[inline(never)]
    pub fn execute_rare<const EXACT: bool>(
        &mut self,
        rare: &Rare,
        slots: &mut [u64],
        work: &mut Workspace,
        limits: &Limits,
    ) -> Result<(), Status> {
        let get = |slot: Slot| slots[slot as usize];
        if EXACT {
            note_accesses(rare, get, work);
        }
        match *rare {
            Rare::Apply(op, to, ref operands) => {
                let mut small = [0; 8];
                let result = match small.get_mut(..to.count as usize) {
                    Some(result) => result,
                    None => {
                        work.limbs.clear();
                        work.limbs.resize(to.count as usize, 0);
                        &mut work.limbs
                    }
                };
                primitive::apply(op, &|i| &slots[operands[i].range()], result)?;
                limbs::assign(&mut slots[to.range()], result);
            }
            Rare::Constant(to, ref value) => limbs::assign(&mut slots[to.range()], value),
            Rare::Move { to, from } => {
                let count = to.count.min(from.count) as usize;
                let start = from.range().start;
                slots.copy_within(start..start + count, to.range().start);
                slots[to.range()][count..].fill(0);
            }
            Rare::Load { to, address, bytes } => {
                let address = get(address);
                self.memory
                    .load_wide(address, bytes, &mut slots[to.range()])?;
            }
            Rare::Store {
                from,
                address,
                bytes,
            } => {
                self.memory
                    .store_wide(get(address), bytes, &slots[from.range()])?;
            }
            Rare::Copy { count, to, from } => {
                self.memory.copy(get(to), get(from), get(count))?;
                self.polls_left -= (get(count) / BYTES_PER_POLL) as i64;
            }
            Rare::Fill { count, to, byte } => {
                self.memory.fill(get(to), get(count), get(byte) as u8)?;
                self.polls_left -= (get(count) / BYTES_PER_POLL) as i64;
            }
            Rare::GetResult(to, width) => {
                work.limbs.clear();
                work.limbs.extend(self.result_limbs());
                slots[to.range()].fill(0);
                limbs::copy_bits(&mut slots[to.range()], 0, &work.limbs, 0, width);
            }
            Rare::SetResult(from) => {
                self.result = get(from.first);
                self.result_high.clear();
                self.result_high.extend(&slots[from.range()][1..]);
            }
            Rare::StackTop { to, align, mask } => {
                slots[to as usize] = aligned_up(self.stack, align) & mask;
            }
            Rare::HeapTop(to) => slots[to as usize] = self.heap,
            Rare::Alloca { address, size } => {
                let top = get(address).checked_add(get(size));
                self.stack = top.ok_or(Trap::AddressOverflow)?;
            }
            Rare::SetStack(address) => self.stack = get(address),
            Rare::SetHeap(address) => self.heap = get(address),
            Rare::Output(byte) => {
                let limit = limits.memory / 4;
                if self.output_length >= limit {
                    return Err(Trap::OutputLimit(limit).into());
                }
                if self.output_length == work.transcript.len() {
                    work.transcript.push(get(byte) as u8);
                }
                self.output_length += 1;
            }
            Rare::Halt(HaltReason::Exit, status) => return Err(Status::Exited(get(status) as i32)),
            Rare::Halt(reason, _) => return Err(Trap::Halted(reason).into()),
            Rare::Trap(ref trap) => return Err(trap.clone().into()),
        }
        Ok(())
    }
}

pub(crate) fn aligned_up(address: u64, align: u64) -> u64 {
    let padding = match align.is_power_of_two() {
        true => address.wrapping_neg() & (align - 1),
        false => (align - address % align) % align,
    };
    address.wrapping_add(padding)
}

fn note_accesses(rare: &Rare, get: impl Fn(Slot) -> u64, work: &mut Workspace) {
    match *rare {
        Rare::Load { address, bytes, .. } => work.note(get(address), bytes.into(), false),
        Rare::Store { address, bytes, .. } => work.note(get(address), bytes.into(), true),
        Rare::Copy { count, to, from } => {
            work.note(get(from), get(count), false);
            work.note(get(to), get(count), true);
        }
        Rare::Fill { count, to, .. } => work.note(get(to), get(count), true),
        _ => {}
    }
}
