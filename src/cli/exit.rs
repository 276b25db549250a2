//! How a subcommand ends, and the exit status for it.

use std::process::ExitCode;

use eppspec_protocol::yaml::InputError;

use super::terminal;

/// The verdict of a subcommand that did its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Passed,
    Finding,
}

impl Outcome {
    pub fn passed_if(passed: bool) -> Self {
        if passed { Self::Passed } else { Self::Finding }
    }
}

/// Why there is no verdict.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Bad usage or input: exit status 2.
    #[error("{}", .0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
    Input(Vec<InputError>),
    /// The target cannot be reached: exit status 3.
    #[error("{0}")]
    Unreachable(String),
}

impl Error {
    pub fn usage(message: impl Into<String>) -> Self {
        InputError::new(message).into()
    }
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self::Input(vec![error])
    }
}

pub(super) fn conclude(result: Result<Outcome, Error>) -> ExitCode {
    ExitCode::from(match result {
        Ok(Outcome::Passed) => 0,
        Ok(Outcome::Finding) => 1,
        Err(Error::Input(errors)) => {
            errors.iter().for_each(terminal::complain);
            2
        }
        Err(Error::Unreachable(cause)) => {
            terminal::complain(&InputError::new(cause));
            3
        }
    })
}
