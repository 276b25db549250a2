//! Conformance scenarios for EPP registries.

#[doc(hidden)]
pub mod cli;
