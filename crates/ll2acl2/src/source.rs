//! A program in the terms of its source, as far as debug information tells them.

mod initialiser;
mod item;
mod signature;
mod types;
mod variables;

pub(crate) use item::{Held, Pointer, Reader};
pub use item::{Item, ItemKind};
pub(crate) use signature::Signature;
pub use signature::SourceParameter;
pub(crate) use types::{Shape, Ty, Types};
pub(crate) use variables::{Routine, Variable, is_written};

/// A longer name is left as it is. One of a few bytes can spell gigabytes.
const LONGEST_NAME: usize = 2000;

/// The name that a C++ or Rust symbol has in its source, or `None` for any other symbol.
///
/// ```
/// assert_eq!(ll2acl2::demangle("_ZN5Stack4pushEi").unwrap(), "Stack::push(int)");
/// assert_eq!(ll2acl2::demangle("main"), None);
/// ```
pub fn demangle(symbol: &str) -> Option<String> {
    use std::fmt::Write;
    let symbol = symbol.trim_matches('"');
    let mut name = Bounded(String::new());
    // Rust's older scheme is also C++'s for a variable in a namespace, which reads the same.
    match rustc_demangle::try_demangle(symbol) {
        Ok(rust) if symbol.starts_with('_') => write!(name, "{rust:#}").ok()?,
        _ if symbol.starts_with("_Z") => {
            let parsed = cpp_demangle::Symbol::new(symbol.as_bytes()).ok()?;
            parsed
                .structured_demangle(&mut name, &Default::default())
                .ok()?;
        }
        _ => return None,
    }
    Some(name.0)
}

struct Bounded(String);

impl std::fmt::Write for Bounded {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.0.push_str(text);
        (self.0.len() <= LONGEST_NAME)
            .then_some(())
            .ok_or(std::fmt::Error)
    }
}
