//! Translates LLVM text to an ACL2 book, after Hardin, Davis, Greve and McClurg, "Development of a
//! Translator from LLVM to ACL2" (2014). The library does no I/O.
//!
//! [`translate`] gives the book. A [`Session`] also draws, runs, steps and inspects the module.
//!
//! ```
//! let llvm = "define i32 @twice(i32 %x) {\n  %y = add i32 %x, %x\n  ret i32 %y\n}";
//! let translation = ll2acl2::translate(llvm, &ll2acl2::Options::default()).unwrap();
//! assert!(translation.book().contains("(%y (bits (+ %x %x) 31 0))"));
//! ```

pub mod certify;
pub mod cfg;
mod lines;
mod locate;
pub mod permalink;
mod proofs;
pub mod run;
mod session;
mod source;
mod translation;
mod views;

pub use lines::Lines;
pub use ll2acl2_ir::{Diagnostic, Severity, Span, check_syntax, decode, promote};
pub use ll2acl2_syntax::decode_c;
pub use locate::{Location, Target};
pub use session::{Function, Parameter, Session};
pub use source::{SourceParameter, demangle};
pub use translation::{Options, Translation, translate};
pub use views::Views;

/// Longer input is refused. A later release may raise this.
pub const MAX_INPUT_BYTES: usize = ll2acl2_ir::limits::MAX_INPUT_BYTES;

/// Parses and verifies a module. Gives its warnings, or else its errors.
pub fn check(text: &str) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
    ll2acl2_ir::check(text).map(|checked| checked.warnings)
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
mod manual {}
