//! Judges what the main loop could not pass at a glance, and describes a fault.

use ll2acl2_model::conditions::{Allocation, Need, Rule};

use super::cell::{Cell, Tag, TagKind};
use super::code::{Instruction, Owner, Rare};
use super::objects::Home;
use super::{Checker, End};
use crate::Trap;
use crate::code::Slot;
use crate::fault::{BadAccess, Caller, Event, Fault, Leak, Object, ObjectKind, Problem, Source};
use crate::memory::PAGE;

/// A fault keeps this many of the innermost calls, and as many of the outermost.
const CALLERS_KEPT: usize = 8;

impl Checker {
    /// The object that a pointer came from, or else the exposed one at its address.
    pub(super) fn object_of(&self, pointer: &Cell) -> Tag {
        if pointer.object != Tag::NONE {
            return pointer.object;
        }
        let exposed = self.objects.at(pointer.bits).filter(|it| it.is_exposed);
        exposed.map_or(Tag::NONE, |it| it.tag)
    }

    #[inline(never)]
    pub(super) fn access(
        &self,
        slot: Slot,
        size: u64,
        align: u64,
        is_write: bool,
    ) -> Result<(), End> {
        let pointer = self.cell(slot);
        let (address, stray) = (
            pointer.bits,
            (pointer.poison != 0).then(|| pointer.origin.kind()),
        );
        let has_strayed = stray == Some(TagKind::Outside);
        if size == 0 {
            return Ok(());
        } else if pointer.undefined != 0 && !has_strayed && stray != Some(TagKind::FromNull) {
            return Err(self.undefined(slot, Need::Address));
        }
        let mut tag = self.object_of(pointer);
        let is_null = stray == Some(TagKind::FromNull) || tag == Tag::NONE && address < PAGE as u64;
        let is_wild = tag == Tag::NONE;
        if is_wild {
            tag = self
                .objects
                .nearest_exposed(address)
                .map_or(tag, |it| it.tag);
        }
        let object = self.objects.entry(tag);
        let offset = address.wrapping_sub(object.base);
        let why = if is_null {
            BadAccess::Null
        } else if is_wild
            && !object.holds(address)
            && self.objects.at(address).is_some_and(|it| it.is_alive)
        {
            tag = self.objects.at(address).map_or(tag, |it| it.tag);
            BadAccess::NotExposed
        } else if tag == Tag::NONE {
            BadAccess::NoObject
        } else if object.tag != tag || !object.is_alive {
            BadAccess::Dead
        } else if offset >= object.size || size > object.size - offset {
            BadAccess::Outside
        } else if has_strayed {
            BadAccess::Strayed
        } else if object.open[usize::from(is_write)] == 0 {
            BadAccess::ReadOnly
        } else if address % align != 0
            && (offset % align != 0 || !self.is_free_to_align(object.home))
        {
            BadAccess::Misaligned(align)
        } else {
            return Ok(());
        };
        Err(self.fault(Problem::Access {
            why,
            address,
            size,
            is_write,
            object: self.describe(tag).filter(|_| !is_null),
            strayed: self.event(pointer.origin).filter(|_| has_strayed),
        }))
    }

    fn is_free_to_align(&self, home: Home) -> bool {
        match home {
            Home::Global(index) => self.annotated.globals[index].has_free_alignment,
            Home::Stack(local) => matches!(
                self.code.locals[local as usize].1,
                Allocation::Local {
                    has_free_alignment: true,
                    ..
                }
            ),
            _ => false,
        }
    }

    /// A test on undefined bits decides nothing, but a plain run cannot divide what they happen to be.
    #[cold]
    pub(super) fn require(&self, slot: Slot, rule: Rule) -> Result<(), End> {
        match self.cell(slot).undefined {
            0 => Err(self.fault(Problem::Broken(rule))),
            _ if rule == Rule::QuotientFits => Err(self.fault(Problem::Broken(rule))),
            _ => Ok(()),
        }
    }

    /// A constant expression in a phi or a branch has no statement to hold its conditions.
    #[cold]
    pub(super) fn bad_division(&self, trap: &Trap) -> End {
        self.fault(Problem::Broken(match trap {
            Trap::DivisionByZero => Rule::NonzeroDivisor,
            _ => Rule::QuotientFits,
        }))
    }

    pub(super) fn disjoint(&self, ranges: [Slot; 3], may_be_equal: bool) -> Result<(), End> {
        let [to, from, size] = ranges.map(|it| self.cell(it).bits);
        if to.abs_diff(from) >= size || to == from && may_be_equal {
            return Ok(());
        }
        let object = self.describe(self.object_of(self.cell(ranges[0])));
        Err(self.fault(Problem::Overlap {
            to,
            from,
            size,
            object,
        }))
    }

    pub(super) fn freeable(&self, slot: Slot) -> Result<(), End> {
        let pointer = self.cell(slot);
        let has_strayed = pointer.poison != 0 && pointer.origin.kind() == TagKind::Outside;
        if pointer.undefined != 0 && !has_strayed {
            return Err(self.undefined(slot, Need::Address));
        }
        let (address, tag) = (pointer.bits, self.object_of(pointer));
        let object = self.objects.entry(tag);
        let is_block = object.home == Home::Heap && object.base == address && object.is_alive;
        match address == 0 || is_block {
            true if has_strayed => Err(self.undefined(slot, Need::Address)),
            true => Ok(()),
            false => Err(self.fault(Problem::Free {
                address,
                object: self.describe(tag),
            })),
        }
    }

    #[cold]
    pub(super) fn undefined(&self, slot: Slot, need: Need) -> End {
        let Cell { poison, origin, .. } = *self.cell(slot);
        let source = match (poison != 0, origin.kind()) {
            (is_poison, _) if is_poison != origin.is_poison() || origin == Tag::NONE => {
                Source::Unknown { is_poison }
            }
            (_, TagKind::Object) => {
                let object = self.describe(origin);
                object.map_or(Source::Unknown { is_poison: false }, Source::Unset)
            }
            (is_poison, _) => match (self.cause(origin), self.event(origin)) {
                (Some((cause, operands)), made) => Source::Poison {
                    cause,
                    operands,
                    made,
                },
                (None, made) => Source::Constant { is_poison, made },
            },
        };
        self.fault(Problem::Undefined(need, source))
    }

    fn fault(&self, problem: Problem) -> End {
        let mut places = self.places().filter_map(|it| self.event(it));
        let entered = self.calls.iter().rev().map(|call| call.pc as usize);
        let in_library = [self.pc]
            .into_iter()
            .chain(entered)
            .map(|pc| &self.code.sites[pc]);
        let in_library = in_library.take_while(|site| site.owner == Owner::Library);
        let procedures = &self.program.procedures;
        let is_named = |id: &_| !procedures[*id].is_dispatcher;
        let at = places.next().unwrap_or_else(|| self.at_entry());
        let fault = Fault {
            problem,
            at,
            callers: callers(at, places),
            library: in_library
                .map(|site| site.procedure)
                .filter(is_named)
                .last(),
        };
        self.stop(Trap::Undefined(Box::new(fault)))
    }

    /// For a fault outside all of the program's instructions, as in the arguments of the run.
    fn at_entry(&self) -> Event {
        let procedure = self.code.sites[0].procedure;
        Event {
            procedure,
            span: self.program.procedures[procedure].span,
            step: self.step(),
        }
    }

    pub(super) fn event(&self, moment: Tag) -> Option<Event> {
        let site = self.code.sites.get(moment.index())?;
        let is_place = moment.kind() != TagKind::Object && site.owner != Owner::Library;
        is_place.then(|| Event {
            procedure: site.procedure,
            span: site.span,
            step: moment.step(self.step()),
        })
    }

    fn describe(&self, tag: Tag) -> Option<Object> {
        let entry = Some(self.objects.entry(tag)).filter(|_| tag != Tag::NONE)?;
        let (is_current, mut born) = (entry.tag == tag, self.event(entry.born));
        if let (Some(born), false) = (&mut born, is_current) {
            born.step = tag.step(self.step());
        }
        let ended = self.event(entry.ended).filter(|_| is_current);
        let is_in_frame = self.objects.at(entry.base).is_some_and(|it| it.tag == tag);
        let is_dropped = ended.is_some()
            && matches!(
                self.code.instructions[entry.ended.index()],
                Instruction::Rare(index) if matches!(self.code.rare[index as usize], Rare::SetStack(_))
            );
        Some(Object {
            kind: self.kind(entry.home),
            address: is_current.then_some(entry.base),
            size: entry.size,
            born,
            ended,
            has_returned: !is_in_frame && !is_dropped,
        })
    }

    pub(super) fn kind(&self, home: Home) -> ObjectKind {
        match home {
            Home::Global(index) => ObjectKind::Global(index),
            Home::Given => ObjectKind::Given,
            Home::Heap => ObjectKind::Heap,
            Home::NoArguments => ObjectKind::Arguments,
            Home::Stack(local) => match self.code.locals[local as usize] {
                (procedure, Allocation::Local { value, .. }) => ObjectKind::Local(procedure, value),
                _ => ObjectKind::Arguments,
            },
        }
    }

    /// The heap blocks that are alive, by the call that made them.
    pub fn leaks(&self) -> Vec<Leak> {
        let mut leaks = std::collections::BTreeMap::new();
        for block in self.objects.heap().filter(|block| block.is_alive) {
            let Some(first) = self.event(block.born) else {
                continue;
            };
            let leak = leaks.entry(first.span).or_insert(Leak {
                first,
                blocks: 0,
                bytes: 0,
            });
            leak.blocks += 1;
            leak.bytes += block.size;
        }
        leaks.into_values().collect()
    }
}

fn callers(mut inner: Event, calls: impl Iterator<Item = Event>) -> Vec<Caller> {
    let mut callers: Vec<Caller> = Vec::new();
    for call in calls {
        let callee = std::mem::replace(&mut inner, call).procedure;
        match callers.last_mut() {
            Some(last) if (last.call.span, last.callee) == (call.span, callee) => last.times += 1,
            _ => callers.push(Caller {
                call,
                callee,
                times: 1,
            }),
        }
        if callers.len() > 2 * CALLERS_KEPT {
            callers.remove(CALLERS_KEPT);
        }
    }
    callers
}
