//! Why a run did not take place.

use eppspec_protocol::yaml::InputError;
use eppspec_protocol::{control, transport};

/// Why there is no report.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    /// The files, the flags or this machine do not allow the run.
    #[error(transparent)]
    Input(#[from] InputError),
    #[error("{0}")]
    Unreachable(String),
}

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        InputError::new(message).into()
    }
}

impl From<transport::Error> for Error {
    fn from(error: transport::Error) -> Self {
        match error.kind() {
            transport::ErrorKind::Setup | transport::ErrorKind::SourceUnavailable => {
                Self::input(error.to_string())
            }
            _ => Self::Unreachable(error.to_string()),
        }
    }
}

impl From<control::Error> for Error {
    fn from(error: control::Error) -> Self {
        match error {
            control::Error::Transport(_) => Self::Unreachable(error.to_string()),
            control::Error::Action(refusal) => Self::input(format!("control refused: {refusal}")),
            control::Error::Broken(_) => Self::input(error.to_string()),
        }
    }
}
