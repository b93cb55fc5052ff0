//! Chooses the data layout, and warns where an assumed one may not be the target's.

use ll2acl2_syntax::ast;

use super::{Checker, Result, fail};
use crate::target::Target;
use crate::{DataLayout, Diagnostic, Span, TypeId};

/// What x86-64, AArch64 and RISC-V 64 share. LLVM's own default aligns `i64` to 4 bytes, as no
/// 64-bit target does, and would misplace the fields of an excerpt that was compiled for one.
const ASSUMED_LAYOUT: &str = "e-i64:64-i128:128";

const ADD_LAYOUT: &str = "add the `target datalayout` line that the compiler printed";

impl Checker<'_> {
    pub(super) fn choose_layout(
        &mut self,
        tree: &ast::Module,
        imposed: Option<&DataLayout>,
    ) -> Result<()> {
        self.module.target = Target::named(tree.triple.as_ref().map_or("", |(triple, _)| triple));
        let written = tree
            .data_layout
            .as_ref()
            .filter(|(text, _)| !text.is_empty());
        self.module.layout = match (imposed, written) {
            (Some(layout), _) => {
                let mut layout = layout.clone();
                (
                    layout.program_space,
                    layout.alloca_space,
                    layout.global_space,
                ) = (0, 0, 0);
                layout
            }
            (None, Some((text, span))) => text.parse().or_else(|part: String| {
                let part: String = part.escape_default().take(40).collect();
                fail(
                    *span,
                    format!("`{part}` is not a valid part of a data layout"),
                )
            })?,
            (None, None) => {
                self.layout_is_assumed = true;
                if let Some((_, span)) = &tree.triple
                    && !self.module.target.is_64_bit_little_endian
                {
                    self.warn_of_assumed_layout(*span, "this target may differ");
                }
                ASSUMED_LAYOUT.parse().expect("the assumed layout is valid")
            }
        };
        Ok(())
    }

    /// Notes that the program depends on where the fields of `ty` lie.
    pub(super) fn rely_on_layout(&mut self, ty: TypeId, span: Span) {
        if self.layout_is_assumed && self.module.types.shape(ty).widely_padded {
            self.warn_of_assumed_layout(span, "the padding in this type depends on that");
        }
    }

    fn warn_of_assumed_layout(&mut self, span: Span, risk: &str) {
        self.layout_is_assumed = false;
        let title = format!(
            "with no data layout, the model is 64-bit, little-endian and naturally aligned; {risk}"
        );
        self.warnings
            .push(Diagnostic::warning(span, title).with_hint(ADD_LAYOUT));
    }
}
