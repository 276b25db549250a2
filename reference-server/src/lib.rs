//! A reference EPP registry: the .it profile and the plain RFCs.
//!
//! [`Server::start`] runs one inside the caller's process. docs/server.md is the manual.

mod dns;
mod faults;
mod forms;
// Open to the tests and benchmarks only: it is no stable interface.
#[doc(hidden)]
pub mod registry;
mod server;
mod store;
mod whois;

pub use dns::RealDns;
pub use faults::{Area, Fault, UnknownFault};
#[doc(inline)]
pub use registry::{Endpoint, HostModel, Reason, SessionId};
pub use server::{
    Close, Closure, Connection, Content, Error, Interceptor, Next, Options, Pending, Reply,
    Request, Server,
};
pub use store::StoreError;
