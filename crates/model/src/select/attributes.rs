//! The attributes of a function that change what its body means. None of them has a model.

use ll2acl2_ir::Function;

use super::{Lowered, Selector, no_model};
use crate::flow::Flow;
use crate::{Expr, Op, Width};

/// Each names a function that the compiler is yet to add calls of.
const HOOKS: [&str; 4] = [
    "instrument-function-entry",
    "instrument-function-entry-inlined",
    "instrument-function-exit",
    "instrument-function-exit-inlined",
];

impl Selector<'_, '_> {
    pub(super) fn check_hooks(&mut self, function: &Function) -> Lowered<()> {
        // The system's own hooks only count or do nothing.
        for hook in HOOKS
            .into_iter()
            .filter_map(|key| function.text_attribute(key))
        {
            let mut globals = self.module.globals.values();
            let is_defined = self.shared.hooks.entry(hook.to_owned()).or_insert_with(|| {
                globals.any(|it| it.name.as_str() == Some(hook) && !it.is_declaration())
            });
            if *is_defined {
                let hook = hook.escape_default();
                return no_model(format!("instrumentation that calls `@{hook}`"));
            }
        }
        Ok(())
    }

    /// Flushing a result to zero is only ever allowed, but a mode may require it of operands.
    pub(super) fn check_denormal_mode(&mut self, function: &Function, flow: &Flow) -> Lowered<()> {
        let general = function.text_attribute("denormal-fp-math");
        let single = function.text_attribute("denormal-fp-math-f32").or(general);
        let (general, single) = (flushes_operands(general), flushes_operands(single));
        if !general && !single {
            return Ok(());
        }
        let flushes = |width: Width| if width == 32 { single } else { general };
        for statement in flow.nodes.values().flat_map(|node| &node.statements) {
            let mut is_affected = false;
            statement.action.each_expr(&mut |expr| {
                expr.walk(&mut |part| {
                    if let Expr::Apply(
                        Op::Float(_, from) | Op::FCmp(_, from) | Op::FpConvert { from, .. },
                        _,
                    ) = part
                    {
                        is_affected |= flushes(*from);
                    }
                });
            });
            if is_affected {
                self.origin.span = statement.origin.span;
                return no_model(
                    "float arithmetic in a denormal mode that reads tiny operands as zero",
                );
            }
        }
        Ok(())
    }
}

/// A mode is `OUTPUT,INPUT`, or one word for both. `dynamic` follows the environment, which is IEEE's.
fn flushes_operands(mode: Option<&str>) -> bool {
    let input = mode.and_then(|mode| mode.rsplit(',').find(|part| !part.is_empty()));
    input.is_some_and(|input| !["ieee", "dynamic"].contains(&input))
}
