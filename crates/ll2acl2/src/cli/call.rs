//! The call that `run` makes and that `link` describes.

use ll2acl2_eval::{InputError, Invocation, find_entry};
use ll2acl2_model::{ProcedureId, Program};

use crate::failure::{Failure, Outcome, Status};

#[derive(clap::Args)]
pub struct Call {
    /// One for each parameter of the function
    #[arg(value_name = "ARG", allow_negative_numbers = true)]
    pub arguments: Vec<String>,
    /// The function to run [default: main, or the only function]
    #[arg(long, value_name = "F")]
    pub entry: Option<String>,
    /// Fill memory first, as in 0x8000:i64=20,-1,399 (may be repeated)
    #[arg(long, value_name = "ADDRESS:TYPE=VALUES")]
    pub store: Vec<String>,
}

impl Call {
    pub fn procedure(&self, program: &Program) -> Outcome<ProcedureId> {
        find_entry(program, self.entry.as_deref()).map_err(wrong_usage)
    }

    pub fn invocation(&self, program: &Program) -> Outcome<Invocation> {
        Invocation::parse(
            program,
            self.procedure(program)?,
            &self.arguments,
            &self.store,
        )
        .map_err(wrong_usage)
    }
}

fn wrong_usage(error: InputError) -> Failure {
    Failure::new(Status::Usage, error.message)
}
