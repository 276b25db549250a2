//! Drop-time and steady load for EPP servers, on goose. See `docs/load.md`.
//!
//! A [`LoadFile`] and a target make a [`Job`]. Its fleet of accounts and sessions logs in, goose runs one user per
//! session, an audit asks the registry what it kept, and the tally of all that is judged into a [`Report`].

mod attack;
mod audit;
mod clock;
mod error;
mod file;
mod fleet;
mod job;
mod operation;
mod progress;
mod report;
mod staging;
mod stop;
mod tally;
mod users;
mod worker;

pub use error::Error;
pub use file::{BUNDLED, LoadFile, Overrides};
pub use fleet::has_many_loopback_addresses;
pub use job::Job;
pub use report::Report;

/// The locustfile for the master that workers join.
pub const LOCUSTFILE: &str = include_str!("../locustfile.py");
