//! Why a command failed, and its exit status.

use std::process::ExitCode;

pub type Outcome<T = ()> = Result<T, Failure>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Refused = 1,
    Usage = 2,
    Trapped = 3,
    Acl2 = 4,
}

#[derive(Debug)]
pub struct Failure {
    status: Status,
    /// `None` once the user has been told.
    message: Option<String>,
}

impl Failure {
    pub fn new(status: Status, message: impl Into<String>) -> Self {
        Self {
            status,
            message: Some(message.into()),
        }
    }

    pub fn reported(status: Status) -> Self {
        Self {
            status,
            message: None,
        }
    }

    pub fn report(self) -> Status {
        if let Some(message) = self.message {
            crate::report::error(&message);
        }
        self.status
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

/// The outcome of a command that went on after each failure.
pub fn worst(statuses: impl IntoIterator<Item = Option<Status>>) -> Outcome {
    statuses
        .into_iter()
        .flatten()
        .max()
        .map_or(Ok(()), |status| Err(Failure::reported(status)))
}
