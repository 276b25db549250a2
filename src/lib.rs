//! Conformance scenarios for EPP registries.

mod certify;
#[doc(hidden)]
pub mod cli;
#[cfg(fuzzing)]
pub mod fuzzing;
#[doc(hidden)]
pub mod golden;
pub mod report;
mod runner;
mod scenario;
#[doc(hidden)]
pub mod standing;

pub use cli::Error;
pub use eppspec_protocol::{Profile, Target};
pub use eppspec_reference_server::Options as ServerOptions;
pub use report::Report;
pub use runner::Run;
