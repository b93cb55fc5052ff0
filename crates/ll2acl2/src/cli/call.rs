//! The call that `run` makes and that `link` describes.

use ll2acl2::run;

use crate::failure::{Failure, Status};
use crate::{input::Input, report};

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
    /// Take arguments as the source declares them, as in [1,2] for an int * or {1,2} for a struct
    #[arg(long)]
    pub source_types: bool,
}

impl Call {
    pub fn options(&self) -> run::Options {
        let mut options = run::Options::default();
        options.function = self.entry.clone();
        options.arguments = self.arguments.clone();
        options.stores = self.store.clone();
        options.source_types = self.source_types;
        options
    }

    /// An array that names no type has 64-bit elements, whatever the source says.
    pub fn warn_of_bare_arrays(&self, input: &Input) {
        let is_bare = |text: &String| text.trim_start().starts_with('[');
        let has_types = input.c.is_some() || input.text.contains("!DISubroutineType(");
        if has_types && !self.source_types && self.arguments.iter().any(is_bare) {
            report::note(
                "note: `[...]` has 64-bit elements; with --source-types they follow the parameter's type",
            );
        }
    }
}

pub fn wrong_usage(error: run::Error) -> Failure {
    Failure::new(Status::Usage, error.to_string())
}
