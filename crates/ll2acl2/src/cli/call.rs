//! The call that `run` makes and that `link` describes.

use ll2acl2::run;

use crate::failure::{Failure, Status};

#[derive(clap::Args)]
pub struct Call {
    /// One for each parameter of the function
    #[arg(value_name = "ARG", allow_negative_numbers = true)]
    pub arguments: Vec<String>,
    /// The function to run [default: main, or the only function]
    #[arg(long, value_name = "F")]
    pub entry: Option<String>,
    /// Fill memory first, as in 0x8000:i64=20,-1,399 or @limit:i32=7 (may be repeated)
    #[arg(long, value_name = "ADDRESS:TYPE=VALUES")]
    pub store: Vec<String>,
}

impl Call {
    pub fn options(&self) -> run::Options {
        let mut options = run::Options::default();
        options.function = self.entry.clone();
        options.arguments = self.arguments.clone();
        options.stores = self.store.clone();
        options
    }
}

pub fn wrong_usage(error: run::Error) -> Failure {
    Failure::new(Status::Usage, error.to_string())
}
