//! The conditions of checked runs, found for the model's own statements.

use cranelift_entity::{EntityRef, SecondaryMap};
use ll2acl2_model::conditions::{AnnotatedProcedure, Condition, ENTRY, Flow};
use ll2acl2_model::{Action, BlockId, Expr, Procedure, Span, VarId, VarName};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub(crate) struct Conditions<'a> {
    /// Those of the parameters.
    pub on_entry: Vec<&'a Condition>,
    by_instruction: FxHashMap<Span, Vec<&'a Condition>>,
    /// Variables that the annotation made, which the model lacks or numbers otherwise.
    helpers: FxHashMap<VarId, &'a Expr>,
    /// The phis that get `undef` from a block.
    pub unset_phis: FxHashSet<(BlockId, VarId)>,
    /// The instructions that read `undef`.
    pub reading_unset: FxHashSet<Span>,
    pub uses: SecondaryMap<VarId, u32>,
}

impl<'a> Conditions<'a> {
    pub fn new(procedure: &Procedure, annotated: &'a AnnotatedProcedure, flow: &'a Flow) -> Self {
        let mut own = Self::default();
        let mut unset = FxHashSet::default();
        let is_helper = |var: VarId| {
            matches!(annotated.vars[var].name, VarName::Helper(_))
                && !procedure.params.contains(&var)
        };
        for (id, node) in &flow.nodes {
            let mut has_begun = id != ENTRY;
            for statement in &node.statements {
                let span = statement.origin.span;
                has_begun |= span != procedure.span && statement.origin.begins_instruction;
                match &statement.action {
                    Action::Check(condition) => match **condition {
                        Condition::Undefined { var, .. } if is_helper(var) => _ = unset.insert(var),
                        _ if !has_begun && span == procedure.span => own.on_entry.push(condition),
                        _ => own.by_instruction.entry(span).or_default().push(condition),
                    },
                    Action::Let(var, value) if is_helper(*var) => {
                        own.helpers.insert(*var, value);
                    }
                    _ => {}
                }
                statement.action.each_expr(&mut |expr| {
                    expr.each_var(&mut |var| {
                        if unset.contains(&var) {
                            own.reading_unset.insert(span);
                        }
                    });
                });
            }
            node.each_use(&mut |var| own.uses[var] += 1);
            node.each_own_use(&mut |var| {
                if unset.contains(&var) {
                    own.reading_unset.insert(node.origin.span);
                }
            });
            for arc in node.exit.arcs() {
                for (&phi, arg) in flow.nodes[arc.target].params.iter().zip(&arc.args) {
                    if matches!(arg, Expr::Var(var) if unset.contains(var)) {
                        own.unset_phis.insert((BlockId::new(id.index()), phi));
                    }
                }
            }
        }
        own
    }

    pub fn of(&self, instruction: Span) -> &[&'a Condition] {
        self.by_instruction.get(&instruction).map_or(&[], |it| it)
    }

    /// A condition's term over the registers alone.
    pub fn expand(&self, expr: &Expr) -> Expr {
        match expr {
            Expr::Var(var) => (self.helpers.get(var)).map_or(expr.clone(), |it| self.expand(it)),
            Expr::Apply(op, operands) => {
                Expr::Apply(*op, operands.iter().map(|it| self.expand(it)).collect())
            }
            other => other.clone(),
        }
    }
}
