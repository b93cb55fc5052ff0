//! A window on the memory record.

use std::collections::BTreeSet;

use ll2acl2_eval::{Access, Machine, Value};
use ll2acl2_model::{ValueKind, ValueType};
use ll2acl2_protocol::{Lens, Memory, ROW_BYTES, Row, Touch, Word};

use crate::{run::Run, snapshot::show};

const ROWS: usize = 48;
const ROW: u64 = ROW_BYTES as u64;

pub fn view(run: &Run, lens: Lens) -> Memory {
    let machine = &run.machine;
    let reads = machine.accesses().iter().filter(|access| !access.write);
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
    let bits = machine.retval();
    let ty = ValueType {
        width: bits.bits() as u32 + 1,
        kind: ValueKind::Integer,
    };
    vec![
        ("retval".into(), show(&Value { ty, bits }, lens.radix)),
        ("stack".into(), format!("{:#x}", machine.stack_pointer())),
        ("frame".into(), format!("{:#x}", machine.frame_pointer())),
    ]
}

/// The addresses of the rows to show, and of one more if there is one.
fn rows_from(machine: &Machine, touched: &[Access], start: u64) -> Vec<u64> {
    let start = start - start % ROW;
    let stored = machine.record(start..=u64::MAX).map(|(address, _)| address);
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
            .record(start..=last)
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
    for (at, byte) in machine.record(address..=address + (ROW - 1)) {
        bytes[(at - address) as usize] = byte;
    }
    let touch = |at: u64| match touched
        .iter()
        .rfind(|it| at.wrapping_sub(it.address) < it.length)
    {
        Some(access) if access.write => Touch::Written,
        Some(_) => Touch::Read,
        None => Touch::None,
    };
    Row {
        address,
        label: label(machine, address),
        bytes: std::array::from_fn(|index| (bytes[index], touch(address + index as u64))),
        values: values(bytes, lens, machine.program().big_endian),
    }
}

/// The globals that start in this row, and the arguments that point into it.
fn label(machine: &Machine, row: u64) -> Option<String> {
    let (program, invocation) = (machine.program(), machine.invocation());
    let is_here = |address: u64| address.wrapping_sub(row) < ROW;
    let globals = program
        .globals
        .values()
        .filter(|it| it.size > 0 && is_here(it.address));
    let procedure = &program.procedures[invocation.procedure];
    let arguments = procedure
        .params
        .iter()
        .zip(&invocation.arguments)
        .filter(|&(&var, value)| {
            procedure.vars[var].ty.kind == ValueKind::Pointer
                && u64::try_from(value).is_ok_and(is_here)
        });
    let globals = globals.map(|global| format!("@{}", global.name));
    let names: Vec<_> = globals
        .chain(arguments.map(|(&var, _)| procedure.vars[var].name.to_string()))
        .collect();
    (!names.is_empty()).then(|| names.join(" "))
}

fn values(bytes: [u8; ROW_BYTES], lens: Lens, big_endian: bool) -> String {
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
    let value = |word: &[u8]| {
        let append = |value: u64, &byte: &u8| value << 8 | u64::from(byte);
        let bits = match big_endian {
            true => word.iter().fold(0, append),
            false => word.iter().rfold(0, append),
        };
        let ty = ValueType {
            width: 8 * size,
            kind: ValueKind::Integer,
        };
        show(
            &Value {
                ty,
                bits: bits.into(),
            },
            lens.radix,
        )
    };
    bytes
        .chunks(size as usize)
        .map(value)
        .collect::<Vec<_>>()
        .join(", ")
}
