//! Puts a fault into words.

use ll2acl2_eval::fault::{BadAccess, Event, Fault, Object, ObjectKind, Problem, Source};
use ll2acl2_model::conditions::Need;

use super::places::Described;
use super::words::{self, count};
use super::{Finding, FindingKind};
use crate::run::Run;

pub(super) fn explain(run: &Run, fault: &Fault) -> Finding {
    let explainer = Explainer {
        run,
        fault,
        library: fault.library.map(|id| run.function_name(id)),
    };
    match fault.problem {
        Problem::Access {
            why,
            address,
            size,
            is_write,
            ref object,
            strayed,
        } => {
            let access = Access {
                address,
                size,
                is_write,
            };
            let mut finding = explainer.access(why, access, object.as_ref());
            let detour = strayed.filter(|_| why == BadAccess::Strayed);
            let label = "this address lies outside it";
            finding.related.extend(detour.map(|it| run.mark(it, label)));
            finding
        }
        Problem::Free {
            address,
            ref object,
        } => explainer.free(address, object.as_ref()),
        Problem::Overlap {
            to,
            from,
            size,
            ref object,
        } => explainer.overlap(to.abs_diff(from), size, object.as_ref()),
        Problem::Undefined(need, ref source) => explainer.undefined(need, source),
        Problem::Broken(rule) => {
            let (kind, message, label, hint) = words::broken(rule);
            explainer.finding(kind, message, label, hint)
        }
    }
}

struct Explainer<'a> {
    run: &'a Run,
    fault: &'a Fault,
    /// The function of the C library in which it happened.
    library: Option<String>,
}

#[derive(Clone, Copy)]
struct Access {
    address: u64,
    size: u64,
    is_write: bool,
}

impl Access {
    fn noun(self) -> &'static str {
        if self.is_write { "write" } else { "read" }
    }

    /// Such as "write of 4 bytes".
    fn sized(self) -> String {
        format!("{} of {}", self.noun(), count(self.size, "byte"))
    }
}

impl Explainer<'_> {
    fn finding(
        &self,
        kind: FindingKind,
        message: String,
        label: impl Into<String>,
        hint: &str,
    ) -> Finding {
        Finding {
            kind,
            message: match &self.library {
                Some(function) => format!("{message}, in a call of {function}"),
                None => message,
            },
            at: self.run.mark(self.fault.at, label),
            origin: None,
            related: Vec::new(),
            callers: self.run.callers(self.fault),
            hint: hint.into(),
        }
    }

    /// Such as "this writes" or "`strlen` reads".
    fn doing(&self, access: Access) -> String {
        format!(
            "{} {}s",
            self.library.as_deref().unwrap_or("this"),
            access.noun()
        )
    }

    /// Whether the C library was looking for the end of a string.
    fn reads_string(&self) -> bool {
        let name = self.library.as_deref().unwrap_or_default();
        ["str", "stp", "puts", "printf", "ato"]
            .iter()
            .any(|it| name.contains(it))
    }

    fn access(&self, why: BadAccess, access: Access, object: Option<&Object>) -> Finding {
        use FindingKind::*;
        let (doing, sized, address) = (self.doing(access), access.sized(), access.address);
        let Some(object) = object else {
            return match why {
                BadAccess::Null => self.finding(
                    Null,
                    format!("null pointer access: {sized} at address {address:#x}"),
                    format!("{doing} through a null pointer"),
                    "test the pointer against NULL first",
                ),
                _ => self.finding(
                    OutOfBounds,
                    format!("out-of-bounds {sized} at address {address:#x}, where no object lies"),
                    format!("{doing} through a pointer that came from no object"),
                    "a pointer must come from `&`, an array or `malloc`, and not from a number. \
                     For an argument of the run, give an array such as `i32[1,2,3]`",
                ),
            };
        };
        let described = self.run.describe(object);
        let name = &described.name;
        let finding = match why {
            BadAccess::Dead => return self.dead(access, object, described),
            BadAccess::Outside | BadAccess::Strayed if object.kind == ObjectKind::Arguments => {
                return self.missing_argument(described, None);
            }
            BadAccess::ReadOnly => self.finding(
                ReadOnly,
                format!("{sized} to {name}, which is read-only"),
                format!("{doing} to a constant"),
                "string literals and `const` variables cannot be changed. Copy it to an array",
            ),
            BadAccess::Misaligned(align) => self.finding(
                Misaligned,
                format!("misaligned {sized} in {name}: {address:#x} is no multiple of {align}"),
                format!("{doing} at an address that does not suit its type"),
                words::ALIGNMENT,
            ),
            BadAccess::NotExposed => self.finding(
                OutOfBounds,
                format!("out-of-bounds {sized}: a pointer made from a number lands in {name}"),
                format!("{doing} through a pointer that did not come from there"),
                "such a pointer may only reach an object whose address was cast to a number",
            ),
            BadAccess::Strayed => self.finding(
                OutOfBounds,
                format!("out-of-bounds {sized}: the pointer left {name} and came back"),
                format!("{doing} through that pointer"),
                "a pointer may only point into its object or just past its end, even on the way",
            ),
            _ => self.outside(access, object, &described),
        };
        Finding {
            origin: described.birth,
            ..finding
        }
    }

    fn outside(&self, access: Access, object: &Object, described: &Described) -> Finding {
        let (name, size) = (&described.name, object.size);
        let offset = access.address.wrapping_sub(object.address.unwrap_or(0)) as i64;
        let element = described.element.filter(|&each| access.size <= each);
        let place = match element {
            Some(each) => format!(
                "{} at index {}",
                access.noun(),
                offset.div_euclid(each as i64)
            ),
            None => format!("{} at offset {offset}", access.sized()),
        };
        let message = format!(
            "out-of-bounds {place} of {name}, which has {}",
            described.extent(size)
        );
        let side = match u64::try_from(offset) {
            Err(_) => "before the start",
            Ok(offset) if offset == size => "just past the end",
            Ok(offset) if offset < size => "beyond the end",
            Ok(_) => "past the end",
        };
        let hint = match element {
            _ if self.reads_string() && access.is_write => {
                "a string needs room for its final '\\0' too".into()
            }
            _ if self.reads_string() => "a string must end in '\\0' within its array".into(),
            Some(each) if size >= each => format!("its indexes run from 0 to {}", size / each - 1),
            _ if object.kind == ObjectKind::Heap => {
                "`malloc` counts bytes: `n` elements need `n * sizeof *p` of them, \
                and their indexes run from 0 to `n - 1`"
                    .into()
            }
            _ => {
                "a pointer may only reach the object that it came from, whatever lies next to that"
                    .to_owned()
            }
        };
        let label = format!("{} {side} of {}", self.doing(access), definite(name));
        self.finding(FindingKind::OutOfBounds, message, label, &hint)
    }

    /// `used` says what became of it, if that is where it shows.
    fn missing_argument(&self, arguments: Described, used: Option<&str>) -> Finding {
        let label = match (self.library.as_deref(), used) {
            (None, Some(used)) => format!("a value made from that argument {used} here"),
            (reader, _) => format!(
                "{} reads an argument that is not there",
                reader.unwrap_or("this")
            ),
        };
        let finding = self.finding(
            FindingKind::BadCall,
            "a variable argument is read that was not passed, or not at this type".into(),
            label,
            "each conversion of a format, and each `va_arg`, needs an argument of its own type",
        );
        Finding {
            origin: arguments.birth.filter(|it| it.span != finding.at.span),
            ..finding
        }
    }

    fn dead(&self, access: Access, object: &Object, described: Described) -> Finding {
        let (doing, sized, name) = (self.doing(access), access.sized(), &described.name);
        let extent = described.extent(object.size);
        if object.kind == ObjectKind::Heap {
            let finding = self.finding(
                FindingKind::UseAfterFree,
                format!("use after free: {sized} in {name} of {extent} that was freed"),
                format!("{doing} the block after it was freed"),
                "after `free` or `realloc`, no pointer to the old block may be used, nor a copy",
            );
            return self.with_free(finding, object.ended, described);
        }
        let what = match object.has_returned {
            true => "after return",
            false => "out of scope",
        };
        let finding = self.finding(
            FindingKind::UseAfterReturn,
            format!("use {what}: {sized} in {name}, which does not exist now"),
            format!("{doing} {name} outside its lifetime"),
            "a local variable lasts only to the end of its block. What must last longer belongs \
                to the caller, or on the heap",
        );
        Finding {
            origin: described.birth,
            related: Vec::from_iter(
                object
                    .ended
                    .map(|it| self.run.mark(it, "its lifetime ends here")),
            ),
            ..finding
        }
    }

    fn with_free(&self, finding: Finding, freed: Option<Event>, block: Described) -> Finding {
        Finding {
            origin: freed.map(|it| self.run.mark(it, "it is freed here")),
            related: Vec::from_iter(block.birth),
            ..finding
        }
    }

    fn free(&self, address: u64, object: Option<&Object>) -> Finding {
        const WHOLE: &str =
            "only the very pointer that `malloc`, `calloc` or `realloc` gave may be freed";
        let finding =
            |message, label, hint| self.finding(FindingKind::BadFree, message, label, hint);
        let Some(object) = object else {
            let message = format!("bad free: no heap block starts at address {address:#x}");
            return finding(message, "this pointer came from no block", WHOLE);
        };
        let described = self.run.describe(object);
        let (name, extent) = (&described.name, described.extent(object.size));
        let offset = address.wrapping_sub(object.address.unwrap_or(0)) as i64;
        let finding = match (object.kind, offset) {
            (ObjectKind::Heap, 0) => {
                let finding = finding(
                    format!("double free: {name} of {extent} is freed again"),
                    "the block has been freed already",
                    "free each block once. Setting the pointer to NULL makes a second `free` harmless",
                );
                return self.with_free(finding, object.ended, described);
            }
            (ObjectKind::Heap, _) => finding(
                format!("bad free: the pointer is at offset {offset} of {name} of {extent}"),
                "this is not the start of the block",
                WHOLE,
            ),
            _ => finding(
                format!("bad free: {name} is not on the heap"),
                "this is no heap block",
                WHOLE,
            ),
        };
        Finding {
            origin: described.birth,
            ..finding
        }
    }

    fn overlap(&self, distance: u64, size: u64, object: Option<&Object>) -> Finding {
        let described = object.map(|it| self.run.describe(it));
        let within = described
            .as_ref()
            .map_or(String::new(), |it| format!(" within {}", it.name));
        let (shared, size) = (size - distance, count(size, "byte"));
        let finding = self.finding(
            FindingKind::Overlap,
            format!(
                "overlapping copy of {size}{within}: the source and the destination share {shared}"
            ),
            "this copies bytes over themselves",
            words::OVERLAP,
        );
        Finding {
            origin: described.and_then(|it| it.birth),
            ..finding
        }
    }

    fn undefined(&self, need: Need, source: &Source) -> Finding {
        use FindingKind::{Poison, Uninitialised};
        const SET_IT: &str = "local variables and `malloc`'s blocks do not start at 0. Give each \
            a value before you use it";
        let callee = self.run.callee_name(self.fault.at);
        let used = &match (&self.library, need, callee) {
            (Some(_), ..) => "is needed".into(),
            (_, Need::Argument, Some(callee)) => format!("is passed to {callee}"),
            _ => words::needed(need).to_owned(),
        };
        let (kind, message, origin, hint) = match source {
            Source::Unset(object) => {
                let described = self.run.describe(object);
                if object.kind == ObjectKind::Arguments {
                    return self.missing_argument(described, Some(used));
                }
                let (name, mut birth) = (&described.name, described.birth.clone());
                let hint = match described.is_result {
                    true => "every path through a function with a result must end in `return`",
                    false if self.reads_string() => {
                        "set each character of a string, and its final '\\0', before you use it"
                    }
                    false => SET_IT,
                };
                birth.iter_mut().for_each(|it| match described.is_result {
                    true => it.label += " can end without returning a value",
                    false => it.label += ", and starts with no value",
                });
                let message = match described.is_result {
                    true => format!("{name} was never set, and that uninitialised value {used}"),
                    false => format!("an uninitialised value from {name} {used}"),
                };
                (Uninitialised, message, birth, hint)
            }
            &Source::Constant { is_poison, made } => {
                let (kind, name, what) = match is_poison {
                    true => (Poison, "poison", "a poison value"),
                    false => (Uninitialised, "undef", "an uninitialised value"),
                };
                let origin = made.map(|it| self.run.mark(it, format!("the `{name}` is here")));
                let message = format!("{what} from the constant `{name}` {used}");
                (kind, message, origin, words::OPTIMISED)
            }
            Source::Poison {
                cause,
                operands,
                made,
            } => {
                let (cause, hint) = words::poison(*cause, operands);
                let origin = made.map(|it| self.run.mark(it, cause.clone()));
                (
                    Poison,
                    format!("{cause}, and the poison value {used}"),
                    origin,
                    hint,
                )
            }
            Source::Unknown { is_poison: true } => {
                let hint =
                    "poison is the result of an operation that is not defined for its operands";
                (Poison, format!("a poison value {used}"), None, hint)
            }
            Source::Unknown { .. } => (
                Uninitialised,
                format!("an uninitialised value {used}"),
                None,
                SET_IT,
            ),
        };
        let label = match &self.library {
            Some(function) => format!("{function} needs the value"),
            None => format!("here the value {used}"),
        };
        Finding {
            origin,
            ..self.finding(kind, message, label, hint)
        }
    }
}

/// For an object that the message has already brought up.
fn definite(name: &str) -> &str {
    if name == "a heap block" {
        "the block"
    } else {
        name
    }
}
