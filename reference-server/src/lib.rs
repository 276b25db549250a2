//! A reference EPP registry: the .it profile and the plain RFCs.
//!
//! [`Server::start`] runs one inside the caller's process. docs/server.md is the manual.

mod dns;
mod faults;
mod forms;
pub mod registry;
mod server;
mod store;
mod whois;

pub use dns::RealDns;
pub use faults::{Area, Fault, UnknownFault};
pub use registry::{Endpoint, HostModel, Reason, SessionId};
pub use server::{
    Close, Closure, Connection, Content, Error, Interceptor, Next, Options, Pending, Reply,
    Request, Server,
};
pub use store::StoreError;
