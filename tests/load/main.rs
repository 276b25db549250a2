//! `eppspec load`, as a user runs it.

#[path = "../common/browser.rs"]
mod browser;
mod distributed;
mod drops;
mod refusals;
mod support;
mod traffic;
