//! Conformance scenarios for EPP registries.

#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod golden;
#[doc(hidden)]
pub mod standing;
