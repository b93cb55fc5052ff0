//! Calls, their outcomes and states as ACL2 text, in the vocabulary of the runtime books.

use ll2acl2_model::{HaltReason, address_map};
use num_bigint::BigUint;

use crate::layout::Page;
use crate::term::{Style, Term};

/// ACL2 recurses on the bindings of a `let*`, so more than this many are nested in groups.
const MOST_BINDINGS: usize = 64;
/// A run of bytes goes on across this many zeros.
const LONGEST_GAP: u64 = 16;
/// Up to this many bytes are written as one number.
const LONGEST_WORD: usize = 8;
const BYTES_PER_ROW: usize = 12;
const ADDRESSES_PER_ROW: usize = 4;

/// Bytes that lie side by side, and the address of the first.
pub type Segment = (u64, Vec<u8>);

pub struct Call<'a> {
    pub driver: &'a str,
    pub arguments: &'a [BigUint],
    /// Written over the initial state, in order.
    pub stores: &'a [Segment],
    /// The drivers that run the constructors before the call, and the destructors after it.
    pub start_up: Option<&'a str>,
    pub shut_down: Option<&'a str>,
}

#[derive(Clone, Copy)]
pub enum Halt {
    Exit(i32),
    Other(HaltReason),
}

pub struct Outcome<'a> {
    pub result: Option<&'a BigUint>,
    pub halt: Option<Halt>,
    pub output: &'a [u8],
}

pub struct State<'a> {
    pub retval: BigUint,
    pub stack: u64,
    pub frame: u64,
    /// Innermost first.
    pub saved_frames: Vec<u64>,
    pub heap: u64,
    pub memory: Vec<Segment>,
    pub output: &'a [u8],
    pub halt: Option<Halt>,
}

impl<'a> Call<'a> {
    /// A term for the state after the call.
    pub fn print(&self) -> String {
        print(&self.term())
    }

    /// An event that ACL2 accepts if the call has this outcome there.
    pub fn print_assertion(&self, outcome: &Outcome) -> String {
        let has = |name, value| Term::call("equal", [field(name), value]);
        let mut claims = match (outcome.halt, outcome.result) {
            (Some(halt), _) => Vec::from_iter(halt.fields().map(|(key, it)| has(&key[1..], it))),
            (None, Some(result)) => vec![has("retval", Term::number(result))],
            (None, None) => vec![Term::call("not", [field("halt-reason")])],
        };
        if !outcome.output.is_empty() {
            claims.push(has("output", byte_list(outcome.output)));
        }
        let claim = match claims.len() {
            1 => claims.remove(0),
            _ => Term::call("and", claims),
        };
        print(&Term::form(
            Style::Body(1),
            "assert-event",
            [self.followed_by(claim)],
        ))
    }

    /// A form that prints a line of `heading`, and then one list: the result, the reason for
    /// halting, the exit status and the bytes of output.
    pub fn print_report(&self, heading: &str) -> String {
        let fields = ["retval", "halt-reason", "exit-status", "output"].map(field);
        let format = format!("\"~%{heading}~%~f0~%\"");
        let report = Term::call("cw", [format.into(), Term::call("list*", fields)]);
        print(&self.followed_by(report))
    }

    fn term(&self) -> Term<'a> {
        let call_on = |state| {
            let arguments = self.arguments.iter().map(Term::number);
            Term::call(self.driver, arguments.chain([state]))
        };
        let unless_halted = |call| {
            let halted = Term::call("=", [field("halted"), "1".into()]);
            Term::form(Style::If, "if", [halted, "st".into(), call])
        };
        let mut bindings = Vec::new();
        let mut state = Term::call("initial-state", []);
        if !self.stores.is_empty() {
            bindings.extend([Term::pair("st", state), Term::pair("mem", field("mem"))]);
            bindings.extend(memory_bindings(self.stores));
            state = Term::call("update-mem", ["mem".into(), "st".into()]);
        }
        let mut end = match self.start_up {
            Some(start_up) => {
                bindings.push(Term::pair("st", Term::call(start_up, [state])));
                unless_halted(call_on("st".into()))
            }
            None => call_on(state),
        };
        if let Some(shut_down) = self.shut_down {
            bindings.push(Term::pair("st", end));
            end = unless_halted(field(shut_down));
        }
        if bindings.is_empty() {
            end
        } else {
            bind("let*", bindings, end)
        }
    }

    /// In `body`, `st` is the state after the call.
    fn followed_by(&self, body: Term<'a>) -> Term<'a> {
        bind("let", vec![Term::pair("st", self.term())], body)
    }
}

impl State<'_> {
    /// A term that builds the state.
    pub fn print(&self) -> String {
        let mut bindings = vec![Term::pair("mem", "nil".into())];
        bindings.extend(memory_bindings(&self.memory));
        let (retval, stack, frame) = (&self.retval, self.stack, self.frame);
        let fields = [Term::number(retval), hex(stack), hex(frame), "mem".into()];
        let plain = Term::call("st", fields);

        let mut changes = Vec::new();
        if !self.saved_frames.is_empty() {
            let frames = self.saved_frames.iter().map(|frame| format!("#x{frame:x}"));
            changes.push((":saved-frames", quoted_list(frames, ADDRESSES_PER_ROW)));
        }
        if self.heap != address_map::HEAP {
            changes.push((":heap", hex(self.heap)));
        }
        if !self.output.is_empty() {
            let newest_first: Vec<_> = self.output.iter().rev().copied().collect();
            changes.push((":printed", byte_list(&newest_first)));
        }
        changes.extend(self.halt.into_iter().flat_map(Halt::fields));
        if changes.is_empty() {
            return print(&bind("let*", bindings, plain));
        }
        bindings.push(Term::pair("st", plain));
        let changes = changes.into_iter().flat_map(|(key, it)| [key.into(), it]);
        let changed = Term::form(Style::Keywords, "change-state", changes);
        print(&bind("let*", bindings, changed))
    }
}

/// Gathers a memory record, which is in order of address.
pub fn segments(record: impl Iterator<Item = (u64, u8)>) -> Vec<Segment> {
    let mut segments: Vec<Segment> = Vec::new();
    for (address, byte) in record {
        match segments.last_mut() {
            Some((start, bytes)) if address - *start <= bytes.len() as u64 + LONGEST_GAP => {
                bytes.resize((address - *start) as usize, 0);
                bytes.push(byte);
            }
            _ => segments.push((address, vec![byte])),
        }
    }
    segments
}

impl Halt {
    /// The fields of the state that record it, by keyword.
    fn fields<'a>(self) -> impl Iterator<Item = (&'static str, Term<'a>)> {
        let (reason, status) = match self {
            Self::Exit(status) => (HaltReason::Exit, Some(status as u32)),
            Self::Other(reason) => (reason, None),
        };
        let status = status.map(|status| (":exit-status", Term::number(status)));
        std::iter::once((":halt-reason", reason.keyword().into())).chain(status)
    }
}

/// Bindings of `mem` that write each segment in turn.
fn memory_bindings<'a>(segments: &[Segment]) -> Vec<Term<'a>> {
    let write = |(address, bytes): &Segment| {
        let (address, memory) = (hex(*address), "mem".into());
        let written = if bytes.len() <= LONGEST_WORD {
            let word = Term::number(BigUint::from_bytes_le(bytes));
            Term::call("wr.n", [Term::number(bytes.len()), address, word, memory])
        } else {
            Term::call("wr-bytes", [address, byte_list(bytes), memory])
        };
        Term::pair("mem", written)
    };
    let mut bindings: Vec<_> = segments.iter().map(write).collect();
    while bindings.len() > MOST_BINDINGS {
        let mut rest = std::mem::take(&mut bindings).into_iter();
        while rest.len() > 0 {
            let group = rest.by_ref().take(MOST_BINDINGS).collect();
            bindings.push(Term::pair("mem", bind("let*", group, "mem".into())));
        }
    }
    bindings
}

fn bind<'a>(operator: &'a str, bindings: Vec<Term<'a>>, body: Term<'a>) -> Term<'a> {
    let bindings = Term::list(Style::Column, bindings);
    Term::form(Style::Body(2), operator, [bindings, body])
}

fn field(name: &str) -> Term<'_> {
    Term::call(name, ["st".into()])
}

fn hex<'a>(address: u64) -> Term<'a> {
    format!("#x{address:x}").into()
}

fn byte_list<'a>(bytes: &[u8]) -> Term<'a> {
    quoted_list(bytes.iter().map(u8::to_string), BYTES_PER_ROW)
}

/// There may be millions of items, so a whole row is one atom.
fn quoted_list<'a>(mut items: impl ExactSizeIterator<Item = String>, per_row: usize) -> Term<'a> {
    let mut rows = Vec::new();
    while items.len() > 0 {
        rows.push(Vec::from_iter(items.by_ref().take(per_row)).join(" "));
    }
    if let [row] = rows.as_slice() {
        return format!("'({row})").into();
    }
    let rows = rows.into_iter().map(Term::from);
    Term::call("quote", [Term::list(Style::Column, rows)])
}

fn print(term: &Term) -> String {
    let mut page = Page::default();
    page.term(term, 0);
    page.text
}
