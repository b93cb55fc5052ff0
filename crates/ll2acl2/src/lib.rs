//! Translates LLVM text to an ACL2 book, after Hardin, Davis, Greve and McClurg, "Development of a
//! Translator from LLVM to ACL2" (2014). The library does no I/O.
//!
//! ```
//! let llvm = "define i32 @twice(i32 %x) {\n  %y = add i32 %x, %x\n  ret i32 %y\n}";
//! let translation = ll2acl2::translate(llvm, &ll2acl2::Options::default()).unwrap();
//! assert!(translation.book().contains("(%y (bits (+ %x %x) 31 0))"));
//! ```

pub mod cfg;
pub mod permalink;
mod proofs;
mod translation;

pub use ll2acl2_ir::{Diagnostic, Severity, Span, check_syntax, decode};
pub use translation::{Options, Translation, translate};

/// Parses and verifies a module. Gives its warnings, or else its errors.
pub fn check(text: &str) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
    ll2acl2_ir::check(text).map(|checked| checked.warnings)
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
mod manual {}
