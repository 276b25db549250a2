//! `eppspec load`, as a user runs it.

#[path = "../common/browser.rs"]
mod browser;
mod distributed;
mod drops;
#[path = "../common/program.rs"]
mod program;
mod refusals;
mod support;
mod traffic;
