//! Turns a procedure's control-flow graph into functions: the paper's stages after alias removal.
//!
//! 1. `cut` ends a node at each halt test and recursive call, and before its terms grow too large.
//! 2. `forest` finds the loops, gives each one header, and puts callees first.
//! 3. `liveness` finds what each node needs; `spill` moves what is too many into `regs`.
//! 4. `slots` decides what each loop carries, and `functions` writes the result.

mod components;
mod cut;
mod forest;
mod functions;
mod liveness;
mod nesting;
mod slots;
mod spill;

pub(crate) use cut::CallKind;
pub use cut::MOST_ARMS;
pub(crate) use nesting::check_nesting;

use cranelift_entity::PrimaryMap;

use crate::flow::Flow;
use crate::{Body, ProcedureId, Var, VarId};
use forest::Forest;
use liveness::Liveness;

/// `def::ung` takes 32 parameters, among them `done`, `regs` and `st`. A block inside a loop may
/// take this many twice over, which stays under GCL's 63.
const MOST_LIVE_VALUES: usize = 28;

type Vars = PrimaryMap<VarId, Var>;

pub(crate) fn shape(
    mut flow: Flow,
    vars: &mut Vars,
    kind_of: impl Fn(ProcedureId) -> CallKind,
) -> Body {
    cut::cut(&mut flow, kind_of);
    let mut takes_registers = false;
    loop {
        let forest = Forest::new(&mut flow, vars);
        let liveness = Liveness::new(&flow, &forest, vars.len());
        let plans = if liveness.overflow.is_empty() {
            slots::plan(&flow, &forest, &liveness)
        } else {
            Err(liveness.overflow.clone())
        };
        match plans {
            Ok(plans) => {
                return functions::build(flow, vars, &forest, &liveness, &plans, takes_registers);
            }
            Err(overflow) => {
                spill::spill(&mut flow, vars, &overflow);
                takes_registers = true;
            }
        }
    }
}
