//! A window on the memory record.

use std::collections::BTreeSet;

use ll2acl2::run::{Access, Run as Machine};
use ll2acl2_protocol::{Lens, Memory, ROW_BYTES, Radix, Row, Touch, Word};

use crate::{run::Run, snapshot::show};

const ROWS: usize = 48;
const ROW: u64 = ROW_BYTES as u64;

pub fn view(run: &Run, lens: Lens) -> Memory {
    let machine = &run.machine;
    let last_step = machine.accesses();
    let reads = last_step.iter().filter(|access| !access.is_write);
    let writes = run.last_change.iter().flat_map(|(_, writes)| writes);
    let touched: Vec<Access> = reads.clone().chain(writes).copied().collect();
    let mut rows = rows_from(machine, &touched, lens.address.unwrap_or(0));
    if let (None, Some(access), Some(&after)) = (lens.address, touched.first(), rows.get(ROWS))
        && access.address >= after
    {
        rows = rows_from(machine, &touched, access.address.saturating_sub(4 * ROW));
    }
    let later = rows.get(ROWS).copied();
    rows.truncate(ROWS);
    let first = rows.first().copied().or(lens.address).unwrap_or(0);
    let describe = |access: &Access| {
        let plural = if access.length == 1 { "" } else { "s" };
        format!("{} byte{plural} at {:#x}", access.length, access.address)
    };
    let mut accesses = Vec::from_iter(reads.take(1).map(|read| format!("Read {}", describe(read))));
    if let Some((step, writes)) = &run.last_change {
        accesses.push(format!("Step {step} wrote {}", describe(&writes[0])));
    }
    Memory {
        fields: fields(machine, lens),
        rows: rows
            .iter()
            .map(|&address| row(machine, &touched, address, lens))
            .collect(),
        earlier: last_stored_before(machine, first)
            .map(|last| (last - last % ROW).saturating_sub((ROWS as u64 - 1) * ROW)),
        later,
        accesses,
    }
}

fn fields(machine: &Machine, lens: Lens) -> Vec<(String, String)> {
    vec![
        ("retval".into(), show(&machine.retval(), lens.radix)),
        ("stack".into(), format!("{:#x}", machine.stack_pointer())),
        ("frame".into(), format!("{:#x}", machine.frame_pointer())),
    ]
}

/// The addresses of the rows to show, and of one more if there is one.
fn rows_from(machine: &Machine, touched: &[Access], start: u64) -> Vec<u64> {
    let start = start - start % ROW;
    let stored = machine
        .nonzero_bytes(start..=u64::MAX)
        .map(|(address, _)| address);
    let touched = touched.iter().flat_map(|access| {
        let bytes = access.address.max(start)..access.address.saturating_add(access.length);
        bytes.take((ROWS + 1) * ROW_BYTES)
    });
    let bytes = stored.take((ROWS + 1) * ROW_BYTES).chain(touched);
    let rows: BTreeSet<_> = bytes.map(|address| address - address % ROW).collect();
    rows.into_iter().take(ROWS + 1).collect()
}

/// The record can only be read upward, so this bisects.
fn last_stored_before(machine: &Machine, end: u64) -> Option<u64> {
    let last = end.checked_sub(1)?;
    let stored_from = |start| {
        machine
            .nonzero_bytes(start..=last)
            .next()
            .map(|(address, _)| address)
    };
    let (mut found, mut limit) = (stored_from(0)?, last);
    while found < limit {
        let middle = found + (limit - found).div_ceil(2);
        match stored_from(middle) {
            Some(address) => found = address,
            None => limit = middle - 1,
        }
    }
    Some(found)
}

fn row(machine: &Machine, touched: &[Access], address: u64, lens: Lens) -> Row {
    let mut bytes = [0; ROW_BYTES];
    machine.read(address, &mut bytes);
    let names = machine.names_in(address..=address + (ROW - 1));
    let touch = |at: u64| match touched
        .iter()
        .rfind(|it| at.wrapping_sub(it.address) < it.length)
    {
        Some(access) if access.is_write => Touch::Written,
        Some(_) => Touch::Read,
        None => Touch::None,
    };
    Row {
        address,
        label: (!names.is_empty()).then(|| names.join(" ")),
        bytes: std::array::from_fn(|index| (bytes[index], touch(address + index as u64))),
        values: values(machine, address, bytes, lens),
    }
}

fn values(machine: &Machine, address: u64, bytes: [u8; ROW_BYTES], lens: Lens) -> String {
    let size = match lens.word {
        Word::I8 => 1,
        Word::I16 => 2,
        Word::I32 => 4,
        Word::I64 => 8,
        Word::Text => {
            let letter = |byte: u8| {
                if matches!(byte, b' '..=b'~') {
                    byte.into()
                } else {
                    '·'
                }
            };
            return bytes.into_iter().map(letter).collect();
        }
    };
    let radix = if lens.radix == Radix::ByType {
        Radix::Signed
    } else {
        lens.radix
    };
    let value = |offset| show(&machine.read_integer(address + offset, size), radix);
    let values: Vec<_> = (0..ROW).step_by(size.into()).map(value).collect();
    values.join(", ")
}
