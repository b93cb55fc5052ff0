//! The state of a run: its memory, and the fields beside that.

use std::ops::RangeInclusive;

use ll2acl2_model::ValueKind;
use num_bigint::BigUint;

use super::{Run, Value};

/// Bytes that a step read or wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Access {
    pub address: u64,
    pub length: u64,
    pub is_write: bool,
}

impl Run {
    /// Fills `bytes` from memory. Those never written, or past the last address, are 0.
    pub fn read(&self, address: u64, bytes: &mut [u8]) {
        bytes.fill(0);
        let Some(last) = bytes.len().checked_sub(1) else {
            return;
        };
        for (at, byte) in self.nonzero_bytes(address..=address.saturating_add(last as u64)) {
            bytes[(at - address) as usize] = byte;
        }
    }

    /// The integer of `length` bytes at this address, in the target's byte order.
    pub fn read_integer(&self, address: u64, length: u16) -> Value {
        let mut bytes = vec![0; length.into()];
        self.read(address, &mut bytes);
        if self.session.program().big_endian {
            bytes.reverse();
        }
        Value::integer(8 * u32::from(length), BigUint::from_bytes_le(&bytes))
    }

    /// Each byte in the range that is not 0, by address. Empty stretches cost no time.
    pub fn nonzero_bytes(&self, range: RangeInclusive<u64>) -> impl Iterator<Item = (u64, u8)> {
        self.machine.record(range)
    }

    /// The globals that start in the range, as `@name`, and then the arguments that point into
    /// it, as `%name`.
    pub fn names_in(&self, range: RangeInclusive<u64>) -> Vec<String> {
        let (program, invocation) = (self.session.program(), self.machine.invocation());
        let globals = program.globals.values();
        let globals = globals.filter(|it| it.size > 0 && range.contains(&it.address));
        let mut names: Vec<_> = globals.map(|it| format!("@{}", it.name)).collect();
        let procedure = &program.procedures[invocation.procedure];
        for (&parameter, value) in procedure.params.iter().zip(&invocation.arguments) {
            let var = &procedure.vars[parameter];
            let is_here = u64::try_from(value).is_ok_and(|address| range.contains(&address));
            if var.ty.kind == ValueKind::Pointer && is_here {
                names.push(var.name.to_string());
            }
        }
        names
    }

    /// What the last step read and wrote. Empty once the run is over.
    pub fn accesses(&self) -> Vec<Access> {
        let accesses = self.machine.accesses().iter().map(|access| Access {
            address: access.address,
            length: access.length,
            is_write: access.write,
        });
        accesses.collect()
    }

    /// The state's `retval`, which the last call to return has left. It has no type there, so it
    /// is an integer that is wide enough not to be negative.
    pub fn retval(&self) -> Value {
        let bits = self.machine.retval();
        Value::integer(bits.bits() as u32 + 1, bits)
    }

    /// The state's `stack`.
    pub fn stack_pointer(&self) -> u64 {
        self.machine.stack_pointer()
    }

    /// The state's `frame`.
    pub fn frame_pointer(&self) -> u64 {
        self.machine.frame_pointer()
    }
}
