//! The control interface: what a registry's back office does and EPP cannot.

pub mod action;
mod client;

pub use client::{Client, Error};
