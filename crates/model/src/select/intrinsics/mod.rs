//! Intrinsics. One that is not listed here becomes a constrained function.

mod float;
mod integer;
mod library;
mod state;

use ll2acl2_ir::{Call, Operand, Type, TypeId};

use super::{Destination, Lowered, Selector, no_model};
use crate::{Expr, Source};

/// A call of an intrinsic. Nothing has checked that its types suit the name.
struct Use<'a> {
    name: &'a str,
    /// The name without `llvm.` and without the types at its end.
    stem: &'a str,
    args: Vec<Operand>,
    result: Option<Destination>,
}

impl Use<'_> {
    fn misfit<T>(&self) -> Lowered<T> {
        no_model(format!(
            "`@{}` at types that it does not have",
            self.name.escape_default()
        ))
    }

    /// The first `N` arguments. Later ones only add poison or hints.
    fn args<const N: usize>(&self) -> Lowered<[Operand; N]> {
        self.args
            .first_chunk()
            .copied()
            .map_or_else(|| self.misfit(), Ok)
    }

    fn result(&self) -> Lowered<Destination> {
        self.result.map_or_else(|| self.misfit(), Ok)
    }
}

/// `None` unless the name is an intrinsic's.
pub(super) fn stem_of(name: &str) -> Option<&str> {
    let name = name.strip_prefix("llvm.")?;
    Some(stem(name.strip_prefix("experimental.").unwrap_or(name)))
}

/// `umul.with.overflow.v2i32` has the stem `umul.with.overflow`.
fn stem(name: &str) -> &str {
    let is_type = |part: &str| {
        let digits = part.trim_start_matches(|letter: char| letter.is_ascii_lowercase());
        let letters = &part[..part.len() - digits.len()];
        !digits.is_empty()
            && matches!(
                letters,
                "i" | "f" | "p" | "v" | "a" | "bf" | "nxv" | "ppcf" | "sl" | "s"
            )
    };
    let length: usize = name
        .split('.')
        .take_while(|part| !is_type(part))
        .map(|part| part.len() + 1)
        .sum();
    &name[..length.saturating_sub(1)]
}

impl Selector<'_, '_> {
    /// False if the name is not one of a modelled intrinsic.
    pub(super) fn intrinsic(
        &mut self,
        name: &str,
        call: &Call,
        result: Option<Destination>,
    ) -> Lowered<bool> {
        let use_of = |stem| Use {
            name,
            stem,
            args: call.args.iter().map(|&(arg, _)| arg).collect(),
            result,
        };
        if let (Source::BuiltIn, Some(stem)) = (self.owner.source, name.strip_prefix("model_")) {
            return self.library_primitive(&use_of(stem));
        }
        let Some(call) = stem_of(name).map(use_of) else {
            return Ok(false);
        };
        if self.state_intrinsic(&call)? {
            return Ok(true);
        }
        let Some(result) = result else {
            return Ok(false);
        };
        let value = match self.integer_intrinsic(&call, result.ty)? {
            None => self.float_intrinsic(&call, result.ty)?,
            value => value,
        };
        value.map_or(Ok(false), |value| self.set(result, value).map(|()| true))
    }

    /// The first `N` arguments, which must all have the type `ty`.
    fn args_of_type<const N: usize>(&self, call: &Use, ty: TypeId) -> Lowered<[Operand; N]> {
        let args = call.args()?;
        if args.iter().all(|&arg| self.type_of(arg) == ty) {
            Ok(args)
        } else {
            call.misfit()
        }
    }

    /// An operation on each lane of `N` arguments that have the result's type.
    fn uniform<const N: usize>(
        &mut self,
        call: &Use,
        ty: TypeId,
        operation: impl Fn([Expr; N]) -> Expr,
    ) -> Lowered<Expr> {
        let args = self.args_of_type(call, ty)?;
        self.lanewise(args, ty, operation)
    }

    /// The type of the first argument, which must have as many lanes as `ty`.
    fn source_type(&self, call: &Use, ty: TypeId) -> Lowered<TypeId> {
        let [first] = call.args()?;
        let source = self.type_of(first);
        if self.lane_count(source) == self.lane_count(ty) {
            Ok(source)
        } else {
            call.misfit()
        }
    }

    /// The lanes of a vector argument whose lanes have the type `ty`.
    fn reduced_lanes(&mut self, call: &Use, vector: Operand, ty: TypeId) -> Lowered<Vec<Expr>> {
        match self.module.types[self.type_of(vector)] {
            Type::Vector { element, .. } if element == ty => self.lanes(vector),
            _ => call.misfit(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::stem;

    #[test]
    fn a_stem_ends_before_the_first_type() {
        assert_eq!(stem("umul.with.overflow.v2i32"), "umul.with.overflow");
        assert_eq!(stem("memcpy.inline.p0i8.p0i8.i64"), "memcpy.inline");
        assert_eq!(stem("log2.f64"), "log2");
        assert_eq!(stem("x86.sse2.pause"), "x86.sse2.pause");
        assert_eq!(stem("i32"), "");
    }
}
