//! The fast code: the exact code without its empty steps, and with common runs of instructions
//! fused into one.
//!
//! Fast code counts steps only when it jumps. On arriving anywhere it pays for all the steps up to
//! the next instruction that always jumps, and a branch that leaves sooner gets the rest back.

use crate::code::{Code, Instruction, Pc};

pub(crate) struct FastCode {
    pub instructions: Vec<Instruction>,
    /// The first and the last exact instruction that each one stands for.
    pub origins: Vec<(Pc, Pc)>,
    /// One for each exact instruction.
    pub entries: Vec<Entry>,
    /// The most empty steps in a row. A jump passes them before it looks at its fuel.
    pub overrun: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    /// Where the fast code takes over, or `INSIDE`.
    pub pc: Pc,
    /// The steps from here through the next instruction that always jumps.
    pub steps_ahead: u32,
}

/// The exact instruction lies in the middle of a fused one.
pub(crate) const INSIDE: Pc = Pc::MAX;

/// The most instructions that are fused into one.
const LONGEST: usize = 3;

pub(crate) fn fuse(code: &Code) -> FastCode {
    let mut entries = count_steps_ahead(code);
    let is_target = find_targets(code);
    let mut groups = Vec::new();
    let (mut pc, mut empty_steps, mut overrun) = (0, 0, 0);
    while pc < code.exact.len() {
        entries[pc].pc = groups.len() as Pc;
        if matches!(code.exact[pc], Instruction::Nothing) {
            empty_steps += 1;
            overrun = overrun.max(empty_steps);
            pc += 1;
            continue;
        }
        let later = (pc + 1..code.exact.len()).take_while(|&pc| !is_target[pc]);
        let real = later.filter(|&pc| !matches!(code.exact[pc], Instruction::Nothing));
        let mut group: Vec<_> = [pc].into_iter().chain(real).take(LONGEST).collect();
        let parts: Vec<_> = group.iter().map(|&pc| code.exact[pc]).collect();
        group.truncate(join(&parts).1);
        (pc, empty_steps) = (group[group.len() - 1] + 1, 0);
        groups.push(group);
    }

    let retargeted = |pc: usize| {
        let mut instruction = code.exact[pc];
        let refund = match instruction.always_jumps() {
            true => 0,
            false => entries[pc + 1].steps_ahead,
        };
        if let Some(target) = instruction.target_mut() {
            let entry = entries[target.pc as usize];
            target.pc = entry.pc;
            target.cost = entry.steps_ahead as i32 - refund as i32;
        }
        instruction
    };
    let fused = |group: &Vec<usize>| {
        let parts: Vec<_> = group.iter().map(|&pc| retargeted(pc)).collect();
        join(&parts).0
    };
    let origin = |group: &Vec<usize>| (group[0] as Pc, group[group.len() - 1] as Pc);
    FastCode {
        instructions: groups.iter().map(fused).collect(),
        origins: groups.iter().map(origin).collect(),
        entries,
        overrun,
    }
}

/// One instruction for the first few of `parts`, and how many those are. Only the last of them may
/// trap or jump.
fn join(parts: &[Instruction]) -> (Instruction, usize) {
    use Instruction as I;
    match *parts {
        [I::Move(a), I::Move(b), I::Goto(c), ..] => (I::MoveTwoGoto(a, b, c), 3),
        [I::Move(a), I::Move(b), I::Branch(c), ..] => (I::MoveTwoBranch(a, b, c), 3),
        [I::Move(a), I::Move(b), ..] => (I::MoveTwo(a, b), 2),
        [I::Move(a), I::Goto(b), ..] => (I::MoveGoto(a, b), 2),
        [I::Move(a), I::Branch(b), ..] => (I::MoveBranch(a, b), 2),
        [I::InRange(a), I::Branch(b), ..] if a.to == b.condition => (I::InRangeBranch(a, b), 2),
        [I::Compare(a), I::Branch(b), ..] if a.to == b.condition => (I::CompareBranch(a, b), 2),
        [I::AddConstant(a), I::InRange(b), ..] => (I::AddConstantInRange(a, b), 2),
        [I::AddConstant(a), I::Load(b), ..] if a.to == b.address => (I::AddConstantLoad(a, b), 2),
        [I::Affine(a), I::Load(b), ..] if a.to == b.address => (I::AffineLoad(a, b), 2),
        [I::Index(a), I::Load(b), ..] if a.to == b.address => (I::IndexLoad(a, b), 2),
        _ => (parts[0], 1),
    }
}

fn count_steps_ahead(code: &Code) -> Vec<Entry> {
    let mut steps_ahead = 0;
    let backward = code.exact.iter().zip(&code.marks).rev();
    let mut entries: Vec<_> = backward
        .map(|(instruction, mark)| {
            if instruction.always_jumps() {
                steps_ahead = 0;
            }
            steps_ahead += u32::from(mark.begins_step);
            Entry {
                pc: INSIDE,
                steps_ahead,
            }
        })
        .collect();
    entries.reverse();
    entries
}

fn find_targets(code: &Code) -> Vec<bool> {
    let mut is_target = vec![false; code.exact.len()];
    for mut instruction in code.exact.iter().copied() {
        if let Some(target) = instruction.target_mut() {
            is_target[target.pc as usize] = true;
        }
    }
    for switch in &code.switches {
        for pc in switch.arms.iter().map(|arm| arm.1).chain([switch.default]) {
            is_target[pc as usize] = true;
        }
    }
    is_target
}
