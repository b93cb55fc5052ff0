//! Names registers after their variables: `%t` if it is set once, or else `%i.0`, `%i.1` in the
//! order of the text. Generated parameters have these names, so the rule must not change.

use rustc_hash::{FxHashMap, FxHashSet};

use super::locals::{Access, Local};
use super::reaching::Reaching;
use super::{Function, Spellings};
use crate::{BlockId, Name, Operand, Operation, ValueId};

/// By the index of the local, and the block.
pub type Phis = FxHashMap<(usize, BlockId), String>;

enum Register {
    Phi(usize, BlockId),
    Computed(ValueId),
}

pub fn choose(function: &Function, locals: &[Local], reaching: &[Reaching]) -> (Spellings, Phis) {
    let body = function.body;
    let mut gone: FxHashSet<_> = locals.iter().map(|local| local.address).collect();
    gone.extend(reaching.iter().flat_map(|it| &it.loads).map(|it| it.result));
    let instructions = body.blocks.values().flat_map(|block| &block.instructions);
    let allocas = instructions.filter(|it| matches!(it.operation, Operation::Alloca { .. }));
    let mut named: FxHashSet<_> = allocas.filter_map(|it| it.result).collect();
    named.extend(&body.params);

    let mut registers = Vec::new();
    for (index, (local, reaching)) in locals.iter().zip(reaching).enumerate() {
        let own = body.values[local.address].name.as_str();
        let own = own.map(|name| name.strip_suffix(".addr").unwrap_or(name));
        let stem = local.name.or(own).unwrap_or("local");
        for &(block, _) in &reaching.phis {
            registers.push((body.blocks[block].span, stem, Register::Phi(index, block)));
        }
        for event in &local.events {
            if let Access::Store(Operand::Value(value), _) = event.access
                && local.name.is_some()
                && !named.contains(&value)
                && gone.insert(value)
            {
                registers.push((event.span, stem, Register::Computed(value)));
            }
        }
    }
    registers.sort_by_key(|(span, ..)| span.start);

    let kept = body.values.iter().filter(|(id, _)| !gone.contains(id));
    let mut taken: FxHashSet<_> = kept.map(|(_, value)| value.name.clone()).collect();
    taken.extend(body.blocks.values().map(|block| block.name.clone()));
    let mut counts = FxHashMap::<_, usize>::default();
    for (_, stem, _) in &registers {
        *counts.entry(*stem).or_default() += 1;
    }
    let mut suffixes = FxHashMap::default();
    let (mut spellings, mut phis) = (Spellings::default(), Phis::default());
    for (_, stem, register) in registers {
        let is_alone = counts[stem] == 1 && matches!(register, Register::Computed(_));
        let numbers = suffixes.entry(stem).or_insert(0usize..);
        let numbered = numbers.map(|number| Name::from(&*format!("{stem}.{number}")));
        let mut names = is_alone.then(|| stem.into()).into_iter().chain(numbered);
        let name = names.find(|name| taken.insert(name.clone()));
        let name = format!("%{}", name.expect("numbers do not run out"));
        match register {
            Register::Phi(index, block) => phis.insert((index, block), name),
            Register::Computed(value) => spellings.insert(value, name),
        };
    }
    (spellings, phis)
}
