//! A reference EPP registry: the .it profile and the plain RFCs.

#[allow(dead_code)]
mod dns;
pub mod registry;

pub use dns::RealDns;
