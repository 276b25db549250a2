//! The EPP wire: framing, TLS, transports, commands, responses and the target file.

pub mod control;
pub mod duration;
mod profile;
pub mod text;
pub mod yaml;

pub use profile::Profile;
